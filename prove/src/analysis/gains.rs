//! The whole linear form of a few words, in one pass from them back to the inputs.

use multiversion::multiversion;

use super::{flow::Flow, slots::Slots};
use crate::{graph::Term, wide::Wide};

/// Words in a pass: a vector's worth.
pub const BATCH: usize = 8;
/// A pass skips this many nodes without a gain in about the time of a visit.
const SKIPS_PER_VISIT: usize = 64;

/// A node's gain into each word of the batch. The halves lie apart, so that they are vectors.
#[derive(Clone, Copy, Default)]
struct BatchGains {
    high: [f64; BATCH],
    low: [f64; BATCH],
}

impl BatchGains {
    #[inline(always)]
    fn lane(&self, lane: usize) -> Wide {
        Wide { high: self.high[lane], low: self.low[lane] }
    }

    #[inline(always)]
    fn add(&mut self, addend: impl Fn(usize) -> Wide) {
        for lane in 0..BATCH {
            Wide { high: self.high[lane], low: self.low[lane] } = self.lane(lane) + addend(lane);
        }
    }
}

/// A word less its centre.
pub struct Form {
    /// The gain of each input.
    pub inputs: Vec<Wide>,
    /// The most that all symbols together add.
    pub truncations: f64,
}

/// Takes passes over one flow.
pub struct Backward {
    gains: Slots<BatchGains>,
    /// The work of all passes, in visits of a node.
    pub visits: usize,
}

impl Backward {
    pub fn new(flow: &Flow) -> Self {
        Self { gains: Slots::new(flow.len()), visits: 0 }
    }

    /// The forms of at most [`BATCH`] terms.
    pub fn forms(&mut self, flow: &Flow, terms: &[Term]) -> Vec<Form> {
        for (lane, term) in terms.iter().enumerate() {
            let seed = |other| if other == lane { term.factor.into() } else { Wide::ZERO };
            self.gains.entry(term.node as usize, BatchGains::default()).add(seed);
        }
        let end = terms.iter().map(|term| term.node as usize + 1).max().unwrap_or(0);
        let truncations = propagate(flow, end, self);
        self.visits += end / SKIPS_PER_VISIT;
        let inputs: Vec<_> =
            (0..flow.inputs).map(|node| self.gains.take(node).copied().unwrap_or_default()).collect();
        let form = |lane| Form {
            inputs: inputs.iter().map(|gains| gains.lane(lane)).collect(),
            truncations: truncations[lane],
        };
        (0..terms.len()).map(form).collect()
    }
}

/// Moves the gains of the nodes before `end` to the inputs, and sums what the symbols on the way can add.
#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq", "x86_64+avx2"))]
fn propagate(flow: &Flow, end: usize, pass: &mut Backward) -> [f64; BATCH] {
    let mut truncations = [0.0; BATCH];
    for node in (flow.inputs..end).rev() {
        let Some(&gains) = pass.gains.take(node) else { continue };
        let step = flow.step(node);
        pass.visits += 1;
        truncations.iter_mut().zip(gains.high).for_each(|(total, gain)| *total += gain.abs() * step.radius);
        for (source, weight) in step.edges() {
            let target = pass.gains.entry(source, BatchGains::default());
            if weight.is_power_of_two() {
                target.add(
                    #[inline(always)]
                    |lane| gains.lane(lane).scaled(weight.high),
                );
            } else {
                target.add(
                    #[inline(always)]
                    |lane| gains.lane(lane) * weight,
                );
            }
        }
    }
    truncations
}
