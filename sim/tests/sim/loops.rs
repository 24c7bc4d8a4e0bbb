//! The engine's shortcuts for counters, delay lines and loops, against the reference evaluator.

use hdl_gen_netlist::{Adder, Bits, Memory, Net, Netlist, Op, Port, Storage};
use hdl_gen_sim::Simulator;
use proptest::prelude::*;

use crate::{
    random::{Random, cell},
    reference::Reference,
};

const WIDTH: u32 = 20;

/// A RAM whose addresses count, with what it reads subtracted from the input and written back. As a butterfly it
/// does that in every other run of 2^`slot` beats, and otherwise it never forgets.
fn ram_loop(slot: u32, address_bits: u32, is_butterfly: bool) -> Netlist {
    let mut netlist = Netlist::default();
    let [reset, write, read, x] = [1, 1, 1, WIDTH].map(|width| netlist.push(cell(Op::Input, width)));
    let port = |lane: Bits| Port { name: String::new(), lane_width: lane.width, lanes: vec![lane] };
    netlist.inputs = [reset, write, read, x].map(port).into();
    let [written, taken] = [(write, false), (read, true)]
        .map(|(enable, drains)| netlist.push(cell(Op::Counter { enable, clear: reset, drains }, 11)));
    let data = Bits { net: Net(netlist.cells.len() as u32 + 2), ..x };
    let [write_address, read_address] = [written, taken].map(|count| count.narrowed(address_bits));
    let earlier = netlist.push(cell(
        Op::Memory(Box::new(Memory { write, write_address, data, read_address, storage: Storage::Logic })),
        WIDTH,
    ));
    let adder = Adder { a: x, b: earlier, subtract: true, carry: false, invert: false };
    let high = netlist.push(cell(Op::Add(adder), WIDTH));
    let low = if is_butterfly { x } else { high };
    netlist.push(cell(Op::Mux { select: written.bit(slot), low, high }, WIDTH));
    let delayed = Memory { write, write_address, data: high, read_address, storage: Storage::Logic };
    let delayed = netlist.push(cell(Op::Memory(Box::new(delayed)), WIDTH));
    let held = netlist.push(cell(Op::Reg { data: delayed, enable: Some(read), clear: Some(reset) }, WIDTH));
    netlist.outputs = [earlier, delayed, held, taken].map(port).into();
    netlist
}

proptest! {
    #[test]
    fn a_loop_through_a_ram_matches_the_reference(
        seed: u64,
        slot in 0..10_u32,
        address_bits in 1..11_u32,
        is_butterfly: bool,
    ) {
        let (netlist, mut random) = (ram_loop(slot, address_bits, is_butterfly), Random(seed));
        let (mut simulator, mut reference) = (Simulator::new(&netlist), Reference::new(&netlist));
        for _ in 0..12 {
            // Each enable is mostly high for a whole run, so that the addresses keep some distance.
            let modes = [(); 2].map(|()| random.below(7));
            let (mut rows, mut expected) = (Vec::new(), Vec::new());
            let longest = if modes.iter().all(|&mode| mode > 1) { 1500 } else { 40 };
            for _ in 0..random.below(longest) {
                let [write, read] = modes.map(|mode| if mode == 0 { random.word() } else { (mode > 1).into() });
                let row = [(random.below(4000) == 0).into(), write, read, random.word()];
                reference.settle(&row);
                expected.extend(netlist.output_lanes().map(|&lane| reference.read(lane) as i64));
                reference.clock();
                rows.extend(row);
            }
            prop_assert!(simulator.run(&rows).outputs == expected);
        }
    }
}
