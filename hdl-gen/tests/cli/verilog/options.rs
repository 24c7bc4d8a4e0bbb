//! The options of `hdl-gen verify`.

use super::Generated;
use crate::support::{Ran, Scratch};

#[test]
fn both_waveforms_are_kept_and_compared_at_every_stage_output() {
    let core = Generated::new("--n 4 --bits 8 --order 0.37");
    let nets = core.core.netlist.stage_outputs().concat();
    for (options, files) in [
        ("--vcd --frames 10", ["core/waves/rust.vcd", "core/waves/verilator.vcd"]),
        ("--vcd=elsewhere --simulator icarus", ["elsewhere/rust.vcd", "elsewhere/icarus.vcd"]),
    ] {
        let summary = core.passes(options);
        assert_eq!((&summary["stage_outputs"], &summary["waveforms"]), (&nets.len().into(), &files.into()));
        let name = &core.core.netlist.cell(nets[nets.len() / 2]).name;
        assert!(files.iter().all(|file| core.scratch.read(file).contains(name)));
    }
}

#[test]
fn the_seed_names_the_run() {
    let core = Generated::new("--n 8 --bits 16 --lanes 2 --order runtime");
    let [first, again, other] = [5, 5, 6].map(|seed| core.passes(&format!("--simulator rust --seed {seed}")));
    assert_eq!(first, again);
    assert_ne!(first["rms"], other["rms"]);
}

#[test]
fn the_summary_gives_the_errors() {
    let text = Generated::new("--n 8 --bits 16").verify("--simulator rust").succeeds().stdout;
    for word in ["PASS dfrht_n8_w16", "no Verilog was run", "worst 0.", "RMS 0.", "mean", "SQNR"] {
        assert!(text.contains(word), "no {word:?} in: {text}");
    }
}

#[test]
fn the_search_beats_the_regression_and_its_frame_is_run() {
    let core = Generated::new("--n 8 --bits 16 --order 0.37 --algorithm fast");
    let plain = core.passes("--simulator rust");
    let searched = core.passes("--simulator icarus --frames 10 --search 50000");
    assert_eq!(searched["worst"], searched["search"]["worst"]);
    assert!(searched["worst"].as_f64() > plain["worst"].as_f64(), "{searched}\n{plain}");
}

#[test]
fn a_missing_tool_says_how_to_install_it_and_rust_needs_none() {
    let core = Generated::new("--n 2 --bits 4");
    let bare = |options: &str| -> Ran {
        core.scratch.command(&format!("verify core {options}")).env("PATH", "").output().unwrap().into()
    };
    bare("").fails(1, &["apt install verilator", "--simulator rust"]);
    bare("--simulator icarus").fails(1, &["apt install iverilog"]);
    bare("--simulator rust").succeeds();
}

#[test]
fn bad_options_exit_2() {
    Scratch::new().run("verify nowhere").fails(2, &["nowhere", "core.json"]);
    let core = Generated::new("--n 2 --bits 4");
    core.verify("--simulator modelsim").fails(2, &["verilator, icarus, rust"]);
    core.verify("--simulator rust --gate-level").fails(2, &["needs a Verilog simulator"]);
    core.verify("--frames 3").fails(2, &["--frames"]);
    core.verify("--frames 4000000000").fails(2, &["at most", "--seed"]);
    core.verify("--vcd=here -o there").fails(2, &["give one"]);
    core.verify("--vcd=core/core.json").fails(2, &["for the waveforms"]);
}
