//! `hdl-gen run`: units, outputs and orders.

mod binary;
mod captures;
mod instruments;
mod inverse_scale;
mod pictures;
mod results;
mod stated;
mod text;
mod walkthrough;
mod words;

use serde_json::Value;

use crate::support::{Ran, Scratch, root};

/// A scratch folder with the cores `real` and `complex`. At order 0 they return just what was read.
fn with_identities() -> Scratch {
    let scratch = Scratch::new();
    for input in ["real", "complex"] {
        scratch.run(&format!("--n 4 --bits 16 --order 0 --input {input} --out {input}")).succeeds();
    }
    scratch
}

fn run(scratch: &Scratch, core: &str, file: impl AsRef<[u8]>, flags: &str) -> Ran {
    run_named(scratch, core, "IN.CSV", file, flags)
}

/// Runs a file of this name through `core`.
fn run_named(scratch: &Scratch, core: &str, name: &str, file: impl AsRef<[u8]>, flags: &str) -> Ran {
    scratch.write(name, file);
    scratch.run(&format!("run {core} {name} {flags}"))
}

/// Requires that an identity core read just these real samples.
#[track_caller]
fn reads(ran: Ran, expected: &[f64]) -> Ran {
    let ran = ran.succeeds();
    let mut padded = Vec::from_iter(expected.iter().flat_map(|&value| [value, 0.0]));
    padded.resize(padded.len().next_multiple_of(8), 0.0);
    let tolerance = if expected.iter().all(|value| value.fract() == 0.0) { 0.0 } else { 1e-4 };
    assert!(distance(&numbers(&ran.stdout), &padded) <= tolerance, "{}{}", ran.stdout, ran.stderr);
    ran
}

#[track_caller]
pub fn python(scratch: &Scratch, script: &str) {
    scratch.write("script.py", script);
    scratch.shell("python3 script.py || { echo 'scripts/setup installs NumPy' >&2; false; }").succeeds();
}

/// The real and imaginary parts in turn.
pub fn numbers(csv: &str) -> Vec<f64> {
    let rows = csv.strip_prefix("re,im\n").unwrap();
    rows.split_terminator([',', '\n']).map(|number| number.parse().unwrap()).collect()
}

/// The text between `start` and the next `end`.
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let (_, rest) = text.split_once(start).unwrap_or_else(|| panic!("no {start:?} in {text}"));
    rest.split(end).next().unwrap()
}

fn readme_section(title: &str) -> String {
    let readme = std::fs::read_to_string(root().join("README.md")).unwrap();
    between(&readme, &format!("## {title}\n"), "\n## ").into()
}

pub fn distance(a: &[f64], b: &[f64]) -> f64 {
    assert_eq!(a.len(), b.len());
    a.iter().zip(b).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max)
}

#[test]
fn order_one_is_the_hadamard_transform() {
    let scratch = Scratch::new();
    scratch.run("--n 4 --bits 8 --order 1 --out core").succeeds();
    let ran = scratch.shell("echo 2 4 6 8 | hdl-gen run core -").succeeds();
    assert_eq!(
        ran.says(&["4 real samples in 1 frame", "golden model"]).stdout,
        "re,im\n10,0\n-2,0\n-4,0\n0,0\n"
    );
}

#[test]
fn the_core_and_the_golden_model_agree_with_the_reference_vectors() {
    let scratch = Scratch::new();
    let vectors = std::fs::read(root().join("sim/tests/data/vectors.json")).unwrap();
    let vectors: Vec<Value> = serde_json::from_slice(&vectors).unwrap();
    let vector = vectors.iter().find(|vector| vector["n"] == 4 && vector["order"] == "0.37").unwrap();
    let column = |key: &str| vector[key].as_array().unwrap().iter().map(|value| value.as_f64().unwrap());
    let file = column("in_re").map(|value| format!("{value}\n")).collect::<String>();
    let exact = Vec::from_iter(column("out_re").zip(column("out_im")).flat_map(<[f64; 2]>::from));
    scratch.run("--n 4 --bits 16 --order 0.37 --out core").succeeds();
    let words = numbers(&run(&scratch, "core", &file, "").succeeds().stdout);
    assert!(distance(&words, &exact) < 1.0 && words.iter().all(|word| word.fract() == 0.0));
    assert!(distance(&numbers(&run(&scratch, "core", &file, "--golden").succeeds().stdout), &exact) < 1e-6);
}

#[test]
fn other_data_is_scaled_by_a_power_of_two_and_scaled_back() {
    let scratch = with_identities();
    let ran = run(&scratch, "real", "0.5\n-0.25\n0.1\n-1\n", "").succeeds().says(&["scaled by 2^15"]);
    assert_eq!(ran.stdout, "re,im\n0.5,0\n-0.25,0\n0.100006103515625,0\n-1,0\n");
    run(&scratch, "real", "0.5\n1.0\n", "").succeeds().says(&["scaled by 2^14"]);
    for value in [1e-200, 3.3e-9, 123456.7, 1e15 + 0.5] {
        let read = numbers(&run(&scratch, "real", format!("{value:e}"), "").succeeds().stdout)[0];
        assert!((read / value - 1.0).abs() < 4e-5, "{value} became {read}");
    }
}

#[test]
fn a_full_scale_sets_the_lsb() {
    let scratch = with_identities();
    let ran = run(&scratch, "real", "100000\n-131072\n5\n131072\n", "--full-scale 131072").succeeds();
    assert_eq!(
        ran.says(&["warning: 1 value at full scale"]).stdout,
        "re,im\n100000,0\n-131072,0\n4,0\n131068,0\n"
    );
    run(&scratch, "real", "1\n5.5\n", "--full-scale 5").fails(2, &["row 2", "out of range"]);
    for bad in ["0", "-1", "inf", "big"] {
        run(&scratch, "real", "1\n", &format!("--full-scale {bad}")).fails(2, &["give a number"]);
    }
}

#[test]
fn a_short_last_frame_is_padded() {
    let ran = run(&with_identities(), "real", "1 2 3 4 5", "").succeeds().says(&["warning", "3 zeros"]);
    assert!(ran.stdout.ends_with("4,0\n5,0\n0,0\n0,0\n0,0\n"));
}

#[test]
fn output_is_valid_input_in_both_formats() {
    let scratch = Scratch::new();
    scratch.run("--n 4 --bits 12 --order 0.37 --out forward").succeeds();
    scratch.run("--n 4 --bits 14 --order -0.37 --input complex --out inverse").succeeds();
    for (lsb, file) in
        [(1.0, "OUT.CSV"), (1.0, "out.npy"), (1.0 / 2048.0, "out.csv"), (1.0 / 2048.0, "OUT.NPY")]
    {
        let signal = [2047.0, 2047.0, 2047.0, 2047.0, -2048.0, 5.0, 700.0, -1.0].map(|word| word * lsb);
        let text = signal.map(|value| value.to_string()).join("\n");
        assert_eq!(run(&scratch, "forward", text, &format!("-o {file}")).succeeds().stdout, "");
        let back = numbers(&scratch.run(&format!("run inverse {file}")).succeeds().stdout);
        assert!(
            distance(&back, signal.map(|value| [value, 0.0]).as_flattened()) < 2.0 * lsb,
            "{file}: {back:?}"
        );
    }
}

#[test]
fn a_run_time_core_takes_the_order() {
    let scratch = Scratch::new();
    scratch.run("--n 4 --bits 8 --lanes 1 --order runtime --order-bits 4 --out any").succeeds();
    scratch.run("--n 4 --bits 8 --order -0.375 --out fixed").succeeds();
    let output = |core, flags| numbers(&run(&scratch, core, "100 -3 50 7", flags).succeeds().stdout);
    assert!(distance(&output("any", "--order -3/8"), &output("fixed", "--golden --order -3/8")) < 1.0);
    run(&scratch, "any", "1", "--order 0.37").succeeds().says(&["rounded to 0.375"]);
    run(&scratch, "any", "1", "").fails(2, &["--order 0.37"]);
    run(&scratch, "fixed", "1", "--order 0.5").fails(2, &["fixed order -0.375", "--order runtime"]);
}

#[test]
fn the_summary_is_json_and_the_waveform_is_kept() {
    let scratch = with_identities();
    let summary = run(&scratch, "real", "1 2 3 4 5", "-o out.csv --json --vcd").succeeds().json();
    assert_eq!([&summary["samples"], &summary["frames"], &summary["padding"]], [5, 2, 3]);
    let ran = run(&scratch, "real", "1 2 3 4 5", "--json --vcd wave.vcd").succeeds();
    assert_eq!(ran.stdout, scratch.read("out.csv"));
    assert_eq!(serde_json::from_str::<Value>(&ran.stderr).unwrap()["samples"], 5);
    assert_eq!(scratch.read("wave.vcd"), scratch.read("real/run.vcd"));
    assert!(scratch.read("wave.vcd").contains(" out_re "));
}

#[test]
fn a_failure_leaves_every_file_as_it_was() {
    let scratch = with_identities();
    scratch.write("old.csv", "kept");
    scratch.write("bad.csv", "1\n".repeat(200_000) + "x\n");
    scratch.write("good.csv", "1\n");
    let before = scratch.files(".");
    for (arguments, words) in [
        ("real bad.csv -o old.csv --vcd", "row 200001"),
        ("real bad.csv -o new.npy", "row 200001"),
        ("real bad.csv", "row 200001"),
        ("real good.csv -o ./good.csv", "is the input"),
        ("real good.csv -o out.mp3", ".csv or .npy"),
        ("real good.csv -o missing/out.csv", "cannot write missing/out.csv"),
        ("real missing.csv", "cannot read missing.csv"),
        ("real complex", "cannot read complex"),
        ("good.csv real", "no core's folder"),
    ] {
        assert_eq!(scratch.run(&format!("run {arguments}")).fails(2, &[words]).stdout, "");
    }
    assert!(scratch.files(".") == before);
}
