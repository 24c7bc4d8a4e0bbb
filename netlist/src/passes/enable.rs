//! Spells a pipeline's clock enable out in cells, for a simulator whose cells all take every edge.

use crate::{Bits, Cell, Gate, Label, Net, Netlist, Op, Port, StageId, verilog::CLOCK_ENABLE};

/// `netlist` with the last input [`CLOCK_ENABLE`]. While that is low, nothing changes but what is
/// [`ungated`](Cell::ungated). Also returns the net that shows each of the old nets.
pub fn with_clock_enable(netlist: &Netlist) -> (Netlist, Vec<Net>) {
    let mut result = Netlist { cells: Vec::new(), ..netlist.clone() };
    let enable = push(&mut result, Op::Input, 1);
    let was_enabled = push(&mut result, Op::delay(enable), 1);
    // A read register has no enable, so another register holds its word, and a multiplexer shows that.
    let is_read = |cell: &Cell| matches!(cell.op, Op::Memory(_) | Op::Lookup { .. });
    let mut last = was_enabled.net.0;
    let moved = Vec::from_iter(netlist.cells.iter().map(|cell| {
        last += if is_read(cell) { 3 } else { 1 };
        Net(last)
    }));
    let mut renumbered = netlist.clone();
    super::renumber(&mut renumbered, &moved);
    (result.inputs, result.outputs) = (renumbered.inputs, renumbered.outputs);
    result.inputs.push(Port { name: CLOCK_ENABLE.into(), lane_width: 1, lanes: vec![enable] });

    let mut clocked = Vec::new();
    for (cell, &shown) in renumbered.cells.into_iter().zip(&moved) {
        let (is_held, is_clocked) = (is_read(&cell), cell.op.is_clocked());
        let own = result.push(cell);
        clocked.extend(is_clocked.then_some(own));
        if is_held {
            let held = push(&mut result, Op::delay(Bits { net: shown, ..own }), own.width);
            push(&mut result, Op::Mux { select: was_enabled, low: held, high: own }, own.width);
        }
    }
    for own in clocked {
        if !std::mem::take(&mut result.cells[own.net.index()].ungated) {
            result.cells[own.net.index()].op = gated(&mut result, own, enable);
        }
    }
    (result, moved)
}

/// The operation of the clocked cell `own`, acting only while `clock_enable` is high.
fn gated(netlist: &mut Netlist, own: Bits, clock_enable: Bits) -> Op {
    let mut op = netlist.cell(own.net).op.clone();
    if let Op::Counter { enable, drains: drains @ true, .. } = &mut op {
        *enable = push(netlist, Op::Gate(Gate::Or, *enable, own.bit(own.width - 1)), 1);
        *drains = false;
    }
    let mut gate = |control: Bits| push(netlist, Op::Gate(Gate::And, control, clock_enable), 1);
    match &mut op {
        Op::Reg { enable, clear, .. } => {
            *enable = Some(enable.map_or(clock_enable, &mut gate));
            *clear = clear.map(gate);
        }
        Op::Counter { enable, clear, .. } => (*enable, *clear) = (gate(*enable), gate(*clear)),
        Op::Memory(memory) => memory.write = gate(memory.write),
        _ => {}
    }
    op
}

fn push(netlist: &mut Netlist, op: Op, width: u32) -> Bits {
    let name = format!("{CLOCK_ENABLE}_{}", netlist.cells.len());
    let (note, label) = (String::new(), Label::default());
    netlist.push(Cell { op, width, name, stage: StageId::TOP, cycle: 0, ungated: false, note, label })
}
