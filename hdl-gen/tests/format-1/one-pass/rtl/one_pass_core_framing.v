// Counts the beats that leave, to mark the last of each frame.
// Part of one_pass_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core_framing (
  input  wire clk,
  input  wire rst,
  input  wire butterfly0_valid,
  output reg  framing_last2_t11
);

  reg  [2:0] beat;
  wire       last0, last1, last2;

  assign last0 = beat[0] & beat[1];
  assign last1 = last0 & beat[2];
  assign last2 = last1 & butterfly0_valid;
  always @(posedge clk) begin
    if (rst) beat <= 3'd0;
    else if (butterfly0_valid) beat <= beat + 3'd1;
    if (rst) framing_last2_t11 <= 1'b0;
    else framing_last2_t11 <= last2;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
