//! Passes from the netlist that a generator builds, which has no pipeline, to the one that is printed.
//!
//! They run in the order [`prune`], [`name_nets`], [`schedule`], [`share_counters`], [`balance`], [`store_inverted`].

mod balance;
mod counters;
mod delays;
mod enable;
mod invert;
mod loops;
mod names;
mod prune;
mod readers;
mod retime;
mod schedule;
mod timing;
mod unpipeline;

pub use balance::balance;
pub use counters::share_counters;
pub use delays::{Delay, Delays, Pace, READ_ADDRESS};
pub use enable::with_clock_enable;
pub use invert::store_inverted;
pub use names::name_nets;
pub use prune::prune;
pub use schedule::{Schedule, schedule};
pub use timing::Timing;
pub use unpipeline::unpipelined;

use crate::{Bits, Net, Netlist};

/// Points every operand and port lane at the net that `moved` gives for it.
fn renumber(netlist: &mut Netlist, moved: &[Net]) {
    let operands = netlist.cells.iter_mut().flat_map(|cell| cell.op.operands_mut());
    let lanes = netlist.inputs.iter_mut().chain(&mut netlist.outputs).flat_map(|port| &mut port.lanes);
    operands.chain(lanes).for_each(|bits: &mut Bits| bits.net = moved[bits.net.index()]);
}
