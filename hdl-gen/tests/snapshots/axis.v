// The 2-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 2 --bits 4 --order 0.37 --axis --timescale 1ns/1ps --name axis
// There are no conditions on the use of this core.
//
// Order     a = 0.37
// Numbers   two's complement: 4-bit real in, 5-bit complex out; no overflow
// Error     within 0.8288 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a frame a beat, sample 0 in the lowest bits
// Latency   6 cycles; a frame every cycle at full load
// Stream    each part in tdata is sign-extended to whole bytes, real below imaginary
// Framing   by length; tlast_error stays high from a misplaced s_axis_tlast until reset

`timescale 1ns/1ps
`default_nettype none

module axis_axis (
  input  wire        aclk,
  input  wire        aresetn,
  input  wire [15:0] s_axis_tdata,
  input  wire        s_axis_tvalid,
  input  wire        s_axis_tlast,
  output wire        s_axis_tready,
  input  wire        m_axis_tready,
  output wire [31:0] m_axis_tdata,
  output wire        m_axis_tvalid,
  output wire        m_axis_tlast,
  output wire        tlast_error
);

  wire       core_out_valid;
  wire       core_out_last;
  wire [9:0] core_out_re;
  wire [9:0] core_out_im;
  wire       core_enable;
  wire       core_rst;
  wire       core_in_valid;
  wire [7:0] core_in_re;

  wire [7:0] s_axis_tdata_0 = s_axis_tdata[7:0];
  wire [7:0] s_axis_tdata_1 = s_axis_tdata[15:8];
  wire [4:0] core_out_re_0 = core_out_re[4:0];
  wire [4:0] core_out_re_1 = core_out_re[9:5];
  wire [4:0] core_out_im_0 = core_out_im[4:0];
  wire [4:0] core_out_im_1 = core_out_im[9:5];

  wire       reset;
  reg        resetting;
  wire       awake;
  reg        skid_empty;
  reg  [4:0] skid_lane0_re;
  wire [4:0] m_lane0_re;
  reg  [4:0] skid_lane0_im;
  wire [4:0] m_lane0_im;
  reg  [4:0] skid_lane1_re;
  wire [4:0] m_lane1_re;
  reg  [4:0] skid_lane1_im;
  wire [4:0] m_lane1_im;
  reg        skid_last, misplaced;

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  axis_core u_core (
    .clk       (aclk),
    .ce        (core_enable),
    .rst       (core_rst),
    .in_valid  (core_in_valid),
    .in_re     (core_in_re),
    .out_valid (core_out_valid),
    .out_last  (core_out_last),
    .out_re    (core_out_re),
    .out_im    (core_out_im)
  );

  // The core is reset a cycle after the top, and nothing is offered until that is over.
  assign reset = !aresetn;
  assign awake = aresetn && !resetting;
  always @(posedge aclk)
    resetting <= reset;  // by now the core's clock enable is sure to be high

  // The core moves while the skid register is empty. A beat that is offered and not taken fills it.
  assign m_axis_tvalid = awake && (!skid_empty || core_out_valid);
  assign s_axis_tready = awake && skid_empty;
  always @(posedge aclk)
    skid_empty <= !m_axis_tvalid || m_axis_tready;

  // The skid register follows the core while it is empty, and its beat leaves first.
  assign m_lane0_re = skid_empty ? core_out_re_0 : skid_lane0_re;
  assign m_lane0_im = skid_empty ? core_out_im_0 : skid_lane0_im;
  assign m_lane1_re = skid_empty ? core_out_re_1 : skid_lane1_re;
  assign m_lane1_im = skid_empty ? core_out_im_1 : skid_lane1_im;
  assign m_axis_tlast = skid_empty ? core_out_last : skid_last;
  always @(posedge aclk) begin
    if (skid_empty) begin
      skid_lane0_re <= core_out_re_0;
      skid_lane0_im <= core_out_im_0;
      skid_lane1_re <= core_out_re_1;
      skid_lane1_im <= core_out_im_1;
      skid_last <= core_out_last;
    end
  end

  // Frames are cut by their length, and s_axis_tlast is only checked against that.
  always @(posedge aclk) begin
    if (reset) misplaced <= 1'b0;
    else if (s_axis_tvalid && s_axis_tready && !s_axis_tlast) misplaced <= 1'b1;
  end

  assign m_axis_tdata[7:0] = {{3{m_lane0_re[4]}}, m_lane0_re};
  assign m_axis_tdata[15:8] = {{3{m_lane0_im[4]}}, m_lane0_im};
  assign m_axis_tdata[23:16] = {{3{m_lane1_re[4]}}, m_lane1_re};
  assign m_axis_tdata[31:24] = {{3{m_lane1_im[4]}}, m_lane1_im};
  assign tlast_error = misplaced;
  assign core_enable = skid_empty;
  assign core_rst = resetting;
  assign core_in_valid = s_axis_tvalid;
  assign core_in_re[3:0] = s_axis_tdata_0[3:0];
  assign core_in_re[7:4] = s_axis_tdata_1[3:0];

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    s_axis_tdata_0[7:4], s_axis_tdata_1[7:4]};

endmodule

`default_nettype wire

// The 2-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 2 --bits 4 --order 0.37 --axis --timescale 1ns/1ps --name axis
// There are no conditions on the use of this core.
//
// Order     a = 0.37
// Numbers   two's complement: 4-bit real in, 5-bit complex out; no overflow
// Error     within 0.8288 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a frame a beat, sample 0 in the lowest bits
// Latency   6 cycles; a frame every cycle at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight
// Method    Cariow and Majorkowska-Mech (arXiv:1507.05387): H^a = V Lambda V^T, with
//           V^T = C-bar B A...A in the modules vt_*, and V = C B A...A in v_*

`timescale 1ns/1ps
`default_nettype none

module axis (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [7:0] in_re,
  output wire       out_valid,
  output wire       out_last,
  output wire [9:0] out_re,
  output wire [9:0] out_im
);

  axis_core u_core (
    .clk       (clk),
    .ce        (1'b1),
    .rst       (rst),
    .in_valid  (in_valid),
    .in_re     (in_re),
    .out_valid (out_valid),
    .out_last  (out_last),
    .out_re    (out_re),
    .out_im    (out_im)
  );

endmodule

`default_nettype wire

// The whole pipeline. It stands still while ce is low.
//
// Each instance below is one step of the algorithm, and a net has one name in every module that it reaches.
// A value that a step leaves as it is, or only negates or doubles, may pass that module by.
//   re3, im3    the real and the imaginary part of sample 3; y3 in a circuit that serves either part
//   _times5     five times the value
//   _part1      a partial sum of the value
//   _biased     the value before the constant that rounds it
//   _neg        minus the value
//   _n          the complement of that, which is minus it less 1 LSB
//   _t5         a register that has the value in cycle 5 of the pipeline
// The equations in comments are of the values themselves, whatever _neg, _n and _t say of their nets.
// A word stands for the integer that it holds times its LSB, which is stated where it is declared.
// A + 1 after a sum is its carry in: it completes the subtraction of a complement, or centres a truncation.
//
// Part of axis, written by hdl-gen 0.1.0.

`timescale 1ns/1ps
`default_nettype none

module axis_core (
  input  wire       clk,
  input  wire       ce,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [7:0] in_re,
  output wire       out_valid,
  output wire       out_last,
  output wire [9:0] out_re,
  output wire [9:0] out_im
);

  wire signed [3:0] in_re_0 = in_re[3:0];  // LSB 2^0
  wire signed [3:0] in_re_1 = in_re[7:4];  // LSB 2^0

  // From u_vt_a1
  wire signed [3:0] vt_a1_re0_b0;  // LSB 2^0
  wire signed [3:0] vt_a1_re1_b0;  // LSB 2^0

  // From u_vt_b1
  wire signed [6:0] vt_b1_re0_b1_t1_n;    // LSB 2^-4
  wire signed [6:0] vt_b1_re1_b1_neg_t1;  // LSB 2^-4

  // From u_vt_cbar
  wire signed [8:0] vt_cbar_re0_neg_t2_n;  // LSB 2^-4
  wire signed [8:0] vt_cbar_re1_t2;        // LSB 2^-4

  // From u_lambda
  wire signed [11:0] lambda_re0_t3_n;    // LSB 2^-7
  wire signed [10:0] lambda_im1_neg_t3;  // LSB 2^-6
  wire signed [9:0]  lambda_re1_t4;      // LSB 2^-7

  // From u_v_a1
  wire signed [11:0] v_a1_re0_b0_n;    // LSB 2^-7
  wire signed [9:0]  v_a1_re1_b0;      // LSB 2^-7
  wire signed [10:0] v_a1_im1_b0_neg;  // LSB 2^-6

  // From u_v_b1
  wire signed [9:0]  v_b1_im0_b1_t4;  // LSB 2^-7
  wire signed [10:0] v_b1_re1_b1_t4;  // LSB 2^-7

  // From u_v_c
  wire signed [4:0] v_c_re0_rounded_t6;  // LSB 2^0
  wire signed [3:0] v_c_re1_rounded_t6;  // LSB 2^0
  wire signed [3:0] v_c_im0_rounded_t6;  // LSB 2^0
  wire signed [4:0] v_c_im1_rounded_t6;  // LSB 2^0

  reg         [6:1]  in_valid_delay;    // bit k is k cycles late
  reg  signed [3:0]  vt_a1_re0_b0_t1;   // LSB 2^0
  reg  signed [3:0]  vt_a1_re1_b0_t1;   // LSB 2^0
  reg  signed [11:0] v_a1_re0_b0_t4_n;  // LSB 2^-7

  always @(posedge clk) if (ce) begin
    if (rst) in_valid_delay <= 6'd0;
    else in_valid_delay <= {in_valid_delay[5:1], in_valid};
  end

  // The matrix A_4x2 of V^T.
  // It is only wiring.
  // A name's _b1 marks the terms that b^1 will multiply, and so on.
  axis_vt_a1 u_vt_a1 (
    .in_re_0      (in_re_0),
    .in_re_1      (in_re_1),
    .vt_a1_re0_b0 (vt_a1_re0_b0),
    .vt_a1_re1_b0 (vt_a1_re1_b0)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce) begin
    vt_a1_re0_b0_t1 <= vt_a1_re0_b0;
    vt_a1_re1_b0_t1 <= vt_a1_re1_b0;
  end

  // B of V^T: the multipliers by b^1, with b = sqrt(2) - 1.
  axis_vt_b1 u_vt_b1 (
    .clk                 (clk),
    .ce                  (ce),
    .vt_a1_re0_b0        (vt_a1_re0_b0),
    .vt_a1_re1_b0        (vt_a1_re1_b0),
    .vt_b1_re0_b1_t1_n   (vt_b1_re0_b1_t1_n),
    .vt_b1_re1_b1_neg_t1 (vt_b1_re1_b1_neg_t1)
  );

  // C-bar of V^T: each sample's terms summed as _b0 - _b1 + _b2 - and so on.
  axis_vt_cbar u_vt_cbar (
    .clk                  (clk),
    .ce                   (ce),
    .vt_a1_re0_b0_t1      (vt_a1_re0_b0_t1),
    .vt_a1_re1_b0_t1      (vt_a1_re1_b0_t1),
    .vt_b1_re0_b1_t1_n    (vt_b1_re0_b1_t1_n),
    .vt_b1_re1_b1_neg_t1  (vt_b1_re1_b1_neg_t1),
    .vt_cbar_re0_neg_t2_n (vt_cbar_re0_neg_t2_n),
    .vt_cbar_re1_t2       (vt_cbar_re1_t2)
  );

  // Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
  // The scale is 0.8535534.
  // For values 0, 1 and on, k is 0, 1.
  axis_lambda u_lambda (
    .clk                  (clk),
    .ce                   (ce),
    .vt_cbar_re0_neg_t2_n (vt_cbar_re0_neg_t2_n),
    .vt_cbar_re1_t2       (vt_cbar_re1_t2),
    .lambda_re0_t3_n      (lambda_re0_t3_n),
    .lambda_im1_neg_t3    (lambda_im1_neg_t3),
    .lambda_re1_t4        (lambda_re1_t4)
  );

  // The matrix A_4x2 of V. It is only wiring. A name's _b1 marks the terms that b^1 will multiply, and so on.
  axis_v_a1 u_v_a1 (
    .lambda_re0_t3_n   (lambda_re0_t3_n),
    .lambda_im1_neg_t3 (lambda_im1_neg_t3),
    .lambda_re1_t4     (lambda_re1_t4),
    .v_a1_re0_b0_n     (v_a1_re0_b0_n),
    .v_a1_re1_b0       (v_a1_re1_b0),
    .v_a1_im1_b0_neg   (v_a1_im1_b0_neg)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce)
    v_a1_re0_b0_t4_n <= v_a1_re0_b0_n;

  // B of V: the multipliers by b^1, with b = sqrt(2) - 1.
  axis_v_b1 u_v_b1 (
    .clk             (clk),
    .ce              (ce),
    .v_a1_re0_b0_n   (v_a1_re0_b0_n),
    .v_a1_im1_b0_neg (v_a1_im1_b0_neg),
    .v_b1_im0_b1_t4  (v_b1_im0_b1_t4),
    .v_b1_re1_b1_t4  (v_b1_re1_b1_t4)
  );

  // C of V: each sample's terms summed as _b0 + _b1 + _b2 + and so on.
  axis_v_c u_v_c (
    .clk                (clk),
    .ce                 (ce),
    .v_a1_re0_b0_t4_n   (v_a1_re0_b0_t4_n),
    .v_a1_re1_b0        (v_a1_re1_b0),
    .v_a1_im1_b0_neg    (v_a1_im1_b0_neg),
    .v_b1_im0_b1_t4     (v_b1_im0_b1_t4),
    .v_b1_re1_b1_t4     (v_b1_re1_b1_t4),
    .v_c_re0_rounded_t6 (v_c_re0_rounded_t6),
    .v_c_re1_rounded_t6 (v_c_re1_rounded_t6),
    .v_c_im0_rounded_t6 (v_c_im0_rounded_t6),
    .v_c_im1_rounded_t6 (v_c_im1_rounded_t6)
  );

  assign out_valid = in_valid_delay[6];
  assign out_last = in_valid_delay[6];
  assign out_re[4:0] = v_c_re0_rounded_t6;
  assign out_re[9:5] = {v_c_re1_rounded_t6[3], v_c_re1_rounded_t6};
  assign out_im[4:0] = {v_c_im0_rounded_t6[3], v_c_im0_rounded_t6};
  assign out_im[9:5] = v_c_im1_rounded_t6;

endmodule

`default_nettype wire

// C of V: each sample's terms summed as _b0 + _b1 + _b2 + and so on.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of axis, written by hdl-gen 0.1.0.

`timescale 1ns/1ps
`default_nettype none

module axis_v_c (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [11:0] v_a1_re0_b0_t4_n,    // cycle 4, LSB 2^-7
  input  wire signed [9:0]  v_a1_re1_b0,         // cycle 4, LSB 2^-7
  input  wire signed [10:0] v_a1_im1_b0_neg,     // cycle 3, LSB 2^-6
  input  wire signed [9:0]  v_b1_im0_b1_t4,      // cycle 4, LSB 2^-7
  input  wire signed [10:0] v_b1_re1_b1_t4,      // cycle 4, LSB 2^-7
  output reg  signed [4:0]  v_c_re0_rounded_t6,  // cycle 6, LSB 2^0
  output reg  signed [3:0]  v_c_re1_rounded_t6,  // cycle 6, LSB 2^0
  output reg  signed [3:0]  v_c_im0_rounded_t6,  // cycle 6, LSB 2^0
  output reg  signed [4:0]  v_c_im1_rounded_t6   // cycle 6, LSB 2^0
);

  reg  signed [11:0] re0_t5_n;                // LSB 2^-7
  reg  signed [10:0] re1_t5;                  // LSB 2^-7
  reg  signed [3:0]  im0_rounded_t5;          // LSB 2^0
  wire signed [10:0] im1_rounded_flipped;     // LSB 2^-6
  reg  signed [10:0] im1_rounded_centred_t4;  // LSB 2^-6
  wire signed [6:0]  im1_rounded_half;        // LSB 2^-6
  reg  signed [4:0]  im1_rounded_t5;          // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg  [5:0] unused3;
  reg  [6:0] unused0, unused1, unused2;

  // v_c_re0 = v_a1_re0_b0 - 0.5 * v_a1_re1_b0
  always @(posedge clk) if (ce) begin
    re0_t5_n <= v_a1_re0_b0_t4_n + {{3{v_a1_re1_b0[9]}}, v_a1_re1_b0[9:1]};
    {v_c_re0_rounded_t6, unused0} <= ~(re0_t5_n - 12'sd63);  // rounds, and cancels the bias of truncation
  end

  // v_c_re1 = v_a1_re1_b0 + v_b1_re1_b1
  always @(posedge clk) if (ce) begin
    re1_t5 <= v_a1_re1_b0 + v_b1_re1_b1_t4;
    {v_c_re1_rounded_t6, unused1} <= re1_t5 + 11'sd63;  // rounds, and cancels the bias of truncation
  end

  // v_c_im0 = v_b1_im0_b1
  always @(posedge clk) if (ce) begin
    {im0_rounded_t5, unused2} <= v_b1_im0_b1_t4 + 11'sd63;  // rounds, and cancels the bias of truncation
    v_c_im0_rounded_t6 <= im0_rounded_t5;
  end

  // v_c_im1 = v_a1_im1_b0
  assign im1_rounded_flipped = ~v_a1_im1_b0_neg;
  assign im1_rounded_half = im1_rounded_centred_t4[6] ? 7'sd32 : 7'sd31;
  always @(posedge clk) if (ce) begin
    im1_rounded_centred_t4 <= im1_rounded_flipped + 11'sd1;  // rounds, and cancels the bias of truncation
    // rounds to the nearest, and ties to even
    {im1_rounded_t5, unused3} <= im1_rounded_centred_t4 + {{4{im1_rounded_half[6]}}, im1_rounded_half};
    v_c_im1_rounded_t6 <= im1_rounded_t5;
  end

endmodule

`default_nettype wire

// B of V: the multipliers by b^1, with b = sqrt(2) - 1.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of axis, written by hdl-gen 0.1.0.

`timescale 1ns/1ps
`default_nettype none

module axis_v_b1 (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [11:0] v_a1_re0_b0_n,    // cycle 3, LSB 2^-7
  input  wire signed [10:0] v_a1_im1_b0_neg,  // cycle 3, LSB 2^-6
  output reg  signed [9:0]  v_b1_im0_b1_t4,   // cycle 4, LSB 2^-7
  output reg  signed [10:0] v_b1_re1_b1_t4    // cycle 4, LSB 2^-7
);

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;
  wire unused_bits;

  // v_b1_im0_b1 = -0.4375 * v_a1_im1_b0    (ideal magnitude 0.4142135624)
  always @(posedge clk) if (ce)
    v_b1_im0_b1_t4 <= v_a1_im1_b0_neg[9:0] - {{2{v_a1_im1_b0_neg[10]}}, v_a1_im1_b0_neg[10:3]};  // 7 = 8 - 1

  // v_b1_re1_b1 = 0.4375 * v_a1_re0_b0    (ideal magnitude 0.4142135624)
  always @(posedge clk) if (ce) begin
    // 7 = 8 - 1
    {v_b1_re1_b1_t4, unused0} <=
        ~({v_a1_re0_b0_n[11:1], 1'b0} - {{{3{v_a1_re0_b0_n[11]}}, v_a1_re0_b0_n[11:4]}, 1'b1});
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    v_a1_re0_b0_n[0]};

endmodule

`default_nettype wire

// The matrix A_4x2 of V. It is only wiring. A name's _b1 marks the terms that b^1 will multiply, and so on.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of axis, written by hdl-gen 0.1.0.

`timescale 1ns/1ps
`default_nettype none

module axis_v_a1 (
  input  wire signed [11:0] lambda_re0_t3_n,    // cycle 3, LSB 2^-7
  input  wire signed [10:0] lambda_im1_neg_t3,  // cycle 3, LSB 2^-6
  input  wire signed [9:0]  lambda_re1_t4,      // cycle 4, LSB 2^-7
  output wire signed [11:0] v_a1_re0_b0_n,      // cycle 3, LSB 2^-7
  output wire signed [9:0]  v_a1_re1_b0,        // cycle 4, LSB 2^-7
  output wire signed [10:0] v_a1_im1_b0_neg     // cycle 3, LSB 2^-6
);

  // v_a1_re0_b0 = lambda_re0
  assign v_a1_re0_b0_n = lambda_re0_t3_n;

  // v_a1_re1_b0 = lambda_re1
  assign v_a1_re1_b0 = lambda_re1_t4;

  // v_a1_im1_b0 = lambda_im1
  assign v_a1_im1_b0_neg = lambda_im1_neg_t3;

endmodule

`default_nettype wire

// Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
// The scale is 0.8535534.
// For values 0, 1 and on, k is 0, 1.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of axis, written by hdl-gen 0.1.0.

`timescale 1ns/1ps
`default_nettype none

module axis_lambda (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [8:0]  vt_cbar_re0_neg_t2_n,  // cycle 2, LSB 2^-4
  input  wire signed [8:0]  vt_cbar_re1_t2,        // cycle 2, LSB 2^-4
  output reg  signed [11:0] lambda_re0_t3_n,       // cycle 3, LSB 2^-7
  output reg  signed [10:0] lambda_im1_neg_t3,     // cycle 3, LSB 2^-6
  output reg  signed [9:0]  lambda_re1_t4          // cycle 4, LSB 2^-7
);

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;

  // lambda_re0 = 0.875 * vt_cbar_re0    (ideal magnitude 0.8535533906)
  always @(posedge clk) if (ce) begin
    // 7 = 8 - 1
    {lambda_re0_t3_n[11:3], unused0} <=
        {{{3{vt_cbar_re0_neg_t2_n[8]}}, vt_cbar_re0_neg_t2_n[8:3]}, 1'b0} - {vt_cbar_re0_neg_t2_n, 1'b1};
    lambda_re0_t3_n[2:0] <= vt_cbar_re0_neg_t2_n[2:0];
  end

  // lambda_im1 = -0.75 * vt_cbar_re1    (ideal magnitude 0.7833525725)
  always @(posedge clk) if (ce) begin
    // 3 = 2 + 1
    lambda_im1_neg_t3[10] <= vt_cbar_re1_t2[8];
    lambda_im1_neg_t3[9:1] <= vt_cbar_re1_t2[8:1] + vt_cbar_re1_t2[7:0];
    lambda_im1_neg_t3[0] <= vt_cbar_re1_t2[0];
  end

  // lambda_re1 = -0.4375 * lambda_im1    (ideal magnitude 0.3389869286)
  always @(posedge clk) if (ce) begin
    // 7 = 8 - 1
    lambda_re1_t4 <= lambda_im1_neg_t3[9:0] - {{2{lambda_im1_neg_t3[10]}}, lambda_im1_neg_t3[10:3]};
  end

endmodule

`default_nettype wire

// C-bar of V^T: each sample's terms summed as _b0 - _b1 + _b2 - and so on.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of axis, written by hdl-gen 0.1.0.

`timescale 1ns/1ps
`default_nettype none

module axis_vt_cbar (
  input  wire              clk,
  input  wire              ce,
  input  wire signed [3:0] vt_a1_re0_b0_t1,       // cycle 1, LSB 2^0
  input  wire signed [3:0] vt_a1_re1_b0_t1,       // cycle 1, LSB 2^0
  input  wire signed [6:0] vt_b1_re0_b1_t1_n,     // cycle 1, LSB 2^-4
  input  wire signed [6:0] vt_b1_re1_b1_neg_t1,   // cycle 1, LSB 2^-4
  output reg  signed [8:0] vt_cbar_re0_neg_t2_n,  // cycle 2, LSB 2^-4
  output reg  signed [8:0] vt_cbar_re1_t2         // cycle 2, LSB 2^-4
);

  // vt_cbar_re0 = vt_a1_re0_b0 - vt_b1_re0_b1
  always @(posedge clk) if (ce) begin
    vt_cbar_re0_neg_t2_n <=
        {{2{vt_b1_re0_b1_t1_n[6]}}, vt_b1_re0_b1_t1_n} + {vt_a1_re0_b0_t1[3], vt_a1_re0_b0_t1, 4'd0};
  end

  // vt_cbar_re1 = vt_a1_re1_b0 - vt_b1_re1_b1
  always @(posedge clk) if (ce) begin
    vt_cbar_re1_t2 <=
        {{2{vt_b1_re1_b1_neg_t1[6]}}, vt_b1_re1_b1_neg_t1} + {vt_a1_re1_b0_t1[3], vt_a1_re1_b0_t1, 4'd0};
  end

endmodule

`default_nettype wire

// B of V^T: the multipliers by b^1, with b = sqrt(2) - 1.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of axis, written by hdl-gen 0.1.0.

`timescale 1ns/1ps
`default_nettype none

module axis_vt_b1 (
  input  wire              clk,
  input  wire              ce,
  input  wire signed [3:0] vt_a1_re0_b0,         // cycle 0, LSB 2^0
  input  wire signed [3:0] vt_a1_re1_b0,         // cycle 0, LSB 2^0
  output reg  signed [6:0] vt_b1_re0_b1_t1_n,    // cycle 1, LSB 2^-4
  output reg  signed [6:0] vt_b1_re1_b1_neg_t1   // cycle 1, LSB 2^-4
);

  // vt_b1_re0_b1 = -0.4375 * vt_a1_re1_b0    (ideal magnitude 0.4142135624)
  always @(posedge clk) if (ce)
    vt_b1_re0_b1_t1_n <= ~({{3{vt_a1_re1_b0[3]}}, vt_a1_re1_b0} - {vt_a1_re1_b0, 3'd0});  // 7 = 8 - 1

  // vt_b1_re1_b1 = 0.4375 * vt_a1_re0_b0    (ideal magnitude 0.4142135624)
  always @(posedge clk) if (ce)
    vt_b1_re1_b1_neg_t1 <= {{3{vt_a1_re0_b0[3]}}, vt_a1_re0_b0} - {vt_a1_re0_b0, 3'd0};  // 7 = 8 - 1

endmodule

`default_nettype wire

// The matrix A_4x2 of V^T. It is only wiring. A name's _b1 marks the terms that b^1 will multiply, and so on.
// Part of axis, written by hdl-gen 0.1.0.

`timescale 1ns/1ps
`default_nettype none

module axis_vt_a1 (
  input  wire signed [3:0] in_re_0,       // cycle 0, LSB 2^0
  input  wire signed [3:0] in_re_1,       // cycle 0, LSB 2^0
  output wire signed [3:0] vt_a1_re0_b0,  // cycle 0, LSB 2^0
  output wire signed [3:0] vt_a1_re1_b0   // cycle 0, LSB 2^0
);

  // vt_a1_re0_b0 = in_re_0
  assign vt_a1_re0_b0 = in_re_0;

  // vt_a1_re1_b0 = in_re_1
  assign vt_a1_re1_b0 = in_re_1;

endmodule

`default_nettype wire
