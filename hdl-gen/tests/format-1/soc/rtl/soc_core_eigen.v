// The eigenvalue exp(-j pi a k) for each lane, from the count of beats.
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_eigen (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               vt_parts_valid,
  input  wire        [3:0]  orders_orders,
  output reg         [3:0]  eigen_beat,
  output wire signed [10:0] eigen_re,  // cycle 3, LSB 2^-9
  output wire signed [10:0] eigen_im   // cycle 3, LSB 2^-9
);

  reg  [1:0] beat_t1;
  wire       parity1;
  wire [2:0] step0;
  wire [3:0] step1;
  reg  [3:0] phase_t2;

  assign parity1 = beat_t1[1] ^ beat_t1[0] ^ beat_t1[1];
  always @(posedge clk) if (ce) begin
    if (rst) eigen_beat <= 4'd0;
    else if (vt_parts_valid) eigen_beat <= eigen_beat + 4'd1;
    beat_t1 <= eigen_beat[1:0];
  end

  // The eigenvalue of lane 0.
  assign step0 = {3{beat_t1[1]}} & orders_orders[2:0];
  assign step1 = {4{parity1}} & orders_orders;
  soc_core_re_rom0 u_eigen_re (.clk(clk), .ce(ce), .address(phase_t2), .entry(eigen_re));
  soc_core_im_rom1 u_eigen_im (.clk(clk), .ce(ce), .address(phase_t2), .entry(eigen_im));
  always @(posedge clk) if (ce)
    phase_t2 <= step1 + {step0, 1'b0};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
