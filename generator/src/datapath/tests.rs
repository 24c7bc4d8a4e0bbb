//! A small matrix through every step, against plain arithmetic on its entries.

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::Stage;
use hdl_gen_spec::Spec;

use super::{Datapath, ErrorPrices, Graph, Linear, McmCache, Node, Range, Rounding, lower, stagger};
use crate::{
    formula::{Coefficient, Factor, Formula, Sparse},
    real::{Real, exp2, largest},
    tests::{
        bench::{Case, cases},
        options,
    },
};

type Matrix = [[f64; 2]; 2];

const MATRIX: Matrix = [[0.831_469_6, -0.555_570_2], [1.387_039_8, 0.275_899_4]];
const WIDTH: u32 = 12;
const FULL_SCALE: f64 = (1 << (WIDTH - 1)) as f64;
const TO_WHOLE_NUMBERS: Rounding = Rounding { lsb: 0, guard_lsb: -4, tie_margin: 0.0 };

fn graph_of(matrices: &[Matrix]) -> Graph {
    let row = |row: &[f64; 2]| {
        (0..2).filter_map(|column| Some((column, Coefficient::real(Real::from_num(row[column]))?))).collect()
    };
    let factor = |(index, matrix): (usize, &Matrix)| {
        Factor::new(
            format!("m{index}"),
            "",
            Formula::Matrix(Sparse { columns: 2, rows: matrix.iter().map(row).collect() }),
        )
    };
    lower(&Vec::from_iter(matrices.iter().enumerate().map(factor)), 1, 1)
}

/// The matrix that a graph computes, found by evaluating its nodes one by one.
fn matrix_of(graph: &Graph) -> Matrix {
    let columns = [[1.0, 0.0], [0.0, 1.0]].map(|impulse| {
        let mut values = impulse.to_vec();
        for node in &graph.nodes[2..] {
            values.push(
                node.scale() * node.operands().map(|term| term.factor() * values[term.node]).sum::<f64>(),
            );
        }
        graph.at_outputs(&values)
    });
    [0, 1].map(|row| [columns[0][row], columns[1][row]])
}

fn distance(a: Matrix, b: Matrix) -> f64 {
    largest(a.iter().flatten().zip(b.iter().flatten()).map(|(a, b)| (a - b).abs()))
}

fn range() -> Range {
    Range { lsbs: vec![0; 2], peaks: vec![FULL_SCALE; 2], radii: Vec::new() }
}

/// [`MATRIX`] with the constants that suit a price of error, and the change that they are said to make.
fn approximated(multipliers: &str, price: f64) -> (Graph, Matrix) {
    let exact = graph_of(&[MATRIX]);
    let (linear, range) = (Linear::new(&exact), range());
    let (peaks, gains) = (linear.peaks(&range), linear.gains(&[price; 2]));
    let spec = Spec::new(&options(&format!("multipliers={multipliers}"))).unwrap();
    let prices = ErrorPrices { range: &range, peaks: &peaks, gains: &gains, discount: 1.0 };
    let alternatives = McmCache::new(&spec, &Fabric::GENERIC).alternatives(&exact, &prices);
    let (choice, mut change) = (alternatives.choose(1.0), Matrix::default());
    linear
        .deviation(&alternatives.relative_errors(&choice), |row, column, entry| change[row][column] = entry);
    (alternatives.expand(&choice), change)
}

#[test]
fn lowering_keeps_the_matrix_and_peaks_and_gains_are_its_norms() {
    let graph = graph_of(&[MATRIX]);
    assert!(distance(matrix_of(&graph), MATRIX) < 1e-15);
    let linear = Linear::new(&graph);
    let in_box = graph.at_outputs(&linear.peaks(&range()));
    let in_circle = graph.at_outputs(&linear.peaks(&Range { radii: vec![1.0; 2], ..range() }));
    let gains = linear.gains(&[1.0, 10.0]);
    for (index, [a, b]) in MATRIX.into_iter().enumerate() {
        assert!((in_box[index] - FULL_SCALE * (a.abs() + b.abs())).abs() < 1e-9);
        assert!((in_circle[index] - (a * a + b * b).sqrt()).abs() < 1e-12);
        assert!((gains[index] - MATRIX[0][index].abs() - 10.0 * MATRIX[1][index].abs()).abs() < 1e-12);
    }
}

#[test]
fn constants_are_off_by_what_is_stated_and_by_less_at_a_higher_price() {
    let errors = [("logic", 1.0), ("logic", 1e3), ("dsp", 1e3), ("dsp", 1e7)].map(|(multipliers, price)| {
        let (graph, change) = approximated(multipliers, price);
        let stated = [0, 1].map(|row| [0, 1].map(|column| MATRIX[row][column] + change[row][column]));
        assert!(distance(matrix_of(&graph), stated) < 1e-14, "{multipliers} at {price}");
        assert_eq!(graph.nodes.iter().any(|node| matches!(node, Node::Product(..))), multipliers == "dsp");
        distance(stated, MATRIX)
    });
    assert!(errors[1] < errors[0] / 50.0 && errors[3] < errors[2] / 50.0, "{errors:?}");
}

#[test]
fn the_netlist_keeps_to_the_stated_errors_and_comes_near_them() {
    for multipliers in ["logic", "dsp"] {
        let path = Datapath::new(approximated(multipliers, 1e3).0, &range(), &Fabric::GENERIC);
        let matrix = matrix_of(&path.graph);
        let [coarse, fine] = [30.0, 3000.0].map(|price| {
            let sizing = path.size(&[price; 2], &path.linear.gains(&[price; 2]), TO_WHOLE_NUMBERS);
            let all = cases(&[WIDTH; 2], |builder, inputs| path.emit(&sizing, builder, inputs));
            for (row, [a, b]) in matrix.into_iter().enumerate() {
                let error = |Case { inputs, outputs }: &Case| {
                    outputs[row] as f64 - a * inputs[0] as f64 - b * inputs[1] as f64
                };
                let (worst, stated) = (largest(all.iter().map(|case| error(case).abs())), sizing.errors[row]);
                assert!(
                    0.7 * stated < worst && worst <= stated + 1e-9,
                    "{multipliers} at {price}: {worst} of {stated}"
                );
                let mean = all.iter().map(error).sum::<f64>() / all.len() as f64;
                assert!((mean - sizing.biases[row]).abs() < 0.05, "{multipliers} at {price}: {mean}");
            }
            sizing
        });
        assert!(fine.cost > coarse.cost && fine.errors[0] < coarse.errors[0], "{multipliers}");
    }
}

#[test]
fn results_with_few_fraction_bits_round_ties_to_even() {
    let path = Datapath::new(graph_of(&[[[0.25, 0.25], [0.5, -0.5]]]), &range(), &Fabric::GENERIC);
    let sizing = path.size(&[1e3; 2], &path.linear.gains(&[1e3; 2]), TO_WHOLE_NUMBERS);
    for Case { inputs, outputs } in cases(&[WIDTH; 2], |builder, inputs| path.emit(&sizing, builder, inputs))
    {
        let (x, y) = (inputs[0] as f64, inputs[1] as f64);
        assert_eq!(
            outputs,
            [(x + y) / 4.0, (x - y) / 2.0].map(|exact| exact.round_ties_even() as i64),
            "{inputs:?}"
        );
    }
}

#[test]
fn sums_that_differ_by_a_shift_and_a_sign_share_an_adder() {
    let mut graph = Graph::new(2, vec![Stage { name: String::new(), summary: String::new() }]);
    let [x, y] = [0, 1].map(|input| graph.input(input).unwrap());
    let first = graph.sum(Some(x), Some(y.scaled(-3, true)));
    let second = graph.sum(Some(y.scaled(-1, false)), Some(x.scaled(2, true)));
    assert_eq!(graph.sum(Some(x), Some(x.scaled(0, true))), None);
    let graph = graph.finish(&[first, second]);
    assert_eq!(graph.nodes.iter().filter(|node| matches!(node, Node::Sum(..))).count(), 1);
    assert_eq!(matrix_of(&graph), [[1.0, -0.125], [-4.0, 0.5]]);
    let lsbs: Vec<_> = graph.exact_lsbs(&[-1, 0]).into_iter().map(exp2).collect();
    assert_eq!(graph.at_outputs(&lsbs), [0.125, 0.5]);
}

#[test]
fn staggering_a_butterfly_keeps_its_matrix() {
    // Only the sum goes on through a product, so the difference can wait.
    let plain = graph_of(&[[[1.0, 1.0], [1.0, -1.0]], [[0.7, 0.0], [0.0, 1.0]]]);
    let staggered = stagger(&plain);
    assert_ne!(staggered.nodes, plain.nodes);
    assert!(distance(matrix_of(&staggered), [[0.7, 0.7], [1.0, -1.0]]) < 1e-15);
}
