// Rounds each result to the output's LSB.
// Part of compact_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_core_round (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [11:0] memory_re,          // cycle 1, LSB 2^0
  input  wire signed [11:0] memory_im,          // cycle 1, LSB 2^0
  output reg  signed [5:0]  round_rounded0_t2,  // cycle 2, LSB 2^0
  output reg  signed [5:0]  round_rounded1_t2   // cycle 2, LSB 2^0
);

  wire [6:0] half0, half1;

  // Bits that are dropped. Synthesis removes these nets.
  reg  [5:0] unused0, unused1;

  assign half0 = memory_re[6] ? 7'h28 : 7'h17;
  assign half1 = memory_im[6] ? 7'h28 : 7'h17;

  always @(posedge clk) if (ce) begin
    {round_rounded0_t2, unused0} <= memory_re + {{5{half0[6]}}, half0};
    {round_rounded1_t2, unused1} <= memory_im + {{5{half1[6]}}, half1};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
