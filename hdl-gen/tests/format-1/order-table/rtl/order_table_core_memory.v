// Holds the frame from its first beat in to its last beat out.
// Part of order_table_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module order_table_core_memory (
  input  wire               clk,
  input  wire signed [5:0]  in_re,                        // cycle 0, LSB 2^0
  input  wire        [2:0]  addresses_address,
  input  wire        [2:0]  addresses_write_address,
  input  wire               addresses_takes_input,
  input  wire               addresses_write_re,
  input  wire               addresses_write_im,
  input  wire signed [14:0] arithmetic_shared_result_t5,  // cycle 5, LSB 2^0
  input  wire signed [14:0] arithmetic_im_new,            // cycle 5, LSB 2^0
  output reg  signed [14:0] memory_re,                    // cycle 1, LSB 2^0
  output reg  signed [14:0] memory_im                     // cycle 1, LSB 2^0
);

  reg  signed [5:0]  in_re_t1, in_re_t2, in_re_t3, in_re_t4, in_re_t5;  // LSB 2^0
  reg  signed [5:0]  re_sample;                                         // LSB 2^7
  wire signed [14:0] re_data;                                           // LSB 2^0
  wire signed [14:0] im_data;                                           // LSB 2^0

  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [14:0] memory_re_words [0:7];
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  reg signed [14:0] memory_im_words [0:7];

  // A word counts in 2^-7 input LSB up to the eigenvalues, and in 2^-7 output LSB after them.
  assign re_data =
      addresses_takes_input ? {{2{re_sample[5]}}, re_sample, 7'd0} : arithmetic_shared_result_t5;
  assign im_data = addresses_takes_input ? 15'sd0 : arithmetic_im_new;
  always @(posedge clk) begin
    in_re_t1 <= in_re;
    in_re_t2 <= in_re_t1;
    in_re_t3 <= in_re_t2;
    in_re_t4 <= in_re_t3;
    in_re_t5 <= in_re_t4;
    if (addresses_write_re) memory_re_words[addresses_write_address] <= re_data;
    memory_re <= memory_re_words[addresses_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (addresses_write_re && addresses_write_address == addresses_address) memory_re <= 15'bx;
`endif
    if (addresses_write_im) memory_im_words[addresses_write_address] <= im_data;
    memory_im <= memory_im_words[addresses_address];
`ifdef HDL_GEN_X_ON_COLLISION
    if (addresses_write_im && addresses_write_address == addresses_address) memory_im <= 15'bx;
`endif
    re_sample <= in_re_t5;
  end

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
