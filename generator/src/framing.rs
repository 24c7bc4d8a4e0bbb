//! Counts beats, and marks the first and the last of each frame or burst.

use hdl_gen_netlist::{Bits, Builder, Gate, Op};

use crate::control::slice;

/// Which cycles carry a beat.
#[derive(Clone, Copy, Debug)]
pub struct Beats {
    pub valid: Bits,
    pub reset: Bits,
}

impl Beats {
    /// The beats so far, modulo 2^`width`.
    pub fn count(self, builder: &mut Builder, stem: &str, width: u32) -> Bits {
        builder.cell(stem, Op::Counter { enable: self.valid, clear: self.reset, drains: false }, width)
    }
}

/// A count of beats that come in frames of a power of two.
#[derive(Clone, Copy, Debug)]
pub struct Framing {
    beats: Beats,
    /// The beat's place in its frame, with the number of the frame above it.
    pub count: Bits,
    beat_bits: u32,
}

impl Framing {
    /// For frames of 2^`beat_bits` beats. The counter is named `stem`, and goes if nothing reads it.
    pub fn new(builder: &mut Builder, stem: &str, beats: Beats, beat_bits: u32) -> Self {
        Self::numbered(builder, stem, beats, beat_bits, 0)
    }

    /// One that also numbers the frames, modulo 2^`frame_bits`.
    pub fn numbered(
        builder: &mut Builder,
        stem: &str,
        beats: Beats,
        beat_bits: u32,
        frame_bits: u32,
    ) -> Self {
        Self { beats, count: beats.count(builder, stem, (beat_bits + frame_bits).max(1)), beat_bits }
    }

    /// The same beats in shorter frames.
    pub fn divided(self, beat_bits: u32) -> Self {
        Self { beat_bits, ..self }
    }

    /// The number of the frame.
    pub fn frame(self) -> Bits {
        slice(self.count, self.beat_bits..self.count.width)
    }

    /// Whether the next beat will be the first of a frame.
    pub fn is_at_start(self, builder: &mut Builder, stem: &str) -> Bits {
        self.is_at(builder, stem, 0)
    }

    /// Whether it will be the last.
    pub fn is_at_end(self, builder: &mut Builder, stem: &str) -> Bits {
        self.is_at(builder, stem, (1 << self.beat_bits) - 1)
    }

    /// The same from a register, for logic that has no time for the comparison.
    pub fn registered_end(self, builder: &mut Builder, stem: &str) -> Bits {
        let Some(before_end) = (1_u128 << self.beat_bits).checked_sub(2) else { return builder.constant(-1) };
        let data = self.is_at(builder, &format!("{stem}_next"), before_end);
        builder.cell(stem, Op::Reg { data, enable: Some(self.beats.valid), clear: Some(self.beats.reset) }, 1)
    }

    /// High with the first beat of each frame.
    pub fn first(self, builder: &mut Builder, stem: &str) -> Bits {
        let at_start = self.is_at_start(builder, &format!("{stem}_due"));
        builder.gate(stem, Gate::And, self.beats.valid, at_start)
    }

    /// High with the last.
    pub fn last(self, builder: &mut Builder, stem: &str) -> Bits {
        let at_end = self.is_at_end(builder, &format!("{stem}_due"));
        builder.gate(stem, Gate::And, self.beats.valid, at_end)
    }

    fn is_at(self, builder: &mut Builder, stem: &str, beat: u128) -> Bits {
        match self.beat_bits {
            0 => builder.constant(-1),
            bits => builder.equals(stem, slice(self.count, 0..bits), beat),
        }
    }
}
