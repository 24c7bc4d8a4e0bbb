// V^T on index bits 0 to 1: adders after the multipliers.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of eigenvalues_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core_vt_merge0 (
  input  wire               clk,
  input  wire signed [7:0]  vt_split0_re0_t7,        // cycle 7, LSB 2^0
  input  wire signed [7:0]  vt_split0_re1_neg_t4_n,  // cycle 4, LSB 2^0
  input  wire signed [12:0] vt_root0_re2_neg_t7,     // cycle 7, LSB 2^-5
  input  wire signed [11:0] vt_root0_re3_neg_t4,     // cycle 4, LSB 2^-4
  output reg  signed [12:0] vt_merge0_re0_neg_t8,    // cycle 8, LSB 2^-5
  output reg  signed [11:0] vt_merge0_re2_neg_t5,    // cycle 5, LSB 2^-4
  output reg  signed [11:0] vt_merge0_re3_t9         // cycle 9, LSB 2^-4
);

  reg  signed [6:0] vt_split0_re0_t8;  // LSB 2^0

  // vt_merge0_re0 = vt_split0_re0 + vt_root0_re2
  always @(posedge clk)
    vt_merge0_re0_neg_t8 <= vt_root0_re2_neg_t7 - {vt_split0_re0_t7, 5'd0};

  // vt_merge0_re2 = vt_root0_re3 - vt_split0_re1
  always @(posedge clk) begin
    vt_merge0_re2_neg_t5[11:4] <= vt_root0_re3_neg_t4[11:4] + vt_split0_re1_neg_t4_n + 8'sd1;
    vt_merge0_re2_neg_t5[3:0] <= vt_root0_re3_neg_t4[3:0];
  end

  // vt_merge0_re3 = vt_split0_re0 - vt_root0_re2
  always @(posedge clk) begin
    vt_split0_re0_t8 <= vt_split0_re0_t7[6:0];
    // 2 * vt_split0_re0 - vt_merge0_re0
    vt_merge0_re3_t9 <= vt_merge0_re0_neg_t8[12:1] + {vt_split0_re0_t8, 5'd0};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
