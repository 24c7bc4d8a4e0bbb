// Rotates re + j im by 67.5000 degrees, up to a scale for each part.
// The true values are then -1.350920598 * re, 1.545502952 * im.
// Part of saturating_core, written by hdl-gen.

`timescale 1ns/1ps
`default_nettype none

module saturating_core_rotate0 (
  input  wire              clk,
  input  wire              ce,
  input  wire signed [3:0] butterfly1_lane0_re,     // cycle 3, LSB 2^1
  input  wire signed [4:0] butterfly1_lane0_im_t3,  // cycle 3, LSB 2^1
  input  wire signed [3:0] butterfly1_lane1_re,     // cycle 3, LSB 2^1
  input  wire signed [4:0] butterfly1_lane1_im_t3,  // cycle 3, LSB 2^1
  output reg  signed [8:0] rotate0_lane0_im_t5,     // cycle 5, LSB 2^-4
  output reg  signed [9:0] rotate0_lane0_re_t6,     // cycle 6, LSB 2^-5
  output reg  signed [8:0] rotate0_lane1_im_t5,     // cycle 5, LSB 2^-4
  output reg  signed [9:0] rotate0_lane1_re_t6      // cycle 6, LSB 2^-5
);

  reg  signed [4:0] butterfly1_lane0_im_t4;  // LSB 2^1
  reg  signed [8:0] lane0_im_part1_neg_t4;   // LSB 2^-4
  reg  signed [9:0] lane0_re_t5;             // LSB 2^-5
  reg  signed [4:0] butterfly1_lane1_im_t4;  // LSB 2^1
  reg  signed [8:0] lane1_im_part1_neg_t4;   // LSB 2^-4
  reg  signed [9:0] lane1_re_t5;             // LSB 2^-5

  // rotate0_lane0_im = 0.5 * butterfly1_lane0_re + 0.09375 * butterfly1_lane0_im
  always @(posedge clk) if (ce) begin
    butterfly1_lane0_im_t4 <= butterfly1_lane0_im_t3;
    // 0.5 * butterfly1_lane0_re - 0.03125 * butterfly1_lane0_im
    lane0_im_part1_neg_t4 <=
        {{4{butterfly1_lane0_im_t3[4]}}, butterfly1_lane0_im_t3} - {butterfly1_lane0_re[3], butterfly1_lane0_re, 4'd0};
    rotate0_lane0_im_t5 <=
        {{2{butterfly1_lane0_im_t4[4]}}, butterfly1_lane0_im_t4, 2'd0} - lane0_im_part1_neg_t4;
  end

  // rotate0_lane0_re = 0.265625 * butterfly1_lane0_im - 0.25 * butterfly1_lane0_re
  always @(posedge clk) if (ce) begin
    lane0_re_t5 <= lane0_im_part1_neg_t4 + $signed({butterfly1_lane0_im_t4, 4'd0});
    rotate0_lane0_re_t6 <= lane0_re_t5;
  end

  // rotate0_lane1_im = 0.5 * butterfly1_lane1_re + 0.09375 * butterfly1_lane1_im
  always @(posedge clk) if (ce) begin
    butterfly1_lane1_im_t4 <= butterfly1_lane1_im_t3;
    // 0.5 * butterfly1_lane1_re - 0.03125 * butterfly1_lane1_im
    lane1_im_part1_neg_t4 <=
        {{4{butterfly1_lane1_im_t3[4]}}, butterfly1_lane1_im_t3} - {butterfly1_lane1_re[3], butterfly1_lane1_re, 4'd0};
    rotate0_lane1_im_t5 <=
        {{2{butterfly1_lane1_im_t4[4]}}, butterfly1_lane1_im_t4, 2'd0} - lane1_im_part1_neg_t4;
  end

  // rotate0_lane1_re = 0.265625 * butterfly1_lane1_im - 0.25 * butterfly1_lane1_re
  always @(posedge clk) if (ce) begin
    lane1_re_t5 <= lane1_im_part1_neg_t4 + $signed({butterfly1_lane1_im_t4, 4'd0});
    rotate0_lane1_re_t6 <= lane1_re_t5;
  end

endmodule

`default_nettype wire
