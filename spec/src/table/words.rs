//! The words on the ports of a table that is written at run time.

use num_complex::Complex64;

use crate::{Input, Spec};

impl Spec {
    /// The width of `eigen_index`.
    pub fn eigen_index_bits(&self) -> u32 {
        self.table_entries().next_power_of_two().ilog2()
    }

    /// The words on `eigen_re` and `eigen_im` that are nearest to `value`, for a core that has those ports.
    pub fn eigen_words(&self, value: Complex64) -> [i64; 2] {
        let one = (1_u64 << (self.eigen_bits.expect("the core loads its table") - 2)) as f64;
        [value.re, value.im].map(|part| (part * one).round() as i64)
    }
}

/// The narrowest words of a run-time table. Their rounding then stays within the room that an output word has.
pub(crate) const LEAST_EIGEN_BITS: u32 = 8;
/// What two registers of a processor hold.
pub(crate) const MAX_EIGEN_BITS: u32 = 64;

/// The width at which rounding a run-time table takes at most an eighth of the error budget. Ports follow from it, so
/// no release may change it.
pub(crate) fn default_eigen_bits([n, rows]: [usize; 2], input: Input, precision: i64, max_error: f64) -> u32 {
    const MOST: u32 = 200;
    // Half an LSB in each part of each entry moves an output by up to that times √samples full-scale words.
    let weight = f64::from(if input == Input::Real { 1 } else { 2 } * if rows > 1 { 4 } else { 1 });
    let suffices = |&bits: &u32| {
        let places = (i64::from(bits) - precision - 3).clamp(-500, 500);
        let allowed = (max_error - 0.5) * f64::from_bits(((places + 1023) as u64) << 52) / weight;
        allowed * allowed >= n as f64 * rows as f64
    };
    (LEAST_EIGEN_BITS..MOST).find(suffices).unwrap_or(MOST)
}
