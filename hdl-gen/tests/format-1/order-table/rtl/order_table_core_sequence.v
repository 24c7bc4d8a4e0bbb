// Steps through the passes over a frame, and through the samples in each.
// Part of order_table_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module order_table_core_sequence (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  output reg  [8:0] sequence_done,
  output wire       sequence_loading,
  output wire       sequence_rotating,
  output reg  [1:0] sequence_product_t1,
  output wire       sequence_step,
  output reg  [2:0] sequence_count,
  output wire       sequence_gives_t2,
  output wire       sequence_finished_t2
);

  reg        running;
  reg  [1:0] product;
  wire       last;
  reg  [2:1] gives_delay;     // bit k is k cycles late
  wire       finished;
  reg  [2:1] finished_delay;  // bit k is k cycles late
  wire       restart;
  wire [8:0] more_done;
  reg  [5:0] pause;
  wire [5:0] more_pause;
  wire       will_run;

  // Pass 0 loads. V^T starts with pass 1, the eigenvalues with 4 and V with 6. Pass 9 unloads.
  assign sequence_loading = !sequence_done[0];
  assign sequence_rotating = sequence_done[3] ^ sequence_done[5];
  always @(posedge clk) begin
    if (restart) sequence_done <= 9'd0;
    else if (last) sequence_done <= more_done;  // bit p is high once pass p is over
    if (rst) running <= 1'b0;
    else running <= will_run;  // low while loading, and between passes
  end

  // A sample takes a cycle, or one for each of a rotation's four products.
  assign sequence_step = sequence_loading ? in_valid : (sequence_rotating ? product == 2'd3 : running);
  assign last = sequence_step && sequence_count == 3'd7;
  always @(posedge clk) begin
    if (rst) begin
      product <= 2'd0;
      sequence_product_t1 <= 2'd0;
      sequence_count <= 3'd0;
    end else begin
      if (running && sequence_rotating) product <= product + 2'd1;
      sequence_product_t1 <= product;
      if (sequence_step) sequence_count <= sequence_count + 3'd1;
    end
  end

  // A pass ends with its last sample, and a pause follows all but unloading.
  assign sequence_gives_t2 = gives_delay[2];
  assign finished = last && sequence_done[8];
  assign sequence_finished_t2 = finished_delay[2];
  assign restart = finished || rst;
  assign more_done = {sequence_done[7:0], 1'b1};
  assign more_pause = {pause[4:0], last};
  assign will_run = (running && !last) || pause[5];
  always @(posedge clk) begin
    if (rst) begin
      gives_delay <= 2'd0;
      finished_delay <= 2'd0;
    end else begin
      gives_delay <= {gives_delay[1], running && sequence_done[8]};
      finished_delay <= {finished_delay[1], finished};
    end
    if (restart) pause <= 6'd0;
    else pause <= more_pause;  // waits for the writes of a pass to land
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
