//! Tests of the simulator and the golden model.

mod engine;
mod golden;
mod loops;
mod random;
mod reference;
