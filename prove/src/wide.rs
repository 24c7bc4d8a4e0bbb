//! Double-double arithmetic, with about 104 bits.
//!
//! An output word may have 64 bits, and its error is wanted to a small fraction of the last, so `f64` will not do.

use std::ops::{Add, Mul, Neg, Sub};

/// The unevaluated sum of two `f64`, of which `low` is below the last place of `high`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wide {
    pub high: f64,
    pub low: f64,
}

/// 2^`exponent`, for an exponent within ±1022.
pub fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// Two halves of 26 bits, whose products are exact.
#[inline(always)]
fn halves(x: f64) -> (f64, f64) {
    let lifted = x * 134_217_729.0;
    let upper = lifted - (lifted - x);
    (upper, x - upper)
}

impl Wide {
    pub const ZERO: Self = Self { high: 0.0, low: 0.0 };

    /// The exact sum.
    #[inline(always)]
    fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let from_b = high - a;
        Self { high, low: (a - (high - from_b)) + (b - from_b) }
    }

    /// The product with a signed power of two, which is exact.
    #[inline(always)]
    pub fn scaled(self, power: f64) -> Self {
        Self { high: self.high * power, low: self.low * power }
    }

    pub fn is_power_of_two(self) -> bool {
        self.low == 0.0 && self.high.to_bits() << 12 == 0
    }

    pub fn abs(self) -> Self {
        if self.high < 0.0 { -self } else { self }
    }

    pub fn over(self, divisor: Self) -> Self {
        let first = Self::from(self.high / divisor.high);
        first + Self::from((self - first * divisor).high / divisor.high)
    }

    /// The greatest integer that is no larger, if that is well within 128 bits.
    pub fn floor(self) -> Option<i128> {
        let whole = self.high.floor();
        let rest = if whole == self.high { self.low.floor() } else { 0.0 };
        (whole.abs() < power_of_two(126)).then(|| whole as i128 + rest as i128)
    }
}

impl From<f64> for Wide {
    #[inline(always)]
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl From<i128> for Wide {
    fn from(value: i128) -> Self {
        if let Ok(short) = i32::try_from(value) {
            return f64::from(short).into();
        }
        let high = value as f64;
        Self { high, low: (value - high as i128) as f64 }
    }
}

impl Add for Wide {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let first = Self::sum(self.high, other.high);
        Self::sum(first.high, first.low + (self.low + other.low))
    }
}

impl Neg for Wide {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.scaled(-1.0)
    }
}

impl Sub for Wide {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let ((a, b), (c, d)) = (halves(self.high), halves(other.high));
        let high = self.high * other.high;
        let lost = a * c - high + a * d + b * c + b * d;
        Self::sum(high, lost + (self.high * other.low + self.low * other.high))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::Wide;

    proptest! {
        #[test]
        fn integers_of_a_hundred_bits_are_exact(a in -1_i128 << 50..1 << 50, b in 1_i128..1 << 50, c: i64) {
            let product = Wide::from(a) * Wide::from(b);
            prop_assert_eq!((product + Wide::from(i128::from(c))).floor(), Some(a * b + i128::from(c)));
            prop_assert_eq!((product - Wide::from(0.25)).floor(), Some(a * b - 1));
            let quotient = Wide::from(a).over(Wide::from(b));
            prop_assert!((quotient * Wide::from(b) - Wide::from(a)).high.abs() < 1e-15);
        }
    }
}
