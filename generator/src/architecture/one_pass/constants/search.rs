//! Searches for adder graphs that compute one or two rows of a matrix, each up to a scale.
//!
//! A graph is a dictionary of a few sums of the inputs, which the rows share, and for each row a sum of shifted
//! entries. A row's first entry sets its scale, and the others, picked greedily, turn it into the right direction.
//! Each input is then a free entry for the other, and shears, lifting steps and swapped roles are all special cases.

use hdl_gen_fabric::Prices;

use crate::real::{exp2, log2};

/// The most entries, the inputs included, and the most terms in a row that the search follows.
const CAPACITY: usize = 7;
const MAX_TERMS: usize = 12;
/// The furthest apart that the two halves of an entry are. Beyond, the smaller one is better used as a term.
const MAX_SHIFT: i32 = 9;
/// An entry leads a row only if it is within this factor of the one that points most nearly the right way.
const LEAD_RANGE: f64 = 4.0;
/// A row is given up if it could not win even with this many bits of accuracy from each further term.
const LUCKY_BITS: i32 = 8;
/// The share of a carry chain's fixed price that counts here. It is tuned, together with the price of error.
const CHAIN_SHARE: f64 = 0.625;
/// The words that each level of adders adds to the pipeline, for each input.
const WORDS_PER_LEVEL: f64 = 0.625;

/// An adder's cost beyond its bits.
pub fn adder_overhead(prices: &Prices) -> f64 {
    CHAIN_SHARE * prices.chain
}

/// ±2^`shift` times an entry.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pick {
    pub entry: usize,
    pub shift: i32,
    pub negative: bool,
}

impl Pick {
    fn factor(self) -> f64 {
        if self.negative { -exp2(self.shift) } else { exp2(self.shift) }
    }
}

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
    /// The cost, in adder bits, of the square of each row's error.
    pub error_prices: Vec<f64>,
    pub prices: Prices,
}

#[derive(Clone, Copy, Debug, Default)]
struct Entry {
    vector: [f64; 2],
    /// log₂ of its length.
    size: i32,
    depth: u32,
    operands: [Pick; 2],
    /// For each row: the part that sets its scale, the part that is an error of direction, the inverse of that, and
    /// how wide a term is for its effect.
    along: [f64; 2],
    across: [f64; 2],
    inverse: [f64; 2],
    waste: [f64; 2],
}

#[derive(Clone, Copy, Debug, Default)]
struct Terms {
    picks: [Pick; MAX_TERMS],
    count: usize,
    cost: f64,
}

/// A dictionary, and the rows that were found for it.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    entries: [Entry; CAPACITY],
    count: usize,
    rows: [Terms; 2],
    score: f64,
}

impl Found {
    /// The operands of each entry after the inputs.
    pub fn sums(&self, inputs: usize) -> Vec<[Pick; 2]> {
        self.entries[inputs..self.count].iter().map(|entry| entry.operands).collect()
    }

    /// A row's terms, the largest first.
    pub fn terms(&self, row: usize) -> &[Pick] {
        &self.rows[row].picks[..self.rows[row].count]
    }
}

impl Problem {
    /// The `kept` most promising graphs, when `beam` dictionaries of each size are grown by another entry.
    pub fn search(&self, beam: usize, kept: usize) -> Vec<Found> {
        let mut start = Found {
            entries: Default::default(),
            count: 0,
            rows: [Terms { cost: f64::MAX, ..Terms::default() }; 2],
            score: 0.0,
        };
        for &vector in &self.inputs {
            start.entries[start.count] = self.entry(vector, 0, Default::default());
            start.count += 1;
        }
        self.solve(&mut start, f64::MAX);
        let (mut best, mut layer) = (vec![start], vec![start]);
        // Another entry is an adder too, which a row that is nearly free can never repay.
        while layer[0].count < CAPACITY && best[0].score > f64::from(self.width * self.rows.len() as i32) {
            layer = self.grow(&layer, beam.max(kept));
            let Some(leader) = layer.first().map(|found| found.score) else { break };
            let is_better = leader < best[0].score;
            best.extend(layer.iter().take(kept));
            best.sort_by(|a, b| a.score.total_cmp(&b.score));
            best.truncate(kept);
            layer.truncate(beam);
            if !is_better && layer[0].count > self.inputs.len() + 1 {
                break;
            }
        }
        best
    }

    /// The `most` best dictionaries with one more entry, the best first.
    fn grow(&self, layer: &[Found], most: usize) -> Vec<Found> {
        let (mut grown, mut limit) = (Vec::new(), f64::MAX);
        let trim = |grown: &mut Vec<Found>| {
            grown.sort_by(|a, b| a.score.total_cmp(&b.score));
            // Equal scores are nearly always one graph with its entries in another order.
            grown.dedup_by(|a, b| (a.score - b.score).abs() < 1e-6);
            grown.truncate(most);
            grown.get(most - 1).map_or(f64::MAX, |last| last.score)
        };
        for parent in layer {
            let mut child = Found { count: parent.count + 1, ..*parent };
            for entry in self.extensions(parent) {
                (child.entries[parent.count], child.rows) = (entry, parent.rows);
                if self.solve(&mut child, limit) {
                    grown.push(child);
                }
                if grown.len() >= 2 * most {
                    limit = trim(&mut grown);
                }
            }
        }
        trim(&mut grown);
        grown
    }

    fn extensions<'a>(&'a self, found: &'a Found) -> impl Iterator<Item = Entry> + 'a {
        let pairs = (0..found.count).flat_map(|a| (0..found.count).map(move |b| (a, b)));
        let sums = pairs.flat_map(move |(a, b)| {
            let level = found.entries[a].size - found.entries[b].size;
            (i32::from(a >= b)..=MAX_SHIFT).flat_map(move |apart| {
                let larger = Pick { entry: a, shift: 0, negative: false };
                [false, true].map(|negative| [larger, Pick { entry: b, shift: level - apart, negative }])
            })
        });
        sums.filter_map(|operands: [Pick; 2]| {
            let [a, b] = operands.map(|pick| &found.entries[pick.entry]);
            let vector = [0, 1].map(|axis| a.vector[axis] + operands[1].factor() * b.vector[axis]);
            let entry = self.entry(vector, a.depth.max(b.depth) + 1, operands);
            // A sum that mostly cancels would need more fraction bits than its operands have.
            (entry.size >= a.size - 1).then_some(entry)
        })
    }

    fn entry(&self, vector: [f64; 2], depth: u32, operands: [Pick; 2]) -> Entry {
        let length = (vector[0] * vector[0] + vector[1] * vector[1]).sqrt();
        let mut entry = Entry { vector, size: log2(length), depth, operands, ..Entry::default() };
        for (index, row) in self.rows.iter().enumerate() {
            let across = if self.is_absolute { vector[0] } else { vector[1] * row[0] - vector[0] * row[1] };
            entry.along[index] = if self.is_absolute { 0.0 } else { vector[0] * row[0] + vector[1] * row[1] };
            entry.across[index] = across;
            entry.inverse[index] = 1.0 / across;
            // A bit of width costs about a quarter of what a bit of accuracy does.
            entry.waste[index] = (length / across.abs()).sqrt().sqrt();
        }
        entry
    }

    /// Finds the rows and the score, and returns whether that is under `limit`.
    fn solve(&self, found: &mut Found, limit: f64) -> bool {
        let entries = &found.entries[..found.count];
        // The rows that were found without the newest entry are the ones to beat.
        let mut score = 0.0;
        for row in 0..self.rows.len() {
            let tilt = |entry: &Entry| (entry.across[row] / entry.along[row]).abs();
            let steepest = (LEAD_RANGE * entries.iter().map(tilt).fold(f64::MAX, f64::min)).min(1.001);
            for lead in
                (0..entries.len()).filter(|&lead| self.is_absolute || tilt(&entries[lead]) <= steepest)
            {
                self.follow(entries, row, lead, &mut found.rows[row]);
            }
            score += found.rows[row].cost;
        }
        let (mut widths, mut depth) = ([None; CAPACITY], 0);
        for terms in &found.rows[..self.rows.len()] {
            let top = entries[terms.picks[0].entry].size + terms.picks[0].shift;
            for pick in &terms.picks[..terms.count] {
                let width = self.width + entries[pick.entry].size + pick.shift - top;
                widths[pick.entry] = widths[pick.entry].max(Some(width));
                depth = depth.max(entries[pick.entry].depth + terms.count.next_power_of_two().ilog2());
            }
        }
        for (index, entry) in entries.iter().enumerate().skip(self.inputs.len()).rev() {
            let Some(width) = widths[index].or((index + 1 < entries.len()).then_some(0)) else {
                return false;
            };
            score += f64::from(width.max(0)) + adder_overhead(&self.prices);
            for pick in entry.operands {
                let own = width + entries[pick.entry].size + pick.shift - entry.size;
                widths[pick.entry] = widths[pick.entry].max(Some(own));
            }
        }
        found.score = score
            + WORDS_PER_LEVEL
                * self.prices.pipeline_bit
                * f64::from(self.width * depth as i32)
                * self.inputs.len() as f64;
        found.score < limit
    }

    /// Adds terms to `lead` while they may still make a row that is cheaper than `best`.
    fn follow(&self, entries: &[Entry], row: usize, lead: usize, best: &mut Terms) {
        let (first, target) = (&entries[lead], self.rows[row]);
        let mut terms = Terms { count: 1, ..Terms::default() };
        let (mut rest, mut along) = if self.is_absolute {
            terms.picks[0] = nearest(first, row, lead, target[0]);
            (target[0] - first.across[row] * terms.picks[0].factor(), 1.0)
        } else {
            terms.picks[0].entry = lead;
            (-first.across[row], first.along[row])
        };
        let (least_scale, top) = (along.abs() * 0.7, first.size + terms.picks[0].shift);
        let mut next_adder = f64::from(self.width) + adder_overhead(&self.prices);
        loop {
            let error = self.error_prices[row] * (rest * rest) / (along * along);
            let cost = terms.cost + error;
            if cost < best.cost {
                *best = Terms { cost, ..terms };
            }
            terms.cost += next_adder;
            let later_adders = (log2(error) / (2 * LUCKY_BITS)).max(0);
            if terms.cost + f64::from(later_adders * self.width / 3) >= best.cost.min(cost)
                || terms.count == MAX_TERMS
            {
                return;
            }
            let (mut pick, mut least) = (Pick::default(), f64::MAX);
            for (index, entry) in entries.iter().enumerate() {
                let own = nearest(entry, row, index, rest);
                let miss = (rest - entry.across[row] * own.factor()).abs() * entry.waste[row];
                // A term must not cancel much of the lead.
                if miss < least
                    && entry.size + own.shift <= top + 1
                    && (along + entry.along[row] * own.factor()).abs() > least_scale
                {
                    (pick, least) = (own, miss);
                }
            }
            if least == f64::MAX {
                return;
            }
            along += entries[pick.entry].along[row] * pick.factor();
            rest -= entries[pick.entry].across[row] * pick.factor();
            // Summed from the smallest up, the next term's adder is as wide as this term.
            next_adder = f64::from((self.width + entries[pick.entry].size + pick.shift - top).max(1))
                + adder_overhead(&self.prices);
            terms.picks[terms.count] = pick;
            terms.count += 1;
        }
    }
}

/// The multiple of an entry that best cancels `rest`. The power of two nearest to a number is the one below 4/3 of it.
fn nearest(entry: &Entry, row: usize, index: usize, rest: f64) -> Pick {
    let ratio = rest * entry.inverse[row];
    Pick { entry: index, shift: log2(ratio * (4.0 / 3.0)), negative: ratio < 0.0 }
}
