// Sends the samples on in bursts of 2 beats without a gap.
// Part of saturating_core, written by hdl-gen.

`timescale 1ns/1ps
`default_nettype none

module saturating_core_bursts (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              in_valid,
  input  wire signed [3:0] in_re_0,          // cycle 0, LSB 2^1
  input  wire signed [3:0] in_re_1,          // cycle 0, LSB 2^1
  output wire              bursts_sending_t11,
  output reg               bursts_read,
  output reg  signed [3:0] bursts_lane0_re,  // cycle 1, LSB 2^1
  output reg  signed [3:0] bursts_lane1_re   // cycle 1, LSB 2^1
);

  reg                written, written_t1;
  wire               filled;
  reg         [12:1] will_send_delay;  // bit k is k cycles late
  wire               emptied, goes_on, will_send;
  reg                in_valid_t1;
  reg  signed [3:0]  in_re_0_t1;       // LSB 2^1
  reg  signed [3:0]  in_re_1_t1;       // LSB 2^1

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [3:0] bursts_lane0_re_words [0:1];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [3:0] bursts_lane1_re_words [0:1];

  // A burst is sent once it is whole, which is never before the one ahead of it has left.
  assign filled = written & in_valid;
  assign bursts_sending_t11 = will_send_delay[12];
  assign emptied = bursts_read & will_send_delay[1];
  assign goes_on = will_send_delay[1] ^ emptied;
  assign will_send = filled | goes_on;
  always @(posedge clk) if (ce) begin
    if (rst) written <= 1'b0;
    else if (in_valid) written <= written + 1'b1;
    if (rst) written_t1 <= 1'b0;
    else written_t1 <= written;
    if (rst) will_send_delay <= 12'd0;
    else will_send_delay <= {will_send_delay[11:1], will_send};
    if (rst) bursts_read <= 1'b0;
    else if (will_send_delay[1]) bursts_read <= bursts_read + 1'b1;
  end

  // The samples wait here.
  always @(posedge clk) if (ce) begin
    if (rst) in_valid_t1 <= 1'b0;
    else in_valid_t1 <= in_valid;
    in_re_0_t1 <= in_re_0;
    in_re_1_t1 <= in_re_1;
    if (in_valid_t1) bursts_lane0_re_words[written_t1] <= in_re_0_t1;
    bursts_lane0_re <= bursts_lane0_re_words[bursts_read];
`ifdef HDL_GEN_X_ON_COLLISION
    if (in_valid_t1 && written_t1 == bursts_read) bursts_lane0_re <= 4'bx;
`endif
    if (in_valid_t1) bursts_lane1_re_words[written_t1] <= in_re_1_t1;
    bursts_lane1_re <= bursts_lane1_re_words[bursts_read];
`ifdef HDL_GEN_X_ON_COLLISION
    if (in_valid_t1 && written_t1 == bursts_read) bursts_lane1_re <= 4'bx;
`endif
  end

endmodule

`default_nettype wire
