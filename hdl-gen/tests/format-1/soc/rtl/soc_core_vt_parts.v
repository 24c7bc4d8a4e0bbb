// Commutator: pairs values that are 2 beats apart across the lanes.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_vt_parts (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               vt_block0_j_p_valid,
  input  wire signed [12:0] vt_block0_y0,       // cycle 2, LSB 2^-4
  input  wire signed [12:0] vt_block0_y1,       // cycle 2, LSB 2^-4
  output wire               vt_parts_valid,
  output reg  signed [11:0] vt_parts_front_t3   // cycle 3, LSB 2^-4
);

  reg         [1:0]  written, written_t1, written_t2;
  wire               passing;
  reg         [1:0]  read;
  reg                read_t1;
  reg         [2:1]  vt_block0_j_p_valid_delay;  // bit k is k cycles late
  reg  signed [11:0] back;                       // LSB 2^-4
  wire signed [11:0] to_front;                   // LSB 2^-4
  reg  signed [11:0] front;                      // LSB 2^-4

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [11:0] back_words [0:1];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [11:0] front_words [0:1];

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // Counts the beats that come and go, in blocks of 4. In the second half of a block, the first half is read.
  assign passing = vt_block0_j_p_valid && written[1];
  assign vt_parts_valid = passing || read[1];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written <= 2'd0;
      written_t1 <= 2'd0;
      written_t2 <= 2'd0;
      read_t1 <= 1'b0;
      read <= 2'd0;
    end else begin
      if (vt_block0_j_p_valid) written <= written + 2'd1;
      written_t1 <= written;
      written_t2 <= written_t1;
      read_t1 <= read[0];
      if (passing || read[1]) read <= read + 2'd1;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign to_front = written_t2[1] ? back : vt_block0_y0[11:0];
  always @(posedge clk) if (ce) begin
    if (rst) vt_block0_j_p_valid_delay <= 2'd0;
    else vt_block0_j_p_valid_delay <= {vt_block0_j_p_valid_delay[1], vt_block0_j_p_valid};
    if (vt_block0_j_p_valid_delay[2]) back_words[written_t2[0]] <= vt_block0_y1[11:0];
    back <= back_words[read_t1];
`ifdef HDL_GEN_X_ON_COLLISION
    if (vt_block0_j_p_valid_delay[2] && written_t2[0] == read_t1) back <= 12'bx;
`endif
    if (vt_block0_j_p_valid_delay[2]) front_words[written_t2[0]] <= to_front;
    front <= front_words[read_t1];
`ifdef HDL_GEN_X_ON_COLLISION
    if (vt_block0_j_p_valid_delay[2] && written_t2[0] == read_t1) front <= 12'bx;
`endif
    vt_parts_front_t3 <= front;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    vt_block0_y0[12], vt_block0_y1[12]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
