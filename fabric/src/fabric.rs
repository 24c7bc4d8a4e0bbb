//! What the generator knows of a chip.

use hdl_gen_netlist::{
    Cell, Net, Netlist, Op,
    passes::{Delays, Pace},
};

use crate::{Area, Device, Estimate, Family, estimate, memory, timing::Timer};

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
    /// The chip and the clock, unless it stands for any.
    pub target: Option<Target>,
}

/// A chip and a clock.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    /// The chip.
    pub device: &'static Device,
    /// The clock's period in picoseconds.
    pub period: u32,
    /// Whether a top stalls the core through a clock enable.
    pub stalls: bool,
}

impl Target {
    /// Slower clocks are taken for this one, at which no core has a pipeline left to lose.
    const LEAST_MHZ: f64 = 0.5;

    /// For a clock in MHz.
    pub fn new(device: &'static Device, mhz: f64, stalls: bool) -> Self {
        Self { device, period: (1e6 / mhz.max(Self::LEAST_MHZ)) as u32, stalls }
    }

    /// About how many adders of `width` bits a cycle holds, one after the other.
    pub fn adders_per_cycle(&self, width: u32) -> u32 {
        let speed = self.device.speed;
        let first = speed.register + speed.carry * width;
        let wire = speed.wire + speed.wire / Self::WIRE_ALLOWANCE;
        let each = wire + speed.adder + speed.carry * Self::TYPICAL_SHIFT;
        (self.period.saturating_sub(first) / each).max(1)
    }

    /// A wire of a typical core, with its margin, takes one part in this many longer than that of a small one.
    const WIRE_ALLOWANCE: u32 = 4;
    /// The bits by which an adder's operands are shifted against each other, which its carry has to make up.
    const TYPICAL_SHIFT: u32 = 4;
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
        target: None,
    };

    /// On any chip, memories with at least this many address bits go into block RAM.
    pub const BLOCK_RAM_ADDRESS_BITS: u32 = 6;
    /// Likewise tables.
    pub const BLOCK_ROM_ADDRESS_BITS: u32 = 7;
    /// A block of RAM is priced at this share of the LUTs that the chip has for each, since most designs run out of LUTs first.
    const RAM_SHARE: f64 = 0.5;
    /// Likewise a DSP block, which more designs leave unused.
    const DSP_SHARE: f64 = 0.25;

    /// That of a chip, whose scarce resources are dearer. A pipeline register serves `adders_per_cycle`.
    pub fn of(target: Target, adders_per_cycle: u32) -> Self {
        let Device { family, capacity, .. } = *target.device;
        let luts_for_each = |count: u64| capacity.luts as f64 / count as f64;
        let (flip_flop, chain, dsp) = match family {
            // A flip-flop that follows no LUT takes a whole cell.
            Family::Ice40 => (0.7, 1.0, DspShape { wide: 16, narrow: 16 }),
            Family::Ecp5 => (0.4, 4.0, DspShape { wide: 18, narrow: 18 }),
            Family::Gowin => (0.7, 2.0, DspShape { wide: 18, narrow: 18 }),
            Family::Xilinx => (0.25, 2.0, DspShape { wide: 25, narrow: 18 }),
        };
        let prices = Prices {
            flip_flop,
            pipeline_bit: flip_flop / f64::from(adders_per_cycle),
            chain,
            dsp: Self::DSP_SHARE * luts_for_each(capacity.dsps),
            block_bit: Self::RAM_SHARE * luts_for_each(capacity.rams) / family.block_bits() as f64,
            lut_bit: if family == Family::Ice40 { 1.0 } else { Self::GENERIC.prices.lut_bit },
        };
        Self { family, prices, dsp, target: Some(target) }
    }

    /// A delay of up to 2^this cycles is cheaper in plain registers, or a shift register, than in a memory, for words of `width` bits.
    pub fn plain_delay_bits(&self, width: u32) -> u32 {
        // A shorter memory could not be written late.
        const LEAST: u32 = 2;
        const MOST: u32 = 5;
        let is_cheaper = |&bits: &u32| {
            let (depth, width) = (1 << bits, u64::from(width));
            let in_logic = self.price(memory::memory_in_logic(self.family, depth, width));
            let memory = self.blocks_price(depth, width).min(in_logic);
            self.price(memory::delay_in_registers(self.family, depth, width))
                < memory + self.counter_cost(bits)
        };
        self.target.and_then(|_| (LEAST + 1..=MOST).take_while(is_cheaper).last()).unwrap_or(LEAST)
    }

    /// Whether a copy of a count that is so many cycles late is cheaper than another counter of `width` bits.
    pub fn copy_beats_counter(&self, width: u32, cycles: u32) -> bool {
        self.prices.flip_flop * f64::from(width * cycles) < self.counter_cost(width)
    }

    fn counter_cost(&self, width: u32) -> f64 {
        let chain = if estimate::has_chain(self.family, width) { self.prices.chain } else { 0.0 };
        (1.0 + self.prices.flip_flop) * f64::from(width) + chain
    }

    /// Whether inverting a sum takes time of the clock, so that the scheduler should have a cell for it.
    pub fn times_inverters(&self) -> bool {
        self.target.is_some() && self.family != Family::Ice40
    }

    /// Whether the clock may be too fast for a loop of one cycle through an adder of `width` bits and a multiplexer.
    pub fn is_too_fast_for_feedback(&self, width: u32) -> bool {
        self.target.is_some_and(|target| target.adders_per_cycle(width) == 1)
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

    /// How long each cell of `netlist` takes, if there is a clock to meet. A cycle is stretched to `least_cycle`, and to
    /// what the slowest cell needs. Each of `masks` becomes the clear of a register where that saves its LUTs.
    pub fn delays(&self, netlist: &Netlist, masks: &[Net], least_cycle: u32) -> Option<Delays> {
        let Target { device, period, stalls } = self.target?;
        // The other families fit a mask into the LUTs of the adder that follows.
        let masks = if self.family == Family::Ecp5 { masks } else { &[] };
        Some(Timer::new(netlist, device, stalls).delays(period, least_cycle, masks))
    }

    /// What a pipeline takes with the largest of its wrappers, and the clock that all reach, if there is a chip.
    pub fn estimate(&self, pipeline: &Netlist, wrappers: &[&Netlist]) -> Option<Estimate> {
        let Target { device, stalls, .. } = self.target?;
        let (mut area, mut logic_cells) = estimate::estimate(pipeline, self);
        let sizes = wrappers.iter().map(|wrapper| estimate::estimate(wrapper, self));
        if let Some((own_area, own_cells)) = sizes.max_by_key(|&(_, cells)| cells) {
            area += own_area;
            logic_cells += own_cells;
        }
        let periods = wrappers.iter().map(|wrapper| Timer::new(wrapper, device, false).period());
        let period = periods.fold(Timer::new(pipeline, device, stalls).period(), u32::max);
        Some(Estimate { area, logic_cells, mhz: 1e6 / f64::from(period) })
    }

    /// About what Yosys makes of `netlist`.
    pub fn area(&self, netlist: &Netlist) -> Area {
        estimate::estimate(netlist, self).0
    }

    /// What that area costs, with the ends of its carry chains.
    pub fn cost(&self, netlist: &Netlist) -> f64 {
        self.price(self.area(netlist)) + self.prices.chain * estimate::chains(netlist, self.family) as f64
    }

    /// What so many cells cost.
    pub fn price(&self, Area { luts, flip_flops, dsps, rams }: Area) -> f64 {
        let prices = self.prices;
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
}
