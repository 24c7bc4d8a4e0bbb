// Keeps each frame's order until the frame reaches the eigenvalues.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_orders (
  input  wire       clk,
  input  wire       ce,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [3:0] in_order,
  input  wire [3:0] eigen_beat,
  output reg  [3:0] orders_orders
);

  reg  [3:0] taken;
  wire       first;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg [3:0] orders_orders_words [0:3];

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  assign first = in_valid && taken[1:0] == 2'd0;
  always @(posedge clk) if (ce) begin
    if (rst) taken <= 4'd0;
    else if (in_valid) taken <= taken + 4'd1;
    if (first) orders_orders_words[taken[3:2]] <= in_order;
    orders_orders <= orders_orders_words[eigen_beat[3:2]];
`ifdef HDL_GEN_X_ON_COLLISION
    if (first && taken[3:2] == eigen_beat[3:2]) orders_orders <= 4'bx;
`endif
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    eigen_beat[1:0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
