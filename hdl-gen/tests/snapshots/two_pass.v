// The 8-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 8 --bits 4 --order 0.37 --lanes 1 --architecture two-pass --name two_pass
// There are no conditions on the use of this core.
//
// Order     a = 0.37
// Numbers   two's complement: 4-bit real in, 6-bit complex out; no overflow
// Error     within 0.7963 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   63 cycles; a frame every 8 cycles at full load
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

module two_pass (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [3:0] in_re,
  output wire       out_valid,
  output wire       out_last,
  output wire [5:0] out_re,
  output wire [5:0] out_im
);

  // From u_vt_sign
  wire        [2:0] vt_sign_beat;
  wire signed [4:0] vt_sign_re_t1;  // LSB 2^0

  // From u_vt_order0
  wire        [1:0] vt_order0_read_t2;
  wire              vt_order0_valid_t6;
  wire signed [4:0] vt_order0_re;  // LSB 2^0

  // From u_vt_block0
  wire               vt_block0_turned;
  wire signed [10:0] vt_block0_result;  // LSB 2^-5

  // From u_vt_order2
  wire               vt_order2_valid_t11;
  wire signed [10:0] vt_order2_re;  // LSB 2^-5

  // From u_vt_block2
  wire               vt_block2_paired;
  wire               vt_block2_is_odd_t14;
  wire signed [10:0] vt_block2_result_t12;  // LSB 2^-3

  // From u_eigen
  wire signed [7:0] eigen_re;  // LSB 2^-7
  wire signed [7:0] eigen_im;  // LSB 2^-7

  // From u_lambda
  wire signed [13:0] lambda_re_t14;  // LSB 2^-10
  wire signed [13:0] lambda_im_t14;  // LSB 2^-10

  // From u_v_block2
  wire               v_block2_out_valid;
  wire signed [12:0] v_block2_out_front;    // LSB 2^-8
  wire signed [12:0] v_block2_out_crossed;  // LSB 2^-8

  // From u_v_order2
  wire               v_order2_read_t19;
  wire               v_order2_valid_t20;
  wire signed [12:0] v_order2_re;  // LSB 2^-8
  wire signed [12:0] v_order2_im;  // LSB 2^-8

  // From u_v_block0
  wire              v_block0_out_valid;
  wire signed [5:0] v_block0_out_front;    // LSB 2^0
  wire signed [5:0] v_block0_out_crossed;  // LSB 2^0

  // From u_v_order0
  wire        [2:0] v_order0_read_t26;
  wire              v_order0_valid_t26;
  wire signed [5:0] v_order0_re;  // LSB 2^0
  wire signed [5:0] v_order0_im;  // LSB 2^0

  // From u_v_sign
  wire        [2:0] v_sign_beat;
  wire signed [5:0] v_sign_re_t27;  // LSB 2^0
  wire signed [5:0] v_sign_im_t27;  // LSB 2^0

  // From u_framing
  wire framing_last_t27;

  reg  [7:1] vt_block2_paired_delay;  // bit k is k cycles late
  reg        v_order0_valid_t27;

  // Negates a sample once for each radix-4 block whose two index bits are 2, as those blocks want it.
  two_pass_vt_sign u_vt_sign (
    .clk           (clk),
    .rst           (rst),
    .in_valid      (in_valid),
    .in_re         (in_re),
    .vt_sign_beat  (vt_sign_beat),
    .vt_sign_re_t1 (vt_sign_re_t1)
  );

  // Brings index bits 0 to 1 into four adjacent beats, in the order 0, 3, 2, 1.
  two_pass_vt_order0 u_vt_order0 (
    .clk                (clk),
    .rst                (rst),
    .in_valid           (in_valid),
    .vt_sign_beat       (vt_sign_beat),
    .vt_sign_re_t1      (vt_sign_re_t1),
    .vt_order0_read_t2  (vt_order0_read_t2),
    .vt_order0_valid_t6 (vt_order0_valid_t6),
    .vt_order0_re       (vt_order0_re)
  );

  // V^T on index bits 0 to 1.
  two_pass_vt_block0 u_vt_block0 (
    .clk                (clk),
    .rst                (rst),
    .vt_order0_read_t2  (vt_order0_read_t2),
    .vt_order0_valid_t6 (vt_order0_valid_t6),
    .vt_order0_re       (vt_order0_re),
    .vt_block0_turned   (vt_block0_turned),
    .vt_block0_result   (vt_block0_result)
  );

  // Brings index bit 2 into adjacent beats.
  two_pass_vt_order2 u_vt_order2 (
    .clk                 (clk),
    .rst                 (rst),
    .vt_block0_turned    (vt_block0_turned),
    .vt_block0_result    (vt_block0_result),
    .vt_order2_valid_t11 (vt_order2_valid_t11),
    .vt_order2_re        (vt_order2_re)
  );

  // V^T on index bit 2.
  two_pass_vt_block2 u_vt_block2 (
    .clk                  (clk),
    .rst                  (rst),
    .vt_order2_valid_t11  (vt_order2_valid_t11),
    .vt_order2_re         (vt_order2_re),
    .vt_block2_paired     (vt_block2_paired),
    .vt_block2_is_odd_t14 (vt_block2_is_odd_t14),
    .vt_block2_result_t12 (vt_block2_result_t12)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    if (rst) vt_block2_paired_delay <= 7'd0;
    else vt_block2_paired_delay <= {vt_block2_paired_delay[6:1], vt_block2_paired};
  end

  // The eigenvalue exp(-j pi a k) for each lane, from the count of beats.
  two_pass_eigen u_eigen (
    .clk              (clk),
    .rst              (rst),
    .vt_block2_paired (vt_block2_paired),
    .eigen_re         (eigen_re),
    .eigen_im         (eigen_im)
  );

  // Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
  two_pass_lambda u_lambda (
    .clk                  (clk),
    .vt_block2_result_t12 (vt_block2_result_t12),
    .eigen_re             (eigen_re),
    .eigen_im             (eigen_im),
    .lambda_re_t14        (lambda_re_t14),
    .lambda_im_t14        (lambda_im_t14)
  );

  // V on index bit 2.
  two_pass_v_block2 u_v_block2 (
    .clk                  (clk),
    .rst                  (rst),
    .vt_block2_paired_t18 (vt_block2_paired_delay[7]),
    .vt_block2_is_odd_t14 (vt_block2_is_odd_t14),
    .lambda_re_t14        (lambda_re_t14),
    .lambda_im_t14        (lambda_im_t14),
    .v_block2_out_valid   (v_block2_out_valid),
    .v_block2_out_front   (v_block2_out_front),
    .v_block2_out_crossed (v_block2_out_crossed)
  );

  // Puts index bit 2 back in place.
  two_pass_v_order2 u_v_order2 (
    .clk                  (clk),
    .rst                  (rst),
    .v_block2_out_valid   (v_block2_out_valid),
    .v_block2_out_front   (v_block2_out_front),
    .v_block2_out_crossed (v_block2_out_crossed),
    .v_order2_read_t19    (v_order2_read_t19),
    .v_order2_valid_t20   (v_order2_valid_t20),
    .v_order2_re          (v_order2_re),
    .v_order2_im          (v_order2_im)
  );

  // V on index bits 0 to 1.
  two_pass_v_block0 u_v_block0 (
    .clk                  (clk),
    .rst                  (rst),
    .v_order2_read_t19    (v_order2_read_t19),
    .v_order2_valid_t20   (v_order2_valid_t20),
    .v_order2_re          (v_order2_re),
    .v_order2_im          (v_order2_im),
    .v_block0_out_valid   (v_block0_out_valid),
    .v_block0_out_front   (v_block0_out_front),
    .v_block0_out_crossed (v_block0_out_crossed)
  );

  // Puts index bits 0 to 1 back in place.
  two_pass_v_order0 u_v_order0 (
    .clk                  (clk),
    .rst                  (rst),
    .v_block0_out_valid   (v_block0_out_valid),
    .v_block0_out_front   (v_block0_out_front),
    .v_block0_out_crossed (v_block0_out_crossed),
    .v_order0_read_t26    (v_order0_read_t26),
    .v_order0_valid_t26   (v_order0_valid_t26),
    .v_order0_re          (v_order0_re),
    .v_order0_im          (v_order0_im)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    if (rst) v_order0_valid_t27 <= 1'b0;
    else v_order0_valid_t27 <= v_order0_valid_t26;
  end

  // Negates a sample once for each radix-4 block whose two index bits are 2, as those blocks want it.
  two_pass_v_sign u_v_sign (
    .clk               (clk),
    .v_order0_read_t26 (v_order0_read_t26),
    .v_order0_re       (v_order0_re),
    .v_order0_im       (v_order0_im),
    .v_sign_beat       (v_sign_beat),
    .v_sign_re_t27     (v_sign_re_t27),
    .v_sign_im_t27     (v_sign_im_t27)
  );

  // Counts the beats that leave, to mark the last of each frame.
  two_pass_framing u_framing (
    .clk                (clk),
    .rst                (rst),
    .v_order0_valid_t26 (v_order0_valid_t26),
    .v_sign_beat        (v_sign_beat),
    .framing_last_t27   (framing_last_t27)
  );

  assign out_valid = v_order0_valid_t27;
  assign out_last = framing_last_t27;
  assign out_re = v_sign_re_t27;
  assign out_im = v_sign_im_t27;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Counts the beats that leave, to mark the last of each frame.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_framing (
  input  wire       clk,
  input  wire       rst,
  input  wire       v_order0_valid_t26,
  input  wire [2:0] v_sign_beat,
  output reg        framing_last_t27
);

  always @(posedge clk) begin
    if (rst) framing_last_t27 <= 1'b0;
    else framing_last_t27 <= v_order0_valid_t26 && v_sign_beat == 3'd7;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Negates a sample once for each radix-4 block whose two index bits are 2, as those blocks want it.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_v_sign (
  input  wire              clk,
  input  wire        [2:0] v_order0_read_t26,
  input  wire signed [5:0] v_order0_re,    // cycle 26, LSB 2^0
  input  wire signed [5:0] v_order0_im,    // cycle 26, LSB 2^0
  output wire        [2:0] v_sign_beat,
  output reg  signed [5:0] v_sign_re_t27,  // cycle 27, LSB 2^0
  output reg  signed [5:0] v_sign_im_t27   // cycle 27, LSB 2^0
);

  wire              digit0_is_2;
  wire        [1:0] carry;
  wire signed [5:0] re_flipped;  // LSB 2^0
  wire signed [5:0] im_flipped;  // LSB 2^0

  assign v_sign_beat = v_order0_read_t26;
  assign digit0_is_2 = v_sign_beat[1:0] == 2'd2;
  assign carry = {1'b0, digit0_is_2};

  assign re_flipped = v_order0_re ^ {6{digit0_is_2}};
  assign im_flipped = v_order0_im ^ {6{digit0_is_2}};
  always @(posedge clk) begin
    v_sign_re_t27 <= re_flipped + {{4{carry[1]}}, carry};
    v_sign_im_t27 <= im_flipped + {{4{carry[1]}}, carry};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Puts index bits 0 to 1 back in place.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_v_order0 (
  input  wire              clk,
  input  wire              rst,
  input  wire              v_block0_out_valid,
  input  wire signed [5:0] v_block0_out_front,    // cycle 26, LSB 2^0
  input  wire signed [5:0] v_block0_out_crossed,  // cycle 26, LSB 2^0
  output reg         [2:0] v_order0_read_t26,
  output reg               v_order0_valid_t26,
  output reg  signed [5:0] v_order0_re,           // cycle 26, LSB 2^0
  output reg  signed [5:0] v_order0_im            // cycle 26, LSB 2^0
);

  reg        v_block0_out_valid_t26;
  reg  [2:0] written, written_t26;
  reg  [3:1] passing_delay;  // bit k is k cycles late
  reg  [2:0] read;
  wire       valid, read_place;
  wire [2:0] read_address;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [5:0] v_order0_re_words [0:7];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [5:0] v_order0_im_words [0:7];

  always @(posedge clk) begin
    if (rst) v_block0_out_valid_t26 <= 1'b0;
    else v_block0_out_valid_t26 <= v_block0_out_valid;
  end

  // Counts the beats that come and go, in blocks of 4. Reading starts as the block's last 1/4 comes.
  assign valid = passing_delay[3] || read[0] || read[1];
  always @(posedge clk) begin
    if (rst) begin
      written <= 3'd0;
      written_t26 <= 3'd0;
      passing_delay <= 3'd0;
      v_order0_read_t26 <= 3'd0;
      v_order0_valid_t26 <= 1'b0;
      read <= 3'd0;
    end else begin
      if (v_block0_out_valid) written <= written + 3'd1;
      written_t26 <= written;
      passing_delay <= {passing_delay[2:1], v_block0_out_valid && written[1:0] == 2'd3};
      v_order0_read_t26 <= read;
      v_order0_valid_t26 <= valid;
      if (valid) read <= read + 3'd1;
    end
  end

  // Blocks take turns in the two halves of the memory.
  assign read_place = read[0] ^ read[1];
  assign read_address = {read[2], read_place, read[0]};

  always @(posedge clk) begin
    if (v_block0_out_valid_t26) v_order0_re_words[written_t26] <= v_block0_out_front;
    v_order0_re <= v_order0_re_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (v_block0_out_valid_t26 && written_t26 == read_address) v_order0_re <= 6'bx;
`endif
    if (v_block0_out_valid_t26) v_order0_im_words[written_t26] <= v_block0_out_crossed;
    v_order0_im <= v_order0_im_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (v_block0_out_valid_t26 && written_t26 == read_address) v_order0_im <= 6'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V on index bits 0 to 1.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_v_block0 (
  input  wire               clk,
  input  wire               rst,
  input  wire               v_order2_read_t19,
  input  wire               v_order2_valid_t20,
  input  wire signed [12:0] v_order2_re,           // cycle 19, LSB 2^-8
  input  wire signed [12:0] v_order2_im,           // cycle 19, LSB 2^-8
  output reg                v_block0_out_valid,
  output reg  signed [5:0]  v_block0_out_front,    // cycle 26, LSB 2^0
  output wire signed [5:0]  v_block0_out_crossed   // cycle 26, LSB 2^0
);

  wire               in_written;
  reg         [9:1]  v_order2_valid_t20_delay;                                // bit k is k cycles late
  reg                out_written;
  reg  signed [12:0] in_back;                                                 // LSB 2^-8
  wire signed [12:0] in_to_front;                                             // LSB 2^-8
  reg  signed [12:0] in_front;                                                // LSB 2^-8
  wire signed [12:0] in_crossed;                                              // LSB 2^-8
  reg         [1:0]  beat;
  reg  signed [5:0]  out_back;                                                // LSB 2^0
  wire signed [5:0]  out_to_front;                                            // LSB 2^0
  reg  signed [13:0] sum_t20;                                                 // LSB 2^-8
  reg  signed [13:0] difference_t20;                                          // LSB 2^-8
  reg  signed [13:0] late_sum_wait1;                                          // LSB 2^-8
  reg  signed [13:0] late_sum;                                                // LSB 2^-8
  reg  signed [12:0] late_sum_t21, late_sum_t22, late_sum_t23, late_sum_t24;  // LSB 2^-7
  reg  signed [13:0] own_wait1;                                               // LSB 2^-8
  reg  signed [13:0] own;                                                     // LSB 2^-8
  reg  signed [13:0] earlier_difference_wait1;                                // LSB 2^-8
  reg  signed [13:0] earlier_difference;                                      // LSB 2^-8
  wire signed [13:0] partner;                                                 // LSB 2^-8
  wire               carry;
  wire signed [14:0] own_padded;                                              // LSB 2^-9
  wire signed [14:0] partner_padded;                                          // LSB 2^-9
  reg  signed [11:0] root2_r_t21;                                             // LSB 2^-6
  reg  signed [4:0]  root2_r_t22;                                             // LSB 2^1
  reg  signed [12:0] x1_times3_t22, x1_times3_t23;                            // LSB 2^-5
  reg  signed [8:0]  x1_times11_neg_t23;                                      // LSB 2^1
  reg  signed [12:0] scaled_y1_t24;                                           // LSB 2^-7
  reg  signed [12:0] y0_t25;                                                  // LSB 2^-7
  reg  signed [5:0]  y0_rounded_t26;                                          // LSB 2^0
  reg  signed [12:0] y1_t25;                                                  // LSB 2^-7
  reg  signed [5:0]  y1_rounded_t26;                                          // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg        unused1, unused2;
  reg  [2:0] unused0;
  wire       unused_bits;

  // Counts the beats that come and go, in blocks of 2. In the second half of a block, the first half is read.
  assign in_written = v_order2_read_t19;
  always @(posedge clk) begin
    if (rst) begin
      v_order2_valid_t20_delay <= 9'd0;
      v_block0_out_valid <= 1'b0;
      out_written <= 1'b0;
    end else begin
      v_order2_valid_t20_delay <= {v_order2_valid_t20_delay[8:1], v_order2_valid_t20};
      v_block0_out_valid <= v_order2_valid_t20_delay[8];
      if (v_order2_valid_t20_delay[9]) out_written <= out_written + 1'b1;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign in_to_front = in_written ? in_back : v_order2_re;
  assign in_crossed = in_written ? v_order2_re : in_back;
  assign out_to_front = out_written ? out_back : y0_rounded_t26;
  assign v_block0_out_crossed = out_written ? y0_rounded_t26 : out_back;
  always @(posedge clk) begin
    in_back <= v_order2_im;
    in_front <= in_to_front;
    out_back <= y1_rounded_t26;
    v_block0_out_front <= out_to_front;
    if (rst) beat <= 2'd0;
    else if (v_order2_valid_t20_delay[1]) beat <= beat + 2'd1;
  end

  // The sum and the difference of each pair: first u and p, and two beats later v and q.
  always @(posedge clk) begin
    sum_t20 <= in_front + in_crossed;
    difference_t20 <= in_front - in_crossed;
  end

  // root2_r = p + q, and then q - p. The partner is the later difference, and then the earlier one negated.
  // That one is inverted, and a carry through one more bit at the bottom adds the 1.
  assign partner = beat[1] ? difference_t20 : ~earlier_difference;
  assign carry = !beat[1];
  assign own_padded = {own, 1'b1};
  assign partner_padded = {partner, carry};
  always @(posedge clk) begin
    late_sum_wait1 <= sum_t20;
    late_sum <= late_sum_wait1;
    late_sum_t21 <= late_sum[13:1];
    late_sum_t22 <= late_sum_t21;
    late_sum_t23 <= late_sum_t22;
    late_sum_t24 <= late_sum_t23;
    own_wait1 <= difference_t20;
    own <= own_wait1;
    earlier_difference_wait1 <= own;
    earlier_difference <= earlier_difference_wait1;
    {root2_r_t21, unused0} <= own_padded + partner_padded;
    root2_r_t22 <= root2_r_t21[11:7];
  end

  // v_block0_scaled_y1 = 0.70703125 * v_block0_root2_r    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 3 = 2 + 1
    x1_times3_t22[12] <= root2_r_t21[11];
    x1_times3_t22[11:0] <= root2_r_t21[10:0] + root2_r_t21[11:1] + 12'd1;
    x1_times3_t23 <= x1_times3_t22;
    x1_times11_neg_t23 <= {{4{root2_r_t22[4]}}, root2_r_t22} - x1_times3_t22[12:4];  // 11 = 4*3 - 1
    scaled_y1_t24 <= x1_times3_t23 + {{4{x1_times11_neg_t23[8]}}, x1_times11_neg_t23};  // 181 = 64*3 - 11
  end

  // v_block0_y0 = v_block0_late_sum + v_block0_scaled_y1
  always @(posedge clk) begin
    y0_t25 <= late_sum_t24 + scaled_y1_t24;
    {y0_rounded_t26, unused1} <= y0_t25[12:6] + 7'sd1;  // rounds, and cancels the bias of truncation
  end

  // v_block0_y1 = v_block0_late_sum - v_block0_scaled_y1
  always @(posedge clk) begin
    y1_t25 <= late_sum_t24 - scaled_y1_t24;
    {y1_rounded_t26, unused2} <= y1_t25[12:6] + 7'sd1;  // rounds, and cancels the bias of truncation
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    late_sum[0], y0_t25[5:0], y1_t25[5:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Puts index bit 2 back in place.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_v_order2 (
  input  wire               clk,
  input  wire               rst,
  input  wire               v_block2_out_valid,
  input  wire signed [12:0] v_block2_out_front,    // cycle 19, LSB 2^-8
  input  wire signed [12:0] v_block2_out_crossed,  // cycle 19, LSB 2^-8
  output reg                v_order2_read_t19,
  output wire               v_order2_valid_t20,
  output reg  signed [12:0] v_order2_re,           // cycle 19, LSB 2^-8
  output reg  signed [12:0] v_order2_im            // cycle 19, LSB 2^-8
);

  reg        v_block2_out_valid_t19;
  reg  [3:0] written, written_t19;
  reg  [3:1] passing_delay;  // bit k is k cycles late
  reg  [3:0] read;
  wire       valid;
  reg  [2:1] valid_delay;    // bit k is k cycles late
  wire [3:0] read_address;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [12:0] v_order2_re_words [0:15];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [12:0] v_order2_im_words [0:15];

  always @(posedge clk) begin
    if (rst) v_block2_out_valid_t19 <= 1'b0;
    else v_block2_out_valid_t19 <= v_block2_out_valid;
  end

  // Counts the beats that come and go, in blocks of 8. Reading starts as the block's last 1/2 comes.
  assign valid = passing_delay[3] || read[2];
  assign v_order2_valid_t20 = valid_delay[2];
  always @(posedge clk) begin
    if (rst) begin
      written <= 4'd0;
      written_t19 <= 4'd0;
      passing_delay <= 3'd0;
      v_order2_read_t19 <= 1'b0;
      valid_delay <= 2'd0;
      read <= 4'd0;
    end else begin
      if (v_block2_out_valid) written <= written + 4'd1;
      written_t19 <= written;
      passing_delay <= {passing_delay[2:1], v_block2_out_valid && written[2]};
      v_order2_read_t19 <= read[0];
      valid_delay <= {valid_delay[1], valid};
      if (valid) read <= read + 4'd1;
    end
  end

  // Blocks take turns in the two halves of the memory.
  assign read_address = {read[3], read[0], read[1], read[2]};

  always @(posedge clk) begin
    if (v_block2_out_valid_t19) v_order2_re_words[written_t19] <= v_block2_out_front;
    v_order2_re <= v_order2_re_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (v_block2_out_valid_t19 && written_t19 == read_address) v_order2_re <= 13'bx;
`endif
    if (v_block2_out_valid_t19) v_order2_im_words[written_t19] <= v_block2_out_crossed;
    v_order2_im <= v_order2_im_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (v_block2_out_valid_t19 && written_t19 == read_address) v_order2_im <= 13'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V on index bit 2.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_v_block2 (
  input  wire               clk,
  input  wire               rst,
  input  wire               vt_block2_paired_t18,
  input  wire               vt_block2_is_odd_t14,
  input  wire signed [13:0] lambda_re_t14,         // cycle 14, LSB 2^-10
  input  wire signed [13:0] lambda_im_t14,         // cycle 14, LSB 2^-10
  output reg                v_block2_out_valid,
  output reg  signed [12:0] v_block2_out_front,    // cycle 19, LSB 2^-8
  output wire signed [12:0] v_block2_out_crossed   // cycle 19, LSB 2^-8
);

  reg         [2:1]  vt_block2_paired_t18_delay;                                  // bit k is k cycles late
  reg                out_written;
  reg  signed [13:0] in_back;                                                     // LSB 2^-10
  wire signed [13:0] in_to_front;                                                 // LSB 2^-10
  reg  signed [13:0] in_front;                                                    // LSB 2^-10
  wire signed [13:0] in_crossed;                                                  // LSB 2^-10
  reg  signed [12:0] out_back;                                                    // LSB 2^-8
  wire signed [12:0] out_to_front;                                                // LSB 2^-8
  reg  signed [12:0] split0_y0_t15, split0_y0_t16, split0_y0_t17, split0_y0_t18;  // LSB 2^-8
  reg  signed [12:0] split0_y0_t19;                                               // LSB 2^-8
  reg  signed [12:0] split0_y1_t15;                                               // LSB 2^-8
  reg  signed [5:0]  split0_y1_t16;                                               // LSB 2^-1
  reg  signed [12:0] split0_y1_times3_t16, split0_y1_times3_t17;                  // LSB 2^-7
  reg  signed [8:0]  split0_y1_times11_neg_t17;                                   // LSB 2^-1
  reg  signed [12:0] root0_y1_t18;                                                // LSB 2^-8
  reg  signed [12:0] y1_t19;                                                      // LSB 2^-8

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // Counts the beats that come and go, in blocks of 2. In the second half of a block, the first half is read.
  always @(posedge clk) begin
    if (rst) begin
      vt_block2_paired_t18_delay <= 2'd0;
      v_block2_out_valid <= 1'b0;
      out_written <= 1'b0;
    end else begin
      vt_block2_paired_t18_delay <= {vt_block2_paired_t18_delay[1], vt_block2_paired_t18};
      v_block2_out_valid <= vt_block2_paired_t18_delay[1];
      if (vt_block2_paired_t18_delay[2]) out_written <= out_written + 1'b1;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign in_to_front = vt_block2_is_odd_t14 ? in_back : lambda_re_t14;
  assign in_crossed = vt_block2_is_odd_t14 ? lambda_re_t14 : in_back;
  assign out_to_front = out_written ? out_back : split0_y0_t19;
  assign v_block2_out_crossed = out_written ? split0_y0_t19 : out_back;
  always @(posedge clk) begin
    in_back <= lambda_im_t14;
    in_front <= in_to_front;
    out_back <= y1_t19;
    v_block2_out_front <= out_to_front;
  end

  // v_block2_split0_y0 = 2 * v_block2_in_front - v_block2_in_crossed
  always @(posedge clk) begin
    split0_y0_t15 <= in_front[13:1] - {in_crossed[13], in_crossed[13:2]};
    split0_y0_t16 <= split0_y0_t15;
    split0_y0_t17 <= split0_y0_t16;
    split0_y0_t18 <= split0_y0_t17;
    split0_y0_t19 <= split0_y0_t18;
  end

  // v_block2_split0_y1 = 2 * v_block2_in_front + v_block2_in_crossed
  always @(posedge clk) begin
    split0_y1_t15 <= in_front[13:1] + {in_crossed[13], in_crossed[13:2]} + 13'sd1;
    split0_y1_t16 <= split0_y1_t15[12:7];
  end

  // v_block2_root0_y1 = 1.4140625 * v_block2_split0_y1    (ideal magnitude 1.4142135624)
  always @(posedge clk) begin
    split0_y1_times3_t16 <= split0_y1_t15[11:0] + split0_y1_t15[12:1];  // 3 = 2 + 1
    split0_y1_times3_t17 <= split0_y1_times3_t16;
    // 11 = 4*3 - 1
    split0_y1_times11_neg_t17 <= {{3{split0_y1_t16[5]}}, split0_y1_t16} - split0_y1_times3_t16[12:4];
    // 181 = 64*3 - 11
    root0_y1_t18 <= split0_y1_times3_t17 + {{4{split0_y1_times11_neg_t17[8]}}, split0_y1_times11_neg_t17};
  end

  // v_block2_y1 = v_block2_root0_y1 - v_block2_split0_y0
  always @(posedge clk)
    y1_t19 <= root0_y1_t18 - split0_y0_t18;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    in_front[0], in_crossed[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_lambda (
  input  wire               clk,
  input  wire signed [10:0] vt_block2_result_t12,  // cycle 12, LSB 2^-3
  input  wire signed [7:0]  eigen_re,              // cycle 12, LSB 2^-7
  input  wire signed [7:0]  eigen_im,              // cycle 12, LSB 2^-7
  output reg  signed [13:0] lambda_re_t14,         // cycle 14, LSB 2^-10
  output reg  signed [13:0] lambda_im_t14          // cycle 14, LSB 2^-10
);

  reg  signed [17:0] re_term_t13;  // LSB 2^-14
  reg  signed [17:0] im_term_t13;  // LSB 2^-14

  // Bits that are dropped. Synthesis removes these nets.
  reg  [1:0] unused0, unused1;
  wire       unused_bits;

  // re = 2^-4 * (vt_block2_result * eigen_re)
  always @(posedge clk) begin
    re_term_t13 <= vt_block2_result_t12 * eigen_re;
    {lambda_re_t14, unused0} <= re_term_t13[17:2] + 16'sd2;
  end

  // im = 2^-4 * (vt_block2_result * eigen_im)
  always @(posedge clk) begin
    im_term_t13 <= vt_block2_result_t12 * eigen_im;
    {lambda_im_t14, unused1} <= im_term_t13[17:2] + 16'sd2;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    re_term_t13[1:0], im_term_t13[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// The eigenvalue exp(-j pi a k) for each lane, from the count of beats.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_eigen (
  input  wire              clk,
  input  wire              rst,
  input  wire              vt_block2_paired,
  output wire signed [7:0] eigen_re,  // cycle 12, LSB 2^-7
  output wire signed [7:0] eigen_im   // cycle 12, LSB 2^-7
);

  reg  [2:0] beat;
  wire       parity1, parity2;
  wire [2:0] k;

  assign parity1 = beat[2] ^ beat[1] ^ beat[2];
  assign parity2 = parity1 ^ beat[0];
  always @(posedge clk) begin
    if (rst) beat <= 3'd0;
    else if (vt_block2_paired) beat <= beat + 3'd1;
  end

  // The eigenvalue of lane 0.
  assign k = {beat[2], parity1, parity2};
  two_pass_re_rom0 u_eigen_re (.clk(clk), .address(k), .entry(eigen_re));
  two_pass_im_rom1 u_eigen_im (.clk(clk), .address(k), .entry(eigen_im));

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V^T on index bit 2.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_vt_block2 (
  input  wire               clk,
  input  wire               rst,
  input  wire               vt_order2_valid_t11,
  input  wire signed [10:0] vt_order2_re,          // cycle 7, LSB 2^-5
  output reg                vt_block2_paired,
  output wire               vt_block2_is_odd_t14,
  output reg  signed [10:0] vt_block2_result_t12   // cycle 12, LSB 2^-3
);

  reg  signed [10:0] earlier;                                    // LSB 2^-5
  reg  signed [4:0]  earlier_t8;                                 // LSB 2^1
  reg  signed [10:0] split0_y0_t8, split0_y0_t9, split0_y0_t10;  // LSB 2^-4
  reg  signed [11:0] x0_times3_t8, x0_times3_t9;                 // LSB 2^-4
  reg  signed [7:0]  x0_times11_neg_t9;                          // LSB 2^2
  reg  signed [10:0] root0_y1_t10;                               // LSB 2^-4
  reg  signed [10:0] y0_t11;                                     // LSB 2^-3
  reg  signed [10:0] y1_t11;                                     // LSB 2^-3
  reg                is_odd;
  reg         [3:1]  is_odd_delay;                               // bit k is k cycles late
  reg  signed [10:0] second;                                     // LSB 2^-3

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0, unused1, unused2, unused3;

  // Each odd beat's word is paired with the one before.
  always @(posedge clk) begin
    earlier <= vt_order2_re;
    earlier_t8 <= earlier[10:6];
    if (rst) vt_block2_paired <= 1'b0;
    else vt_block2_paired <= vt_order2_valid_t11;
  end

  // vt_block2_split0_y0 = vt_block2_earlier + vt_order2_re
  always @(posedge clk) begin
    {split0_y0_t8, unused0} <= earlier + vt_order2_re;
    split0_y0_t9 <= split0_y0_t8;
    split0_y0_t10 <= split0_y0_t9;
  end

  // vt_block2_root0_y1 = 1.4140625 * vt_block2_earlier    (ideal magnitude 1.4142135624)
  always @(posedge clk) begin
    // 3 = 2 + 1
    x0_times3_t8[11] <= earlier[10];
    x0_times3_t8[10:0] <= earlier[9:0] + earlier[10:1];
    x0_times3_t9 <= x0_times3_t8;
    {x0_times11_neg_t9, unused1} <= {{4{earlier_t8[4]}}, earlier_t8} - x0_times3_t8[11:3];  // 11 = 4*3 - 1
    // 181 = 64*3 - 11
    {root0_y1_t10, unused2} <= x0_times3_t9 + {{4{x0_times11_neg_t9[7]}}, x0_times11_neg_t9} + 12'sd1;
  end

  // vt_block2_y0 = vt_block2_split0_y0 + vt_block2_root0_y1
  always @(posedge clk)
    {y0_t11, unused3} <= split0_y0_t10 + root0_y1_t10 + 12'sd1;

  // vt_block2_y1 = 2 * vt_block2_split0_y0 - 2 * vt_block2_root0_y1
  always @(posedge clk)
    y1_t11 <= split0_y0_t10 - root0_y1_t10;

  // The two results of a pair leave one after the other.
  assign vt_block2_is_odd_t14 = is_odd_delay[3];
  always @(posedge clk) begin
    if (rst) is_odd <= 1'b0;
    else if (vt_block2_paired) is_odd <= is_odd + 1'b1;
    is_odd_delay <= {is_odd_delay[2:1], is_odd};
    second <= y1_t11;
    vt_block2_result_t12 <= is_odd ? second : y0_t11;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Brings index bit 2 into adjacent beats.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_vt_order2 (
  input  wire               clk,
  input  wire               rst,
  input  wire               vt_block0_turned,
  input  wire signed [10:0] vt_block0_result,  // cycle 7, LSB 2^-5
  output wire               vt_order2_valid_t11,
  output reg  signed [10:0] vt_order2_re       // cycle 7, LSB 2^-5
);

  reg        vt_block0_turned_t7;
  reg  [3:0] written, written_t7;
  reg  [3:1] passing_delay;  // bit k is k cycles late
  reg  [3:0] read;
  wire       valid;
  reg  [5:1] valid_delay;    // bit k is k cycles late
  wire [3:0] read_address;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [10:0] vt_order2_re_words [0:15];

  always @(posedge clk) begin
    if (rst) vt_block0_turned_t7 <= 1'b0;
    else vt_block0_turned_t7 <= vt_block0_turned;
  end

  // Counts the beats that come and go, in blocks of 8. Reading starts as the block's last 1/2 comes.
  assign valid = passing_delay[3] || read[2];
  assign vt_order2_valid_t11 = valid_delay[5];
  always @(posedge clk) begin
    if (rst) begin
      written <= 4'd0;
      written_t7 <= 4'd0;
      passing_delay <= 3'd0;
      valid_delay <= 5'd0;
      read <= 4'd0;
    end else begin
      if (vt_block0_turned) written <= written + 4'd1;
      written_t7 <= written;
      passing_delay <= {passing_delay[2:1], vt_block0_turned && written[2]};
      valid_delay <= {valid_delay[4:1], valid};
      if (valid) read <= read + 4'd1;
    end
  end

  // Blocks take turns in the two halves of the memory.
  assign read_address = {read[3], read[0], read[1], read[2]};

  always @(posedge clk) begin
    if (vt_block0_turned_t7) vt_order2_re_words[written_t7] <= vt_block0_result;
    vt_order2_re <= vt_order2_re_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (vt_block0_turned_t7 && written_t7 == read_address) vt_order2_re <= 11'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V^T on index bits 0 to 1.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_vt_block0 (
  input  wire               clk,
  input  wire               rst,
  input  wire        [1:0]  vt_order0_read_t2,
  input  wire               vt_order0_valid_t6,
  input  wire signed [4:0]  vt_order0_re,      // cycle 1, LSB 2^0
  output wire               vt_block0_turned,
  output wire signed [10:0] vt_block0_result   // cycle 7, LSB 2^-5
);

  reg  signed [4:0]  earlier;                                                       // LSB 2^0
  wire        [1:0]  beat;
  reg         [4:1]  vt_order0_valid_t6_delay;                                      // bit k is k cycles late
  reg  signed [5:0]  sum_t2;                                                        // LSB 2^0
  reg  signed [5:0]  difference_t2;                                                 // LSB 2^0
  reg  signed [5:0]  late_sum, late_sum_t3, late_sum_t4, late_sum_t5, late_sum_t6;  // LSB 2^0
  reg  signed [5:0]  own;                                                           // LSB 2^0
  reg  signed [5:0]  earlier_difference;                                            // LSB 2^0
  wire signed [5:0]  partner;                                                       // LSB 2^0
  wire               carry;
  wire signed [6:0]  own_padded;                                                    // LSB 2^-1
  wire signed [6:0]  partner_padded;                                                // LSB 2^-1
  reg  signed [6:0]  root2_r_t3;                                                    // LSB 2^0
  reg  signed [5:0]  root2_r_t4;                                                    // LSB 2^1
  reg  signed [7:0]  x1_times3_t4, x1_times3_t5;                                    // LSB 2^0
  reg  signed [6:0]  x1_times11_neg_t5;                                             // LSB 2^3
  reg  signed [10:0] scaled_y1_t6;                                                  // LSB 2^-5
  reg  signed [10:0] y0_t7;                                                         // LSB 2^-5
  reg  signed [10:0] y1_t7;                                                         // LSB 2^-5
  reg                is_odd;
  reg  signed [10:0] second;                                                        // LSB 2^-5

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0, unused1;
  wire unused_bits;

  // Each odd beat's word is paired with the one before.
  assign beat = vt_order0_read_t2;
  assign vt_block0_turned = vt_order0_valid_t6_delay[3];
  always @(posedge clk) begin
    earlier <= vt_order0_re;
    if (rst) vt_order0_valid_t6_delay <= 4'd0;
    else vt_order0_valid_t6_delay <= {vt_order0_valid_t6_delay[3:1], vt_order0_valid_t6};
  end

  // The sum and the difference of each pair: first u and p, and two beats later v and q.
  always @(posedge clk) begin
    sum_t2 <= earlier + vt_order0_re;
    difference_t2 <= earlier - vt_order0_re;
  end

  // root2_r = p - q, and then q + p. The partner is the later difference, and then the earlier one negated.
  // That one is inverted, and a carry through one more bit at the bottom adds the 1.
  assign partner = beat[1] ? difference_t2 : ~earlier_difference;
  assign carry = !beat[1];
  assign own_padded = {own, 1'b0};
  assign partner_padded = {partner, carry};
  always @(posedge clk) begin
    if (beat[0]) begin
      late_sum <= sum_t2;
      own <= difference_t2;
      earlier_difference <= own;
    end
    late_sum_t3 <= late_sum;
    late_sum_t4 <= late_sum_t3;
    late_sum_t5 <= late_sum_t4;
    late_sum_t6 <= late_sum_t5;
    {root2_r_t3, unused0} <= own_padded - partner_padded;
    root2_r_t4 <= root2_r_t3[6:1];
  end

  // vt_block0_scaled_y1 = 0.70703125 * vt_block0_root2_r    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 3 = 2 + 1
    x1_times3_t4[7:1] <= root2_r_t3[6:1] + root2_r_t3[5:0];
    x1_times3_t4[0] <= root2_r_t3[0];
    x1_times3_t5 <= x1_times3_t4;
    {x1_times11_neg_t5, unused1} <= {{3{root2_r_t4[5]}}, root2_r_t4[5:1]} - x1_times3_t4;  // 11 = 4*3 - 1
    scaled_y1_t6 <= {{4{x1_times11_neg_t5[6]}}, x1_times11_neg_t5} + {x1_times3_t5, 3'd0};  // 181 = 64*3 - 11
  end

  // vt_block0_y0 = vt_block0_late_sum + vt_block0_scaled_y1
  always @(posedge clk)
    y0_t7 <= scaled_y1_t6 + {late_sum_t6, 5'd0};

  // vt_block0_y1 = vt_block0_late_sum - vt_block0_scaled_y1
  always @(posedge clk)
    y1_t7 <= {late_sum_t6, 5'd0} - scaled_y1_t6;

  // The two results of a pair leave one after the other.
  assign vt_block0_result = is_odd ? second : y0_t7;
  always @(posedge clk) begin
    if (rst) is_odd <= 1'b0;
    else if (vt_order0_valid_t6_delay[4]) is_odd <= is_odd + 1'b1;
    second <= y1_t7;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    root2_r_t4[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Brings index bits 0 to 1 into four adjacent beats, in the order 0, 3, 2, 1.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_vt_order0 (
  input  wire              clk,
  input  wire              rst,
  input  wire              in_valid,
  input  wire        [2:0] vt_sign_beat,
  input  wire signed [4:0] vt_sign_re_t1,  // cycle 1, LSB 2^0
  output reg         [1:0] vt_order0_read_t2,
  output wire              vt_order0_valid_t6,
  output reg  signed [4:0] vt_order0_re    // cycle 1, LSB 2^0
);

  reg        in_valid_t1;
  reg  [2:0] vt_sign_beat_t1;
  reg  [3:1] passing_delay;  // bit k is k cycles late
  reg  [2:0] read;
  reg  [1:0] read_t1;
  wire       valid;
  reg  [6:1] valid_delay;    // bit k is k cycles late
  wire       read_place;
  wire [2:0] read_address;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [4:0] vt_order0_re_words [0:7];

  always @(posedge clk) begin
    if (rst) begin
      in_valid_t1 <= 1'b0;
      vt_sign_beat_t1 <= 3'd0;
    end else begin
      in_valid_t1 <= in_valid;
      vt_sign_beat_t1 <= vt_sign_beat;
    end
  end

  // Counts the beats that come and go, in blocks of 4. Reading starts as the block's last 1/4 comes.
  assign valid = passing_delay[3] || read[0] || read[1];
  assign vt_order0_valid_t6 = valid_delay[6];
  always @(posedge clk) begin
    if (rst) begin
      passing_delay <= 3'd0;
      read_t1 <= 2'd0;
      vt_order0_read_t2 <= 2'd0;
      valid_delay <= 6'd0;
      read <= 3'd0;
    end else begin
      passing_delay <= {passing_delay[2:1], in_valid && vt_sign_beat[1:0] == 2'd3};
      read_t1 <= read[1:0];
      vt_order0_read_t2 <= read_t1;
      valid_delay <= {valid_delay[5:1], valid};
      if (valid) read <= read + 3'd1;
    end
  end

  // Blocks take turns in the two halves of the memory.
  assign read_place = read[0] ^ read[1];
  assign read_address = {read[2], read_place, read[0]};

  always @(posedge clk) begin
    if (in_valid_t1) vt_order0_re_words[vt_sign_beat_t1] <= vt_sign_re_t1;
    vt_order0_re <= vt_order0_re_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (in_valid_t1 && vt_sign_beat_t1 == read_address) vt_order0_re <= 5'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Negates a sample once for each radix-4 block whose two index bits are 2, as those blocks want it.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_vt_sign (
  input  wire              clk,
  input  wire              rst,
  input  wire              in_valid,
  input  wire signed [3:0] in_re,          // cycle 0, LSB 2^0
  output reg         [2:0] vt_sign_beat,
  output reg  signed [4:0] vt_sign_re_t1   // cycle 1, LSB 2^0
);

  wire              digit0_is_2;
  wire        [1:0] carry;
  wire signed [3:0] re_flipped;  // LSB 2^0

  assign digit0_is_2 = vt_sign_beat[1:0] == 2'd2;
  assign carry = {1'b0, digit0_is_2};
  always @(posedge clk) begin
    if (rst) vt_sign_beat <= 3'd0;
    else if (in_valid) vt_sign_beat <= vt_sign_beat + 3'd1;
  end

  assign re_flipped = in_re ^ {4{digit0_is_2}};
  always @(posedge clk)
    vt_sign_re_t1 <= re_flipped + $signed({{3{carry[1]}}, carry});

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Imaginary parts of one lane's eigenvalues, in units of 2^-7.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_im_rom1 (
  input  wire              clk,
  input  wire        [2:0] address,
  output wire signed [7:0] entry
);

  reg signed [7:0] word;

  assign entry = word;

  always @(posedge clk)
    case (address)
      3'd0: word <= 8'sd0;
      3'd1: word <= -8'sd83;
      3'd2: word <= -8'sd66;
      3'd3: word <= 8'sd31;
      3'd4: word <= 8'sd90;
      3'd5: word <= 8'sd41;
      3'd6: word <= -8'sd58;
      3'd7: word <= -8'sd87;
      default: word <= 8'bx;
    endcase

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Real parts of one lane's eigenvalues, in units of 2^-7.
// Part of two_pass, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module two_pass_re_rom0 (
  input  wire              clk,
  input  wire        [2:0] address,
  output wire signed [7:0] entry
);

  reg signed [7:0] word;

  assign entry = word;

  always @(posedge clk)
    case (address)
      3'd0: word <= 8'sd91;
      3'd1: word <= 8'sd36;
      3'd2: word <= -8'sd62;
      3'd3: word <= -8'sd85;
      3'd4: word <= -8'sd6;
      3'd5: word <= 8'sd81;
      3'd6: word <= 8'sd70;
      3'd7: word <= -8'sd25;
      default: word <= 8'bx;
    endcase

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
