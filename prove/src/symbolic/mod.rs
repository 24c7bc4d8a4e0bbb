//! Runs one frame through a netlist with concrete control and symbolic data.
//!
//! A data word is a [`Term`](crate::graph::Term) that is known modulo 2^width. So a wrap-around that later cancels
//! costs nothing, and only a word that is sign-extended has to fit: that is recorded as a [`Fit`].

mod arithmetic;
mod bitwise;
mod fits;
mod frame;
mod machine;
mod saturation;
mod slicing;
mod value;

pub use fits::Fit;
pub use frame::{Unrolled, unroll};
