//! The eigenvalues λₖᵃ = e^(−jπak), in the order of V̄'s columns.

use std::ops::Range;

use hdl_gen_spec::{Order, Ratio, Spec};
use num_complex::Complex;

use crate::{
    formula::{Coefficient, Factor, Formula},
    real::{Real, Turn, unit},
};

/// A module's summary lists each k for frames of up to so many index bits.
const LISTED_BITS: u32 = 4;

/// k(i): the sign changes in column `index` of V̄, which are the inverse Gray code of the reversed index.
pub fn sign_changes(index: usize, bits: u32) -> usize {
    (0..bits).fold(0, |k, bit| k << 1 | (k ^ index >> bit) & 1)
}

/// The angle πa·`quarters`/2, reduced exactly before it is rounded.
pub fn angle(order: Ratio, quarters: i128) -> Turn {
    let period = 4 * order.denominator();
    let mut rest = (order.numerator() * quarters).rem_euclid(period);
    (0..Turn::BITS).fold(0, |turn, _| {
        let bit = 2 * rest >= period;
        rest = 2 * rest - if bit { period } else { 0 };
        turn << 1 | Turn::from(bit)
    })
}

/// The order in halves, from 0 to 3, if it is a whole number of them.
pub fn halves(order: Ratio) -> Option<i128> {
    (order.denominator() <= 2).then(|| (2 * order.numerator() / order.denominator()).rem_euclid(4))
}

/// One direction of a frame: along its rows, or down its columns.
#[derive(Clone, Debug)]
pub struct Dimension {
    pub bits: Range<u32>,
    pub order: Order,
}

impl Dimension {
    /// A fixed order in [`halves`].
    pub fn halves(&self) -> Option<i128> {
        if let Order::Fixed(order) = self.order { halves(order) } else { None }
    }
}

/// The eigenvalues of a frame. V̄ is the same on every index bit, so two dimensions only multiply their eigenvalues.
#[derive(Clone, Debug)]
pub struct Eigenvalues {
    /// From the lowest index bits up.
    pub dimensions: Vec<Dimension>,
}

impl Eigenvalues {
    pub fn new(spec: &Spec) -> Self {
        let mut all = Self::line(spec.n.ilog2(), spec.order);
        let bits = spec.n.ilog2()..spec.index_bits();
        all.dimensions.extend(spec.column_order.map(|order| Dimension { bits, order }));
        all
    }

    /// Of 2^`bits` points in one dimension.
    pub fn line(bits: u32, order: Order) -> Self {
        Self { dimensions: vec![Dimension { bits: 0..bits, order }] }
    }

    /// The index bits of all dimensions.
    pub fn bits(&self) -> Range<u32> {
        self.dimensions[0].bits.start..self.dimensions[self.dimensions.len() - 1].bits.end
    }

    /// The k of each dimension at `index`, side by side with the first highest.
    pub fn position(&self, index: usize) -> usize {
        let own = |bits: &Range<u32>| sign_changes(index >> bits.start, bits.len() as u32);
        self.dimensions.iter().fold(0, |k, Dimension { bits, .. }| k << bits.len() | own(bits))
    }

    /// `scale` times the eigenvalue at a [`position`](Self::position). Order 0 stands in for a run-time one.
    pub fn at(&self, mut position: usize, scale: Real) -> Complex<Real> {
        let mut turn: Turn = 0;
        for Dimension { bits, order } in self.dimensions.iter().rev() {
            if let Order::Fixed(order) = *order {
                turn = turn.wrapping_add(angle(order, -2 * (position % (1 << bits.len())) as i128));
            }
            position >>= bits.len();
        }
        unit(turn) * scale
    }
}

/// Λ̃ᵃ, with the scale that the factors around it leave out.
pub fn diagonal(bits: u32, eigenvalues: &Eigenvalues, scale: Real) -> Factor {
    let entry = |index| Coefficient::Complex(eigenvalues.at(eigenvalues.position(index), scale));
    let mut summary = format!("{SUMMARY} The scale is {:.7}.", scale.to_num::<f64>());
    if eigenvalues.dimensions.len() == 1 && bits <= LISTED_BITS {
        let k = Vec::from_iter((0..1 << bits).map(|index| sign_changes(index, bits).to_string()));
        summary += &format!(" For values 0, 1 and on, k is {}.", k.join(", "));
    }
    Factor::new("lambda", summary, Formula::Diagonal((0..1 << bits).map(entry).collect()))
}

/// What the module `lambda` does.
pub const SUMMARY: &str = "Lambda: each value times its eigenvalue exp(-j pi a k), and a common scale.";
