//! Shows that words fit.
//!
//! The inputs' part of each range is exact. The truncations' part is carried forwards as one radius, which ignores
//! cancellation; a word that this leaves in doubt gets its whole form, and so an exact radius for those after it.

use hdl_gen_netlist::{Netlist, signed_width};

use super::{
    flow::Flow,
    gains::{BATCH, Backward},
    norms::input_norms,
};
use crate::{
    graph::Term,
    interval::Interval,
    refusal::Refusal,
    symbolic::Fit,
    wide::{Wide, power_of_two},
};

/// Nodes that the passes for doubtful words may visit: about a minute's worth.
const MOST_VISITS: usize = 1 << 31;
/// Covers the rounding of a sum of millions of positive `f64`.
const ROUND_UP: f64 = 1.0 + 1e-9;

/// How far a node can be from its centre, in three parts.
#[derive(Clone, Copy, Default)]
struct Reach {
    inputs: f64,
    /// What rounding in `f64` may have hidden of that.
    drift: f64,
    truncations: f64,
}

/// Checks every claim, in the order of the nodes. `progress` is told what share of the work is done.
pub fn check_fits(
    flow: &mut Flow,
    fits: &mut [Fit],
    netlist: &Netlist,
    progress: &mut dyn FnMut(f64),
) -> Result<(), Refusal> {
    fits.sort_unstable_by_key(|fit| fit.term.node);
    let reach =
        |norm: f64| Reach { inputs: norm * flow.input_radius, truncations: f64::INFINITY, drift: 0.0 };
    let mut reaches: Vec<_> = input_norms(flow, progress).into_iter().map(reach).collect();
    reaches[..flow.inputs].iter_mut().for_each(|reach| reach.truncations = 0.0);
    let (mut backward, mut next_node, mut next_fit) = (Backward::new(flow), flow.inputs, 0);
    let long_sum_round_up = ROUND_UP + flow.len() as f64 * f64::EPSILON;
    loop {
        let mut doubtful: Vec<Fit> = Vec::new();
        while doubtful.len() < BATCH && next_fit < fits.len() {
            let fit = fits[next_fit];
            (next_node..=fit.term.node as usize).for_each(|node| estimate(flow, &mut reaches, node));
            (next_node, next_fit) = (next_node.max(fit.term.node as usize + 1), next_fit + 1);
            doubtful.extend((!fit.term.range(&flow.ranges).fits(fit.width)).then_some(fit));
        }
        let Some(first) = doubtful.first() else { return Ok(()) };
        next_node = flow.inputs.max(first.term.node as usize + 1);

        let nodes: Vec<_> = doubtful.iter().map(|fit| Term::of(fit.term.node)).collect();
        for (fit, form) in doubtful.iter().zip(backward.forms(flow, &nodes)) {
            let (node, truncations) = (fit.term.node as usize, form.truncations * long_sum_round_up);
            let norm = form.inputs.iter().fold(Wide::ZERO, |norm, gain| norm + gain.abs());
            narrow(flow, node, norm * flow.input_radius.into() + truncations.into());
            reaches[node].truncations = reaches[node].truncations.min(truncations);
            let range = fit.term.range(&flow.ranges);
            if !range.fits(fit.width) {
                let needed = signed_width(range.least).max(signed_width(range.most));
                return Err(Refusal::Wrap {
                    net: netlist.cell(fit.net).name.clone(),
                    width: fit.width,
                    needed,
                });
            }
        }
        if backward.visits > MOST_VISITS {
            return Err(Refusal::TooManyOperations { most: MOST_VISITS });
        }
    }
}

/// Bounds a node by what is known of its sources.
fn estimate(flow: &mut Flow, reaches: &mut [Reach], node: usize) {
    let step = flow.step(node);
    let (mut drift, mut truncations) = (0.0, step.radius);
    for (source, weight) in step.edges() {
        let source = reaches[source];
        drift += weight.high.abs() * (source.drift + 3.0 * f64::EPSILON * source.inputs);
        truncations += weight.high.abs() * source.truncations;
    }
    let range = flow.ranges[node].meet(flow.nodes.get(node).range(&flow.ranges));
    let inputs = reaches[node].inputs + drift;
    if range != Interval::ANY {
        // A field of low bits is small, however large the words whose difference it is.
        let away = |end: i128| (Wide::from(end) - flow.centres[node]).high.abs();
        truncations = truncations.min(away(range.least).max(away(range.most)) + inputs);
    }
    truncations = truncations.min(reaches[node].truncations);
    (flow.ranges[node], reaches[node]) = (range, Reach { drift, truncations, ..reaches[node] });
    narrow(flow, node, ((inputs + truncations) * ROUND_UP).into());
}

/// Notes that a node is within `radius` of its centre.
fn narrow(flow: &mut Flow, node: usize, radius: Wide) {
    // Both are right to far more bits than this.
    let centre = flow.centres[node];
    let radius =
        radius + Wide::from((radius.high + centre.high.abs()) * power_of_two(-80) + power_of_two(-20));
    if let (Some(below), Some(most)) = ((radius - centre).floor(), (centre + radius).floor()) {
        flow.ranges[node] = flow.ranges[node].meet(Interval { least: -below, most });
    }
}
