// The matrix A_4x2 of V^T. It is only wiring. A name's _b1 marks the terms that b^1 will multiply, and so on.
// Part of inverse_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module inverse_core_vt_a1 (
  input  wire              clk,
  input  wire signed [8:0] in_re_0,       // cycle 0, LSB 2^-2
  input  wire signed [8:0] in_re_1,       // cycle 0, LSB 2^-2
  input  wire signed [8:0] in_im_0,       // cycle 0, LSB 2^-2
  input  wire signed [8:0] in_im_1,       // cycle 0, LSB 2^-2
  output wire signed [8:0] vt_a1_re0_b0,  // cycle 0, LSB 2^-2
  output wire signed [8:0] vt_a1_im0_b0,  // cycle 0, LSB 2^-2
  output wire signed [8:0] vt_a1_re1_b0,  // cycle 0, LSB 2^-2
  output wire signed [8:0] vt_a1_im1_b0   // cycle 2, LSB 2^-2
);

  reg  signed [8:0] in_im_1_t1, in_im_1_t2;  // LSB 2^-2

  // vt_a1_re0_b0 = in_re_0
  assign vt_a1_re0_b0 = in_re_0;

  // vt_a1_im0_b0 = in_im_0
  assign vt_a1_im0_b0 = in_im_0;

  // vt_a1_re1_b0 = in_re_1
  assign vt_a1_re1_b0 = in_re_1;

  // vt_a1_im1_b0 = in_im_1
  assign vt_a1_im1_b0 = in_im_1_t2;
  always @(posedge clk) begin
    in_im_1_t1 <= in_im_1;
    in_im_1_t2 <= in_im_1_t1;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
