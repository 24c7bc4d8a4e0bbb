//! The term that both constant searches build their sums from.

use crate::{
    datapath::graph::Signal,
    real::{Real, exp2, log2, shifted},
};

/// ±2^`shift` times an entry of a dictionary.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pick {
    pub entry: usize,
    pub shift: i32,
    pub negative: bool,
}

impl Pick {
    /// The entry itself.
    #[inline]
    pub fn plain(entry: usize) -> Self {
        Self { entry, shift: 0, negative: false }
    }

    /// The pick that is nearest to `ratio` times the entry.
    #[inline]
    pub fn nearest(entry: usize, ratio: f64) -> Self {
        // The middle between 1 and 2 is 3/2, so the power of two nearest to a number is the one below 4/3 of it.
        Self { entry, shift: log2(ratio * (4.0 / 3.0)), negative: ratio < 0.0 }
    }

    /// ±2^`shift`
    #[inline]
    pub fn factor(self) -> f64 {
        if self.negative { -exp2(self.shift) } else { exp2(self.shift) }
    }

    /// Its value, if the entry has the value `entry`.
    pub fn times(self, entry: Real) -> Real {
        shifted(if self.negative { -entry } else { entry }, self.shift)
    }

    /// Its signal, if the entry has the signal `entry`.
    pub fn of(self, entry: Signal) -> Signal {
        Some(entry?.scaled(self.shift, self.negative))
    }
}
