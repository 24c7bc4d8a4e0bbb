// The whole pipeline. It stands still while ce is low.
//
// Each instance below is one step of the algorithm, and a net has one name in every module that it reaches.
// A value that a step leaves as it is, or only negates or doubles, may pass that module by.
//   re3, im3    the real and the imaginary part of sample 3; y3 in a circuit that serves either part
//   _times5     five times the value
//   _part1      a partial sum of the value
//   _biased     the value before the constant that rounds it
//   _neg        minus the value
//   _n          the complement of that, which is minus it less 1 LSB
//   _t5         a register that has the value in cycle 5 of the pipeline
// The equations in comments are of the values themselves, whatever _neg, _n and _t say of their nets.
// A word stands for the integer that it holds times its LSB, which is stated where it is declared.
// A + 1 after a sum is its carry in: it completes the subtraction of a complement, or centres a truncation.
//
// Part of compact_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_core_core (
  input  wire       clk,
  input  wire       ce,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [3:0] in_re,
  input  wire [3:0] in_order,
  output wire       out_valid,
  output wire       out_last,
  output wire [5:0] out_re,
  output wire [5:0] out_im,
  output wire       in_ready
);

  // From u_sequence
  wire [5:0] sequence_done;
  wire       sequence_running;
  wire       sequence_loading;
  wire       sequence_rotating;
  wire [1:0] sequence_product_t1;
  wire       sequence_last_product_t1;
  wire       sequence_step;
  wire [1:0] sequence_count;
  wire       sequence_gives_t2;
  wire       sequence_finished_t2;

  // From u_addresses
  wire [1:0] addresses_address;
  wire [1:0] addresses_write_address;
  wire       addresses_takes_input;
  wire       addresses_rotates;
  wire       addresses_second;
  wire       addresses_takes_im;
  wire       addresses_write_re;
  wire       addresses_write_im;

  // From u_coefficients
  wire signed [8:0] coefficients_coefficient;  // LSB 2^-8

  // From u_memory
  wire signed [11:0] memory_re;  // LSB 2^0
  wire signed [11:0] memory_im;  // LSB 2^0

  // From u_arithmetic
  wire signed [11:0] arithmetic_shared_result_t5;  // LSB 2^0
  wire signed [11:0] arithmetic_im_new;            // LSB 2^0

  // From u_round
  wire signed [5:0] round_rounded0_t2;  // LSB 2^0
  wire signed [5:0] round_rounded1_t2;  // LSB 2^0

  reg  [5:1] sequence_loading_delay;  // bit k is k cycles late
  reg        sequence_rotating_t1;

  // Steps through the passes over a frame, and through the samples in each.
  compact_core_sequence u_sequence (
    .clk                      (clk),
    .ce                       (ce),
    .rst                      (rst),
    .in_valid                 (in_valid),
    .sequence_done            (sequence_done),
    .sequence_running         (sequence_running),
    .sequence_loading         (sequence_loading),
    .sequence_rotating        (sequence_rotating),
    .sequence_product_t1      (sequence_product_t1),
    .sequence_last_product_t1 (sequence_last_product_t1),
    .sequence_step            (sequence_step),
    .sequence_count           (sequence_count),
    .sequence_gives_t2        (sequence_gives_t2),
    .sequence_finished_t2     (sequence_finished_t2)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce) begin
    if (rst) sequence_loading_delay <= 5'd0;
    else sequence_loading_delay <= {sequence_loading_delay[4:1], sequence_loading};
    if (rst) sequence_rotating_t1 <= 1'b0;
    else sequence_rotating_t1 <= sequence_rotating;
  end

  // The word that is read, and what the arithmetic does with it a cycle later.
  compact_core_addresses u_addresses (
    .clk                     (clk),
    .ce                      (ce),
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

  // b = sqrt(2) - 1 for the butterflies, and the factors of exp(-j pi a k).
  compact_core_coefficients u_coefficients (
    .clk                      (clk),
    .ce                       (ce),
    .rst                      (rst),
    .in_order                 (in_order),
    .sequence_running         (sequence_running),
    .sequence_loading         (sequence_loading),
    .sequence_rotating_t1     (sequence_rotating_t1),
    .sequence_product_t1      (sequence_product_t1),
    .sequence_last_product_t1 (sequence_last_product_t1),
    .sequence_step            (sequence_step),
    .sequence_count           (sequence_count),
    .coefficients_coefficient (coefficients_coefficient)
  );

  // Holds the frame from its first beat in to its last beat out.
  compact_core_memory u_memory (
    .clk                         (clk),
    .ce                          (ce),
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
  compact_core_arithmetic u_arithmetic (
    .clk                         (clk),
    .ce                          (ce),
    .addresses_rotates           (addresses_rotates),
    .addresses_second            (addresses_second),
    .addresses_takes_im          (addresses_takes_im),
    .coefficients_coefficient    (coefficients_coefficient),
    .memory_re                   (memory_re),
    .memory_im                   (memory_im),
    .arithmetic_shared_result_t5 (arithmetic_shared_result_t5),
    .arithmetic_im_new           (arithmetic_im_new)
  );

  // Rounds each result to the output's LSB.
  compact_core_round u_round (
    .clk               (clk),
    .ce                (ce),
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
