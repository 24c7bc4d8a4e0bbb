// The matrix A_16x8 of V^T.
// It is only wiring.
// A name's _b1 marks the terms that b^1 will multiply, and so on.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of dfrht_n8_w16, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module dfrht_n8_w16_vt_a1 (
  input  wire signed [15:0] in_re_0,         // cycle 0, LSB 2^0
  input  wire signed [15:0] in_re_1,         // cycle 0, LSB 2^0
  input  wire signed [15:0] in_re_2,         // cycle 0, LSB 2^0
  input  wire signed [15:0] in_re_3,         // cycle 0, LSB 2^0
  input  wire signed [15:0] in_re_4,         // cycle 0, LSB 2^0
  input  wire signed [15:0] in_re_5,         // cycle 0, LSB 2^0
  input  wire signed [15:0] in_re_6,         // cycle 0, LSB 2^0
  input  wire signed [15:0] in_re_7,         // cycle 0, LSB 2^0
  output wire signed [15:0] vt_a1_re0_b0_n,  // cycle 0, LSB 2^0
  output wire signed [15:0] vt_a1_re1_b0,    // cycle 0, LSB 2^0
  output wire signed [15:0] vt_a1_re2_b0,    // cycle 0, LSB 2^0
  output wire signed [15:0] vt_a1_re3_b0,    // cycle 0, LSB 2^0
  output wire signed [15:0] vt_a1_re4_b0,    // cycle 0, LSB 2^0
  output wire signed [15:0] vt_a1_re5_b0,    // cycle 0, LSB 2^0
  output wire signed [15:0] vt_a1_re6_b0,    // cycle 0, LSB 2^0
  output wire signed [15:0] vt_a1_re7_b0_n   // cycle 0, LSB 2^0
);

  // vt_a1_re0_b0 = in_re_0
  assign vt_a1_re0_b0_n = ~in_re_0;

  // vt_a1_re1_b0 = in_re_1
  assign vt_a1_re1_b0 = in_re_1;

  // vt_a1_re2_b0 = in_re_2
  assign vt_a1_re2_b0 = in_re_2;

  // vt_a1_re3_b0 = in_re_3
  assign vt_a1_re3_b0 = in_re_3;

  // vt_a1_re4_b0 = in_re_4
  assign vt_a1_re4_b0 = in_re_4;

  // vt_a1_re5_b0 = in_re_5
  assign vt_a1_re5_b0 = in_re_5;

  // vt_a1_re6_b0 = in_re_6
  assign vt_a1_re6_b0 = in_re_6;

  // vt_a1_re7_b0 = in_re_7
  assign vt_a1_re7_b0_n = ~in_re_7;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
