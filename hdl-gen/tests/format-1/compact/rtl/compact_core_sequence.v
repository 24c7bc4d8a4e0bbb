// Steps through the passes over a frame, and through the samples in each.
// Part of compact_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_core_sequence (
  input  wire       clk,
  input  wire       ce,
  input  wire       rst,
  input  wire       in_valid,
  output reg  [5:0] sequence_done,
  output reg        sequence_running,
  output wire       sequence_loading,
  output wire       sequence_rotating,
  output reg  [1:0] sequence_product_t1,
  output reg        sequence_last_product_t1,
  output wire       sequence_step,
  output reg  [1:0] sequence_count,
  output wire       sequence_gives_t2,
  output wire       sequence_finished_t2
);

  wire       multiplying;
  reg  [1:0] product;
  wire       last_product, computed, last0, last1, gives;
  reg  [2:1] gives_delay;     // bit k is k cycles late
  wire       finished;
  reg  [2:1] finished_delay;  // bit k is k cycles late
  wire       restart;
  wire [5:0] more_done;
  reg  [5:0] pause;
  wire [5:0] more_pause;
  wire       more, goes_on, will_run;

  // Pass 0 loads. V^T starts with pass 1, the eigenvalues with 3 and V with 4. Pass 6 unloads.
  assign sequence_loading = ~sequence_done[0];
  assign sequence_rotating = sequence_done[2] ^ sequence_done[3];
  always @(posedge clk) if (ce) begin
    // bit p is high once pass p is over
    if (restart) sequence_done <= 6'd0;
    else if (last1) sequence_done <= more_done;
    // low while loading, and between passes
    if (rst) sequence_running <= 1'b0;
    else sequence_running <= will_run;
  end

  // A sample takes a cycle, or one for each of a rotation's four products.
  assign multiplying = sequence_running & sequence_rotating;
  assign last_product = product[0] & product[1];
  assign computed = sequence_rotating ? last_product : sequence_running;
  assign sequence_step = sequence_loading ? in_valid : computed;
  assign last0 = sequence_count[0] & sequence_count[1];
  assign last1 = last0 & sequence_step;
  always @(posedge clk) if (ce) begin
    if (rst) product <= 2'd0;
    else if (multiplying) product <= product + 2'd1;
    if (rst) sequence_product_t1 <= 2'd0;
    else sequence_product_t1 <= product;
    if (rst) sequence_last_product_t1 <= 1'b0;
    else sequence_last_product_t1 <= last_product;
    if (rst) sequence_count <= 2'd0;
    else if (sequence_step) sequence_count <= sequence_count + 2'd1;
  end

  // A pass ends with its last sample, and a pause follows all but unloading.
  assign gives = sequence_running & sequence_done[5];
  assign sequence_gives_t2 = gives_delay[2];
  assign finished = last1 & sequence_done[5];
  assign sequence_finished_t2 = finished_delay[2];
  assign restart = finished | rst;
  assign more_done = {sequence_done[4:0], 1'b1};
  assign more_pause = {pause[4:0], last1};
  assign more = ~last1;
  assign goes_on = sequence_running & more;
  assign will_run = goes_on | pause[5];
  always @(posedge clk) if (ce) begin
    if (rst) gives_delay <= 2'd0;
    else gives_delay <= {gives_delay[1], gives};
    if (rst) finished_delay <= 2'd0;
    else finished_delay <= {finished_delay[1], finished};
    // waits for the writes of a pass to land
    if (restart) pause <= 6'd0;
    else pause <= more_pause;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
