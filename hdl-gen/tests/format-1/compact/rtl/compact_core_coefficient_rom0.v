// For each pass and digit: cosine, minus sine, sine, and b or -b, in units of 2^-8.
// Part of compact_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_core_coefficient_rom0 (
  input  wire              clk,
  input  wire              ce,
  input  wire        [5:0] address,
  output wire signed [8:0] entry
);

  reg signed [8:0] word;

  assign entry = word;

  always @(posedge clk) if (ce)
    case (address)
      6'd0: word <= 9'sd187;
      6'd1: word <= 9'sd0;
      6'd2: word <= 9'sd0;
      6'd3: word <= 9'sd106;
      6'd4: word <= 9'sd172;
      6'd5: word <= 9'sd71;
      6'd6: word <= -9'sd71;
      6'd7: word <= -9'sd106;
      6'd8: word <= 9'sd132;
      6'd9: word <= 9'sd132;
      6'd10: word <= -9'sd132;
      6'd11: word <= 9'sd106;
      6'd12: word <= 9'sd71;
      6'd13: word <= 9'sd172;
      6'd14: word <= -9'sd172;
      6'd15: word <= -9'sd106;
      6'd16: word <= 9'sd0;
      6'd17: word <= 9'sd187;
      6'd18: word <= -9'sd187;
      6'd19: word <= 9'sd106;
      6'd20: word <= -9'sd71;
      6'd21: word <= 9'sd172;
      6'd22: word <= -9'sd172;
      6'd23: word <= -9'sd106;
      6'd24: word <= -9'sd132;
      6'd25: word <= 9'sd132;
      6'd26: word <= -9'sd132;
      6'd27: word <= 9'sd106;
      6'd28: word <= -9'sd172;
      6'd29: word <= 9'sd71;
      6'd30: word <= -9'sd71;
      6'd31: word <= -9'sd106;
      6'd32: word <= -9'sd187;
      6'd33: word <= 9'sd0;
      6'd34: word <= 9'sd0;
      6'd35: word <= 9'sd106;
      6'd36: word <= -9'sd172;
      6'd37: word <= -9'sd71;
      6'd38: word <= 9'sd71;
      6'd39: word <= -9'sd106;
      6'd40: word <= -9'sd132;
      6'd41: word <= -9'sd132;
      6'd42: word <= 9'sd132;
      6'd43: word <= 9'sd106;
      6'd44: word <= -9'sd71;
      6'd45: word <= -9'sd172;
      6'd46: word <= 9'sd172;
      6'd47: word <= -9'sd106;
      6'd48: word <= 9'sd0;
      6'd49: word <= -9'sd187;
      6'd50: word <= 9'sd187;
      6'd51: word <= 9'sd106;
      6'd52: word <= 9'sd71;
      6'd53: word <= -9'sd172;
      6'd54: word <= 9'sd172;
      6'd55: word <= -9'sd106;
      6'd56: word <= 9'sd132;
      6'd57: word <= -9'sd132;
      6'd58: word <= 9'sd132;
      6'd59: word <= 9'sd106;
      6'd60: word <= 9'sd172;
      6'd61: word <= -9'sd71;
      6'd62: word <= 9'sd71;
      6'd63: word <= -9'sd106;
      default: word <= 9'bx;
    endcase

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
