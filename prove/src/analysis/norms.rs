//! The L1 norm of every word's gains from the inputs, by following impulses forwards.

use multiversion::multiversion;

use super::{flow::Flow, slots::Slots};

/// Impulses in a pass. They are enough to hide the cost of walking the graph, and few enough for the cache.
const IMPULSES: usize = 64;
/// Partial sums of a norm: a vector's worth.
const PARTIAL_SUMS: usize = 8;

/// The norm of each node, in `f64`.
pub fn input_norms(flow: &Flow) -> Vec<f64> {
    let mut last_reader: Vec<_> = (0..flow.steps.len() as u32).collect();
    for (node, step) in (0..).zip(&flow.steps) {
        step.edges().for_each(|(source, _)| last_reader[source] = node);
    }
    let mut norms = vec![0.0; flow.steps.len()];
    norms[..flow.inputs].fill(1.0);
    let mut responses = Slots::new(flow.steps.len());
    for first in (0..flow.inputs).step_by(IMPULSES) {
        let inputs = first..flow.inputs.min(first + IMPULSES);
        inputs.clone().for_each(|input| responses.entry(input, [0.0; IMPULSES])[input - first] = 1.0);
        follow(flow, &last_reader, &mut responses, &mut norms);
        inputs.for_each(|input| _ = responses.take(input));
    }
    norms
}

#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq", "x86_64+avx2"))]
fn follow(flow: &Flow, last_reader: &[u32], responses: &mut Slots<[f64; IMPULSES]>, norms: &mut [f64]) {
    for (node, step) in flow.steps.iter().enumerate().skip(flow.inputs) {
        let mut response = [0.0; IMPULSES];
        match step.sources.map(|source| responses.get(source as usize)) {
            [None, None] => continue,
            sources => {
                for (source, weight) in sources.into_iter().zip(step.weights) {
                    let Some(source) = source else { continue };
                    response.iter_mut().zip(source).for_each(|(sum, gain)| *sum += gain * weight.high);
                }
            }
        }
        let mut sums = [0.0; PARTIAL_SUMS];
        for gains in response.as_chunks::<PARTIAL_SUMS>().0 {
            sums.iter_mut().zip(gains).for_each(|(sum, gain)| *sum += gain.abs());
        }
        norms[node] += sums.iter().sum::<f64>();
        for source in step.sources {
            if last_reader[source as usize] as usize == node {
                responses.take(source as usize);
            }
        }
        if last_reader[node] as usize > node {
            responses.entry(node, response);
        }
    }
}
