//! Each check can fail, and says where.

use std::fs;

use super::Generated;

#[test]
fn a_changed_adder_is_named_by_cycle_stage_and_signal() {
    let core = Generated::new("--n 8 --bits 16");
    let stage = core.break_an_adder();
    for options in ["", "--simulator icarus --frames 20", "--simulator icarus --frames 20 --vcd"] {
        let words =
            ["at cycle", &format!("stage {stage}, signal {stage}_"), "expected", "actual", "edited since"];
        let summary = core.verify(&format!("--json {options}")).fails(1, &words).json();
        let (first, port) = (&summary["mismatch"], &summary["mismatch"]["port"]);
        assert_eq!((&summary["passed"], &first["stage"]), (&false.into(), &stage.as_str().into()));
        assert!(first["cycle"].as_u64() < port["cycle"].as_u64() && first["expected"] != first["actual"]);
    }
    core.verify("--simulator rust").fails(1, &["is not as hdl-gen wrote it", "--simulator verilator"]);
}

#[test]
fn an_edit_that_changes_nothing_passes() {
    let core = Generated::new("--n 2 --bits 4");
    core.edit("", |line| (line == "endmodule").then(|| "// Checked.\nendmodule".into()));
    let summary = core.passes("--simulator icarus --frames 10");
    assert_eq!(summary["edited"][0], "rtl/dfrht_n2_w4.v");
}

#[test]
fn a_lost_reset_shows_in_both_simulators() {
    let core = Generated::new("--n 4 --bits 4 --lanes 1 --order 0.37");
    core.edit("", |line| line.contains("(rst),").then(|| line.replace("(rst)", "(1'b0)")));
    core.verify("--simulator icarus").fails(1, &["mismatch", "out_valid"]);
    core.verify("").fails(1, &["mismatch"]);
}

#[test]
fn an_unknown_output_is_a_mismatch() {
    let core = Generated::new("--n 2 --bits 4");
    core.edit("", |line| line.contains("assign out_last").then(|| "assign out_last = 1'bx;".into()));
    core.verify("--simulator icarus --frames 10").fails(1, &["signal out_last: expected 0, actual X"]);
}

#[test]
fn verilog_that_does_not_compile_or_stops_early_fails() {
    let core = Generated::new("--n 2 --bits 4");
    core.edit("", |line| (line == "endmodule").then(|| "initial #200 $finish;\nendmodule".into()));
    core.verify("--simulator icarus").fails(1, &["the simulation ended in cycle"]);
    core.edit("", |line| (line == "endmodule").then(|| "wire;\nendmodule".into()));
    for simulator in ["verilator", "icarus"] {
        let mut command = core.scratch.command(&format!("verify core --simulator {simulator}"));
        let ran = crate::support::Ran::from(command.env("TMPDIR", core.scratch.path("")).output().unwrap());
        let ran = ran.fails(1, &["rtl/dfrht_n2_w4.v:", "syntax error"]);
        let log = ran.stderr.lines().find_map(|line| line.strip_prefix("its whole output is in ")).unwrap();
        assert!(fs::read_to_string(log).unwrap().contains("syntax error"));
    }
}

#[test]
fn lint_fails_on_a_warning() {
    let core = Generated::new("--n 2 --bits 4");
    core.edit("", |line| (line == "endmodule").then(|| "wire idle = clk;\nendmodule".into()));
    core.verify("--lint --simulator icarus").fails(1, &["UNUSED", "idle"]);
}

#[test]
fn the_gate_level_run_sees_the_edited_verilog() {
    let core = Generated::new("--n 2 --bits 4 --order 0.37");
    core.break_an_adder();
    core.verify("--gate-level --simulator icarus --frames 10").fails(1, &["stage gates"]);
}

#[test]
fn a_fault_in_a_core_with_an_axis_top_is_blamed_on_its_stage() {
    let core = Generated::new("--n 4 --bits 4 --order 0.37 --axis");
    let stage = core.break_an_adder();
    for simulator in ["verilator", "icarus"] {
        core.verify(&format!("--simulator {simulator} --frames 10")).fails(1, &[&format!("stage {stage},")]);
    }
}

#[test]
fn a_stall_that_is_ignored_is_blamed_on_whoever_ignores_it() {
    let options = "--n 4 --bits 4 --lanes 1 --order 0.37 --axis --name q";
    let (wrapper, pipeline) = (Generated::new(options), Generated::new(options));
    wrapper.edit("_axis", |line| line.contains(".ce ").then(|| ".ce(1'b1),".into()));
    wrapper.verify("--simulator icarus --frames 100").fails(1, &["mismatch in q_axis at", "stage axis,"]);
    let stage = pipeline.stage_with_a_sum();
    let path = pipeline.source(&format!("_{stage}"));
    fs::write(&path, fs::read_to_string(&path).unwrap().replace("if (ce)", "if (1'b1)")).unwrap();
    pipeline
        .verify("--simulator icarus --frames 100")
        .fails(1, &["in q_axis at", &format!("stage {stage},")]);
}

#[test]
fn a_word_that_is_used_while_it_is_written_shows_in_icarus_alone() {
    let core = Generated::new("--n 2 --bits 4 --order 0.37 --architecture compact");
    let path = core.source("_memory");
    let text = fs::read_to_string(&path).unwrap();
    // Every read now counts as one of a word being written, which changes nothing without the macro.
    let (before, guarded) = text.split_once("`ifdef HDL_GEN_X_ON_COLLISION").unwrap();
    let always = guarded.replacen("if (", "if (1'b1 || ", 1);
    fs::write(&path, format!("{before}`ifdef HDL_GEN_X_ON_COLLISION{always}")).unwrap();
    core.verify("--simulator icarus --frames 10").fails(1, &["actual X", "stage unknown"]);
    assert!(core.run_testbench().succeeds().stdout.starts_with("PASS"));
}

#[test]
fn a_difference_in_the_gates_waveform_alone_is_a_mismatch() {
    let core = Generated::new("--n 2 --bits 4 --order 0.37");
    // This vvp gives the right responses, and then clears every word in its waveform.
    let script = r#"
        mkdir bin
        cat > bin/vvp <<END
#!/bin/sh
$(command -v vvp) "\$@" || exit
for file in *.vcd; do [ ! -f "\$file" ] || sed -i 's/^b[01]* /b0 /' "\$file"; done
END
        chmod +x bin/vvp
        PATH=$PWD/bin:$PATH hdl-gen verify core --gate-level --simulator icarus --frames 10 --vcd"#;
    core.scratch.shell(script).fails(1, &["stage gates"]);
}
