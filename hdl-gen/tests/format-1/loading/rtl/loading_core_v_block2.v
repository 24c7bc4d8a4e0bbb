// V on index bit 2.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_v_block2 (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               vt_block2_paired_t19,
  input  wire               vt_block2_is_odd_t15,
  input  wire signed [15:0] lambda_re_t15,         // cycle 15, LSB 2^-10
  input  wire signed [15:0] lambda_im_t15,         // cycle 15, LSB 2^-10
  output reg                v_block2_out_valid,
  output reg  signed [14:0] v_block2_out_front,    // cycle 20, LSB 2^-8
  output wire signed [14:0] v_block2_out_crossed   // cycle 20, LSB 2^-8
);

  reg         [2:1]  vt_block2_paired_t19_delay;                                  // bit k is k cycles late
  reg                out_written;
  reg  signed [15:0] in_back;                                                     // LSB 2^-10
  wire signed [15:0] in_to_front;                                                 // LSB 2^-10
  reg  signed [15:0] in_front;                                                    // LSB 2^-10
  wire signed [15:0] in_crossed;                                                  // LSB 2^-10
  reg  signed [14:0] out_back;                                                    // LSB 2^-8
  wire signed [14:0] out_to_front;                                                // LSB 2^-8
  reg  signed [14:0] split0_y0_t16, split0_y0_t17, split0_y0_t18, split0_y0_t19;  // LSB 2^-8
  reg  signed [14:0] split0_y0_t20;                                               // LSB 2^-8
  reg  signed [14:0] split0_y1_t16;                                               // LSB 2^-8
  reg  signed [7:0]  split0_y1_t17;                                               // LSB 2^-1
  reg  signed [14:0] split0_y1_times3_t17, split0_y1_times3_t18;                  // LSB 2^-7
  reg  signed [10:0] split0_y1_times11_neg_t18;                                   // LSB 2^-1
  reg  signed [14:0] root0_y1_t19;                                                // LSB 2^-8
  reg  signed [14:0] y1_t20;                                                      // LSB 2^-8

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // Counts the beats that come and go, in blocks of 2. In the second half of a block, the first half is read.
  always @(posedge clk) if (ce) begin
    if (rst) begin
      vt_block2_paired_t19_delay <= 2'd0;
      v_block2_out_valid <= 1'b0;
      out_written <= 1'b0;
    end else begin
      vt_block2_paired_t19_delay <= {vt_block2_paired_t19_delay[1], vt_block2_paired_t19};
      v_block2_out_valid <= vt_block2_paired_t19_delay[1];
      if (vt_block2_paired_t19_delay[2]) out_written <= out_written + 1'b1;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign in_to_front = vt_block2_is_odd_t15 ? in_back : lambda_re_t15;
  assign in_crossed = vt_block2_is_odd_t15 ? lambda_re_t15 : in_back;
  assign out_to_front = out_written ? out_back : split0_y0_t20;
  assign v_block2_out_crossed = out_written ? split0_y0_t20 : out_back;
  always @(posedge clk) if (ce) begin
    in_back <= lambda_im_t15;
    in_front <= in_to_front;
    out_back <= y1_t20;
    v_block2_out_front <= out_to_front;
  end

  // v_block2_split0_y0 = 2 * v_block2_in_front - v_block2_in_crossed
  always @(posedge clk) if (ce) begin
    split0_y0_t16 <= in_front[15:1] - {in_crossed[15], in_crossed[15:2]};
    split0_y0_t17 <= split0_y0_t16;
    split0_y0_t18 <= split0_y0_t17;
    split0_y0_t19 <= split0_y0_t18;
    split0_y0_t20 <= split0_y0_t19;
  end

  // v_block2_split0_y1 = 2 * v_block2_in_front + v_block2_in_crossed
  always @(posedge clk) if (ce) begin
    split0_y1_t16 <= in_front[15:1] + {in_crossed[15], in_crossed[15:2]} + 15'sd1;
    split0_y1_t17 <= split0_y1_t16[14:7];
  end

  // v_block2_root0_y1 = 1.4140625 * v_block2_split0_y1    (ideal magnitude 1.4142135624)
  always @(posedge clk) if (ce) begin
    split0_y1_times3_t17 <= split0_y1_t16[13:0] + split0_y1_t16[14:1];  // 3 = 2 + 1
    split0_y1_times3_t18 <= split0_y1_times3_t17;
    // 11 = 4*3 - 1
    split0_y1_times11_neg_t18 <= {{3{split0_y1_t17[7]}}, split0_y1_t17} - split0_y1_times3_t17[14:4];
    // 181 = 64*3 - 11
    root0_y1_t19 <= split0_y1_times3_t18 + {{4{split0_y1_times11_neg_t18[10]}}, split0_y1_times11_neg_t18};
  end

  // v_block2_y1 = v_block2_root0_y1 - v_block2_split0_y0
  always @(posedge clk) if (ce)
    y1_t20 <= root0_y1_t19 - split0_y0_t19;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    in_front[0], in_crossed[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
