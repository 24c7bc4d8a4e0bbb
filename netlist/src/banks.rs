//! Lays memories out as arrays that suit block RAM: shallow ones side by side, and deep ones in narrow columns.

use std::{collections::HashMap, ops::Range};

use crate::{Memory, Net, Netlist, Op, Table};

/// Sixteen of the widest blocks. More would save little, and simulators are slow with wider words.
const MOST_BITS: u32 = 16 * 36;
/// Beyond so many address bits, a memory is cut into columns.
const DEEP_ADDRESS_BITS: u32 = 12;
/// Blocks that are nine bits wide hold an eighth more than narrower ones. For a word that can use them, synthesis stacks
/// them behind a slow multiplexer, which spans the chip. Columns of eight bits gain nothing by that.
const COLUMN_BITS: u32 = 8;
/// An ECP5's block holds at most 16384 words.
const DEEPEST_BLOCK_ADDRESS_BITS: u32 = 14;

impl Memory {
    /// Whether it takes a block for every bit or two of its words.
    pub fn is_deep(&self) -> bool {
        self.read_address.width > DEEP_ADDRESS_BITS
    }

    /// Whether an ECP5 may hold it in several rows of blocks, with a multiplexer after their output registers. For
    /// 4096 words two rows of wider blocks can be fewer than one.
    pub fn may_take_rows(&self) -> bool {
        self.read_address.width == 12 || self.read_address.width > DEEPEST_BLOCK_ADDRESS_BITS
    }

    /// The bits of a word of `width` that each of its arrays holds.
    pub fn columns(&self, width: u32) -> Vec<Range<u32>> {
        let step = if self.is_deep() { COLUMN_BITS } else { width };
        (0..width).step_by(step as usize).map(|low| low..width.min(low + step)).collect()
    }
}

impl Table {
    /// Whether an ECP5's blocks are deep enough for it. Only then can it have their output register.
    pub fn fits_one_row(&self) -> bool {
        self.entries.len() <= 1 << DEEPEST_BLOCK_ADDRESS_BITS
    }
}

impl Netlist {
    /// The block RAMs, in groups of one stage that have the same addresses and write enable. A group lies side by
    /// side in one array, which fills the blocks' width better than its words do alone.
    pub fn banks(&self) -> Vec<Vec<Net>> {
        let (mut banks, mut open): (Vec<Vec<Net>>, _) = (Vec::new(), HashMap::new());
        for (net, cell) in self.iter().filter(|(_, cell)| cell.op.is_block_ram()) {
            let Op::Memory(memory) = &cell.op else { continue };
            let control = (cell.stage, cell.ungated, memory.write, memory.write_address, memory.read_address);
            let has_room =
                |&bank: &usize| self.width_of(&banks[bank]) + cell.width <= MOST_BITS && !memory.is_deep();
            match open.get(&control).copied().filter(has_room) {
                Some(bank) => banks[bank].push(net),
                None => {
                    open.insert(control, banks.len());
                    banks.push(vec![net]);
                }
            }
        }
        banks
    }

    /// The bits of these nets together.
    pub fn width_of(&self, nets: &[Net]) -> u32 {
        nets.iter().map(|&net| self.cell(net).width).sum()
    }
}
