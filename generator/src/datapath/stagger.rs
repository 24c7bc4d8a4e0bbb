//! Rebuilds butterflies so that an iCE40 needs no inverters for them.
//!
//! An iCE40 carry chain cannot subtract, so of a + b and a − b one needs a row of inverters, however a and b are
//! stored. But a + b is also 2a − (a − b), and then every word can be stored in a polarity that suits all of its
//! readers. That takes an adder delay more, so it is done where the result would only have waited.

use std::collections::HashMap;

use super::graph::{Graph, Node, Term};

pub fn stagger(old: &Graph) -> Graph {
    let deadlines = old.deadlines();
    let mut sums = HashMap::new();
    let mut partners = vec![None; old.nodes.len()];
    for (index, node) in old.nodes.iter().enumerate() {
        let Node::Sum(a, b) = *node else { continue };
        let (first, second) = (a.min(b), a.max(b));
        if let Some(partner) = sums.insert((first.node, second.node, first.shift - second.shift), index) {
            (partners[index], partners[partner]) = (Some(partner), Some(index));
        }
    }
    old.rebuild(|graph, index, now| {
        let (Node::Sum(a, b), Some(partner)) = (old.nodes[index], partners[index]) else { return None };
        let ready = |term: Term| now(term).map_or(0, |term| graph.depths[term.node]);
        let can_wait = ready(a).max(ready(b)) + 2 <= deadlines[index];
        if !can_wait || (deadlines[index], index) < (deadlines[partner], partner) {
            return None;
        }
        let stage = std::mem::replace(&mut graph.stage, old.stage_of[partner]);
        let difference = graph.sum(now(b), now(a.scaled(0, true)));
        graph.stage = stage;
        Some(graph.sum(now(a.scaled(1, false)), difference))
    })
}
