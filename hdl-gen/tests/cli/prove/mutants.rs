//! Netlists with one small fault. No error that a simulation shows may exceed what is derived for them.

use hdl_gen_netlist::{Bits, Net, Netlist, Op, wrap};
use hdl_gen_sim::{Complex64, GoldenCore, Sample, transform};
use hdl_gen_spec::{Core, FrameSettings};
use hdl_gen_testbench::Random;

use super::generated;
use crate::support::Scratch;

const SETTINGS: FrameSettings = FrameSettings::of_order_word(0x2f);
/// Each fault is put in at most this many places of a core.
const MOST_PLACES: usize = 60;

/// Puts a fault into an operand of a cell, if it can have one.
type Fault = fn(&mut Netlist, Net, usize) -> bool;

fn operand(netlist: &mut Netlist, net: Net, index: usize) -> &mut Bits {
    netlist.cells[net.index()].op.operands_mut().swap_remove(index)
}

fn drop_guard_bit(netlist: &mut Netlist, net: Net, index: usize) -> bool {
    let bits = operand(netlist, net, index);
    let before = *bits;
    *bits = Bits { low: bits.low + 1, width: bits.width - 1, pad: bits.pad + 1, ..*bits };
    before.width > 1
}

fn remove_top_bit(netlist: &mut Netlist, net: Net, index: usize) -> bool {
    let bits = operand(netlist, net, index);
    bits.width -= 1;
    bits.width > 0
}

/// The last bit of a constant or of a table's entries, or the sign of a term of a shift-and-add product.
fn change_digit(netlist: &mut Netlist, net: Net, index: usize) -> bool {
    let mut source = operand(netlist, net, index).net;
    while let Op::Reg { data, enable: None, clear: None } = netlist.cell(source).op {
        source = data.net;
    }
    let width = netlist.cell(source).width;
    match netlist.cells[source.index()].op {
        Op::Const(ref mut value) => *value = wrap(*value ^ 1, width),
        Op::Lookup { table, .. } => {
            netlist.tables[table].entries.iter_mut().for_each(|entry| *entry = wrap(*entry ^ 1, width));
        }
        _ => match &mut netlist.cells[net.index()].op {
            Op::Add(adder) if index == 1 => adder.subtract ^= true,
            _ => return false,
        },
    }
    true
}

/// The operands of the adders, multipliers and multiplexers that samples pass through.
fn places(netlist: &Netlist) -> Vec<(Net, usize)> {
    let mut carries_data = vec![false; netlist.cells.len()];
    let ports = netlist.inputs.iter().filter(|port| ["in_re", "in_im"].contains(&port.name.as_str()));
    ports.flat_map(|port| &port.lanes).for_each(|lane| carries_data[lane.net.index()] = true);
    // A loop reads a later cell.
    for (net, cell) in (0..8).flat_map(|_| netlist.iter()) {
        carries_data[net.index()] |= cell.op.operands().iter().any(|bits| carries_data[bits.net.index()]);
    }
    let operands = |(net, cell): (Net, &hdl_gen_netlist::Cell)| match cell.op {
        Op::Add(_) | Op::Mul(..) if carries_data[net.index()] => vec![(net, 0), (net, 1)],
        Op::Mux { .. } if carries_data[net.index()] => vec![(net, 1), (net, 2)],
        _ => Vec::new(),
    };
    netlist.iter().flat_map(operands).collect()
}

/// Noise, and noise at full scale.
fn frames(core: &Core) -> Vec<Sample> {
    let (spec, mut random) = (&core.description, Random::new(1));
    let mut word = |is_full: bool| match random.word(spec.bits) {
        word if is_full => !(-1 << (spec.bits - 1)) ^ (word >> 63),
        word => word,
    };
    let sample =
        |index| Sample::new(word(index < 1024), if spec.input_parts() == 2 { word(index < 1024) } else { 0 });
    (0..4096).map(sample).collect()
}

fn worst_error(core: &Core, frames: &[Sample], exact: &[Complex64]) -> f64 {
    let output = transform(core, frames, &SETTINGS).unwrap();
    let errors =
        output.iter().zip(exact).flat_map(|(y, exact)| [y.re as f64 - exact.re, y.im as f64 - exact.im]);
    errors.fold(0.0, |worst, error| worst.max(error.abs()))
}

fn check(options: &str) {
    let core = generated(&Scratch::new(), options);
    let (frames, places, stated) = (frames(&core), places(&core.netlist), core.description.error_bound);
    let exact = GoldenCore::new(&core.description, &SETTINGS).transform(&frames);
    assert!(hdl_gen_prove::prove(&core, &SETTINGS, &mut |_| {}).unwrap().confirms(stated));
    let faults: [(&str, Fault); 3] =
        [("guard bit", drop_guard_bit), ("digit", change_digit), ("top bit", remove_top_bit)];
    for (name, fault) in faults {
        let mut broken = 0;
        for &(net, index) in places.iter().step_by(places.len().div_ceil(MOST_PLACES) | 1) {
            let mut mutant = core.clone();
            if !fault(&mut mutant.netlist, net, index) {
                continue;
            }
            mutant.netlist.validate().unwrap();
            let seen = worst_error(&mutant, &frames, &exact);
            broken += usize::from(seen > stated);
            if let Ok(proof) = hdl_gen_prove::prove(&mutant, &SETTINGS, &mut |_| {}) {
                let place =
                    format!("{options}: {name} of operand {index} of {}", core.netlist.cell(net).name);
                assert!(seen <= proof.bound() + 1e-9, "{place}: {seen} is seen, and {proof:?} derived");
                assert!(seen <= stated || !proof.confirms(stated), "{place}");
            }
        }
        assert!(broken > 0, "{options}: no fault in a {name} breaks the bound");
    }
}

#[test]
fn in_parallel_cores() {
    check("--n 2 --bits 5 --order 0.37");
    check("--n 8 --bits 8 --order 0.37 --algorithm fast");
    check("--n 4 --bits 6 --order runtime --order-bits 8 --multipliers logic");
}

#[test]
fn in_two_pass_cores() {
    check("--n 8 --bits 6 --order 0.37 --lanes 1 --architecture two-pass");
    check("--n 4 --bits 20 --order 0.37 --lanes 2 --architecture two-pass --input complex --multipliers dsp");
}

#[test]
fn in_one_pass_cores() {
    check("--n 16 --bits 8 --order 0.37 --lanes 1 --architecture one-pass");
}

#[test]
fn in_compact_cores() {
    check("--n 4 --bits 8 --order 0.37 --architecture compact");
}

#[test]
fn in_cores_that_saturate() {
    check("--n 2 --bits 8 --order 0.37 --shift -2 --out-bits 8");
}
