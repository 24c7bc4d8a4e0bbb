//! A core's area from its netlist alone, for choosing among cores without running Yosys.
//!
//! The rules describe what Yosys does with each kind of cell. `scripts/area-benchmark` measures their error.

use std::{collections::BTreeSet, iter::successors};

use hdl_gen_netlist::{Adder, Bits, Cell, Memory, Net, Netlist, Op, Storage, Table};

use crate::{
    Area, Fabric, Family,
    memory::{blocks, delay_in_registers, memory_in_logic, table_in_logic},
};

/// About what Yosys makes of `netlist`, and the logic cells that this fills once it is packed.
pub fn estimate(netlist: &Netlist, fabric: &Fabric) -> (Area, u64) {
    let mut tally = Tally::new(netlist, fabric);
    netlist.iter().for_each(|(net, cell)| tally.add(net, cell));
    netlist.banks().iter().for_each(|bank| tally.bank(bank));
    if fabric.family == Family::Xilinx {
        tally.shift_registers();
    }
    let inverters: u64 = tally.inverted.iter().map(|bits| u64::from(bits.count_ones())).sum();
    let area = Area { luts: tally.area.luts + inverters, ..tally.area };
    let lone_flip_flops = match fabric.family {
        Family::Ice40 | Family::Gowin => area.flip_flops.saturating_sub(tally.packed_flip_flops),
        _ => 0,
    };
    (area, area.luts + (chains(netlist, fabric.family) as f64 * fabric.prices.chain) as u64 + lone_flip_flops)
}

/// Whether an adder or a counter of `width` bits is too wide to be built from LUTs.
pub fn has_chain(family: Family, width: u32) -> bool {
    width > if family == Family::Ecp5 { 4 } else { 2 }
}

/// The carry chains of `netlist`.
pub fn chains(netlist: &Netlist, family: Family) -> usize {
    let is_chain =
        |cell: &&Cell| matches!(cell.op, Op::Add(_) | Op::Counter { .. }) && has_chain(family, cell.width);
    netlist.cells.iter().filter(is_chain).count()
}

fn fixed_nets(netlist: &Netlist) -> Vec<bool> {
    let mut is_fixed = vec![false; netlist.cells.len()];
    for (net, cell) in netlist.iter() {
        is_fixed[net.index()] = match cell.op {
            Op::Input | Op::Counter { .. } | Op::Memory(_) => false,
            ref op => op.operands().iter().all(|bits| is_fixed[bits.net.index()]),
        };
    }
    is_fixed
}

fn is_logic(op: &Op) -> bool {
    matches!(op, Op::Not(_) | Op::Gate(..) | Op::Equal(..) | Op::Mux { .. })
}

fn takes_in(netlist: &Netlist, family: Family, reader: &Op, source: &Op) -> bool {
    match (reader, source) {
        // The LUT before each bit of a carry chain has inputs to spare.
        (Op::Add(_), Op::Not(_) | Op::Gate(..) | Op::Mux { .. }) => family == Family::Xilinx,
        (Op::Reg { clear: None, .. }, Op::Mux { high, .. }) => netlist.cell(high.net).op == Op::Const(0),
        (Op::Equal(..), _) => false,
        _ => is_logic(reader) && is_logic(source),
    }
}

struct Tally<'a> {
    netlist: &'a Netlist,
    fabric: &'a Fabric,
    /// For each net, the bits that something reads.
    read: Vec<u128>,
    /// For each net, whether it is logic that its only reader takes in: into its LUTs, or as a register's clear.
    merged: Vec<bool>,
    /// For each net, the bits that have an inverter, which all their readers share.
    inverted: Vec<u128>,
    /// For each net, whether it depends on constants alone, so that synthesis removes it.
    is_fixed: Vec<bool>,
    /// For each net, how many cells and ports read it.
    readers: Vec<u32>,
    area: Area,
    /// The flip-flops that are the only readers of a LUT, and so can share its cell.
    packed_flip_flops: u64,
}

impl<'a> Tally<'a> {
    fn new(netlist: &'a Netlist, fabric: &'a Fabric) -> Self {
        let count = netlist.cells.len();
        let (mut read, mut merged, mut readers) = (vec![0; count], vec![false; count], vec![0; count]);
        let operands = netlist
            .cells
            .iter()
            .flat_map(|cell| cell.op.operands().into_iter().map(|bits| (bits, Some(&cell.op))));
        for (&bits, reader) in operands.chain(netlist.output_lanes().map(|bits| (bits, None))) {
            let (index, op) = (bits.net.index(), &netlist.cell(bits.net).op);
            merged[index] =
                read[index] == 0 && reader.is_some_and(|reader| takes_in(netlist, fabric.family, reader, op));
            read[index] |= bits.mask();
            readers[index] += 1;
        }
        Self {
            netlist,
            fabric,
            read,
            merged,
            inverted: vec![0; count],
            is_fixed: fixed_nets(netlist),
            readers,
            area: Area::default(),
            packed_flip_flops: 0,
        }
    }

    fn is_constant(&self, bits: Bits) -> bool {
        self.is_fixed[bits.net.index()]
    }

    fn is_unsigned(&self, bits: Bits) -> bool {
        let cell = self.netlist.cell(bits.net);
        bits.low + bits.width == cell.width
            && matches!(&cell.op, Op::Concat(parts) if self.netlist.value(parts[0]) == Some(0))
    }

    fn add(&mut self, net: Net, cell: &Cell) {
        let read = self.read[net.index()];
        let width = u64::from(read.count_ones());
        match cell.op {
            Op::Input | Op::Placeholder | Op::Const(_) | Op::Wire(_) | Op::Concat(_) => {}
            _ if self.merged[net.index()] || self.is_fixed[net.index()] => {}
            Op::Not(_) | Op::Gate(..) | Op::Equal(..) | Op::Mux { .. } => self.logic(cell, width),
            Op::Add(adder) => self.adder(adder, cell.width, read),
            Op::Mul(a, b) => self.multiplier(a.width.into(), b.width.into()),
            Op::Reg { data, .. } => self.register(data, width),
            Op::Counter { .. } => {
                self.area.luts += u64::from(cell.width) + 1;
                self.area.flip_flops += u64::from(cell.width);
                self.packed_flip_flops += u64::from(cell.width);
            }
            Op::Memory(_) if cell.op.is_block_ram() => {}
            Op::Memory(ref memory) => self.memory(memory, width),
            Op::Lookup { table, .. } => self.table(cell, &self.netlist.tables[table], read),
        }
    }

    fn register(&mut self, data: Bits, width: u64) {
        self.area.flip_flops += width;
        let (source, is_only_reader) = (&self.netlist.cell(data.net).op, self.readers[data.net.index()] == 1);
        self.packed_flip_flops += match source {
            Op::Add(adder) if is_only_reader => {
                width.saturating_sub(adder.b.pad.saturating_sub(data.low).into())
            }
            _ if is_only_reader && is_logic(source) && !self.merged[data.net.index()] => width,
            _ => 0,
        };
    }

    /// Turns the runs of registers that have no tap and no clear into LUTs.
    fn shift_registers(&mut self) {
        let netlist = self.netlist;
        let plain = |net: Net| match netlist.cell(net).op {
            Op::Reg { data, enable, clear: None } => Some((data.net, enable)),
            _ => None,
        };
        let before = |net: Net| {
            let (source, enable) = plain(net)?;
            (self.readers[source.index()] == 1 && plain(source)?.1 == enable).then_some(source)
        };
        let inner: BTreeSet<Net> = netlist.iter().filter_map(|(net, _)| before(net)).collect();
        for (last, _) in netlist.iter().filter(|(net, _)| plain(*net).is_some() && !inner.contains(net)) {
            let depth = successors(Some(last), |&net| before(net)).count() as u64;
            let width = u64::from(self.read[last.index()].count_ones());
            self.area.flip_flops = self.area.flip_flops.saturating_sub(depth * width);
            self.area += delay_in_registers(Family::Xilinx, depth, width);
        }
    }

    /// Collects what one bit of `cell` depends on: each net with the offset of its bit.
    fn logic_inputs(&self, cell: &Cell, offset: i64, inputs: &mut BTreeSet<(Net, i64)>) {
        for &bits in cell.op.operands().into_iter().filter(|&&bits| !self.is_constant(bits)) {
            let offset = if bits.width == 1 { 0 } else { offset } + i64::from(bits.low) - i64::from(bits.pad);
            if matches!(cell.op, Op::Equal(..)) {
                inputs.extend((bits.low..bits.low + bits.width).map(|bit| (bits.net, i64::from(bit))));
            } else if self.merged[bits.net.index()] {
                self.logic_inputs(self.netlist.cell(bits.net), offset, inputs);
            } else {
                inputs.insert((bits.net, offset));
            }
        }
    }

    fn logic(&mut self, cell: &Cell, width: u64) {
        let mut inputs = BTreeSet::new();
        self.logic_inputs(cell, 0, &mut inputs);
        self.area.luts +=
            width * (inputs.len().max(2) as u64 - 1).div_ceil(u64::from(self.fabric.family.lut_inputs()) - 1);
    }

    fn adder(&mut self, Adder { b, subtract, invert, .. }: Adder, width: u32, read: u128) {
        let chain = u64::from(width.saturating_sub(b.pad));
        let sums = u64::from(read.checked_shr(b.pad).unwrap_or(0).count_ones());
        let all = u64::from(read.count_ones());
        let inverters = |count| if invert { count } else { 0 };
        self.area.luts += match self.fabric.family {
            // A carry cell needs no LUT where the sum is dropped, and a sum's LUT can invert it.
            Family::Ice40 => sums + inverters(all - sums),
            Family::Ecp5 => chain.next_multiple_of(2) + inverters(all),
            Family::Xilinx if self.is_constant(b) => inverters(all),
            // Above an unsigned operand, the other one goes straight into the chain.
            Family::Xilinx if !subtract && self.is_unsigned(b) => u64::from(b.width - 1) + inverters(all),
            Family::Xilinx | Family::Gowin => chain + inverters(all),
        };
        if subtract && self.fabric.family == Family::Ice40 && !self.is_constant(b) {
            self.inverted[b.net.index()] |= b.mask();
        }
    }

    fn multiplier(&mut self, a: u64, b: u64) {
        match self.fabric.family {
            _ if self.fabric.dsp_blocks().is_none() => self.area.luts += 3 * a * b,
            // The blocks are 16 bits wide. Two bits more take another block, and one a row of logic.
            Family::Ice40 => {
                self.area.dsps += 1 + u64::from(a > 17) + u64::from(b > 17);
                self.area.luts += if a > 16 && b > 16 { 30 } else { 0 };
            }
            _ => self.area.dsps += 1,
        }
    }

    fn bank(&mut self, nets: &[Net]) {
        let Op::Memory(memory) = &self.netlist.cell(nets[0]).op else { return };
        let width = nets.iter().map(|net| self.read[net.index()].count_ones()).sum::<u32>().max(1);
        for column in memory.columns(width) {
            self.area.rams += blocks(self.fabric.family, 1 << memory.read_address.width, column.len() as u64);
        }
    }

    /// One that is not marked as block RAM.
    fn memory(&mut self, memory: &Memory, width: u64) {
        let (family, depth) = (self.fabric.family, 1 << memory.read_address.width);
        if memory.storage == Storage::Logic && family == Family::Ice40 && depth >= 8 && depth * width > 64 {
            self.area.rams += blocks(family, depth, width);
        } else {
            self.area += memory_in_logic(family, depth, width);
            self.packed_flip_flops += width;
        }
    }

    fn table(&mut self, cell: &Cell, table: &Table, read: u128) {
        let (family, depth) = (self.fabric.family, table.entries.len() as u64);
        if cell.op.is_block_ram() {
            self.area.rams += blocks(family, depth, read.count_ones().into());
            return;
        }
        // LUTs with the same contents are one, and those whose contents are all alike are none.
        let bits = || (0..cell.width).filter(|bit| read >> bit & 1 == 1);
        let contents = |(entries, bit): (&[i128], u32)| {
            Vec::from_iter(entries.iter().map(|entry| entry >> bit & 1 == 1))
        };
        let chunks = table.entries.chunks(1 << family.lut_inputs());
        let leaves =
            Vec::from_iter(chunks.flat_map(|entries| bits().map(move |bit| (entries, bit))).map(contents));
        let varied: BTreeSet<_> = leaves.iter().filter(|leaf| leaf.contains(&!leaf[0])).collect();
        let full = table_in_logic(family, depth, bits().count() as u64);
        self.area += Area { luts: full.luts * varied.len() as u64 / leaves.len().max(1) as u64, ..full };
        self.packed_flip_flops += full.flip_flops;
    }
}
