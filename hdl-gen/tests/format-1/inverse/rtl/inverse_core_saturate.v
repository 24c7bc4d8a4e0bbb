// Clips each result to the output word, and flags the beats where it did.
// Part of inverse_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module inverse_core_saturate (
  input  wire              clk,
  input  wire              rst,
  input  wire              in_valid_t10,
  input  wire signed [7:0] v_c_re0_t10,                 // cycle 10, LSB 2^0
  input  wire signed [7:0] v_c_re1_t10,                 // cycle 10, LSB 2^0
  output reg  signed [5:0] saturate_re0_saturated_t11,  // cycle 11, LSB 2^0
  output reg  signed [5:0] saturate_re1_saturated_t11,  // cycle 11, LSB 2^0
  output reg               saturate_overflow_t11
);

  wire              any_clipped, overflow;
  wire signed [1:0] re0_excess;  // LSB 2^5
  wire              re0_clipped;
  wire signed [5:0] re0_limit;   // LSB 2^0
  wire signed [1:0] re1_excess;  // LSB 2^5
  wire              re1_clipped;
  wire signed [5:0] re1_limit;   // LSB 2^0

  assign any_clipped = re0_clipped | re1_clipped;
  assign overflow = in_valid_t10 & any_clipped;
  always @(posedge clk) begin
    if (rst) saturate_overflow_t11 <= 1'b0;
    else saturate_overflow_t11 <= overflow;
  end

  // v_c_re0, clipped to 6 bits
  assign re0_excess = v_c_re0_t10[6:5] ^ {2{v_c_re0_t10[7]}};
  assign re0_clipped = re0_excess[0] | re0_excess[1];
  assign re0_limit = v_c_re0_t10[7] ? 6'sh20 : 6'sd31;
  always @(posedge clk)
    saturate_re0_saturated_t11 <= re0_clipped ? re0_limit : v_c_re0_t10[5:0];

  // v_c_re1, clipped to 6 bits
  assign re1_excess = v_c_re1_t10[6:5] ^ {2{v_c_re1_t10[7]}};
  assign re1_clipped = re1_excess[0] | re1_excess[1];
  assign re1_limit = v_c_re1_t10[7] ? 6'sh20 : 6'sd31;
  always @(posedge clk)
    saturate_re1_saturated_t11 <= re1_clipped ? re1_limit : v_c_re1_t10[5:0];

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
