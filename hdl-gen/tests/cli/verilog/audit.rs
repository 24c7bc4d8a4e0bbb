//! A small slice of each long check in `scripts/audit`.

use std::process::Command;

use super::Generated;
use crate::support::{PROGRAM, Ran, Scratch, path, root};

pub fn audit(arguments: &[&str]) -> Ran {
    let mut command = Command::new("python3");
    command.arg(root().join("scripts/checks/main.py")).args(arguments).args([
        "--jobs=1",
        "--program",
        PROGRAM,
    ]);
    command.env("PATH", path()).output().expect("python3 is on the PATH; scripts/setup installs it").into()
}

/// The numbers in the table's row for all.
fn totals(ran: &Ran) -> Vec<f64> {
    let row = ran.stdout.lines().find_map(|line| line.strip_prefix("| all |")).unwrap();
    row.split('|').filter_map(|cell| cell.trim().parse().ok()).collect()
}

#[test]
fn a_slice_of_the_sweep_passes() {
    let totals = totals(
        &audit(&["sweep", "--cores=40", "--verilog=6", "--verilator=0", "--prove=10", "--longest=16"])
            .succeeds(),
    );
    assert_eq!(totals[..4], [40.0, 0.0, 6.0, 10.0]);
}

#[test]
fn a_slice_of_the_cores_for_chips_passes() {
    assert_eq!(totals(&audit(&["chips", "--cores=6", "--longest=4"]).succeeds())[..2], [6.0, 30.0]);
}

#[test]
fn a_routed_core_meets_its_clock_and_its_estimate() {
    let table = audit(&["route", "--cores=1", "--chip=ice40-hx1k", "--most-cells=700"]).succeeds().stdout;
    assert!(table.contains("--device ice40-hx1k --freq "), "{table}");
}

#[test]
fn a_slice_of_the_cores_at_the_ends_of_the_ranges_is_generated() {
    assert_eq!(totals(&audit(&["generate", "--cores=40", "--longest=16"]).succeeds())[0], 40.0);
}

#[test]
fn the_comparison_with_a_release_sees_a_changed_name_and_a_lost_flag() {
    let scratch = Scratch::new();
    let compare = |script: &str| {
        scratch.write("release", format!("#!/bin/sh\n{script}\nexec '{PROGRAM}' \"$@\"\n"));
        scratch.shell("chmod +x release").succeeds();
        let release = format!("--release={}", scratch.path("release").display());
        audit(&["releases", &release, "--cores=3", "--longest=4"])
    };
    assert!(compare("").succeeds().stdout.contains("| given | 9 | 9 | 9 |"));
    let renamed = compare(r#"[ "$1" = --n ] && set -- "$@" --out before"#).fails(1, &[]);
    assert!(renamed.stdout.contains("the folder was before, and is out/"), "{renamed:?}");
    let with_a_flag = compare(r#"[ "$2" = --help ] && echo --old-flag"#).fails(1, &[]);
    assert!(with_a_flag.stdout.contains("--help lost --old-flag"), "{with_a_flag:?}");
}

#[test]
fn the_search_comes_near_the_bound() {
    let ran = audit(&["bound", "--core=--n 2 --bits 8 --order 0.37", "--samples=100000"]).succeeds();
    let share: u32 = ran.stdout.split('%').next().unwrap().rsplit(' ').next().unwrap().parse().unwrap();
    assert!((70..=100).contains(&share), "{}", ran.stdout);
}

#[test]
fn verify_misses_no_mutant() {
    let core = "--core=--n 4 --bits 4 --lanes 1 --order 0.37";
    let totals = totals(
        &audit(&["mutate", core, "--mutants=3", "--seconds=3", "--verify=--simulator icarus --frames 200"])
            .succeeds(),
    );
    let [_, at_once, later, _, missed, _] = totals[..] else { panic!("{totals:?}") };
    assert!(at_once + later >= 15.0 && missed == 0.0, "{totals:?}");
}

#[test]
fn the_model_checker_tells_an_equivalent_mutant_from_another() {
    let [original, same, broken] = [(); 3].map(|()| Generated::new("--n 2 --bits 4 --order 0.37"));
    same.edit("", |line| line.contains("assign out_last").then(|| line.replace("= ", "= 1'b1 & ")));
    broken.break_an_adder();
    let script = "import sys, pathlib, equivalence, runner
original, *mutants = (runner.Core.at(pathlib.Path(folder)) for folder in sys.argv[1:])
print(*(equivalence.is_equivalent(original, mutant, 20).value for mutant in mutants))";
    let mut command = Command::new("python3");
    command.args(["-c", script]).args([&original, &same, &broken].map(|core| core.scratch.path("core")));
    let ran = Ran::from(command.current_dir(root().join("scripts/checks")).output().unwrap());
    assert_eq!(ran.succeeds().stdout, "holds fails\n");
}

#[test]
fn sizes_past_a_limit_are_refused_under_a_cap_that_can_fail() {
    let core = "--core=--n 1024 --bits 8 --lanes 1";
    assert!(audit(&["limits", core]).succeeds().stdout.contains("| refused in "));
    audit(&["limits", core, "--memory=1"]).fails(1, &["not 0"]);
}
