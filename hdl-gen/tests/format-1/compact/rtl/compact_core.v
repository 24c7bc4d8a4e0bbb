// The 4-point discrete fractional Hadamard transform, y = H^a x. Written by
//   hdl-gen --n 4 --bits 4 --order runtime --order-bits 4 --max-error 2 --architecture compact --axis --name compact_core
// There are no conditions on the use of this core.
//
// Order     a = an unsigned 4-bit word / 2^3, read on a frame's first beat
// Numbers   two's complement: 4-bit real in, 6-bit complex out; no overflow
// Error     within 0.8514 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   74 cycles; a frame every 76 cycles at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight
// Busy      a beat is taken while in_ready is high, which it stays from a frame's first beat to its last

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_core (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [3:0] in_re,
  input  wire [3:0] in_order,
  output wire       out_valid,
  output wire       out_last,
  output wire [5:0] out_re,
  output wire [5:0] out_im,
  output wire       in_ready
);

  compact_core_core u_core (
    .clk       (clk),
    .ce        (1'b1),
    .rst       (rst),
    .in_valid  (in_valid),
    .in_re     (in_re),
    .in_order  (in_order),
    .out_valid (out_valid),
    .out_last  (out_last),
    .out_re    (out_re),
    .out_im    (out_im),
    .in_ready  (in_ready)
  );

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
