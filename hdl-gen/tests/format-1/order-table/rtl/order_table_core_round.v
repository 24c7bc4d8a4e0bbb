// Rounds each result to the output's LSB.
// Part of order_table_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module order_table_core_round (
  input  wire               clk,
  input  wire signed [14:0] memory_re,          // cycle 1, LSB 2^0
  input  wire signed [14:0] memory_im,          // cycle 1, LSB 2^0
  output reg  signed [7:0]  round_rounded0_t2,  // cycle 2, LSB 2^0
  output reg  signed [7:0]  round_rounded1_t2   // cycle 2, LSB 2^0
);

  wire [7:0] half0, half1;

  // Bits that are dropped. Synthesis removes these nets.
  reg  [6:0] unused0, unused1;

  assign half0 = memory_re[7] ? 8'h48 : 8'h37;
  assign half1 = memory_im[7] ? 8'h48 : 8'h37;

  always @(posedge clk) begin
    {round_rounded0_t2, unused0} <= memory_re + {{7{half0[7]}}, half0};
    {round_rounded1_t2, unused1} <= memory_im + {{7{half1[7]}}, half1};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
