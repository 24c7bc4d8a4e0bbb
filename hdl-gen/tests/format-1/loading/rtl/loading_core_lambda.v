// Lambda: each value times its eigenvalue g[k], and a common scale.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_lambda (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [11:0] vt_block2_result_t13,  // cycle 13, LSB 2^-1
  input  wire signed [10:0] eigen_entry_re,        // cycle 13, LSB 2^-9
  input  wire signed [10:0] eigen_entry_im,        // cycle 13, LSB 2^-9
  output reg  signed [15:0] lambda_re_t15,         // cycle 15, LSB 2^-10
  output reg  signed [15:0] lambda_im_t15          // cycle 15, LSB 2^-10
);

  reg  signed [20:0] re_term_t14;  // LSB 2^-15
  reg  signed [20:0] im_term_t14;  // LSB 2^-15

  // Bits that are dropped. Synthesis removes these nets.
  reg  [1:0] unused0, unused1;
  wire       unused_bits;

  // re = 2^-5 * (vt_block2_result * eigen_entry_re)
  always @(posedge clk) if (ce) begin
    re_term_t14 <= vt_block2_result_t13 * eigen_entry_re;
    {lambda_re_t15, unused0} <= re_term_t14[20:3] + 18'sd2;
  end

  // im = 2^-5 * (vt_block2_result * eigen_entry_im)
  always @(posedge clk) if (ce) begin
    im_term_t14 <= vt_block2_result_t13 * eigen_entry_im;
    {lambda_im_t15, unused1} <= im_term_t14[20:3] + 18'sd2;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    re_term_t14[2:0], im_term_t14[2:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
