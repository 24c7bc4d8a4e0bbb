// Brings index bit 2 into adjacent beats.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_vt_order2 (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               vt_block0_turned,
  input  wire signed [12:0] vt_block0_result,  // cycle 7, LSB 2^-5
  output wire               vt_order2_valid_t12,
  output reg  signed [12:0] vt_order2_re       // cycle 7, LSB 2^-5
);

  reg        vt_block0_turned_t7;
  reg  [3:0] written, written_t7;
  reg  [3:1] passing_delay;  // bit k is k cycles late
  reg  [3:0] read;
  wire       valid;
  reg  [6:1] valid_delay;    // bit k is k cycles late
  wire [3:0] read_address;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [12:0] vt_order2_re_words [0:15];

  always @(posedge clk) if (ce) begin
    if (rst) vt_block0_turned_t7 <= 1'b0;
    else vt_block0_turned_t7 <= vt_block0_turned;
  end

  // Counts the beats that come and go, in blocks of 8. Reading starts as the block's last 1/2 comes.
  assign valid = passing_delay[3] || read[2];
  assign vt_order2_valid_t12 = valid_delay[6];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written <= 4'd0;
      written_t7 <= 4'd0;
      passing_delay <= 3'd0;
      valid_delay <= 6'd0;
      read <= 4'd0;
    end else begin
      if (vt_block0_turned) written <= written + 4'd1;
      written_t7 <= written;
      passing_delay <= {passing_delay[2:1], vt_block0_turned && written[2]};
      valid_delay <= {valid_delay[5:1], valid};
      if (valid) read <= read + 4'd1;
    end
  end

  // Blocks take turns in the two halves of the memory.
  assign read_address = {read[3], read[0], read[1], read[2]};

  always @(posedge clk) if (ce) begin
    if (vt_block0_turned_t7) vt_order2_re_words[written_t7] <= vt_block0_result;
    vt_order2_re <= vt_order2_re_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (vt_block0_turned_t7 && written_t7 == read_address) vt_order2_re <= 13'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
