//! One way to build a submatrix of a mix: the sums that its rows share, each row's terms, and the order of adding them.
//!
//! The order matters. The terms a + b/4 + c/32 + d/256 have the narrowest adders as a + (b/4 + (c/32 + d/256)), and the
//! fewest pipeline registers as (a + b/4) + (c/32 + d/256).

use hdl_gen_netlist::Stage;

use super::{
    cost::Hardware,
    fit::{Fit, FittedRow, Refinement, Target, Weights, length},
    search::Solution,
};
use crate::{
    datapath::{Graph, Pick, Signal, times},
    real::{Real, log2},
};

/// [`Graph::total`] adds small terms first, and early ones too. Dividing the terms' sizes by one of these shifts the
/// balance: from narrow adders, over a compromise, to a tree as shallow as can be, since no sizes are 64 bits apart.
const DEPTH_WEIGHTS: [i32; 3] = [1, 3, 64];

#[derive(Clone, Debug)]
pub struct Realization {
    inputs: usize,
    /// The operands of the shared entries, which follow the inputs in the dictionary.
    sums: Vec<[Pick; 2]>,
    /// Every entry as weights of the inputs.
    entries: Vec<Weights>,
    pub rows: Vec<FittedRow>,
    /// One of [`DEPTH_WEIGHTS`].
    depth_weight: i32,
}

impl Realization {
    /// The rows of `target`, which start from the search's `solution` if there is one.
    pub fn new(target: &Target, solution: Option<&Solution>, refinement: Refinement) -> Self {
        let (inputs, sums) = (target.scales.len(), solution.map_or_else(Vec::new, Solution::sums));
        let mut entries = [[Real::ONE, Real::ZERO], [Real::ZERO, Real::ONE]][..inputs].to_vec();
        for [a, b] in &sums {
            entries.push(
                [0, 1].map(|input| a.times(entries[a.entry][input]) + b.times(entries[b.entry][input])),
            );
        }
        let fit = |(index, &row): (usize, &Weights)| {
            let picks = solution.map_or(&[][..], |solution| solution.terms(index));
            Fit::new(&entries, target, row).row(picks, refinement)
        };
        let rows = target.rows.iter().enumerate().map(fit).collect();
        Self { inputs, sums, entries, rows, depth_weight: DEPTH_WEIGHTS[0] }
    }

    /// Takes the cheapest order of adding, and returns its cost in adder bits.
    pub fn arrange(&mut self, target: &Target, hardware: Hardware) -> f64 {
        let unnamed = Stage { name: String::new(), summary: String::new() };
        let costs = DEPTH_WEIGHTS.map(|depth_weight| {
            self.depth_weight = depth_weight;
            (hardware.cost(&self.graph(&unnamed, &[0, 0], &[("", 0); 2]), &target.arrivals), depth_weight)
        });
        let (cost, depth_weight) =
            costs.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).expect("there are weights");
        self.depth_weight = depth_weight;
        cost
    }

    pub fn squared_error(&self) -> f64 {
        self.rows.iter().flat_map(|row| row.errors).map(|error| error * error).sum()
    }

    /// Whether the next step would see no difference between the two.
    pub fn has_scales_of(&self, other: &Self) -> bool {
        self.rows.iter().zip(&other.rows).all(|(own, other)| own.scale == other.scale)
    }

    /// The graph on inputs that count 2^`input_shifts` times. `outputs` has each result's name, and the exponent of the
    /// LSB in which it leaves.
    pub fn graph(&self, stage: &Stage, input_shifts: &[i32], outputs: &[(&str, i32)]) -> Graph {
        let mut graph = Graph::new(self.inputs, vec![stage.clone()]);
        let mut signals: Vec<_> =
            (0..self.inputs).map(|input| shifted(graph.input(input), input_shifts[input])).collect();
        for operands in &self.sums {
            let [a, b] = operands.map(|pick| pick.of(signals[pick.entry]));
            signals.push(graph.sum(a, b));
        }
        let mut results = Vec::new();
        for (row, &(name, lsb)) in self.rows.iter().zip(outputs) {
            let result = self.total(&mut graph, &signals, row);
            graph.name(result, name);
            results.push(shifted(result, -lsb));
        }
        // These weights are the built ones. The remarks on the equations state the exact ones.
        graph.names.values_mut().for_each(|name| name.constants = [].into());
        graph.output_names = outputs.iter().map(|&(name, _)| name.into()).collect();
        graph.finish(&results)
    }

    /// The sum of a row's terms, given the `signals` of the entries.
    fn total(&self, graph: &mut Graph, signals: &[Signal], row: &FittedRow) -> Signal {
        let term = |&(entry, weight): &(usize, Real)| {
            let size = log2(length(self.entries[entry]) * weight.to_num::<f64>());
            (times(graph, shifted(signals[entry], row.shift), weight), size.div_euclid(self.depth_weight))
        };
        let terms = row.terms.iter().map(term).collect();
        graph.total(terms)
    }
}

fn shifted(signal: Signal, shift: i32) -> Signal {
    Some(signal?.scaled(shift, false))
}
