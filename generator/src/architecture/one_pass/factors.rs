//! A chain as matrices to draw, and as operations to count.

use hdl_gen_spec::{Operations, Order, Ratio, Spec};

use super::{
    chain::{Action, Chain, WordSet, set, submatrices},
    constants::searched_submatrices,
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
                let part = |words: WordSet, weight| {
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
    let order = Order::Fixed(Ratio::new(37, 100).expect("the denominator is not zero"));
    let chain = Chain::new(&Spec {
        order: Some(order),
        column_order: spec.column_order.and(Some(order)),
        ..spec.clone()
    });
    let sums = chain.steps.iter().map(|step| match &step.action {
        Action::Mix(matrix) => submatrices(matrix)
            .iter()
            .map(|submatrix| (submatrix.inputs.len() - 1) * submatrix.outputs.len())
            .sum(),
        &Action::Butterfly(_, words) => set(words).count(),
    });
    let products = searched_submatrices(&chain).map(|submatrix| submatrix.outputs.len());
    let [multiplications, additions] =
        [products.sum(), sums.sum()].map(|count: usize| (count * spec.samples()) as u64);
    Operations { multiplications, additions }
}
