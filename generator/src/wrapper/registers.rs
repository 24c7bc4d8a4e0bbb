//! What the registers of the top for a processor hold.

use hdl_gen_netlist::{Bits, Builder, Gate};
use hdl_gen_spec::{PortRole, Register, Setting, StatusBit};

use super::{
    intake::Intake,
    lite::{self, Lite},
    shell::Shell,
};
use crate::{
    control::{all, is_low, register, sticky},
    framing::{Beats, Framing},
};

/// The words that the processor has written, which are zero after a reset.
pub fn settings(shell: &mut Shell, lite: &Lite) -> Vec<(Setting, Bits)> {
    let (b, reset) = (&mut shell.builder, shell.resetting);
    b.heading("The orders for the packets to come.");
    let written = |(setting, bits)| (setting, lite.written(b, Register::Setting(setting), bits, reset));
    shell.spec.settings().into_iter().map(written).collect()
}

/// What happened on the streams at the last edge.
#[derive(Clone, Copy)]
pub struct Events {
    frame_began: Bits,
    frame_left: Bits,
    packet_left: Bits,
    clipped: Bits,
    filled: Bits,
}

impl Events {
    /// The flags are those of the beat on `m_axis`.
    pub fn new(
        shell: &mut Shell,
        intake: &Intake,
        [frame_last, last]: [Bits; 2],
        overflow: Option<Bits>,
    ) -> Self {
        let m_ready = shell.input(PortRole::OutReady);
        let b = &mut shell.builder;
        b.heading("What happened on the streams at the last edge.");
        let leaves = b.gate("leaves", Gate::And, shell.m_valid, m_ready);
        let (is_first, overflow) = (is_low(b, intake.in_frame), overflow.unwrap_or_else(|| b.flag(false)));
        let mut event = |stem: &str, beat: Bits, kind: Bits| {
            let happens = all(b, &format!("{stem}_now"), [beat, kind].into_iter());
            register(b, stem, happens, None, Some(shell.resetting))
        };
        Self {
            frame_began: event("frame_began", intake.enters, is_first),
            frame_left: event("frame_left", leaves, frame_last),
            packet_left: event("packet_left", leaves, last),
            clipped: event("clipped", leaves, overflow),
            filled: intake.filled,
        }
    }
}

/// Lets the processor read every register, of which some are `written` ones. The core holds at most `frames` frames.
pub fn answer_reads(
    shell: &mut Shell,
    lite: &Lite,
    written: impl Iterator<Item = (Register, Bits)>,
    events: Events,
    frames: usize,
) {
    let (b, reset) = (&mut shell.builder, shell.resetting);
    let mut words = vec![
        (Register::Id, b.constant(Register::ID.into())),
        (Register::Status, status(b, lite, events, frames, reset)),
        (Register::Packets, packet_count(b, Beats { valid: events.packet_left, reset })),
    ];
    words.extend(written);
    lite::answer_reads(shell, &words);
}

fn status(b: &mut Builder, lite: &Lite, events: Events, frames_in_core: usize, reset: Bits) -> Bits {
    b.heading("STATUS. No sample is in the core when as many frames have left as have begun.");
    // The skid register may have the last beat of one more.
    let count_bits = (frames_in_core + 1).ilog2() + 1;
    let [begun, left] = [("frames_begun", events.frame_began), ("frames_left", events.frame_left)]
        .map(|(stem, valid)| Beats { valid, reset }.count(b, stem, count_bits));
    let are_level = b.equal("all_have_left", begun, left);
    let mut bits = Vec::from(StatusBit::ALL.map(|bit| {
        let (stem, event) = match bit {
            StatusBit::Idle => return register(b, "is_idle", are_level, None, None),
            StatusBit::Clipped => ("has_clipped", events.clipped),
            StatusBit::Filled => ("has_filled", events.filled),
        };
        let writes = lite.writes(b, Register::Status, 0);
        let clears = b.gate(&format!("clears_{stem}"), Gate::And, writes, lite.data.bit(bit as u32));
        sticky(b, stem, event, clears, reset)
    }));
    bits.reverse();
    b.concat("status", bits)
}

fn packet_count(b: &mut Builder, packets: Beats) -> Bits {
    const HALF: u32 = Register::BITS / 2;
    b.heading("PACKETS. It counts in two halves, since one carry chain could be slower than the core's.");
    let low = Framing::new(b, "packets_low", packets, HALF);
    let is_full = low.registered_end(b, "low_is_full");
    let carries = b.gate("low_carries", Gate::And, packets.valid, is_full);
    let high = Beats { valid: carries, ..packets }.count(b, "packets_high", HALF);
    b.concat("packets", vec![high, low.count])
}
