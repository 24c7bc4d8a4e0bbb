// What an AXI4-Stream top promises, whatever its source and its sink do and whatever state it powers up in.
// prove.py defines the macros, and picks one group of rules at a time.
module rules (
    input wire                  aclk,
    input wire                  released,
    input wire [`IN_BITS-1:0]   s_axis_tdata,
    input wire [`USER_BITS-1:0] s_axis_tuser,
    input wire                  s_axis_tvalid,
    input wire                  s_axis_tlast,
    input wire                  m_axis_tready,
    input wire                  follow
);
    // The wrapper holds one beat of its own.
    localparam BEATS = `BEATS, LATENCY = `LATENCY, CAPACITY = LATENCY + 1, BUSY = `INTERVAL - BEATS;
    localparam W = $clog2(CAPACITY + BEATS + BUSY + 1);

    // The first cycle is a reset, and any later one may be.
    reg started = 0, was_reset = 0;
    wire aresetn = started && released;
    always @(posedge aclk) {started, was_reset} <= {1'b1, !aresetn};

    wire [`OUT_BITS-1:0] m_axis_tdata;
    wire                 s_axis_tready, m_axis_tvalid, m_axis_tlast, m_axis_tuser, tlast_error;
    `TOP dut (.*);
`ifndef SATURATES
    assign m_axis_tuser = 0;
`endif

    wire taken = s_axis_tvalid && s_axis_tready, given = m_axis_tvalid && m_axis_tready;

    // Whether the last cycle offered a beat that the sink did not take.
    reg held = 0;
    always @(posedge aclk) held <= m_axis_tvalid && !m_axis_tready;

    // Beats in and not yet out, and each side's place in its frame.
    reg [W-1:0] stored = 0, beat_in = 0, beat_out = 0;
    always @(posedge aclk) begin
        stored <= aresetn ? stored + taken - given : 0;
        beat_in <= aresetn ? (beat_in + taken) & (BEATS - 1) : 0;
        beat_out <= aresetn ? (beat_out + given) & (BEATS - 1) : 0;
    end

`ifdef HANDSHAKE
    wire [`OUT_BITS+1:0] beat = {m_axis_tuser, m_axis_tlast, m_axis_tdata};
    reg  [`OUT_BITS+1:0] held_beat = 0;
    always @(posedge aclk) held_beat <= beat;
    always @* begin
        if (!aresetn || was_reset) assert (!m_axis_tvalid && !s_axis_tready);
        if (aresetn && held) assert (m_axis_tvalid && beat == held_beat);
    end
`endif

`ifdef PACE
    // The source is held up only while the sink stalls, and for the rest of the interval after a frame's last beat.
    reg [W-1:0] busy = 0;
    always @(posedge aclk)
        busy <= !aresetn ? 0 : taken && beat_in == BEATS - 1 ? BUSY : busy - (busy != 0 && !held);
    always @* if (aresetn && !was_reset) assert (s_axis_tready == (busy == 0 && !held));
`endif

`ifdef FRAMING
    reg misplaced = 0;
    always @(posedge aclk) misplaced <= aresetn && (misplaced || taken && s_axis_tlast != (beat_in == BEATS - 1));
    always @* if (started) begin
        assert (tlast_error == misplaced);
        if (m_axis_tvalid) assert (m_axis_tlast == (beat_out == BEATS - 1));
    end
`endif

`ifdef COUNT
    // No beat is made up, none is lost to an overflow, and a whole frame comes out by itself, even to a sink
    // that waits for m_axis_tvalid.
    reg [W-1:0] waited = 0;
    always @(posedge aclk) waited <= aresetn && beat_out + stored >= BEATS && !m_axis_tvalid ? waited + 1 : 0;
    always @* begin
        if (m_axis_tvalid) assert (stored > 0);
        assert (stored <= CAPACITY && waited <= LATENCY);
    end
`endif

`ifdef IDENTITY
    // At order 0 each beat must come out as it went in, and in its turn. The solver picks the beat to follow.
    reg following = 0, bit_in = 0;
    reg [W-1:0] ahead = 0;
    always @(posedge aclk) begin
        if (following && given) {following, ahead} <= {ahead != 0, ahead - 1'b1};
        if (!following && taken && follow) {following, ahead, bit_in} <= {1'b1, stored - given, s_axis_tdata[0]};
        if (!aresetn) following <= 0;
    end
    always @* if (following && ahead == 0 && m_axis_tvalid) assert (m_axis_tdata[0] == bit_in);
`endif

`ifdef WITNESS
    // This must fail, or the rules may be empty: a frame's last beat gets out while the source is held up.
    always @* assert (!(given && m_axis_tlast && s_axis_tvalid && !s_axis_tready));
`endif
endmodule
