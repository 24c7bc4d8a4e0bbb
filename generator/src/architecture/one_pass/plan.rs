//! Shares the error budget between constants and truncations, and chooses the word lengths.

use hdl_gen_spec::{OptionError, Spec, StageBudget};

use super::{
    bound::{self, Sensitivity},
    chain::{Action, Chain, WORDS, set},
    constants::{self, StepConstants},
    lengths::{SizedChain, Sizer},
};
use crate::{
    Accuracy,
    accuracy::BIAS_SHARE,
    architecture::Context,
    datapath::Graph,
    price::{Search, Step},
    real::{ROUND_UP, exp2, largest},
};

/// The constants' share of the budget. A bit of them costs about two thirds of what a bit of every word does.
const CONSTANTS_SHARE: f64 = 0.4;
/// With more than this, which leaves the words too little, they are chosen again.
const MOST_SHARE: f64 = 0.7;
/// An output's error over the root of the sum of the squares of the rows' errors, times the norm of a frame.
const ERROR_GAIN: f64 = 0.4;
/// Coarser rows would be no rotations any more.
const COARSEST: f64 = 1.0 / 32.0;
/// Where the price starts, which is about the cost of a bit in every word of a step, and its rounds.
const ADDERS_PER_STEP: f64 = 16.0;
const ROUNDS: usize = 8;
/// The factors by which one word's price is tried again, once all have found their common level. A factor of two moves
/// the word by a whole bit, and the others move only some of the adders that make it.
const TRIALS: [f64; 6] = [0.5, 1.4, 0.7, 2.0, 0.7, 0.85];
/// So many of the last trials only spend the error that is left.
const SPENDING_TRIALS: usize = 2;
/// In the others, error that a move frees counts at this share of the common price, since not all of it finds a use.
const LEFTOVER_WORTH: f64 = 0.25;
/// Constants that take too much are chosen again with a tolerance that is finer by a factor in this range.
const TOLERANCE_STEP: Step = 1.25..=16.0;
/// Error falls about as the price rises, but a single round can mislead, so the price moves at most this far.
const PRICE_STEP: Step = 0.25..=16.0;

/// A chain with its constants, and what they do to its outputs.
pub struct Planner<'a> {
    sizer: Sizer<'a>,
    outputs: Vec<Sensitivity>,
}

impl<'a> Planner<'a> {
    pub fn new(chain: &'a Chain, spec: &Spec, context: &Context<'a>) -> Result<Self, OptionError> {
        let accuracy = Accuracy::new(spec);
        let rows: usize =
            constants::searched_submatrices(chain).map(|submatrix| submatrix.outputs.len()).sum();
        let butterflies =
            chain.steps.iter().filter(|step| matches!(step.action, Action::Butterfly(..))).count();
        let norm = accuracy.full_scale()
            * ((rows * set(chain.inputs).count()) as f64 * exp2(butterflies as i32)).sqrt();
        let mut tolerance = (CONSTANTS_SHARE * accuracy.budget() / (ERROR_GAIN * norm)).min(COARSEST);
        let peaks = bound::peaks(chain, accuracy.full_scale());
        let mut search = Search::new(1, TOLERANCE_STEP);
        while search.goes_on() {
            let built = constants::choose(chain, spec, context, &peaks, tolerance);
            let errors: Vec<_> = built.iter().map(|step| step.errors).collect();
            let outputs = bound::sensitivities(chain, &errors, accuracy.full_scale());
            let share = largest(outputs.iter().map(|output| output.coefficient_error)) / accuracy.budget();
            tolerance /= search.record(share / MOST_SHARE, 0.0, (built, outputs));
        }
        let (built, outputs) = search.best().ok_or_else(|| accuracy.out_of_reach())?;
        let gain =
            |step: usize, word: usize| largest(outputs.iter().map(|output| output.steps[step].worst[word]));
        let gains = (0..built.len()).map(|step| std::array::from_fn(|word| gain(step, word))).collect();
        Ok(Self { sizer: Sizer { chain, fabric: context.fabric, accuracy, built, peaks, gains }, outputs })
    }

    /// The cheapest word lengths found that keep the bound.
    pub fn plan(&self) -> Result<SizedChain, OptionError> {
        let count = self.sizer.built.len();
        let mut price = ADDERS_PER_STEP * count as f64 / self.sizer.accuracy.budget();
        let mut search = Search::new(ROUNDS, PRICE_STEP);
        while search.goes_on() {
            let plan = self.sizer.at_prices(&vec![[price; WORDS]; count]);
            price *= search.record(self.utilisation(&plan), plan.cost, (price, plan));
        }
        let (price, mut plan) = search.best().ok_or_else(|| self.sizer.accuracy.out_of_reach())?;
        // WordSet grow a whole bit at a time, so single words can still trade error. A move is kept if it pays at the
        // common price, and the last trials only spend what is left.
        let mut prices = vec![[price; WORDS]; count];
        let mixes = (0..count).filter(|&step| !self.sizer.built[step].submatrices.is_empty());
        let words: Vec<_> =
            mixes.flat_map(|step| set(self.sizer.built[step].kept).map(move |word| (step, word))).collect();
        let mut used = self.utilisation(&plan);
        for (trial, factor) in TRIALS.into_iter().enumerate() {
            let worth = if trial + SPENDING_TRIALS < TRIALS.len() {
                price * self.sizer.accuracy.budget() * LEFTOVER_WORTH
            } else {
                0.0
            };
            for &(step, word) in &words {
                prices[step][word] *= factor;
                let other = self.sizer.at_prices(&prices);
                let other_used = self.utilisation(&other);
                if other_used <= 1.0 && other.cost + worth * other_used <= plan.cost + worth * used {
                    (plan, used) = (other, other_used);
                } else {
                    prices[step][word] /= factor;
                }
            }
        }
        Ok(plan)
    }

    /// The largest fraction that the truncations use of what is left for them, or of the bias that is allowed.
    fn utilisation(&self, plan: &SizedChain) -> f64 {
        let budget = self.sizer.accuracy.budget();
        let of_output = |output: &Sensitivity| {
            let (bias, constants) = (output.bias(&plan.noise), output.coefficient_error * ROUND_UP);
            let truncations = (bias + output.spreads(&plan.noise).sum::<f64>()) * ROUND_UP - 0.5;
            (truncations / (budget - constants)).max(bias / (BIAS_SHARE * budget))
        };
        largest(self.outputs.iter().map(of_output))
    }

    /// The worst error of any output, and the share of it that each step with a module has.
    pub fn budgets(&self, plan: &SizedChain) -> (f64, Vec<StageBudget>) {
        let error = |output: &Sensitivity| output.error(&plan.noise);
        let Some(worst) = self.outputs.iter().max_by(|a, b| error(a).total_cmp(&error(b))) else {
            return (0.0, Vec::new());
        };
        let weight = |built: &StepConstants| built.errors.iter().flatten().map(|x| x.abs()).sum::<f64>();
        let all_weights = self.sizer.built.iter().map(weight).sum::<f64>().max(f64::MIN_POSITIVE);
        let (mut budgets, mut owed) = (Vec::new(), [worst.bias(&plan.noise), 0.0]);
        for (index, spread) in worst.spreads(&plan.noise).enumerate() {
            let (step, sized) = (&self.sizer.chain.steps[index], &plan.steps[index]);
            owed = [
                owed[0] + spread,
                owed[1] + worst.coefficient_error * weight(&self.sizer.built[index]) / all_weights,
            ];
            let own = sized
                .submatrices
                .iter()
                .filter(|own| has_arithmetic(&own.path.graph) || index + 1 == self.sizer.built.len());
            let words: Vec<_> = own.flat_map(|own| own.path.budgets(&own.sizing, 0)).collect();
            if let Some(word_bits) = words.iter().map(|budget| budget.word_bits).max() {
                let [rounding_error, coefficient_error] = std::mem::take(&mut owed);
                let fraction_bits =
                    set(self.sizer.built[index].kept).map(|word| -sized.lsbs[word]).max().unwrap_or(0);
                let name = step.stage.name.clone();
                budgets.push(StageBudget {
                    name,
                    word_bits,
                    fraction_bits,
                    rounding_error,
                    coefficient_error,
                });
            }
        }
        (error(worst), budgets)
    }
}

fn has_arithmetic(graph: &Graph) -> bool {
    graph.nodes.iter().any(|node| node.levels() > 0)
}
