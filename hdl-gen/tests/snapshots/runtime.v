// The 4-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 4 --bits 4 --order runtime --order-bits 4 --lanes 2 --name runtime
// There are no conditions on the use of this core.
//
// Order     a = an unsigned 4-bit word / 2^3, read on a frame's first beat
// Numbers   two's complement: 4-bit real in, 6-bit complex out; no overflow
// Error     within 0.8854 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; beat t carries samples 2t to 2t + 1, the first in the lowest bits
// Latency   23 cycles; a frame every 2 cycles at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight
//
// Each instance below is one step of the algorithm, and a net has one name in every module that it reaches.
// A value that a step leaves as it is, or only negates or doubles, may pass that module by.
//   re, im      the real and the imaginary part of the sample that passes; lane1_re or re1 in lane 1
//   x0, y3      the first input and the fourth output of a block that serves either part
//   _wait2      the value 2 cycles into its delay line
//   _times5     five times the value
//   _part1      a partial sum of the value
//   _biased     the value before the constant that rounds it
//   _neg        minus the value
//   _n          the complement of that, which is minus it less 1 LSB
//   _t5         a register that has the value in cycle 5 of the pipeline
// The equations in comments are of the values themselves, whatever _neg, _n and _t say of their nets.
// A word stands for the integer that it holds times its LSB, which is stated where it is declared.
// A + 1 after a sum is its carry in: it completes the subtraction of a complement, or centres a truncation.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [7:0]  in_re,
  input  wire [3:0]  in_order,
  output wire        out_valid,
  output wire        out_last,
  output wire [11:0] out_re,
  output wire [11:0] out_im
);

  wire signed [3:0] in_re_0 = in_re[3:0];  // LSB 2^0
  wire signed [3:0] in_re_1 = in_re[7:4];  // LSB 2^0

  // From u_vt_block0
  wire signed [9:0] vt_block0_re_y0_t4;  // LSB 2^-4
  wire signed [9:0] vt_block0_re_y1_t4;  // LSB 2^-4

  // From u_vt_swap1
  wire              vt_swap1_valid;
  wire signed [9:0] vt_swap1_front;    // LSB 2^-4
  wire signed [9:0] vt_swap1_crossed;  // LSB 2^-4

  // From u_vt_block1
  wire signed [9:0] vt_block1_re_y0_t8;  // LSB 2^-2
  wire signed [9:0] vt_block1_re_y1_t8;  // LSB 2^-2

  // From u_eigen
  wire        [3:0] eigen_beat;
  wire signed [7:0] eigen_lane0_re;  // LSB 2^-6
  wire signed [7:0] eigen_lane0_im;  // LSB 2^-6
  wire signed [7:0] eigen_lane1_re;  // LSB 2^-6
  wire signed [7:0] eigen_lane1_im;  // LSB 2^-6

  // From u_orders
  wire [3:0] orders_orders;

  // From u_lambda
  wire signed [11:0] lambda_lane0_re_t10;  // LSB 2^-9
  wire signed [11:0] lambda_lane0_im_t10;  // LSB 2^-9
  wire signed [10:0] lambda_lane1_re_t10;  // LSB 2^-8
  wire signed [10:0] lambda_lane1_im_t10;  // LSB 2^-8

  // From u_v_block1
  wire signed [11:0] v_block1_re_split0_y0_t15;  // LSB 2^-8
  wire signed [11:0] v_block1_re_y1_t15;         // LSB 2^-8
  wire signed [11:0] v_block1_im_split0_y0_t15;  // LSB 2^-8
  wire signed [11:0] v_block1_im_y1_t15;         // LSB 2^-8

  // From u_v_swap1
  wire               v_swap1_read;
  wire               v_swap1_valid;
  wire signed [11:0] v_swap1_re0_front;    // LSB 2^-8
  wire signed [11:0] v_swap1_re0_crossed;  // LSB 2^-8
  wire signed [11:0] v_swap1_im0_front;    // LSB 2^-8
  wire signed [11:0] v_swap1_im0_crossed;  // LSB 2^-8

  // From u_v_block0
  wire signed [5:0] v_block0_re_y0_rounded_t21;  // LSB 2^0
  wire signed [5:0] v_block0_re_y1_rounded_t21;  // LSB 2^0
  wire signed [5:0] v_block0_im_y0_rounded_t21;  // LSB 2^0
  wire signed [5:0] v_block0_im_y1_rounded_t21;  // LSB 2^0

  // From u_framing
  wire framing_last_t21;

  reg  [4:1]  in_valid_delay;        // bit k is k cycles late
  reg  [10:1] vt_swap1_valid_delay;  // bit k is k cycles late
  reg         v_swap1_valid_t21;

  always @(posedge clk) begin
    if (rst) in_valid_delay <= 4'd0;
    else in_valid_delay <= {in_valid_delay[3:1], in_valid};
  end

  // V^T on index bit 0.
  runtime_vt_block0 u_vt_block0 (
    .clk                (clk),
    .in_re_0            (in_re_0),
    .in_re_1            (in_re_1),
    .vt_block0_re_y0_t4 (vt_block0_re_y0_t4),
    .vt_block0_re_y1_t4 (vt_block0_re_y1_t4)
  );

  // Commutator: pairs values that are 1 beats apart across the lanes.
  runtime_vt_swap1 u_vt_swap1 (
    .clk                (clk),
    .rst                (rst),
    .in_valid_t4        (in_valid_delay[4]),
    .vt_block0_re_y0_t4 (vt_block0_re_y0_t4),
    .vt_block0_re_y1_t4 (vt_block0_re_y1_t4),
    .vt_swap1_valid     (vt_swap1_valid),
    .vt_swap1_front     (vt_swap1_front),
    .vt_swap1_crossed   (vt_swap1_crossed)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    if (rst) vt_swap1_valid_delay <= 10'd0;
    else vt_swap1_valid_delay <= {vt_swap1_valid_delay[9:1], vt_swap1_valid};
  end

  // V^T on index bit 1.
  runtime_vt_block1 u_vt_block1 (
    .clk                (clk),
    .vt_swap1_front     (vt_swap1_front),
    .vt_swap1_crossed   (vt_swap1_crossed),
    .vt_block1_re_y0_t8 (vt_block1_re_y0_t8),
    .vt_block1_re_y1_t8 (vt_block1_re_y1_t8)
  );

  // The eigenvalue exp(-j pi a k) for each lane, from the count of beats.
  runtime_eigen u_eigen (
    .clk            (clk),
    .rst            (rst),
    .vt_swap1_valid (vt_swap1_valid),
    .orders_orders  (orders_orders),
    .eigen_beat     (eigen_beat),
    .eigen_lane0_re (eigen_lane0_re),
    .eigen_lane0_im (eigen_lane0_im),
    .eigen_lane1_re (eigen_lane1_re),
    .eigen_lane1_im (eigen_lane1_im)
  );

  // Keeps each frame's order until the frame reaches the eigenvalues.
  runtime_orders u_orders (
    .clk           (clk),
    .rst           (rst),
    .in_valid      (in_valid),
    .in_order      (in_order),
    .eigen_beat    (eigen_beat),
    .orders_orders (orders_orders)
  );

  // Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
  runtime_lambda u_lambda (
    .clk                 (clk),
    .vt_block1_re_y0_t8  (vt_block1_re_y0_t8),
    .vt_block1_re_y1_t8  (vt_block1_re_y1_t8),
    .eigen_lane0_re      (eigen_lane0_re),
    .eigen_lane0_im      (eigen_lane0_im),
    .eigen_lane1_re      (eigen_lane1_re),
    .eigen_lane1_im      (eigen_lane1_im),
    .lambda_lane0_re_t10 (lambda_lane0_re_t10),
    .lambda_lane0_im_t10 (lambda_lane0_im_t10),
    .lambda_lane1_re_t10 (lambda_lane1_re_t10),
    .lambda_lane1_im_t10 (lambda_lane1_im_t10)
  );

  // V on index bit 1.
  runtime_v_block1 u_v_block1 (
    .clk                       (clk),
    .lambda_lane0_re_t10       (lambda_lane0_re_t10),
    .lambda_lane0_im_t10       (lambda_lane0_im_t10),
    .lambda_lane1_re_t10       (lambda_lane1_re_t10),
    .lambda_lane1_im_t10       (lambda_lane1_im_t10),
    .v_block1_re_split0_y0_t15 (v_block1_re_split0_y0_t15),
    .v_block1_re_y1_t15        (v_block1_re_y1_t15),
    .v_block1_im_split0_y0_t15 (v_block1_im_split0_y0_t15),
    .v_block1_im_y1_t15        (v_block1_im_y1_t15)
  );

  // Commutator: pairs values that are 1 beats apart across the lanes.
  runtime_v_swap1 u_v_swap1 (
    .clk                       (clk),
    .rst                       (rst),
    .vt_swap1_valid_t15        (vt_swap1_valid_delay[10]),
    .v_block1_re_split0_y0_t15 (v_block1_re_split0_y0_t15),
    .v_block1_re_y1_t15        (v_block1_re_y1_t15),
    .v_block1_im_split0_y0_t15 (v_block1_im_split0_y0_t15),
    .v_block1_im_y1_t15        (v_block1_im_y1_t15),
    .v_swap1_read              (v_swap1_read),
    .v_swap1_valid             (v_swap1_valid),
    .v_swap1_re0_front         (v_swap1_re0_front),
    .v_swap1_re0_crossed       (v_swap1_re0_crossed),
    .v_swap1_im0_front         (v_swap1_im0_front),
    .v_swap1_im0_crossed       (v_swap1_im0_crossed)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    if (rst) v_swap1_valid_t21 <= 1'b0;
    else v_swap1_valid_t21 <= v_swap1_valid;
  end

  // V on index bit 0.
  runtime_v_block0 u_v_block0 (
    .clk                        (clk),
    .v_swap1_re0_front          (v_swap1_re0_front),
    .v_swap1_re0_crossed        (v_swap1_re0_crossed),
    .v_swap1_im0_front          (v_swap1_im0_front),
    .v_swap1_im0_crossed        (v_swap1_im0_crossed),
    .v_block0_re_y0_rounded_t21 (v_block0_re_y0_rounded_t21),
    .v_block0_re_y1_rounded_t21 (v_block0_re_y1_rounded_t21),
    .v_block0_im_y0_rounded_t21 (v_block0_im_y0_rounded_t21),
    .v_block0_im_y1_rounded_t21 (v_block0_im_y1_rounded_t21)
  );

  // Counts the beats that leave, to mark the last of each frame.
  runtime_framing u_framing (
    .clk              (clk),
    .rst              (rst),
    .v_swap1_read     (v_swap1_read),
    .v_swap1_valid    (v_swap1_valid),
    .framing_last_t21 (framing_last_t21)
  );

  assign out_valid = v_swap1_valid_t21;
  assign out_last = framing_last_t21;
  assign out_re[5:0] = v_block0_re_y0_rounded_t21;
  assign out_re[11:6] = v_block0_re_y1_rounded_t21;
  assign out_im[5:0] = v_block0_im_y0_rounded_t21;
  assign out_im[11:6] = v_block0_im_y1_rounded_t21;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Counts the beats that leave, to mark the last of each frame.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_framing (
  input  wire clk,
  input  wire rst,
  input  wire v_swap1_read,
  input  wire v_swap1_valid,
  output reg  framing_last_t21
);

  wire beat;

  assign beat = v_swap1_read;
  always @(posedge clk) begin
    if (rst) framing_last_t21 <= 1'b0;
    else framing_last_t21 <= v_swap1_valid && beat;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V on index bit 0.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_v_block0 (
  input  wire               clk,
  input  wire signed [11:0] v_swap1_re0_front,           // cycle 15, LSB 2^-8
  input  wire signed [11:0] v_swap1_re0_crossed,         // cycle 15, LSB 2^-8
  input  wire signed [11:0] v_swap1_im0_front,           // cycle 15, LSB 2^-8
  input  wire signed [11:0] v_swap1_im0_crossed,         // cycle 15, LSB 2^-8
  output reg  signed [5:0]  v_block0_re_y0_rounded_t21,  // cycle 21, LSB 2^0
  output reg  signed [5:0]  v_block0_re_y1_rounded_t21,  // cycle 21, LSB 2^0
  output reg  signed [5:0]  v_block0_im_y0_rounded_t21,  // cycle 21, LSB 2^0
  output reg  signed [5:0]  v_block0_im_y1_rounded_t21   // cycle 21, LSB 2^0
);

  reg  signed [12:0] re_split0_y0_t16, re_split0_y0_t17, re_split0_y0_t18;  // LSB 2^-7
  reg  signed [12:0] re_split0_y0_t19;                                      // LSB 2^-7
  reg  signed [12:0] re_split0_y1_t16;                                      // LSB 2^-7
  reg  signed [5:0]  re_split0_y1_t17;                                      // LSB 2^0
  reg  signed [12:0] re_split0_y1_times3_t17, re_split0_y1_times3_t18;      // LSB 2^-6
  reg  signed [8:0]  re_split0_y1_times11_neg_t18;                          // LSB 2^0
  reg  signed [12:0] re_root0_y1_t19;                                       // LSB 2^-7
  reg  signed [12:0] re_y1_t20;                                             // LSB 2^-7
  wire signed [7:0]  re_y1_rounded_half;                                    // LSB 2^-7
  wire signed [7:0]  re_y0_rounded_half;                                    // LSB 2^-7
  reg  signed [5:0]  re_y0_rounded_t20;                                     // LSB 2^0
  reg  signed [12:0] im_split0_y0_t16, im_split0_y0_t17, im_split0_y0_t18;  // LSB 2^-7
  reg  signed [12:0] im_split0_y0_t19;                                      // LSB 2^-7
  reg  signed [12:0] im_split0_y1_t16;                                      // LSB 2^-7
  reg  signed [5:0]  im_split0_y1_t17;                                      // LSB 2^0
  reg  signed [12:0] im_split0_y1_times3_t17, im_split0_y1_times3_t18;      // LSB 2^-6
  reg  signed [8:0]  im_split0_y1_times11_neg_t18;                          // LSB 2^0
  reg  signed [12:0] im_root0_y1_t19;                                       // LSB 2^-7
  reg  signed [12:0] im_y1_t20;                                             // LSB 2^-7
  wire signed [7:0]  im_y1_rounded_half;                                    // LSB 2^-7
  wire signed [7:0]  im_y0_rounded_half;                                    // LSB 2^-7
  reg  signed [5:0]  im_y0_rounded_t20;                                     // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg  [6:0] unused0, unused1, unused2, unused3;

  // v_block0_re_split0_y0 = 2 * v_swap1_re0_front - v_swap1_re0_crossed
  always @(posedge clk) begin
    re_split0_y0_t16 <= v_swap1_re0_front - $signed(v_swap1_re0_crossed >>> 1);
    re_split0_y0_t17 <= re_split0_y0_t16;
    re_split0_y0_t18 <= re_split0_y0_t17;
    re_split0_y0_t19 <= re_split0_y0_t18;
  end

  // v_block0_re_split0_y1 = 2 * v_swap1_re0_front + v_swap1_re0_crossed
  always @(posedge clk) begin
    re_split0_y1_t16 <= v_swap1_re0_front + $signed(v_swap1_re0_crossed >>> 1);
    re_split0_y1_t17 <= re_split0_y1_t16[12:7];
  end

  // v_block0_re_root0_y1 = 1.4140625 * v_block0_re_split0_y1    (ideal magnitude 1.4142135624)
  always @(posedge clk) begin
    re_split0_y1_times3_t17 <= re_split0_y1_t16[11:0] + re_split0_y1_t16[12:1] + 13'd1;  // 3 = 2 + 1
    re_split0_y1_times3_t18 <= re_split0_y1_times3_t17;
    // 11 = 4*3 - 1
    re_split0_y1_times11_neg_t18 <=
        {{3{re_split0_y1_t17[5]}}, re_split0_y1_t17} - re_split0_y1_times3_t17[12:4];
    // 181 = 64*3 - 11
    re_root0_y1_t19 <=
        re_split0_y1_times3_t18 + {{4{re_split0_y1_times11_neg_t18[8]}}, re_split0_y1_times11_neg_t18};
  end

  // v_block0_re_y1 = v_block0_re_root0_y1 - v_block0_re_split0_y0
  assign re_y1_rounded_half = re_y1_t20[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    re_y1_t20 <= re_root0_y1_t19 - re_split0_y0_t19;
    // rounds to the nearest, and ties to even
    {v_block0_re_y1_rounded_t21, unused0} <= re_y1_t20 + {{5{re_y1_rounded_half[7]}}, re_y1_rounded_half};
  end

  // v_block0_re_y0 = v_block0_re_split0_y0
  assign re_y0_rounded_half = re_split0_y0_t19[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    // rounds to the nearest, and ties to even
    {re_y0_rounded_t20, unused1} <= re_split0_y0_t19 + {{5{re_y0_rounded_half[7]}}, re_y0_rounded_half};
    v_block0_re_y0_rounded_t21 <= re_y0_rounded_t20;
  end

  // v_block0_im_split0_y0 = 2 * v_swap1_im0_front - v_swap1_im0_crossed
  always @(posedge clk) begin
    im_split0_y0_t16 <= v_swap1_im0_front - $signed(v_swap1_im0_crossed >>> 1);
    im_split0_y0_t17 <= im_split0_y0_t16;
    im_split0_y0_t18 <= im_split0_y0_t17;
    im_split0_y0_t19 <= im_split0_y0_t18;
  end

  // v_block0_im_split0_y1 = 2 * v_swap1_im0_front + v_swap1_im0_crossed
  always @(posedge clk) begin
    im_split0_y1_t16 <= v_swap1_im0_front + $signed(v_swap1_im0_crossed >>> 1);
    im_split0_y1_t17 <= im_split0_y1_t16[12:7];
  end

  // v_block0_im_root0_y1 = 1.4140625 * v_block0_im_split0_y1    (ideal magnitude 1.4142135624)
  always @(posedge clk) begin
    im_split0_y1_times3_t17 <= im_split0_y1_t16[11:0] + im_split0_y1_t16[12:1] + 13'd1;  // 3 = 2 + 1
    im_split0_y1_times3_t18 <= im_split0_y1_times3_t17;
    // 11 = 4*3 - 1
    im_split0_y1_times11_neg_t18 <=
        {{3{im_split0_y1_t17[5]}}, im_split0_y1_t17} - im_split0_y1_times3_t17[12:4];
    // 181 = 64*3 - 11
    im_root0_y1_t19 <=
        im_split0_y1_times3_t18 + {{4{im_split0_y1_times11_neg_t18[8]}}, im_split0_y1_times11_neg_t18};
  end

  // v_block0_im_y1 = v_block0_im_root0_y1 - v_block0_im_split0_y0
  assign im_y1_rounded_half = im_y1_t20[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    im_y1_t20 <= im_root0_y1_t19 - im_split0_y0_t19;
    // rounds to the nearest, and ties to even
    {v_block0_im_y1_rounded_t21, unused2} <= im_y1_t20 + {{5{im_y1_rounded_half[7]}}, im_y1_rounded_half};
  end

  // v_block0_im_y0 = v_block0_im_split0_y0
  assign im_y0_rounded_half = im_split0_y0_t19[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    // rounds to the nearest, and ties to even
    {im_y0_rounded_t20, unused3} <= im_split0_y0_t19 + {{5{im_y0_rounded_half[7]}}, im_y0_rounded_half};
    v_block0_im_y0_rounded_t21 <= im_y0_rounded_t20;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Commutator: pairs values that are 1 beats apart across the lanes.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_v_swap1 (
  input  wire               clk,
  input  wire               rst,
  input  wire               vt_swap1_valid_t15,
  input  wire signed [11:0] v_block1_re_split0_y0_t15,  // cycle 15, LSB 2^-8
  input  wire signed [11:0] v_block1_re_y1_t15,         // cycle 15, LSB 2^-8
  input  wire signed [11:0] v_block1_im_split0_y0_t15,  // cycle 15, LSB 2^-8
  input  wire signed [11:0] v_block1_im_y1_t15,         // cycle 15, LSB 2^-8
  output reg                v_swap1_read,
  output wire               v_swap1_valid,
  output reg  signed [11:0] v_swap1_re0_front,          // cycle 15, LSB 2^-8
  output wire signed [11:0] v_swap1_re0_crossed,        // cycle 15, LSB 2^-8
  output reg  signed [11:0] v_swap1_im0_front,          // cycle 15, LSB 2^-8
  output wire signed [11:0] v_swap1_im0_crossed         // cycle 15, LSB 2^-8
);

  reg                written;
  reg         [5:1]  passing_delay;  // bit k is k cycles late
  reg  signed [11:0] re0_back;       // LSB 2^-8
  wire signed [11:0] re0_to_front;   // LSB 2^-8
  reg  signed [11:0] im0_back;       // LSB 2^-8
  wire signed [11:0] im0_to_front;   // LSB 2^-8

  // Counts the beats that come and go, in blocks of 2. In the second half of a block, the first half is read.
  assign v_swap1_valid = passing_delay[5] || v_swap1_read;
  always @(posedge clk) begin
    if (rst) begin
      written <= 1'b0;
      passing_delay <= 5'd0;
      v_swap1_read <= 1'b0;
    end else begin
      if (vt_swap1_valid_t15) written <= written + 1'b1;
      passing_delay <= {passing_delay[4:1], vt_swap1_valid_t15 && written};
      if (passing_delay[5] || v_swap1_read) v_swap1_read <= v_swap1_read + 1'b1;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign re0_to_front = written ? re0_back : v_block1_re_split0_y0_t15;
  assign v_swap1_re0_crossed = written ? v_block1_re_split0_y0_t15 : re0_back;
  assign im0_to_front = written ? im0_back : v_block1_im_split0_y0_t15;
  assign v_swap1_im0_crossed = written ? v_block1_im_split0_y0_t15 : im0_back;
  always @(posedge clk) begin
    if (vt_swap1_valid_t15) begin
      re0_back <= v_block1_re_y1_t15;
      v_swap1_re0_front <= re0_to_front;
      im0_back <= v_block1_im_y1_t15;
      v_swap1_im0_front <= im0_to_front;
    end
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V on index bit 1.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_v_block1 (
  input  wire               clk,
  input  wire signed [11:0] lambda_lane0_re_t10,        // cycle 10, LSB 2^-9
  input  wire signed [11:0] lambda_lane0_im_t10,        // cycle 10, LSB 2^-9
  input  wire signed [10:0] lambda_lane1_re_t10,        // cycle 10, LSB 2^-8
  input  wire signed [10:0] lambda_lane1_im_t10,        // cycle 10, LSB 2^-8
  output reg  signed [11:0] v_block1_re_split0_y0_t15,  // cycle 15, LSB 2^-8
  output reg  signed [11:0] v_block1_re_y1_t15,         // cycle 15, LSB 2^-8
  output reg  signed [11:0] v_block1_im_split0_y0_t15,  // cycle 15, LSB 2^-8
  output reg  signed [11:0] v_block1_im_y1_t15          // cycle 15, LSB 2^-8
);

  reg  signed [11:0] re_split0_y0_t11, re_split0_y0_t12, re_split0_y0_t13;  // LSB 2^-8
  reg  signed [11:0] re_split0_y0_t14;                                      // LSB 2^-8
  reg  signed [11:0] re_split0_y1_t11;                                      // LSB 2^-8
  reg  signed [4:0]  re_split0_y1_t12;                                      // LSB 2^-1
  reg  signed [12:0] re_split0_y1_times3_t12, re_split0_y1_times3_t13;      // LSB 2^-7
  reg  signed [8:0]  re_split0_y1_times11_neg_t13;                          // LSB 2^-1
  reg  signed [11:0] re_root0_y1_t14;                                       // LSB 2^-8
  reg  signed [11:0] im_split0_y0_t11, im_split0_y0_t12, im_split0_y0_t13;  // LSB 2^-8
  reg  signed [11:0] im_split0_y0_t14;                                      // LSB 2^-8
  reg  signed [11:0] im_split0_y1_t11;                                      // LSB 2^-8
  reg  signed [4:0]  im_split0_y1_t12;                                      // LSB 2^-1
  reg  signed [12:0] im_split0_y1_times3_t12, im_split0_y1_times3_t13;      // LSB 2^-7
  reg  signed [8:0]  im_split0_y1_times11_neg_t13;                          // LSB 2^-1
  reg  signed [11:0] im_root0_y1_t14;                                       // LSB 2^-8

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // v_block1_re_split0_y0 = 2 * lambda_lane0_re - lambda_lane1_re
  always @(posedge clk) begin
    re_split0_y0_t11 <= lambda_lane0_re_t10 - lambda_lane1_re_t10;
    re_split0_y0_t12 <= re_split0_y0_t11;
    re_split0_y0_t13 <= re_split0_y0_t12;
    re_split0_y0_t14 <= re_split0_y0_t13;
    v_block1_re_split0_y0_t15 <= re_split0_y0_t14;
  end

  // v_block1_re_split0_y1 = 2 * lambda_lane0_re + lambda_lane1_re
  always @(posedge clk) begin
    re_split0_y1_t11 <= lambda_lane0_re_t10 + lambda_lane1_re_t10 + 12'sd1;
    re_split0_y1_t12 <= re_split0_y1_t11[11:7];
  end

  // v_block1_re_root0_y1 = 1.4140625 * v_block1_re_split0_y1    (ideal magnitude 1.4142135624)
  always @(posedge clk) begin
    // 3 = 2 + 1
    re_split0_y1_times3_t12[12] <= re_split0_y1_t11[11];
    re_split0_y1_times3_t12[11:0] <= re_split0_y1_t11[10:0] + re_split0_y1_t11[11:1];
    re_split0_y1_times3_t13 <= re_split0_y1_times3_t12;
    // 11 = 4*3 - 1
    re_split0_y1_times11_neg_t13 <=
        {{4{re_split0_y1_t12[4]}}, re_split0_y1_t12} - re_split0_y1_times3_t12[12:4];
    // 181 = 64*3 - 11
    re_root0_y1_t14 <=
        re_split0_y1_times3_t13[11:0] + {{3{re_split0_y1_times11_neg_t13[8]}}, re_split0_y1_times11_neg_t13};
  end

  // v_block1_re_y1 = v_block1_re_root0_y1 - v_block1_re_split0_y0
  always @(posedge clk)
    v_block1_re_y1_t15 <= re_root0_y1_t14 - re_split0_y0_t14;

  // v_block1_im_split0_y0 = 2 * lambda_lane0_im - lambda_lane1_im
  always @(posedge clk) begin
    im_split0_y0_t11 <= lambda_lane0_im_t10 - lambda_lane1_im_t10;
    im_split0_y0_t12 <= im_split0_y0_t11;
    im_split0_y0_t13 <= im_split0_y0_t12;
    im_split0_y0_t14 <= im_split0_y0_t13;
    v_block1_im_split0_y0_t15 <= im_split0_y0_t14;
  end

  // v_block1_im_split0_y1 = 2 * lambda_lane0_im + lambda_lane1_im
  always @(posedge clk) begin
    im_split0_y1_t11 <= lambda_lane0_im_t10 + lambda_lane1_im_t10 + 12'sd1;
    im_split0_y1_t12 <= im_split0_y1_t11[11:7];
  end

  // v_block1_im_root0_y1 = 1.4140625 * v_block1_im_split0_y1    (ideal magnitude 1.4142135624)
  always @(posedge clk) begin
    // 3 = 2 + 1
    im_split0_y1_times3_t12[12] <= im_split0_y1_t11[11];
    im_split0_y1_times3_t12[11:0] <= im_split0_y1_t11[10:0] + im_split0_y1_t11[11:1];
    im_split0_y1_times3_t13 <= im_split0_y1_times3_t12;
    // 11 = 4*3 - 1
    im_split0_y1_times11_neg_t13 <=
        {{4{im_split0_y1_t12[4]}}, im_split0_y1_t12} - im_split0_y1_times3_t12[12:4];
    // 181 = 64*3 - 11
    im_root0_y1_t14 <=
        im_split0_y1_times3_t13[11:0] + {{3{im_split0_y1_times11_neg_t13[8]}}, im_split0_y1_times11_neg_t13};
  end

  // v_block1_im_y1 = v_block1_im_root0_y1 - v_block1_im_split0_y0
  always @(posedge clk)
    v_block1_im_y1_t15 <= im_root0_y1_t14 - im_split0_y0_t14;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    re_split0_y1_times3_t13[12], im_split0_y1_times3_t13[12]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_lambda (
  input  wire               clk,
  input  wire signed [9:0]  vt_block1_re_y0_t8,   // cycle 8, LSB 2^-2
  input  wire signed [9:0]  vt_block1_re_y1_t8,   // cycle 8, LSB 2^-2
  input  wire signed [7:0]  eigen_lane0_re,       // cycle 8, LSB 2^-6
  input  wire signed [7:0]  eigen_lane0_im,       // cycle 8, LSB 2^-6
  input  wire signed [7:0]  eigen_lane1_re,       // cycle 8, LSB 2^-6
  input  wire signed [7:0]  eigen_lane1_im,       // cycle 8, LSB 2^-6
  output reg  signed [11:0] lambda_lane0_re_t10,  // cycle 10, LSB 2^-9
  output reg  signed [11:0] lambda_lane0_im_t10,  // cycle 10, LSB 2^-9
  output reg  signed [10:0] lambda_lane1_re_t10,  // cycle 10, LSB 2^-8
  output reg  signed [10:0] lambda_lane1_im_t10   // cycle 10, LSB 2^-8
);

  reg  signed [15:0] lane0_re_term_t9;  // LSB 2^-13
  reg  signed [15:0] lane0_im_term_t9;  // LSB 2^-13
  reg  signed [15:0] lane1_re_term_t9;  // LSB 2^-13
  reg  signed [15:0] lane1_im_term_t9;  // LSB 2^-13

  // Bits that are dropped. Synthesis removes these nets.
  reg  [2:0] unused0, unused1;
  reg  [3:0] unused2, unused3;
  wire       unused_bits;

  // re = 2^-5 * (vt_block1_re_y0 * eigen_lane0_re)
  always @(posedge clk) begin
    lane0_re_term_t9 <= vt_block1_re_y0_t8 * eigen_lane0_re;
    {lambda_lane0_re_t10, unused0} <= lane0_re_term_t9[15:1] + 15'sd2;
  end

  // im = 2^-5 * (vt_block1_re_y0 * eigen_lane0_im)
  always @(posedge clk) begin
    lane0_im_term_t9 <= vt_block1_re_y0_t8 * eigen_lane0_im;
    {lambda_lane0_im_t10, unused1} <= lane0_im_term_t9[15:1] + 15'sd2;
  end

  // re = 2^-5 * (vt_block1_re_y1 * eigen_lane1_re)
  always @(posedge clk) begin
    lane1_re_term_t9 <= vt_block1_re_y1_t8 * eigen_lane1_re;
    {lambda_lane1_re_t10, unused2} <= lane1_re_term_t9[15:1] + 15'sd2;
  end

  // im = 2^-5 * (vt_block1_re_y1 * eigen_lane1_im)
  always @(posedge clk) begin
    lane1_im_term_t9 <= vt_block1_re_y1_t8 * eigen_lane1_im;
    {lambda_lane1_im_t10, unused3} <= lane1_im_term_t9[15:1] + 15'sd2;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    lane0_re_term_t9[0], lane0_im_term_t9[0], lane1_re_term_t9[0], lane1_im_term_t9[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Keeps each frame's order until the frame reaches the eigenvalues.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_orders (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [3:0] in_order,
  input  wire [3:0] eigen_beat,
  output reg  [3:0] orders_orders
);

  reg  [3:0] taken;
  wire       first;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg [3:0] orders_orders_words [0:7];

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  assign first = in_valid && !taken[0];
  always @(posedge clk) begin
    if (rst) taken <= 4'd0;
    else if (in_valid) taken <= taken + 4'd1;
    if (first) orders_orders_words[taken[3:1]] <= in_order;
    orders_orders <= orders_orders_words[eigen_beat[3:1]];
`ifdef HDL_GEN_X_ON_COLLISION
    if (first && taken[3:1] == eigen_beat[3:1]) orders_orders <= 4'bx;
`endif
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    eigen_beat[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// The eigenvalue exp(-j pi a k) for each lane, from the count of beats.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_eigen (
  input  wire              clk,
  input  wire              rst,
  input  wire              vt_swap1_valid,
  input  wire        [3:0] orders_orders,
  output reg         [3:0] eigen_beat,
  output wire signed [7:0] eigen_lane0_re,  // cycle 8, LSB 2^-6
  output wire signed [7:0] eigen_lane0_im,  // cycle 8, LSB 2^-6
  output wire signed [7:0] eigen_lane1_re,  // cycle 8, LSB 2^-6
  output wire signed [7:0] eigen_lane1_im   // cycle 8, LSB 2^-6
);

  reg        beat_t6;
  wire       lane0_k_even;
  wire [2:0] lane0_step0;
  wire [3:0] lane0_step1;
  reg  [3:0] lane0_phase_t7;
  wire [3:0] lane1_step;
  reg  [3:0] lane1_phase_t7;

  always @(posedge clk) begin
    if (rst) eigen_beat <= 4'd0;
    else if (vt_swap1_valid) eigen_beat <= eigen_beat + 4'd1;
    beat_t6 <= eigen_beat[0];
  end

  // The eigenvalue of lane 0.
  assign lane0_k_even = !beat_t6;
  assign lane0_step0 = {3{beat_t6}} & orders_orders[2:0];
  assign lane0_step1 = {4{beat_t6}} & orders_orders;
  runtime_re_rom0 u_eigen_lane0_re (.clk(clk), .address(lane0_phase_t7), .entry(eigen_lane0_re));
  runtime_im_rom1 u_eigen_lane0_im (.clk(clk), .address(lane0_phase_t7), .entry(eigen_lane0_im));
  always @(posedge clk)
    lane0_phase_t7 <= lane0_step1 + {lane0_step0, 1'b0};

  // The eigenvalue of lane 1.
  assign lane1_step = {4{lane0_k_even}} & orders_orders;
  runtime_re_rom0 u_eigen_lane1_re (.clk(clk), .address(lane1_phase_t7), .entry(eigen_lane1_re));
  runtime_im_rom1 u_eigen_lane1_im (.clk(clk), .address(lane1_phase_t7), .entry(eigen_lane1_im));
  always @(posedge clk)
    lane1_phase_t7 <= lane1_step + {lane0_step0, 1'b0};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V^T on index bit 1.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_vt_block1 (
  input  wire              clk,
  input  wire signed [9:0] vt_swap1_front,      // cycle 4, LSB 2^-4
  input  wire signed [9:0] vt_swap1_crossed,    // cycle 4, LSB 2^-4
  output reg  signed [9:0] vt_block1_re_y0_t8,  // cycle 8, LSB 2^-2
  output reg  signed [9:0] vt_block1_re_y1_t8   // cycle 8, LSB 2^-2
);

  reg  signed [9:0]  re_split0_y0_t5, re_split0_y0_t6, re_split0_y0_t7;  // LSB 2^-3
  reg  signed [3:0]  vt_swap1_front_t5;                                  // LSB 2^2
  reg  signed [10:0] re_x0_times3_t5, re_x0_times3_t6;                   // LSB 2^-3
  reg  signed [6:0]  re_x0_times11_neg_t6;                               // LSB 2^3
  reg  signed [9:0]  re_root0_y1_t7;                                     // LSB 2^-3

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0, unused1, unused2, unused3;

  // vt_block1_re_split0_y0 = vt_swap1_front + vt_swap1_crossed
  always @(posedge clk) begin
    {re_split0_y0_t5, unused0} <= vt_swap1_front + vt_swap1_crossed;
    re_split0_y0_t6 <= re_split0_y0_t5;
    re_split0_y0_t7 <= re_split0_y0_t6;
  end

  // vt_block1_re_root0_y1 = 1.4140625 * vt_swap1_front    (ideal magnitude 1.4142135624)
  always @(posedge clk) begin
    vt_swap1_front_t5 <= vt_swap1_front[9:6];
    // 3 = 2 + 1
    re_x0_times3_t5[10] <= vt_swap1_front[9];
    re_x0_times3_t5[9:0] <= vt_swap1_front[8:0] + vt_swap1_front[9:1];
    re_x0_times3_t6 <= re_x0_times3_t5;
    // 11 = 4*3 - 1
    {re_x0_times11_neg_t6, unused1} <= {{4{vt_swap1_front_t5[3]}}, vt_swap1_front_t5} - re_x0_times3_t5[10:3];
    // 181 = 64*3 - 11
    {re_root0_y1_t7, unused2} <=
        re_x0_times3_t6 + {{4{re_x0_times11_neg_t6[6]}}, re_x0_times11_neg_t6} + 11'sd1;
  end

  // vt_block1_re_y0 = vt_block1_re_split0_y0 + vt_block1_re_root0_y1
  always @(posedge clk)
    {vt_block1_re_y0_t8, unused3} <= re_split0_y0_t7 + re_root0_y1_t7 + 11'sd1;

  // vt_block1_re_y1 = 2 * vt_block1_re_split0_y0 - 2 * vt_block1_re_root0_y1
  always @(posedge clk)
    vt_block1_re_y1_t8 <= re_split0_y0_t7 - re_root0_y1_t7;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Commutator: pairs values that are 1 beats apart across the lanes.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_vt_swap1 (
  input  wire              clk,
  input  wire              rst,
  input  wire              in_valid_t4,
  input  wire signed [9:0] vt_block0_re_y0_t4,  // cycle 4, LSB 2^-4
  input  wire signed [9:0] vt_block0_re_y1_t4,  // cycle 4, LSB 2^-4
  output wire              vt_swap1_valid,
  output reg  signed [9:0] vt_swap1_front,      // cycle 4, LSB 2^-4
  output wire signed [9:0] vt_swap1_crossed     // cycle 4, LSB 2^-4
);

  reg               written, passing_t5, read;
  reg  signed [9:0] back;      // LSB 2^-4
  wire signed [9:0] to_front;  // LSB 2^-4

  // Counts the beats that come and go, in blocks of 2. In the second half of a block, the first half is read.
  assign vt_swap1_valid = passing_t5 || read;
  always @(posedge clk) begin
    if (rst) begin
      written <= 1'b0;
      passing_t5 <= 1'b0;
      read <= 1'b0;
    end else begin
      if (in_valid_t4) written <= written + 1'b1;
      passing_t5 <= in_valid_t4 && written;
      if (passing_t5 || read) read <= read + 1'b1;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign to_front = written ? back : vt_block0_re_y0_t4;
  assign vt_swap1_crossed = written ? vt_block0_re_y0_t4 : back;
  always @(posedge clk) begin
    if (in_valid_t4) begin
      back <= vt_block0_re_y1_t4;
      vt_swap1_front <= to_front;
    end
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V^T on index bit 0.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_vt_block0 (
  input  wire              clk,
  input  wire signed [3:0] in_re_0,             // cycle 0, LSB 2^0
  input  wire signed [3:0] in_re_1,             // cycle 0, LSB 2^0
  output reg  signed [9:0] vt_block0_re_y0_t4,  // cycle 4, LSB 2^-4
  output reg  signed [9:0] vt_block0_re_y1_t4   // cycle 4, LSB 2^-4
);

  reg  signed [3:0] in_re_0_t1;                        // LSB 2^0
  reg  signed [3:0] in_re_1_t1;                        // LSB 2^0
  reg  signed [4:0] re_split0_y0_t2, re_split0_y0_t3;  // LSB 2^0
  reg  signed [5:0] re_x0_times3_t1, re_x0_times3_t2;  // LSB 2^0
  reg  signed [5:0] re_x0_times11_neg_t2;              // LSB 2^2
  reg  signed [9:0] re_root0_y1_t3;                    // LSB 2^-5

  // vt_block0_re_split0_y0 = in_re_0 + in_re_1
  always @(posedge clk) begin
    in_re_0_t1 <= in_re_0;
    in_re_1_t1 <= in_re_1;
    re_split0_y0_t2 <= in_re_0_t1 + in_re_1_t1;
    re_split0_y0_t3 <= re_split0_y0_t2;
  end

  // vt_block0_re_root0_y1 = 1.4140625 * in_re_0    (ideal magnitude 1.4142135624)
  always @(posedge clk) begin
    // 3 = 2 + 1
    re_x0_times3_t1[5] <= in_re_0[3];
    re_x0_times3_t1[4:1] <= in_re_0[3:1] + in_re_0[2:0];
    re_x0_times3_t1[0] <= in_re_0[0];
    re_x0_times3_t2 <= re_x0_times3_t1;
    re_x0_times11_neg_t2 <= {{4{in_re_0_t1[3]}}, in_re_0_t1[3:2]} - re_x0_times3_t1;  // 11 = 4*3 - 1
    // 181 = 64*3 - 11
    re_root0_y1_t3 <= {{4{re_x0_times11_neg_t2[5]}}, re_x0_times11_neg_t2} + {re_x0_times3_t2, 4'd0};
  end

  // vt_block0_re_y0 = vt_block0_re_split0_y0 + vt_block0_re_root0_y1
  always @(posedge clk)
    vt_block0_re_y0_t4 <= (re_root0_y1_t3 >>> 1) + $signed({re_split0_y0_t3, 4'd0});

  // vt_block0_re_y1 = 2 * vt_block0_re_split0_y0 - 2 * vt_block0_re_root0_y1
  always @(posedge clk)
    vt_block0_re_y1_t4 <= {re_split0_y0_t3, 5'd0} - re_root0_y1_t3;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Imaginary parts of phases in steps of 2^-4 of a turn, in units of 2^-6.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_im_rom1 (
  input  wire              clk,
  input  wire        [3:0] address,
  output wire signed [7:0] entry
);

  reg signed [7:0] word;

  assign entry = word;

  always @(posedge clk)
    case (address)
      4'd0: word <= 8'sd0;
      4'd1: word <= -8'sd24;
      4'd2: word <= -8'sd45;
      4'd3: word <= -8'sd59;
      4'd4: word <= -8'sd64;
      4'd5: word <= -8'sd59;
      4'd6: word <= -8'sd45;
      4'd7: word <= -8'sd24;
      4'd8: word <= 8'sd0;
      4'd9: word <= 8'sd24;
      4'd10: word <= 8'sd45;
      4'd11: word <= 8'sd59;
      4'd12: word <= 8'sd64;
      4'd13: word <= 8'sd59;
      4'd14: word <= 8'sd45;
      4'd15: word <= 8'sd24;
      default: word <= 8'bx;
    endcase

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Real parts of phases in steps of 2^-4 of a turn, in units of 2^-6.
// Part of runtime, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module runtime_re_rom0 (
  input  wire              clk,
  input  wire        [3:0] address,
  output wire signed [7:0] entry
);

  reg signed [7:0] word;

  assign entry = word;

  always @(posedge clk)
    case (address)
      4'd0: word <= 8'sd64;
      4'd1: word <= 8'sd59;
      4'd2: word <= 8'sd45;
      4'd3: word <= 8'sd24;
      4'd4: word <= 8'sd0;
      4'd5: word <= -8'sd24;
      4'd6: word <= -8'sd45;
      4'd7: word <= -8'sd59;
      4'd8: word <= -8'sd64;
      4'd9: word <= -8'sd59;
      4'd10: word <= -8'sd45;
      4'd11: word <= -8'sd24;
      4'd12: word <= 8'sd0;
      4'd13: word <= 8'sd24;
      4'd14: word <= 8'sd45;
      4'd15: word <= 8'sd59;
      default: word <= 8'bx;
    endcase

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
