//! The argument of Verilog's `timescale` directive.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

const UNITS: [&str; 6] = ["fs", "ps", "ns", "us", "ms", "s"];

/// A time unit and a precision, like `1ns/1ps`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Timescale {
    /// Both as powers of ten of a femtosecond.
    unit: usize,
    precision: usize,
}

fn spelt(power: usize) -> String {
    format!("1{}{}", "0".repeat(power % 3), UNITS[power / 3])
}

impl FromStr for Timescale {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let power = |time: &str| (0..3 * UNITS.len()).find(|&power| spelt(power) == time.replace(' ', ""));
        match text.split_once('/').map(|(unit, precision)| (power(unit), power(precision))) {
            Some((Some(unit), Some(precision))) if precision <= unit => Ok(Self { unit, precision }),
            _ => {
                Err("give a unit and a precision that is no coarser, like 1ns/1ps; each is 1, 10 or 100 of \
                      s, ms, us, ns, ps or fs"
                    .into())
            }
        }
    }
}

impl fmt::Display for Timescale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", spelt(self.unit), spelt(self.precision))
    }
}

impl TryFrom<String> for Timescale {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Timescale> for String {
    fn from(timescale: Timescale) -> Self {
        timescale.to_string()
    }
}
