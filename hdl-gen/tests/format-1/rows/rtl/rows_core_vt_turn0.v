// V^T on index bits 0 to 1: adders before the multipliers.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of rows_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module rows_core_vt_turn0 (
  input  wire              clk,
  input  wire signed [4:0] vt_split0_re2_neg_t1,    // cycle 1, LSB 2^0
  input  wire signed [4:0] vt_split0_im2_neg_t1_n,  // cycle 1, LSB 2^0
  input  wire signed [4:0] vt_split0_re3_t1_n,      // cycle 1, LSB 2^0
  input  wire signed [4:0] vt_split0_im3_t1_n,      // cycle 1, LSB 2^0
  output reg  signed [5:0] vt_turn0_re2_t2_n,       // cycle 2, LSB 2^0
  output reg  signed [5:0] vt_turn0_im3_t2_n,       // cycle 2, LSB 2^0
  output reg  signed [6:0] vt_turn0_im2_t3,         // cycle 3, LSB 2^0
  output reg  signed [6:0] vt_turn0_re3_t3          // cycle 3, LSB 2^0
);

  reg  signed [4:0] vt_split0_im2_neg_t2_n;  // LSB 2^0
  reg  signed [4:0] vt_split0_re2_neg_t2;    // LSB 2^0

  // vt_turn0_re2 = vt_split0_re2 + vt_split0_re3
  always @(posedge clk)
    vt_turn0_re2_t2_n <= vt_split0_re3_t1_n + vt_split0_re2_neg_t1;

  // vt_turn0_im3 = vt_split0_im3 - vt_split0_im2
  always @(posedge clk)
    vt_turn0_im3_t2_n <= vt_split0_im3_t1_n + vt_split0_im2_neg_t1_n + 6'sd1;

  // vt_turn0_im2 = vt_split0_im2 + vt_split0_im3
  always @(posedge clk) begin
    vt_split0_im2_neg_t2_n <= vt_split0_im2_neg_t1_n;
    // 2 * vt_split0_im2 + vt_turn0_im3
    vt_turn0_im2_t3[6:1] <= (~vt_turn0_im3_t2_n >>> 1) + vt_split0_im2_neg_t2_n + 6'sd1;
    vt_turn0_im2_t3[0] <= ~vt_turn0_im3_t2_n[0];
  end

  // vt_turn0_re3 = vt_split0_re3 - vt_split0_re2
  always @(posedge clk) begin
    vt_split0_re2_neg_t2 <= vt_split0_re2_neg_t1;
    // vt_turn0_re2 - 2 * vt_split0_re2
    vt_turn0_re3_t3 <= $signed(~vt_turn0_re2_t2_n) + $signed({vt_split0_re2_neg_t2, 1'b0});
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
