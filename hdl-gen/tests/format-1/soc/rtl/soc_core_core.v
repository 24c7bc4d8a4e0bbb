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
// Part of soc_core, written by hdl-gen 0.1.0.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module soc_core_core (
  input  wire       clk,
  input  wire       ce,
  input  wire       rst,
  input  wire       in_valid,
  input  wire [5:0] in_re,
  input  wire [3:0] in_order,
  output wire       out_valid,
  output wire       out_last,
  output wire [7:0] out_re,
  output wire [7:0] out_im
);

  // From u_vt_swap1
  wire        [1:0] vt_swap1_read;
  wire              vt_swap1_valid;
  wire signed [5:0] vt_swap1_front;  // LSB 2^0

  // From u_vt_pair0
  wire              vt_pair0_read_t1;
  wire              vt_pair0_valid;
  wire signed [5:0] vt_pair0_front;    // LSB 2^0
  wire signed [5:0] vt_pair0_crossed;  // LSB 2^0

  // From u_vt_block0
  wire               vt_block0_j_p_valid;
  wire signed [12:0] vt_block0_y0;  // LSB 2^-4
  wire signed [12:0] vt_block0_y1;  // LSB 2^-4

  // From u_vt_parts
  wire               vt_parts_valid;
  wire signed [11:0] vt_parts_front_t3;  // LSB 2^-4

  // From u_eigen
  wire        [3:0]  eigen_beat;
  wire signed [10:0] eigen_re;  // LSB 2^-9
  wire signed [10:0] eigen_im;  // LSB 2^-9

  // From u_orders
  wire [3:0] orders_orders;

  // From u_lambda
  wire signed [15:0] lambda_re;  // LSB 2^-10
  wire signed [15:0] lambda_im;  // LSB 2^-10

  // From u_v_parts
  wire               v_parts_valid;
  wire signed [13:0] v_parts_front;    // LSB 2^-8
  wire signed [13:0] v_parts_crossed;  // LSB 2^-8

  // From u_v_block0
  wire signed [7:0] v_block0_y0_late;       // LSB 2^0
  wire              v_block0_j_y1_valid;
  wire signed [7:0] v_block0_j_y1_carried;  // LSB 2^0

  // From u_v_pair0
  wire              v_pair0_valid;
  wire signed [7:0] v_pair0_front;    // LSB 2^0
  wire signed [7:0] v_pair0_crossed;  // LSB 2^0

  // From u_v_swap1
  wire              v_swap1_valid;
  wire signed [7:0] v_swap1_front_t7;    // LSB 2^0
  wire signed [7:0] v_swap1_crossed_t7;  // LSB 2^0

  // From u_framing
  wire framing_last_t7;

  reg  signed [5:0] in_re_t1;              // LSB 2^0
  reg         [4:1] vt_parts_valid_delay;  // bit k is k cycles late
  reg               v_swap1_valid_t7;

  always @(posedge clk) if (ce)
    in_re_t1 <= in_re;

  // Commutator: pairs values that are 2 beats apart across the lanes.
  soc_core_vt_swap1 u_vt_swap1 (
    .clk            (clk),
    .ce             (ce),
    .rst            (rst),
    .in_valid       (in_valid),
    .in_re_t1       (in_re_t1),
    .vt_swap1_read  (vt_swap1_read),
    .vt_swap1_valid (vt_swap1_valid),
    .vt_swap1_front (vt_swap1_front)
  );

  // Commutator: pairs values that are 1 beats apart across the lanes.
  soc_core_vt_pair0 u_vt_pair0 (
    .clk              (clk),
    .ce               (ce),
    .rst              (rst),
    .in_re_t1         (in_re_t1),
    .vt_swap1_read    (vt_swap1_read),
    .vt_swap1_valid   (vt_swap1_valid),
    .vt_swap1_front   (vt_swap1_front),
    .vt_pair0_read_t1 (vt_pair0_read_t1),
    .vt_pair0_valid   (vt_pair0_valid),
    .vt_pair0_front   (vt_pair0_front),
    .vt_pair0_crossed (vt_pair0_crossed)
  );

  // V^T on index bits 0 to 1.
  soc_core_vt_block0 u_vt_block0 (
    .clk                 (clk),
    .ce                  (ce),
    .rst                 (rst),
    .vt_pair0_read_t1    (vt_pair0_read_t1),
    .vt_pair0_valid      (vt_pair0_valid),
    .vt_pair0_front      (vt_pair0_front),
    .vt_pair0_crossed    (vt_pair0_crossed),
    .vt_block0_j_p_valid (vt_block0_j_p_valid),
    .vt_block0_y0        (vt_block0_y0),
    .vt_block0_y1        (vt_block0_y1)
  );

  // Commutator: pairs values that are 2 beats apart across the lanes.
  soc_core_vt_parts u_vt_parts (
    .clk                 (clk),
    .ce                  (ce),
    .rst                 (rst),
    .vt_block0_j_p_valid (vt_block0_j_p_valid),
    .vt_block0_y0        (vt_block0_y0),
    .vt_block0_y1        (vt_block0_y1),
    .vt_parts_valid      (vt_parts_valid),
    .vt_parts_front_t3   (vt_parts_front_t3)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce) begin
    if (rst) vt_parts_valid_delay <= 4'd0;
    else vt_parts_valid_delay <= {vt_parts_valid_delay[3:1], vt_parts_valid};
  end

  // The eigenvalue exp(-j pi a k) for each lane, from the count of beats.
  soc_core_eigen u_eigen (
    .clk            (clk),
    .ce             (ce),
    .rst            (rst),
    .vt_parts_valid (vt_parts_valid),
    .orders_orders  (orders_orders),
    .eigen_beat     (eigen_beat),
    .eigen_re       (eigen_re),
    .eigen_im       (eigen_im)
  );

  // Keeps each frame's order until the frame reaches the eigenvalues.
  soc_core_orders u_orders (
    .clk           (clk),
    .ce            (ce),
    .rst           (rst),
    .in_valid      (in_valid),
    .in_order      (in_order),
    .eigen_beat    (eigen_beat),
    .orders_orders (orders_orders)
  );

  // Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.
  soc_core_lambda u_lambda (
    .clk               (clk),
    .ce                (ce),
    .vt_parts_front_t3 (vt_parts_front_t3),
    .eigen_re          (eigen_re),
    .eigen_im          (eigen_im),
    .lambda_re         (lambda_re),
    .lambda_im         (lambda_im)
  );

  // Commutator: pairs values that are 2 beats apart across the lanes.
  soc_core_v_parts u_v_parts (
    .clk               (clk),
    .ce                (ce),
    .rst               (rst),
    .vt_parts_valid_t4 (vt_parts_valid_delay[4]),
    .lambda_re         (lambda_re),
    .lambda_im         (lambda_im),
    .v_parts_valid     (v_parts_valid),
    .v_parts_front     (v_parts_front),
    .v_parts_crossed   (v_parts_crossed)
  );

  // V on index bits 0 to 1.
  soc_core_v_block0 u_v_block0 (
    .clk                   (clk),
    .ce                    (ce),
    .rst                   (rst),
    .v_parts_valid         (v_parts_valid),
    .v_parts_front         (v_parts_front),
    .v_parts_crossed       (v_parts_crossed),
    .v_block0_y0_late      (v_block0_y0_late),
    .v_block0_j_y1_valid   (v_block0_j_y1_valid),
    .v_block0_j_y1_carried (v_block0_j_y1_carried)
  );

  // Commutator: pairs values that are 1 beats apart across the lanes.
  soc_core_v_pair0 u_v_pair0 (
    .clk                   (clk),
    .ce                    (ce),
    .rst                   (rst),
    .v_block0_y0_late      (v_block0_y0_late),
    .v_block0_j_y1_valid   (v_block0_j_y1_valid),
    .v_block0_j_y1_carried (v_block0_j_y1_carried),
    .v_pair0_valid         (v_pair0_valid),
    .v_pair0_front         (v_pair0_front),
    .v_pair0_crossed       (v_pair0_crossed)
  );

  // Commutator: pairs values that are 2 beats apart across the lanes.
  soc_core_v_swap1 u_v_swap1 (
    .clk                (clk),
    .ce                 (ce),
    .rst                (rst),
    .v_pair0_valid      (v_pair0_valid),
    .v_pair0_front      (v_pair0_front),
    .v_pair0_crossed    (v_pair0_crossed),
    .v_swap1_valid      (v_swap1_valid),
    .v_swap1_front_t7   (v_swap1_front_t7),
    .v_swap1_crossed_t7 (v_swap1_crossed_t7)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) if (ce) begin
    if (rst) v_swap1_valid_t7 <= 1'b0;
    else v_swap1_valid_t7 <= v_swap1_valid;
  end

  // Counts the beats that leave, to mark the last of each frame.
  soc_core_framing u_framing (
    .clk             (clk),
    .ce              (ce),
    .rst             (rst),
    .v_swap1_valid   (v_swap1_valid),
    .framing_last_t7 (framing_last_t7)
  );

  assign out_valid = v_swap1_valid_t7;
  assign out_last = framing_last_t7;
  assign out_re = v_swap1_front_t7;
  assign out_im = v_swap1_crossed_t7;

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
