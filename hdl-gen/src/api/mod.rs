//! The public library. It wraps the inner crates' types, so that those stay free to change.

mod core;
mod error;
mod estimate;
mod simulator;
mod tables;

pub use self::core::{Core, exact_transform, exact_transform_2d};
pub use error::{Error, ErrorKind};
pub use estimate::Estimate;
pub use simulator::{Beat, Simulator};
pub use tables::exact_transform_with;

/// A sample as a core's ports carry it: two's-complement integers in LSB.
pub type Sample = num_complex::Complex<i64>;
