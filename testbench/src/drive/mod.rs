//! Carrying out a plan in the simulator, and holding the result to the core's promises.
//!
//! What comes of it is a recording of every port, which the Verilog must then match cycle for cycle.

pub mod plain;
mod schedule;
mod scoreboard;
mod wrapped;

use hdl_gen_spec::{Part, PortRole, Top, TopKind};
pub use scoreboard::Summary;

use crate::{
    Failure, Progress, Random, TestPlan,
    plan::Entry,
    recording::{PortValues, Run},
};

/// Carries out `plan` on any top, and records the ports that the Verilog must match.
pub fn drive(top: &Top, plan: &TestPlan, seed: u64, progress: Progress) -> Result<(Run, Summary), Failure> {
    match top.kind {
        TopKind::Plain => plain::drive(top.core, plan, seed, progress),
        TopKind::Axis | TopKind::Soc => wrapped::drive(top, plan, seed, progress),
    }
}

/// Writes `entry` through a table's ports, if the top has them. Without one their words are junk.
fn offer_entry(inputs: &mut PortValues, entry: Option<Entry>, junk: &mut Random) {
    let words = entry.map(|Entry { index, words: [re, im] }| [index as i64, re, im]);
    let ports = [PortRole::EigenIndex, PortRole::EigenPart(Part::Re), PortRole::EigenPart(Part::Im)];
    inputs.set_bit(PortRole::EigenWrite, entry.is_some());
    for (place, port) in ports.into_iter().enumerate() {
        inputs.set(port, entry.is_some(), |_| words.map_or_else(|| junk.word(64), |words| words[place]));
    }
}
