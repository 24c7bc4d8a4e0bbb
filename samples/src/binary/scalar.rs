//! Numbers as binary files store them.

use std::io::{self, Read};

use crate::source::{Result, refuse};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScalarKind {
    Signed,
    Unsigned,
    Float,
}

/// A way to store one real number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scalar {
    pub kind: ScalarKind,
    pub size: usize,
    pub big_endian: bool,
}

impl Scalar {
    /// `None` if no number of this kind has `size` bytes.
    pub fn new(kind: ScalarKind, size: usize, big_endian: bool) -> Option<Self> {
        let exists = if kind == ScalarKind::Float {
            [2, 4, 8, 12, 16].contains(&size)
        } else {
            (1..=8).contains(&size)
        };
        exists.then_some(Self { kind, size, big_endian })
    }

    /// The number that `bytes` starts with.
    pub fn decode(self, bytes: &[u8]) -> f64 {
        let bits = unsigned(&bytes[..self.size], self.big_endian);
        let spare = 64_usize.saturating_sub(8 * self.size);
        match (self.kind, self.size) {
            (ScalarKind::Unsigned, _) => bits as u64 as f64,
            (ScalarKind::Signed, _) => ((bits as i64) << spare >> spare) as f64,
            (ScalarKind::Float, 2) => float(bits, 5, 10),
            (ScalarKind::Float, 4) => f32::from_bits(bits as u32).into(),
            (ScalarKind::Float, 8) => f64::from_bits(bits as u64),
            // A long double is this machine's, as in NumPy. The x87's spells out its leading one, bit 63.
            (ScalarKind::Float, _) if cfg!(any(target_arch = "x86", target_arch = "x86_64")) => {
                let is_x87 = (bits >> 63 & 1 == 1) == (bits >> 64 & 0x7fff != 0);
                if is_x87 { float(bits >> 64 << 63 | bits & low(63), 15, 63) } else { f64::NAN }
            }
            (ScalarKind::Float, _) => float(bits, 15, 112),
        }
    }
}

/// Up to 16 bytes as a number.
pub fn unsigned(bytes: &[u8], big_endian: bool) -> u128 {
    let append = |number: u128, &byte: &u8| number << 8 | u128::from(byte);
    if big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rev().fold(0, append) }
}

fn low(bits: u32) -> u128 {
    (1 << bits) - 1
}

/// An IEEE 754 number with fields of any width.
fn float(bits: u128, exponent_bits: u32, fraction_bits: u32) -> f64 {
    let exponent = bits >> fraction_bits & low(exponent_bits);
    if exponent == low(exponent_bits) {
        return f64::NAN;
    }
    let sign = if bits >> (exponent_bits + fraction_bits) & 1 == 1 { -1.0 } else { 1.0 };
    let fraction = (bits & low(fraction_bits)) as f64 / (1_u128 << fraction_bits) as f64;
    let power = exponent.max(1) as i32 - low(exponent_bits - 1) as i32;
    sign * (f64::from(exponent > 0) + fraction) * 2_f64.powi(power)
}

/// Fills `bytes`, or says that the file ends within `part`.
pub fn fill(input: &mut dyn Read, bytes: &mut [u8], part: impl std::fmt::Display) -> Result {
    match input.read_exact(bytes) {
        Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
            refuse!("it is cut short at {part}; copy or save it again")
        }
        other => Ok(other?),
    }
}
