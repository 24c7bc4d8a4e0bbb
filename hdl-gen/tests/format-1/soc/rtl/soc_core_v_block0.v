// V on index bits 0 to 1.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// ~(~(...)) costs nothing, and keeps Yosys from merging two adders into a larger one.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_v_block0 (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               v_parts_valid,
  input  wire signed [13:0] v_parts_front,          // cycle 4, LSB 2^-8
  input  wire signed [13:0] v_parts_crossed,        // cycle 4, LSB 2^-8
  output reg  signed [7:0]  v_block0_y0_late,       // cycle 6, LSB 2^0
  output wire               v_block0_j_y1_valid,
  output wire signed [7:0]  v_block0_j_y1_carried   // cycle 6, LSB 2^0
);

  wire signed [14:0] u;                    // LSB 2^-8
  wire signed [14:0] p;                    // LSB 2^-8
  reg  signed [14:0] u_late;               // LSB 2^-8
  reg  signed [13:0] u_late_t5;            // LSB 2^-7
  reg         [4:1]  v_parts_valid_delay;  // bit k is k cycles late
  reg  signed [14:0] p_late;               // LSB 2^-8
  reg                p_odd;
  reg  signed [14:0] p_later;              // LSB 2^-8
  wire signed [14:0] j_p;                  // LSB 2^-8
  wire               p_even;
  wire signed [15:0] root2_r_right;        // LSB 2^-9
  wire signed [15:0] root2_r_left;         // LSB 2^-9
  wire signed [16:0] root2_r;              // LSB 2^-9
  reg  signed [6:0]  root2_r_t5;           // LSB 2^1
  reg  signed [13:0] x1_times3_t5;         // LSB 2^-5
  wire signed [9:0]  x1_times11_neg;       // LSB 2^1
  wire signed [13:0] scaled_y1;            // LSB 2^-7
  wire signed [14:0] y0;                   // LSB 2^-7
  wire signed [7:0]  y0_rounded_half;      // LSB 2^-7
  reg  signed [7:0]  y0_rounded_t6;        // LSB 2^0
  wire signed [14:0] y1;                   // LSB 2^-7
  wire signed [7:0]  y1_rounded_half;      // LSB 2^-7
  reg  signed [7:0]  y1_rounded_t6;        // LSB 2^0
  reg                y1_odd;
  reg  signed [7:0]  y1_late;              // LSB 2^0
  reg  signed [7:0]  y1_later;             // LSB 2^0
  wire signed [7:0]  j_y1;                 // LSB 2^0
  wire               y1_even;
  wire        [1:0]  carry;

  // Bits that are dropped. Synthesis removes these nets.
  reg  [6:0] unused0, unused1;
  wire       unused_bits;

  // From the lanes a and b: u = a + b, and p = a - b
  assign u = v_parts_front + v_parts_crossed;
  assign p = v_parts_front - v_parts_crossed;
  always @(posedge clk) if (ce) begin
    u_late <= u;
    u_late_t5 <= u_late[14:1];
  end

  // root2_r = p - J p
  // J takes a lane's two beats (e0, e1) to (e1, -e0). It inverts e0, and a carry adds the 1.
  assign v_block0_j_y1_valid = v_parts_valid_delay[4];
  assign j_p = p_odd ? p : ~p_later;
  assign p_even = !p_odd;
  assign root2_r_right = {j_p, p_even};
  assign root2_r_left = {p_late, 1'b0};
  assign root2_r = root2_r_left - root2_r_right;
  always @(posedge clk) if (ce) begin
    if (rst) begin
      v_parts_valid_delay <= 4'd0;
      p_odd <= 1'b0;
    end else begin
      v_parts_valid_delay <= {v_parts_valid_delay[3:1], v_parts_valid};
      if (v_parts_valid) p_odd <= p_odd + 1'b1;
    end
    p_late <= p;
    p_later <= p_late;
    root2_r_t5 <= root2_r[16:10];
  end

  // v_block0_scaled_y1 = 0.70703125 * v_block0_root2_r    (ideal magnitude 0.7071067812)
  assign x1_times11_neg = ~(~({{3{root2_r_t5[6]}}, root2_r_t5} - x1_times3_t5[13:4]));  // 11 = 4*3 - 1
  assign scaled_y1 = x1_times3_t5 + {{4{x1_times11_neg[9]}}, x1_times11_neg};  // 181 = 64*3 - 11
  always @(posedge clk) if (ce)
    x1_times3_t5 <= root2_r[15:3] + root2_r[16:4] + 14'd1;  // 3 = 2 + 1

  // v_block0_y0 = v_block0_u_late + v_block0_scaled_y1
  assign y0 = u_late_t5 + scaled_y1;
  assign y0_rounded_half = y0[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) if (ce) begin
    // rounds to the nearest, and ties to even
    {y0_rounded_t6, unused0} <= y0 + {{7{y0_rounded_half[7]}}, y0_rounded_half};
  end

  // v_block0_y1 = v_block0_scaled_y1 - v_block0_u_late
  assign y1 = scaled_y1 - u_late_t5;
  assign y1_rounded_half = y1[7] ? 8'sd72 : 8'sd55;
  always @(posedge clk) if (ce) begin
    // rounds to the nearest, and ties to even
    {y1_rounded_t6, unused1} <= y1 + {{7{y1_rounded_half[7]}}, y1_rounded_half};
  end

  // The lanes that leave are y0 and J y1, a beat late.
  assign j_y1 = y1_odd ? y1_rounded_t6 : ~y1_later;
  assign y1_even = !y1_odd;
  assign carry = {1'b0, y1_even};
  assign v_block0_j_y1_carried = j_y1 + {{6{carry[1]}}, carry};
  always @(posedge clk) if (ce) begin
    v_block0_y0_late <= y0_rounded_t6;
    y1_late <= y1_rounded_t6;
    y1_later <= y1_late;
    if (rst) y1_odd <= 1'b0;
    else if (v_parts_valid_delay[3]) y1_odd <= y1_odd + 1'b1;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    u_late[0], root2_r[2:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
