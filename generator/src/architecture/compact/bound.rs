//! The proof of a compact core's error bound, and that its words never wrap. docs/accuracy.md has the argument.

use std::f64::consts::SQRT_2;

use hdl_gen_spec::Spec;

use super::{tables::Tables, words::Words};
use crate::real::{self, exp2};

/// What a butterfly's result is off by, in LSB of the memory: one product, and what is left of an inversion's offset.
const BUTTERFLY_ERROR: f64 = 1.0 + 1.0 / 64.0;
/// The same for each part of a rotation's result, which is two products.
const ROTATION_ERROR: f64 = 2.0;

pub struct Bound {
    /// What the truncations in Vᵀ, in Λ and in V do to an output, in its LSB. The last rounding is not among them.
    pub truncations: [f64; 3],
    /// The same for b, and for the tables.
    pub constants: [f64; 2],
    /// The largest word, in LSB of the memory.
    pub peak: f64,
}

impl Bound {
    pub fn error(&self) -> f64 {
        self.truncations.iter().chain(&self.constants).sum()
    }
}

/// Follows a full-scale frame and its errors through the passes, in LSB of the memory.
pub fn bound(spec: &Spec, words: Words, tables: &Tables) -> Bound {
    let (passes, parts) = (spec.index_bits(), spec.input_parts() as f64);
    let root_count = (spec.samples() as f64 * parts).sqrt();
    // A pass of butterflies is a rotation times `growth`, and its rows add up to `row_sum`.
    let b: f64 = words.b().to_num();
    let (growth, row_sum) = ((1.0 + b * b).sqrt(), 1.0 + b);

    // Errors up to the eigenvalues count by their Euclidean norm, since the rest grows it by known factors at most.
    let full_scale = exp2(spec.bits as i32 - 1 - words.analysis_lsb);
    let load_error = if words.analysis_lsb > 0 { 0.5 } else { 0.0 };
    let (mut signal, mut early) = (full_scale * root_count, load_error * root_count);
    let mut word = full_scale + load_error;
    for _ in 0..passes {
        (signal, early) = (signal * growth, early * growth + BUTTERFLY_ERROR * root_count);
        word = word * row_sum + BUTTERFLY_ERROR;
    }
    let mut peak = word;

    // Later ones count by their largest value.
    let (mut middle, mut late, mut drift) = (0.0, 0.0, 0.0);
    word *= parts.sqrt();
    for (pass, scale) in tables.scales.iter().map(|scale| scale.to_num::<f64>()).enumerate() {
        let entry_error = tables.entry_error(pass);
        let gain = scale + entry_error;
        let error = ROTATION_ERROR * if pass + 1 < tables.scales.len() { SQRT_2 } else { 1.0 };
        (signal, early, middle) = (signal * gain, early * gain, middle * gain + error);
        drift += (1.0 + drift) * entry_error / scale;
        word = word * gain + error;
        peak = peak.max(word);
    }
    for _ in 0..passes {
        (signal, early) = (signal * growth, early * growth);
        (middle, late) = (middle * row_sum, late * row_sum + BUTTERFLY_ERROR);
        word = (word * row_sum + BUTTERFLY_ERROR).min(signal + early + middle + late);
        peak = peak.max(word);
    }

    // The eigenvalues' scale is that of the b that is built, so only the angle of each butterfly is off.
    let angle_error =
        ((words.b() - real::b()).abs() / (real::Real::ONE + words.b() * real::b())).to_num::<f64>();
    let norm = exp2(spec.bits as i32 - 1 - spec.shift) * root_count;
    Bound {
        truncations: [early, middle, late].map(|error| error * exp2(words.synthesis_lsb)),
        constants: [2.0 * f64::from(passes) * angle_error, drift + tables.phase_error()].map(|e| e * norm),
        peak,
    }
}
