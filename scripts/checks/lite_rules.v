// What AXI4-Lite promises, whatever the processor and the streams do. axis_rules.v connects it.
module lite_rules (
    input wire        aclk, aresetn, awake,
    input wire        s_axi_awvalid, s_axi_awready, s_axi_wvalid, s_axi_wready, s_axi_bvalid, s_axi_bready,
    input wire        s_axi_arvalid, s_axi_arready, s_axi_rvalid, s_axi_rready,
    input wire [1:0]  s_axi_bresp, s_axi_rresp,
    input wire [31:0] s_axi_rdata
);
    // The most cycles between the one that completes a request and the first of its answer.
    localparam LONGEST_WAIT = 2;
    localparam OKAY = 2'b00;

    // What has been taken and not yet answered. There is one write and one read at a time.
    reg has_address = 0, has_data = 0, has_read = 0;
    always @(posedge aclk) begin
        if (s_axi_awvalid && s_axi_awready) has_address <= 1;
        if (s_axi_wvalid && s_axi_wready) has_data <= 1;
        if (s_axi_arvalid && s_axi_arready) has_read <= 1;
        if (!aresetn || s_axi_bvalid && s_axi_bready) {has_address, has_data} <= 0;
        if (!aresetn || s_axi_rvalid && s_axi_rready) has_read <= 0;
    end

    // Whether the last cycle offered an answer that was not taken, and how long a request has gone without one.
    reg        write_held = 0, read_held = 0;
    reg [31:0] held_word = 0;
    reg [$clog2(LONGEST_WAIT + 2)-1:0] write_waited = 0, read_waited = 0;
    always @(posedge aclk) begin
        write_held <= s_axi_bvalid && !s_axi_bready;
        read_held <= s_axi_rvalid && !s_axi_rready;
        held_word <= s_axi_rdata;
        write_waited <= aresetn && has_address && has_data && !s_axi_bvalid ? write_waited + 1 : 0;
        read_waited <= aresetn && has_read && !s_axi_rvalid ? read_waited + 1 : 0;
    end

    wire [2:0] readies = {s_axi_awready, s_axi_wready, s_axi_arready};
    always @* begin
        if (!awake) lite_reset: assert ({readies, s_axi_bvalid, s_axi_rvalid} == 0);
        // No channel waits for another, so address and data may come in either order.
        if (awake) lite_ready: assert (readies == ~{has_address, has_data, has_read});

        if (s_axi_bvalid) lite_write_asked: assert (has_address && has_data);
        if (s_axi_bvalid) lite_write_okay: assert (s_axi_bresp == OKAY);
        if (aresetn && write_held) lite_write_stable: assert (s_axi_bvalid);
        lite_write_answered: assert (write_waited <= LONGEST_WAIT);

        if (s_axi_rvalid) lite_read_asked: assert (has_read);
        if (s_axi_rvalid) lite_read_okay: assert (s_axi_rresp == OKAY);
        if (aresetn && read_held) lite_read_stable: assert (s_axi_rvalid && s_axi_rdata == held_word);
        lite_read_answered: assert (read_waited <= LONGEST_WAIT);
    end
endmodule
