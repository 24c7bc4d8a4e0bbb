// The matrix A_16x8 of V. It is only wiring. A name's _b1 marks the terms that b^1 will multiply, and so on.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of dfrht_n8_w16, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module dfrht_n8_w16_v_a1 (
  input  wire signed [21:0] lambda_re0_t12,        // cycle 12, LSB 2^-5
  input  wire signed [21:0] lambda_im1_t12,        // cycle 12, LSB 2^-5
  input  wire signed [21:0] lambda_im2_t12,        // cycle 12, LSB 2^-5
  input  wire signed [21:0] lambda_re3_t12_n,      // cycle 12, LSB 2^-5
  input  wire signed [21:0] lambda_im4_neg_t12_n,  // cycle 12, LSB 2^-5
  input  wire signed [21:0] lambda_re5_neg_t12,    // cycle 12, LSB 2^-5
  input  wire signed [21:0] lambda_re6_neg_t12,    // cycle 12, LSB 2^-5
  input  wire signed [21:0] lambda_im7_neg_t12,    // cycle 12, LSB 2^-5
  output wire signed [21:0] v_a1_re0_b0,           // cycle 12, LSB 2^-5
  output wire signed [21:0] v_a1_im1_b0,           // cycle 12, LSB 2^-5
  output wire signed [21:0] v_a1_im2_b0,           // cycle 12, LSB 2^-5
  output wire signed [21:0] v_a1_re3_b0_n,         // cycle 12, LSB 2^-5
  output wire signed [21:0] v_a1_im4_b0_neg_n,     // cycle 12, LSB 2^-5
  output wire signed [21:0] v_a1_re5_b0_neg,       // cycle 12, LSB 2^-5
  output wire signed [21:0] v_a1_re6_b0_neg,       // cycle 12, LSB 2^-5
  output wire signed [21:0] v_a1_im7_b0_neg        // cycle 12, LSB 2^-5
);

  // v_a1_re0_b0 = lambda_re0
  assign v_a1_re0_b0 = lambda_re0_t12;

  // v_a1_im1_b0 = lambda_im1
  assign v_a1_im1_b0 = lambda_im1_t12;

  // v_a1_im2_b0 = lambda_im2
  assign v_a1_im2_b0 = lambda_im2_t12;

  // v_a1_re3_b0 = lambda_re3
  assign v_a1_re3_b0_n = lambda_re3_t12_n;

  // v_a1_im4_b0 = lambda_im4
  assign v_a1_im4_b0_neg_n = lambda_im4_neg_t12_n;

  // v_a1_re5_b0 = lambda_re5
  assign v_a1_re5_b0_neg = lambda_re5_neg_t12;

  // v_a1_re6_b0 = lambda_re6
  assign v_a1_re6_b0_neg = lambda_re6_neg_t12;

  // v_a1_im7_b0 = lambda_im7
  assign v_a1_im7_b0_neg = lambda_im7_neg_t12;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
