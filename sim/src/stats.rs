//! The error of a core against the golden model.

use hdl_gen_spec::{Output, Spec};
use num_complex::Complex64;

use crate::Sample;

/// The largest error seen, and where.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Worst {
    /// Its magnitude in LSB.
    pub error: f64,
    /// The frame, counted from 0.
    pub frame: u64,
    /// The sample within the frame.
    pub index: usize,
    /// Whether it is in the imaginary part.
    pub imaginary: bool,
    /// What the core gave.
    pub actual: i64,
    /// What the golden model gave.
    pub exact: f64,
}

/// Statistics of actual − exact in LSB. Real and imaginary parts count as separate values, and a part
/// that the core has no port for does not count.
#[derive(Clone, Debug, PartialEq)]
pub struct ErrorStats {
    frames: u64,
    output: Output,
    worst: Worst,
    /// For each output of a frame.
    sums: Vec<Complex64>,
    noise_energy: f64,
    signal_energy: f64,
    limit: f64,
    histogram: [u64; Self::BINS],
}

impl ErrorStats {
    /// Bins in the histogram. The number is odd, so that an error of zero is in the middle of one.
    pub const BINS: usize = 41;

    /// Statistics for frames of `n` samples, with a histogram from −`limit` to `limit`.
    pub fn new(n: usize, limit: f64) -> Self {
        Self {
            frames: 0,
            output: Output::Complex,
            worst: Worst::default(),
            sums: vec![Complex64::ZERO; n],
            noise_energy: 0.0,
            signal_energy: 0.0,
            limit,
            histogram: [0; Self::BINS],
        }
    }

    /// Statistics for a core's frames, with a histogram that reaches to its `max_error`.
    pub fn of(spec: &Spec) -> Self {
        Self { output: spec.output, ..Self::new(spec.samples(), spec.max_error) }
    }

    /// Adds whole frames.
    pub fn add(&mut self, actual: &[Sample], exact: &[Complex64]) {
        let n = self.sums.len();
        assert!(actual.len() == exact.len() && actual.len().is_multiple_of(n), "the frames do not pair up");
        for (actual, exact) in actual.chunks(n).zip(exact.chunks(n)) {
            for (index, (actual, exact)) in actual.iter().zip(exact).enumerate() {
                let re = self.add_value(index, false, actual.re, exact.re);
                let im = match self.output {
                    Output::Real => 0.0,
                    _ => self.add_value(index, true, actual.im, exact.im),
                };
                self.sums[index] += Complex64::new(re, im);
            }
            self.frames += 1;
        }
    }

    fn add_value(&mut self, index: usize, imaginary: bool, actual: i64, exact: f64) -> f64 {
        let error = actual as f64 - exact;
        if error.abs() > self.worst.error {
            self.worst = Worst { error: error.abs(), frame: self.frames, index, imaginary, actual, exact };
        }
        self.noise_energy += error * error;
        self.signal_energy += exact * exact;
        let bin = (error / self.limit + 1.0) * (Self::BINS as f64 / 2.0);
        self.histogram[(bin as usize).min(Self::BINS - 1)] += 1;
        error
    }

    /// How many frames were added.
    pub fn frames(&self) -> u64 {
        self.frames
    }

    /// The largest error.
    pub fn worst(&self) -> Worst {
        self.worst
    }

    /// The root of the mean squared error.
    pub fn rms(&self) -> f64 {
        (self.noise_energy / self.values()).sqrt()
    }

    /// The signed mean over all outputs.
    pub fn mean(&self) -> f64 {
        self.sums.iter().map(|sum| sum.re + sum.im).sum::<f64>() / self.values()
    }

    /// The signed mean of each output of a frame.
    pub fn output_means(&self) -> impl Iterator<Item = Complex64> {
        self.sums.iter().map(|sum| sum / self.frames.max(1) as f64)
    }

    /// The largest magnitude of a real or imaginary part of [`Self::output_means`].
    pub fn worst_output_mean(&self) -> f64 {
        self.output_means().map(|mean| mean.re.abs().max(mean.im.abs())).fold(0.0, f64::max)
    }

    /// The ratio of signal to error energy in decibels, unless either is zero.
    pub fn sqnr_db(&self) -> Option<f64> {
        Some(10.0 * libm::log10(self.signal_energy / self.noise_energy)).filter(|db| db.is_finite())
    }

    /// Counts in equal bins from −limit to limit. Errors beyond are in the end bins.
    pub fn histogram(&self) -> &[u64; Self::BINS] {
        &self.histogram
    }

    fn values(&self) -> f64 {
        let parts = if self.output == Output::Real { 1.0 } else { 2.0 };
        (parts * self.sums.len() as f64 * self.frames as f64).max(1.0)
    }
}
