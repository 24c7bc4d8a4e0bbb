// The eigenvalue g[k] for each lane, from the count of beats.
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_eigen (
  input  wire               clk,
  input  wire               ce,
  input  wire               rst,
  input  wire               eigen_write,
  input  wire        [2:0]  eigen_index,
  input  wire        [11:0] eigen_re,
  input  wire        [11:0] eigen_im,
  input  wire               vt_block2_paired,
  output reg  signed [10:0] eigen_entry_re,  // cycle 13, LSB 2^-9
  output reg  signed [10:0] eigen_entry_im   // cycle 13, LSB 2^-9
);

  reg  [2:0] beat;
  wire       parity1, parity2;
  wire [2:0] k;

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [10:0] eigen_entry_re_words [0:7];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [10:0] eigen_entry_im_words [0:7];

  // Bits that are dropped. Synthesis removes these nets.
  wire unused_bits;

  assign parity1 = beat[2] ^ beat[1] ^ beat[2];
  assign parity2 = parity1 ^ beat[0];
  always @(posedge clk) if (ce) begin
    if (rst) beat <= 3'd0;
    else if (vt_block2_paired) beat <= beat + 3'd1;
  end

  // The eigenvalue of lane 0.
  assign k = {beat[2], parity1, parity2};
  always @(posedge clk) if (ce) begin
    eigen_entry_re <= eigen_entry_re_words[k];
`ifdef HDL_GEN_X_ON_COLLISION
    if (eigen_write && eigen_index == k) eigen_entry_re <= 11'bx;
`endif
    eigen_entry_im <= eigen_entry_im_words[k];
`ifdef HDL_GEN_X_ON_COLLISION
    if (eigen_write && eigen_index == k) eigen_entry_im <= 11'bx;
`endif
  end
  // This write does not wait for ce.
  always @(posedge clk) begin
    if (eigen_write) eigen_entry_re_words[eigen_index] <= eigen_re[11:1];
    if (eigen_write) eigen_entry_im_words[eigen_index] <= eigen_im[11:1];
  end

  // Bits that no reader here needs.
  assign unused_bits = &{1'b0,
    eigen_re[0], eigen_im[0]};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
