//! The exact transform in floating point. It shares no code with the generator.
//!
//! Sines and cosines come from `libm`, so the results are the same on every platform.

mod core;
mod definition;
mod eigenvalue;

use std::f64::consts::FRAC_PI_8;

use hdl_gen_spec::Ratio;
use num_complex::Complex64;

pub use self::core::GoldenCore;
use crate::Sample;
pub use definition::Definition;
use eigenvalue::eigenvalue;
pub use eigenvalue::{table_of_lengths, table_of_orders, table_values};

/// Hᵃ in O(N log N) operations.
///
/// The normalised eigenvectors of [`Definition`] are the columns of R ⊗ ⋯ ⊗ R, with R the rotation by π/8.
#[derive(Clone, Debug)]
pub struct Golden {
    eigenvalues: Vec<Complex64>,
}

impl Golden {
    /// Whether `n` is a power of two from 2 to 65536.
    pub fn has_length(n: usize) -> bool {
        n.is_power_of_two() && (2..=1 << 16).contains(&n)
    }

    /// The transform of length `n`.
    pub fn new(n: usize, order: Ratio) -> Self {
        Self::with_rows(n, order, 1, order)
    }

    /// The separable transform of `rows` rows of `n` samples in raster order. `order` is that along the rows.
    pub fn with_rows(n: usize, order: Ratio, rows: usize, column_order: Ratio) -> Self {
        Self::of_table(n, rows, &table_of_orders([n, rows], [order, column_order]))
    }

    /// The transform with the eigenvalues of a table: `n` along the rows, and with several rows `rows` down the columns.
    pub fn of_table(n: usize, rows: usize, table: &[Complex64]) -> Self {
        assert!(Self::has_length(n) && rows.is_power_of_two(), "no transform has {rows} rows of length {n}");
        let (along, down) = if rows == 1 { (table, &[Complex64::ONE][..]) } else { table.split_at(n) };
        assert_eq!([along.len(), down.len()], [n, rows], "the table has the wrong length");
        let by_column = |table: &[Complex64]| {
            Vec::from_iter((0..table.len()).map(|column| table[sign_changes(column, table.len())]))
        };
        let along = by_column(along);
        let products = by_column(down).into_iter().flat_map(|down| along.iter().map(move |z| z * down));
        Self { eigenvalues: products.collect() }
    }

    /// Replaces each of some whole frames by its transform.
    pub fn apply(&self, frames: &mut [Complex64]) {
        assert_eq!(frames.len() % self.eigenvalues.len(), 0, "the last frame is incomplete");
        let (sin, cos) = libm::sincos(FRAC_PI_8);
        for frame in frames.chunks_mut(self.eigenvalues.len()) {
            rotate(frame, cos, -sin);
            frame.iter_mut().zip(&self.eigenvalues).for_each(|(x, eigenvalue)| *x *= eigenvalue);
            rotate(frame, cos, sin);
        }
    }

    /// The transform of whole frames of input words.
    pub fn transform(&self, frames: &[Sample]) -> Vec<Complex64> {
        let mut values: Vec<_> = frames.iter().map(|x| Complex64::new(x.re as f64, x.im as f64)).collect();
        self.apply(&mut values);
        values
    }

    /// The weight of each input in output `index`.
    pub fn row(&self, index: usize) -> Vec<Complex64> {
        // The matrix is symmetric, so a row is an impulse response.
        let mut row = vec![Complex64::ZERO; self.eigenvalues.len()];
        row[index] = Complex64::ONE;
        self.apply(&mut row);
        row
    }

    /// The most that the model's own rounding can move an output, in LSB, for any frame of `n` `bits`-bit words.
    ///
    /// With u = 2⁻⁵³, each of the 2·log₂N layers adds at most 6u of the frame's Euclidean norm, and the
    /// eigenvalues of both directions 32u. No factor has a norm over 1, so no error grows.
    pub fn tolerance(n: usize, bits: u32) -> f64 {
        let norm = (2.0 * n as f64).sqrt() * (1_u64 << (bits - 1)) as f64;
        f64::from(12 * n.ilog2() + 32) * (f64::EPSILON / 2.0) * norm
    }
}

/// Applies the plane rotation along every index bit.
fn rotate(frame: &mut [Complex64], cos: f64, sin: f64) {
    for bit in 0..frame.len().ilog2() {
        for group in frame.chunks_exact_mut(2 << bit) {
            let (upper, lower) = group.split_at_mut(1 << bit);
            for (x, y) in upper.iter_mut().zip(lower) {
                (*x, *y) = (*x * cos - *y * sin, *x * sin + *y * cos);
            }
        }
    }
}

/// The sign changes in a column of R ⊗ ⋯ ⊗ R.
///
/// Each index bit doubles the vector, repeating its k changes. The seam adds one more if the copy is negated
/// and k is even, or if it is not and k is odd.
pub fn sign_changes(column: usize, n: usize) -> usize {
    (0..n.ilog2()).fold(0, |changes, bit| 2 * changes + ((changes ^ column >> bit) & 1))
}
