//! Chooses each cell's clock cycle: the least latency, then few register bits.

use super::{
    loops::back_edge,
    readers::{Read, Readers},
    timing::{Model, Need, Role, Timing, own_registers},
};
use crate::{Net, Netlist, NetlistError, Op};

/// A reader does not weigh the registers of a net with more readers than this; one of many changes little.
const CROWDED: usize = 24;
/// Netlists above this size get one starting point and fewer sweeps.
const LARGE: usize = 50_000;
/// What a move may lose in the first sweeps, which lets it past a word that is a bit wider than its source.
const TOLERANCE: u64 = 2;

/// When each cell works.
#[derive(Clone, Debug)]
pub struct Schedule {
    pub(super) model: Model,
    starts: Vec<u32>,
    latency: u32,
}

impl Schedule {
    /// Pipeline registers from the inputs to the outputs.
    pub fn latency(&self) -> u32 {
        self.latency
    }

    /// The cycle in which the cell of `net` takes its operands.
    pub fn start_cycle(&self, net: Net) -> u32 {
        self.starts[net.index()] / self.model.cycle()
    }

    /// The cycles by which the write port of a memory in a loop is behind its read port. A word can be read from
    /// that many cycles, and one more, after the unpipelined netlist would have written it.
    pub fn write_lag(&self, net: Net) -> Option<u32> {
        if let Role::WrittenAfter(cycles) = self.model.role(net) { Some(cycles) } else { None }
    }

    /// The cycle in which `net` has its value.
    pub(super) fn value_cycle(&self, netlist: &Netlist, net: Net) -> u32 {
        self.start_cycle(net) + own_registers(netlist.cell(net))
    }

    fn port_cycle(&self, port: usize) -> u32 {
        if self.model.handshake == Some(port) { 0 } else { self.latency }
    }

    /// The registers that a read goes through.
    pub(super) fn delay(&self, netlist: &Netlist, read: &Read) -> u32 {
        let source = read.bits.net;
        let wanted = match read.reader {
            None if matches!(netlist.cell(source).op, Op::Const(_)) => return 0,
            None => self.port_cycle(read.operand),
            Some(reader) => match self.model.need(netlist, reader, read.operand, source) {
                Need::Never | Need::AtInput => return 0,
                Need::ByEndOf(cycles) => self.start_cycle(reader) + cycles,
                Need::CycleLater => self.start_cycle(reader) + 1,
                _ => self.start_cycle(reader),
            },
        };
        wanted - self.value_cycle(netlist, source)
    }
}

/// Inputs arrive in cycle 0, and all outputs but a handshake leave together, from registers. It fails if a loop has
/// no room for the registers that its adders need.
pub fn schedule(netlist: &Netlist, timing: Timing) -> Result<Schedule, NetlistError> {
    let schedule =
        Schedule { model: Model::new(netlist, timing), starts: vec![0; netlist.cells.len()], latency: 1 };
    let mut search = Search { netlist, readers: Readers::new(netlist), schedule, taps: Vec::new() };
    let movable: Vec<Net> = netlist
        .iter()
        .filter(|(_, cell)| !matches!(cell.op, Op::Input | Op::Const(_)))
        .map(|(net, _)| net)
        .collect();
    search.start_early(&movable)?;
    let Schedule { model, starts, .. } = &search.schedule;
    let last_cycle = |net: Net| (starts[net.index()] + model.ticks(net).max(1)).div_ceil(model.cycle());
    search.schedule.latency = netlist.output_lanes().map(|lane| last_cycle(lane.net)).max().unwrap_or(1);
    let early = search.schedule.clone();
    for &net in movable.iter().rev() {
        search.schedule.starts[net.index()] = search.latest(net);
    }
    if movable.len() > LARGE {
        search.improve(&movable, 3);
        return Ok(search.schedule);
    }
    let from_late = search.improve(&movable, 8);
    let late = std::mem::replace(&mut search.schedule, early);
    Ok(if search.improve(&movable, 8) < from_late { search.schedule } else { late })
}

struct Search<'a> {
    netlist: &'a Netlist,
    readers: Readers,
    schedule: Schedule,
    taps: Vec<(u32, u32, u32)>,
}

impl Search<'_> {
    fn cycle_ticks(&self) -> u32 {
        self.schedule.model.cycle()
    }

    /// Starts every cell as soon as it can. A delay passes a back edge in the next sweep, so with more sweeps than
    /// there are such edges it is going round a loop.
    fn start_early(&mut self, movable: &[Net]) -> Result<(), NetlistError> {
        let back_edges = self.netlist.iter().filter_map(|(net, cell)| back_edge(net, cell)).count();
        let mut moved = None;
        for _ in 0..2 * back_edges + 2 {
            moved = None;
            for &net in movable {
                let start = self.earliest(net);
                if std::mem::replace(&mut self.schedule.starts[net.index()], start) != start {
                    moved.get_or_insert(net);
                }
            }
            if back_edges == 0 || moved.is_none() {
                break;
            }
        }
        let handshake = self.schedule.model.handshake.map(|port| self.netlist.outputs[port].lanes[0].net);
        let late = handshake.filter(|&net| self.schedule.value_cycle(self.netlist, net) > 0);
        match (moved.filter(|_| back_edges > 0), late) {
            (None, None) => Ok(()),
            (Some(net), _) => Err(self.fault(net, "is in a loop that has too few registers for its adders")),
            (_, Some(net)) => Err(self.fault(net, "is not ready in the cycle of the inputs")),
        }
    }

    fn fault(&self, net: Net, what: &str) -> NetlistError {
        NetlistError(format!("{} {what}", self.netlist.cell(net).name))
    }

    fn earliest(&self, net: Net) -> u32 {
        let Schedule { model, starts, .. } = &self.schedule;
        model.earliest(self.netlist, net, |source| Some(starts[source.index()])).unwrap_or(0)
    }

    fn latest(&self, net: Net) -> u32 {
        let Schedule { model, starts, .. } = &self.schedule;
        let bounds = self.readers.of(net).iter().map(|read| match read.reader {
            Some(reader) => model.latest(self.netlist, (reader, read.operand), starts[reader.index()], net),
            None => (self.schedule.port_cycle(read.operand) * self.cycle_ticks())
                .saturating_sub(model.ticks(net).max(1)),
        });
        model.start_by(net, bounds.min().unwrap_or(0))
    }

    /// The flip-flops that delay `net`. Each register of the chain keeps the bits that are still to be read.
    fn chain_bits(&mut self, net: Net) -> u64 {
        self.taps.clear();
        let tap = |read: &Read| {
            (self.schedule.delay(self.netlist, read), read.bits.low, read.bits.low + read.bits.width)
        };
        self.taps.extend(self.readers.of(net).iter().map(tap));
        self.taps.sort_unstable();
        let (mut low, mut high, mut bits) = (u32::MAX, 0, 0);
        for (index, &(delay, tap_low, tap_high)) in self.taps.iter().enumerate().rev() {
            (low, high) = (low.min(tap_low), high.max(tap_high));
            let before = index.checked_sub(1).map_or(0, |previous| self.taps[previous].0);
            bits += u64::from((delay - before) * (high - low));
        }
        bits
    }

    /// Moves a cell, a cycle at a time, for as long as a step costs at most `tolerance` flip-flops. Moves that gain
    /// nothing make room for the neighbours.
    fn slide(&mut self, net: Net, earlier: bool, tolerance: u64) {
        let limit = if earlier { self.earliest(net) } else { self.latest(net) };
        if limit == self.schedule.starts[net.index()] {
            return;
        }
        let mut affected: Vec<Net> =
            self.netlist.cell(net).op.operands().iter().map(|bits| bits.net).collect();
        affected.retain(|&source| self.readers.of(source).len() <= CROWDED);
        affected.push(net);
        affected.sort_unstable();
        affected.dedup();
        let cost = |search: &mut Self| affected.iter().map(|&net| search.chain_bits(net)).sum::<u64>();
        let mut best = cost(self);
        while self.schedule.starts[net.index()] != limit {
            let (start, step) = (self.schedule.starts[net.index()], self.cycle_ticks());
            self.schedule.starts[net.index()] =
                if earlier { start.saturating_sub(step).max(limit) } else { (start + step).min(limit) };
            let moved = cost(self);
            if moved > best + tolerance {
                self.schedule.starts[net.index()] = start;
                break;
            }
            best = moved;
        }
    }

    /// Sweeps forwards and backwards in turn, and returns the flip-flops that are left.
    fn improve(&mut self, movable: &[Net], sweeps: usize) -> u64 {
        for sweep in 0..sweeps {
            let tolerance = if sweep + 4 < sweeps { TOLERANCE } else { 0 };
            if sweep % 2 == 0 {
                movable.iter().for_each(|&net| self.slide(net, true, tolerance));
            } else {
                movable.iter().rev().for_each(|&net| self.slide(net, false, tolerance));
            }
        }
        self.netlist.iter().map(|(net, _)| self.chain_bits(net)).sum()
    }
}
