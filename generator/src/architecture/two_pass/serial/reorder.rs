//! Changes the order of the beats in each block of a stream, through one memory.
//!
//! The block's last part brings what its first part needs, so that part leaves in step with it. The rest leaves at
//! once, a beat a clock, which no input can overtake. So nothing waits for a later frame, and beats that came in
//! unbroken groups leave in unbroken groups.

use hdl_gen_netlist::{Bits, Builder, Gate, Op};

use crate::{
    architecture::sections::Sections,
    control::{any, delayed, slice},
    framing::Beats,
    ports::PARTS,
    stream::Stream,
};

/// A word may be wanted a beat after it came, and a pipeline writes a memory up to this many cycles late.
const WRITE_CYCLES: usize = 3;
/// From this size on, a block's words are read more than that many cycles before the next block needs their places.
const IN_PLACE_BITS: u32 = 4;

/// A permutation of a block's beats that is linear over GF(2), and its own inverse.
#[derive(Clone, Debug)]
pub struct Reordering {
    /// For each bit of the place that a beat comes from, the bits of its new place that add up to it.
    sources: Vec<u32>,
    /// The first part to leave, and the last to come, are told by so many of the top bits.
    part_bits: u32,
}

impl Reordering {
    /// It only gathers the beats into unbroken groups of 2^`bits`.
    pub fn grouping(bits: u32) -> Self {
        Self { sources: (0..bits).map(|bit| 1 << bit).collect(), part_bits: bits }
    }

    /// It brings the bit `bit` of the place down to bit 0.
    pub fn of_bit(bit: u32) -> Self {
        let mut sources = Self::grouping(bit + 1).sources;
        sources.swap(0, bit as usize);
        Self { sources, part_bits: 1 }
    }

    /// It brings the two bits from `low` up into four adjacent beats, in the order 0, 3, 2, 1.
    pub fn of_digit(low: u32) -> Self {
        let mut sources = Self::grouping(low + 2).sources;
        for (to, from) in [(0, low), (low, 0)] {
            sources[to as usize..][..2].copy_from_slice(&[0b01 << from, 0b11 << from]);
        }
        Self { sources, part_bits: 2 }
    }

    pub fn block_bits(&self) -> u32 {
        self.sources.len() as u32
    }

    /// The bits of a beat's new place that add up to what the bits `mask` of its old place did.
    pub fn moved(&self, mask: u32) -> u32 {
        let outside = mask >> self.block_bits() << self.block_bits();
        let own = self.sources.iter().enumerate().filter(|(bit, _)| mask >> bit & 1 == 1);
        own.fold(outside, |moved, (_, source)| moved ^ source)
    }

    /// Passes a stream of one lane through it.
    pub fn apply(&self, builder: &mut Builder, stream: &mut Stream) {
        let (Beats { valid, reset }, bits) = (stream.beats(), self.block_bits());
        let part = |count: Bits| slice(count, bits - self.part_bits..bits);
        builder.heading(&format!(
            "Counts the beats that come and go, in blocks of {}. Reading starts as the block's last 1/{} comes.",
            1 << bits,
            1 << self.part_bits
        ));
        let written = stream.beats().count(builder, "written", bits + 1);
        let in_last_part = builder.equals("in_last_part", part(written), (1 << self.part_bits) - 1);
        let passing = builder.gate("passing", Gate::And, valid, in_last_part);
        let passed = delayed(builder, "passed", passing, WRITE_CYCLES, Some(reset));
        let read = builder.placeholder("read", bits + 1);
        let bits_of_part = (0..self.part_bits).map(|bit| part(read).bit(bit)).collect();
        let drains = any(builder, "drains", bits_of_part);
        let reads = builder.gate("valid", Gate::Or, passed, drains);
        builder.redefine(read, Op::Counter { enable: reads, clear: reset, drains: false });
        stream.retime(reads, (1 << bits) - (1 << (bits - self.part_bits)) + WRITE_CYCLES);

        let addresses = if bits >= IN_PLACE_BITS {
            builder.heading(
                "A block is written where the last was read, so the two orders of addresses take turns.",
            );
            let is_even = builder.not("reads_even_block", read.bit(bits));
            [("write", written, written.bit(bits)), ("read", read, is_even)].map(|(port, count, is_moved)| {
                let moved = (0..bits).zip(self.place_bits(builder, port, count)).rev();
                let bit =
                    |(bit, moved)| builder.mux(&format!("{port}_bit{bit}"), is_moved, count.bit(bit), moved);
                let bits = moved.map(bit).collect();
                builder.concat(&format!("{port}_address"), bits)
            })
        } else {
            builder.heading("Blocks take turns in the two halves of the memory.");
            let place = self.place_bits(builder, "read", read).into_iter().chain([read.bit(bits)]);
            [written, builder.concat("read_address", place.rev().collect())]
        };
        let sections = Sections::new(builder, valid, addresses);
        builder.heading("");
        for (part, row) in PARTS.into_iter().zip(&mut stream.rows) {
            row[0] = sections.memory(builder, part, row[0]);
        }
    }

    /// The bits of the place that beat `count` comes from, the lowest first.
    fn place_bits(&self, builder: &mut Builder, stem: &str, count: Bits) -> Vec<Bits> {
        self.sources.iter().map(|&mask| parity(builder, &format!("{stem}_place"), count, mask)).collect()
    }
}

/// The sum modulo 2 of the bits `mask` of `word`.
pub fn parity(builder: &mut Builder, stem: &str, word: Bits, mask: u32) -> Bits {
    let zero = builder.flag(false);
    let bits = (0..u32::BITS).filter(|bit| mask >> bit & 1 == 1);
    bits.fold(zero, |sum, bit| builder.gate(stem, Gate::Xor, sum, word.bit(bit)))
}
