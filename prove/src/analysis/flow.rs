//! The part of a graph that matters, as a linear system.

use crate::{
    graph::{Graph, Node, Term},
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
    /// The sources that count, with their weights.
    #[inline(always)]
    pub fn edges(&self) -> impl Iterator<Item = (usize, Wide)> {
        let edges = [0, 1].map(|edge| (self.sources[edge] as usize, self.weights[edge]));
        edges.into_iter().filter(|(_, weight)| weight.high != 0.0)
    }
}

/// All by node. The inputs come first, and every node after its sources.
#[derive(Default)]
pub struct Flow {
    pub inputs: usize,
    /// How far an input reaches from its centre.
    pub input_radius: f64,
    pub nodes: Vec<Node>,
    pub steps: Vec<Step>,
    /// The value with every input and every symbol in the middle of its range.
    pub centres: Vec<Wide>,
    pub ranges: Vec<Interval>,
}

impl Flow {
    /// Keeps what `terms` depend on, and renumbers them.
    pub fn new(graph: &Graph, mut terms: Vec<&mut Term>) -> Self {
        let mut is_live = vec![false; graph.len()];
        terms.iter().for_each(|term| is_live[term.node as usize] = true);
        let mut cuts = Vec::new();
        for index in (0..graph.len()).rev() {
            match graph.node(index as u32) {
                Node::Input(_) => is_live[index] = true,
                _ if !is_live[index] => {}
                Node::Sum { nodes, .. } => nodes.iter().for_each(|&node| is_live[node as usize] = true),
                Node::Cut { source, offset, places } => {
                    is_live[source as usize] = true;
                    cuts.push(Cut { source, places, offset, index });
                }
            }
        }
        cuts.sort_unstable();
        let mut cuts = cuts.chunk_by(|a, b| a.source == b.source).peekable();

        let mut flow = Self { input_radius: graph.ranges()[0].most as f64 + 0.5, ..Self::default() };
        let mut moved = vec![0; graph.len()];
        while flow.inputs < graph.len() && matches!(graph.node(flow.inputs as u32), Node::Input(_)) {
            moved[flow.inputs] = flow.push(graph.node(flow.inputs as u32), graph.ranges()[flow.inputs]);
            flow.inputs += 1;
        }
        for index in (0..graph.len()).filter(|&index| is_live[index]) {
            if let Node::Sum { nodes, factors } = graph.node(index as u32) {
                let nodes = nodes.map(|node| moved[node as usize]);
                moved[index] = flow.push(Node::Sum { nodes, factors }, graph.ranges()[index]);
            }
            let of_node = cuts.next_if(|cuts| cuts[0].source as usize == index).unwrap_or_default();
            for (position, cut) in of_node.iter().enumerate() {
                moved[cut.index] =
                    flow.push(cut.after(&of_node[..position], &moved), graph.ranges()[cut.index]);
            }
        }
        terms.iter_mut().for_each(|term| term.node = moved[term.node as usize]);
        flow
    }

    fn push(&mut self, node: Node, range: Interval) -> u32 {
        let centre = |node: u32| self.centres[node as usize];
        let (step, centre) = match node {
            Node::Input(_) => (Step::default(), Wide::from(-0.5)),
            Node::Sum { nodes, factors } => {
                let weights = factors.map(Wide::from);
                let centre = centre(nodes[0]) * weights[0] + centre(nodes[1]) * weights[1];
                (Step { sources: nodes, weights, radius: 0.0 }, centre)
            }
            Node::Cut { source, offset, places } => {
                let (scale, half) = (power_of_two(-(places as i32)), Wide::from(0.5));
                let step = Step {
                    sources: [source; 2],
                    weights: [scale.into(), Wide::ZERO],
                    radius: (1.0 - scale) / 2.0,
                };
                (step, (centre(source) + offset.into() + half).scaled(scale) - half)
            }
        };
        self.nodes.push(node);
        self.steps.push(step);
        self.centres.push(centre);
        self.ranges.push(range);
        self.nodes.len() as u32 - 1
    }

    pub fn centre(&self, term: Term) -> Wide {
        self.centres[term.node as usize] * term.factor.into() + term.offset.into()
    }
}

/// A cut of the graph. These sort by source, and the finest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Cut {
    source: u32,
    places: u32,
    offset: i128,
    index: usize,
}

impl Cut {
    /// As a further cut of the coarsest of the `finer` ones that drop the same bits, so that those bits are one symbol.
    fn after(&self, finer: &[Self], moved: &[u32]) -> Node {
        let drops_the_same = |cut: &&Self| self.offset & !(-1 << cut.places) == cut.offset;
        let parent = finer.iter().rfind(drops_the_same);
        let (source, dropped) = parent.map_or((self.source as usize, 0), |cut| (cut.index, cut.places));
        Node::Cut { source: moved[source], offset: self.offset >> dropped, places: self.places - dropped }
    }
}
