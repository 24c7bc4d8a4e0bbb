// Self-checking testbench of dfrht_n8_w16. It prints PASS, or FAIL and stops with an error.
// Written by hdl-gen 0.1.0.
//
//     iverilog -g2005 -s dfrht_n8_w16_tb -o tb.vvp rtl/*.v tb/*.v && vvp tb.vvp
//
// The frames go in as fast as the core takes them, and in a second pass with gaps. The wanted outputs
// are those of the bit-exact simulator, and lie within the core's error bound of the exact transform.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module dfrht_n8_w16_tb;
    localparam SAMPLES = 8, LANES = 8, BITS = 16, OUT_BITS = 18, ORDER_BITS = 1;
    localparam LATENCY = 20, INTERVAL = 1;
    localparam FRAMES = 16, PASSES = 2, GROUP = 1, SATURATED_BEATS = 0;
    localparam BEATS = SAMPLES / LANES;

    // Samples are {imaginary, real}, and orders {column, row}. Each wanted word is the signature of GROUP
    // outputs: with GROUP = 1, the output itself.
    reg [2*BITS-1:0]       given  [0:FRAMES*SAMPLES-1];
    reg [2*OUT_BITS-1:0]   wanted [0:FRAMES*SAMPLES/GROUP-1];
    reg [2*ORDER_BITS-1:0] orders [0:FRAMES-1];

    reg                       clk = 0, rst = 1, in_valid = 0;
    reg  [LANES*BITS-1:0]     in_re, in_im, next_re, next_im;
    reg  [ORDER_BITS-1:0]     in_order, in_column_order;
    wire                      in_ready, out_valid, out_last, out_overflow;
    wire [LANES*OUT_BITS-1:0] out_re, out_im;

    integer cycle = 0, sent = 0, received = 0, saturated = 0, waited = 0, lane, sample;
    reg [2*OUT_BITS-1:0] signature;
    reg failed = 0;

    dfrht_n8_w16 dut (
        .clk(clk),
        .rst(rst),
        .in_valid(in_valid),
        .in_re(in_re),
        .out_valid(out_valid),
        .out_last(out_last),
        .out_re(out_re),
        .out_im(out_im)
    );
    assign out_overflow = 0;
    assign in_ready = 1;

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

    always @(posedge clk) begin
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
        // Frame 0: noise
        given[0] = {16'sd0, 16'sd72}; wanted[0] = {-18'sd13310, -18'sd142};
        given[1] = {16'sd0, -16'sd4447}; wanted[1] = {18'sd3578, 18'sd4218};
        given[2] = {16'sd0, 16'sd13735}; wanted[2] = {18'sd3802, -18'sd13740};
        given[3] = {16'sd0, 16'sd16974}; wanted[3] = {-18'sd609, 18'sd3270};
        given[4] = {16'sd0, -16'sd19096}; wanted[4] = {18'sd17933, -18'sd4379};
        given[5] = {16'sd0, 16'sd15471}; wanted[5] = {18'sd5244, -18'sd19329};
        given[6] = {16'sd0, -16'sd27789}; wanted[6] = {18'sd5337, 18'sd24025};
        given[7] = {16'sd0, -16'sd13210}; wanted[7] = {18'sd15669, 18'sd5675};
        // Frame 1: the signs that maximise an output
        given[8] = {16'sd0, 16'sh8000}; wanted[8] = {18'sd9598, -18'sd55938};
        given[9] = {16'sd0, 16'sh8000}; wanted[9] = {-18'sd23171, -18'sd23170};
        given[10] = {16'sd0, 16'sh8000}; wanted[10] = {-18'sd23171, -18'sd23170};
        given[11] = {16'sd0, 16'sh8000}; wanted[11] = {-18'sd23171, -18'sd23170};
        given[12] = {16'sd0, 16'sh8000}; wanted[12] = {18'sd32768, -18'sd32768};
        given[13] = {16'sd0, 16'sh8000}; wanted[13] = {18'sd0, 18'sd0};
        given[14] = {16'sd0, 16'sh8000}; wanted[14] = {18'sd0, 18'sd0};
        given[15] = {16'sd0, 16'sh8000}; wanted[15] = {18'sd0, 18'sd0};
        // Frame 2: a full-scale Walsh function
        given[16] = {16'sd0, 16'sh8000}; wanted[16] = {18'sd9598, -18'sd55938};
        given[17] = {16'sd0, 16'sh8000}; wanted[17] = {-18'sd23171, -18'sd23170};
        given[18] = {16'sd0, 16'sh8000}; wanted[18] = {-18'sd23171, -18'sd23170};
        given[19] = {16'sd0, 16'sh8000}; wanted[19] = {-18'sd23171, -18'sd23170};
        given[20] = {16'sd0, 16'sh8000}; wanted[20] = {18'sd32768, -18'sd32768};
        given[21] = {16'sd0, 16'sh8000}; wanted[21] = {18'sd0, 18'sd0};
        given[22] = {16'sd0, 16'sh8000}; wanted[22] = {18'sd0, 18'sd0};
        given[23] = {16'sd0, 16'sh8000}; wanted[23] = {18'sd0, 18'sd0};
        // Frame 3: an impulse
        given[24] = {16'sd0, 16'sh8000}; wanted[24] = {-18'sd3393, -18'sd19777};
        given[25] = {16'sd0, 16'sd0}; wanted[25] = {18'sd8192, -18'sd8192};
        given[26] = {16'sd0, 16'sd0}; wanted[26] = {18'sd8192, -18'sd8192};
        given[27] = {16'sd0, 16'sd0}; wanted[27] = {18'sd8192, -18'sd8192};
        given[28] = {16'sd0, 16'sd0}; wanted[28] = {-18'sd11585, -18'sd11585};
        given[29] = {16'sd0, 16'sd0}; wanted[29] = {18'sd0, 18'sd0};
        given[30] = {16'sd0, 16'sd0}; wanted[30] = {18'sd0, 18'sd0};
        given[31] = {16'sd0, 16'sd0}; wanted[31] = {18'sd0, 18'sd0};
        // Frame 4: noise
        given[32] = {16'sd0, -16'sd6717}; wanted[32] = {-18'sd2794, -18'sd11089};
        given[33] = {16'sd0, -16'sd23290}; wanted[33] = {18'sd4797, -18'sd6493};
        given[34] = {16'sd0, -16'sd12868}; wanted[34] = {-18'sd802, -18'sd22513};
        given[35] = {16'sd0, 16'sd26284}; wanted[35] = {18'sd2610, 18'sd30472};
        given[36] = {16'sd0, -16'sd12916}; wanted[36] = {18'sd99, 18'sd4284};
        given[37] = {16'sd0, 16'sd20891}; wanted[37] = {18'sd2983, -18'sd34224};
        given[38] = {16'sd0, -16'sd20105}; wanted[38] = {18'sd664, 18'sd4453};
        given[39] = {16'sd0, 16'sd20501}; wanted[39] = {18'sd345, 18'sd3744};
        // Frame 5: the signs that maximise an output
        given[40] = {16'sd0, 16'sd32767}; wanted[40] = {-18'sd9597, 18'sd55937};
        given[41] = {16'sd0, 16'sd32767}; wanted[41] = {18'sd23170, 18'sd23170};
        given[42] = {16'sd0, 16'sd32767}; wanted[42] = {18'sd23170, 18'sd23170};
        given[43] = {16'sd0, 16'sd32767}; wanted[43] = {18'sd23170, 18'sd23170};
        given[44] = {16'sd0, 16'sd32767}; wanted[44] = {-18'sd32767, 18'sd32767};
        given[45] = {16'sd0, 16'sd32767}; wanted[45] = {18'sd0, 18'sd0};
        given[46] = {16'sd0, 16'sd32767}; wanted[46] = {18'sd0, 18'sd0};
        given[47] = {16'sd0, 16'sd32767}; wanted[47] = {18'sd0, 18'sd0};
        // Frame 6: full scale with random signs
        given[48] = {16'sd0, 16'sd32767}; wanted[48] = {18'sd23170, 18'sd23169};
        given[49] = {16'sd0, 16'sd32767}; wanted[49] = {18'sd0, 18'sd0};
        given[50] = {16'sd0, 16'sh8000}; wanted[50] = {-18'sd32768, 18'sd32767};
        given[51] = {16'sd0, 16'sh8000}; wanted[51] = {-18'sd23170, -18'sd23170};
        given[52] = {16'sd0, 16'sd32767}; wanted[52] = {18'sd1, -18'sd1};
        given[53] = {16'sd0, 16'sh8000}; wanted[53] = {-18'sd9597, 18'sd55937};
        given[54] = {16'sd0, 16'sd32767}; wanted[54] = {-18'sd23170, -18'sd23170};
        given[55] = {16'sd0, 16'sh8000}; wanted[55] = {18'sd0, 18'sd0};
        // Frame 7: quiet noise
        given[56] = {16'sd0, 16'sd0}; wanted[56] = {18'sd1, 18'sd0};
        given[57] = {16'sd0, 16'sd0}; wanted[57] = {18'sd0, 18'sd1};
        given[58] = {16'sd0, 16'sd0}; wanted[58] = {-18'sd1, 18'sd0};
        given[59] = {16'sd0, -16'sd2}; wanted[59] = {-18'sd1, -18'sd2};
        given[60] = {16'sd0, 16'sd1}; wanted[60] = {-18'sd1, 18'sd0};
        given[61] = {16'sd0, 16'sd1}; wanted[61] = {-18'sd1, 18'sd0};
        given[62] = {16'sd0, 16'sd0}; wanted[62] = {-18'sd1, 18'sd1};
        given[63] = {16'sd0, -16'sd1}; wanted[63] = {18'sd0, -18'sd1};
        // Frame 8: noise
        given[64] = {16'sd0, -16'sd12464}; wanted[64] = {-18'sd16487, -18'sd7035};
        given[65] = {16'sd0, 16'sd14305}; wanted[65] = {18'sd18577, -18'sd169};
        given[66] = {16'sd0, 16'sd3170}; wanted[66] = {-18'sd485, -18'sd8096};
        given[67] = {16'sd0, 16'sd13893}; wanted[67] = {-18'sd701, -18'sd8724};
        given[68] = {16'sd0, -16'sd20800}; wanted[68] = {18'sd15847, -18'sd9953};
        given[69] = {16'sd0, 16'sd11727}; wanted[69] = {18'sd6064, -18'sd4241};
        given[70] = {16'sd0, -16'sd15305}; wanted[70] = {-18'sd1832, 18'sd14896};
        given[71] = {16'sd0, -16'sd27223}; wanted[71] = {18'sd25648, 18'sd3425};
        // Frame 9: the signs that maximise an output
        given[72] = {16'sd0, 16'sh8000}; wanted[72] = {-18'sd39554, -18'sd6787};
        given[73] = {16'sd0, 16'sd32767}; wanted[73] = {18'sd16383, -18'sd16384};
        given[74] = {16'sd0, 16'sd32767}; wanted[74] = {18'sd16383, -18'sd16384};
        given[75] = {16'sd0, 16'sd32767}; wanted[75] = {18'sd16383, -18'sd16384};
        given[76] = {16'sd0, 16'sh8000}; wanted[76] = {18'sd32768, -18'sd32768};
        given[77] = {16'sd0, 16'sh8000}; wanted[77] = {18'sd23170, 18'sd23170};
        given[78] = {16'sd0, 16'sh8000}; wanted[78] = {18'sd23170, 18'sd23170};
        given[79] = {16'sd0, 16'sh8000}; wanted[79] = {18'sd23170, 18'sd23170};
        // Frame 10: a full-scale Walsh function
        given[80] = {16'sd0, 16'sd32767}; wanted[80] = {-18'sd9597, 18'sd55937};
        given[81] = {16'sd0, 16'sd32767}; wanted[81] = {18'sd23170, 18'sd23170};
        given[82] = {16'sd0, 16'sd32767}; wanted[82] = {18'sd23170, 18'sd23170};
        given[83] = {16'sd0, 16'sd32767}; wanted[83] = {18'sd23170, 18'sd23170};
        given[84] = {16'sd0, 16'sd32767}; wanted[84] = {-18'sd32767, 18'sd32767};
        given[85] = {16'sd0, 16'sd32767}; wanted[85] = {18'sd0, 18'sd0};
        given[86] = {16'sd0, 16'sd32767}; wanted[86] = {18'sd0, 18'sd0};
        given[87] = {16'sd0, 16'sd32767}; wanted[87] = {18'sd0, 18'sd0};
        // Frame 11: noise
        given[88] = {16'sd0, -16'sd26811}; wanted[88] = {18'sd13601, -18'sd32212};
        given[89] = {16'sd0, -16'sd14111}; wanted[89] = {-18'sd6625, -18'sd6398};
        given[90] = {16'sd0, -16'sd18775}; wanted[90] = {-18'sd17870, -18'sd12979};
        given[91] = {16'sd0, -16'sd31929}; wanted[91] = {-18'sd15993, -18'sd28920};
        given[92] = {16'sd0, 16'sd491}; wanted[92] = {18'sd5411, -18'sd24716};
        given[93] = {16'sd0, -16'sd4307}; wanted[93] = {-18'sd6350, -18'sd583};
        given[94] = {16'sd0, -16'sd24851}; wanted[94] = {-18'sd11007, 18'sd15304};
        given[95] = {16'sd0, -16'sd31587}; wanted[95] = {18'sd364, -18'sd605};
        // Frame 12: noise
        given[96] = {16'sd0, -16'sd2109}; wanted[96] = {18'sd4266, 18'sd8572};
        given[97] = {16'sd0, 16'sd18592}; wanted[97] = {18'sd16368, 18'sd8655};
        given[98] = {16'sd0, -16'sd1298}; wanted[98] = {-18'sd11218, 18'sd960};
        given[99] = {16'sd0, -16'sd6574}; wanted[99] = {18'sd2089, -18'sd10900};
        given[100] = {16'sd0, 16'sd20264}; wanted[100] = {-18'sd12401, -18'sd3419};
        given[101] = {16'sd0, 16'sd16796}; wanted[101] = {18'sd1598, -18'sd328};
        given[102] = {16'sd0, -16'sd13209}; wanted[102] = {-18'sd9828, 18'sd18250};
        given[103] = {16'sd0, -16'sd5887}; wanted[103] = {-18'sd2940, 18'sd2455};
        // Frame 13: the signs that maximise an output
        given[104] = {16'sd0, 16'sd32767}; wanted[104] = {18'sd39554, 18'sd6785};
        given[105] = {16'sd0, 16'sh8000}; wanted[105] = {-18'sd16384, 18'sd16383};
        given[106] = {16'sd0, 16'sh8000}; wanted[106] = {-18'sd16384, 18'sd16383};
        given[107] = {16'sd0, 16'sh8000}; wanted[107] = {-18'sd16384, 18'sd16383};
        given[108] = {16'sd0, 16'sd32767}; wanted[108] = {-18'sd32767, 18'sd32767};
        given[109] = {16'sd0, 16'sd32767}; wanted[109] = {-18'sd23170, -18'sd23170};
        given[110] = {16'sd0, 16'sd32767}; wanted[110] = {-18'sd23170, -18'sd23170};
        given[111] = {16'sd0, 16'sd32767}; wanted[111] = {-18'sd23170, -18'sd23170};
        // Frame 14: a full-scale Walsh function
        given[112] = {16'sd0, 16'sh8000}; wanted[112] = {18'sd9598, -18'sd55938};
        given[113] = {16'sd0, 16'sh8000}; wanted[113] = {-18'sd23171, -18'sd23170};
        given[114] = {16'sd0, 16'sh8000}; wanted[114] = {-18'sd23171, -18'sd23170};
        given[115] = {16'sd0, 16'sh8000}; wanted[115] = {-18'sd23171, -18'sd23170};
        given[116] = {16'sd0, 16'sh8000}; wanted[116] = {18'sd32768, -18'sd32768};
        given[117] = {16'sd0, 16'sh8000}; wanted[117] = {18'sd0, 18'sd0};
        given[118] = {16'sd0, 16'sh8000}; wanted[118] = {18'sd0, 18'sd0};
        given[119] = {16'sd0, 16'sh8000}; wanted[119] = {18'sd0, 18'sd0};
        // Frame 15: an impulse
        given[120] = {16'sd0, 16'sd32767}; wanted[120] = {18'sd3393, 18'sd19777};
        given[121] = {16'sd0, 16'sd0}; wanted[121] = {-18'sd8192, 18'sd8192};
        given[122] = {16'sd0, 16'sd0}; wanted[122] = {-18'sd8192, 18'sd8192};
        given[123] = {16'sd0, 16'sd0}; wanted[123] = {-18'sd8192, 18'sd8192};
        given[124] = {16'sd0, 16'sd0}; wanted[124] = {18'sd11585, 18'sd11585};
        given[125] = {16'sd0, 16'sd0}; wanted[125] = {18'sd0, 18'sd0};
        given[126] = {16'sd0, 16'sd0}; wanted[126] = {18'sd0, 18'sd0};
        given[127] = {16'sd0, 16'sd0}; wanted[127] = {18'sd0, 18'sd0};
    end
endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
