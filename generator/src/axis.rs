//! The logic of the AXI4-Stream top.
//!
//! The core stands still while its clock enable is low. That enable is a register, so it learns of a stall a cycle
//! late, and the beat that leaves the core meanwhile waits in a skid register.

use std::collections::HashMap;

use hdl_gen_netlist::{
    Bits, Builder, Gate, Netlist, Op, passes,
    verilog::{CORE_ENABLE, core_wire},
};
use hdl_gen_spec::{Part, PortRole, Spec, TopKind};

use crate::{
    control::{all, slice},
    framing::{Beats, Framing},
    ports::{PARTS, in_lane},
};

pub fn wrapper(spec: &Spec) -> Netlist {
    let mut builder = Builder::new("AXI4-Stream handshakes around the core.");
    let b = &mut builder;
    let (own_ports, core_ports) = (TopKind::Axis.ports(spec), spec.ports());
    let own: HashMap<_, _> = (own_ports.iter().filter(|port| port.is_input()))
        .map(|port| (port.role, b.input(port.name, port.lane_width, port.lanes)))
        .collect();
    let core: HashMap<_, _> = (core_ports.iter().filter(|port| !port.is_input()))
        .map(|port| (port.role, b.input(&core_wire(port.name), port.lane_width, port.lanes)))
        .collect();
    let [released, s_valid, s_last, m_ready] =
        [PortRole::ResetLow, PortRole::InValid, PortRole::InLast, PortRole::OutReady]
            .map(|role| own[&role][0]);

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
    let offered = b.gate("offered", Gate::Or, skid_full, core[&PortRole::OutValid][0]);
    let m_valid = b.gate("m_valid", Gate::And, awake, offered);
    let idle = b.not("idle", m_valid);
    let moves = b.gate("moves", Gate::Or, idle, m_ready);
    b.redefine(skid_empty, Op::delay(moves));
    let core_ready = core.get(&PortRole::InReady).map(|ready| ready[0]);
    let s_ready = all(b, "s_ready", [awake, skid_empty].into_iter().chain(core_ready));

    b.heading("The skid register follows the core while it is empty, and its beat leaves first.");
    let mut through_skid = |stem: &str, data: Bits| {
        let held = Op::Reg { data, enable: Some(skid_empty), clear: None };
        let skid = b.cell(&format!("skid_{stem}"), held, data.width);
        b.mux(&format!("m_{stem}"), skid_empty, skid, data)
    };
    let parts = PARTS.into_iter().zip(Part::ALL).take(spec.output_parts());
    let words = (0..spec.lanes).flat_map(|lane| parts.clone().map(move |(name, part)| (lane, name, part)));
    let result = |(lane, name, part)| {
        through_skid(&in_lane(name, lane, spec.lanes), core[&PortRole::OutPart(part)][lane])
    };
    let results: Vec<_> = words.map(result).collect();
    let m_last = through_skid("last", core[&PortRole::OutLast][0]);
    let overflow = core.get(&PortRole::Overflow).map(|flag| through_skid("overflow", flag[0]));

    b.heading("Frames are cut by their length, and s_axis_tlast is only checked against that.");
    let taken = Beats { valid: b.gate("taken", Gate::And, s_valid, s_ready), reset };
    let misplaced = misplaced_last(b, spec.beats().ilog2(), taken, s_last);

    for port in own_ports.iter().filter(|port| !port.is_input()) {
        let lanes = match port.role {
            PortRole::InReady => vec![s_ready],
            PortRole::OutSamples => results.clone(),
            PortRole::OutValid => vec![m_valid],
            PortRole::OutLast => vec![m_last],
            PortRole::Overflow => Vec::from_iter(overflow),
            PortRole::FramingError => vec![misplaced],
            role => unreachable!("the top has no output for {role:?}"),
        };
        b.output(port.name, port.lane_width, lanes);
    }
    b.output(CORE_ENABLE, 1, vec![skid_empty]);
    for port in core_ports.iter().filter(|port| port.is_input()) {
        let lanes = match port.role {
            PortRole::Reset => vec![resetting],
            PortRole::InValid => vec![s_valid],
            PortRole::InPart(part) => {
                let lanes = own[&PortRole::InSamples].iter().skip(part as usize).step_by(spec.input_parts());
                lanes.map(|x| x.narrowed(port.lane_width)).collect()
            }
            PortRole::Setting(setting) => vec![slice(own[&PortRole::Settings][0], spec.packed_bits(setting))],
            role => unreachable!("the core has no input for {role:?}"),
        };
        b.output(&core_wire(port.name), port.lane_width, lanes);
    }

    let mut netlist = builder.finish();
    passes::prune(&mut netlist);
    passes::name_nets(&mut netlist);
    netlist
}

/// High from a beat whose `last` disagrees with the count of beats, until reset.
fn misplaced_last(b: &mut Builder, beat_bits: u32, taken: Beats, last: Bits) -> Bits {
    let last_due = Framing::new(b, "beat", taken, beat_bits).is_at_end(b, "last_due");
    let differs = b.gate("differs", Gate::Xor, last, last_due);
    let wrong = b.gate("wrong", Gate::And, taken.valid, differs);
    let high = b.constant(-1);
    b.cell("misplaced", Op::Reg { data: high, enable: Some(wrong), clear: Some(taken.reset) }, 1)
}
