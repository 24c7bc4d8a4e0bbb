// The 2 x 4 discrete fractional Hadamard transform, Y = V diag(h) V^T X V diag(g) V^T.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 4 --bits 6 --rows 2 --order-table order-table.csv --architecture compact --name order_table_core
// There are no conditions on the use of this core.
//
// Table     g[k] for 4 eigenvectors along the rows, then h[k] for 2 down the columns;
//           each is exp(-j pi k a[k]), with the orders a[k] in order-table.csv
// Numbers   two's complement: 6-bit real in, 8-bit complex out; no overflow
// Error     within 0.8812 output LSB in each real and imaginary part, for every input
// Ordering  2 rows of 4, row by row, in and out; a sample a beat
// Latency   176 cycles; a frame every 182 cycles at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight
// Busy      a beat is taken while in_ready is high, which it stays from a frame's first beat to its last
//
// Each instance below is one step of the algorithm, and a net has one name in every module that it reaches.
// A value that a step leaves as it is, or only negates or doubles, may pass that module by.
//   re, im      the real and the imaginary part of a sample
//   _times5     five times the value
//   _part1      a partial sum of the value
//   _biased     the value before the constant that rounds it
//   _neg        minus the value
//   _n          the complement of that, which is minus it less 1 LSB
//   _t5         a register that has the value in cycle 5 of the pipeline
// The equations in comments are of the values themselves, whatever _neg, _n and _t say of their nets.
// A word stands for the integer that it holds times its LSB, which is stated where it is declared.
// A + 1 after a sum is its carry in: it completes the subtraction of a complement, or centres a truncation.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module order_table_core (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [5:0] in_re,
  output wire       out_valid,
  output wire       out_last,
  output wire [7:0] out_re,
  output wire [7:0] out_im,
  output wire       in_ready
);

  // From u_sequence
  wire [8:0] sequence_done;
  wire       sequence_loading;
  wire       sequence_rotating;
  wire [1:0] sequence_product_t1;
  wire       sequence_step;
  wire [2:0] sequence_count;
  wire       sequence_gives_t2;
  wire       sequence_finished_t2;

  // From u_addresses
  wire [2:0] addresses_address;
  wire [2:0] addresses_write_address;
  wire       addresses_takes_input;
  wire       addresses_rotates;
  wire       addresses_second;
  wire       addresses_takes_im;
  wire       addresses_write_re;
  wire       addresses_write_im;

  // From u_coefficients
  wire signed [12:0] coefficients_coefficient_or_entry_t2;  // LSB 2^-12

  // From u_memory
  wire signed [14:0] memory_re;  // LSB 2^0
  wire signed [14:0] memory_im;  // LSB 2^0

  // From u_arithmetic
  wire signed [14:0] arithmetic_shared_result_t5;  // LSB 2^0
  wire signed [14:0] arithmetic_im_new;            // LSB 2^0

  // From u_round
  wire signed [7:0] round_rounded0_t2;  // LSB 2^0
  wire signed [7:0] round_rounded1_t2;  // LSB 2^0

  reg        sequence_done_t1;
  reg  [5:1] sequence_loading_delay;   // bit k is k cycles late
  reg  [2:0] sequence_count_t1;
  reg  [2:1] addresses_rotates_delay;  // bit k is k cycles late

  // Steps through the passes over a frame, and through the samples in each.
  order_table_core_sequence u_sequence (
    .clk                  (clk),
    .rst                  (rst),
    .in_valid             (in_valid),
    .sequence_done        (sequence_done),
    .sequence_loading     (sequence_loading),
    .sequence_rotating    (sequence_rotating),
    .sequence_product_t1  (sequence_product_t1),
    .sequence_step        (sequence_step),
    .sequence_count       (sequence_count),
    .sequence_gives_t2    (sequence_gives_t2),
    .sequence_finished_t2 (sequence_finished_t2)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    if (rst) begin
      sequence_done_t1 <= 1'b0;
      sequence_loading_delay <= 5'd0;
      sequence_count_t1 <= 3'd0;
    end else begin
      sequence_done_t1 <= sequence_done[4];
      sequence_loading_delay <= {sequence_loading_delay[4:1], sequence_loading};
      sequence_count_t1 <= sequence_count;
    end
  end

  // The word that is read, and what the arithmetic does with it a cycle later.
  order_table_core_addresses u_addresses (
    .clk                     (clk),
    .rst                     (rst),
    .sequence_done           (sequence_done),
    .sequence_loading_t5     (sequence_loading_delay[5]),
    .sequence_rotating       (sequence_rotating),
    .sequence_product_t1     (sequence_product_t1),
    .sequence_step           (sequence_step),
    .sequence_count          (sequence_count),
    .addresses_address       (addresses_address),
    .addresses_write_address (addresses_write_address),
    .addresses_takes_input   (addresses_takes_input),
    .addresses_rotates       (addresses_rotates),
    .addresses_second        (addresses_second),
    .addresses_takes_im      (addresses_takes_im),
    .addresses_write_re      (addresses_write_re),
    .addresses_write_im      (addresses_write_im)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk)
    addresses_rotates_delay <= {addresses_rotates_delay[1], addresses_rotates};

  // b = sqrt(2) - 1 for the butterflies, and the factors of g[k].
  order_table_core_coefficients u_coefficients (
    .clk                                  (clk),
    .sequence_done_t1                     (sequence_done_t1),
    .sequence_product_t1                  (sequence_product_t1),
    .sequence_count_t1                    (sequence_count_t1),
    .addresses_rotates                    (addresses_rotates),
    .coefficients_coefficient_or_entry_t2 (coefficients_coefficient_or_entry_t2)
  );

  // Holds the frame from its first beat in to its last beat out.
  order_table_core_memory u_memory (
    .clk                         (clk),
    .in_re                       (in_re),
    .addresses_address           (addresses_address),
    .addresses_write_address     (addresses_write_address),
    .addresses_takes_input       (addresses_takes_input),
    .addresses_write_re          (addresses_write_re),
    .addresses_write_im          (addresses_write_im),
    .arithmetic_shared_result_t5 (arithmetic_shared_result_t5),
    .arithmetic_im_new           (arithmetic_im_new),
    .memory_re                   (memory_re),
    .memory_im                   (memory_im)
  );

  // Half a butterfly, or a quarter of a rotation, in each cycle.
  order_table_core_arithmetic u_arithmetic (
    .clk                                  (clk),
    .addresses_rotates_t3                 (addresses_rotates_delay[2]),
    .addresses_second                     (addresses_second),
    .addresses_takes_im                   (addresses_takes_im),
    .coefficients_coefficient_or_entry_t2 (coefficients_coefficient_or_entry_t2),
    .memory_re                            (memory_re),
    .memory_im                            (memory_im),
    .arithmetic_shared_result_t5          (arithmetic_shared_result_t5),
    .arithmetic_im_new                    (arithmetic_im_new)
  );

  // Rounds each result to the output's LSB.
  order_table_core_round u_round (
    .clk               (clk),
    .memory_re         (memory_re),
    .memory_im         (memory_im),
    .round_rounded0_t2 (round_rounded0_t2),
    .round_rounded1_t2 (round_rounded1_t2)
  );

  assign out_valid = sequence_gives_t2;
  assign out_last = sequence_finished_t2;
  assign out_re = round_rounded0_t2;
  assign out_im = round_rounded1_t2;
  assign in_ready = sequence_loading;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
