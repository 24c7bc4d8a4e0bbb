//! The logic of the AXI4-Stream top.
//!
//! The core stands still while its clock enable is low. That enable is a register, so it learns of a stall a cycle
//! late, and the beat that leaves the core meanwhile waits in a skid register.

use std::collections::HashMap;

use hdl_gen_netlist::{Bits, Builder, Gate, Netlist, Op, passes};
use hdl_gen_spec::{PortSpec, Spec};

use super::control::{all, count_beats, slice};

/// Which of the core's ports travel in which of the stream's, the first lowest. A core has some of each.
const SAMPLES: [&str; 2] = ["in_re", "in_im"];
const ORDERS: [&str; 2] = ["in_order", "in_column_order"];
const RESULTS: [&str; 2] = ["out_re", "out_im"];

pub fn wrapper(spec: &Spec) -> Netlist {
    let mut builder = Builder::new("AXI4-Stream handshakes around the core.");
    let b = &mut builder;
    let ports = spec.ports();
    let among = |names: [&str; 2]| ports.iter().filter(|port| names.contains(&port.name)).collect::<Vec<_>>();
    let (sample_ports, order_ports) = (among(SAMPLES), among(ORDERS));
    let released = b.input("aresetn", 1, 1)[0];
    let samples = b.input("s_axis_tdata", spec.bits.next_multiple_of(8), spec.lanes * sample_ports.len());
    let [s_valid, s_last] = ["s_axis_tvalid", "s_axis_tlast"].map(|name| b.input(name, 1, 1)[0]);
    let orders = spec.order_bits.map(|width| b.input("s_axis_tuser", width * order_ports.len() as u32, 1)[0]);
    let m_ready = b.input("m_axis_tready", 1, 1)[0];
    let core: HashMap<_, _> = (ports.iter().filter(|port| !port.is_input))
        .map(|port| (port.name, b.input(&wire(port), port.lane_width, port.lanes)))
        .collect();

    let reset = b.not("reset", released);
    let resetting = b.cell("resetting", Op::delay(reset), 1);
    b.note(resetting, "resets the core a cycle late, when its clock enable is sure to be high");
    let settled = b.not("settled", resetting);
    let awake = b.gate("awake", Gate::And, released, settled);

    let flowing = b.unshared("flowing", Op::Input, 1);
    b.note(flowing, "low while the skid register holds a beat");
    let holding = b.not("holding", flowing);
    let offered = b.gate("offered", Gate::Or, holding, core["out_valid"][0]);
    let m_valid = b.gate("m_valid", Gate::And, awake, offered);
    let idle = b.not("idle", m_valid);
    let moves = b.gate("moves", Gate::Or, idle, m_ready);
    b.redefine(flowing, Op::delay(moves));
    let core_ready = core.get("in_ready").map(|ready| ready[0]);
    let s_ready = all(b, "s_ready", [awake, flowing].into_iter().chain(core_ready));

    let mut through_skid = |data: Bits| {
        let skid = b.cell("skid", Op::Reg { data, enable: Some(flowing), clear: None }, data.width);
        b.mux("beat", flowing, skid, data)
    };
    let parts: Vec<_> = RESULTS.iter().filter_map(|name| core.get(name)).collect();
    let results = (0..spec.lanes).flat_map(|lane| parts.iter().map(move |part| part[lane]));
    let results = results.map(&mut through_skid).collect();
    let m_last = through_skid(core["out_last"][0]);
    let overflow = core.get("out_overflow").map(|flag| ("m_axis_tuser", through_skid(flag[0])));
    let taken = b.gate("taken", Gate::And, s_valid, s_ready);
    let misplaced = misplaced_last(b, spec.beats().ilog2(), taken, s_last, reset);

    b.output("s_axis_tready", 1, vec![s_ready]);
    b.output("m_axis_tdata", spec.out_bits.next_multiple_of(8), results);
    let flags = [("m_axis_tvalid", m_valid), ("m_axis_tlast", m_last)].into_iter().chain(overflow);
    let controls = [("core_enable", flowing), ("core_rst", resetting), ("core_in_valid", s_valid)];
    for (name, bit) in flags.chain([("tlast_error", misplaced)]).chain(controls) {
        b.output(name, 1, vec![bit]);
    }
    for (part, port) in sample_ports.iter().enumerate() {
        let lanes = samples.iter().skip(part).step_by(sample_ports.len());
        b.output(&wire(port), port.lane_width, lanes.map(|x| x.narrowed(port.lane_width)).collect());
    }
    for (place, port) in (0..).zip(order_ports) {
        let bits = place * port.lane_width..(place + 1) * port.lane_width;
        b.output(
            &wire(port),
            port.lane_width,
            orders.iter().map(|&word| slice(word, bits.clone())).collect(),
        );
    }

    let mut netlist = builder.finish();
    passes::prune(&mut netlist);
    passes::name_nets(&mut netlist);
    netlist
}

/// The wrapper's end of a port of the core.
fn wire(port: &PortSpec) -> String {
    format!("core_{}", port.name)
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
