// Half a butterfly, or a quarter of a rotation, in each cycle.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of order_table_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module order_table_core_arithmetic (
  input  wire               clk,
  input  wire               addresses_rotates_t3,
  input  wire               addresses_second,
  input  wire               addresses_takes_im,
  input  wire signed [12:0] coefficients_coefficient_or_entry_t2,  // cycle 2, LSB 2^-12
  input  wire signed [14:0] memory_re,                             // cycle 1, LSB 2^0
  input  wire signed [14:0] memory_im,                             // cycle 1, LSB 2^0
  output reg  signed [14:0] arithmetic_shared_result_t5,           // cycle 5, LSB 2^0
  output wire signed [14:0] arithmetic_im_new                      // cycle 5, LSB 2^0
);

  reg  signed [14:0] memory_re_t2;                // LSB 2^0
  reg  signed [14:0] re_own, re_own_t3;           // LSB 2^0
  wire signed [14:0] re_previous;                 // LSB 2^0
  reg  signed [14:0] im_own, im_own_t2;           // LSB 2^0
  reg  signed [14:0] im_previous;                 // LSB 2^0
  wire signed [14:0] shared_partner;              // LSB 2^0
  reg  signed [14:0] shared_operand_t2;           // LSB 2^0
  reg  signed [26:0] shared_sum_term_t3;          // LSB 2^-12
  wire signed [16:0] shared_sum;                  // LSB 2^-2
  reg  signed [14:0] shared_sum_t4;               // LSB 2^0
  reg  signed [14:0] shared_earlier_product;      // LSB 2^0
  reg  signed [14:0] shared_addend_t4;            // LSB 2^0
  reg         [2:1]  addresses_rotates_t3_delay;  // bit k is k cycles late
  reg                addresses_second_t2;
  reg  signed [14:0] im_partner_t2;               // LSB 2^0
  wire signed [4:0]  im_offset;                   // LSB 2^-5
  reg  signed [5:0]  im_sum_part0_t3;             // LSB 2^-4
  reg  signed [12:0] im_sum_part1_t3;             // LSB 2^-4
  reg  signed [16:0] im_sum_part2_t3;             // LSB 2^-4
  reg  signed [15:0] im_sum_part3_t3;             // LSB 2^-1
  reg  signed [13:0] im_sum_part4_t4;             // LSB 2^-4
  reg  signed [18:0] im_sum_part5_t4;             // LSB 2^-4
  reg  signed [14:0] im_sum_t5;                   // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg  [3:0] unused0;
  wire       unused_bits;

  // The word in hand, between the one read after it and the one read before it.
  assign re_previous = re_own;
  always @(posedge clk) begin
    memory_re_t2 <= memory_re;
    re_own <= memory_re_t2;
    re_own_t3 <= re_own;
    im_own <= memory_im;
    im_own_t2 <= im_own;
    im_previous <= im_own;
  end

  // In a butterfly, the real part: own + b next for the first word, and own - b previous for the second.
  // In a rotation, re cos - im sin in two cycles, and then im cos + re sin in two more.
  assign shared_partner = addresses_second ? re_previous : memory_re;
  assign shared_sum = shared_sum_term_t3[26:10] + 17'sd2;
  always @(posedge clk) begin
    shared_operand_t2 <= addresses_takes_im ? im_own : shared_partner;
    shared_sum_term_t3 <= shared_operand_t2 * coefficients_coefficient_or_entry_t2;
    shared_sum_t4 <= shared_sum[16:2];
    shared_earlier_product <= shared_sum[16:2];
    shared_addend_t4 <= addresses_rotates_t3 ? shared_earlier_product : re_own_t3;
    arithmetic_shared_result_t5 <= shared_addend_t4 + shared_sum_t4;
  end

  // A butterfly's imaginary part, likewise, with b = 0.414306641.
  // an inverted word is one LSB below the negated one
  assign im_offset = {5{addresses_second_t2}} & 5'sd13;
  assign arithmetic_im_new = addresses_rotates_t3_delay[2] ? arithmetic_shared_result_t5 : im_sum_t5;
  always @(posedge clk) begin
    addresses_rotates_t3_delay <= {addresses_rotates_t3_delay[1], addresses_rotates_t3};
    addresses_second_t2 <= addresses_second;
    im_partner_t2 <= addresses_second ? ~im_previous : memory_im;
    im_sum_part0_t3 <= $signed(im_offset >>> 1) + 6'sd9;
    im_sum_part1_t3[12] <= im_partner_t2[14];
    im_sum_part1_t3[11:0] <= {{4{im_partner_t2[14]}}, im_partner_t2[14:8]} + im_partner_t2[13:3];
    im_sum_part2_t3 <=
        {{3{im_partner_t2[14]}}, im_partner_t2[14:1]} - {im_partner_t2[14], im_partner_t2, 1'b0};
    im_sum_part3_t3 <= im_partner_t2 + $signed({im_own_t2, 1'b0});
    im_sum_part4_t4 <= $signed({{8{im_sum_part0_t3[5]}}, im_sum_part0_t3}) + im_sum_part1_t3;
    im_sum_part5_t4 <= {{2{im_sum_part2_t3[16]}}, im_sum_part2_t3} + {im_sum_part3_t3, 3'd0};
    {im_sum_t5, unused0} <= {{5{im_sum_part4_t4[13]}}, im_sum_part4_t4} + im_sum_part5_t4;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    shared_sum_term_t3[9:0], shared_sum[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
