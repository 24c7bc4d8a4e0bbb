// V on index bits 0 to 1: adders before the multipliers.
// Part of eigenvalues_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core_v_split0 (
  input  wire signed [12:0] vt_merge0_re0_neg_t8,  // cycle 8, LSB 2^-5
  input  wire signed [11:0] vt_merge0_re3_t9,      // cycle 9, LSB 2^-4
  input  wire signed [12:0] lambda_im2_t9,         // cycle 9, LSB 2^-7
  input  wire signed [12:0] lambda_re2_neg_t8,     // cycle 8, LSB 2^-7
  output wire signed [12:0] v_split0_re0_neg,      // cycle 8, LSB 2^-7
  output wire signed [11:0] v_split0_im0,          // cycle 9, LSB 2^-7
  output wire signed [12:0] v_split0_re1,          // cycle 8, LSB 2^-7
  output wire signed [12:0] v_split0_im1_neg       // cycle 9, LSB 2^-7
);

  // v_split0_re0 = 0.25 * vt_merge0_re0
  assign v_split0_re0_neg = vt_merge0_re0_neg_t8;

  // v_split0_im0 = 0.125 * vt_merge0_re3
  assign v_split0_im0 = vt_merge0_re3_t9;

  // v_split0_re1 = -lambda_re2
  assign v_split0_re1 = lambda_re2_neg_t8;

  // v_split0_im1 = -lambda_im2
  assign v_split0_im1_neg = lambda_im2_t9;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
