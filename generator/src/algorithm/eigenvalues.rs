//! The eigenvalues, λₖᵃ = e^(−jπak) or those of a table, in the order of V̄'s columns.

use std::ops::Range;

use hdl_gen_spec::{EigenTable, Order, Ratio, Spec};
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

/// Where a dimension's eigenvalues come from.
#[derive(Clone, Debug)]
pub enum Source {
    Order(Order),
    /// The entries of a table from this one on.
    Table(EigenTable, usize),
    /// Those of the table that is written at run time, from this one on.
    Loaded(usize),
}

/// One direction of a frame: along its rows, or down its columns.
#[derive(Clone, Debug)]
pub struct Dimension {
    pub bits: Range<u32>,
    pub source: Source,
}

impl Dimension {
    pub fn fixed_order(&self) -> Option<Ratio> {
        if let Source::Order(Order::Fixed(order)) = self.source { Some(order) } else { None }
    }

    /// A fixed order in [`halves`].
    pub fn halves(&self) -> Option<i128> {
        halves(self.fixed_order()?)
    }

    /// Eigenvalue `k`, as a turn and a factor. One stands in for what is chosen at run time.
    fn polar(&self, k: usize) -> (Turn, Option<Complex<Real>>) {
        let turn = |order: Ratio| angle(order, -2 * k as i128);
        match &self.source {
            Source::Order(Order::Fixed(order)) => (turn(*order), None),
            Source::Table(EigenTable::Orders(orders), first) => (turn(orders[first + k]), None),
            Source::Table(EigenTable::Values(values), first) => {
                let Complex { re, im } = values[first + k];
                (0, Some(Complex::new(Real::from_num(re), Real::from_num(im))))
            }
            Source::Order(Order::Runtime) | Source::Loaded(_) => (0, None),
        }
    }

    /// Eigenvalue `k` of this dimension alone.
    pub fn at(&self, k: usize) -> Complex<Real> {
        let (turn, factor) = self.polar(k);
        factor.unwrap_or_else(|| unit(turn))
    }
}

/// The eigenvalues of a frame. V̄ is the same on every index bit, so two dimensions only multiply their eigenvalues.
#[derive(Clone, Debug)]
pub struct Spectrum {
    /// From the lowest index bits up.
    pub dimensions: Vec<Dimension>,
}

impl Spectrum {
    pub fn new(spec: &Spec) -> Self {
        let dimension = |bits: Range<u32>, order: Option<Order>, first: usize| {
            let table = || spec.table().map_or(Source::Loaded(first), |table| Source::Table(table, first));
            Dimension { bits, source: order.map_or_else(table, Source::Order) }
        };
        let mut dimensions = vec![dimension(0..spec.n.ilog2(), spec.order, 0)];
        let columns = spec.n.ilog2()..spec.index_bits();
        dimensions.extend((spec.rows > 1).then(|| dimension(columns, spec.column_order, spec.n)));
        Self { dimensions }
    }

    /// Whether they come from a table, and not from orders.
    pub fn is_table(&self) -> bool {
        !matches!(self.dimensions[0].source, Source::Order(_))
    }

    /// What the Verilog calls an eigenvalue.
    pub fn symbol(&self) -> &'static str {
        if self.is_table() { "g[k]" } else { "exp(-j pi a k)" }
    }

    /// What the module `lambda` does.
    pub fn summary(&self) -> String {
        format!("Lambda: each value times its eigenvalue {}, and a common scale.", self.symbol())
    }

    /// Of 2^`bits` points in one dimension.
    pub fn line(bits: u32, source: Source) -> Self {
        Self { dimensions: vec![Dimension { bits: 0..bits, source }] }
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

    /// The bits of a [`position`](Self::position) that hold the k of `dimension`.
    pub fn position_bits(&self, dimension: &Dimension) -> Range<u32> {
        self.bits().end - dimension.bits.end..self.bits().end - dimension.bits.start
    }

    /// `scale` times the eigenvalue at a position. One stands in for what is chosen at run time.
    pub fn at(&self, mut position: usize, scale: Real) -> Complex<Real> {
        let (mut turn, mut factors): (Turn, _) = (0, Vec::new());
        for dimension in self.dimensions.iter().rev() {
            let (own, factor) = dimension.polar(position % (1 << dimension.bits.len()));
            turn = turn.wrapping_add(own);
            factors.extend(factor);
            position >>= dimension.bits.len();
        }
        factors.into_iter().fold(unit(turn) * scale, |product, factor| product * factor)
    }
}

/// Λ̃ᵃ, with the scale that the factors around it leave out.
pub fn diagonal(bits: u32, eigenvalues: &Spectrum, scale: Real) -> Factor {
    let entry = |index| Coefficient::Complex(eigenvalues.at(eigenvalues.position(index), scale));
    let mut summary = format!("{} The scale is {:.7}.", eigenvalues.summary(), scale.to_num::<f64>());
    if eigenvalues.dimensions.len() == 1 && bits <= LISTED_BITS {
        let k = Vec::from_iter((0..1 << bits).map(|index| sign_changes(index, bits).to_string()));
        summary += &format!(" For values 0, 1 and on, k is {}.", k.join(", "));
    }
    Factor::new("lambda", summary, Formula::Diagonal((0..1 << bits).map(entry).collect()))
}
