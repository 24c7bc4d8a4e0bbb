// The whole pipeline. It stands still while ce is low.
//
// Each instance below is one step of the algorithm, and a net has one name in every module that it reaches.
// A value that a step leaves as it is, or only negates or doubles, may pass that module by.
//   re, im      the real and the imaginary part of the sample that passes; lane1_re or re1 in lane 1
//   x0, y3      the first input and the fourth output of a block that serves either part
//   _wait2      the value 2 cycles into its delay line
//   _times5     five times the value
//   _part1      a partial sum of the value
//   _biased     the value before the constant that rounds it
//   _neg        minus the value
//   _n          the complement of that, which is minus it less 1 LSB
//   _t5         a register that has the value in cycle 5 of the pipeline
// The equations in comments are of the values themselves, whatever _neg, _n and _t say of their nets.
// A word stands for the integer that it holds times its LSB, which is stated where it is declared.
// A + 1 after a sum is its carry in: it completes the subtraction of a complement, or centres a truncation.
//
// Part of loading_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module loading_core_core (
  input  wire        clk,
  input  wire        ce,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [5:0]  in_re,
  input  wire        eigen_write,
  input  wire [2:0]  eigen_index,
  input  wire [11:0] eigen_re,
  input  wire [11:0] eigen_im,
  output wire        out_valid,
  output wire        out_last,
  output wire [7:0]  out_re,
  output wire [7:0]  out_im
);

  // From u_vt_sign
  wire        [2:0] vt_sign_beat;
  wire signed [6:0] vt_sign_re_t1;  // LSB 2^0

  // From u_vt_order0
  wire        [1:0] vt_order0_read_t2;
  wire              vt_order0_valid_t6;
  wire signed [6:0] vt_order0_re;  // LSB 2^0

  // From u_vt_block0
  wire               vt_block0_turned;
  wire signed [12:0] vt_block0_result;  // LSB 2^-5

  // From u_vt_order2
  wire               vt_order2_valid_t12;
  wire signed [12:0] vt_order2_re;  // LSB 2^-5

  // From u_vt_block2
  wire               vt_block2_paired;
  wire               vt_block2_is_odd_t15;
  wire signed [11:0] vt_block2_result_t13;  // LSB 2^-1

  // From u_eigen
  wire signed [10:0] eigen_entry_re;  // LSB 2^-9
  wire signed [10:0] eigen_entry_im;  // LSB 2^-9

  // From u_lambda
  wire signed [15:0] lambda_re_t15;  // LSB 2^-10
  wire signed [15:0] lambda_im_t15;  // LSB 2^-10

  // From u_v_block2
  wire               v_block2_out_valid;
  wire signed [14:0] v_block2_out_front;    // LSB 2^-8
  wire signed [14:0] v_block2_out_crossed;  // LSB 2^-8

  // From u_v_order2
  wire               v_order2_read_t20;
  wire               v_order2_valid_t21;
  wire signed [14:0] v_order2_re;  // LSB 2^-8
  wire signed [14:0] v_order2_im;  // LSB 2^-8

  // From u_v_block0
  wire              v_block0_out_valid;
  wire signed [7:0] v_block0_out_front;    // LSB 2^0
  wire signed [7:0] v_block0_out_crossed;  // LSB 2^0

  // From u_v_order0
  wire        [2:0] v_order0_read_t27;
  wire              v_order0_valid_t27;
  wire signed [7:0] v_order0_re;  // LSB 2^0
  wire signed [7:0] v_order0_im;  // LSB 2^0

  // From u_v_sign
  wire        [2:0] v_sign_beat;
  wire signed [7:0] v_sign_re_t28;  // LSB 2^0
  wire signed [7:0] v_sign_im_t28;  // LSB 2^0

  // From u_framing
  wire framing_last_t28;

  reg  [7:1] vt_block2_paired_delay;  // bit k is k cycles late
  reg        v_order0_valid_t28;

  // Negates a sample once for each radix-4 block whose two index bits are 2, as those blocks want it.
  loading_core_vt_sign u_vt_sign (
    .clk           (clk),
    .ce            (ce),
    .rst           (rst),
    .in_valid      (in_valid),
    .in_re         (in_re),
    .vt_sign_beat  (vt_sign_beat),
    .vt_sign_re_t1 (vt_sign_re_t1)
  );

  // Brings index bits 0 to 1 into four adjacent beats, in the order 0, 3, 2, 1.
  loading_core_vt_order0 u_vt_order0 (
    .clk                (clk),
    .ce                 (ce),
    .rst                (rst),
    .in_valid           (in_valid),
    .vt_sign_beat       (vt_sign_beat),
    .vt_sign_re_t1      (vt_sign_re_t1),
    .vt_order0_read_t2  (vt_order0_read_t2),
    .vt_order0_valid_t6 (vt_order0_valid_t6),
    .vt_order0_re       (vt_order0_re)
  );

  // V^T on index bits 0 to 1.
  loading_core_vt_block0 u_vt_block0 (
    .clk                (clk),
    .ce                 (ce),
    .rst                (rst),
    .vt_order0_read_t2  (vt_order0_read_t2),
    .vt_order0_valid_t6 (vt_order0_valid_t6),
    .vt_order0_re       (vt_order0_re),
    .vt_block0_turned   (vt_block0_turned),
    .vt_block0_result   (vt_block0_result)
  );

  // Brings index bit 2 into adjacent beats.
  loading_core_vt_order2 u_vt_order2 (
    .clk                 (clk),
    .ce                  (ce),
    .rst                 (rst),
    .vt_block0_turned    (vt_block0_turned),
    .vt_block0_result    (vt_block0_result),
    .vt_order2_valid_t12 (vt_order2_valid_t12),
    .vt_order2_re        (vt_order2_re)
  );

  // V^T on index bit 2.
  loading_core_vt_block2 u_vt_block2 (
    .clk                  (clk),
    .ce                   (ce),
    .rst                  (rst),
    .vt_order2_valid_t12  (vt_order2_valid_t12),
    .vt_order2_re         (vt_order2_re),
    .vt_block2_paired     (vt_block2_paired),
    .vt_block2_is_odd_t15 (vt_block2_is_odd_t15),
    .vt_block2_result_t13 (vt_block2_result_t13)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce) begin
    if (rst) vt_block2_paired_delay <= 7'd0;
    else vt_block2_paired_delay <= {vt_block2_paired_delay[6:1], vt_block2_paired};
  end

  // The eigenvalue g[k] for each lane, from the count of beats.
  loading_core_eigen u_eigen (
    .clk              (clk),
    .ce               (ce),
    .rst              (rst),
    .eigen_write      (eigen_write),
    .eigen_index      (eigen_index),
    .eigen_re         (eigen_re),
    .eigen_im         (eigen_im),
    .vt_block2_paired (vt_block2_paired),
    .eigen_entry_re   (eigen_entry_re),
    .eigen_entry_im   (eigen_entry_im)
  );

  // Lambda: each value times its eigenvalue g[k], and a common scale.
  loading_core_lambda u_lambda (
    .clk                  (clk),
    .ce                   (ce),
    .vt_block2_result_t13 (vt_block2_result_t13),
    .eigen_entry_re       (eigen_entry_re),
    .eigen_entry_im       (eigen_entry_im),
    .lambda_re_t15        (lambda_re_t15),
    .lambda_im_t15        (lambda_im_t15)
  );

  // V on index bit 2.
  loading_core_v_block2 u_v_block2 (
    .clk                  (clk),
    .ce                   (ce),
    .rst                  (rst),
    .vt_block2_paired_t19 (vt_block2_paired_delay[7]),
    .vt_block2_is_odd_t15 (vt_block2_is_odd_t15),
    .lambda_re_t15        (lambda_re_t15),
    .lambda_im_t15        (lambda_im_t15),
    .v_block2_out_valid   (v_block2_out_valid),
    .v_block2_out_front   (v_block2_out_front),
    .v_block2_out_crossed (v_block2_out_crossed)
  );

  // Puts index bit 2 back in place.
  loading_core_v_order2 u_v_order2 (
    .clk                  (clk),
    .ce                   (ce),
    .rst                  (rst),
    .v_block2_out_valid   (v_block2_out_valid),
    .v_block2_out_front   (v_block2_out_front),
    .v_block2_out_crossed (v_block2_out_crossed),
    .v_order2_read_t20    (v_order2_read_t20),
    .v_order2_valid_t21   (v_order2_valid_t21),
    .v_order2_re          (v_order2_re),
    .v_order2_im          (v_order2_im)
  );

  // V on index bits 0 to 1.
  loading_core_v_block0 u_v_block0 (
    .clk                  (clk),
    .ce                   (ce),
    .rst                  (rst),
    .v_order2_read_t20    (v_order2_read_t20),
    .v_order2_valid_t21   (v_order2_valid_t21),
    .v_order2_re          (v_order2_re),
    .v_order2_im          (v_order2_im),
    .v_block0_out_valid   (v_block0_out_valid),
    .v_block0_out_front   (v_block0_out_front),
    .v_block0_out_crossed (v_block0_out_crossed)
  );

  // Puts index bits 0 to 1 back in place.
  loading_core_v_order0 u_v_order0 (
    .clk                  (clk),
    .ce                   (ce),
    .rst                  (rst),
    .v_block0_out_valid   (v_block0_out_valid),
    .v_block0_out_front   (v_block0_out_front),
    .v_block0_out_crossed (v_block0_out_crossed),
    .v_order0_read_t27    (v_order0_read_t27),
    .v_order0_valid_t27   (v_order0_valid_t27),
    .v_order0_re          (v_order0_re),
    .v_order0_im          (v_order0_im)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce) begin
    if (rst) v_order0_valid_t28 <= 1'b0;
    else v_order0_valid_t28 <= v_order0_valid_t27;
  end

  // Negates a sample once for each radix-4 block whose two index bits are 2, as those blocks want it.
  loading_core_v_sign u_v_sign (
    .clk               (clk),
    .ce                (ce),
    .v_order0_read_t27 (v_order0_read_t27),
    .v_order0_re       (v_order0_re),
    .v_order0_im       (v_order0_im),
    .v_sign_beat       (v_sign_beat),
    .v_sign_re_t28     (v_sign_re_t28),
    .v_sign_im_t28     (v_sign_im_t28)
  );

  // Counts the beats that leave, to mark the last of each frame.
  loading_core_framing u_framing (
    .clk                (clk),
    .ce                 (ce),
    .rst                (rst),
    .v_order0_valid_t27 (v_order0_valid_t27),
    .v_sign_beat        (v_sign_beat),
    .framing_last_t28   (framing_last_t28)
  );

  assign out_valid = v_order0_valid_t28;
  assign out_last = framing_last_t28;
  assign out_re = v_sign_re_t28;
  assign out_im = v_sign_im_t28;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
