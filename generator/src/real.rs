//! Numbers that are the same on every platform.
//!
//! Constants are 128-bit fixed point. Estimates are `f64`, and use only operations that IEEE 754 defines exactly.

use num_complex::Complex;

/// A constant, with 120 fraction bits. It has the traits of `num-traits`, so `Complex` computes with it as with floats.
pub type Real = fixed::types::I8F120;

/// An angle in units of 2⁻¹²⁸ of a full turn.
pub type Turn = u128;

/// A quarter of a full turn.
const QUARTER: Turn = 1 << 126;
/// Terms of the exponential series that matter within ±π/4.
const SERIES_TERMS: i128 = 32;

/// b = √2 − 1 = tan(π/8).
pub fn b() -> Real {
    Real::SQRT_2 - Real::ONE
}

/// `base` to a whole power.
pub fn power(base: Real, exponent: u32) -> Real {
    (0..exponent).fold(Real::ONE, |product, _| product * base)
}

/// `value` times 2^`places`.
pub fn shifted(value: Real, places: i32) -> Real {
    if places >= 0 { value << places } else { value >> (-places).min(127) }
}

/// The multiple of 2^−`fraction_bits` nearest to `value`, in that LSB.
pub fn nearest(value: Real, fraction_bits: i32) -> i128 {
    (value + shifted(Real::ONE, -fraction_bits - 1)).to_bits() >> (Real::FRAC_NBITS as i32 - fraction_bits)
}

/// `value`, which is not zero, rounded to its leading bit and `more_bits` after it.
pub fn leading(value: Real, more_bits: i32) -> Real {
    let lsb = shifted(Real::ONE, value.abs().int_log2() - more_bits);
    value + lsb / 2 - (value + lsb / 2).rem_euclid(lsb)
}

/// The point of the unit circle at `turn`. It is exact at whole quarters.
pub fn unit(turn: Turn) -> Complex<Real> {
    let quarters = turn.wrapping_add(QUARTER / 2) / QUARTER;
    let rest = turn.wrapping_sub(quarters * QUARTER) as i128;
    let angle = Real::from_bits(rest >> 6) * Real::FRAC_PI_2;
    let times_j = |z: Complex<Real>| Complex::new(-z.im, z.re);
    let (mut sum, mut term) = (Complex::new(Real::ONE, Real::ZERO), Complex::new(Real::ONE, Real::ZERO));
    for index in (1..=SERIES_TERMS).take_while(|_| rest != 0) {
        term = times_j(Complex::new(term.re * angle / index, term.im * angle / index));
        sum += term;
    }
    (0..quarters).fold(sum, |z, _| times_j(z))
}

/// 2^`exponent`
#[inline]
pub fn exp2(exponent: i32) -> f64 {
    f64::from_bits(((exponent.clamp(-1022, 1023) + 1023) as u64) << 52)
}

/// ⌊log₂|`value`|⌋, or −1023 for zero.
#[inline]
pub fn log2(value: f64) -> i32 {
    (value.to_bits() >> 52 & 0x7ff) as i32 - 1023
}

/// log₂ of a positive number, to two decimals.
pub fn smooth_log2(value: f64) -> f64 {
    let fraction = value * exp2(-log2(value)) - 1.0;
    f64::from(log2(value)) + fraction + 0.344 * fraction * (1.0 - fraction)
}

/// The largest of some numbers that are not negative.
pub fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, f64::max)
}

/// The bits of a signed word with this LSB that holds everything within ±`peak`.
pub fn width_for(peak: f64, lsb: i32) -> u32 {
    (log2(peak * ROUND_UP) + 2 - lsb).max(1) as u32
}

/// A factor that covers the rounding of the `f64` sums behind a bound.
pub const ROUND_UP: f64 = 1.0 + 1e-9;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_unit_circle_is_right_to_110_bits() {
        let near = |a: Real, b: Real| (a - b).abs() < Real::ONE >> 110;
        let sixteenth = unit(QUARTER / 4);
        assert!(near(sixteenth.im, b() * sixteenth.re));
        let point = unit(QUARTER / 2 * 5);
        assert!(near(point.re, -Real::FRAC_1_SQRT_2) && near(point.im, -Real::FRAC_1_SQRT_2));
        assert_eq!(unit(3 * QUARTER), Complex::new(Real::ZERO, -Real::ONE));
    }
}
