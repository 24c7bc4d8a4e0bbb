// Commutator: pairs values that are 1 beats apart across the lanes.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_v_pair0 (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire signed [7:0] v_block0_y0_late,       // cycle 6, LSB 2^0
  input  wire              v_block0_j_y1_valid,
  input  wire signed [7:0] v_block0_j_y1_carried,  // cycle 6, LSB 2^0
  output reg               v_pair0_valid,
  output reg  signed [7:0] v_pair0_front,          // cycle 6, LSB 2^0
  output wire signed [7:0] v_pair0_crossed         // cycle 6, LSB 2^0
);

  reg               written;
  reg  signed [7:0] back;      // LSB 2^0
  wire signed [7:0] to_front;  // LSB 2^0

  // Counts the beats that come and go, in blocks of 2. In the second half of a block, the first half is read.
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written <= 1'b0;
      v_pair0_valid <= 1'b0;
    end else begin
      if (v_block0_j_y1_valid) written <= written + 1'b1;
      v_pair0_valid <= v_block0_j_y1_valid;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign to_front = written ? back : v_block0_y0_late;
  assign v_pair0_crossed = written ? v_block0_y0_late : back;
  always @(posedge clk) if (ce) begin
    back <= v_block0_j_y1_carried;
    v_pair0_front <= to_front;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
