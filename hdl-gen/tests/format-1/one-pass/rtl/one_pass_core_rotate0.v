// Rotates re + j im by 135.0000 degrees, up to a scale for each part.
// The true values are then -1.536852324 * re, -1.536852324 * im.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of one_pass_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core_rotate0 (
  input  wire               clk,
  input  wire signed [9:0]  butterfly1_re1,    // cycle 5, LSB 2^-6
  input  wire signed [9:0]  butterfly1_im_t6,  // cycle 6, LSB 2^-5
  output reg  signed [9:0]  rotate0_re_t8,     // cycle 8, LSB 2^-6
  output wire signed [10:0] rotate0_im         // cycle 6, LSB 2^-6
);

  reg  signed [9:0] x0_times5_t6;  // LSB 2^-3
  reg  signed [9:0] re_t7;         // LSB 2^-6

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // rotate0_re = 0.5 * butterfly1_im - 0.625 * butterfly1_re
  // rotate0_im = 0.625 * butterfly1_re + 0.5 * butterfly1_im
  assign rotate0_im = butterfly1_im_t6 + x0_times5_t6;
  always @(posedge clk) begin
    // 5 = 4 + 1
    x0_times5_t6[9] <= butterfly1_re1[9];
    x0_times5_t6[8:0] <= butterfly1_re1[8:1] + {butterfly1_re1[9], butterfly1_re1[9:3]} + 9'd1;
    re_t7 <= butterfly1_im_t6 - x0_times5_t6;
    rotate0_re_t8 <= re_t7;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    butterfly1_re1[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
