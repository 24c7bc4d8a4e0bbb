//! The factorizations that a fully parallel core of fixed order may be built from.

use hdl_gen_spec::{Algorithm, Factorization};

use crate::{
    algorithm::{
        closed,
        eigenvalues::{Dimension, Spectrum},
        fast::{self, Grouping},
        general_factors,
    },
    formula::Factor,
};

pub struct Candidate {
    pub factors: Vec<Factor>,
    /// The largest block, if it has blocks.
    pub radix: Option<usize>,
    pub factorization: Factorization,
}

/// Every way to build a frame with this algorithm, and with this radix if one is given.
pub fn candidates(eigenvalues: &Spectrum, algorithm: Algorithm, radix: Option<usize>) -> Vec<Candidate> {
    let mut all: Vec<_> = closed_forms(eigenvalues, algorithm, radix)
        .into_iter()
        .zip([Factorization::Closed, Factorization::Prescaled])
        .map(|(factors, factorization)| Candidate { factors, radix, factorization })
        .collect();
    if algorithm == Algorithm::Paper {
        let factors = general_factors(eigenvalues, algorithm, None);
        all.push(Candidate { factors, radix: None, factorization: Factorization::General });
        return all;
    }
    let (n, mut groupings) = (eigenvalues.bits().end, Vec::new());
    for radix in (1..=n).rev().map(|bits| 1 << bits).filter(|&size| radix.is_none_or(|radix| radix == size)) {
        let plain = Grouping::new(n, radix, false);
        let has_odd_bit = plain.blocks.iter().any(|bits| bits.len() % 2 == 1);
        for grouping in [plain].into_iter().chain(has_odd_bit.then(|| Grouping::new(n, radix, true))) {
            if !groupings.contains(&grouping) {
                all.push(Candidate {
                    factors: fast::transform(n, &grouping, eigenvalues),
                    radix: Some(radix),
                    factorization: if grouping.fused { Factorization::Fused } else { Factorization::General },
                });
                groupings.push(grouping);
            }
        }
    }
    all
}

/// Up to two ways that hold for these orders alone. Where one of two dimensions has a closed form, they are
/// transformed one after the other.
fn closed_forms(eigenvalues: &Spectrum, algorithm: Algorithm, radix: Option<usize>) -> Vec<Vec<Factor>> {
    let n = eigenvalues.bits().end;
    let special = |dimension: &Dimension| {
        dimension.halves().filter(|&halves| halves == 0 || algorithm == Algorithm::Fast)
    };
    let mut dimensions: Vec<_> = ["row", "column"].into_iter().zip(&eigenvalues.dimensions).collect();
    match dimensions.iter().map(|(_, dimension)| special(dimension)).collect::<Vec<_>>()[..] {
        [None] | [None, None] => return Vec::new(),
        // The Kronecker product of two identities, or of two Hadamard matrices, is another.
        [Some(halves)] | [Some(halves @ 0), Some(0)] | [Some(halves @ 2), Some(2)] => {
            return closed::transforms(n, halves);
        }
        _ => {}
    }
    dimensions.retain(|(_, dimension)| special(dimension) != Some(0));
    // Real values stay real at order 1, so that goes first, and a general order last.
    dimensions.sort_by_key(|(_, dimension)| special(dimension).map_or(2, |halves| halves % 2));
    let forms_of = |&(name, dimension): &(&str, &Dimension)| {
        let Dimension { bits, source } = dimension;
        let length = bits.len() as u32;
        let forms = match special(dimension) {
            Some(halves) => closed::transforms(length, halves),
            None => vec![general_factors(&Spectrum::line(length, source.clone()), algorithm, radix)],
        };
        let in_frame = |factor: Factor| Factor {
            rows: factor.rows,
            name: format!("{name}_{}", factor.name),
            summary: format!("In each {name}: {}", factor.summary),
            formula: factor.formula.between(n - bits.end, bits.start),
        };
        Vec::from_iter(forms.into_iter().map(|form| Vec::from_iter(form.into_iter().map(in_frame))))
    };
    let forms: Vec<_> = dimensions.iter().map(forms_of).collect();
    // A dimension with fewer forms than the other repeats its last.
    let joined =
        |variant: usize| forms.iter().flat_map(|own| own[variant.min(own.len() - 1)].clone()).collect();
    (0..forms.iter().map(Vec::len).max().unwrap_or(0)).map(joined).collect()
}
