// The 4-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 4 --bits 6 --order runtime --order-bits 4 --lanes 1 --pipeline 4 --id-bits 2 --soc --name soc_core
// There are no conditions on the use of this core.
//
// Order     a = an unsigned 4-bit word / 2^3, read on a frame's first beat
// Numbers   two's complement: 6-bit real in, 8-bit complex out; no overflow
// Error     within 0.7110 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   21 cycles; a frame every 4 cycles at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [5:0] in_re,
  input  wire [3:0] in_order,
  output wire       out_valid,
  output wire       out_last,
  output wire [7:0] out_re,
  output wire [7:0] out_im
);

  soc_core_core u_core (
    .clk       (clk),
    .ce        (1'b1),
    .rst       (rst),
    .in_valid  (in_valid),
    .in_re     (in_re),
    .in_order  (in_order),
    .out_valid (out_valid),
    .out_last  (out_last),
    .out_re    (out_re),
    .out_im    (out_im)
  );

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
