//! From factors to a graph.

use hdl_gen_netlist::Stage;

use super::graph::{Graph, Signal};
use crate::{
    formula::{Coefficient, Factor},
    real::{Real, log2},
};

/// The graph that applies `factors` in turn. Its inputs are the real parts, and then the imaginary parts if
/// `input_parts` is 2. Its outputs are laid out alike.
pub fn lower(factors: &[Factor], input_parts: usize, output_parts: usize) -> Graph {
    let stage = |factor: &Factor| Stage { name: factor.name.clone(), summary: factor.summary.clone() };
    let size = factors[0].formula.matrix().columns;
    let mut graph = Graph::new(size * input_parts, factors.iter().map(stage).collect());
    let mut values: Vec<[Signal; 2]> = (0..size).map(|i| [graph.input(i), graph.input(size + i)]).collect();
    let parts = if input_parts == 1 && output_parts == 1 { ["y", "im"] } else { ["re", "im"] };
    for (index, factor) in factors.iter().enumerate() {
        graph.stage = index;
        let built = graph.nodes.len();
        let rows = factor.formula.matrix().rows;
        values = rows.iter().map(|row| [0, 1].map(|part| dot(&mut graph, row, &values, part))).collect();
        if graph.nodes.len() == built {
            values.iter_mut().flatten().for_each(|signal| *signal = graph.wire(*signal));
        }
        for (row, value) in values.iter().enumerate() {
            let row = factor.rows.name(row);
            parts.iter().zip(value).for_each(|(part, &signal)| graph.name(signal, &format!("{part}{row}")));
        }
    }
    let results: Vec<_> =
        (0..output_parts).flat_map(|part| values.iter().map(move |value| value[part])).collect();
    let names = parts[..output_parts]
        .iter()
        .flat_map(|part| (0..values.len()).map(move |row| format!("{part}{row}")));
    graph.output_names = names.collect();
    graph.finish(&results)
}

/// The real or imaginary part of a row times a vector.
fn dot(graph: &mut Graph, row: &[(usize, Coefficient)], values: &[[Signal; 2]], part: usize) -> Signal {
    let mut terms = Vec::new();
    for (position, &(column, entry)) in row.iter().enumerate() {
        let (entry, value) = (entry.value(), values[column]);
        let crossed = if part == 0 { -entry.im } else { entry.im };
        for (signal, constant) in [(value[part], entry.re), (value[1 - part], crossed)] {
            // The paper's later columns, of higher powers of b, are the smaller ones.
            terms.push((times(graph, signal, constant), log2(constant.to_num()) - position as i32));
        }
    }
    graph.total(terms)
}

/// `signal` times any real constant.
pub fn times(graph: &mut Graph, signal: Signal, constant: Real) -> Signal {
    match Coefficient::real(constant)? {
        Coefficient::Shift { places, negative } => Some(signal?.scaled(places, negative)),
        _ => graph.product(signal, constant),
    }
}
