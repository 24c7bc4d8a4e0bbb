//! The factorizations of Hᵃ = V̄·Λ̃ᵃ·V̄ᵀ.

pub mod closed;
pub mod eigenvalues;
pub mod fast;
pub mod paper;
#[cfg(test)]
mod tests;

use hdl_gen_spec::{Algorithm, Input, Operations, Order, Output, Spec};

use super::formula::{self, Factor};
use eigenvalues::{Source, Spectrum};

/// The factors that hold at every order. Without a `radix`, the fast algorithm has one block.
pub fn general_factors(eigenvalues: &Spectrum, algorithm: Algorithm, radix: Option<usize>) -> Vec<Factor> {
    let n = eigenvalues.bits().end;
    match algorithm {
        Algorithm::Paper => paper::transform(n, eigenvalues),
        _ => fast::transform(n, &fast::Grouping::new(n, radix.unwrap_or(1 << n), false), eigenvalues),
    }
}

/// The real operations of [`general_factors`] for one frame of `n` samples, with complex output.
pub fn operations(n: usize, input: Input, algorithm: Algorithm, radix: Option<usize>) -> Operations {
    formula::count(&any_order(n, algorithm, radix), input, Output::Complex)
}

/// Likewise for a core, with its kind of output.
pub fn operations_of(spec: &Spec, radix: Option<usize>) -> Operations {
    formula::count(&any_order(spec.samples(), spec.algorithm, radix), spec.input, spec.output)
}

/// An eigenvalue counts as a general number whatever its value.
fn any_order(n: usize, algorithm: Algorithm, radix: Option<usize>) -> Vec<Factor> {
    general_factors(&Spectrum::line(n.ilog2(), Source::Order(Order::Runtime)), algorithm, radix)
}

/// Which of the two eigenvector matrices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// V̄ᵀ, before the eigenvalues.
    Analysis,
    /// V̄, after them.
    Synthesis,
}

impl Side {
    /// What its modules' names start with.
    pub fn prefix(self) -> &'static str {
        if self == Self::Analysis { "vt" } else { "v" }
    }

    /// Its name in comments.
    pub fn matrix(self) -> &'static str {
        if self == Self::Analysis { "V^T" } else { "V" }
    }
}
