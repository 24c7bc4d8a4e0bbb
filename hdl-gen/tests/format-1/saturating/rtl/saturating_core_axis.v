// The 4-point discrete fractional Hadamard transform, y = H^a x * 2^1. Written by
//   hdl-gen --n 4 --bits 4 --order 0.375 --shift -1 --out-bits 4 --max-error 2 --lanes 2 --axis --timescale 1ns/1ps --name saturating_core
// There are no conditions on the use of this core.
//
// Order     a = 0.375
// Numbers   two's complement: 4-bit real in, 4-bit complex out; results saturate, with m_axis_tuser high
// Error     within 1.1521 output LSB of the clipped result in each real and imaginary part, for every input
// Ordering  natural, in and out; beat t carries samples 2t to 2t + 1, the first in the lowest bits
// Latency   15 cycles; a frame every 2 cycles at full load
// Stream    each part in tdata is sign-extended to whole bytes, real below imaginary
// Framing   by length; tlast_error stays high from a misplaced s_axis_tlast until reset

`timescale 1ns/1ps
`default_nettype none

module saturating_core_axis (
  input  wire        aclk,
  input  wire        aresetn,
  input  wire [15:0] s_axis_tdata,
  input  wire        s_axis_tvalid,
  input  wire        s_axis_tlast,
  output wire        s_axis_tready,
  input  wire        m_axis_tready,
  output wire [31:0] m_axis_tdata,
  output wire        m_axis_tvalid,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        tlast_error
);

  wire       core_out_valid;
  wire       core_out_last;
  wire [7:0] core_out_re;
  wire [7:0] core_out_im;
  wire       core_out_overflow;
  wire       core_enable;
  wire       core_rst;
  wire       core_in_valid;
  wire [7:0] core_in_re;

  wire [7:0] s_axis_tdata_0 = s_axis_tdata[7:0];
  wire [7:0] s_axis_tdata_1 = s_axis_tdata[15:8];
  wire [3:0] core_out_re_0 = core_out_re[3:0];
  wire [3:0] core_out_re_1 = core_out_re[7:4];
  wire [3:0] core_out_im_0 = core_out_im[3:0];
  wire [3:0] core_out_im_1 = core_out_im[7:4];

  wire       reset;
  reg        resetting;
  wire       settled, awake;
  reg        flowing;
  wire       holding, offered, m_valid, idle, moves, s_ready;
  reg  [3:0] skid0;
  wire [3:0] beat0;
  reg  [3:0] skid1;
  wire [3:0] beat1;
  reg  [3:0] skid2;
  wire [3:0] beat2;
  reg  [3:0] skid3;
  wire [3:0] beat3;
  reg        skid4;
  wire       beat4;
  reg        skid5;
  wire       beat5, taken;
  reg        count;
  wire       differs, wrong;
  reg        misplaced;

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  saturating_core_core u_core (
    .clk          (aclk),
    .ce           (core_enable),
    .rst          (core_rst),
    .in_valid     (core_in_valid),
    .in_re        (core_in_re),
    .out_valid    (core_out_valid),
    .out_last     (core_out_last),
    .out_re       (core_out_re),
    .out_im       (core_out_im),
    .out_overflow (core_out_overflow)
  );

  assign reset = ~aresetn;
  assign settled = ~resetting;
  assign awake = aresetn & settled;
  assign holding = ~flowing;
  assign offered = holding | core_out_valid;
  assign m_valid = awake & offered;
  assign idle = ~m_valid;
  assign moves = idle | m_axis_tready;
  assign s_ready = awake & flowing;
  assign beat0 = flowing ? core_out_re_0 : skid0;
  assign beat1 = flowing ? core_out_im_0 : skid1;
  assign beat2 = flowing ? core_out_re_1 : skid2;
  assign beat3 = flowing ? core_out_im_1 : skid3;
  assign beat4 = flowing ? core_out_last : skid4;
  assign beat5 = flowing ? core_out_overflow : skid5;
  assign taken = s_axis_tvalid & s_ready;
  assign differs = s_axis_tlast ^ count;
  assign wrong = taken & differs;
  always @(posedge aclk) begin
    resetting <= reset;  // resets the core a cycle late, when its clock enable is sure to be high
    flowing <= moves;  // low while the skid register holds a beat
    if (flowing) skid0 <= core_out_re_0;
    if (flowing) skid1 <= core_out_im_0;
    if (flowing) skid2 <= core_out_re_1;
    if (flowing) skid3 <= core_out_im_1;
    if (flowing) skid4 <= core_out_last;
    if (flowing) skid5 <= core_out_overflow;
    if (reset) count <= 1'b0;
    else if (taken) count <= count + 1'b1;
    if (reset) misplaced <= 1'b0;
    else if (wrong) misplaced <= 1'b1;
  end

  assign s_axis_tready = s_ready;
  assign m_axis_tdata[7:0] = {{4{beat0[3]}}, beat0};
  assign m_axis_tdata[15:8] = {{4{beat1[3]}}, beat1};
  assign m_axis_tdata[23:16] = {{4{beat2[3]}}, beat2};
  assign m_axis_tdata[31:24] = {{4{beat3[3]}}, beat3};
  assign m_axis_tvalid = m_valid;
  assign m_axis_tlast = beat4;
  assign m_axis_tuser = beat5;
  assign tlast_error = misplaced;
  assign core_enable = flowing;
  assign core_rst = resetting;
  assign core_in_valid = s_axis_tvalid;
  assign core_in_re[3:0] = s_axis_tdata_0[3:0];
  assign core_in_re[7:4] = s_axis_tdata_1[3:0];

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    s_axis_tdata_0[7:4], s_axis_tdata_1[7:4]};

endmodule

`default_nettype wire
