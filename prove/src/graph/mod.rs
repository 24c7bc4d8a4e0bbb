//! Unbounded integers as functions of a frame's input words: sums and truncations, each kept once.
//!
//! Nothing here wraps, and every identity is exact. An operation returns `None` if a factor outgrows 128 bits.

mod nodes;
#[cfg(test)]
mod tests;

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use hashbrown::HashTable;
pub use nodes::{Node, Nodes, Operation};

use crate::{interval::Interval, wide::power_of_two};

/// 2^`places`.
pub fn weight(places: u32) -> Option<i128> {
    (places < 127).then(|| 1 << places)
}

/// `factor` · `node` + `offset`. Shifts, inversions and constants change only this, so they make no node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Term {
    pub node: u32,
    pub factor: i128,
    pub offset: i128,
}

impl Term {
    pub fn constant(offset: i128) -> Self {
        Self { node: 0, factor: 0, offset }
    }

    pub fn of(node: u32) -> Self {
        Self { node, factor: 1, offset: 0 }
    }

    pub fn times(self, factor: i128) -> Option<Self> {
        let node = if factor == 0 { 0 } else { self.node };
        Some(Self {
            node,
            factor: self.factor.checked_mul(factor)?,
            offset: self.offset.checked_mul(factor)?,
        })
    }

    pub fn plus(self, offset: i128) -> Option<Self> {
        Some(Self { offset: self.offset.checked_add(offset)?, ..self })
    }

    /// With every bit inverted.
    pub fn inverted(self) -> Option<Self> {
        Some(Self { factor: self.factor.checked_neg()?, offset: !self.offset, ..self })
    }

    pub fn range(self, ranges: &[Interval]) -> Interval {
        ranges[self.node as usize].times(self.factor).plus(Interval::point(self.offset))
    }
}

pub struct Graph {
    inputs: usize,
    nodes: Nodes,
    /// The number of each node, by its hash.
    numbers: HashTable<u32>,
    /// What interval arithmetic knows of each node. It is exact until terms cancel.
    ranges: Vec<Interval>,
    /// Roughly the middle of each node's values.
    centres: Vec<f64>,
}

impl Graph {
    /// A graph of `inputs` words of `bits` bits.
    pub fn new(inputs: usize, bits: u32) -> Self {
        Self {
            inputs,
            nodes: Nodes::of_inputs(inputs),
            numbers: HashTable::new(),
            ranges: vec![Interval::word(bits); inputs],
            centres: vec![-0.5; inputs],
        }
    }

    /// The nodes and their ranges.
    pub fn into_parts(self) -> (Nodes, Vec<Interval>) {
        (self.nodes, self.ranges)
    }

    pub fn inputs(&self) -> usize {
        self.inputs
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn node(&self, node: u32) -> Node {
        self.nodes.get(node as usize)
    }

    pub fn ranges(&self) -> &[Interval] {
        &self.ranges
    }

    pub fn centre(&self, term: Term) -> f64 {
        self.centres[term.node as usize] * term.factor as f64 + term.offset as f64
    }

    fn intern(&mut self, node: Node) -> u32 {
        let (packed, hasher) = (self.nodes.pack(node), FixedState::default());
        let (hash, at) = (hasher.hash_one(packed), |&number: &u32| self.nodes.packed[number as usize]);
        if let Some(&number) = self.numbers.find(hash, |number| at(number) == packed) {
            return number;
        }
        let number = self.len() as u32;
        self.numbers.insert_unique(hash, number, |number| hasher.hash_one(at(number)));
        let [a, b] = node.sources.map(|source| self.centres[source as usize]);
        self.centres.push(match node.operation {
            Operation::Input => unreachable!("the inputs are there from the start"),
            Operation::Sum { factors } => a * factors[0] as f64 + b * factors[1] as f64,
            Operation::Truncation { offset, places } => {
                (a + offset as f64 + 0.5) * power_of_two(-(places as i32)) - 0.5
            }
        });
        self.ranges.push(node.range(&self.ranges));
        self.nodes.packed.push(packed);
        number
    }

    pub fn sum(&mut self, a: Term, b: Term) -> Option<Term> {
        let offset = a.offset.checked_add(b.offset)?;
        let (a, b) = if a.node <= b.node { (a, b) } else { (b, a) };
        if a.factor == 0 || b.factor == 0 || a.node == b.node {
            return Term::of(b.node).times(a.factor.checked_add(b.factor)?)?.plus(offset);
        }
        // Low zeros stay in the term, where dropping them is seen to lose nothing.
        let zeros = (a.factor | b.factor).trailing_zeros();
        let sign = a.factor.signum();
        let factors = [(a.factor >> zeros).checked_mul(sign)?, (b.factor >> zeros).checked_mul(sign)?];
        let node = self.intern(Node::sum([a.node, b.node], factors));
        Some(Term { node, factor: sign * weight(zeros)?, offset })
    }

    /// ⌊`term` / 2^`places`⌋. However the word was shifted, inverted or truncated before, one truncation is one node.
    pub fn truncate(&mut self, term: Term, places: u32) -> Option<Term> {
        let exact = term.factor.trailing_zeros().min(places).min(127);
        let term = Term { factor: term.factor >> exact, offset: term.offset >> exact, ..term };
        if exact == places || term.factor == 0 {
            return Some(term);
        }
        let places = places - exact;
        if term.factor < 0 {
            return self.truncate(term.inverted()?, places)?.inverted();
        }
        let (source, offset, places) = match (term.factor, self.node(term.node)) {
            (
                1,
                Node { sources: [source, _], operation: Operation::Truncation { offset, places: before } },
            ) => (source, term.offset.checked_mul(weight(before)?)?.checked_add(offset)?, before + places),
            (1, _) => (term.node, term.offset, places),
            (factor, _) => (self.intern(Node::sum([term.node; 2], [factor, 0])), term.offset, places),
        };
        let node = Node::truncation(source, offset & (weight(places)? - 1), places);
        let range = node.range(&self.ranges);
        let truncation =
            if range.least == range.most { Term::constant(range.least) } else { Term::of(self.intern(node)) };
        truncation.plus(offset >> places)
    }

    /// The low `width` bits of `term`, as an unsigned number.
    pub fn low_bits(&mut self, term: Term, width: u32) -> Option<Term> {
        let size = weight(width)?;
        let top = self.truncate(term, width)?.times(-size)?;
        let low = self.sum(term, top)?;
        if low.factor != 0 {
            let ends = [0, size - 1].map(|end| end.checked_sub(low.offset)?.checked_div(low.factor));
            let (a, b) = (ends[0]?, ends[1]?);
            // Division may round either end outwards, but never past an integer that lies between them.
            let range = &mut self.ranges[low.node as usize];
            *range = range.meet(Interval { least: a.min(b), most: a.max(b) });
        }
        Some(low)
    }
}
