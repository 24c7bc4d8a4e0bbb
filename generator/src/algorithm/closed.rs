//! Orders that are whole numbers of halves, where the eigenvectors cancel.
//!
//! With H the normalised Hadamard matrix, H⁰ = I, H¹ = H, and H^½ = (1 + j)/2 · H₂ ⊗ I + (1 − j)/2 · I₂ ⊗ H.
//! H^1½ is the conjugate of that.

use num_complex::Complex;

use crate::{
    formula::{
        Coefficient, Factor,
        Formula::{self, Diagonal, Identity, Kron, Matrix, Stack, Sum},
        Sparse,
    },
    real::{Real, power},
};

/// Ways to build the transform of 2ⁿ points at an order of `halves`/2.
pub fn transforms(n: u32, halves: i128) -> Vec<Vec<Factor>> {
    match halves {
        0 => vec![vec![Factor::new("identity", "At order 0 the output is the input.", Identity(1 << n))]],
        2 => vec![hadamard(n)],
        _ if n % 2 == 1 => vec![square_root(n, halves == 3, false)],
        _ => [false, true].map(|scale_first| square_root(n, halves == 3, scale_first)).into(),
    }
}

fn butterfly() -> Formula {
    Formula::integers(&[&[1, 1], &[1, -1]])
}

fn layer(bit: u32, formula: Formula) -> Factor {
    Factor::new(format!("h_bit{bit}"), format!("Hadamard butterflies on index bit {bit}."), formula)
}

/// 2^(−bits/2)
fn normaliser(bits: u32) -> Coefficient {
    Coefficient::real(power(Real::FRAC_1_SQRT_2, bits)).expect("the scale is not zero")
}

fn scaling(name: &str, n: u32, scales: Vec<Coefficient>) -> Factor {
    Factor::new(name, "The scale that makes the transform unitary.", Diagonal(scales).between(0, n))
}

fn hadamard(n: u32) -> Vec<Factor> {
    let layers = (0..n).map(|bit| layer(bit, butterfly().between(n - 1 - bit, bit)));
    layers.chain([scaling("scale", n, vec![normaliser(n)])]).collect()
}

/// Carries H₂ ⊗ I in the upper half of a double frame, and I₂ ⊗ H in the lower. For even n both need 1/√2, which
/// `scale_first` applies once, at the price of wider butterflies.
fn square_root(n: u32, conjugate: bool, scale_first: bool) -> Vec<Factor> {
    let early = u32::from(scale_first);
    let mut factors = Vec::from_iter(scale_first.then(|| scaling("prescale", n, vec![normaliser(1)])));
    factors.push(layer(n - 1, Stack(vec![butterfly().between(0, n - 1), Identity(1 << n)])));
    factors.extend((0..n - 1).map(|bit| {
        let upper = Kron(vec![Formula::integers(&[&[1, 0], &[0, 0]]), Identity(1 << n)]);
        let lower = Kron(vec![Formula::integers(&[&[0, 0], &[0, 1]]), butterfly().between(n - 1 - bit, bit)]);
        layer(bit, Sum(vec![upper, lower]))
    }));
    factors.push(scaling("scale", n, vec![normaliser(1 - early), normaliser(n - 1 - early)]));
    let half = Real::ONE / 2;
    let im = if conjugate { -half } else { half };
    let row =
        [im, -im].map(|im| Coefficient::Complex(Complex::new(half, im))).into_iter().enumerate().collect();
    let mix = Matrix(Sparse { columns: 2, rows: vec![row] }).between(0, n);
    factors.push(Factor::new(
        "mix",
        "Half the sum and half the difference: the real and imaginary parts.",
        mix,
    ));
    factors
}
