//! Devices, boards, constraint files and synthesis flows for hdl-gen.
//!
//! [`files`] gives the constraints and scripts of a core's folder. A [`Flow`] takes one of a core's [`Top`]s
//! through Yosys and nextpnr for a [`Device`], or its [`SelfTest`] to a bitstream for a [`Board`].
//!
//! This crate serves the other hdl-gen crates. The stable API is that of the `hdl-gen` crate.

mod advice;
mod board;
mod device;
mod estimate;
mod files;
mod flow;
mod harness;
mod nextpnr;
mod selftest;
mod top;
mod yosys;

pub use advice::advice;
pub use board::{BOARDS, Board, Led};
pub use device::{DEVICES, Device, Family};
pub use estimate::estimate;
pub use files::files;
pub use flow::{Flow, FlowError, Placement, Report};
pub use nextpnr::{Timing, Usage};
pub use selftest::SelfTest;
pub use top::Top;
pub use yosys::{Area, Synthesis};
