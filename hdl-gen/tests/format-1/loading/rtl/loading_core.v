// The 8-point discrete fractional Hadamard transform, y = V diag(g) V^T x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 8 --bits 6 --eigenvalues runtime --lanes 1 --soc --name loading_core
// There are no conditions on the use of this core.
//
// Table     g[k] for the eigenvector with k sign changes;
//           they are written at run time as signed words / 2^10, and no magnitude may be over 1
// Numbers   two's complement: 6-bit real in, 8-bit complex out; no overflow
// Error     within 0.9450 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   64 cycles; a frame every 8 cycles at full load
// Loading   eigen_write stores eigen_re + j eigen_im at eigen_index;
//           write while no sample is in the core. The table is undefined at power-up, and survives a reset
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [5:0]  in_re,
  input  wire        eigen_write,
  input  wire [2:0]  eigen_index,
  input  wire [11:0] eigen_re,
  input  wire [11:0] eigen_im,
  output wire        out_valid,
  output wire        out_last,
  output wire [7:0]  out_re,
  output wire [7:0]  out_im
);

  loading_core_core u_core (
    .clk         (clk),
    .ce          (1'b1),
    .rst         (rst),
    .in_valid    (in_valid),
    .in_re       (in_re),
    .eigen_write (eigen_write),
    .eigen_index (eigen_index),
    .eigen_re    (eigen_re),
    .eigen_im    (eigen_im),
    .out_valid   (out_valid),
    .out_last    (out_last),
    .out_re      (out_re),
    .out_im      (out_im)
  );

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
