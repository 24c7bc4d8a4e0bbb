//! The cycle-accurate simulator and the golden model of hdl-gen.
//!
//! A [`Simulator`] runs any netlist on rows of port values, one row a cycle. Row t holds the values just before
//! rising edge t. [`Stimulus`] writes such rows for a core and [`OutputPorts`] reads them, [`FrameStream`] hides
//! them behind whole frames, [`WrappedSimulator`] runs a top with a wrapper, and [`Waveform`] records a VCD file.
//!
//! [`Golden`] is the exact transform in floating point, [`GoldenCore`] is that in a core's output words, and
//! [`ErrorStats`] compares a core with it.
//!
//! This crate serves the other hdl-gen crates. The stable API is that of the `hdl-gen` crate.

mod engine;
mod frames;
mod golden;
mod layout;
mod outputs;
mod simulator;
mod stats;
mod stimulus;
mod waveform;
mod wrapped;

pub use frames::{FrameError, FrameStream, transform, transform_in_place};
pub use golden::{
    Definition, Golden, GoldenCore, sign_changes, table_of_lengths, table_of_orders, table_values,
};
pub use layout::{Field, Layout};
pub use num_complex::Complex64;
pub use outputs::{OutputBeat, OutputPorts};
pub use simulator::{Simulator, Trace};
pub use stats::{ErrorStats, Worst};
pub use stimulus::Stimulus;
pub use waveform::Waveform;
pub use wrapped::WrappedSimulator;

/// A sample as the ports carry it, in LSB.
pub type Sample = num_complex::Complex<i64>;
