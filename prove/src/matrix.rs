//! Rows of the golden matrix, to twice the precision of the golden model.

use std::f64::consts::PI;

use hdl_gen_sim::sign_changes;
use hdl_gen_spec::{EigenTable, FrameSettings, Ratio, Spec};

use crate::wide::{Wide, power_of_two};

const WIDE_PI: Wide = Wide { high: PI, low: 1.224_646_799_147_353_2e-16 };
/// π⁵⁰/50! is under 2⁻¹³⁰.
const SERIES_TERMS: i128 = 50;

/// The real and the imaginary part.
pub type Complex = [Wide; 2];

/// e^(jπ·`numerator`/`denominator`).
fn phasor(numerator: i128, denominator: i128) -> Complex {
    let reduced = (numerator + denominator).rem_euclid(2 * denominator) - denominator;
    let angle = Wide::from(reduced).over(denominator.into()) * WIDE_PI;
    let one = Wide::from(1.0);
    (1..=SERIES_TERMS).rev().fold([one, Wide::ZERO], |[re, im], term| {
        let step = angle.over(term.into());
        [one - im * step, re * step]
    })
}

fn product([a, b]: Complex, [c, d]: Complex) -> Complex {
    [a * c - b * d, a * d + b * c]
}

/// The matrix that a core approximates, in output LSB.
pub struct Matrix {
    eigenvalues: Vec<Complex>,
    /// The rotation by π/8, whose Kronecker powers hold the eigenvectors.
    rotation: Complex,
    scale: f64,
}

impl Matrix {
    pub fn new(spec: &Spec, settings: &FrameSettings) -> Self {
        let (orders, built_in) = (settings.orders(spec), spec.table());
        let of_order = |order: Ratio, k: usize| phasor(-order.numerator() * k as i128, order.denominator());
        let entry = |dimension: usize, k: usize| {
            let index = dimension * spec.n + k;
            let value = match (orders, &built_in) {
                (Some(orders), _) => return of_order(orders[dimension], k),
                (_, Some(EigenTable::Orders(orders))) => return of_order(orders[index], k),
                (_, Some(EigenTable::Values(values))) => values[index],
                _ => settings.table.as_ref().expect("a core that loads its table is given one")[index],
            };
            [value.re, value.im].map(Wide::from)
        };
        let [along, down] = [(0, spec.n), (1, spec.rows)].map(|(dimension, n)| match n {
            1 => vec![[Wide::from(1.0), Wide::ZERO]],
            _ => (0..n).map(|column| entry(dimension, sign_changes(column, n))).collect(),
        });
        let eigenvalues = down.iter().flat_map(|&a| along.iter().map(move |&b| product(a, b))).collect();
        Self { eigenvalues, rotation: phasor(1, 8), scale: power_of_two(-spec.shift) }
    }

    /// The weight of each input in output `index`.
    pub fn row(&self, index: usize) -> Vec<Complex> {
        let ([cos, sin], bits) = (self.rotation, self.eigenvalues.len().ilog2());
        let mut entries = vec![Wide::from(self.scale)];
        for bit in 0..bits {
            let factors = if index >> bit & 1 == 0 { [cos, -sin] } else { [sin, cos] };
            entries = factors.iter().flat_map(|&factor| entries.iter().map(move |&x| x * factor)).collect();
        }
        let mut row: Vec<_> =
            self.eigenvalues.iter().zip(entries).map(|(&[re, im], x)| [re * x, im * x]).collect();
        for bit in 0..bits {
            for group in row.chunks_exact_mut(2 << bit) {
                let (upper, lower) = group.split_at_mut(1 << bit);
                for (x, y) in upper.as_flattened_mut().iter_mut().zip(lower.as_flattened_mut()) {
                    [*x, *y] = product([*x, *y], self.rotation);
                }
            }
        }
        row
    }
}

#[cfg(test)]
mod tests {
    use hdl_gen_sim::GoldenCore;
    use hdl_gen_spec::{Flags, Spec};

    use super::*;

    #[test]
    fn rows_are_those_of_the_golden_model_and_have_unit_length_to_28_digits() {
        let flags = "--n 16 --rows 4 --bits 8 --order 0.37 --column-order -1/3 --shift -2";
        let spec = Spec::new(&Flags::from_words(flags.split(' ')).unwrap().options()).unwrap();
        let (matrix, golden) =
            (Matrix::new(&spec, &FrameSettings::NONE), GoldenCore::new(&spec, &FrameSettings::NONE));
        for index in 0..64 {
            let row = matrix.row(index);
            for ([re, im], exact) in row.iter().zip(golden.row(index)) {
                assert!((re.high - exact.re).abs() + (im.high - exact.im).abs() < 1e-13);
            }
            let excess = row.as_flattened().iter().fold(Wide::from(-16.0), |sum, &x| sum + x * x);
            assert!(excess.high.abs() < 16e-28);
        }
    }

    #[test]
    fn a_sixth_of_a_turn_has_a_cosine_of_one_half() {
        assert!((phasor(-17, 3)[0] - Wide::from(0.5)).high.abs() < 1e-30);
    }
}
