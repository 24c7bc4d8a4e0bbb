use hdl_gen_sim::Sample;
use hdl_gen_spec::FrameSettings;
use proptest::{prelude::*, sample::select, test_runner::RngSeed};

use super::{check, core, errors_on, noise, options};

const STREAMING: &[&str] = &["one-pass", "two-pass", "compact"];

#[test]
fn the_bound_holds_for_every_input_of_the_smallest_cores() {
    let kinds = [
        "algorithm=paper",
        "algorithm=fast",
        "algorithm=fast radix=2",
        "multipliers=dsp",
        "lanes=1 architecture=one-pass",
        "lanes=1 architecture=two-pass",
        "max-error=0.6",
        "max-error=3",
    ];
    for (size, words) in [("n=2", 2), ("n=4", 4), ("n=2 input=complex", 4)] {
        for (kind, order) in
            kinds.into_iter().flat_map(|kind| ["0.37", "0.5", "1"].map(|order| (kind, order)))
        {
            let core = core(&format!("{size} bits=4 order={order} {kind}"));
            let all = (0..1_i64 << (4 * words))
                .flat_map(|frame| (0..words).map(move |word| frame << (60 - 4 * word) >> 60));
            let all: Vec<_> = all.collect();
            let samples = all
                .chunks(words / core.description.n)
                .map(|parts| Sample::new(parts[0], parts.get(1).copied().unwrap_or(0)));
            errors_on(&core, |_| samples.clone().collect(), &FrameSettings::NONE);
        }
    }
}

#[test]
fn every_radix_keeps_its_bound() {
    for n in (1..=6).map(|bits| 1 << bits) {
        check(&format!("n={n} bits=12 order=0.37"));
        for radix in (1..=6).map(|bits| 1 << bits).filter(|&radix| radix <= n) {
            check(&format!("n={n} bits=12 order=0.37 algorithm=fast radix={radix}"));
        }
    }
}

#[test]
fn a_constant_gets_another_dsp_block_however_dear_that_is() {
    check("n=8 bits=4 order=1.00939457 input=complex multipliers=dsp max-error=0.5001");
}

#[test]
fn no_output_is_biased() {
    let sizes = ["n=2 bits=4", "n=2 bits=7", "n=4 bits=4", "n=4 bits=16", "n=8 bits=16", "n=16 bits=10"];
    let kinds = [
        "algorithm=paper",
        "algorithm=fast",
        "algorithm=fast input=complex multipliers=dsp",
        "lanes=1 architecture=one-pass",
        "lanes=1 architecture=two-pass",
        "lanes=2 multipliers=logic architecture=two-pass",
    ];
    let mut biased = Vec::new();
    for (size, kind) in sizes.into_iter().flat_map(|size| kinds.map(|kind| (size, kind))) {
        if size.starts_with("n=2") && kind.starts_with("lanes=2") {
            continue;
        }
        for order in ["0.37", "0.5", "1"] {
            let core = core(&format!("{size} {kind} order={order}"));
            let mean = errors_on(&core, |_| noise(&core, 8000), &FrameSettings::NONE).worst_output_mean();
            biased.extend((mean >= 0.05).then(|| format!("{}: {mean:.3}", core.description.command)));
        }
    }
    assert!(biased.is_empty(), "{biased:#?}");
}

fn any_order() -> impl Strategy<Value = String> {
    prop_oneof![
        (-400..400).prop_map(|hundredths| format!("{hundredths}/100")),
        select(&["0", "0.5", "1", "1.5", "1e-9", "0.500001", "0.99999", "1/3"]).prop_map(String::from),
    ]
}

/// Some of these combinations are refused.
fn any_options() -> impl Strategy<Value = String> {
    let orders = prop_oneof![
        2 => (any_order(), any_order()).prop_map(|(order, columns)| (format!("order={order}"), columns)),
        1 => (2..=32).prop_map(|bits| (format!("order=runtime order-bits={bits}"), "runtime".into())),
    ];
    let word = prop_oneof![
        Just(String::new()),
        (-16..12).prop_map(|shift| format!("shift={shift}")),
        (2..20).prop_map(|bits| format!("out-bits={bits}")),
        (-16..12, 2..=64).prop_map(|(shift, bits)| format!("shift={shift} out-bits={bits}")),
    ];
    let style = [
        &["input=real", "input=complex"][..],
        &["output=complex", "output=complex", "output=real"],
        &["", "", "max-error=0.5001", "max-error=0.6", "max-error=2.5", "max-error=1000"],
        &["", "multipliers=logic", "multipliers=dsp"],
        &["", "", "pipeline=2", "pipeline=3", "pipeline=50"],
        &["tune=ice40", "tune=generic"],
    ];
    let sizes = (1..=5_u32, 0..=6_u32, 0..=8_u32, 0..=7_u32, 4..=32);
    (sizes, select(STREAMING), orders, word, style.map(select)).prop_map(
        |(sizes, streaming, orders, word, style)| {
            let ((all, rows, lanes, radix, bits), (order, columns)) = (sizes, orders);
            let rows = if rows < all { rows } else { 0 };
            let columns =
                if rows > 0 { format!("rows={} column-order={columns}", 1 << rows) } else { String::new() };
            let lanes = if streaming == "compact" { 0 } else { lanes };
            let lanes = if lanes < all {
                format!("lanes={} architecture={streaming}", 1 << lanes)
            } else {
                "architecture=parallel".into()
            };
            let algorithm = match radix {
                1.. if radix <= all => format!("algorithm=fast radix={}", 1 << radix),
                0 => "algorithm=fast".into(),
                _ => String::new(),
            };
            format!(
                "n={} bits={bits} {columns} {lanes} {order} {algorithm} {word} {}",
                1 << (all - rows),
                style.join(" ")
            )
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(1), max_shrink_iters: 64, ..ProptestConfig::default() })]

    #[test]
    fn the_bound_holds_over_the_options(text in any_options()) {
        prop_assume!(crate::check(&options(&text)).is_ok());
        check(&text);
    }
}
