//! The exact transform as one chain of steps, which docs/algorithm.md derives.
//!
//! A sample is up to four real *words*: the real and imaginary parts of z, and those of a second z while the two
//! parts of a complex input go separate ways.

use std::ops::Range;

use hdl_gen_netlist::Stage;
use hdl_gen_spec::{Input, Output, Ratio, Spec};
use num_complex::Complex;

use crate::{
    algorithm::eigenvalues::{Dimension, Spectrum, angle},
    datapath::decimal,
    ports::stage,
    real::{Real, Turn, unit},
};

pub const WORDS: usize = 4;
pub const WORD_NAMES: [&str; WORDS] = ["re", "im", "second_re", "second_im"];

/// A row for each word that leaves a step, and a column for each that enters.
pub type Matrix<T> = [[T; WORDS]; WORDS];
pub type WordSet = [bool; WORDS];

#[derive(Clone, Debug)]
pub enum Action {
    /// One matrix on the words of every sample. Each row has at most two entries.
    Mix(Box<Matrix<Real>>),
    /// The normalised Hadamard butterfly on an index bit, for the words that are set.
    Butterfly(u32, WordSet),
}

impl Action {
    /// A row of a mix. A butterfly mixes no words.
    pub fn row(&self, word: usize) -> [f64; WORDS] {
        match self {
            Self::Mix(matrix) => matrix[word].map(Real::to_num),
            Self::Butterfly(..) => [0.0; WORDS],
        }
    }
}

#[derive(Clone, Debug)]
pub struct Step {
    pub stage: Stage,
    pub action: Action,
    /// The words that leave it and matter: they are not zero, and an output depends on them.
    pub live: WordSet,
}

/// Rows of a mix that read the same words, and so are built together.
#[derive(Clone, Debug, PartialEq)]
pub struct Submatrix {
    pub inputs: Vec<usize>,
    pub outputs: Vec<usize>,
}

/// The last step is an identity. In hardware it restores the true scale, which all others leave free.
pub struct Chain {
    pub inputs: WordSet,
    pub steps: Vec<Step>,
}

pub fn set(words: WordSet) -> impl Iterator<Item = usize> + Clone {
    (0..WORDS).filter(move |&word| words[word])
}

pub fn submatrices(matrix: &Matrix<Real>) -> Vec<Submatrix> {
    let mut submatrices: Vec<Submatrix> = Vec::new();
    for (output, row) in matrix.iter().enumerate() {
        let inputs: Vec<_> = set(row.map(|entry| entry != 0)).collect();
        match submatrices.iter_mut().find(|submatrix| submatrix.inputs == inputs) {
            Some(submatrix) => submatrix.outputs.push(output),
            None if inputs.is_empty() => {}
            None => submatrices.push(Submatrix { inputs, outputs: vec![output] }),
        }
    }
    submatrices
}

/// A dimension at a fixed order.
struct Pass {
    bits: Range<u32>,
    order: Ratio,
}

impl Pass {
    /// Each rotation's angle, πa·2ˢ/2, with the index bit of the butterfly after it.
    fn stages(&self) -> impl DoubleEndedIterator<Item = (Turn, u32)> + '_ {
        (0..self.bits.len() as u32).map(|s| (angle(self.order, 1 << s), self.bits.end - 1 - s))
    }

    /// −πa(N − 1)/2
    fn closing_angle(&self) -> Turn {
        angle(self.order, 1 - (1 << self.bits.len()))
    }
}

impl Chain {
    /// The chain of a core whose orders are fixed. A dimension of order 0 needs no steps.
    pub fn new(spec: &Spec) -> Self {
        let pass = |dimension: Dimension| {
            let order = dimension.fixed_order().filter(|_| dimension.halves() != Some(0))?;
            Some(Pass { bits: dimension.bits, order })
        };
        let mut passes: Vec<_> = Spectrum::new(spec).dimensions.into_iter().filter_map(pass).collect();
        let (mut is_complex, real_output) = (spec.input == Input::Complex, spec.output == Output::Real);
        // A complex signal takes two chains, unless only the real part is wanted. The long delays get a single one.
        if !(is_complex && real_output) {
            passes.reverse();
        }
        let transposed = passes.pop_if({
            let ends_complex = is_complex || passes.len() > 1;
            move |_| real_output && ends_complex
        });
        let mut chain = Self { inputs: [true, is_complex, false, false], steps: Vec::new() };
        for pass in &passes {
            chain.forward(pass, is_complex);
            is_complex = true;
        }
        // A complex constant commutes with every pass, so one rotation closes them all.
        let closing = passes.iter().chain(&transposed).map(Pass::closing_angle).fold(0, Turn::wrapping_add);
        chain.rotate("close", closing);
        transposed.inspect(|pass| chain.transposed(pass));
        let identity = chain.mix("scale", "Restores the true scale, and rounds.", &[(0, 0, 1), (1, 1, 1)]);
        identity.live[1] = !real_output;
        chain.prune();
        chain
    }

    fn forward(&mut self, pass: &Pass, is_complex: bool) {
        let name = |step: &str| format!("{step}{}", pass.bits.start);
        if is_complex {
            self.mix(&name("split"), "Gives each part of the signal a chain.", &[(0, 0, 1), (2, 1, 1)]);
        }
        for (angle, bit) in pass.stages() {
            self.rotate(&format!("rotate{bit}"), angle);
            self.butterfly(bit);
        }
        if is_complex {
            let entries = [(0, 0, 1), (0, 3, -1), (1, 1, 1), (1, 2, 1)];
            self.mix(&name("join"), "Joins the two chains: the first plus j times the second.", &entries);
        }
    }

    fn transposed(&mut self, pass: &Pass) {
        for (angle, bit) in pass.stages().rev() {
            self.butterfly(bit);
            self.rotate(&format!("rotate{bit}"), angle);
        }
    }

    fn push(&mut self, stage: Stage, action: Action) -> &mut Step {
        self.steps.push_mut(Step { stage, action, live: [true; WORDS] })
    }

    fn mix(&mut self, name: &str, summary: &str, entries: &[(usize, usize, i32)]) -> &mut Step {
        let mut matrix = Matrix::default();
        entries.iter().for_each(|&(row, column, entry)| matrix[row][column] = Real::from_num(entry));
        self.push(stage(name, summary), Action::Mix(Box::new(matrix)))
    }

    fn rotate(&mut self, name: &str, angle: Turn) {
        let (Complex { re, im }, zero) = (unit(angle), Real::ZERO);
        let matrix =
            [[re, -im, zero, zero], [im, re, zero, zero], [zero, zero, re, -im], [zero, zero, im, re]];
        let degrees = angle as i128 as f64 / Turn::MAX as f64 * 360.0;
        let [degrees, cos, sin] = [degrees, re.to_num(), im.to_num()].map(decimal);
        let summary =
            format!("Rotates re + j im by {degrees} degrees, whose cosine is {cos} and whose sine is {sin}.");
        self.push(stage(name, &summary), Action::Mix(Box::new(matrix)));
    }

    fn butterfly(&mut self, bit: u32) {
        let summary =
            format!("The Hadamard butterfly on index bit {bit} of the word im; any word re only waits.");
        self.push(
            stage(&format!("butterfly{bit}"), &summary),
            Action::Butterfly(bit, [false, true, false, true]),
        );
    }

    /// Drops the words that are zero, and then those that no output needs.
    fn prune(&mut self) {
        let mut present = self.inputs;
        for step in &mut self.steps {
            if let Action::Mix(matrix) = &mut step.action {
                matrix
                    .iter_mut()
                    .for_each(|row| set(present.map(|is| !is)).for_each(|word| row[word] = Real::ZERO));
                present = matrix.map(|row| row != [Real::ZERO; WORDS]);
            }
            step.live = std::array::from_fn(|word| step.live[word] && present[word]);
        }
        let mut needed = [true; WORDS];
        for step in self.steps.iter_mut().rev() {
            step.live = std::array::from_fn(|word| step.live[word] && needed[word]);
            needed = step.live;
            match &mut step.action {
                Action::Butterfly(_, words) => {
                    *words = std::array::from_fn(|word| words[word] && needed[word])
                }
                Action::Mix(matrix) => {
                    set(needed.map(|is| !is)).for_each(|word| matrix[word] = [Real::ZERO; WORDS]);
                    needed = std::array::from_fn(|word| matrix.iter().any(|row| row[word] != 0));
                }
            }
        }
        self.inputs = needed;
    }
}
