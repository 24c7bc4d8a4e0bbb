//! How far a transform can take its outputs.

use hdl_gen_sim::{Complex64, GoldenCore};
use hdl_gen_spec::{FrameSettings, Input, Output, Spec};

use super::{
    algorithm::eigenvalues::Spectrum,
    real::{ROUND_UP, exp2, largest},
};

/// Up to this many samples the rows of the matrix are summed one by one, in about a tenth of a second.
const SUMMED_SAMPLES: usize = 1024;

/// The rows of the unscaled transform, if there are few enough to go through.
fn rows(spec: &Spec) -> Option<impl Iterator<Item = Vec<Complex64>>> {
    (spec.is_fixed() && spec.samples() <= SUMMED_SAMPLES).then(|| {
        let golden = GoldenCore::new(&Spec { shift: 0, ..spec.clone() }, &FrameSettings::NONE);
        (0..spec.samples()).map(move |index| golden.row(index))
    })
}

/// The most that errors of one in every real and imaginary input move an output of the unscaled transform.
pub fn peak_gain(spec: &Spec) -> f64 {
    let row_sum = |row: Vec<Complex64>| row.iter().map(|weight| weight.l1_norm()).sum();
    // No row has a Euclidean norm over one.
    rows(spec).map_or(((2 * spec.samples()) as f64).sqrt(), |rows| largest(rows.map(row_sum))) * ROUND_UP
}

/// Whether a result that is off by `error` may be too large for the output word. It is false only where that is proven.
pub fn can_overflow(spec: &Spec, error: f64) -> bool {
    let (limit, full_scale) = (exp2(spec.out_bits as i32 - 1), exp2(spec.bits as i32 - 1));
    // An output weighs its inputs with these sums of positive and of negative weights. A result is a whole number, so
    // it fits unless it reaches the first one beyond the word.
    let overflows = |[positive, negative]: [f64; 2]| {
        let beyond =
            |weights: f64| ((positive + negative) * full_scale - weights) * exp2(-spec.shift) - limit;
        beyond(positive) + error >= 0.0 || beyond(negative) + error >= 1.0
    };
    match whole_order_weights(spec) {
        Some(sums) => sums.into_iter().any(overflows),
        None => rows(spec).is_none_or(|rows| rows.flat_map(|row| weight_sums(spec, &row)).any(overflows)),
    }
}

/// At whole orders the matrix is the identity or Hadamard's, in which every row but the first is half negative.
fn whole_order_weights(spec: &Spec) -> Option<Vec<[f64; 2]>> {
    let mut mixed_bits = 0;
    for dimension in Spectrum::new(spec).dimensions {
        let halves = dimension.halves().filter(|halves| halves % 2 == 0)?;
        mixed_bits += if halves == 2 { dimension.bits.len() as i32 } else { 0 };
    }
    let sum =
        exp2(mixed_bits / 2) * if mixed_bits % 2 == 1 { std::f64::consts::SQRT_2 * ROUND_UP } else { 1.0 };
    Some([[sum, 0.0]].into_iter().chain((mixed_bits > 0).then_some([sum / 2.0; 2])).collect())
}

/// For each part of the output that `row` gives, the sums of its positive and of its negative weights.
fn weight_sums(spec: &Spec, row: &[Complex64]) -> Vec<[f64; 2]> {
    let turns = [Complex64::ONE].into_iter().chain((spec.output == Output::Complex).then_some(-Complex64::I));
    let sums = |turn: Complex64| {
        let of_parts =
            |weight: Complex64| [weight.re, if spec.input == Input::Complex { -weight.im } else { 0.0 }];
        let weights = row.iter().flat_map(|weight| of_parts(weight * turn));
        [1.0, -1.0].map(|sign| weights.clone().map(|weight| (sign * weight).max(0.0)).sum::<f64>() * ROUND_UP)
    };
    turns.map(sums).collect()
}
