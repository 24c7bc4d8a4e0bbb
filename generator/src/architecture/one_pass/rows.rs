//! The L1 norms of the rows of a chain's matrix, without the matrix.
//!
//! An entry is a product of small matrices, one for each index bit. So rows that agree in the bits so far share
//! their work, and a walk down the tree of row numbers visits them all. A transposed chain is a chain too.

use std::f64::consts::FRAC_1_SQRT_2;

/// Up to this many butterflies every entry is visited, which takes 4ⁿ steps. Beyond, a row's L1 norm is bounded by
/// its Euclidean norm, which takes 2ⁿ and is about a third more.
pub const LISTED_BITS: usize = 10;
/// The most values for each entry of a row.
pub const SLOTS: usize = 8;
pub type Vector = [f64; SLOTS];

/// A step, as what it does to the values of an entry.
pub enum Link {
    /// Each term is the slot that it goes to, the slot that it comes from, and its weight.
    Mix(Vec<(usize, usize, f64)>),
    /// Whether the butterfly acts on each slot.
    Butterfly([bool; SLOTS]),
}

/// A row, with a vector for each of its entries.
pub struct Row {
    entries: Entries,
    count: usize,
    /// The sum of the vectors: what the row makes of a constant signal.
    pub sum: Vector,
}

enum Entries {
    /// A list for each slot, which is empty if all of it is zero.
    Listed([Vec<f64>; SLOTS]),
    /// The sum of each vector's outer product with itself.
    Gram(Box<[Vector; SLOTS]>),
}

impl Row {
    /// An entry for each of `slots`, with a one there.
    fn new(slots: &[usize], is_listed: bool) -> Self {
        let is_used = |slot: usize| slots.contains(&slot);
        let list =
            |slot| Vec::from_iter(slots.iter().filter(|_| is_used(slot)).map(|&own| f64::from(own == slot)));
        let gram = |a| std::array::from_fn(|b| f64::from(a == b && is_used(a)));
        let entries = match is_listed {
            true => Entries::Listed(std::array::from_fn(list)),
            false => Entries::Gram(Box::new(std::array::from_fn(gram))),
        };
        Self { entries, count: slots.len(), sum: std::array::from_fn(|slot| f64::from(is_used(slot))) }
    }

    /// At least the sum, over the entries, of the magnitude of one weighted sum of slots.
    pub fn norm(&self, weights: &[(usize, f64)]) -> f64 {
        match &self.entries {
            Entries::Listed(lists) => {
                let mut used = weights.iter().filter(|(slot, _)| !lists[*slot].is_empty());
                let (Some(&(a, p)), second) = (used.next(), used.next()) else { return 0.0 };
                let &(b, q) = second.unwrap_or(&(a, 0.0));
                assert!(used.next().is_none(), "a norm has at most two slots");
                lists[a].iter().zip(&lists[b]).map(|(x, y)| (p * x + q * y).abs()).sum()
            }
            Entries::Gram(gram) => {
                let terms =
                    weights.iter().flat_map(|&(a, p)| weights.iter().map(move |&(b, q)| p * q * gram[a][b]));
                // The terms may cancel, so their own rounding is added.
                let squares: f64 = terms.map(|term| term + term.abs() * 1e-12).sum();
                (squares.max(0.0) * self.count as f64).sqrt()
            }
        }
    }

    fn mixed(&self, terms: &[(usize, usize, f64)]) -> Self {
        let mut sum = [0.0; SLOTS];
        terms.iter().for_each(|&(to, from, weight)| sum[to] += weight * self.sum[from]);
        let entries = match &self.entries {
            Entries::Listed(lists) => {
                let mut mixed: [Vec<f64>; SLOTS] = Default::default();
                for &(to, from, weight) in terms.iter().filter(|term| !lists[term.1].is_empty()) {
                    mixed[to].resize(self.count, 0.0);
                    mixed[to].iter_mut().zip(&lists[from]).for_each(|(y, x)| *y += weight * x);
                }
                Entries::Listed(mixed)
            }
            Entries::Gram(gram) => {
                let mut mixed = Box::new([[0.0; SLOTS]; SLOTS]);
                for (&(a, from_a, p), &(b, from_b, q)) in
                    terms.iter().flat_map(|x| terms.iter().map(move |y| (x, y)))
                {
                    mixed[a][b] += p * q * gram[from_a][from_b];
                }
                Entries::Gram(mixed)
            }
        };
        Self { entries, count: self.count, sum }
    }

    /// The row whose next bit is `bit`. Each entry becomes two, for the two values of the column's bit.
    fn branch(&self, acts: [bool; SLOTS], bit: usize) -> Self {
        let (hadamard, identity) = ([[1.0, 1.0], [1.0, -1.0]], [[1.0, 0.0], [0.0, 1.0]]);
        let pairs =
            acts.map(|acts| if acts { hadamard[bit].map(|x| x * FRAC_1_SQRT_2) } else { identity[bit] });
        let entries = match &self.entries {
            Entries::Listed(lists) => Entries::Listed(std::array::from_fn(|slot| {
                let mut both = Vec::with_capacity(2 * lists[slot].len());
                pairs[slot].iter().for_each(|weight| both.extend(lists[slot].iter().map(|x| weight * x)));
                both
            })),
            Entries::Gram(gram) => Entries::Gram(Box::new(std::array::from_fn(|a| {
                std::array::from_fn(|b| gram[a][b] * (pairs[a][0] * pairs[b][0] + pairs[a][1] * pairs[b][1]))
            }))),
        };
        let sum = std::array::from_fn(|slot| self.sum[slot] * (pairs[slot][0] + pairs[slot][1]));
        Self { entries, count: 2 * self.count, sum }
    }
}

/// Visits every row after every number of links, depth first, starting from an entry for each of `slots`.
pub fn walk(links: &[Link], slots: &[usize], visit: &mut impl FnMut(usize, &Row)) {
    let bits = links.iter().filter(|link| matches!(link, Link::Butterfly(_))).count();
    descend(links, 0, &Row::new(slots, bits <= LISTED_BITS), visit);
}

fn descend(links: &[Link], done: usize, row: &Row, visit: &mut impl FnMut(usize, &Row)) {
    visit(done, row);
    match links.get(done) {
        Some(Link::Mix(terms)) => descend(links, done + 1, &row.mixed(terms), visit),
        Some(&Link::Butterfly(acts)) => {
            (0..2).for_each(|bit| descend(links, done + 1, &row.branch(acts, bit), visit))
        }
        None => {}
    }
}
