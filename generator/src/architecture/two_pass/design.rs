//! Searches for a block's cheapest constants and word lengths at a given price of error.

use hdl_gen_netlist::{Bits, Builder};

use super::{
    block::Block,
    bound::{Bounds, Gains, Proof, root_mean_square},
};
use crate::{
    datapath::{Datapath, Graph, McmCache, Node, Prices, Range, Rounding, Sizing, ideal_lsb},
    real::width_for,
};

/// How many times dearer a bit of a block's output is than a bit of one adder, for it is stored and switched.
const OUTPUT_BIT_COST: f64 = 3.0;
/// The cost of a trial error in each constant: so small that such errors act to first order.
const TRIAL_COST: f64 = 1e-9;
/// Keeps the trial error finite for a product that no output depends on.
const LEAST_WORTH: f64 = 1e-6;

/// What a stage is designed for.
pub struct Setting {
    pub gains: Gains,
    /// The cost of one LSB of the bound, for one copy of the graph.
    pub price: f64,
    /// How the outputs end, if that is not the stage's to choose.
    pub rounding: Option<Rounding>,
    /// The coarsest LSB that leaves the last rounding its guard bits.
    pub coarsest: i32,
}

/// A block with its constants and word lengths.
pub struct Designed {
    pub path: Datapath,
    pub sizing: Sizing,
    pub proof: Proof,
    /// The most that it adds to the mean error of an output.
    pub bias: f64,
}

impl Designed {
    pub fn new(block: &Block, input: Bounds, setting: &Setting, mcm: &mut McmCache) -> Self {
        let (gains, scales) = (&setting.gains, &block.scales[1]);
        let (range, share) = (block.range(input, gains), setting.price / block.graph.inputs as f64);
        let prices: Vec<_> =
            scales.iter().map(|scale| share * gains.to_output.unwrap_or(gains.to_norm / scale)).collect();
        let (graph, deviation) = approximate(block, &range, &prices, setting.price * input.norm, mcm);
        let path = Datapath::new(graph, &range);

        let node_prices = path.linear.gains(&prices);
        let lsb = ideal_lsb(root_mean_square(prices.iter().copied()) / OUTPUT_BIT_COST).min(setting.coarsest);
        let mut rounding = setting.rounding.unwrap_or(Rounding::inner(lsb));
        let mut sizing = path.size(&prices, &node_prices, rounding);
        if let Some(finest) =
            path.finest_result(&sizing).filter(|&finest| finest > lsb && setting.rounding.is_none())
        {
            rounding = Rounding::inner(finest);
            sizing = path.size(&prices, &node_prices, rounding);
        }
        let proof = block.prove(input, gains, (&path, &sizing), deviation, rounding.lsb);
        Self { bias: gains.at_output(&sizing.biases, scales), path, sizing, proof }
    }

    /// Builds the graph on `inputs`, and returns its outputs.
    pub fn emit(&self, builder: &mut Builder, inputs: &[Bits]) -> Vec<Bits> {
        let outputs = self.path.emit(&self.sizing, builder, inputs);
        outputs.into_iter().map(|bits| bits.narrowed(self.output_width())).collect()
    }

    pub fn output_width(&self) -> u32 {
        width_for(self.proof.output.peak, self.proof.output.lsb)
    }
}

/// The block's graph with constants that suit the `price` of a deviation, and the deviation that they cause.
fn approximate(block: &Block, range: &Range, prices: &[f64], price: f64, mcm: &mut McmCache) -> (Graph, f64) {
    let (peaks, gains) = (block.linear.peaks(range), block.linear.gains(prices));
    // Errors that would each cost the same if they simply added up tell how far they really do.
    let trial_error = |(node, worth): (&Node, f64)| {
        if matches!(node, Node::Product(..)) { TRIAL_COST / worth } else { 0.0 }
    };
    let worths = peaks.iter().zip(&gains).map(|(peak, gain)| (peak * gain).max(LEAST_WORTH));
    let trial: Vec<_> = block.graph.nodes.iter().zip(worths).map(trial_error).collect();
    let products = trial.iter().filter(|&&error| error > 0.0).count() as f64;
    let discount = price * block.deviation(&trial) / (TRIAL_COST * products);
    let alternatives =
        mcm.alternatives(&block.graph, &Prices { range, peaks: &peaks, gains: &gains, discount });
    let choice = alternatives.choose(1.0);
    (alternatives.expand(&choice), block.deviation(&alternatives.relative_errors(&choice)))
}
