//! The L1 norm of every word's gains from the inputs, by following impulses forwards.
//!
//! The work grows with the square of the frame, so an impulse visits only the bases that it can reach.

use std::{num::NonZero, ops::Range, thread};

use multiversion::multiversion;

use super::{
    bases::{Base, find_bases},
    flow::Flow,
    slots::Slots,
};

/// Impulses in a pass. They are enough to hide the cost of walking the graph, and few enough for the cache.
const IMPULSES: usize = 32;
/// Partial sums of a norm: a vector's worth.
const PARTIAL_SUMS: usize = 8;
/// Fewer passes are not worth a thread.
const LEAST_PASSES: usize = 16;
/// Each thread takes memory for its own norms.
const MOST_THREADS: usize = 4;

/// The norm of each node, in `f64`. `progress` is told what share of the work is done.
pub fn input_norms(flow: &Flow, progress: &mut dyn FnMut(f64)) -> Vec<f64> {
    let (bases, multiples) = find_bases(flow);
    let (route, passes) = (Route::new(&bases, flow.inputs), flow.inputs.div_ceil(IMPULSES));
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let threads = (passes / LEAST_PASSES).clamp(1, cores.min(MOST_THREADS));
    let sums = Vec::from_iter(flow.inputs as u32..bases.len() as u32);
    let walk = |thread: usize, progress: &mut dyn FnMut(f64)| {
        let [first, end] = [thread, thread + 1].map(|thread| (passes * thread / threads) as u32);
        let mut walk =
            Walk { route: &route, responses: Slots::new(bases.len()), norms: vec![0.0; bases.len()] };
        walk.take_passes(first..end, &sums, &mut |pass| progress(f64::from(pass) / f64::from(end)));
        walk.norms
    };
    let mut norms = thread::scope(|scope| {
        let others =
            Vec::from_iter((1..threads).map(|thread| scope.spawn(move || walk(thread, &mut |_| {}))));
        let mut norms = walk(0, progress);
        for other in others {
            let other = other.join().expect("a walk does not panic");
            norms.iter_mut().zip(other).for_each(|(norm, more)| *norm += more);
        }
        norms
    });
    norms[..flow.inputs].fill(1.0);
    multiples.iter().map(|node| node.scale.abs() * norms[node.base as usize]).collect()
}

/// Where the impulses go. All but `order` is by base.
struct Route<'a> {
    bases: &'a [Base],
    /// The inputs, one pass after another.
    order: Vec<usize>,
    /// No other pass has an impulse that reaches the base.
    passes: Vec<Range<u32>>,
    last_reader: Vec<u32>,
}

impl<'a> Route<'a> {
    fn new(bases: &'a [Base], inputs: usize) -> Self {
        let (order, mut passes) = (depth_first(bases, inputs), vec![0..0; bases.len()]);
        for (pass, inputs) in (0..).zip(order.chunks(IMPULSES)) {
            inputs.iter().for_each(|&input| passes[input] = pass..pass + 1);
        }
        let mut last_reader = Vec::from_iter(0..bases.len() as u32);
        for (sum, base) in bases.iter().enumerate().skip(inputs) {
            let [a, b] = base.sources.map(|source| source as usize);
            passes[sum] = passes[a].start.min(passes[b].start)..passes[a].end.max(passes[b].end);
            (last_reader[a], last_reader[b]) = (sum as u32, sum as u32);
        }
        Self { bases, order, passes, last_reader }
    }
}

/// The inputs in depth-first order, in which those of one butterfly, and of one tree of them, lie together.
fn depth_first(bases: &[Base], inputs: usize) -> Vec<usize> {
    let (mut order, mut is_seen) = (Vec::new(), vec![false; bases.len()]);
    let mut stack = Vec::from_iter(0..bases.len());
    while let Some(base) = stack.pop() {
        if std::mem::replace(&mut is_seen[base], true) {
            continue;
        }
        if base < inputs {
            order.push(base);
        } else {
            stack.extend(bases[base].sources.map(|source| source as usize));
        }
    }
    order
}

/// One thread's passes.
struct Walk<'a> {
    route: &'a Route<'a>,
    responses: Slots<[f64; IMPULSES]>,
    norms: Vec<f64>,
}

impl Walk<'_> {
    /// Halves the passes, and with them the sums that they reach, until one is left.
    fn take_passes(&mut self, passes: Range<u32>, sums: &[u32], starting: &mut dyn FnMut(u32)) {
        let route = self.route;
        let meets = |other: &Range<u32>| other.start < passes.end && passes.start < other.end;
        let sums = Vec::from_iter(sums.iter().copied().filter(|&sum| meets(&route.passes[sum as usize])));
        if passes.len() > 1 {
            let middle = passes.start.midpoint(passes.end);
            self.take_passes(passes.start..middle, &sums, starting);
            self.take_passes(middle..passes.end, &sums, starting);
            return;
        }
        starting(passes.start);
        let inputs = route.order.chunks(IMPULSES).nth(passes.start as usize).expect("a pass has inputs");
        for (lane, &input) in inputs.iter().enumerate() {
            self.responses.entry(input, [0.0; IMPULSES])[lane] = 1.0;
        }
        follow(self, &sums);
        inputs.iter().for_each(|&input| _ = self.responses.take(input));
    }
}

#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq", "x86_64+avx2"))]
fn follow(Walk { route, responses, norms }: &mut Walk, sums: &[u32]) {
    for &sum in sums {
        let Base { sources, weights } = route.bases[sum as usize];
        let [a, b] = sources.map(|source| responses.get(source as usize).unwrap_or(&[0.0; IMPULSES]));
        let response: [f64; IMPULSES] =
            std::array::from_fn(|lane| a[lane] * weights[0] + b[lane] * weights[1]);
        let mut partial = [0.0; PARTIAL_SUMS];
        for gains in response.as_chunks::<PARTIAL_SUMS>().0 {
            partial.iter_mut().zip(gains).for_each(|(total, gain)| *total += gain.abs());
        }
        norms[sum as usize] += partial.iter().sum::<f64>();
        for source in sources {
            if route.last_reader[source as usize] == sum {
                responses.take(source as usize);
            }
        }
        if route.last_reader[sum as usize] > sum {
            responses.entry(sum as usize, response);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{
        analysis::gains::Backward,
        graph::{Graph, Term},
    };

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(12))]

        #[test]
        fn each_norm_is_that_of_the_words_whole_form(
            inputs in prop::sample::select(vec![1, 5, IMPULSES + 1, 2 * LEAST_PASSES * IMPULSES + 7]),
            steps in prop::collection::vec((0..5, 0..6_usize, any::<usize>(), -3_i128..4), 300),
        ) {
            let mut graph = Graph::new(inputs, 12);
            let mut words = Vec::from_iter((0..inputs as u32).map(Term::of));
            for (operation, back, other, number) in steps {
                let recent = |back: usize| words[words.len() - 1 - back % words.len()];
                let (a, places) = (recent(back), number.unsigned_abs() as u32);
                words.extend(match operation {
                    0 => graph.truncate(a, places),
                    1 => graph.low_bits(a, places),
                    2 => graph.sum(a, recent(other % 4).times(number).unwrap()),
                    _ => graph.sum(a, recent(other).times(number).unwrap()),
                });
            }
            let flow = Flow::new(graph, words.iter_mut().collect());
            let mut backward = Backward::new(&flow);
            for (node, norm) in (0..).zip(input_norms(&flow, &mut |_| {})) {
                let form = &backward.forms(&flow, &[Term::of(node)])[0];
                let exact: f64 = form.inputs.iter().map(|gain| gain.high.abs()).sum();
                prop_assert!((norm - exact).abs() <= 1e-9 * exact.max(1.0), "{} is not {}", norm, exact);
            }
        }
    }
}
