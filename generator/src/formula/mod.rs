//! A factorization as a value, which can be evaluated, counted, drawn and lowered.

mod coefficient;
mod count;

pub use coefficient::Coefficient;
pub use count::count;

/// A matrix in terms of smaller ones.
#[derive(Clone, Debug)]
pub enum Formula {
    Identity(usize),
    Matrix(Sparse),
    Diagonal(Vec<Coefficient>),
    /// A Kronecker product. The first factor acts on the highest index bits.
    Kron(Vec<Formula>),
    /// A sum of matrices that have no position in common.
    Sum(Vec<Formula>),
    /// Matrices above one another.
    Stack(Vec<Formula>),
}

/// One step of an algorithm, and one module of the hardware.
#[derive(Clone, Debug)]
pub struct Factor {
    /// The module's name.
    pub name: String,
    /// One line that says what it computes.
    pub summary: String,
    /// Its matrix.
    pub formula: Formula,
    pub(crate) rows: Rows,
}

/// What a factor's rows stand for.
#[derive(Clone, Copy, Debug, Default)]
pub enum Rows {
    /// Row i is sample i.
    #[default]
    Samples,
    /// Runs of `run` samples, each run once for every one of the first `powers` powers of b.
    Powers { run: usize, powers: usize },
}

impl Rows {
    /// Such as `5`, or `5_b2` for the terms of sample 5 that b² multiplies.
    pub fn name(self, row: usize) -> String {
        match self {
            Self::Samples => row.to_string(),
            Self::Powers { run, powers } => {
                format!("{}_b{}", row / (run * powers) * run + row % run, row / run % powers)
            }
        }
    }
}

/// A matrix as its non-zero entries.
#[derive(Clone, Debug, PartialEq)]
pub struct Sparse {
    /// How many columns there are.
    pub columns: usize,
    /// For each row, columns with their entries.
    pub rows: Vec<Vec<(usize, Coefficient)>>,
}

impl Factor {
    pub(crate) fn new(name: impl Into<String>, summary: impl Into<String>, formula: Formula) -> Self {
        Self { name: name.into(), summary: summary.into(), formula, rows: Rows::Samples }
    }
}

impl Formula {
    /// A matrix of zeros and signed powers of two.
    pub fn integers(rows: &[&[i32]]) -> Self {
        let entry = |(column, &value): (usize, &i32)| {
            let places = value.unsigned_abs().checked_ilog2()? as i32;
            Some((column, Coefficient::Shift { places, negative: value < 0 }))
        };
        let entries = rows.iter().map(|row| row.iter().enumerate().filter_map(entry).collect());
        Self::Matrix(Sparse { columns: rows[0].len(), rows: entries.collect() })
    }

    /// This matrix on some index bits, with `above` and `below` bits that it leaves alone.
    pub fn between(self, above: u32, below: u32) -> Self {
        Self::Kron(vec![Self::Identity(1 << above), self, Self::Identity(1 << below)])
    }

    /// The matrix written out.
    pub fn matrix(&self) -> Sparse {
        let fold = |parts: &[Self], join: fn(Sparse, Sparse) -> Sparse| {
            parts.iter().map(Self::matrix).reduce(join).expect("a formula has parts")
        };
        match self {
            Self::Identity(size) => Sparse::diagonal(&vec![Coefficient::ONE; *size]),
            Self::Matrix(matrix) => matrix.clone(),
            Self::Diagonal(entries) => Sparse::diagonal(entries),
            Self::Kron(parts) => fold(parts, Sparse::kron),
            Self::Sum(parts) => fold(parts, |mut sum, part| {
                sum.rows.iter_mut().zip(part.rows).for_each(|(row, more)| row.extend(more));
                sum
            }),
            Self::Stack(parts) => fold(parts, |mut stack, part| {
                stack.rows.extend(part.rows);
                stack
            }),
        }
    }
}

impl Sparse {
    fn diagonal(entries: &[Coefficient]) -> Self {
        let rows = entries.iter().enumerate().map(|(index, &entry)| vec![(index, entry)]);
        Self { columns: entries.len(), rows: rows.collect() }
    }

    fn kron(self, inner: Self) -> Self {
        let mut rows = Vec::with_capacity(self.rows.len() * inner.rows.len());
        for outer_row in &self.rows {
            for inner_row in &inner.rows {
                let entries = outer_row.iter().flat_map(|&(block, scale)| {
                    inner_row.iter().map(move |&(column, x)| (block * inner.columns + column, scale.times(x)))
                });
                rows.push(entries.collect());
            }
        }
        Self { columns: self.columns * inner.columns, rows }
    }
}
