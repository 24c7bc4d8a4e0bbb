//! Cores that stream, or take their eigenvalues at run time: a cascade of small blocks, the eigenvalues, and the
//! blocks again in reverse.

mod assembly;
mod block;
mod bound;
mod design;
mod lanes;
mod layout;
mod plan;
mod rotator;
mod serial;
#[cfg(test)]
mod tests;
mod twiddle;

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::Builder;
use hdl_gen_spec::{Algorithm, Description, Factorization, OptionError, Spec, StageBudget};

use super::{Architecture, Built, Context};
use crate::{
    algorithm::{
        eigenvalues::Spectrum,
        fast::{self, Grouping},
        general_factors, operations_of,
    },
    formula::Factor,
    pipeline::{Hints, Scheduled},
    ports::{self, Ports},
    stream::Stream,
};
use assembly::Assembly;
use lanes::Permuted;
use layout::Layout;
use plan::{Cascade, Plan, block_bits, blocks};
use serial::Serial;

pub use twiddle::{OCTANT_BITS, PHASE_TABLE_BITS, WHOLE_TABLE_BITS};

pub struct TwoPass;

impl Architecture for TwoPass {
    fn kind(&self) -> hdl_gen_spec::Architecture {
        hdl_gen_spec::Architecture::TwoPass
    }

    fn build(&self, spec: &Spec, context: &Context) -> Result<Built, OptionError> {
        match Cascade::new(spec, context.fabric) {
            Some(cascade) => assemble(spec, &cascade, &cascade.plan()?),
            None => identity(spec, context.fabric),
        }
    }

    fn factors(&self, core: &Description) -> Vec<Factor> {
        let (spectrum, bits) = (Spectrum::new(core), core.index_bits());
        match core.algorithm {
            Algorithm::Paper => general_factors(&spectrum, core.algorithm, None),
            _ => fast::transform(bits, &Grouping { blocks: blocks(core, 0..bits), fused: false }, &spectrum),
        }
    }
}

fn assemble(spec: &Spec, cascade: &Cascade, plan: &Plan) -> Result<Built, OptionError> {
    // The depth of the pipeline sets that of the order memory, which in turn may add a cycle to the pipeline.
    let mut frame_bits = 1;
    for _ in 0..usize::BITS {
        let (mut builder, ports) = Ports::new(spec);
        let stream = Stream::new(&ports, ports.parts[..cascade.parts[0]].to_vec());
        let mut layout: Box<dyn Layout> = match spec.lanes {
            1 => Box::new(Serial::new(*cascade.fabric, stream, spec.index_bits())),
            _ => Box::new(Permuted::new(*cascade.fabric, stream, cascade.eigenvalues.bits().end)),
        };
        let orders =
            Assembly { builder: &mut builder, layout: &mut *layout, spec, ports: &ports, frame_bits }
                .transform(cascade, plan);
        let hints = Hints {
            written_at_input: Vec::from_iter(orders.as_ref().map(|own| own.cell)),
            ..Hints::default()
        };
        let stream = layout.stream();
        let scheduled = schedule(builder, spec, cascade.fabric, stream, &hints)?;
        // An order is needed until its frame's last beat has passed the eigenvalues.
        let wait = orders.and_then(|memory| Some(scheduled.depth_of(memory.cell)? + memory.lag)).unwrap_or(0);
        let needed = (2 + wait.div_ceil(spec.beats())).next_power_of_two().ilog2();
        if needed <= frame_bits {
            return Ok(built(spec, scheduled, stream.lag(), plan.budgets()));
        }
        frame_bits = needed;
    }
    Err("the pipeline is too deep to keep the frames' orders; give a larger --pipeline".to_owned().into())
}

/// At order 0 only the last rounding is left.
fn identity(spec: &Spec, fabric: &Fabric) -> Result<Built, OptionError> {
    let (mut builder, ports) = Ports::new(spec);
    let mut parts = ports.parts.clone();
    parts.iter_mut().flatten().for_each(|word| *word = ports::rescale(&mut builder, spec, *word));
    let rounding = (spec.shift > 0).then(|| StageBudget {
        name: "round".into(),
        word_bits: spec.bits + 1,
        fraction_bits: spec.shift,
        rounding_error: 0.5,
        coefficient_error: 0.0,
    });
    let scheduled = schedule(builder, spec, fabric, &Stream::new(&ports, parts), &Hints::default())?;
    Ok(built(spec, scheduled, 0, Vec::from_iter(rounding)))
}

fn schedule(
    mut builder: Builder,
    spec: &Spec,
    fabric: &Fabric,
    stream: &Stream,
    hints: &Hints,
) -> Result<Scheduled, OptionError> {
    let outputs = stream.outputs(&mut builder, spec, stream.rows.clone());
    Scheduled::new(ports::finish(builder, spec, outputs), spec, fabric, hints)
}

fn built(spec: &Spec, scheduled: Scheduled, lag: usize, stages: Vec<StageBudget>) -> Built {
    let radix = (spec.algorithm == Algorithm::Fast).then(|| 1 << block_bits(spec));
    Built {
        latency: lag + scheduled.depth(),
        netlist: scheduled.finish(spec),
        interval: spec.beats(),
        error: stages.iter().map(|stage| stage.rounding_error + stage.coefficient_error).sum(),
        stages,
        factorization: Factorization::General,
        radix,
        operations: operations_of(spec, radix),
    }
}
