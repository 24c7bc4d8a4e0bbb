//! The golden model against the definition, the reference vectors and the transform's laws.

use hdl_gen_sim::{Complex64, Definition, ErrorStats, Golden, GoldenCore, Sample, Worst};
use hdl_gen_spec::{Flags, FrameSettings, Ratio, Spec};
use serde_json::Value;

use crate::random::Random;

fn order(text: &str) -> Ratio {
    text.parse().unwrap()
}

fn noise(n: usize, bits: u32) -> Vec<Complex64> {
    let mut random = Random(n as u64);
    let mut word = || (random.word() >> (64 - bits)) as f64;
    (0..n).map(|_| Complex64::new(word(), word())).collect()
}

fn fast(text: &str, frame: &[Complex64]) -> Vec<Complex64> {
    let mut output = frame.to_vec();
    Golden::new(frame.len(), order(text)).apply(&mut output);
    output
}

#[track_caller]
fn assert_close(actual: &[Complex64], expected: &[Complex64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    for (a, b) in actual.iter().zip(expected) {
        assert!((a - b).norm() <= tolerance, "{a} is not {b}");
    }
}

#[test]
fn both_forms_give_the_reference_vectors() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../data/vectors.json")).unwrap();
    assert_eq!(cases.len(), 9);
    for case in cases {
        let part = |key: &str| serde_json::from_value::<Vec<f64>>(case[key].clone()).unwrap().into_iter();
        let frame =
            |re, im| part(re).zip(part(im)).map(|(re, im)| Complex64::new(re, im)).collect::<Vec<_>>();
        let (input, output) = (frame("in_re", "in_im"), frame("out_re", "out_im"));
        let text = case["order"].as_str().unwrap();
        assert_close(&fast(text, &input), &output, 1e-6);
        assert_close(&Definition::new(input.len(), order(text)).transform(&input), &output, 1e-6);
    }
}

#[test]
fn the_fast_form_is_the_definition() {
    for n in (1..=10).map(|log| 1 << log) {
        for text in ["0.37", "-1/3", "1.999", "123456789.123456789"] {
            let frame = noise(n, 16);
            let expected = Definition::new(n, order(text)).transform(&frame);
            assert_close(&fast(text, &frame), &expected, Golden::tolerance(n, 16));
        }
    }
}

#[test]
fn order_zero_is_the_identity_and_order_one_is_hadamard() {
    for n in [2, 8, 64, 512] {
        let frame = noise(n, 32);
        assert_close(&fast("0", &frame), &frame, Golden::tolerance(n, 32));
        let sign = |i: usize, k: usize| if (i & k).count_ones().is_multiple_of(2) { 1.0 } else { -1.0 };
        let sum = |i| (0..n).map(|k| frame[k] * sign(i, k)).sum::<Complex64>() / (n as f64).sqrt();
        assert_close(&fast("1", &frame), &(0..n).map(sum).collect::<Vec<_>>(), Golden::tolerance(n, 32));
    }
}

#[test]
fn orders_add_up_exactly_at_the_largest_size() {
    let (frame, tolerance) = (noise(1 << 16, 32), Golden::tolerance(1 << 16, 32));
    assert!(tolerance < 0.02);
    assert_close(&fast("-0.37", &fast("0.37", &frame)), &frame, tolerance);
    assert_close(&fast("1/3", &fast("1/7", &frame)), &fast("10/21", &frame), tolerance);
    assert_eq!(fast("2000000000000000000000000000.37", &frame), fast("0.37", &frame));
}

#[test]
fn a_row_holds_the_weights_of_one_output() {
    let (frame, golden) = (noise(32, 8), Golden::new(32, order("0.37")));
    let dot = |index| golden.row(index).iter().zip(&frame).map(|(weight, x)| weight * x).sum();
    assert_close(&(0..32).map(dot).collect::<Vec<_>>(), &fast("0.37", &frame), 1e-9);
}

#[test]
fn statistics_of_known_errors() {
    let mut stats = ErrorStats::new(2, 1.0);
    assert_eq!((stats.rms(), stats.mean(), stats.sqnr_db()), (0.0, 0.0, None));
    let exact = [(3.0, 0.5), (0.0, 0.0), (4.0, 0.5), (0.0, 2.0)].map(|(re, im)| Complex64::new(re, im));
    stats.add(&[(3, 1), (0, 0), (4, 1), (0, 0)].map(|(re, im)| Sample::new(re, im)), &exact);
    assert_eq!(
        stats.worst(),
        Worst { error: 2.0, frame: 1, index: 1, imaginary: true, actual: 0, exact: 2.0 }
    );
    assert_eq!((stats.frames(), stats.rms(), stats.mean()), (2, 0.75, -0.125));
    assert_eq!(stats.worst_output_mean(), 1.0);
    assert!((stats.sqnr_db().unwrap() - 10.0 * (29.5_f64 / 4.5).log10()).abs() < 1e-12);
    let filled: Vec<_> = stats.histogram().iter().copied().enumerate().filter(|bin| bin.1 > 0).collect();
    assert_eq!(filled, [(0, 1), (20, 5), (30, 2)]);
}

#[test]
fn two_dimensions_are_the_rows_and_then_the_columns() {
    let (n, rows, frame) = (8, 4, noise(32, 16));
    let mut expected: Vec<_> = frame.chunks(n).flat_map(|row| fast("0.37", row)).collect();
    for column in 0..n {
        let values: Vec<_> = expected[column..].iter().step_by(n).copied().collect();
        expected[column..].iter_mut().step_by(n).zip(fast("0.81", &values)).for_each(|(y, value)| *y = value);
    }
    let (golden, mut actual) = (Golden::with_rows(n, order("0.37"), rows, order("0.81")), frame.clone());
    golden.apply(&mut actual);
    assert_close(&actual, &expected, Golden::tolerance(32, 16));
    let dot = |index| golden.row(index).iter().zip(&frame).map(|(weight, x)| weight * x).sum();
    assert_close(&(0..32).map(dot).collect::<Vec<_>>(), &expected, 1e-9);
}

fn spec(flags: &str) -> Spec {
    Spec::new(&Flags::from_words(flags.split(' ')).unwrap().options()).unwrap()
}

#[test]
fn a_core_s_model_is_scaled_and_clipped_to_its_word() {
    let spec = spec("--n 4 --bits 8 --order 1 --input complex --output real --shift -1 --out-bits 8");
    let (model, frame) =
        (GoldenCore::new(&spec, &FrameSettings::NONE), [100, -100, 30, 10].map(|re| Sample::new(re, 7)));
    assert_close(&model.unclipped(&frame), &[40.0, 220.0, -40.0, 180.0].map(Complex64::from), 1e-9);
    let clipped = model.transform(&frame);
    assert_close(&clipped, &[40.0, 127.0, -40.0, 127.0].map(Complex64::from), 1e-9);
    assert_close(&model.row(1), &[1.0, -1.0, 1.0, -1.0].map(Complex64::from), 1e-9);

    let mut stats = ErrorStats::of(&spec);
    stats.add(&[41, 128, -39, 128].map(|re| Sample::new(re, 99)), &clipped);
    assert!((stats.rms() - 1.0).abs() < 1e-9 && (stats.mean() - 1.0).abs() < 1e-9);
}
