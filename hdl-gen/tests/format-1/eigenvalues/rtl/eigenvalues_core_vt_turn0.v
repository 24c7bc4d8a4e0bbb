// V^T on index bits 0 to 1: adders before the multipliers.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of eigenvalues_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core_vt_turn0 (
  input  wire              clk,
  input  wire signed [6:0] vt_split0_re2_neg_t1,  // cycle 1, LSB 2^0
  input  wire signed [6:0] vt_split0_re3_t1_n,    // cycle 1, LSB 2^0
  output reg  signed [7:0] vt_turn0_re3_t2_n,     // cycle 2, LSB 2^0
  output reg  signed [8:0] vt_turn0_re2_t4_n      // cycle 4, LSB 2^0
);

  reg  signed [6:0] vt_split0_re2_neg_t2;  // LSB 2^0
  reg  signed [8:0] re2_t3_n;              // LSB 2^0

  // vt_turn0_re3 = vt_split0_re3 - vt_split0_re2
  always @(posedge clk)
    vt_turn0_re3_t2_n <= vt_split0_re3_t1_n - vt_split0_re2_neg_t1;

  // vt_turn0_re2 = vt_split0_re2 + vt_split0_re3
  always @(posedge clk) begin
    vt_split0_re2_neg_t2 <= vt_split0_re2_neg_t1;
    // 2 * vt_split0_re2 + vt_turn0_re3
    re2_t3_n <= vt_turn0_re3_t2_n + $signed({vt_split0_re2_neg_t2, 1'b0});
    vt_turn0_re2_t4_n <= re2_t3_n;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
