// Negates a sample once for each radix-4 block whose two index bits are 2, as those blocks want it.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_vt_sign (
  input  wire              clk,
  input  wire              ce,
  input  wire              rst,
  input  wire              in_valid,
  input  wire signed [5:0] in_re,          // cycle 0, LSB 2^0
  output reg         [2:0] vt_sign_beat,
  output reg  signed [6:0] vt_sign_re_t1   // cycle 1, LSB 2^0
);

  wire              digit0_is_2;
  wire        [1:0] carry;
  wire signed [5:0] re_flipped;  // LSB 2^0

  assign digit0_is_2 = vt_sign_beat[1:0] == 2'd2;
  assign carry = {1'b0, digit0_is_2};
  always @(posedge clk) if (ce) begin
    if (rst) vt_sign_beat <= 3'd0;
    else if (in_valid) vt_sign_beat <= vt_sign_beat + 3'd1;
  end

  assign re_flipped = in_re ^ {6{digit0_is_2}};
  always @(posedge clk) if (ce)
    vt_sign_re_t1 <= re_flipped + $signed({{5{carry[1]}}, carry});

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
