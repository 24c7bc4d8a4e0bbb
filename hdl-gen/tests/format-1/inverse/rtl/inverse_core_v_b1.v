// B of V: the multipliers by b^1, with b = sqrt(2) - 1.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of inverse_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module inverse_core_v_b1 (
  input  wire               clk,
  input  wire signed [11:0] v_a1_re0_b0_n,       // cycle 6, LSB 2^-4
  input  wire signed [11:0] v_a1_re1_b0,         // cycle 6, LSB 2^-4
  output reg  signed [10:0] v_b1_re0_b1_neg_t9,  // cycle 9, LSB 2^-4
  output reg  signed [10:0] v_b1_re1_b1_t9       // cycle 9, LSB 2^-4
);

  reg  signed [11:0] v_a1_re1_b0_t7;             // LSB 2^-4
  reg  signed [6:0]  re1_b0_times3_biased_t7_n;  // LSB 2^3
  reg  signed [6:0]  re1_b0_times3_t8_n;         // LSB 2^3
  reg  signed [10:0] re1_b0_times7_t8;           // LSB 2^0
  reg  signed [11:0] v_a1_re0_b0_t7_n;           // LSB 2^-4
  reg  signed [6:0]  re0_b0_times3_biased_t7_n;  // LSB 2^3
  reg  signed [6:0]  re0_b0_times3_t8;           // LSB 2^3
  reg  signed [10:0] re0_b0_times7_t8_n;         // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0, unused1;
  wire unused_bits;

  // v_b1_re0_b1 = -0.4140625 * v_a1_re1_b0    (ideal magnitude 0.4142135624)
  always @(posedge clk) begin
    v_a1_re1_b0_t7 <= v_a1_re1_b0;
    // 3 = 2 + 1
    re1_b0_times3_biased_t7_n[6] <= ~v_a1_re1_b0[11];
    re1_b0_times3_biased_t7_n[5:0] <= ~(v_a1_re1_b0[10:6] + v_a1_re1_b0[11:7] + 6'd1);
    re1_b0_times3_t8_n <= re1_b0_times3_biased_t7_n - 7'sd7;  // rounds, and cancels the bias of truncation
    // 7 = 8 - 1
    {re1_b0_times7_t8, unused0} <=
        {v_a1_re1_b0_t7[11:1], 1'b0} - {{{3{v_a1_re1_b0_t7[11]}}, v_a1_re1_b0_t7[11:4]}, 1'b1};
    // 53 = 8*7 - 3
    v_b1_re0_b1_neg_t9 <= re1_b0_times7_t8 + {{4{re1_b0_times3_t8_n[6]}}, re1_b0_times3_t8_n} + 11'sd1;
  end

  // v_b1_re1_b1 = 0.4140625 * v_a1_re0_b0    (ideal magnitude 0.4142135624)
  always @(posedge clk) begin
    v_a1_re0_b0_t7_n <= v_a1_re0_b0_n;
    // 3 = 2 + 1
    re0_b0_times3_biased_t7_n[6] <= v_a1_re0_b0_n[11];
    re0_b0_times3_biased_t7_n[5:0] <= v_a1_re0_b0_n[10:6] + v_a1_re0_b0_n[11:7];
    re0_b0_times3_t8 <= ~(re0_b0_times3_biased_t7_n + 7'sd7);  // rounds, and cancels the bias of truncation
    // 7 = 8 - 1
    {re0_b0_times7_t8_n, unused1} <=
        {v_a1_re0_b0_t7_n[11:1], 1'b0} - {{{3{v_a1_re0_b0_t7_n[11]}}, v_a1_re0_b0_t7_n[11:4]}, 1'b1};
    v_b1_re1_b1_t9 <= ~(re0_b0_times7_t8_n + {{4{re0_b0_times3_t8[6]}}, re0_b0_times3_t8});  // 53 = 8*7 - 3
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    v_a1_re1_b0_t7[0], v_a1_re0_b0_t7_n[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
