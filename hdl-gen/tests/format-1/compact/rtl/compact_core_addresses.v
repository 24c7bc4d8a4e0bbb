// The word that is read, and what the arithmetic does with it a cycle later.
// Part of compact_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_core_addresses (
  input  wire       clk,
  input  wire       ce,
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

  wire       reversed, side, exchanges0, exchanges1, exchanges2, moved;
  wire       paired0, paired1;
  wire [1:0] paired2;
  wire       gray;
  wire [1:0] sorted;
  reg  [1:0] address_t1, address_t2, address_t3, address_t4, address_t5;
  reg  [3:1] sequence_rotating_delay;  // bit k is k cycles late
  reg        sequence_count_t1;
  wire       next_second, next_takes_im, updating;
  reg        updates_t1;
  wire       re_is_due;
  reg        next_write_re_t2;
  reg  [4:1] next_write_re_t2_delay;   // bit k is k cycles late
  reg        analysing_t1;
  wire       im_changes;
  reg        next_write_im_t2;
  reg  [4:1] next_write_im_t2_delay;   // bit k is k cycles late

  // Butterflies read in pairs: the count, with bit 0 and the pass's index bit exchanged.
  assign reversed = sequence_done[3] ^ sequence_done[5];
  assign side = sequence_count[0] ^ reversed;
  assign exchanges0 = sequence_done[1] ^ sequence_done[2];
  assign exchanges1 = sequence_done[4] ^ sequence_done[5];
  assign exchanges2 = exchanges0 | exchanges1;
  assign moved = exchanges2 & sequence_count[1];
  assign paired0 = exchanges2 ? side : sequence_count[1];
  assign paired1 = exchanges2 ? moved : side;
  assign paired2 = {paired0, paired1};

  // Rotations count k, and read the sample with k sign changes: at the Gray code of k, reversed.
  assign gray = sequence_count[0] ^ sequence_count[1];
  assign sorted = {gray, sequence_count[1]};

  // The word to read.
  assign addresses_address = sequence_rotating ? sorted : paired2;
  always @(posedge clk) if (ce) begin
    address_t1 <= addresses_address;
    address_t2 <= address_t1;
    address_t3 <= address_t2;
    address_t4 <= address_t3;
    address_t5 <= address_t4;
  end

  // What the arithmetic does with that word, a cycle later.
  assign next_second = sequence_rotating_delay[1] ? sequence_product_t1[0] : sequence_count_t1;
  assign next_takes_im = sequence_product_t1[0] ^ sequence_product_t1[1];
  assign updating = ~sequence_done[5];
  assign re_is_due = next_takes_im & sequence_product_t1[0];
  assign addresses_write_re = next_write_re_t2_delay[4];
  assign im_changes = ~analysing_t1;
  assign addresses_write_im = next_write_im_t2_delay[4];
  always @(posedge clk) if (ce) begin
    if (rst) sequence_rotating_delay <= 3'd0;
    else sequence_rotating_delay <= {sequence_rotating_delay[2:1], sequence_rotating};
    if (rst) sequence_count_t1 <= 1'b0;
    else sequence_count_t1 <= sequence_count[0];
    updates_t1 <= sequence_step & updating;
    next_write_re_t2 <= sequence_rotating_delay[1] ? re_is_due : updates_t1;
    next_write_re_t2_delay <= {next_write_re_t2_delay[3:1], next_write_re_t2};
    analysing_t1 <= sequence_done[0] ^ sequence_done[2];
    next_write_im_t2 <= updates_t1 & im_changes;
    next_write_im_t2_delay <= {next_write_im_t2_delay[3:1], next_write_im_t2};
    addresses_write_address <= address_t5;
    addresses_takes_input <= sequence_loading_t5;
    addresses_rotates <= sequence_rotating_delay[3];
    addresses_second <= next_second;
    addresses_takes_im <= next_takes_im;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
