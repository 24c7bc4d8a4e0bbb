// C of V: each sample's terms summed as _b0 + _b1 + _b2 + and so on.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of inverse_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module inverse_core_v_c (
  input  wire               clk,
  input  wire signed [11:0] v_a1_re0_b0_t9_n,    // cycle 9, LSB 2^-4
  input  wire signed [11:0] v_a1_re1_b0_t9,      // cycle 9, LSB 2^-4
  input  wire signed [10:0] v_b1_re0_b1_neg_t9,  // cycle 9, LSB 2^-4
  input  wire signed [10:0] v_b1_re1_b1_t9,      // cycle 9, LSB 2^-4
  output reg  signed [7:0]  v_c_re0_t10,         // cycle 10, LSB 2^0
  output reg  signed [7:0]  v_c_re1_t10          // cycle 10, LSB 2^0
);

  // Bits that are dropped. Synthesis removes these nets.
  reg  [3:0] unused0, unused1;

  // v_c_re0 = v_a1_re0_b0 + v_b1_re0_b1
  always @(posedge clk)
    {v_c_re0_t10, unused0} <= ~(v_a1_re0_b0_t9_n + v_b1_re0_b1_neg_t9);

  // v_c_re1 = v_a1_re1_b0 + v_b1_re1_b1
  always @(posedge clk)
    {v_c_re1_t10, unused1} <= v_a1_re1_b0_t9 + v_b1_re1_b1_t9;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
