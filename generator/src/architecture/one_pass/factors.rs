//! A chain as matrices to draw, and as operations to count.

use hdl_gen_spec::{Operations, Ratio, Spec};

use super::{
    chain::{Action, Chain, Words, blocks, set},
    constants::searched_blocks,
};
use crate::{
    formula::{Coefficient, Factor, Formula, Sparse},
    real::Real,
};

/// Real matrices on the words that are live, with all the samples of one word together.
pub fn factors(chain: &Chain, index_bits: u32) -> Vec<Factor> {
    let (mut factors, mut before) = (Vec::new(), chain.inputs);
    for step in &chain.steps {
        let on_words = |entry: &dyn Fn(usize, usize) -> Option<Coefficient>| {
            let row = |row| {
                set(before).enumerate().filter_map(|(place, word)| Some((place, entry(row, word)?))).collect()
            };
            Formula::Matrix(Sparse { columns: set(before).count(), rows: set(step.live).map(row).collect() })
        };
        let formula = match &step.action {
            Action::Mix(matrix) => {
                on_words(&|row, column| Coefficient::real(matrix[row][column])).between(0, index_bits)
            }
            &Action::Butterfly(bit, words) => {
                let part = |words: Words, weight| {
                    on_words(&|row, column| (row == column && words[row]).then_some(weight))
                };
                let hadamard = Formula::integers(&[&[1, 1], &[1, -1]]).between(index_bits - 1 - bit, bit);
                let root = Coefficient::Real(Real::FRAC_1_SQRT_2);
                let waiting = part(words.map(|acts| !acts), Coefficient::ONE).between(0, index_bits);
                Formula::Sum(vec![waiting, Formula::Kron(vec![part(words, root), hadamard])])
            }
        };
        factors.push(Factor::new(&step.stage.name, &step.stage.summary, formula));
        before = step.live;
    }
    factors
}

/// At a general order, where a row up to a scale is one product and one sum, and the true scale one product more.
pub fn operations(spec: &Spec) -> Operations {
    // No angle of this order is a right one.
    let chain = Chain::new(spec, Ratio::new(37, 100).ok());
    let sums = chain.steps.iter().map(|step| match &step.action {
        Action::Mix(matrix) => {
            blocks(matrix).iter().map(|block| (block.inputs.len() - 1) * block.outputs.len()).sum()
        }
        &Action::Butterfly(_, words) => set(words).count(),
    });
    let products = searched_blocks(&chain).map(|block| block.outputs.len());
    let [multiplications, additions] =
        [products.sum(), sums.sum()].map(|count: usize| (count * spec.samples()) as u64);
    Operations { multiplications, additions }
}
