// The matrix A_24x16 of V.
// The terms of b^j and b^(2 - j) differ only in order and sign, so one set of adders serves both.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of dfrht_n8_w16, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module dfrht_n8_w16_v_a2 (
  input  wire               clk,
  input  wire signed [21:0] v_a1_re0_b0,          // cycle 12, LSB 2^-5
  input  wire signed [21:0] v_a1_im1_b0,          // cycle 12, LSB 2^-5
  input  wire signed [21:0] v_a1_im2_b0,          // cycle 12, LSB 2^-5
  input  wire signed [21:0] v_a1_re3_b0_n,        // cycle 12, LSB 2^-5
  input  wire signed [21:0] v_a1_im4_b0_neg_n,    // cycle 12, LSB 2^-5
  input  wire signed [21:0] v_a1_re5_b0_neg,      // cycle 12, LSB 2^-5
  input  wire signed [21:0] v_a1_re6_b0_neg,      // cycle 12, LSB 2^-5
  input  wire signed [21:0] v_a1_im7_b0_neg,      // cycle 12, LSB 2^-5
  output reg  signed [21:0] v_a2_im0_b1_neg_t13,  // cycle 13, LSB 2^-4
  output reg  signed [21:0] v_a2_re1_b1_t13,      // cycle 13, LSB 2^-4
  output reg  signed [21:0] v_a2_re4_b1_t13,      // cycle 13, LSB 2^-4
  output reg  signed [21:0] v_a2_im5_b1_t13       // cycle 13, LSB 2^-4
);

  // v_a2_im0_b1 = -v_a1_im1_b0 - v_a1_im2_b0
  always @(posedge clk)
    v_a2_im0_b1_neg_t13 <= (v_a1_im1_b0 >>> 1) + (v_a1_im2_b0 >>> 1);

  // v_a2_re1_b1 = v_a1_re0_b0 - v_a1_re3_b0
  always @(posedge clk)
    v_a2_re1_b1_t13 <= (v_a1_re0_b0 >>> 1) + (v_a1_re3_b0_n >>> 1) + 22'sd1;

  // v_a2_re4_b1 = -v_a1_re5_b0 - v_a1_re6_b0
  always @(posedge clk)
    v_a2_re4_b1_t13 <= (v_a1_re5_b0_neg >>> 1) + (v_a1_re6_b0_neg >>> 1) + 22'sd1;

  // v_a2_im5_b1 = v_a1_im4_b0 - v_a1_im7_b0
  always @(posedge clk)
    v_a2_im5_b1_t13 <= (v_a1_im7_b0_neg >>> 1) + (v_a1_im4_b0_neg_n >>> 1) + 22'sd1;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
