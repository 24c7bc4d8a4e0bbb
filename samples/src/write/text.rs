//! CSV, and words for `$readmemh`.

use std::io::{self, Write};

use hdl_gen_sim::Complex64;

pub const CSV_HEADER: &str = "re,im\n";

pub fn csv_row(out: &mut impl Write, value: Complex64) -> io::Result<()> {
    decimal(out, value.re, b",").and_then(|()| decimal(out, value.im, b"\n"))
}

pub fn hex_row(out: &mut impl Write, word: i64, bits: u32) -> io::Result<()> {
    writeln!(out, "{:0digits$x}", word as u64 & (u64::MAX >> (64 - bits)), digits = bits.div_ceil(4) as usize)
}

/// The shortest text that reads back as the same number.
fn decimal(out: &mut impl Write, value: f64, end: &[u8]) -> io::Result<()> {
    if value.abs() < 1e15 && value == (value as i64) as f64 {
        out.write_all(itoa::Buffer::new().format(value as i64).as_bytes())?;
    } else {
        out.write_all(zmij::Buffer::new().format(value).as_bytes())?;
    }
    out.write_all(end)
}
