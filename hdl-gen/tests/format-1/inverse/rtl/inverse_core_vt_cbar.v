// C-bar of V^T: each sample's terms summed as _b0 - _b1 + _b2 - and so on.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of inverse_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module inverse_core_vt_cbar (
  input  wire               clk,
  input  wire signed [8:0]  vt_a1_re0_b0_t2,       // cycle 2, LSB 2^-2
  input  wire signed [8:0]  vt_a1_re1_b0_t2,       // cycle 2, LSB 2^-2
  input  wire signed [8:0]  vt_a1_im1_b0,          // cycle 2, LSB 2^-2
  input  wire signed [9:0]  vt_b1_re0_b1_t2_n,     // cycle 2, LSB 2^-4
  input  wire signed [7:0]  vt_b1_re1_b1_t2_n,     // cycle 2, LSB 2^-2
  input  wire signed [9:0]  vt_b1_im1_b1_neg_t2,   // cycle 2, LSB 2^-4
  output reg  signed [11:0] vt_cbar_re0_neg_t3_n,  // cycle 3, LSB 2^-4
  output reg  signed [9:0]  vt_cbar_re1_t3,        // cycle 3, LSB 2^-2
  output reg  signed [11:0] vt_cbar_im1_t3         // cycle 3, LSB 2^-4
);

  // vt_cbar_re0 = vt_a1_re0_b0 - vt_b1_re0_b1
  always @(posedge clk) begin
    vt_cbar_re0_neg_t3_n <=
        {{2{vt_b1_re0_b1_t2_n[9]}}, vt_b1_re0_b1_t2_n} + {vt_a1_re0_b0_t2[8], vt_a1_re0_b0_t2, 2'd0};
  end

  // vt_cbar_re1 = vt_a1_re1_b0 - vt_b1_re1_b1
  always @(posedge clk)
    vt_cbar_re1_t3 <= vt_a1_re1_b0_t2 + $signed({{2{vt_b1_re1_b1_t2_n[7]}}, vt_b1_re1_b1_t2_n}) + 10'sd1;

  // vt_cbar_im1 = vt_a1_im1_b0 - vt_b1_im1_b1
  always @(posedge clk) begin
    vt_cbar_im1_t3 <=
        {{2{vt_b1_im1_b1_neg_t2[9]}}, vt_b1_im1_b1_neg_t2} + {vt_a1_im1_b0[8], vt_a1_im1_b0, 2'd0};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
