//! A `complex128` array.

use std::io::{self, Write};

use hdl_gen_sim::Complex64;

use crate::source::Grid;

/// Version 1.0, whose data starts at a multiple of 64 bytes.
pub fn header(grid: &Grid) -> Vec<u8> {
    let colours = Some(grid.colours as u64).filter(|&colours| colours > 1);
    let axes = grid.stack.iter().copied().chain([grid.height, grid.width as u64]).chain(colours);
    let shape = Vec::from_iter(axes.map(|length| length.to_string())).join(", ");
    let dictionary = format!("{{'descr': '<c16', 'fortran_order': False, 'shape': ({shape}), }}");
    let length = (dictionary.len() + 11).next_multiple_of(64) - 10;
    let text = format!("{dictionary:width$}\n", width = length - 1);
    [b"\x93NUMPY\x01\x00", &(length as u16).to_le_bytes()[..], text.as_bytes()].concat()
}

pub fn element(out: &mut impl Write, value: Complex64) -> io::Result<()> {
    out.write_all([value.re, value.im].map(f64::to_le_bytes).as_flattened())
}
