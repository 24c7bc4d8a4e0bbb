//! Tables of eigenvalues, built in and loaded.

use std::sync::Arc;

use hdl_gen_sim::{Complex64, Golden, table_of_lengths, transform};
use hdl_gen_spec::{Eigenvalues, FrameSettings, Options, OrderTable, Ratio};

use super::{check, core, noise, options, seeded_words};

/// The table that a test's options call `name`.
pub fn named(name: &str, entries: usize) -> Arc<[Complex64]> {
    let mut words = seeded_words();
    let mut fraction = move || words(33) as f64 / 2_f64.powi(32);
    let entry = |k: usize| match name {
        "zeros" => Complex64::ZERO,
        "ones" => Complex64::ONE,
        "tiny" => Complex64::new(1e-9, -1e-30),
        "low-pass" => Complex64::from(f64::from(k < entries / 2)),
        "axes" => Complex64::I.powi((fraction() * 64.0) as i32),
        "unit" => Complex64::from_polar(1.0, 4.0 * fraction()),
        "disc" => Complex64::from_polar(fraction().abs(), 4.0 * fraction()),
        _ => panic!("there is no table {name}"),
    };
    (0..entries).map(entry).collect()
}

/// `options` with a table in the place of each file's name.
pub fn filled(mut options: Options) -> Options {
    let entries = options.n + if options.rows > 1 { options.rows } else { 0 };
    if let Some(Eigenvalues::File(name)) = &options.eigenvalues {
        options.eigenvalues = Some(Eigenvalues::Values(named(name.to_str().unwrap(), entries)));
    }
    if options.order_table.is_some() {
        let mut words = seeded_words();
        let orders = (0..entries).map(|_| Ratio::new(words(12).into(), 1000).unwrap());
        options.order_table = Some(OrderTable::Orders(orders.collect()));
    }
    options
}

const ARCHITECTURES: [&str; 6] = [
    "architecture=parallel algorithm=paper",
    "architecture=parallel algorithm=fast",
    "architecture=two-pass lanes=1",
    "architecture=two-pass lanes=2 multipliers=logic",
    "architecture=two-pass lanes=4",
    "architecture=compact",
];

#[test]
fn every_kind_of_table_keeps_its_bound_in_every_architecture() {
    let values = ["zeros", "ones", "tiny", "low-pass", "axes", "disc", "runtime"]
        .map(|name| format!("eigenvalues={name}"));
    for architecture in ARCHITECTURES {
        for table in values.iter().map(String::as_str).chain(["order-table=seeded"]) {
            check(&format!("bits=12 {table} {architecture}"));
        }
    }
}

#[test]
fn tables_go_with_rows_and_every_output_word() {
    let shapes = [
        "n=4 rows=2 input=complex",
        "n=2 rows=8 bits=6 shift=-3",
        "n=4 rows=4 input=complex output=real out-bits=8 shift=2",
        "n=8 bits=4 output=real max-error=100 out-bits=2",
        "n=2 rows=4 bits=32 shift=-4 max-error=0.51",
    ];
    for (index, shape) in shapes.into_iter().enumerate() {
        for architecture in ARCHITECTURES {
            check(&format!("{shape} eigenvalues=runtime {architecture}"));
            check(&format!(
                "{shape} {} {architecture}",
                ["eigenvalues=disc", "order-table=seeded"][index % 2]
            ));
        }
    }
}

#[test]
fn long_tables_keep_their_bound() {
    for text in
        ["n=2048 lanes=2", "n=32 rows=64 lanes=1", "n=512 rows=4 lanes=8", "n=2048 architecture=compact"]
    {
        check(&format!("{text} bits=8 eigenvalues=disc"));
        check(&format!("{text} bits=8 eigenvalues=runtime"));
    }
}

#[test]
fn the_words_of_a_loaded_table_may_be_as_narrow_and_as_wide_as_the_ports_allow() {
    for architecture in ARCHITECTURES {
        let suited = crate::check(&options("eigenvalues=runtime input=complex")).unwrap().eigen_bits.unwrap();
        for bits in [suited - 2, 64] {
            check(&format!("eigenvalues=runtime input=complex eigen-bits={bits} {architecture}"));
        }
    }
}

#[test]
fn one_loaded_core_runs_every_shorter_length() {
    let (core, order) = (core("n=64 lanes=1 eigenvalues=runtime"), "0.37".parse().unwrap());
    let frames = noise(&core, 2);
    for length in [2, 4, 8, 16, 32, 64] {
        let settings = FrameSettings::of_table(table_of_lengths([64, 1], [length, 1], [order; 2]));
        let (results, exact) =
            (transform(&core, &frames, &settings).unwrap(), Golden::new(length, order).transform(&frames));
        for (result, exact) in results.iter().zip(exact) {
            let error = (result.re as f64 - exact.re).abs().max((result.im as f64 - exact.im).abs());
            assert!(error <= core.description.error_bound, "length {length}: {error}");
        }
    }
}

#[test]
fn one_pass_refuses_a_table_and_auto_takes_two_passes() {
    let refusal = crate::check(&options("lanes=1 eigenvalues=unit architecture=one-pass")).unwrap_err();
    assert!(refusal.to_string().contains("use --architecture two-pass or compact"), "{refusal}");
    assert_eq!(
        core("lanes=1 eigenvalues=unit").description.architecture,
        hdl_gen_spec::Architecture::TwoPass
    );
}
