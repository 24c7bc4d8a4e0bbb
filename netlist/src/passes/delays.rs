//! How long each cell takes. Time is counted in *ticks*, whose length the caller chooses.

use crate::{Cell, Net, Netlist, Op};

/// The position of the read address among a memory's operands. The others form the write port.
pub const READ_ADDRESS: usize = 3;

/// How much logic a clock cycle holds.
#[derive(Clone, Debug)]
pub enum Pace {
    /// An adder takes a tick, and gates before it take none.
    Adders {
        /// The most adders between two registers.
        per_cycle: u32,
        /// Block RAM is slow to deliver, so so many registers follow it before any logic.
        registers_after_ram: u32,
    },
    /// Each cell takes the time that it does on some chip.
    Delays(Delays),
}

/// The time that each cell of one netlist takes.
#[derive(Clone, Debug)]
pub struct Delays {
    /// The ticks of a clock cycle that logic may use.
    pub cycle: u32,
    /// One for each net.
    pub cells: Vec<Delay>,
}

/// The time that a cell takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Delay {
    /// From its start until its value is complete. For a memory or a lookup that includes the cycle of its own
    /// register, and may span further ones. For other cells it is at most a cycle.
    pub ticks: u32,
    /// How long each of the first operands must be complete before the cell starts, or before the clock edge of a
    /// clocked one. It is negative where the two overlap, as two gates do that share a LUT.
    pub setups: [i32; 4],
}

impl Delay {
    /// The setup time of an operand.
    pub fn setup(&self, operand: usize) -> i64 {
        self.setups.get(operand).map_or(0, |&setup| setup.into())
    }
}

impl Pace {
    /// `trailing` are gates that end a cycle, which only a count of adders needs to be told.
    pub(super) fn delays(self, netlist: &Netlist, trailing: &[Net]) -> Delays {
        match self {
            Self::Delays(delays) => delays,
            Self::Adders { per_cycle, registers_after_ram } => {
                let mut is_trailing = vec![false; netlist.cells.len()];
                trailing.iter().for_each(|net| is_trailing[net.index()] = true);
                let count = AdderCount { netlist, per_cycle, registers_after_ram, is_trailing };
                Delays {
                    cycle: per_cycle,
                    cells: netlist.iter().map(|(net, cell)| count.delay(net, cell)).collect(),
                }
            }
        }
    }
}

/// The rules of [`Pace::Adders`].
struct AdderCount<'a> {
    netlist: &'a Netlist,
    per_cycle: u32,
    registers_after_ram: u32,
    is_trailing: Vec<bool>,
}

impl AdderCount<'_> {
    fn delay(&self, net: Net, cell: &Cell) -> Delay {
        let ticks = match cell.op {
            // Its blocks lie all over the chip, where a second register was not seen to help.
            Op::Memory(ref memory) if memory.is_deep() => 2 * self.per_cycle,
            _ if cell.op.is_block_ram() => (1 + self.registers_after_ram) * self.per_cycle,
            Op::Mul(..) | Op::Memory(_) | Op::Lookup { .. } => self.per_cycle,
            Op::Add(_) => 1,
            _ => u32::from(self.is_trailing[net.index()]),
        };
        let mut setups = [0; 4];
        for (operand, (setup, bits)) in setups.iter_mut().zip(cell.op.operands()).enumerate() {
            *setup = self.setup(net, operand, bits.net);
        }
        Delay { ticks, setups }
    }

    fn setup(&self, reader: Net, operand: usize, source: Net) -> i32 {
        let (op, follows_trailing) = (&self.netlist.cell(reader).op, self.is_trailing[source.index()]);
        match op {
            // A small memory lies among the logic, so its write port can stand in for the register after a gate.
            Op::Memory(_) if operand != READ_ADDRESS => i32::from(op.is_block_ram() || !follows_trailing),
            Op::Memory(_) | Op::Lookup { .. } => self.per_cycle as i32,
            // A product's operands come straight from registers.
            Op::Mul(..) => i32::from(!follows_trailing && is_unregistered(self.netlist, source)),
            _ => -i32::from(
                self.is_trailing[reader.index()] && matches!(self.netlist.cell(source).op, Op::Add(_)),
            ),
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
