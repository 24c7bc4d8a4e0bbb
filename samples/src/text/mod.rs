//! Tables of text: columns of samples, or rows of them.
//!
//! The start of the file settles its layout. Every row is then held to that layout, so a file that changes its
//! ways further down is refused, not misread.

mod base;
mod choose;
mod fields;
mod header;
mod labels;
mod layout;
mod marks;
mod number;
mod preview;
mod rows;
mod table;

pub use table::read;
