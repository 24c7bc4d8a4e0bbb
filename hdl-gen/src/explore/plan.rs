//! Which cores to build. The choice depends on the options alone, so every machine gives the same table.

use hdl_gen_fabric::{Device, Family};
use hdl_gen_generator::{self as generator, Memo};
use hdl_gen_netlist::require;
use hdl_gen_spec::{
    Algorithm, Architecture, Eigenvalues, Flags, Multipliers, OptionError, Options, Order, Spec, spelling,
};

use super::{
    oversize::Oversize,
    request::{ComparedValues, ExploreRequest},
};
use crate::{sample_rate::SampleRate, work::work};

/// The work that an effort of 1 allows, in the units of [`work`].
const BUDGET: u64 = 1_500_000;

/// How many times less a core tells if it departs from the plainest in one of these. Departures multiply.
mod rarity {
    pub const ARCHITECTURE: u64 = 2;
    pub const MULTIPLIERS: u64 = 2;
    pub const ACCURACY: u64 = 3;
    pub const ALGORITHM: u64 = 2;
    pub const RADIX: u64 = 5;
}

/// A core to compare, and the chip that it is sized for.
pub struct PlannedCore {
    pub options: Options,
    pub device: &'static Device,
    /// How much less it tells than the plain core with as many lanes, which has 1.
    rarity: u64,
}

/// The cores to build, the plainest first, and the lanes of each core that would take too long.
pub struct BuildPlan {
    pub(super) candidates: Vec<PlannedCore>,
    pub(super) left_out: Vec<usize>,
    /// The lanes of each core that cannot fit the chip, and the core that shows it.
    pub(super) hopeless: Vec<usize>,
    pub(super) oversize: Option<Oversize>,
}

impl BuildPlan {
    pub fn new(request: &ExploreRequest, memo: &Memo) -> Result<Self, OptionError> {
        check_lists(request)?;
        let (mut all, mut refusals) = (Vec::new(), Vec::new());
        for candidate in candidates(request) {
            match generator::check(&candidate.options) {
                Ok(spec) => all.push((candidate, spec)),
                Err(refusal) => refusals.push(refusal),
            }
        }
        let Some(most) = all.iter().map(|(_, spec)| spec.lanes).max() else { return Err(refusals.remove(0)) };
        check_rate(request, most)?;
        all.retain(|(_, spec)| spec.lanes as f64 >= request.limits.rate);
        let oversize = Oversize::find(request, most, memo);

        all.sort_by_key(|(candidate, spec)| work(spec) * candidate.rarity);
        let mut budget = BUDGET * u64::from(request.effort);
        let mut plan = Self { candidates: Vec::new(), left_out: Vec::new(), hopeless: Vec::new(), oversize };
        for (candidate, spec) in all {
            let wanted = plan.candidates.is_empty() || request.choices.lanes.contains(&spec.lanes);
            let is_first = plan.candidates.iter().all(|earlier| earlier.options.lanes != Some(spec.lanes));
            let is_hopeless = spec.architecture != Architecture::Compact
                && oversize.is_some_and(|oversize| spec.lanes >= oversize.lanes);
            // Without a clock the task is to compare, so each lane count that was asked for has a row.
            if is_hopeless && !(wanted && is_first && request.clock.is_none()) {
                plan.hopeless.push(spec.lanes);
            } else if work(&spec) <= budget || wanted && is_first {
                budget = budget.saturating_sub(work(&spec));
                plan.candidates.push(candidate);
            } else {
                plan.left_out.push(spec.lanes);
            }
        }
        plan.candidates.sort_by_key(|candidate| candidate.rarity);
        Ok(plan)
    }

    /// How many cores are to be built.
    pub fn count(&self) -> usize {
        self.candidates.len()
    }
}

/// No core takes more than `most` samples a clock.
fn check_rate(request: &ExploreRequest, most: usize) -> Result<(), OptionError> {
    let (rate, mhz) = (request.limits.rate, request.base.freq);
    let reason = format!("is out of reach, as the widest of these cores takes {most} a clock");
    match request.sample_rate {
        Some(asked) => {
            require!(
                rate <= most as f64,
                "--sample-rate {asked} {reason}; give at most {} at --freq {}, or --freq {} or more",
                SampleRate::new(most as f64, mhz),
                spelling(&mhz),
                spelling(&(rate * mhz / most as f64).ceil())
            );
        }
        None => {
            require!(rate <= most as f64, "--min-rate {} {reason}; give at most {most}", spelling(&rate));
        }
    }
    Ok(())
}

/// A value that no core can have is an error, while values that merely do not go together are passed over.
fn check_lists(ExploreRequest { base, choices, .. }: &ExploreRequest) -> Result<(), OptionError> {
    let check = |flags: Flags| Spec::new(&flags.over(base.clone())).map(drop);
    let streaming = || Flags { lanes: Some(1), ..Flags::default() };
    choices.lanes.iter().try_for_each(|&lanes| check(Flags { lanes: Some(lanes), ..streaming() }))?;
    choices.radices.iter().try_for_each(|&radix| check(Flags { radix: Some(radix), ..streaming() }))?;
    choices.max_errors.iter().try_for_each(|&error| check(Flags { max_error: Some(error), ..streaming() }))
}

/// What the user listed, without repeats, or else `default`.
fn listed<T: Copy + PartialEq>(given: &[T], default: impl IntoIterator<Item = T>) -> Vec<T> {
    let once = given.iter().enumerate().filter(|(index, value)| !given[..*index].contains(value));
    if given.is_empty() { default.into_iter().collect() } else { once.map(|(_, &value)| value).collect() }
}

/// Lanes and an architecture, with the options that all cores share.
struct Arrangement {
    options: Options,
    lanes: usize,
    architecture: Architecture,
    rarity: u64,
}

/// Those that can be built, or if none can, all, so that the refusal can be shown.
fn layouts(ExploreRequest { base, choices, .. }: &ExploreRequest) -> Vec<Arrangement> {
    use Architecture::*;
    let spelt_out = |&architecture| {
        if architecture == Auto { vec![Parallel, OnePass, TwoPass] } else { vec![architecture] }
    };
    let given: Vec<_> = choices.architectures.iter().flat_map(spelt_out).collect();
    let architectures = listed(&given, [Parallel, OnePass, TwoPass, Compact]);
    let (mut able, mut unable): (Vec<Arrangement>, _) = (Vec::new(), Vec::new());
    for lanes in listed(&choices.lanes, (0..=(base.rows * base.n).ilog2()).map(|bits| 1 << bits)) {
        for &architecture in &architectures {
            let flags = Flags { lanes: Some(lanes), architecture: Some(architecture), ..Flags::default() };
            // A compact core has a rate of its own, so it is no variant of another.
            let is_variant = architecture != Compact && able.last().is_some_and(|last| last.lanes == lanes);
            let rarity = if is_variant { rarity::ARCHITECTURE } else { 1 };
            let layout = Arrangement { options: flags.over(base.clone()), lanes, architecture, rarity };
            if generator::check(&layout.options).is_ok() { able.push(layout) } else { unable.push(layout) }
        }
    }
    if able.is_empty() { unable } else { able }
}

/// Algorithms and radices, the generator's own choice first.
fn factorizations(choices: &ComparedValues, layout: &Arrangement) -> Vec<(Algorithm, Option<usize>)> {
    // A streaming core's blocks are no wider than a beat, and that wide by default.
    let widest =
        layout.lanes.ilog2().saturating_sub(u32::from(layout.architecture != Architecture::Parallel));
    let given: Vec<_> = choices.radices.iter().copied().map(Some).collect();
    let radices = listed(&given, [None].into_iter().chain((1..=widest).map(|bits| Some(1 << bits))));
    let algorithms = listed(&choices.algorithms, [Algorithm::Fast, Algorithm::Paper]);
    let with_radices = |&algorithm: &Algorithm| match algorithm {
        Algorithm::Fast => radices.iter().map(|&radix| (algorithm, radix)).collect(),
        _ => vec![(algorithm, None)],
    };
    algorithms.iter().flat_map(with_radices).collect()
}

fn styles(request: &ExploreRequest, only_constants: bool) -> Vec<Multipliers> {
    let has_dsps = request.device.is_none_or(|device| device.has_dsps()) && request.limits.dsps != Some(0);
    let default: &[_] = match (has_dsps, only_constants) {
        (true, true) => &[Multipliers::Auto, Multipliers::Dsp],
        (true, false) => &[Multipliers::Auto, Multipliers::Logic, Multipliers::Dsp],
        (false, true) => &[Multipliers::Auto],
        (false, false) => &[Multipliers::Logic],
    };
    listed(&request.choices.multipliers, default.iter().copied())
}

/// Every combination, whether it can be built or not.
fn candidates(request: &ExploreRequest) -> Vec<PlannedCore> {
    let mut all = Vec::new();
    for layout in layouts(request) {
        let only_constants = request.base.order != Order::Runtime
            && request.base.eigenvalues != Some(Eigenvalues::Runtime)
            && matches!(layout.architecture, Architecture::Parallel | Architecture::OnePass);
        for (style, multipliers) in styles(request, only_constants).into_iter().enumerate() {
            let in_logic =
                multipliers == Multipliers::Logic || multipliers == Multipliers::Auto && only_constants;
            let suits_ice40 = layout.architecture == Architecture::Parallel && in_logic;
            let family = if suits_ice40 { Family::Ice40 } else { Family::Ecp5 };
            let device = request.device.unwrap_or(family.default_device());
            for (accuracy, max_error) in listed(&request.choices.max_errors, []).into_iter().enumerate() {
                for (form, (algorithm, radix)) in
                    factorizations(&request.choices, &layout).into_iter().enumerate()
                {
                    let flags = Flags {
                        algorithm: Some(algorithm),
                        radix,
                        multipliers: Some(multipliers),
                        max_error: Some(max_error),
                        tune: Some(hdl_gen_spec::suited_tuning(device.family)),
                        ..Flags::default()
                    };
                    let form = (form, if radix.is_some() { rarity::RADIX } else { rarity::ALGORITHM });
                    let departures = [(style, rarity::MULTIPLIERS), (accuracy, rarity::ACCURACY), form];
                    let rarity: u64 =
                        departures.iter().filter(|(index, _)| *index > 0).map(|(_, by)| by).product();
                    let options = flags.over(layout.options.clone());
                    all.push(PlannedCore { options, device, rarity: rarity * layout.rarity });
                }
            }
        }
    }
    all
}
