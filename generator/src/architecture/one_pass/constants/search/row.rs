//! One row as a sum of shifted entries.
//!
//! The first term, the *lead*, points about the right way and sets the scale. Each further term is the one that best
//! cancels what the sum so far has across the row.

use super::{
    Problem,
    dictionary::{Entry, size_of},
};
use crate::{datapath::Pick, real::log2};

/// The most terms that the search follows.
const MAX_TERMS: usize = 12;
/// An entry leads only if its tilt is within this factor of the least.
const LEAD_RANGE: f64 = 4.0;
/// And only if it is within 45° of the row, as one of two inputs always is. The excess lets both lead at just 45°.
const MOST_LEAD_TILT: f64 = 1.001;
/// Further terms must leave this much of the lead. A sum that cancels more would need more fraction bits.
const LEAST_SCALE: f64 = 0.7;
/// A row is given up if it could not win even with this many bits of accuracy from each further term.
const LUCKY_BITS: i32 = 8;
/// Those terms are small, so their adders are taken to be this many times narrower than a full word.
const LATER_ADDERS_NARROWER: i32 = 3;

#[derive(Clone, Copy, Debug)]
pub struct Row {
    picks: [Pick; MAX_TERMS],
    len: usize,
    /// Its adders and its priced error, in adder bits.
    pub cost: f64,
}

impl Row {
    /// Any row is better than this.
    pub const NONE: Self =
        Self { picks: [Pick { entry: 0, shift: 0, negative: false }; MAX_TERMS], len: 0, cost: f64::MAX };

    /// The lead comes first.
    #[inline]
    pub fn terms(&self) -> &[Pick] {
        &self.picks[..self.len]
    }

    /// Becomes any cheaper way found to make the problem's row `index` from `entries`.
    pub fn improve(&mut self, problem: &Problem, index: usize, entries: &[Entry]) {
        let tilt = |entry: &Entry| entry.projections[index].tilt();
        let least_tilt = entries.iter().map(tilt).fold(f64::MAX, f64::min);
        let most_tilt = (LEAD_RANGE * least_tilt).min(MOST_LEAD_TILT);
        for (lead, entry) in entries.iter().enumerate() {
            if problem.is_absolute || tilt(entry) <= most_tilt {
                PartialSum::new(problem, index, entries, lead).extend(self);
            }
        }
    }

    fn push(&mut self, pick: Pick) {
        self.picks[self.len] = pick;
        self.len += 1;
    }
}

/// The terms of a row so far.
struct PartialSum<'a> {
    problem: &'a Problem,
    index: usize,
    entries: &'a [Entry],
    row: Row,
    /// What the terms have along the row, and what further terms should add across it.
    scale: f64,
    residual: f64,
    least_scale: f64,
    lead_size: i32,
}

impl<'a> PartialSum<'a> {
    fn new(problem: &'a Problem, index: usize, entries: &'a [Entry], lead: usize) -> Self {
        let projection = entries[lead].projections[index];
        let (pick, scale, wanted) = if problem.is_absolute {
            let wanted = problem.rows[index][0];
            (Pick::nearest(lead, wanted * projection.inverse_across), 1.0, wanted)
        } else {
            (Pick::plain(lead), projection.along, 0.0)
        };
        let mut row = Row::NONE;
        row.push(pick);
        let residual = wanted - projection.across * pick.factor();
        let (least_scale, lead_size) = (LEAST_SCALE * scale.abs(), size_of(entries, pick));
        Self { problem, index, entries, row, scale, residual, least_scale, lead_size }
    }

    /// Adds terms while they may still make a row that is cheaper than `best`, and keeps any such row there.
    fn extend(mut self, best: &mut Row) {
        let mut adders = 0.0;
        loop {
            let error = self.priced_error();
            if adders + error < best.cost {
                *best = Row { cost: adders + error, ..self.row };
            }
            adders += self.next_adder();
            if adders + self.least_later_adders(error) >= best.cost || self.row.len == MAX_TERMS {
                return;
            }
            let Some(pick) = self.best_term() else { return };
            self.add(pick);
        }
    }

    fn priced_error(&self) -> f64 {
        self.problem.error_prices[self.index] * (self.residual * self.residual) / (self.scale * self.scale)
    }

    /// Terms are summed from the smallest up, so the adder that takes in a further term is as wide as the latest.
    fn next_adder(&self) -> f64 {
        let below_lead = self.lead_size - size_of(self.entries, self.row.picks[self.row.len - 1]);
        self.problem.adder_cost((self.problem.width - below_lead).max(1))
    }

    /// The least that the adders after the next could cost, to remove this priced `error`, which is a square.
    fn least_later_adders(&self, error: f64) -> f64 {
        let count = (log2(error) / (2 * LUCKY_BITS)).max(0);
        f64::from(count * self.problem.width / LATER_ADDERS_NARROWER)
    }

    /// The term that leaves the least residual, among those that neither dwarf the lead nor cancel it.
    fn best_term(&self) -> Option<Pick> {
        let (mut best, mut least) = (None, f64::MAX);
        for (position, entry) in self.entries.iter().enumerate() {
            let projection = &entry.projections[self.index];
            let pick = Pick::nearest(position, self.residual * projection.inverse_across);
            let miss = (self.residual - projection.across * pick.factor()).abs() * projection.width_penalty;
            if miss < least
                && entry.size + pick.shift <= self.lead_size + 1
                && (self.scale + projection.along * pick.factor()).abs() > self.least_scale
            {
                (best, least) = (Some(pick), miss);
            }
        }
        best
    }

    fn add(&mut self, pick: Pick) {
        let projection = &self.entries[pick.entry].projections[self.index];
        self.scale += projection.along * pick.factor();
        self.residual -= projection.across * pick.factor();
        self.row.push(pick);
    }
}
