//! `hdl-gen explore`: compares many cores for one transform.

mod args;
mod columns;
mod files;
mod operations;
mod summary;

use std::sync::atomic::{AtomicUsize, Ordering};

use hdl_gen_generator as generator;
use hdl_gen_spec::{Spec, spelling};

use self::{files::Files, operations::Counts, summary::Summary};
use super::{Console, Failure, Outcome, synth::tools::chosen_device};
use crate::explore::{
    AreaMeter, BuildPlan, CoreRow, Exploration, ExploreError, Failed, Measurement, is_special,
};

pub use self::args::Args;

pub fn run(args: &Args, console: &Console) -> Outcome {
    let shared = args.shared_options().map_err(Failure::input)?;
    let spec = Spec::new(&shared).map_err(Failure::input)?;
    let Spec { n, bits, rows, order, column_order, input, output, shift, out_bits, .. } = spec;
    if args.operations {
        let counts = Counts::new(n, input);
        return console.report(&counts, &counts);
    }
    let request = args.request(shared, chosen_device(args.device, args.target)?);
    let suffix = if rows > 1 { format!("_rows{rows}") } else { String::new() };
    let folder = args.out.clone().unwrap_or_else(|| format!("out/explore_n{n}_w{bits}{suffix}").into());
    let files = Files::new(&folder)?;
    let memo = generator::Memo::default();
    let spinner = console.spinner("planning");
    let plan = BuildPlan::new(&request, &memo).map_err(Failure::input)?;
    drop(spinner);
    let yosys = args.target.map(|_| args.yosys.find()).transpose()?;

    let bar = console.progress("building netlists", plan.count() as u64);
    let mut exploration = Exploration::new(plan, &request, args.jobs(), |options| {
        let core = generator::draft(options, &memo);
        bar.inc(1);
        core
    });
    drop(bar);
    for Failed { command, cause } in exploration.failed() {
        console.warn(format_args!("`{command}` is left out, since it failed: {cause}"));
    }
    if exploration.built() == 0 && !exploration.failed().is_empty() {
        return Err(Failure::check("none of the cores could be built"));
    }
    if let Some(yosys) = yosys {
        measure(&mut exploration, &AreaMeter::new(yosys, &folder.join("build"))?, args.jobs(), console)?;
    }
    let cores = exploration.cores();
    let shortfall = || {
        let _spinner = console.spinner("looking for a cure");
        exploration.shortfall(&memo)
    };
    if cores.is_empty() {
        return Err(
            shortfall().map_or_else(|| outside_limits(&exploration, args, request.base.freq), Failure::check)
        );
    }

    let (transform, recommended) = (summary::transform(&spec), exploration.recommended(&cores));
    files.write(&format!("DFRHT of {transform}"), &cores, recommended)?;
    let summary = Summary {
        n,
        bits,
        order,
        table: request.table_file.path().or(spec.loads_table().then(|| "runtime".into())),
        input,
        rows,
        column_order,
        output,
        shift,
        out_bits,
        special_order: is_special(&spec),
        cores: &cores,
        recommended: recommended.map(|row| &*row.command),
        over_limits: exploration.built() - exploration.missing_clock() - cores.len(),
        missing_clock: exploration.missing_clock(),
        hopeless: exploration.hopeless().len(),
        hopeless_lanes: exploration.hopeless().iter().copied().min(),
        not_built: exploration.not_built(),
        lanes_not_built: exploration.lanes_not_built(),
        failed: exploration.failed(),
        csv: files.csv.display().to_string(),
        plot: files.plot.display().to_string(),
        transform,
        freq: request.clock,
        sample_rate: request.sample_rate,
        request: &request,
        all: args.all,
    };
    console.report(&summary, &summary)?;
    match cores.iter().all(|row| row.fits == Some(false)).then(shortfall).flatten() {
        Some(shortfall) if args.has_clock() => return Err(Failure::check(shortfall)),
        // A chip alone asks for a comparison, which has been made.
        Some(shortfall) => console.warn(shortfall),
        None => {}
    }
    Ok(())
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

fn outside_limits(exploration: &Exploration, args: &Args, mhz: f64) -> Failure {
    if let Some(too_slow) = exploration.nearest().and_then(|nearest| too_slow(nearest, args, mhz)) {
        return too_slow;
    }
    let nearest = exploration.nearest().map(|row @ CoreRow { luts, dsps, command, .. }| {
        format!(
            "; the nearest takes {luts} LUTs and {dsps} DSPs, at a rate of {}:\n  {command}",
            summary::rate(row)
        )
    });
    let slower = match (args.min_rate, args.sample_rate) {
        (Some(_), _) => "lower --min-rate, ",
        (_, Some(_)) => "lower --sample-rate, ",
        _ => "",
    };
    Failure::check(format!(
        "no core is within the limits{}\n{slower}raise --max-luts or --max-dsps, or try fewer --bits or a larger --max-error",
        nearest.unwrap_or_default()
    ))
}

/// Only a compact core has enough lanes and still does not keep up.
fn too_slow(nearest: &CoreRow, args: &Args, mhz: f64) -> Option<Failure> {
    let (asked, reached) = (args.sample_rate?, nearest.sample_rate?);
    (asked.over(reached) > 1.0).then(|| {
        Failure::check(format!(
            "no core keeps up with {asked} samples/s at {} MHz; the nearest takes {reached}:\n  {}\n\
             leave out --architecture, lower --sample-rate, or raise --freq to at least {}",
            spelling(&mhz),
            nearest.command,
            spelling(&(mhz * asked.over(reached)).ceil())
        ))
    })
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
