// The matrix A_4x2 of V. It is only wiring. A name's _b1 marks the terms that b^1 will multiply, and so on.
// A net with _n holds the complement of its value, so that an adder can subtract without inverters.
// Part of inverse_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module inverse_core_v_a1 (
  input  wire signed [11:0] lambda_re0_t6_n,  // cycle 6, LSB 2^-4
  input  wire signed [11:0] lambda_re1_t6,    // cycle 6, LSB 2^-4
  output wire signed [11:0] v_a1_re0_b0_n,    // cycle 6, LSB 2^-4
  output wire signed [11:0] v_a1_re1_b0       // cycle 6, LSB 2^-4
);

  // v_a1_re0_b0 = lambda_re0
  assign v_a1_re0_b0_n = lambda_re0_t6_n;

  // v_a1_re1_b0 = lambda_re1
  assign v_a1_re1_b0 = lambda_re1_t6;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
