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
// Loading   a write to EIGEN_IM_HIGH stores the entry at EIGEN_INDEX, and counts that up;
//           write while no sample is in the core. The table is undefined at power-up, and survives a reset
// Stream    each part in tdata is an int8_t on the way in and an int8_t on the way out, real below imaginary
// Framing   a packet's last frame is filled with zeros, and its result is one packet of whole frames
// Registers 0x00 ID, 0x04 STATUS, 0x08 PACKETS, 0x18 EIGEN_INDEX, 0x20 EIGEN_RE, 0x24 EIGEN_RE_HIGH, 0x28 EIGEN_IM, 0x2C EIGEN_IM_HIGH

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_soc (
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
  (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis:s_axi, ASSOCIATED_RESET aresetn" *)
  input  wire        aclk,
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
  input  wire        aresetn,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
  (* X_INTERFACE_PARAMETER = "TDATA_NUM_BYTES 1, TID_WIDTH 0, TUSER_WIDTH 0, HAS_TKEEP 1, HAS_TLAST 1" *)
  input  wire [7:0]  s_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TKEEP" *)
  input  wire        s_axis_tkeep,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
  input  wire        s_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
  input  wire        s_axis_tlast,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
  output wire        s_axis_tready,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
  (* X_INTERFACE_PARAMETER = "TDATA_NUM_BYTES 2, TID_WIDTH 0, TUSER_WIDTH 0, HAS_TKEEP 1, HAS_TLAST 1" *)
  output wire [15:0] m_axis_tdata,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TKEEP" *)
  output wire [1:0]  m_axis_tkeep,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
  output wire        m_axis_tvalid,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
  output wire        m_axis_tlast,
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

  reg         resetting;
  wire        awake;
  reg         skid_empty, answering, has_address;
  wire        not_has_address, not_answered;
  reg         has_data;
  wire        not_has_data;
  reg  [3:0]  write_index;
  reg  [11:0] write_data;
  reg  [3:0]  write_strobes;
  reg         writes, eigen_re_is_addressed;
  wire        writes_eigen_re;
  reg  [7:0]  eigen_re_byte0;
  reg  [3:0]  eigen_re_byte1;
  wire [11:0] eigen_re;
  reg         eigen_im_is_addressed;
  wire        writes_eigen_im;
  reg  [7:0]  eigen_im_byte0;
  reg  [3:0]  eigen_im_byte1;
  wire [11:0] eigen_im;
  reg         eigen_im_high_is_addressed;
  wire        has_strobe2;
  reg         stores_entry;
  reg  [2:0]  eigen_index;
  wire [2:0]  following_index;
  reg         eigen_index_is_addressed;
  wire        eigen_index_changes;
  wire [2:0]  eigen_index_next;
  reg         filling;
  wire        has_beat, enters, closing;
  reg  [2:0]  beat;
  reg         frame_ends;
  wire        frame_goes_on;
  reg         in_frame, filled, staged_valid;
  reg  [5:0]  staged_re;
  wire        frame_in;
  reg  [3:0]  frames_in, frames_out;
  reg         is_last_frame;
  wire        packet_last;
  reg  [7:0]  skid_re;
  wire [7:0]  m_re;
  reg  [7:0]  skid_im;
  wire [7:0]  m_im;
  reg         skid_last, skid_frame_last;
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
  reg         reads_eigen_index;
  wire [31:0] eigen_index_word, read_eigen_index, read_word0, read_word1;
  wire [31:0] read_word2;
  reg  [31:0] read_data;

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
      write_data <= s_axi_wdata[11:0];
      write_strobes <= s_axi_wstrb;
    end
  end

  // The next entry of the table. It is stored in the first cycle of the write's answer.
  assign writes_eigen_re = writes && eigen_re_is_addressed;
  assign eigen_re = {eigen_re_byte1, eigen_re_byte0};
  assign writes_eigen_im = writes && eigen_im_is_addressed;
  assign eigen_im = {eigen_im_byte1, eigen_im_byte0};
  assign has_strobe2 = write_strobes[0] || write_strobes[1] || write_strobes[2] || write_strobes[3];
  always @(posedge aclk) begin
    eigen_re_is_addressed <= write_index == 4'd8;
    eigen_im_is_addressed <= write_index == 4'd10;
    eigen_im_high_is_addressed <= write_index == 4'd11;
    if (resetting) begin
      eigen_re_byte0 <= 8'd0;
      eigen_re_byte1 <= 4'd0;
      eigen_im_byte0 <= 8'd0;
      eigen_im_byte1 <= 4'd0;
      stores_entry <= 1'b0;
    end else begin
      if (writes_eigen_re && write_strobes[0]) eigen_re_byte0 <= write_data[7:0];
      if (writes_eigen_re && write_strobes[1]) eigen_re_byte1 <= write_data[11:8];
      if (writes_eigen_im && write_strobes[0]) eigen_im_byte0 <= write_data[7:0];
      if (writes_eigen_im && write_strobes[1]) eigen_im_byte1 <= write_data[11:8];
      stores_entry <= writes && eigen_im_high_is_addressed && has_strobe2;
    end
  end

  // EIGEN_INDEX, which counts the entries that are stored.
  assign following_index = eigen_index + 3'd1;
  assign eigen_index_changes = (writes && eigen_index_is_addressed && write_strobes[0]) || stores_entry;
  assign eigen_index_next = stores_entry ? following_index : write_data[2:0];
  always @(posedge aclk) begin
    if (resetting) eigen_index <= 3'd0;
    else if (eigen_index_changes) eigen_index <= eigen_index_next;
    eigen_index_is_addressed <= write_index == 4'd6;
  end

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
      in_frame <= 1'b0;
    end else if (enters) begin
      filling <= closing && frame_goes_on;
      beat <= beat + 3'd1;
      frame_ends <= beat == 3'd6;
      in_frame <= frame_goes_on;
    end
    filled <= frame_goes_on && s_axis_tvalid && s_axis_tready && s_axis_tlast;
  end

  // A beat waits here for a cycle. The zeros come from these registers' synchronous clear.
  always @(posedge aclk) begin
    if (resetting) staged_valid <= 1'b0;
    else if (skid_empty) staged_valid <= has_beat;
    if (skid_empty && (filling || !s_axis_tkeep)) staged_re <= 6'd0;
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
  assign m_frame_last = skid_empty ? core_out_last : skid_frame_last;
  always @(posedge aclk) begin
    if (skid_empty) begin
      skid_re <= core_out_re;
      skid_im <= core_out_im;
      skid_last <= packet_last;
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
  assign has_filled_changes =
      filled || (writes && status_is_addressed && write_strobes[0] && write_data[2]);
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
  assign eigen_index_word = {29'd0, eigen_index};
  assign read_eigen_index = {32{reads_eigen_index}} & eigen_index_word;
  assign read_word0 = read_id | read_status;
  assign read_word1 = read_packets | read_eigen_index;
  assign read_word2 = read_word0 | read_word1;
  always @(posedge aclk) begin
    reads_id <= read_index == 4'd0;
    reads_status <= read_index == 4'd1;
    reads_packets <= read_index == 4'd2;
    reads_eigen_index <= read_index == 4'd6;
    if (!offering) read_data <= read_word2;
  end

  assign m_axis_tdata[7:0] = m_re;
  assign m_axis_tdata[15:8] = m_im;
  assign m_axis_tkeep[0] = 1'b1;
  assign m_axis_tkeep[1] = 1'b1;
  assign s_axi_bresp = 2'd0;
  assign s_axi_rdata = read_data;
  assign s_axi_rresp = 2'd0;
  assign core_enable = skid_empty;
  assign core_rst = resetting;
  assign core_in_valid = staged_valid;
  assign core_in_re = staged_re;
  assign core_eigen_write = stores_entry;
  assign core_eigen_index = eigen_index;
  assign core_eigen_re = eigen_re;
  assign core_eigen_im = eigen_im;

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    s_axis_tdata[7:6], s_axi_awaddr[1:0], s_axi_wdata[31:12], s_axi_araddr[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
