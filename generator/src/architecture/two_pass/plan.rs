//! Shares the error budget among the stages of a cascade, by raising or lowering their price of error.

use std::ops::Range;

use hdl_gen_fabric::Fabric;
use hdl_gen_spec::{OptionError, Spec, StageBudget};

use super::{
    block::Block,
    bound::{Bounds, Gains, Proof, Reach, root_mean_square, share_of_norm, through_v},
    design::{Designed, Setting},
    rotator::Rotator,
    serial,
};
use crate::{
    Accuracy,
    accuracy::BIAS_SHARE,
    algorithm::{Side, eigenvalues::Spectrum, fast},
    datapath::{LARGE, McmCache},
    price::{Search, Step},
    real::{ROUND_UP, Real, largest, log2, width_for},
};

/// The first price of the whole budget, in adder bits, for each index bit and each word of a beat. It is about
/// where the search ends for common cores, which saves rounds.
const FIRST_PRICE: f64 = 12.0;
/// Error falls about as the price rises, but a single round can mislead, so the price moves at most this far.
const PRICE_STEP: Step = 0.25..=16.0;
/// Rounds after which the price has settled to within the steps of whole bits.
const ROUNDS: usize = 8;
/// Up to this many nodes in all blocks, it is quick enough to give each stage a price of its own as well.
const SMALL: usize = 1500;
/// A stage's own price is tried this much lower, which takes a bit off about a third of its words, and so many times over.
const DISCOUNT: f64 = 0.8;
const DISCOUNTS: usize = 5;

/// The arithmetic of a core.
pub struct Plan {
    /// Both from the lowest index bits up.
    pub analysis: Vec<Designed>,
    pub synthesis: Vec<Designed>,
    pub rotator: Rotator,
}

/// The blocks of a core, with the lowest index bits first.
pub struct Cascade<'a> {
    spec: &'a Spec,
    pub fabric: &'a Fabric,
    /// Of the dimensions whose order is not 0. The index bits of any other pass through.
    pub eigenvalues: Spectrum,
    /// The real numbers in a sample on each [`Side`].
    pub parts: [usize; 2],
    pub blocks: Vec<[Block; 2]>,
    /// What the eigenvalues are scaled by.
    scale: Real,
    /// The gain from the inputs of the first so many blocks of V̄ to the outputs.
    peak_gains: Vec<f64>,
}

/// The index bits in the largest block. One lane has the serial radix-4 unit.
pub fn block_bits(spec: &Spec) -> u32 {
    spec.radix.unwrap_or(spec.samples()).min(if spec.lanes == 1 { 4 } else { spec.lanes }).ilog2()
}

/// The share of the index `bits` that each block has, from the lowest up.
pub fn blocks(spec: &Spec, bits: Range<u32>) -> Vec<Range<u32>> {
    (if spec.lanes == 1 { serial::split } else { fast::split })(bits, block_bits(spec))
}

impl Plan {
    /// In the order of the stages.
    pub fn budgets(&self) -> Vec<StageBudget> {
        let budget =
            |name: &str, word_bits, fraction_bits, Proof { rounding_error, coefficient_error, .. }| {
                StageBudget { name: name.into(), word_bits, fraction_bits, rounding_error, coefficient_error }
            };
        let of = |block: &Designed| {
            let parts = block.path.budgets(&block.sizing, 0);
            let word_bits = parts.iter().map(|part| part.word_bits).max().unwrap_or(0);
            let fraction_bits = parts.iter().map(|part| part.fraction_bits).max().unwrap_or(0);
            budget(&parts[parts.len() - 1].name, word_bits, fraction_bits, block.proof)
        };
        let Bounds { lsb, peak, .. } = self.rotator.proof.output;
        let lambda = budget("lambda", width_for(peak, lsb), -lsb, self.rotator.proof);
        self.analysis.iter().map(of).chain([lambda]).chain(self.synthesis.iter().rev().map(of)).collect()
    }

    /// The worst error of any output.
    fn error(&self) -> f64 {
        let blocks = self.analysis.iter().chain(&self.synthesis).map(|block| block.proof);
        blocks.chain([self.rotator.proof]).map(|proof| proof.rounding_error + proof.coefficient_error).sum()
    }

    /// The fraction of the error budget that the plan uses.
    fn utilisation(&self, accuracy: Accuracy) -> f64 {
        let bias: f64 = self.analysis.iter().chain(&self.synthesis).map(|block| block.bias).sum();
        (self.error() * ROUND_UP - 0.5).max(bias / BIAS_SHARE) / accuracy.budget()
    }
}

impl<'a> Cascade<'a> {
    /// The cascade for `spec`, unless every order is 0.
    pub fn new(spec: &'a Spec, fabric: &'a Fabric) -> Option<Self> {
        let mut eigenvalues = Spectrum::new(spec);
        eigenvalues.dimensions.retain(|dimension| dimension.halves() != Some(0));
        eigenvalues.dimensions.first()?;
        let mut parts = [spec.input_parts(), spec.output_parts()];
        if eigenvalues.dimensions.iter().all(|dimension| dimension.halves() == Some(2)) {
            // A real matrix keeps the parts apart.
            parts = [parts[0].min(parts[1]); 2];
        }
        let (mut blocks, mut scale, mut peak_gains) = (Vec::new(), Real::ONE, vec![1.0]);
        for bits in self::blocks(spec, eigenvalues.bits()) {
            let (pair, own_scale) = Block::pair(spec, bits);
            scale *= own_scale;
            peak_gains.push(peak_gains[blocks.len()] * pair[1].peak_gain);
            blocks.push(pair);
        }
        Some(Self { spec, fabric, eigenvalues, parts, blocks, scale, peak_gains })
    }

    /// The real numbers that are transformed together, on one side.
    fn words(&self, side: Side) -> f64 {
        (self.parts[side as usize] << self.eigenvalues.bits().len()) as f64
    }

    /// How many copies of the block at `index` work side by side. After the last block come the eigenvalues.
    fn copies(&self, side: Side, index: usize) -> f64 {
        let set_size = self.blocks.get(index).map_or(1, |pair| 1 << pair[0].bits.len());
        (self.spec.lanes * self.parts[side as usize] / set_size).max(1) as f64
    }

    /// What a plan costs in the fabric, in adder bits, without the control that every plan has.
    pub fn cost(&self, plan: &Plan) -> f64 {
        let of_side = |side: Side, blocks: &[Designed]| -> f64 {
            let of_block = |(index, block): (usize, &Designed)| {
                self.copies(side, index) * block.cost(&self.fabric.prices)
            };
            blocks.iter().enumerate().map(of_block).sum()
        };
        of_side(Side::Analysis, &plan.analysis)
            + self.spec.lanes as f64 * plan.rotator.cost
            + of_side(Side::Synthesis, &plan.synthesis)
    }

    /// The cheapest plan found that keeps the bound.
    pub fn plan(&self) -> Result<Plan, OptionError> {
        let accuracy = Accuracy::new(self.spec);
        let mut mcm = McmCache::new(self.spec, self.fabric);
        let nodes: usize = self.blocks.iter().flatten().map(|block| block.graph.nodes.len()).sum();
        let (stages, words) = (2 * self.blocks.len() + 1, 2 * self.spec.lanes.max(2));
        let mut price =
            FIRST_PRICE * f64::from(self.spec.index_bits() + 1) * words as f64 / accuracy.budget();
        let mut cheapest: Option<(f64, Plan)> = None;
        let mut utilisation_at = |prices: &[f64]| {
            let plan = self.at_prices(prices, &mut mcm);
            let (utilisation, cost) = (plan.utilisation(accuracy), self.cost(&plan));
            if utilisation <= 1.0 && cheapest.as_ref().is_none_or(|known| cost <= known.0) {
                cheapest = Some((cost, plan));
            }
            utilisation
        };
        // First comes the lowest price that fits when all stages have it.
        let mut search = Search::new(if nodes > LARGE / 4 { 1 } else { ROUNDS }, PRICE_STEP);
        while search.goes_on() {
            price *= search.record(utilisation_at(&vec![price; stages]), price, price);
        }
        // Words grow a whole bit at a time, so some error is left over, and single stages can still use it.
        let mut prices = vec![search.best().ok_or_else(|| accuracy.out_of_reach())?; stages];
        let mut open = Vec::from_iter((0..stages).filter(|_| nodes <= SMALL));
        for _ in 0..DISCOUNTS {
            open.retain(|&stage| {
                let before = prices[stage];
                prices[stage] *= DISCOUNT;
                let fits = utilisation_at(&prices) <= 1.0;
                prices[stage] = if fits { prices[stage] } else { before };
                fits
            });
        }
        Ok(cheapest.expect("the search found a plan that fits").1)
    }

    /// What is known of the core's input.
    fn input(&self) -> Bounds {
        let accuracy = Accuracy::new(self.spec);
        let peak = accuracy.full_scale();
        Bounds { lsb: accuracy.input_lsb(), peak, norm: peak * self.words(Side::Analysis).sqrt() }
    }

    /// The setting of a stage that has the first `count` blocks between it and the nearer end of the core.
    fn setting(&self, side: Side, count: usize, price: f64) -> Setting {
        let others = self.blocks[..count].iter().map(|pair| &pair[side as usize].inner_scales);
        let spread: f64 =
            others.clone().map(|scales| root_mean_square(scales.iter().map(|scale| 1.0 / scale))).product();
        let last = Accuracy::new(self.spec).rounding();
        let outer_bits: usize = self.blocks[..count].iter().map(|pair| pair[0].bits.len()).sum();
        let to_output = match side {
            Side::Analysis => {
                let outer: f64 =
                    others.clone().map(|scales| through_v(scales.iter().map(|scale| 1.0 / scale))).product();
                let size = self.blocks[count][0].inner_scales.len();
                Reach::Weighted {
                    gain: outer * (self.words(side) / (size << outer_bits) as f64).sqrt(),
                    size,
                }
            }
            Side::Synthesis => Reach::Largest(self.peak_gains[count]),
        };

        Setting {
            gains: Gains {
                other_scale: others.map(|scales| largest(scales.iter().copied())).product(),
                to_norm: spread * self.words(side).sqrt(),
                to_output,
                norm_to_spare: self.input().norm * (1.0 - share_of_norm(outer_bits)),
            },
            price: price / self.copies(side, count),
            rounding: (side == Side::Synthesis && count == 0).then_some(last),
            coarsest: if side == Side::Synthesis {
                last.guard_lsb - log2(self.peak_gains[count])
            } else {
                i32::MAX
            },
        }
    }

    /// The plan in which each stage, in their order, has its own price of error.
    pub fn at_prices(&self, prices: &[f64], mcm: &mut McmCache) -> Plan {
        let count = self.blocks.len();
        let mut bounds = self.input();
        let mut design = |bounds: &mut Bounds, side: Side, index: usize, price: f64| {
            let designed = Designed::new(
                &self.blocks[index][side as usize],
                *bounds,
                &self.setting(side, index, price),
                self.fabric,
                mcm,
            );
            *bounds = designed.proof.output;
            designed
        };
        let analysis =
            (0..count).map(|index| design(&mut bounds, Side::Analysis, index, prices[index])).collect();
        let rotator = Rotator::new(
            self.spec,
            self.fabric,
            &self.eigenvalues,
            self.parts,
            self.scale,
            bounds,
            &self.setting(Side::Synthesis, count, prices[count]),
        );
        bounds = rotator.proof.output;
        let synthesis = (0..count)
            .rev()
            .map(|index| design(&mut bounds, Side::Synthesis, index, prices[2 * count - index]));
        let mut synthesis: Vec<_> = synthesis.collect();
        synthesis.reverse();
        Plan { analysis, synthesis, rotator }
    }
}
