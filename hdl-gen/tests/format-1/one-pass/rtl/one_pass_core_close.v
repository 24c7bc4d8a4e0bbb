// Rotates re + j im by 123.7500 degrees, up to a scale for each part.
// The true values are then 1.773984371 * re, -1.254396379 * im.
// Part of one_pass_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core_close (
  input  wire               clk,
  input  wire signed [9:0]  butterfly0_re,     // cycle 8, LSB 2^-6
  input  wire signed [9:0]  butterfly0_im_t8,  // cycle 8, LSB 2^-5
  output reg  signed [10:0] close_re_t9,       // cycle 9, LSB 2^-6
  output reg  signed [10:0] close_im_t9        // cycle 9, LSB 2^-6
);

  // close_re = 0.5 * butterfly0_re + 0.5 * butterfly0_im
  always @(posedge clk)
    close_re_t9 <= butterfly0_im_t8 + $signed(butterfly0_re >>> 1);

  // close_im = butterfly0_re - 0.5 * butterfly0_im
  always @(posedge clk)
    close_im_t9 <= butterfly0_re - butterfly0_im_t8;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
