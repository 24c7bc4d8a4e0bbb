// V^T on index bits 0 to 1: every other value times sqrt(2).
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of eigenvalues_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core_vt_root0 (
  input  wire               clk,
  input  wire signed [7:0]  vt_turn0_re3_t2_n,    // cycle 2, LSB 2^0
  input  wire signed [8:0]  vt_turn0_re2_t4_n,    // cycle 4, LSB 2^0
  output reg  signed [12:0] vt_root0_re2_neg_t7,  // cycle 7, LSB 2^-5
  output reg  signed [11:0] vt_root0_re3_neg_t4   // cycle 4, LSB 2^-4
);

  reg  signed [9:0] re2_times3_t5_n, re2_times3_t6_n;  // LSB 2^0
  reg  signed [8:0] re2_times21_t6;                    // LSB 2^4
  reg  signed [7:0] re3_times5_t3;                     // LSB 2^3
  reg  signed [9:0] re3_times3_t3_n;                   // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;

  // vt_root0_re2 = 0.708984375 * vt_turn0_re2    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 3 = 2 + 1
    re2_times3_t5_n[9:1] <= vt_turn0_re2_t4_n[8:1] + vt_turn0_re2_t4_n[7:0] + 9'd1;
    re2_times3_t5_n[0] <= vt_turn0_re2_t4_n[0];
    re2_times3_t6_n <= re2_times3_t5_n;
    // 21 = 8*3 - 3
    {re2_times21_t6, unused0} <=
        ~({re2_times3_t5_n[9:1], 1'b0} - {{{3{re2_times3_t5_n[9]}}, re2_times3_t5_n[9:4]}, 1'b1});
    // 363 = 128*3 - 21
    vt_root0_re2_neg_t7[12:3] <= $signed(re2_times21_t6 >>> 3) + re2_times3_t6_n + 10'sd1;
    vt_root0_re2_neg_t7[2:0] <= re2_times21_t6[2:0];
  end

  // vt_root0_re3 = 0.7109375 * vt_turn0_re3    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    // 5 = 4 + 1
    re3_times5_t3[7] <= ~vt_turn0_re3_t2_n[7];
    re3_times5_t3[6:0] <= ~(vt_turn0_re3_t2_n[6:1] + {vt_turn0_re3_t2_n[7], vt_turn0_re3_t2_n[7:3]});
    // 3 = 2 + 1
    re3_times3_t3_n[9] <= vt_turn0_re3_t2_n[7];
    re3_times3_t3_n[8:1] <= vt_turn0_re3_t2_n[7:1] + vt_turn0_re3_t2_n[6:0] + 8'd1;
    re3_times3_t3_n[0] <= vt_turn0_re3_t2_n[0];
    // 91 = 32*3 - 5
    vt_root0_re3_neg_t4[11:2] <= {{4{re3_times5_t3[7]}}, re3_times5_t3[7:2]} + re3_times3_t3_n + 10'sd1;
    vt_root0_re3_neg_t4[1:0] <= re3_times5_t3[1:0];
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
