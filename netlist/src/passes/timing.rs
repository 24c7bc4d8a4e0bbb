//! How long each kind of cell takes, and when it needs its operands.
//!
//! Before [`balance`](super::balance) a netlist has no pipeline: memories and lookups answer in the cycle in
//! which they are asked, and every cell sees its operands of the same cycle. Time is counted in levels, of which
//! an adder takes one and a clock cycle holds [`Timing::adders_per_cycle`].
//!
//! A loop must keep its length, so it has room for a pipeline register only where it gives up something else:
//! one of its plain registers, or a cycle of the time that a word spends in its memory.

use std::ops::Range;

use super::loops;
use crate::{Cell, Net, Netlist, Op};

/// The position of the read address among a memory's operands. The others form the write port.
const READ_ADDRESS: usize = 3;

/// What the pipeline is built for.
#[derive(Clone, Debug)]
pub struct Timing {
    /// The most adders between two registers.
    pub adders_per_cycle: u32,
    /// The reset input, which reaches every register at once.
    pub reset: Net,
    /// Memories that carry a value from the input, where it is written, to wherever it is read.
    pub written_at_input: Vec<Net>,
    /// Gates and multiplexers that end a cycle, after the adder that feeds them. Others begin one.
    pub trailing: Vec<Net>,
    /// The position of an output port that answers the inputs, and so leaves in their cycle.
    pub handshake: Option<usize>,
    /// The positions of the output ports that must be right from the first cycle after a reset.
    pub control_outputs: Vec<usize>,
    /// Block RAM is slow to deliver, so so many registers follow it before any logic.
    pub registers_after_ram: u32,
}

impl Timing {
    /// With no cell or port set apart.
    pub fn new(adders_per_cycle: u32, reset: Net) -> Self {
        Self {
            adders_per_cycle,
            reset,
            written_at_input: Vec::new(),
            trailing: Vec::new(),
            handshake: None,
            control_outputs: Vec::new(),
            registers_after_ram: 1,
        }
    }
}

/// What sets a cell's timing apart from that of others of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Plain,
    WrittenAtInput,
    Trailing,
    /// A plain register in a loop, which a pipeline register may replace.
    Elastic,
    /// Any other register in a loop.
    State,
    /// A memory in a loop, whose write port is this many cycles behind its read port.
    WrittenAfter(u32),
}

/// When a cell takes an operand.
#[derive(Clone, Copy)]
pub(super) enum Need {
    /// Whenever: the operand is a constant or the reset.
    Never,
    /// As the cell starts.
    AtStart,
    /// As the cell starts, and straight from a register.
    Registered,
    /// This many cycles after the cell starts.
    After(u32),
    /// In the cycle of the inputs.
    AtInput,
    /// By the end of the level at which the cell starts.
    WithinLevel,
    /// By the end of the cycle that is this many after the cell starts.
    ByEndOf(u32),
    /// A cycle's worth of levels after the cell starts.
    CycleLater,
}

/// A netlist's [`Timing`], cell by cell.
#[derive(Clone, Debug)]
pub(super) struct Model {
    pub timing: Timing,
    roles: Vec<Role>,
    pub has_loops: bool,
}

impl Model {
    pub fn new(netlist: &Netlist, timing: Timing) -> Self {
        let (mut roles, regions) = (vec![Role::Plain; netlist.cells.len()], loops::regions(netlist));
        timing.written_at_input.iter().for_each(|net| roles[net.index()] = Role::WrittenAtInput);
        timing.trailing.iter().for_each(|net| roles[net.index()] = Role::Trailing);
        let mut model = Self { timing, roles, has_loops: !regions.is_empty() };
        for region in regions {
            for net in loops::members(netlist, &region) {
                match netlist.cell(net).op {
                    Op::Reg { enable: None, clear: None, .. } => model.roles[net.index()] = Role::Elastic,
                    Op::Reg { .. } | Op::Counter { .. } => model.roles[net.index()] = Role::State,
                    _ => {}
                }
            }
            model.place_write_ports(netlist, region);
        }
        model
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
            let cell = netlist.cell(net);
            let ready = |source: Net| {
                Some(
                    reached(&starts, source)? + self.levels(netlist, source)
                        - u32::from(self.takes_directly(cell, source)),
                )
            };
            let last = cell.op.operands().iter().filter_map(|bits| ready(bits.net)).max().unwrap_or(0);
            self.roles[net.index()] =
                Role::WrittenAfter(self.whole_cycles(cell).max(last / self.timing.adders_per_cycle));
        }
    }

    /// A small memory lies among the logic, so its write port can stand in for the register after a trailing cell.
    fn takes_directly(&self, memory: &Cell, source: Net) -> bool {
        self.role(source) == Role::Trailing && !memory.op.is_block_ram()
    }

    pub fn role(&self, net: Net) -> Role {
        self.roles[net.index()]
    }

    /// The clock cycles of a cell that shares none with an adder.
    pub fn whole_cycles(&self, cell: &Cell) -> u32 {
        match cell.op {
            // Its blocks lie all over the chip, where a second register was not seen to help.
            Op::Memory(ref memory) if memory.is_deep() => 2,
            _ if cell.op.is_block_ram() => 1 + self.timing.registers_after_ram,
            Op::Mul(..) | Op::Memory(_) | Op::Lookup { .. } => 1,
            _ => 0,
        }
    }

    /// The levels from a cell's start until others may use its value.
    pub fn levels(&self, netlist: &Netlist, net: Net) -> u32 {
        match netlist.cell(net) {
            cell if matches!(cell.op, Op::Add(_)) || self.role(net) == Role::Trailing => 1,
            cell => self.whole_cycles(cell) * self.timing.adders_per_cycle,
        }
    }

    /// The levels between the starts that a cell may have.
    pub fn step(&self, netlist: &Netlist, net: Net) -> u32 {
        let is_aligned = self.whole_cycles(netlist.cell(net)) > 0 || self.role(net) == Role::State;
        if is_aligned { self.timing.adders_per_cycle } else { 1 }
    }

    pub fn need(&self, netlist: &Netlist, reader: Net, operand: usize, source: Net) -> Need {
        let cell = netlist.cell(reader);
        let is_written = matches!(cell.op, Op::Memory(_)) && operand != READ_ADDRESS;
        match (self.role(reader), &netlist.cell(source).op) {
            (_, Op::Const(_)) => Need::Never,
            _ if source == self.timing.reset => Need::Never,
            (Role::WrittenAtInput, _) if is_written => Need::AtInput,
            (Role::WrittenAfter(cycles), _) if is_written && self.takes_directly(cell, source) => {
                Need::ByEndOf(cycles)
            }
            (Role::WrittenAfter(cycles), _) if is_written => Need::After(cycles),
            // A write lands as the word read on the same beat comes out, so that no datapath waits for a read.
            _ if is_written => Need::After(self.whole_cycles(cell)),
            (Role::Elastic, _) => Need::CycleLater,
            (Role::State, _) => Need::ByEndOf(0),
            (Role::Trailing, Op::Add(_)) => Need::WithinLevel,
            _ if matches!(cell.op, Op::Mul(..)) && is_unregistered(netlist, source) => Need::Registered,
            _ => Need::AtStart,
        }
    }

    /// The level at which `source` must start at the latest, less that of a reader with this need.
    fn lead(&self, netlist: &Netlist, need: Need, source: Net) -> Option<i64> {
        let (levels, per_cycle) =
            (i64::from(self.levels(netlist, source)), i64::from(self.timing.adders_per_cycle));
        Some(match need {
            Need::Never | Need::AtInput => return None,
            Need::AtStart => -levels,
            Need::Registered => -1,
            Need::After(cycles) => (i64::from(cycles) + 1) * per_cycle - 1 - levels,
            Need::WithinLevel => 0,
            Need::ByEndOf(cycles) => {
                let settled = levels.max(i64::from(own_registers(netlist.cell(source))) * per_cycle + 1);
                (i64::from(cycles) + 1) * per_cycle - settled
            }
            Need::CycleLater => per_cycle - levels,
        })
    }

    /// The first level at which `net` can start, if `start_of` knows the start of any of its operands.
    pub fn earliest(
        &self,
        netlist: &Netlist,
        net: Net,
        start_of: impl Fn(Net) -> Option<u32>,
    ) -> Option<u32> {
        let bounds = netlist.cell(net).op.operands().into_iter().enumerate().filter_map(|(operand, bits)| {
            let lead = self.lead(netlist, self.need(netlist, net, operand, bits.net), bits.net)?;
            Some((i64::from(start_of(bits.net)?) - lead).max(0) as u32)
        });
        Some(bounds.max()?.next_multiple_of(self.step(netlist, net)))
    }

    /// The last level at which `source` can start for an operand of a reader that starts at `start`.
    pub fn latest(&self, netlist: &Netlist, (reader, operand): (Net, usize), start: u32, source: Net) -> u32 {
        match self.need(netlist, reader, operand, source) {
            Need::AtInput => 0,
            need => {
                self.lead(netlist, need, source).map_or(u32::MAX, |lead| (i64::from(start) + lead) as u32)
            }
        }
    }
}

/// Whether a net may be computed in the very cycle in which it is used.
fn is_unregistered(netlist: &Netlist, net: Net) -> bool {
    match &netlist.cell(net).op {
        Op::Concat(parts) => parts.iter().any(|part| is_unregistered(netlist, part.net)),
        op => {
            matches!(op, Op::Input | Op::Mux { .. } | Op::Gate(..) | Op::Equal(..) | Op::Not(_) | Op::Wire(_))
        }
    }
}

/// The cycles from a cell's start until its net has the value.
pub(super) fn own_registers(cell: &Cell) -> u32 {
    u32::from(matches!(cell.op, Op::Memory(_) | Op::Lookup { .. }))
}
