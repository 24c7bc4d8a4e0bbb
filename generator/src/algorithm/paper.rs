//! The algorithm of Cariow and Majorkowska-Mech: Hᵃ = C·B·A₍ₙ₎⋯A₍₁₎ · Λ̃ᵃ · C̄·B·A₍ₙ₎⋯A₍₁₎.

use super::{
    Side,
    eigenvalues::{self, Spectrum},
};
use crate::{
    formula::{
        Coefficient, Factor,
        Formula::{self, Diagonal, Identity, Kron, Stack, Sum},
        Rows,
    },
    real::{Real, b, power},
};

/// The factors of the transform of 2ⁿ points, in the order in which they are applied.
pub fn transform(n: u32, eigenvalues: &Spectrum) -> Vec<Factor> {
    let lambda = eigenvalues::diagonal(n, eigenvalues, scale(n));
    [eigenvectors(n, Side::Analysis), vec![lambda], eigenvectors(n, Side::Synthesis)].concat()
}

/// 1/cⁿ, with c = 1 + b².
pub fn scale(n: u32) -> Real {
    power(Real::ONE / (Real::ONE + b() * b()), n)
}

/// V̄ᵀ = C̄·B·A₍ₙ₎⋯A₍₁₎, or V̄ with C for C̄.
pub fn eigenvectors(n: u32, side: Side) -> Vec<Factor> {
    let (prefix, matrix) = (side.prefix(), side.matrix());
    let factor = |name: String, summary: String, formula: Formula, k: u32| Factor {
        rows: Rows::Powers { run: 1 << k, powers: k as usize + 1 },
        ..Factor::new(format!("{prefix}_{name}"), summary, formula)
    };
    let layers = (1..=n).map(|k| {
        let about = match k {
            1 => "It is only wiring. A name's _b1 marks the terms that b^1 will multiply, and so on".into(),
            _ => format!("The terms of b^j and b^({k} - j) differ only in order and sign, so one set of adders serves both"),
        };
        let summary = format!("The matrix A_{}x{} of {matrix}. {about}.", (k + 1) << n, k << n);
        factor(format!("a{k}"), summary, a(n, k), k)
    });
    // The terms of bᵏ and of bⁿ⁻ᵏ are the same values in another order, so their multipliers share adders.
    let columns = (1..=n / 2).chain([n]).map(|k| {
        let powers = if k < n && 2 * k != n { format!("b^{k} and b^{}", n - k) } else { format!("b^{k}") };
        let summary = format!("B of {matrix}: the multipliers by {powers}, with b = sqrt(2) - 1.");
        factor(format!("b{k}"), summary, b_columns(n, k), n)
    });
    let sums = match side {
        Side::Analysis => Factor::new(
            "vt_cbar",
            "C-bar of V^T: each sample's terms summed as _b0 - _b1 + _b2 - and so on.",
            c(n, -1),
        ),
        Side::Synthesis => {
            Factor::new("v_c", "C of V: each sample's terms summed as _b0 + _b1 + _b2 + and so on.", c(n, 1))
        }
    };
    layers.chain(columns).chain([sums]).collect()
}

/// A₍ₖ₎, which the paper calls A of (k + 1)N × kN. Its block row j gathers the terms of bʲ.
fn a(n: u32, k: u32) -> Formula {
    let term = |two_by_two: &[&[i32]], column: i32| {
        let selector: Vec<_> = (0..k as i32).map(|position| i32::from(position == column)).collect();
        Kron(vec![Formula::integers(two_by_two), Formula::integers(&[&selector]), Identity(1 << (k - 1))])
    };
    let row = |j| Sum(vec![term(&[&[1, 0], &[0, 1]], j), term(&[&[0, -1], &[1, 0]], j - 1)]);
    Stack((0..=k as i32).map(row).collect()).between(n - k, 0)
}

/// The part of B = diag(1, b, …, bⁿ) ⊗ I that multiplies by bᵏ and by bⁿ⁻ᵏ.
fn b_columns(n: u32, k: u32) -> Formula {
    let entry =
        |j| if j > 0 && (j == k || j == n - k) { Coefficient::Real(power(b(), j)) } else { Coefficient::ONE };
    Diagonal((0..=n).map(entry).collect()).between(0, n)
}

/// [1, s, s², …] ⊗ I
fn c(n: u32, sign: i32) -> Formula {
    let signs: Vec<_> = (0..=n).map(|k| sign.pow(k)).collect();
    Formula::integers(&[&signs]).between(0, n)
}
