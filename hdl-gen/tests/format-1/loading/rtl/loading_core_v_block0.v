// V on index bits 0 to 1.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_v_block0 (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               v_order2_read_t20,
  input  wire               v_order2_valid_t21,
  input  wire signed [14:0] v_order2_re,           // cycle 20, LSB 2^-8
  input  wire signed [14:0] v_order2_im,           // cycle 20, LSB 2^-8
  output reg                v_block0_out_valid,
  output reg  signed [7:0]  v_block0_out_front,    // cycle 27, LSB 2^0
  output wire signed [7:0]  v_block0_out_crossed   // cycle 27, LSB 2^0
);

  wire               in_written;
  reg         [9:1]  v_order2_valid_t21_delay;                                // bit k is k cycles late
  reg                out_written;
  reg  signed [14:0] in_back;                                                 // LSB 2^-8
  wire signed [14:0] in_to_front;                                             // LSB 2^-8
  reg  signed [14:0] in_front;                                                // LSB 2^-8
  wire signed [14:0] in_crossed;                                              // LSB 2^-8
  reg         [1:0]  beat;
  reg  signed [7:0]  out_back;                                                // LSB 2^0
  wire signed [7:0]  out_to_front;                                            // LSB 2^0
  reg  signed [15:0] sum_t21;                                                 // LSB 2^-8
  reg  signed [15:0] difference_t21;                                          // LSB 2^-8
  reg  signed [15:0] late_sum_wait1;                                          // LSB 2^-8
  reg  signed [15:0] late_sum;                                                // LSB 2^-8
  reg  signed [14:0] late_sum_t22, late_sum_t23, late_sum_t24, late_sum_t25;  // LSB 2^-7
  reg  signed [15:0] own_wait1;                                               // LSB 2^-8
  reg  signed [15:0] own;                                                     // LSB 2^-8
  reg  signed [15:0] earlier_difference_wait1;                                // LSB 2^-8
  reg  signed [15:0] earlier_difference;                                      // LSB 2^-8
  wire signed [15:0] partner;                                                 // LSB 2^-8
  wire               carry;
  wire signed [16:0] own_padded;                                              // LSB 2^-9
  wire signed [16:0] partner_padded;                                          // LSB 2^-9
  reg  signed [13:0] root2_r_t22;                                             // LSB 2^-6
  reg  signed [6:0]  root2_r_t23;                                             // LSB 2^1
  reg  signed [14:0] x1_times3_t23, x1_times3_t24;                            // LSB 2^-5
  reg  signed [9:0]  x1_times11_neg_t24;                                      // LSB 2^1
  reg  signed [14:0] scaled_y1_t25;                                           // LSB 2^-7
  reg  signed [14:0] y0_t26;                                                  // LSB 2^-7
  reg  signed [7:0]  y0_rounded_t27;                                          // LSB 2^0
  reg  signed [14:0] y1_t26;                                                  // LSB 2^-7
  reg  signed [7:0]  y1_rounded_t27;                                          // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg        unused1, unused2;
  reg  [2:0] unused0;
  wire       unused_bits;

  // Counts the beats that come and go, in blocks of 2. In the second half of a block, the first half is read.
  assign in_written = v_order2_read_t20;
  always @(posedge clk) if (ce) begin
    if (rst) begin
      v_order2_valid_t21_delay <= 9'd0;
      v_block0_out_valid <= 1'b0;
      out_written <= 1'b0;
    end else begin
      v_order2_valid_t21_delay <= {v_order2_valid_t21_delay[8:1], v_order2_valid_t21};
      v_block0_out_valid <= v_order2_valid_t21_delay[8];
      if (v_order2_valid_t21_delay[9]) out_written <= out_written + 1'b1;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign in_to_front = in_written ? in_back : v_order2_re;
  assign in_crossed = in_written ? v_order2_re : in_back;
  assign out_to_front = out_written ? out_back : y0_rounded_t27;
  assign v_block0_out_crossed = out_written ? y0_rounded_t27 : out_back;
  always @(posedge clk) if (ce) begin
    in_back <= v_order2_im;
    in_front <= in_to_front;
    out_back <= y1_rounded_t27;
    v_block0_out_front <= out_to_front;
    if (rst) beat <= 2'd0;
    else if (v_order2_valid_t21_delay[1]) beat <= beat + 2'd1;
  end

  // The sum and the difference of each pair: first u and p, and two beats later v and q.
  always @(posedge clk) if (ce) begin
    sum_t21 <= in_front + in_crossed;
    difference_t21 <= in_front - in_crossed;
  end

  // root2_r = p + q, and then q - p. The partner is the later difference, and then the earlier one negated.
  // That one is inverted, and a carry through one more bit at the bottom adds the 1.
  assign partner = beat[1] ? difference_t21 : ~earlier_difference;
  assign carry = !beat[1];
  assign own_padded = {own, 1'b1};
  assign partner_padded = {partner, carry};
  always @(posedge clk) if (ce) begin
    late_sum_wait1 <= sum_t21;
    late_sum <= late_sum_wait1;
    late_sum_t22 <= late_sum[15:1];
    late_sum_t23 <= late_sum_t22;
    late_sum_t24 <= late_sum_t23;
    late_sum_t25 <= late_sum_t24;
    own_wait1 <= difference_t21;
    own <= own_wait1;
    earlier_difference_wait1 <= own;
    earlier_difference <= earlier_difference_wait1;
    {root2_r_t22, unused0} <= own_padded + partner_padded;
    root2_r_t23 <= root2_r_t22[13:7];
  end

  // v_block0_scaled_y1 = 0.70703125 * v_block0_root2_r    (ideal magnitude 0.7071067812)
  always @(posedge clk) if (ce) begin
    // 3 = 2 + 1
    x1_times3_t23[14] <= root2_r_t22[13];
    x1_times3_t23[13:0] <= root2_r_t22[12:0] + root2_r_t22[13:1] + 14'd1;
    x1_times3_t24 <= x1_times3_t23;
    x1_times11_neg_t24 <= {{3{root2_r_t23[6]}}, root2_r_t23} - x1_times3_t23[13:4];  // 11 = 4*3 - 1
    scaled_y1_t25 <= x1_times3_t24 + {{5{x1_times11_neg_t24[9]}}, x1_times11_neg_t24};  // 181 = 64*3 - 11
  end

  // v_block0_y0 = v_block0_late_sum + v_block0_scaled_y1
  always @(posedge clk) if (ce) begin
    y0_t26 <= late_sum_t25 + scaled_y1_t25;
    {y0_rounded_t27, unused1} <= y0_t26[14:6] + 9'sd1;  // rounds, and cancels the bias of truncation
  end

  // v_block0_y1 = v_block0_late_sum - v_block0_scaled_y1
  always @(posedge clk) if (ce) begin
    y1_t26 <= late_sum_t25 - scaled_y1_t25;
    {y1_rounded_t27, unused2} <= y1_t26[14:6] + 9'sd1;  // rounds, and cancels the bias of truncation
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    late_sum[0], y0_t26[5:0], y1_t26[5:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
