//! Trades an index bit that runs across the lanes for one that runs in time.
//!
//! For slot s, let D = 2ˢ. Two lanes A and B come in as D beats of (A₀, B₀) and D beats of (A₁, B₁), and leave as
//! D beats of (A₀, A₁) and D beats of (B₀, B₁). The first half leaves in step with the second half of the input.
//! The second half leaves at once, one beat a clock, which no input can overtake. So nothing waits for a later
//! frame.

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::{Bits, Builder, Gate, Op};

use super::sections::Sections;
use crate::{
    control::{delayed, slice},
    framing::Beats,
    stream::Stream,
};

/// The bits of a beat for which registers are weighed against a memory: two words of a usual width.
const TYPICAL_BITS: u32 = 40;
/// From this slot on, copying the write address down the pipeline takes more flip-flops than a flag from the stage before.
const SHARED_SLOTS: u32 = 4;
/// A bank that fills the width of two blocks of RAM goes into them at half the usual depth. In LUTs a delay of 32 needs
/// two rows of RAM and a multiplexer.
const WIDE_BANK_BITS: u32 = 72;

/// Up to this slot, frames without gaps go through plain registers, which need no LUT and no address.
pub fn plain_slots(fabric: &Fabric) -> u32 {
    fabric.plain_delay_bits(TYPICAL_BITS)
}

/// What is known of the beats that come in.
#[derive(Clone, Copy)]
pub struct Traffic {
    /// Whether each block of 2D beats, once begun, has a beat on every clock.
    pub gapless: bool,
    /// The bits that each beat puts into a bank of delay lines, if they are known to form one; else zero.
    pub bank_bits: u32,
}

impl Traffic {
    pub const GAPLESS: Self = Self { gapless: true, bank_bits: 0 };
}

/// How a word waits for D beats.
enum Delay {
    Registers(usize),
    /// One word, with when to write it.
    Word(Bits),
    Memory(Sections),
}

/// The control that all pairs of lanes share.
pub struct Commutator {
    pub second_half: Bits,
    delay: Delay,
}

impl Commutator {
    /// Makes the beats of `stream` those that leave. The caller passes its words through.
    pub fn new(
        builder: &mut Builder,
        fabric: &Fabric,
        stream: &mut Stream,
        traffic: Traffic,
        slot: u32,
    ) -> Self {
        let (Beats { valid, reset }, Traffic { gapless, bank_bits }) = (stream.beats(), traffic);
        builder.heading(&format!("Counts the beats that come and go, in blocks of {}. In the second half of a block, the first half is read.", 2 << slot));
        let written = stream.beats().count(builder, "written", slot + 1);
        // With the flag from another count, this one only makes addresses, and can run when the words are written.
        let counted = stream.count().filter(|count| slot >= SHARED_SLOTS && count.width > slot);
        let second_half = counted.unwrap_or(written).bit(slot);
        if gapless && slot <= plain_slots(fabric) {
            stream.delay_beats(builder, "valid", 1 << slot);
            return Self { second_half, delay: Delay::Registers(1 << slot) };
        }
        let passing = builder.gate("passing", Gate::And, valid, second_half);
        let read =
            builder.cell("read", Op::Counter { enable: passing, clear: reset, drains: true }, slot + 1);
        stream.retime(builder.gate("valid", Gate::Or, passing, read.bit(slot)), 1 << slot);
        stream.share_count(read);
        // Both counters run through a whole block, so their top bit may as well be part of an address.
        let is_promoted = fabric.target.is_none()
            && slot + 1 == Fabric::BLOCK_RAM_ADDRESS_BITS
            && bank_bits >= WIDE_BANK_BITS;
        let delay = match slot + u32::from(is_promoted) {
            0 => Delay::Word(valid),
            bits => Delay::Memory(Sections::new(
                builder,
                valid,
                [written, read].map(|count| slice(count, 0..bits)),
            )),
        };
        Self { second_half, delay }
    }

    /// Commutes one pair of lanes.
    pub fn swap(&self, builder: &mut Builder, a: Bits, b: Bits) -> [Bits; 2] {
        builder.heading(
            "The second lane waits in `back`, the lanes cross, and then the first waits in `front`.",
        );
        let late_b = self.delay(builder, "back", b);
        let to_front = builder.mux("to_front", self.second_half, a, late_b);
        [self.delay(builder, "front", to_front), builder.mux("crossed", self.second_half, late_b, a)]
    }

    /// A word, D beats later.
    pub fn delay(&self, builder: &mut Builder, stem: &str, data: Bits) -> Bits {
        let op = match self.delay {
            Delay::Registers(count) => return delayed(builder, stem, data, count, None),
            Delay::Word(write) => Op::Reg { data, enable: Some(write), clear: None },
            Delay::Memory(ref sections) => return sections.memory(builder, stem, data),
        };
        builder.cell(stem, op, data.span())
    }
}
