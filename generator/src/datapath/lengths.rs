//! Chooses where each word ends.
//!
//! A node works at one LSB and truncates finer operands to it. Each node starts at the LSB where one more bit costs as
//! much as the error that it saves, and then moves a bit at a time while that helps it and its neighbours.

use super::{Datapath, Rounding, graph::Node};
use crate::real::{Real, exp2, log2};

/// The priced size of the best LSB for a node on its own.
const IDEAL_STEP: f64 = 4.0;

/// Coarser than any word, for one that no output depends on.
const COARSEST_LSB: i32 = 64;

/// The LSB for a word whose errors cost `gain` apiece.
pub fn ideal_lsb(gain: f64) -> i32 {
    log2(IDEAL_STEP / gain).min(COARSEST_LSB)
}

/// Half the span of the error of truncating a word from the LSB `from` to the LSB `to`.
pub fn truncation_radius(from: i32, to: i32) -> f64 {
    if to > from { (exp2(to) - exp2(from)) / 2.0 } else { 0.0 }
}

/// The fraction bits that a node appends to its operands.
pub fn appended_bits(node: &Node) -> i32 {
    match node {
        Node::Product(_, constant) => (Real::FRAC_NBITS - constant.trailing_zeros()) as i32,
        _ => 0,
    }
}

/// The bits of a product's constant, which lies between 1 and 2, with its sign.
pub fn constant_width(node: &Node) -> u32 {
    appended_bits(node) as u32 + 2
}

/// The LSBs of a graph, as exponents.
pub struct Lengths<'a> {
    path: &'a Datapath,
    gains: &'a [f64],
    /// The LSB at which each node takes its operands.
    pub working: Vec<i32>,
    /// The finest bit of its result that any reader takes.
    pub kept: Vec<i32>,
    /// The coarsest that it may work at.
    limits: Vec<i32>,
}

impl<'a> Lengths<'a> {
    pub fn choose(path: &'a Datapath, gains: &'a [f64], rounding: Rounding, sweeps: usize) -> Self {
        let nodes = &path.graph.nodes;
        let mut limits = vec![i32::MAX / 2; nodes.len()];
        for (index, node) in nodes.iter().enumerate().rev() {
            // An operand that is truncated to its sign alone no longer shows, in the netlist, what it stands for.
            let tops = node.operands().map(|term| log2(path.peaks[term.node]) + term.shift);
            limits[index] = tops.fold(limits[index], i32::min);
            let limit = if let Node::Output(_) = node { rounding.guard_lsb } else { limits[index] };
            node.operands().for_each(|term| limits[term.node] = limits[term.node].min(limit - term.shift));
        }
        let start = |(index, node): (usize, &Node)| match node {
            Node::Input => path.range.lsbs[index],
            Node::Output(_) => rounding.lsb,
            Node::Wire(_) => i32::MIN / 2,
            _ => ideal_lsb(gains[index]).min(limits[index]),
        };
        let working: Vec<_> = nodes.iter().enumerate().map(start).collect();
        let mut lengths = Self { path, gains, kept: working.clone(), working, limits };
        lengths.drop_zero_bits();
        for _ in 0..sweeps {
            let mut near = Vec::new();
            (0..nodes.len())
                .filter(|&node| path.is_movable(node))
                .for_each(|node| lengths.improve(node, &mut near));
            lengths.drop_zero_bits();
        }
        lengths
    }

    /// The LSB of a node's result.
    pub fn result(&self, node: usize) -> i32 {
        self.working[node] - appended_bits(&self.path.graph.nodes[node])
    }

    /// The LSB at which a node would truncate nothing.
    fn exact(&self, node: usize) -> i32 {
        let operands = self.path.graph.nodes[node].operands();
        operands.map(|term| self.result(term.node) + term.shift).min().unwrap_or(self.working[node])
    }

    fn drop_zero_bits(&mut self) {
        let count = self.working.len();
        for node in (0..count).filter(|&node| self.path.is_movable(node)) {
            self.working[node] = self.working[node].max(self.exact(node));
        }
        (0..count).for_each(|node| self.update_kept(node));
    }

    fn update_kept(&mut self, node: usize) {
        // An output takes every bit, so that it can round.
        let need = |&(reader, shift): &(usize, i32)| {
            if self.path.is_movable(reader) { self.working[reader] - shift } else { i32::MIN }
        };
        self.kept[node] =
            self.path.readers[node].iter().map(need).min().unwrap_or(i32::MIN).max(self.result(node));
    }

    /// How far a node's own truncations can take it from the middle of their errors.
    pub fn radius(&self, node: usize) -> f64 {
        let own = &self.path.graph.nodes[node];
        let operands: f64 = own
            .operands()
            .map(|term| truncation_radius(self.kept[term.node] + term.shift, self.working[node]))
            .sum();
        operands * own.scale() + truncation_radius(self.result(node), self.kept[node])
    }

    /// In bits of carry chain.
    pub fn hardware(&self, node: usize) -> f64 {
        let (own, top) = (&self.path.graph.nodes[node], log2(self.path.peaks[node]) + 2);
        let start =
            own.operands().map(|term| self.kept[term.node] + term.shift).fold(self.working[node], i32::max);
        let chain = (top - start).max(1);
        let register = self.path.fabric.prices.pipeline_bit * f64::from((top - self.kept[node]).max(1));
        match own {
            Node::Sum(..) => f64::from(chain) + register,
            Node::Product(..) => self.path.fabric.dsp_cost([chain as u32, constant_width(own)]) + register,
            _ => 0.0,
        }
    }

    fn set(&mut self, node: usize, lsb: i32) {
        self.working[node] = lsb;
        self.update_kept(node);
        self.path.graph.nodes[node].operands().for_each(|term| self.update_kept(term.node));
    }

    fn improve(&mut self, node: usize, near: &mut Vec<usize>) {
        near.clear();
        for source in self.path.graph.nodes[node].operands().map(|term| term.node).chain([node]) {
            near.push(source);
            near.extend(self.path.readers[source].iter().map(|&(reader, _)| reader));
        }
        near.sort_unstable();
        near.dedup();
        let cost = |lengths: &Self| -> f64 {
            near.iter().map(|&node| lengths.hardware(node) + lengths.gains[node] * lengths.radius(node)).sum()
        };
        let (now, allowed) = (self.working[node], self.exact(node)..=self.limits[node]);
        let mut best = (cost(self), now);
        for lsb in [now - 1, now + 1].into_iter().filter(|lsb| allowed.contains(lsb)) {
            self.set(node, lsb);
            let moved = cost(self);
            if moved < best.0 {
                best = (moved, lsb);
            }
        }
        self.set(node, best.1);
    }
}
