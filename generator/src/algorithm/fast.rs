//! The fast algorithm, which docs/algorithm.md derives.
//!
//! On one or two index bits V̄ is adders, a diagonal of ones and √2, and adders again. A block takes the
//! Kronecker product of such units factor by factor, so their diagonals merge into one, and half of its entries
//! are powers of two.

use std::ops::Range;

use super::{
    Side,
    eigenvalues::{self, Spectrum},
};
use crate::{
    formula::{Coefficient, Factor, Formula},
    real::{Real, b, power},
};

/// How the index bits are shared out.
#[derive(Clone, Debug, PartialEq)]
pub struct Grouping {
    /// The index bits of each block, from the lowest up.
    pub blocks: Vec<Range<u32>>,
    /// Whether the one bit above the blocks is fused into the middle.
    pub fused: bool,
}

impl Grouping {
    /// Blocks of `radix`, and a smaller one for the bits that are left.
    pub fn new(n: u32, radix: usize, fused: bool) -> Self {
        Self { blocks: split(0..n - u32::from(fused), radix.ilog2()), fused }
    }
}

/// `bits` in runs of at most `size`.
pub fn split(bits: Range<u32>, size: u32) -> Vec<Range<u32>> {
    bits.clone().step_by(size as usize).map(|low| low..bits.end.min(low + size)).collect()
}

/// The factors of the transform of 2ⁿ points, in the order in which they are applied.
pub fn transform(n: u32, grouping: &Grouping, lambda: &Spectrum) -> Vec<Factor> {
    let Grouping { blocks, fused } = grouping;
    let analysis = blocks.iter().flat_map(|bits| block(n, bits.clone(), Side::Analysis));
    let scale = blocks.iter().fold(Real::ONE, |product, bits| product * scale(bits.len() as u32));
    let middle =
        if *fused { fused_middle(n, lambda, scale) } else { vec![eigenvalues::diagonal(n, lambda, scale)] };
    let synthesis = blocks.iter().rev().flat_map(|bits| block(n, bits.clone(), Side::Synthesis));
    analysis.chain(middle).chain(synthesis).collect()
}

/// What Λ̃ᵃ makes up for a block of this many bits: 1/4 for a pair, and b/2c = √2/8 for a single bit.
pub fn scale(bits: u32) -> Real {
    power(Real::SQRT_2 / 8, bits % 2) >> (bits / 2 * 2)
}

/// V̄ᵀ or V̄ on one or two index bits, but for scales that Λ̃ᵃ makes up.
struct Kernel {
    before: Vec<(&'static str, Formula)>,
    diagonal: Vec<Coefficient>,
    after: Formula,
}

impl Kernel {
    /// R ⊗ R leaves the plane of u and v alone, and turns that of p and q by π/4.
    fn pair(side: Side) -> Self {
        let s = if side == Side::Analysis { 1 } else { -1 };
        let u_v_p_q = Formula::integers(&[&[1, 0, 0, 1], &[0, 1, -1, 0], &[1, 0, 0, -1], &[0, 1, 1, 0]]);
        let turn = Formula::integers(&[&[1, 0, 0, 0], &[0, 1, 0, 0], &[0, 0, 1, s], &[0, 0, -s, 1]]);
        let root = Coefficient::Real(Real::FRAC_1_SQRT_2);
        Self {
            before: vec![("split", u_v_p_q), ("turn", turn)],
            diagonal: vec![Coefficient::ONE, Coefficient::ONE, root, root],
            after: Formula::integers(&[&[1, 0, 1, 0], &[0, 1, 0, 1], &[0, -1, 0, 1], &[1, 0, -1, 0]]),
        }
    }

    /// Since 1/b = √2 + 1 and b = √2 − 1, one product serves both. The twos keep the two values alike in size.
    fn single(side: Side) -> Self {
        let (before, after) = match side {
            Side::Analysis => {
                (Formula::integers(&[&[1, 1], &[1, 0]]), Formula::integers(&[&[1, 1], &[2, -2]]))
            }
            Side::Synthesis => {
                (Formula::integers(&[&[2, -1], &[2, 1]]), Formula::integers(&[&[1, 0], &[-1, 1]]))
            }
        };
        let diagonal = vec![Coefficient::ONE, Coefficient::Real(Real::SQRT_2)];
        Self { before: vec![("split", before)], diagonal, after }
    }
}

/// V̄ᵀ or V̄ on `bits` of n index bits.
pub fn block(n: u32, bits: Range<u32>, side: Side) -> Vec<Factor> {
    let (prefix, matrix) = (side.prefix(), side.matrix());
    let (mut before, mut diagonals, mut after) = (Vec::new(), Vec::new(), Vec::new());
    for unit_bits in split(bits.clone(), 2) {
        let unit = if unit_bits.len() == 2 { Kernel::pair(side) } else { Kernel::single(side) };
        let place = |step: &str, position: &str, formula: Formula| {
            Factor::new(
                format!("{prefix}_{step}{}", unit_bits.start),
                format!("{matrix} on {}: adders {position} the multipliers.", describe(&unit_bits)),
                formula.between(n - unit_bits.end, unit_bits.start),
            )
        };
        before.extend(unit.before.into_iter().map(|(step, formula)| place(step, "before", formula)));
        diagonals.insert(0, Formula::Diagonal(unit.diagonal));
        after.push(place("merge", "after", unit.after));
    }
    let multipliers = Factor::new(
        multipliers_name(side, bits.start),
        format!("{matrix} on {}: every other value times sqrt(2).", describe(&bits)),
        Formula::Kron(diagonals).between(n - bits.end, bits.start),
    );
    [before, vec![multipliers], after].concat()
}

/// The name of the diagonal of the block that starts at `bit`.
pub fn multipliers_name(side: Side, bit: u32) -> String {
    format!("{}_root{bit}", side.prefix())
}

/// `index bit 3` or `index bits 0 to 3`
pub fn describe(bits: &Range<u32>) -> String {
    match bits.len() {
        1 => format!("index bit {}", bits.start),
        _ => format!("index bits {} to {}", bits.start, bits.end - 1),
    }
}

/// V̄₂·diag(λ₀, λ₁)·V̄₂ᵀ on the top bit is [[p, q], [q, r]], which takes the three products
/// (p − q)·x₀, q·(x₀ + x₁) and (r − q)·x₁.
fn fused_middle(n: u32, lambda: &Spectrum, scale: Real) -> Vec<Factor> {
    let (half, b) = (1 << (n - 1), b());
    let scale = scale / (Real::ONE + b * b);
    let weights = [(Real::ONE - b, b * b + b), (b, -b), (b * b - b, Real::ONE + b)];
    let entries = weights.iter().flat_map(|&(first, second)| {
        (0..half).map(move |index| {
            let [x, y] = [index, index + half].map(|index| lambda.at(lambda.position(index), scale));
            Coefficient::Complex(x * first + y * second)
        })
    });
    let top_bit = |rows: &[&[i32]]| Formula::integers(rows).between(0, n - 1);
    vec![
        Factor::new(
            "lambda_split",
            "The top index bit: x0, x0 + x1 and x1.",
            top_bit(&[&[1, 0], &[1, 1], &[0, 1]]),
        ),
        Factor::new(
            "lambda",
            "Lambda, with V^T and V of the top index bit: three complex constants for each pair.",
            Formula::Diagonal(entries.collect()),
        ),
        Factor::new(
            "lambda_merge",
            "The top index bit: the products summed.",
            top_bit(&[&[1, 1, 0], &[0, 1, 1]]),
        ),
    ]
}
