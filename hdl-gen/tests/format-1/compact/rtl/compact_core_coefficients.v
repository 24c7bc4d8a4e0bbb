// b = sqrt(2) - 1 for the butterflies, and the factors of exp(-j pi a k).
// Part of compact_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_core_coefficients (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire        [3:0] in_order,
  input  wire              sequence_running,
  input  wire              sequence_loading,
  input  wire              sequence_rotating_t1,
  input  wire        [1:0] sequence_product_t1,
  input  wire              sequence_last_product_t1,
  input  wire              sequence_step,
  input  wire        [1:0] sequence_count,
  output wire signed [8:0] coefficients_coefficient   // cycle 2, LSB 2^-8
);

  wire [1:0] zeros;
  wire       waiting0, waiting1, paused;
  reg  [3:0] order, phase, phase_t1;
  wire [3:0] next_phase;
  reg        sequence_count_t1;
  wire       digit_or_side, butterflies, for_re, slot0, sine, slot1;
  wire [5:0] next_entry;
  reg  [5:0] entry;

  // The phase a k modulo 2, as a running sum of the order.
  assign zeros = ~sequence_count;
  assign waiting0 = zeros[0] & zeros[1];
  assign waiting1 = waiting0 & sequence_loading;
  assign paused = ~sequence_running;
  assign next_phase = phase + order;
  always @(posedge clk) if (ce) begin
    if (waiting1) order <= in_order;  // follows its port until a frame's first beat is taken
    if (paused) phase <= 4'd0;
    else if (sequence_step) phase <= next_phase;
    phase_t1 <= phase;
  end

  // The entry is the pass, its digit, and one of four slots: cosine, minus sine, sine, and b or -b.
  assign digit_or_side = sequence_rotating_t1 ? phase_t1[0] : sequence_count_t1;
  assign butterflies = ~sequence_rotating_t1;
  assign for_re = ~sequence_product_t1[1];
  assign slot0 = sequence_last_product_t1 | butterflies;
  assign sine = sequence_product_t1[0] & for_re;
  assign slot1 = sine | butterflies;
  assign next_entry = {phase_t1[3:1], digit_or_side, slot0, slot1};
  compact_core_coefficient_rom0 u_coefficients_coefficient (.clk(clk), .ce(ce), .address(entry), .entry(coefficients_coefficient));
  always @(posedge clk) if (ce) begin
    if (rst) sequence_count_t1 <= 1'b0;
    else sequence_count_t1 <= sequence_count[0];
    entry <= next_entry;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
