//! The proof of a cascade's error bound, one stage at a time. Nothing here searches.
//!
//! The error of the output is the sum, over the stages, of what each does wrong to its actual input, taken through
//! the exact rest of the transform. Before the eigenvalues that rest has a norm of at most one, so the norm of the error bounds
//! every output. After them it is a Kronecker product, whose largest row sum is the product of its factors'.

use crate::real::{exp2, largest};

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
    /// From the largest error to that of an output, if that is known and no worse than the norm.
    pub to_output: Option<f64>,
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

impl Gains {
    fn norm(&self, errors: &[f64], scales: &[f64]) -> f64 {
        self.to_norm * root_mean_square(errors.iter().zip(scales).map(|(error, scale)| error / scale))
    }

    /// The most that these errors of a stage's outputs move an output of the core.
    pub fn at_output(&self, errors: &[f64], scales: &[f64]) -> f64 {
        let worst = largest(errors.iter().map(|error| error.abs()));
        self.to_output.map_or_else(|| self.norm(errors, scales), |gain| gain * worst)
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
        let peak =
            (input.peak * peak_gain).min(input.norm * self.other_scale) * (1.0 + deviation) + exp2(lsb);
        let proof =
            self.prove(input, &Errors { deviation, rounding: &[exp2(lsb)], scales: &[1.0] }, lsb, peak);
        Proof { coefficient_error: part_deviation * input.norm, ..proof }
    }
}
