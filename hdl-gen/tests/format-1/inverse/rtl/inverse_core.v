// The 2-point discrete fractional Hadamard transform, y = Re(H^a x) / 2^2. Written by
//   hdl-gen --n 2 --bits 9 --order 0.375 --input complex --output real --shift 2 --out-bits 6 --max-error 2 --name inverse_core
// There are no conditions on the use of this core.
//
// Order     a = 0.375
// Numbers   two's complement: 9-bit complex in, 6-bit real out; results saturate, with out_overflow high
// Error     within 1.1213 output LSB of the clipped result in each result, for every input
// Ordering  natural, in and out; a frame a beat, sample 0 in the lowest bits
// Latency   11 cycles; a frame every cycle at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight
// Method    Cariow and Majorkowska-Mech (arXiv:1507.05387): H^a = V Lambda V^T, with
//           V^T = C-bar B A...A in the modules vt_*, and V = C B A...A in v_*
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

module inverse_core (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [17:0] in_re,
  input  wire [17:0] in_im,
  output wire        out_valid,
  output wire        out_last,
  output wire [11:0] out_re,
  output wire        out_overflow
);

  wire signed [8:0] in_re_0 = in_re[8:0];   // LSB 2^-2
  wire signed [8:0] in_re_1 = in_re[17:9];  // LSB 2^-2
  wire signed [8:0] in_im_0 = in_im[8:0];   // LSB 2^-2
  wire signed [8:0] in_im_1 = in_im[17:9];  // LSB 2^-2

  // From u_vt_a1
  wire signed [8:0] vt_a1_re0_b0;  // LSB 2^-2
  wire signed [8:0] vt_a1_im0_b0;  // LSB 2^-2
  wire signed [8:0] vt_a1_re1_b0;  // LSB 2^-2
  wire signed [8:0] vt_a1_im1_b0;  // LSB 2^-2

  // From u_vt_b1
  wire signed [9:0] vt_b1_re0_b1_t2_n;    // LSB 2^-4
  wire signed [7:0] vt_b1_re1_b1_t2_n;    // LSB 2^-2
  wire signed [9:0] vt_b1_im1_b1_neg_t2;  // LSB 2^-4

  // From u_vt_cbar
  wire signed [11:0] vt_cbar_re0_neg_t3_n;  // LSB 2^-4
  wire signed [9:0]  vt_cbar_re1_t3;        // LSB 2^-2
  wire signed [11:0] vt_cbar_im1_t3;        // LSB 2^-4

  // From u_lambda
  wire signed [11:0] lambda_re0_t6_n;  // LSB 2^-4
  wire signed [11:0] lambda_re1_t6;    // LSB 2^-4

  // From u_v_a1
  wire signed [11:0] v_a1_re0_b0_n;  // LSB 2^-4
  wire signed [11:0] v_a1_re1_b0;    // LSB 2^-4

  // From u_v_b1
  wire signed [10:0] v_b1_re0_b1_neg_t9;  // LSB 2^-4
  wire signed [10:0] v_b1_re1_b1_t9;      // LSB 2^-4

  // From u_v_c
  wire signed [7:0] v_c_re0_t10;  // LSB 2^0
  wire signed [7:0] v_c_re1_t10;  // LSB 2^0

  // From u_saturate
  wire signed [5:0] saturate_re0_saturated_t11;  // LSB 2^0
  wire signed [5:0] saturate_re1_saturated_t11;  // LSB 2^0
  wire              saturate_overflow_t11;

  reg         [11:1] in_valid_delay;                                        // bit k is k cycles late
  reg  signed [8:0]  vt_a1_re0_b0_t1, vt_a1_re0_b0_t2;                      // LSB 2^-2
  reg  signed [8:0]  vt_a1_re1_b0_t1, vt_a1_re1_b0_t2;                      // LSB 2^-2
  reg  signed [11:0] v_a1_re0_b0_t7_n, v_a1_re0_b0_t8_n, v_a1_re0_b0_t9_n;  // LSB 2^-4
  reg  signed [11:0] v_a1_re1_b0_t7, v_a1_re1_b0_t8, v_a1_re1_b0_t9;        // LSB 2^-4

  always @(posedge clk) begin
    if (rst) in_valid_delay <= 11'd0;
    else in_valid_delay <= {in_valid_delay[10:1], in_valid};
  end

  // The matrix A_4x2 of V^T.
  // It is only wiring.
  // A name's _b1 marks the terms that b^1 will multiply, and so on.
  inverse_core_vt_a1 u_vt_a1 (
    .clk          (clk),
    .in_re_0      (in_re_0),
    .in_re_1      (in_re_1),
    .in_im_0      (in_im_0),
    .in_im_1      (in_im_1),
    .vt_a1_re0_b0 (vt_a1_re0_b0),
    .vt_a1_im0_b0 (vt_a1_im0_b0),
    .vt_a1_re1_b0 (vt_a1_re1_b0),
    .vt_a1_im1_b0 (vt_a1_im1_b0)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    vt_a1_re0_b0_t1 <= vt_a1_re0_b0;
    vt_a1_re0_b0_t2 <= vt_a1_re0_b0_t1;
    vt_a1_re1_b0_t1 <= vt_a1_re1_b0;
    vt_a1_re1_b0_t2 <= vt_a1_re1_b0_t1;
  end

  // B of V^T: the multipliers by b^1, with b = sqrt(2) - 1.
  inverse_core_vt_b1 u_vt_b1 (
    .clk                 (clk),
    .vt_a1_re0_b0        (vt_a1_re0_b0),
    .vt_a1_im0_b0        (vt_a1_im0_b0),
    .vt_a1_re1_b0        (vt_a1_re1_b0),
    .vt_b1_re0_b1_t2_n   (vt_b1_re0_b1_t2_n),
    .vt_b1_re1_b1_t2_n   (vt_b1_re1_b1_t2_n),
    .vt_b1_im1_b1_neg_t2 (vt_b1_im1_b1_neg_t2)
  );

  // C-bar of V^T: each sample's terms summed as _b0 - _b1 + _b2 - and so on.
  inverse_core_vt_cbar u_vt_cbar (
    .clk                  (clk),
    .vt_a1_re0_b0_t2      (vt_a1_re0_b0_t2),
    .vt_a1_re1_b0_t2      (vt_a1_re1_b0_t2),
    .vt_a1_im1_b0         (vt_a1_im1_b0),
    .vt_b1_re0_b1_t2_n    (vt_b1_re0_b1_t2_n),
    .vt_b1_re1_b1_t2_n    (vt_b1_re1_b1_t2_n),
    .vt_b1_im1_b1_neg_t2  (vt_b1_im1_b1_neg_t2),
    .vt_cbar_re0_neg_t3_n (vt_cbar_re0_neg_t3_n),
    .vt_cbar_re1_t3       (vt_cbar_re1_t3),
    .vt_cbar_im1_t3       (vt_cbar_im1_t3)
  );

  // Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
  // The scale is 0.8535534.
  // For values 0, 1 and on, k is 0, 1.
  inverse_core_lambda u_lambda (
    .clk                  (clk),
    .vt_cbar_re0_neg_t3_n (vt_cbar_re0_neg_t3_n),
    .vt_cbar_re1_t3       (vt_cbar_re1_t3),
    .vt_cbar_im1_t3       (vt_cbar_im1_t3),
    .lambda_re0_t6_n      (lambda_re0_t6_n),
    .lambda_re1_t6        (lambda_re1_t6)
  );

  // The matrix A_4x2 of V. It is only wiring. A name's _b1 marks the terms that b^1 will multiply, and so on.
  inverse_core_v_a1 u_v_a1 (
    .lambda_re0_t6_n (lambda_re0_t6_n),
    .lambda_re1_t6   (lambda_re1_t6),
    .v_a1_re0_b0_n   (v_a1_re0_b0_n),
    .v_a1_re1_b0     (v_a1_re1_b0)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    v_a1_re0_b0_t7_n <= v_a1_re0_b0_n;
    v_a1_re0_b0_t8_n <= v_a1_re0_b0_t7_n;
    v_a1_re0_b0_t9_n <= v_a1_re0_b0_t8_n;
    v_a1_re1_b0_t7 <= v_a1_re1_b0;
    v_a1_re1_b0_t8 <= v_a1_re1_b0_t7;
    v_a1_re1_b0_t9 <= v_a1_re1_b0_t8;
  end

  // B of V: the multipliers by b^1, with b = sqrt(2) - 1.
  inverse_core_v_b1 u_v_b1 (
    .clk                (clk),
    .v_a1_re0_b0_n      (v_a1_re0_b0_n),
    .v_a1_re1_b0        (v_a1_re1_b0),
    .v_b1_re0_b1_neg_t9 (v_b1_re0_b1_neg_t9),
    .v_b1_re1_b1_t9     (v_b1_re1_b1_t9)
  );

  // C of V: each sample's terms summed as _b0 + _b1 + _b2 + and so on.
  inverse_core_v_c u_v_c (
    .clk                (clk),
    .v_a1_re0_b0_t9_n   (v_a1_re0_b0_t9_n),
    .v_a1_re1_b0_t9     (v_a1_re1_b0_t9),
    .v_b1_re0_b1_neg_t9 (v_b1_re0_b1_neg_t9),
    .v_b1_re1_b1_t9     (v_b1_re1_b1_t9),
    .v_c_re0_t10        (v_c_re0_t10),
    .v_c_re1_t10        (v_c_re1_t10)
  );

  // Clips each result to the output word, and flags the beats where it did.
  inverse_core_saturate u_saturate (
    .clk                        (clk),
    .rst                        (rst),
    .in_valid_t10               (in_valid_delay[10]),
    .v_c_re0_t10                (v_c_re0_t10),
    .v_c_re1_t10                (v_c_re1_t10),
    .saturate_re0_saturated_t11 (saturate_re0_saturated_t11),
    .saturate_re1_saturated_t11 (saturate_re1_saturated_t11),
    .saturate_overflow_t11      (saturate_overflow_t11)
  );

  assign out_valid = in_valid_delay[11];
  assign out_last = in_valid_delay[11];
  assign out_re[5:0] = saturate_re0_saturated_t11;
  assign out_re[11:6] = saturate_re1_saturated_t11;
  assign out_overflow = saturate_overflow_t11;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
