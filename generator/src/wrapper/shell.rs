//! What every wrapper has: its ports, its reset, and the handshake of the stream out.
//!
//! The core stands still while its clock enable is low. That enable is a register, so it learns of a stall a cycle
//! late, and the beat that leaves the core meanwhile waits in a skid register.

use std::collections::HashMap;

use hdl_gen_netlist::{
    Bits, Builder, Gate, Netlist, Op, passes,
    verilog::{CORE_ENABLE, core_wire},
};
use hdl_gen_spec::{Part, PortRole, Setting, Spec, TopKind};

use crate::{
    control::slice,
    ports::{PARTS, in_lane},
};

/// The lanes of some ports.
type Lanes = HashMap<PortRole, Vec<Bits>>;

/// A wrapper under construction.
pub struct Shell<'a> {
    pub spec: &'a Spec,
    pub builder: Builder,
    kind: TopKind,
    inputs: Lanes,
    outputs: Lanes,
    core_inputs: Lanes,
    core_outputs: Lanes,
    /// High while `aresetn` is low.
    pub reset: Bits,
    /// That, a cycle later. It resets the core.
    pub resetting: Bits,
    /// Low while either is high.
    pub awake: Bits,
    /// The core's clock enable.
    pub skid_empty: Bits,
    pub m_valid: Bits,
}

/// What the beat on `m_axis` says of itself.
pub struct Marks {
    pub last: Bits,
    /// Whether a value was clipped, in a core that saturates.
    pub overflow: Option<Bits>,
}

impl<'a> Shell<'a> {
    pub fn new(spec: &'a Spec, kind: TopKind, summary: &str) -> Self {
        let mut builder = Builder::new(summary);
        let b = &mut builder;
        let inputs: Lanes = (kind.ports(spec).iter().filter(|port| port.is_input()))
            .map(|port| (port.role, b.input(port.name, port.lane_width, port.lanes)))
            .collect();
        let core_outputs: Lanes = (spec.ports().iter().filter(|port| !port.is_input()))
            .map(|port| (port.role, b.input(&core_wire(port.name), port.lane_width, port.lanes)))
            .collect();
        let [released, m_ready] = [PortRole::ResetLow, PortRole::OutReady].map(|role| inputs[&role][0]);

        b.heading("The core is reset a cycle after the top, and nothing is offered until that is over.");
        let reset = b.not("reset", released);
        let resetting = b.cell("resetting", Op::delay(reset), 1);
        b.note(resetting, "by now the core's clock enable is sure to be high");
        let settled = b.not("settled", resetting);
        let awake = b.gate("awake", Gate::And, released, settled);

        b.heading(
            "The core moves while the skid register is empty. A beat that is offered and not taken fills it.",
        );
        let skid_empty = b.placeholder("skid_empty", 1);
        let skid_full = b.not("skid_full", skid_empty);
        let offered = b.gate("offered", Gate::Or, skid_full, core_outputs[&PortRole::OutValid][0]);
        let m_valid = b.gate("m_valid", Gate::And, awake, offered);
        let idle = b.not("idle", m_valid);
        let moves = b.gate("moves", Gate::Or, idle, m_ready);
        b.redefine(skid_empty, Op::delay(moves));

        // A top that has the ports of a table passes them on, since the core takes a write also in a stall.
        let table_ports = spec.table_ports().into_iter();
        let passed = table_ports.filter_map(|port| Some((port.role, inputs.get(&port.role)?.clone())));
        let core_inputs = passed.chain([(PortRole::Reset, vec![resetting])]).collect();

        Self {
            spec,
            builder,
            kind,
            inputs,
            outputs: Lanes::from([(PortRole::OutValid, vec![m_valid])]),
            core_inputs,
            core_outputs,
            reset,
            resetting,
            awake,
            skid_empty,
            m_valid,
        }
    }

    /// An input of the top that is one word.
    pub fn input(&self, role: PortRole) -> Bits {
        self.inputs[&role][0]
    }

    /// One part of each sample in `s_axis_tdata`, or their bits of `s_axis_tkeep` on a top that has that.
    pub fn part_of(&self, role: PortRole, part: Part) -> Vec<Bits> {
        let lanes = self.inputs.get(&role).into_iter().flatten();
        lanes.skip(part as usize).step_by(self.spec.input_parts()).copied().collect()
    }

    /// The bits of `s_axis_tuser` that hold `setting`.
    pub fn packed_setting(&self, setting: Setting) -> Bits {
        slice(self.input(PortRole::Settings), self.spec.packed_bits(setting))
    }

    /// An output of the core that is one bit.
    pub fn core_output(&self, role: PortRole) -> Bits {
        self.core_outputs[&role][0]
    }

    /// That of a core that can be busy.
    pub fn core_ready(&self) -> Option<Bits> {
        self.spec.has_ready().then(|| self.core_output(PortRole::InReady))
    }

    /// Drives an output of the top that is one word.
    pub fn drive(&mut self, role: PortRole, word: Bits) {
        self.drive_lanes(role, vec![word]);
    }

    pub fn drive_lanes(&mut self, role: PortRole, lanes: Vec<Bits>) {
        self.outputs.insert(role, lanes);
    }

    pub fn drive_core(&mut self, role: PortRole, lanes: Vec<Bits>) {
        self.core_inputs.insert(role, lanes);
    }

    /// A word of the beat that leaves the core, as `m_axis` is to show it.
    pub fn through_skid(&mut self, stem: &str, data: Bits) -> Bits {
        let b = &mut self.builder;
        b.heading("The skid register follows the core while it is empty, and its beat leaves first.");
        let held = Op::Reg { data, enable: Some(self.skid_empty), clear: None };
        let skid = b.cell(&format!("skid_{stem}"), held, data.width);
        b.mux(&format!("m_{stem}"), self.skid_empty, skid, data)
    }

    /// Puts the core's results on `m_axis`, with `last` as their `tlast`.
    pub fn send(&mut self, last: Bits) -> Marks {
        let (lanes, saturates) = (self.spec.lanes, self.spec.saturates());
        let parts = PARTS.into_iter().zip(Part::ALL).take(self.spec.output_parts());
        let words = (0..lanes).flat_map(|lane| parts.clone().map(move |(name, part)| (lane, name, part)));
        let result = |(lane, name, part)| {
            self.through_skid(&in_lane(name, lane, lanes), self.core_outputs[&PortRole::OutPart(part)][lane])
        };
        let results = words.map(result).collect();
        self.drive_lanes(PortRole::OutSamples, results);
        let last = self.through_skid("last", last);
        self.drive(PortRole::OutLast, last);
        let overflow = saturates.then(|| self.through_skid("overflow", self.core_output(PortRole::Overflow)));
        Marks { last, overflow }
    }

    /// Every output of the top and every input of the core must have been driven.
    pub fn finish(mut self) -> Netlist {
        let driver = |lanes: &mut Lanes, role| lanes.remove(&role).expect("every port has a driver");
        for port in self.kind.ports(self.spec).iter().filter(|port| !port.is_input()) {
            self.builder.output(port.name, port.lane_width, driver(&mut self.outputs, port.role));
        }
        self.builder.output(CORE_ENABLE, 1, vec![self.skid_empty]);
        for port in self.spec.ports().iter().filter(|port| port.is_input()) {
            self.builder.output(
                &core_wire(port.name),
                port.lane_width,
                driver(&mut self.core_inputs, port.role),
            );
        }
        let mut netlist = self.builder.finish();
        passes::prune(&mut netlist);
        passes::name_nets(&mut netlist);
        netlist
    }
}
