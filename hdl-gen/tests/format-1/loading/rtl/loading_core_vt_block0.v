// V^T on index bits 0 to 1.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_vt_block0 (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire        [1:0]  vt_order0_read_t2,
  input  wire               vt_order0_valid_t6,
  input  wire signed [6:0]  vt_order0_re,      // cycle 1, LSB 2^0
  output wire               vt_block0_turned,
  output wire signed [12:0] vt_block0_result   // cycle 7, LSB 2^-5
);

  reg  signed [6:0]  earlier;                                                       // LSB 2^0
  wire        [1:0]  beat;
  reg         [4:1]  vt_order0_valid_t6_delay;                                      // bit k is k cycles late
  reg  signed [7:0]  sum_t2;                                                        // LSB 2^0
  reg  signed [7:0]  difference_t2;                                                 // LSB 2^0
  reg  signed [7:0]  late_sum, late_sum_t3, late_sum_t4, late_sum_t5, late_sum_t6;  // LSB 2^0
  reg  signed [7:0]  own;                                                           // LSB 2^0
  reg  signed [7:0]  earlier_difference;                                            // LSB 2^0
  wire signed [7:0]  partner;                                                       // LSB 2^0
  wire               carry;
  wire signed [8:0]  own_padded;                                                    // LSB 2^-1
  wire signed [8:0]  partner_padded;                                                // LSB 2^-1
  reg  signed [8:0]  root2_r_t3;                                                    // LSB 2^0
  reg  signed [7:0]  root2_r_t4;                                                    // LSB 2^1
  reg  signed [9:0]  x1_times3_t4, x1_times3_t5;                                    // LSB 2^0
  reg  signed [8:0]  x1_times11_neg_t5;                                             // LSB 2^3
  reg  signed [12:0] scaled_y1_t6;                                                  // LSB 2^-5
  reg  signed [12:0] y0_t7;                                                         // LSB 2^-5
  reg  signed [12:0] y1_t7;                                                         // LSB 2^-5
  reg                is_odd;
  reg  signed [12:0] second;                                                        // LSB 2^-5

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0, unused1;
  wire unused_bits;

  // Each odd beat's word is paired with the one before.
  assign beat = vt_order0_read_t2;
  assign vt_block0_turned = vt_order0_valid_t6_delay[3];
  always @(posedge clk) if (ce) begin
    earlier <= vt_order0_re;
    if (rst) vt_order0_valid_t6_delay <= 4'd0;
    else vt_order0_valid_t6_delay <= {vt_order0_valid_t6_delay[3:1], vt_order0_valid_t6};
  end

  // The sum and the difference of each pair: first u and p, and two beats later v and q.
  always @(posedge clk) if (ce) begin
    sum_t2 <= earlier + vt_order0_re;
    difference_t2 <= earlier - vt_order0_re;
  end

  // root2_r = p - q, and then q + p. The partner is the later difference, and then the earlier one negated.
  // That one is inverted, and a carry through one more bit at the bottom adds the 1.
  assign partner = beat[1] ? difference_t2 : ~earlier_difference;
  assign carry = !beat[1];
  assign own_padded = {own, 1'b0};
  assign partner_padded = {partner, carry};
  always @(posedge clk) if (ce) begin
    if (beat[0]) begin
      late_sum <= sum_t2;
      own <= difference_t2;
      earlier_difference <= own;
    end
    late_sum_t3 <= late_sum;
    late_sum_t4 <= late_sum_t3;
    late_sum_t5 <= late_sum_t4;
    late_sum_t6 <= late_sum_t5;
    {root2_r_t3, unused0} <= own_padded - partner_padded;
    root2_r_t4 <= root2_r_t3[8:1];
  end

  // vt_block0_scaled_y1 = 0.70703125 * vt_block0_root2_r    (ideal magnitude 0.7071067812)
  always @(posedge clk) if (ce) begin
    // 3 = 2 + 1
    x1_times3_t4[9:1] <= root2_r_t3[8:1] + root2_r_t3[7:0];
    x1_times3_t4[0] <= root2_r_t3[0];
    x1_times3_t5 <= x1_times3_t4;
    {x1_times11_neg_t5, unused1} <= {{3{root2_r_t4[7]}}, root2_r_t4[7:1]} - x1_times3_t4;  // 11 = 4*3 - 1
    scaled_y1_t6 <= {{4{x1_times11_neg_t5[8]}}, x1_times11_neg_t5} + {x1_times3_t5, 3'd0};  // 181 = 64*3 - 11
  end

  // vt_block0_y0 = vt_block0_late_sum + vt_block0_scaled_y1
  always @(posedge clk) if (ce)
    y0_t7 <= scaled_y1_t6 + {late_sum_t6, 5'd0};

  // vt_block0_y1 = vt_block0_late_sum - vt_block0_scaled_y1
  always @(posedge clk) if (ce)
    y1_t7 <= {late_sum_t6, 5'd0} - scaled_y1_t6;

  // The two results of a pair leave one after the other.
  assign vt_block0_result = is_odd ? second : y0_t7;
  always @(posedge clk) if (ce) begin
    if (rst) is_odd <= 1'b0;
    else if (vt_order0_valid_t6_delay[4]) is_odd <= is_odd + 1'b1;
    second <= y1_t7;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    root2_r_t4[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
