// Commutator: pairs values that are 2 beats apart across the lanes.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_v_parts (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               vt_parts_valid_t4,
  input  wire signed [15:0] lambda_re,        // cycle 4, LSB 2^-10
  input  wire signed [15:0] lambda_im,        // cycle 4, LSB 2^-10
  output wire               v_parts_valid,
  output reg  signed [13:0] v_parts_front,    // cycle 4, LSB 2^-8
  output wire signed [13:0] v_parts_crossed   // cycle 4, LSB 2^-8
);

  reg         [1:0]  written;
  reg         [2:1]  vt_parts_valid_t4_delay;  // bit k is k cycles late
  reg  signed [13:0] back_wait1;               // LSB 2^-8
  reg  signed [13:0] back;                     // LSB 2^-8
  wire signed [13:0] to_front;                 // LSB 2^-8
  reg  signed [13:0] front_wait1;              // LSB 2^-8

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // Counts the beats that come and go, in blocks of 4. In the second half of a block, the first half is read.
  assign v_parts_valid = vt_parts_valid_t4_delay[2];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written <= 2'd0;
      vt_parts_valid_t4_delay <= 2'd0;
    end else begin
      if (vt_parts_valid_t4) written <= written + 2'd1;
      vt_parts_valid_t4_delay <= {vt_parts_valid_t4_delay[1], vt_parts_valid_t4};
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign to_front = written[1] ? back : lambda_re[15:2];
  assign v_parts_crossed = written[1] ? lambda_re[15:2] : back;
  always @(posedge clk) if (ce) begin
    back_wait1 <= lambda_im[15:2];
    back <= back_wait1;
    front_wait1 <= to_front;
    v_parts_front <= front_wait1;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    lambda_re[1:0], lambda_im[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
