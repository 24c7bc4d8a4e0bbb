//! A stream of several lanes. Each block works across them.
//!
//! Commutators bring a block its index bits, from the lowest up, and in V̄ the same commutators in reverse restore the
//! natural order. With a whole frame in the lanes there are none.

use std::ops::Range;

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::{Bits, Builder, Stage};

use super::{block::Block, design::Designed, layout::Layout};
use crate::{
    algorithm::Side,
    architecture::commutator::{Commutator, Traffic},
    ports::PARTS,
    stream::Stream,
};

/// An exchange of the index bit at a bit of the lane number with that at a slot, which is a bit of the beat number.
#[derive(Clone, Copy, Debug)]
struct Swap {
    /// The index bit that it brings across the lanes.
    fetched: u32,
    lane_bit: usize,
    slot: usize,
}

/// A stream whose index bits move between its lanes and its beats.
pub struct Permuted {
    fabric: Fabric,
    stream: Stream,
    /// The index bit at each bit of the lane number, and at each slot.
    in_lanes: Vec<u32>,
    in_slots: Vec<u32>,
    /// Two swaps with the top slot close all gaps in a frame: each closes those of one half.
    top_swaps: u32,
    /// The swaps that each block of V̄ᵀ needed.
    fetches: Vec<Vec<Swap>>,
}

impl Permuted {
    /// Samples in natural order, which are transformed in runs of 2^`index_bits`.
    pub fn new(fabric: Fabric, stream: Stream, index_bits: u32) -> Self {
        let lane_bits = stream.rows[0].len().ilog2();
        let (in_lanes, in_slots) = ((0..lane_bits).collect(), (lane_bits..index_bits).collect());
        Self { fabric, stream, in_lanes, in_slots, top_swaps: 0, fetches: Vec::new() }
    }

    fn slot_of(&self, index: u32) -> Option<usize> {
        self.in_slots.iter().position(|&known| known == index)
    }

    /// Brings an index bit across the lanes in place of the lowest one there, unless it is there already.
    fn fetch(&mut self, builder: &mut Builder, fetched: u32) -> Option<Swap> {
        let slot = self.slot_of(fetched)?;
        let lane_bit = (0..self.in_lanes.len()).min_by_key(|&bit| self.in_lanes[bit])?;
        let swap = Swap { fetched, lane_bit, slot };
        self.swap(builder, Side::Analysis, swap);
        Some(swap)
    }

    /// Makes a swap, or undoes it, in a module of its own.
    fn swap(&mut self, builder: &mut Builder, side: Side, Swap { fetched, lane_bit, slot }: Swap) {
        let summary =
            format!("Commutator: pairs values that are {} beats apart across the lanes.", 1 << slot);
        builder.enter(&Stage { name: format!("{}_swap{fetched}", side.prefix()), summary });
        let traffic = Traffic { gapless: self.top_swaps >= 2, bank_bits: 0 };
        let commutator = Commutator::new(builder, &self.fabric, &mut self.stream, traffic, slot as u32);
        self.top_swaps += u32::from(slot + 1 == self.in_slots.len());
        std::mem::swap(&mut self.in_lanes[lane_bit], &mut self.in_slots[slot]);
        let (count, step) = (1 << self.in_lanes.len(), 1 << lane_bit);
        let pairs = self.stream.rows.len() * count / 2;
        for (part, row) in PARTS.into_iter().zip(&mut self.stream.rows) {
            for lane in (0..count).filter(|lane| lane & step == 0) {
                builder.qualify(&if pairs > 1 { format!("{part}{lane}") } else { String::new() });
                [row[lane], row[lane + step]] = commutator.swap(builder, row[lane], row[lane + step]);
            }
        }
    }

    /// Passes each set of lanes that differ only in the index bits `bits` through `block`.
    fn apply(&mut self, builder: &mut Builder, bits: &Range<u32>, block: &Designed) {
        let mask = ((1 << bits.len()) - 1) << bits.start;
        let mut lanes: Vec<_> = (0..1 << self.in_lanes.len()).collect();
        lanes.sort_by_key(|&lane| (self.lane_index(lane) & !mask, self.lane_index(lane)));
        let sets = lanes.len() >> bits.len();
        for (part, row) in PARTS.into_iter().zip(&mut self.stream.rows) {
            for (number, set) in lanes.chunks(1 << bits.len()).enumerate() {
                let number = if sets > 1 { format!("_set{number}") } else { String::new() };
                builder.qualify(&format!("{part}{number}"));
                let inputs: Vec<_> = set.iter().map(|&lane| row[lane]).collect();
                set.iter().zip(block.emit(builder, &inputs)).for_each(|(&lane, output)| row[lane] = output);
            }
        }
    }
}

impl Layout for Permuted {
    fn stream(&mut self) -> &mut Stream {
        &mut self.stream
    }

    fn analysis(&mut self, builder: &mut Builder, blocks: &[(&Block, &Designed)]) {
        for (block, designed) in blocks {
            let swaps = block.bits.clone().filter_map(|bit| self.fetch(builder, bit)).collect();
            self.fetches.push(swaps);
            self.apply(builder, &block.bits, designed);
        }
    }

    fn synthesis(&mut self, builder: &mut Builder, blocks: &[(&Block, &Designed)]) {
        for ((block, designed), swaps) in blocks.iter().zip(std::mem::take(&mut self.fetches)).rev() {
            self.apply(builder, &block.bits, designed);
            swaps.into_iter().rev().for_each(|swap| self.swap(builder, Side::Synthesis, swap));
        }
    }

    fn lane_index(&self, lane: usize) -> usize {
        self.in_lanes.iter().enumerate().map(|(position, bit)| (lane >> position & 1) << bit).sum()
    }

    fn timed_bit(&self, _: &mut Builder, count: Bits, index: u32) -> Option<Bits> {
        Some(count.bit(self.slot_of(index)? as u32))
    }
}
