// The 4-point discrete fractional Hadamard transform, y = V diag(g) V^T x.
// Written by hdl-gen 0.1.0 with the command
//   hdl-gen --n 4 --bits 6 --eigenvalues eigenvalues.csv --algorithm fast --name eigenvalues_core
// There are no conditions on the use of this core.
//
// Table     g[k] for the eigenvector with k sign changes;
//           they are built in, and listed in eigenvalues.csv
// Numbers   two's complement: 6-bit real in, 8-bit complex out; no overflow
// Error     within 0.7723 output LSB in each real and imaginary part, for every input
// Ordering  natural, in and out; a frame a beat, sample 0 in the lowest bits
// Latency   14 cycles; a frame every cycle at full load
// Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight
//
// Each instance below is one step of the algorithm, and a net has one name in every module that it reaches.
// A value that a step leaves as it is, or only negates or doubles, may pass that module by.
//   re3, im3    the real and the imaginary part of sample 3; y3 in a circuit that serves either part
//   _times5     five times the value
//   _part1      a partial sum of the value
//   _biased     the value before the constant that rounds it
//   _neg        minus the value
//   _n          the complement of that, which is minus it less 1 LSB
//   _t5         a register that has the value in cycle 5 of the pipeline
// The equations in comments are of the values themselves, whatever _neg, _n and _t say of their nets.
// A word stands for the integer that it holds times its LSB, which is stated where it is declared.
// A + 1 after a sum is its carry in: it completes the subtraction of a complement, or centres a truncation.

// verilator lint_off TIMESCALEMOD
`default_nettype none

module eigenvalues_core (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [23:0] in_re,
  output wire        out_valid,
  output wire        out_last,
  output wire [31:0] out_re,
  output wire [31:0] out_im
);

  wire signed [5:0] in_re_0 = in_re[5:0];    // LSB 2^0
  wire signed [5:0] in_re_1 = in_re[11:6];   // LSB 2^0
  wire signed [5:0] in_re_2 = in_re[17:12];  // LSB 2^0
  wire signed [5:0] in_re_3 = in_re[23:18];  // LSB 2^0

  // From u_vt_split0
  wire signed [6:0] vt_split0_re2_neg_t1;    // LSB 2^0
  wire signed [7:0] vt_split0_re0_t7;        // LSB 2^0
  wire signed [6:0] vt_split0_re3_t1_n;      // LSB 2^0
  wire signed [7:0] vt_split0_re1_neg_t4_n;  // LSB 2^0

  // From u_vt_turn0
  wire signed [7:0] vt_turn0_re3_t2_n;  // LSB 2^0
  wire signed [8:0] vt_turn0_re2_t4_n;  // LSB 2^0

  // From u_vt_root0
  wire signed [12:0] vt_root0_re2_neg_t7;  // LSB 2^-5
  wire signed [11:0] vt_root0_re3_neg_t4;  // LSB 2^-4

  // From u_vt_merge0
  wire signed [12:0] vt_merge0_re0_neg_t8;  // LSB 2^-5
  wire signed [11:0] vt_merge0_re2_neg_t5;  // LSB 2^-4
  wire signed [11:0] vt_merge0_re3_t9;      // LSB 2^-4

  // From u_lambda
  wire signed [12:0] lambda_im2_t9;      // LSB 2^-7
  wire signed [12:0] lambda_re2_neg_t8;  // LSB 2^-7

  // From u_v_split0
  wire signed [12:0] v_split0_re0_neg;  // LSB 2^-7
  wire signed [11:0] v_split0_im0;      // LSB 2^-7
  wire signed [12:0] v_split0_re1;      // LSB 2^-7
  wire signed [12:0] v_split0_im1_neg;  // LSB 2^-7

  // From u_v_turn0
  wire signed [11:0] v_turn0_re2_t9;       // LSB 2^-6
  wire signed [11:0] v_turn0_im2_neg_t10;  // LSB 2^-6
  wire signed [12:0] v_turn0_re3_neg_t10;  // LSB 2^-6
  wire signed [11:0] v_turn0_im3_t10;      // LSB 2^-6

  // From u_v_root0
  wire signed [12:0] v_root0_re2_t11;  // LSB 2^-7
  wire signed [12:0] v_root0_im2_t12;  // LSB 2^-7
  wire signed [12:0] v_root0_re3_t12;  // LSB 2^-7
  wire signed [12:0] v_root0_im3_t12;  // LSB 2^-7

  // From u_v_merge0
  wire signed [6:0] v_merge0_re0_rounded_t14;  // LSB 2^0
  wire signed [5:0] v_merge0_re1_rounded_t14;  // LSB 2^0
  wire signed [6:0] v_merge0_re2_rounded_t14;  // LSB 2^0
  wire signed [4:0] v_merge0_re3_rounded_t14;  // LSB 2^0
  wire signed [5:0] v_merge0_im0_rounded_t14;  // LSB 2^0
  wire signed [4:0] v_merge0_im1_rounded_t14;  // LSB 2^0
  wire signed [6:0] v_merge0_im2_rounded_t14;  // LSB 2^0
  wire signed [5:0] v_merge0_im3_rounded_t14;  // LSB 2^0

  reg         [14:1] in_valid_delay;                                        // bit k is k cycles late
  reg  signed [12:0] v_split0_re0_neg_t9, v_split0_re0_neg_t10;             // LSB 2^-7
  reg  signed [12:0] v_split0_re0_neg_t11;                                  // LSB 2^-7
  reg  signed [11:0] v_split0_im0_t10, v_split0_im0_t11, v_split0_im0_t12;  // LSB 2^-7
  reg  signed [12:0] v_split0_re1_t9, v_split0_re1_t10, v_split0_re1_t11;   // LSB 2^-7
  reg  signed [12:0] v_split0_re1_t12;                                      // LSB 2^-7
  reg  signed [12:0] v_split0_im1_neg_t10, v_split0_im1_neg_t11;            // LSB 2^-7
  reg  signed [12:0] v_split0_im1_neg_t12;                                  // LSB 2^-7

  always @(posedge clk) begin
    if (rst) in_valid_delay <= 14'd0;
    else in_valid_delay <= {in_valid_delay[13:1], in_valid};
  end

  // V^T on index bits 0 to 1: adders before the multipliers.
  eigenvalues_core_vt_split0 u_vt_split0 (
    .clk                    (clk),
    .in_re_0                (in_re_0),
    .in_re_1                (in_re_1),
    .in_re_2                (in_re_2),
    .in_re_3                (in_re_3),
    .vt_split0_re2_neg_t1   (vt_split0_re2_neg_t1),
    .vt_split0_re0_t7       (vt_split0_re0_t7),
    .vt_split0_re3_t1_n     (vt_split0_re3_t1_n),
    .vt_split0_re1_neg_t4_n (vt_split0_re1_neg_t4_n)
  );

  // V^T on index bits 0 to 1: adders before the multipliers.
  eigenvalues_core_vt_turn0 u_vt_turn0 (
    .clk                  (clk),
    .vt_split0_re2_neg_t1 (vt_split0_re2_neg_t1),
    .vt_split0_re3_t1_n   (vt_split0_re3_t1_n),
    .vt_turn0_re3_t2_n    (vt_turn0_re3_t2_n),
    .vt_turn0_re2_t4_n    (vt_turn0_re2_t4_n)
  );

  // V^T on index bits 0 to 1: every other value times sqrt(2).
  eigenvalues_core_vt_root0 u_vt_root0 (
    .clk                 (clk),
    .vt_turn0_re3_t2_n   (vt_turn0_re3_t2_n),
    .vt_turn0_re2_t4_n   (vt_turn0_re2_t4_n),
    .vt_root0_re2_neg_t7 (vt_root0_re2_neg_t7),
    .vt_root0_re3_neg_t4 (vt_root0_re3_neg_t4)
  );

  // V^T on index bits 0 to 1: adders after the multipliers.
  eigenvalues_core_vt_merge0 u_vt_merge0 (
    .clk                    (clk),
    .vt_split0_re0_t7       (vt_split0_re0_t7),
    .vt_split0_re1_neg_t4_n (vt_split0_re1_neg_t4_n),
    .vt_root0_re2_neg_t7    (vt_root0_re2_neg_t7),
    .vt_root0_re3_neg_t4    (vt_root0_re3_neg_t4),
    .vt_merge0_re0_neg_t8   (vt_merge0_re0_neg_t8),
    .vt_merge0_re2_neg_t5   (vt_merge0_re2_neg_t5),
    .vt_merge0_re3_t9       (vt_merge0_re3_t9)
  );

  // Lambda: each value times its eigenvalue g[k], and a common scale.
  // The scale is 0.2500000.
  // For values 0, 1 and on, k is 0, 3, 1, 2.
  eigenvalues_core_lambda u_lambda (
    .clk                  (clk),
    .vt_merge0_re2_neg_t5 (vt_merge0_re2_neg_t5),
    .lambda_im2_t9        (lambda_im2_t9),
    .lambda_re2_neg_t8    (lambda_re2_neg_t8)
  );

  // V on index bits 0 to 1: adders before the multipliers.
  eigenvalues_core_v_split0 u_v_split0 (
    .vt_merge0_re0_neg_t8 (vt_merge0_re0_neg_t8),
    .vt_merge0_re3_t9     (vt_merge0_re3_t9),
    .lambda_im2_t9        (lambda_im2_t9),
    .lambda_re2_neg_t8    (lambda_re2_neg_t8),
    .v_split0_re0_neg     (v_split0_re0_neg),
    .v_split0_im0         (v_split0_im0),
    .v_split0_re1         (v_split0_re1),
    .v_split0_im1_neg     (v_split0_im1_neg)
  );

  // Its outputs wait for their later readers.
  always @(posedge clk) begin
    v_split0_re0_neg_t9 <= v_split0_re0_neg;
    v_split0_re0_neg_t10 <= v_split0_re0_neg_t9;
    v_split0_re0_neg_t11 <= v_split0_re0_neg_t10;
    v_split0_im0_t10 <= v_split0_im0;
    v_split0_im0_t11 <= v_split0_im0_t10;
    v_split0_im0_t12 <= v_split0_im0_t11;
    v_split0_re1_t9 <= v_split0_re1;
    v_split0_re1_t10 <= v_split0_re1_t9;
    v_split0_re1_t11 <= v_split0_re1_t10;
    v_split0_re1_t12 <= v_split0_re1_t11;
    v_split0_im1_neg_t10 <= v_split0_im1_neg;
    v_split0_im1_neg_t11 <= v_split0_im1_neg_t10;
    v_split0_im1_neg_t12 <= v_split0_im1_neg_t11;
  end

  // V on index bits 0 to 1: adders before the multipliers.
  eigenvalues_core_v_turn0 u_v_turn0 (
    .clk                 (clk),
    .v_split0_re0_neg    (v_split0_re0_neg),
    .v_split0_im0        (v_split0_im0),
    .v_split0_re1        (v_split0_re1),
    .v_split0_im1_neg    (v_split0_im1_neg),
    .v_turn0_re2_t9      (v_turn0_re2_t9),
    .v_turn0_im2_neg_t10 (v_turn0_im2_neg_t10),
    .v_turn0_re3_neg_t10 (v_turn0_re3_neg_t10),
    .v_turn0_im3_t10     (v_turn0_im3_t10)
  );

  // V on index bits 0 to 1: every other value times sqrt(2).
  eigenvalues_core_v_root0 u_v_root0 (
    .clk                 (clk),
    .v_turn0_re2_t9      (v_turn0_re2_t9),
    .v_turn0_im2_neg_t10 (v_turn0_im2_neg_t10),
    .v_turn0_re3_neg_t10 (v_turn0_re3_neg_t10),
    .v_turn0_im3_t10     (v_turn0_im3_t10),
    .v_root0_re2_t11     (v_root0_re2_t11),
    .v_root0_im2_t12     (v_root0_im2_t12),
    .v_root0_re3_t12     (v_root0_re3_t12),
    .v_root0_im3_t12     (v_root0_im3_t12)
  );

  // V on index bits 0 to 1: adders after the multipliers.
  eigenvalues_core_v_merge0 u_v_merge0 (
    .clk                      (clk),
    .v_split0_re0_neg_t11     (v_split0_re0_neg_t11),
    .v_split0_im0_t12         (v_split0_im0_t12),
    .v_split0_re1_t12         (v_split0_re1_t12),
    .v_split0_im1_neg_t12     (v_split0_im1_neg_t12),
    .v_root0_re2_t11          (v_root0_re2_t11),
    .v_root0_im2_t12          (v_root0_im2_t12),
    .v_root0_re3_t12          (v_root0_re3_t12),
    .v_root0_im3_t12          (v_root0_im3_t12),
    .v_merge0_re0_rounded_t14 (v_merge0_re0_rounded_t14),
    .v_merge0_re1_rounded_t14 (v_merge0_re1_rounded_t14),
    .v_merge0_re2_rounded_t14 (v_merge0_re2_rounded_t14),
    .v_merge0_re3_rounded_t14 (v_merge0_re3_rounded_t14),
    .v_merge0_im0_rounded_t14 (v_merge0_im0_rounded_t14),
    .v_merge0_im1_rounded_t14 (v_merge0_im1_rounded_t14),
    .v_merge0_im2_rounded_t14 (v_merge0_im2_rounded_t14),
    .v_merge0_im3_rounded_t14 (v_merge0_im3_rounded_t14)
  );

  assign out_valid = in_valid_delay[14];
  assign out_last = in_valid_delay[14];
  assign out_re[7:0] = {v_merge0_re0_rounded_t14[6], v_merge0_re0_rounded_t14};
  assign out_re[15:8] = {{2{v_merge0_re1_rounded_t14[5]}}, v_merge0_re1_rounded_t14};
  assign out_re[23:16] = {v_merge0_re2_rounded_t14[6], v_merge0_re2_rounded_t14};
  assign out_re[31:24] = {{3{v_merge0_re3_rounded_t14[4]}}, v_merge0_re3_rounded_t14};
  assign out_im[7:0] = {{2{v_merge0_im0_rounded_t14[5]}}, v_merge0_im0_rounded_t14};
  assign out_im[15:8] = {{3{v_merge0_im1_rounded_t14[4]}}, v_merge0_im1_rounded_t14};
  assign out_im[23:16] = {v_merge0_im2_rounded_t14[6], v_merge0_im2_rounded_t14};
  assign out_im[31:24] = {{2{v_merge0_im3_rounded_t14[5]}}, v_merge0_im3_rounded_t14};

endmodule

`default_nettype wire
// verilator lint_on TIMESCALEMOD
