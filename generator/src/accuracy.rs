//! What `--max-error` and the output word ask of the arithmetic.
//!
//! Every architecture counts in output LSB. Its inputs have the LSB 2^−shift, so a shift shrinks all words alike.

use hdl_gen_spec::{OptionError, Spec};

use super::{
    algorithm::eigenvalues::{Dimension, Spectrum},
    datapath::Rounding,
    real::{exp2, log2},
};

/// Covers the constants' own error, which is under 2⁻⁹⁶ of full scale, and keeps the bound below the limit.
const MARGIN: f64 = 1e-6;
/// The share of a streaming core's error budget that may be bias: 0.045 LSB at the default accuracy.
pub const BIAS_SHARE: f64 = 0.09;
/// Inputs this narrow take too few values for coarse truncations to average out, and get more guard bits.
const NARROW: u32 = 6;
/// Among results with at most this many fraction bits, ties are so common that sending all one way is a bias.
const TIE_BITS: i32 = 3;

/// The error that a core may have.
#[derive(Clone, Copy, Debug)]
pub struct Accuracy {
    limit: f64,
    input_lsb: i32,
    full_scale: f64,
    guard_bits: i32,
    has_ties: bool,
}

impl Accuracy {
    /// The transform is unitary, so no exact result is over the norm of a full-scale frame. That leaves over a
    /// quarter of a word of [`Spec::exact_bits`] free, and holding the error within that room rules out overflow.
    pub fn new(spec: &Spec) -> Self {
        let full_scale = exp2(spec.bits as i32 - 1 - spec.shift);
        let largest_result = full_scale * ((spec.input_parts() * spec.samples()) as f64).sqrt();
        let room = exp2(spec.exact_bits() as i32 - 1) - largest_result;
        Self {
            limit: spec.max_error.min(room) - MARGIN,
            input_lsb: -spec.shift,
            full_scale,
            guard_bits: if spec.bits <= NARROW { 6 } else { 4 },
            has_ties: has_ties(spec, full_scale),
        }
    }

    /// The bound to state for a sum of errors: rounded up to seven decimals, or zero for exact arithmetic.
    pub fn stated(error: f64) -> f64 {
        if error == 0.0 { 0.0 } else { ((error + MARGIN / 10.0) * 1e7).ceil() / 1e7 }
    }

    /// The exponent of an input's LSB.
    pub fn input_lsb(self) -> i32 {
        self.input_lsb
    }

    /// The largest magnitude of an input.
    pub fn full_scale(self) -> f64 {
        self.full_scale
    }

    /// The error budget: what is left after the last rounding.
    pub fn budget(self) -> f64 {
        self.limit - 0.5
    }

    /// The error of a search that has reached its limit.
    pub fn out_of_reach(self) -> OptionError {
        format!("no design was found with an error under {:.4} LSB; give a larger --max-error", self.limit)
            .into()
    }

    /// The last rounding. At the default accuracy it sees at least five fraction bits, so that a constant can hold
    /// its bias to 1/64 LSB.
    pub fn rounding(self) -> Rounding {
        let budget = log2(self.budget() + 2.0 * MARGIN);
        let tie_margin = if self.has_ties { exp2(budget - 3).min(0.25) } else { 0.0 };
        Rounding { lsb: 0, guard_lsb: budget - self.guard_bits, tie_margin }
    }
}

/// Where every order is a whole number of halves, the exact results may be whole numbers over a power of √2. At
/// order 1 that is √N, so without a shift N = 4, 16 and 64 have ties.
fn has_ties(spec: &Spec, full_scale: f64) -> bool {
    // Each case is an exponent of √2, and how many dimensions bring the factor (1 ± j)/√2.
    let mut cases = vec![(2 * spec.shift, 0)];
    for dimension in Spectrum::new(spec).dimensions {
        let bits = dimension.bits.len() as i32;
        let own =
            (0..4).filter(|&halves| is_near(&dimension, halves, full_scale)).filter_map(
                |halves| match halves {
                    0 => Some((0, 0)),
                    2 => Some((bits, 0)),
                    _ => (bits % 2 == 0).then_some((bits, 1)),
                },
            );
        cases = own.flat_map(|own| cases.iter().map(move |case| (case.0 + own.0, case.1 + own.1))).collect();
    }
    let mut exponents = cases.into_iter().map(|(exponent, diagonals)| exponent + diagonals % 2);
    exponents.any(|exponent| exponent % 2 == 0 && (1..=TIE_BITS).contains(&(exponent / 2)))
}

/// Whether the order can be so near to `halves`/2 that the results differ by less than about an LSB.
fn is_near(dimension: &Dimension, halves: i128, full_scale: f64) -> bool {
    let Some(order) = dimension.fixed_order() else { return true };
    let (top, bottom) = (order.numerator(), order.denominator());
    let distance = ((2 * top + (2 - halves) * bottom).rem_euclid(4 * bottom) - 2 * bottom).abs();
    distance as f64 / (2 * bottom) as f64 * exp2(dimension.bits.len() as i32) * full_scale < 1.0
}
