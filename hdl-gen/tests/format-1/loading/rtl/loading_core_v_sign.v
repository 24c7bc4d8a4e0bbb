// Negates a sample once for each radix-4 block whose two index bits are 2, as those blocks want it.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_v_sign (
  input  wire              clk,
  input  wire              ce,
  input  wire        [2:0] v_order0_read_t27,
  input  wire signed [7:0] v_order0_re,    // cycle 27, LSB 2^0
  input  wire signed [7:0] v_order0_im,    // cycle 27, LSB 2^0
  output wire        [2:0] v_sign_beat,
  output reg  signed [7:0] v_sign_re_t28,  // cycle 28, LSB 2^0
  output reg  signed [7:0] v_sign_im_t28   // cycle 28, LSB 2^0
);

  wire              digit0_is_2;
  wire        [1:0] carry;
  wire signed [7:0] re_flipped;  // LSB 2^0
  wire signed [7:0] im_flipped;  // LSB 2^0

  assign v_sign_beat = v_order0_read_t27;
  assign digit0_is_2 = v_sign_beat[1:0] == 2'd2;
  assign carry = {1'b0, digit0_is_2};

  assign re_flipped = v_order0_re ^ {8{digit0_is_2}};
  assign im_flipped = v_order0_im ^ {8{digit0_is_2}};
  always @(posedge clk) if (ce) begin
    v_sign_re_t28 <= re_flipped + {{6{carry[1]}}, carry};
    v_sign_im_t28 <= im_flipped + {{6{carry[1]}}, carry};
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
