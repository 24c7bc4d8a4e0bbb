// V on index bits 0 to 1: every other value times sqrt(2).
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of rows_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module rows_core_v_root0 (
  input  wire               clk,
  input  wire signed [10:0] v_turn0_re2_neg_t10,  // cycle 10, LSB 2^-5
  input  wire signed [10:0] v_turn0_re3_t10,      // cycle 10, LSB 2^-5
  output reg  signed [10:0] v_root0_re2_t12_n,    // cycle 12, LSB 2^-6
  output reg  signed [10:0] v_root0_re3_t13       // cycle 13, LSB 2^-6
);

  reg  signed [10:0] re2_times15_t11_n;  // LSB 2^-1
  reg  signed [10:0] re3_times15_t11;    // LSB 2^-1
  reg  signed [10:0] re3_biased_t12;     // LSB 2^-6

  // v_root0_re2 = 0.703125 * v_turn0_re2    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    re2_times15_t11_n <= (~v_turn0_re2_neg_t10 >>> 4) + v_turn0_re2_neg_t10;  // 15 = 16 - 1
    v_root0_re2_t12_n <= re2_times15_t11_n[9:0] + re2_times15_t11_n[10:1];  // 45 = 2*15 + 15
  end

  // v_root0_re3 = 0.703125 * v_turn0_re3    (ideal magnitude 0.7071067812)
  always @(posedge clk) begin
    re3_times15_t11 <= v_turn0_re3_t10 - (v_turn0_re3_t10 >>> 4);  // 15 = 16 - 1
    re3_biased_t12 <= re3_times15_t11[9:0] + re3_times15_t11[10:1];  // 45 = 2*15 + 15
    v_root0_re3_t13 <= re3_biased_t12 + 11'sd31;  // rounds, and cancels the bias of truncation
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
