module @NAME@_tb;
    localparam @PARAMETERS@;
?table|    localparam @TABLE_PARAMETERS@;
    localparam BEATS = SAMPLES / LANES;

    // Samples are {imaginary, real}, and orders {column, row}. Each wanted word is the signature of GROUP
    // outputs: with GROUP = 1, the output itself.
    reg [2*BITS-1:0]       given  [0:FRAMES*SAMPLES-1];
    reg [2*OUT_BITS-1:0]   wanted [0:FRAMES*SAMPLES/GROUP-1];
    reg [2*ORDER_BITS-1:0] orders [0:FRAMES-1];
?table|    // The eigenvalues are {imaginary, real}. A table that is longer than this list repeats it.
?table|    reg [2*EIGEN_BITS-1:0] listed [0:LISTED-1];

    reg                       clk = 0, rst = 1, in_valid = 0;
    reg  [LANES*BITS-1:0]     in_re, in_im, next_re, next_im;
    reg  [ORDER_BITS-1:0]     in_order, in_column_order;
?table|    reg                       eigen_write = 0;
?table|    reg  [INDEX_BITS-1:0]     eigen_index;
?table|    reg  [EIGEN_BITS-1:0]     eigen_re, eigen_im;
    wire                      in_ready, out_valid, out_last, out_overflow;
    wire [LANES*OUT_BITS-1:0] out_re, out_im;

    integer cycle = 0, sent = 0, received = 0, saturated = 0, waited = 0, lane, sample;
?table|    integer written = 0;
    reg [2*OUT_BITS-1:0] signature;
    reg failed = 0;

    @TOP@ dut (
        .clk(clk)@CONNECTIONS@
    );
@STAND_INS@
    always #5 clk = !clk;

    task fail(input [8*40-1:0] reason);
        begin
            if (!failed) $display("FAIL: %0s in cycle %0d, at output beat %0d", reason, cycle, received);
            failed = 1;
            $fatal(1);
        end
    endtask

    task offer;
        begin
            for (lane = 0; lane < LANES; lane = lane + 1)
                {next_im[lane*BITS +: BITS], next_re[lane*BITS +: BITS]} =
                    given[(sent * LANES + lane) % (FRAMES * SAMPLES)];
            {in_valid, in_re, in_im} <= {1'b1, next_re, next_im};
            if (sent % BEATS == 0) {in_column_order, in_order} <= orders[sent / BEATS % FRAMES];
        end
    endtask

    task receive;
        begin
            if (received >= sent) fail("a beat too many");
            if (received < FRAMES * BEATS && cycle != 1 + received / BEATS * INTERVAL + received % BEATS + LATENCY)
                fail("wrong latency or interval");
            if (out_last !== (received % BEATS == BEATS - 1)) fail("wrong out_last");
            for (lane = 0; lane < LANES; lane = lane + 1) begin
                sample = (received * LANES + lane) % (FRAMES * SAMPLES);
                if (sample % GROUP == 0) signature = 0;
                signature = {signature[2*OUT_BITS-2:0], signature[2*OUT_BITS-1]}
                    + {out_im[lane*OUT_BITS +: OUT_BITS], out_re[lane*OUT_BITS +: OUT_BITS]};
                if (sample % GROUP == GROUP - 1 && signature !== wanted[sample / GROUP]) fail("wrong data");
            end
            if (out_overflow !== 1'b0) saturated = saturated + 1;
            received = received + 1;
        end
    endtask

?table|    // The table is written during the reset, and the first frame follows its last entry at once.
?table|    always @(posedge clk)
?table|        if (written < ENTRIES) begin
?table|            {eigen_write, eigen_index, eigen_im, eigen_re} <= {1'b1, written[INDEX_BITS-1:0], listed[written % LISTED]};
?table|            written <= written + 1;
?table|        end else begin
?table|            {eigen_write, eigen_index, eigen_im, eigen_re} <= {1'b0, {INDEX_BITS + 2 * EIGEN_BITS{1'bx}}};
?table|        end
?table|
?table|    always @(posedge clk) if (written == ENTRIES) begin
!table|    always @(posedge clk) begin
        if (!rst && (^{in_ready, out_valid}) === 1'bx) fail("unknown in_ready or out_valid");
        waited = waited + 1;
        if (in_valid && in_ready) begin
            sent = sent + 1;
            waited = 0;
        end
        if (!rst && out_valid) receive;

        {rst, in_valid} <= 0;
        {in_re, in_im, in_order, in_column_order} <= {2 * LANES * BITS + 2 * ORDER_BITS{1'bx}};
        if (sent < FRAMES * BEATS || sent < PASSES * FRAMES * BEATS && cycle % 3 != 0) offer;

        if (waited == (LATENCY > INTERVAL ? LATENCY : INTERVAL) + 4) begin
            if (received != PASSES * FRAMES * BEATS) fail("a beat is missing");
            if (saturated != PASSES * SATURATED_BEATS) fail("wrong out_overflow");
            if (!failed) $display("PASS: %0d frames", PASSES * FRAMES);
            $finish;
        end
        cycle = cycle + 1;
    end

    initial begin
@VECTORS@
    end
endmodule
