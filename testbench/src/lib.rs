//! Stimulus, Verilog simulator harnesses and comparison for hdl-gen.
//!
//! A [`TestPlan`] says which [`Frames`] arrive when. A [`Regression`] carries it out in the simulator, holds the
//! result to the golden model and the stated timing, and then plays the same cycles into the Verilog, which must
//! agree bit for bit. [`quick_check`] is the first half alone, and [`standalone`] writes a testbench for users.
//! [`lint`] runs the static checks, and [`search`] looks for the input with the largest error.
//!
//! This crate serves the other hdl-gen crates. The stable API is that of the `hdl-gen` crate.

mod accuracy;
mod blame;
mod drive;
mod failure;
mod frames;
mod lint;
mod plan;
mod quick;
mod random;
mod recording;
mod regression;
mod search;
mod simulator;
pub mod standalone;
pub mod tool;
mod waves;

pub use accuracy::Accuracy;
pub use drive::Summary;
pub use failure::{Difference, Failure, Mismatch};
pub use frames::{Frame, Frames, Pattern, full_scale};
pub use lint::lint;
pub use plan::TestPlan;
pub use quick::quick_check;
pub use random::Random;
pub use regression::{Regression, RegressionReport};
pub use search::{WorstInput, search};
pub use simulator::Simulator;

/// Is told, often, what is being done and, where that is known, which fraction of it is done.
pub type Progress<'a> = &'a mut dyn FnMut(&str, Option<f64>);
