// The 4-point discrete fractional Hadamard transform, y = H^a x * 2^1. Written by
//   hdl-gen --n 4 --bits 4 --order 0.375 --shift -1 --out-bits 4 --max-error 2 --lanes 2 --axis --timescale 1ns/1ps --name saturating_core
// There are no conditions on the use of this core.
//
// Order     a = 0.375
// Numbers   two's complement: 4-bit real in, 4-bit complex out; results saturate, with out_overflow high
// Error     within 1.1521 output LSB of the clipped result in each real and imaginary part, for every input
// Ordering  natural, in and out; beat t carries samples 2t to 2t + 1, the first in the lowest bits
// Latency   15 cycles; a frame every 2 cycles at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight

`timescale 1ns/1ps
`default_nettype none

module saturating_core (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [7:0] in_re,
  output wire       out_valid,
  output wire       out_last,
  output wire [7:0] out_re,
  output wire [7:0] out_im,
  output wire       out_overflow
);

  saturating_core_core u_core (
    .clk          (clk),
    .ce           (1'b1),
    .rst          (rst),
    .in_valid     (in_valid),
    .in_re        (in_re),
    .out_valid    (out_valid),
    .out_last     (out_last),
    .out_re       (out_re),
    .out_im       (out_im),
    .out_overflow (out_overflow)
  );

endmodule

`default_nettype wire
