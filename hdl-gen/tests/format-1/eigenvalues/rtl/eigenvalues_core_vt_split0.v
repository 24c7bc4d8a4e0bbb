// V^T on index bits 0 to 1: adders before the multipliers.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of eigenvalues_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core_vt_split0 (
  input  wire              clk,
  input  wire signed [5:0] in_re_0,                 // cycle 0, LSB 2^0
  input  wire signed [5:0] in_re_1,                 // cycle 0, LSB 2^0
  input  wire signed [5:0] in_re_2,                 // cycle 0, LSB 2^0
  input  wire signed [5:0] in_re_3,                 // cycle 0, LSB 2^0
  output reg  signed [6:0] vt_split0_re2_neg_t1,    // cycle 1, LSB 2^0
  output reg  signed [7:0] vt_split0_re0_t7,        // cycle 7, LSB 2^0
  output reg  signed [6:0] vt_split0_re3_t1_n,      // cycle 1, LSB 2^0
  output reg  signed [7:0] vt_split0_re1_neg_t4_n   // cycle 4, LSB 2^0
);

  reg  signed [6:0] re2_neg_t2;                      // LSB 2^0
  reg  signed [5:0] in_re_0_t1, in_re_0_t2;          // LSB 2^0
  reg  signed [7:0] re0_t3, re0_t4, re0_t5, re0_t6;  // LSB 2^0
  reg  signed [5:0] in_re_1_t1;                      // LSB 2^0
  reg  signed [7:0] re1_neg_t2_n, re1_neg_t3_n;      // LSB 2^0

  // vt_split0_re2 = in_re_0 - in_re_3
  always @(posedge clk) begin
    vt_split0_re2_neg_t1 <= in_re_3 - in_re_0;
    re2_neg_t2 <= vt_split0_re2_neg_t1;
  end

  // vt_split0_re0 = in_re_0 + in_re_3
  always @(posedge clk) begin
    in_re_0_t1 <= in_re_0;
    in_re_0_t2 <= in_re_0_t1;
    re0_t3 <= re2_neg_t2 + $signed({in_re_0_t2, 1'b0});  // 2 * in_re_0 - vt_split0_re2
    re0_t4 <= re0_t3;
    re0_t5 <= re0_t4;
    re0_t6 <= re0_t5;
    vt_split0_re0_t7 <= re0_t6;
  end

  // vt_split0_re3 = in_re_1 + in_re_2
  always @(posedge clk)
    vt_split0_re3_t1_n <= ~(in_re_2 + in_re_1);

  // vt_split0_re1 = in_re_1 - in_re_2
  always @(posedge clk) begin
    in_re_1_t1 <= in_re_1;
    re1_neg_t2_n <= vt_split0_re3_t1_n + $signed({in_re_1_t1, 1'b0});  // 2 * in_re_1 - vt_split0_re3
    re1_neg_t3_n <= re1_neg_t2_n;
    vt_split0_re1_neg_t4_n <= re1_neg_t3_n;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
