//! Inserts the pipeline registers that a schedule calls for.

use super::{
    Schedule, loops,
    readers::{Read, Readers},
    timing::Role,
};
use crate::{Bits, Cell, Label, Net, Netlist, Op, StageId};

/// Delays every net until its readers want it. Registers that [control outputs](super::Timing::control_outputs) or
/// counters depend on are reset, unless they hold words of data, and no others.
pub fn balance(netlist: &Netlist, schedule: &Schedule) -> Netlist {
    let (readers, reset) = (Readers::new(netlist), schedule.model.reset);
    let control = control_nets(netlist, &schedule.model.control_outputs);
    let mut timed =
        Netlist { cells: Vec::with_capacity(netlist.cells.len() * 3), ..clone_without_cells(netlist) };
    // A register in a loop is the last of the registers that its operand goes through.
    let is_retimed = |net: Net| schedule.model.role(net) == Role::Retimed;
    let delay = |read: &Read| {
        schedule.delay(netlist, read).saturating_sub(u32::from(read.reader.is_some_and(is_retimed)))
    };

    let mut lines: Vec<DelayLine> = Vec::with_capacity(netlist.cells.len());
    for (net, cell) in netlist.iter() {
        let reads = readers.of(net);
        let first_reader = reads.iter().find_map(|read| read.reader).map(|reader| netlist.cell(reader).stage);
        let stage =
            if cell.stage == StageId::TOP { first_reader.unwrap_or(StageId::TOP) } else { cell.stage };
        let source = timed.push(Cell { cycle: schedule.value_cycle(netlist, net), ..cell.clone() });
        let taps: Vec<_> = reads.iter().map(|read| (delay(read), read.bits)).collect();
        let clear = (control[net.index()] && net != reset).then(|| timed.whole(lines[reset.index()].source));
        lines.push(DelayLine::insert(&mut timed, source.net, &taps, stage, clear));
    }
    let delayed = |read: Read| lines[read.bits.net.index()].tap(read.bits, delay(&read));
    for (net, _) in netlist.iter() {
        let op = &mut timed.cells[lines[net.index()].source.index()].op;
        if let Op::Reg { data, .. } = *op
            && is_retimed(net)
            && schedule.delay(netlist, &Read { reader: Some(net), operand: 0, bits: data }) == 0
        {
            *op = Op::Wire(data);
        }
        for (operand, bits) in op.operands_mut().into_iter().enumerate() {
            *bits = delayed(Read { reader: Some(net), operand, bits: *bits });
        }
    }
    for lane in timed.inputs.iter_mut().flat_map(|port| &mut port.lanes) {
        lane.net = lines[lane.net.index()].source;
    }
    for (operand, port) in timed.outputs.iter_mut().enumerate() {
        port.lanes.iter_mut().for_each(|lane| *lane = delayed(Read { reader: None, operand, bits: *lane }));
    }
    if schedule.model.has_loops {
        loops::sort(&mut timed);
    }
    timed
}

fn clone_without_cells(netlist: &Netlist) -> Netlist {
    let Netlist { inputs, outputs, stages, tables, cells: _ } = netlist;
    Netlist {
        cells: vec![],
        inputs: inputs.clone(),
        outputs: outputs.clone(),
        stages: stages.clone(),
        tables: tables.clone(),
    }
}

fn control_nets(netlist: &Netlist, control_outputs: &[usize]) -> Vec<bool> {
    let mut is_data = vec![false; netlist.cells.len()];
    for (net, cell) in netlist.iter() {
        let is_source = matches!(cell.op, Op::Input | Op::Memory(_));
        is_data[net.index()] =
            cell.width > 1 && (is_source || cell.op.operands().iter().any(|bits| is_data[bits.net.index()]));
    }
    let flags = control_outputs.iter().flat_map(|&port| &netlist.outputs[port].lanes);
    let counters = netlist.cells.iter().filter(|cell| matches!(cell.op, Op::Counter { .. }));
    let mut pending: Vec<_> = flags.chain(counters.flat_map(|cell| cell.op.operands())).collect();
    let mut control = vec![false; netlist.cells.len()];
    while let Some(&Bits { net, .. }) = pending.pop() {
        if !is_data[net.index()] && !std::mem::replace(&mut control[net.index()], true) {
            pending.extend(netlist.cell(net).op.operands());
        }
    }
    control
}

/// A net and the registers after it, which follow it in the netlist.
struct DelayLine {
    source: Net,
    /// The lowest bit of the source that each register keeps.
    lows: Vec<u32>,
}

impl DelayLine {
    fn insert(
        netlist: &mut Netlist,
        source: Net,
        taps: &[(u32, Bits)],
        stage: StageId,
        clear: Option<Bits>,
    ) -> Self {
        let mut line = Self { source, lows: Vec::new() };
        for delay in 1..=taps.iter().map(|tap| tap.0).max().unwrap_or(0) {
            let later = taps.iter().filter(|tap| tap.0 >= delay).map(|tap| tap.1);
            let (low, high) = later.fold((u32::MAX, 0), |(low, high), bits| {
                (low.min(bits.low), high.max(bits.low + bits.width))
            });
            // Yosys moves a product's register into a DSP48 only if it starts at bit 0.
            let low = if delay == 1 && matches!(netlist.cell(source).op, Op::Mul(..)) { 0 } else { low };
            let data = line.tap(Bits { net: source, low, width: high - low, pad: 0 }, delay - 1);
            let cycle = netlist.cell(source).cycle + delay;
            let name = format!("{}_t{cycle}", netlist.cell(source).name);
            let op = Op::Reg { data, enable: None, clear };
            let label = Label { lsb: None, ..netlist.cell(source).label.clone() };
            netlist.push(Cell {
                op,
                width: high - low,
                name,
                stage,
                cycle,
                ungated: false,
                note: String::new(),
                label,
            });
            line.lows.push(low);
        }
        line
    }

    /// The same bits of the source, `delay` cycles later.
    fn tap(&self, bits: Bits, delay: u32) -> Bits {
        let dropped = delay.checked_sub(1).map_or(0, |index| self.lows[index as usize]);
        Bits { net: Net(self.source.0 + delay), low: bits.low - dropped, ..bits }
    }
}
