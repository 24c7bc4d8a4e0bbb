// Real parts of phases in steps of 2^-4 of a turn, in units of 2^-9.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_re_rom0 (
  input  wire               clk,
  input  wire               ce,
  input  wire        [3:0]  address,
  output wire signed [10:0] entry
);

  reg signed [10:0] word;

  assign entry = word;

  always @(posedge clk) if (ce)
    case (address)
      4'd0: word <= 11'sd512;
      4'd1: word <= 11'sd473;
      4'd2: word <= 11'sd362;
      4'd3: word <= 11'sd196;
      4'd4: word <= 11'sd0;
      4'd5: word <= -11'sd196;
      4'd6: word <= -11'sd362;
      4'd7: word <= -11'sd473;
      4'd8: word <= -11'sd512;
      4'd9: word <= -11'sd473;
      4'd10: word <= -11'sd362;
      4'd11: word <= -11'sd196;
      4'd12: word <= 11'sd0;
      4'd13: word <= 11'sd196;
      4'd14: word <= 11'sd362;
      4'd15: word <= 11'sd473;
      default: word <= 11'bx;
    endcase

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
