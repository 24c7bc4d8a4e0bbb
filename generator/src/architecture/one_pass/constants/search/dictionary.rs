//! The inputs, and the sums of them that the rows share.

use super::Problem;
use crate::{datapath::Pick, real::log2};

/// The most entries, the inputs included.
pub const CAPACITY: usize = 7;
/// The furthest apart in size that the two operands of an entry are. Beyond, the smaller is better used as a term.
const MAX_SHIFT: i32 = 9;

/// An input, or the sum of two earlier entries.
#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    vector: [f64; 2],
    /// ⌊log₂⌋ of its length.
    pub size: i32,
    /// The adders on its longest path from the inputs.
    pub depth: u32,
    pub operands: [Pick; 2],
    /// What it is to each row.
    pub projections: [Projection; 2],
}

/// An entry as one row sees it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Projection {
    /// The part in the row's direction, which changes only the scale.
    pub along: f64,
    /// The part at right angles to it, which is an error or cancels one. Where the scale counts too, all of the entry is.
    pub across: f64,
    /// 1/`across`, which saves the inner loop a division.
    pub inverse_across: f64,
    /// An entry that lies mostly along the row makes a large term, and so a wide adder, for a small correction. What such a
    /// term leaves of the error counts this many times.
    pub width_penalty: f64,
}

impl Projection {
    fn new(vector: [f64; 2], length: f64, row: [f64; 2], is_absolute: bool) -> Self {
        let (along, across) = match is_absolute {
            true => (0.0, vector[0]),
            false => (vector[0] * row[0] + vector[1] * row[1], vector[1] * row[0] - vector[0] * row[1]),
        };
        // The fourth root, since a bit of width costs about a quarter of what a bit of accuracy does.
        let width_penalty = (length / across.abs()).sqrt().sqrt();
        Self { along, across, inverse_across: 1.0 / across, width_penalty }
    }

    /// The tangent of the angle between the entry and the row.
    #[inline]
    pub fn tilt(&self) -> f64 {
        (self.across / self.along).abs()
    }
}

impl Entry {
    fn new(problem: &Problem, vector: [f64; 2], depth: u32, operands: [Pick; 2]) -> Self {
        let length = (vector[0] * vector[0] + vector[1] * vector[1]).sqrt();
        let mut projections = [Projection::default(); 2];
        for (projection, &row) in projections.iter_mut().zip(&problem.rows) {
            *projection = Projection::new(vector, length, row, problem.is_absolute);
        }
        Self { vector, size: log2(length), depth, operands, projections }
    }
}

/// ⌊log₂⌋ of the length of a term.
#[inline]
pub fn size_of(entries: &[Entry], pick: Pick) -> i32 {
    entries[pick.entry].size + pick.shift
}

/// It has no heap memory, since the search makes millions.
#[derive(Clone, Copy, Debug)]
pub struct Dictionary {
    entries: [Entry; CAPACITY],
    inputs: usize,
    len: usize,
}

impl Dictionary {
    pub fn of_inputs(problem: &Problem) -> Self {
        let empty = Self { entries: Default::default(), inputs: problem.inputs.len(), len: 0 };
        let inputs = problem.inputs.iter().map(|&vector| Entry::new(problem, vector, 0, Default::default()));
        inputs.fold(empty, Self::with)
    }

    pub fn with(mut self, entry: Entry) -> Self {
        self.entries[self.len] = entry;
        self.len += 1;
        self
    }

    pub fn replace_newest(&mut self, entry: Entry) {
        self.entries[self.len - 1] = entry;
    }

    #[inline]
    pub fn entries(&self) -> &[Entry] {
        &self.entries[..self.len]
    }

    /// The entries after the inputs.
    pub fn sums(&self) -> &[Entry] {
        &self.entries[self.inputs..self.len]
    }

    /// Every entry that one more adder can make.
    pub fn extensions(&self, problem: &Problem) -> impl Iterator<Item = Entry> {
        let pairs = (0..self.len).flat_map(|larger| (0..self.len).map(move |smaller| (larger, smaller)));
        let operands = pairs.flat_map(|(larger, smaller)| self.operands(larger, smaller));
        operands.filter_map(move |operands| self.sum(problem, operands))
    }

    /// The ways to add two entries, with `smaller` shifted to the size of `larger` or below.
    fn operands(&self, larger: usize, smaller: usize) -> impl Iterator<Item = [Pick; 2]> {
        let to_same_size = self.entries[larger].size - self.entries[smaller].size;
        // At the same size a pair is taken in one order only.
        let least_apart = i32::from(larger >= smaller);
        (least_apart..=MAX_SHIFT).flat_map(move |apart| {
            [false, true].map(|negative| {
                [Pick::plain(larger), Pick { entry: smaller, shift: to_same_size - apart, negative }]
            })
        })
    }

    fn sum(&self, problem: &Problem, operands: [Pick; 2]) -> Option<Entry> {
        let [larger, smaller] = operands.map(|pick| &self.entries[pick.entry]);
        let vector = [0, 1].map(|axis| larger.vector[axis] + operands[1].factor() * smaller.vector[axis]);
        let entry = Entry::new(problem, vector, larger.depth.max(smaller.depth) + 1, operands);
        // A sum that mostly cancels would need more fraction bits than its operands have.
        (entry.size >= larger.size - 1).then_some(entry)
    }
}
