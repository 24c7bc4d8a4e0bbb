// Commutator: pairs values that are 2 beats apart across the lanes.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_v_swap1 (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              v_pair0_valid,
  input  wire signed [7:0] v_pair0_front,       // cycle 6, LSB 2^0
  input  wire signed [7:0] v_pair0_crossed,     // cycle 6, LSB 2^0
  output wire              v_swap1_valid,
  output reg  signed [7:0] v_swap1_front_t7,    // cycle 7, LSB 2^0
  output reg  signed [7:0] v_swap1_crossed_t7   // cycle 7, LSB 2^0
);

  reg         [1:0] written;
  reg         [2:1] v_pair0_valid_delay;  // bit k is k cycles late
  reg  signed [7:0] back_wait1;           // LSB 2^0
  reg  signed [7:0] back;                 // LSB 2^0
  wire signed [7:0] to_front;             // LSB 2^0
  reg  signed [7:0] front_wait1;          // LSB 2^0
  reg  signed [7:0] front;                // LSB 2^0

  // Counts the beats that come and go, in blocks of 4. In the second half of a block, the first half is read.
  assign v_swap1_valid = v_pair0_valid_delay[2];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written <= 2'd0;
      v_pair0_valid_delay <= 2'd0;
    end else begin
      if (v_pair0_valid) written <= written + 2'd1;
      v_pair0_valid_delay <= {v_pair0_valid_delay[1], v_pair0_valid};
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign to_front = written[1] ? back : v_pair0_front;
  always @(posedge clk) if (ce) begin
    back_wait1 <= v_pair0_crossed;
    back <= back_wait1;
    front_wait1 <= to_front;
    front <= front_wait1;
    v_swap1_front_t7 <= front;
    v_swap1_crossed_t7 <= written[1] ? v_pair0_front : back;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
