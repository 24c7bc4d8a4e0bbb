//! Evaluates a netlist a cell at a time, over a block of many cycles.
//!
//! Each cell that computes fills a *track* on the *tape*: its last few cycles, then the block. So a wire or a
//! plain register costs nothing, being another way to read its source's track, and an adder is one vector loop.
//! The cells of a loop take a few sweeps together. A track is reused after its last reader, which keeps the
//! tape in the cache; only its last cycles are put aside for the next block.

mod compile;
mod feedback;
mod kernels;
mod machine;
mod memory;
mod order;
mod program;
mod rows;
mod sequential;
mod sources;
mod tracks;
mod view;
mod word;

use hdl_gen_netlist::{Net, Netlist};

use crate::Trace;
use machine::Machine;

/// A compiled netlist with its state, whatever its word type.
pub trait Engine: Send + Sync {
    /// Runs a cycle for each row of `inputs`, and replaces `trace`. Only a single row may go without its clock edge.
    fn run(&mut self, inputs: &[i64], clocked: bool, trace: &mut Trace);
}

/// Compiles `netlist` for the narrowest word that holds all its values.
pub fn build(netlist: &Netlist, probes: &[Net]) -> Box<dyn Engine> {
    let program = compile::compile(netlist, probes);
    match program.word_bits {
        ..=32 => Box::new(Machine::<i32>::new(program)),
        33..=64 => Box::new(Machine::<i64>::new(program)),
        _ => Box::new(Machine::<i128>::new(program)),
    }
}
