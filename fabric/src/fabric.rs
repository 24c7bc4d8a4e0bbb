//! What the generator knows of a chip.

use hdl_gen_netlist::{Cell, Netlist, Op, Storage};

/// What each resource costs, in *adder bits*: the bits of a carry chain, which are about LUTs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Prices {
    /// A flip-flop that holds state, or delays a word by a cycle.
    pub flip_flop: f64,
    /// The pipeline registers that one bit has, on average, for each level of adders that it passes or waits for.
    pub pipeline_bit: f64,
    /// What a carry chain costs beyond its bits.
    pub chain: f64,
    /// A DSP block.
    pub dsp: f64,
    /// A bit of block RAM.
    pub block_bit: f64,
    /// A bit of RAM or ROM in LUTs.
    pub lut_bit: f64,
}

/// The widths of a DSP block's signed operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DspShape {
    /// The wider one.
    pub wide: u32,
    /// The other.
    pub narrow: u32,
}

/// The logic that a core is made of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fabric {
    /// What its resources cost.
    pub prices: Prices,
    /// The largest product that one DSP block makes.
    pub dsp: DspShape,
    /// Memories with at least this many address bits go into block RAM.
    pub block_ram_address_bits: u32,
    /// Tables with at least this many address bits go into block RAM.
    pub block_rom_address_bits: u32,
}

impl Fabric {
    /// What most FPGAs have in common. A flip-flop mostly shares a cell with a LUT, and a block of 18 kbit is about as
    /// scarce as 200 LUTs.
    pub const GENERIC: Self = Self {
        prices: Prices {
            flip_flop: 0.4,
            pipeline_bit: 0.4,
            chain: 4.0,
            dsp: 60.0,
            block_bit: 0.011,
            lut_bit: 0.1,
        },
        dsp: DspShape { wide: 18, narrow: 18 },
        block_ram_address_bits: 6,
        block_rom_address_bits: 7,
    };

    /// Where a memory with so many address bits is kept.
    pub fn memory_storage(&self, address_bits: u32) -> Storage {
        if address_bits >= self.block_ram_address_bits { Storage::Block } else { Storage::Logic }
    }

    /// Where a table with so many address bits is kept.
    pub fn table_storage(&self, address_bits: u32) -> Storage {
        if address_bits >= self.block_rom_address_bits { Storage::Block } else { Storage::Logic }
    }

    /// What a whole netlist costs.
    pub fn cost(&self, netlist: &Netlist) -> f64 {
        netlist
            .cells
            .iter()
            .map(|cell| self.arithmetic(cell) + f64::from(cell.width) * self.other_bit(cell))
            .sum()
    }

    /// What its adders and multipliers cost.
    pub fn arithmetic_cost(&self, netlist: &Netlist) -> f64 {
        netlist.cells.iter().map(|cell| self.arithmetic(cell)).sum()
    }

    fn arithmetic(&self, cell: &Cell) -> f64 {
        match cell.op {
            Op::Add(adder) => f64::from(cell.width.saturating_sub(adder.b.pad)),
            Op::Mul(..) => self.prices.dsp,
            _ => 0.0,
        }
    }

    /// A bit of any other cell.
    fn other_bit(&self, cell: &Cell) -> f64 {
        let Prices { flip_flop, block_bit, lut_bit, .. } = self.prices;
        let stored = |address_bits: u32| {
            f64::from(1 << address_bits) * if cell.op.is_block_ram() { block_bit } else { lut_bit }
        };
        match &cell.op {
            Op::Reg { .. } => flip_flop,
            Op::Counter { .. } => 1.0 + flip_flop,
            Op::Mux { .. } | Op::Gate(..) => 1.0,
            // As the gates that gather its bits.
            Op::Equal(a, b) => f64::from(a.span().max(b.span()) - 1),
            Op::Memory(memory) => stored(memory.read_address.width),
            Op::Lookup { address, .. } => stored(address.width),
            _ => 0.0,
        }
    }
}
