//! Every option of `verify` against every kind of core.

use hdl_gen_constraints::{BOARDS, SelfTest};

use super::Generated;

/// Each option meets the core once, in as few runs as exclude one another. Then come the folder's other Verilog files.
fn meets_every_option(options: &str) {
    let core = Generated::new(&format!("{options} --bits 4 --pipeline 3"));
    let description = &core.core.description;
    let tops = 1 + usize::from(description.axis);
    let waveforms = |summary: &serde_json::Value| summary["waveforms"].as_array().unwrap().len();

    let summary = core.passes("--vcd --lint --search 40 --seed 2 --frames 10");
    assert_eq!(waveforms(&summary), 2 * tops);
    assert_eq!(summary["linters"][3], "slang", "scripts/setup installs pyslang");
    assert!(summary["stage_outputs"].as_u64() > Some(0) && summary["search"]["frames"].as_u64() >= Some(40));
    assert_eq!(summary["saturated_beats"].as_u64() > Some(0), description.saturates());
    assert_eq!(summary["axis"].is_object(), description.axis);

    assert_eq!(waveforms(&core.passes("--simulator iverilog -o waves --frames 12")), 2 * tops);
    assert_eq!(waveforms(&core.passes("--simulator rust --vcd=ours --frames 10")), tops);
    let summary = core.passes("--simulator icarus --gate-level --vcd --frames 10");
    assert_eq!((&summary["gate_level"], &summary["stage_outputs"]), (&true.into(), &0.into()));

    assert!(core.run_testbench().succeeds().stdout.starts_with("PASS"));
    let test = SelfTest::new(&core.core, &BOARDS[0]);
    core.scratch.write("selftest.v", &test.verilog);
    core.is_clean_in_slang(&format!("core/tb/{}_tb.v", description.name));
    core.is_clean_in_slang("selftest.v");
}

#[test]
fn a_parallel_core() {
    meets_every_option("--n 2 --order 0.37 --input complex --output real --shift 0 --out-bits 3 --axis");
}

#[test]
fn a_one_pass_core() {
    meets_every_option("--n 2 --rows 2 --lanes 1 --order 0.37 --architecture one-pass --timescale 1ns/1ps");
}

#[test]
fn a_two_pass_core() {
    meets_every_option("--n 2 --rows 2 --lanes 2 --order runtime --order-bits 3 --shift 2");
}

#[test]
fn a_compact_core() {
    meets_every_option("--n 2 --order 0.37 --architecture compact --shift 0 --out-bits 3 --axis");
}

#[test]
fn a_core_that_loads_its_table() {
    meets_every_option("--n 2 --lanes 1 --eigenvalues runtime --shift 0 --out-bits 3 --axis");
}
