// Rotates re + j im by -101.2500 degrees, up to a scale for each part.
// The true values are then 1.071144306 * re, 1.336458156 * im.
// Part of saturating_core, written by hdl-gen.

`timescale 1ns/1ps
`default_nettype none

module saturating_core_close (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [9:0]  rotate0_lane0_re_t6,     // cycle 6, LSB 2^-5
  input  wire signed [9:0]  rotate0_lane1_re_t6,     // cycle 6, LSB 2^-5
  input  wire signed [9:0]  butterfly0_lane0_im_t6,  // cycle 6, LSB 2^-4
  input  wire signed [9:0]  butterfly0_lane1_im_t6,  // cycle 6, LSB 2^-4
  output reg  signed [11:0] close_lane0_re_t7,       // cycle 7, LSB 2^-6
  output reg  signed [10:0] close_lane0_im_t8,       // cycle 8, LSB 2^-6
  output reg  signed [11:0] close_lane1_re_t7,       // cycle 7, LSB 2^-6
  output reg  signed [10:0] close_lane1_im_t8        // cycle 8, LSB 2^-6
);

  reg  signed [11:0] lane0_im_part1_neg_t7;  // LSB 2^-6
  reg  signed [11:0] lane1_im_part1_neg_t7;  // LSB 2^-6

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // close_lane0_im = 0.9921875 * rotate0_lane0_re - 0.15625 * butterfly0_lane0_im
  always @(posedge clk) if (ce) begin
    // rotate0_lane0_re - 0.125 * butterfly0_lane0_im
    lane0_im_part1_neg_t7 <=
        {{3{butterfly0_lane0_im_t6[9]}}, butterfly0_lane0_im_t6[9:1]} - {rotate0_lane0_re_t6[9], rotate0_lane0_re_t6, 1'b0};
    // im_part1 - 0.03125 * close_lane0_re
    close_lane0_im_t8 <=
        ~(lane0_im_part1_neg_t7[10:0] + {{4{close_lane0_re_t7[11]}}, close_lane0_re_t7[11:5]});
  end

  // close_lane0_re = 0.25 * rotate0_lane0_re + butterfly0_lane0_im
  always @(posedge clk) if (ce) begin
    close_lane0_re_t7 <=
        {{3{rotate0_lane0_re_t6[9]}}, rotate0_lane0_re_t6[9:1]} + {butterfly0_lane0_im_t6, 2'd0};
  end

  // close_lane1_im = 0.9921875 * rotate0_lane1_re - 0.15625 * butterfly0_lane1_im
  always @(posedge clk) if (ce) begin
    // rotate0_lane1_re - 0.125 * butterfly0_lane1_im
    lane1_im_part1_neg_t7 <=
        {{3{butterfly0_lane1_im_t6[9]}}, butterfly0_lane1_im_t6[9:1]} - {rotate0_lane1_re_t6[9], rotate0_lane1_re_t6, 1'b0};
    // im_part1 - 0.03125 * close_lane1_re
    close_lane1_im_t8 <=
        ~(lane1_im_part1_neg_t7[10:0] + {{4{close_lane1_re_t7[11]}}, close_lane1_re_t7[11:5]});
  end

  // close_lane1_re = 0.25 * rotate0_lane1_re + butterfly0_lane1_im
  always @(posedge clk) if (ce) begin
    close_lane1_re_t7 <=
        {{3{rotate0_lane1_re_t6[9]}}, rotate0_lane1_re_t6[9:1]} + {butterfly0_lane1_im_t6, 2'd0};
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    lane0_im_part1_neg_t7[11], lane1_im_part1_neg_t7[11]};

endmodule

`default_nettype wire
