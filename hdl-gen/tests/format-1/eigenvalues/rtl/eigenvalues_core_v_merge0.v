// V on index bits 0 to 1: adders after the multipliers.
// Part of eigenvalues_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core_v_merge0 (
  input  wire               clk,
  input  wire signed [12:0] v_split0_re0_neg_t11,      // cycle 11, LSB 2^-7
  input  wire signed [11:0] v_split0_im0_t12,          // cycle 12, LSB 2^-7
  input  wire signed [12:0] v_split0_re1_t12,          // cycle 12, LSB 2^-7
  input  wire signed [12:0] v_split0_im1_neg_t12,      // cycle 12, LSB 2^-7
  input  wire signed [12:0] v_root0_re2_t11,           // cycle 11, LSB 2^-7
  input  wire signed [12:0] v_root0_im2_t12,           // cycle 12, LSB 2^-7
  input  wire signed [12:0] v_root0_re3_t12,           // cycle 12, LSB 2^-7
  input  wire signed [12:0] v_root0_im3_t12,           // cycle 12, LSB 2^-7
  output reg  signed [6:0]  v_merge0_re0_rounded_t14,  // cycle 14, LSB 2^0
  output reg  signed [5:0]  v_merge0_re1_rounded_t14,  // cycle 14, LSB 2^0
  output reg  signed [6:0]  v_merge0_re2_rounded_t14,  // cycle 14, LSB 2^0
  output reg  signed [4:0]  v_merge0_re3_rounded_t14,  // cycle 14, LSB 2^0
  output reg  signed [5:0]  v_merge0_im0_rounded_t14,  // cycle 14, LSB 2^0
  output reg  signed [4:0]  v_merge0_im1_rounded_t14,  // cycle 14, LSB 2^0
  output reg  signed [6:0]  v_merge0_im2_rounded_t14,  // cycle 14, LSB 2^0
  output reg  signed [5:0]  v_merge0_im3_rounded_t14   // cycle 14, LSB 2^0
);

  reg  signed [13:0] re0_t12;                  // LSB 2^-7
  wire signed [7:0]  re0_rounded_half;         // LSB 2^-7
  reg  signed [6:0]  re0_rounded_t13;          // LSB 2^0
  reg  signed [12:0] im0_t13;                  // LSB 2^-7
  wire signed [7:0]  im0_rounded_half;         // LSB 2^-7
  reg  signed [12:0] re1_t13;                  // LSB 2^-7
  wire signed [7:0]  re1_rounded_half;         // LSB 2^-7
  reg  signed [11:0] im1_t13;                  // LSB 2^-7
  wire signed [7:0]  im1_rounded_half;         // LSB 2^-7
  reg  signed [12:0] re2_t13;                  // LSB 2^-7
  wire signed [7:0]  re2_rounded_half;         // LSB 2^-7
  reg  signed [13:0] im2_t13;                  // LSB 2^-7
  wire signed [7:0]  im2_rounded_half;         // LSB 2^-7
  reg  signed [11:0] re3_t12;                  // LSB 2^-7
  reg  signed [11:0] re3_rounded_centred_t13;  // LSB 2^-7
  wire signed [7:0]  re3_rounded_half;         // LSB 2^-7
  reg  signed [12:0] im3_t13;                  // LSB 2^-7
  wire signed [7:0]  im3_rounded_half;         // LSB 2^-7

  // Bits that are dropped. Synthesis removes these nets.
  reg        unused3;
  reg  [6:0] unused0, unused1, unused2, unused4, unused5, unused6, unused7, unused8;

  // v_merge0_re0 = v_split0_re0 + v_root0_re2
  assign re0_rounded_half = re0_t12[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    re0_t12 <= v_root0_re2_t11 - v_split0_re0_neg_t11;
    // rounds to the nearest, and ties to even
    {re0_rounded_t13, unused0} <= re0_t12 + {{6{re0_rounded_half[7]}}, re0_rounded_half};
    v_merge0_re0_rounded_t14 <= re0_rounded_t13;
  end

  // v_merge0_im0 = v_split0_im0 + v_root0_im2
  assign im0_rounded_half = im0_t13[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    im0_t13 <= v_split0_im0_t12 + v_root0_im2_t12 + 13'sd1;
    // rounds to the nearest, and ties to even
    {v_merge0_im0_rounded_t14, unused1} <= im0_t13 + {{5{im0_rounded_half[7]}}, im0_rounded_half};
  end

  // v_merge0_re1 = v_split0_re1 + v_root0_re3
  assign re1_rounded_half = re1_t13[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    re1_t13 <= v_split0_re1_t12 + v_root0_re3_t12;
    // rounds to the nearest, and ties to even
    {v_merge0_re1_rounded_t14, unused2} <= re1_t13 + {{5{re1_rounded_half[7]}}, re1_rounded_half};
  end

  // v_merge0_im1 = v_split0_im1 + v_root0_im3
  assign im1_rounded_half = im1_t13[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    {im1_t13, unused3} <= {v_root0_im3_t12[11:0], 1'b0} - {v_split0_im1_neg_t12[11:0], 1'b1};
    // rounds to the nearest, and ties to even
    {v_merge0_im1_rounded_t14, unused4} <= im1_t13 + {{4{im1_rounded_half[7]}}, im1_rounded_half};
  end

  // v_merge0_re2 = v_root0_re3 - v_split0_re1
  assign re2_rounded_half = re2_t13[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    re2_t13 <= v_root0_re3_t12 - v_split0_re1_t12;
    // rounds to the nearest, and ties to even
    {v_merge0_re2_rounded_t14, unused5} <= re2_t13 + $signed({{6{re2_rounded_half[7]}}, re2_rounded_half});
  end

  // v_merge0_im2 = v_root0_im3 - v_split0_im1
  assign im2_rounded_half = im2_t13[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    im2_t13 <= v_split0_im1_neg_t12 + v_root0_im3_t12;
    // rounds to the nearest, and ties to even
    {v_merge0_im2_rounded_t14, unused6} <= im2_t13 + {{6{im2_rounded_half[7]}}, im2_rounded_half};
  end

  // v_merge0_re3 = v_split0_re0 - v_root0_re2
  assign re3_rounded_half = re3_rounded_centred_t13[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    re3_t12 <= ~(v_split0_re0_neg_t11[11:0] + v_root0_re2_t11[11:0]);
    re3_rounded_centred_t13 <= re3_t12 + 12'sd1;  // rounds, and cancels the bias of truncation
    // rounds to the nearest, and ties to even
    {v_merge0_re3_rounded_t14, unused7} <=
        re3_rounded_centred_t13 + {{4{re3_rounded_half[7]}}, re3_rounded_half};
  end

  // v_merge0_im3 = v_split0_im0 - v_root0_im2
  assign im3_rounded_half = im3_t13[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) begin
    im3_t13 <= v_split0_im0_t12 - v_root0_im2_t12;
    // rounds to the nearest, and ties to even
    {v_merge0_im3_rounded_t14, unused8} <= im3_t13 + {{5{im3_rounded_half[7]}}, im3_rounded_half};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
