// V on index bits 0 to 1: adders before the multipliers.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of rows_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module rows_core_v_split0 (
  input  wire               clk,
  input  wire signed [10:0] vt_merge0_re0_neg_t8_n,  // cycle 8, LSB 2^-5
  input  wire signed [11:0] lambda_re1_t8_n,         // cycle 8, LSB 2^-7
  input  wire signed [10:0] lambda_re2_t8_n,         // cycle 8, LSB 2^-6
  input  wire signed [10:0] lambda_re3_neg_t8,       // cycle 8, LSB 2^-6
  output reg  signed [10:0] v_split0_re2_neg_t9,     // cycle 9, LSB 2^-6
  output reg  signed [10:0] v_split0_re0_t12,        // cycle 12, LSB 2^-6
  output reg  signed [10:0] v_split0_re3_t9_n,       // cycle 9, LSB 2^-6
  output reg  signed [10:0] v_split0_re1_t13         // cycle 13, LSB 2^-6
);

  reg  signed [10:0] vt_merge0_re0_neg_t9_n;          // LSB 2^-5
  reg  signed [10:0] re0_biased_t10, re0_biased_t11;  // LSB 2^-6
  reg  signed [10:0] lambda_re1_t9_n;                 // LSB 2^-7
  reg  signed [10:0] re1_t10, re1_t11, re1_t12;       // LSB 2^-6

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;

  // v_split0_re2 = 0.25 * vt_merge0_re0 - lambda_re3
  always @(posedge clk)
    v_split0_re2_neg_t9 <= ~((vt_merge0_re0_neg_t8_n >>> 1) + lambda_re3_neg_t8);

  // v_split0_re0 = 0.25 * vt_merge0_re0 + lambda_re3
  always @(posedge clk) begin
    vt_merge0_re0_neg_t9_n <= vt_merge0_re0_neg_t8_n;
    // 0.5 * vt_merge0_re0 - v_split0_re2
    re0_biased_t10 <= v_split0_re2_neg_t9 + vt_merge0_re0_neg_t9_n + 11'sd1;
    re0_biased_t11 <= re0_biased_t10;
    v_split0_re0_t12 <= re0_biased_t11 + 11'sd32;  // rounds, and cancels the bias of truncation
  end

  // v_split0_re3 = lambda_re1 + lambda_re2
  always @(posedge clk)
    v_split0_re3_t9_n <= lambda_re2_t8_n + lambda_re1_t8_n[11:1] + 11'sd1;

  // v_split0_re1 = lambda_re1 - lambda_re2
  always @(posedge clk) begin
    lambda_re1_t9_n <= lambda_re1_t8_n[10:0];
    // 2 * lambda_re1 - v_split0_re3
    {re1_t10, unused0} <= ~({lambda_re1_t9_n, 1'b0} - {v_split0_re3_t9_n, 1'b1});
    re1_t11 <= re1_t10;
    re1_t12 <= re1_t11;
    v_split0_re1_t13 <= re1_t12;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
