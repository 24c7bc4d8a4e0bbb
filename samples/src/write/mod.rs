//! Writers of the results.
//!
//! Text and WAV files have the samples as the core gives them, frame after frame. Arrays and pictures have each tile
//! in its place.

mod npy;
mod png;
mod text;
mod wav;
mod writer;

pub use writer::{ResultFormat, Writer, Writing};
