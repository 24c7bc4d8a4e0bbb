//! Fits a sum of terms to one row exactly: its last terms, the scale that it has, and the error that is left.
//!
//! Say the row is (0.866, −0.5) on two words of scale one. The terms x − y/2 − y/16 have the weights (1, −0.5625). The
//! scale 0.8715 brings those nearest to the row, at (0.8715, −0.4902), so the errors are 0.0055 and 0.0098.

use hdl_gen_fabric::DspShape;

use crate::{
    datapath::Pick,
    formula::Coefficient,
    multiply::dsp_constant,
    real::{Real, exp2, leading, log2, shifted},
};

/// More terms than any accuracy needs, at a bit and a half or more for each.
const MAX_TERMS: usize = 80;

/// A weight for each of two input words.
pub type Weights = [Real; 2];

/// Rows of a matrix on one or two words. A word's true value is its own times its scale.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Target {
    pub scales: Vec<Real>,
    pub rows: Vec<Weights>,
    /// Whether the results must have the scale one.
    pub is_absolute: bool,
    /// The level of adders at which each word comes.
    pub arrivals: Vec<i32>,
}

/// How a row goes on after the terms that the search found, if there was a search.
#[derive(Clone, Copy)]
pub struct Refinement {
    /// It gets more terms until its error is under this.
    pub tolerance: f64,
    /// Each is a product in one of these DSP blocks, or else a shifted input.
    pub dsp: Option<DspShape>,
    /// The bits of an input.
    pub width: u32,
}

impl Refinement {
    /// The weight nearest to `residual` that one term can have.
    fn weight_for(self, residual: Real) -> Real {
        match self.dsp {
            Some(shape) => dsp_constant(residual, shape, self.width),
            None => leading(residual, 0),
        }
    }
}

/// A row as it is built.
#[derive(Clone, Debug)]
pub struct FittedRow {
    /// Entries of the dictionary with their weights, the largest first.
    pub terms: Vec<(usize, Real)>,
    /// The result is their sum times 2^this.
    pub shift: i32,
    /// The scale of the result, whose magnitude is from 1 to 2.
    pub scale: Real,
    /// What each entry of the true row has too much.
    pub errors: [f64; 2],
}

pub fn length(weights: Weights) -> f64 {
    weights.map(Real::to_num::<f64>).iter().map(|x| x * x).sum::<f64>().sqrt()
}

/// Fits one row of a target.
pub struct Fit<'a> {
    /// Each entry of the dictionary, as weights of the inputs.
    entries: &'a [Weights],
    is_absolute: bool,
    input_scales: [Real; 2],
    /// The true row over 2^`places`. Its larger entry is between 1 and 2, which keeps all its digits in a [`Real`].
    row: Weights,
    places: i32,
}

impl<'a> Fit<'a> {
    pub fn new(entries: &'a [Weights], target: &Target, row: Weights) -> Self {
        let places = row[0].abs().max(row[1].abs()).int_log2();
        let input_scales = [0, 1].map(|input| target.scales.get(input).copied().unwrap_or(Real::ONE));
        let row = row.map(|entry| shifted(entry, -places));
        Self { entries, is_absolute: target.is_absolute, input_scales, row, places }
    }

    /// The row that starts with `picks`.
    pub fn row(&self, picks: &[Pick], refinement: Refinement) -> FittedRow {
        let mut terms = self.first_terms(picks);
        while terms.len() < MAX_TERMS {
            let (input, residual) = self.residual(self.sum(&terms));
            if residual.abs().to_num::<f64>() * exp2(self.places) <= refinement.tolerance {
                break;
            }
            terms.push((input, refinement.weight_for(residual)));
        }
        self.measured(terms)
    }

    /// The weights that the words would have if the result had the scale one.
    fn wanted(&self) -> Weights {
        [0, 1].map(|input| self.row[input] * self.input_scales[input])
    }

    /// The input with the larger weight.
    fn main_input(&self) -> usize {
        let [first, second] = self.wanted();
        usize::from(second.abs() > first.abs())
    }

    /// Where the scale is free there is always a lead, and it is shifted to a length between 1 and 2.
    fn first_terms(&self, picks: &[Pick]) -> Vec<(usize, Real)> {
        let lead_size = match picks.first() {
            _ if self.is_absolute => 0,
            Some(lead) => log2(length(self.entries[lead.entry])),
            None => return vec![(self.main_input(), Real::ONE)],
        };
        picks.iter().map(|pick| (pick.entry, shifted(pick.times(Real::ONE), -lead_size))).collect()
    }

    fn sum(&self, terms: &[(usize, Real)]) -> Weights {
        [0, 1].map(|input| terms.iter().map(|&(entry, weight)| self.entries[entry][input] * weight).sum())
    }

    /// An input, and how much of it would make `sum` exact. Where the scale is free, the main input sets it.
    fn residual(&self, sum: Weights) -> (usize, Real) {
        let wanted = self.wanted();
        if self.is_absolute {
            return (0, wanted[0] - sum[0]);
        }
        let (main, other) = (self.main_input(), 1 - self.main_input());
        (other, sum[main] * (wanted[other] / wanted[main]) - sum[other])
    }

    /// Gives the terms the scale that fits best, by least squares.
    fn measured(&self, terms: Vec<(usize, Real)>) -> FittedRow {
        let sum = self.sum(&terms);
        let built = [0, 1].map(|input| sum[input] / self.input_scales[input]);
        let dot = |other: Weights| built[0] * other[0] + built[1] * other[1];
        let scale = if self.is_absolute { Real::ONE } else { dot(self.row) / dot(built) };
        let errors = [0, 1].map(|input| {
            // A coefficient is zero if it is only the noise of the last digits.
            let error = Coefficient::real(built[input] * scale - self.row[input]);
            error.map_or(0.0, |error| error.value().re.to_num::<f64>() * exp2(self.places))
        });
        let excess = scale.abs().int_log2();
        FittedRow { terms, shift: self.places + excess, scale: shifted(scale, -excess), errors }
    }
}
