//! Compares outputs with the golden matrix.

use super::{
    flow::Flow,
    gains::{Backward, Form},
};
use crate::{
    graph::Term,
    matrix::{Complex, Matrix},
    wide::Wide,
};

/// The error of one output word over all inputs, in output LSB.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct OutputError {
    /// The sample within the frame.
    pub sample: usize,
    /// Whether this is its imaginary part.
    pub imaginary: bool,
    /// The middle of the error's range. It is the mean error where inputs and dropped bits are evenly spread.
    pub centre: f64,
    /// How far inexact constants can move the error from there.
    pub constants: f64,
    /// How far truncations can, the last rounding included.
    pub truncations: f64,
}

impl OutputError {
    /// The largest magnitude.
    pub fn bound(&self) -> f64 {
        self.centre.abs() + self.constants + self.truncations
    }
}

/// The errors of some samples, whose words are at most a batch. `outputs` has `parts` words for every sample.
pub fn output_errors<'a>(
    flow: &'a Flow,
    matrix: &'a Matrix,
    outputs: &'a [Term],
    parts: usize,
) -> impl FnMut(&[usize]) -> Vec<OutputError> + 'a {
    let mut backward = Backward::new(flow);
    move |samples| {
        let words = |sample: usize| &outputs[sample * parts..][..parts];
        let terms: Vec<_> = samples.iter().flat_map(|&sample| words(sample)).copied().collect();
        let (forms, mut errors) = (backward.forms(flow, &terms), Vec::new());
        for (&sample, forms) in samples.iter().zip(forms.chunks(parts)) {
            let row = matrix.row(sample);
            for (part, (form, &term)) in forms.iter().zip(words(sample)).enumerate() {
                errors.push(OutputError { sample, ..compare(flow, term, form, &row, part == 1) });
            }
        }
        errors
    }
}

fn compare(flow: &Flow, term: Term, form: &Form, row: &[Complex], imaginary: bool) -> OutputError {
    let (mut centre, mut deviation) = (flow.centre(term), 0.0);
    for (gains, &[re, im]) in form.inputs.chunks(form.inputs.len() / row.len()).zip(row) {
        let exact: [Wide; 2] = if imaginary { [im, re] } else { [re, -im] };
        for (&gain, exact) in gains.iter().zip(exact) {
            deviation += (gain - exact).high.abs();
            // The centre of an input word is −½.
            centre = centre + exact.scaled(0.5);
        }
    }
    let constants = deviation * flow.input_radius;
    OutputError { sample: 0, imaginary, centre: centre.high, constants, truncations: form.truncations }
}
