//! Finds the narrowest words that meet the error budget.

use hdl_gen_fabric::{DspShape, Fabric};
use hdl_gen_spec::{OptionError, Spec};

use super::{
    bound::{Bound, bound},
    tables::Tables,
    words::Words,
};
use crate::{
    accuracy::Accuracy,
    multiply::{dsp_for_constants, dsp_for_signals},
    real::{ROUND_UP, exp2, log2, width_for},
};

/// Beyond this a product's partial sums would outgrow a net.
const MOST_BITS: u32 = 112;
/// With fewer the smallest scale, about 2⁻⁶, would round to nothing.
const LEAST_COEFFICIENT_BITS: i32 = 8;
/// Room in a word for its errors, as a factor on the largest exact value.
const HEADROOM: f64 = 1.0 + 1.0 / 64.0;

pub struct Design {
    pub words: Words,
    pub tables: Tables,
    pub bound: Bound,
    /// How far from a tie a result still counts as one, and rounds to even; or zero.
    pub tie_margin: f64,
    /// The DSP blocks of the multiplier that all passes share, and of the one for the butterflies' imaginary parts.
    pub shared_dsp: Option<DspShape>,
    pub imaginary_dsp: Option<DspShape>,
}

/// A bit of the memory costs more than one of the coefficients, so these may be as long as the words before those grow.
pub fn design(spec: &Spec, fabric: &Fabric) -> Result<Design, OptionError> {
    let accuracy = Accuracy::new(spec);
    let rounding = accuracy.rounding();
    // Vᵀ multiplies the largest word by √N, and no output is larger than the norm of a frame.
    let analysis_peak = exp2(spec.bits as i32 - 1) * (spec.samples() as f64).sqrt() * HEADROOM;
    let synthesis_peak = analysis_peak * (spec.input_parts() as f64).sqrt() * exp2(-spec.shift);
    let [analysis_top, synthesis_top] = [analysis_peak, synthesis_peak].map(|peak| log2(peak) + 2);

    let (shared_dsp, imaginary_dsp) = (dsp_for_signals(spec, fabric), dsp_for_constants(spec, fabric));
    let least_bits = (synthesis_top - rounding.guard_lsb).max(LEAST_COEFFICIENT_BITS);
    let lengths = (least_bits..=MOST_BITS as i32).flat_map(|bits| {
        (LEAST_COEFFICIENT_BITS..=bits).map(move |coefficient_bits| (bits, coefficient_bits))
    });
    let design = |(bits, coefficient_bits): (i32, i32)| {
        let (analysis_lsb, synthesis_lsb) = (analysis_top - bits, synthesis_top - bits);
        let words = Words { bits: bits as u32, analysis_lsb, synthesis_lsb, coefficient_bits };
        let tables = Tables::new(spec, words);
        let bound = bound(spec, words, &tables);
        Design { words, tables, bound, tie_margin: rounding.tie_margin, shared_dsp, imaginary_dsp }
    };
    let is_sound = |Design { words, bound, tie_margin, .. }: &Design| {
        (bound.error() + tie_margin) * ROUND_UP <= accuracy.budget() && width_for(bound.peak, 0) <= words.bits
    };
    lengths.map(design).find(is_sound).ok_or_else(|| accuracy.out_of_reach())
}
