//! A stream of one lane. A memory brings each block its index bits in adjacent beats, and a `unit` takes them there.
//!
//! A *digit* is the two index bits of a radix-4 block. Its unit wants the sample negated where the digit is 2, and
//! leaves its result so. Those signs pass through every other block and through the eigenvalues, so one negation at
//! each end of the core serves all digits.

mod reorder;
mod unit;

use std::ops::Range;

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::{Bits, Builder, Gate};

use super::{block::Block, design::Designed, layout::Layout};
use crate::{
    algorithm::{Side, fast},
    control::slice,
    ports::{PARTS, stage},
    stream::Stream,
};
use reorder::{Reordering, parity};
use unit::Unit;

/// The index bits of each block, which has at most `size`. A digit's memory trades it for the two lowest bits of the
/// count, so a digit has both of those or neither. An odd bit comes early, where memories are small.
pub fn split(bits: Range<u32>, size: u32) -> Vec<Range<u32>> {
    let low = bits.start..bits.end.min(2).max(bits.start);
    let odd = low.end..low.end + (bits.end - low.end) % size;
    [low, odd.clone(), odd.end..bits.end].into_iter().flat_map(|run| fast::split(run, size)).collect()
}

pub struct Serial {
    fabric: Fabric,
    stream: Stream,
    /// The beats of a frame.
    beat_bits: u32,
    /// For each index bit, the bits of the count of beats that add up to it.
    sources: Vec<u32>,
}

impl Serial {
    /// Frames of 2^`beat_bits` samples in natural order.
    pub fn new(fabric: Fabric, stream: Stream, beat_bits: u32) -> Self {
        Self { fabric, stream, beat_bits, sources: (0..beat_bits).map(|bit| 1 << bit).collect() }
    }

    /// Negates each sample that has an odd number of digits of 2.
    fn negate(&mut self, builder: &mut Builder, side: Side, blocks: &[(&Block, &Designed)]) {
        let digits =
            Vec::from_iter(blocks.iter().filter(|(block, _)| block.is_serial).map(|(block, _)| &block.bits));
        if digits.is_empty() {
            return;
        }
        builder.enter(&stage(
            &format!("{}_sign", side.prefix()),
            "Negates a sample once for each radix-4 block whose two index bits are 2, as those blocks want it.",
        ));
        let count = self.stream.beats().count(builder, "beat", self.beat_bits);
        let mut negates = builder.flag(false);
        for bits in digits {
            let is_two = builder.equals(&format!("digit{}_is_2", bits.start), slice(count, bits.clone()), 2);
            negates = builder.gate("negates", Gate::Xor, negates, is_two);
        }
        let zero = builder.flag(false);
        let carry = builder.concat("carry", vec![zero, negates]);
        for (part, row) in PARTS.into_iter().zip(&mut self.stream.rows) {
            let flipped = builder.gate(&format!("{part}_flipped"), Gate::Xor, row[0], negates);
            // Only an input can be the most negative word.
            row[0] = builder.sum(part, flipped, carry, row[0].span() + u32::from(side == Side::Analysis));
        }
    }

    /// Brings the `bits` of a block into adjacent beats, or takes them back.
    fn reorder(&mut self, builder: &mut Builder, side: Side, bits: &Range<u32>) {
        let reordering = match (bits.len(), bits.start) {
            (1, 0) => return,
            (1, bit) => Reordering::of_bit(bit),
            (_, low) => Reordering::of_digit(low),
        };
        let bits_named = fast::describe(bits);
        let summary = match (side, bits.len()) {
            (Side::Analysis, 1) => format!("Brings {bits_named} into adjacent beats."),
            (Side::Analysis, _) => {
                format!("Brings {bits_named} into four adjacent beats, in the order 0, 3, 2, 1.")
            }
            (Side::Synthesis, _) => format!("Puts {bits_named} back in place."),
        };
        builder.enter(&stage(&format!("{}_order{}", side.prefix(), bits.start), &summary));
        reordering.apply(builder, &mut self.stream);
        self.sources.iter_mut().for_each(|mask| *mask = reordering.moved(*mask));
    }

    fn transform(&mut self, builder: &mut Builder, side: Side, (block, designed): (&Block, &Designed)) {
        Unit { builder, fabric: &self.fabric, stream: &mut self.stream }.build(
            side,
            block.is_serial,
            designed,
        );
    }
}

impl Layout for Serial {
    fn stream(&mut self) -> &mut Stream {
        &mut self.stream
    }

    fn analysis(&mut self, builder: &mut Builder, blocks: &[(&Block, &Designed)]) {
        self.negate(builder, Side::Analysis, blocks);
        // The memory of the lowest digit gathers its groups anyway.
        if blocks[0].0.bits != (0..2) {
            builder.enter(&stage(
                "groups",
                "Gathers the beats into unbroken groups, whatever gaps the input has.",
            ));
            let has_digits = blocks.iter().any(|(block, _)| block.is_serial);
            Reordering::grouping(1 + u32::from(has_digits)).apply(builder, &mut self.stream);
        }
        for &block in blocks {
            self.reorder(builder, Side::Analysis, &block.0.bits);
            self.transform(builder, Side::Analysis, block);
        }
    }

    fn synthesis(&mut self, builder: &mut Builder, blocks: &[(&Block, &Designed)]) {
        for &block in blocks.iter().rev() {
            self.transform(builder, Side::Synthesis, block);
            self.reorder(builder, Side::Synthesis, &block.0.bits);
        }
        self.negate(builder, Side::Synthesis, blocks);
    }

    fn lane_index(&self, _: usize) -> usize {
        0
    }

    fn timed_bit(&self, builder: &mut Builder, count: Bits, index: u32) -> Option<Bits> {
        Some(parity(builder, &format!("index{index}"), count, self.sources[index as usize]))
    }
}
