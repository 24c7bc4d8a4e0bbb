// The 2 x 2 discrete fractional Hadamard transform, Y = Re(H^b X H^a). Written by
//   hdl-gen --n 2 --bits 4 --rows 2 --order 0.375 --column-order 0.81 --input complex --output real --max-error 2 --architecture parallel --algorithm fast --name rows_core
// There are no conditions on the use of this core.
//
// Order     a = 0.375
// Columns   b = 0.81
// Numbers   two's complement: 4-bit complex in, 6-bit real out; no overflow
// Error     within 1.1270 output LSB in each result, for every input
// Ordering  2 rows of 2, row by row, in and out; a frame a beat, sample 0 in the lowest bits
// Latency   14 cycles; a frame every cycle at full load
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

module rows_core (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [15:0] in_re,
  input  wire [15:0] in_im,
  output wire        out_valid,
  output wire        out_last,
  output wire [23:0] out_re
);

  wire signed [3:0] in_re_0 = in_re[3:0];    // LSB 2^0
  wire signed [3:0] in_re_1 = in_re[7:4];    // LSB 2^0
  wire signed [3:0] in_re_2 = in_re[11:8];   // LSB 2^0
  wire signed [3:0] in_re_3 = in_re[15:12];  // LSB 2^0
  wire signed [3:0] in_im_0 = in_im[3:0];    // LSB 2^0
  wire signed [3:0] in_im_1 = in_im[7:4];    // LSB 2^0
  wire signed [3:0] in_im_2 = in_im[11:8];   // LSB 2^0
  wire signed [3:0] in_im_3 = in_im[15:12];  // LSB 2^0

  // From u_vt_split0
  wire signed [4:0] vt_split0_re2_neg_t1;    // LSB 2^0
  wire signed [5:0] vt_split0_re0_t4;        // LSB 2^0
  wire signed [4:0] vt_split0_im2_neg_t1_n;  // LSB 2^0
  wire signed [5:0] vt_split0_im0_t4_n;      // LSB 2^0
  wire signed [4:0] vt_split0_re3_t1_n;      // LSB 2^0
  wire signed [5:0] vt_split0_re1_neg_t4;    // LSB 2^0
  wire signed [4:0] vt_split0_im3_t1_n;      // LSB 2^0
  wire signed [5:0] vt_split0_im1_neg_t4_n;  // LSB 2^0

  // From u_vt_turn0
  wire signed [5:0] vt_turn0_re2_t2_n;  // LSB 2^0
  wire signed [5:0] vt_turn0_im3_t2_n;  // LSB 2^0
  wire signed [6:0] vt_turn0_im2_t3;    // LSB 2^0
  wire signed [6:0] vt_turn0_re3_t3;    // LSB 2^0

  // From u_vt_root0
  wire signed [10:0] vt_root0_re2_neg_t4_n;  // LSB 2^-5
  wire signed [7:0]  vt_root0_im2_t4;        // LSB 2^-2
  wire signed [7:0]  vt_root0_re3_t4;        // LSB 2^-2
  wire signed [10:0] vt_root0_im3_neg_t4;    // LSB 2^-5

  // From u_vt_merge0
  wire signed [10:0] vt_merge0_re3_t5_n;      // LSB 2^-5
  wire signed [10:0] vt_merge0_re0_neg_t8_n;  // LSB 2^-5
  wire signed [7:0]  vt_merge0_re2_t5;        // LSB 2^-2
  wire signed [7:0]  vt_merge0_re1_t6;        // LSB 2^-2
  wire signed [10:0] vt_merge0_im1_neg_t6;    // LSB 2^-5
  wire signed [8:0]  vt_merge0_im2_neg_t6;    // LSB 2^-3
  wire signed [7:0]  vt_merge0_im3_neg_t7;    // LSB 2^-2

  // From u_lambda
  wire signed [11:0] lambda_re1_t8_n;    // LSB 2^-7
  wire signed [10:0] lambda_re2_t8_n;    // LSB 2^-6
  wire signed [10:0] lambda_re3_neg_t8;  // LSB 2^-6

  // From u_v_split0
  wire signed [10:0] v_split0_re2_neg_t9;  // LSB 2^-6
  wire signed [10:0] v_split0_re0_t12;     // LSB 2^-6
  wire signed [10:0] v_split0_re3_t9_n;    // LSB 2^-6
  wire signed [10:0] v_split0_re1_t13;     // LSB 2^-6

  // From u_v_turn0
  wire signed [10:0] v_turn0_re2_neg_t10;  // LSB 2^-5
  wire signed [10:0] v_turn0_re3_t10;      // LSB 2^-5

  // From u_v_root0
  wire signed [10:0] v_root0_re2_t12_n;  // LSB 2^-6
  wire signed [10:0] v_root0_re3_t13;    // LSB 2^-6

  // From u_v_merge0
  wire signed [5:0] v_merge0_re0_t14;  // LSB 2^0
  wire signed [5:0] v_merge0_re1_t14;  // LSB 2^0
  wire signed [5:0] v_merge0_re2_t14;  // LSB 2^0
  wire signed [5:0] v_merge0_re3_t14;  // LSB 2^0

  reg  [14:1] in_valid_delay;  // bit k is k cycles late

  always @(posedge clk) begin
    if (rst) in_valid_delay <= 14'd0;
    else in_valid_delay <= {in_valid_delay[13:1], in_valid};
  end

  // V^T on index bits 0 to 1: adders before the multipliers.
  rows_core_vt_split0 u_vt_split0 (
    .clk                    (clk),
    .in_re_0                (in_re_0),
    .in_re_1                (in_re_1),
    .in_re_2                (in_re_2),
    .in_re_3                (in_re_3),
    .in_im_0                (in_im_0),
    .in_im_1                (in_im_1),
    .in_im_2                (in_im_2),
    .in_im_3                (in_im_3),
    .vt_split0_re2_neg_t1   (vt_split0_re2_neg_t1),
    .vt_split0_re0_t4       (vt_split0_re0_t4),
    .vt_split0_im2_neg_t1_n (vt_split0_im2_neg_t1_n),
    .vt_split0_im0_t4_n     (vt_split0_im0_t4_n),
    .vt_split0_re3_t1_n     (vt_split0_re3_t1_n),
    .vt_split0_re1_neg_t4   (vt_split0_re1_neg_t4),
    .vt_split0_im3_t1_n     (vt_split0_im3_t1_n),
    .vt_split0_im1_neg_t4_n (vt_split0_im1_neg_t4_n)
  );

  // V^T on index bits 0 to 1: adders before the multipliers.
  rows_core_vt_turn0 u_vt_turn0 (
    .clk                    (clk),
    .vt_split0_re2_neg_t1   (vt_split0_re2_neg_t1),
    .vt_split0_im2_neg_t1_n (vt_split0_im2_neg_t1_n),
    .vt_split0_re3_t1_n     (vt_split0_re3_t1_n),
    .vt_split0_im3_t1_n     (vt_split0_im3_t1_n),
    .vt_turn0_re2_t2_n      (vt_turn0_re2_t2_n),
    .vt_turn0_im3_t2_n      (vt_turn0_im3_t2_n),
    .vt_turn0_im2_t3        (vt_turn0_im2_t3),
    .vt_turn0_re3_t3        (vt_turn0_re3_t3)
  );

  // V^T on index bits 0 to 1: every other value times sqrt(2).
  rows_core_vt_root0 u_vt_root0 (
    .clk                   (clk),
    .vt_turn0_re2_t2_n     (vt_turn0_re2_t2_n),
    .vt_turn0_im3_t2_n     (vt_turn0_im3_t2_n),
    .vt_turn0_im2_t3       (vt_turn0_im2_t3),
    .vt_turn0_re3_t3       (vt_turn0_re3_t3),
    .vt_root0_re2_neg_t4_n (vt_root0_re2_neg_t4_n),
    .vt_root0_im2_t4       (vt_root0_im2_t4),
    .vt_root0_re3_t4       (vt_root0_re3_t4),
    .vt_root0_im3_neg_t4   (vt_root0_im3_neg_t4)
  );

  // V^T on index bits 0 to 1: adders after the multipliers.
  rows_core_vt_merge0 u_vt_merge0 (
    .clk                    (clk),
    .vt_split0_re0_t4       (vt_split0_re0_t4),
    .vt_split0_im0_t4_n     (vt_split0_im0_t4_n),
    .vt_split0_re1_neg_t4   (vt_split0_re1_neg_t4),
    .vt_split0_im1_neg_t4_n (vt_split0_im1_neg_t4_n),
    .vt_root0_re2_neg_t4_n  (vt_root0_re2_neg_t4_n),
    .vt_root0_im2_t4        (vt_root0_im2_t4),
    .vt_root0_re3_t4        (vt_root0_re3_t4),
    .vt_root0_im3_neg_t4    (vt_root0_im3_neg_t4),
    .vt_merge0_re3_t5_n     (vt_merge0_re3_t5_n),
    .vt_merge0_re0_neg_t8_n (vt_merge0_re0_neg_t8_n),
    .vt_merge0_re2_t5       (vt_merge0_re2_t5),
    .vt_merge0_re1_t6       (vt_merge0_re1_t6),
    .vt_merge0_im1_neg_t6   (vt_merge0_im1_neg_t6),
    .vt_merge0_im2_neg_t6   (vt_merge0_im2_neg_t6),
    .vt_merge0_im3_neg_t7   (vt_merge0_im3_neg_t7)
  );

  // Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale. The scale is 0.2500000.
  rows_core_lambda u_lambda (
    .clk                  (clk),
    .vt_merge0_re3_t5_n   (vt_merge0_re3_t5_n),
    .vt_merge0_re2_t5     (vt_merge0_re2_t5),
    .vt_merge0_re1_t6     (vt_merge0_re1_t6),
    .vt_merge0_im1_neg_t6 (vt_merge0_im1_neg_t6),
    .vt_merge0_im2_neg_t6 (vt_merge0_im2_neg_t6),
    .vt_merge0_im3_neg_t7 (vt_merge0_im3_neg_t7),
    .lambda_re1_t8_n      (lambda_re1_t8_n),
    .lambda_re2_t8_n      (lambda_re2_t8_n),
    .lambda_re3_neg_t8    (lambda_re3_neg_t8)
  );

  // V on index bits 0 to 1: adders before the multipliers.
  rows_core_v_split0 u_v_split0 (
    .clk                    (clk),
    .vt_merge0_re0_neg_t8_n (vt_merge0_re0_neg_t8_n),
    .lambda_re1_t8_n        (lambda_re1_t8_n),
    .lambda_re2_t8_n        (lambda_re2_t8_n),
    .lambda_re3_neg_t8      (lambda_re3_neg_t8),
    .v_split0_re2_neg_t9    (v_split0_re2_neg_t9),
    .v_split0_re0_t12       (v_split0_re0_t12),
    .v_split0_re3_t9_n      (v_split0_re3_t9_n),
    .v_split0_re1_t13       (v_split0_re1_t13)
  );

  // V on index bits 0 to 1: adders before the multipliers.
  rows_core_v_turn0 u_v_turn0 (
    .clk                 (clk),
    .v_split0_re2_neg_t9 (v_split0_re2_neg_t9),
    .v_split0_re3_t9_n   (v_split0_re3_t9_n),
    .v_turn0_re2_neg_t10 (v_turn0_re2_neg_t10),
    .v_turn0_re3_t10     (v_turn0_re3_t10)
  );

  // V on index bits 0 to 1: every other value times sqrt(2).
  rows_core_v_root0 u_v_root0 (
    .clk                 (clk),
    .v_turn0_re2_neg_t10 (v_turn0_re2_neg_t10),
    .v_turn0_re3_t10     (v_turn0_re3_t10),
    .v_root0_re2_t12_n   (v_root0_re2_t12_n),
    .v_root0_re3_t13     (v_root0_re3_t13)
  );

  // V on index bits 0 to 1: adders after the multipliers.
  rows_core_v_merge0 u_v_merge0 (
    .clk               (clk),
    .v_split0_re0_t12  (v_split0_re0_t12),
    .v_split0_re1_t13  (v_split0_re1_t13),
    .v_root0_re2_t12_n (v_root0_re2_t12_n),
    .v_root0_re3_t13   (v_root0_re3_t13),
    .v_merge0_re0_t14  (v_merge0_re0_t14),
    .v_merge0_re1_t14  (v_merge0_re1_t14),
    .v_merge0_re2_t14  (v_merge0_re2_t14),
    .v_merge0_re3_t14  (v_merge0_re3_t14)
  );

  assign out_valid = in_valid_delay[14];
  assign out_last = in_valid_delay[14];
  assign out_re[5:0] = v_merge0_re0_t14;
  assign out_re[11:6] = v_merge0_re1_t14;
  assign out_re[17:12] = v_merge0_re2_t14;
  assign out_re[23:18] = v_merge0_re3_t14;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
