//! The entries of a factor.

use num_complex::Complex;

use crate::real::{Real, shifted};

/// A computed constant within 2^−this of zero or of a power of two is that number.
const SNAP_BITS: u32 = 104;

/// An entry of a matrix. Its kind says what it costs at a general order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Coefficient {
    /// ±2^`places`, which is wiring.
    Shift {
        /// The exponent.
        places: i32,
        /// The sign.
        negative: bool,
    },
    /// Any other real number.
    Real(Real),
    /// A number that depends on the order, whatever its value at this one.
    Complex(Complex<Real>),
}

impl Coefficient {
    /// 1
    pub const ONE: Self = Self::shift(0);

    /// 2^`places`
    pub(crate) const fn shift(places: i32) -> Self {
        Self::Shift { places, negative: false }
    }

    /// `value` as the cheapest kind, unless it is zero.
    pub(crate) fn real(value: Real) -> Option<Self> {
        let tolerance = Real::ONE >> SNAP_BITS;
        let places = (value.abs() > tolerance).then(|| (value.abs() + tolerance).int_log2())?;
        Some(if (value.abs() - shifted(Real::ONE, places)).abs() <= tolerance {
            Self::Shift { places, negative: value < 0 }
        } else {
            Self::Real(value)
        })
    }

    /// The number, whatever its kind.
    pub fn value(self) -> Complex<Real> {
        match self {
            Self::Shift { places, negative } => {
                Complex::new(shifted(if negative { -Real::ONE } else { Real::ONE }, places), Real::ZERO)
            }
            Self::Real(value) => Complex::new(value, Real::ZERO),
            Self::Complex(value) => value,
        }
    }

    pub(crate) fn times(self, other: Self) -> Self {
        if self == Self::ONE || other == Self::ONE {
            return if self == Self::ONE { other } else { self };
        }
        let product = self.value() * other.value();
        match (self, other) {
            (Self::Complex(_), _) | (_, Self::Complex(_)) => Self::Complex(product),
            _ => Self::real(product.re).expect("factors have no tiny entries"),
        }
    }

    /// Whether it needs no multiplier.
    pub fn is_shift(self) -> bool {
        matches!(self, Self::Shift { .. })
    }

    /// Whether it is real and below zero.
    pub fn is_negative(self) -> bool {
        self.value().re < 0 && self.value().im == 0
    }

    /// Its value to four decimals.
    pub fn label(self) -> String {
        let [re, im] = [self.value().re, self.value().im].map(Real::to_num::<f64>);
        match self {
            Self::Shift { .. } => re.to_string(),
            Self::Real(_) => format!("{re:.4}"),
            Self::Complex(_) => format!("{re:.4}{im:+.4}j"),
        }
    }
}
