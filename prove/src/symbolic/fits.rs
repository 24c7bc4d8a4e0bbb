//! The words that were taken not to wrap, and which results rest on each.

use hdl_gen_netlist::Net;

use crate::graph::Term;

/// A claim that `term`, read from `net`, lies within a signed word.
#[derive(Clone, Copy, Debug)]
pub struct Fit {
    pub term: Term,
    pub width: u32,
    pub net: Net,
}

/// A set of claims. Units also compute in cycles whose results nobody reads, and those may wrap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Premise(u32);

impl Premise {
    pub const NONE: Self = Self(0);
}

#[derive(Clone, Copy)]
enum Entry {
    Both(Premise, Premise),
    /// The position of a claim, and the claims before it.
    Claim(u32, Premise),
}

#[derive(Default)]
pub struct Premises {
    /// Premise p is entry p − 1.
    entries: Vec<Entry>,
    fits: Vec<Fit>,
}

impl Premises {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    fn push(&mut self, entry: Entry) -> Premise {
        self.entries.push(entry);
        Premise(self.entries.len() as u32)
    }

    pub fn both(&mut self, a: Premise, b: Premise) -> Premise {
        match (a, b) {
            (Premise::NONE, only) | (only, Premise::NONE) => only,
            _ if a == b => a,
            _ => self.push(Entry::Both(a, b)),
        }
    }

    pub fn with(&mut self, before: Premise, fit: Fit) -> Premise {
        self.fits.push(fit);
        self.push(Entry::Claim(self.fits.len() as u32 - 1, before))
    }

    /// The claims in `premise`.
    pub fn into_fits(mut self, premise: Premise) -> Vec<Fit> {
        let (mut reached, mut needed) = (vec![false; self.entries.len() + 1], vec![false; self.fits.len()]);
        reached[premise.0 as usize] = true;
        for (index, &entry) in self.entries.iter().enumerate().rev() {
            match entry {
                _ if !reached[index + 1] => {}
                Entry::Both(a, b) => (reached[a.0 as usize], reached[b.0 as usize]) = (true, true),
                Entry::Claim(fit, before) => {
                    (needed[fit as usize], reached[before.0 as usize]) = (true, true)
                }
            }
        }
        let mut needed = needed.into_iter();
        self.fits.retain(|_| needed.next() == Some(true));
        self.fits
    }
}
