//! Cancels the bias of the outputs, the half of their last rounding included, with few and narrow constant adders.
//!
//! One constant before a butterfly serves both of its outputs, and one in the tail of a multiplier is a few bits wide.

use super::{
    Datapath, Rounding,
    graph::{Graph, Node},
    words::{Word, centres},
};
use crate::real::{exp2, width_for};

/// The most outputs that one constant serves.
const MAX_REACH: usize = 16;
/// A constant on the longest path adds a row of registers. About this many of its bits fall to each output.
const ROW_BITS_PER_OUTPUT: f64 = 30.0;
/// Bias counts in the mean error as well as in the bound.
const BIAS_WEIGHT: f64 = 3.0;
/// The penalty, in adder bits, for each half of the guard LSB that a bias has beyond the first.
const EXCESS_PENALTY: f64 = 100.0;

/// A node that few outputs depend on.
pub struct Site {
    node: usize,
    /// Those outputs, with their gains from the node.
    reach: Vec<(usize, f64)>,
    on_longest_path: bool,
}

pub fn sites(graph: &Graph) -> Vec<Site> {
    let mut reaches = vec![Some(Vec::new()); graph.nodes.len()];
    for (output, node) in graph.outputs.iter().enumerate() {
        node.inspect(|&node| reaches[node] = Some(vec![(output, 1.0)]));
    }
    let deadlines = graph.deadlines();
    let mut sites = Vec::new();
    for (index, node) in graph.nodes.iter().enumerate().skip(graph.inputs).rev() {
        let reach = reaches[index].take();
        for term in node.operands() {
            let known = reaches[term.node].take().zip(reach.as_ref());
            reaches[term.node] =
                known.and_then(|(known, more)| merged(known, more, node.scale() * term.factor()));
        }
        let on_longest_path = deadlines[index] == graph.depths[index];
        sites.extend(reach.map(|reach| Site { node: index, reach, on_longest_path }));
    }
    sites
}

fn merged(mut reach: Vec<(usize, f64)>, more: &[(usize, f64)], factor: f64) -> Option<Vec<(usize, f64)>> {
    for &(output, gain) in more {
        match reach.iter_mut().find(|known| known.0 == output) {
            Some(known) => known.1 += gain * factor,
            None => reach.push((output, gain * factor)),
        }
    }
    (reach.len() <= MAX_REACH).then_some(reach)
}

/// Sets the offsets that are worth their adders at these `prices` of the outputs' errors, and returns their cost.
pub fn place(path: &Datapath, words: &mut [Word], prices: &[f64], rounding: Rounding) -> f64 {
    let tolerance = exp2(rounding.guard_lsb) / 2.0;
    let harm = |output: usize, bias: f64| {
        BIAS_WEIGHT * prices[output] * bias.abs() + EXCESS_PENALTY * (bias.abs() / tolerance - 1.0).max(0.0)
    };
    let mut biases = path.graph.at_outputs(&centres(path, words));
    let mut offers: Vec<_> =
        path.sites.iter().filter_map(|site| offer(path, site, words, &biases, &harm)).collect();
    offers.sort_by(|a, b| a.rank.total_cmp(&b.rank));
    let (mut served, mut cost) = (vec![false; biases.len()], 0.0);
    for Offer { site, offset, hardware, .. } in offers {
        if site.reach.iter().all(|&(output, _)| !served[output]) {
            words[site.node].offset = offset;
            cost += hardware;
            for &(output, gain) in &site.reach {
                served[output] = true;
                biases[output] += gain * offset;
            }
        }
    }
    trim_with_carries(path, words, &mut biases);
    cost
}

struct Offer<'a> {
    site: &'a Site,
    offset: f64,
    hardware: f64,
    /// The hardware and the bias that is left, for each output.
    rank: f64,
}

fn offer<'a>(
    path: &Datapath,
    site: &'a Site,
    words: &[Word],
    biases: &[f64],
    harm: &impl Fn(usize, f64) -> f64,
) -> Option<Offer<'a>> {
    let lsb = match path.graph.nodes[site.node] {
        Node::Output(source) => words[source.node].kept + source.shift,
        _ => words[site.node].kept,
    };
    let total = |of: &dyn Fn(usize, f64) -> f64| {
        site.reach.iter().map(|&(output, gain)| of(output, gain)).sum::<f64>()
    };
    let best = -total(&|output, gain| gain * biases[output]) / total(&|_, gain| gain * gain);
    let offset = (best / exp2(lsb)).round() * exp2(lsb);
    let left = |offset: f64| total(&|output, gain| harm(output, biases[output] + gain * offset));
    let count = site.reach.len() as f64;
    let width = width_for(path.peaks[site.node] + offset.abs(), lsb);
    let row_of_registers = ROW_BITS_PER_OUTPUT * path.fabric.prices.pipeline_bit * count;
    let hardware = f64::from(width) + if site.on_longest_path { row_of_registers } else { 0.0 };
    let cost = hardware + left(offset);
    (cost < left(0.0)).then_some(Offer { site, offset, hardware, rank: cost / count })
}

/// A carry is free, so the adders that serve one output take up what the offsets leave.
fn trim_with_carries(path: &Datapath, words: &mut [Word], biases: &mut [f64]) {
    for site in &path.sites {
        let (word, [(output, gain)]) = (&mut words[site.node], &site.reach[..]) else { continue };
        let change = gain * if word.carry { -word.carry_weight } else { word.carry_weight };
        if (biases[*output] + change).abs() < biases[*output].abs() {
            word.carry ^= true;
            biases[*output] += change;
        }
    }
}
