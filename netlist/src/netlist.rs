//! A whole design: cells, ports, stages and tables.

use crate::{Bits, Cell, Net, Op, Storage};

/// A position in [`Netlist::stages`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StageId(pub u32);

impl StageId {
    /// The top module itself. It holds the inputs, and instantiates every other stage.
    pub const TOP: Self = Self(0);

    /// The position in [`Netlist::stages`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A group of cells that is printed as the module `<core>_<name>` with the instance name `u_<name>`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stage {
    /// An identifier.
    pub name: String,
    /// One line that says what the stage computes.
    pub summary: String,
}

/// A port of equally wide lanes, lane 0 lowest. The clock is not listed as a port.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Port {
    /// The Verilog identifier.
    pub name: String,
    /// Bits in a lane, at most 64.
    pub lane_width: u32,
    /// For an input, the whole net of each `Input` cell. For an output, values that are sign-extended to a lane.
    pub lanes: Vec<Bits>,
}

impl Port {
    /// Bits in the whole port.
    pub fn width(&self) -> u32 {
        self.lane_width * self.lanes.len() as u32
    }
}

/// The contents of a ROM, which any number of cells may look up.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    /// An identifier. The ROM is printed as the module `<core>_<name>`.
    pub name: String,
    /// One line that says what the entries are.
    pub summary: String,
    /// Bits in an entry.
    pub width: u32,
    /// Signed values that fit the width; a power of two of them, at least two.
    pub entries: Vec<i128>,
}

/// A synchronous design with one clock.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Netlist {
    /// The cell of each net.
    pub cells: Vec<Cell>,
    /// The input ports.
    pub inputs: Vec<Port>,
    /// The output ports.
    pub outputs: Vec<Port>,
    /// The modules, the top first.
    pub stages: Vec<Stage>,
    /// The ROMs.
    pub tables: Vec<Table>,
}

impl Netlist {
    /// The cell that drives `net`.
    pub fn cell(&self, net: Net) -> &Cell {
        &self.cells[net.index()]
    }

    /// Every net with its cell, in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Net, &Cell)> {
        self.cells.iter().enumerate().map(|(index, cell)| (Net(index as u32), cell))
    }

    /// All bits of `net`.
    pub fn whole(&self, net: Net) -> Bits {
        Bits { net, low: 0, width: self.cell(net).width, pad: 0 }
    }

    /// The operand's value, if it is constant.
    pub fn value(&self, bits: Bits) -> Option<i128> {
        match self.cell(bits.net).op {
            Op::Const(value) => Some(bits.read(value)),
            _ => None,
        }
    }

    /// Appends a cell and returns all bits of its net.
    pub fn push(&mut self, cell: Cell) -> Bits {
        self.cells.push(cell);
        self.whole(Net(self.cells.len() as u32 - 1))
    }

    /// The lanes of all output ports.
    pub fn output_lanes(&self) -> impl Iterator<Item = &Bits> {
        self.outputs.iter().flat_map(|port| &port.lanes)
    }

    /// Where each table is kept, as its lookups say.
    pub fn table_storage(&self) -> Vec<Storage> {
        let mut storages = vec![Storage::Logic; self.tables.len()];
        for cell in &self.cells {
            if let Op::Lookup { table, storage, .. } = cell.op {
                storages[table] = storage;
            }
        }
        storages
    }

    /// A net's name, but for its number, while its cell has only the builder's stem.
    pub(crate) fn unnumbered_name(&self, net: Net) -> String {
        match self.cell(net) {
            Cell { stage: StageId::TOP, name, .. } => name.clone(),
            Cell { stage, name, .. } => format!("{}_{name}", self.stages[stage.index()].name),
        }
    }
}
