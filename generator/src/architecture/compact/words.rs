//! The word lengths of a compact core, and what follows from them.

use hdl_gen_spec::Spec;

use crate::real::{self, Real, shifted};

/// All that the search chooses.
#[derive(Clone, Copy, Debug)]
pub struct Words {
    /// The width of each part of a word of the memory.
    pub bits: u32,
    /// The exponent of its LSB up to the eigenvalues, in input LSB, and after them, in output LSB.
    pub analysis_lsb: i32,
    pub synthesis_lsb: i32,
    /// The fraction bits of b and of the eigenvalues' tables.
    pub coefficient_bits: i32,
}

impl Words {
    /// The coefficient nearest to `value`, in its own LSB.
    pub fn coefficient(self, value: Real) -> i128 {
        real::nearest(value, self.coefficient_bits)
    }

    /// b = √2 − 1 as it is built.
    pub fn b(self) -> Real {
        Real::from_bits(self.coefficient(real::b()) << (Real::FRAC_NBITS as i32 - self.coefficient_bits))
    }

    /// What the eigenvalues are multiplied by. It undoes the growth of the butterflies, and changes the LSB.
    pub fn scale(self, spec: &Spec) -> Real {
        let growth = real::power(Real::ONE + self.b() * self.b(), spec.index_bits());
        shifted(Real::ONE / growth, self.analysis_lsb - spec.shift - self.synthesis_lsb)
    }
}
