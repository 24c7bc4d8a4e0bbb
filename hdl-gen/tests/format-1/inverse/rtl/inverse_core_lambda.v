// Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
// The scale is 0.8535534.
// For values 0, 1 and on, k is 0, 1.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of inverse_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module inverse_core_lambda (
  input  wire               clk,
  input  wire signed [11:0] vt_cbar_re0_neg_t3_n,  // cycle 3, LSB 2^-4
  input  wire signed [9:0]  vt_cbar_re1_t3,        // cycle 3, LSB 2^-2
  input  wire signed [11:0] vt_cbar_im1_t3,        // cycle 3, LSB 2^-4
  output reg  signed [11:0] lambda_re0_t6_n,       // cycle 6, LSB 2^-4
  output reg  signed [11:0] lambda_re1_t6          // cycle 6, LSB 2^-4
);

  reg  signed [4:0]  vt_cbar_re0_neg_t4;                // LSB 2^3
  reg  signed [11:0] re0_times7_t4_n, re0_times7_t5_n;  // LSB 2^-1
  reg  signed [6:0]  re0_times11_t5;                    // LSB 2^5
  reg  signed [9:0]  vt_cbar_re1_t4;                    // LSB 2^-2
  reg  signed [7:0]  re1_times5_t4;                     // LSB 2^2
  reg  signed [9:0]  re1_times21_t5;                    // LSB 2^2
  reg  signed [6:0]  im1_times5_t4;                     // LSB 2^3
  reg  signed [11:0] im1_times3_t4;                     // LSB 2^-2
  reg  signed [11:0] im1_times101_t5;                   // LSB 2^3

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;

  // lambda_re0 = 0.853515625 * vt_cbar_re0    (ideal magnitude 0.8535533906)
  always @(posedge clk) begin
    vt_cbar_re0_neg_t4 <= ~vt_cbar_re0_neg_t3_n[11:7];
    // 7 = 8 - 1
    {re0_times7_t4_n, unused0} <=
        {{{3{vt_cbar_re0_neg_t3_n[11]}}, vt_cbar_re0_neg_t3_n[11:3]}, 1'b0} - {vt_cbar_re0_neg_t3_n, 1'b1};
    re0_times7_t5_n <= re0_times7_t4_n;
    // 11 = 4 + 7
    re0_times11_t5 <=
        ~({re0_times7_t4_n[11], re0_times7_t4_n[11:6]} + {{2{vt_cbar_re0_neg_t4[4]}}, vt_cbar_re0_neg_t4});
    lambda_re0_t6_n <= re0_times7_t5_n + {{5{re0_times11_t5[6]}}, re0_times11_t5};  // 437 = 64*7 - 11
  end

  // lambda_re1 = 0.328125 * vt_cbar_re1 + 0.7890625 * vt_cbar_im1    (ideal magnitude 0.3266407412 and 0.7885805075)
  always @(posedge clk) begin
    vt_cbar_re1_t4 <= vt_cbar_re1_t3;
    re1_times5_t4 <= vt_cbar_re1_t3[8:2] + {vt_cbar_re1_t3[9], vt_cbar_re1_t3[9:4]} + 8'd1;  // 5 = 4 + 1
    re1_times21_t5 <= vt_cbar_re1_t4 + {{2{re1_times5_t4[7]}}, re1_times5_t4};  // 21 = 16 + 5
    im1_times5_t4 <= vt_cbar_im1_t3[10:5] + {vt_cbar_im1_t3[11], vt_cbar_im1_t3[11:7]} + 7'd1;  // 5 = 4 + 1
    im1_times3_t4 <= vt_cbar_im1_t3 - (vt_cbar_im1_t3 >>> 2);  // 3 = 4 - 1
    im1_times101_t5 <= im1_times3_t4 + {{5{im1_times5_t4[6]}}, im1_times5_t4};  // 101 = 32*3 + 5
    lambda_re1_t6 <= {{2{re1_times21_t5[9]}}, re1_times21_t5} + im1_times101_t5;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
