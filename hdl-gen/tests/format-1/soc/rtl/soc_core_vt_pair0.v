// Commutator: pairs values that are 1 beats apart across the lanes.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_vt_pair0 (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire signed [5:0] in_re_t1,          // cycle 1, LSB 2^0
  input  wire        [1:0] vt_swap1_read,
  input  wire              vt_swap1_valid,
  input  wire signed [5:0] vt_swap1_front,    // cycle 1, LSB 2^0
  output reg               vt_pair0_read_t1,
  output wire              vt_pair0_valid,
  output reg  signed [5:0] vt_pair0_front,    // cycle 1, LSB 2^0
  output wire signed [5:0] vt_pair0_crossed   // cycle 1, LSB 2^0
);

  wire              written;
  reg               written_t1;
  wire              passing;
  reg               read, vt_swap1_valid_t1;
  reg  signed [5:0] back;      // LSB 2^0
  wire signed [5:0] to_front;  // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // Counts the beats that come and go, in blocks of 2. In the second half of a block, the first half is read.
  assign written = vt_swap1_read[0];
  assign passing = vt_swap1_valid && written;
  assign vt_pair0_valid = passing || read;
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written_t1 <= 1'b0;
      vt_pair0_read_t1 <= 1'b0;
      read <= 1'b0;
    end else begin
      written_t1 <= written;
      vt_pair0_read_t1 <= read;
      if (passing || read) read <= read + 1'b1;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign to_front = written_t1 ? back : vt_swap1_front;
  assign vt_pair0_crossed = written_t1 ? vt_swap1_front : back;
  always @(posedge clk) if (ce) begin
    if (rst) vt_swap1_valid_t1 <= 1'b0;
    else vt_swap1_valid_t1 <= vt_swap1_valid;
    if (vt_swap1_valid_t1) begin
      back <= in_re_t1;
      vt_pair0_front <= to_front;
    end
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    vt_swap1_read[1]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
