//! Bounds the words of an unrolled frame.
//!
//! Each word is a linear form in the inputs and in one bounded symbol for each run of bits that is dropped.

mod bases;
mod errors;
mod flow;
mod gains;
mod live;
mod norms;
mod ranges;
mod slots;

pub use errors::{OutputError, output_errors};
pub use flow::Flow;
pub use gains::BATCH;
pub use ranges::check_fits;
