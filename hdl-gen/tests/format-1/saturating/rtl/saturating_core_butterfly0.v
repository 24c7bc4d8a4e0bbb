// The Hadamard butterfly on index bit 0 of the word im; any word re only waits.
// The true values are then -1.350920598 * re, 1.092835618 * im.
// Part of saturating_core, written by hdl-gen.

`timescale 1ns/1ps
`default_nettype none

module saturating_core_butterfly0 (
  input  wire              clk,
  input  wire              ce,
  input  wire signed [8:0] rotate0_lane0_im_t5,     // cycle 5, LSB 2^-4
  input  wire signed [8:0] rotate0_lane1_im_t5,     // cycle 5, LSB 2^-4
  output reg  signed [9:0] butterfly0_lane0_im_t6,  // cycle 6, LSB 2^-4
  output reg  signed [9:0] butterfly0_lane1_im_t6   // cycle 6, LSB 2^-4
);

  // The sums and the differences of lanes that are 1 apart.
  always @(posedge clk) if (ce) begin
    butterfly0_lane0_im_t6 <= rotate0_lane0_im_t5 + rotate0_lane1_im_t5;
    butterfly0_lane1_im_t6 <= rotate0_lane0_im_t5 - rotate0_lane1_im_t5;
  end

endmodule

`default_nettype wire
