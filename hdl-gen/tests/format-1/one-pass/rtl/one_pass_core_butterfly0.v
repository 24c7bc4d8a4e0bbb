// The Hadamard butterfly on index bit 0 of the word im; any word re only waits.
// The true values are then -1.536852324 * re, -1.086718700 * im.
// Part of one_pass_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core_butterfly0 (
  input  wire               clk,
  input  wire               rst,
  input  wire               butterfly1_valid1,
  input  wire signed [9:0]  rotate0_re_t8,     // cycle 8, LSB 2^-6
  input  wire signed [10:0] rotate0_im,        // cycle 6, LSB 2^-6
  output wire               butterfly0_valid,
  output reg  signed [9:0]  butterfly0_re,     // cycle 8, LSB 2^-6
  output reg  signed [9:0]  butterfly0_im_t8   // cycle 8, LSB 2^-5
);

  reg         [6:1]  butterfly1_valid1_delay;  // bit k is k cycles late
  reg                written, first_half_t6, first_half_t7;
  reg  signed [9:0]  rotate0_im_t7;            // LSB 2^-6
  reg  signed [10:0] im_earlier;               // LSB 2^-6
  reg  signed [9:0]  im_later_t7;              // LSB 2^-6
  wire signed [10:0] im_difference;            // LSB 2^-6
  wire signed [10:0] im_stored;                // LSB 2^-6

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;
  wire unused_bits;

  // Counts the beats that come and go. The top bit of `written` is high in the second half of a block.
  assign butterfly0_valid = butterfly1_valid1_delay[6];
  always @(posedge clk) begin
    if (rst) butterfly1_valid1_delay <= 6'd0;
    else butterfly1_valid1_delay <= {butterfly1_valid1_delay[5:1], butterfly1_valid1};
    if (rst) written <= 1'b0;
    else if (butterfly1_valid1) written <= written + 1'b1;
    first_half_t6 <= ~written;
    first_half_t7 <= first_half_t6;
  end

  // re only waits, by a delay of 1.
  always @(posedge clk)
    butterfly0_re <= rotate0_re_t8;

  // im: in the first half of a block of 2 the input is stored, and the last block's differences leave.
  // In the second, earlier + input leaves, and earlier - input is stored.
  assign im_difference = im_earlier - rotate0_im_t7;
  assign im_stored = first_half_t7 ? {rotate0_im_t7[9], rotate0_im_t7} : im_difference;
  always @(posedge clk) begin
    rotate0_im_t7 <= rotate0_im[9:0];
    im_earlier <= im_stored;
    im_later_t7 <= first_half_t6 ? 10'sd0 : rotate0_im[9:0];
    {butterfly0_im_t8, unused0} <= im_earlier + im_later_t7;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    rotate0_im[10]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
