//! Drops the nodes that nothing reads, and chains the truncations of each word.

use crate::{
    graph::{Graph, Node, Nodes, Operation, Term},
    interval::Interval,
};

/// The inputs and the nodes that `terms` depend on, with their ranges. The terms are renumbered.
pub fn keep_live(graph: Graph, mut terms: Vec<&mut Term>) -> (Nodes, Vec<Interval>) {
    let inputs = graph.inputs();
    let (nodes, ranges) = graph.into_parts();
    let mut is_live = vec![false; nodes.len()];
    is_live[..inputs].fill(true);
    terms.iter().for_each(|term| is_live[term.node as usize] = true);
    for index in (inputs..nodes.len()).rev() {
        if is_live[index] {
            nodes.get(index).sources.iter().for_each(|&source| is_live[source as usize] = true);
        }
    }
    let live = (0..nodes.len()).filter(|&index| is_live[index]);
    let (kept, moved) = renumber(nodes, inputs, live.clone());
    terms.iter_mut().for_each(|term| term.node = moved[term.node as usize]);
    let mut kept_ranges = vec![Interval::ANY; kept.len()];
    live.for_each(|index| kept_ranges[moved[index] as usize] = ranges[index]);
    (kept, kept_ranges)
}

/// The `live` nodes, each followed by its truncations, and where each has moved to.
fn renumber(nodes: Nodes, inputs: usize, live: impl Iterator<Item = usize> + Clone) -> (Nodes, Vec<u32>) {
    let with_source =
        |index: usize| Truncation::at(&nodes, index).map(|truncation| (truncation.source, index as u32));
    let mut truncations: Vec<_> = live.clone().filter_map(with_source).collect();
    truncations.sort_unstable();
    let mut truncations = truncations.chunk_by(|a, b| a.0 == b.0).peekable();

    let (mut kept, mut moved) = (Nodes::of_inputs(inputs), Vec::from_iter(0..nodes.len() as u32));
    for index in live {
        if let Node { sources, operation: Operation::Sum { factors } } = nodes.get(index) {
            moved[index] = kept.push(Node::sum(sources.map(|source| moved[source as usize]), factors));
        }
        let of_node =
            truncations.next_if(|truncations| truncations[0].0 as usize == index).unwrap_or_default();
        let mut of_node: Vec<_> =
            of_node.iter().filter_map(|truncation| Truncation::at(&nodes, truncation.1 as usize)).collect();
        of_node.sort_unstable();
        for (position, truncation) in of_node.iter().enumerate() {
            moved[truncation.index] = kept.push(truncation.after(&of_node[..position], &moved));
        }
    }
    (kept, moved)
}

/// A truncation of the graph. Those of one source sort with the finest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Truncation {
    source: u32,
    places: u32,
    offset: i128,
    index: usize,
}

impl Truncation {
    fn at(nodes: &Nodes, index: usize) -> Option<Self> {
        let Node { sources, operation: Operation::Truncation { offset, places } } = nodes.get(index) else {
            return None;
        };
        Some(Self { source: sources[0], places, offset, index })
    }

    /// As a further truncation of the coarsest of the `finer` ones that drop the same bits, so that those bits are one symbol.
    fn after(&self, finer: &[Self], moved: &[u32]) -> Node {
        let drops_the_same =
            |truncation: &&Self| self.offset & !(-1 << truncation.places) == truncation.offset;
        let parent = finer.iter().rfind(drops_the_same);
        let (source, dropped) =
            parent.map_or((self.source as usize, 0), |truncation| (truncation.index, truncation.places));
        Node::truncation(moved[source], self.offset >> dropped, self.places - dropped)
    }
}
