// V^T on index bits 0 to 1: adders after the multipliers.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of rows_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module rows_core_vt_merge0 (
  input  wire               clk,
  input  wire signed [5:0]  vt_split0_re0_t4,        // cycle 4, LSB 2^0
  input  wire signed [5:0]  vt_split0_im0_t4_n,      // cycle 4, LSB 2^0
  input  wire signed [5:0]  vt_split0_re1_neg_t4,    // cycle 4, LSB 2^0
  input  wire signed [5:0]  vt_split0_im1_neg_t4_n,  // cycle 4, LSB 2^0
  input  wire signed [10:0] vt_root0_re2_neg_t4_n,   // cycle 4, LSB 2^-5
  input  wire signed [7:0]  vt_root0_im2_t4,         // cycle 4, LSB 2^-2
  input  wire signed [7:0]  vt_root0_re3_t4,         // cycle 4, LSB 2^-2
  input  wire signed [10:0] vt_root0_im3_neg_t4,     // cycle 4, LSB 2^-5
  output reg  signed [10:0] vt_merge0_re3_t5_n,      // cycle 5, LSB 2^-5
  output reg  signed [10:0] vt_merge0_re0_neg_t8_n,  // cycle 8, LSB 2^-5
  output reg  signed [7:0]  vt_merge0_re2_t5,        // cycle 5, LSB 2^-2
  output reg  signed [7:0]  vt_merge0_re1_t6,        // cycle 6, LSB 2^-2
  output reg  signed [10:0] vt_merge0_im1_neg_t6,    // cycle 6, LSB 2^-5
  output reg  signed [8:0]  vt_merge0_im2_neg_t6,    // cycle 6, LSB 2^-3
  output reg  signed [7:0]  vt_merge0_im3_neg_t7     // cycle 7, LSB 2^-2
);

  reg  signed [10:0] re3_t6_n;                            // LSB 2^-5
  reg  signed [4:0]  vt_split0_re0_t5, vt_split0_re0_t6;  // LSB 2^0
  reg  signed [10:0] re0_neg_t7_n;                        // LSB 2^-5
  reg  signed [4:0]  vt_split0_re1_neg_t5_n;              // LSB 2^0
  reg  signed [10:0] im1_neg_t5;                          // LSB 2^-5
  reg  signed [4:0]  vt_split0_im1_neg_t5_n;              // LSB 2^0
  reg  signed [7:0]  im3_neg_t5, im3_neg_t6;              // LSB 2^-2

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;

  // vt_merge0_re3 = vt_split0_re0 - vt_root0_re2
  always @(posedge clk) begin
    vt_merge0_re3_t5_n <= vt_root0_re2_neg_t4_n - {vt_split0_re0_t4, 5'd0};
    re3_t6_n <= vt_merge0_re3_t5_n;
  end

  // vt_merge0_re0 = vt_split0_re0 + vt_root0_re2
  always @(posedge clk) begin
    vt_split0_re0_t5 <= vt_split0_re0_t4[4:0];
    vt_split0_re0_t6 <= vt_split0_re0_t5;
    re0_neg_t7_n <= re3_t6_n + {vt_split0_re0_t6, 6'd0};  // 2 * vt_split0_re0 - vt_merge0_re3
    vt_merge0_re0_neg_t8_n <= re0_neg_t7_n;
  end

  // vt_merge0_re2 = vt_root0_re3 - vt_split0_re1
  always @(posedge clk)
    vt_merge0_re2_t5 <= vt_root0_re3_t4 + {vt_split0_re1_neg_t4, 2'd0};

  // vt_merge0_re1 = vt_split0_re1 + vt_root0_re3
  always @(posedge clk) begin
    vt_split0_re1_neg_t5_n <= ~vt_split0_re1_neg_t4[4:0];
    // 2 * vt_split0_re1 + vt_merge0_re2
    vt_merge0_re1_t6[7:3] <= vt_merge0_re2_t5[7:3] + vt_split0_re1_neg_t5_n + 5'sd1;
    vt_merge0_re1_t6[2:0] <= vt_merge0_re2_t5[2:0];
  end

  // vt_merge0_im1 = vt_split0_im1 + vt_root0_im3
  always @(posedge clk) begin
    {im1_neg_t5[10:5], unused0} <= {vt_root0_im3_neg_t4[10:5], 1'b0} - {vt_split0_im1_neg_t4_n, 1'b1};
    im1_neg_t5[4:0] <= vt_root0_im3_neg_t4[4:0];
    vt_merge0_im1_neg_t6 <= im1_neg_t5;
  end

  // vt_merge0_im2 = vt_root0_im3 - vt_split0_im1
  always @(posedge clk) begin
    vt_split0_im1_neg_t5_n <= vt_split0_im1_neg_t4_n[4:0];
    // vt_merge0_im1 - 2 * vt_split0_im1
    vt_merge0_im2_neg_t6[8:4] <= im1_neg_t5[10:6] + vt_split0_im1_neg_t5_n + 5'sd1;
    vt_merge0_im2_neg_t6[3:0] <= im1_neg_t5[5:2];
  end

  // vt_merge0_im3 = vt_split0_im0 - vt_root0_im2
  always @(posedge clk) begin
    im3_neg_t5[7:2] <= vt_root0_im2_t4[7:2] + vt_split0_im0_t4_n + 6'sd1;
    im3_neg_t5[1:0] <= vt_root0_im2_t4[1:0];
    im3_neg_t6 <= im3_neg_t5;
    vt_merge0_im3_neg_t7 <= im3_neg_t6;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
