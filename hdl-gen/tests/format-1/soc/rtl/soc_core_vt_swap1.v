// Commutator: pairs values that are 2 beats apart across the lanes.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_vt_swap1 (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              in_valid,
  input  wire signed [5:0] in_re_t1,        // cycle 1, LSB 2^0
  output reg         [1:0] vt_swap1_read,
  output wire              vt_swap1_valid,
  output reg  signed [5:0] vt_swap1_front   // cycle 1, LSB 2^0
);

  reg  [1:0] written;
  reg        written_t1;
  wire       passing;
  reg        in_valid_t1;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [5:0] vt_swap1_front_words [0:1];

  // Counts the beats that come and go, in blocks of 4. In the second half of a block, the first half is read.
  assign passing = in_valid && written[1];
  assign vt_swap1_valid = passing || vt_swap1_read[1];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written <= 2'd0;
      written_t1 <= 1'b0;
      vt_swap1_read <= 2'd0;
    end else begin
      if (in_valid) written <= written + 2'd1;
      written_t1 <= written[0];
      if (passing || vt_swap1_read[1]) vt_swap1_read <= vt_swap1_read + 2'd1;
    end
  end

  // The first lane waits in `front`, and the second takes the input as it comes.
  always @(posedge clk) if (ce) begin
    if (rst) in_valid_t1 <= 1'b0;
    else in_valid_t1 <= in_valid;
    if (in_valid_t1) vt_swap1_front_words[written_t1] <= in_re_t1;
    vt_swap1_front <= vt_swap1_front_words[vt_swap1_read[0]];
`ifdef HDL_GEN_X_ON_COLLISION
    if (in_valid_t1 && written_t1 == vt_swap1_read[0]) vt_swap1_front <= 6'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
