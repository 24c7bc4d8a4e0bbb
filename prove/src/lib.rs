//! Derives the error bound of a core from its netlist alone. It shares no code with the generator.
//!
//! [`prove`] runs one frame through the netlist with concrete control. Every data word becomes a linear form in the
//! frame's inputs, plus one bounded symbol for each truncation. The forms show that no word wraps where that would
//! matter, and those of the outputs are compared with the golden matrix.
//!
//! This crate serves the other hdl-gen crates. The stable API is that of the `hdl-gen` crate.

mod analysis;
mod graph;
mod interval;
mod matrix;
mod refusal;
mod symbolic;
mod wide;

use hdl_gen_spec::{Core, FrameSettings};

use analysis::{BATCH, Flow};
use matrix::Matrix;
use symbolic::Unrolled;

pub use analysis::OutputError;
pub use refusal::Refusal;
/// The longest frame. The time grows with its square.
const MOST_SAMPLES: usize = 1 << 16;
/// However large the graph, this many samples are covered.
const LEAST_COVERED: usize = 64;
/// Beyond those, as many as the passes reach in about this many steps.
const OUTPUT_STEPS: usize = 1 << 28;
/// Both bounds are sums in `f64`, so they may differ by this share of the larger of an LSB and the bound.
const TOLERANCE: f64 = 1e-9;
/// A bound is given in these steps, so that an exact core's is zero although the matrix has irrational factors.
const RESOLUTION: f64 = 1.0 / (1_u64 << 36) as f64;

/// What was derived. No word that any output depends on wraps.
#[derive(Clone, Debug, PartialEq)]
pub struct Proof {
    /// How many of the frame's samples had their errors derived.
    pub covered: usize,
    /// Of those, the word with the largest bound.
    pub worst: OutputError,
    /// The largest magnitude of their centres.
    pub mean_error: f64,
}

impl Proof {
    /// No covered output is further from the exact value, in output LSB.
    pub fn bound(&self) -> f64 {
        (self.worst.bound() / RESOLUTION).round() * RESOLUTION
    }

    /// Whether the derived bound is within a stated one.
    pub fn confirms(&self, error_bound: f64) -> bool {
        self.bound() <= error_bound + TOLERANCE * error_bound.max(1.0)
    }
}

/// Derives the error of the frames that come with these settings. `progress` is told
/// roughly what share of the work is done.
pub fn prove(core: &Core, settings: &FrameSettings, progress: &mut dyn FnMut(f64)) -> Result<Proof, Refusal> {
    let spec = &core.description;
    if spec.samples() > MOST_SAMPLES {
        return Err(Refusal::TooManySamples { samples: spec.samples(), most: MOST_SAMPLES });
    }
    let Unrolled { graph, mut outputs, mut fits } =
        symbolic::unroll(core, settings, &mut |done| progress(0.4 * done))?;
    let mut flow =
        Flow::new(graph, outputs.iter_mut().chain(fits.iter_mut().map(|fit| &mut fit.term)).collect());
    analysis::check_fits(&mut flow, &mut fits, &core.netlist, &mut |done| progress(0.4 + 0.5 * done))?;

    let (matrix, per_pass) = (Matrix::new(spec, settings), BATCH / spec.output_parts());
    let affordable = OUTPUT_STEPS / flow.len() * per_pass;
    let samples = spread(spec.samples(), affordable.max(LEAST_COVERED));
    let mut errors_of = analysis::output_errors(&flow, &matrix, &outputs, spec.output_parts());
    let mut proof = Proof { covered: 0, worst: OutputError::default(), mean_error: 0.0 };
    for batch in samples.chunks(per_pass) {
        progress(0.9 + 0.1 * proof.covered as f64 / samples.len() as f64);
        proof.covered += batch.len();
        for error in errors_of(batch) {
            proof.mean_error = proof.mean_error.max(error.centre.abs());
            // In this order a bound that is no number is the worst.
            if error.bound().abs().total_cmp(&proof.worst.bound().abs()).is_gt() {
                proof.worst = error;
            }
        }
    }
    Ok(proof)
}

/// At most `most` of a frame's samples, in order. An odd stride near the golden section mixes all the index bits.
fn spread(samples: usize, most: usize) -> Vec<usize> {
    let stride = (samples * 618 / 1000) | 1;
    let mut chosen: Vec<_> =
        (0..samples.min(1 << most.ilog2())).map(|step| step * stride % samples).collect();
    chosen.sort_unstable();
    chosen
}
