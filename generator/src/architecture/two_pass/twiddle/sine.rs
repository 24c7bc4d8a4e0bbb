//! e^(−2πj·phase), from the phase's bits.
//!
//! A short phase indexes one ROM. Of a longer one, the top three bits name an octant, and the next index a ROM of the
//! first octant. Further ROMs follow while the rest of the phase is too large for a Taylor step, which comes last. Each
//! ROM holds the middles of its steps, so the rest is a signed angle d within half a step.

use std::f64::consts::{PI, SQRT_2};

use hdl_gen_fabric::DspShape;
use hdl_gen_netlist::{Bits, Builder, Gate, Storage};

use super::Arithmetic;
use crate::{
    architecture::eigen_table::{Rom, real_rom},
    control::slice,
    multiply::{Accumulator, Fixed, product_cost},
    ports::PARTS,
    real::{Real, Turn, exp2, log2, nearest, shifted, unit, width_for},
};

/// The address bits of a ROM of phases: a block RAM's worth with few lanes, and logic's with many.
pub const PHASE_TABLE_BITS: [u32; 2] = [9, 6];
const FEW_LANES: usize = 4;
pub const OCTANT_BITS: u32 = 3;
/// A lone ROM looks up this many bits beyond its entries' fraction bits. The rest then adds less than rounding does.
const GUARD_BITS: u32 = 3;
/// The most bits of d that index the ROM of cos d − 1, which lies in LUTs.
const MOST_CURVE_BITS: u32 = 5;
/// The fraction bits that d and cos d − 1 have beyond those of the result, and that π has beyond what d needs.
const STEP_GUARD_BITS: i32 = 1;
const PI_GUARD_BITS: i32 = 2;

pub struct Sine {
    arithmetic: Arithmetic,
    width: u32,
    /// Whether the first ROM holds an octant, and not a whole turn.
    has_octants: bool,
    /// How many of the phase's top bits have been looked up after each ROM.
    ends: Vec<u32>,
    /// Without it, the rest of the phase is ignored.
    step: Option<Step>,
}

/// The Taylor step, which multiplies by 1 + (cos d − 1) − j·d.
#[derive(Clone, Copy)]
struct Step {
    /// The bits of the phase above d.
    above: u32,
    /// The bits of d that index cos d − 1. With none, it counts as zero.
    curve_bits: u32,
}

impl Step {
    /// No d is larger.
    fn reach(self) -> f64 {
        PI * exp2(-(self.above as i32))
    }

    /// The most that the ROM of cos d − 1 misses between its entries.
    fn curve_error(self) -> f64 {
        self.reach() * self.reach() * exp2(-(self.curve_bits.max(1) as i32))
    }

    /// The most that sin d differs from d.
    fn cubic(self) -> f64 {
        self.reach() * self.reach() * self.reach() / 6.0
    }
}

impl Sine {
    /// The cheapest for a phase of `width` bits.
    pub fn new(arithmetic: Arithmetic, width: u32, lanes: usize) -> Self {
        let most = PHASE_TABLE_BITS[usize::from(lanes > FEW_LANES)];
        let needed = width.min(arithmetic.fraction_bits as u32 + GUARD_BITS);
        let step_after = |above: u32| {
            let steps = (0..=MOST_CURVE_BITS.min(width - above)).map(|curve_bits| Step { above, curve_bits });
            steps
                .into_iter()
                .find(|step| step.curve_error() + step.cubic() <= exp2(-arithmetic.fraction_bits))
        };
        let by_octants = |first: u32, step: Option<Step>| {
            let later = step.map_or(needed, |step| step.above).saturating_sub(first);
            let count = later.div_ceil(most);
            let ends = (0..=count).map(|index| first + later * index / count.max(1)).collect();
            Self { arithmetic, width, has_octants: true, ends, step }
        };
        let whole = (needed <= most).then(|| Self {
            arithmetic,
            width,
            has_octants: false,
            ends: vec![needed],
            step: None,
        });
        // An octant's entries lie between two steps, so a bit must be left to take them to either.
        let others = (OCTANT_BITS + 1..width.min(OCTANT_BITS + most + 1)).flat_map(|first| {
            let steps = (first..width).filter_map(step_after).take(MOST_CURVE_BITS as usize);
            steps.map(Some).chain([None]).map(move |step| by_octants(first, step))
        });
        let cheapest = whole.into_iter().chain(others).min_by(|a, b| a.cost().total_cmp(&b.cost()));
        cheapest.expect("a phase that is too long for one ROM has more bits than an octant's number")
    }

    /// About what it costs, in adder bits.
    pub fn cost(&self) -> f64 {
        let starts =
            [if self.has_octants { OCTANT_BITS } else { 0 }].into_iter().chain(self.ends.iter().copied());
        let depths = Vec::from_iter(starts.zip(&self.ends).map(|(start, end)| end - start));
        let (width, logic_bit) = (self.arithmetic.width(), self.arithmetic.fabric.prices.logic_bit());
        let octants = if self.has_octants { f64::from(2 * width) * logic_bit } else { 0.0 };
        self.arithmetic.cost(&depths, width) + octants + self.step_cost()
    }

    fn step_cost(&self) -> f64 {
        let Some(step) = self.step else { return 0.0 };
        let Arithmetic { fabric, dsp, .. } = self.arithmetic;
        let (width, angle_width) = (self.arithmetic.width(), width_for(step.reach(), self.step_lsb()));
        let product = product_cost(&fabric, dsp, [self.short_fraction_bits(step) as u32 + 1, angle_width]);
        // π takes an adder for every three bits, and truncation leaves about half of each.
        let logic = 2 * width + angle_width * angle_width / 6 + 2 * step.curve_bits * step.curve_bits;
        2.0 * product + f64::from(logic) * fabric.prices.logic_bit()
    }

    fn step_lsb(&self) -> i32 {
        -self.arithmetic.fraction_bits - STEP_GUARD_BITS
    }

    /// The fraction bits of the product so far that the step multiplies. It keeps two more than it must, unless those
    /// would take further DSP blocks.
    fn short_fraction_bits(&self, step: Step) -> i32 {
        let Arithmetic { fraction_bits, dsp, .. } = self.arithmetic;
        let least = (fraction_bits + log2(SQRT_2 * step.reach()) + 1).max(1);
        let room = |shape: DspShape| DspShape::tiles(least as u32 + 1, shape.narrow) * (shape.narrow - 1);
        (least + 2).min(dsp.map_or(i32::MAX, |shape| room(shape) as i32))
    }

    /// The greatest distance between what is built and the scaled point of the circle, and the most that either part
    /// is off.
    pub fn errors(&self) -> [f64; 2] {
        let (lsb, magnitude) = (exp2(-self.arithmetic.fraction_bits), self.arithmetic.magnitude());
        let of_roms = self.arithmetic.product_error(SQRT_2 * lsb / 2.0, self.ends.len());
        let part_of_roms = if self.ends.len() == 1 { lsb / 2.0 } else { of_roms };
        let Some(step) = self.step else {
            let off_middle =
                if self.has_octants && self.ends.len() == 1 { 0.0 } else { exp2(-(self.width as i32)) };
            let ignored = magnitude * PI * (exp2(-(self.last_end() as i32)) - off_middle);
            return [of_roms + ignored, part_of_roms + ignored];
        };
        let fine = exp2(self.step_lsb());
        let curve_rounding = if step.curve_bits > 0 { fine / 2.0 } else { 0.0 };
        // The errors of the factor's two parts are at right angles.
        let (cubic, reach) = (step.cubic(), step.reach());
        let [along, across] =
            [step.curve_error() + curve_rounding, cubic + fine * (1.0 + exp2(-PI_GUARD_BITS - 1))];
        let factor_error = (along * along + across * across).sqrt();
        let dropped = exp2(-self.short_fraction_bits(step));
        let shared = (magnitude + of_roms + SQRT_2 * dropped) * factor_error;
        [
            of_roms + shared + SQRT_2 * (dropped * reach + lsb),
            part_of_roms + of_roms * reach + shared + dropped * reach * (1.0 + reach) + lsb,
        ]
    }

    fn last_end(&self) -> u32 {
        self.ends[self.ends.len() - 1]
    }

    pub fn build(&self, builder: &mut Builder, phase: Bits) -> [Fixed; 2] {
        // Bits that are ignored count as the middle of their values, which lies a little below that of their step.
        let is_ignored = |end: u32| self.step.is_none() && end == self.last_end();
        let middle = |end: u32| half_step(end) - if is_ignored(end) { half_step(self.width) } else { 0 };
        if !self.has_octants {
            return self
                .arithmetic
                .product_of(builder, vec![self.rom(phase, 0..self.ends[0], middle(self.ends[0]))]);
        }
        let mut product = self.by_octant(builder, phase);
        for (number, ends) in (1..).zip(self.ends.windows(2)) {
            builder.heading("Times the factor for the next bits of the phase.");
            let rom = self.rom(phase, ends[0]..ends[1], middle(ends[1]).wrapping_sub(half_step(ends[0])));
            product = self.arithmetic.times_rom(builder, number, product, rom);
        }
        self.step.map_or(product, |step| self.stepped(builder, product, phase, step))
    }

    /// These `bits` of the phase, counted from the top.
    fn field(&self, phase: Bits, bits: std::ops::Range<u32>) -> Bits {
        slice(phase, self.width - bits.end..self.width - bits.start)
    }

    /// The factor for these `bits` of the phase, and for a turn of `offset` besides.
    fn rom(&self, phase: Bits, bits: std::ops::Range<u32>, offset: Turn) -> Rom {
        let turn = |address: Turn| (address << (Turn::BITS - bits.end)).wrapping_add(offset).wrapping_neg();
        Rom {
            entries: (0..1 << bits.len()).map(|address| unit(turn(address))).collect(),
            summary: format!("phases in steps of 2^-{} of a turn", bits.end),
            address: self.field(phase, bits),
        }
    }

    /// The first factor. An odd octant is the mirror image of the first, and each quarter turn trades and negates the
    /// parts. A word stands for half an LSB more than it holds, so inverting it negates it exactly.
    fn by_octant(&self, builder: &mut Builder, phase: Bits) -> [Fixed; 2] {
        let (Arithmetic { scale, fraction_bits, .. }, end) = (self.arithmetic, self.ends[0]);
        builder.heading(
            "The phase's top three bits are its octant. The ROMs hold the first, which odd ones mirror.",
        );
        let [half, quarter, eighth] = [0, 1, 2].map(|bit| self.field(phase, bit..bit + 1));
        let address = builder.gate("mirrored", Gate::Xor, self.field(phase, OCTANT_BITS..end), eighth);
        let points = (0..1 << address.width).map(|step: Turn| unit((2 * step + 1) * half_step(end)) * scale);
        let half_lsb = shifted(Real::ONE, -fraction_bits - 1);
        let words = |part: Real| nearest(part - half_lsb, fraction_bits);
        let (cosines, sines): (Vec<_>, Vec<_>) = points.map(|z| (words(z.re), words(z.im))).unzip();
        let [cosine, sine] = [("cosine", cosines), ("sine", sines)].map(|(stem, words)| {
            let summary = format!(
                "The {stem} in the middle of each step of 2^-{end} of a turn, rounded down to units of 2^-{fraction_bits}."
            );
            builder.lookup(stem, &summary, words, address, Storage::Logic)
        });
        let trades = builder.gate("trades", Gate::Xor, quarter, eighth);
        let negates = [builder.gate("negates_re", Gate::Xor, half, quarter), builder.not("negates_im", half)];
        [(0, cosine, sine), (1, sine, cosine)].map(|(part, own, other)| {
            let magnitude = builder.mux(&format!("{}_magnitude", PARTS[part]), trades, own, other);
            let word = builder.gate(&format!("{}_word", PARTS[part]), Gate::Xor, magnitude, negates[part]);
            let half = builder.flag(true);
            Fixed { bits: builder.concat(PARTS[part], vec![word, half]), lsb: -fraction_bits - 1 }
                .labelled(builder)
        })
    }

    fn stepped(&self, builder: &mut Builder, product: [Fixed; 2], phase: Bits, step: Step) -> [Fixed; 2] {
        builder.heading("The rest of the phase, as an angle d in radians from the middle of its step.");
        let (rest, lsb) = (self.field(phase, step.above..self.width), self.step_lsb());
        let sign = builder.not("rest_sign", rest.bit(rest.width - 1));
        let below = (rest.width > 1).then(|| rest.narrowed(rest.width - 1));
        let half_turns = Fixed {
            bits: builder.concat("rest", [sign].into_iter().chain(below).collect()),
            lsb: 1 - self.width as i32,
        };
        let mut sum = Accumulator::new(None).named("d");
        let pi_bits = (PI_GUARD_BITS - lsb - step.above as i32).max(0);
        sum.constant_product(half_turns.labelled(builder), nearest(Real::PI, pi_bits), -pi_bits);
        let peak = step.reach() + 2.0 * exp2(lsb);
        let angle = sum.finish(builder, lsb, peak).within(peak);
        let curve = (step.curve_bits > 0).then(|| self.curve(builder, phase, step));

        builder.heading("A Taylor step: times cos d - j d.");
        let short = product.map(|part| part.to(part.lsb.max(-self.short_fraction_bits(step))));
        [0, 1].map(|part| {
            let mut sum = Accumulator::new(self.arithmetic.dsp);
            sum.add(product[part]);
            sum.signed_product(short[1 - part], angle, part == 1);
            curve.inspect(|&curve| sum.product_in_logic(short[part], curve));
            self.arithmetic.rounded(builder, sum, &format!("stepped_{}", PARTS[part]))
        })
    }

    /// cos d − 1, from the top bits of d. Each entry is midway between the values at the ends of its interval.
    fn curve(&self, builder: &mut Builder, phase: Bits, Step { above, curve_bits }: Step) -> Fixed {
        let (end, lsb) = (above + curve_bits, self.step_lsb());
        let cosine = |index: Turn| unit((index << (Turn::BITS - end)).wrapping_sub(half_step(above))).re;
        let entry = |index: Turn| nearest((cosine(index) + cosine(index + 1)) / 2 - Real::ONE, -lsb);
        let words = (0..1 << curve_bits).map(entry).collect();
        real_rom(builder, "curve", "cos d - 1", (words, lsb), self.field(phase, above..end))
    }
}

/// Half of a step of the phase's top `bits`.
fn half_step(bits: u32) -> Turn {
    1 << (Turn::BITS - bits - 1)
}
