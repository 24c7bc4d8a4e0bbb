//! When each cell needs its operands.
//!
//! Before [`balance`](super::balance) a netlist has no pipeline: memories and lookups answer in the cycle in
//! which they are asked, and every cell sees its operands of the same cycle.
//!
//! A feedback loop must keep its delay. So it has room for a pipeline register only where it gives up something else:
//! one of its plain registers, or a cycle of the time that a word spends in its memory.

use std::ops::Range;

use super::{
    delays::{Delays, Pace, READ_ADDRESS},
    loops,
};
use crate::{Cell, Net, Netlist, Op};

/// What the pipeline is built for.
#[derive(Clone, Debug)]
pub struct Timing {
    /// How much logic lies between two registers.
    pub pace: Pace,
    /// The reset input, which reaches every register at once.
    pub reset: Net,
    /// Memories that carry a value from the input, where it is written, to wherever it is read. An ungated cell does
    /// that in any case.
    pub written_at_input: Vec<Net>,
    /// Where adders are counted: gates that end a cycle, after the adder that feeds them. Others begin one.
    pub trailing: Vec<Net>,
    /// Memories with the same control that take fewer blocks of RAM if they also work in the same cycles.
    pub banks: Vec<Vec<Net>>,
    /// The position of an output port that answers the inputs, and so leaves in their cycle.
    pub handshake: Option<usize>,
    /// The positions of the output ports that must be right from the first cycle after a reset.
    pub control_outputs: Vec<usize>,
}

impl Timing {
    /// For a count of adders, with no cell or port set apart.
    pub fn new(adders_per_cycle: u32, reset: Net) -> Self {
        Self::at(Pace::Adders { per_cycle: adders_per_cycle, registers_after_ram: 1 }, reset)
    }

    /// Likewise for any pace.
    pub fn at(pace: Pace, reset: Net) -> Self {
        let (written_at_input, trailing, banks, control_outputs) = Default::default();
        Self { pace, reset, written_at_input, trailing, banks, handshake: None, control_outputs }
    }
}

/// What sets a cell's timing apart from that of others of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Plain,
    WrittenAtInput,
    /// A plain register in a loop, which may be moved along the loop to serve as a pipeline register.
    Retimed,
    /// A register that takes its operands at the end of the cycle whose start it shows its value at.
    State,
    /// A memory in a loop, whose write port is this many cycles behind its read port.
    WrittenAfter(u32),
}

/// When a cell takes an operand, but for its setup time.
#[derive(Clone, Copy)]
pub(super) enum Need {
    /// Whenever: the operand is a constant or the reset.
    Never,
    /// In the cycle of the inputs.
    AtInput,
    /// As the cell starts.
    AtStart,
    /// By the end of the cycle that is this many after the cell starts.
    ByEndOf(u32),
    /// A cycle's worth of ticks after the cell starts.
    CycleLater,
}

/// A netlist's [`Timing`], cell by cell.
#[derive(Clone, Debug)]
pub(super) struct Model {
    pub reset: Net,
    pub handshake: Option<usize>,
    pub control_outputs: Vec<usize>,
    pub has_loops: bool,
    /// Each memory that follows one in a loop, with that one.
    pub followers: Vec<(Net, Net)>,
    delays: Delays,
    roles: Vec<Role>,
}

impl Model {
    pub fn new(netlist: &Netlist, timing: Timing) -> Self {
        let Timing { pace, reset, written_at_input, trailing, banks, handshake, control_outputs } = timing;
        // A count of adders does not see the gates before a register, so it lets none end in one unless a loop must.
        let sees_gates = matches!(pace, Pace::Delays(_));
        let role = |cell: &Cell| match cell.op {
            Op::Reg { .. } | Op::Counter { .. } if sees_gates => Role::State,
            _ => Role::Plain,
        };
        let (mut roles, regions) = (Vec::from_iter(netlist.cells.iter().map(role)), loops::regions(netlist));
        let ungated = netlist.iter().filter(|(_, cell)| cell.ungated).map(|(net, _)| net);
        ungated.chain(written_at_input).for_each(|net| roles[net.index()] = Role::WrittenAtInput);
        let (delays, has_loops) = (pace.delays(netlist, &trailing), !regions.is_empty());
        let mut model =
            Self { reset, handshake, control_outputs, has_loops, followers: Vec::new(), delays, roles };
        for region in regions {
            for net in loops::members(netlist, &region) {
                match netlist.cell(net).op {
                    Op::Reg { enable: None, clear: None, .. } => model.roles[net.index()] = Role::Retimed,
                    Op::Reg { .. } | Op::Counter { .. } => model.roles[net.index()] = Role::State,
                    _ => {}
                }
            }
            model.place_write_ports(netlist, region);
        }
        banks.iter().for_each(|bank| model.align_writes(bank));
        model
    }

    /// If a memory of the bank is in a loop, the others are written as late as that one.
    fn align_writes(&mut self, bank: &[Net]) {
        let Some(&leader) = bank.iter().find(|&&net| matches!(self.role(net), Role::WrittenAfter(_))) else {
            return;
        };
        for &net in bank {
            if self.role(net) == Role::Plain {
                self.roles[net.index()] = self.role(leader);
                self.followers.push((net, leader));
            }
        }
    }

    /// Gives each memory that a region feeds back into the latency of the longest path from any such memory.
    fn place_write_ports(&mut self, netlist: &Netlist, region: Range<usize>) {
        let (mut starts, mut memories) = (Vec::with_capacity(region.len()), Vec::new());
        let reached =
            |starts: &[Option<u32>], source: Net| *starts.get(source.index().checked_sub(region.start)?)?;
        for net in region.clone().map(|index| Net(index as u32)) {
            let cell = netlist.cell(net);
            let is_fed_back = matches!(cell.op, Op::Memory(_)) && loops::back_edge(net, cell).is_some();
            memories.extend(is_fed_back.then_some(net));
            let start = self.earliest(netlist, net, |source| reached(&starts, source));
            starts.push(if is_fed_back { Some(0) } else { start });
        }
        for net in memories {
            let operands = netlist.cell(net).op.operands().into_iter().take(READ_ADDRESS).enumerate();
            let settled = operands.filter_map(|(operand, bits)| {
                Some(reached(&starts, bits.net)? + self.settling(netlist, (net, operand), bits.net) as u32)
            });
            let last_tick = settled.max().unwrap_or(1) - 1;
            self.roles[net.index()] = Role::WrittenAfter(self.ticks(net).max(last_tick) / self.cycle());
        }
    }

    pub fn role(&self, net: Net) -> Role {
        self.roles[net.index()]
    }

    /// The ticks of a clock cycle.
    pub fn cycle(&self) -> u32 {
        self.delays.cycle
    }

    /// The ticks from a cell's start until others may use its value.
    pub fn ticks(&self, net: Net) -> u32 {
        self.delays.cells[net.index()].ticks
    }

    /// The latest tick of a cycle at which a cell may start. No logic spans a clock edge.
    fn last_offset(&self, net: Net) -> u32 {
        if self.role(net) == Role::State { 0 } else { self.cycle().saturating_sub(self.ticks(net).max(1)) }
    }

    /// The first start that a cell may have from `tick` on.
    fn start_from(&self, net: Net, tick: u32) -> u32 {
        if tick % self.cycle() > self.last_offset(net) { tick.next_multiple_of(self.cycle()) } else { tick }
    }

    /// The last start that it may have up to `tick`.
    pub fn start_by(&self, net: Net, tick: u32) -> u32 {
        tick - (tick % self.cycle()).saturating_sub(self.last_offset(net))
    }

    pub fn need(&self, netlist: &Netlist, reader: Net, operand: usize, source: Net) -> Need {
        let op = &netlist.cell(reader).op;
        let is_written = matches!(op, Op::Memory(_)) && operand != READ_ADDRESS;
        match self.role(reader) {
            _ if source == self.reset || matches!(netlist.cell(source).op, Op::Const(_)) => Need::Never,
            Role::WrittenAtInput if is_written || matches!(op, Op::Reg { .. }) => Need::AtInput,
            Role::WrittenAfter(cycles) if is_written => Need::ByEndOf(cycles),
            // A write lands as the word read on the same beat comes out, so that no datapath waits for a read.
            _ if is_written => Need::ByEndOf(self.ticks(reader) / self.cycle()),
            Role::Retimed => Need::CycleLater,
            Role::State => Need::ByEndOf(0),
            _ if matches!(op, Op::Memory(_) | Op::Lookup { .. }) => Need::ByEndOf(0),
            _ => Need::AtStart,
        }
    }

    /// The ticks from the start of `source` to the earliest clock edge at which a reader can take it.
    fn settling(&self, netlist: &Netlist, (reader, operand): (Net, usize), source: Net) -> i64 {
        let complete = i64::from(self.ticks(source)) + self.delays.cells[reader.index()].setup(operand);
        complete.max(i64::from(own_registers(netlist.cell(source)) * self.cycle()) + 1)
    }

    /// The tick at which `source` must start at the latest, less that of a reader.
    fn lead(&self, netlist: &Netlist, (reader, operand): (Net, usize), source: Net) -> Option<i64> {
        let (ticks, cycle) = (i64::from(self.ticks(source)), i64::from(self.cycle()));
        Some(match self.need(netlist, reader, operand, source) {
            Need::Never | Need::AtInput => return None,
            Need::AtStart => -ticks - self.delays.cells[reader.index()].setup(operand),
            Need::ByEndOf(cycles) => {
                (i64::from(cycles) + 1) * cycle - self.settling(netlist, (reader, operand), source)
            }
            Need::CycleLater => cycle - ticks,
        })
    }

    /// The first tick at which `net` can start, if `start_of` knows the start of any of its operands.
    pub fn earliest(
        &self,
        netlist: &Netlist,
        net: Net,
        start_of: impl Fn(Net) -> Option<u32>,
    ) -> Option<u32> {
        let bounds = netlist.cell(net).op.operands().into_iter().enumerate().filter_map(|(operand, bits)| {
            let lead = self.lead(netlist, (net, operand), bits.net)?;
            Some((i64::from(start_of(bits.net)?) - lead).max(0) as u32)
        });
        Some(self.start_from(net, bounds.max()?))
    }

    /// The last tick at which `source` can start for an operand of a reader that starts at `start`.
    pub fn latest(&self, netlist: &Netlist, read: (Net, usize), start: u32, source: Net) -> i64 {
        match self.need(netlist, read.0, read.1, source) {
            Need::AtInput => i64::from(self.cycle()) - self.settling(netlist, read, source),
            _ => self.lead(netlist, read, source).map_or(u32::MAX.into(), |lead| i64::from(start) + lead),
        }
    }
}

/// The cycles from a cell's start until its net has the value.
pub(super) fn own_registers(cell: &Cell) -> u32 {
    u32::from(matches!(cell.op, Op::Memory(_) | Op::Lookup { .. }))
}
