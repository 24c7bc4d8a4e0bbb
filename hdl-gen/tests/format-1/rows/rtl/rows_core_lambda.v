// Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale. The scale is 0.2500000.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of rows_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module rows_core_lambda (
  input  wire               clk,
  input  wire signed [10:0] vt_merge0_re3_t5_n,    // cycle 5, LSB 2^-5
  input  wire signed [7:0]  vt_merge0_re2_t5,      // cycle 5, LSB 2^-2
  input  wire signed [7:0]  vt_merge0_re1_t6,      // cycle 6, LSB 2^-2
  input  wire signed [10:0] vt_merge0_im1_neg_t6,  // cycle 6, LSB 2^-5
  input  wire signed [8:0]  vt_merge0_im2_neg_t6,  // cycle 6, LSB 2^-3
  input  wire signed [7:0]  vt_merge0_im3_neg_t7,  // cycle 7, LSB 2^-2
  output reg  signed [11:0] lambda_re1_t8_n,       // cycle 8, LSB 2^-7
  output reg  signed [10:0] lambda_re2_t8_n,       // cycle 8, LSB 2^-6
  output reg  signed [10:0] lambda_re3_neg_t8      // cycle 8, LSB 2^-6
);

  reg  signed [9:0]  re1_times3_t7_n;       // LSB 2^-2
  reg  signed [10:0] im1_times15_t7_n;      // LSB 2^-1
  reg  signed [7:0]  vt_merge0_re2_t6;      // LSB 2^-2
  reg  signed [7:0]  re2_times3_t6_n;       // LSB 2^0
  reg  signed [9:0]  re2_times13_neg_t7_n;  // LSB 2^0
  reg  signed [8:0]  im2_times9_neg_t7;     // LSB 2^0
  reg  signed [10:0] vt_merge0_re3_t6_n;    // LSB 2^-5
  reg  signed [7:0]  re3_times5_t6;         // LSB 2^1
  reg  signed [9:0]  re3_times27_t7_n;      // LSB 2^1

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // lambda_re1 = 0.09375 * vt_merge0_re1 + 0.234375 * vt_merge0_im1    (ideal magnitude 0.0956708581 and 0.2309698831)
  always @(posedge clk) begin
    // 3 = 2 + 1
    re1_times3_t7_n[9] <= ~vt_merge0_re1_t6[7];
    re1_times3_t7_n[8:1] <= ~(vt_merge0_re1_t6[7:1] + vt_merge0_re1_t6[6:0]);
    re1_times3_t7_n[0] <= ~vt_merge0_re1_t6[0];
    im1_times15_t7_n <= (~vt_merge0_im1_neg_t6 >>> 4) + vt_merge0_im1_neg_t6;  // 15 = 16 - 1
    lambda_re1_t8_n <= $signed({{2{re1_times3_t7_n[9]}}, re1_times3_t7_n}) + im1_times15_t7_n + 12'sd1;
  end

  // lambda_re2 = 0.140625 * vt_merge0_im2 - 0.203125 * vt_merge0_re2    (ideal magnitude 0.2067701436 and 0.1405208445)
  always @(posedge clk) begin
    vt_merge0_re2_t6 <= vt_merge0_re2_t5;
    // 3 = 2 + 1
    re2_times3_t6_n[7] <= ~vt_merge0_re2_t5[7];
    re2_times3_t6_n[6:0] <= ~(vt_merge0_re2_t5[6:1] + vt_merge0_re2_t5[7:2] + 7'd1);
    // 13 = 16 - 3
    re2_times13_neg_t7_n <= {{2{re2_times3_t6_n[7]}}, re2_times3_t6_n} + {vt_merge0_re2_t6, 2'd0};
    // 9 = 8 + 1
    im2_times9_neg_t7 <=
        vt_merge0_im2_neg_t6[7:0] + {{2{vt_merge0_im2_neg_t6[8]}}, vt_merge0_im2_neg_t6[8:3]} + 9'd1;
    lambda_re2_t8_n <= re2_times13_neg_t7_n + $signed({{2{im2_times9_neg_t7[8]}}, im2_times9_neg_t7});
  end

  // lambda_re3 = -0.2109375 * vt_merge0_re3 - 0.125 * vt_merge0_im3    (ideal magnitude 0.2089518403 and 0.1372557045)
  always @(posedge clk) begin
    vt_merge0_re3_t6_n <= vt_merge0_re3_t5_n;
    // 5 = 4 + 1
    re3_times5_t6[7] <= ~vt_merge0_re3_t5_n[10];
    re3_times5_t6[6:0] <= ~(vt_merge0_re3_t5_n[9:4] + {vt_merge0_re3_t5_n[10], vt_merge0_re3_t5_n[10:6]});
    re3_times27_t7_n <= vt_merge0_re3_t6_n[10:1] + {{2{re3_times5_t6[7]}}, re3_times5_t6};  // 27 = 32 - 5
    lambda_re3_neg_t8 <=
        ~(re3_times27_t7_n + $signed({{2{vt_merge0_im3_neg_t7[7]}}, vt_merge0_im3_neg_t7, 1'b0}));
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    vt_merge0_re3_t6_n[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
