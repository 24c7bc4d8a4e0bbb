// The whole pipeline. It stands still while ce is low.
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
//
// Part of saturating_core, written by hdl-gen.

`timescale 1ns/1ps
`default_nettype none

module saturating_core_core (
  input  wire       clk,
  input  wire       ce,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [7:0] in_re,
  output wire       out_valid,
  output wire       out_last,
  output wire [7:0] out_re,
  output wire [7:0] out_im,
  output wire       out_overflow
);

  wire signed [3:0] in_re_0 = in_re[3:0];  // LSB 2^1
  wire signed [3:0] in_re_1 = in_re[7:4];  // LSB 2^1

  // From u_bursts
  wire              bursts_sending_t11;
  wire              bursts_read;
  wire signed [3:0] bursts_lane0_re;  // LSB 2^1
  wire signed [3:0] bursts_lane1_re;  // LSB 2^1

  // From u_butterfly1
  wire              butterfly1_valid;
  wire signed [3:0] butterfly1_lane0_re;     // LSB 2^1
  wire signed [4:0] butterfly1_lane0_im_t3;  // LSB 2^1
  wire signed [3:0] butterfly1_lane1_re;     // LSB 2^1
  wire signed [4:0] butterfly1_lane1_im_t3;  // LSB 2^1

  // From u_rotate0
  wire signed [8:0] rotate0_lane0_im_t5;  // LSB 2^-4
  wire signed [9:0] rotate0_lane0_re_t6;  // LSB 2^-5
  wire signed [8:0] rotate0_lane1_im_t5;  // LSB 2^-4
  wire signed [9:0] rotate0_lane1_re_t6;  // LSB 2^-5

  // From u_butterfly0
  wire signed [9:0] butterfly0_lane0_im_t6;  // LSB 2^-4
  wire signed [9:0] butterfly0_lane1_im_t6;  // LSB 2^-4

  // From u_close
  wire signed [11:0] close_lane0_re_t7;  // LSB 2^-6
  wire signed [10:0] close_lane0_im_t8;  // LSB 2^-6
  wire signed [11:0] close_lane1_re_t7;  // LSB 2^-6
  wire signed [10:0] close_lane1_im_t8;  // LSB 2^-6

  // From u_scale
  wire signed [5:0] scale_lane0_re_rounded_t9;  // LSB 2^0
  wire signed [5:0] scale_lane0_im_t11;         // LSB 2^0
  wire signed [5:0] scale_lane1_re_rounded_t9;  // LSB 2^0
  wire signed [5:0] scale_lane1_im_t11;         // LSB 2^0

  // From u_framing
  wire framing_last_t12;

  // From u_saturate
  wire signed [3:0] saturate_re0_saturated_t12;  // LSB 2^0
  wire signed [3:0] saturate_re1_saturated_t12;  // LSB 2^0
  wire signed [3:0] saturate_im0_saturated_t12;  // LSB 2^0
  wire signed [3:0] saturate_im1_saturated_t12;  // LSB 2^0
  wire              saturate_overflow_t12;

  reg  butterfly1_valid_t12;

  // Sends the samples on in bursts of 2 beats without a gap.
  saturating_core_bursts u_bursts (
    .clk                (clk),
    .ce                 (ce),
    .rst                (rst),
    .in_valid           (in_valid),
    .in_re_0            (in_re_0),
    .in_re_1            (in_re_1),
    .bursts_sending_t11 (bursts_sending_t11),
    .bursts_read        (bursts_read),
    .bursts_lane0_re    (bursts_lane0_re),
    .bursts_lane1_re    (bursts_lane1_re)
  );

  // The Hadamard butterfly on index bit 1 of the word im; any word re only waits.
  // The true values are then 0.831469612 * re, 0.392847479 * im.
  saturating_core_butterfly1 u_butterfly1 (
    .clk                    (clk),
    .ce                     (ce),
    .rst                    (rst),
    .bursts_sending_t11     (bursts_sending_t11),
    .bursts_read            (bursts_read),
    .bursts_lane0_re        (bursts_lane0_re),
    .bursts_lane1_re        (bursts_lane1_re),
    .butterfly1_valid       (butterfly1_valid),
    .butterfly1_lane0_re    (butterfly1_lane0_re),
    .butterfly1_lane0_im_t3 (butterfly1_lane0_im_t3),
    .butterfly1_lane1_re    (butterfly1_lane1_re),
    .butterfly1_lane1_im_t3 (butterfly1_lane1_im_t3)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce) begin
    if (rst) butterfly1_valid_t12 <= 1'b0;
    else butterfly1_valid_t12 <= butterfly1_valid;
  end

  // Rotates re + j im by 67.5000 degrees, up to a scale for each part.
  // The true values are then -1.350920598 * re, 1.545502952 * im.
  saturating_core_rotate0 u_rotate0 (
    .clk                    (clk),
    .ce                     (ce),
    .butterfly1_lane0_re    (butterfly1_lane0_re),
    .butterfly1_lane0_im_t3 (butterfly1_lane0_im_t3),
    .butterfly1_lane1_re    (butterfly1_lane1_re),
    .butterfly1_lane1_im_t3 (butterfly1_lane1_im_t3),
    .rotate0_lane0_im_t5    (rotate0_lane0_im_t5),
    .rotate0_lane0_re_t6    (rotate0_lane0_re_t6),
    .rotate0_lane1_im_t5    (rotate0_lane1_im_t5),
    .rotate0_lane1_re_t6    (rotate0_lane1_re_t6)
  );

  // The Hadamard butterfly on index bit 0 of the word im; any word re only waits.
  // The true values are then -1.350920598 * re, 1.092835618 * im.
  saturating_core_butterfly0 u_butterfly0 (
    .clk                    (clk),
    .ce                     (ce),
    .rotate0_lane0_im_t5    (rotate0_lane0_im_t5),
    .rotate0_lane1_im_t5    (rotate0_lane1_im_t5),
    .butterfly0_lane0_im_t6 (butterfly0_lane0_im_t6),
    .butterfly0_lane1_im_t6 (butterfly0_lane1_im_t6)
  );

  // Rotates re + j im by -101.2500 degrees, up to a scale for each part.
  // The true values are then 1.071144306 * re, 1.336458156 * im.
  saturating_core_close u_close (
    .clk                    (clk),
    .ce                     (ce),
    .rotate0_lane0_re_t6    (rotate0_lane0_re_t6),
    .rotate0_lane1_re_t6    (rotate0_lane1_re_t6),
    .butterfly0_lane0_im_t6 (butterfly0_lane0_im_t6),
    .butterfly0_lane1_im_t6 (butterfly0_lane1_im_t6),
    .close_lane0_re_t7      (close_lane0_re_t7),
    .close_lane0_im_t8      (close_lane0_im_t8),
    .close_lane1_re_t7      (close_lane1_re_t7),
    .close_lane1_im_t8      (close_lane1_im_t8)
  );

  // Restores the true scale, and rounds.
  saturating_core_scale u_scale (
    .clk                       (clk),
    .ce                        (ce),
    .close_lane0_re_t7         (close_lane0_re_t7),
    .close_lane0_im_t8         (close_lane0_im_t8),
    .close_lane1_re_t7         (close_lane1_re_t7),
    .close_lane1_im_t8         (close_lane1_im_t8),
    .scale_lane0_re_rounded_t9 (scale_lane0_re_rounded_t9),
    .scale_lane0_im_t11        (scale_lane0_im_t11),
    .scale_lane1_re_rounded_t9 (scale_lane1_re_rounded_t9),
    .scale_lane1_im_t11        (scale_lane1_im_t11)
  );

  // Counts the beats that leave, to mark the last of each frame.
  saturating_core_framing u_framing (
    .clk              (clk),
    .ce               (ce),
    .rst              (rst),
    .butterfly1_valid (butterfly1_valid),
    .framing_last_t12 (framing_last_t12)
  );

  // Clips each result to the output word, and flags the beats where it did.
  saturating_core_saturate u_saturate (
    .clk                        (clk),
    .ce                         (ce),
    .rst                        (rst),
    .butterfly1_valid           (butterfly1_valid),
    .scale_lane0_re_rounded_t9  (scale_lane0_re_rounded_t9),
    .scale_lane0_im_t11         (scale_lane0_im_t11),
    .scale_lane1_re_rounded_t9  (scale_lane1_re_rounded_t9),
    .scale_lane1_im_t11         (scale_lane1_im_t11),
    .saturate_re0_saturated_t12 (saturate_re0_saturated_t12),
    .saturate_re1_saturated_t12 (saturate_re1_saturated_t12),
    .saturate_im0_saturated_t12 (saturate_im0_saturated_t12),
    .saturate_im1_saturated_t12 (saturate_im1_saturated_t12),
    .saturate_overflow_t12      (saturate_overflow_t12)
  );

  assign out_valid = butterfly1_valid_t12;
  assign out_last = framing_last_t12;
  assign out_re[3:0] = saturate_re0_saturated_t12;
  assign out_re[7:4] = saturate_re1_saturated_t12;
  assign out_im[3:0] = saturate_im0_saturated_t12;
  assign out_im[7:4] = saturate_im1_saturated_t12;
  assign out_overflow = saturate_overflow_t12;

endmodule

`default_nettype wire
