// The Hadamard butterfly on index bit 1 of the word im; any word re only waits.
// The true values are then -1.350920598 * re, 1.092835618 * im.
// Part of one_pass_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core_butterfly1 (
  input  wire              clk,
  input  wire              rst,
  input  wire              butterfly2_valid3,
  input  wire signed [9:0] rotate1_re_t5,     // cycle 5, LSB 2^-6
  input  wire signed [8:0] rotate1_im,        // cycle 4, LSB 2^-5
  output wire              butterfly1_valid1,
  output reg  signed [9:0] butterfly1_re1,    // cycle 5, LSB 2^-6
  output reg  signed [9:0] butterfly1_im_t6   // cycle 6, LSB 2^-5
);

  reg         [4:1] butterfly2_valid3_delay;  // bit k is k cycles late
  reg         [1:0] written;
  reg               first_half_t4, first_half_t5;
  reg  signed [9:0] re0;                      // LSB 2^-6
  reg  signed [8:0] rotate1_im_t5;            // LSB 2^-5
  reg  signed [9:0] im_earlier0;              // LSB 2^-5
  wire signed [9:0] im_earlier1;              // LSB 2^-5
  reg  signed [8:0] im_later_t5;              // LSB 2^-5
  wire signed [9:0] im_difference;            // LSB 2^-5
  reg  signed [9:0] im_stored_t6;             // LSB 2^-5

  // Counts the beats that come and go. The top bit of `written` is high in the second half of a block.
  assign butterfly1_valid1 = butterfly2_valid3_delay[4];
  always @(posedge clk) begin
    if (rst) butterfly2_valid3_delay <= 4'd0;
    else butterfly2_valid3_delay <= {butterfly2_valid3_delay[3:1], butterfly2_valid3};
    if (rst) written <= 2'd0;
    else if (butterfly2_valid3) written <= written + 2'd1;
    first_half_t4 <= ~written[1];
    first_half_t5 <= first_half_t4;
  end

  // re only waits, by a delay of 2.
  always @(posedge clk) begin
    re0 <= rotate1_re_t5;
    butterfly1_re1 <= re0;
  end

  // im: in the first half of a block of 4 the input is stored, and the last block's differences leave.
  // In the second, earlier + input leaves, and earlier - input is stored.
  assign im_earlier1 = im_earlier0;
  assign im_difference = im_earlier1 - rotate1_im_t5;
  always @(posedge clk) begin
    rotate1_im_t5 <= rotate1_im;
    im_earlier0 <= im_stored_t6;
    im_later_t5 <= first_half_t4 ? 9'sd0 : rotate1_im;
    im_stored_t6 <= first_half_t5 ? {rotate1_im_t5[8], rotate1_im_t5} : im_difference;
    butterfly1_im_t6 <= im_earlier1 + im_later_t5;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
