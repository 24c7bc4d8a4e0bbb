// V^T on index bits 0 to 1: every other value times sqrt(2).
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of rows_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module rows_core_vt_root0 (
  input  wire               clk,
  input  wire signed [5:0]  vt_turn0_re2_t2_n,      // cycle 2, LSB 2^0
  input  wire signed [5:0]  vt_turn0_im3_t2_n,      // cycle 2, LSB 2^0
  input  wire signed [6:0]  vt_turn0_im2_t3,        // cycle 3, LSB 2^0
  input  wire signed [6:0]  vt_turn0_re3_t3,        // cycle 3, LSB 2^0
  output reg  signed [10:0] vt_root0_re2_neg_t4_n,  // cycle 4, LSB 2^-5
  output reg  signed [7:0]  vt_root0_im2_t4,        // cycle 4, LSB 2^-2
  output reg  signed [7:0]  vt_root0_re3_t4,        // cycle 4, LSB 2^-2
  output reg  signed [10:0] vt_root0_im3_neg_t4     // cycle 4, LSB 2^-5
);

  reg  signed [9:0] re2_times15_neg_t3_n;  // LSB 2^0
  reg  signed [5:0] vt_turn0_im3_t3_n;     // LSB 2^0
  reg  signed [8:0] im3_times7_neg_t3;     // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0, unused1;

  // vt_root0_re2 = 0.703125 * vt_turn0_re2    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 15 = 16 - 1
    {re2_times15_neg_t3_n[9:4], unused0} <=
        {{{4{vt_turn0_re2_t2_n[5]}}, vt_turn0_re2_t2_n[5:4]}, 1'b0} - {vt_turn0_re2_t2_n, 1'b1};
    re2_times15_neg_t3_n[3:0] <= vt_turn0_re2_t2_n[3:0];
    // 45 = 2*15 + 15
    vt_root0_re2_neg_t4_n[10] <= re2_times15_neg_t3_n[9];
    vt_root0_re2_neg_t4_n[9:0] <= re2_times15_neg_t3_n[8:0] + re2_times15_neg_t3_n[9:1] + 10'd1;
  end

  // vt_root0_im2 = 0.75 * vt_turn0_im2    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 3 = 2 + 1
    vt_root0_im2_t4[7:1] <= vt_turn0_im2_t3[6:1] + vt_turn0_im2_t3[5:0];
    vt_root0_im2_t4[0] <= vt_turn0_im2_t3[0];
  end

  // vt_root0_re3 = 0.75 * vt_turn0_re3    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 3 = 2 + 1
    vt_root0_re3_t4[7:1] <= vt_turn0_re3_t3[6:1] + vt_turn0_re3_t3[5:0];
    vt_root0_re3_t4[0] <= vt_turn0_re3_t3[0];
  end

  // vt_root0_im3 = 0.71875 * vt_turn0_im3    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    vt_turn0_im3_t3_n <= vt_turn0_im3_t2_n;
    // 7 = 8 - 1
    {im3_times7_neg_t3[8:3], unused1} <=
        ~({{{3{vt_turn0_im3_t2_n[5]}}, vt_turn0_im3_t2_n[5:3]}, 1'b0} - {vt_turn0_im3_t2_n, 1'b1});
    im3_times7_neg_t3[2:0] <= ~vt_turn0_im3_t2_n[2:0];
    // 23 = 16 + 7
    vt_root0_im3_neg_t4[10:4] <=
        $signed({{2{im3_times7_neg_t3[8]}}, im3_times7_neg_t3[8:4]}) + vt_turn0_im3_t3_n + 7'sd1;
    vt_root0_im3_neg_t4[3:0] <= im3_times7_neg_t3[3:0];
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
