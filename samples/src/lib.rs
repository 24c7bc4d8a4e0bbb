//! Users' files of samples: reading, scaling, putting them through a core, and writing the result. Tables of
//! eigenvalues are read in the same way.
//!
//! A whole file is read and checked first, so that bad input leaves no output. What a file or an option states is
//! used, and what has two readings is refused.
//!
//! This crate serves the other hdl-gen crates. The stable API is that of the `hdl-gen` crate.

mod binary;
mod columns;
mod eigen_table;
#[cfg(test)]
mod fuzz;
mod inverse;
mod memory;
mod packing;
mod read;
mod request;
mod scale;
mod signal;
mod source;
mod stated;
mod steps;
mod text;
mod tiles;
mod transform;
mod words;
mod write;

pub use binary::raw::sigmf;
pub use eigen_table::TableForm;
pub use request::{ReadRequest, Reading};
pub use signal::Signal;
pub use source::{ReadError, Remarks};
pub use transform::{Job, RunError, RunReport};
pub use write::{ResultFormat, Writer, Writing};
