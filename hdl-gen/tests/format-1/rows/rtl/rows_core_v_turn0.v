// V on index bits 0 to 1: adders before the multipliers.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of rows_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module rows_core_v_turn0 (
  input  wire               clk,
  input  wire signed [10:0] v_split0_re2_neg_t9,  // cycle 9, LSB 2^-6
  input  wire signed [10:0] v_split0_re3_t9_n,    // cycle 9, LSB 2^-6
  output reg  signed [10:0] v_turn0_re2_neg_t10,  // cycle 10, LSB 2^-5
  output reg  signed [10:0] v_turn0_re3_t10       // cycle 10, LSB 2^-5
);

  // v_turn0_re2 = v_split0_re2 - v_split0_re3
  always @(posedge clk)
    v_turn0_re2_neg_t10 <= (v_split0_re2_neg_t9 >>> 1) - (v_split0_re3_t9_n >>> 1);

  // v_turn0_re3 = v_split0_re2 + v_split0_re3
  always @(posedge clk)
    v_turn0_re3_t10 <= ~((v_split0_re3_t9_n >>> 1) + (v_split0_re2_neg_t9 >>> 1));

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
