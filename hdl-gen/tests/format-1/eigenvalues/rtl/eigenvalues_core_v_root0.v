// V on index bits 0 to 1: every other value times sqrt(2).
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of eigenvalues_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core_v_root0 (
  input  wire               clk,
  input  wire signed [11:0] v_turn0_re2_t9,       // cycle 9, LSB 2^-6
  input  wire signed [11:0] v_turn0_im2_neg_t10,  // cycle 10, LSB 2^-6
  input  wire signed [12:0] v_turn0_re3_neg_t10,  // cycle 10, LSB 2^-6
  input  wire signed [11:0] v_turn0_im3_t10,      // cycle 10, LSB 2^-6
  output reg  signed [12:0] v_root0_re2_t11,      // cycle 11, LSB 2^-7
  output reg  signed [12:0] v_root0_im2_t12,      // cycle 12, LSB 2^-7
  output reg  signed [12:0] v_root0_re3_t12,      // cycle 12, LSB 2^-7
  output reg  signed [12:0] v_root0_im3_t12       // cycle 12, LSB 2^-7
);

  reg  signed [11:0] re2_times15_t10;  // LSB 2^-2
  reg  signed [11:0] im2_times15_t11;  // LSB 2^-2
  reg  signed [12:0] re3_times15_t11;  // LSB 2^-2
  reg  signed [11:0] im3_times15_t11;  // LSB 2^-2

  // v_root0_re2 = 0.703125 * v_turn0_re2    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    re2_times15_t10 <= v_turn0_re2_t9 - (v_turn0_re2_t9 >>> 4);  // 15 = 16 - 1
    // 45 = 2*15 + 15
    v_root0_re2_t11[12] <= re2_times15_t10[11];
    v_root0_re2_t11[11:0] <= re2_times15_t10[10:0] + re2_times15_t10[11:1];
  end

  // v_root0_im2 = 0.703125 * v_turn0_im2    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    im2_times15_t11 <= (v_turn0_im2_neg_t10 >>> 4) - v_turn0_im2_neg_t10;  // 15 = 16 - 1
    // 45 = 2*15 + 15
    v_root0_im2_t12[12] <= im2_times15_t11[11];
    v_root0_im2_t12[11:0] <= im2_times15_t11[10:0] + im2_times15_t11[11:1] + 12'd1;
  end

  // v_root0_re3 = 0.703125 * v_turn0_re3    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    re3_times15_t11 <= (v_turn0_re3_neg_t10 >>> 4) - v_turn0_re3_neg_t10;  // 15 = 16 - 1
    v_root0_re3_t12 <= re3_times15_t11[11:0] + re3_times15_t11[12:1];  // 45 = 2*15 + 15
  end

  // v_root0_im3 = 0.703125 * v_turn0_im3    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    im3_times15_t11 <= v_turn0_im3_t10 - (v_turn0_im3_t10 >>> 4);  // 15 = 16 - 1
    // 45 = 2*15 + 15
    v_root0_im3_t12[12] <= im3_times15_t11[11];
    v_root0_im3_t12[11:0] <= im3_times15_t11[10:0] + im3_times15_t11[11:1];
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
