//! The ports of the AXI4-Stream top.

use super::{PortRole, PortSpec};
use crate::{Spec, TopKind};

/// The bits that a part of `bits` bits takes in `tdata`, which has whole bytes.
pub fn tdata_bits(bits: u32) -> u32 {
    bits.next_multiple_of(u8::BITS)
}

/// The bits of `s_axis_tdata` and of `m_axis_tdata` on a top that has them.
pub fn tdata_widths(spec: &Spec, kind: TopKind) -> [u32; 2] {
    [PortRole::InSamples, PortRole::OutSamples]
        .map(|role| kind.port(spec, role).map_or(0, |port| port.width()))
}

/// The reset, the stream in, the stream out and the status, as the module declares them.
pub fn ports(spec: &Spec) -> Vec<PortSpec> {
    let mut ports = vec![RESET, samples(spec, tdata_bits)];
    ports.extend(input_marks(spec));
    ports.extend(settings_port(spec));
    ports.push(IN_READY);
    ports.extend(spec.table_ports());
    ports.extend([OUT_READY, results(spec, tdata_bits)]);
    ports.extend(output_marks(spec));
    ports.extend(spec.saturates().then_some(OVERFLOW));
    ports.push(if spec.has_packets() { SHORT_FRAME } else { FRAMING_ERROR });
    ports
}

/// `s_axis_tdata`, in which `padded` says how many bits a part takes.
pub(super) fn samples(spec: &Spec, padded: fn(u32) -> u32) -> PortSpec {
    PortSpec {
        role: PortRole::InSamples,
        name: "s_axis_tdata",
        lanes: spec.lanes * spec.input_parts(),
        lane_width: padded(spec.bits),
        meaning: "The samples of an input beat.",
    }
}

/// `m_axis_tdata`, likewise.
pub(super) fn results(spec: &Spec, padded: fn(u32) -> u32) -> PortSpec {
    PortSpec {
        role: PortRole::OutSamples,
        name: "m_axis_tdata",
        lanes: spec.lanes * spec.output_parts(),
        lane_width: padded(spec.out_bits),
        meaning: "The results of an output beat.",
    }
}

/// `s_axis_tvalid`, `s_axis_tlast` and any `s_axis_tid`.
pub(super) fn input_marks(spec: &Spec) -> impl Iterator<Item = PortSpec> {
    let meaning = "A number of the packet, read on its first beat alone.";
    let id = spec.id_bits.map(|bits| PortSpec::word(PortRole::InId, "s_axis_tid", bits, meaning));
    [IN_VALID, if spec.has_packets() { IN_PACKET_LAST } else { IN_LAST }].into_iter().chain(id)
}

/// `m_axis_tvalid`, `m_axis_tlast` and any `m_axis_tid`.
pub(super) fn output_marks(spec: &Spec) -> impl Iterator<Item = PortSpec> {
    let meaning = "The number that the packet came with, on every beat of its result.";
    let id = spec.id_bits.map(|bits| PortSpec::word(PortRole::OutId, "m_axis_tid", bits, meaning));
    [OUT_VALID, if spec.has_packets() { OUT_PACKET_LAST } else { OUT_LAST }].into_iter().chain(id)
}

fn settings_port(spec: &Spec) -> Option<PortSpec> {
    let meaning = match spec.rows {
        1 => "The frame's order, read on its first beat alone.",
        _ => {
            "The frame's order along the rows, and above it that down the columns, read on its first beat alone."
        }
    };
    let lane_width = spec.packed_width();
    (lane_width > 0).then_some(PortSpec {
        role: PortRole::Settings,
        name: "s_axis_tuser",
        lanes: 1,
        lane_width,
        meaning,
    })
}

pub(super) const RESET: PortSpec =
    PortSpec::flag(PortRole::ResetLow, "aresetn", "Synchronous reset, active low. One cycle is enough.");
const IN_VALID: PortSpec = PortSpec::flag(PortRole::InValid, "s_axis_tvalid", "The source offers a beat.");
const IN_LAST: PortSpec = PortSpec::flag(
    PortRole::InLast,
    "s_axis_tlast",
    "Should mark a frame's last beat. Frames are counted by length whatever it says.",
);
const IN_PACKET_LAST: PortSpec = PortSpec {
    meaning: "Marks a packet's last beat. If that is in mid-frame, the frame is filled with zeros.",
    ..IN_LAST
};
pub(super) const IN_READY: PortSpec =
    PortSpec::flag(PortRole::InReady, "s_axis_tready", "The core can take a beat. It comes from registers.");
pub(super) const OUT_READY: PortSpec = PortSpec::flag(
    PortRole::OutReady,
    "m_axis_tready",
    "The sink can take a beat. While it cannot, the core stalls.",
);
const OUT_VALID: PortSpec = PortSpec::flag(
    PortRole::OutValid,
    "m_axis_tvalid",
    "The core offers a beat, and holds it until it is taken.",
);
const OUT_LAST: PortSpec =
    PortSpec::flag(PortRole::OutLast, "m_axis_tlast", "The beat is the last of its frame.");
const OUT_PACKET_LAST: PortSpec = PortSpec { meaning: "The beat is the last of its packet.", ..OUT_LAST };
const OVERFLOW: PortSpec =
    PortSpec::flag(PortRole::Overflow, "m_axis_tuser", "A value of the beat was clipped to the output word.");
const FRAMING_ERROR: PortSpec = PortSpec::flag(
    PortRole::FramingError,
    "tlast_error",
    "Rises when s_axis_tlast is missing or misplaced, and stays high until a reset.",
);
const SHORT_FRAME: PortSpec = PortSpec::flag(
    PortRole::ShortFrame,
    "short_frame",
    "High for one cycle for each frame that is filled with zeros.",
);
