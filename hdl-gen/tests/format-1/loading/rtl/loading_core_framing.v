// Counts the beats that leave, to mark the last of each frame.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_framing (
  input  wire       clk,
  input  wire       ce,
  input  wire       rst,
  input  wire       v_order0_valid_t27,
  input  wire [2:0] v_sign_beat,
  output reg        framing_last_t28
);

  always @(posedge clk) if (ce) begin
    if (rst) framing_last_t28 <= 1'b0;
    else framing_last_t28 <= v_order0_valid_t27 && v_sign_beat == 3'd7;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
