// The 4-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 4 --bits 6 --order 0.37 --shift 0 --out-bits 6 --algorithm fast --tune generic --name fast
// There are no conditions on the use of this core.
//
// Order     a = 0.37
// Numbers   two's complement: 6-bit real in, 6-bit complex out; results saturate, with out_overflow high
// Error     within 0.7748 output LSB of the clipped result in each real and imaginary part, for every input
// Ordering  natural, in and out; a frame a beat, sample 0 in the lowest bits
// Latency   15 cycles; a frame every cycle at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight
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

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [23:0] in_re,
  output wire        out_valid,
  output wire        out_last,
  output wire [23:0] out_re,
  output wire [23:0] out_im,
  output wire        out_overflow
);

  wire signed [5:0] in_re_0 = in_re[5:0];    // LSB 2^0
  wire signed [5:0] in_re_1 = in_re[11:6];   // LSB 2^0
  wire signed [5:0] in_re_2 = in_re[17:12];  // LSB 2^0
  wire signed [5:0] in_re_3 = in_re[23:18];  // LSB 2^0

  // From u_vt_split0
  wire signed [6:0] vt_split0_re0_t5;  // LSB 2^0
  wire signed [6:0] vt_split0_re1_t4;  // LSB 2^0
  wire signed [6:0] vt_split0_re2_t1;  // LSB 2^0
  wire signed [6:0] vt_split0_re3_t1;  // LSB 2^0

  // From u_vt_turn0
  wire signed [7:0] vt_turn0_re2_t2;  // LSB 2^0
  wire signed [7:0] vt_turn0_re3_t2;  // LSB 2^0

  // From u_vt_root0
  wire signed [12:0] vt_root0_re2_t5;      // LSB 2^-5
  wire signed [12:0] vt_root0_re3_neg_t4;  // LSB 2^-5

  // From u_vt_merge0
  wire signed [12:0] vt_merge0_re0_t8;      // LSB 2^-5
  wire signed [12:0] vt_merge0_re1_neg_t6;  // LSB 2^-5
  wire signed [12:0] vt_merge0_re2_neg_t5;  // LSB 2^-5
  wire signed [11:0] vt_merge0_re3_neg_t6;  // LSB 2^-4

  // From u_lambda
  wire signed [12:0] lambda_re1_t8;      // LSB 2^-7
  wire signed [11:0] lambda_im1_t8;      // LSB 2^-7
  wire signed [12:0] lambda_im2_neg_t8;  // LSB 2^-7
  wire signed [11:0] lambda_re2_t8;      // LSB 2^-7
  wire signed [12:0] lambda_re3_t8;      // LSB 2^-7
  wire signed [12:0] lambda_im3_t9;      // LSB 2^-7

  // From u_v_split0
  wire signed [13:0] v_split0_re0_t12;  // LSB 2^-7
  wire signed [12:0] v_split0_re1_t13;  // LSB 2^-7
  wire signed [12:0] v_split0_im1_t12;  // LSB 2^-7
  wire signed [11:0] v_split0_re2_t9;   // LSB 2^-6
  wire signed [11:0] v_split0_re3_t9;   // LSB 2^-6
  wire signed [11:0] v_split0_im3_t9;   // LSB 2^-6

  // From u_v_turn0
  wire signed [12:0] v_turn0_re2_t10;      // LSB 2^-6
  wire signed [12:0] v_turn0_im2_neg_t10;  // LSB 2^-6
  wire signed [12:0] v_turn0_re3_t11;      // LSB 2^-6
  wire signed [12:0] v_turn0_im3_t10;      // LSB 2^-6

  // From u_v_root0
  wire signed [13:0] v_root0_re2_t12;  // LSB 2^-7
  wire signed [12:0] v_root0_im2_t12;  // LSB 2^-7
  wire signed [13:0] v_root0_re3_t13;  // LSB 2^-7
  wire signed [12:0] v_root0_im3_t12;  // LSB 2^-7

  // From u_v_merge0
  wire signed [6:0] v_merge0_re0_t13;          // LSB 2^0
  wire signed [6:0] v_merge0_re1_t14;          // LSB 2^0
  wire signed [6:0] v_merge0_re2_t14;          // LSB 2^0
  wire signed [6:0] v_merge0_re3_t13;          // LSB 2^0
  wire signed [5:0] v_merge0_im0_rounded_t15;  // LSB 2^0
  wire signed [5:0] v_merge0_im1_rounded_t15;  // LSB 2^0
  wire signed [6:0] v_merge0_im2_rounded_t14;  // LSB 2^0
  wire signed [6:0] v_merge0_im3_rounded_t14;  // LSB 2^0

  // From u_saturate
  wire signed [5:0] saturate_re0_saturated_t15;  // LSB 2^0
  wire signed [5:0] saturate_re1_saturated_t15;  // LSB 2^0
  wire signed [5:0] saturate_re2_saturated_t15;  // LSB 2^0
  wire signed [5:0] saturate_re3_saturated_t15;  // LSB 2^0
  wire signed [5:0] saturate_im2_saturated_t15;  // LSB 2^0
  wire signed [5:0] saturate_im3_saturated_t15;  // LSB 2^0
  wire              saturate_overflow_t15;

  reg         [15:1] in_valid_delay;                                  // bit k is k cycles late
  reg  signed [12:0] lambda_im3_t10, lambda_im3_t11, lambda_im3_t12;  // LSB 2^-7

  always @(posedge clk) begin
    if (rst) in_valid_delay <= 15'd0;
    else in_valid_delay <= {in_valid_delay[14:1], in_valid};
  end

  // V^T on index bits 0 to 1: adders before the multipliers.
  fast_vt_split0 u_vt_split0 (
    .clk              (clk),
    .in_re_0          (in_re_0),
    .in_re_1          (in_re_1),
    .in_re_2          (in_re_2),
    .in_re_3          (in_re_3),
    .vt_split0_re0_t5 (vt_split0_re0_t5),
    .vt_split0_re1_t4 (vt_split0_re1_t4),
    .vt_split0_re2_t1 (vt_split0_re2_t1),
    .vt_split0_re3_t1 (vt_split0_re3_t1)
  );

  // V^T on index bits 0 to 1: adders before the multipliers.
  fast_vt_turn0 u_vt_turn0 (
    .clk              (clk),
    .vt_split0_re2_t1 (vt_split0_re2_t1),
    .vt_split0_re3_t1 (vt_split0_re3_t1),
    .vt_turn0_re2_t2  (vt_turn0_re2_t2),
    .vt_turn0_re3_t2  (vt_turn0_re3_t2)
  );

  // V^T on index bits 0 to 1: every other value times sqrt(2).
  fast_vt_root0 u_vt_root0 (
    .clk                 (clk),
    .vt_turn0_re2_t2     (vt_turn0_re2_t2),
    .vt_turn0_re3_t2     (vt_turn0_re3_t2),
    .vt_root0_re2_t5     (vt_root0_re2_t5),
    .vt_root0_re3_neg_t4 (vt_root0_re3_neg_t4)
  );

  // V^T on index bits 0 to 1: adders after the multipliers.
  fast_vt_merge0 u_vt_merge0 (
    .clk                  (clk),
    .vt_split0_re0_t5     (vt_split0_re0_t5),
    .vt_split0_re1_t4     (vt_split0_re1_t4),
    .vt_root0_re2_t5      (vt_root0_re2_t5),
    .vt_root0_re3_neg_t4  (vt_root0_re3_neg_t4),
    .vt_merge0_re0_t8     (vt_merge0_re0_t8),
    .vt_merge0_re1_neg_t6 (vt_merge0_re1_neg_t6),
    .vt_merge0_re2_neg_t5 (vt_merge0_re2_neg_t5),
    .vt_merge0_re3_neg_t6 (vt_merge0_re3_neg_t6)
  );

  // Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
  // The scale is 0.2500000.
  // For values 0, 1 and on, k is 0, 3, 1, 2.
  fast_lambda u_lambda (
    .clk                  (clk),
    .vt_merge0_re1_neg_t6 (vt_merge0_re1_neg_t6),
    .vt_merge0_re2_neg_t5 (vt_merge0_re2_neg_t5),
    .vt_merge0_re3_neg_t6 (vt_merge0_re3_neg_t6),
    .lambda_re1_t8        (lambda_re1_t8),
    .lambda_im1_t8        (lambda_im1_t8),
    .lambda_im2_neg_t8    (lambda_im2_neg_t8),
    .lambda_re2_t8        (lambda_re2_t8),
    .lambda_re3_t8        (lambda_re3_t8),
    .lambda_im3_t9        (lambda_im3_t9)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    lambda_im3_t10 <= lambda_im3_t9;
    lambda_im3_t11 <= lambda_im3_t10;
    lambda_im3_t12 <= lambda_im3_t11;
  end

  // V on index bits 0 to 1: adders before the multipliers.
  fast_v_split0 u_v_split0 (
    .clk               (clk),
    .vt_merge0_re0_t8  (vt_merge0_re0_t8),
    .lambda_re1_t8     (lambda_re1_t8),
    .lambda_im1_t8     (lambda_im1_t8),
    .lambda_im2_neg_t8 (lambda_im2_neg_t8),
    .lambda_re2_t8     (lambda_re2_t8),
    .lambda_re3_t8     (lambda_re3_t8),
    .v_split0_re0_t12  (v_split0_re0_t12),
    .v_split0_re1_t13  (v_split0_re1_t13),
    .v_split0_im1_t12  (v_split0_im1_t12),
    .v_split0_re2_t9   (v_split0_re2_t9),
    .v_split0_re3_t9   (v_split0_re3_t9),
    .v_split0_im3_t9   (v_split0_im3_t9)
  );

  // V on index bits 0 to 1: adders before the multipliers.
  fast_v_turn0 u_v_turn0 (
    .clk                 (clk),
    .lambda_im3_t9       (lambda_im3_t9),
    .v_split0_re2_t9     (v_split0_re2_t9),
    .v_split0_re3_t9     (v_split0_re3_t9),
    .v_split0_im3_t9     (v_split0_im3_t9),
    .v_turn0_re2_t10     (v_turn0_re2_t10),
    .v_turn0_im2_neg_t10 (v_turn0_im2_neg_t10),
    .v_turn0_re3_t11     (v_turn0_re3_t11),
    .v_turn0_im3_t10     (v_turn0_im3_t10)
  );

  // V on index bits 0 to 1: every other value times sqrt(2).
  fast_v_root0 u_v_root0 (
    .clk                 (clk),
    .v_turn0_re2_t10     (v_turn0_re2_t10),
    .v_turn0_im2_neg_t10 (v_turn0_im2_neg_t10),
    .v_turn0_re3_t11     (v_turn0_re3_t11),
    .v_turn0_im3_t10     (v_turn0_im3_t10),
    .v_root0_re2_t12     (v_root0_re2_t12),
    .v_root0_im2_t12     (v_root0_im2_t12),
    .v_root0_re3_t13     (v_root0_re3_t13),
    .v_root0_im3_t12     (v_root0_im3_t12)
  );

  // V on index bits 0 to 1: adders after the multipliers.
  fast_v_merge0 u_v_merge0 (
    .clk                      (clk),
    .lambda_im3_t12           (lambda_im3_t12),
    .v_split0_re0_t12         (v_split0_re0_t12),
    .v_split0_re1_t13         (v_split0_re1_t13),
    .v_split0_im1_t12         (v_split0_im1_t12),
    .v_root0_re2_t12          (v_root0_re2_t12),
    .v_root0_im2_t12          (v_root0_im2_t12),
    .v_root0_re3_t13          (v_root0_re3_t13),
    .v_root0_im3_t12          (v_root0_im3_t12),
    .v_merge0_re0_t13         (v_merge0_re0_t13),
    .v_merge0_re1_t14         (v_merge0_re1_t14),
    .v_merge0_re2_t14         (v_merge0_re2_t14),
    .v_merge0_re3_t13         (v_merge0_re3_t13),
    .v_merge0_im0_rounded_t15 (v_merge0_im0_rounded_t15),
    .v_merge0_im1_rounded_t15 (v_merge0_im1_rounded_t15),
    .v_merge0_im2_rounded_t14 (v_merge0_im2_rounded_t14),
    .v_merge0_im3_rounded_t14 (v_merge0_im3_rounded_t14)
  );

  // Clips each result to the output word, and flags the beats where it did.
  fast_saturate u_saturate (
    .clk                        (clk),
    .rst                        (rst),
    .in_valid_t14               (in_valid_delay[14]),
    .v_merge0_re0_t13           (v_merge0_re0_t13),
    .v_merge0_re1_t14           (v_merge0_re1_t14),
    .v_merge0_re2_t14           (v_merge0_re2_t14),
    .v_merge0_re3_t13           (v_merge0_re3_t13),
    .v_merge0_im2_rounded_t14   (v_merge0_im2_rounded_t14),
    .v_merge0_im3_rounded_t14   (v_merge0_im3_rounded_t14),
    .saturate_re0_saturated_t15 (saturate_re0_saturated_t15),
    .saturate_re1_saturated_t15 (saturate_re1_saturated_t15),
    .saturate_re2_saturated_t15 (saturate_re2_saturated_t15),
    .saturate_re3_saturated_t15 (saturate_re3_saturated_t15),
    .saturate_im2_saturated_t15 (saturate_im2_saturated_t15),
    .saturate_im3_saturated_t15 (saturate_im3_saturated_t15),
    .saturate_overflow_t15      (saturate_overflow_t15)
  );

  assign out_valid = in_valid_delay[15];
  assign out_last = in_valid_delay[15];
  assign out_re[5:0] = saturate_re0_saturated_t15;
  assign out_re[11:6] = saturate_re1_saturated_t15;
  assign out_re[17:12] = saturate_re2_saturated_t15;
  assign out_re[23:18] = saturate_re3_saturated_t15;
  assign out_im[5:0] = v_merge0_im0_rounded_t15;
  assign out_im[11:6] = v_merge0_im1_rounded_t15;
  assign out_im[17:12] = saturate_im2_saturated_t15;
  assign out_im[23:18] = saturate_im3_saturated_t15;
  assign out_overflow = saturate_overflow_t15;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Clips each result to the output word, and flags the beats where it did.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_saturate (
  input  wire              clk,
  input  wire              rst,
  input  wire              in_valid_t14,
  input  wire signed [6:0] v_merge0_re0_t13,            // cycle 13, LSB 2^0
  input  wire signed [6:0] v_merge0_re1_t14,            // cycle 14, LSB 2^0
  input  wire signed [6:0] v_merge0_re2_t14,            // cycle 14, LSB 2^0
  input  wire signed [6:0] v_merge0_re3_t13,            // cycle 13, LSB 2^0
  input  wire signed [6:0] v_merge0_im2_rounded_t14,    // cycle 14, LSB 2^0
  input  wire signed [6:0] v_merge0_im3_rounded_t14,    // cycle 14, LSB 2^0
  output reg  signed [5:0] saturate_re0_saturated_t15,  // cycle 15, LSB 2^0
  output reg  signed [5:0] saturate_re1_saturated_t15,  // cycle 15, LSB 2^0
  output reg  signed [5:0] saturate_re2_saturated_t15,  // cycle 15, LSB 2^0
  output reg  signed [5:0] saturate_re3_saturated_t15,  // cycle 15, LSB 2^0
  output reg  signed [5:0] saturate_im2_saturated_t15,  // cycle 15, LSB 2^0
  output reg  signed [5:0] saturate_im3_saturated_t15,  // cycle 15, LSB 2^0
  output reg               saturate_overflow_t15
);

  wire              any_clipped2, any_clipped4, re0_excess;
  reg               re0_excess_t14;
  wire signed [5:0] re0_limit;          // LSB 2^0
  reg  signed [5:0] re0_saturated_t14;  // LSB 2^0
  wire              re1_excess;
  wire signed [5:0] re1_limit;          // LSB 2^0
  wire              re2_excess;
  wire signed [5:0] re2_limit;          // LSB 2^0
  wire              re3_excess;
  reg               re3_excess_t14;
  wire signed [5:0] re3_limit;          // LSB 2^0
  reg  signed [5:0] re3_saturated_t14;  // LSB 2^0
  wire              im2_excess;
  wire signed [5:0] im2_limit;          // LSB 2^0
  wire              im3_excess;
  wire signed [5:0] im3_limit;          // LSB 2^0

  assign any_clipped2 = im2_excess || im3_excess;
  assign any_clipped4 = re0_excess_t14 || re1_excess || re2_excess || re3_excess_t14 || any_clipped2;
  always @(posedge clk) begin
    if (rst) saturate_overflow_t15 <= 1'b0;
    else saturate_overflow_t15 <= in_valid_t14 && any_clipped4;
  end

  // v_merge0_re0, clipped to 6 bits
  assign re0_excess = v_merge0_re0_t13[5] ^ v_merge0_re0_t13[6];
  assign re0_limit = v_merge0_re0_t13[6] ? 6'sh20 : 6'sd31;
  always @(posedge clk) begin
    if (rst) re0_excess_t14 <= 1'b0;
    else re0_excess_t14 <= re0_excess;
    re0_saturated_t14 <= re0_excess ? re0_limit : v_merge0_re0_t13[5:0];
    saturate_re0_saturated_t15 <= re0_saturated_t14;
  end

  // v_merge0_re1, clipped to 6 bits
  assign re1_excess = v_merge0_re1_t14[5] ^ v_merge0_re1_t14[6];
  assign re1_limit = v_merge0_re1_t14[6] ? 6'sh20 : 6'sd31;
  always @(posedge clk)
    saturate_re1_saturated_t15 <= re1_excess ? re1_limit : v_merge0_re1_t14[5:0];

  // v_merge0_re2, clipped to 6 bits
  assign re2_excess = v_merge0_re2_t14[5] ^ v_merge0_re2_t14[6];
  assign re2_limit = v_merge0_re2_t14[6] ? 6'sh20 : 6'sd31;
  always @(posedge clk)
    saturate_re2_saturated_t15 <= re2_excess ? re2_limit : v_merge0_re2_t14[5:0];

  // v_merge0_re3, clipped to 6 bits
  assign re3_excess = v_merge0_re3_t13[5] ^ v_merge0_re3_t13[6];
  assign re3_limit = v_merge0_re3_t13[6] ? 6'sh20 : 6'sd31;
  always @(posedge clk) begin
    if (rst) re3_excess_t14 <= 1'b0;
    else re3_excess_t14 <= re3_excess;
    re3_saturated_t14 <= re3_excess ? re3_limit : v_merge0_re3_t13[5:0];
    saturate_re3_saturated_t15 <= re3_saturated_t14;
  end

  // v_merge0_im2_rounded, clipped to 6 bits
  assign im2_excess = v_merge0_im2_rounded_t14[5] ^ v_merge0_im2_rounded_t14[6];
  assign im2_limit = v_merge0_im2_rounded_t14[6] ? 6'sh20 : 6'sd31;
  always @(posedge clk)
    saturate_im2_saturated_t15 <= im2_excess ? im2_limit : v_merge0_im2_rounded_t14[5:0];

  // v_merge0_im3_rounded, clipped to 6 bits
  assign im3_excess = v_merge0_im3_rounded_t14[5] ^ v_merge0_im3_rounded_t14[6];
  assign im3_limit = v_merge0_im3_rounded_t14[6] ? 6'sh20 : 6'sd31;
  always @(posedge clk)
    saturate_im3_saturated_t15 <= im3_excess ? im3_limit : v_merge0_im3_rounded_t14[5:0];

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V on index bits 0 to 1: adders after the multipliers.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_v_merge0 (
  input  wire               clk,
  input  wire signed [12:0] lambda_im3_t12,            // cycle 12, LSB 2^-7
  input  wire signed [13:0] v_split0_re0_t12,          // cycle 12, LSB 2^-7
  input  wire signed [12:0] v_split0_re1_t13,          // cycle 13, LSB 2^-7
  input  wire signed [12:0] v_split0_im1_t12,          // cycle 12, LSB 2^-7
  input  wire signed [13:0] v_root0_re2_t12,           // cycle 12, LSB 2^-7
  input  wire signed [12:0] v_root0_im2_t12,           // cycle 12, LSB 2^-7
  input  wire signed [13:0] v_root0_re3_t13,           // cycle 13, LSB 2^-7
  input  wire signed [12:0] v_root0_im3_t12,           // cycle 12, LSB 2^-7
  output reg  signed [6:0]  v_merge0_re0_t13,          // cycle 13, LSB 2^0
  output reg  signed [6:0]  v_merge0_re1_t14,          // cycle 14, LSB 2^0
  output reg  signed [6:0]  v_merge0_re2_t14,          // cycle 14, LSB 2^0
  output reg  signed [6:0]  v_merge0_re3_t13,          // cycle 13, LSB 2^0
  output reg  signed [5:0]  v_merge0_im0_rounded_t15,  // cycle 15, LSB 2^0
  output reg  signed [5:0]  v_merge0_im1_rounded_t15,  // cycle 15, LSB 2^0
  output reg  signed [6:0]  v_merge0_im2_rounded_t14,  // cycle 14, LSB 2^0
  output reg  signed [6:0]  v_merge0_im3_rounded_t14   // cycle 14, LSB 2^0
);

  reg  signed [12:0] im0_t13;          // LSB 2^-7
  reg  signed [5:0]  im0_rounded_t14;  // LSB 2^0
  reg  signed [12:0] im1_t13;          // LSB 2^-7
  reg  signed [5:0]  im1_rounded_t14;  // LSB 2^0
  reg  signed [13:0] im2_t13;          // LSB 2^-7
  reg  signed [13:0] im3_t13;          // LSB 2^-7

  // Bits that are dropped. Synthesis removes these nets.
  reg        unused5;
  reg  [6:0] unused0, unused1, unused2, unused3, unused4, unused6, unused7;
  wire       unused_bits;

  // v_merge0_re0 = v_split0_re0 + v_root0_re2
  always @(posedge clk)
    {v_merge0_re0_t13, unused0} <= v_split0_re0_t12 + v_root0_re2_t12;

  // v_merge0_im0 = lambda_im3 + v_root0_im2
  always @(posedge clk) begin
    im0_t13 <= lambda_im3_t12 + v_root0_im2_t12;
    {im0_rounded_t14, unused1} <= im0_t13 + 13'sd63;  // rounds, and cancels the bias of truncation
    v_merge0_im0_rounded_t15 <= im0_rounded_t14;
  end

  // v_merge0_re1 = v_split0_re1 + v_root0_re3
  always @(posedge clk)
    {v_merge0_re1_t14, unused2} <= v_split0_re1_t13 + v_root0_re3_t13;

  // v_merge0_im1 = v_split0_im1 + v_root0_im3
  always @(posedge clk) begin
    im1_t13 <= v_split0_im1_t12 + v_root0_im3_t12;
    {im1_rounded_t14, unused3} <= im1_t13 + 13'sd63;  // rounds, and cancels the bias of truncation
    v_merge0_im1_rounded_t15 <= im1_rounded_t14;
  end

  // v_merge0_re2 = v_root0_re3 - v_split0_re1
  always @(posedge clk)
    {v_merge0_re2_t14, unused4} <= v_root0_re3_t13 - v_split0_re1_t13;

  // v_merge0_im2 = v_root0_im3 - v_split0_im1
  always @(posedge clk) begin
    im2_t13 <= v_root0_im3_t12 - v_split0_im1_t12;
    // rounds, and cancels the bias of truncation
    {v_merge0_im2_rounded_t14, unused5} <= im2_t13[13:6] + 8'sd1;
  end

  // v_merge0_re3 = v_split0_re0 - v_root0_re2
  always @(posedge clk)
    {v_merge0_re3_t13, unused6} <= v_split0_re0_t12 - v_root0_re2_t12;

  // v_merge0_im3 = lambda_im3 - v_root0_im2
  always @(posedge clk) begin
    im3_t13 <= lambda_im3_t12 - v_root0_im2_t12;
    {v_merge0_im3_rounded_t14, unused7} <= im3_t13 + 14'sd63;  // rounds, and cancels the bias of truncation
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    im2_t13[5:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V on index bits 0 to 1: every other value times sqrt(2).
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_v_root0 (
  input  wire               clk,
  input  wire signed [12:0] v_turn0_re2_t10,      // cycle 10, LSB 2^-6
  input  wire signed [12:0] v_turn0_im2_neg_t10,  // cycle 10, LSB 2^-6
  input  wire signed [12:0] v_turn0_re3_t11,      // cycle 11, LSB 2^-6
  input  wire signed [12:0] v_turn0_im3_t10,      // cycle 10, LSB 2^-6
  output reg  signed [13:0] v_root0_re2_t12,      // cycle 12, LSB 2^-7
  output reg  signed [12:0] v_root0_im2_t12,      // cycle 12, LSB 2^-7
  output reg  signed [13:0] v_root0_re3_t13,      // cycle 13, LSB 2^-7
  output reg  signed [12:0] v_root0_im3_t12       // cycle 12, LSB 2^-7
);

  reg  signed [12:0] re2_times15_t11;  // LSB 2^-2
  reg  signed [12:0] im2_times15_t11;  // LSB 2^-2
  reg  signed [12:0] re3_times15_t12;  // LSB 2^-2
  reg  signed [11:0] im3_times15_t11;  // LSB 2^-2

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0, unused1;

  // v_root0_re2 = 0.703125 * v_turn0_re2    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 15 = 16 - 1
    {re2_times15_t11, unused0} <=
        {v_turn0_re2_t10, 1'b0} - {{{4{v_turn0_re2_t10[12]}}, v_turn0_re2_t10[12:4]}, 1'b1};
    // 45 = 2*15 + 15
    v_root0_re2_t12[13] <= re2_times15_t11[12];
    v_root0_re2_t12[12:0] <= re2_times15_t11[11:0] + re2_times15_t11[12:1] + 13'd1;
  end

  // v_root0_im2 = 0.703125 * v_turn0_im2    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    im2_times15_t11 <= (v_turn0_im2_neg_t10 >>> 4) - v_turn0_im2_neg_t10;  // 15 = 16 - 1
    v_root0_im2_t12 <= im2_times15_t11[11:0] + im2_times15_t11[12:1] + 13'd1;  // 45 = 2*15 + 15
  end

  // v_root0_re3 = 0.703125 * v_turn0_re3    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    re3_times15_t12 <= v_turn0_re3_t11 - (v_turn0_re3_t11 >>> 4);  // 15 = 16 - 1
    // 45 = 2*15 + 15
    v_root0_re3_t13[13] <= re3_times15_t12[12];
    v_root0_re3_t13[12:0] <= re3_times15_t12[11:0] + re3_times15_t12[12:1];
  end

  // v_root0_im3 = 0.703125 * v_turn0_im3    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 15 = 16 - 1
    {im3_times15_t11, unused1} <=
        {v_turn0_im3_t10[11:0], 1'b0} - {{{3{v_turn0_im3_t10[12]}}, v_turn0_im3_t10[12:4]}, 1'b1};
    // 45 = 2*15 + 15
    v_root0_im3_t12[12] <= im3_times15_t11[11];
    v_root0_im3_t12[11:0] <= im3_times15_t11[10:0] + im3_times15_t11[11:1] + 12'd1;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V on index bits 0 to 1: adders before the multipliers.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_v_turn0 (
  input  wire               clk,
  input  wire signed [12:0] lambda_im3_t9,        // cycle 9, LSB 2^-7
  input  wire signed [11:0] v_split0_re2_t9,      // cycle 9, LSB 2^-6
  input  wire signed [11:0] v_split0_re3_t9,      // cycle 9, LSB 2^-6
  input  wire signed [11:0] v_split0_im3_t9,      // cycle 9, LSB 2^-6
  output reg  signed [12:0] v_turn0_re2_t10,      // cycle 10, LSB 2^-6
  output reg  signed [12:0] v_turn0_im2_neg_t10,  // cycle 10, LSB 2^-6
  output reg  signed [12:0] v_turn0_re3_t11,      // cycle 11, LSB 2^-6
  output reg  signed [12:0] v_turn0_im3_t10       // cycle 10, LSB 2^-6
);

  reg  signed [12:0] re3_biased_t10;  // LSB 2^-6

  // v_turn0_re2 = v_split0_re2 - v_split0_re3
  always @(posedge clk)
    v_turn0_re2_t10 <= v_split0_re2_t9 - v_split0_re3_t9;

  // v_turn0_im2 = -lambda_im3 - v_split0_im3
  always @(posedge clk)
    v_turn0_im2_neg_t10 <= (lambda_im3_t9 >>> 1) + v_split0_im3_t9;

  // v_turn0_re3 = v_split0_re2 + v_split0_re3
  always @(posedge clk) begin
    re3_biased_t10 <= v_split0_re2_t9 + v_split0_re3_t9;
    v_turn0_re3_t11 <= re3_biased_t10 + 13'sd45;  // rounds, and cancels the bias of truncation
  end

  // v_turn0_im3 = v_split0_im3 - lambda_im3
  always @(posedge clk)
    v_turn0_im3_t10 <= v_split0_im3_t9 - (lambda_im3_t9 >>> 1);

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V on index bits 0 to 1: adders before the multipliers.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_v_split0 (
  input  wire               clk,
  input  wire signed [12:0] vt_merge0_re0_t8,   // cycle 8, LSB 2^-5
  input  wire signed [12:0] lambda_re1_t8,      // cycle 8, LSB 2^-7
  input  wire signed [11:0] lambda_im1_t8,      // cycle 8, LSB 2^-7
  input  wire signed [12:0] lambda_im2_neg_t8,  // cycle 8, LSB 2^-7
  input  wire signed [11:0] lambda_re2_t8,      // cycle 8, LSB 2^-7
  input  wire signed [12:0] lambda_re3_t8,      // cycle 8, LSB 2^-7
  output reg  signed [13:0] v_split0_re0_t12,   // cycle 12, LSB 2^-7
  output reg  signed [12:0] v_split0_re1_t13,   // cycle 13, LSB 2^-7
  output reg  signed [12:0] v_split0_im1_t12,   // cycle 12, LSB 2^-7
  output reg  signed [11:0] v_split0_re2_t9,    // cycle 9, LSB 2^-6
  output reg  signed [11:0] v_split0_re3_t9,    // cycle 9, LSB 2^-6
  output reg  signed [11:0] v_split0_im3_t9     // cycle 9, LSB 2^-6
);

  reg  signed [13:0] re0_biased_t9, re0_biased_t10, re0_biased_t11;  // LSB 2^-7
  reg  signed [12:0] re1_t9, re1_t10, re1_t11, re1_t12;              // LSB 2^-7
  reg  signed [12:0] im1_t9, im1_t10, im1_t11;                       // LSB 2^-7

  // v_split0_re0 = 0.25 * vt_merge0_re0 + lambda_re3
  always @(posedge clk) begin
    re0_biased_t9 <= vt_merge0_re0_t8 + lambda_re3_t8;
    re0_biased_t10 <= re0_biased_t9;
    re0_biased_t11 <= re0_biased_t10;
    v_split0_re0_t12 <= re0_biased_t11 + 14'sd64;  // rounds, and cancels the bias of truncation
  end

  // v_split0_re1 = lambda_re1 - lambda_re2
  always @(posedge clk) begin
    re1_t9 <= lambda_re1_t8 - lambda_re2_t8;
    re1_t10 <= re1_t9;
    re1_t11 <= re1_t10;
    re1_t12 <= re1_t11;
    v_split0_re1_t13 <= re1_t12;
  end

  // v_split0_im1 = lambda_im1 - lambda_im2
  always @(posedge clk) begin
    im1_t9 <= lambda_im1_t8 + lambda_im2_neg_t8;
    im1_t10 <= im1_t9;
    im1_t11 <= im1_t10;
    v_split0_im1_t12 <= im1_t11;
  end

  // v_split0_re2 = 0.25 * vt_merge0_re0 - lambda_re3
  always @(posedge clk)
    v_split0_re2_t9 <= vt_merge0_re0_t8[12:1] - lambda_re3_t8[12:1];

  // v_split0_re3 = lambda_re1 + lambda_re2
  always @(posedge clk)
    v_split0_re3_t9 <= $signed(lambda_re1_t8[12:1]) + (lambda_re2_t8 >>> 1);

  // v_split0_im3 = lambda_im1 + lambda_im2
  always @(posedge clk)
    v_split0_im3_t9 <= (lambda_im1_t8 >>> 1) - $signed(lambda_im2_neg_t8[12:1]);

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
// The scale is 0.2500000.
// For values 0, 1 and on, k is 0, 3, 1, 2.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_lambda (
  input  wire               clk,
  input  wire signed [12:0] vt_merge0_re1_neg_t6,  // cycle 6, LSB 2^-5
  input  wire signed [12:0] vt_merge0_re2_neg_t5,  // cycle 5, LSB 2^-5
  input  wire signed [11:0] vt_merge0_re3_neg_t6,  // cycle 6, LSB 2^-4
  output reg  signed [12:0] lambda_re1_t8,         // cycle 8, LSB 2^-7
  output reg  signed [11:0] lambda_im1_t8,         // cycle 8, LSB 2^-7
  output reg  signed [12:0] lambda_im2_neg_t8,     // cycle 8, LSB 2^-7
  output reg  signed [11:0] lambda_re2_t8,         // cycle 8, LSB 2^-7
  output reg  signed [12:0] lambda_re3_t8,         // cycle 8, LSB 2^-7
  output reg  signed [12:0] lambda_im3_t9          // cycle 9, LSB 2^-7
);

  reg  signed [12:0] vt_merge0_re1_neg_t7;  // LSB 2^-5
  reg  signed [11:0] re1_times15_t7;        // LSB 2^0
  reg  signed [12:0] vt_merge0_re2_neg_t6;  // LSB 2^-5
  reg  signed [9:0]  re2_times5_neg_t6;     // LSB 2^1
  reg  signed [12:0] im2_neg_t7;            // LSB 2^-7
  reg  signed [8:0]  vt_merge0_re2_neg_t7;  // LSB 2^-1
  reg  signed [11:0] vt_merge0_re3_neg_t7;  // LSB 2^-4
  reg  signed [10:0] re3_times3_neg_t7;     // LSB 2^-1

  // lambda_re1 = -0.2353515625 * vt_merge0_re1    (ideal magnitude 0.2352201922)
  // lambda_im1 = 0.0859375 * vt_merge0_re1    (ideal magnitude 0.0846844801)
  always @(posedge clk) begin
    vt_merge0_re1_neg_t7 <= vt_merge0_re1_neg_t6;
    // 15 = 16 - 1
    re1_times15_t7 <=
        {{4{vt_merge0_re1_neg_t6[12]}}, vt_merge0_re1_neg_t6[12:5]} - vt_merge0_re1_neg_t6[12:1];
    lambda_re1_t8 <= vt_merge0_re1_neg_t7 + $signed(re1_times15_t7 >>> 3) + 13'sd1;  // 241 = 256 - 15
    // 11 = 15 - 4
    lambda_im1_t8 <= {{2{vt_merge0_re1_neg_t7[12]}}, vt_merge0_re1_neg_t7[12:3]} + re1_times15_t7 + 12'sd1;
  end

  // lambda_im2 = -0.23046875 * vt_merge0_re2    (ideal magnitude 0.2294386564)
  always @(posedge clk) begin
    vt_merge0_re2_neg_t6 <= vt_merge0_re2_neg_t5;
    // 5 = 4 + 1
    re2_times5_neg_t6[9] <= vt_merge0_re2_neg_t5[12];
    re2_times5_neg_t6[8:0] <=
        vt_merge0_re2_neg_t5[11:4] + {vt_merge0_re2_neg_t5[12], vt_merge0_re2_neg_t5[12:6]} + 9'd1;
    im2_neg_t7 <= {{3{re2_times5_neg_t6[9]}}, re2_times5_neg_t6} - vt_merge0_re2_neg_t6;  // 59 = 64 - 5
    lambda_im2_neg_t8 <= im2_neg_t7;
  end

  // lambda_re2 = 0.099609375 * vt_merge0_re2    (ideal magnitude 0.0992869727)
  always @(posedge clk) begin
    vt_merge0_re2_neg_t7 <= vt_merge0_re2_neg_t6[12:4];
    // -0.5 * lambda_im2 - 0.015625 * vt_merge0_re2
    lambda_re2_t8 <= im2_neg_t7[12:1] + {{3{vt_merge0_re2_neg_t7[8]}}, vt_merge0_re2_neg_t7} + 12'sd1;
  end

  // lambda_re3 = -0.171875 * vt_merge0_re3    (ideal magnitude 0.1711367765)
  always @(posedge clk) begin
    vt_merge0_re3_neg_t7 <= vt_merge0_re3_neg_t6;
    // 3 = 2 + 1
    re3_times3_neg_t7[10] <= vt_merge0_re3_neg_t6[11];
    re3_times3_neg_t7[9:0] <= vt_merge0_re3_neg_t6[10:2] + vt_merge0_re3_neg_t6[11:3] + 10'd1;
    // 11 = 8 + 3
    lambda_re3_t8[12] <= vt_merge0_re3_neg_t7[11];
    lambda_re3_t8[11:0] <= vt_merge0_re3_neg_t7[10:0] + {re3_times3_neg_t7};
  end

  // lambda_im3 = 1.0625 * lambda_re3    (ideal magnitude 0.1822421569)
  always @(posedge clk) begin
    // 17 = 16 + 1
    lambda_im3_t9 <= lambda_re3_t8[11:0] + {{3{lambda_re3_t8[12]}}, lambda_re3_t8[12:4]} + 13'd1;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V^T on index bits 0 to 1: adders after the multipliers.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_vt_merge0 (
  input  wire               clk,
  input  wire signed [6:0]  vt_split0_re0_t5,      // cycle 5, LSB 2^0
  input  wire signed [6:0]  vt_split0_re1_t4,      // cycle 4, LSB 2^0
  input  wire signed [12:0] vt_root0_re2_t5,       // cycle 5, LSB 2^-5
  input  wire signed [12:0] vt_root0_re3_neg_t4,   // cycle 4, LSB 2^-5
  output reg  signed [12:0] vt_merge0_re0_t8,      // cycle 8, LSB 2^-5
  output reg  signed [12:0] vt_merge0_re1_neg_t6,  // cycle 6, LSB 2^-5
  output reg  signed [12:0] vt_merge0_re2_neg_t5,  // cycle 5, LSB 2^-5
  output reg  signed [11:0] vt_merge0_re3_neg_t6   // cycle 6, LSB 2^-4
);

  reg  signed [12:0] re0_t6, re0_t7;  // LSB 2^-5
  reg  signed [12:0] re1_neg_t5;      // LSB 2^-5

  // vt_merge0_re0 = vt_split0_re0 + vt_root0_re2
  always @(posedge clk) begin
    re0_t6 <= vt_root0_re2_t5 + $signed({vt_split0_re0_t5, 5'd0});
    re0_t7 <= re0_t6;
    vt_merge0_re0_t8 <= re0_t7;
  end

  // vt_merge0_re1 = vt_split0_re1 + vt_root0_re3
  always @(posedge clk) begin
    re1_neg_t5 <= vt_root0_re3_neg_t4 - $signed({vt_split0_re1_t4, 5'd0});
    vt_merge0_re1_neg_t6 <= re1_neg_t5;
  end

  // vt_merge0_re2 = vt_root0_re3 - vt_split0_re1
  always @(posedge clk)
    vt_merge0_re2_neg_t5 <= vt_root0_re3_neg_t4 + $signed({vt_split0_re1_t4, 5'd0});

  // vt_merge0_re3 = vt_split0_re0 - vt_root0_re2
  always @(posedge clk)
    vt_merge0_re3_neg_t6 <= vt_root0_re2_t5[12:1] - {vt_split0_re0_t5[6], vt_split0_re0_t5, 4'd0};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V^T on index bits 0 to 1: every other value times sqrt(2).
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_vt_root0 (
  input  wire               clk,
  input  wire signed [7:0]  vt_turn0_re2_t2,      // cycle 2, LSB 2^0
  input  wire signed [7:0]  vt_turn0_re3_t2,      // cycle 2, LSB 2^0
  output reg  signed [12:0] vt_root0_re2_t5,      // cycle 5, LSB 2^-5
  output reg  signed [12:0] vt_root0_re3_neg_t4   // cycle 4, LSB 2^-5
);

  reg  signed [4:0] vt_turn0_re2_t3;               // LSB 2^3
  reg  signed [9:0] re2_times3_t3, re2_times3_t4;  // LSB 2^0
  reg  signed [8:0] re2_times11_neg_t4;            // LSB 2^3
  reg  signed [9:0] re3_times3_t3;                 // LSB 2^0

  // vt_root0_re2 = 0.70703125 * vt_turn0_re2    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    vt_turn0_re2_t3 <= vt_turn0_re2_t2[7:3];
    // 3 = 2 + 1
    re2_times3_t3[9] <= vt_turn0_re2_t2[7];
    re2_times3_t3[8:1] <= vt_turn0_re2_t2[7:1] + vt_turn0_re2_t2[6:0];
    re2_times3_t3[0] <= vt_turn0_re2_t2[0];
    re2_times3_t4 <= re2_times3_t3;
    re2_times11_neg_t4 <= {{4{vt_turn0_re2_t3[4]}}, vt_turn0_re2_t3} - re2_times3_t3[9:1];  // 11 = 4*3 - 1
    // 181 = 64*3 - 11
    vt_root0_re2_t5 <= {{4{re2_times11_neg_t4[8]}}, re2_times11_neg_t4} + {re2_times3_t4, 3'd0};
  end

  // vt_root0_re3 = 0.703125 * vt_turn0_re3    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 3 = 2 + 1
    re3_times3_t3[9] <= vt_turn0_re3_t2[7];
    re3_times3_t3[8:1] <= vt_turn0_re3_t2[7:1] + vt_turn0_re3_t2[6:0];
    re3_times3_t3[0] <= vt_turn0_re3_t2[0];
    // 45 = 16*3 - 3
    vt_root0_re3_neg_t4 <= {{4{re3_times3_t3[9]}}, re3_times3_t3[9:1]} - {re3_times3_t3, 3'd0};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V^T on index bits 0 to 1: adders before the multipliers.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_vt_turn0 (
  input  wire              clk,
  input  wire signed [6:0] vt_split0_re2_t1,  // cycle 1, LSB 2^0
  input  wire signed [6:0] vt_split0_re3_t1,  // cycle 1, LSB 2^0
  output reg  signed [7:0] vt_turn0_re2_t2,   // cycle 2, LSB 2^0
  output reg  signed [7:0] vt_turn0_re3_t2    // cycle 2, LSB 2^0
);

  // vt_turn0_re2 = vt_split0_re2 + vt_split0_re3
  always @(posedge clk)
    vt_turn0_re2_t2 <= vt_split0_re2_t1 + vt_split0_re3_t1;

  // vt_turn0_re3 = vt_split0_re3 - vt_split0_re2
  always @(posedge clk)
    vt_turn0_re3_t2 <= vt_split0_re3_t1 - vt_split0_re2_t1;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V^T on index bits 0 to 1: adders before the multipliers.
// Part of fast, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module fast_vt_split0 (
  input  wire              clk,
  input  wire signed [5:0] in_re_0,           // cycle 0, LSB 2^0
  input  wire signed [5:0] in_re_1,           // cycle 0, LSB 2^0
  input  wire signed [5:0] in_re_2,           // cycle 0, LSB 2^0
  input  wire signed [5:0] in_re_3,           // cycle 0, LSB 2^0
  output reg  signed [6:0] vt_split0_re0_t5,  // cycle 5, LSB 2^0
  output reg  signed [6:0] vt_split0_re1_t4,  // cycle 4, LSB 2^0
  output reg  signed [6:0] vt_split0_re2_t1,  // cycle 1, LSB 2^0
  output reg  signed [6:0] vt_split0_re3_t1   // cycle 1, LSB 2^0
);

  reg  signed [6:0] re0_t1, re0_t2, re0_t3, re0_t4;  // LSB 2^0
  reg  signed [6:0] re1_t1, re1_t2, re1_t3;          // LSB 2^0

  // vt_split0_re0 = in_re_0 + in_re_3
  always @(posedge clk) begin
    re0_t1 <= in_re_0 + in_re_3;
    re0_t2 <= re0_t1;
    re0_t3 <= re0_t2;
    re0_t4 <= re0_t3;
    vt_split0_re0_t5 <= re0_t4;
  end

  // vt_split0_re1 = in_re_1 - in_re_2
  always @(posedge clk) begin
    re1_t1 <= in_re_1 - in_re_2;
    re1_t2 <= re1_t1;
    re1_t3 <= re1_t2;
    vt_split0_re1_t4 <= re1_t3;
  end

  // vt_split0_re2 = in_re_0 - in_re_3
  always @(posedge clk)
    vt_split0_re2_t1 <= in_re_0 - in_re_3;

  // vt_split0_re3 = in_re_1 + in_re_2
  always @(posedge clk)
    vt_split0_re3_t1 <= in_re_1 + in_re_2;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
