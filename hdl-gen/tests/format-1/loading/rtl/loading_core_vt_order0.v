// Brings index bits 0 to 1 into four adjacent beats, in the order 0, 3, 2, 1.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_vt_order0 (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              in_valid,
  input  wire        [2:0] vt_sign_beat,
  input  wire signed [6:0] vt_sign_re_t1,  // cycle 1, LSB 2^0
  output reg         [1:0] vt_order0_read_t2,
  output wire              vt_order0_valid_t6,
  output reg  signed [6:0] vt_order0_re    // cycle 1, LSB 2^0
);

  reg        in_valid_t1;
  reg  [2:0] vt_sign_beat_t1;
  reg  [3:1] passing_delay;  // bit k is k cycles late
  reg  [2:0] read;
  reg  [1:0] read_t1;
  wire       valid;
  reg  [6:1] valid_delay;    // bit k is k cycles late
  wire       read_place;
  wire [2:0] read_address;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [6:0] vt_order0_re_words [0:7];

  always @(posedge clk) if (ce) begin
    if (rst) begin
      in_valid_t1 <= 1'b0;
      vt_sign_beat_t1 <= 3'd0;
    end else begin
      in_valid_t1 <= in_valid;
      vt_sign_beat_t1 <= vt_sign_beat;
    end
  end

  // Counts the beats that come and go, in blocks of 4. Reading starts as the block's last 1/4 comes.
  assign valid = passing_delay[3] || read[0] || read[1];
  assign vt_order0_valid_t6 = valid_delay[6];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      passing_delay <= 3'd0;
      read_t1 <= 2'd0;
      vt_order0_read_t2 <= 2'd0;
      valid_delay <= 6'd0;
      read <= 3'd0;
    end else begin
      passing_delay <= {passing_delay[2:1], in_valid && vt_sign_beat[1:0] == 2'd3};
      read_t1 <= read[1:0];
      vt_order0_read_t2 <= read_t1;
      valid_delay <= {valid_delay[5:1], valid};
      if (valid) read <= read + 3'd1;
    end
  end

  // Blocks take turns in the two halves of the memory.
  assign read_place = read[0] ^ read[1];
  assign read_address = {read[2], read_place, read[0]};

  always @(posedge clk) if (ce) begin
    if (in_valid_t1) vt_order0_re_words[vt_sign_beat_t1] <= vt_sign_re_t1;
    vt_order0_re <= vt_order0_re_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (in_valid_t1 && vt_sign_beat_t1 == read_address) vt_order0_re <= 7'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
