// B of V^T: the multipliers by b^1, with b = sqrt(2) - 1.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of inverse_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module inverse_core_vt_b1 (
  input  wire              clk,
  input  wire signed [8:0] vt_a1_re0_b0,         // cycle 0, LSB 2^-2
  input  wire signed [8:0] vt_a1_im0_b0,         // cycle 0, LSB 2^-2
  input  wire signed [8:0] vt_a1_re1_b0,         // cycle 0, LSB 2^-2
  output reg  signed [9:0] vt_b1_re0_b1_t2_n,    // cycle 2, LSB 2^-4
  output reg  signed [7:0] vt_b1_re1_b1_t2_n,    // cycle 2, LSB 2^-2
  output reg  signed [9:0] vt_b1_im1_b1_neg_t2   // cycle 2, LSB 2^-4
);

  reg  signed [5:0] re1_b0_times3_t1_n;      // LSB 2^3
  reg  signed [9:0] re1_b0_times7_neg_t1_n;  // LSB 2^0
  reg  signed [7:0] re0_b0_times7_t1;        // LSB 2^2
  reg  signed [5:0] im0_b0_times3_t1_n;      // LSB 2^3
  reg  signed [9:0] im0_b0_times7_neg_t1_n;  // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;
  wire unused_bits;

  // vt_b1_re0_b1 = -0.4140625 * vt_a1_re1_b0    (ideal magnitude 0.4142135624)
  always @(posedge clk) begin
    // 3 = 2 + 1
    re1_b0_times3_t1_n[5] <= ~vt_a1_re1_b0[8];
    re1_b0_times3_t1_n[4:0] <= ~(vt_a1_re1_b0[7:4] + vt_a1_re1_b0[8:5] + 5'd1);
    re1_b0_times7_neg_t1_n <= $signed(~vt_a1_re1_b0 >>> 2) + $signed({vt_a1_re1_b0, 1'b0});  // 7 = 8 - 1
    // 53 = 8*7 - 3
    vt_b1_re0_b1_t2_n <= re1_b0_times7_neg_t1_n + {{4{re1_b0_times3_t1_n[5]}}, re1_b0_times3_t1_n} + 10'sd1;
  end

  // vt_b1_re1_b1 = 0.41015625 * vt_a1_re0_b0    (ideal magnitude 0.4142135624)
  always @(posedge clk) begin
    re0_b0_times7_t1 <= vt_a1_re0_b0[8:1] - {{3{vt_a1_re0_b0[8]}}, vt_a1_re0_b0[8:4]};  // 7 = 8 - 1
    // 105 = 16*7 - 7
    {vt_b1_re1_b1_t2_n, unused0} <=
        ~({re0_b0_times7_t1, 1'b0} - {{{4{re0_b0_times7_t1[7]}}, re0_b0_times7_t1[7:4]}, 1'b1});
  end

  // vt_b1_im1_b1 = 0.4140625 * vt_a1_im0_b0    (ideal magnitude 0.4142135624)
  always @(posedge clk) begin
    // 3 = 2 + 1
    im0_b0_times3_t1_n[5] <= ~vt_a1_im0_b0[8];
    im0_b0_times3_t1_n[4:0] <= ~(vt_a1_im0_b0[7:4] + vt_a1_im0_b0[8:5] + 5'd1);
    im0_b0_times7_neg_t1_n <= $signed(~vt_a1_im0_b0 >>> 2) + $signed({vt_a1_im0_b0, 1'b0});  // 7 = 8 - 1
    // 53 = 8*7 - 3
    vt_b1_im1_b1_neg_t2 <=
        ~(im0_b0_times7_neg_t1_n + {{4{im0_b0_times3_t1_n[5]}}, im0_b0_times3_t1_n} + 10'sd1);
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    vt_a1_re0_b0[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
