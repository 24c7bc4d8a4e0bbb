// Puts index bits 0 to 1 back in place.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_v_order0 (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              v_block0_out_valid,
  input  wire signed [7:0] v_block0_out_front,    // cycle 27, LSB 2^0
  input  wire signed [7:0] v_block0_out_crossed,  // cycle 27, LSB 2^0
  output reg         [2:0] v_order0_read_t27,
  output reg               v_order0_valid_t27,
  output reg  signed [7:0] v_order0_re,           // cycle 27, LSB 2^0
  output reg  signed [7:0] v_order0_im            // cycle 27, LSB 2^0
);

  reg        v_block0_out_valid_t27;
  reg  [2:0] written, written_t27;
  reg  [3:1] passing_delay;  // bit k is k cycles late
  reg  [2:0] read;
  wire       valid, read_place;
  wire [2:0] read_address;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [7:0] v_order0_re_words [0:7];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [7:0] v_order0_im_words [0:7];

  always @(posedge clk) if (ce) begin
    if (rst) v_block0_out_valid_t27 <= 1'b0;
    else v_block0_out_valid_t27 <= v_block0_out_valid;
  end

  // Counts the beats that come and go, in blocks of 4. Reading starts as the block's last 1/4 comes.
  assign valid = passing_delay[3] || read[0] || read[1];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written <= 3'd0;
      written_t27 <= 3'd0;
      passing_delay <= 3'd0;
      v_order0_read_t27 <= 3'd0;
      v_order0_valid_t27 <= 1'b0;
      read <= 3'd0;
    end else begin
      if (v_block0_out_valid) written <= written + 3'd1;
      written_t27 <= written;
      passing_delay <= {passing_delay[2:1], v_block0_out_valid && written[1:0] == 2'd3};
      v_order0_read_t27 <= read;
      v_order0_valid_t27 <= valid;
      if (valid) read <= read + 3'd1;
    end
  end

  // Blocks take turns in the two halves of the memory.
  assign read_place = read[0] ^ read[1];
  assign read_address = {read[2], read_place, read[0]};

  always @(posedge clk) if (ce) begin
    if (v_block0_out_valid_t27) v_order0_re_words[written_t27] <= v_block0_out_front;
    v_order0_re <= v_order0_re_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (v_block0_out_valid_t27 && written_t27 == read_address) v_order0_re <= 8'bx;
`endif
    if (v_block0_out_valid_t27) v_order0_im_words[written_t27] <= v_block0_out_crossed;
    v_order0_im <= v_order0_im_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (v_block0_out_valid_t27 && written_t27 == read_address) v_order0_im <= 8'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
