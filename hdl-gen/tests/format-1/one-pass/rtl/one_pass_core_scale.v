// Restores the true scale, and rounds.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of one_pass_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core_scale (
  input  wire               clk,
  input  wire signed [10:0] close_re_t9,           // cycle 9, LSB 2^-6
  input  wire signed [10:0] close_im_t9,           // cycle 9, LSB 2^-6
  output reg  signed [5:0]  scale_re_rounded_t11,  // cycle 11, LSB 2^0
  output reg  signed [5:0]  scale_im_rounded_t11   // cycle 11, LSB 2^0
);

  reg  signed [11:0] re_t10;  // LSB 2^-6
  reg  signed [11:0] im_t10;  // LSB 2^-6

  // Bits that are dropped. Synthesis removes these nets.
  reg        unused1;
  reg  [5:0] unused0;
  wire       unused_bits;

  // scale_re = 1.75 * close_re
  always @(posedge clk) begin
    re_t10 <= $signed({close_re_t9, 1'b0}) - $signed(close_re_t9 >>> 2);  // 7 = 8 - 1
    {scale_re_rounded_t11, unused0} <= re_t10 + 12'sd31;  // rounds, and cancels the bias of truncation
  end

  // scale_im = -1.25 * close_im
  always @(posedge clk) begin
    // 5 = 4 + 1
    im_t10[11] <= ~close_im_t9[10];
    im_t10[10:0] <= ~(close_im_t9[9:0] + {close_im_t9[10], close_im_t9[10:2]});
    {scale_im_rounded_t11, unused1} <= im_t10[11:5] + 7'sd1;  // rounds, and cancels the bias of truncation
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    im_t10[4:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
