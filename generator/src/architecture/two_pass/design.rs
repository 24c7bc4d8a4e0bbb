//! Searches for a block's cheapest constants and word lengths at a given price of error.

use hdl_gen_fabric::{Fabric, Prices};
use hdl_gen_netlist::{Bits, Builder};

use super::{
    block::Block,
    bound::{Bounds, Gains, Proof, Reach, root_mean_square},
};
use crate::{
    datapath::{Datapath, ErrorPrices, Graph, McmCache, Node, Range, Rounding, Sizing, ideal_lsb},
    real::width_for,
};

/// The price of a trial error in each constant: so small that such errors act to first order.
const TRIAL_PRICE: f64 = 1e-9;
/// Keeps the trial error finite for a product that no output depends on.
const LEAST_WORTH: f64 = 1e-6;

/// A bit of a stage's output comes from an adder, and is then switched and stored by a commutator.
pub fn output_bit_cost(prices: &Prices) -> f64 {
    2.0 * prices.logic_bit() + prices.delay_line_bit()
}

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
    pub fn new(block: &Block, input: Bounds, setting: &Setting, fabric: &Fabric, mcm: &mut McmCache) -> Self {
        let (gains, scales) = (&setting.gains, &block.scales[1]);
        let (range, share) = (block.range(input, gains), setting.price / block.graph.inputs as f64);
        let unit_price = share * gains.of_each();
        let is_weighted = matches!(gains.to_output, Reach::Weighted { .. });
        let prices: Vec<_> =
            scales.iter().map(|scale| unit_price / if is_weighted { *scale } else { 1.0 }).collect();
        let (graph, deviation) = approximate(block, &range, &prices, setting.price * input.norm, mcm);
        let path = Datapath::new(graph, &range, fabric);

        let node_prices = path.linear.gains(&prices);
        let dearer_than_inner_bits = output_bit_cost(&fabric.prices) / fabric.prices.logic_bit();
        let lsb = ideal_lsb(root_mean_square(prices.iter().copied()) / dearer_than_inner_bits)
            .min(setting.coarsest);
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

    /// Of one copy of the graph, with what its outputs pass through, in adder bits.
    pub fn cost(&self, prices: &Prices) -> f64 {
        let output_bits = self.path.graph.outputs.len() as f64 * f64::from(self.output_width());
        self.sizing.cost + output_bits * output_bit_cost(prices)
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
        if matches!(node, Node::Product(..)) { TRIAL_PRICE / worth } else { 0.0 }
    };
    let worths = peaks.iter().zip(&gains).map(|(peak, gain)| (peak * gain).max(LEAST_WORTH));
    let trial: Vec<_> = block.graph.nodes.iter().zip(worths).map(trial_error).collect();
    let products = trial.iter().filter(|&&error| error > 0.0).count() as f64;
    let discount = price * block.deviation(&trial) / (TRIAL_PRICE * products);
    let alternatives =
        mcm.alternatives(&block.graph, &ErrorPrices { range, peaks: &peaks, gains: &gains, discount });
    let choice = alternatives.choose(1.0);
    (alternatives.expand(&choice), block.deviation(&alternatives.relative_errors(&choice)))
}
