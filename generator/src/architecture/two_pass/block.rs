//! V̄ᵀ or V̄ on a few index bits: one small graph that every set of lanes goes through.
//!
//! A block is orthogonal once each value is divided by a known scale. Norms are taken of the values so divided,
//! and no later block changes them.

use std::ops::Range;

use hdl_gen_netlist::Stage;
use hdl_gen_spec::{Algorithm, Spec};

use super::bound::{Bounds, Errors, Gains, Proof};
use crate::{
    algorithm::{Side, fast, paper},
    datapath::{self, Datapath, Graph, Linear, Sizing, lower},
    formula::{Coefficient, Factor, Formula},
    real::{Real, largest, shifted},
};

/// The Euclidean and the largest gains from a serial unit's inputs to those of its graph, which are U and √2·R.
const SERIAL_NORMS: [f64; 2] = [std::f64::consts::SQRT_2, 2.0];
const SERIAL_GAINS: [f64; 2] = [2.0, 4.0];

pub struct Block {
    pub bits: Range<u32>,
    /// Whether the graph is only the end of the radix-4 unit of `serial/unit.rs`.
    pub is_serial: bool,
    pub graph: Graph,
    pub linear: Linear,
    /// The scale of each input and of each output of the graph.
    pub scales: [Vec<f64>; 2],
    /// The scales of the block's values on the side of the eigenvalues.
    pub inner_scales: Vec<f64>,
    /// The most that an output can be when no input of the block is over one.
    pub peak_gain: f64,
}

impl Block {
    /// Both sides of the transform on `bits`, and what the eigenvalues must be scaled by for them.
    pub fn pair(spec: &Spec, bits: Range<u32>) -> ([Self; 2], Real) {
        let (k, is_paper) = (bits.len() as u32, spec.algorithm == Algorithm::Paper);
        let mut scale = if is_paper { paper::scale(k) } else { fast::scale(k) };
        let mut factors = [Side::Analysis, Side::Synthesis]
            .map(|side| if is_paper { paper::eigenvectors(k, side) } else { fast::block(k, 0..k, side) });
        if spec.loads_table() {
            scale = absorb(&mut factors[0], scale, k);
        }
        let graphs = factors.map(|factors| lower(&factors, 1, 1));
        let ones = vec![1.0; 1 << k];
        let largest_outputs = |graph: &Graph, peak: f64, radii: &[f64]| {
            let range =
                datapath::Range { lsbs: vec![0; 1 << k], peaks: vec![peak; 1 << k], radii: radii.to_vec() };
            graph.at_outputs(&Linear::new(graph).peaks(&range))
        };
        let row_norms = largest_outputs(&graphs[0], f64::from(1 << k), &ones);
        let column_scales: Vec<_> = row_norms.iter().map(|norm| norm * scale.to_num::<f64>()).collect();
        let block = |side: Side, mut graph: Graph, mut scales: [Vec<f64>; 2]| {
            let peak_gain = largest(largest_outputs(&graph, 1.0, &[]));
            let inner_scales = scales[usize::from(side == Side::Analysis)].clone();
            let is_serial = spec.lanes == 1 && k == 2;
            if is_serial {
                graph = lower(&serial_factors(), 1, 1);
                scales = [SERIAL_NORMS.map(|norm| norm * scales[0][0]).into(), scales[1][..2].to_vec()];
            }
            if !is_paper {
                let summary = format!("{} on {}.", side.matrix(), fast::describe(&bits));
                graph.merge_stages(Stage { name: format!("{}_block{}", side.prefix(), bits.start), summary });
            }
            Self {
                bits: bits.clone(),
                is_serial,
                linear: Linear::new(&graph),
                graph,
                scales,
                inner_scales,
                peak_gain,
            }
        };
        let [analysis, synthesis] = graphs;
        let analysis = block(Side::Analysis, analysis, [ones.clone(), row_norms]);
        ([analysis, block(Side::Synthesis, synthesis, [column_scales, ones])], scale)
    }

    /// What is known of the graph's inputs.
    pub fn range(&self, input: Bounds, gains: &Gains) -> datapath::Range {
        let radii = self.scales[0].iter().map(|scale| scale * gains.radius(input)).collect();
        let gain = |index: usize| if self.is_serial { SERIAL_GAINS[index] } else { 1.0 };
        let peaks = (0..self.graph.inputs).map(|index| gain(index) * input.peak).collect();
        datapath::Range { lsbs: vec![input.lsb; self.graph.inputs], peaks, radii }
    }

    /// A bound on the spectral norm of the change that these relative errors of the constants make.
    pub fn deviation(&self, errors: &[f64]) -> f64 {
        let (mut rows, mut columns, mut squares) =
            (vec![0.0; self.graph.inputs], vec![0.0; self.graph.inputs], 0.0);
        self.linear.deviation(errors, |output, input, entry| {
            let size = entry.abs() * self.scales[0][input] / self.scales[1][output];
            rows[output] += size;
            columns[input] += size;
            squares += size * size;
        });
        (largest(rows) * largest(columns)).min(squares).sqrt()
    }

    /// The block's terms of the bound, if it is built as `path` with outputs that end at `lsb`.
    pub fn prove(
        &self,
        input: Bounds,
        gains: &Gains,
        (path, sizing): (&Datapath, &Sizing),
        deviation: f64,
        lsb: i32,
    ) -> Proof {
        let mut peak = largest(path.output_peaks(sizing));
        if self.is_serial {
            // The graph cannot know that its inputs are never both at their peaks. `deviation` covers its one constant.
            let exact = self.peak_gain * input.peak * (1.0 + deviation);
            peak = peak.min(exact + largest(sizing.errors.iter().copied()));
        }
        gains.prove(
            input,
            &Errors { deviation, rounding: &sizing.errors, scales: &self.scales[1] },
            lsb,
            peak,
        )
    }
}

/// A table that is loaded is taken as it comes, so the `factors` of V̄ᵀ on `bits` take over all of the eigenvalues'
/// `scale` but a power of two, which is returned. In a fast block that only moves √2 to the other half of the values.
fn absorb(factors: &mut Vec<Factor>, scale: Real, bits: u32) -> Real {
    let power = shifted(Real::ONE, scale.int_log2());
    if scale != power {
        let rest = Formula::Diagonal(vec![Coefficient::Real(scale / power)]);
        match factors.iter_mut().find(|factor| factor.name == fast::multipliers_name(Side::Analysis, 0)) {
            Some(factor) => factor.formula = Formula::Kron(vec![rest, factor.formula.clone()]),
            None => factors.push(Factor::new(
                "vt_scale",
                "The scale that V^T and V leave out.",
                rest.between(0, bits),
            )),
        }
    }
    power
}

/// The end of the serial unit: the product by 1/√2, and the last butterfly.
fn serial_factors() -> Vec<Factor> {
    let root = Formula::Diagonal(vec![Coefficient::ONE, Coefficient::Real(Real::FRAC_1_SQRT_2)]);
    [root, Formula::integers(&[&[1, 1], &[1, -1]])].map(|formula| Factor::new("", "", formula)).into()
}
