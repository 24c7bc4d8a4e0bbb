//! What the generator knows of a chip.

use hdl_gen_netlist::{Cell, Netlist, Op, Storage, passes::Pace};

use crate::{Area, Device, Family, estimate::estimate};

/// What each resource costs, in *adder bits*: the bits of a carry chain, which are about LUTs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Prices {
    /// A flip-flop that holds state, or delays a word by a cycle.
    pub flip_flop: f64,
    /// The pipeline registers that one bit has, on average, for each level of adders that it passes or waits for.
    pub pipeline_bit: f64,
    /// What a carry chain costs beyond its bits.
    pub chain: f64,
    /// A DSP block, or infinity on a chip that has none.
    pub dsp: f64,
    /// A bit of block RAM.
    pub block_bit: f64,
    /// A bit of RAM or ROM in LUTs.
    pub lut_bit: f64,
}

impl Prices {
    /// Long delay lines lie in block RAM and short ones in LUTs. On average one costs as much as this many words in LUTs.
    const DELAY_LINE_WORDS: f64 = 10.0;

    /// A bit of an adder or of a multiplexer, with its pipeline register.
    pub fn logic_bit(&self) -> f64 {
        1.0 + self.pipeline_bit
    }

    /// A bit of a typical delay line, with the register that reads it.
    pub fn delay_line_bit(&self) -> f64 {
        Self::DELAY_LINE_WORDS * self.lut_bit + self.flip_flop
    }
}

/// The widths of a DSP block's signed operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DspShape {
    /// The wider one.
    pub wide: u32,
    /// The other.
    pub narrow: u32,
}

impl DspShape {
    /// How many tiles a signed word of `width` bits is split into for an operand of `operand_bits`. Every tile spends
    /// one bit on a sign.
    pub fn tiles(width: u32, operand_bits: u32) -> u32 {
        (width.max(2) - 1).div_ceil(operand_bits - 1)
    }

    /// The operands that two factors of these widths go to: whichever way round needs fewer blocks.
    pub fn operands_for(self, widths: [u32; 2]) -> [u32; 2] {
        let (straight, crossed) = ([self.wide, self.narrow], [self.narrow, self.wide]);
        if Self::tile_pairs(widths, crossed) < Self::tile_pairs(widths, straight) {
            crossed
        } else {
            straight
        }
    }

    /// The blocks that a product of two factors of these widths takes.
    pub fn blocks(self, widths: [u32; 2]) -> u32 {
        Self::tile_pairs(widths, self.operands_for(widths))
    }

    /// The widest constant that a word of `width` bits can be multiplied by in the fewest blocks.
    pub fn constant_bits(self, width: u32) -> u32 {
        if Self::tiles(width, self.narrow) == Self::tiles(width, self.wide) { self.wide } else { self.narrow }
    }

    fn tile_pairs(widths: [u32; 2], operands: [u32; 2]) -> u32 {
        Self::tiles(widths[0], operands[0]) * Self::tiles(widths[1], operands[1])
    }
}

/// The logic that a core is made of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fabric {
    /// The family whose cells it has.
    pub family: Family,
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
    /// What most FPGAs have in common, counted in the ECP5's cells. A flip-flop mostly shares a cell with a LUT, and a block of 18 kbit is about as
    /// scarce as 200 LUTs.
    pub const GENERIC: Self = Self {
        family: Family::Ecp5,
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

    /// The shape of its DSP blocks, if it has any.
    pub fn dsp_blocks(&self) -> Option<DspShape> {
        self.prices.dsp.is_finite().then_some(self.dsp)
    }

    /// What the DSP blocks of a product of two factors of these widths cost.
    pub fn dsp_cost(&self, widths: [u32; 2]) -> f64 {
        self.prices.dsp * f64::from(self.dsp.blocks(widths))
    }

    /// How much logic a clock cycle holds. Where block RAM sets the clock, a second register after it lets the placer
    /// keep the first one close.
    pub fn pace(&self, adders_per_cycle: u32, ram_is_critical: bool) -> Pace {
        let registers_after_ram = 1 + u32::from(ram_is_critical && adders_per_cycle == 1);
        Pace::Adders { per_cycle: adders_per_cycle, registers_after_ram }
    }

    /// About what Yosys makes of `netlist`.
    pub fn area(&self, netlist: &Netlist) -> Area {
        estimate(netlist, self)
    }

    /// What that area costs.
    pub fn cost(&self, netlist: &Netlist) -> f64 {
        let (Area { luts, flip_flops, dsps, rams }, prices) = (self.area(netlist), self.prices);
        let dsp_cost = if dsps == 0 { 0.0 } else { dsps as f64 * prices.dsp };
        let ram_cost = (rams * self.family.block_bits()) as f64 * prices.block_bit;
        luts as f64 + flip_flops as f64 * prices.flip_flop + dsp_cost + ram_cost
    }

    /// What the adders and multipliers of `netlist` cost.
    pub fn arithmetic_cost(&self, netlist: &Netlist) -> f64 {
        let of_cell = |cell: &Cell| match cell.op {
            Op::Add(adder) => f64::from(cell.width.saturating_sub(adder.b.pad)),
            Op::Mul(..) => self.prices.dsp,
            _ => 0.0,
        };
        netlist.cells.iter().map(of_cell).sum()
    }

    /// That of a chip, at the generic prices.
    pub fn of(device: &Device) -> Self {
        let dsp = if device.has_dsps { Self::GENERIC.prices.dsp } else { f64::INFINITY };
        Self { family: device.family, prices: Prices { dsp, ..Self::GENERIC.prices }, ..Self::GENERIC }
    }
}
