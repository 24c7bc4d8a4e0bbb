//! `--inverse-of` for cores with tables.

use super::{results, with_tables};
use crate::support::Scratch;

/// Requires that `in.csv` comes back through the cores `there` and `back`, each with its flags.
#[track_caller]
fn comes_back(scratch: &Scratch, there: &str, back: &str) {
    scratch.run(&format!("run there in.csv -o between.npy {there}")).succeeds();
    let input = Vec::from_iter(scratch.read("in.csv").lines().flat_map(|row| [row.parse().unwrap(), 0.0]));
    assert_eq!(results(scratch, &format!("back between.npy {back}")), input);
}

#[test]
fn tables_of_unit_magnitudes_are_undone_exactly() {
    let scratch = with_tables();
    scratch.write("turns.csv", "re,im\n0,1\n0.6,-0.8\n-1,0\n0.28,0.96\n");
    scratch.write("signs.csv", "1\n1\n-1\n1\n");
    for (flags, copy, entry) in [
        ("--n 4 --order-table orders.csv", "order-table", "-1/3"),
        ("--n 2 --rows 2 --lanes 1 --order-table orders.csv", "order-table", "-1.81"),
        ("--n 4 --eigenvalues turns.csv", "eigenvalues", "0.6,0.8"),
        ("--n 4 --eigenvalues signs.csv --output real", "eigenvalues", "-1.0,0.0"),
    ] {
        scratch.run(&format!("{flags} --bits 8 --shift -4 --out there")).succeeds();
        let back = scratch.run("--inverse-of there --max-error 0.7 --out back --json").succeeds().json();
        assert_eq!(back["round_trip"]["exact"], true, "{flags}");
        assert_eq!(back["input"] == "real", flags.contains("real"));
        assert!(scratch.read(&format!("back/{copy}.csv")).lines().any(|row| row == entry), "{flags}");
        comes_back(&scratch, "", "");
    }
    scratch.run("--n 4 --bits 8 --eigenvalues turns.csv --output real --out there").succeeds();
    scratch.run("--inverse-of there").fails(2, &["drops the imaginary part"]);
}

#[test]
fn a_magnitude_just_under_1_counts_in_the_round_trip() {
    let scratch = Scratch::new();
    scratch.write("near.csv", "0.9999995\n0.9999995\n");
    scratch.write("in.csv", "-8388608\n-8388608\n");
    scratch.run("--n 2 --bits 24 --eigenvalues near.csv --shift -4 --out there").succeeds();
    let trip = &scratch.run("--inverse-of there --out back --json").succeeds().json()["round_trip"];
    scratch.run("run there in.csv -o between.npy").succeeds();
    let error = results(&scratch, "back between.npy")[0] + 8388608.0;
    assert!(error > 7.0 && error < trip["error_bound"].as_f64().unwrap(), "{error} {trip}");
    assert!(trip["exact"] == false && trip["inverse_flags"].is_null(), "{trip}");
    assert!(scratch.run("--inverse-of there --out back").succeeds().stdout.contains("more digits"));
}

#[test]
fn a_filter_has_no_inverse_and_other_flags_override_the_table() {
    let scratch = with_tables();
    scratch.run("--n 4 --bits 8 --eigenvalues filter.csv --out filter").succeeds();
    scratch.run("--inverse-of filter").fails(2, &["entry 2", "row 4", "magnitude 0.5"]);
    scratch.run("--n 2 --rows 2 --bits 8 --order-table orders.csv --out table").succeeds();
    scratch.run("--n 4 --bits 8 --order 0.37 --out order").succeeds();
    for (flags, cause) in [
        ("filter --order-table orders.csv", "cannot be undone"),
        ("table --order 0.5", "entry 1 is another"),
        ("table --order runtime", "the table that --inverse-of implies"),
        ("table --order-table orders.csv", "entry 1 is another"),
        ("table --rows 1", "--rows 2"),
        ("order --order-table orders.csv", "entry 1 is another"),
    ] {
        let back = scratch.run(&format!("--inverse-of {flags} --out back --json")).succeeds().json();
        assert!(
            back["no_round_trip"].as_str().unwrap().contains(cause),
            "{flags}: {}",
            back["no_round_trip"]
        );
    }
    scratch.write("minus.csv", "0 1.63 0.63 -0.37");
    let back = scratch.run("--inverse-of order --order-table minus.csv --out back --json").succeeds().json();
    assert!(back["round_trip"]["table_error"].as_f64().unwrap() < 1e-9);
    scratch.run("--inverse-of table --n 4").fails(2, &["has 4 entries; give 6"]);
}

#[test]
fn a_loading_core_has_a_loading_inverse() {
    let scratch = with_tables();
    scratch.run("--n 4 --bits 8 --lanes 1 --eigenvalues runtime --shift -4 --out there").succeeds();
    let summary = scratch.run("--inverse-of there --max-error 0.7 --out back").succeeds().stdout;
    for words in ["round trip is exact", "only while", "conjugates", "magnitude 1"] {
        assert!(summary.contains(words), "{summary}");
    }
    comes_back(&scratch, "--order-table orders.csv", "--order-table orders.csv --conjugate");
    comes_back(&scratch, "--order 0.37 --length 2", "--order -0.37 --length 2");
    let fixed = scratch.run("--inverse-of there --order 0.5 --out back --json").succeeds().json();
    assert!(fixed["no_round_trip"].as_str().unwrap().ends_with("--eigenvalues runtime"));
}
