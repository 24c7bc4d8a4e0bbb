//! Builds the netlists of many cores for one transform, and finds the Pareto-best.

mod error;
mod labels;
mod measure;
mod oversize;
mod plan;
pub mod plot;
mod pool;
mod request;
mod row;
mod shortfall;

use std::{collections::BTreeSet, convert::Infallible};

use hdl_gen_fabric::Fabric;
use hdl_gen_generator::{GenerateError, contained};
use hdl_gen_spec::{Core, Options, Spec};

use crate::usage::{COMFORTABLE_SHARE, logic_share};
use plan::PlannedCore;

pub use self::{
    error::{ExploreError, Failed},
    measure::{AreaMeter, Measurement},
    plan::BuildPlan,
    request::{ComparedValues, ExploreRequest, Limits, is_special},
    row::CoreRow,
};

/// A core is not given up while its estimate is at most this much over `--max-luts` or the chip.
const ESTIMATE_SLACK: f64 = 1.15;
/// Yosys needs many minutes and gigabytes beyond this, so only `--max-luts` sends it a larger core.
const MOST_LUTS_MEASURED: u64 = 50_000;

/// The cores of a plan, built.
pub struct Exploration<'a> {
    plan: BuildPlan,
    request: &'a ExploreRequest,
    /// A row for each distinct core, under the plainest options that give it.
    rows: Vec<CoreRow>,
    failed: Vec<Failed>,
}

impl<'a> Exploration<'a> {
    /// Builds `jobs` cores at a time with `generate`. One that fails is noted, and the others go on.
    pub fn new(
        plan: BuildPlan,
        request: &'a ExploreRequest,
        jobs: usize,
        generate: impl Fn(&Options) -> Result<Core, GenerateError> + Sync,
    ) -> Self {
        let Ok(all) = pool::map(&plan.candidates, jobs, |index, PlannedCore { options, device, .. }| {
            let row = contained(options, || Ok(CoreRow::new(index, &generate(options)?, device, request)));
            Ok::<_, Infallible>(row.map_err(|error| Failed::new(options, &request.table_file, error)))
        });
        let (mut rows, mut failed) = (Vec::<CoreRow>::new(), Vec::new());
        for row in all {
            match row {
                Ok(row) if rows.iter().any(|earlier| earlier.repeats(&row)) => {}
                Ok(row) => rows.push(row),
                Err(failure) => failed.push(failure),
            }
        }
        Self { plan, request, rows, failed }
    }

    /// The cores that the generator failed to build.
    pub fn failed(&self) -> &[Failed] {
        &self.failed
    }

    /// The cores within the limits, the slowest first, with the Pareto-best marked. A core that is too large for the
    /// chip is never one of those.
    pub fn cores(&self) -> Vec<CoreRow> {
        self.within_limits(1.0)
    }

    fn within_limits(&self, slack: f64) -> Vec<CoreRow> {
        let passes = |row: &&CoreRow| !row.misses_clock && self.request.limits.admit(row, slack);
        let mut rows: Vec<_> = self.rows.iter().filter(passes).cloned().collect();
        rows.sort_by(|a, b| {
            a.speed_class()
                .cmp(&b.speed_class())
                .then(a.max_error.total_cmp(&b.max_error))
                .then(a.luts.cmp(&b.luts))
        });
        row::mark_pareto(&mut rows, slack);
        rows
    }

    /// The one of [`Self::cores`] to take: the cheapest if a rate was asked for, and else the fastest that fits. Accuracy
    /// comes before both, and then room to spare.
    pub fn recommended<'r>(&self, cores: &'r [CoreRow]) -> Option<&'r CoreRow> {
        let ExploreRequest { base, chip, sample_rate, limits, .. } = self.request;
        let (has_rate, real_chip) = (limits.rate > 0.0, chip.filter(|chip| !chip.is_family));
        if real_chip.is_none() && sample_rate.is_none() && !(chip.is_some() && has_rate) {
            return None;
        }
        let spec = Spec::new(base).ok()?;
        let fabric = chip.map_or(Fabric::GENERIC, |chip| spec.fabric_on(chip));
        let is_tight = |row: &CoreRow| {
            real_chip.is_some_and(|chip| logic_share(&row.estimate, chip) > COMFORTABLE_SHARE)
        };
        let speed = |row: &CoreRow| (!has_rate).then(|| row.speed_class());
        cores.iter().filter(|row| row.pareto).min_by(|a, b| {
            (a.max_error.total_cmp(&b.max_error))
                .then(is_tight(a).cmp(&is_tight(b)))
                .then(speed(b).cmp(&speed(a)))
                .then(fabric.price(a.estimate.area).total_cmp(&fabric.price(b.estimate.area)))
        })
    }

    /// The Pareto-best cores that have only estimates, the smallest first. Measuring them can put others among them.
    pub fn shortlist(&self) -> Vec<CoreRow> {
        let mut shortlist = self.within_limits(ESTIMATE_SLACK);
        shortlist.retain(|row| row.pareto && !row.measured);
        shortlist.retain(|row| self.request.limits.luts.is_some() || row.luts <= MOST_LUTS_MEASURED);
        shortlist.sort_by_key(|row| row.luts);
        shortlist
    }

    /// Puts Yosys's figures in place of the estimates. `working` is called now and then, and `arrived` for each core.
    pub fn measure(
        &mut self,
        shortlist: &[CoreRow],
        meter: &AreaMeter,
        jobs: usize,
        working: impl Fn() + Sync,
        arrived: impl Fn(&Measurement) + Sync,
    ) -> Result<(), ExploreError> {
        let measurements = pool::map(shortlist, jobs, |_, row| {
            meter.measure(&self.plan.candidates[row.candidate], &|_| working()).inspect(&arrived)
        })?;
        for (listed, measurement) in shortlist.iter().zip(measurements) {
            let same = self.rows.iter_mut().filter(|row| row.candidate == listed.candidate);
            same.for_each(|row| row.measure(measurement.area));
        }
        Ok(())
    }

    /// How many distinct cores were built.
    pub fn built(&self) -> usize {
        self.rows.len()
    }

    /// How many of them miss the clock.
    pub fn missing_clock(&self) -> usize {
        self.rows.iter().filter(|row| row.misses_clock).count()
    }

    /// The lanes of each core that was not built because it cannot fit the chip.
    pub fn hopeless(&self) -> &[usize] {
        &self.plan.hopeless
    }

    /// How many cores would have taken too long.
    pub fn not_built(&self) -> usize {
        self.plan.left_out.len()
    }

    /// The lane counts of which no core was built.
    pub fn lanes_not_built(&self) -> Vec<usize> {
        let missing =
            self.plan.left_out.iter().filter(|&&lanes| self.rows.iter().all(|row| row.lanes != lanes));
        missing.copied().collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// The core that comes nearest to the limits: to the rate first, then to the DSP blocks, then to the LUTs.
    pub fn nearest(&self) -> Option<&CoreRow> {
        let Limits { dsps, rate, .. } = self.request.limits;
        let excess =
            |row: &&CoreRow| (row.rate < rate, row.dsps.saturating_sub(dsps.unwrap_or(u64::MAX)), row.luts);
        self.rows.iter().min_by_key(|row| (row.misses_clock, excess(row)))
    }
}

#[cfg(test)]
mod tests {
    use hdl_gen_spec::Architecture;

    use super::*;
    use hdl_gen_generator::{Memo, generate};

    #[test]
    fn a_fault_in_one_core_is_noted_with_its_command_and_the_others_are_built() {
        let choices = ComparedValues {
            lanes: vec![1],
            architectures: vec![Architecture::TwoPass, Architecture::Compact],
            algorithms: Vec::new(),
            radices: vec![2],
            multipliers: vec![hdl_gen_spec::Multipliers::Auto],
            max_errors: vec![1.0],
        };
        let limits = Limits { luts: None, dsps: None, rate: 0.0 };
        let request = ExploreRequest {
            base: Options::new(4, 6),
            table_file: Default::default(),
            choices,
            device: None,
            chip: None,
            clock: None,
            sample_rate: None,
            limits,
            effort: 1,
        };
        let plan = BuildPlan::new(&request, &Memo::default()).unwrap();
        let exploration = Exploration::new(plan, &request, 1, |options| {
            assert!(options.architecture != Architecture::TwoPass, "a weight is wrong");
            generate(options)
        });
        let [Failed { command, cause }] = exploration.failed() else { panic!("{:?}", exploration.failed()) };
        assert!(command.starts_with("hdl-gen --n 4 --bits 6 --lanes 1 --architecture two-pass"), "{command}");
        assert!(cause.starts_with("a weight is wrong") && cause.contains("a fault in hdl-gen"), "{cause}");
        let built = Vec::from_iter(exploration.cores().iter().map(|row| row.architecture));
        assert_eq!(built, [Architecture::Compact]);
    }
}
