//! The proof of a cascade's error bound, one stage at a time. Nothing here searches.
//!
//! The error of the output is the sum, over the stages, of what each does wrong to its actual input, taken through
//! the exact rest of the transform. After the eigenvalues that rest is a Kronecker product, whose largest row sum is
//! the product of its factors'. Before them it is V̄ on the index bits that V̄ᵀ is done with, and for each value of those
//! a matrix on the others whose norm is at most one, whatever the eigenvalues are.

use crate::real::{exp2, largest};

/// The magnitudes in a row of V̄ on one index bit, once it is orthogonal: cos(π/8) and sin(π/8).
const ROW: [f64; 2] = [0.923_879_532_511_286_8, 0.382_683_432_365_089_8];

/// What is known of the values between two stages, with their errors.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub lsb: i32,
    /// No real or imaginary part is larger.
    pub peak: f64,
    /// Nor is a frame's Euclidean norm, with each value divided by its scale.
    pub norm: f64,
}

/// What the rest of the core makes of a stage's values and errors.
pub struct Gains {
    /// The largest scale that the other index bits give a value.
    pub other_scale: f64,
    /// From the root mean square of errors, each over its scale in this stage, to their norm over a frame.
    pub to_norm: f64,
    pub to_output: Reach,
    /// The norm of the values that agree in the index bits of the outer blocks is this much below that of a frame.
    pub norm_to_spare: f64,
}

/// How far a stage's errors move an output.
#[derive(Clone, Copy)]
pub enum Reach {
    /// After the eigenvalues: so many times the largest.
    Largest(f64),
    /// Before them: `gain` times what [`through_v`] makes of those of a block of `size` values, each over its scale.
    Weighted { gain: f64, size: usize },
}

/// How a stage differs from its exact factor.
pub struct Errors<'a> {
    /// A bound on the spectral norm of the change that its constants make.
    pub deviation: f64,
    /// For each of its outputs, the most that truncation moves it, and its scale.
    pub rounding: &'a [f64],
    pub scales: &'a [f64],
}

/// A stage's two terms of the bound, and what the next stage may rely on.
#[derive(Clone, Copy)]
pub struct Proof {
    pub rounding_error: f64,
    pub coefficient_error: f64,
    pub output: Bounds,
}

pub fn root_mean_square(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(|x| x * x).sum::<f64>() / count).sqrt()
}

/// The most that an output of the orthogonal V̄ can be, if its inputs have these magnitudes.
pub fn through_v(magnitudes: impl Iterator<Item = f64>) -> f64 {
    let mut values = Vec::from_iter(magnitudes);
    for bit in 0..values.len().ilog2() {
        for group in values.chunks_exact_mut(2 << bit) {
            let (upper, lower) = group.split_at_mut(1 << bit);
            for (x, y) in upper.iter_mut().zip(lower) {
                (*x, *y) = (*x * ROW[0] + *y * ROW[1], *x * ROW[1] + *y * ROW[0]);
            }
        }
    }
    largest(values)
}

/// Of the norm of a full-scale frame, the most that lies in the values of V̄ᵀx which agree in so many index `bits`.
/// Each bit takes the row sum cos(π/8) + sin(π/8) in the place of √2.
pub fn share_of_norm(bits: usize) -> f64 {
    (0..bits).fold(1.0, |share, _| share * ROW[0])
}

impl Gains {
    fn norm(&self, errors: &[f64], scales: &[f64]) -> f64 {
        self.to_norm * root_mean_square(errors.iter().zip(scales).map(|(error, scale)| error / scale))
    }

    /// The most that these errors of a stage's outputs move an output of the core.
    pub fn at_output(&self, errors: &[f64], scales: &[f64]) -> f64 {
        match self.to_output {
            Reach::Largest(gain) => gain * largest(errors.iter().map(|error| error.abs())),
            // A serial unit's two outputs serve both of its pairs.
            Reach::Weighted { gain, size } => {
                gain * through_v(
                    errors.iter().zip(scales).map(|(error, scale)| error.abs() / scale).cycle().take(size),
                )
            }
        }
    }

    /// What an error of one in every output of the stage does, if none has a scale.
    pub fn of_each(&self) -> f64 {
        self.at_output(&[1.0], &[1.0])
    }

    /// No value is larger, over its scale in this stage, and nor is the norm of those that meet in a block.
    pub fn radius(&self, input: Bounds) -> f64 {
        self.other_scale * (input.norm - self.norm_to_spare)
    }

    /// For a stage that is unitary but for its scales, and whose outputs have this `lsb` and `peak`.
    pub fn prove(&self, input: Bounds, errors: &Errors, lsb: i32, peak: f64) -> Proof {
        let norm = input.norm * (1.0 + errors.deviation) + self.norm(errors.rounding, errors.scales);
        Proof {
            rounding_error: self.at_output(errors.rounding, errors.scales),
            coefficient_error: errors.deviation * input.norm,
            output: Bounds { lsb, peak, norm },
        }
    }

    /// For the eigenvalues, which make no part over `peak_gain` times the input's peak, and round within one LSB. Their
    /// errors change the values by at most `deviation` times their norm, and either part by `part_deviation` times that.
    pub fn prove_rotation(
        &self,
        input: Bounds,
        peak_gain: f64,
        [deviation, part_deviation]: [f64; 2],
        lsb: i32,
    ) -> Proof {
        let peak = (input.peak * peak_gain).min(self.radius(input)) * (1.0 + deviation) + exp2(lsb);
        let proof =
            self.prove(input, &Errors { deviation, rounding: &[exp2(lsb)], scales: &[1.0] }, lsb, peak);
        Proof { coefficient_error: part_deviation * input.norm, ..proof }
    }
}
