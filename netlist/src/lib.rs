//! The hardware IR of hdl-gen, its passes, its text form and its printers. It knows nothing of the transform.
//!
//! A [`Netlist`] is a flat vector of [`Cell`]s, each driving one net.
//!
//! This crate serves the other hdl-gen crates. The stable API is that of the `hdl-gen` crate.

mod attribute;
mod banks;
mod builder;
pub mod c;
mod cell;
mod label;
mod netlist;
mod outline;
mod partition;
pub mod passes;
mod resources;
mod text;
mod validate;
pub mod verilog;

pub use attribute::PortAttribute;
pub use builder::{Builder, signed_width};
pub use cell::{Adder, Bits, Cell, Gate, MAX_WIDTH, Memory, Net, Op, Storage, wrap};
pub use label::Label;
pub use netlist::{Netlist, Port, Stage, StageId, Table};
pub use resources::Resources;
pub use validate::{MAX_CYCLES, NetlistError, check_line, is_identifier};
