// Clips each result to the output word, and flags the beats where it did.
// Part of saturating_core, written by hdl-gen.

`timescale 1ns/1ps
`default_nettype none

module saturating_core_saturate (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              butterfly1_valid,
  input  wire signed [5:0] scale_lane0_re_rounded_t9,   // cycle 9, LSB 2^0
  input  wire signed [5:0] scale_lane0_im_t11,          // cycle 11, LSB 2^0
  input  wire signed [5:0] scale_lane1_re_rounded_t9,   // cycle 9, LSB 2^0
  input  wire signed [5:0] scale_lane1_im_t11,          // cycle 11, LSB 2^0
  output reg  signed [3:0] saturate_re0_saturated_t12,  // cycle 12, LSB 2^0
  output reg  signed [3:0] saturate_re1_saturated_t12,  // cycle 12, LSB 2^0
  output reg  signed [3:0] saturate_im0_saturated_t12,  // cycle 12, LSB 2^0
  output reg  signed [3:0] saturate_im1_saturated_t12,  // cycle 12, LSB 2^0
  output reg               saturate_overflow_t12
);

  wire              any_clipped0;
  reg         [2:1] any_clipped0_delay;                    // bit k is k cycles late
  wire              any_clipped1, any_clipped2, overflow;
  wire signed [1:0] re0_excess;                            // LSB 2^3
  wire              re0_clipped;
  wire signed [3:0] re0_limit;                             // LSB 2^0
  reg  signed [3:0] re0_saturated_t10, re0_saturated_t11;  // LSB 2^0
  wire signed [1:0] re1_excess;                            // LSB 2^3
  wire              re1_clipped;
  wire signed [3:0] re1_limit;                             // LSB 2^0
  reg  signed [3:0] re1_saturated_t10, re1_saturated_t11;  // LSB 2^0
  wire signed [1:0] im0_excess;                            // LSB 2^3
  wire              im0_clipped;
  wire signed [3:0] im0_limit;                             // LSB 2^0
  wire signed [1:0] im1_excess;                            // LSB 2^3
  wire              im1_clipped;
  wire signed [3:0] im1_limit;                             // LSB 2^0

  assign any_clipped0 = re0_clipped | re1_clipped;
  assign any_clipped1 = im0_clipped | im1_clipped;
  assign any_clipped2 = any_clipped0_delay[2] | any_clipped1;
  assign overflow = butterfly1_valid & any_clipped2;
  always @(posedge clk) if (ce) begin
    if (rst) any_clipped0_delay <= 2'd0;
    else any_clipped0_delay <= {any_clipped0_delay[1], any_clipped0};
    if (rst) saturate_overflow_t12 <= 1'b0;
    else saturate_overflow_t12 <= overflow;
  end

  // scale_lane0_re_rounded, clipped to 4 bits
  assign re0_excess = scale_lane0_re_rounded_t9[4:3] ^ {2{scale_lane0_re_rounded_t9[5]}};
  assign re0_clipped = re0_excess[0] | re0_excess[1];
  assign re0_limit = scale_lane0_re_rounded_t9[5] ? 4'sh8 : 4'sd7;
  always @(posedge clk) if (ce) begin
    re0_saturated_t10 <= re0_clipped ? re0_limit : scale_lane0_re_rounded_t9[3:0];
    re0_saturated_t11 <= re0_saturated_t10;
    saturate_re0_saturated_t12 <= re0_saturated_t11;
  end

  // scale_lane1_re_rounded, clipped to 4 bits
  assign re1_excess = scale_lane1_re_rounded_t9[4:3] ^ {2{scale_lane1_re_rounded_t9[5]}};
  assign re1_clipped = re1_excess[0] | re1_excess[1];
  assign re1_limit = scale_lane1_re_rounded_t9[5] ? 4'sh8 : 4'sd7;
  always @(posedge clk) if (ce) begin
    re1_saturated_t10 <= re1_clipped ? re1_limit : scale_lane1_re_rounded_t9[3:0];
    re1_saturated_t11 <= re1_saturated_t10;
    saturate_re1_saturated_t12 <= re1_saturated_t11;
  end

  // scale_lane0_im, clipped to 4 bits
  assign im0_excess = scale_lane0_im_t11[4:3] ^ {2{scale_lane0_im_t11[5]}};
  assign im0_clipped = im0_excess[0] | im0_excess[1];
  assign im0_limit = scale_lane0_im_t11[5] ? 4'sh8 : 4'sd7;
  always @(posedge clk) if (ce)
    saturate_im0_saturated_t12 <= im0_clipped ? im0_limit : scale_lane0_im_t11[3:0];

  // scale_lane1_im, clipped to 4 bits
  assign im1_excess = scale_lane1_im_t11[4:3] ^ {2{scale_lane1_im_t11[5]}};
  assign im1_clipped = im1_excess[0] | im1_excess[1];
  assign im1_limit = scale_lane1_im_t11[5] ? 4'sh8 : 4'sd7;
  always @(posedge clk) if (ce)
    saturate_im1_saturated_t12 <= im1_clipped ? im1_limit : scale_lane1_im_t11[3:0];

endmodule

`default_nettype wire
