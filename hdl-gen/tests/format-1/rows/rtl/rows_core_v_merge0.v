// V on index bits 0 to 1: adders after the multipliers.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of rows_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module rows_core_v_merge0 (
  input  wire               clk,
  input  wire signed [10:0] v_split0_re0_t12,   // cycle 12, LSB 2^-6
  input  wire signed [10:0] v_split0_re1_t13,   // cycle 13, LSB 2^-6
  input  wire signed [10:0] v_root0_re2_t12_n,  // cycle 12, LSB 2^-6
  input  wire signed [10:0] v_root0_re3_t13,    // cycle 13, LSB 2^-6
  output reg  signed [5:0]  v_merge0_re0_t14,   // cycle 14, LSB 2^0
  output reg  signed [5:0]  v_merge0_re1_t14,   // cycle 14, LSB 2^0
  output reg  signed [5:0]  v_merge0_re2_t14,   // cycle 14, LSB 2^0
  output reg  signed [5:0]  v_merge0_re3_t14    // cycle 14, LSB 2^0
);

  reg  signed [5:0] re0_t13;  // LSB 2^0
  reg  signed [5:0] re3_t13;  // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg  [5:0] unused1, unused2, unused3;
  reg  [6:0] unused0;

  // v_merge0_re0 = v_split0_re0 + v_root0_re2
  always @(posedge clk) begin
    {re0_t13, unused0} <=
        {{v_split0_re0_t12[10], v_split0_re0_t12}, 1'b0} - {{v_root0_re2_t12_n[10], v_root0_re2_t12_n}, 1'b1};
    v_merge0_re0_t14 <= re0_t13;
  end

  // v_merge0_re1 = v_split0_re1 + v_root0_re3
  always @(posedge clk)
    {v_merge0_re1_t14, unused1} <= v_split0_re1_t13 + v_root0_re3_t13;

  // v_merge0_re2 = v_root0_re3 - v_split0_re1
  always @(posedge clk)
    {v_merge0_re2_t14, unused2} <= v_root0_re3_t13 - v_split0_re1_t13;

  // v_merge0_re3 = v_split0_re0 - v_root0_re2
  always @(posedge clk) begin
    {re3_t13, unused3} <= v_split0_re0_t12 + v_root0_re2_t12_n;
    v_merge0_re3_t14 <= re3_t13;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
