// Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_lambda (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [11:0] vt_parts_front_t3,  // cycle 3, LSB 2^-4
  input  wire signed [10:0] eigen_re,           // cycle 3, LSB 2^-9
  input  wire signed [10:0] eigen_im,           // cycle 3, LSB 2^-9
  output wire signed [15:0] lambda_re,          // cycle 4, LSB 2^-10
  output wire signed [15:0] lambda_im           // cycle 4, LSB 2^-10
);

  reg  signed [20:0] re_term_t4;  // LSB 2^-15
  reg  signed [20:0] im_term_t4;  // LSB 2^-15

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // re = 2^-2 * (vt_parts_front * eigen_re)
  assign lambda_re = re_term_t4[20:5] + 16'sd2;
  always @(posedge clk) if (ce)
    re_term_t4 <= vt_parts_front_t3 * eigen_re;

  // im = 2^-2 * (vt_parts_front * eigen_im)
  assign lambda_im = im_term_t4[20:5] + 16'sd2;
  always @(posedge clk) if (ce)
    im_term_t4 <= vt_parts_front_t3 * eigen_im;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    re_term_t4[4:0], im_term_t4[4:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
