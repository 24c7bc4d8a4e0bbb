//! The ports of the AXI4-Stream top.

use super::{PortRole, PortSpec};
use crate::Spec;

/// The bits that a part of `bits` bits takes in `tdata`, which has whole bytes.
pub fn tdata_bits(bits: u32) -> u32 {
    bits.next_multiple_of(u8::BITS)
}

/// The reset, the stream in, the stream out and the status, as the module declares them.
pub fn ports(spec: &Spec) -> Vec<PortSpec> {
    let samples = PortSpec {
        role: PortRole::InSamples,
        name: "s_axis_tdata",
        lanes: spec.lanes * spec.input_parts(),
        lane_width: tdata_bits(spec.bits),
        meaning: "The samples of an input beat.",
    };
    let results = PortSpec {
        role: PortRole::OutSamples,
        name: "m_axis_tdata",
        lanes: spec.lanes * spec.output_parts(),
        lane_width: tdata_bits(spec.out_bits),
        meaning: "The results of an output beat.",
    };
    let mut ports = vec![RESET, samples, IN_VALID, IN_LAST];
    ports.extend(settings_port(spec));
    ports.extend([IN_READY, OUT_READY, results, OUT_VALID, OUT_LAST]);
    ports.extend(spec.saturates().then_some(OVERFLOW));
    ports.push(FRAMING_ERROR);
    ports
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

const RESET: PortSpec =
    PortSpec::flag(PortRole::ResetLow, "aresetn", "Synchronous reset, active low. One cycle is enough.");
const IN_VALID: PortSpec = PortSpec::flag(PortRole::InValid, "s_axis_tvalid", "The source offers a beat.");
const IN_LAST: PortSpec = PortSpec::flag(
    PortRole::InLast,
    "s_axis_tlast",
    "Should mark a frame's last beat. Frames are counted by length whatever it says.",
);
const IN_READY: PortSpec =
    PortSpec::flag(PortRole::InReady, "s_axis_tready", "The core can take a beat. It comes from registers.");
const OUT_READY: PortSpec = PortSpec::flag(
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
const OVERFLOW: PortSpec =
    PortSpec::flag(PortRole::Overflow, "m_axis_tuser", "A value of the beat was clipped to the output word.");
const FRAMING_ERROR: PortSpec = PortSpec::flag(
    PortRole::FramingError,
    "tlast_error",
    "Rises when s_axis_tlast is missing or misplaced, and stays high until a reset.",
);
