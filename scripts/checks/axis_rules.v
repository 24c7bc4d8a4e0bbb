// What a top with AXI4-Stream promises, whatever its source and its sink do and whatever state it powers up in.
// A rule's label starts with its group. prove.py defines the macros, and keeps one group or one rule at a time.
module rules (
    input wire                  aclk,
    input wire                  released,
    input wire [`IN_BITS-1:0]   s_axis_tdata,
    input wire [`IN_BITS/8-1:0] s_axis_tkeep,
    input wire [`USER_BITS-1:0] s_axis_tuser,
    input wire [`ID_BITS-1:0]   s_axis_tid,
    input wire                  s_axis_tvalid, s_axis_tlast, m_axis_tready,
    input wire                  eigen_write,
    input wire [`INDEX_BITS-1:0] eigen_index,
    input wire [`EIGEN_BITS-1:0] eigen_re, eigen_im,
    input wire [5:0]            s_axi_awaddr, s_axi_araddr,
    input wire [31:0]           s_axi_wdata,
    input wire [3:0]            s_axi_wstrb,
    input wire                  s_axi_awvalid, s_axi_wvalid, s_axi_bready, s_axi_arvalid, s_axi_rready,
    // With these the solver picks a beat to follow: the one that is taken, or so many zeros after it.
    input wire                  follow,
    input wire [$clog2(`BEATS):0] skipped
);
    localparam BEATS = `BEATS, LATENCY = `LATENCY, BUSY = `INTERVAL - BEATS, PACKETS = `PACKETS;
    // The wrapper holds one beat of its own, and may owe the zeros that fill a frame.
    localparam CAPACITY = LATENCY + 1 + (PACKETS ? BEATS - 1 : 0);
    localparam W = $clog2(CAPACITY + BEATS + BUSY + 1);

    // The first cycle is a reset, and any later one may be.
    reg started = 0, was_reset = 0;
    wire aresetn = started && released, awake = aresetn && !was_reset;
    always @(posedge aclk) {started, was_reset} <= {1'b1, !aresetn};

    wire [`OUT_BITS-1:0]   m_axis_tdata;
    wire [`OUT_BITS/8-1:0] m_axis_tkeep;
    wire [`ID_BITS-1:0]    m_axis_tid;
    wire                   s_axis_tready, m_axis_tvalid, m_axis_tlast, m_axis_tuser, tlast_error, short_frame;
    wire [31:0]            s_axi_rdata;
    wire [1:0]             s_axi_bresp, s_axi_rresp;
    wire                   s_axi_awready, s_axi_wready, s_axi_bvalid, s_axi_arready, s_axi_rvalid;
    `TOP dut (.*);
`ifdef HAS_S_AXI_AWVALID
    lite_rules lite (.*);
`endif
`ifndef HAS_M_AXIS_TUSER
    assign m_axis_tuser = 0;
`endif
`ifndef HAS_M_AXIS_TID
    assign m_axis_tid = 0;
`endif

    wire taken = s_axis_tvalid && s_axis_tready, given = m_axis_tvalid && m_axis_tready;

    // Whether the last cycle offered a beat that the sink did not take.
    reg held = 0;
    always @(posedge aclk) held <= m_axis_tvalid && !m_axis_tready;

    // Beats that are owed to the sink, and each side's place in its frame. A packet's last beat brings its zeros along.
    reg  [W-1:0] stored = 0, beat_in = 0, beat_out = 0;
    wire [W-1:0] zeros = PACKETS && taken && s_axis_tlast ? BEATS - 1 - beat_in : 0;
    always @(posedge aclk) begin
        stored <= aresetn ? stored + taken + zeros - given : 0;
        beat_in <= aresetn ? (beat_in + taken + zeros) & (BEATS - 1) : 0;
        beat_out <= aresetn ? (beat_out + given) & (BEATS - 1) : 0;
    end

    // The beat that the solver follows may be any, so a rule on it holds for all. `place` is its place in line.
    // It follows one beat from each reset, which keeps the states few.
    reg has_picked = 0;
    reg [W-1:0] place = 0;
    wire picked = !has_picked && taken && follow && skipped <= zeros;
    wire [W-1:0] joining = has_picked ? 0 : taken + (picked ? skipped : zeros);
    wire is_due = has_picked && place == 1 && m_axis_tvalid;
    always @(posedge aclk) begin
        has_picked <= aresetn && (has_picked || picked);
        place <= aresetn ? place + joining - (given && place != 0) : 0;
    end

    // Handshake.
    wire [`OUT_BITS+`ID_BITS+1:0] beat = {m_axis_tid, m_axis_tuser, m_axis_tlast, m_axis_tdata};
    reg  [`OUT_BITS+`ID_BITS+1:0] held_beat = 0;
    always @(posedge aclk) held_beat <= beat;
    always @* begin
        if (!awake) handshake_reset: assert (!m_axis_tvalid && !s_axis_tready);
        if (aresetn && held) handshake_stable: assert (m_axis_tvalid && beat == held_beat);
`ifdef HAS_M_AXIS_TKEEP
        if (m_axis_tvalid) handshake_keep: assert (&m_axis_tkeep);
`endif
    end

    // Pace. The source is held up only while the sink stalls, while a frame is filled, and for the rest of the
    // interval after a frame's last beat. A top for packets passes that beat to the core a step later.
    reg [W-1:0] busy = 0, unfilled = 0;
    reg frame_ended = 0;
    wire moves = busy == 0 && !held;
    wire frame_ends = taken && beat_in == BEATS - 1 || moves && unfilled == 1;
    wire gets_busy = PACKETS ? moves && frame_ended : frame_ends;
    always @(posedge aclk) begin
        busy <= gets_busy ? BUSY : busy - (busy != 0 && !held);
        if (moves) unfilled <= unfilled != 0 ? unfilled - 1'b1 : zeros;
        if (moves) frame_ended <= frame_ends;
        if (!aresetn) {busy, unfilled, frame_ended} <= 0;
    end
    always @* if (awake) begin
        if (unfilled == 0) pace_ready: assert (s_axis_tready == moves);
        if (unfilled != 0) pace_filling: assert (!s_axis_tready);
    end

    // Framing.
`ifdef HAS_TLAST_ERROR
    reg misplaced = 0;
    always @(posedge aclk) misplaced <= aresetn && (misplaced || taken && s_axis_tlast != (beat_in == BEATS - 1));
    always @* if (started) begin
        framing_error: assert (tlast_error == misplaced);
        if (m_axis_tvalid) framing_frame_last: assert (m_axis_tlast == (beat_out == BEATS - 1));
    end
`else
    reg due_last = 0;
    always @(posedge aclk) if (picked) due_last <= s_axis_tlast && skipped == zeros;
    always @* if (is_due) framing_packet_last: assert (m_axis_tlast == due_last);
`endif
`ifdef HAS_SHORT_FRAME
    reg was_short = 0;
    always @(posedge aclk) was_short <= zeros != 0;
    always @* if (started) framing_short: assert (short_frame == was_short);
`endif

    // Count. No beat is made up, none is lost to an overflow, and a whole frame comes out by itself, even to a sink
    // that waits for m_axis_tvalid.
    reg [W-1:0] waited = 0;
    always @(posedge aclk) waited <= aresetn && beat_out + stored >= BEATS && !m_axis_tvalid ? waited + 1 : 0;
    always @* begin
        if (m_axis_tvalid) count_owed: assert (stored > 0);
        count_capacity: assert (stored <= CAPACITY);
        count_latency: assert (waited <= LATENCY);
    end

    // Each beat of a result has the tid of its packet's first beat.
`ifdef HAS_M_AXIS_TID
    reg in_packet = 0;
    reg [`ID_BITS-1:0] due_id = 0;
    always @(posedge aclk) begin
        if (taken && !has_picked) {in_packet, due_id} <= {!s_axis_tlast, in_packet ? due_id : s_axis_tid};
        if (!aresetn) in_packet <= 0;
    end
    always @* if (is_due) tid_kept: assert (m_axis_tid == due_id);
`endif

    // Identity. At order 0 each beat must come out as it went in, and in its turn.
`ifdef HAS_S_AXIS_TKEEP
    wire is_sample = skipped == 0 && s_axis_tkeep[0];
`else
    wire is_sample = skipped == 0;
`endif
    reg due_bit = 0;
    always @(posedge aclk) if (picked) due_bit <= is_sample && s_axis_tdata[0];
    always @* if (is_due) identity_bit: assert (m_axis_tdata[0] == due_bit);

    // This must fail, or the rules may be empty: a last beat gets out while the source is held up.
    always @* witness: assert (!(given && m_axis_tlast && s_axis_tvalid && !s_axis_tready));
endmodule
