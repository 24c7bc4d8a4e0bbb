//! The tables of eigenvalues that a regression loads.

use std::{f64::consts::FRAC_1_SQRT_2, sync::Arc};

use hdl_gen_sim::{Complex64, Golden, eigenvector_weights};
use hdl_gen_spec::Spec;

use super::aim;
use crate::Random;

/// How often a steering table and its frame are fitted to each other.
const STEERING_ROUNDS: usize = 6;

/// A kind of table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableKind {
    /// Magnitude 1, at any angles.
    Phases,
    /// Magnitude 1, at the angles that gather as much of a full-scale frame as they can in the real part of this output.
    Steering(usize),
    Zeros,
    /// ±1 and ±j, which are the largest words.
    Axes,
    /// Any magnitudes up to 1, at any angles.
    Disc,
    /// Magnitude 1 on the diagonals, where the two parts have their largest sum.
    Diagonals,
}

impl TableKind {
    /// Each kind, steering to this output.
    pub fn all(position: usize) -> [Self; 6] {
        [Self::Phases, Self::Steering(position), Self::Zeros, Self::Axes, Self::Disc, Self::Diagonals]
    }

    /// Whether the transform keeps a frame's energy.
    pub fn is_unitary(self) -> bool {
        !matches!(self, Self::Zeros | Self::Disc)
    }

    pub fn draw(self, spec: &Spec, random: &mut Random) -> Arc<[Complex64]> {
        let entry: fn(&mut Random) -> Complex64 = match self {
            Self::Phases => |random| direction(in_disc(random)),
            Self::Zeros => |_| Complex64::ZERO,
            Self::Axes => quarter_turns,
            Self::Disc => in_disc,
            Self::Diagonals => |random| quarter_turns(random) * Complex64::new(FRAC_1_SQRT_2, FRAC_1_SQRT_2),
            Self::Steering(position) => {
                let mut table = steering(spec, spec.n, position % spec.n, random);
                if spec.rows > 1 {
                    table.extend(steering(spec, spec.rows, position / spec.n, random));
                }
                return table.into();
            }
        };
        (0..spec.table_entries()).map(|_| entry(random)).collect()
    }
}

fn quarter_turns(random: &mut Random) -> Complex64 {
    random.pick(&[Complex64::ONE, Complex64::I, -Complex64::ONE, -Complex64::I])
}

/// Uniform within the unit circle.
pub fn in_disc(random: &mut Random) -> Complex64 {
    let mut part = || random.word(f64::MANTISSA_DIGITS) as f64 * f64::EPSILON;
    let mut in_square = std::iter::repeat_with(|| Complex64::new(part(), part()));
    in_square.find(|z| z.norm_sqr() <= 1.0).expect("the supply is endless")
}

/// `z` at magnitude 1. A square root is the same on every platform, which `hypot` is not.
fn direction(z: Complex64) -> Complex64 {
    if z.norm_sqr().is_normal() { z / z.norm_sqr().sqrt() } else { Complex64::ONE }
}

/// For one dimension of `n` samples. In turn, the table brings every eigenvector's share of the output into phase, and
/// the frame takes the signs of the weights that result. Neither step makes the output smaller.
fn steering(spec: &Spec, n: usize, position: usize, random: &mut Random) -> Vec<Complex64> {
    let mut impulse = vec![Complex64::ZERO; n];
    impulse[position] = Complex64::ONE;
    let (at_output, is_complex) = (eigenvector_weights(&impulse), spec.input_parts() == 2);
    let mut table = Vec::from_iter((0..n).map(|_| direction(in_disc(random))));
    for _ in 0..STEERING_ROUNDS {
        let weights = aim::weights(&Golden::of_table(n, 1, &table).row(position), false, is_complex);
        let sign = |weight: f64| if weight < 0.0 { -1.0 } else { 1.0 };
        let signs =
            |pair: &[f64]| Complex64::new(sign(pair[0]), if is_complex { sign(pair[1]) } else { 0.0 });
        let shares = eigenvector_weights(&Vec::from_iter(weights.chunks(2).map(signs)));
        table =
            shares.iter().zip(&at_output).map(|(share, weight)| direction((share * weight).conj())).collect();
    }
    table
}

#[cfg(test)]
mod tests {
    use hdl_gen_spec::{Eigenvalues, Options};

    use super::*;

    fn spec(n: usize, rows: usize) -> Spec {
        let mut options = Options::new(n, 8);
        (options.rows, options.eigenvalues) = (rows, Some(Eigenvalues::Runtime));
        Spec::new(&options).unwrap()
    }

    #[test]
    fn no_entry_is_outside_the_unit_circle_and_a_unitary_table_has_all_on_it() {
        for kind in TableKind::all(37) {
            let table = kind.draw(&spec(16, 4), &mut Random::new(1));
            assert_eq!(table.len(), 20);
            assert!(table.iter().all(|z| z.norm() < 1.0 + 1e-15), "{kind:?}");
            assert_eq!(table.iter().all(|z| z.norm() > 1.0 - 1e-15), kind.is_unitary(), "{kind:?}");
        }
    }

    #[test]
    fn a_steering_table_takes_an_output_nearer_to_the_norm_than_random_angles_do() {
        let (spec, position) = (spec(64, 1), 21);
        let share_of_norm = |kind: TableKind| {
            let row = Golden::of_table(64, 1, &kind.draw(&spec, &mut Random::new(1))).row(position);
            row.iter().map(|weight| weight.re.abs()).sum::<f64>() / 8.0
        };
        let [steered, random] = [TableKind::Steering(position), TableKind::Phases].map(share_of_norm);
        assert!(steered > 0.85 && random < 0.65, "{steered} and {random}");
    }
}
