// b = sqrt(2) - 1 for the butterflies, and the factors of g[k].
// Part of order_table_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module order_table_core_coefficients (
  input  wire               clk,
  input  wire               sequence_done_t1,
  input  wire        [1:0]  sequence_product_t1,
  input  wire        [2:0]  sequence_count_t1,
  input  wire               addresses_rotates,
  output reg  signed [12:0] coefficients_coefficient_or_entry_t2   // cycle 2, LSB 2^-12
);

  reg                is_second;
  wire        [11:0] signed_b;
  reg         [2:0]  k;
  wire        [12:0] row_re_choice0, row_re_choice1;
  wire signed [12:0] row_re;       // LSB 2^-12
  wire        [12:0] row_im_choice0, row_im_choice1;
  wire signed [12:0] row_im;       // LSB 2^-12
  wire signed [12:0] column_re;    // LSB 2^-12
  wire signed [11:0] column_im;    // LSB 2^-12
  reg         [1:0]  product;
  wire signed [12:0] part0;        // LSB 2^-12
  wire signed [12:0] part1;        // LSB 2^-12
  reg                is_column;
  wire signed [12:0] part2;        // LSB 2^-12
  wire               inverts;
  wire signed [12:0] signed_part;  // LSB 2^-12

  // b for a butterfly's first word, and -b for its second.
  assign signed_b = is_second ? 12'h95f : 12'h6a1;
  always @(posedge clk)
    is_second <= sequence_count_t1[0];

  // The table's entry for this k.
  assign row_re_choice0 = k[1] ? 13'h5be : 13'hf00;
  assign row_re_choice1 = k[1] ? 13'ha9b : 13'h1880;
  assign row_re = k[2] ? row_re_choice1 : row_re_choice0;
  assign row_im_choice0 = k[1] ? 13'h1224 : 13'd0;
  assign row_im_choice1 = k[1] ? 13'ha9b : 13'h1302;
  assign row_im = k[2] ? row_im_choice1 : row_im_choice0;
  assign column_re = k[0] ? -13'sd2247 : 13'sd2716;
  assign column_im = k[0] ? -12'sd1527 : 12'sd0;
  always @(posedge clk)
    k <= sequence_count_t1;

  // A rotation takes its real part, minus its imaginary part, its real part again, and its imaginary part.
  assign part0 = product[0] ? row_im : row_re;
  assign part1 = product[0] ? {column_im[11], column_im} : column_re;
  assign part2 = is_column ? part1 : part0;
  assign inverts = product == 2'd1;
  assign signed_part = part2 ^ {13{inverts}};
  always @(posedge clk) begin
    product <= sequence_product_t1;
    is_column <= sequence_done_t1;
    coefficients_coefficient_or_entry_t2 <= addresses_rotates ? signed_part : {signed_b[11], signed_b};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
