//! Carrying out a plan in the simulator, and holding the result to the core's promises.
//!
//! What comes of it is a recording of every port, which the Verilog must then match cycle for cycle.

pub mod plain;
mod schedule;
mod scoreboard;
mod wrapped;

use hdl_gen_spec::{Top, TopKind};
pub use scoreboard::Summary;

use crate::{Failure, Progress, TestPlan, recording::Run};

/// Carries out `plan` on any top, and records the ports that the Verilog must match.
pub fn drive(top: &Top, plan: &TestPlan, seed: u64, progress: Progress) -> Result<(Run, Summary), Failure> {
    match top.kind {
        TopKind::Plain => plain::drive(top.core, plan, seed, progress),
        TopKind::Axis | TopKind::Soc => wrapped::drive(top, plan, seed, progress),
    }
}
