//! `hdl-gen explore`: compares many cores for one transform.

mod args;
mod columns;
mod files;
mod operations;
mod summary;

use std::sync::atomic::{AtomicUsize, Ordering};

use hdl_gen_generator as generator;
use hdl_gen_spec::Spec;

use self::{files::Files, operations::Counts, summary::Summary};
use super::{Console, Failure, Outcome, synth::tools::chosen_device};
use crate::explore::{
    AreaMeter, BuildPlan, CoreRow, Exploration, ExploreError, Failed, Measurement, is_special,
};

pub use self::args::Args;
pub fn run(args: &Args, console: &Console) -> Outcome {
    let spec = Spec::new(&args.shared_options()).map_err(Failure::input)?;
    let Spec { n, bits, rows, order, column_order, input, output, shift, out_bits, .. } = spec;
    if args.operations {
        let counts = Counts::new(n, input);
        return console.report(&counts, &counts);
    }
    let request = args.request(chosen_device(args.device, args.target)?);
    let plan = BuildPlan::new(&request).map_err(Failure::input)?;
    let suffix = if rows > 1 { format!("_rows{rows}") } else { String::new() };
    let folder = args.out.clone().unwrap_or_else(|| format!("out/explore_n{n}_w{bits}{suffix}").into());
    let files = Files::new(&folder)?;
    let yosys = args.target.map(|_| args.yosys.find()).transpose()?;

    let bar = console.progress("building netlists", plan.count() as u64);
    let memo = generator::Memo::default();
    let mut exploration = Exploration::new(plan, request.limits, args.jobs(), |options| {
        let core = generator::generate_with(options, &memo);
        bar.inc(1);
        core
    });
    drop(bar);
    for Failed { command, cause } in exploration.failed() {
        console.warn(format_args!("`{command}` is left out, since it failed: {cause}"));
    }
    if exploration.built() == 0 {
        return Err(Failure::check("none of the cores could be built"));
    }
    if let Some(yosys) = yosys {
        measure(&mut exploration, &AreaMeter::new(yosys, &folder.join("build"))?, args.jobs(), console)?;
    }
    let cores = exploration.cores();
    if cores.is_empty() {
        return Err(nothing_fits(&exploration, args));
    }

    let transform = summary::transform(&spec);
    files.write(&format!("DFRHT of {transform}"), &cores)?;
    let summary = Summary {
        n,
        bits,
        order,
        input,
        rows,
        column_order,
        output,
        shift,
        out_bits,
        special_order: is_special(&spec),
        cores: &cores,
        over_limits: exploration.built() - cores.len(),
        not_built: exploration.not_built(),
        lanes_not_built: exploration.lanes_not_built(),
        failed: exploration.failed(),
        csv: files.csv.display().to_string(),
        plot: files.plot.display().to_string(),
        transform,
        device: request.device.map(|device| device.name),
        all: args.all,
    };
    console.report(&summary, &summary)
}

/// Each round measures at least one core, so there are at most as many rounds as cores.
fn measure(exploration: &mut Exploration, meter: &AreaMeter, jobs: usize, console: &Console) -> Outcome {
    while let shortlist @ [_, ..] = &exploration.shortlist()[..] {
        let total = shortlist.len();
        console.note(format_args!(
            "Cores to measure with Yosys: {total}. After an interrupt, the same command resumes."
        ));
        let bar = console.progress("synthesising", total as u64);
        let done = AtomicUsize::new(0);
        let arrived = |Measurement { name, area, is_from_earlier_run }: &Measurement| {
            let origin = if *is_from_earlier_run { ", from an earlier run" } else { "" };
            bar.inc(1);
            bar.suspend(|| {
                let done = done.fetch_add(1, Ordering::Relaxed) + 1;
                console.note(format_args!("[{done}/{total}] {name}: {} LUTs{origin}", area.luts));
            });
        };
        exploration.measure(shortlist, meter, jobs, || bar.tick(), arrived)?;
    }
    Ok(())
}

fn nothing_fits(exploration: &Exploration, args: &Args) -> Failure {
    let nearest = exploration.nearest().map(|row @ CoreRow { luts, dsps, command, .. }| {
        format!(
            "; the nearest takes {luts} LUTs and {dsps} DSPs, at a rate of {}:\n  {command}",
            summary::rate(row)
        )
    });
    let slower = if args.min_rate.is_some() { "lower --min-rate, " } else { "" };
    Failure::check(format!(
        "no core is within the limits{}\n{slower}raise --max-luts or --max-dsps, or try fewer --bits or a larger --max-error",
        nearest.unwrap_or_default()
    ))
}

impl From<ExploreError> for Failure {
    fn from(error: ExploreError) -> Self {
        match error {
            ExploreError::Generate(error) => error.into(),
            ExploreError::Tool(error) => Self::check(error),
            ExploreError::Flow(error) => error.into(),
        }
    }
}
