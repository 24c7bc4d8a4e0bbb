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

use super::control::{all, count_beats, slice};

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

    let reset = b.not("reset", released);
    let resetting = b.cell("resetting", Op::delay(reset), 1);
    b.note(resetting, "resets the core a cycle late, when its clock enable is sure to be high");
    let settled = b.not("settled", resetting);
    let awake = b.gate("awake", Gate::And, released, settled);

    let flowing = b.placeholder("flowing", 1);
    b.note(flowing, "low while the skid register holds a beat");
    let holding = b.not("holding", flowing);
    let offered = b.gate("offered", Gate::Or, holding, core[&PortRole::OutValid][0]);
    let m_valid = b.gate("m_valid", Gate::And, awake, offered);
    let idle = b.not("idle", m_valid);
    let moves = b.gate("moves", Gate::Or, idle, m_ready);
    b.redefine(flowing, Op::delay(moves));
    let core_ready = core.get(&PortRole::InReady).map(|ready| ready[0]);
    let s_ready = all(b, "s_ready", [awake, flowing].into_iter().chain(core_ready));

    let mut through_skid = |data: Bits| {
        let skid = b.cell("skid", Op::Reg { data, enable: Some(flowing), clear: None }, data.width);
        b.mux("beat", flowing, skid, data)
    };
    let parts: Vec<_> = Part::ALL.iter().filter_map(|&part| core.get(&PortRole::OutPart(part))).collect();
    let results = (0..spec.lanes).flat_map(|lane| parts.iter().map(move |part| part[lane]));
    let results: Vec<_> = results.map(&mut through_skid).collect();
    let m_last = through_skid(core[&PortRole::OutLast][0]);
    let overflow = core.get(&PortRole::Overflow).map(|flag| through_skid(flag[0]));
    let taken = b.gate("taken", Gate::And, s_valid, s_ready);
    let misplaced = misplaced_last(b, spec.beats().ilog2(), taken, s_last, reset);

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
    b.output(CORE_ENABLE, 1, vec![flowing]);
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
fn misplaced_last(b: &mut Builder, beat_bits: u32, taken: Bits, last: Bits, reset: Bits) -> Bits {
    let mut is_last = b.constant(-1);
    if beat_bits > 0 {
        let count = count_beats(b, "count", taken, reset, beat_bits);
        is_last = all(b, "ends", (0..beat_bits).map(|bit| count.bit(bit)));
    }
    let differs = b.gate("differs", Gate::Xor, last, is_last);
    let wrong = b.gate("wrong", Gate::And, taken, differs);
    let high = b.constant(-1);
    b.cell("misplaced", Op::Reg { data: high, enable: Some(wrong), clear: Some(reset) }, 1)
}
