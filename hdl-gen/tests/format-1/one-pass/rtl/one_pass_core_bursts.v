// Sends the samples on in bursts of 8 beats without a gap.
// Part of one_pass_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core_bursts (
  input  wire              clk,
  input  wire              rst,
  input  wire              in_valid,
  input  wire signed [3:0] in_re,      // cycle 0, LSB 2^0
  output wire              bursts_sending_t3,
  output reg         [2:0] bursts_read,
  output reg  signed [3:0] bursts_re   // cycle 1, LSB 2^0
);

  reg         [2:0] written, written_t1;
  wire              filled0, filled1, filled2;
  reg         [4:1] will_send_delay;  // bit k is k cycles late
  wire              emptied0, emptied1, emptied2, goes_on, will_send;
  reg               in_valid_t1;
  reg  signed [3:0] in_re_t1;         // LSB 2^0

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [3:0] bursts_re_words [0:7];

  // A burst is sent once it is whole, which is never before the one ahead of it has left.
  assign filled0 = written[0] & written[1];
  assign filled1 = filled0 & written[2];
  assign filled2 = filled1 & in_valid;
  assign bursts_sending_t3 = will_send_delay[4];
  assign emptied0 = bursts_read[0] & bursts_read[1];
  assign emptied1 = emptied0 & bursts_read[2];
  assign emptied2 = emptied1 & will_send_delay[1];
  assign goes_on = will_send_delay[1] ^ emptied2;
  assign will_send = filled2 | goes_on;
  always @(posedge clk) begin
    if (rst) written <= 3'd0;
    else if (in_valid) written <= written + 3'd1;
    if (rst) written_t1 <= 3'd0;
    else written_t1 <= written;
    if (rst) will_send_delay <= 4'd0;
    else will_send_delay <= {will_send_delay[3:1], will_send};
    if (rst) bursts_read <= 3'd0;
    else if (will_send_delay[1]) bursts_read <= bursts_read + 3'd1;
  end

  // The samples wait here.
  always @(posedge clk) begin
    if (rst) in_valid_t1 <= 1'b0;
    else in_valid_t1 <= in_valid;
    in_re_t1 <= in_re;
    if (in_valid_t1) bursts_re_words[written_t1] <= in_re_t1;
    bursts_re <= bursts_re_words[bursts_read];
`ifdef HDL_GEN_X_ON_COLLISION
    if (in_valid_t1 && written_t1 == bursts_read) bursts_re <= 4'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
