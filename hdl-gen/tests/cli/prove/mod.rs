//! `verify --prove`: it confirms right cores, and no wrong one.

mod mutants;
mod tables;

use hdl_gen_spec::{Core, FrameSettings, folder};

use crate::{
    fixtures::{KINDS, fixture},
    support::Scratch,
};

fn generated(scratch: &Scratch, options: &str) -> Core {
    scratch.run(&format!("generate {options} --out core")).succeeds();
    folder::read(&scratch.path("core")).unwrap()
}

const PROVE: &str = "verify core --simulator rust --frames 10 --prove";

#[test]
fn the_bound_of_every_kind_of_core_is_confirmed() {
    for options in [
        "--n 8 --bits 16 --order 0.37",
        "--n 16 --bits 8 --order 1",
        "--n 8 --bits 32 --order -1/3 --input complex --algorithm fast --multipliers dsp",
        "--n 4 --bits 12 --order runtime --multipliers logic",
        "--n 64 --bits 16 --order 0.37 --lanes 1 --architecture two-pass --tune ice40",
        "--n 32 --bits 24 --order runtime --lanes 4 --input complex --pipeline 3",
        "--n 16 --bits 16 --order 0.37 --architecture compact",
        "--n 4 --rows 2 --bits 20 --order runtime --architecture compact --input complex --multipliers logic",
        "--n 8 --rows 4 --bits 8 --order 0.37 --column-order 0.81 --lanes 2 --output real --shift 2",
        "--n 8 --bits 12 --order 0.37 --shift -1 --out-bits 12",
        "--n 4 --bits 8 --order 0 --shift -2 --out-bits 6",
        "--n 4 --bits 6 --order 0 --shift -8 --out-bits 4",
        "--n 4 --rows 4 --bits 12 --order 0.5 --lanes 4 --architecture one-pass --shift -6 --out-bits 4",
        "--n 64 --bits 16 --order 0.37 --lanes 1 --architecture one-pass",
        "--n 16 --bits 8 --order -0.37 --lanes 2 --architecture one-pass --input complex --output real",
        "--n 4 --bits 32 --order 0.37 --algorithm fast --shift -16",
    ] {
        let scratch = Scratch::new();
        let core = generated(&scratch, options);
        let report = scratch.run(&format!("{PROVE} --json")).succeeds().json();
        let proved = report["proved_bound"].as_f64().unwrap();
        assert!(proved <= core.description.error_bound, "{options}");
        assert!(proved + 1e-6 >= report["worst"].as_f64().unwrap(), "{options}");
        assert_eq!(report["proofs"][0]["covered_samples"], core.description.samples());
    }
}

#[test]
fn the_folders_of_the_first_release_are_confirmed() {
    for name in KINDS {
        let core = folder::read(&fixture(name)).unwrap();
        assert!(
            hdl_gen_prove::prove(&core, &FrameSettings::of_order_word(3), &mut |_| {})
                .unwrap()
                .confirms(core.description.error_bound)
        );
    }
}

#[test]
fn a_run_time_core_is_proved_at_each_order_given() {
    let scratch = Scratch::new();
    generated(&scratch, "--n 4 --bits 8 --order runtime --order-bits 4");
    let report = scratch.run(&format!("{PROVE} --order -0.25,0.37 --order 1 --json")).succeeds().json();
    let proofs = report["proofs"].as_array().unwrap();
    assert_eq!(proofs.iter().map(|proof| &proof["order"]).collect::<Vec<_>>(), ["1.75", "0.375", "1"]);
    let largest = proofs.iter().map(|proof| proof["bound"].as_f64().unwrap()).fold(0.0, f64::max);
    assert_eq!(report["proved_bound"], largest);
    let summary = scratch.run(PROVE).succeeds().stdout;
    assert!(summary.contains("at order 0.3750, on all 4 outputs; no word wraps"), "{summary}");
    scratch.run(&format!("{PROVE} --column-order 0.5")).fails(2, &["no rows", "leave out --column-order"]);
    scratch.run(&format!("{PROVE} --order runtime")).fails(2, &["no number"]);
    scratch.run("verify core --order 0.5").fails(2, &["--prove"]);
}

#[test]
fn a_bound_that_sampling_cannot_fault_is_refused() {
    let scratch = Scratch::new();
    let stated = generated(&scratch, "--n 16 --bits 16 --order 0.37").description.error_bound;
    scratch.run(&format!("{PROVE} --order 0.5")).fails(2, &["fixed at 0.37"]);
    let mut description: serde_json::Value = serde_json::from_str(&scratch.read("core/core.json")).unwrap();
    description["error_bound"] = (stated - 0.08).into();
    scratch.write("core/core.json", description.to_string());
    scratch.run("verify core --simulator rust --frames 10").succeeds();
    let report = scratch.run(&format!("{PROVE} --json")).fails(1, &["cannot confirm", "truncations"]).json();
    assert_eq!(report["passed"], false);
    assert!(report["proved_bound"].as_f64().unwrap() > stated - 0.08);
}

#[test]
fn a_frame_that_is_too_long_is_refused_with_a_cure() {
    let scratch = Scratch::new();
    generated(&scratch, "--n 512 --rows 256 --bits 4 --lanes 1 --order 1");
    scratch.run(PROVE).fails(2, &["131072", "smaller --n"]);
}

#[test]
fn a_long_frame_is_proved_on_a_stated_sample_of_its_outputs() {
    let scratch = Scratch::new();
    let core = generated(&scratch, "--n 8192 --bits 8 --lanes 1 --order 0.37");
    let report = scratch.run(&format!("{PROVE} --json")).succeeds().json();
    let proved = report["proved_bound"].as_f64().unwrap();
    assert!(0.5 <= proved && proved <= core.description.error_bound, "{proved}");
    assert_eq!(report["proofs"][0]["samples"], 8192);
    assert!((64..8192).contains(&report["proofs"][0]["covered_samples"].as_u64().unwrap()));
}

#[test]
fn an_output_beyond_the_golden_models_digits_is_explained_and_proved() {
    let scratch = Scratch::new();
    let options = "--n 16 --lanes 1 --bits 32 --order 2.000001 --max-error 0.5001 --shift -16 --out core";
    assert!(scratch.run(options).succeeds().stdout.contains("the golden model's own rounding"));
    let verdict = scratch.run("verify core --simulator rust --prove --json").succeeds().json();
    assert!(verdict["proved_bound"].as_f64().unwrap() < 0.5001);
}
