//! Readers of binary files.

pub mod npy;
mod npy_header;
pub mod picture;
pub mod raw;
mod scalar;
pub mod wav;
