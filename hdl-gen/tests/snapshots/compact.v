// The 4-point discrete fractional Hadamard transform, y = H^a x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 4 --bits 4 --order 0.37 --architecture compact --name compact
// There are no conditions on the use of this core.
//
// Order     a = 0.37
// Numbers   two's complement: 4-bit real in, 6-bit complex out; no overflow
// Error     within 0.6477 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a sample a beat
// Latency   74 cycles; a frame every 76 cycles at full load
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

module compact (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [3:0] in_re,
  output wire       out_valid,
  output wire       out_last,
  output wire [5:0] out_re,
  output wire [5:0] out_im,
  output wire       in_ready
);

  // From u_sequence
  wire [5:0] sequence_done;
  wire       sequence_loading;
  wire       sequence_rotating;
  wire [1:0] sequence_product_t1;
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
  wire signed [12:0] memory_re;  // LSB 2^0
  wire signed [12:0] memory_im;  // LSB 2^0

  // From u_arithmetic
  wire signed [12:0] arithmetic_shared_result_t5;  // LSB 2^0
  wire signed [12:0] arithmetic_im_new;            // LSB 2^0

  // From u_round
  wire signed [5:0] round_rounded0_t2;  // LSB 2^0
  wire signed [5:0] round_rounded1_t2;  // LSB 2^0

  reg  [5:1] sequence_loading_delay;  // bit k is k cycles late
  reg        sequence_rotating_t1;
  reg  [1:0] sequence_count_t1;

  // Steps through the passes over a frame, and through the samples in each.
  compact_sequence u_sequence (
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
      sequence_loading_delay <= 5'd0;
      sequence_rotating_t1 <= 1'b0;
      sequence_count_t1 <= 2'd0;
    end else begin
      sequence_loading_delay <= {sequence_loading_delay[4:1], sequence_loading};
      sequence_rotating_t1 <= sequence_rotating;
      sequence_count_t1 <= sequence_count;
    end
  end

  // The word that is read, and what the arithmetic does with it a cycle later.
  compact_addresses u_addresses (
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

  // b = sqrt(2) - 1 for the butterflies, and the factors of exp(-j pi a k).
  compact_coefficients u_coefficients (
    .clk                      (clk),
    .sequence_rotating_t1     (sequence_rotating_t1),
    .sequence_product_t1      (sequence_product_t1),
    .sequence_count_t1        (sequence_count_t1),
    .coefficients_coefficient (coefficients_coefficient)
  );

  // Holds the frame from its first beat in to its last beat out.
  compact_memory u_memory (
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
  compact_arithmetic u_arithmetic (
    .clk                         (clk),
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
  compact_round u_round (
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

// Rounds each result to the output's LSB.
// Part of compact, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_round (
  input  wire               clk,
  input  wire signed [12:0] memory_re,          // cycle 1, LSB 2^0
  input  wire signed [12:0] memory_im,          // cycle 1, LSB 2^0
  output reg  signed [5:0]  round_rounded0_t2,  // cycle 2, LSB 2^0
  output reg  signed [5:0]  round_rounded1_t2   // cycle 2, LSB 2^0
);

  // Bits that are dropped. Synthesis removes these nets.
  reg  unused0, unused1;
  wire unused_bits;

  always @(posedge clk) begin
    {round_rounded0_t2, unused0} <= memory_re[12:6] + 7'sd1;
    {round_rounded1_t2, unused1} <= memory_im[12:6] + 7'sd1;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    memory_re[5:0], memory_im[5:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Half a butterfly, or a quarter of a rotation, in each cycle.
// Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.
// Part of compact, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_arithmetic (
  input  wire               clk,
  input  wire               addresses_rotates,
  input  wire               addresses_second,
  input  wire               addresses_takes_im,
  input  wire signed [8:0]  coefficients_coefficient,     // cycle 2, LSB 2^-8
  input  wire signed [12:0] memory_re,                    // cycle 1, LSB 2^0
  input  wire signed [12:0] memory_im,                    // cycle 1, LSB 2^0
  output reg  signed [12:0] arithmetic_shared_result_t5,  // cycle 5, LSB 2^0
  output wire signed [12:0] arithmetic_im_new             // cycle 5, LSB 2^0
);

  reg  signed [12:0] memory_re_t2;                  // LSB 2^0
  reg  signed [12:0] re_own, re_own_t3;             // LSB 2^0
  wire signed [12:0] re_previous;                   // LSB 2^0
  reg  signed [12:0] im_own, im_own_t2, im_own_t3;  // LSB 2^0
  reg  signed [12:0] im_previous;                   // LSB 2^0
  wire signed [12:0] shared_partner;                // LSB 2^0
  reg  signed [12:0] shared_operand_t2;             // LSB 2^0
  reg  signed [20:0] shared_sum_term_t3;            // LSB 2^-8
  wire signed [14:0] shared_sum;                    // LSB 2^-2
  reg  signed [12:0] shared_sum_t4;                 // LSB 2^0
  reg  signed [12:0] shared_earlier_product;        // LSB 2^0
  reg  signed [12:0] shared_addend_t4;              // LSB 2^0
  reg         [2:1]  addresses_rotates_delay;       // bit k is k cycles late
  reg                addresses_second_t2;
  reg  signed [12:0] im_partner_t2;                 // LSB 2^0
  wire signed [4:0]  im_offset;                     // LSB 2^-5
  reg  signed [4:0]  im_sum_part0_t3;               // LSB 2^-3
  reg  signed [11:0] im_sum_part1_t3;               // LSB 2^-3
  reg  signed [15:0] im_sum_part2_t3;               // LSB 2^-3
  reg  signed [12:0] im_sum_part3_t4;               // LSB 2^-3
  reg  signed [15:0] im_sum_part4_t4;               // LSB 2^-3
  reg  signed [12:0] im_sum_t5;                     // LSB 2^0

  // Bits that are dropped. Synthesis removes these nets.
  reg  [2:0] unused0;
  wire       unused_bits;

  // The word in hand, between the one read after it and the one read before it.
  assign re_previous = re_own;
  always @(posedge clk) begin
    memory_re_t2 <= memory_re;
    re_own <= memory_re_t2;
    re_own_t3 <= re_own;
    im_own <= memory_im;
    im_own_t2 <= im_own;
    im_own_t3 <= im_own_t2;
    im_previous <= im_own;
  end

  // In a butterfly, the real part: own + b next for the first word, and own - b previous for the second.
  // In a rotation, re cos - im sin in two cycles, and then im cos + re sin in two more.
  assign shared_partner = addresses_second ? re_previous : memory_re;
  assign shared_sum = shared_sum_term_t3[20:6] + 15'sd2;
  always @(posedge clk) begin
    shared_operand_t2 <= addresses_takes_im ? im_own : shared_partner;
    shared_sum_term_t3 <= shared_operand_t2 * coefficients_coefficient;
    shared_sum_t4 <= shared_sum[14:2];
    shared_earlier_product <= shared_sum[14:2];
    shared_addend_t4 <= addresses_rotates ? shared_earlier_product : re_own_t3;
    arithmetic_shared_result_t5 <= shared_addend_t4 + shared_sum_t4;
  end

  // A butterfly's imaginary part, likewise, with b = 0.414062500.
  // an inverted word is one LSB below the negated one
  assign im_offset = {5{addresses_second_t2}} & 5'sd13;
  assign arithmetic_im_new = addresses_rotates_delay[2] ? arithmetic_shared_result_t5 : im_sum_t5;
  always @(posedge clk) begin
    addresses_rotates_delay <= {addresses_rotates_delay[1], addresses_rotates};
    addresses_second_t2 <= addresses_second;
    im_partner_t2 <= addresses_second ? ~im_previous : memory_im;
    im_sum_part0_t3 <= (im_offset >>> 2) + 5'sd5;
    im_sum_part1_t3[11] <= im_partner_t2[12];
    im_sum_part1_t3[10:0] <= {im_partner_t2[12], im_partner_t2[12:4]} + im_partner_t2[11:2];
    im_sum_part2_t3 <= {im_partner_t2[12], im_partner_t2, 2'd0} - {{3{im_partner_t2[12]}}, im_partner_t2};
    im_sum_part3_t4 <= $signed({{8{im_sum_part0_t3[4]}}, im_sum_part0_t3}) + im_sum_part1_t3;
    im_sum_part4_t4 <= im_sum_part2_t3 + {im_own_t3, 3'd0};
    {im_sum_t5, unused0} <= {{3{im_sum_part3_t4[12]}}, im_sum_part3_t4} + im_sum_part4_t4;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    shared_sum_term_t3[5:0], shared_sum[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Holds the frame from its first beat in to its last beat out.
// Part of compact, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_memory (
  input  wire               clk,
  input  wire signed [3:0]  in_re,                        // cycle 0, LSB 2^0
  input  wire        [1:0]  addresses_address,
  input  wire        [1:0]  addresses_write_address,
  input  wire               addresses_takes_input,
  input  wire               addresses_write_re,
  input  wire               addresses_write_im,
  input  wire signed [12:0] arithmetic_shared_result_t5,  // cycle 5, LSB 2^0
  input  wire signed [12:0] arithmetic_im_new,            // cycle 5, LSB 2^0
  output reg  signed [12:0] memory_re,                    // cycle 1, LSB 2^0
  output reg  signed [12:0] memory_im                     // cycle 1, LSB 2^0
);

  reg  signed [3:0]  in_re_t1, in_re_t2, in_re_t3, in_re_t4, in_re_t5;  // LSB 2^0
  reg  signed [3:0]  re_sample;                                         // LSB 2^7
  wire signed [12:0] re_data;                                           // LSB 2^0
  wire signed [12:0] im_data;                                           // LSB 2^0

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [12:0] memory_re_words [0:3];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [12:0] memory_im_words [0:3];

  // A word counts in 2^-7 input LSB up to the eigenvalues, and in 2^-7 output LSB after them.
  assign re_data =
      addresses_takes_input ? {{2{re_sample[3]}}, re_sample, 7'd0} : arithmetic_shared_result_t5;
  assign im_data = addresses_takes_input ? 13'sd0 : arithmetic_im_new;
  always @(posedge clk) begin
    in_re_t1 <= in_re;
    in_re_t2 <= in_re_t1;
    in_re_t3 <= in_re_t2;
    in_re_t4 <= in_re_t3;
    in_re_t5 <= in_re_t4;
    if (addresses_write_re) memory_re_words[addresses_write_address] <= re_data;
    memory_re <= memory_re_words[addresses_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (addresses_write_re && addresses_write_address == addresses_address) memory_re <= 13'bx;
`endif
    if (addresses_write_im) memory_im_words[addresses_write_address] <= im_data;
    memory_im <= memory_im_words[addresses_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (addresses_write_im && addresses_write_address == addresses_address) memory_im <= 13'bx;
`endif
    re_sample <= in_re_t5;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// b = sqrt(2) - 1 for the butterflies, and the factors of exp(-j pi a k).
// Part of compact, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_coefficients (
  input  wire              clk,
  input  wire              sequence_rotating_t1,
  input  wire        [1:0] sequence_product_t1,
  input  wire        [1:0] sequence_count_t1,
  output wire signed [8:0] coefficients_coefficient   // cycle 2, LSB 2^-8
);

  wire       butterflies, slot0, slot1;
  wire [3:0] next_entry;
  reg  [3:0] entry;

  // The entry is the pass, its digit, and one of four slots: cosine, minus sine, sine, and b or -b.
  assign butterflies = !sequence_rotating_t1;
  assign slot0 = (sequence_product_t1[0] && sequence_product_t1[1]) || butterflies;
  assign slot1 = (sequence_product_t1[0] && !sequence_product_t1[1]) || butterflies;
  assign next_entry = {sequence_count_t1[1], sequence_count_t1[0], slot0, slot1};
  compact_coefficient_rom0 u_coefficients_coefficient (.clk(clk), .address(entry), .entry(coefficients_coefficient));
  always @(posedge clk)
    entry <= next_entry;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// The word that is read, and what the arithmetic does with it a cycle later.
// Part of compact, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_addresses (
  input  wire       clk,
  input  wire       rst,
  input  wire [5:0] sequence_done,
  input  wire       sequence_loading_t5,
  input  wire       sequence_rotating,
  input  wire [1:0] sequence_product_t1,
  input  wire       sequence_step,
  input  wire [1:0] sequence_count,
  output wire [1:0] addresses_address,
  output reg  [1:0] addresses_write_address,
  output reg        addresses_takes_input,
  output reg        addresses_rotates,
  output reg        addresses_second,
  output reg        addresses_takes_im,
  output wire       addresses_write_re,
  output wire       addresses_write_im
);

  wire       side, exchanges, paired0, paired1;
  wire [1:0] paired2;
  wire       gray;
  wire [1:0] sorted;
  reg  [1:0] address_t1, address_t2, address_t3, address_t4, address_t5;
  reg  [3:1] sequence_rotating_delay;  // bit k is k cycles late
  reg  [1:0] sequence_count_t1;
  wire       next_takes_im;
  reg        updates_t1;
  reg  [5:1] next_write_re_delay;      // bit k is k cycles late
  reg        analysing_t1;
  reg  [5:1] next_write_im_delay;      // bit k is k cycles late

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // Butterflies read in pairs: the count, with bit 0 and the pass's index bit exchanged.
  assign side = sequence_count[0] ^ sequence_done[3] ^ sequence_done[5];
  assign exchanges = (sequence_done[1] ^ sequence_done[2]) || (sequence_done[4] ^ sequence_done[5]);
  assign paired0 = exchanges ? side : sequence_count[1];
  assign paired1 = exchanges ? (exchanges && sequence_count[1]) : side;
  assign paired2 = {paired0, paired1};

  // Rotations count k, and read the sample with k sign changes: at the Gray code of k, reversed.
  assign gray = sequence_count[0] ^ sequence_count[1];
  assign sorted = {gray, sequence_count[1]};

  // The word to read.
  assign addresses_address = sequence_rotating ? sorted : paired2;
  always @(posedge clk) begin
    address_t1 <= addresses_address;
    address_t2 <= address_t1;
    address_t3 <= address_t2;
    address_t4 <= address_t3;
    address_t5 <= address_t4;
  end

  // What the arithmetic does with that word, a cycle later.
  assign next_takes_im = sequence_product_t1[0] ^ sequence_product_t1[1];
  assign addresses_write_re = next_write_re_delay[5];
  assign addresses_write_im = next_write_im_delay[5];
  always @(posedge clk) begin
    if (rst) begin
      sequence_rotating_delay <= 3'd0;
      sequence_count_t1 <= 2'd0;
    end else begin
      sequence_rotating_delay <= {sequence_rotating_delay[2:1], sequence_rotating};
      sequence_count_t1 <= sequence_count;
    end
    updates_t1 <= sequence_step && !sequence_done[5];
    next_write_re_delay <=
        {next_write_re_delay[4:1], sequence_rotating_delay[1] ? (next_takes_im && sequence_product_t1[0]) : updates_t1};
    analysing_t1 <= sequence_done[0] ^ sequence_done[2];
    next_write_im_delay <= {next_write_im_delay[4:1], updates_t1 && !analysing_t1};
    addresses_write_address <= address_t5;
    addresses_takes_input <= sequence_loading_t5;
    addresses_rotates <= sequence_rotating_delay[3];
    addresses_second <= sequence_rotating_delay[1] ? sequence_product_t1[0] : sequence_count_t1[0];
    addresses_takes_im <= next_takes_im;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    sequence_count_t1[1]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// Steps through the passes over a frame, and through the samples in each.
// Part of compact, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_sequence (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  output reg  [5:0] sequence_done,
  output wire       sequence_loading,
  output wire       sequence_rotating,
  output reg  [1:0] sequence_product_t1,
  output wire       sequence_step,
  output reg  [1:0] sequence_count,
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
  wire [5:0] more_done;
  reg  [5:0] pause;
  wire [5:0] more_pause;
  wire       will_run;

  // Pass 0 loads. V^T starts with pass 1, the eigenvalues with 3 and V with 4. Pass 6 unloads.
  assign sequence_loading = !sequence_done[0];
  assign sequence_rotating = sequence_done[2] ^ sequence_done[3];
  always @(posedge clk) begin
    if (restart) sequence_done <= 6'd0;
    else if (last) sequence_done <= more_done;  // bit p is high once pass p is over
    if (rst) running <= 1'b0;
    else running <= will_run;  // low while loading, and between passes
  end

  // A sample takes a cycle, or one for each of a rotation's four products.
  assign sequence_step = sequence_loading ? in_valid : (sequence_rotating ? product == 2'd3 : running);
  assign last = sequence_step && sequence_count == 2'd3;
  always @(posedge clk) begin
    if (rst) begin
      product <= 2'd0;
      sequence_product_t1 <= 2'd0;
      sequence_count <= 2'd0;
    end else begin
      if (running && sequence_rotating) product <= product + 2'd1;
      sequence_product_t1 <= product;
      if (sequence_step) sequence_count <= sequence_count + 2'd1;
    end
  end

  // A pass ends with its last sample, and a pause follows all but unloading.
  assign sequence_gives_t2 = gives_delay[2];
  assign finished = last && sequence_done[5];
  assign sequence_finished_t2 = finished_delay[2];
  assign restart = finished || rst;
  assign more_done = {sequence_done[4:0], 1'b1};
  assign more_pause = {pause[4:0], last};
  assign will_run = (running && !last) || pause[5];
  always @(posedge clk) begin
    if (rst) begin
      gives_delay <= 2'd0;
      finished_delay <= 2'd0;
    end else begin
      gives_delay <= {gives_delay[1], running && sequence_done[5]};
      finished_delay <= {finished_delay[1], finished};
    end
    if (restart) pause <= 6'd0;
    else pause <= more_pause;  // waits for the writes of a pass to land
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD

// For each pass and digit: cosine, minus sine, sine, and b or -b, in units of 2^-8.
// Part of compact, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_coefficient_rom0 (
  input  wire              clk,
  input  wire        [3:0] address,
  output wire signed [8:0] entry
);

  reg signed [8:0] word;

  assign entry = word;

  always @(posedge clk)
    case (address)
      4'd0: word <= 9'sd187;
      4'd1: word <= 9'sd0;
      4'd2: word <= 9'sd0;
      4'd3: word <= 9'sd106;
      4'd4: word <= 9'sd74;
      4'd5: word <= 9'sd171;
      4'd6: word <= -9'sd171;
      4'd7: word <= -9'sd106;
      4'd8: word <= -9'sd128;
      4'd9: word <= 9'sd136;
      4'd10: word <= -9'sd136;
      4'd11: word <= 9'sd106;
      4'd12: word <= -9'sd176;
      4'd13: word <= -9'sd63;
      4'd14: word <= 9'sd63;
      4'd15: word <= -9'sd106;
      default: word <= 9'bx;
    endcase

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
