//! The proof: how large each word gets, and how far each output can be from exact.
//!
//! All figures are in true scale and output LSB. The built chain is linear but for its truncations, so an output's
//! error is its row of the matrices' difference times the input, plus each truncation times its gain.

use std::f64::consts::{PI, SQRT_2};

use super::{
    chain::{Action, Chain, Matrix, WORDS, set, submatrices},
    rows::{LISTED_BITS, Link, SLOTS, walk},
};
use crate::real::{Real, Turn, largest, unit};

/// The directions, in half a turn, in which a pair of words is measured. The pair lies within their polygon.
const DIRECTIONS: u32 = 8;

/// The largest exact values that enter a step.
#[derive(Clone, Copy, Debug, Default)]
pub struct Peaks {
    pub words: [f64; WORDS],
    /// Of the Euclidean norm of two words that a submatrix reads.
    pub pair: f64,
}

/// What a step's truncations add to each word that leaves it: a constant, and at most a radius either way.
#[derive(Clone, Copy, Debug, Default)]
pub struct Noise {
    pub centres: [f64; WORDS],
    pub radii: [f64; WORDS],
}

/// How one output, or the worst of several, depends on the words that leave a step.
#[derive(Clone, Copy, Debug)]
pub struct StepGains {
    /// The most that errors of at most one can move it.
    pub worst: [f64; WORDS],
    /// The least and the most that a constant error of one moves it.
    constant: [[f64; 2]; WORDS],
}

/// One output, or the worst of several.
#[derive(Clone, Debug)]
pub struct Sensitivity {
    /// The error that the constants cause.
    pub coefficient_error: f64,
    pub steps: Vec<StepGains>,
}

fn butterfly(words: [bool; WORDS]) -> Link {
    Link::Butterfly(std::array::from_fn(|slot| words[slot % WORDS]))
}

fn entries(matrix: Matrix<f64>) -> impl Iterator<Item = (usize, usize, f64)> {
    let all = (0..WORDS * WORDS).map(|index| (index / WORDS, index % WORDS));
    all.map(move |(row, column)| (row, column, matrix[row][column])).filter(|entry| entry.2 != 0.0)
}

fn floats(matrix: &Matrix<Real>) -> Matrix<f64> {
    matrix.map(|row| row.map(Real::to_num))
}

/// The peaks before each step, when no input is over `full_scale`.
pub fn peaks(chain: &Chain, full_scale: f64) -> Vec<Peaks> {
    let (mut links, mut pairs) = (Vec::new(), Vec::new());
    for step in &chain.steps {
        let (link, submatrices) = match &step.action {
            Action::Mix(matrix) => (Link::Mix(entries(floats(matrix)).collect()), submatrices(matrix)),
            &Action::Butterfly(_, words) => (butterfly(words), Vec::new()),
        };
        links.push(link);
        pairs.push(Vec::from_iter(
            submatrices.into_iter().filter_map(|submatrix| <[_; 2]>::try_from(submatrix.inputs).ok()),
        ));
    }
    let direction = |index: u32| unit((1 << (Turn::BITS - 1)) / Turn::from(DIRECTIONS) * Turn::from(index));
    let directions =
        Vec::from_iter((0..DIRECTIONS).map(direction).map(|z| [z.re, z.im].map(Real::to_num::<f64>)));
    // The polygon's corners are 1/cos(angle) out, and cos x is over 1 − x²/2.
    let angle = PI / f64::from(2 * DIRECTIONS);
    let corner = full_scale / (1.0 - angle * angle / 2.0);
    let mut peaks = vec![Peaks::default(); links.len()];
    walk(&links[..links.len() - 1], &Vec::from_iter(set(chain.inputs)), &mut |step, row| {
        let Peaks { words, pair } = &mut peaks[step];
        (0..WORDS).for_each(|word| words[word] = words[word].max(full_scale * row.norm(&[(word, 1.0)])));
        for &[a, b] in &pairs[step] {
            *pair = pair.max(corner * largest(directions.iter().map(|&[p, q]| row.norm(&[(a, p), (b, q)]))));
        }
    });
    peaks
}

/// The sensitivity of the outputs, when each step's matrix is built with these `errors` added to it.
pub fn sensitivities(chain: &Chain, errors: &[Matrix<f64>], full_scale: f64) -> Vec<Sensitivity> {
    // Backwards from an output, the first slots hold the built gains. The others hold how far those are from exact,
    // which is carried apart so that no digits cancel.
    let link = |(action, error): (&Action, &Matrix<f64>)| match action {
        Action::Mix(matrix) => {
            let exact = entries(floats(matrix)).flat_map(|(i, j, x)| [(j, i, x), (WORDS + j, WORDS + i, x)]);
            Link::Mix(
                exact.chain(entries(*error).flat_map(|(i, j, x)| [(j, i, x), (WORDS + j, i, x)])).collect(),
            )
        }
        &Action::Butterfly(_, words) => butterfly(words),
    };
    let links: Vec<_> = chain.steps.iter().map(|step| &step.action).zip(errors).rev().map(link).collect();
    let bits = links.iter().filter(|link| matches!(link, Link::Butterfly(_))).count();
    let (count, merged) = (links.len(), 1_usize << bits.saturating_sub(LISTED_BITS));
    let (mut all, mut outputs) = (Vec::<Sensitivity>::new(), 0_usize);
    let mut path = vec![StepGains { worst: [0.0; WORDS], constant: [[0.0; 2]; WORDS] }; count];
    for word in set(chain.steps[count - 1].live) {
        walk(&links, &[word], &mut |done, row| {
            if done < count {
                let worst = std::array::from_fn(|word| row.norm(&[(word, 1.0)]));
                path[count - 1 - done] =
                    StepGains { worst, constant: std::array::from_fn(|word| [row.sum[word]; 2]) };
                return;
            }
            let coefficient_error =
                full_scale * (WORDS..SLOTS).map(|slot| row.norm(&[(slot, 1.0)])).sum::<f64>();
            match all.last_mut().filter(|_| !outputs.is_multiple_of(merged)) {
                Some(known) => known.cover(coefficient_error, &path),
                None => all.push(Sensitivity { coefficient_error, steps: path.clone() }),
            }
            outputs += 1;
        });
    }
    all
}

impl Sensitivity {
    fn cover(&mut self, coefficient_error: f64, steps: &[StepGains]) {
        self.coefficient_error = self.coefficient_error.max(coefficient_error);
        for (known, other) in self.steps.iter_mut().zip(steps) {
            for word in 0..WORDS {
                let ([least, most], [gain, _]) = (known.constant[word], other.constant[word]);
                known.worst[word] = known.worst[word].max(other.worst[word]);
                known.constant[word] = [least.min(gain), most.max(gain)];
            }
        }
    }

    /// The magnitude of the middle of the output's error.
    pub fn bias(&self, noise: &[Noise]) -> f64 {
        let (mut least, mut most) = (0.0, 0.0_f64);
        for (gains, noise) in self.steps.iter().zip(noise) {
            for ([a, b], centre) in gains.constant.into_iter().zip(noise.centres) {
                (least, most) = (least + (a * centre).min(b * centre), most + (a * centre).max(b * centre));
            }
        }
        most.max(-least)
    }

    /// For each step, how far its truncations can take the output from that middle.
    pub fn spreads<'a>(&'a self, noise: &'a [Noise]) -> impl Iterator<Item = f64> + 'a {
        let spread = |(gains, noise): (&StepGains, &Noise)| {
            (0..WORDS).map(|word| gains.worst[word] * noise.radii[word]).sum()
        };
        self.steps.iter().zip(noise).map(spread)
    }

    /// The output's worst error.
    pub fn error(&self, noise: &[Noise]) -> f64 {
        self.coefficient_error + self.bias(noise) + self.spreads(noise).sum::<f64>()
    }
}

/// Follows a bound on every word's error, for the top bits' sake: the Euclidean norm of the errors of all the
/// samples that the butterflies so far have combined.
#[derive(Clone, Copy, Debug)]
pub struct Drift {
    pub error: f64,
    /// The root of the number of those samples.
    root_count: f64,
}

impl Drift {
    pub const NONE: Self = Self { error: 0.0, root_count: 1.0 };

    /// After a step that takes words with these `peaks`, and has `errors` in its matrix.
    pub fn after(self, action: &Action, errors: &Matrix<f64>, peaks: &Peaks, noise: &Noise) -> Self {
        let Action::Mix(matrix) = action else {
            return Self { error: self.error * SQRT_2, root_count: self.root_count * SQRT_2 };
        };
        let length = |row: [f64; WORDS]| row.iter().map(|x| x * x).sum::<f64>().sqrt();
        // Every mix is part of a matrix whose rows are orthogonal, so its gain is that of a row, or one.
        let gain = largest(floats(matrix).map(length)).max(1.0) + length(errors.map(length));
        let own = length(std::array::from_fn(|word| {
            let constants: f64 =
                errors[word].iter().zip(peaks.words).map(|(error, peak)| error.abs() * peak).sum();
            constants + noise.centres[word].abs() + noise.radii[word]
        }));
        Self { error: gain * self.error + own * self.root_count, ..self }
    }
}
