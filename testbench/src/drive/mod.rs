//! Carrying out a plan in the simulator, and holding the result to the core's promises.
//!
//! What comes of it is a recording of every port, which the Verilog must then match cycle for cycle.

pub mod axis;
pub mod plain;
mod schedule;
mod scoreboard;
mod sink;

pub use scoreboard::Summary;
