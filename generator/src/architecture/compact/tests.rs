//! Compact cores in the simulator, against the golden model.

use hdl_gen_netlist::Op;
use hdl_gen_sim::{Complex64, ErrorStats, GoldenCore, OutputPorts, Sample, Simulator, Stimulus, transform};
use hdl_gen_spec::{Core, Flags, FrameSettings, Options, Spec};

use super::search::design;
use crate::{
    generate,
    tests::{noise, settings_from},
};

/// Cores up to this size also have their bound derived again from the netlist.
const LONGEST_PROVED: usize = 32;

fn options(flags: &str) -> Options {
    Flags::from_words(["--architecture", "compact"].into_iter().chain(flags.split_whitespace()))
        .unwrap()
        .options()
}

fn core(flags: &str) -> Core {
    generate(&options(flags)).unwrap_or_else(|error| panic!("{flags}: {error}"))
}

/// Full-scale frames that fill the memory's words: the signs of a row of the transform, and constants, which are the
/// signs of the first eigenvector.
fn extremes(spec: &Spec, golden: &GoldenCore) -> Vec<Sample> {
    let (top, imaginary) = ((1_i64 << (spec.bits - 1)) - 1, spec.input_parts() as i64 - 1);
    let word = |weight: f64| if weight < 0.0 { !top } else { top };
    let rows = [golden.row(1), vec![Complex64::new(1.0, -1.0); spec.samples()]];
    let turned = rows.iter().flat_map(|row| {
        [Complex64::ONE, -Complex64::ONE, Complex64::I]
            .into_iter()
            .flat_map(|turn| row.iter().map(move |w| w * turn))
    });
    turned.map(|weight| Sample::new(word(weight.re), word(-weight.im) * imaginary)).collect()
}

fn errors(core: &Core, frames: &[Sample], settings: &FrameSettings) -> ErrorStats {
    let (description, golden) = (&core.description, GoldenCore::new(&core.description, settings));
    let mut stats = ErrorStats::of(description);
    stats.add(&transform(core, frames, settings).unwrap(), &golden.transform(frames));
    let worst = stats.worst();
    assert!(description.error_bound < description.max_error, "{}", description.command);
    assert!(
        worst.error <= description.error_bound + golden.tolerance(),
        "{}: {worst:?}",
        description.command
    );
    stats
}

fn check(flags: &str) {
    let core = core(flags);
    let spec = &core.description.spec;
    for settings in &settings_from(spec, &[[0x2f5c_28f5, 0x67ae_147b], [u32::MAX; 2]]) {
        errors(
            &core,
            &[noise(&core, 2), extremes(spec, &GoldenCore::new(spec, settings))].concat(),
            settings,
        );
        if spec.samples() <= LONGEST_PROVED {
            let proof = hdl_gen_prove::prove(&core, settings, &mut |_| {})
                .unwrap_or_else(|error| panic!("{flags}: {error}"));
            assert!(proof.confirms(core.description.error_bound), "{flags}: {proof:?}");
        }
    }
}

#[test]
fn every_length_up_to_256_in_every_kind() {
    for n in (1..=8).map(|bits| 1 << bits) {
        for kinds in ["", "--input complex", "--output real", "--input complex --output real"] {
            check(&format!("--n {n} --bits 10 --order 0.37 {kinds}"));
        }
        check(&format!("--n {n} --bits 12 --order runtime --input complex"));
    }
}

#[test]
fn every_option_at_a_fixed_and_a_run_time_order() {
    let variants = [
        "--bits 4",
        "--bits 32 --max-error 0.5001 --input complex",
        "--bits 12 --max-error 1000",
        "--bits 12 --multipliers logic",
        "--bits 20 --multipliers dsp --input complex",
        "--bits 12 --pipeline 3 --tune ice40",
        "--bits 12 --pipeline 1000 --multipliers logic",
        "--bits 12 --shift -9",
        "--bits 44 --shift 12 --out-bits 30 --input complex",
        "--bits 24 --out-bits 5 --input complex",
        "--bits 12 --shift 1 --out-bits 9",
        "--bits 12 --shift 0 --out-bits 64",
        "--bits 8 --rows 2",
        "--bits 8 --rows 16 --input complex",
    ];
    for variant in variants {
        for order in ["-1/3", "runtime"] {
            check(&format!("--n 8 --order {order} {variant}"));
        }
    }
    for orders in
        ["0", "0.5", "1", "0.125", "0 --rows 4 --column-order 0.81", "0.37 --rows 32 --column-order 1"]
    {
        check(&format!("--n 16 --bits 10 --order {orders}"));
    }
    for order_bits in [2, 7, 32] {
        check(&format!("--n 4 --rows 4 --bits 20 --order runtime --order-bits {order_bits}"));
    }
}

#[test]
fn three_tables_of_eigenvalues() {
    let core = core("--n 8192 --bits 16 --order 0.37");
    errors(&core, &noise(&core, 1), &FrameSettings::NONE);
}

#[test]
fn the_mean_error_is_small_even_where_results_are_ties() {
    for flags in [
        "--n 32 --order 0.37",
        "--n 4 --order 1",
        "--n 16 --order 0 --shift 1",
        "--n 8 --order 0.37 --multipliers logic",
    ] {
        let core = core(&format!("{flags} --bits 14 --input complex"));
        let frames = noise(&core, 1500);
        let exact = GoldenCore::new(&core.description, &FrameSettings::NONE).transform(&frames);
        let mut means = vec![Complex64::ZERO; core.description.n];
        for (index, (y, exact)) in
            transform(&core, &frames, &FrameSettings::NONE).unwrap().iter().zip(exact).enumerate()
        {
            means[index % core.description.n] += (Complex64::new(y.re as f64, y.im as f64) - exact) / 1500.0;
        }
        assert!(means.iter().all(|mean| mean.re.abs().max(mean.im.abs()) < 0.05), "{flags}: {means:?}");
    }
}

/// Offers a beat in every cycle, and junk whenever the core is busy.
#[test]
fn one_cycle_of_reset_is_enough_in_every_phase_and_a_busy_core_takes_nothing() {
    let core = core("--n 4 --bits 8 --order runtime --order-bits 8 --input complex");
    let (description, ports) = (&core.description, OutputPorts::new(&core));
    let (frame, junk) = (noise(&core, 1), [Sample::new(-128, 127)]);
    let word = FrameSettings::of_order_word;
    let expected = transform(&core, &frame, &word(47)).unwrap();
    for cycles_before in 0..description.interval + description.latency {
        let mut stimulus = Stimulus::new(&core);
        stimulus.reset().beats(&junk.repeat(cycles_before), &word(201)).cycle(true, true, &junk, &word(3));
        let start = stimulus.cycles();
        stimulus.beats(&frame[..1], &word(47)).beats(&frame[1..], &word(99));
        stimulus.beats(&junk.repeat(description.interval - frame.len()), &word(5)).idle(description.latency);
        let mut simulator = Simulator::new(&core.netlist);
        let beats: Vec<_> = ports.beats(&simulator.run(stimulus.rows()).outputs).skip(start).collect();
        for (cycle, beat) in beats.iter().enumerate() {
            let is_busy = (frame.len()..description.interval).contains(&cycle);
            let is_due = (description.latency..description.latency + frame.len()).contains(&cycle);
            assert_eq!((beat.ready, beat.valid), (!is_busy, is_due), "cycle {cycle} after {cycles_before}");
        }
        let results: Vec<_> =
            beats.iter().filter(|beat| beat.valid).flat_map(|beat| beat.samples()).collect();
        assert_eq!(results, expected, "after {cycles_before} cycles");
    }
}

#[test]
fn logic_grows_with_the_logarithm_of_the_length() {
    let logic_bits = |flags: &str| -> u32 {
        let cells = core(&format!("{flags} --bits 16 --order runtime")).netlist.cells;
        cells.iter().filter(|cell| !matches!(cell.op, Op::Const(_))).map(|cell| cell.width).sum()
    };
    let small = logic_bits("--n 512");
    for flags in ["--n 65536", "--n 512 --rows 512"] {
        assert!(logic_bits(flags) < 2 * small, "{flags}");
    }
}

#[test]
fn a_frame_of_1024_takes_few_cycles_and_multipliers() {
    for (order, frames) in [("0.37", 32), ("runtime", 48)] {
        let description = core(&format!("--n 1024 --bits 16 --order {order}")).description;
        assert!(
            description.interval <= frames * 1024 && description.resources.multipliers <= 4,
            "{description:?}"
        );
    }
}

#[test]
fn the_longest_words_are_within_reach() {
    let flags = "--n 512 --rows 512 --bits 32 --input complex --shift -16 --max-error 0.5001 --order runtime";
    let spec = Spec::new(&options(flags)).unwrap();
    assert!(design(&spec, &spec.fabric()).unwrap().words.bits > 80);
    generate(&options(flags)).unwrap();
}

#[test]
fn another_radix_is_refused_with_a_cure() {
    let error = generate(&options("--n 16 --bits 8 --radix 4")).unwrap_err();
    assert!(error.to_string().ends_with("leave out --radix"), "{error}");
}
