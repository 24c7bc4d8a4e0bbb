//! The nodes of a graph, packed. A long frame has tens of millions, but few different operations.

use foldhash::fast::FixedState;
use indexmap::IndexSet;

use crate::interval::Interval;

/// Nodes are numbered in the order of their making, so each reads earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Node {
    /// A truncation has its one source twice.
    pub sources: [u32; 2],
    pub operation: Operation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// The input word of the node's number.
    Input,
    /// The sources times their factors. The first factor is positive, and they are not both even.
    Sum { factors: [i128; 2] },
    /// ⌊(source + `offset`) / 2^`places`⌋, with an offset under 2^`places`.
    Truncation { offset: i128, places: u32 },
}

impl Node {
    pub fn sum(sources: [u32; 2], factors: [i128; 2]) -> Self {
        Self { sources, operation: Operation::Sum { factors } }
    }

    pub fn truncation(source: u32, offset: i128, places: u32) -> Self {
        Self { sources: [source; 2], operation: Operation::Truncation { offset, places } }
    }

    /// Its range, given those of the earlier nodes.
    pub fn range(self, ranges: &[Interval]) -> Interval {
        let [a, b] = self.sources.map(|source| ranges[source as usize]);
        match self.operation {
            Operation::Input => Interval::ANY,
            Operation::Sum { factors } => a.times(factors[0]).plus(b.times(factors[1])),
            Operation::Truncation { offset, places } => a.plus(Interval::point(offset)).truncate(places),
        }
    }
}

/// A node whose operation is a position in [`Nodes::operations`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Packed {
    pub sources: [u32; 2],
    pub operation: u32,
}

pub struct Nodes {
    pub packed: Vec<Packed>,
    pub operations: IndexSet<Operation, FixedState>,
}

impl Nodes {
    pub fn of_inputs(inputs: usize) -> Self {
        Self {
            packed: vec![Packed { sources: [0; 2], operation: 0 }; inputs],
            operations: [Operation::Input].into_iter().collect(),
        }
    }

    pub fn len(&self) -> usize {
        self.packed.len()
    }

    pub fn get(&self, node: usize) -> Node {
        let Packed { sources, operation } = self.packed[node];
        Node { sources, operation: self.operations[operation as usize] }
    }

    pub fn pack(&mut self, Node { sources, operation }: Node) -> Packed {
        Packed { sources, operation: self.operations.insert_full(operation).0 as u32 }
    }

    /// Returns the node's number.
    pub fn push(&mut self, node: Node) -> u32 {
        let packed = self.pack(node);
        self.packed.push(packed);
        self.len() as u32 - 1
    }
}
