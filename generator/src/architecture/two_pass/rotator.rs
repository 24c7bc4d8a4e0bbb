//! Λ̃ᵃ on a stream: each value times an eigenvalue that changes from beat to beat.

use std::ops::RangeInclusive;

use hdl_gen_fabric::{DspShape, Fabric};
use hdl_gen_netlist::{Bits, Builder};
use hdl_gen_spec::Spec;

use super::{
    bound::{Bounds, Proof},
    design::{Setting, output_bit_cost},
    twiddle::{LEAST_FRACTION_BITS, Twiddles},
};
use crate::{
    algorithm::eigenvalues::Spectrum,
    datapath::ideal_lsb,
    multiply::{Accumulator, Fixed, dsp_for_signals, rounded_product_cost},
    ports::PARTS,
    real::{Real, exp2, shifted, width_for},
};

/// The bits that the two operands of a DSP block typically have. One more bit costs that share of a block on average.
const BITS_PER_DSP_BLOCK: f64 = 30.0;
/// Without DSP blocks, about how many adder bits come with one more bit of the result, which widens every row of a
/// multiplier, and with one more of the eigenvalue, which adds half a row.
const ROW_BITS_PER_BIT: [f64; 2] = [6.0, 10.0];
/// The eigenvalues' fraction bits are sought this far around those that would suit a single rounding.
const FRACTION_BITS_TRIED: RangeInclusive<i32> = -1..=3;
/// A scale within 1/this over a power of two counts as that power, which it is but for the rounding of its factors.
const SCALE_TOLERANCE: i128 = 1000;

pub struct Rotator {
    pub twiddles: Twiddles,
    input_lsb: i32,
    /// The exponent of the power of two in the eigenvalues' scale.
    places: i32,
    output_parts: usize,
    dsp: Option<DspShape>,
    pub proof: Proof,
    /// Of one lane, in adder bits.
    pub cost: f64,
}

impl Rotator {
    /// For samples of `parts` real numbers before and after.
    pub fn new(
        spec: &Spec,
        fabric: &Fabric,
        eigenvalues: &Spectrum,
        parts: [usize; 2],
        scale: Real,
        input: Bounds,
        setting: &Setting,
    ) -> Self {
        let dsp = dsp_for_signals(spec, fabric);
        let [result_cost, eigenvalue_cost] =
            if dsp.is_some() { [fabric.prices.dsp / BITS_PER_DSP_BLOCK; 2] } else { ROW_BITS_PER_BIT };
        let places = (scale - scale / SCALE_TOLERANCE).int_log2() + 1;
        let mantissa = shifted(scale, -places);
        let peak_gain = (parts[0] as f64).sqrt() * scale.to_num::<f64>();
        let with = |fraction_bits: i32, lsb: i32| {
            let twiddles = Twiddles::new(spec, fabric, eigenvalues, mantissa, fraction_bits);
            let [distance, of_part] = twiddles.errors().map(|error| error / mantissa.to_num::<f64>());
            // With real values, each part of a result has the errors of one part of the eigenvalues.
            let deviations = [distance, if parts[0] == 1 { of_part } else { distance }];
            let proof = setting.gains.prove_rotation(input, peak_gain, deviations, lsb);
            let widths = [width_for(input.peak, input.lsb), twiddles.width()];
            let dropped_bits = lsb - input.lsb - places + twiddles.fraction_bits();
            let product = rounded_product_cost(fabric, dsp, widths, parts[0] as u32, dropped_bits);
            let results = f64::from(width_for(proof.output.peak, lsb)) * output_bit_cost(&fabric.prices);
            let cost = twiddles.cost() + parts[1] as f64 * (parts[0] as f64 * product + results);
            Self { twiddles, input_lsb: input.lsb, places, output_parts: parts[1], dsp, proof, cost }
        };
        let single = -ideal_lsb(setting.price * input.norm / eigenvalue_cost);
        let finest = ideal_lsb(setting.price * setting.gains.of_each() / result_cost);
        let candidates = FRACTION_BITS_TRIED.flat_map(|more| {
            [finest, finest + 1]
                .map(|lsb| with((single + more).max(LEAST_FRACTION_BITS), lsb.min(setting.coarsest)))
        });
        let priced = |own: &Self| {
            let bits = eigenvalue_cost * f64::from(own.twiddles.width())
                - result_cost * f64::from(own.proof.output.lsb);
            own.cost + bits + setting.price * (own.proof.rounding_error + own.proof.coefficient_error)
        };
        let candidates = candidates.map(|candidate| (priced(&candidate), candidate));
        candidates.min_by(|a, b| a.0.total_cmp(&b.0)).expect("some bits are tried").1
    }

    /// The parts of one value times `eigenvalue`.
    pub fn rotate(&self, builder: &mut Builder, parts: &[Bits], eigenvalue: [Fixed; 2]) -> Vec<Bits> {
        let value: Vec<_> =
            parts.iter().map(|&bits| Fixed { bits, lsb: self.input_lsb + self.places }).collect();
        let Bounds { lsb, peak, .. } = self.proof.output;
        let part = |part| {
            let mut sum = Accumulator::new(self.dsp);
            sum.complex_product(builder, &value, eigenvalue, part);
            builder.heading(&self.equation(builder, parts, eigenvalue, part));
            sum.named(PARTS[part]).finish(builder, lsb, peak).within(peak).bits
        };
        (0..self.output_parts).map(part).collect()
    }

    fn equation(&self, builder: &Builder, parts: &[Bits], eigenvalue: [Fixed; 2], part: usize) -> String {
        let factor = |y: Fixed| match builder.value(y.bits) {
            Some(value) => (value as f64 * exp2(y.lsb)).to_string(),
            None => builder.name_of(y.bits),
        };
        let product = |(index, &x)| format!("{} * {}", builder.name_of(x), factor(eigenvalue[part ^ index]));
        let products: Vec<_> = parts.iter().enumerate().map(product).collect();
        format!("{} = 2^{} * ({})", PARTS[part], self.places, products.join([" - ", " + "][part]))
    }
}
