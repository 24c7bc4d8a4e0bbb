//! From factors to fixed-point arithmetic with a proven error.
//!
//! [`lower`] turns factors into a [`Graph`] on real numbers. A [`McmCache`] offers affordable constants for it. The
//! graph with those is a [`Datapath`], which chooses word lengths at a given price of error, says what error they
//! cause, and writes itself into a netlist.

mod constants;
mod emit;
mod graph;
mod lengths;
mod linear;
mod lower;
mod names;
mod offsets;
mod stagger;
#[cfg(test)]
mod tests;
mod words;

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::{Bits, Builder};
use hdl_gen_spec::StageBudget;

use super::real::width_for;
use lengths::Lengths;
use words::Word;

pub use constants::{Alternatives, ErrorPrices, McmCache, Pick};
pub use graph::{Graph, Node, Signal};
pub use lengths::{constant_width, ideal_lsb};
pub use linear::{Linear, Range};
pub use lower::{lower, times};
pub use names::{decimal, sum_of};
pub use stagger::stagger;

/// Above this many nodes a graph gets less search, to keep within seconds.
pub const LARGE: usize = 40_000;

/// A peak that is a power of two is that of the most negative input, which needs no further bit. This factor takes such a
/// peak below the power, even if rounding has left it a little over.
const JUST_UNDER: f64 = 0.999;

/// How a graph's outputs end.
#[derive(Clone, Copy, Debug)]
pub struct Rounding {
    /// The exponent of their LSB.
    pub lsb: i32,
    /// No truncation on the way is coarser, which keeps the bias small.
    pub guard_lsb: i32,
    /// For results that often lie next to a tie: how far from it they still count as one, and round to even.
    pub tie_margin: f64,
}

impl Rounding {
    /// For words that another graph takes up.
    pub fn inner(lsb: i32) -> Self {
        Self { lsb, guard_lsb: lsb, tie_margin: 0.0 }
    }
}

/// A graph whose constants can be built.
pub struct Datapath {
    pub graph: Graph,
    pub linear: Linear,
    fabric: Fabric,
    range: Range,
    peaks: Vec<f64>,
    readers: Vec<Vec<(usize, i32)>>,
    sites: Vec<offsets::Site>,
}

/// Word lengths for a [`Datapath`].
pub struct Sizing {
    words: Vec<Word>,
    /// In adder bits.
    pub cost: f64,
    /// The middle of each output's rounding error, and the most that the error can be.
    pub biases: Vec<f64>,
    pub errors: Vec<f64>,
}

impl Datapath {
    pub fn new(graph: Graph, range: &Range, fabric: &Fabric) -> Self {
        let linear = Linear::new(&graph);
        let (peaks, readers, sites) = (linear.peaks(range), graph.readers(), offsets::sites(&graph));
        Self { graph, linear, fabric: *fabric, range: range.clone(), peaks, readers, sites }
    }

    /// The cheapest words when each output's error has its price. `gains` are [`Linear::gains`] of the prices.
    pub fn size(&self, prices: &[f64], gains: &[f64], rounding: Rounding) -> Sizing {
        let sweeps = if gains.len() > LARGE { 1 } else { 2 };
        let lengths = Lengths::choose(self, gains, rounding, sweeps);
        let mut words = words::settle(self, &lengths, rounding);
        let arithmetic: f64 = (0..words.len()).map(|node| lengths.hardware(node)).sum();
        let cost = arithmetic + offsets::place(self, &mut words, prices, rounding);
        let biases = self.graph.at_outputs(&words::centres(self, &words));
        let radii: Vec<_> = words.iter().map(|word| word.radius).collect();
        let errors = self
            .linear
            .spread(&radii)
            .iter()
            .zip(&biases)
            .map(|(radius, bias)| radius + bias.abs())
            .collect();
        Sizing { words, cost, biases, errors }
    }

    /// The bits that hold an input.
    pub fn input_width(&self, input: usize) -> u32 {
        width_for(self.peaks[input], self.range.lsbs[input])
    }

    /// The largest magnitude of each output.
    pub fn output_peaks(&self, sizing: &Sizing) -> Vec<f64> {
        self.graph
            .at_outputs(&self.peaks)
            .iter()
            .zip(&sizing.errors)
            .map(|(peak, error)| peak + error)
            .collect()
    }

    /// The finest LSB that any output has before it is rounded.
    pub fn finest_result(&self, sizing: &Sizing) -> Option<i32> {
        let sources =
            self.graph.outputs.iter().flatten().flat_map(|&output| self.graph.nodes[output].operands());
        sources.map(|term| sizing.words[term.node].kept + term.shift).min()
    }

    /// Builds the graph on `inputs`, and returns its outputs.
    pub fn emit(&self, sizing: &Sizing, builder: &mut Builder, inputs: &[Bits]) -> Vec<Bits> {
        self.emit_with_remarks(sizing, builder, inputs, &[])
    }

    /// The same, with a remark under the equation of each output.
    pub fn emit_with_remarks(
        &self,
        sizing: &Sizing,
        builder: &mut Builder,
        inputs: &[Bits],
        remarks: &[String],
    ) -> Vec<Bits> {
        emit::emit(self, sizing, builder, inputs, remarks)
    }

    /// Each stage's word lengths, and its share of one output's rounding error.
    pub fn budgets(&self, sizing: &Sizing, output: usize) -> Vec<StageBudget> {
        let empty = |name: &String| StageBudget {
            name: name.clone(),
            word_bits: 0,
            fraction_bits: i32::MIN,
            rounding_error: 0.0,
            coefficient_error: 0.0,
        };
        let mut budgets: Vec<_> = self.graph.stages.iter().map(|stage| empty(&stage.name)).collect();
        let gains = self.linear.gains_to(output);
        for (node, word) in sizing.words.iter().enumerate() {
            let budget = &mut budgets[self.graph.stage_of[node]];
            budget.rounding_error += gains[node] * word.radius;
            budget.word_bits = budget.word_bits.max(width_for(self.peaks[node] * JUST_UNDER, word.kept));
            budget.fraction_bits = budget.fraction_bits.max(-word.kept);
        }
        budgets.last_mut().expect("a graph has stages").rounding_error += sizing.biases[output].abs();
        budgets
    }

    /// Whether a node's LSB is the generator's to choose.
    fn is_movable(&self, node: usize) -> bool {
        !matches!(self.graph.nodes[node], Node::Input | Node::Output(_))
    }

    /// For a node that is an output, whether it must be stored negated.
    fn sign_for_output(&self, node: usize) -> Option<bool> {
        self.readers[node].iter().find_map(|&(reader, _)| match self.graph.nodes[reader] {
            Node::Output(term) => Some(term.negative),
            _ => None,
        })
    }
}
