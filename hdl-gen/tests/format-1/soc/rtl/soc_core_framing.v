// Counts the beats that leave, to mark the last of each frame.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_framing (
  input  wire clk,
  input  wire ce,
  input  wire rst,
  input  wire v_swap1_valid,
  output reg  framing_last_t7
);

  reg  [1:0] beat;

  always @(posedge clk) if (ce) begin
    if (rst) begin
      beat <= 2'd0;
      framing_last_t7 <= 1'b0;
    end else begin
      if (v_swap1_valid) beat <= beat + 2'd1;
      framing_last_t7 <= v_swap1_valid && beat == 2'd3;
    end
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
