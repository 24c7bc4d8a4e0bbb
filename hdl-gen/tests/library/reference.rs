//! Real cores and their Verilog against what needs no golden model: the reference vectors and the transform's laws.

use hdl_gen::{Algorithm, Architecture, Complex, Core, Input, Options, Order, Sample};
use hdl_gen_spec::{FrameSettings, folder};
use hdl_gen_testbench::{Frame, Pattern, Regression, Simulator, TestPlan};
use serde::Deserialize;

use crate::frames;

#[derive(Deserialize)]
struct Vector {
    n: usize,
    order: Order,
    in_re: Vec<i64>,
    in_im: Vec<i64>,
    out_re: Vec<f64>,
    out_im: Vec<f64>,
}

/// Both parallel algorithms, and each architecture with one lane.
fn architectures(n: usize, bits: u32, order: Order, input: Input) -> [Core; 5] {
    use Algorithm::{Fast, Paper};
    use Architecture::{Compact, OnePass, Parallel, TwoPass};
    [(Paper, Parallel), (Fast, Parallel), (Fast, OnePass), (Fast, TwoPass), (Fast, Compact)].map(
        |(algorithm, architecture)| {
            let mut options = Options::new(n, bits);
            (options.order, options.input, options.architecture) = (order, input, architecture);
            (options.algorithm, options.lanes) =
                (Some(algorithm), Some(if architecture == Parallel { n } else { 1 }));
            Core::generate(&options).unwrap()
        },
    )
}

/// The simulator's output, once Icarus has given the same bits for the saved Verilog.
fn in_verilog(core: &Core, input: &[Sample]) -> Vec<Sample> {
    let [saved, scratch] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    core.save(saved.path()).unwrap();
    let loaded = folder::read(saved.path()).unwrap();
    let mut plan = TestPlan::new(&loaded.description);
    for frame in input.chunks(core.n()) {
        plan.send(Frame { samples: frame.to_vec(), settings: FrameSettings::NONE, pattern: Pattern::Noise });
    }
    let regression = Regression::new(&loaded, saved.path(), scratch.path(), Simulator::Icarus);
    regression.run_plans(&plan, None, &mut |_, _| {}).unwrap();
    core.transform(input).unwrap()
}

#[track_caller]
fn assert_near(core: &Core, output: &[Sample], exact: &[Complex<f64>], bound: f64) {
    assert_eq!(output.len(), exact.len());
    for (y, exact) in output.iter().zip(exact) {
        let error = (y.re as f64 - exact.re).abs().max((y.im as f64 - exact.im).abs());
        assert!(error <= bound + 1e-6, "{core:?} gives {y} for {exact}");
    }
}

fn floats(samples: &[Sample]) -> Vec<Complex<f64>> {
    samples.iter().map(|x| Complex::new(x.re as f64, x.im as f64)).collect()
}

#[test]
fn the_verilog_gives_the_reference_vectors() {
    let vectors: Vec<Vector> =
        serde_json::from_str(include_str!("../../../sim/tests/data/vectors.json")).unwrap();
    assert_eq!(vectors.len(), 9);
    for Vector { n, order, in_re, in_im, out_re, out_im } in vectors {
        let input: Vec<_> = in_re.iter().zip(&in_im).map(|(&re, &im)| Sample::new(re, im)).collect();
        let exact: Vec<_> = out_re.iter().zip(out_im).map(|(&re, im)| Complex::new(re, im)).collect();
        let kind = if in_im.iter().all(|&im| im == 0) { Input::Real } else { Input::Complex };
        for core in architectures(n, 16, order, kind) {
            assert!(core.error_bound() < 1.0);
            assert_near(&core, &in_verilog(&core, &input), &exact, core.error_bound());
        }
    }
}

#[test]
fn order_zero_is_the_identity() {
    for core in [8, 16].into_iter().flat_map(|n| architectures(n, 10, "0".parse().unwrap(), Input::Complex)) {
        let input = frames(&core, 8);
        assert_eq!(in_verilog(&core, &input), input, "{core:?}");
    }
}

#[test]
fn order_one_is_the_hadamard_transform() {
    for core in [8, 16].into_iter().flat_map(|n| architectures(n, 10, "1".parse().unwrap(), Input::Complex)) {
        let (n, input) = (core.n(), frames(&core, 8));
        let entry = |i: usize, k: usize| (-1_f64).powi((i & k).count_ones() as i32) / (n as f64).sqrt();
        let output = |x: &[Complex<f64>], i| (0..n).map(|k| x[k] * entry(i, k)).sum();
        let exact: Vec<_> =
            floats(&input).chunks(n).flat_map(|x| (0..n).map(move |i| output(x, i))).collect();
        assert_near(&core, &in_verilog(&core, &input), &exact, core.error_bound());
    }
}

#[test]
fn the_negated_order_undoes_a_transform() {
    let forward = architectures(16, 10, "0.37".parse().unwrap(), Input::Real);
    let inverse = architectures(16, forward[0].out_bits(), "-0.37".parse().unwrap(), Input::Complex);
    for (forward, inverse) in forward.iter().zip(&inverse) {
        let input = frames(forward, 8);
        let back = in_verilog(inverse, &in_verilog(forward, &input));
        // The inverse is unitary, so at worst it gathers the 2N errors of the forward core in one value.
        assert_near(
            inverse,
            &back,
            &floats(&input),
            32_f64.sqrt() * forward.error_bound() + inverse.error_bound(),
        );
    }
}
