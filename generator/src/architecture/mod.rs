//! The ways to lay a transform out in hardware, behind one interface.

mod commutator;
mod compact;
mod eigen_table;
mod one_pass;
pub mod parallel;
mod sections;
pub mod two_pass;

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::{Netlist, require};
use hdl_gen_spec::{
    Architecture as Kind, Description, Factorization, Operations, OptionError, Spec, StageBudget,
};

use super::formula::Factor;

pub use one_pass::Memo;

const ALL: &[&dyn Architecture] =
    &[&parallel::Parallel, &one_pass::OnePass, &two_pass::TwoPass, &compact::Compact];

pub trait Architecture {
    fn kind(&self) -> Kind;

    /// Refuses, with a cure, valid options that it cannot build.
    fn accepts(&self, _spec: &Spec) -> Result<(), OptionError> {
        Ok(())
    }

    fn build(&self, spec: &Spec, context: &Context) -> Result<Built, OptionError>;

    /// The factors that the hardware follows, to be drawn.
    fn factors(&self, description: &Description) -> Vec<Factor>;
}

/// What a core is built with, besides its options.
pub struct Context<'a> {
    /// It prices every choice.
    pub fabric: &'a Fabric,
    pub memo: &'a Memo,
}

/// A pipelined netlist, with its timing and its proven error.
pub struct Built {
    pub netlist: Netlist,
    pub latency: usize,
    pub interval: usize,
    /// The worst error of any output, and each stage's share of it.
    pub error: f64,
    pub stages: Vec<StageBudget>,
    pub factorization: Factorization,
    /// The largest block, if it has blocks.
    pub radix: Option<usize>,
    pub operations: Operations,
}

/// The architectures that `spec` leaves open and that can build it.
pub fn candidates(spec: &Spec) -> Result<Vec<&'static dyn Architecture>, OptionError> {
    let kinds = if spec.architecture == Kind::Auto {
        vec![Kind::OnePass, Kind::TwoPass]
    } else {
        vec![spec.architecture]
    };
    let mut refusal = OptionError::from(format!("--architecture {} cannot be built", spec.architecture));
    let open = ALL.iter().copied().filter(|architecture| kinds.contains(&architecture.kind()));
    let able: Vec<_> = open
        .filter(|architecture| architecture.accepts(spec).map_err(|error| refusal = error).is_ok())
        .collect();
    if able.is_empty() { Err(refusal) } else { Ok(able) }
}

/// The rule of an architecture that has no larger blocks.
fn takes_radix_2(spec: &Spec, kind: Kind) -> Result<(), OptionError> {
    let radix = spec.radix.unwrap_or(2);
    require!(
        radix == 2,
        "--architecture {kind} takes one index bit at a time, so it cannot have --radix {radix}; leave out --radix"
    );
    Ok(())
}
