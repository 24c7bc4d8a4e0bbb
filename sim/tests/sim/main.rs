//! Tests of the simulator and the golden model, and of the passes against the same reference evaluator.

mod datapath;
mod engine;
mod golden;
mod loops;
mod passes;
mod random;
mod reference;
