//! Generator of fixed-point Verilog cores for the discrete fractional Hadamard transform.
//!
//! [`Options`] say what to build, like the flags of the `hdl-gen` command. A [`Core`] gives its Verilog, is saved
//! to a folder and loaded from one, and transforms frames bit for bit as the hardware does. A [`Simulator`] steps
//! it a cycle at a time, and [`exact_transform`] is what it approximates.
//!
//! ```
//! use hdl_gen::{Core, Options, Sample};
//!
//! let mut options = Options::new(4, 16);
//! options.order = "1".parse()?;
//! let hadamard = Core::generate(&options)?;
//! let output = hadamard.transform(&[10, 20, 30, 40].map(Sample::from))?;
//! assert_eq!(output, [50, -10, -20, 0].map(Sample::from));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! With the feature `rust-hdl`, the module `rust_hdl` makes a core a block in a RustHDL design.

mod advice;
mod api;
mod assemble;
#[doc(hidden)]
pub mod cli;
mod datasheet;
mod explore;
mod inverse;
#[doc(hidden)]
pub mod loading;
mod request;
#[cfg(feature = "rust-hdl")]
pub mod rust_hdl;
mod sample_rate;
mod usage;
mod work;

pub use api::{
    Beat, Core, Error, ErrorKind, Estimate, Sample, Simulator, exact_transform, exact_transform_2d,
    exact_transform_with,
};
pub use hdl_gen_spec::{
    Algorithm, Architecture, AxisFraming, Chip, Eigenvalues, Input, Multipliers, Options, Order, OrderError,
    OrderTable, Output, Ratio, Schedule, Timescale, Tuning,
};
pub use inverse::RoundTrip;
pub use num_complex::Complex;

#[cfg(all(doctest, feature = "rust-hdl"))]
#[doc = include_str!("../../docs/library.md")]
struct Manual;
