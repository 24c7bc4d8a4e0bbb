//! The word lengths of a chain at given prices of error.
//!
//! A word ends where one more bit would cost as much as the error that it saves. Say an error of one in a word costs 100
//! adder bits at the outputs. If the word only goes on to the next mix, a bit of it costs 0.8, and it gets six fraction
//! bits. If it goes through a butterfly, a bit costs 6, and it gets three fewer.
//!
//! This file walks down the chain, and `submatrix` sizes the arithmetic in each mix.

mod submatrix;

use hdl_gen_fabric::Fabric;

use super::{
    bound::{Drift, Noise, Peaks},
    chain::{Action, Chain, WORDS, set},
    constants::StepConstants,
};
use crate::{
    Accuracy,
    real::{exp2, width_for},
};
use submatrix::Mix;
pub use submatrix::SizedSubmatrix;

/// A step with its word lengths.
#[derive(Default)]
pub struct SizedStep {
    pub submatrices: Vec<SizedSubmatrix>,
    /// The exponent of the LSB of each word that leaves, and its width.
    pub lsbs: [i32; WORDS],
    pub widths: [u32; WORDS],
    /// The LSBs that the Verilog states. They leave out the shifts that no adder has made yet.
    stated_lsbs: [i32; WORDS],
    /// A word's true value over its stated one.
    pub scales: [f64; WORDS],
}

/// The arithmetic of a core.
pub struct SizedChain {
    pub steps: Vec<SizedStep>,
    pub noise: Vec<Noise>,
    /// In adder bits, but for a constant.
    pub cost: f64,
}

/// A chain with its constants, which can be sized at any prices.
pub struct Sizer<'a> {
    pub chain: &'a Chain,
    pub fabric: &'a Fabric,
    pub accuracy: Accuracy,
    pub built: Vec<StepConstants>,
    pub peaks: Vec<Peaks>,
    /// The largest gain from each word that leaves each step.
    pub gains: Vec<[f64; WORDS]>,
}

impl Sizer<'_> {
    /// With a price for an output's error from each word that leaves each step.
    pub fn at_prices(&self, prices: &[[f64; WORDS]]) -> SizedChain {
        let lsbs = [self.accuracy.input_lsb(); WORDS];
        let inputs = SizedStep { lsbs, stated_lsbs: lsbs, scales: [1.0; WORDS], ..SizedStep::default() };
        let mut chain = SizedChain { steps: Vec::new(), noise: Vec::new(), cost: 0.0 };
        let mut drift = Drift::NONE;
        for (step, built) in self.built.iter().enumerate() {
            let before = chain.steps.last().unwrap_or(&inputs);
            let mix = Mix { sizer: self, step, before, drift: drift.error, prices: &prices[step] };
            let submatrices =
                built.submatrices.iter().map(|(submatrix, realization)| mix.size(submatrix, realization));
            let mut sized = SizedStep { submatrices: submatrices.collect(), ..*before };
            self.set_lsbs(step, &mut sized);
            let noise = self.noise(step, &sized);
            drift = drift.after(&self.chain.steps[step].action, &built.errors, &self.peaks[step], &noise);
            self.set_widths_and_scales(step, &mut sized, drift.error);
            chain.cost += self.cost(step, &sized);
            chain.steps.push(sized);
            chain.noise.push(noise);
        }
        chain
    }

    /// A butterfly halves a word by giving it a finer LSB, and a mix gives it a new one.
    fn set_lsbs(&self, step: usize, sized: &mut SizedStep) {
        set(self.built[step].halved).for_each(|word| sized.lsbs[word] -= 1);
        for result in sized.submatrices.iter().flat_map(|submatrix| &submatrix.results) {
            (sized.lsbs[result.word], sized.stated_lsbs[result.word]) = (result.lsb, result.stated_lsb());
        }
    }

    /// What a step's truncations add to each word, in true scale.
    fn noise(&self, step: usize, sized: &SizedStep) -> Noise {
        let mut noise = Noise::default();
        for SizedSubmatrix { results, sizing, .. } in &sized.submatrices {
            for (row, result) in results.iter().enumerate() {
                let lsb_value = self.scale(step, result.word) * exp2(result.lsb);
                noise.centres[result.word] = lsb_value * sizing.biases[row];
                noise.radii[result.word] = lsb_value.abs() * (sizing.errors[row] - sizing.biases[row].abs());
            }
        }
        noise
    }

    /// No word that leaves is further than `drift` from exact. The ports limit the words of the last step.
    fn set_widths_and_scales(&self, step: usize, sized: &mut SizedStep, drift: f64) {
        for word in 0..WORDS {
            let scale = self.scale(step, word);
            let peak = self.peaks.get(step + 1).map_or(f64::MAX, |peaks| peaks.words[word] + drift);
            sized.widths[word] = width_for(peak / scale.abs(), sized.lsbs[word]);
            sized.scales[word] = scale * exp2(sized.lsbs[word] - sized.stated_lsbs[word]);
        }
    }

    /// A step's arithmetic, and the fraction bits of its results on their way to the next mix.
    fn cost(&self, step: usize, sized: &SizedStep) -> f64 {
        let results = sized.submatrices.iter().flat_map(|submatrix| &submatrix.results);
        let fraction_bits: f64 =
            results.map(|result| self.bit_cost(step, result.word) * f64::from(-result.lsb)).sum();
        fraction_bits + sized.submatrices.iter().map(|submatrix| submatrix.sizing.cost).sum::<f64>()
    }

    /// What a bit of a word that leaves a step costs until the next mix.
    fn bit_cost(&self, step: usize, word: usize) -> f64 {
        let prices = &self.fabric.prices;
        let passing = 2.0 * prices.pipeline_bit;
        // A butterfly has two adders and a multiplexer, and one of their registers is among those that any word passes.
        let arithmetic = 3.0 * prices.logic_bit() - prices.pipeline_bit;
        match self.chain.steps.get(step + 1).map(|next| &next.action) {
            Some(Action::Butterfly(_, words)) if words[word] => {
                passing + prices.delay_line_bit() + arithmetic
            }
            Some(Action::Butterfly(..)) => passing + prices.delay_line_bit(),
            _ => passing,
        }
    }

    /// The true value of a word that leaves a step, over its own.
    fn scale(&self, step: usize, word: usize) -> f64 {
        self.built[step].scales[word].to_num()
    }
}
