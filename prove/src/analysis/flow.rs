//! The part of a graph that matters, as a linear system.

use super::live::keep_live;
use crate::{
    graph::{Graph, Nodes, Operation, Term},
    interval::Interval,
    wide::{Wide, power_of_two},
};

/// A node less its centre: its sources less theirs, times their weights, plus a symbol within ±`radius`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Step {
    pub sources: [u32; 2],
    pub weights: [Wide; 2],
    pub radius: f64,
}

impl Step {
    /// That of an operation, on no sources yet.
    fn of(operation: &Operation) -> Self {
        let (weights, radius) = match *operation {
            Operation::Input => ([Wide::ZERO; 2], 0.0),
            Operation::Sum { factors } => (factors.map(Wide::from), 0.0),
            Operation::Truncation { places, .. } => {
                let scale = power_of_two(-(places as i32));
                ([scale.into(), Wide::ZERO], (1.0 - scale) / 2.0)
            }
        };
        Self { sources: [0; 2], weights, radius }
    }

    /// The sources that count, with their weights.
    #[inline(always)]
    pub fn edges(&self) -> impl Iterator<Item = (usize, Wide)> + use<> {
        let edges = [0, 1].map(|edge| (self.sources[edge] as usize, self.weights[edge]));
        edges.into_iter().filter(|(_, weight)| weight.high != 0.0)
    }
}

/// The inputs come first, and every node after its sources.
pub struct Flow {
    pub inputs: usize,
    /// How far an input reaches from its centre.
    pub input_radius: f64,
    pub nodes: Nodes,
    /// By operation.
    steps: Vec<Step>,
    /// Each node's value with every input and every symbol in the middle of its range.
    pub centres: Vec<Wide>,
    pub ranges: Vec<Interval>,
}

impl Flow {
    /// Keeps what `terms` depend on, and renumbers them.
    pub fn new(graph: Graph, terms: Vec<&mut Term>) -> Self {
        let inputs = graph.inputs();
        let (nodes, ranges) = keep_live(graph, terms);
        let mut flow = Self {
            inputs,
            input_radius: ranges[0].most as f64 + 0.5,
            steps: nodes.operations.iter().map(Step::of).collect(),
            centres: Vec::with_capacity(nodes.len()),
            nodes,
            ranges,
        };
        for node in 0..flow.len() {
            flow.centres.push(flow.centre_from_sources(node));
        }
        flow
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    #[inline(always)]
    pub fn step(&self, node: usize) -> Step {
        let node = self.nodes.packed[node];
        Step { sources: node.sources, ..self.steps[node.operation as usize] }
    }

    fn centre_from_sources(&self, node: usize) -> Wide {
        let (Step { sources, weights, .. }, half) = (self.step(node), Wide::from(0.5));
        let centre = |edge: usize| self.centres[sources[edge] as usize];
        match self.nodes.get(node).operation {
            Operation::Input => -half,
            Operation::Sum { .. } => centre(0) * weights[0] + centre(1) * weights[1],
            Operation::Truncation { offset, .. } => {
                (centre(0) + offset.into() + half).scaled(weights[0].high) - half
            }
        }
    }

    pub fn centre(&self, term: Term) -> Wide {
        self.centres[term.node as usize] * term.factor.into() + term.offset.into()
    }
}
