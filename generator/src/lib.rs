//! From options to a core: formula, constants, word lengths, netlist, pipeline.
//!
//! `algorithm` writes the transform as a list of `formula` factors. `datapath` turns factors into fixed-point
//! arithmetic, an `architecture` lays that out in space and time, and `pipeline` adds the registers.
//!
//! This crate serves the other hdl-gen crates. The stable API is that of the `hdl-gen` crate.

mod accuracy;
mod algorithm;
mod architecture;
mod control;
mod datapath;
mod error;
mod fit;
mod formula;
mod framing;
mod gain;
mod multiply;
mod pipeline;
mod ports;
mod price;
mod real;
mod rounding;
mod size;
mod stream;
#[cfg(test)]
mod tests;
mod wrapper;

use hdl_gen_netlist::{
    require,
    verilog::{CLOCK, CLOCK_ENABLE},
};
use hdl_gen_spec::{
    Algorithm, Core, Description, FORMAT, Flags, Operations, OptionError, Options, Spec, TopKind, VERSION,
    verilog,
};

use accuracy::Accuracy;
use algorithm::eigenvalues::{Dimension, Spectrum};
use architecture::{Architecture, Built, Context, parallel};
use real::ROUND_UP;

pub use algorithm::operations;
pub use architecture::Memo;
pub use error::{GenerateError, contained};
pub use formula::{Coefficient, Factor, Sparse};
pub use gain::peak_gain;
pub use real::{exp2, log2};

/// Up to this length [`fast_saving`] builds the other core, and beyond it estimates.
const QUICK_LENGTH: usize = 64;
/// No module may be called this in current releases of Verilator.
const VERILATOR_ROOT: &str = "TOP";

/// Checks that some architecture can build what `options` ask for, without building it.
pub fn check(options: &Options) -> Result<Spec, OptionError> {
    let spec = Spec::new(options)?;
    affordable(&spec)?;
    // A folder of an earlier release may have this name, so the rule is not one of `Spec`.
    require!(
        spec.name != VERILATOR_ROOT,
        "--name {VERILATOR_ROOT:?} is Verilator's name for the root of a design; choose another, such as top"
    );
    Ok(spec)
}

/// The architectures that can build `spec` within the limit on memory, each with the `spec` that names it.
fn affordable(spec: &Spec) -> Result<Vec<(&'static dyn Architecture, Spec)>, OptionError> {
    let (mut within, mut refusal) = (Vec::new(), None);
    for architecture in architecture::candidates(spec)? {
        let spec = Spec { architecture: architecture.kind(), ..spec.clone() };
        match size::check(&spec) {
            Ok(()) => within.push((architecture, spec)),
            Err(error) => refusal = refusal.or(Some(error)),
        }
    }
    refusal.filter(|_| within.is_empty()).map_or(Ok(within), Err)
}

/// The core that `options` describe: the smallest, if they leave the architecture open.
pub fn generate(options: &Options) -> Result<Core, GenerateError> {
    generate_with(options, &Memo::default())
}

/// The same core as [`generate`] gives, but sooner if `memo` has served a similar one.
pub fn generate_with(options: &Options, memo: &Memo) -> Result<Core, GenerateError> {
    contained(options, || {
        let spec = check(options)?;
        build(options, &spec, &Context { fabric: &spec.fabric(), memo })
    })
}

/// As [`generate_with`], but a core that misses its clock is not refused. Its estimate tells what it reaches.
pub fn draft(options: &Options, memo: &Memo) -> Result<Core, GenerateError> {
    contained(options, || {
        let spec = check(options)?;
        finish(options, fit::nearest(&spec, &Context { fabric: &spec.fabric(), memo })?)
    })
}

fn build(options: &Options, spec: &Spec, context: &Context) -> Result<Core, GenerateError> {
    finish(options, fit::best(spec, context)?)
}

fn finish(options: &Options, (spec, built): (Spec, Built)) -> Result<Core, GenerateError> {
    built.netlist.validate().map_err(|cause| GenerateError::fault(options, cause))?;
    let core = describe(spec, built, hdl_gen_spec::command(options));
    check_name_is_free(&core)?;
    Ok(core)
}

fn describe(spec: Spec, built: Built, command: String) -> Core {
    let estimate = fit::estimate(&spec, &built);
    let wrappers = wrapper::wrappers(&spec, &built);
    let Built { netlist, latency, interval, error, stages, factorization, radix, operations } = built;
    let top_name = |kind: TopKind| kind.is_in(&spec).then(|| kind.tagged(&spec.name));
    let error_bound = Accuracy::stated(error * ROUND_UP);
    let description = Description {
        format: FORMAT,
        generator: Some(VERSION.into()),
        top: spec.name.clone(),
        axis_top: top_name(TopKind::Axis),
        soc_top: top_name(TopKind::Soc),
        never_overflows: spec.saturates() && !gain::can_overflow(&spec, error_bound),
        spec: Spec { radix, ..spec },
        command,
        sources: Vec::new(),
        inverse_of: None,
        inverse_of_shift: None,
        factorization,
        latency,
        interval,
        error_bound,
        operations,
        resources: netlist.resources(),
        estimate,
        stages,
        files: Default::default(),
    };
    let mut core = Core { description, netlist, wrappers };
    core.description.sources =
        verilog::module_names(&core).iter().map(|name| verilog::source_path(name)).collect();
    core
}

/// Verilator refuses a top module that has the name of one of its own signals.
fn check_name_is_free(core: &Core) -> Result<(), OptionError> {
    let (name, netlist) = (&core.description.name, &core.netlist);
    let ports = netlist.inputs.iter().chain(&netlist.outputs).map(|port| &*port.name);
    let mut signals = ports.chain([CLOCK, CLOCK_ENABLE]).chain(netlist.cells.iter().map(|cell| &*cell.name));
    require!(
        signals.all(|signal| signal != name),
        "--name {name:?} is the name of a signal in the core; choose another, such as {name}_dfrht"
    );
    Ok(())
}

/// The factors that a core's hardware follows.
pub fn factors(description: &Description) -> Vec<Factor> {
    architecture::candidates(description).map_or_else(|_| Vec::new(), |able| able[0].factors(description))
}

/// For a core of the paper's algorithm, the fraction of its arithmetic that the fast algorithm would save.
pub fn fast_saving(options: &Options, core: &Core) -> Option<f64> {
    let is_paper = core.description.algorithm == Algorithm::Paper;
    let fabric = core.description.fabric();
    let own = is_paper.then(|| fabric.arithmetic_cost(&core.netlist)).filter(|&cost| cost > 0.0)?;
    let mut options = Flags { algorithm: Some(Algorithm::Fast), ..Flags::default() }.over(options.clone());
    options.name = None;
    if core.description.samples() <= QUICK_LENGTH {
        return Some(1.0 - fabric.arithmetic_cost(&generate(&options).ok()?.netlist) / own);
    }
    let [paper, fast] = [Algorithm::Paper, Algorithm::Fast].map(|algorithm| {
        parallel::adders(operations(core.description.samples(), options.input, algorithm, None), options.bits)
    });
    Some(1.0 - fast / paper)
}

/// The core's operations, unless an order that is a whole number of halves spares it some that the formula counts. The
/// paper's factors are the same at every order.
pub fn own_operations(core: &Description) -> Option<Operations> {
    let has_closed_form = Spectrum::new(core)
        .dimensions
        .iter()
        .filter_map(Dimension::halves)
        .any(|halves| halves == 0 || core.algorithm != Algorithm::Paper);
    (!has_closed_form).then_some(core.operations)
}
