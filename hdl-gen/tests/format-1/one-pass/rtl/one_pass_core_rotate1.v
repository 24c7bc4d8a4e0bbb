// Rotates re + j im by 67.5000 degrees, up to a scale for each part.
// The true values are then -1.350920598 * re, 1.545502952 * im.
// Part of one_pass_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core_rotate1 (
  input  wire              clk,
  input  wire signed [3:0] butterfly2_re3,    // cycle 3, LSB 2^0
  input  wire signed [4:0] butterfly2_im_t3,  // cycle 3, LSB 2^0
  output reg  signed [9:0] rotate1_re_t5,     // cycle 5, LSB 2^-6
  output wire signed [8:0] rotate1_im         // cycle 4, LSB 2^-5
);

  reg  signed [4:0] butterfly2_im_t4;  // LSB 2^0
  reg  signed [8:0] re_part1_neg_t4;   // LSB 2^-5

  // rotate1_re = 0.265625 * butterfly2_im - 0.25 * butterfly2_re
  always @(posedge clk) begin
    butterfly2_im_t4 <= butterfly2_im_t3;
    // 0.5 * butterfly2_re - 0.03125 * butterfly2_im
    re_part1_neg_t4 <=
        {{4{butterfly2_im_t3[4]}}, butterfly2_im_t3} - {butterfly2_re3[3], butterfly2_re3, 4'd0};
    rotate1_re_t5 <= re_part1_neg_t4 + $signed({butterfly2_im_t4, 4'd0});
  end

  // rotate1_im = 0.5 * butterfly2_re + 0.09375 * butterfly2_im
  assign rotate1_im = {{2{butterfly2_im_t4[4]}}, butterfly2_im_t4, 2'd0} - re_part1_neg_t4;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
