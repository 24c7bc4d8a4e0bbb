// The matrix A_32x24 of V^T.
// The terms of b^j and b^(3 - j) differ only in order and sign, so one set of adders serves both.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of dfrht_n8_w16, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module dfrht_n8_w16_vt_a3 (
  input  wire               clk,
  input  wire signed [15:0] vt_a1_re0_b0_t1_n,    // cycle 1, LSB 2^0
  input  wire signed [15:0] vt_a1_re1_b0_t1,      // cycle 1, LSB 2^0
  input  wire signed [15:0] vt_a1_re2_b0_t1,      // cycle 1, LSB 2^0
  input  wire signed [15:0] vt_a1_re3_b0_t1,      // cycle 1, LSB 2^0
  input  wire signed [15:0] vt_a1_re4_b0_t1,      // cycle 1, LSB 2^0
  input  wire signed [15:0] vt_a1_re5_b0_t1_n,    // cycle 1, LSB 2^0
  input  wire signed [15:0] vt_a1_re6_b0_t1_n,    // cycle 1, LSB 2^0
  input  wire signed [15:0] vt_a1_re7_b0_t1_n,    // cycle 1, LSB 2^0
  input  wire signed [16:0] vt_a2_re0_b1_neg_t1,  // cycle 1, LSB 2^0
  input  wire signed [16:0] vt_a2_re1_b1_t1,      // cycle 1, LSB 2^0
  input  wire signed [16:0] vt_a2_re4_b1_neg_t1,  // cycle 1, LSB 2^0
  input  wire signed [16:0] vt_a2_re5_b1_t1,      // cycle 1, LSB 2^0
  output reg  signed [17:0] vt_a3_re0_b1_neg_t2,  // cycle 2, LSB 2^0
  output reg  signed [17:0] vt_a3_re1_b1_t2,      // cycle 2, LSB 2^0
  output reg  signed [17:0] vt_a3_re2_b1_t2,      // cycle 2, LSB 2^0
  output reg  signed [17:0] vt_a3_re3_b1_t2,      // cycle 2, LSB 2^0
  output reg  signed [17:0] vt_a3_re4_b1_t2,      // cycle 2, LSB 2^0
  output reg  signed [17:0] vt_a3_re5_b1_t2,      // cycle 2, LSB 2^0
  output reg  signed [17:0] vt_a3_re6_b1_t2,      // cycle 2, LSB 2^0
  output reg  signed [17:0] vt_a3_re7_b1_t2       // cycle 2, LSB 2^0
);

  // vt_a3_re0_b1 = vt_a2_re0_b1 - vt_a1_re4_b0
  always @(posedge clk)
    vt_a3_re0_b1_neg_t2 <= vt_a2_re0_b1_neg_t1 + $signed({{2{vt_a1_re4_b0_t1[15]}}, vt_a1_re4_b0_t1});

  // vt_a3_re1_b1 = vt_a2_re1_b1 - vt_a1_re5_b0
  always @(posedge clk)
    vt_a3_re1_b1_t2 <= vt_a2_re1_b1_t1 + $signed({{2{vt_a1_re5_b0_t1_n[15]}}, vt_a1_re5_b0_t1_n}) + 18'sd1;

  // vt_a3_re2_b1 = vt_a2_re1_b1 - vt_a1_re6_b0
  always @(posedge clk)
    vt_a3_re2_b1_t2 <= vt_a2_re1_b1_t1 + $signed({{2{vt_a1_re6_b0_t1_n[15]}}, vt_a1_re6_b0_t1_n}) + 18'sd1;

  // vt_a3_re3_b1 = -vt_a1_re7_b0 - vt_a2_re0_b1
  always @(posedge clk) begin
    vt_a3_re3_b1_t2 <=
        vt_a2_re0_b1_neg_t1 + $signed({{2{vt_a1_re7_b0_t1_n[15]}}, vt_a1_re7_b0_t1_n}) + 18'sd1;
  end

  // vt_a3_re4_b1 = vt_a1_re0_b0 + vt_a2_re4_b1
  always @(posedge clk)
    vt_a3_re4_b1_t2 <= ~($signed({{2{vt_a1_re0_b0_t1_n[15]}}, vt_a1_re0_b0_t1_n}) + vt_a2_re4_b1_neg_t1);

  // vt_a3_re5_b1 = vt_a1_re1_b0 + vt_a2_re5_b1
  always @(posedge clk)
    vt_a3_re5_b1_t2 <= vt_a2_re5_b1_t1 + $signed({{2{vt_a1_re1_b0_t1[15]}}, vt_a1_re1_b0_t1});

  // vt_a3_re6_b1 = vt_a1_re2_b0 + vt_a2_re5_b1
  always @(posedge clk)
    vt_a3_re6_b1_t2 <= vt_a2_re5_b1_t1 + $signed({{2{vt_a1_re2_b0_t1[15]}}, vt_a1_re2_b0_t1});

  // vt_a3_re7_b1 = vt_a1_re3_b0 - vt_a2_re4_b1
  always @(posedge clk)
    vt_a3_re7_b1_t2 <= vt_a2_re4_b1_neg_t1 + $signed({{2{vt_a1_re3_b0_t1[15]}}, vt_a1_re3_b0_t1});

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
