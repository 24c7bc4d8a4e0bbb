//! An instruction's view of the tape.

use super::{program::Operand, word::Word};

/// A run of fewer cycles is not worth testing for a shortcut.
pub const SHORTEST_RUN: usize = 8;

/// The tape on both sides of the `len` words that are being written.
pub struct Sources<'a, W> {
    pub before: &'a [W],
    pub after: &'a [W],
    /// The first of those words' cycle in the block.
    pub offset: usize,
    pub len: usize,
}

impl<W: Word> Sources<'_, W> {
    #[inline(always)]
    pub fn words(&self, operand: Operand) -> &[W] {
        let start = operand.at as usize + self.offset;
        match start.checked_sub(self.before.len() + self.len) {
            None => &self.before[start..][..self.len],
            Some(start) => &self.after[start..][..self.len],
        }
    }

    /// A clocked cell's value in the cycle before.
    #[inline(always)]
    pub fn held(&self) -> W {
        self.before[self.before.len() - 1]
    }

    /// The level of a one-bit operand, if it has one in all these cycles and they are many.
    #[inline(always)]
    pub fn level(&self, operand: Operand) -> Option<bool> {
        if self.len < SHORTEST_RUN {
            return None;
        }
        let (words, mut changes) = (self.words(operand), W::ZERO);
        for &word in words {
            changes = changes | word ^ words[0];
        }
        (!operand.is_high(changes)).then(|| operand.is_high(words[0]))
    }

    #[inline(always)]
    pub fn map(&self, out: &mut [W], a: Operand, change: impl Fn(W) -> W) {
        for (out, &word) in out.iter_mut().zip(self.words(a)) {
            *out = change(a.read(word));
        }
    }

    #[inline(always)]
    pub fn zip(&self, out: &mut [W], a: Operand, b: Operand, combine: impl Fn(W, W) -> W) {
        for ((out, &x), &y) in out.iter_mut().zip(self.words(a)).zip(self.words(b)) {
            *out = combine(a.read(x), b.read(y));
        }
    }
}
