//! The tops that take packets, in `verify`.

use std::path::Path;

use hdl_gen_netlist::Op;
use hdl_gen_spec::{Core, TopKind};
use hdl_gen_testbench::{Failure, Frames, Regression, RegressionReport, Simulator, TestPlan};

use super::Generated;

/// Runs `plan` on the tops that have a wrapper, in the Rust simulator alone.
pub fn simulated(core: &Core, plan: &TestPlan) -> Result<RegressionReport, Failure> {
    let regression = Regression::new(core, Path::new(""), Path::new(""), Simulator::Rust);
    regression.run_plans(&TestPlan::new(&core.description), Some(plan), &mut |_, _| {})
}

#[test]
fn every_architecture_takes_packets_and_register_accesses() {
    for (options, simulator) in [
        ("--n 2 --bits 32 --order 0.37 --input complex --id-bits 16", "icarus --lint"),
        ("--n 2 --bits 4 --order 0 --lanes 1 --output real --id-bits 1", "icarus --lint"),
        (
            "--n 8 --bits 9 --order 0.37 --lanes 1 --shift 0 --out-bits 8 --device ice40-hx8k",
            "verilator --vcd",
        ),
        ("--n 2 --rows 2 --bits 6 --order runtime --order-bits 32 --lanes 2 --id-bits 3", "rust"),
        ("--n 4 --bits 5 --order runtime --order-bits 2 --architecture compact --id-bits 2", "icarus"),
        ("--n 4 --bits 8 --order runtime --order-bits 9 --id-bits 4 --pipeline 1000", "rust"),
        ("--n 32 --bits 24 --order 0.37 --lanes 4 --architecture two-pass --input complex", "rust"),
    ] {
        let core = Generated::new(&format!("{options} --soc"));
        let frames = if simulator == "rust" { 400 } else { 60 };
        let summary = core.passes(&format!("--frames {frames} --simulator {simulator}"));
        for (top, key) in [("axis", "packets"), ("soc", "packets"), ("soc", "register_accesses")] {
            assert!(summary[top][key].as_u64() >= Some(5), "{options}: {summary}");
        }
    }
}

#[test]
fn the_count_of_packets_carries_into_its_upper_half() {
    let core = Generated::new("--n 2 --bits 4 --order 0 --soc").core;
    let (mut plan, frame) = (TestPlan::new(&core.description), Frames::new(&core.description, 1).draw());
    (0..110_000).for_each(|_| _ = plan.send(frame.clone()));
    let (kind, summary) = simulated(&core, &plan).unwrap().wrapped.pop().unwrap();
    assert!(kind == TopKind::Soc && summary.packets > Some(1 << 16), "{:?}", summary.packets);
}

#[test]
fn any_register_of_a_wrapper_that_stays_low_is_noticed() {
    let options =
        "--n 4 --bits 9 --lanes 1 --order runtime --order-bits 9 --shift 0 --out-bits 8 --id-bits 2 --soc";
    notices_each_register(options, 50, |_| true);
}

#[test]
fn so_is_any_that_writes_a_table() {
    // The low bytes of a longer word would be too fine to move a result.
    let options = "--n 4 --bits 8 --lanes 1 --eigenvalues runtime --soc";
    notices_each_register(options, 8, |name| name.contains("eigen") || name.contains("entry"));
}

/// Holds each of over `least` chosen registers low in turn.
fn notices_each_register(options: &str, least: usize, is_chosen: fn(&str) -> bool) {
    // These move only after 65535 packets.
    const AT_REST: [&str; 2] = ["low_is_full", "packets_high"];
    let core = Generated::new(options).core;
    let plan = TestPlan::regression(&core.description, 100, 1);
    simulated(&core, &plan).unwrap();
    let (mut faults, mut missed) = (0, Vec::new());
    for (top, wrapper) in core.wrappers.iter().enumerate() {
        for (index, cell) in wrapper.netlist.cells.iter().enumerate() {
            if matches!(cell.op, Op::Reg { .. }) && is_chosen(&cell.name) && !AT_REST.contains(&&*cell.name) {
                let mut faulty = core.clone();
                faulty.wrappers[top].netlist.cells[index].op = Op::Const(0);
                missed.extend(simulated(&faulty, &plan).is_ok().then_some((wrapper.kind, &cell.name)));
                faults += 1;
            }
        }
    }
    assert!(faults > least && missed.is_empty(), "of {faults}: {missed:?}");
}

#[test]
fn a_fault_in_the_registers_verilog_is_blamed_on_that_top() {
    let core = Generated::new("--n 2 --bits 4 --order runtime --order-bits 12 --soc --name q");
    core.edit("_soc", |line| {
        line.contains("write_strobes[1]").then(|| line.replace("strobes[1]", "strobes[0]"))
    });
    core.verify("--simulator icarus --frames 400").fails(1, &["mismatch in q_soc at", "stage soc,"]);
}
