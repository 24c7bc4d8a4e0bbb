//! What a small graph will cost once it is pipelined, before its words have lengths.

use hdl_gen_fabric::Fabric;

use super::search::adder_overhead;
use crate::{
    datapath::{Graph, Linear, Node, Range, constant_width},
    real::{exp2, log2},
};

/// Adders, and the registers of the better of the earliest and the latest schedule, in adder bits. Results
/// have `width` bits, and each input comes in the cycle of its arrival.
pub fn cost(graph: &Graph, arrivals: &[i32], width: i32, fabric: &Fabric, adders_per_cycle: u32) -> f64 {
    let range =
        Range { lsbs: vec![0; graph.inputs], peaks: vec![1.0; graph.inputs], radii: vec![1.0; graph.inputs] };
    let (peaks, readers) = (Linear::new(graph).peaks(&range), graph.readers());
    let top = graph.at_outputs(&peaks).into_iter().fold(f64::MIN_POSITIVE, f64::max);
    // A node's LSB is that of the finest of its readers, and the bits that a reader takes follow from that.
    let mut lsbs = vec![top * exp2(-width); peaks.len()];
    let bits = |node: usize, lsb: f64| f64::from(log2(peaks[node] / lsb * std::f64::consts::SQRT_2).max(1));
    let (mut early, mut late) = (vec![0; peaks.len()], vec![0; peaks.len()]);
    for (index, node) in graph.nodes.iter().enumerate() {
        let ready = node.operands().map(|term| early[term.node]).max();
        early[index] = ready.map_or_else(|| arrivals[index], |ready| ready + node.levels());
    }
    let (depth, mut logic) = (early.iter().copied().max().unwrap_or(0), 0.0);
    for (index, node) in graph.nodes.iter().enumerate().rev() {
        let (own, start) =
            (readers[index].iter(), |reader: usize| late[reader] - graph.nodes[reader].levels());
        let latest = own.clone().map(|&(reader, _)| start(reader)).min().unwrap_or(depth);
        late[index] = if index < graph.inputs { early[index] } else { latest };
        lsbs[index] =
            own.map(|&(reader, shift)| lsbs[reader] * exp2(-shift)).reduce(f64::min).unwrap_or(lsbs[index]);
        logic += match node {
            Node::Sum(..) => bits(index, lsbs[index]) + adder_overhead(&fabric.prices),
            Node::Product(..) => fabric.dsp_cost([bits(index, lsbs[index]) as u32, constant_width(node)]),
            _ => 0.0,
        };
    }
    let registers = |ready: &[i32]| -> f64 {
        let held = |node: usize, cycle: i32| {
            let waiting = readers[node]
                .iter()
                .filter(|&&(reader, _)| ready[reader] - graph.nodes[reader].levels() >= cycle);
            waiting.map(|&(reader, shift)| bits(node, lsbs[reader] * exp2(-shift))).fold(0.0, f64::max)
        };
        let first = |node: usize| ready[node] + i32::from(node < graph.inputs);
        (0..ready.len()).flat_map(|node| (first(node)..=depth).map(move |cycle| held(node, cycle))).sum()
    };
    graph.outputs.iter().flatten().for_each(|&output| early[output] = depth);
    logic + fabric.prices.pipeline_bit * registers(&early).min(registers(&late)) / f64::from(adders_per_cycle)
}
