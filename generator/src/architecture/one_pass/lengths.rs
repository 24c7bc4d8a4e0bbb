//! The word lengths of a chain at given prices of error.

use hdl_gen_fabric::Fabric;

use super::{
    bound::{Drift, Noise, Peaks},
    chain::{Action, Chain, Submatrix, WORD_NAMES, WORDS, set},
    constants::{Realization, StepConstants},
};
use crate::{
    Accuracy,
    datapath::{Datapath, Graph, Node, Range, Rounding, Sizing, ideal_lsb},
    real::{Real, exp2, log2, width_for},
};

/// A step with its word lengths.
#[derive(Default)]
pub struct SizedStep {
    pub submatrices: Vec<(Submatrix, Datapath, Sizing)>,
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

/// A chain with its constants.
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
        let mut plan = SizedChain { steps: Vec::new(), noise: Vec::new(), cost: 0.0 };
        let mut drift = Drift::NONE;
        let lsbs = [self.accuracy.input_lsb(); WORDS];
        let start = SizedStep { lsbs, stated_lsbs: lsbs, scales: [1.0; WORDS], ..SizedStep::default() };
        for (index, (step, built)) in self.chain.steps.iter().zip(&self.built).enumerate() {
            let before = plan.steps.last().unwrap_or(&start);
            let mut sized = SizedStep { submatrices: Vec::new(), ..*before };
            let (mut noise, scales) = (Noise::default(), built.scales.map(Real::to_num::<f64>));
            set(built.halved).for_each(|word| sized.lsbs[word] -= 1);
            for (submatrix, realization) in &built.submatrices {
                let (path, sizing, lsbs) =
                    self.size(index, submatrix, realization, before, drift.error, &prices[index]);
                for (row, (&word, lsb)) in submatrix.outputs.iter().zip(lsbs).enumerate() {
                    let unit = scales[word] * exp2(lsb);
                    (sized.lsbs[word], sized.stated_lsbs[word]) =
                        (lsb, copied_lsb(&path.graph, row).unwrap_or(lsb));
                    noise.centres[word] = unit * sizing.biases[row];
                    noise.radii[word] = unit.abs() * (sizing.errors[row] - sizing.biases[row].abs());
                    plan.cost -= self.bit_cost(index, word) * f64::from(lsb);
                }
                plan.cost += sizing.cost;
                sized.submatrices.push((submatrix.clone(), path, sizing));
            }
            drift = drift.after(&step.action, &built.errors, &self.peaks[index], &noise);
            for (word, scale) in scales.into_iter().enumerate() {
                let peak =
                    self.peaks.get(index + 1).map_or(f64::MAX, |peaks| peaks.words[word] + drift.error);
                sized.widths[word] = width_for(peak / scale.abs(), sized.lsbs[word]);
                sized.scales[word] = scale * exp2(sized.lsbs[word] - sized.stated_lsbs[word]);
            }
            plan.steps.push(sized);
            plan.noise.push(noise);
        }
        plan
    }

    /// What a bit of a word that leaves a step costs until the next mix.
    fn bit_cost(&self, step: usize, word: usize) -> f64 {
        let prices = &self.fabric.prices;
        match self.chain.steps.get(step + 1).map(|next| &next.action) {
            Some(Action::Butterfly(_, words)) if words[word] => {
                prices.delay_line_bit() + 3.0 * prices.logic_bit() + prices.pipeline_bit
            }
            Some(Action::Butterfly(..)) => prices.delay_line_bit() + 2.0 * prices.pipeline_bit,
            _ => 2.0 * prices.pipeline_bit,
        }
    }

    /// A submatrix's words, with the LSBs of its results. No word that enters is further than `drift` from exact.
    fn size(
        &self,
        step: usize,
        submatrix: &Submatrix,
        realization: &Realization,
        before: &SizedStep,
        drift: f64,
        prices: &[f64; WORDS],
    ) -> (Datapath, Sizing, Vec<i32>) {
        let (Peaks { words, pair }, built) = (self.peaks[step], &self.built[step]);
        let inputs = || submatrix.inputs.iter().copied();
        let stated = |peak: f64, word: usize| (peak + drift) / before.scales[word].abs();
        let range = Range {
            lsbs: inputs().map(|word| before.stated_lsbs[word]).collect(),
            peaks: inputs().map(|word| stated(words[word], word)).collect(),
            radii: inputs().filter(|_| submatrix.inputs.len() == 2).map(|word| stated(pair, word)).collect(),
        };
        let shifts = Vec::from_iter(
            inputs().map(|word| before.lsbs[word] - before.stated_lsbs[word] + built.input_shifts[word]),
        );
        let graph = |lsbs: &[i32]| {
            let outputs = submatrix.outputs.iter().map(|&word| WORD_NAMES[word]).zip(lsbs.iter().copied());
            realization.graph(&self.chain.steps[step].stage, &shifts, &Vec::from_iter(outputs))
        };

        let is_last = step + 1 == self.built.len();
        let price =
            |word: usize| prices[word] * self.gains[step][word] * built.scales[word].abs().to_num::<f64>();
        let lsb = |(&word, exact): (&usize, i32)| {
            let ideal = ideal_lsb(price(word) * self.fabric.prices.logic_bit() / self.bit_cost(step, word));
            if is_last { 0 } else { ideal.min(self.coarsest(step, word)).max(exact) }
        };
        let lsbs: Vec<_> =
            submatrix.outputs.iter().zip(exact_lsbs(&graph(&[0, 0]), &range)).map(lsb).collect();
        let prices: Vec<_> =
            submatrix.outputs.iter().zip(&lsbs).map(|(&word, &lsb)| price(word) * exp2(lsb)).collect();
        let path = Datapath::new(graph(&lsbs), &range, self.fabric);
        let rounding = if is_last { self.accuracy.rounding() } else { Rounding::inner(0) };
        let sizing = path.size(&prices, &path.linear.gains(&prices), rounding);
        (path, sizing, lsbs)
    }

    /// The coarsest LSB that leaves the last rounding its guard bits, and a word more than its sign.
    fn coarsest(&self, step: usize, word: usize) -> i32 {
        let guard = self.accuracy.rounding().guard_lsb - log2(self.gains[step][word].max(1.0));
        guard.min(log2(self.peaks[step + 1].words[word]) - 2)
    }
}

/// For an output that is only the top bits of an input, their LSB as that input has it.
fn copied_lsb(graph: &Graph, output: usize) -> Option<i32> {
    let source = graph.nodes[graph.outputs[output]?].operands().next()?;
    (source.node < graph.inputs).then_some(-source.shift)
}

/// For each output, the LSB at which nothing would be truncated.
fn exact_lsbs(graph: &Graph, range: &Range) -> Vec<i32> {
    let mut lsbs = range.lsbs.clone();
    for node in &graph.nodes[graph.inputs..] {
        let finest = node.operands().map(|term| lsbs[term.node] + term.shift).min().unwrap_or(0);
        lsbs.push(if let Node::Product(..) = node { finest - Real::FRAC_NBITS as i32 } else { finest });
    }
    graph.outputs.iter().map(|output| output.map_or(0, |node| lsbs[node])).collect()
}
