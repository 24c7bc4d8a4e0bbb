//! Readers of binary files.

mod netpbm;
pub mod npy;
mod npy_header;
pub mod picture;
pub mod raw;
pub mod recording;
mod scalar;
pub mod wav;
