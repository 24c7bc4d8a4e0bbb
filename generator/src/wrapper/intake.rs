//! Cuts packets into frames, and fills a short last frame with zeros.
//!
//! Each beat waits a cycle in a register, whose synchronous clear makes the zeros. A mask without that register would
//! lie in the core's first stage, which the scheduler has filled already.

use hdl_gen_netlist::{Bits, Gate, Op};
use hdl_gen_spec::{Part, PortRole, Setting};

use super::shell::Shell;
use crate::{
    control::{all, bytes, is_low, register, slice},
    framing::{Beats, Framing},
    ports::{PARTS, in_lane},
};

const STAGING: &str =
    "A beat waits here for a cycle. The zeros come from these registers' synchronous clear.";

/// What is known of the beat that goes into the input register at the next edge.
pub struct Intake {
    /// Whether that register takes the edge, with a beat or without.
    moves: Bits,
    /// Whether there is such a beat: one from `s_axis`, or a zero.
    pub enters: Bits,
    /// Whether its frame has had a beat before it.
    pub in_frame: Bits,
    /// Likewise for its packet.
    pub in_packet: Bits,
    /// Whether the register moves, and a beat would be the first of its packet.
    pub packet_may_start: Bits,
    /// Whether it is the last of its frame.
    pub frame_ends: Bits,
    /// Whether its packet's `s_axis_tlast` comes with it or came before it.
    pub closing: Bits,
    /// High for a cycle after the last beat of a packet that ends in mid-frame.
    pub filled: Bits,
}

impl Intake {
    /// Drives `s_axis_tready`, and the core's `in_valid` and samples.
    pub fn new(shell: &mut Shell) -> Self {
        let [s_valid, s_last] = [PortRole::InValid, PortRole::InLast].map(|role| shell.input(role));
        let (beats, awake, resetting) = (shell.spec.beats(), shell.awake, shell.resetting);
        let core_takes = [shell.skid_empty].into_iter().chain(shell.core_ready());
        let b = &mut shell.builder;

        b.heading(
            "A packet is cut into frames. If it ends in mid-frame, zeros follow while s_axis_tready is low.",
        );
        let moves = all(b, "intake_moves", core_takes);
        let filling = if beats > 1 { b.placeholder("filling", 1) } else { b.flag(false) };
        let listening = b.not("listening", filling);
        let s_ready = all(b, "s_ready", [awake, moves, listening].into_iter());
        let has_beat = b.gate("has_beat", Gate::Or, filling, s_valid);
        let enters = b.gate("enters", Gate::And, moves, has_beat);
        let closing = b.gate("closing", Gate::Or, filling, s_last);
        let entering = Beats { valid: enters, reset: resetting };
        let frame_ends = Framing::new(b, "beat", entering, beats.ilog2()).registered_end(b, "frame_ends");
        let frame_goes_on = b.not("frame_goes_on", frame_ends);
        let in_frame = register(b, "in_frame", frame_goes_on, Some(enters), Some(resetting));
        let packet_ends = b.gate("packet_ends", Gate::And, closing, frame_ends);
        let packet_goes_on = b.not("packet_goes_on", packet_ends);
        let in_packet = register(b, "in_packet", packet_goes_on, Some(enters), Some(resetting));
        let between_packets = is_low(b, in_packet);
        let packet_may_start = b.gate("packet_may_start", Gate::And, moves, between_packets);
        if beats > 1 {
            let data = b.gate("is_short", Gate::And, closing, frame_goes_on);
            b.redefine(filling, Op::Reg { data, enable: Some(enters), clear: Some(resetting) });
        }
        let ends_early = all(b, "ends_early", [frame_goes_on, s_valid, s_ready, s_last].into_iter());
        let filled = register(b, "filled", ends_early, None, None);

        b.heading(STAGING);
        let staged_valid = register(b, "staged_valid", has_beat, Some(moves), Some(resetting));
        shell.drive(PortRole::InReady, s_ready);
        shell.drive_core(PortRole::InValid, vec![staged_valid]);
        let intake =
            Self { moves, enters, in_frame, in_packet, packet_may_start, frame_ends, closing, filled };
        Part::ALL[..shell.spec.input_parts()].iter().for_each(|&part| intake.stage(shell, part, filling));
        intake
    }

    /// Gives the core one part of each sample, with zeros while `filling` and for bytes that are not kept.
    fn stage(&self, shell: &mut Shell, part: Part, filling: Bits) {
        let [words, keeps] = [PortRole::InSamples, PortRole::InKeep].map(|role| shell.part_of(role, part));
        let (b, spec) = (&mut shell.builder, shell.spec);
        let mut lanes = Vec::new();
        for (lane, word) in words.into_iter().enumerate() {
            let stem = format!("staged_{}", in_lane(PARTS[part as usize], lane, spec.lanes));
            let staged = |b: &mut _, stem: &str, data, is_zero| {
                let clear = all(b, "stages_zero", [self.moves, is_zero].into_iter());
                register(b, stem, data, Some(self.moves), Some(clear))
            };
            lanes.push(match keeps.get(lane) {
                None => staged(b, &stem, word.narrowed(spec.bits), filling),
                Some(keep) => bytes(b, &stem, spec.bits, |b, stem, byte, bits| {
                    let is_dropped = is_low(b, keep.bit(byte));
                    let is_zero = b.gate("is_zero", Gate::Or, filling, is_dropped);
                    staged(b, stem, slice(word, bits), is_zero)
                }),
            });
        }
        shell.drive_core(PortRole::InPart(part), lanes);
    }

    /// Gives the core `word` as it is on each frame's first beat.
    pub fn pass_with_frame(&self, shell: &mut Shell, setting: Setting, word: Bits) {
        stage_setting(shell, setting, word, self.moves);
    }

    /// Gives the core `word` as it is on a packet's first beat, for all the packet's frames.
    pub fn pass_with_packet(&self, shell: &mut Shell, setting: Setting, word: Bits) {
        stage_setting(shell, setting, word, self.packet_may_start);
    }
}

fn stage_setting(shell: &mut Shell, setting: Setting, word: Bits, enable: Bits) {
    shell.builder.heading(STAGING);
    let staged =
        register(&mut shell.builder, &format!("staged_{}", setting.name()), word, Some(enable), None);
    shell.drive_core(PortRole::Setting(setting), vec![staged]);
}
