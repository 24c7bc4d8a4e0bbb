// The Hadamard butterfly on index bit 1 of the word im; any word re only waits.
// The true values are then 0.831469612 * re, 0.392847479 * im.
// Part of saturating_core, written by hdl-gen.

`timescale 1ns/1ps
`default_nettype none

module saturating_core_butterfly1 (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              bursts_sending_t11,
  input  wire              bursts_read,
  input  wire signed [3:0] bursts_lane0_re,         // cycle 1, LSB 2^1
  input  wire signed [3:0] bursts_lane1_re,         // cycle 1, LSB 2^1
  output reg               butterfly1_valid,
  output reg  signed [3:0] butterfly1_lane0_re,     // cycle 3, LSB 2^1
  output reg  signed [4:0] butterfly1_lane0_im_t3,  // cycle 3, LSB 2^1
  output reg  signed [3:0] butterfly1_lane1_re,     // cycle 3, LSB 2^1
  output reg  signed [4:0] butterfly1_lane1_im_t3   // cycle 3, LSB 2^1
);

  reg               first_half_t1;
  reg  signed [3:0] bursts_lane0_re_t2, bursts_lane0_re_t3;  // LSB 2^1
  reg  signed [4:0] lane0_im_earlier, lane0_im_earlier_t2;   // LSB 2^1
  reg  signed [3:0] lane0_im_later_t2;                       // LSB 2^1
  wire signed [4:0] lane0_im_difference;                     // LSB 2^1
  wire signed [4:0] lane0_im_stored;                         // LSB 2^1
  reg  signed [3:0] bursts_lane1_re_t2, bursts_lane1_re_t3;  // LSB 2^1
  reg  signed [4:0] lane1_im_earlier, lane1_im_earlier_t2;   // LSB 2^1
  reg  signed [3:0] lane1_im_later_t2;                       // LSB 2^1
  wire signed [4:0] lane1_im_difference;                     // LSB 2^1
  wire signed [4:0] lane1_im_stored;                         // LSB 2^1

  // Counts the beats that come and go. The top bit of `written` is high in the second half of a block.
  always @(posedge clk) if (ce) begin
    if (rst) butterfly1_valid <= 1'b0;
    else butterfly1_valid <= bursts_sending_t11;
    first_half_t1 <= ~bursts_read;
  end

  // lane0_re only waits, by a delay of 1.
  always @(posedge clk) if (ce) begin
    bursts_lane0_re_t2 <= bursts_lane0_re;
    bursts_lane0_re_t3 <= bursts_lane0_re_t2;
    butterfly1_lane0_re <= bursts_lane0_re_t3;
  end

  // lane0_im: in the first half of a block of 2 the input is stored, and the last block's differences leave.
  // In the second, earlier + input leaves, and earlier - input is stored.
  assign lane0_im_difference = lane0_im_earlier - bursts_lane0_re;
  assign lane0_im_stored = first_half_t1 ? {bursts_lane0_re[3], bursts_lane0_re} : lane0_im_difference;
  always @(posedge clk) if (ce) begin
    lane0_im_earlier <= lane0_im_stored;
    lane0_im_earlier_t2 <= lane0_im_earlier;
    lane0_im_later_t2 <= first_half_t1 ? 4'sd0 : bursts_lane0_re;
    butterfly1_lane0_im_t3 <= lane0_im_earlier_t2 + lane0_im_later_t2;
  end

  // lane1_re only waits, by a delay of 1.
  always @(posedge clk) if (ce) begin
    bursts_lane1_re_t2 <= bursts_lane1_re;
    bursts_lane1_re_t3 <= bursts_lane1_re_t2;
    butterfly1_lane1_re <= bursts_lane1_re_t3;
  end

  // lane1_im: in the first half of a block of 2 the input is stored, and the last block's differences leave.
  // In the second, earlier + input leaves, and earlier - input is stored.
  assign lane1_im_difference = lane1_im_earlier - bursts_lane1_re;
  assign lane1_im_stored = first_half_t1 ? {bursts_lane1_re[3], bursts_lane1_re} : lane1_im_difference;
  always @(posedge clk) if (ce) begin
    lane1_im_earlier <= lane1_im_stored;
    lane1_im_earlier_t2 <= lane1_im_earlier;
    lane1_im_later_t2 <= first_half_t1 ? 4'sd0 : bursts_lane1_re;
    butterfly1_lane1_im_t3 <= lane1_im_earlier_t2 + lane1_im_later_t2;
  end

endmodule

`default_nettype wire
