//! Builds the netlists of many cores for one transform, and finds the Pareto-best.

mod error;
mod labels;
mod measure;
mod plan;
pub mod plot;
mod pool;
mod request;
mod row;

use std::{collections::BTreeSet, convert::Infallible};

use hdl_gen_generator::{GenerateError, contained};
use hdl_gen_spec::{Core, Options};

use plan::PlannedCore;

pub use self::{
    error::{ExploreError, Failed},
    measure::{AreaMeter, Measurement},
    plan::BuildPlan,
    request::{ComparedValues, ExploreRequest, Limits, is_special},
    row::CoreRow,
};
/// A core is measured if its estimate is at most this much over `--max-luts`.
const ESTIMATE_SLACK: f64 = 1.15;
/// Yosys needs many minutes and gigabytes beyond this, so only `--max-luts` sends it a larger core.
const MOST_LUTS_MEASURED: u64 = 50_000;

/// The cores of a plan, built.
pub struct Exploration {
    plan: BuildPlan,
    limits: Limits,
    /// A row for each distinct core, under the plainest options that give it.
    rows: Vec<CoreRow>,
    failed: Vec<Failed>,
}

impl Exploration {
    /// Builds `jobs` cores at a time with `generate`. One that fails is noted, and the others go on.
    pub fn new(
        plan: BuildPlan,
        limits: Limits,
        jobs: usize,
        generate: impl Fn(&Options) -> Result<Core, GenerateError> + Sync,
    ) -> Self {
        let Ok(all) = pool::map(&plan.candidates, jobs, |index, PlannedCore { options, device, .. }| {
            let row = contained(options, || Ok(CoreRow::new(index, &generate(options)?, device)));
            Ok::<_, Infallible>(row.map_err(|error| Failed::new(options, error)))
        });
        let (mut rows, mut failed) = (Vec::<CoreRow>::new(), Vec::new());
        for row in all {
            match row {
                Ok(row) if rows.iter().any(|earlier| earlier.repeats(&row)) => {}
                Ok(row) => rows.push(row),
                Err(failure) => failed.push(failure),
            }
        }
        Self { plan, limits, rows, failed }
    }

    /// The cores that the generator failed to build.
    pub fn failed(&self) -> &[Failed] {
        &self.failed
    }

    /// The cores within the limits, the slowest first, with the Pareto-best marked.
    pub fn cores(&self) -> Vec<CoreRow> {
        self.within_limits(1.0)
    }

    fn within_limits(&self, slack: f64) -> Vec<CoreRow> {
        let Limits { luts, dsps, rate } = self.limits;
        let passes = |row: &&CoreRow| {
            luts.is_none_or(|most| row.luts as f64 <= most as f64 * slack)
                && dsps.is_none_or(|most| row.dsps <= most)
                && row.rate >= rate
        };
        let mut rows: Vec<_> = self.rows.iter().filter(passes).cloned().collect();
        // The rates of busy cores differ a little with their pipelines, which is no reason to list them apart.
        let group = |row: &CoreRow| (row.lanes, row.rate >= 1.0);
        rows.sort_by(|a, b| {
            group(a).cmp(&group(b)).then(a.max_error.total_cmp(&b.max_error)).then(a.luts.cmp(&b.luts))
        });
        row::mark_pareto(&mut rows);
        rows
    }

    /// The Pareto-best cores that have only estimates, the smallest first. Measuring them can put others among them.
    pub fn shortlist(&self) -> Vec<CoreRow> {
        let mut shortlist = self.within_limits(ESTIMATE_SLACK);
        shortlist.retain(|row| row.pareto && !row.measured);
        shortlist.retain(|row| self.limits.luts.is_some() || row.luts <= MOST_LUTS_MEASURED);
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
        let Limits { dsps, rate, .. } = self.limits;
        let excess =
            |row: &&CoreRow| (row.rate < rate, row.dsps.saturating_sub(dsps.unwrap_or(u64::MAX)), row.luts);
        self.rows.iter().min_by_key(excess)
    }
}

#[cfg(test)]
mod tests {
    use hdl_gen_spec::Architecture;

    use super::*;
    use hdl_gen_generator::generate;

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
        let request = ExploreRequest { base: Options::new(4, 6), choices, device: None, limits, effort: 1 };
        let exploration = Exploration::new(BuildPlan::new(&request).unwrap(), limits, 1, |options| {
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
