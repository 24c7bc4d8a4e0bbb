//! Single terms of the bound against the errors that they stand for.

use std::f64::consts::PI;

use hdl_gen_netlist::Builder;
use hdl_gen_sim::{Complex64, Simulator};
use hdl_gen_spec::{FrameSettings, Spec};

use super::{
    assemble,
    plan::Cascade,
    twiddle::{Given, Position, Twiddles},
};
use crate::{
    algorithm::eigenvalues::Spectrum,
    datapath::McmCache,
    describe,
    real::{Real, exp2, largest},
    tests::{errors_on, extremes, noise, options, settings_from},
};

/// The greatest distance of any eigenvalue that is built from the exact one, and the most that either part is off, over
/// every index and every order word.
fn worst_eigenvalue(spec: &Spec, twiddles: &Twiddles, scale: f64) -> [f64; 2] {
    let (eigenvalues, beat_bits) = (Spectrum::new(spec), spec.beats().ilog2());
    let mut builder = Builder::new("");
    let timed = builder.input("timed", beat_bits, 1)[0];
    let timed: Vec<_> = (0..beat_bits).rev().map(|bit| timed.bit(bit)).collect();
    let width = spec.order_bits.unwrap_or(0);
    let orders =
        if width > 0 { builder.input("orders", width, eigenvalues.dimensions.len()) } else { Vec::new() };
    let lane = |lane: usize| Position { timed: &timed, lane: eigenvalues.position(lane << beat_bits) };
    let given = Given { orders: orders.clone(), table: None };
    let parts: Vec<_> =
        (0..spec.lanes).flat_map(|l| twiddles.build(&mut builder, &lane(l), &given)).collect();
    builder.output("parts", 64, parts.iter().map(|part| part.bits).collect());
    let (mut simulator, mut worst) = (Simulator::new(&builder.finish()), [0.0_f64; 2]);

    for (words, beat) in
        (0..1_i64 << (width * orders.len() as u32)).flat_map(|w| (0..spec.beats()).map(move |b| (w, b)))
    {
        let word = |index: usize| (words >> (width * index as u32)) % (1 << width);
        let mut row = vec![(eigenvalues.position(beat) / spec.lanes) as i64];
        row.extend((0..orders.len()).map(word));
        // A table answers in the second cycle.
        let built = &simulator.run(&row.repeat(2)).outputs[parts.len()..];
        for lane in 0..spec.lanes {
            let k = eigenvalues.position(lane << beat_bits | beat);
            let ks = eigenvalues.dimensions.iter().zip([k / spec.rows, k % spec.rows]).enumerate();
            let half_turns = ks.map(|(index, (dimension, k))| match dimension.fixed_order() {
                Some(order) => (order.numerator() * k as i128) as f64 / order.denominator() as f64,
                None => (word(index) * k as i64) as f64 * exp2(1 - width as i32),
            });
            let exact = Complex64::from_polar(scale, -PI * half_turns.sum::<f64>());
            let [re, im] = [2 * lane, 2 * lane + 1].map(|part| built[part] as f64 * exp2(parts[part].lsb));
            let error = Complex64::new(re, im) - exact;
            worst = [worst[0].max(error.norm()), worst[1].max(error.re.abs()).max(error.im.abs())];
        }
    }
    worst
}

#[test]
fn every_eigenvalue_is_within_its_tables_error() {
    for (text, least_used) in [
        ("n=512 lanes=2 order=0.37", 0.85),
        ("n=16 rows=32 lanes=1 order=0.37 column-order=-1/7", 0.85),
        ("n=2048 lanes=1 order=0.37", 0.5),
        ("n=64 rows=64 lanes=2 order=0.37 column-order=0.811 multipliers=logic", 0.5),
        ("n=4 lanes=1 order=runtime order-bits=11", 0.85),
        ("n=16 lanes=8 order=runtime order-bits=9 multipliers=logic", 0.7),
        ("n=4 rows=4 lanes=8 order=runtime order-bits=5", 0.7),
        ("n=2 lanes=1 order=runtime order-bits=15", 0.6),
        ("n=2 lanes=1 order=runtime order-bits=14 multipliers=logic", 0.6),
        ("n=8 order=runtime order-bits=13", 0.6),
        ("n=64 lanes=1 order=runtime order-bits=8", 0.7),
    ] {
        let (spec, mut used) = (Spec::new(&options(text)).unwrap(), 0.0_f64);
        for (fraction_bits, scale) in
            [5, 6, 9, 12, 15, 19, 25, 36].into_iter().zip([0.51, 1.0, 1.001].into_iter().cycle())
        {
            let twiddles = Twiddles::new(
                &spec,
                &spec.fabric(),
                &Spectrum::new(&spec),
                Real::from_num(scale),
                fraction_bits,
            );
            for (seen, stated) in worst_eigenvalue(&spec, &twiddles, scale).into_iter().zip(twiddles.errors())
            {
                // The exact value here has the rounding of an angle of up to a thousand half turns.
                let fraction = (seen - 1e-12) / stated;
                assert!(
                    fraction <= 1.0,
                    "{text}, {fraction_bits} bits, scale {scale}: {fraction} of the term"
                );
                used = used.max(fraction);
            }
        }
        assert!(used > least_used, "{text}: only {used} of the term is ever reached");
    }
}

/// In a normal core the last rounding hides the other terms. Here one stage at a time is made so coarse that its
/// terms are nearly the whole bound, and a missing or understated term shows in the simulator.
#[test]
fn each_stage_keeps_to_its_own_share_of_the_bound() {
    for text in [
        "n=4 lanes=1 order=0.37",
        "n=8 lanes=2 order=0.37 input=complex",
        "n=4 rows=4 lanes=4 order=0.37 column-order=0.81 shift=2",
        "n=4 lanes=2 order=runtime input=complex output=real multipliers=logic",
    ] {
        let spec =
            Spec::new(&options(&format!("{text} bits=24 max-error=1e5 architecture=two-pass"))).unwrap();
        let fabric = spec.fabric();
        let (cascade, mut mcm) = (Cascade::new(&spec, &fabric).unwrap(), McmCache::new(&spec, &fabric));
        let stages = 2 * cascade.blocks.len() + 1;
        for stage in 0..stages {
            let prices: Vec<_> = (0..stages).map(|other| if other == stage { 0.05 } else { 1e3 }).collect();
            let built = assemble(&spec, &cascade, &cascade.at_prices(&prices, &mut mcm)).unwrap();
            let core = describe(spec.clone(), built, format!("{text}, stage {stage}"));
            let own = &core.description.stages[stage];
            let share = own.rounding_error + own.coefficient_error;
            assert!(share > 0.95 * core.description.error_bound, "{text}: {:?}", core.description.stages);
            let frames = |golden: &_| [noise(&core, 2000), extremes(&core, golden)].concat();
            let seen = errors_on(&core, frames, &FrameSettings::unpacked(&spec, 0x2f_5c29)).worst().error;
            assert!(seen > share / 10.0, "{text}: {} reaches only {seen} of {share}", own.name);
        }
    }
}

/// The prover takes every truncation at its worst, which no search for inputs does.
#[test]
fn the_prover_confirms_each_stages_share_and_finds_much_of_it() {
    for text in [
        "n=32 lanes=1 eigenvalues=runtime",
        "n=16 lanes=2 eigenvalues=runtime input=complex",
        "n=4 rows=8 lanes=8 order=runtime",
    ] {
        let spec =
            Spec::new(&options(&format!("{text} bits=24 max-error=1e5 architecture=two-pass"))).unwrap();
        let fabric = spec.fabric();
        let (cascade, mut mcm) = (Cascade::new(&spec, &fabric).unwrap(), McmCache::new(&spec, &fabric));
        let stages = 2 * cascade.blocks.len() + 1;
        // The eigenvalues' own errors depend on the table, and the other test of them is exhaustive.
        for stage in (0..stages).filter(|&stage| stage != stages / 2) {
            let prices: Vec<_> = (0..stages).map(|other| if other == stage { 1e-4 } else { 1e3 }).collect();
            let built = assemble(&spec, &cascade, &cascade.at_prices(&prices, &mut mcm)).unwrap();
            let core = describe(spec.clone(), built, format!("{text}, stage {stage}"));
            let derived = settings_from(&spec, &[[1 << 31; 2], [0x2f5c_28f5, 0x9e37_79b9], [0; 2]])
                .into_iter()
                .map(|settings| hdl_gen_prove::prove(&core, &settings, &mut |_| ()).unwrap().bound());
            let fraction = largest(derived) / core.description.error_bound;
            assert!((0.35..=1.0).contains(&fraction), "{text}, stage {stage}: {fraction}");
        }
    }
}

#[test]
fn a_plans_cost_is_near_that_of_its_netlist() {
    for text in [
        "n=16 lanes=1 order=0.37",
        "n=32 lanes=4 order=0.37 multipliers=logic",
        "n=16 lanes=2 order=runtime input=complex",
    ] {
        let spec = Spec::new(&options(&format!("{text} architecture=two-pass"))).unwrap();
        let fabric = spec.fabric();
        let cascade = Cascade::new(&spec, &fabric).unwrap();
        let plan = cascade.plan().unwrap();
        let area = fabric.area(&assemble(&spec, &cascade, &plan).unwrap().netlist);
        let ratio = cascade.cost(&plan) / fabric.price(area);
        assert!((1.0 / 1.5..1.5).contains(&ratio), "{text}: {ratio}");
    }
}
