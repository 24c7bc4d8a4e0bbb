//! Cores with a table of eigenvalues, in `verify` and in the folder's testbench.

use std::fs;

use super::Generated;
use crate::support::Scratch;

const LOADING: &str = "--eigenvalues runtime";

#[test]
fn every_architecture_loads_tables_on_every_top() {
    for (options, simulator) in [
        ("--n 2 --bits 4 --soc", "icarus --lint"),
        ("--n 4 --rows 2 --bits 5 --input complex --shift 0 --out-bits 5 --axis", "rust"),
        ("--n 8 --bits 6 --lanes 1 --soc", "verilator --vcd"),
        ("--n 4 --rows 2 --bits 4 --lanes 2 --eigen-bits 64 --output real --soc", "icarus --lint"),
        ("--n 256 --rows 2 --bits 6 --lanes 1 --soc --device ecp5-25k --freq 110", "rust"),
        ("--n 2 --rows 4 --bits 4 --architecture compact --eigen-bits 33 --soc", "icarus"),
        ("--n 8 --bits 4 --architecture compact --tune ice40 --axis", "icarus --lint"),
    ] {
        let core = Generated::new(&format!("{options} {LOADING}"));
        let summary = core.passes(&format!("--frames 12 --search 30 --simulator {simulator}"));
        assert!(summary["tables"].as_u64() >= Some(7), "{options}: {summary}");
        for top in core.core.wrapped_tops() {
            let run = &summary[top.kind.tag().unwrap()];
            assert!(run["tables"].as_u64() >= Some(7), "{options}: {summary}");
            let entries = core.core.description.table_entries() as u64;
            assert!(run["stalled_writes"].as_u64() >= Some(entries), "{options}: {summary}");
        }
    }
}

#[test]
fn a_write_that_waits_for_the_clock_enable_is_caught() {
    for kind in ["--lanes 1", "--architecture parallel", "--architecture compact"] {
        let core = Generated::new(&format!("--n 4 --bits 4 {kind} {LOADING} --axis --name q"));
        core.edit("_core", |line| {
            line.contains("(eigen_write)").then(|| line.replace("(eigen_write)", "(eigen_write && ce)"))
        });
        core.verify("--simulator icarus --frames 10").fails(1, &["mismatch in q_axis at"]);

        let mut gated = core.core.clone();
        gated.netlist.cells.iter_mut().for_each(|cell| cell.ungated = false);
        let plan = hdl_gen_testbench::TestPlan::regression(&gated.description, 10, 1);
        let failure = super::packets::simulated(&gated, &plan).unwrap_err().to_string();
        assert!(failure.contains("error bound"), "{kind}: {failure}");
    }
}

#[test]
fn a_table_that_a_reset_changes_or_a_write_that_a_reset_drops_is_caught() {
    for fault in ["eigen_write || rst", "eigen_write && !rst"] {
        let core = Generated::new(&format!("--n 4 --bits 4 --lanes 1 {LOADING}"));
        core.edit("", |line| {
            line.contains("(eigen_write)").then(|| line.replace("(eigen_write)", &format!("({fault})")))
        });
        // Verilator has no X, so only the table's values can give the fault away.
        core.verify("--frames 10").fails(1, &["mismatch"]);
    }
}

#[test]
fn a_write_beyond_the_table_that_lands_in_it_is_caught() {
    let core = Generated::new(&format!("--n 4 --rows 2 --bits 4 --lanes 1 {LOADING} --axis --name q"));
    let path = core.source("_axis");
    let wrapped = "core_eigen_index = eigen_index > 3'd5 ? 3'd0 : eigen_index;";
    fs::write(&path, fs::read_to_string(&path).unwrap().replace("core_eigen_index = eigen_index;", wrapped))
        .unwrap();
    core.verify("--simulator icarus --frames 10").fails(1, &["mismatch in q_axis at"]);
}

#[test]
fn the_folders_testbench_loads_a_long_table_and_can_fail() {
    let core = Generated::new(&format!("--n 256 --bits 4 --lanes 1 {LOADING}"));
    assert!(core.run_testbench().succeeds().stdout.starts_with("PASS"));
    core.edit("", |line| {
        line.contains("(eigen_index)").then(|| line.replace("(eigen_index)", "(eigen_index ^ 8'd128)"))
    });
    assert!(core.run_testbench().stdout.starts_with("FAIL: wrong data"));
}

#[test]
fn fixed_tables_that_are_not_unitary_pass_every_check() {
    let tables = Scratch::for_make();
    tables.write("zeros.csv", "re,im\n0,0\n0,0\n0,0\n0,0\n");
    tables.write("filter.csv", "re,im\n1,0\n0.3,-0.4\n0,0\n0,0\n");
    for table in ["zeros.csv", "filter.csv"] {
        for kind in ["--shift 0 --out-bits 4", "--lanes 1 --soc", "--architecture compact --axis"] {
            let core = Generated::new(&format!(
                "--n 4 --bits 4 {kind} --eigenvalues {}",
                tables.path(table).display()
            ));
            let summary = core.passes("--simulator icarus --lint --frames 10 --search 30");
            assert!(summary["tables"].is_null(), "{summary}");
            assert!(core.run_testbench().succeeds().stdout.starts_with("PASS"), "{table} {kind}");
        }
    }
}
