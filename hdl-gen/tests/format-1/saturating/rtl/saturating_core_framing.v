// Counts the beats that leave, to mark the last of each frame.
// Part of saturating_core, written by hdl-gen.

`timescale 1ns/1ps
`default_nettype none

module saturating_core_framing (
  input  wire clk,
  input  wire ce,
  input  wire rst,
  input  wire butterfly1_valid,
  output reg  framing_last_t12
);

  reg  beat;
  wire last;

  assign last = beat & butterfly1_valid;
  always @(posedge clk) if (ce) begin
    if (rst) beat <= 1'b0;
    else if (butterfly1_valid) beat <= beat + 1'b1;
    if (rst) framing_last_t12 <= 1'b0;
    else framing_last_t12 <= last;
  end

endmodule

`default_nettype wire
