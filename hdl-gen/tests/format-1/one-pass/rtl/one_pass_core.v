// The 8-point discrete fractional Hadamard transform, y = H^a x. Written by
//   hdl-gen --n 8 --bits 4 --order 0.375 --max-error 2 --lanes 1 --architecture one-pass --name one_pass_core
// There are no conditions on the use of this core.
//
// Order     a = 0.375
// Numbers   two's complement: 4-bit real in, 6-bit complex out; no overflow
// Error     within 1.3533 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   26 cycles; a frame every 8 cycles at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight
//
// Each instance below is one step of the algorithm, and a net has one name in every module that it reaches.
// A value that a step leaves as it is, or only negates or doubles, may pass that module by.
//   re3, im3    the real and the imaginary part of sample 3; y3 in a circuit that serves either part
//   _times5     five times the value
//   _part1      a partial sum of the value
//   _biased     the value before the constant that rounds it
//   _neg        minus the value
//   _n          the complement of that, which is minus it less 1 LSB
//   _t5         a register that has the value in cycle 5 of the pipeline
// The equations in comments are of the values themselves, whatever _neg, _n and _t say of their nets.
// A word stands for the integer that it holds times its LSB, which is stated where it is declared.
// A + 1 after a sum is its carry in: it completes the subtraction of a complement, or centres a truncation.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module one_pass_core (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [3:0] in_re,
  output wire       out_valid,
  output wire       out_last,
  output wire [5:0] out_re,
  output wire [5:0] out_im
);

  // From u_bursts
  wire              bursts_sending_t3;
  wire        [2:0] bursts_read;
  wire signed [3:0] bursts_re;  // LSB 2^0

  // From u_butterfly2
  wire              butterfly2_valid3;
  wire signed [3:0] butterfly2_re3;    // LSB 2^0
  wire signed [4:0] butterfly2_im_t3;  // LSB 2^0

  // From u_rotate1
  wire signed [9:0] rotate1_re_t5;  // LSB 2^-6
  wire signed [8:0] rotate1_im;     // LSB 2^-5

  // From u_butterfly1
  wire              butterfly1_valid1;
  wire signed [9:0] butterfly1_re1;    // LSB 2^-6
  wire signed [9:0] butterfly1_im_t6;  // LSB 2^-5

  // From u_rotate0
  wire signed [9:0]  rotate0_re_t8;  // LSB 2^-6
  wire signed [10:0] rotate0_im;     // LSB 2^-6

  // From u_butterfly0
  wire              butterfly0_valid;
  wire signed [9:0] butterfly0_re;     // LSB 2^-6
  wire signed [9:0] butterfly0_im_t8;  // LSB 2^-5

  // From u_close
  wire signed [10:0] close_re_t9;  // LSB 2^-6
  wire signed [10:0] close_im_t9;  // LSB 2^-6

  // From u_scale
  wire signed [5:0] scale_re_rounded_t11;  // LSB 2^0
  wire signed [5:0] scale_im_rounded_t11;  // LSB 2^0

  // From u_framing
  wire framing_last2_t11;

  reg  butterfly0_valid_t11;

  // Sends the samples on in bursts of 8 beats without a gap.
  one_pass_core_bursts u_bursts (
    .clk               (clk),
    .rst               (rst),
    .in_valid          (in_valid),
    .in_re             (in_re),
    .bursts_sending_t3 (bursts_sending_t3),
    .bursts_read       (bursts_read),
    .bursts_re         (bursts_re)
  );

  // The Hadamard butterfly on index bit 2 of the word im; any word re only waits.
  // The true values are then 0.831469612 * re, 0.392847479 * im.
  one_pass_core_butterfly2 u_butterfly2 (
    .clk               (clk),
    .rst               (rst),
    .bursts_sending_t3 (bursts_sending_t3),
    .bursts_read       (bursts_read),
    .bursts_re         (bursts_re),
    .butterfly2_valid3 (butterfly2_valid3),
    .butterfly2_re3    (butterfly2_re3),
    .butterfly2_im_t3  (butterfly2_im_t3)
  );

  // Rotates re + j im by 67.5000 degrees, up to a scale for each part.
  // The true values are then -1.350920598 * re, 1.545502952 * im.
  one_pass_core_rotate1 u_rotate1 (
    .clk              (clk),
    .butterfly2_re3   (butterfly2_re3),
    .butterfly2_im_t3 (butterfly2_im_t3),
    .rotate1_re_t5    (rotate1_re_t5),
    .rotate1_im       (rotate1_im)
  );

  // The Hadamard butterfly on index bit 1 of the word im; any word re only waits.
  // The true values are then -1.350920598 * re, 1.092835618 * im.
  one_pass_core_butterfly1 u_butterfly1 (
    .clk               (clk),
    .rst               (rst),
    .butterfly2_valid3 (butterfly2_valid3),
    .rotate1_re_t5     (rotate1_re_t5),
    .rotate1_im        (rotate1_im),
    .butterfly1_valid1 (butterfly1_valid1),
    .butterfly1_re1    (butterfly1_re1),
    .butterfly1_im_t6  (butterfly1_im_t6)
  );

  // Rotates re + j im by 135.0000 degrees, up to a scale for each part.
  // The true values are then -1.536852324 * re, -1.536852324 * im.
  one_pass_core_rotate0 u_rotate0 (
    .clk              (clk),
    .butterfly1_re1   (butterfly1_re1),
    .butterfly1_im_t6 (butterfly1_im_t6),
    .rotate0_re_t8    (rotate0_re_t8),
    .rotate0_im       (rotate0_im)
  );

  // The Hadamard butterfly on index bit 0 of the word im; any word re only waits.
  // The true values are then -1.536852324 * re, -1.086718700 * im.
  one_pass_core_butterfly0 u_butterfly0 (
    .clk               (clk),
    .rst               (rst),
    .butterfly1_valid1 (butterfly1_valid1),
    .rotate0_re_t8     (rotate0_re_t8),
    .rotate0_im        (rotate0_im),
    .butterfly0_valid  (butterfly0_valid),
    .butterfly0_re     (butterfly0_re),
    .butterfly0_im_t8  (butterfly0_im_t8)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    if (rst) butterfly0_valid_t11 <= 1'b0;
    else butterfly0_valid_t11 <= butterfly0_valid;
  end

  // Rotates re + j im by 123.7500 degrees, up to a scale for each part.
  // The true values are then 1.773984371 * re, -1.254396379 * im.
  one_pass_core_close u_close (
    .clk              (clk),
    .butterfly0_re    (butterfly0_re),
    .butterfly0_im_t8 (butterfly0_im_t8),
    .close_re_t9      (close_re_t9),
    .close_im_t9      (close_im_t9)
  );

  // Restores the true scale, and rounds.
  one_pass_core_scale u_scale (
    .clk                  (clk),
    .close_re_t9          (close_re_t9),
    .close_im_t9          (close_im_t9),
    .scale_re_rounded_t11 (scale_re_rounded_t11),
    .scale_im_rounded_t11 (scale_im_rounded_t11)
  );

  // Counts the beats that leave, to mark the last of each frame.
  one_pass_core_framing u_framing (
    .clk               (clk),
    .rst               (rst),
    .butterfly0_valid  (butterfly0_valid),
    .framing_last2_t11 (framing_last2_t11)
  );

  assign out_valid = butterfly0_valid_t11;
  assign out_last = framing_last2_t11;
  assign out_re = scale_re_rounded_t11;
  assign out_im = scale_im_rounded_t11;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
