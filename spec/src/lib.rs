//! What a core is: its parameters, its ports, its description and its folder.
//!
//! [`Options`] are what a user asks for, and a [`Spec`] is that with every default filled in and every rule checked.
//! A [`Description`] adds what the generator found out, and a [`Core`] the hardware.
//!
//! This crate serves the other hdl-gen crates. The stable API is that of the `hdl-gen` crate.

mod buses;
pub mod c_model;
mod choices;
mod declare;
mod description;
pub mod driver;
mod fabric;
pub mod folder;
mod naming;
mod options;
mod order;
mod plural;
mod ports;
mod registers;
mod settings;
mod shape;
mod table;
pub mod template;
mod timescale;
mod tops;
mod validate;
pub mod verilog;

pub use buses::{Bus, BusKind};
pub use choices::{
    Algorithm, Architecture, AxisFraming, Factorization, Input, Multipliers, Output, Schedule, Tuning,
};
pub use declare::{number, one_of, spelling};
pub use description::{Core, Description, FORMAT, Operations, StageBudget, VERSION, printed_bound};
pub use fabric::{Chip, chip_of, device_of, suited_tuning};
pub use naming::command;
pub use options::{Flags, Options, Spec};
pub use order::{Order, OrderError, Ratio};
pub use plural::counted;
pub use ports::{LiteSignal, Part, PortRole, PortSpec, is_dma_width, tdata_bits, tdata_widths};
pub use registers::{Half, Register, StatusBit};
pub use settings::{FrameSettings, Setting, order_word};
pub use table::{EigenTable, Eigenvalues, MAGNITUDE_TOLERANCE, OrderTable, within_unit_circle};
pub use timescale::Timescale;
pub use tops::{Top, TopKind, Wrapper};
pub use validate::OptionError;
