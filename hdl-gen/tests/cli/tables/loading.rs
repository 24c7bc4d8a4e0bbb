//! `run` and `verify --prove` with the table that a core loads.

use hdl_gen_sim::{Complex64, Golden, Sample};
use serde_json::json;

use super::{FILTER, results, with_tables};
use crate::{run::distance, support::Scratch};

fn parts(values: Vec<Complex64>) -> Vec<f64> {
    values.into_iter().flat_map(|value| [value.re, value.im]).collect()
}

/// Writes `in.csv` with words that roam over 8 bits.
fn samples(scratch: &Scratch, count: i64) -> Vec<Sample> {
    let words = Vec::from_iter((0..count).map(|i| Sample::from(i * i * 89 % 256 - 128)));
    scratch.write("in.csv", String::from_iter(words.iter().map(|word| format!("{}\n", word.re))));
    words
}

#[test]
fn one_core_runs_three_lengths_and_a_low_pass_filter() {
    let scratch = Scratch::new();
    let core =
        scratch.run("--n 32 --bits 8 --lanes 1 --eigenvalues runtime --out core --json").succeeds().json();
    let (folder, input) = (scratch.files("core"), samples(&scratch, 96));
    let gains = Vec::from_iter((0..32).map(|k| if k < 8 { 1.0 } else { 0.0 }));
    scratch.write("low-pass.csv", String::from_iter(gains.iter().map(|gain| format!("{gain}\n"))));

    let of_length =
        |length| (format!("--order 0.37 --length {length}"), Golden::new(length, "0.37".parse().unwrap()));
    let filter = Golden::of_table(32, 1, &Vec::from_iter(gains.into_iter().map(Complex64::from)));
    for (flags, golden) in
        [of_length(32), of_length(8), of_length(2), ("--eigenvalues low-pass.csv".into(), filter)]
    {
        let error =
            distance(&results(&scratch, &format!("core in.csv {flags}")), &parts(golden.transform(&input)));
        assert!(error <= core["error_bound"].as_f64().unwrap(), "{flags}: {error}");
    }
    assert!(scratch.files("core") == folder);
}

#[test]
fn a_core_with_rows_takes_an_order_and_a_length_in_each_direction() {
    let scratch = Scratch::new();
    scratch.run("--n 4 --rows 4 --bits 8 --architecture compact --eigenvalues runtime --out core").succeeds();
    let (input, [order, down]) =
        (samples(&scratch, 16), ["0.37", "-1/3"].map(|order| order.parse().unwrap()));
    let flags = "core in.csv --order 0.37 --column-order -1/3 --column-length 2";
    assert!(
        distance(&results(&scratch, flags), &parts(Golden::with_rows(4, order, 2, down).transform(&input)))
            < 1.0
    );
    let summary = scratch.run(&format!("run {flags} -o out.csv --json")).succeeds().json();
    let keys = ["order", "column_order", "column_length", "table"].map(|key| summary[key].clone());
    assert_eq!(keys, [json!("0.37"), json!("-1/3"), json!(2), json!(null)]);
}

#[test]
fn a_loaded_table_gives_what_the_built_in_one_does_and_both_are_proved() {
    let scratch = with_tables();
    scratch.run("--n 4 --bits 8 --eigenvalues runtime --out loading").succeeds();
    let prove = |arguments: &str| {
        let found = scratch.run(&format!("verify {arguments} --simulator rust --frames 10 --prove --json"));
        let found = found.succeeds().json();
        assert!(found["proved_bound"].as_f64().unwrap() < 1.0);
        found["proofs"].clone()
    };
    for (flag, file) in [("order-table", "orders.csv"), ("eigenvalues", "filter.csv")] {
        let table = format!("--{flag} {file}");
        scratch.run(&format!("--n 4 --bits 8 {table} --out fixed")).succeeds();
        let exact = results(&scratch, "fixed in.csv --golden");
        for core in ["fixed", "loading"] {
            assert!(distance(&results(&scratch, &format!("{core} in.csv {table}")), &exact) < 1.0);
        }
        let summary = scratch.run("run fixed in.csv -o out.csv --json").succeeds().json();
        assert_eq!([&summary["order"], &summary["table"]], [&json!(null), &json!(format!("{flag}.csv"))]);
        assert!(prove("fixed")[0]["order"].is_null());
        assert_eq!(prove(&format!("loading {table}"))[0]["table"], file);
    }
    assert_eq!(prove("loading --order 0.1,1/3 --length 2")[1]["order"], "1/3");
    assert_eq!(prove("loading")[0]["order"], "0.37");
}

#[test]
fn what_a_core_cannot_take_is_refused_with_a_cure() {
    let scratch = with_tables();
    for (name, flags) in [
        ("loading", "--eigenvalues runtime"),
        ("table", "--order-table orders.csv"),
        ("order", "--order runtime"),
    ] {
        scratch.run(&format!("--n 4 --bits 8 {flags} --out {name}")).succeeds();
    }
    for (core, flags, cure) in [
        ("loading", "--order 1 --length 8", "from 2 to 4"),
        ("loading", "--order 1 --length 3", "from 2 to 4"),
        ("loading", "--order 1 --column-length 2", "leave out --column-length"),
        ("loading", "--order 1 --column-order 1", "leave out --column-order"),
        ("loading", "--order 1 --eigenvalues filter.csv", "cannot be used with"),
        ("loading", "--eigenvalues runtime", "give the file"),
        ("loading", "--eigenvalues orders.csv", "orders.csv: row 5"),
        ("table", "--order 1", "--eigenvalues runtime"),
        ("table", "--eigenvalues filter.csv", "--eigenvalues runtime"),
        ("table", "--conjugate", "--eigenvalues runtime"),
        ("order", "--order-table orders.csv", "--eigenvalues runtime"),
        ("order", "--order 1 --length 2", "--eigenvalues runtime"),
    ] {
        scratch.run(&format!("run {core} in.csv {flags}")).fails(2, &[cure]);
        scratch.run(&format!("verify {core} --simulator rust --prove {flags}")).fails(2, &[cure]);
    }
    scratch.run("run loading in.csv").fails(2, &["--order-table FILE"]);
    scratch.run("run loading in.csv --length 2").fails(2, &["needs an order"]);
    scratch.run("verify loading --eigenvalues filter.csv").fails(2, &["--prove"]);
    scratch.run("run loading in.csv --eigenvalues filter.csv -o filter.csv").fails(2, &["is the table"]);
    assert_eq!(scratch.read("filter.csv"), FILTER);
}
