//! Boards, constraint files and synthesis flows for hdl-gen.
//!
//! [`files`] gives the constraints, scripts and packaging of a core's folder. A [`Flow`] takes one of a core's tops
//! through Yosys and nextpnr for a device, or its [`SelfTest`] to a bitstream for a [`Board`].
//!
//! This crate serves the other hdl-gen crates. The stable API is that of the `hdl-gen` crate.

mod board;
mod bus;
mod caveats;
mod files;
mod flow;
mod harness;
mod ipxact;
mod nextpnr;
mod selftest;
mod tools;
mod xml;
mod yosys;

pub use board::{BOARDS, Board, Led};
pub use caveats::caveats;
pub use files::files;
pub use flow::{Flow, FlowError, FlowReport, Placement};
pub use nextpnr::{AchievedTiming, Usage};
pub use selftest::SelfTest;
pub use yosys::Synthesis;
