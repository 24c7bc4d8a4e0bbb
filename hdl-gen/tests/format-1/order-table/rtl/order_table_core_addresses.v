// The word that is read, and what the arithmetic does with it a cycle later.
// Part of order_table_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module order_table_core_addresses (
  input  wire       clk,
  input  wire       rst,
  input  wire [8:0] sequence_done,
  input  wire       sequence_loading_t5,
  input  wire       sequence_rotating,
  input  wire [1:0] sequence_product_t1,
  input  wire       sequence_step,
  input  wire [2:0] sequence_count,
  output wire [2:0] addresses_address,
  output reg  [2:0] addresses_write_address,
  output reg        addresses_takes_input,
  output reg        addresses_rotates,
  output reg        addresses_second,
  output reg        addresses_takes_im,
  output wire       addresses_write_re,
  output wire       addresses_write_im
);

  wire       side, exchanges, on_bit1, on_bit2, moved2, paired0, paired1;
  wire       paired2;
  wire [2:0] paired3;
  wire       gray;
  wire [2:0] sorted;
  reg  [2:0] address_t1, address_t2, address_t3, address_t4, address_t5;
  reg        sequence_rotating_t1;
  reg  [2:0] sequence_count_t1;
  wire       next_takes_im;
  reg        updates_t1;
  reg  [5:1] next_write_re_delay;  // bit k is k cycles late
  reg        analysing_t1;
  reg  [5:1] next_write_im_delay;  // bit k is k cycles late

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  // Butterflies read in pairs: the count, with bit 0 and the pass's index bit exchanged.
  assign side = sequence_count[0] ^ sequence_done[5] ^ sequence_done[8];
  assign exchanges = (sequence_done[1] ^ sequence_done[3]) || (sequence_done[6] ^ sequence_done[8]);
  assign on_bit1 = (sequence_done[1] ^ sequence_done[2]) || (sequence_done[6] ^ sequence_done[7]);
  assign on_bit2 = (sequence_done[2] ^ sequence_done[3]) || (sequence_done[7] ^ sequence_done[8]);
  assign moved2 = (on_bit1 && sequence_count[1]) || (on_bit2 && sequence_count[2]);
  assign paired0 = on_bit2 ? side : sequence_count[2];
  assign paired1 = on_bit1 ? side : sequence_count[1];
  assign paired2 = exchanges ? moved2 : side;
  assign paired3 = {paired0, paired1, paired2};

  // Rotations count k, and read the sample with k sign changes: at the Gray code of k, reversed.
  assign gray = sequence_count[1] ^ sequence_count[2];
  assign sorted = {sequence_count[0], gray, sequence_count[2]};

  // The word to read.
  assign addresses_address = sequence_rotating ? sorted : paired3;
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
      sequence_rotating_t1 <= 1'b0;
      sequence_count_t1 <= 3'd0;
    end else begin
      sequence_rotating_t1 <= sequence_rotating;
      sequence_count_t1 <= sequence_count;
    end
    updates_t1 <= sequence_step && !sequence_done[8];
    next_write_re_delay <=
        {next_write_re_delay[4:1], sequence_rotating_t1 ? (next_takes_im && sequence_product_t1[0]) : updates_t1};
    analysing_t1 <= sequence_done[0] ^ sequence_done[3];
    next_write_im_delay <= {next_write_im_delay[4:1], updates_t1 && !analysing_t1};
    addresses_write_address <= address_t5;
    addresses_takes_input <= sequence_loading_t5;
    addresses_rotates <= sequence_rotating_t1;
    addresses_second <= sequence_rotating_t1 ? sequence_product_t1[0] : sequence_count_t1[0];
    addresses_takes_im <= next_takes_im;
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    sequence_done[4], sequence_count_t1[2:1]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
