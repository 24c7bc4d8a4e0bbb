//! Hᵃ = Z Λᵃ Zᵀ, just as Pei and Yeh define it.

use std::f64::consts::SQRT_2;

use hdl_gen_spec::Ratio;
use num_complex::Complex64;

use super::eigenvalue;

/// Hᵃ from its eigenvectors, in O(N²) time and memory. [`Golden`](super::Golden) is tested against it.
#[derive(Clone, Debug)]
pub struct Definition {
    eigenpairs: Vec<(Complex64, Vec<f64>)>,
}

impl Definition {
    /// The transform of length `n`, a power of two.
    pub fn new(n: usize, order: Ratio) -> Self {
        let b = SQRT_2 - 1.0;
        let double = |v: &[f64], scales: [f64; 2]| -> Vec<f64> {
            scales.iter().flat_map(|scale| v.iter().map(move |x| scale * x)).collect()
        };
        let mut vectors = vec![vec![1.0]];
        while vectors.len() < n {
            vectors = vectors.iter().flat_map(|v| [double(v, [1.0, b]), double(v, [-b, 1.0])]).collect();
        }
        let eigenpair = |v: Vec<f64>| {
            let sign_changes = v.windows(2).filter(|pair| pair[0] * pair[1] < 0.0).count();
            let norm = v.iter().map(|x| x * x).sum::<f64>().sqrt();
            (eigenvalue(order, sign_changes), v.iter().map(|x| x / norm).collect())
        };
        Self { eigenpairs: vectors.into_iter().map(eigenpair).collect() }
    }

    /// The transform of one frame.
    pub fn transform(&self, frame: &[Complex64]) -> Vec<Complex64> {
        let mut output = vec![Complex64::ZERO; frame.len()];
        for (eigenvalue, vector) in &self.eigenpairs {
            let weight = eigenvalue * frame.iter().zip(vector).map(|(x, z)| x * z).sum::<Complex64>();
            output.iter_mut().zip(vector).for_each(|(y, z)| *y += weight * z);
        }
        output
    }
}
