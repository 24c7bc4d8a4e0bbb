//! Searches for adder graphs that compute one or two rows of a matrix, each up to a scale.
//!
//! A row may have any scale, so only its direction counts. Take the rotation by 30° of the words x and y, whose rows are
//! (0.866, −0.5) and (0.5, 0.866):
//!
//! ```text
//! s      = x + y/2               a shared entry, at 26.6°
//! first  = x − y/2 − s/16 …      (0.94, −0.53), at −29.5°
//! second = y + s − x/8 …         (0.88, 1.5), at 59.7°
//! ```
//!
//! So a graph is a `dictionary` of the inputs and a few sums of them, which the rows share, and for each `row` a sum of
//! shifted entries. Shears, lifting steps and swapped roles are all special cases. This file grows dictionaries an entry at
//! a time, in a beam search, and `score` says which are the best.

mod dictionary;
mod row;
mod score;

use hdl_gen_fabric::Prices;

use crate::datapath::Pick;
use dictionary::{CAPACITY, Dictionary, Entry};
use row::Row;

/// Scores this close are nearly always one graph with its entries in another order.
const SAME_SCORE: f64 = 1e-6;
/// The first shared entry often pays only together with a second, so this many are tried in any case.
const LEAST_SUMS_TRIED: usize = 2;

/// What is to be built. Vectors are in true scale, with a value for each input, and rows have length one.
#[derive(Debug)]
pub struct Problem {
    /// What a word of one is worth.
    pub inputs: Vec<[f64; 2]>,
    pub rows: Vec<[f64; 2]>,
    /// Whether there is one input and one row, whose scale must be right too.
    pub is_absolute: bool,
    /// The bits of a full word.
    pub width: i32,
    /// The price, in adder bits, of the square of each row's error.
    pub error_prices: Vec<f64>,
    pub prices: Prices,
}

/// A dictionary, and the rows that were found for it.
#[derive(Clone, Copy, Debug)]
pub struct Solution {
    dictionary: Dictionary,
    rows: [Row; 2],
    /// Its hardware and its priced error, in adder bits.
    score: f64,
}

impl Solution {
    /// The operands of each entry after the inputs.
    pub fn sums(&self) -> Vec<[Pick; 2]> {
        self.dictionary.sums().iter().map(|entry| entry.operands).collect()
    }

    /// A row's terms, the largest first.
    pub fn terms(&self, row: usize) -> &[Pick] {
        self.rows[row].terms()
    }
}

impl Problem {
    /// The `kept` most promising graphs, when `beam` dictionaries of each size are grown by another entry.
    pub fn search(&self, beam: usize, kept: usize) -> Vec<Solution> {
        let mut start =
            Solution { dictionary: Dictionary::of_inputs(self), rows: [Row::NONE; 2], score: f64::MAX };
        self.solve(&mut start);
        let (mut best, mut layer) = (vec![start], vec![start]);
        // Another entry is an adder too, which rows that are nearly free can never repay.
        let nearly_free = f64::from(self.width * self.rows.len() as i32);
        for sums in 1..=CAPACITY - self.inputs.len() {
            let score_to_beat = best[0].score;
            if score_to_beat <= nearly_free {
                break;
            }
            layer = self.grow(&layer, beam.max(kept));
            best.extend(layer.iter().take(kept));
            sort(&mut best);
            best.truncate(kept);
            layer.truncate(beam);
            if best[0].score >= score_to_beat && sums >= LEAST_SUMS_TRIED {
                break;
            }
        }
        best
    }

    /// The `most` best solutions with one more entry than one of `layer`, the best first.
    fn grow(&self, layer: &[Solution], most: usize) -> Vec<Solution> {
        let (mut grown, mut score_to_beat) = (Vec::new(), f64::MAX);
        for parent in layer {
            // One child serves for all, since most are dropped and copying them would take much of the time.
            let mut child = Solution { dictionary: parent.dictionary.with(Entry::default()), ..*parent };
            for entry in parent.dictionary.extensions(self) {
                child.dictionary.replace_newest(entry);
                child.rows = parent.rows;
                self.solve(&mut child);
                if child.score < score_to_beat {
                    grown.push(child);
                }
                // Sorting only now and then keeps the list short at little cost.
                if grown.len() >= 2 * most {
                    keep_best(&mut grown, most);
                    score_to_beat = grown.get(most - 1).map_or(f64::MAX, |last| last.score);
                }
            }
        }
        keep_best(&mut grown, most);
        grown
    }

    /// Improves a solution's rows with its dictionary, and scores it.
    fn solve(&self, Solution { dictionary, rows, score }: &mut Solution) {
        let rows = &mut rows[..self.rows.len()];
        for (index, row) in rows.iter_mut().enumerate() {
            row.improve(self, index, dictionary.entries());
        }
        *score = score::score(self, dictionary, rows).unwrap_or(f64::MAX);
    }

    /// An adder on a word of `width` bits, in adder bits.
    #[inline]
    fn adder_cost(&self, width: i32) -> f64 {
        f64::from(width) + super::cost::adder_overhead(&self.prices)
    }
}

fn sort(solutions: &mut [Solution]) {
    solutions.sort_by(|a, b| a.score.total_cmp(&b.score));
}

fn keep_best(solutions: &mut Vec<Solution>, most: usize) {
    sort(solutions);
    solutions.dedup_by(|a, b| (a.score - b.score).abs() < SAME_SCORE);
    solutions.truncate(most);
}
