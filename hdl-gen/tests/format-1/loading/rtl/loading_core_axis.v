// The 8-point discrete fractional Hadamard transform, y = V diag(g) V^T x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 8 --bits 6 --eigenvalues runtime --lanes 1 --soc --name loading_core
// There are no conditions on the use of this core.
//
// Table     g[k] for the eigenvector with k sign changes;
//           they are written at run time as signed words / 2^10, and no magnitude may be over 1
// Numbers   two's complement: 6-bit real in, 8-bit complex out; no overflow
// Error     within 0.9450 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   65 cycles; a frame every 8 cycles at full load
// Loading   eigen_write stores eigen_re + j eigen_im at eigen_index, also during a stall;
//           write while no sample is in the core. The table is undefined at power-up, and survives a reset
// Stream    each part in tdata is sign-extended to whole bytes, real below imaginary
// Framing   a packet's last frame is filled with zeros, and its result is one packet of whole frames

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_axis (
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
  (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
  input  wire        aclk,
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
  input  wire        aresetn,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
  (* X_INTERFACE_PARAMETER = "TDATA_NUM_BYTES 1, TID_WIDTH 0, TUSER_WIDTH 0, HAS_TKEEP 0, HAS_TLAST 1" *)
  input  wire [7:0]  s_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
  input  wire        s_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
  input  wire        s_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
  output wire        s_axis_tready,
  input  wire        eigen_write,
  input  wire [2:0]  eigen_index,
  input  wire [11:0] eigen_re,
  input  wire [11:0] eigen_im,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
  (* X_INTERFACE_PARAMETER = "TDATA_NUM_BYTES 2, TID_WIDTH 0, TUSER_WIDTH 0, HAS_TKEEP 0, HAS_TLAST 1" *)
  input  wire        m_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
  output wire [15:0] m_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
  output wire        m_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
  output wire        m_axis_tlast,
  output wire        short_frame
);

  wire        core_out_valid;
  wire        core_out_last;
  wire [7:0]  core_out_re;
  wire [7:0]  core_out_im;
  wire        core_enable;
  wire        core_rst;
  wire        core_in_valid;
  wire [5:0]  core_in_re;
  wire        core_eigen_write;
  wire [2:0]  core_eigen_index;
  wire [11:0] core_eigen_re;
  wire [11:0] core_eigen_im;

  reg        resetting;
  wire       awake;
  reg        skid_empty, filling;
  wire       has_beat, enters, closing;
  reg  [2:0] beat;
  reg        frame_ends;
  wire       frame_goes_on;
  reg        filled, staged_valid;
  reg  [5:0] staged_re;
  wire       frame_in;
  reg  [3:0] frames_in, frames_out;
  reg        is_last_frame;
  wire       packet_last;
  reg  [7:0] skid_re;
  wire [7:0] m_re;
  reg  [7:0] skid_im;
  wire [7:0] m_im;
  reg        skid_last;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg is_last_frame_words [0:15];

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  loading_core_core u_core (
    .clk         (aclk),
    .ce          (core_enable),
    .rst         (core_rst),
    .in_valid    (core_in_valid),
    .in_re       (core_in_re),
    .eigen_write (core_eigen_write),
    .eigen_index (core_eigen_index),
    .eigen_re    (core_eigen_re),
    .eigen_im    (core_eigen_im),
    .out_valid   (core_out_valid),
    .out_last    (core_out_last),
    .out_re      (core_out_re),
    .out_im      (core_out_im)
  );

  // The core is reset a cycle after the top, and nothing is offered until that is over.
  assign awake = aresetn && !resetting;
  always @(posedge aclk)
    resetting <= !aresetn;  // by now the core's clock enable is sure to be high

  // The core moves while the skid register is empty. A beat that is offered and not taken fills it.
  assign m_axis_tvalid = awake && (!skid_empty || core_out_valid);
  always @(posedge aclk)
    skid_empty <= !m_axis_tvalid || m_axis_tready;

  // A packet is cut into frames. If it ends in mid-frame, zeros follow while s_axis_tready is low.
  assign s_axis_tready = awake && skid_empty && !filling;
  assign has_beat = filling || s_axis_tvalid;
  assign enters = skid_empty && has_beat;
  assign closing = filling || s_axis_tlast;
  assign frame_goes_on = !frame_ends;
  always @(posedge aclk) begin
    if (resetting) begin
      filling <= 1'b0;
      beat <= 3'd0;
      frame_ends <= 1'b0;
    end else if (enters) begin
      filling <= closing && frame_goes_on;
      beat <= beat + 3'd1;
      frame_ends <= beat == 3'd6;
    end
    filled <= frame_goes_on && s_axis_tvalid && s_axis_tready && s_axis_tlast;
  end

  // A beat waits here for a cycle. The zeros come from these registers' synchronous clear.
  always @(posedge aclk) begin
    if (resetting) staged_valid <= 1'b0;
    else if (skid_empty) staged_valid <= has_beat;
    if (skid_empty && filling) staged_re <= 6'd0;
    else if (skid_empty) staged_re <= s_axis_tdata[5:0];
  end

  // A queue has a bit for each frame in the core, which tells whether it is the last of its packet.
  assign frame_in = enters && frame_ends;
  assign packet_last = core_out_last && is_last_frame;
  always @(posedge aclk) begin
    if (resetting) begin
      frames_in <= 4'd0;
      frames_out <= 4'd0;
    end else begin
      if (frame_in) frames_in <= frames_in + 4'd1;
      if (skid_empty && core_out_last) frames_out <= frames_out + 4'd1;
    end
    if (frame_in) is_last_frame_words[frames_in] <= closing;
    is_last_frame <= is_last_frame_words[frames_out];
`ifdef HDL_GEN_X_ON_COLLISION
    if (frame_in && frames_in == frames_out) is_last_frame <= 1'bx;
`endif
  end

  // The skid register follows the core while it is empty, and its beat leaves first.
  assign m_re = skid_empty ? core_out_re : skid_re;
  assign m_im = skid_empty ? core_out_im : skid_im;
  assign m_axis_tlast = skid_empty ? packet_last : skid_last;
  always @(posedge aclk) begin
    if (skid_empty) begin
      skid_re <= core_out_re;
      skid_im <= core_out_im;
      skid_last <= packet_last;
    end
  end

  assign m_axis_tdata[7:0] = m_re;
  assign m_axis_tdata[15:8] = m_im;
  assign short_frame = filled;
  assign core_enable = skid_empty;
  assign core_rst = resetting;
  assign core_in_valid = staged_valid;
  assign core_in_re = staged_re;
  assign core_eigen_write = eigen_write;
  assign core_eigen_index = eigen_index;
  assign core_eigen_re = eigen_re;
  assign core_eigen_im = eigen_im;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    s_axis_tdata[7:6]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
