//! The ports of the plain top.

use super::{Part, PortRole, PortSpec};
use crate::{Setting, Spec};

impl Spec {
    /// The ports of the plain top but for its clock: the inputs, then the outputs, in the order of the netlist.
    pub fn ports(&self) -> Vec<PortSpec> {
        let mut ports = vec![RESET, IN_VALID];
        ports.extend(Part::ALL[..self.input_parts()].iter().map(|&part| self.input_port(part)));
        ports.extend(self.settings().into_iter().map(setting_port));
        ports.extend(self.table_ports());
        ports.extend([OUT_VALID, OUT_LAST]);
        ports.extend(Part::ALL[..self.output_parts()].iter().map(|&part| self.output_port(part)));
        ports.extend(self.saturates().then_some(OVERFLOW));
        ports.extend(self.has_ready().then_some(IN_READY));
        ports
    }

    /// The plain top's port with this role, if it has one.
    pub fn port(&self, role: PortRole) -> Option<PortSpec> {
        self.ports().into_iter().find(|port| port.role == role)
    }

    /// The plain top's port for this part of the samples, as it is in a core that has it.
    pub fn input_port(&self, part: Part) -> PortSpec {
        let (name, meaning) = match part {
            Part::Re => ("in_re", "The real parts of the beat's samples."),
            Part::Im => ("in_im", "The imaginary parts of the beat's samples."),
        };
        PortSpec { role: PortRole::InPart(part), name, lanes: self.lanes, lane_width: self.bits, meaning }
    }

    /// The plain top's port for this part of the results, as it is in a core that has it.
    pub fn output_port(&self, part: Part) -> PortSpec {
        let (name, meaning) = match part {
            Part::Re => ("out_re", "The real parts of the results."),
            Part::Im => ("out_im", "The imaginary parts of the results."),
        };
        PortSpec {
            role: PortRole::OutPart(part),
            name,
            lanes: self.lanes,
            lane_width: self.out_bits,
            meaning,
        }
    }

    /// The inputs that write a run-time table, which the plain and the AXI4-Stream top have alike.
    pub fn table_ports(&self) -> Vec<PortSpec> {
        let Some(bits) = self.eigen_bits else { return Vec::new() };
        let index = "The entry's place in the table. Those down the columns follow those along the rows.";
        let index = if self.rows > 1 { index } else { "The entry's place in the table, which is k." };
        let re = "The entry's real part: signed, with two bits before the binary point.";
        vec![
            EIGEN_WRITE,
            PortSpec::word(PortRole::EigenIndex, "eigen_index", self.eigen_index_bits(), index),
            PortSpec::word(PortRole::EigenPart(Part::Re), "eigen_re", bits, re),
            PortSpec::word(PortRole::EigenPart(Part::Im), "eigen_im", bits, "Its imaginary part, likewise."),
        ]
    }

    /// The outputs that the plain top lacks and other cores have.
    pub fn absent_outputs(&self) -> Vec<PortSpec> {
        let optional = [self.output_port(Part::Im), OVERFLOW, IN_READY];
        optional.into_iter().filter(|port| self.port(port.role).is_none()).collect()
    }
}

fn setting_port((setting, bits): (Setting, u32)) -> PortSpec {
    let (name, meaning) = match setting {
        Setting::Order => ("in_order", "The frame's order, read on its first beat alone."),
        Setting::ColumnOrder => ("in_column_order", "The frame's order down the columns, read likewise."),
    };
    PortSpec { role: PortRole::Setting(setting), name, lanes: 1, lane_width: bits, meaning }
}

const RESET: PortSpec = PortSpec::flag(
    PortRole::Reset,
    "rst",
    "Synchronous reset, needed once at the start. One cycle high drops every frame in flight.",
);
const IN_VALID: PortSpec = PortSpec::flag(
    PortRole::InValid,
    "in_valid",
    "A beat is offered. It may be low on any cycle, and the data may then be undefined.",
);
const EIGEN_WRITE: PortSpec = PortSpec::flag(
    PortRole::EigenWrite,
    "eigen_write",
    "An eigenvalue is stored at this edge, also in a stall or a reset. Write while no sample is in the core.",
);
const IN_READY: PortSpec = PortSpec::flag(
    PortRole::InReady,
    "in_ready",
    "A beat that is offered is taken. It stays high from a frame's first beat to its last.",
);
const OUT_VALID: PortSpec = PortSpec::flag(
    PortRole::OutValid,
    "out_valid",
    "A beat is there for this cycle. The data is defined only then.",
);
const OUT_LAST: PortSpec =
    PortSpec::flag(PortRole::OutLast, "out_last", "The beat is the last of its frame.");
const OVERFLOW: PortSpec = PortSpec::flag(
    PortRole::Overflow,
    "out_overflow",
    "A value of this beat was clipped to the output word.",
);
