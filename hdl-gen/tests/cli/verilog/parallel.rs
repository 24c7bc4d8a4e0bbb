//! Cores that take a frame a clock.

use std::fs;

use hdl_gen_sim::Sample;
use hdl_gen_spec::FrameSettings;
use hdl_gen_testbench::{Frame, Pattern, TestPlan};
use serde_json::Value;

use super::Generated;
use crate::support::{Scratch, root};

#[test]
fn the_papers_core_passes_from_2_to_32_points() {
    for n in [2, 8, 32] {
        // Verilator's time goes with the adders, and short words need few.
        let (bits, lint) = if n <= 8 { (16, "--lint") } else { (4, "") };
        let summary = Generated::new(&format!("--n {n} --bits {bits} --order 0.37")).passes(lint);
        assert_eq!(summary["simulator"], "verilator");
        assert!(summary["mean"].as_f64().unwrap().abs() < 0.05, "{summary}");
        assert!(
            summary["resets"].as_u64().unwrap() > 0
                && summary["sqnr_db"].as_f64().unwrap() > 5.0 * f64::from(bits)
        );
    }
}

#[test]
fn every_radix_passes() {
    for (n, radix) in [(2, 2), (4, 4), (8, 2), (8, 4), (8, 8), (16, 8), (16, 16), (32, 4), (32, 32), (64, 64)]
    {
        let core = Generated::new(&format!("--n {n} --bits 8 --order 0.37 --algorithm fast --radix {radix}"));
        core.passes(&format!("--simulator icarus --frames 24 {}", if n <= 16 { "--lint" } else { "" }));
    }
}

#[test]
fn every_style_of_arithmetic_is_clean_and_passes() {
    for options in [
        "--bits 4 --order 0",
        "--bits 4 --order 1 --input complex --algorithm fast",
        "--bits 32 --order -1/3 --input complex --multipliers dsp",
        "--bits 12 --order 0.37 --pipeline 3 --tune generic --max-error 8",
        "--bits 8 --order runtime --algorithm fast",
        "--bits 8 --order runtime --order-bits 5 --multipliers logic",
    ] {
        Generated::new(&format!("--n 4 {options}")).passes("--lint --simulator icarus --frames 64");
    }
}

#[test]
fn the_verilog_agrees_with_the_reference_vectors() {
    let text = fs::read_to_string(root().join("sim/tests/data/vectors.json")).unwrap();
    for vector in serde_json::from_str::<Vec<Value>>(&text).unwrap() {
        let (n, order) = (vector["n"].as_u64().unwrap(), vector["order"].as_str().unwrap());
        let column = |key: &str| vector[key].as_array().unwrap().iter().map(|value| value.as_f64().unwrap());
        let input = if column("in_im").all(|im| im == 0.0) { "real" } else { "complex" };
        let lanes = if n <= 16 { n } else { 2 };
        let core =
            Generated::new(&format!("--n {n} --bits 16 --order {order} --input {input} --lanes {lanes}"));
        let words = column("in_re").zip(column("in_im")).map(|(re, im)| Sample::new(re as i64, im as i64));
        let frame =
            Frame { samples: words.collect(), settings: FrameSettings::NONE, pattern: Pattern::Given };
        let output = core.follows(TestPlan::new(&core.core.description).send(frame)).outputs.remove(0);
        for (actual, (re, im)) in output.iter().zip(column("out_re").zip(column("out_im"))) {
            let error = (actual.re as f64 - re).abs().max((actual.im as f64 - im).abs());
            assert!(error < 1.0, "N = {n}, order {order}: {actual} for {re}, {im}");
        }
    }
}

#[test]
fn different_cores_live_in_one_design() {
    let scratch = Scratch::new();
    let mut design =
        String::from("module pair (input wire clk, input wire [15:0] x, output wire [143:0] y);\n");
    let mut low = 0;
    let cores = [
        ("--lanes 4", 4),
        ("--lanes 4 --order 0.37", 4),
        ("--lanes 2 --order 0.37 --axis", 2),
        ("--lanes 2", 2),
    ];
    for (index, (options, lanes)) in cores.into_iter().enumerate() {
        scratch.run(&format!("--n 4 --bits 4 {options} --out core{index}")).succeeds();
        let description: Value =
            serde_json::from_str(&scratch.read(&format!("core{index}/core.json"))).unwrap();
        let (top, input, output) = (description["top"].as_str().unwrap(), 4 * lanes, 6 * lanes);
        design += &format!(
            "  {top} u{index} (.clk(clk), .rst(x[0]), .in_valid(x[1]), .in_re(x[0 +: {input}]), .out_valid(), \
             .out_last(), .out_re(y[{low} +: {output}]), .out_im(y[{} +: {output}]));\n",
            low + output
        );
        low += 2 * output;
    }
    scratch.write("pair.v", design + "endmodule\n");
    scratch
        .shell(
            "verilator --lint-only -Wall -Wno-PINCONNECTEMPTY --top-module pair pair.v core*/rtl/*.v
             iverilog -g2005 -s pair pair.v core*/rtl/*.v
             yosys -q -p 'hierarchy -check -top pair; proc; flatten; check -assert' pair.v core*/rtl/*.v",
        )
        .succeeds();
}

#[test]
fn the_folders_testbench_passes_and_catches_a_changed_adder() {
    for options in [
        "--n 8 --bits 16",
        "--n 8 --bits 32 --lanes 2 --input complex --order runtime",
        "--n 512 --bits 5 --lanes 2 --order 0.37",
    ] {
        let core = Generated::new(options);
        assert!(core.run_testbench().succeeds().stdout.starts_with("PASS"), "{options}");
        core.break_an_adder();
        let ran = core.run_testbench().fails(1, &[]);
        assert!(ran.stdout.starts_with("FAIL: wrong data"), "{options}: {}", ran.stdout);
    }
}

#[test]
fn synthesis_keeps_the_behaviour() {
    let summary = Generated::new("--n 2 --bits 6 --order 0.37 --multipliers dsp").passes("--gate-level");
    assert_eq!(summary["gate_level"], true);
}
