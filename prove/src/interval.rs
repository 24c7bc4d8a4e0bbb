//! Ranges of integers.

/// The integers from `least` to `most`. Whatever outgrows 128 bits becomes [`Interval::ANY`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub least: i128,
    pub most: i128,
}

impl Interval {
    /// Nothing is known.
    pub const ANY: Self = Self { least: i128::MIN, most: i128::MAX };

    pub fn point(value: i128) -> Self {
        Self { least: value, most: value }
    }

    /// The values of a signed word.
    pub fn word(width: u32) -> Self {
        Self { least: -1 << (width - 1), most: !(-1 << (width - 1)) }
    }

    fn between(a: Option<i128>, b: Option<i128>) -> Self {
        a.zip(b).map_or(Self::ANY, |(a, b)| Self { least: a.min(b), most: a.max(b) })
    }

    fn is_any(self) -> bool {
        self == Self::ANY
    }

    pub fn times(self, factor: i128) -> Self {
        match factor {
            0 => Self::point(0),
            1 => self,
            _ => Self::between(self.least.checked_mul(factor), self.most.checked_mul(factor)),
        }
    }

    pub fn plus(self, other: Self) -> Self {
        if self.is_any() || other.is_any() {
            return Self::ANY;
        }
        Self::between(self.least.checked_add(other.least), self.most.checked_add(other.most))
    }

    /// Divided by 2^`places` and rounded down.
    pub fn truncate(self, places: u32) -> Self {
        if self.is_any() { self } else { Self { least: self.least >> places, most: self.most >> places } }
    }

    /// What two ranges of one value leave.
    pub fn meet(self, other: Self) -> Self {
        Self { least: self.least.max(other.least), most: self.most.min(other.most) }
    }

    pub fn fits(self, width: u32) -> bool {
        !self.is_any() && self.meet(Self::word(width)) == self
    }
}
