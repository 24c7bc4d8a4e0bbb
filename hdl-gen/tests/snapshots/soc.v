// The 2-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 2 --bits 4 --order runtime --order-bits 2 --lanes 1 --id-bits 2 --soc --name soc
// There are no conditions on the use of this core.
//
// Order     a = an unsigned 2-bit word / 2^1, read on a packet's first beat
// Numbers   two's complement: 4-bit real in, 5-bit complex out; no overflow
// Error     within 0.9344 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   22 cycles; a frame every 2 cycles at full load
// Stream    each part in tdata is an int8_t on the way in and an int8_t on the way out, real below imaginary
// Framing   a packet's last frame is filled with zeros, and its result is one packet of whole frames
// Id        the s_axis_tid of a packet's first beat is m_axis_tid on all its result
// Registers 0x00 ID, 0x04 STATUS, 0x08 PACKETS, 0x0C ORDER

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_soc (
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
  (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis:s_axi, ASSOCIATED_RESET aresetn" *)
  input  wire        aclk,
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
  input  wire        aresetn,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
  (* X_INTERFACE_PARAMETER = "TDATA_NUM_BYTES 1, TID_WIDTH 2, TUSER_WIDTH 0, HAS_TKEEP 1, HAS_TLAST 1" *)
  input  wire [7:0]  s_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TKEEP" *)
  input  wire        s_axis_tkeep,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
  input  wire        s_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
  input  wire        s_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TID" *)
  input  wire [1:0]  s_axis_tid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
  output wire        s_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
  (* X_INTERFACE_PARAMETER = "TDATA_NUM_BYTES 2, TID_WIDTH 2, TUSER_WIDTH 0, HAS_TKEEP 1, HAS_TLAST 1" *)
  output wire [15:0] m_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TKEEP" *)
  output wire [1:0]  m_axis_tkeep,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
  output wire        m_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
  output wire        m_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TID" *)
  output wire [1:0]  m_axis_tid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
  input  wire        m_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi AWADDR" *)
  (* X_INTERFACE_PARAMETER = "PROTOCOL AXI4LITE, DATA_WIDTH 32, ADDR_WIDTH 6, HAS_PROT 0" *)
  input  wire [5:0]  s_axi_awaddr,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi AWVALID" *)
  input  wire        s_axi_awvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi AWREADY" *)
  output wire        s_axi_awready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi WDATA" *)
  input  wire [31:0] s_axi_wdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi WSTRB" *)
  input  wire [3:0]  s_axi_wstrb,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi WVALID" *)
  input  wire        s_axi_wvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi WREADY" *)
  output wire        s_axi_wready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi BRESP" *)
  output wire [1:0]  s_axi_bresp,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi BVALID" *)
  output wire        s_axi_bvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi BREADY" *)
  input  wire        s_axi_bready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi ARADDR" *)
  input  wire [5:0]  s_axi_araddr,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi ARVALID" *)
  input  wire        s_axi_arvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi ARREADY" *)
  output wire        s_axi_arready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi RDATA" *)
  output wire [31:0] s_axi_rdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi RRESP" *)
  output wire [1:0]  s_axi_rresp,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi RVALID" *)
  output wire        s_axi_rvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axi RREADY" *)
  input  wire        s_axi_rready
);

  wire       core_out_valid;
  wire       core_out_last;
  wire [4:0] core_out_re;
  wire [4:0] core_out_im;
  wire       core_enable;
  wire       core_rst;
  wire       core_in_valid;
  wire [3:0] core_in_re;
  wire [1:0] core_in_order;

  reg         resetting;
  wire        awake;
  reg         skid_empty, answering, has_address;
  wire        not_has_address, not_answered;
  reg         has_data;
  wire        not_has_data;
  reg  [3:0]  write_index;
  reg  [2:0]  write_data;
  reg         write_strobes, writes, order_is_addressed;
  reg  [1:0]  order;
  reg         filling;
  wire        has_beat, enters, closing;
  reg         beat, frame_ends;
  wire        frame_goes_on;
  reg         in_frame, in_packet;
  wire        not_in_packet, packet_may_start;
  reg         filled, staged_valid;
  reg  [3:0]  staged_re;
  reg  [1:0]  staged_order;
  wire        frame_in, frame_out;
  reg  [3:0]  frames_in, frames_out;
  reg         is_last_frame;
  wire        packet_last, packet_in, packet_out;
  reg  [3:0]  packets_in, packets_out;
  wire [3:0]  following_slot;
  reg  [3:0]  next_slot;
  wire [3:0]  id_slot;
  reg  [1:0]  packet_id;
  reg  [4:0]  skid_re;
  wire [4:0]  m_re;
  reg  [4:0]  skid_im;
  wire [4:0]  m_im;
  reg         skid_last;
  reg  [1:0]  skid_id;
  wire [1:0]  m_id;
  reg         skid_frame_last;
  wire        m_frame_last, leaves;
  reg         frame_began, frame_left, packet_left;
  reg  [3:0]  frames_begun, frames_left;
  reg         is_idle, status_is_addressed;
  wire        has_filled_changes;
  reg         has_filled;
  wire [2:0]  status;
  reg  [15:0] packets_low;
  reg         low_is_full;
  reg  [15:0] packets_high;
  wire [31:0] packets;
  reg         offering, has_request;
  wire        not_has_request, not_word_taken;
  reg  [3:0]  read_index;
  reg         is_decoded, reads_id;
  wire [31:0] read_id;
  reg         reads_status;
  wire [31:0] status_word, read_status;
  reg         reads_packets;
  wire [31:0] read_packets;
  reg         reads_order;
  wire [31:0] order_word, read_order, read_word0, read_word1, read_word2;
  reg  [31:0] read_data;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg is_last_frame_words [0:15];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg [1:0] packet_id_words [0:15];

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  soc_core u_core (
    .clk       (aclk),
    .ce        (core_enable),
    .rst       (core_rst),
    .in_valid  (core_in_valid),
    .in_re     (core_in_re),
    .in_order  (core_in_order),
    .out_valid (core_out_valid),
    .out_last  (core_out_last),
    .out_re    (core_out_re),
    .out_im    (core_out_im)
  );

  // The core is reset a cycle after the top, and nothing is offered until that is over.
  assign awake = aresetn && !resetting;
  always @(posedge aclk)
    resetting <= !aresetn;  // by now the core's clock enable is sure to be high

  // The core moves while the skid register is empty. A beat that is offered and not taken fills it.
  assign m_axis_tvalid = awake && (!skid_empty || core_out_valid);
  always @(posedge aclk)
    skid_empty <= !m_axis_tvalid || m_axis_tready;

  // A write's address and its data each wait for the other, and both until the answer has been taken.
  assign not_has_address = !has_address;
  assign not_answered = !(answering && s_axi_bready);
  assign s_axi_awready = awake && not_has_address;
  assign not_has_data = !has_data;
  assign s_axi_wready = awake && not_has_data;
  assign s_axi_bvalid = awake && answering;
  always @(posedge aclk) begin
    if (resetting) begin
      answering <= 1'b0;
      has_address <= 1'b0;
      has_data <= 1'b0;
      writes <= 1'b0;
    end else begin
      if (writes || s_axi_bready) answering <= writes;
      has_address <= has_address ? not_answered : s_axi_awvalid;
      has_data <= has_data ? not_answered : s_axi_wvalid;
      writes <= has_address && has_data && !writes && !answering;
    end
    if (not_has_address) write_index <= s_axi_awaddr[5:2];
    if (not_has_data) begin
      write_data <= s_axi_wdata[2:0];
      write_strobes <= s_axi_wstrb[0];
    end
  end

  // The orders for the packets to come.
  always @(posedge aclk) begin
    order_is_addressed <= write_index == 4'd3;
    if (resetting) order <= 2'd0;
    else if (writes && order_is_addressed && write_strobes) order <= write_data[1:0];
  end

  // A packet is cut into frames. If it ends in mid-frame, zeros follow while s_axis_tready is low.
  assign s_axis_tready = awake && skid_empty && !filling;
  assign has_beat = filling || s_axis_tvalid;
  assign enters = skid_empty && has_beat;
  assign closing = filling || s_axis_tlast;
  assign frame_goes_on = !frame_ends;
  assign not_in_packet = !in_packet;
  assign packet_may_start = skid_empty && not_in_packet;
  always @(posedge aclk) begin
    if (resetting) begin
      filling <= 1'b0;
      beat <= 1'b0;
      frame_ends <= 1'b0;
      in_frame <= 1'b0;
      in_packet <= 1'b0;
    end else if (enters) begin
      filling <= closing && frame_goes_on;
      beat <= beat + 1'b1;
      frame_ends <= !beat;
      in_frame <= frame_goes_on;
      in_packet <= !(closing && frame_ends);
    end
    filled <= frame_goes_on && s_axis_tvalid && s_axis_tready && s_axis_tlast;
  end

  // A beat waits here for a cycle. The zeros come from these registers' synchronous clear.
  always @(posedge aclk) begin
    if (resetting) staged_valid <= 1'b0;
    else if (skid_empty) staged_valid <= has_beat;
    if (skid_empty && (filling || !s_axis_tkeep)) staged_re <= 4'd0;
    else if (skid_empty) staged_re <= s_axis_tdata[3:0];
    if (packet_may_start) staged_order <= order;
  end

  // A queue has a bit for each frame in the core, which tells whether it is the last of its packet.
  assign frame_in = enters && frame_ends;
  assign frame_out = skid_empty && core_out_last;
  assign packet_last = core_out_last && is_last_frame;
  always @(posedge aclk) begin
    if (resetting) begin
      frames_in <= 4'd0;
      frames_out <= 4'd0;
    end else begin
      if (frame_in) frames_in <= frames_in + 4'd1;
      if (frame_out) frames_out <= frames_out + 4'd1;
    end
    if (frame_in) is_last_frame_words[frames_in] <= closing;
    is_last_frame <= is_last_frame_words[frames_out];
`ifdef HDL_GEN_X_ON_COLLISION
    if (frame_in && frames_in == frames_out) is_last_frame <= 1'bx;
`endif
  end

  // A queue has the tid of each packet in the core. The next is read as a packet's last beat leaves.
  assign packet_in = enters && not_in_packet;
  assign packet_out = frame_out && is_last_frame;
  assign following_slot = packets_out + 4'd1;
  assign id_slot = packet_out ? next_slot : packets_out;
  always @(posedge aclk) begin
    if (resetting) begin
      packets_in <= 4'd0;
      packets_out <= 4'd0;
    end else begin
      if (packet_in) packets_in <= packets_in + 4'd1;
      if (packet_out) packets_out <= packets_out + 4'd1;
    end
    next_slot <= following_slot;  // a cycle late, which is in time for a packet of two beats
    if (packet_in) packet_id_words[packets_in] <= s_axis_tid;
    packet_id <= packet_id_words[id_slot];
`ifdef HDL_GEN_X_ON_COLLISION
    if (packet_in && packets_in == id_slot) packet_id <= 2'bx;
`endif
  end

  // The skid register follows the core while it is empty, and its beat leaves first.
  assign m_re = skid_empty ? core_out_re : skid_re;
  assign m_im = skid_empty ? core_out_im : skid_im;
  assign m_axis_tlast = skid_empty ? packet_last : skid_last;
  assign m_id = skid_empty ? packet_id : skid_id;
  assign m_frame_last = skid_empty ? core_out_last : skid_frame_last;
  always @(posedge aclk) begin
    if (skid_empty) begin
      skid_re <= core_out_re;
      skid_im <= core_out_im;
      skid_last <= packet_last;
      skid_id <= packet_id;
      skid_frame_last <= core_out_last;
    end
  end

  // What happened on the streams at the last edge.
  assign leaves = m_axis_tvalid && m_axis_tready;
  always @(posedge aclk) begin
    if (resetting) begin
      frame_began <= 1'b0;
      frame_left <= 1'b0;
      packet_left <= 1'b0;
    end else begin
      frame_began <= enters && !in_frame;
      frame_left <= leaves && m_frame_last;
      packet_left <= leaves && m_axis_tlast;
    end
  end

  // STATUS. No sample is in the core when as many frames have left as have begun.
  assign has_filled_changes = filled || (writes && status_is_addressed && write_strobes && write_data[2]);
  assign status = {has_filled, 1'b0, is_idle};
  always @(posedge aclk) begin
    if (resetting) begin
      frames_begun <= 4'd0;
      frames_left <= 4'd0;
      has_filled <= 1'b0;
    end else begin
      if (frame_began) frames_begun <= frames_begun + 4'd1;
      if (frame_left) frames_left <= frames_left + 4'd1;
      if (has_filled_changes) has_filled <= filled;
    end
    is_idle <= frames_begun == frames_left;
    status_is_addressed <= write_index == 4'd1;
  end

  // PACKETS. It counts in two halves, since one carry chain could be slower than the core's.
  assign packets = {packets_high, packets_low};
  always @(posedge aclk) begin
    if (resetting) begin
      packets_low <= 16'd0;
      low_is_full <= 1'b0;
      packets_high <= 16'd0;
    end else begin
      if (packet_left) begin
        packets_low <= packets_low + 16'd1;
        low_is_full <= packets_low == 16'd65534;
      end
      if (packet_left && low_is_full) packets_high <= packets_high + 16'd1;
    end
  end

  // A read's address waits until its word has been taken. The word is held from two cycles after it came.
  assign not_has_request = !has_request;
  assign not_word_taken = !(offering && s_axi_rready);
  assign s_axi_arready = awake && not_has_request;
  assign s_axi_rvalid = awake && offering;
  always @(posedge aclk) begin
    if (resetting) begin
      offering <= 1'b0;
      has_request <= 1'b0;
      is_decoded <= 1'b0;
    end else begin
      offering <= is_decoded && not_word_taken;
      has_request <= has_request ? not_word_taken : s_axi_arvalid;
      is_decoded <= has_request && not_word_taken;
    end
    if (not_has_request) read_index <= s_axi_araddr[5:2];
  end

  // The word of the register that is read, or zero.
  assign read_id = {32{reads_id}} & 32'h44465248;
  assign status_word = {29'd0, status};
  assign read_status = {32{reads_status}} & status_word;
  assign read_packets = {32{reads_packets}} & packets;
  assign order_word = {30'd0, order};
  assign read_order = {32{reads_order}} & order_word;
  assign read_word0 = read_id | read_status;
  assign read_word1 = read_packets | read_order;
  assign read_word2 = read_word0 | read_word1;
  always @(posedge aclk) begin
    reads_id <= read_index == 4'd0;
    reads_status <= read_index == 4'd1;
    reads_packets <= read_index == 4'd2;
    reads_order <= read_index == 4'd3;
    if (!offering) read_data <= read_word2;
  end

  assign m_axis_tdata[7:0] = {{3{m_re[4]}}, m_re};
  assign m_axis_tdata[15:8] = {{3{m_im[4]}}, m_im};
  assign m_axis_tkeep[0] = 1'b1;
  assign m_axis_tkeep[1] = 1'b1;
  assign m_axis_tid = m_id;
  assign s_axi_bresp = 2'd0;
  assign s_axi_rdata = read_data;
  assign s_axi_rresp = 2'd0;
  assign core_enable = skid_empty;
  assign core_rst = resetting;
  assign core_in_valid = staged_valid;
  assign core_in_re = staged_re;
  assign core_in_order = staged_order;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    s_axis_tdata[7:4], s_axi_awaddr[1:0], s_axi_wdata[31:3], s_axi_wstrb[3:1], s_axi_araddr[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// The 2-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 2 --bits 4 --order runtime --order-bits 2 --lanes 1 --id-bits 2 --soc --name soc
// There are no conditions on the use of this core.
//
// Order     a = an unsigned 2-bit word / 2^1, read on a frame's first beat
// Numbers   two's complement: 4-bit real in, 5-bit complex out; no overflow
// Error     within 0.9344 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   22 cycles; a frame every 2 cycles at full load
// Stream    each part in tdata is sign-extended to whole bytes, real below imaginary
// User      s_axis_tuser is the order
// Framing   a packet's last frame is filled with zeros, and its result is one packet of whole frames
// Id        the s_axis_tid of a packet's first beat is m_axis_tid on all its result

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_axis (
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
  (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
  input  wire        aclk,
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
  input  wire        aresetn,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
  (* X_INTERFACE_PARAMETER = "TDATA_NUM_BYTES 1, TID_WIDTH 2, TUSER_WIDTH 2, HAS_TKEEP 0, HAS_TLAST 1" *)
  input  wire [7:0]  s_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
  input  wire        s_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
  input  wire        s_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TID" *)
  input  wire [1:0]  s_axis_tid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TUSER" *)
  input  wire [1:0]  s_axis_tuser,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
  output wire        s_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
  (* X_INTERFACE_PARAMETER = "TDATA_NUM_BYTES 2, TID_WIDTH 2, TUSER_WIDTH 0, HAS_TKEEP 0, HAS_TLAST 1" *)
  input  wire        m_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
  output wire [15:0] m_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
  output wire        m_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
  output wire        m_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TID" *)
  output wire [1:0]  m_axis_tid,
  output wire        short_frame
);

  wire       core_out_valid;
  wire       core_out_last;
  wire [4:0] core_out_re;
  wire [4:0] core_out_im;
  wire       core_enable;
  wire       core_rst;
  wire       core_in_valid;
  wire [3:0] core_in_re;
  wire [1:0] core_in_order;

  reg        resetting;
  wire       awake;
  reg        skid_empty, filling;
  wire       has_beat, enters, closing;
  reg        beat, frame_ends;
  wire       frame_goes_on;
  reg        in_packet;
  wire       not_in_packet;
  reg        filled, staged_valid;
  reg  [3:0] staged_re;
  reg  [1:0] staged_order;
  wire       frame_in, frame_out;
  reg  [3:0] frames_in, frames_out;
  reg        is_last_frame;
  wire       packet_last, packet_in, packet_out;
  reg  [3:0] packets_in, packets_out;
  wire [3:0] following_slot;
  reg  [3:0] next_slot;
  wire [3:0] id_slot;
  reg  [1:0] packet_id;
  reg  [4:0] skid_re;
  wire [4:0] m_re;
  reg  [4:0] skid_im;
  wire [4:0] m_im;
  reg        skid_last;
  reg  [1:0] skid_id;
  wire [1:0] m_id;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg is_last_frame_words [0:15];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg [1:0] packet_id_words [0:15];

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  soc_core u_core (
    .clk       (aclk),
    .ce        (core_enable),
    .rst       (core_rst),
    .in_valid  (core_in_valid),
    .in_re     (core_in_re),
    .in_order  (core_in_order),
    .out_valid (core_out_valid),
    .out_last  (core_out_last),
    .out_re    (core_out_re),
    .out_im    (core_out_im)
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
  assign not_in_packet = !in_packet;
  always @(posedge aclk) begin
    if (resetting) begin
      filling <= 1'b0;
      beat <= 1'b0;
      frame_ends <= 1'b0;
      in_packet <= 1'b0;
    end else if (enters) begin
      filling <= closing && frame_goes_on;
      beat <= beat + 1'b1;
      frame_ends <= !beat;
      in_packet <= !(closing && frame_ends);
    end
    filled <= frame_goes_on && s_axis_tvalid && s_axis_tready && s_axis_tlast;
  end

  // A beat waits here for a cycle. The zeros come from these registers' synchronous clear.
  always @(posedge aclk) begin
    if (resetting) staged_valid <= 1'b0;
    else if (skid_empty) staged_valid <= has_beat;
    if (skid_empty && filling) staged_re <= 4'd0;
    else if (skid_empty) staged_re <= s_axis_tdata[3:0];
    if (skid_empty) staged_order <= s_axis_tuser;
  end

  // A queue has a bit for each frame in the core, which tells whether it is the last of its packet.
  assign frame_in = enters && frame_ends;
  assign frame_out = skid_empty && core_out_last;
  assign packet_last = core_out_last && is_last_frame;
  always @(posedge aclk) begin
    if (resetting) begin
      frames_in <= 4'd0;
      frames_out <= 4'd0;
    end else begin
      if (frame_in) frames_in <= frames_in + 4'd1;
      if (frame_out) frames_out <= frames_out + 4'd1;
    end
    if (frame_in) is_last_frame_words[frames_in] <= closing;
    is_last_frame <= is_last_frame_words[frames_out];
`ifdef HDL_GEN_X_ON_COLLISION
    if (frame_in && frames_in == frames_out) is_last_frame <= 1'bx;
`endif
  end

  // A queue has the tid of each packet in the core. The next is read as a packet's last beat leaves.
  assign packet_in = enters && not_in_packet;
  assign packet_out = frame_out && is_last_frame;
  assign following_slot = packets_out + 4'd1;
  assign id_slot = packet_out ? next_slot : packets_out;
  always @(posedge aclk) begin
    if (resetting) begin
      packets_in <= 4'd0;
      packets_out <= 4'd0;
    end else begin
      if (packet_in) packets_in <= packets_in + 4'd1;
      if (packet_out) packets_out <= packets_out + 4'd1;
    end
    next_slot <= following_slot;  // a cycle late, which is in time for a packet of two beats
    if (packet_in) packet_id_words[packets_in] <= s_axis_tid;
    packet_id <= packet_id_words[id_slot];
`ifdef HDL_GEN_X_ON_COLLISION
    if (packet_in && packets_in == id_slot) packet_id <= 2'bx;
`endif
  end

  // The skid register follows the core while it is empty, and its beat leaves first.
  assign m_re = skid_empty ? core_out_re : skid_re;
  assign m_im = skid_empty ? core_out_im : skid_im;
  assign m_axis_tlast = skid_empty ? packet_last : skid_last;
  assign m_id = skid_empty ? packet_id : skid_id;
  always @(posedge aclk) begin
    if (skid_empty) begin
      skid_re <= core_out_re;
      skid_im <= core_out_im;
      skid_last <= packet_last;
      skid_id <= packet_id;
    end
  end

  assign m_axis_tdata[7:0] = {{3{m_re[4]}}, m_re};
  assign m_axis_tdata[15:8] = {{3{m_im[4]}}, m_im};
  assign m_axis_tid = m_id;
  assign short_frame = filled;
  assign core_enable = skid_empty;
  assign core_rst = resetting;
  assign core_in_valid = staged_valid;
  assign core_in_re = staged_re;
  assign core_in_order = staged_order;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    s_axis_tdata[7:4]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// The 2-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 2 --bits 4 --order runtime --order-bits 2 --lanes 1 --id-bits 2 --soc --name soc
// There are no conditions on the use of this core.
//
// Order     a = an unsigned 2-bit word / 2^1, read on a frame's first beat
// Numbers   two's complement: 4-bit real in, 5-bit complex out; no overflow
// Error     within 0.9344 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   21 cycles; a frame every 2 cycles at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [3:0] in_re,
  input  wire [1:0] in_order,
  output wire       out_valid,
  output wire       out_last,
  output wire [4:0] out_re,
  output wire [4:0] out_im
);

  soc_core u_core (
    .clk       (clk),
    .ce        (1'b1),
    .rst       (rst),
    .in_valid  (in_valid),
    .in_re     (in_re),
    .in_order  (in_order),
    .out_valid (out_valid),
    .out_last  (out_last),
    .out_re    (out_re),
    .out_im    (out_im)
  );

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// The whole pipeline. It stands still while ce is low.
//
// Each instance below is one step of the algorithm, and a net has one name in every module that it reaches.
// A value that a step leaves as it is, or only negates or doubles, may pass that module by.
//   re, im      the real and the imaginary part of the sample that passes; lane1_re or re1 in lane 1
//   x0, y3      the first input and the fourth output of a block that serves either part
//   _wait2      the value 2 cycles into its delay line
//   _times5     five times the value
//   _part1      a partial sum of the value
//   _biased     the value before the constant that rounds it
//   _neg        minus the value
//   _n          the complement of that, which is minus it less 1 LSB
//   _t5         a register that has the value in cycle 5 of the pipeline
// The equations in comments are of the values themselves, whatever _neg, _n and _t say of their nets.
// A word stands for the integer that it holds times its LSB, which is stated where it is declared.
// A + 1 after a sum is its carry in: it completes the subtraction of a complement, or centres a truncation.
//
// Part of soc, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core (
  input  wire       clk,
  input  wire       ce,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [3:0] in_re,
  input  wire [1:0] in_order,
  output wire       out_valid,
  output wire       out_last,
  output wire [4:0] out_re,
  output wire [4:0] out_im
);

  // From u_groups
  wire              groups_valid_t4;
  wire signed [3:0] groups_re;  // LSB 2^0

  // From u_vt_block0
  wire              vt_block0_paired;
  wire              vt_block0_is_odd_t8;
  wire signed [8:0] vt_block0_result_t6;  // LSB 2^-3

  // From u_eigen
  wire        [3:0] eigen_beat;
  wire signed [5:0] eigen_re_t6;  // LSB 2^-5
  wire signed [5:0] eigen_im_t6;  // LSB 2^-5

  // From u_orders
  wire [1:0] orders_orders;

  // From u_lambda
  wire signed [11:0] lambda_re_t8;  // LSB 2^-8
  wire signed [11:0] lambda_im_t8;  // LSB 2^-8

  // From u_v_block0
  wire              v_block0_out_valid;
  wire signed [4:0] v_block0_out_front_t14;    // LSB 2^0
  wire signed [4:0] v_block0_out_crossed_t14;  // LSB 2^0

  // From u_framing
  wire framing_last_t14;

  reg  [9:1] vt_block0_paired_delay;  // bit k is k cycles late
  reg        v_block0_out_valid_t14;

  // Gathers the beats into unbroken groups, whatever gaps the input has.
  soc_groups u_groups (
    .clk             (clk),
    .ce              (ce),
    .rst             (rst),
    .in_valid        (in_valid),
    .in_re           (in_re),
    .groups_valid_t4 (groups_valid_t4),
    .groups_re       (groups_re)
  );

  // V^T on index bit 0.
  soc_vt_block0 u_vt_block0 (
    .clk                 (clk),
    .ce                  (ce),
    .rst                 (rst),
    .groups_valid_t4     (groups_valid_t4),
    .groups_re           (groups_re),
    .vt_block0_paired    (vt_block0_paired),
    .vt_block0_is_odd_t8 (vt_block0_is_odd_t8),
    .vt_block0_result_t6 (vt_block0_result_t6)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce) begin
    if (rst) vt_block0_paired_delay <= 9'd0;
    else vt_block0_paired_delay <= {vt_block0_paired_delay[8:1], vt_block0_paired};
  end

  // The eigenvalue exp(-j pi a k) for each lane, from the count of beats.
  soc_eigen u_eigen (
    .clk              (clk),
    .ce               (ce),
    .rst              (rst),
    .vt_block0_paired (vt_block0_paired),
    .orders_orders    (orders_orders),
    .eigen_beat       (eigen_beat),
    .eigen_re_t6      (eigen_re_t6),
    .eigen_im_t6      (eigen_im_t6)
  );

  // Keeps each frame's order until the frame reaches the eigenvalues.
  soc_orders u_orders (
    .clk           (clk),
    .ce            (ce),
    .rst           (rst),
    .in_valid      (in_valid),
    .in_order      (in_order),
    .eigen_beat    (eigen_beat),
    .orders_orders (orders_orders)
  );

  // Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
  soc_lambda u_lambda (
    .clk                 (clk),
    .ce                  (ce),
    .vt_block0_result_t6 (vt_block0_result_t6),
    .eigen_re_t6         (eigen_re_t6),
    .eigen_im_t6         (eigen_im_t6),
    .lambda_re_t8        (lambda_re_t8),
    .lambda_im_t8        (lambda_im_t8)
  );

  // V on index bit 0.
  soc_v_block0 u_v_block0 (
    .clk                      (clk),
    .ce                       (ce),
    .rst                      (rst),
    .vt_block0_paired_t13     (vt_block0_paired_delay[9]),
    .vt_block0_is_odd_t8      (vt_block0_is_odd_t8),
    .lambda_re_t8             (lambda_re_t8),
    .lambda_im_t8             (lambda_im_t8),
    .v_block0_out_valid       (v_block0_out_valid),
    .v_block0_out_front_t14   (v_block0_out_front_t14),
    .v_block0_out_crossed_t14 (v_block0_out_crossed_t14)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce) begin
    if (rst) v_block0_out_valid_t14 <= 1'b0;
    else v_block0_out_valid_t14 <= v_block0_out_valid;
  end

  // Counts the beats that leave, to mark the last of each frame.
  soc_framing u_framing (
    .clk                (clk),
    .ce                 (ce),
    .rst                (rst),
    .v_block0_out_valid (v_block0_out_valid),
    .framing_last_t14   (framing_last_t14)
  );

  assign out_valid = v_block0_out_valid_t14;
  assign out_last = framing_last_t14;
  assign out_re = v_block0_out_front_t14;
  assign out_im = v_block0_out_crossed_t14;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Counts the beats that leave, to mark the last of each frame.
// Part of soc, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_framing (
  input  wire clk,
  input  wire ce,
  input  wire rst,
  input  wire v_block0_out_valid,
  output reg  framing_last_t14
);

  reg  beat;

  always @(posedge clk) if (ce) begin
    if (rst) begin
      beat <= 1'b0;
      framing_last_t14 <= 1'b0;
    end else begin
      if (v_block0_out_valid) beat <= beat + 1'b1;
      framing_last_t14 <= v_block0_out_valid && beat;
    end
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V on index bit 0.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of soc, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_v_block0 (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               vt_block0_paired_t13,
  input  wire               vt_block0_is_odd_t8,
  input  wire signed [11:0] lambda_re_t8,              // cycle 8, LSB 2^-8
  input  wire signed [11:0] lambda_im_t8,              // cycle 8, LSB 2^-8
  output wire               v_block0_out_valid,
  output reg  signed [4:0]  v_block0_out_front_t14,    // cycle 14, LSB 2^0
  output reg  signed [4:0]  v_block0_out_crossed_t14   // cycle 14, LSB 2^0
);

  reg         [2:1]  vt_block0_paired_t13_delay;                  // bit k is k cycles late
  reg                out_written;
  reg  signed [11:0] in_back;                                     // LSB 2^-8
  wire signed [11:0] in_to_front;                                 // LSB 2^-8
  reg  signed [11:0] in_front;                                    // LSB 2^-8
  wire signed [11:0] in_crossed;                                  // LSB 2^-8
  reg  signed [4:0]  out_back;                                    // LSB 2^0
  wire signed [4:0]  out_to_front;                                // LSB 2^0
  reg  signed [4:0]  out_front;                                   // LSB 2^0
  reg  signed [11:0] split0_y0_t9, split0_y0_t10, split0_y0_t11;  // LSB 2^-7
  reg  signed [11:0] split0_y1_t9;                                // LSB 2^-7
  reg  signed [11:0] split0_y1_times15_t10;                       // LSB 2^-3
  reg  signed [11:0] root0_y1_t11;                                // LSB 2^-7
  reg  signed [11:0] y1_t12;                                      // LSB 2^-7
  reg  signed [4:0]  y1_rounded_t13;                              // LSB 2^0
  reg  signed [4:0]  y0_rounded_t12, y0_rounded_t13;              // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg        unused0;
  reg  [6:0] unused1;
  wire       unused_bits;

  // Counts the beats that come and go, in blocks of 2. In the second half of a block, the first half is read.
  assign v_block0_out_valid = vt_block0_paired_t13_delay[2];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      vt_block0_paired_t13_delay <= 2'd0;
      out_written <= 1'b0;
    end else begin
      vt_block0_paired_t13_delay <= {vt_block0_paired_t13_delay[1], vt_block0_paired_t13};
      if (vt_block0_paired_t13_delay[1]) out_written <= out_written + 1'b1;
    end
  end

  // The second lane waits in `back`, the lanes cross, and then the first waits in `front`.
  assign in_to_front = vt_block0_is_odd_t8 ? in_back : lambda_re_t8;
  assign in_crossed = vt_block0_is_odd_t8 ? lambda_re_t8 : in_back;
  assign out_to_front = out_written ? out_back : y0_rounded_t13;
  always @(posedge clk) if (ce) begin
    in_back <= lambda_im_t8;
    in_front <= in_to_front;
    out_back <= y1_rounded_t13;
    out_front <= out_to_front;
    v_block0_out_front_t14 <= out_front;
    v_block0_out_crossed_t14 <= out_written ? y0_rounded_t13 : out_back;
  end

  // v_block0_split0_y0 = 2 * v_block0_in_front - v_block0_in_crossed
  always @(posedge clk) if (ce) begin
    split0_y0_t9 <= in_front - (in_crossed >>> 1);
    split0_y0_t10 <= split0_y0_t9;
    split0_y0_t11 <= split0_y0_t10;
  end

  // v_block0_split0_y1 = 2 * v_block0_in_front + v_block0_in_crossed
  always @(posedge clk) if (ce)
    split0_y1_t9 <= (in_crossed >>> 1) + in_front;

  // v_block0_root0_y1 = 1.40625 * v_block0_split0_y1    (ideal magnitude 1.4142135624)
  always @(posedge clk) if (ce) begin
    split0_y1_times15_t10 <= split0_y1_t9 - (split0_y1_t9 >>> 4);  // 15 = 16 - 1
    root0_y1_t11 <= split0_y1_times15_t10[10:0] + split0_y1_times15_t10[11:1];  // 45 = 2*15 + 15
  end

  // v_block0_y1 = v_block0_root0_y1 - v_block0_split0_y0
  always @(posedge clk) if (ce) begin
    y1_t12 <= root0_y1_t11 - split0_y0_t11;
    {y1_rounded_t13, unused0} <= y1_t12[11:6] + 6'sd1;  // rounds, and cancels the bias of truncation
  end

  // v_block0_y0 = v_block0_split0_y0
  always @(posedge clk) if (ce) begin
    {y0_rounded_t12, unused1} <= split0_y0_t11 + 12'sd63;  // rounds, and cancels the bias of truncation
    y0_rounded_t13 <= y0_rounded_t12;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    y1_t12[5:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
// Part of soc, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_lambda (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [8:0]  vt_block0_result_t6,  // cycle 6, LSB 2^-3
  input  wire signed [5:0]  eigen_re_t6,          // cycle 6, LSB 2^-5
  input  wire signed [5:0]  eigen_im_t6,          // cycle 6, LSB 2^-5
  output reg  signed [11:0] lambda_re_t8,         // cycle 8, LSB 2^-8
  output reg  signed [11:0] lambda_im_t8          // cycle 8, LSB 2^-8
);

  reg  signed [13:0] re_term_t7;  // LSB 2^-10
  reg  signed [13:0] im_term_t7;  // LSB 2^-10

  // Bits that are dropped. Synthesis removes these nets.
  reg  [1:0] unused0, unused1;

  // re = 2^-2 * (vt_block0_result * eigen_re)
  always @(posedge clk) if (ce) begin
    re_term_t7 <= vt_block0_result_t6 * eigen_re_t6;
    {lambda_re_t8, unused0} <= re_term_t7 + 14'sd2;
  end

  // im = 2^-2 * (vt_block0_result * eigen_im)
  always @(posedge clk) if (ce) begin
    im_term_t7 <= vt_block0_result_t6 * eigen_im_t6;
    {lambda_im_t8, unused1} <= im_term_t7 + 14'sd2;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Keeps each frame's order until the frame reaches the eigenvalues.
// Part of soc, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_orders (
  input  wire       clk,
  input  wire       ce,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [1:0] in_order,
  input  wire [3:0] eigen_beat,
  output reg  [1:0] orders_orders
);

  reg  [3:0] taken;
  wire       first;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg [1:0] orders_orders_words [0:7];

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  assign first = in_valid && !taken[0];
  always @(posedge clk) if (ce) begin
    if (rst) taken <= 4'd0;
    else if (in_valid) taken <= taken + 4'd1;
    if (first) orders_orders_words[taken[3:1]] <= in_order;
    orders_orders <= orders_orders_words[eigen_beat[3:1]];
`ifdef HDL_GEN_X_ON_COLLISION
    if (first && taken[3:1] == eigen_beat[3:1]) orders_orders <= 2'bx;
`endif
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    eigen_beat[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// The eigenvalue exp(-j pi a k) for each lane, from the count of beats.
// Part of soc, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_eigen (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              vt_block0_paired,
  input  wire        [1:0] orders_orders,
  output reg         [3:0] eigen_beat,
  output reg  signed [5:0] eigen_re_t6,  // cycle 6, LSB 2^-5
  output reg  signed [5:0] eigen_im_t6   // cycle 6, LSB 2^-5
);

  reg        beat_t5;
  wire [1:0] step;
  wire [5:0] re_choice0, re_choice1, im_choice0, im_choice1;

  always @(posedge clk) if (ce) begin
    if (rst) eigen_beat <= 4'd0;
    else if (vt_block0_paired) eigen_beat <= eigen_beat + 4'd1;
    beat_t5 <= eigen_beat[0];
  end

  // The eigenvalue of lane 0.
  assign step = {2{beat_t5}} & orders_orders;
  assign re_choice0 = step[0] ? 6'd0 : 6'h17;
  assign re_choice1 = step[0] ? 6'd0 : 6'h29;
  assign im_choice0 = step[0] ? 6'h29 : 6'd0;
  assign im_choice1 = step[0] ? 6'h17 : 6'd0;
  always @(posedge clk) if (ce) begin
    eigen_re_t6 <= step[1] ? re_choice1 : re_choice0;
    eigen_im_t6 <= step[1] ? im_choice1 : im_choice0;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// V^T on index bit 0.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of soc, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_vt_block0 (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              groups_valid_t4,
  input  wire signed [3:0] groups_re,            // cycle 1, LSB 2^0
  output wire              vt_block0_paired,
  output wire              vt_block0_is_odd_t8,
  output reg  signed [8:0] vt_block0_result_t6   // cycle 6, LSB 2^-3
);

  reg  signed [3:0] earlier, earlier_t2;         // LSB 2^0
  reg         [2:1] groups_valid_t4_delay;       // bit k is k cycles late
  reg  signed [3:0] groups_re_t2;                // LSB 2^0
  reg  signed [4:0] split0_y0_t3, split0_y0_t4;  // LSB 2^0
  reg  signed [5:0] x0_times3_t2, x0_times3_t3;  // LSB 2^0
  reg  signed [4:0] x0_times11_neg_t3;           // LSB 2^3
  reg  signed [8:0] root0_y1_t4;                 // LSB 2^-4
  reg  signed [8:0] y0_t5;                       // LSB 2^-3
  reg  signed [8:0] y1_t5;                       // LSB 2^-3
  reg               is_odd;
  reg         [3:1] is_odd_delay;                // bit k is k cycles late
  reg  signed [8:0] second;                      // LSB 2^-3

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0;

  // Each odd beat's word is paired with the one before.
  assign vt_block0_paired = groups_valid_t4_delay[1];
  always @(posedge clk) if (ce) begin
    earlier <= groups_re;
    earlier_t2 <= earlier;
    if (rst) groups_valid_t4_delay <= 2'd0;
    else groups_valid_t4_delay <= {groups_valid_t4_delay[1], groups_valid_t4};
  end

  // vt_block0_split0_y0 = vt_block0_earlier + groups_re
  always @(posedge clk) if (ce) begin
    groups_re_t2 <= groups_re;
    split0_y0_t3 <= earlier_t2 + groups_re_t2;
    split0_y0_t4 <= split0_y0_t3;
  end

  // vt_block0_root0_y1 = 1.4140625 * vt_block0_earlier    (ideal magnitude 1.4142135624)
  always @(posedge clk) if (ce) begin
    // 3 = 2 + 1
    x0_times3_t2[5] <= earlier[3];
    x0_times3_t2[4:1] <= earlier[3:1] + earlier[2:0];
    x0_times3_t2[0] <= earlier[0];
    x0_times3_t3 <= x0_times3_t2;
    {x0_times11_neg_t3, unused0} <= {{4{earlier_t2[3]}}, earlier_t2[3:2]} - x0_times3_t2;  // 11 = 4*3 - 1
    root0_y1_t4 <= {{4{x0_times11_neg_t3[4]}}, x0_times11_neg_t3} + {x0_times3_t3, 3'd0};  // 181 = 64*3 - 11
  end

  // vt_block0_y0 = vt_block0_split0_y0 + vt_block0_root0_y1
  always @(posedge clk) if (ce)
    y0_t5 <= (root0_y1_t4 >>> 1) + $signed({split0_y0_t4, 3'd0});

  // vt_block0_y1 = 2 * vt_block0_split0_y0 - 2 * vt_block0_root0_y1
  always @(posedge clk) if (ce)
    y1_t5 <= {split0_y0_t4, 4'd0} - root0_y1_t4;

  // The two results of a pair leave one after the other.
  assign vt_block0_is_odd_t8 = is_odd_delay[3];
  always @(posedge clk) if (ce) begin
    if (rst) is_odd <= 1'b0;
    else if (groups_valid_t4_delay[2]) is_odd <= is_odd + 1'b1;
    is_odd_delay <= {is_odd_delay[2:1], is_odd};
    second <= y1_t5;
    vt_block0_result_t6 <= is_odd ? second : y0_t5;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Gathers the beats into unbroken groups, whatever gaps the input has.
// Part of soc, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_groups (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              in_valid,
  input  wire signed [3:0] in_re,      // cycle 0, LSB 2^0
  output wire              groups_valid_t4,
  output reg  signed [3:0] groups_re   // cycle 1, LSB 2^0
);

  reg               in_valid_t1;
  reg         [1:0] written, written_t1;
  reg         [3:1] passing_delay;  // bit k is k cycles late
  reg         [1:0] read;
  wire              valid;
  reg         [4:1] valid_delay;    // bit k is k cycles late
  wire        [1:0] read_address;
  reg  signed [3:0] in_re_t1;       // LSB 2^0

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [3:0] groups_re_words [0:3];

  always @(posedge clk) if (ce) begin
    if (rst) in_valid_t1 <= 1'b0;
    else in_valid_t1 <= in_valid;
  end

  // Counts the beats that come and go, in blocks of 2. Reading starts as the block's last 1/2 comes.
  assign valid = passing_delay[3] || read[0];
  assign groups_valid_t4 = valid_delay[4];
  always @(posedge clk) if (ce) begin
    if (rst) begin
      written <= 2'd0;
      written_t1 <= 2'd0;
      passing_delay <= 3'd0;
      valid_delay <= 4'd0;
      read <= 2'd0;
    end else begin
      if (in_valid) written <= written + 2'd1;
      written_t1 <= written;
      passing_delay <= {passing_delay[2:1], in_valid && written[0]};
      valid_delay <= {valid_delay[3:1], valid};
      if (valid) read <= read + 2'd1;
    end
  end

  // Blocks take turns in the two halves of the memory.
  assign read_address = {read[1], read[0]};

  always @(posedge clk) if (ce) begin
    in_re_t1 <= in_re;
    if (in_valid_t1) groups_re_words[written_t1] <= in_re_t1;
    groups_re <= groups_re_words[read_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (in_valid_t1 && written_t1 == read_address) groups_re <= 4'bx;
`endif
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
