// V^T on index bits 0 to 1.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_vt_block0 (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               vt_pair0_read_t1,
  input  wire               vt_pair0_valid,
  input  wire signed [5:0]  vt_pair0_front,    // cycle 1, LSB 2^0
  input  wire signed [5:0]  vt_pair0_crossed,  // cycle 1, LSB 2^0
  output reg                vt_block0_j_p_valid,
  output wire signed [12:0] vt_block0_y0,      // cycle 2, LSB 2^-4
  output wire signed [12:0] vt_block0_y1       // cycle 2, LSB 2^-4
);

  reg  signed [5:0]  a_late;                // LSB 2^0
  wire               b_odd;
  reg         [2:1]  vt_pair0_valid_delay;  // bit k is k cycles late
  reg  signed [5:0]  b_late;                // LSB 2^0
  reg  signed [5:0]  b_later;               // LSB 2^0
  wire signed [5:0]  j_b;                   // LSB 2^0
  wire               b_even;
  wire signed [6:0]  u_right;               // LSB 2^-1
  wire signed [6:0]  u_left;                // LSB 2^-1
  reg  signed [6:0]  u_t2;                  // LSB 2^0
  wire signed [6:0]  p_left;                // LSB 2^-1
  wire signed [7:0]  p;                     // LSB 2^-1
  reg  signed [6:0]  u_late;                // LSB 2^0
  reg  signed [6:0]  p_late;                // LSB 2^0
  reg                p_odd;
  reg  signed [6:0]  p_later;               // LSB 2^0
  wire signed [6:0]  j_p;                   // LSB 2^0
  wire               p_even;
  wire signed [7:0]  root2_r_right;         // LSB 2^-1
  wire signed [7:0]  root2_r_left;          // LSB 2^-1
  wire signed [8:0]  root2_r;               // LSB 2^-1
  reg  signed [5:0]  root2_r_t2;            // LSB 2^2
  reg  signed [9:0]  x1_times3_t2;          // LSB 2^0
  wire signed [9:0]  x1_times11_neg;        // LSB 2^2
  wire signed [11:0] scaled_y1;             // LSB 2^-4

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;
  wire unused_bits;

  // J takes a lane's two beats (e0, e1) to (e1, -e0). It inverts e0, and a carry adds the 1.
  assign b_odd = vt_pair0_read_t1;
  assign j_b = b_odd ? vt_pair0_crossed : ~b_later;
  assign b_even = !b_odd;
  always @(posedge clk) if (ce) begin
    a_late <= vt_pair0_front;
    b_late <= vt_pair0_crossed;
    b_later <= b_late;
    if (rst) vt_pair0_valid_delay <= 2'd0;
    else vt_pair0_valid_delay <= {vt_pair0_valid_delay[1], vt_pair0_valid};
  end

  // From the lanes a and b: u = a + J b, and p = a - J b
  assign u_right = {j_b, b_even};
  assign u_left = {a_late, 1'b1};
  assign p_left = {a_late, 1'b0};
  assign p = p_left - u_right;
  always @(posedge clk) if (ce) begin
    {u_t2, unused0} <= u_left + u_right;
    u_late <= u_t2;
  end

  // root2_r = p + J p
  // J takes a lane's two beats (e0, e1) to (e1, -e0). It inverts e0, and a carry adds the 1.
  assign j_p = p_odd ? p[7:1] : ~p_later;
  assign p_even = !p_odd;
  assign root2_r_right = {j_p, p_even};
  assign root2_r_left = {p_late, 1'b1};
  assign root2_r = root2_r_left + root2_r_right;
  always @(posedge clk) if (ce) begin
    p_late <= p[7:1];
    p_later <= p_late;
    root2_r_t2 <= root2_r[8:3];
    if (rst) begin
      p_odd <= 1'b0;
      vt_block0_j_p_valid <= 1'b0;
    end else begin
      if (vt_pair0_valid_delay[2]) p_odd <= p_odd + 1'b1;
      vt_block0_j_p_valid <= vt_pair0_valid_delay[1];
    end
  end

  // vt_block0_scaled_y1 = 0.70703125 * vt_block0_root2_r    (ideal magnitude 0.7071067812)
  assign x1_times11_neg = {{4{root2_r_t2[5]}}, root2_r_t2} - x1_times3_t2;  // 11 = 4*3 - 1
  // 181 = 64*3 - 11
  assign scaled_y1 = {{4{x1_times11_neg[9]}}, x1_times11_neg[9:2]} + {x1_times3_t2, 2'd0};
  always @(posedge clk) if (ce) begin
    // 3 = 2 + 1
    x1_times3_t2[9] <= root2_r[8];
    x1_times3_t2[8:1] <= root2_r[8:2] + root2_r[7:1];
    x1_times3_t2[0] <= root2_r[1];
  end

  // vt_block0_y0 = vt_block0_u_late + vt_block0_scaled_y1
  assign vt_block0_y0 = scaled_y1 + $signed({{2{u_late[6]}}, u_late, 4'd0});

  // vt_block0_y1 = vt_block0_u_late - vt_block0_scaled_y1
  assign vt_block0_y1 = $signed({{2{u_late[6]}}, u_late, 4'd0}) - scaled_y1;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    p[0], root2_r[0], x1_times11_neg[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
