// The 4-point discrete fractional Hadamard transform, y = H^a x. Written by
//   hdl-gen --n 4 --bits 4 --order runtime --order-bits 4 --max-error 2 --architecture compact --axis --name compact_core
// There are no conditions on the use of this core.
//
// Order     a = an unsigned 4-bit word / 2^3, read on a frame's first beat
// Numbers   two's complement: 4-bit real in, 6-bit complex out; no overflow
// Error     within 0.8514 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   74 cycles; a frame every 76 cycles at full load
// Stream    each part in tdata is sign-extended to whole bytes, real below imaginary
// User      s_axis_tuser is the order
// Framing   by length; tlast_error stays high from a misplaced s_axis_tlast until reset

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_core_axis (
  input  wire        aclk,
  input  wire        aresetn,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tvalid,
  input  wire        s_axis_tlast,
  input  wire [3:0]  s_axis_tuser,
  output wire        s_axis_tready,
  input  wire        m_axis_tready,
  output wire [15:0] m_axis_tdata,
  output wire        m_axis_tvalid,
  output wire        m_axis_tlast,
  output wire        tlast_error
);

  wire       core_out_valid;
  wire       core_out_last;
  wire [5:0] core_out_re;
  wire [5:0] core_out_im;
  wire       core_in_ready;
  wire       core_enable;
  wire       core_rst;
  wire       core_in_valid;
  wire [3:0] core_in_re;
  wire [3:0] core_in_order;

  wire       reset;
  reg        resetting;
  wire       settled, awake;
  reg        flowing;
  wire       holding, offered, m_valid, idle, moves, s_ready0, s_ready1;
  reg  [5:0] skid0;
  wire [5:0] beat0;
  reg  [5:0] skid1;
  wire [5:0] beat1;
  reg        skid2;
  wire       beat2, taken;
  reg  [1:0] count;
  wire       ends, differs, wrong;
  reg        misplaced;

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  compact_core_core u_core (
    .clk       (aclk),
    .ce        (core_enable),
    .rst       (core_rst),
    .in_valid  (core_in_valid),
    .in_re     (core_in_re),
    .in_order  (core_in_order),
    .out_valid (core_out_valid),
    .out_last  (core_out_last),
    .out_re    (core_out_re),
    .out_im    (core_out_im),
    .in_ready  (core_in_ready)
  );

  assign reset = ~aresetn;
  assign settled = ~resetting;
  assign awake = aresetn & settled;
  assign holding = ~flowing;
  assign offered = holding | core_out_valid;
  assign m_valid = awake & offered;
  assign idle = ~m_valid;
  assign moves = idle | m_axis_tready;
  assign s_ready0 = awake & flowing;
  assign s_ready1 = s_ready0 & core_in_ready;
  assign beat0 = flowing ? core_out_re : skid0;
  assign beat1 = flowing ? core_out_im : skid1;
  assign beat2 = flowing ? core_out_last : skid2;
  assign taken = s_axis_tvalid & s_ready1;
  assign ends = count[0] & count[1];
  assign differs = s_axis_tlast ^ ends;
  assign wrong = taken & differs;
  always @(posedge aclk) begin
    resetting <= reset;  // resets the core a cycle late, when its clock enable is sure to be high
    flowing <= moves;  // low while the skid register holds a beat
    if (flowing) skid0 <= core_out_re;
    if (flowing) skid1 <= core_out_im;
    if (flowing) skid2 <= core_out_last;
    if (reset) count <= 2'd0;
    else if (taken) count <= count + 2'd1;
    if (reset) misplaced <= 1'b0;
    else if (wrong) misplaced <= 1'b1;
  end

  assign s_axis_tready = s_ready1;
  assign m_axis_tdata[7:0] = {{2{beat0[5]}}, beat0};
  assign m_axis_tdata[15:8] = {{2{beat1[5]}}, beat1};
  assign m_axis_tvalid = m_valid;
  assign m_axis_tlast = beat2;
  assign tlast_error = misplaced;
  assign core_enable = flowing;
  assign core_rst = resetting;
  assign core_in_valid = s_axis_tvalid;
  assign core_in_re = s_axis_tdata[3:0];
  assign core_in_order = s_axis_tuser;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    s_axis_tdata[7:4]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
