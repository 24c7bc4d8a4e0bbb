//! A stream of samples, and where each index bit is in it.

use std::ops::Range;

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::{Bits, Builder, Gate, Stage};

use super::{design::Designed, serial::Radix4};
use crate::{
    algorithm::Side,
    architecture::commutator::{Commutator, Traffic},
    ports::{PARTS, Ports},
    stream::Stream,
};

/// One binary digit of a value's position in a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Digit {
    /// Real or imaginary. With a single lane, the two parts stand in for the two lanes that a butterfly needs.
    Part,
    Index(u32),
}

/// An exchange of the digit at a bit of the lane number with that at a slot, which is a bit of the beat number.
#[derive(Clone, Copy, Debug)]
pub struct Swap {
    lane_bit: usize,
    slot: usize,
}

impl Swap {
    /// With the bit that tells adjacent beats apart. The beats leave it in unbroken pairs.
    pub const ADJACENT: Self = Self { lane_bit: 0, slot: 0 };
}

/// A stream whose index bits move between its lanes and its beats.
pub struct Permuted {
    fabric: Fabric,
    /// It has a row of lanes for each part, or one row if the part is a digit.
    pub stream: Stream,
    is_real: bool,
    lane_digits: Vec<Digit>,
    slot_digits: Vec<Digit>,
    /// Index bits that are reversed wherever another is set, each with that other.
    reversed: Vec<(Digit, Digit)>,
    /// Two swaps with the top slot close all gaps in a frame: each closes those of one half.
    top_swaps: u32,
}

impl Permuted {
    /// Samples in natural order, which are transformed in runs of 2^`index_bits`.
    pub fn new(fabric: Fabric, ports: &Ports, parts: Vec<Vec<Bits>>, index_bits: u32) -> Self {
        let lane_bits = parts[0].len().ilog2();
        let lane_digits =
            if lane_bits == 0 { vec![Digit::Part] } else { (0..lane_bits).map(Digit::Index).collect() };
        let slot_digits = (lane_bits..index_bits).map(Digit::Index).collect();
        let mut permuted = Self {
            fabric,
            stream: Stream::new(ports, Vec::new()),
            is_real: true,
            lane_digits,
            slot_digits,
            reversed: Vec::new(),
            top_swaps: 0,
        };
        permuted.set_parts(parts);
        permuted
    }

    fn has_parts_in_lanes(&self) -> bool {
        self.lane_digits == [Digit::Part]
    }

    fn slot_of(&self, digit: Digit) -> Option<usize> {
        self.slot_digits.iter().position(|&known| known == digit)
    }

    /// The lanes of the real parts, and of the imaginary parts if there are any.
    pub fn parts(&self) -> Vec<Vec<Bits>> {
        if self.has_parts_in_lanes() {
            self.stream.rows[0].iter().map(|&part| vec![part]).collect()
        } else {
            self.stream.rows.clone()
        }
    }

    pub fn set_parts(&mut self, parts: Vec<Vec<Bits>>) {
        self.is_real = parts.len() == 1;
        self.stream.rows = if self.has_parts_in_lanes() { vec![parts.concat()] } else { parts };
    }

    /// The swap that brings `digit` across the lanes in place of the lowest one there, unless it is there already.
    pub fn fetch(&self, digit: Digit) -> Option<Swap> {
        let slot = self.slot_of(digit)?;
        let lane_bit = (0..self.lane_digits.len()).min_by_key(|&bit| self.lane_digits[bit])?;
        Some(Swap { lane_bit, slot })
    }

    /// Makes a swap, or undoes it, in a module of its own.
    pub fn swap(&mut self, builder: &mut Builder, name: String, Swap { lane_bit, slot }: Swap) {
        let summary =
            format!("Commutator: pairs values that are {} beats apart across the lanes.", 1 << slot);
        builder.enter(&Stage { name, summary });
        let idle_slot = self.slot_of(Digit::Part).filter(|_| self.is_real).map(|slot| slot as u32);
        let traffic = Traffic { gapless: self.top_swaps >= 2, idle_slot, bank_bits: 0 };
        let commutator = Commutator::new(builder, &self.fabric, &mut self.stream, traffic, slot as u32);
        self.top_swaps += u32::from(slot + 1 == self.slot_digits.len());
        std::mem::swap(&mut self.lane_digits[lane_bit], &mut self.slot_digits[slot]);
        let (count, step) = (1 << self.lane_digits.len(), 1 << lane_bit);
        let kept = if self.is_real && self.has_parts_in_lanes() { 1 } else { count };
        let pairs = self.stream.rows.len() * count / 2;
        for (part, row) in PARTS.into_iter().zip(&mut self.stream.rows) {
            let mut swapped = vec![row[0]; count];
            for lane in (0..count).filter(|lane| lane & step == 0) {
                builder.qualify(&if pairs > 1 { format!("{part}{lane}") } else { String::new() });
                [swapped[lane], swapped[lane + step]] =
                    commutator.swap(builder, row[lane], row.get(lane + step).copied());
            }
            swapped.truncate(kept);
            *row = swapped;
        }
    }

    /// Passes each set of lanes that differ only in the index bits `bits` through `block`.
    pub fn apply(&mut self, builder: &mut Builder, bits: Range<u32>, block: &Designed) {
        let mask = ((1 << bits.len()) - 1) << bits.start;
        let mut lanes: Vec<_> = (0..1 << self.lane_digits.len()).collect();
        lanes.sort_by_key(|&lane| (self.lane_index(lane) & !mask, self.lane_index(lane)));
        let (sets, has_parts_in_lanes) = (lanes.len() >> bits.len(), self.has_parts_in_lanes());
        for (part, row) in PARTS.into_iter().zip(&mut self.stream.rows) {
            for (number, set) in lanes.chunks(1 << bits.len()).enumerate() {
                let number = if sets > 1 { format!("_set{number}") } else { String::new() };
                builder.qualify(&if has_parts_in_lanes { String::new() } else { format!("{part}{number}") });
                let inputs: Vec<_> = set.iter().map(|&lane| row[lane]).collect();
                set.iter().zip(block.emit(builder, &inputs)).for_each(|(&lane, output)| row[lane] = output);
            }
        }
    }

    /// Passes the two lanes through the radix-4 unit that takes its other index bit from adjacent beats.
    pub fn apply_serially(&mut self, builder: &mut Builder, side: Side, designed: &Designed) {
        builder.enter(&designed.path.graph.stages[0]);
        Radix4 { builder, stream: &mut self.stream }.build(side, designed);
        self.reversed.extend((side == Side::Analysis).then_some((self.slot_digits[0], self.lane_digits[0])));
    }

    /// The bits of the sample index that a lane stands for.
    pub fn lane_index(&self, lane: usize) -> usize {
        let bit = |(position, digit): (usize, &Digit)| match digit {
            Digit::Part => 0,
            Digit::Index(bit) => (lane >> position & 1) << bit,
        };
        self.lane_digits.iter().enumerate().map(bit).sum()
    }

    /// Those of the index `bits` that run in time, the lowest first, with their values in the beat number `count`.
    pub fn timed_bits(&self, builder: &mut Builder, count: Bits, bits: Range<u32>) -> Vec<(u32, Bits)> {
        let stored = |digit: Digit| Some(count.bit(self.slot_of(digit)? as u32));
        let bit = |index: u32| {
            let (digit, own) = (Digit::Index(index), stored(Digit::Index(index))?);
            let others =
                self.reversed.iter().filter(|pair| pair.0 == digit).filter_map(|pair| stored(pair.1));
            Some((index, others.fold(own, |bit, other| builder.gate("index", Gate::Xor, bit, other))))
        };
        bits.filter_map(bit).collect()
    }
}
