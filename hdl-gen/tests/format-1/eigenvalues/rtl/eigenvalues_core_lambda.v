// Lambda: each value times its eigenvalue g[k], and a common scale.
// The scale is 0.2500000.
// For values 0, 1 and on, k is 0, 3, 1, 2.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of eigenvalues_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core_lambda (
  input  wire               clk,
  input  wire signed [11:0] vt_merge0_re2_neg_t5,  // cycle 5, LSB 2^-4
  output reg  signed [12:0] lambda_im2_t9,         // cycle 9, LSB 2^-7
  output reg  signed [12:0] lambda_re2_neg_t8      // cycle 8, LSB 2^-7
);

  reg  signed [12:0] re2_times3_neg_t6;                           // LSB 2^-3
  reg  signed [12:0] im2_t7, im2_t8;                              // LSB 2^-7
  reg  signed [11:0] vt_merge0_re2_neg_t6, vt_merge0_re2_neg_t7;  // LSB 2^-4

  // lambda_im2 = -0.19921875 * vt_merge0_re2    (ideal magnitude 0.2)
  always @(posedge clk) begin
    // 3 = 2 + 1
    re2_times3_neg_t6[12] <= vt_merge0_re2_neg_t5[11];
    re2_times3_neg_t6[11:0] <= vt_merge0_re2_neg_t5[10:0] + vt_merge0_re2_neg_t5[11:1];
    // 51 = 16*3 + 3
    im2_t7 <= re2_times3_neg_t6[11:0] + {{3{re2_times3_neg_t6[12]}}, re2_times3_neg_t6[12:4]};
    im2_t8 <= im2_t7;
    lambda_im2_t9 <= im2_t8;
  end

  // lambda_re2 = 0.1499023438 * vt_merge0_re2    (ideal magnitude 0.15)
  always @(posedge clk) begin
    vt_merge0_re2_neg_t6 <= vt_merge0_re2_neg_t5;
    vt_merge0_re2_neg_t7 <= vt_merge0_re2_neg_t6;
    lambda_re2_neg_t8 <= vt_merge0_re2_neg_t7 + (im2_t7 >>> 3);  // 0.125 * vt_merge0_re2 - 0.125 * lambda_im2
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
