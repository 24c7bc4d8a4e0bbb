//! What a core approximates, in the units of its output word.

use hdl_gen_spec::{FrameSettings, Output, Spec};
use num_complex::Complex64;

use super::{Golden, table_of_orders, table_values};
use crate::Sample;

/// The exact value of a core's outputs: its transform over 2^shift, without a part that it has no port for.
#[derive(Clone, Debug)]
pub struct GoldenCore {
    golden: Golden,
    scale: f64,
    output: Output,
    out_bits: u32,
    tolerance: f64,
}

impl GoldenCore {
    /// The model of the frames that come with these settings.
    pub fn new(spec: &Spec, settings: &FrameSettings) -> Self {
        let table = match (settings.orders(spec), spec.table()) {
            (Some(orders), _) => table_of_orders([spec.n, spec.rows], orders),
            (_, Some(table)) => table_values(&table, spec.n),
            _ => settings.table.clone().expect("a core that loads its table is given one"),
        };
        let scale = libm::ldexp(1.0, -spec.shift);
        Self {
            golden: Golden::of_table(spec.n, spec.rows, &table),
            scale,
            output: spec.output,
            out_bits: spec.out_bits,
            tolerance: Golden::tolerance(spec.samples(), spec.bits) * scale,
        }
    }

    /// The outputs for whole frames, clipped to the word. The error bound holds against these.
    pub fn transform(&self, frames: &[Sample]) -> Vec<Complex64> {
        self.clipped(self.unclipped(frames))
    }

    /// `values` within the limits of the word.
    pub fn clipped(&self, mut values: Vec<Complex64>) -> Vec<Complex64> {
        let [least, most] = self.limits();
        values.iter_mut().for_each(|y| *y = Complex64::new(y.re.clamp(least, most), y.im.clamp(least, most)));
        values
    }

    /// The outputs for whole frames, if the word had no limits.
    pub fn unclipped(&self, frames: &[Sample]) -> Vec<Complex64> {
        let mut values = self.golden.transform(frames);
        for y in &mut values {
            *y = Complex64::new(y.re, if self.output == Output::Real { 0.0 } else { y.im }) * self.scale;
        }
        values
    }

    /// The weight of each input in output `index`. A real output is the real part of the weighted sum.
    pub fn row(&self, index: usize) -> Vec<Complex64> {
        self.golden.row(index).into_iter().map(|weight| weight * self.scale).collect()
    }

    /// The least and the greatest output word.
    pub fn limits(&self) -> [f64; 2] {
        let half = (1_u64 << (self.out_bits - 1)) as f64;
        [-half, half - 1.0]
    }

    /// The most that the model's own rounding can move an output, in output LSB.
    pub fn tolerance(&self) -> f64 {
        self.tolerance
    }
}
