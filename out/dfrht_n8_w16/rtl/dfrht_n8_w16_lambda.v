// Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
// The scale is 0.6218592.
// For values 0, 1 and on, k is 0, 7, 3, 4, 1, 6, 2, 5.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of dfrht_n8_w16, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module dfrht_n8_w16_lambda (
  input  wire               clk,
  input  wire signed [21:0] vt_cbar_re0_t8,        // cycle 8, LSB 2^-4
  input  wire signed [21:0] vt_cbar_re1_neg_t8_n,  // cycle 8, LSB 2^-4
  input  wire signed [21:0] vt_cbar_re2_neg_t8_n,  // cycle 8, LSB 2^-4
  input  wire signed [21:0] vt_cbar_re3_t8,        // cycle 8, LSB 2^-4
  input  wire signed [21:0] vt_cbar_re4_neg_t8_n,  // cycle 8, LSB 2^-4
  input  wire signed [21:0] vt_cbar_re5_t8,        // cycle 8, LSB 2^-4
  input  wire signed [21:0] vt_cbar_re6_t8,        // cycle 8, LSB 2^-4
  input  wire signed [21:0] vt_cbar_re7_t8,        // cycle 8, LSB 2^-4
  output reg  signed [21:0] lambda_re0_t12,        // cycle 12, LSB 2^-5
  output reg  signed [21:0] lambda_im1_t12,        // cycle 12, LSB 2^-5
  output reg  signed [21:0] lambda_im2_t12,        // cycle 12, LSB 2^-5
  output reg  signed [21:0] lambda_re3_t12_n,      // cycle 12, LSB 2^-5
  output reg  signed [21:0] lambda_im4_neg_t12_n,  // cycle 12, LSB 2^-5
  output reg  signed [21:0] lambda_re5_neg_t12,    // cycle 12, LSB 2^-5
  output reg  signed [21:0] lambda_re6_neg_t12,    // cycle 12, LSB 2^-5
  output reg  signed [21:0] lambda_im7_neg_t12     // cycle 12, LSB 2^-5
);

  reg  signed [21:0] vt_cbar_re0_t9;                    // LSB 2^-4
  reg  signed [19:0] re0_times15_t9;                    // LSB 2^2
  reg  signed [21:0] re0_times79_t10, re0_times79_t11;  // LSB 2^2
  reg  signed [14:0] re0_times2449_t11;                 // LSB 2^14
  reg  signed [21:0] vt_cbar_re1_neg_t9_n;              // LSB 2^-4
  reg  signed [19:0] re1_times15_t9;                    // LSB 2^2
  reg  signed [21:0] re1_times79_t10, re1_times79_t11;  // LSB 2^2
  reg  signed [14:0] re1_times2449_t11;                 // LSB 2^14
  reg  signed [21:0] vt_cbar_re2_neg_t9_n;              // LSB 2^-4
  reg  signed [19:0] re2_times15_t9;                    // LSB 2^2
  reg  signed [21:0] re2_times79_t10, re2_times79_t11;  // LSB 2^2
  reg  signed [14:0] re2_times2449_t11;                 // LSB 2^14
  reg  signed [21:0] vt_cbar_re3_t9;                    // LSB 2^-4
  reg  signed [19:0] re3_times15_t9;                    // LSB 2^2
  reg  signed [21:0] re3_times79_t10, re3_times79_t11;  // LSB 2^2
  reg  signed [14:0] re3_times2449_t11;                 // LSB 2^14
  reg  signed [21:0] vt_cbar_re4_neg_t9_n;              // LSB 2^-4
  reg  signed [19:0] re4_times15_t9;                    // LSB 2^2
  reg  signed [21:0] re4_times79_t10, re4_times79_t11;  // LSB 2^2
  reg  signed [14:0] re4_times2449_t11;                 // LSB 2^14
  reg  signed [21:0] vt_cbar_re5_t9;                    // LSB 2^-4
  reg  signed [19:0] re5_times15_t9;                    // LSB 2^2
  reg  signed [21:0] re5_times79_t10, re5_times79_t11;  // LSB 2^2
  reg  signed [14:0] re5_times2449_t11;                 // LSB 2^14
  reg  signed [21:0] vt_cbar_re6_t9;                    // LSB 2^-4
  reg  signed [19:0] re6_times15_t9;                    // LSB 2^2
  reg  signed [21:0] re6_times79_t10, re6_times79_t11;  // LSB 2^2
  reg  signed [14:0] re6_times2449_t11;                 // LSB 2^14
  reg  signed [21:0] vt_cbar_re7_t9;                    // LSB 2^-4
  reg  signed [19:0] re7_times15_t9;                    // LSB 2^2
  reg  signed [21:0] re7_times79_t10, re7_times79_t11;  // LSB 2^2
  reg  signed [14:0] re7_times2449_t11;                 // LSB 2^14

  // lambda_re0 = 0.6218585968 * vt_cbar_re0    (ideal magnitude 0.6218592168)
  always @(posedge clk) begin
    vt_cbar_re0_t9 <= vt_cbar_re0_t8;
    re0_times15_t9 <= vt_cbar_re0_t8[21:2] - {{4{vt_cbar_re0_t8[21]}}, vt_cbar_re0_t8[21:6]};  // 15 = 16 - 1
    re0_times79_t10 <= vt_cbar_re0_t9 + {{2{re0_times15_t9[19]}}, re0_times15_t9};  // 79 = 64 + 15
    re0_times79_t11 <= re0_times79_t10;
    // 2449 = 32*79 - 79
    re0_times2449_t11 <= re0_times79_t10[21:7] - {{5{re0_times79_t10[21]}}, re0_times79_t10[21:12]};
    // 326033 = 4096*79 + 2449
    lambda_re0_t12 <= re0_times79_t11 + {{7{re0_times2449_t11[14]}}, re0_times2449_t11};
  end

  // lambda_im1 = 0.6218585968 * vt_cbar_re1    (ideal magnitude 0.6218592168)
  always @(posedge clk) begin
    vt_cbar_re1_neg_t9_n <= vt_cbar_re1_neg_t8_n;
    // 15 = 16 - 1
    re1_times15_t9 <=
        ~{{4{vt_cbar_re1_neg_t8_n[21]}}, vt_cbar_re1_neg_t8_n[21:6]} + vt_cbar_re1_neg_t8_n[21:2] + 20'sd1;
    // 79 = 64 + 15
    re1_times79_t10 <= {{2{re1_times15_t9[19]}}, re1_times15_t9} + vt_cbar_re1_neg_t9_n + 22'sd1;
    re1_times79_t11 <= re1_times79_t10;
    // 2449 = 32*79 - 79
    re1_times2449_t11 <= re1_times79_t10[21:7] - {{5{re1_times79_t10[21]}}, re1_times79_t10[21:12]};
    // 326033 = 4096*79 + 2449
    lambda_im1_t12 <= re1_times79_t11 + {{7{re1_times2449_t11[14]}}, re1_times2449_t11};
  end

  // lambda_im2 = 0.6218585968 * vt_cbar_re2    (ideal magnitude 0.6218592168)
  always @(posedge clk) begin
    vt_cbar_re2_neg_t9_n <= vt_cbar_re2_neg_t8_n;
    // 15 = 16 - 1
    re2_times15_t9 <=
        ~{{4{vt_cbar_re2_neg_t8_n[21]}}, vt_cbar_re2_neg_t8_n[21:6]} + vt_cbar_re2_neg_t8_n[21:2] + 20'sd1;
    // 79 = 64 + 15
    re2_times79_t10 <= {{2{re2_times15_t9[19]}}, re2_times15_t9} + vt_cbar_re2_neg_t9_n + 22'sd1;
    re2_times79_t11 <= re2_times79_t10;
    // 2449 = 32*79 - 79
    re2_times2449_t11 <= re2_times79_t10[21:7] - {{5{re2_times79_t10[21]}}, re2_times79_t10[21:12]};
    // 326033 = 4096*79 + 2449
    lambda_im2_t12 <= re2_times79_t11 + {{7{re2_times2449_t11[14]}}, re2_times2449_t11};
  end

  // lambda_re3 = 0.6218585968 * vt_cbar_re3    (ideal magnitude 0.6218592168)
  always @(posedge clk) begin
    vt_cbar_re3_t9 <= vt_cbar_re3_t8;
    re3_times15_t9 <= vt_cbar_re3_t8[21:2] - {{4{vt_cbar_re3_t8[21]}}, vt_cbar_re3_t8[21:6]};  // 15 = 16 - 1
    re3_times79_t10 <= vt_cbar_re3_t9 + {{2{re3_times15_t9[19]}}, re3_times15_t9};  // 79 = 64 + 15
    re3_times79_t11 <= re3_times79_t10;
    // 2449 = 32*79 - 79
    re3_times2449_t11 <= re3_times79_t10[21:7] - {{5{re3_times79_t10[21]}}, re3_times79_t10[21:12]};
    // 326033 = 4096*79 + 2449
    lambda_re3_t12_n <= ~(re3_times79_t11 + {{7{re3_times2449_t11[14]}}, re3_times2449_t11});
  end

  // lambda_im4 = -0.6218585968 * vt_cbar_re4    (ideal magnitude 0.6218592168)
  always @(posedge clk) begin
    vt_cbar_re4_neg_t9_n <= vt_cbar_re4_neg_t8_n;
    // 15 = 16 - 1
    re4_times15_t9 <=
        ~{{4{vt_cbar_re4_neg_t8_n[21]}}, vt_cbar_re4_neg_t8_n[21:6]} + vt_cbar_re4_neg_t8_n[21:2] + 20'sd1;
    // 79 = 64 + 15
    re4_times79_t10 <= {{2{re4_times15_t9[19]}}, re4_times15_t9} + vt_cbar_re4_neg_t9_n + 22'sd1;
    re4_times79_t11 <= re4_times79_t10;
    // 2449 = 32*79 - 79
    re4_times2449_t11 <= re4_times79_t10[21:7] - {{5{re4_times79_t10[21]}}, re4_times79_t10[21:12]};
    // 326033 = 4096*79 + 2449
    lambda_im4_neg_t12_n <= ~(re4_times79_t11 + {{7{re4_times2449_t11[14]}}, re4_times2449_t11});
  end

  // lambda_re5 = -0.6218585968 * vt_cbar_re5    (ideal magnitude 0.6218592168)
  always @(posedge clk) begin
    vt_cbar_re5_t9 <= vt_cbar_re5_t8;
    re5_times15_t9 <= vt_cbar_re5_t8[21:2] - {{4{vt_cbar_re5_t8[21]}}, vt_cbar_re5_t8[21:6]};  // 15 = 16 - 1
    re5_times79_t10 <= vt_cbar_re5_t9 + {{2{re5_times15_t9[19]}}, re5_times15_t9};  // 79 = 64 + 15
    re5_times79_t11 <= re5_times79_t10;
    // 2449 = 32*79 - 79
    re5_times2449_t11 <= re5_times79_t10[21:7] - {{5{re5_times79_t10[21]}}, re5_times79_t10[21:12]};
    // 326033 = 4096*79 + 2449
    lambda_re5_neg_t12 <= re5_times79_t11 + {{7{re5_times2449_t11[14]}}, re5_times2449_t11};
  end

  // lambda_re6 = -0.6218585968 * vt_cbar_re6    (ideal magnitude 0.6218592168)
  always @(posedge clk) begin
    vt_cbar_re6_t9 <= vt_cbar_re6_t8;
    re6_times15_t9 <= vt_cbar_re6_t8[21:2] - {{4{vt_cbar_re6_t8[21]}}, vt_cbar_re6_t8[21:6]};  // 15 = 16 - 1
    re6_times79_t10 <= vt_cbar_re6_t9 + {{2{re6_times15_t9[19]}}, re6_times15_t9};  // 79 = 64 + 15
    re6_times79_t11 <= re6_times79_t10;
    // 2449 = 32*79 - 79
    re6_times2449_t11 <= re6_times79_t10[21:7] - {{5{re6_times79_t10[21]}}, re6_times79_t10[21:12]};
    // 326033 = 4096*79 + 2449
    lambda_re6_neg_t12 <= re6_times79_t11 + {{7{re6_times2449_t11[14]}}, re6_times2449_t11};
  end

  // lambda_im7 = -0.6218585968 * vt_cbar_re7    (ideal magnitude 0.6218592168)
  always @(posedge clk) begin
    vt_cbar_re7_t9 <= vt_cbar_re7_t8;
    re7_times15_t9 <= vt_cbar_re7_t8[21:2] - {{4{vt_cbar_re7_t8[21]}}, vt_cbar_re7_t8[21:6]};  // 15 = 16 - 1
    re7_times79_t10 <= vt_cbar_re7_t9 + {{2{re7_times15_t9[19]}}, re7_times15_t9};  // 79 = 64 + 15
    re7_times79_t11 <= re7_times79_t10;
    // 2449 = 32*79 - 79
    re7_times2449_t11 <= re7_times79_t10[21:7] - {{5{re7_times79_t10[21]}}, re7_times79_t10[21:12]};
    // 326033 = 4096*79 + 2449
    lambda_im7_neg_t12 <= re7_times79_t11 + {{7{re7_times2449_t11[14]}}, re7_times2449_t11};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
