//! The header of a PGM or PPM file. The `image` crate would stretch the values by it, and let faults pass.

use std::io::{BufRead, Read};

use super::scalar::fill;
use crate::source::{Result, refuse};

/// No number, with the comments and the space before it, is longer.
const MAX_FIELD_BYTES: u64 = 1 << 18;

/// Reads the header. Returns one under which the values keep their units, and the maxval.
pub fn header(input: &mut dyn BufRead) -> Result<(String, u32)> {
    let mut magic = [0; 2];
    fill(input, &mut magic, "its header")?;
    let fields = [number(input)?, number(input)?, number(input)?];
    let [Some(width), Some(height), Some(white @ 1..=65535)] = fields else {
        refuse!("its header lacks a width, a height or a maxval from 1 to 65535; save it again");
    };
    let full = if white > 255 || magic[1] < b'5' { 65535 } else { 255 };
    Ok((format!("P{} {width} {height} {full}\n", char::from(magic[1])), white))
}

/// The next decimal number, with the one space or comment that ends it.
pub fn number(input: &mut dyn BufRead) -> Result<Option<u32>> {
    let (mut number, mut in_comment) = (None::<u32>, false);
    for byte in input.take(MAX_FIELD_BYTES).bytes() {
        let letter = char::from(byte?);
        in_comment = (in_comment || letter == '#') && !"\r\n".contains(letter);
        let is_space = letter.is_ascii_whitespace() || letter == '\0';
        match letter.to_digit(10) {
            _ if in_comment || is_space && number.is_none() => {}
            Some(digit) => number = Some(number.unwrap_or(0).saturating_mul(10).saturating_add(digit)),
            None if is_space => break,
            None => refuse!("its header is damaged at {letter:?}; save it again"),
        }
    }
    Ok(number)
}
