//! One way to build a submatrix of a mix, with the scales and the errors that it has exactly.

use hdl_gen_fabric::{DspShape, Fabric};
use hdl_gen_netlist::Stage;

use super::{cost::cost, search::Pick};
use crate::{
    datapath::{Graph, Signal, times},
    formula::Coefficient,
    multiply::dsp_constant,
    real::{Real, exp2, leading, log2, shifted},
};

/// More terms than any accuracy needs, at a bit and a half or more for each.
const MAX_TERMS: usize = 80;

/// Rows of a matrix on one or two words. A word's true value is its own times its scale.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Target {
    pub scales: Vec<Real>,
    pub rows: Vec<[Real; 2]>,
    /// Whether the results must have the scale one.
    pub is_absolute: bool,
    /// The cycle in which each word comes.
    pub arrivals: Vec<i32>,
}

#[derive(Clone, Debug)]
pub struct Realization {
    inputs: usize,
    /// The shared entries after the inputs.
    sums: Vec<[Pick; 2]>,
    /// For each row its entries with their weights, the largest first, and a shift of their sum.
    rows: Vec<(Vec<(usize, Real)>, i32)>,
    /// Each entry's weights of the inputs.
    forms: Vec<[Real; 2]>,
    /// Terms are added in the order of their sizes over this. The larger it is, the more a shallow tree counts.
    flatness: i32,
    /// For each row, the scale of its result, and how far each of its entries is from the target.
    pub scales: Vec<Real>,
    pub errors: Vec<[f64; 2]>,
}

fn signed(value: Real, pick: Pick) -> Real {
    shifted(if pick.negative { -value } else { value }, pick.shift)
}

fn length(vector: [Real; 2]) -> f64 {
    vector.map(Real::to_num::<f64>).iter().map(|x| x * x).sum::<f64>().sqrt()
}

impl Realization {
    /// With no row yet.
    pub fn new(inputs: usize, sums: Vec<[Pick; 2]>) -> Self {
        let mut forms = [[Real::ONE, Real::ZERO], [Real::ZERO, Real::ONE]][..inputs].to_vec();
        for &[a, b] in &sums {
            forms.push([0, 1].map(|axis| signed(forms[a.entry][axis], a) + signed(forms[b.entry][axis], b)));
        }
        Self { inputs, sums, rows: Vec::new(), forms, flatness: 1, scales: Vec::new(), errors: Vec::new() }
    }

    /// Adds the next row of `target`. It starts with `picks`, and gets more terms until its error is under
    /// `tolerance`: products for DSP submatrices, or shifted inputs where the search ran out of digits.
    pub fn add_row(
        &mut self,
        target: &Target,
        picks: &[Pick],
        tolerance: f64,
        dsp: Option<DspShape>,
        width: i32,
    ) {
        // The row is worked on with its larger entry between 1 and 2, and so is its first term.
        let row = target.rows[self.rows.len()];
        let places = row[0].abs().max(row[1].abs()).int_log2();
        let row = row.map(|entry| shifted(entry, -places));
        let scales = [0, 1].map(|axis| target.scales.get(axis).copied().unwrap_or(Real::ONE));
        let wanted = [0, 1].map(|axis| row[axis] * scales[axis]);
        let main = usize::from(wanted[1].abs() > wanted[0].abs());
        let lead = picks.first().filter(|_| !target.is_absolute);
        let top = lead.map_or(0, |pick| log2(length(self.forms[pick.entry])));
        let mut terms =
            Vec::from_iter(picks.iter().map(|&pick| (pick.entry, shifted(signed(Real::ONE, pick), -top))));
        if terms.is_empty() && !target.is_absolute {
            terms.push((main, Real::ONE));
        }
        while terms.len() < MAX_TERMS {
            let form = self.form(&terms);
            let (entry, rest) = match target.is_absolute {
                true => (0, wanted[0] - form[0]),
                false => (1 - main, form[main] * (wanted[1 - main] / wanted[main]) - form[1 - main]),
            };
            if rest.abs().to_num::<f64>() * exp2(places) <= tolerance {
                break;
            }
            terms.push((
                entry,
                dsp.map_or_else(|| leading(rest, 0), |shape| dsp_constant(rest, shape, width as u32)),
            ));
        }

        let form = self.form(&terms);
        let built = [0, 1].map(|axis| form[axis] / scales[axis]);
        let dot = |other: [Real; 2]| built[0] * other[0] + built[1] * other[1];
        let scale = if target.is_absolute { Real::ONE } else { dot(row) / dot(built) };
        let error = |axis: usize| {
            Coefficient::real(built[axis] * scale - row[axis]).map_or(Real::ZERO, |x| x.value().re)
        };
        self.errors.push([0, 1].map(|axis| error(axis).to_num::<f64>() * exp2(places)));
        let excess = scale.abs().int_log2();
        self.scales.push(shifted(scale, -excess));
        self.rows.push((terms, places + excess));
    }

    /// A sum of terms, as weights of the inputs.
    fn form(&self, terms: &[(usize, Real)]) -> [Real; 2] {
        [0, 1].map(|axis| terms.iter().map(|&(entry, weight)| self.forms[entry][axis] * weight).sum())
    }

    /// The graph on inputs that count 2^`input_shifts` times. It gives each result a name, and puts it out in units
    /// of two to the power that comes with the name.
    pub fn graph(&self, stage: &Stage, input_shifts: &[i32], outputs: &[(&str, i32)]) -> Graph {
        let mut graph = Graph::new(self.inputs, vec![stage.clone()]);
        let scaled = |signal: Signal, shift: i32, negative: bool| Some(signal?.scaled(shift, negative));
        let mut entries =
            Vec::from_iter((0..self.inputs).map(|i| scaled(graph.input(i), input_shifts[i], false)));
        for operands in &self.sums {
            let [a, b] = operands.map(|pick| scaled(entries[pick.entry], pick.shift, pick.negative));
            entries.push(graph.sum(a, b));
        }
        let mut results = Vec::new();
        for ((terms, places), &(name, lsb)) in self.rows.iter().zip(outputs) {
            let term = |&(entry, weight): &(usize, Real)| {
                let size = log2(length(self.forms[entry]) * weight.to_num::<f64>());
                (
                    times(&mut graph, scaled(entries[entry], *places, false), weight),
                    size.div_euclid(self.flatness),
                )
            };
            let terms = terms.iter().map(term).collect();
            let result = graph.total(terms);
            graph.name(result, name);
            results.push(scaled(result, -lsb, false));
        }
        // Only the ratios of the weights stand for exact constants.
        graph.names.values_mut().for_each(|name| name.constants = [].into());
        graph.output_names = outputs.iter().map(|output| output.0.into()).collect();
        graph.finish(&results)
    }

    /// Takes the cheapest order of summing, and returns its cost in adder bits, with words of `width` bits.
    pub fn arrange(&mut self, target: &Target, width: i32, fabric: &Fabric, adders_per_cycle: u32) -> f64 {
        let stage = Stage { name: String::new(), summary: String::new() };
        let mut best = (f64::MAX, 1);
        for flatness in [1, 3, 64] {
            self.flatness = flatness;
            let cost = cost(
                &self.graph(&stage, &[0, 0], &[("", 0); 2]),
                &target.arrivals,
                width,
                fabric,
                adders_per_cycle,
            );
            if cost < best.0 {
                best = (cost, flatness);
            }
        }
        self.flatness = best.1;
        best.0
    }
}
