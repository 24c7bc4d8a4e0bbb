//! The linear forms of a graph: how each node depends on the inputs, and each output on the nodes.
//!
//! The matrices are never stored. A sweep carries a batch of their columns, and skips nodes that it has not reached.

use super::graph::{Graph, Node};

const BATCH: usize = 16;
type Batch = [f64; BATCH];

/// What is known of the values that enter a graph.
#[derive(Clone, Debug)]
pub struct Range {
    /// The exponent of the LSB of each.
    pub lsbs: Vec<i32>,
    /// The largest magnitude of each.
    pub peaks: Vec<f64>,
    /// If not empty, a radius for each input: together the inputs lie within that ellipsoid.
    pub radii: Vec<f64>,
}

/// A graph's nodes as weighted sums of two earlier ones.
pub struct Linear {
    steps: Vec<[(u32, f64); 2]>,
    inputs: usize,
    outputs: Vec<Option<usize>>,
}

/// A batch for each node, with all zeros left implicit.
struct Sheet {
    values: Vec<Batch>,
    reached: Vec<bool>,
}

impl Sheet {
    fn new(nodes: usize) -> Self {
        Self { values: vec![[0.0; BATCH]; nodes], reached: vec![false; nodes] }
    }

    fn get(&self, node: usize) -> Option<Batch> {
        self.reached[node].then(|| self.values[node])
    }

    fn add(&mut self, node: usize, weight: f64, batch: Option<Batch>) {
        let Some(batch) = batch.filter(|_| weight != 0.0) else { return };
        if std::mem::replace(&mut self.reached[node], true) {
            self.values[node].iter_mut().zip(batch).for_each(|(sum, x)| *sum += weight * x);
        } else {
            self.values[node] = batch.map(|x| weight * x);
        }
    }

    /// Starts again with a one in its own column for each of `nodes`.
    fn seed(&mut self, nodes: impl Iterator<Item = Option<usize>>) {
        self.reached.fill(false);
        for (column, node) in nodes.take(BATCH).enumerate() {
            node.inspect(|&node| self.add(node, 1.0, Some(std::array::from_fn(|i| f64::from(i == column)))));
        }
    }
}

fn batch_of(values: &[f64], first: usize) -> Batch {
    std::array::from_fn(|column| values.get(first + column).copied().unwrap_or(0.0))
}

/// Summed by halves, which vectorises.
fn sum(mut batch: Batch) -> f64 {
    for half in [8, 4, 2, 1] {
        (0..half).for_each(|index| batch[index] += batch[index + half]);
    }
    batch[0]
}

impl Linear {
    pub fn new(graph: &Graph) -> Self {
        let step = |node: &Node| {
            let mut operands = node.operands().map(|term| (term.node as u32, node.scale() * term.factor()));
            [(); 2].map(|()| operands.next().unwrap_or((0, 0.0)))
        };
        Self {
            steps: graph.nodes.iter().map(step).collect(),
            inputs: graph.inputs,
            outputs: graph.outputs.clone(),
        }
    }

    fn forward(&self, sheet: &mut Sheet, first: usize) {
        sheet.seed((first..self.inputs).map(Some));
        for (node, step) in self.steps.iter().enumerate() {
            step.iter().for_each(|&(source, weight)| sheet.add(node, weight, sheet.get(source as usize)));
        }
    }

    /// Visits each node that outputs from `first` on depend on, with their gains from it.
    fn backward(&self, sheet: &mut Sheet, first: usize, mut visit: impl FnMut(usize, Batch)) {
        sheet.seed(self.outputs[first..].iter().copied());
        for (node, step) in self.steps.iter().enumerate().rev() {
            let Some(gains) = sheet.get(node) else { continue };
            visit(node, gains.map(f64::abs));
            step.iter().for_each(|&(source, weight)| sheet.add(source as usize, weight, Some(gains)));
        }
    }

    /// The largest magnitude of each node, were nothing rounded.
    pub fn peaks(&self, range: &Range) -> Vec<f64> {
        let mut sheet = Sheet::new(self.steps.len());
        let mut norms = vec![(0.0, 0.0); self.steps.len()];
        for first in (0..self.inputs).step_by(BATCH) {
            self.forward(&mut sheet, first);
            let (peaks, radii) = (batch_of(&range.peaks, first), batch_of(&range.radii, first));
            for (node, (absolute, squared)) in norms.iter_mut().enumerate() {
                let Some(form) = sheet.get(node) else { continue };
                *absolute += sum(std::array::from_fn(|i| form[i].abs() * peaks[i]));
                *squared += sum(std::array::from_fn(|i| (form[i] * radii[i]) * (form[i] * radii[i])));
            }
        }
        let within_ellipsoid = |squared: f64| if range.radii.is_empty() { f64::MAX } else { squared.sqrt() };
        norms.into_iter().map(|(absolute, squared)| within_ellipsoid(squared).min(absolute)).collect()
    }

    /// For each node, the magnitudes of its gains to the outputs, summed with the outputs' `weights`.
    pub fn gains(&self, weights: &[f64]) -> Vec<f64> {
        let mut sheet = Sheet::new(self.steps.len());
        let mut totals = vec![0.0; self.steps.len()];
        for first in (0..self.outputs.len()).step_by(BATCH) {
            let weights = batch_of(weights, first);
            self.backward(&mut sheet, first, |node, gains| {
                totals[node] += sum(std::array::from_fn(|i| gains[i] * weights[i]));
            });
        }
        totals
    }

    /// For each node, the magnitude of its gain to one output.
    pub fn gains_to(&self, output: usize) -> Vec<f64> {
        let mut magnitudes = vec![0.0; self.steps.len()];
        self.backward(&mut Sheet::new(self.steps.len()), output, |node, gains| magnitudes[node] = gains[0]);
        magnitudes
    }

    /// The worst error of each output when each node is off by at most its radius.
    pub fn spread(&self, radii: &[f64]) -> Vec<f64> {
        let mut sheet = Sheet::new(self.steps.len());
        let mut errors = Vec::new();
        for first in (0..self.outputs.len()).step_by(BATCH) {
            let mut sums = [0.0; BATCH];
            self.backward(&mut sheet, first, |node, gains| {
                sums.iter_mut().zip(gains).for_each(|(sum, gain)| *sum += gain * radii[node]);
            });
            errors.extend(sums);
        }
        errors.truncate(self.outputs.len());
        errors
    }

    /// Visits the matrix by which the graph changes when each product's constant grows by the fraction `relative_errors`,
    /// with an output, an input and their entry. The change is carried apart, so no digits cancel.
    pub fn deviation(&self, relative_errors: &[f64], mut visit: impl FnMut(usize, usize, f64)) {
        let (mut forms, mut changes) = (Sheet::new(self.steps.len()), Sheet::new(self.steps.len()));
        for first in (0..self.inputs).step_by(BATCH) {
            self.forward(&mut forms, first);
            changes.reached.fill(false);
            for (node, step) in self.steps.iter().enumerate().filter(|&(node, _)| forms.reached[node]) {
                for &(source, weight) in step {
                    changes.add(node, weight * (1.0 + relative_errors[node]), changes.get(source as usize));
                }
                changes.add(node, relative_errors[node], forms.get(node));
            }
            for (output, node) in self.outputs.iter().enumerate() {
                let row = node.and_then(|node| changes.get(node)).into_iter().flatten();
                (first..self.inputs).zip(row).for_each(|(input, entry)| visit(output, input, entry));
            }
        }
    }
}
