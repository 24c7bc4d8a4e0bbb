// The Hadamard butterfly on index bit 2 of the word im; any word re only waits.
// The true values are then 0.831469612 * re, 0.392847479 * im.
// Part of one_pass_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core_butterfly2 (
  input  wire              clk,
  input  wire              rst,
  input  wire              bursts_sending_t3,
  input  wire        [2:0] bursts_read,
  input  wire signed [3:0] bursts_re,         // cycle 1, LSB 2^0
  output wire              butterfly2_valid3,
  output reg  signed [3:0] butterfly2_re3,    // cycle 3, LSB 2^0
  output reg  signed [4:0] butterfly2_im_t3   // cycle 3, LSB 2^0
);

  reg         [4:1] bursts_sending_t3_delay;                   // bit k is k cycles late
  reg               first_half_t1;
  reg  signed [3:0] bursts_re_t2, bursts_re_t3;                // LSB 2^0
  reg  signed [3:0] re0;                                       // LSB 2^0
  reg  signed [3:0] re1;                                       // LSB 2^0
  reg  signed [3:0] re2;                                       // LSB 2^0
  reg  signed [4:0] im_earlier0;                               // LSB 2^0
  wire signed [4:0] im_earlier1;                               // LSB 2^0
  wire signed [4:0] im_earlier2;                               // LSB 2^0
  wire signed [4:0] im_earlier3;                               // LSB 2^0
  reg  signed [4:0] im_earlier3_t2;                            // LSB 2^0
  reg  signed [3:0] im_later_t2;                               // LSB 2^0
  wire signed [4:0] im_difference;                             // LSB 2^0
  reg  signed [4:0] im_stored_t2, im_stored_t3, im_stored_t4;  // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // Counts the beats that come and go. The top bit of `written` is high in the second half of a block.
  assign butterfly2_valid3 = bursts_sending_t3_delay[4];
  always @(posedge clk) begin
    if (rst) bursts_sending_t3_delay <= 4'd0;
    else bursts_sending_t3_delay <= {bursts_sending_t3_delay[3:1], bursts_sending_t3};
    first_half_t1 <= ~bursts_read[2];
  end

  // re only waits, by a delay of 4.
  always @(posedge clk) begin
    bursts_re_t2 <= bursts_re;
    bursts_re_t3 <= bursts_re_t2;
    re0 <= bursts_re_t3;
    re1 <= re0;
    re2 <= re1;
    butterfly2_re3 <= re2;
  end

  // im: in the first half of a block of 8 the input is stored, and the last block's differences leave.
  // In the second, earlier + input leaves, and earlier - input is stored.
  assign im_earlier1 = im_earlier0;
  assign im_earlier2 = im_earlier1;
  assign im_earlier3 = im_earlier2;
  assign im_difference = im_earlier3 - bursts_re;
  always @(posedge clk) begin
    im_earlier0 <= im_stored_t4;
    im_earlier3_t2 <= im_earlier3;
    im_later_t2 <= first_half_t1 ? 4'sd0 : bursts_re;
    im_stored_t2 <= first_half_t1 ? {bursts_re[3], bursts_re} : im_difference;
    im_stored_t3 <= im_stored_t2;
    im_stored_t4 <= im_stored_t3;
    butterfly2_im_t3 <= im_earlier3_t2 + im_later_t2;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    bursts_read[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
