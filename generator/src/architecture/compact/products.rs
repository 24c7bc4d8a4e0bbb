//! The two multipliers. Their words are whole numbers of the memory's LSB, and each result is off by at most one.

use hdl_gen_fabric::DspShape;
use hdl_gen_netlist::{Bits, Builder, Gate};

use super::search::Design;
use crate::multiply::{Accumulator, Fixed, Tiling};

/// b to within 1/64, as 13/32.
const COARSE_B: (i128, i32) = (13, -5);

/// `word` times a `coefficient` that changes.
pub fn general(
    b: &mut Builder,
    design: &Design,
    dsp: Option<DspShape>,
    word: Bits,
    coefficient: Fixed,
) -> Bits {
    let mut sum = Accumulator::new(dsp).tiled(Tiling::Even);
    sum.product(Fixed { bits: word, lsb: 0 }, coefficient);
    sum.finish(b, 0, design.bound.peak).bits.narrowed(design.words.bits)
}

/// `own` + b·`partner`, by shifts and adds. While `is_inverted`, the partner stands for one more than it is.
pub fn plus_b_times(b: &mut Builder, design: &Design, own: Bits, partner: Bits, is_inverted: Bits) -> Bits {
    let mut sum = Accumulator::new(None);
    sum.add(Fixed { bits: own, lsb: 0 });
    let words = design.words;
    sum.constant_product(
        Fixed { bits: partner, lsb: 0 },
        words.coefficient(words.b()),
        -words.coefficient_bits,
    );
    let coarse_b = b.constant(COARSE_B.0);
    let offset = b.gate("offset", Gate::And, is_inverted, coarse_b);
    b.note(offset, "an inverted word is one LSB below the negated one");
    sum.add(Fixed { bits: offset, lsb: COARSE_B.1 }.labelled(b));
    sum.finish(b, 0, design.bound.peak).bits.narrowed(design.words.bits)
}
