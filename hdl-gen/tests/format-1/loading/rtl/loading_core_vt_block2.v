// V^T on index bit 2.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_vt_block2 (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               vt_order2_valid_t12,
  input  wire signed [12:0] vt_order2_re,          // cycle 7, LSB 2^-5
  output reg                vt_block2_paired,
  output wire               vt_block2_is_odd_t15,
  output reg  signed [11:0] vt_block2_result_t13   // cycle 13, LSB 2^-1
);

  reg  signed [12:0] earlier;                                           // LSB 2^-5
  reg  signed [11:0] earlier_t8, earlier_t9, earlier_t10, earlier_t11;  // LSB 2^-4
  reg  signed [12:0] split0_y0_t8;                                      // LSB 2^-4
  reg  signed [5:0]  split0_y0_t9;                                      // LSB 2^3
  reg  signed [12:0] split0_y0_times3_t9, split0_y0_times3_t10;         // LSB 2^-2
  reg  signed [8:0]  split0_y0_times11_neg_t10;                         // LSB 2^4
  reg  signed [12:0] root0_y0_t11;                                      // LSB 2^-3
  reg  signed [11:0] y0_t12;                                            // LSB 2^-1
  reg  signed [10:0] y1_t12;                                            // LSB 2^-1
  reg                is_odd;
  reg         [3:1]  is_odd_delay;                                      // bit k is k cycles late
  reg  signed [10:0] second;                                            // LSB 2^-1

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0, unused1, unused2, unused3;

  // Each odd beat's word is paired with the one before.
  always @(posedge clk) if (ce) begin
    earlier <= vt_order2_re;
    earlier_t8 <= earlier[12:1];
    earlier_t9 <= earlier_t8;
    earlier_t10 <= earlier_t9;
    earlier_t11 <= earlier_t10;
    if (rst) vt_block2_paired <= 1'b0;
    else vt_block2_paired <= vt_order2_valid_t12;
  end

  // vt_block2_split0_y0 = vt_block2_earlier + vt_order2_re
  always @(posedge clk) if (ce) begin
    split0_y0_t8 <= (earlier >>> 1) + (vt_order2_re >>> 1);
    split0_y0_t9 <= split0_y0_t8[12:7];
  end

  // vt_block2_root0_y0 = 1.4140625 * vt_block2_split0_y0    (ideal magnitude 1.4142135624)
  always @(posedge clk) if (ce) begin
    // 3 = 2 + 1
    split0_y0_times3_t9[12] <= split0_y0_t8[12];
    {split0_y0_times3_t9[11:0], unused0} <= split0_y0_t8[11:0] + split0_y0_t8[12:1] + 13'd1;
    split0_y0_times3_t10 <= split0_y0_times3_t9;
    // 11 = 4*3 - 1
    {split0_y0_times11_neg_t10, unused1} <= {{4{split0_y0_t9[5]}}, split0_y0_t9} - split0_y0_times3_t9[12:3];
    // 181 = 64*3 - 11
    root0_y0_t11 <=
        split0_y0_times3_t10 + {{4{split0_y0_times11_neg_t10[8]}}, split0_y0_times11_neg_t10} + 13'sd1;
  end

  // vt_block2_y0 = 2 * vt_block2_earlier + vt_block2_root0_y0
  always @(posedge clk) if (ce)
    {y0_t12, unused2} <= (root0_y0_t11 >>> 1) + $signed(earlier_t11 >>> 1) + 13'sd1;

  // vt_block2_y1 = 2 * vt_block2_root0_y0 - 4 * vt_block2_earlier
  always @(posedge clk) if (ce)
    {y1_t12, unused3} <= root0_y0_t11[11:0] - earlier_t11;

  // The two results of a pair leave one after the other.
  assign vt_block2_is_odd_t15 = is_odd_delay[3];
  always @(posedge clk) if (ce) begin
    if (rst) is_odd <= 1'b0;
    else if (vt_block2_paired) is_odd <= is_odd + 1'b1;
    is_odd_delay <= {is_odd_delay[2:1], is_odd};
    second <= y1_t12;
    vt_block2_result_t13 <= is_odd ? {second[10], second} : y0_t12;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
