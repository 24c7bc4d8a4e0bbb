// Restores the true scale, and rounds.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of saturating_core, written by hdl-gen.

`timescale 1ns/1ps
`default_nettype none

module saturating_core_scale (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [11:0] close_lane0_re_t7,          // cycle 7, LSB 2^-6
  input  wire signed [10:0] close_lane0_im_t8,          // cycle 8, LSB 2^-6
  input  wire signed [11:0] close_lane1_re_t7,          // cycle 7, LSB 2^-6
  input  wire signed [10:0] close_lane1_im_t8,          // cycle 8, LSB 2^-6
  output reg  signed [5:0]  scale_lane0_re_rounded_t9,  // cycle 9, LSB 2^0
  output reg  signed [5:0]  scale_lane0_im_t11,         // cycle 11, LSB 2^0
  output reg  signed [5:0]  scale_lane1_re_rounded_t9,  // cycle 9, LSB 2^0
  output reg  signed [5:0]  scale_lane1_im_t11          // cycle 11, LSB 2^0
);

  reg  signed [11:0] lane0_re_t8;                 // LSB 2^-6
  reg  signed [11:0] lane0_x0_times17_biased_t9;  // LSB 2^-2
  reg  signed [11:0] lane0_x0_times17_t10;        // LSB 2^-2
  reg  signed [11:0] lane1_re_t8;                 // LSB 2^-6
  reg  signed [11:0] lane1_x0_times17_biased_t9;  // LSB 2^-2
  reg  signed [11:0] lane1_x0_times17_t10;        // LSB 2^-2

  // Bits that are dropped. Synthesis removes these nets.
  reg        unused0, unused2;
  reg  [5:0] unused1, unused3;
  wire       unused_bits;

  // scale_lane0_re = 1.0625 * close_lane0_re
  always @(posedge clk) if (ce) begin
    // 17 = 16 + 1
    lane0_re_t8 <= close_lane0_re_t7[10:0] + {{3{close_lane0_re_t7[11]}}, close_lane0_re_t7[11:4]};
    // rounds, and cancels the bias of truncation
    {scale_lane0_re_rounded_t9, unused0} <= lane0_re_t8[11:5] + 7'sd1;
  end

  // scale_lane0_im = 1.328125 * close_lane0_im
  always @(posedge clk) if (ce) begin
    // 17 = 16 + 1
    lane0_x0_times17_biased_t9[11] <= close_lane0_im_t8[10];
    lane0_x0_times17_biased_t9[10:0] <=
        close_lane0_im_t8[9:0] + {{3{close_lane0_im_t8[10]}}, close_lane0_im_t8[10:4]};
    // rounds, and cancels the bias of truncation
    lane0_x0_times17_t10 <= lane0_x0_times17_biased_t9 + 12'sd25;
    // 85 = 4*17 + 17
    {scale_lane0_im_t11, unused1} <=
        lane0_x0_times17_t10[10:0] + {lane0_x0_times17_t10[11], lane0_x0_times17_t10[11:2]} + 12'd1;
  end

  // scale_lane1_re = 1.0625 * close_lane1_re
  always @(posedge clk) if (ce) begin
    // 17 = 16 + 1
    lane1_re_t8 <= close_lane1_re_t7[10:0] + {{3{close_lane1_re_t7[11]}}, close_lane1_re_t7[11:4]};
    // rounds, and cancels the bias of truncation
    {scale_lane1_re_rounded_t9, unused2} <= lane1_re_t8[11:5] + 7'sd1;
  end

  // scale_lane1_im = 1.328125 * close_lane1_im
  always @(posedge clk) if (ce) begin
    // 17 = 16 + 1
    lane1_x0_times17_biased_t9[11] <= close_lane1_im_t8[10];
    lane1_x0_times17_biased_t9[10:0] <=
        close_lane1_im_t8[9:0] + {{3{close_lane1_im_t8[10]}}, close_lane1_im_t8[10:4]};
    // rounds, and cancels the bias of truncation
    lane1_x0_times17_t10 <= lane1_x0_times17_biased_t9 + 12'sd25;
    // 85 = 4*17 + 17
    {scale_lane1_im_t11, unused3} <=
        lane1_x0_times17_t10[10:0] + {lane1_x0_times17_t10[11], lane1_x0_times17_t10[11:2]} + 12'd1;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    lane0_re_t8[4:0], lane1_re_t8[4:0]};

endmodule

`default_nettype wire
