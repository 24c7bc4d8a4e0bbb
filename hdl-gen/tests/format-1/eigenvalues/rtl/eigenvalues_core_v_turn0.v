// V on index bits 0 to 1: adders before the multipliers.
// Part of eigenvalues_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core_v_turn0 (
  input  wire               clk,
  input  wire signed [12:0] v_split0_re0_neg,     // cycle 8, LSB 2^-7
  input  wire signed [11:0] v_split0_im0,         // cycle 9, LSB 2^-7
  input  wire signed [12:0] v_split0_re1,         // cycle 8, LSB 2^-7
  input  wire signed [12:0] v_split0_im1_neg,     // cycle 9, LSB 2^-7
  output reg  signed [11:0] v_turn0_re2_t9,       // cycle 9, LSB 2^-6
  output reg  signed [11:0] v_turn0_im2_neg_t10,  // cycle 10, LSB 2^-6
  output reg  signed [12:0] v_turn0_re3_neg_t10,  // cycle 10, LSB 2^-6
  output reg  signed [11:0] v_turn0_im3_t10       // cycle 10, LSB 2^-6
);

  reg  signed [12:0] v_split0_re0_neg_t9;  // LSB 2^-7
  reg  signed [12:0] v_split0_re1_t9;      // LSB 2^-7

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // v_turn0_re2 = v_split0_re0 + v_split0_re1
  always @(posedge clk)
    v_turn0_re2_t9 <= v_split0_re1[12:1] - v_split0_re0_neg[12:1];

  // v_turn0_im2 = v_split0_im1 - v_split0_im0
  always @(posedge clk)
    v_turn0_im2_neg_t10 <= (v_split0_im0 >>> 1) + $signed(v_split0_im1_neg[12:1]) + 12'sd1;

  // v_turn0_re3 = v_split0_re0 - v_split0_re1
  always @(posedge clk) begin
    v_split0_re0_neg_t9 <= v_split0_re0_neg;
    v_split0_re1_t9 <= v_split0_re1;
    v_turn0_re3_neg_t10 <= (v_split0_re0_neg_t9 >>> 1) + (v_split0_re1_t9 >>> 1);
  end

  // v_turn0_im3 = -v_split0_im0 - v_split0_im1
  always @(posedge clk)
    v_turn0_im3_t10 <= $signed(v_split0_im1_neg[12:1]) - (v_split0_im0 >>> 1);

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    v_split0_im1_neg[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
