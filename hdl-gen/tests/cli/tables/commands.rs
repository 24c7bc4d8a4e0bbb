//! The commands that are printed for a core with a table work when they are pasted.

use super::{ORDERS, with_tables};
use crate::{
    advice::{cures, follow},
    support::Scratch,
};

/// A file's name that a shell must not read as it stands, and that name as the user types it.
const NAME: &str = "-my $key's --n 2.csv";
const FLAG: &str = r#"--order-table="-my \$key's --n 2.csv""#;

fn with_odd_name() -> Scratch {
    let scratch = with_tables();
    scratch.write(NAME, ORDERS);
    scratch
}

#[test]
fn explore_compares_cores_for_each_kind_of_table() {
    let scratch = with_odd_name();
    let chip = "--device ecp5-25k --freq 20 --sample-rate 1M --max-error 1 --multipliers auto --radix 2";
    for (flags, table) in
        [(FLAG, NAME), ("--eigenvalues filter.csv", "filter.csv"), ("--eigenvalues runtime", "runtime")]
    {
        let found =
            scratch.shell(&format!("hdl-gen explore --n 4 --bits 6 {flags} {chip} --json")).succeeds().json();
        let mut kinds = Vec::from_iter(
            found["cores"].as_array().unwrap().iter().map(|core| core["architecture"].as_str().unwrap()),
        );
        kinds.sort();
        kinds.dedup();
        assert_eq!((kinds, &found["table"]), (vec!["compact", "parallel", "two-pass"], &table.into()));
        assert!(found["order"].is_null() && found["failed"] == serde_json::json!([]));
        assert!(follow(&scratch, found["recommended"].as_str().unwrap())["order"].is_null());
    }
    scratch
        .run("explore --n 4 --bits 6 --eigenvalues runtime --architecture one-pass")
        .fails(2, &["one-pass"]);
}

#[test]
fn the_cures_of_a_core_and_of_its_inverse_keep_the_table() {
    let scratch = with_odd_name();
    let small_chip = "--device ice40-hx1k --freq 40 --pipeline 1";
    let ran = scratch.shell(&format!("hdl-gen --n 4 --bits 10 {FLAG} {small_chip} --out core")).succeeds();
    for cure in cures(&ran.stderr) {
        assert!(cure.contains("key"), "{cure}");
        follow(&scratch, cure);
        assert_eq!(scratch.read("core/order-table.csv"), ORDERS);
    }
    let explore = ran.stderr.split_once("To compare more cores: ").unwrap().1.trim();
    scratch.shell(&format!("{explore} --architecture compact --max-error 1")).succeeds();

    let ran = scratch.run(&format!("--inverse-of core --lanes 4 {small_chip}")).succeeds();
    assert!(follow(&scratch, cures(&ran.stderr)[0])["round_trip"].is_object());
}

#[test]
fn the_cures_of_synth_read_the_folders_copy() {
    let scratch = with_tables();
    scratch
        .shell("hdl-gen --n 4 --bits 10 --order-table orders.csv --out 'my core'; rm orders.csv")
        .succeeds();
    let ran = scratch.shell("hdl-gen synth 'my core' --device ice40-hx1k").succeeds();
    follow(&scratch, cures(&ran.stderr)[0]);
    assert_eq!(scratch.read("my core/order-table.csv"), ORDERS);
}
