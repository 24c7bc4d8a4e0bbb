//! Cores that stream through one chain of constant rotations and butterflies, with no table and no multiplier.
//!
//! `chain` is the algorithm, `constants`, `lengths` and `plan` search for cheap arithmetic, `bound` proves its error, and
//! `assembly` lays it out.

mod assembly;
mod bound;
mod chain;
mod constants;
mod factors;
mod lengths;
mod plan;
mod remarks;
mod rows;
#[cfg(test)]
mod tests;

use hdl_gen_netlist::require;
use hdl_gen_spec::{Description, Factorization, OptionError, Spec};

use super::{Architecture, Built, Context, takes_radix_2};
use crate::{
    formula::Factor,
    pipeline::Scheduled,
    ports::{self, Ports},
};
use assembly::Assembly;
use chain::Chain;
pub use constants::Memo;
use plan::Planner;

pub struct OnePass;

impl Architecture for OnePass {
    fn kind(&self) -> hdl_gen_spec::Architecture {
        hdl_gen_spec::Architecture::OnePass
    }

    fn accepts(&self, spec: &Spec) -> Result<(), OptionError> {
        require!(
            spec.order.is_some(),
            "--architecture one-pass never forms the eigenvalues, so it cannot take a table of them; use \
             --architecture two-pass or compact"
        );
        require!(
            spec.is_fixed(),
            "--architecture one-pass has its order in its constants; give a fixed --order, or use \
             --architecture two-pass or compact"
        );
        takes_radix_2(spec, self.kind())
    }

    fn build(&self, spec: &Spec, context: &Context) -> Result<Built, OptionError> {
        let chain = Chain::new(spec);
        let planner = Planner::new(&chain, spec, context)?;
        let plan = planner.plan()?;
        let (error, stages) = planner.budgets(&plan);

        let (mut builder, ports) = Ports::new(spec);
        let mut assembly = Assembly::new(&mut builder, *context.fabric, &ports, &chain);
        chain.steps.iter().zip(&plan.steps).for_each(|(step, sized)| assembly.step(step, sized));
        let Assembly { stream, hints, .. } = assembly;
        let zeros = vec![builder.constant(0); spec.lanes];
        let parts =
            stream.rows[..2].iter().map(|row| if row.is_empty() { &zeros } else { row }).cloned().collect();
        let outputs = stream.outputs(&mut builder, spec, parts);
        let netlist = ports::finish(builder, spec, outputs);
        let scheduled = Scheduled::new(netlist, spec, context.fabric, &hints)?;
        Ok(Built {
            latency: stream.lag() + scheduled.depth(),
            netlist: scheduled.finish(spec),
            interval: spec.beats(),
            error,
            stages,
            factorization: Factorization::General,
            radix: Some(2),
            operations: factors::operations(spec),
        })
    }

    fn factors(&self, core: &Description) -> Vec<Factor> {
        factors::factors(&Chain::new(core), core.index_bits())
    }
}
