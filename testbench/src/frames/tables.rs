//! The tables of eigenvalues that a regression loads.

use std::{f64::consts::FRAC_1_SQRT_2, sync::Arc};

use hdl_gen_sim::Complex64;
use hdl_gen_spec::Spec;

use crate::Random;

const DIAGONAL: Complex64 = Complex64::new(FRAC_1_SQRT_2, FRAC_1_SQRT_2);

/// A kind of table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableKind {
    /// Magnitude 1, at any angles.
    Phases,
    /// The Hadamard transform, turned so that a full-scale frame can put its whole norm into one part of one output.
    Gathering,
    Zeros,
    /// ±1 and ±j, which are the largest words.
    Axes,
    /// Any magnitudes up to 1, at any angles.
    Disc,
    /// Magnitude 1 on the diagonals, where the two parts have their largest sum.
    Diagonals,
}

impl TableKind {
    pub const ALL: [Self; 6] =
        [Self::Phases, Self::Gathering, Self::Zeros, Self::Axes, Self::Disc, Self::Diagonals];

    /// Whether the transform keeps a frame's energy.
    pub fn is_unitary(self) -> bool {
        !matches!(self, Self::Zeros | Self::Disc)
    }

    pub fn draw(self, spec: &Spec, random: &mut Random) -> Arc<[Complex64]> {
        let entry = |index: usize| match self {
            Self::Phases => direction(in_disc(random)),
            Self::Gathering => {
                // A complex sample at full scale lies on a diagonal.
                let turn = if index < spec.n && spec.input_parts() == 2 { DIAGONAL } else { Complex64::ONE };
                if index.is_multiple_of(2) { turn } else { -turn }
            }
            Self::Zeros => Complex64::ZERO,
            Self::Axes => quarter_turns(random),
            Self::Disc => in_disc(random),
            Self::Diagonals => quarter_turns(random) * DIAGONAL,
        };
        (0..spec.table_entries()).map(entry).collect()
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

#[cfg(test)]
mod tests {
    use hdl_gen_sim::Golden;
    use hdl_gen_spec::{Eigenvalues, Input, Options};

    use super::{super::aim::weights, *};

    fn spec(n: usize, rows: usize) -> Spec {
        let mut options = Options::new(n, 8);
        (options.rows, options.eigenvalues) = (rows, Some(Eigenvalues::Runtime));
        Spec::new(&options).unwrap()
    }

    #[test]
    fn no_entry_is_outside_the_unit_circle_and_a_unitary_table_has_all_on_it() {
        for kind in TableKind::ALL {
            let table = kind.draw(&spec(16, 4), &mut Random::new(1));
            assert_eq!(table.len(), 20);
            assert!(table.iter().all(|z| z.norm() < 1.0 + 1e-15), "{kind:?}");
            assert_eq!(table.iter().all(|z| z.norm() > 1.0 - 1e-15), kind.is_unitary(), "{kind:?}");
        }
    }

    #[test]
    fn a_gathering_table_takes_an_output_to_the_frames_norm() {
        for input in [Input::Real, Input::Complex] {
            let mut spec = spec(16, 4);
            spec.input = input;
            let row = Golden::of_table(16, 4, &TableKind::Gathering.draw(&spec, &mut Random::new(1))).row(21);
            let reach: f64 = weights(&row, false, input == Input::Complex).into_iter().map(f64::abs).sum();
            assert!((reach - (64.0 * spec.input_parts() as f64).sqrt()).abs() < 1e-12, "{reach}");
        }
    }
}
