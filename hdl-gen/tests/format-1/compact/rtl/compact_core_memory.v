// Holds the frame from its first beat in to its last beat out.
// Part of compact_core, written by hdl-gen.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module compact_core_memory (
  input  wire               clk,
  input  wire               ce,
  input  wire signed [3:0]  in_re,                        // cycle 0, LSB 2^0
  input  wire        [1:0]  addresses_address,
  input  wire        [1:0]  addresses_write_address,
  input  wire               addresses_takes_input,
  input  wire               addresses_write_re,
  input  wire               addresses_write_im,
  input  wire signed [11:0] arithmetic_shared_result_t5,  // cycle 5, LSB 2^0
  input  wire signed [11:0] arithmetic_im_new,            // cycle 5, LSB 2^0
  output reg  signed [11:0] memory_re,                    // cycle 1, LSB 2^0
  output reg  signed [11:0] memory_im                     // cycle 1, LSB 2^0
);

  reg  signed [3:0]  in_re_t1, in_re_t2, in_re_t3, in_re_t4, in_re_t5;  // LSB 2^0
  reg  signed [3:0]  re_sample;                                         // LSB 2^6
  wire signed [11:0] re_data;                                           // LSB 2^0
  wire signed [11:0] im_data;                                           // LSB 2^0

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [11:0] memory_re_words [0:3];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [11:0] memory_im_words [0:3];

  // A word counts in 2^-6 input LSB up to the eigenvalues, and in 2^-6 output LSB after them.
  assign re_data =
      addresses_takes_input ? {{2{re_sample[3]}}, re_sample, 6'd0} : arithmetic_shared_result_t5;
  assign im_data = addresses_takes_input ? 12'sd0 : arithmetic_im_new;
  always @(posedge clk) if (ce) begin
    in_re_t1 <= in_re;
    in_re_t2 <= in_re_t1;
    in_re_t3 <= in_re_t2;
    in_re_t4 <= in_re_t3;
    in_re_t5 <= in_re_t4;
    if (addresses_write_re) memory_re_words[addresses_write_address] <= re_data;
    memory_re <= memory_re_words[addresses_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (addresses_write_re && addresses_write_address == addresses_address) memory_re <= 12'bx;
`endif
    if (addresses_write_im) memory_im_words[addresses_write_address] <= im_data;
    memory_im <= memory_im_words[addresses_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (addresses_write_im && addresses_write_address == addresses_address) memory_im <= 12'bx;
`endif
    re_sample <= in_re_t5;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
