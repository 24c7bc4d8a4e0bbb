//! Counts a factorization's real operations.

use hdl_gen_spec::{Input, Operations, Output};

use super::{Coefficient, Factor, Formula};

/// The operations of applying `factors` in turn to one frame. At most one of them is complex.
pub fn count(factors: &[Factor], input: Input, output: Output) -> Operations {
    let mut total = Operations::default();
    let mut parts = if input == Input::Real { 1 } else { 2 };
    for factor in factors {
        let (core, copies) = without_identities(&factor.formula);
        let rows = core.matrix().rows;
        let is_complex = rows.iter().flatten().any(|(_, entry)| matches!(entry, Coefficient::Complex(_)));
        let parts_after = if is_complex { 1 + u64::from(output == Output::Complex) } else { parts };
        for row in &rows {
            total.additions += copies * parts_after * (row.len() as u64 - 1);
            for (_, entry) in row {
                let (multiplications, additions) = match entry {
                    Coefficient::Shift { .. } => (0, 0),
                    Coefficient::Real(_) => (parts, 0),
                    Coefficient::Complex(_) => (parts_after * parts, parts_after * (parts - 1)),
                };
                total.multiplications += copies * multiplications;
                total.additions += copies * additions;
            }
        }
        parts = parts_after;
    }
    total
}

/// A Kronecker factor that is an identity only repeats the others.
fn without_identities(formula: &Formula) -> (Formula, u64) {
    let Formula::Kron(parts) = formula else { return (formula.clone(), 1) };
    let (mut kept, mut copies) = (vec![Formula::Identity(1)], 1);
    for part in parts {
        match part {
            Formula::Identity(size) => copies *= *size as u64,
            _ => kept.push(part.clone()),
        }
    }
    (Formula::Kron(kept), copies)
}
