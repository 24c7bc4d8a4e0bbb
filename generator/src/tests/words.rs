//! Shifts, output widths and real output.

use hdl_gen_sim::{GoldenCore, OutputPorts, Sample, Simulator, Stimulus, transform};
use hdl_gen_spec::{Core, FrameSettings};

use super::{KINDS, check, core, errors_on, extremes, noise, settings_from};

#[test]
fn every_kind_of_core_has_every_output_word() {
    let words = [
        "shift=-3",
        "out-bits=7 input=complex",
        "shift=1 out-bits=5 output=real",
        "shift=0 out-bits=64 input=complex output=real",
    ];
    for (kind, word) in KINDS.iter().flat_map(|kind| words.map(|word| (kind, word))) {
        check(&format!("bits=10 {kind} {word}"));
    }
}

#[test]
fn the_least_and_the_greatest_shift_keep_the_bound() {
    for kind in KINDS {
        check(&format!("bits=32 shift=-16 max-error=0.5001 {kind}"));
        check(&format!("bits=58 shift=10 out-bits=32 input=complex {kind}"));
        for rest in ["bits=4", "bits=32 input=complex max-error=1000"] {
            check(&format!("out-bits=2 {rest} {kind}"));
        }
    }
}

/// The samples and the flag of each valid beat. Between beats the input is at full scale, and the flag must be low.
fn beats(core: &Core, frames: &[Sample]) -> Vec<(Vec<Sample>, bool)> {
    let (mut stimulus, spec) = (Stimulus::new(core), &core.description);
    let settings = settings_from(spec, &[[0x2f5c_2900, 0]]).remove(0);
    stimulus.reset().table(settings.table.as_deref().unwrap_or_default());
    for frame in frames.chunks(spec.samples()) {
        stimulus.frames(frame, &settings).cycle(
            false,
            false,
            &vec![Sample::new(-32, 0); spec.lanes],
            &FrameSettings::NONE,
        );
    }
    let (mut simulator, ports) = (Simulator::new(&core.netlist), OutputPorts::new(core));
    let outputs = &simulator.run(stimulus.idle(spec.latency).rows()).outputs;
    assert!(ports.beats(outputs).all(|beat| beat.valid || !beat.overflow));
    ports
        .beats(outputs)
        .filter(|beat| beat.valid)
        .map(|beat| (beat.samples().collect(), beat.overflow))
        .collect()
}

#[test]
fn saturation_clips_the_rounded_word_and_flags_just_those_beats() {
    let orders_of_zero = ["order=0", "order=0 lanes=2 architecture=two-pass"];
    for (kind, shift) in
        KINDS.iter().chain(&orders_of_zero).flat_map(|kind| [-2, 1].map(|shift| (kind, shift)))
    {
        let (width, limit) = (5 - shift, 1 << (4 - shift));
        let [narrow, wide] =
            [width, 20].map(|bits| core(&format!("bits=6 shift={shift} out-bits={bits} {kind}")));
        // Frames of every size, so that some beats fit and others do not.
        let mut frames = noise(&narrow, 300);
        let sized = frames.chunks_mut(narrow.description.samples()).zip((1..=4).cycle());
        sized.for_each(|(frame, divisor)| frame.iter_mut().for_each(|x| *x /= divisor));
        let clipped = |(samples, _): (Vec<Sample>, bool)| {
            let clip = |y: &Sample| Sample::new(y.re.clamp(-limit, limit - 1), y.im.clamp(-limit, limit - 1));
            (samples.iter().map(clip).collect(), samples.iter().any(|y| clip(y) != *y))
        };
        let expected: Vec<(Vec<_>, _)> = beats(&wide, &frames).into_iter().map(clipped).collect();
        assert!(expected.iter().any(|beat| beat.1) && expected.iter().any(|beat| !beat.1), "{kind}");
        assert!(beats(&narrow, &frames) == expected, "{kind}, shift {shift}");
    }
}

#[test]
fn order_zero_only_rounds() {
    let all: Vec<_> = (-32..32).map(Sample::from).collect();
    for kind in [
        "architecture=parallel",
        "lanes=1 architecture=one-pass",
        "rows=2 lanes=2 architecture=two-pass",
        "architecture=compact",
    ] {
        for shift in [-16, 0, 1, 3, 6] {
            let core = core(&format!("bits=6 order=0 shift={shift} {kind}"));
            for (x, y) in all.iter().zip(transform(&core, &all, &FrameSettings::NONE).unwrap()) {
                let exact = x.re as f64 * 0.5_f64.powi(shift);
                assert!((y.re as f64 - exact).abs() <= 0.5 && y.im == 0, "{kind}: {y} for {exact}");
                assert!(shift > 3 || y.re as f64 == exact.round_ties_even(), "{kind}: {y} for {exact}");
            }
        }
    }
}

#[test]
fn ties_that_a_shift_makes_are_no_bias() {
    for (text, word) in [
        ("n=4 order=1 shift=1 algorithm=fast", 0),
        ("n=256 order=1 shift=-3 lanes=2 architecture=two-pass", 0),
        ("n=4 order=1 shift=1 lanes=1 architecture=one-pass", 0),
        ("n=4 rows=4 order=0.5 lanes=2 architecture=one-pass", 0),
        ("n=4 order=1 shift=1 architecture=compact", 0),
        ("n=8 order=1e-9 shift=1 algorithm=fast", 0),
        ("n=8 order=runtime shift=2 lanes=1", 0),
        ("n=2 rows=2 order=1 lanes=1 architecture=two-pass", 0),
        ("n=4 rows=4 order=0.5 lanes=4 architecture=two-pass", 0),
        ("n=4 rows=2 order=runtime lanes=2", 1 << 23),
    ] {
        let core = core(&format!("bits=10 {text}"));
        let mean =
            errors_on(&core, |_| noise(&core, 2000), &FrameSettings::unpacked(&core.description, word))
                .worst_output_mean();
        assert!(mean < 0.05, "{text}: {mean}");
    }
}

#[test]
fn a_shift_and_a_real_output_shrink_the_whole_core() {
    for kind in [
        "algorithm=fast",
        "n=64 lanes=4 architecture=two-pass",
        "n=64 lanes=1 input=complex architecture=one-pass",
    ] {
        let [full, shifted, real] = ["", "shift=6", "output=real"]
            .map(|word| core(&format!("order=0.37 {kind} {word}")).description.resources.register_bits);
        assert!(10 * shifted < 8 * full && 10 * real < 7 * full, "{kind}: {full}, {shifted}, {real}");
    }
}

#[test]
fn a_core_is_said_to_overflow_exactly_where_an_input_makes_it() {
    for (text, overflows) in [
        ("n=64 lanes=1 order=1 output=real shift=-3 out-bits=14", false),
        ("n=64 lanes=1 order=1 output=real shift=-3 out-bits=13", true),
        ("n=64 lanes=2 order=1 architecture=two-pass shift=0 out-bits=11", false),
        ("n=4096 lanes=1 order=1 input=complex shift=-6 out-bits=20", false),
        ("n=32 lanes=1 order=1 shift=0 out-bits=10", true),
        ("n=4 rows=16 lanes=1 order=0 column-order=1 shift=0 out-bits=10", false),
        ("order=0 shift=0 out-bits=8", false),
        // The largest input rounds up to 64.
        ("order=0 shift=1 out-bits=7", true),
        ("n=16 order=0.37 architecture=compact shift=0 out-bits=10", false),
        ("n=16 order=0.37 architecture=compact shift=0 out-bits=10 input=complex", true),
        ("n=16 order=0.37 architecture=compact shift=0 out-bits=9", true),
    ] {
        let core = core(&format!("bits=8 {text}"));
        let frames = extremes(&core, &GoldenCore::new(&core.description, &FrameSettings::NONE));
        let flagged = beats(&core, &frames).iter().any(|&(_, overflow)| overflow);
        assert!(core.description.saturates(), "{text}");
        assert_eq!((core.description.can_overflow(), flagged), (overflows, overflows), "{text}");
    }
}

/// Some results of such a block are exact at a coarser LSB than the others, and reach the next one with low zeros.
#[test]
fn narrow_blocks_across_many_lanes_keep_the_bound() {
    for (n, lanes) in [(16, 8), (64, 4), (64, 16), (128, 8)] {
        for rest in
            ["bits=4 order=1/3", "bits=4 order=0.5 multipliers=dsp", "bits=5 order=runtime max-error=4"]
        {
            check(&format!("n={n} lanes={lanes} radix=2 architecture=two-pass {rest}"));
        }
    }
}
