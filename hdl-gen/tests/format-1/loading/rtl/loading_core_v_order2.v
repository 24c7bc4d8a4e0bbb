// Puts index bit 2 back in place.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_v_order2 (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               v_block2_out_valid,
  input  wire signed [14:0] v_block2_out_front,    // cycle 20, LSB 2^-8
  input  wire signed [14:0] v_block2_out_crossed,  // cycle 20, LSB 2^-8
  output reg                v_order2_read_t20,
  output wire               v_order2_valid_t21,
  output reg  signed [14:0] v_order2_re,           // cycle 20, LSB 2^-8
  output reg  signed [14:0] v_order2_im            // cycle 20, LSB 2^-8
);

  reg        v_block2_out_valid_t20;
  reg  [3:0] written, written_t20;
  reg  [3:1] passing_delay;  // bit k is k cycles late
  reg  [3:0] read;
  wire       valid;
  reg  [2:1] valid_delay;    // bit k is k cycles late
  wire [3:0] read_address;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [14:0] v_order2_re_words [0:15];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [14:0] v_order2_im_words [0:15];

  always @(posedge clk) if (ce) begin
    if (rst) v_block2_out_valid_t20 <= 1'b0;
    else v_block2_out_valid_t20 <= v_block2_out_valid;
  end

  // Counts the beats that come and go, in blocks of 8. Reading starts as the block's last 1/2 comes.
  assign valid = passing_delay[3] || read[2];
  assign v_order2_valid_t21 = valid_delay[2];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written <= 4'd0;
      written_t20 <= 4'd0;
      passing_delay <= 3'd0;
      v_order2_read_t20 <= 1'b0;
      valid_delay <= 2'd0;
      read <= 4'd0;
    end else begin
      if (v_block2_out_valid) written <= written + 4'd1;
      written_t20 <= written;
      passing_delay <= {passing_delay[2:1], v_block2_out_valid && written[2]};
      v_order2_read_t20 <= read[0];
      valid_delay <= {valid_delay[1], valid};
      if (valid) read <= read + 4'd1;
    end
  end

  // Blocks take turns in the two halves of the memory.
  assign read_address = {read[3], read[0], read[1], read[2]};

  always @(posedge clk) if (ce) begin
    if (v_block2_out_valid_t20) v_order2_re_words[written_t20] <= v_block2_out_front;
    v_order2_re <= v_order2_re_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (v_block2_out_valid_t20 && written_t20 == read_address) v_order2_re <= 15'bx;
`endif
    if (v_block2_out_valid_t20) v_order2_im_words[written_t20] <= v_block2_out_crossed;
    v_order2_im <= v_order2_im_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (v_block2_out_valid_t20 && written_t20 == read_address) v_order2_im <= 15'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
