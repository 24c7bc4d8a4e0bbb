//! Cores that take a frame a clock with fixed eigenvalues. The whole transform is one graph, so its bound comes from the
//! exact gain of every rounding to every output.

pub mod candidates;
mod constants;

use std::iter::successors;

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::Netlist;
use hdl_gen_spec::{Description, Factorization, Operations, OptionError, Spec, StageBudget, Tuning};

use super::{Architecture, Built, Context, two_pass::TwoPass};
use crate::{
    Accuracy,
    algorithm::{eigenvalues::Spectrum, operations_of},
    datapath::{Datapath, ErrorPrices, Graph, LARGE, Linear, McmCache, Node, Range, Sizing, lower, stagger},
    formula::{self, Factor},
    multiply::dsp_for_constants,
    pipeline::{Hints, Scheduled},
    ports::{self, Outputs, Ports},
    price::{Search, Step},
    real::{ROUND_UP, largest},
};
use candidates::{Candidate, candidates};
use constants::Budget;

/// About how many adders a constant takes for each bit of the input.
const ADDERS_PER_BIT: f64 = 0.25;
/// The part of the constants' errors that is left after they cancel, roughly.
const UNCANCELLED: f64 = 0.5;
/// The part of the budget that constants usually leave to the roundings.
const ROUNDING_SHARE: f64 = 0.75;
/// While no choice of constants fits, their errors get this much dearer: three more bits each time, up to 96 in all.
const DEARER: f64 = 8.0;
const MOST_TRIES: usize = 32;
/// The rounds of sizing are this over the nodes, within limits, which takes a tenth of a second for small cores.
const SIZING_WORK: usize = 12_000;
const LEAST_ROUNDS: usize = 8;
const MOST_ROUNDS: usize = 40;
/// A large graph has one price for all outputs, which settles in fewer.
const LARGE_ROUNDS: usize = 3;
/// How far one round moves all prices, and one output's against the others. Larger steps make them oscillate.
const PRICE_STEP: Step = 0.5..=8.0;
const OUTPUT_STEP: Step = 0.7..=1.4;
/// A factorization is designed in full if its estimate is within this factor of the best.
const CLOSE: f64 = 1.2;
/// On a chip, a core is also tried with shallower products: by at most so many adders, and by this over its nodes, as
/// each try takes as long as the first design.
const MOST_LEVELS_SPARED: usize = 3;
const SHALLOWER_WORK: usize = 800;

/// A transform with its constants and word lengths chosen.
struct Design {
    path: Datapath,
    sizing: Sizing,
    /// For each output, and as rough weights for each stage.
    coefficient_errors: Vec<f64>,
    coefficient_shares: Vec<f64>,
    /// The most adders on a path through any one product.
    product_levels: i32,
}

impl Design {
    fn new(spec: &Spec, fabric: &Fabric, exact: Graph, mcm: &mut McmCache) -> Result<Self, OptionError> {
        let accuracy = Accuracy::new(spec);
        let full_scale = accuracy.full_scale();
        let range = Range {
            lsbs: vec![accuracy.input_lsb(); exact.inputs],
            peaks: vec![full_scale; exact.inputs],
            radii: Vec::new(),
        };
        let linear = Linear::new(&exact);
        let peaks = linear.peaks(&range);
        let mean_gains = linear.gains(&vec![1.0 / exact.outputs.len() as f64; exact.outputs.len()]);
        let bit_cost = bit_cost(&exact, spec, fabric);
        // At this price, a bit more in each word costs what the error saved is worth.
        let price = bit_cost / (std::f64::consts::LN_2 * ROUNDING_SHARE * accuracy.budget());
        let gains: Vec<_> = mean_gains.iter().map(|gain| gain * price).collect();
        for discount in successors(Some(UNCANCELLED), |discount| Some(discount * DEARER)).take(MOST_TRIES) {
            let alternatives = mcm
                .alternatives(&exact, &ErrorPrices { range: &range, peaks: &peaks, gains: &gains, discount });
            let budget = Budget {
                graph: &exact,
                linear: &linear,
                alternatives: &alternatives,
                full_scale,
                allowed: accuracy.budget(),
                bit_cost,
            };
            if let Some((choice, coefficient_errors)) = budget.choose() {
                let mut coefficient_shares = vec![0.0; exact.stages.len()];
                for (node, error) in alternatives.relative_errors(&choice).iter().enumerate() {
                    coefficient_shares[exact.stage_of[node]] += error.abs() * peaks[node] * mean_gains[node];
                }
                let graph = alternatives.expand(&choice);
                let path = Datapath::new(
                    if spec.tune == Tuning::Ice40 { stagger(&graph) } else { graph },
                    &range,
                    fabric,
                );
                let sizing = size(&path, &accuracy, &coefficient_errors, price)?;
                let product_levels = alternatives.levels(&choice);
                return Ok(Self { path, sizing, coefficient_errors, coefficient_shares, product_levels });
            }
        }
        Err(accuracy.out_of_reach())
    }

    /// The netlist before it is pipelined.
    fn netlist(&self, spec: &Spec) -> Netlist {
        let (mut builder, ports) = Ports::new(spec);
        let outputs = self.path.emit(&self.sizing, &mut builder, &ports.parts.concat());
        let parts = outputs.chunks(spec.lanes).map(<[_]>::to_vec).collect();
        ports::finish(builder, spec, Outputs { valid: ports.valid, last: ports.valid, parts, ready: None })
    }

    /// The core that computes `candidate` in this way.
    fn pipelined(self, spec: &Spec, fabric: &Fabric, candidate: &Candidate) -> Result<Built, OptionError> {
        let (worst, error) = self.worst();
        let (netlist, stages) = (self.netlist(spec), self.budgets(worst));
        drop(self);
        let scheduled = Scheduled::new(netlist, spec, fabric, &Hints::default())?;
        let &Candidate { ref factors, radix, factorization } = candidate;
        let operations = match factorization {
            Factorization::General | Factorization::Fused => formula::count(factors, spec.input, spec.output),
            _ => operations_of(spec, radix),
        };
        let (latency, netlist) = (scheduled.depth(), scheduled.finish(spec));
        Ok(Built { netlist, latency, interval: 1, error, stages, factorization, radix, operations })
    }

    /// The output with the largest error, and that error.
    fn worst(&self) -> (usize, f64) {
        let errors = self.sizing.errors.iter().zip(&self.coefficient_errors).map(|(a, b)| a + b);
        errors.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).expect("a transform has outputs")
    }

    /// What each stage adds to the error of one output.
    fn budgets(&self, worst: usize) -> Vec<StageBudget> {
        let mut budgets = self.path.budgets(&self.sizing, worst);
        let all_shares = self.coefficient_shares.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        for (budget, share) in budgets.iter_mut().zip(&self.coefficient_shares) {
            budget.coefficient_error = share / all_shares * self.coefficient_errors[worst];
        }
        // A stage whose constants became shifts has no module, but its error stays.
        let (mut kept, gone): (Vec<_>, Vec<_>) = budgets.into_iter().partition(|stage| stage.word_bits > 0);
        kept.last_mut().expect("the first stage holds the inputs").coefficient_error +=
            gone.iter().map(|stage| stage.coefficient_error).sum::<f64>();
        kept
    }
}

pub struct Parallel;

/// With a run-time order or table it is a two-pass core that needs no commutators.
impl Architecture for Parallel {
    fn kind(&self) -> hdl_gen_spec::Architecture {
        hdl_gen_spec::Architecture::Parallel
    }

    fn build(&self, spec: &Spec, context: &Context) -> Result<Built, OptionError> {
        if spec.is_fixed() { build(spec, context.fabric) } else { TwoPass.build(spec, context) }
    }

    fn factors(&self, core: &Description) -> Vec<Factor> {
        if !core.is_fixed() {
            return TwoPass.factors(core);
        }
        let mut all = candidates(&Spectrum::new(core), core.algorithm, core.radix).into_iter();
        all.find(|candidate| candidate.factorization == core.factorization)
            .map_or_else(Vec::new, |found| found.factors)
    }
}

/// The smallest of the cores that `spec` allows.
fn build(spec: &Spec, fabric: &Fabric) -> Result<Built, OptionError> {
    let lowered = |candidate: Candidate| {
        (lower(&candidate.factors, spec.input_parts(), spec.output_parts()), candidate)
    };
    let mut all: Vec<_> =
        candidates(&Spectrum::new(spec), spec.algorithm, spec.radix).into_iter().map(lowered).collect();
    let estimate = |graph: &Graph| bit_cost(graph, spec, fabric);
    all.sort_by(|a, b| estimate(&a.0).total_cmp(&estimate(&b.0)));
    let worth_trying = estimate(&all[0].0) * CLOSE;
    let nodes = all[0].0.nodes.len();
    let most = if nodes > LARGE / 10 { 1 } else { all.len() };
    let mut mcm = McmCache::new(spec, fabric);
    let shortlist = all.into_iter().take(most).filter(|(graph, _)| estimate(graph) <= worth_trying);
    let designs =
        shortlist.map(|(graph, candidate)| Ok((Design::new(spec, fabric, graph, &mut mcm)?, candidate)));
    let designs = designs.collect::<Result<Vec<_>, OptionError>>()?.into_iter();
    let (design, chosen) =
        designs.min_by(|a, b| a.0.sizing.cost.total_cmp(&b.0.sizing.cost)).expect("there is a candidate");
    let levels = design.product_levels;
    let best = design.pipelined(spec, fabric, &chosen)?;
    let spared = (SHALLOWER_WORK / nodes.max(1)).min(MOST_LEVELS_SPARED) as i32;
    if fabric.target.is_none() || spared == 0 || dsp_for_constants(spec, fabric).is_some() {
        return Ok(best);
    }
    let (exact, chosen) = lowered(chosen);
    // All words wait for the deepest product, so a few more adders there may save a whole stage of registers.
    let shallower = ((levels - spared).max(levels / 2)..levels).filter_map(|most_levels| {
        mcm.most_levels = Some(most_levels);
        Design::new(spec, fabric, exact.clone(), &mut mcm).ok()?.pipelined(spec, fabric, &chosen).ok()
    });
    let cost = |built: &Built| fabric.cost(&built.netlist);
    Ok(shallower.fold(best, |best, other| if cost(&other) < cost(&best) { other } else { best }))
}

/// About how many adders these operations take on words of `bits`.
pub fn adders(operations: Operations, bits: u32) -> f64 {
    operations.additions as f64 + ADDERS_PER_BIT * f64::from(bits + 2) * operations.multiplications as f64
}

/// What one more bit in every word costs.
fn bit_cost(graph: &Graph, spec: &Spec, fabric: &Fabric) -> f64 {
    let bits = spec.bits.saturating_add_signed(-spec.shift);
    let count = |wanted: fn(&&Node) -> bool| graph.nodes.iter().filter(wanted).count() as u64;
    let additions = count(|node| matches!(node, Node::Sum(..) | Node::Output(_)));
    fabric.prices.logic_bit()
        * adders(
            Operations { additions, multiplications: count(|node| matches!(node, Node::Product(..))) },
            bits,
        )
}

/// The cheapest words found that keep every output within the limit. Each output's error has a price of its own,
/// which rises while that output is over its share and falls while it is under.
fn size(
    path: &Datapath,
    accuracy: &Accuracy,
    coefficient_errors: &[f64],
    price: f64,
) -> Result<Sizing, OptionError> {
    let nodes = path.graph.nodes.len();
    let rounds =
        if nodes > LARGE { LARGE_ROUNDS } else { (SIZING_WORK / nodes).clamp(LEAST_ROUNDS, MOST_ROUNDS) };
    let mut prices = vec![price / coefficient_errors.len() as f64; coefficient_errors.len()];
    let mut gains = path.linear.gains(&prices);
    let mut search = Search::new(rounds, PRICE_STEP);
    while search.goes_on() {
        let sizing = path.size(&prices, &gains, accuracy.rounding());
        let utilisation =
            |(error, used): (&f64, &f64)| (error * ROUND_UP - 0.5) / (accuracy.budget() - used * ROUND_UP);
        let utilisations: Vec<_> = sizing.errors.iter().zip(coefficient_errors).map(utilisation).collect();
        let overall = search.record(largest(utilisations.iter().copied()), sizing.cost, sizing);
        if nodes > LARGE {
            prices.iter_mut().chain(&mut gains).for_each(|price| *price *= overall);
            continue;
        }
        let before: f64 = prices.iter().sum();
        prices.iter_mut().zip(&utilisations).for_each(|(price, utilisation)| {
            *price *= utilisation.clamp(*OUTPUT_STEP.start(), *OUTPUT_STEP.end())
        });
        let scale = overall * before / prices.iter().sum::<f64>();
        prices.iter_mut().for_each(|price| *price *= scale);
        gains = path.linear.gains(&prices);
    }
    search.best().ok_or_else(|| accuracy.out_of_reach())
}
