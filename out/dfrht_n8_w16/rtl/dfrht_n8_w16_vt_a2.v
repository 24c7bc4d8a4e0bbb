// The matrix A_24x16 of V^T.
// The terms of b^j and b^(2 - j) differ only in order and sign, so one set of adders serves both.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of dfrht_n8_w16, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module dfrht_n8_w16_vt_a2 (
  input  wire               clk,
  input  wire signed [15:0] vt_a1_re0_b0_n,       // cycle 0, LSB 2^0
  input  wire signed [15:0] vt_a1_re1_b0,         // cycle 0, LSB 2^0
  input  wire signed [15:0] vt_a1_re2_b0,         // cycle 0, LSB 2^0
  input  wire signed [15:0] vt_a1_re3_b0,         // cycle 0, LSB 2^0
  input  wire signed [15:0] vt_a1_re4_b0,         // cycle 0, LSB 2^0
  input  wire signed [15:0] vt_a1_re5_b0,         // cycle 0, LSB 2^0
  input  wire signed [15:0] vt_a1_re6_b0,         // cycle 0, LSB 2^0
  input  wire signed [15:0] vt_a1_re7_b0_n,       // cycle 0, LSB 2^0
  output reg  signed [16:0] vt_a2_re0_b1_neg_t1,  // cycle 1, LSB 2^0
  output reg  signed [16:0] vt_a2_re1_b1_t1,      // cycle 1, LSB 2^0
  output reg  signed [16:0] vt_a2_re4_b1_neg_t1,  // cycle 1, LSB 2^0
  output reg  signed [16:0] vt_a2_re5_b1_t1       // cycle 1, LSB 2^0
);

  // vt_a2_re0_b1 = -vt_a1_re1_b0 - vt_a1_re2_b0
  always @(posedge clk)
    vt_a2_re0_b1_neg_t1 <= vt_a1_re1_b0 + vt_a1_re2_b0;

  // vt_a2_re1_b1 = vt_a1_re0_b0 - vt_a1_re3_b0
  always @(posedge clk)
    vt_a2_re1_b1_t1 <= ~(vt_a1_re0_b0_n + vt_a1_re3_b0);

  // vt_a2_re4_b1 = -vt_a1_re5_b0 - vt_a1_re6_b0
  always @(posedge clk)
    vt_a2_re4_b1_neg_t1 <= vt_a1_re5_b0 + vt_a1_re6_b0;

  // vt_a2_re5_b1 = vt_a1_re4_b0 - vt_a1_re7_b0
  always @(posedge clk)
    vt_a2_re5_b1_t1 <= vt_a1_re4_b0 + vt_a1_re7_b0_n + 17'sd1;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
