//! Each eigenvalue as a product of table entries, one for each pass.
//!
//! At a fixed order a pass looks up a digit of k. At a run-time order it looks up a digit of the phase a·k, which is
//! exact in integers. With rows, k is a [`Spectrum::position`]. A user's table cannot be split so, and has a pass for
//! each dimension. One that is loaded has no scale in it, so a pass for the scale alone comes first.

use std::f64::consts::{FRAC_1_SQRT_2, PI, SQRT_2};

use hdl_gen_spec::Spec;
use num_complex::Complex;

use super::words::Words;
use crate::{
    algorithm::eigenvalues::Spectrum,
    architecture::eigen_table::Loaded,
    real::{Real, Turn, exp2, power, unit},
};

/// The widest digit. Four passes then fill a table of 1024 words, and each bit more would double it.
const DIGIT_BITS: usize = 6;
/// The scale of every pass but the last. It is below one, so that a full word still fits when it is rotated.
const EARLY_SCALE: Real = Real::lit("0.9375");

pub struct Tables {
    /// For each pass that comes before those of a user's table, the bits of k or of the phase that it looks up, the lowest first.
    pub digits: Vec<Vec<u32>>,
    /// For each pass, the most that the magnitude of its entries is.
    pub scales: Vec<Real>,
    pub eigenvalues: Spectrum,
    pub loaded: Option<Loaded>,
    coefficient_bits: i32,
    /// The width of a run-time order, or zero.
    order_bits: u32,
    /// The low bits of a run-time phase that no pass looks up.
    ignored_bits: u32,
}

impl Tables {
    pub fn new(spec: &Spec, words: Words) -> Self {
        let (eigenvalues, order_bits) = (Spectrum::new(spec), spec.order_bits.unwrap_or(0));
        let ignored_bits = order_bits.saturating_sub(words.coefficient_bits as u32);
        let mut bits: Vec<u32> = (ignored_bits..order_bits).collect();
        let (coefficient_bits, loaded) = (words.coefficient_bits, Loaded::new(spec, words.coefficient_bits));
        if spec.order_bits.is_none() && spec.table().is_none() {
            // A bit of k that adds whole turns needs no table, but one stays to carry the scale.
            let turns =
                |&bit: &u32| eigenvalues.at(1 << bit, Real::ONE) != Complex::new(Real::ONE, Real::ZERO);
            bits.extend((0..spec.index_bits()).filter(turns));
            bits.resize(bits.len().max(1), 0);
        }
        let digit_bits = bits.len().div_ceil(bits.len().div_ceil(DIGIT_BITS).max(1)).max(1);
        let digits: Vec<_> = bits.chunks(digit_bits).map(<[u32]>::to_vec).collect();
        let passes = digits.len() + if eigenvalues.is_table() { eigenvalues.dimensions.len() } else { 0 };
        let mut scales = vec![EARLY_SCALE; if loaded.is_some() { 0 } else { passes - 1 }];
        scales.push(words.scale(spec) / power(EARLY_SCALE, scales.len() as u32));
        scales.resize(passes, Real::ONE);
        Self { digits, scales, eigenvalues, loaded, coefficient_bits, order_bits, ignored_bits }
    }

    /// The greatest distance of an entry of `pass` from the exact one.
    pub fn entry_error(&self, pass: usize) -> f64 {
        let lsb = exp2(-self.coefficient_bits);
        if pass < self.digits.len() {
            return FRAC_1_SQRT_2 * lsb;
        }
        // A user's table has no minus sine, and an inverted word is one LSB below it.
        SQRT_2 * self.loaded.map_or(lsb / 2.0, Loaded::part_error) + lsb
    }

    /// The exact entry of `pass` for one value of its digit.
    pub fn entry(&self, pass: usize, digit: usize) -> Complex<Real> {
        let bits = self.digits[pass].iter().enumerate();
        let value: usize = bits.map(|(place, bit)| (digit >> place & 1) << bit).sum();
        let scale = self.scales[pass];
        if self.order_bits == 0 {
            return self.eigenvalues.at(value, scale);
        }
        // The bits that are not looked up count as half of their range.
        let ignored = if pass == 0 { (1 << self.ignored_bits) - 1 } else { 0 };
        let turn = (2 * value as Turn + ignored) << (Turn::BITS - self.order_bits - 1);
        let Complex { re, im } = unit(turn.wrapping_neg());
        Complex::new(re * scale, im * scale)
    }

    /// The most that the bits which are not looked up turn an eigenvalue, in radians.
    pub fn phase_error(&self) -> f64 {
        PI * (exp2(self.ignored_bits as i32) - 1.0) * exp2(-(self.order_bits as i32))
    }
}
