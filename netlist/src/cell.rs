//! Cells and their exact meaning.
//!
//! Every net holds a two's-complement number, so a one-bit net is 0 or −1 and serves as a mask when a
//! gate extends it. A cell computes on unbounded integers and wraps the result to its own width. There is
//! one clock, and all state starts at zero in the simulator and undefined in the Verilog.

use crate::{Label, StageId};

/// The widest net, and the widest operand with its padding.
pub const MAX_WIDTH: u32 = 128;

/// The low `width` bits of `value`, read as a signed number.
pub fn wrap(value: i128, width: u32) -> i128 {
    value << (MAX_WIDTH - width) >> (MAX_WIDTH - width)
}

/// The net that a cell drives, which is also the cell's position in its netlist.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Net(pub u32);

impl Net {
    /// The position in [`Netlist::cells`](crate::Netlist::cells).
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// An operand: `net[low +: width]` read as a signed number, with `pad` zero bits appended below.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bits {
    /// The net that is read.
    pub net: Net,
    /// The lowest bit read.
    pub low: u32,
    /// How many bits are read: at least one, and all within the net.
    pub width: u32,
    /// The left shift.
    pub pad: u32,
}

impl Bits {
    /// The operand's value when its net holds `value`.
    pub fn read(self, value: i128) -> i128 {
        wrap(value >> self.low, self.width) << self.pad
    }

    /// The bits of its net that it reads.
    pub fn mask(self) -> u128 {
        u128::MAX >> (MAX_WIDTH - self.width) << self.low
    }

    /// The width with the padding.
    pub fn span(self) -> u32 {
        self.width + self.pad
    }

    /// The value times 2^`places`, rounded down.
    pub fn shifted(self, places: i32) -> Self {
        let pad = self.pad as i32 + places;
        let dropped = (-pad).clamp(0, self.width as i32 - 1) as u32;
        Self { net: self.net, low: self.low + dropped, width: self.width - dropped, pad: pad.max(0) as u32 }
    }

    /// Without the bits from position `span` up, but never with fewer than one bit of the net.
    pub fn narrowed(self, span: u32) -> Self {
        Self { width: self.width.min(span.saturating_sub(self.pad)).max(1), ..self }
    }

    /// One bit of an unpadded operand; the sign for positions beyond it.
    pub fn bit(self, position: u32) -> Self {
        self.shifted(-(position as i32)).narrowed(1)
    }
}

/// A bitwise operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Gate {
    /// `&`
    And,
    /// `|`
    Or,
    /// `^`
    Xor,
}

/// `a + b` or `a − b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Adder {
    /// The left operand.
    pub a: Bits,
    /// The right operand. Below its padding the bits of `a` pass through, and the carry chain starts above.
    pub b: Bits,
    /// Whether `b` is subtracted.
    pub subtract: bool,
    /// Whether `b` counts as 2^`b.pad` more: a carry into a sum, or a borrow from a difference.
    pub carry: bool,
    /// Whether every bit of the result is inverted.
    pub invert: bool,
}

/// Where the words of a memory or a table are kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Storage {
    /// Wherever synthesis likes, which is mostly in LUTs or flip-flops.
    Logic,
    /// In LUTs.
    Luts,
    /// In flip-flops.
    Registers,
    /// In block RAM.
    Block,
    /// In an ECP5's block RAM, which also holds the plain register that is the cell's only reader once it is pipelined.
    RegisteredBlock,
}

impl Storage {
    pub(crate) const ALL: [(Self, &str); 5] = [
        (Self::Logic, "logic"),
        (Self::Luts, "luts"),
        (Self::Registers, "registers"),
        (Self::Block, "block"),
        (Self::RegisteredBlock, "registered_block"),
    ];

    /// The registers between the address and any logic that reads the word.
    pub fn registers(self) -> u32 {
        if self == Self::RegisteredBlock { 2 } else { 1 }
    }
}

/// A RAM with one write port and one registered read port.
///
/// Addresses are unsigned, unpadded and of one width, and there is a word for each. A read of the word being
/// written gives the old value in simulation, but designs must not depend on that: synthesis is told so.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Memory {
    /// One bit: whether to write.
    pub write: Bits,
    /// Where to write.
    pub write_address: Bits,
    /// What to write.
    pub data: Bits,
    /// The word that the cell shows after the next clock edge.
    pub read_address: Bits,
    /// Where the words are kept.
    pub storage: Storage,
}

impl Memory {
    /// One whose storage is still to be chosen.
    pub fn new(write: Bits, write_address: Bits, data: Bits, read_address: Bits) -> Self {
        Self { write, write_address, data, read_address, storage: Storage::Logic }
    }
}

/// What a cell computes. Selects, enables and clears are one bit wide.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// One lane of an input port.
    Input,
    /// Stands in for a cell of a loop that is still being built. A valid netlist has none.
    Placeholder,
    /// A constant that fits the width.
    Const(i128),
    /// A copy.
    Wire(Bits),
    /// Every bit inverted.
    Not(Bits),
    /// A bitwise operator on sign-extended operands.
    Gate(Gate, Bits, Bits),
    /// One bit: whether the sign-extended operands are equal.
    Equal(Bits, Bits),
    /// The operands' bits, padding included, side by side with the first highest. They fill the width exactly.
    Concat(Vec<Bits>),
    /// A choice of two.
    Mux {
        /// Which operand passes.
        select: Bits,
        /// Passes when `select` is low.
        low: Bits,
        /// Passes when `select` is high.
        high: Bits,
    },
    /// A sum or difference.
    Add(Adder),
    /// A signed product.
    Mul(Bits, Bits),
    /// A register.
    Reg {
        /// The next value.
        data: Bits,
        /// Without this the register holds its value.
        enable: Option<Bits>,
        /// Loads zero, whatever `enable` says.
        clear: Option<Bits>,
    },
    /// A register that counts up by one and wraps.
    Counter {
        /// Whether to count.
        enable: Bits,
        /// Loads zero, whatever `enable` says.
        clear: Bits,
        /// Whether it also counts, without `enable`, while its own top bit is set.
        drains: bool,
    },
    /// A RAM's read register.
    Memory(Box<Memory>),
    /// A register loaded from a ROM.
    Lookup {
        /// The position in [`Netlist::tables`](crate::Netlist::tables). The cell has that table's width.
        table: usize,
        /// Unsigned and unpadded. The table has an entry for each value.
        address: Bits,
        /// Where the entries are kept. All lookups of one table agree on it.
        storage: Storage,
    },
}

/// Lists the operands of an `&Op` or an `&mut Op`, so that the two orders cannot differ.
macro_rules! operands {
    ($op:expr, $iter:ident, $($reference:tt)+) => {
        match $op {
            Op::Input | Op::Placeholder | Op::Const(_) => vec![],
            Op::Wire(a) | Op::Not(a) | Op::Lookup { address: a, .. } => vec![a],
            Op::Gate(_, a, b) | Op::Equal(a, b) | Op::Mul(a, b) | Op::Add(Adder { a, b, .. }) => vec![a, b],
            Op::Concat(parts) => parts.$iter().collect(),
            Op::Mux { select, low, high } => vec![select, low, high],
            Op::Reg { data, enable, clear } => [data].into_iter().chain(enable).chain(clear).collect(),
            Op::Counter { enable, clear, .. } => vec![enable, clear],
            Op::Memory(memory) => {
                let Memory { write, write_address, data, read_address, storage: _ } = $($reference)+ **memory;
                vec![write, write_address, data, read_address]
            }
        }
    };
}

impl Op {
    /// A register that only delays.
    pub fn delay(data: Bits) -> Self {
        Self::Reg { data, enable: None, clear: None }
    }

    /// The operands, in the order of their fields.
    pub fn operands(&self) -> Vec<&Bits> {
        operands!(self, iter, &)
    }

    /// The operands, in the order of their fields.
    pub fn operands_mut(&mut self) -> Vec<&mut Bits> {
        operands!(self, iter_mut, &mut)
    }

    /// Where a memory or a lookup keeps its words.
    pub fn storage(&self) -> Option<Storage> {
        match self {
            Self::Memory(memory) => Some(memory.storage),
            Self::Lookup { storage, .. } => Some(*storage),
            _ => None,
        }
    }

    /// Whether the cell is a memory or a lookup in block RAM.
    pub fn is_block_ram(&self) -> bool {
        matches!(self.storage(), Some(Storage::Block | Storage::RegisteredBlock))
    }

    /// Moves a memory or a lookup to another storage.
    pub fn store_in(&mut self, place: Storage) {
        match self {
            Self::Memory(memory) => memory.storage = place,
            Self::Lookup { storage, .. } => *storage = place,
            _ => {}
        }
    }

    /// Whether the net changes only at a clock edge.
    pub fn is_clocked(&self) -> bool {
        matches!(self, Self::Reg { .. } | Self::Counter { .. } | Self::Memory(_) | Self::Lookup { .. })
    }
}

/// An operation and the net that it drives. Only a clocked cell may read its own net or a later one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    /// What it computes.
    pub op: Op,
    /// The net's width, from 1 to [`MAX_WIDTH`].
    pub width: u32,
    /// The net's Verilog identifier, unique in the netlist and the same on every port that it goes through.
    pub name: String,
    /// The module that holds the cell.
    pub stage: StageId,
    /// How many pipeline registers lie between the inputs and this net.
    pub cycle: u32,
    /// Whether a register's load, or a memory's write, takes every clock edge, even while the pipeline's clock enable is
    /// low. Such a register has an enable, and the operands of either follow from the inputs within the cycle. A
    /// memory's read stays gated.
    pub ungated: bool,
    /// A one-line comment for the Verilog, or empty.
    pub note: String,
    /// What the net means.
    pub label: Label,
}
