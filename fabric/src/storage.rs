//! Chooses where each memory and table of a netlist is kept.

use std::collections::HashMap;

use hdl_gen_netlist::{Net, Netlist, Op, Storage};

use crate::{Fabric, Family, memory, timing::Timer};

/// A delay line in a block is written several cycles late, which one of fewer words has no time for.
const LEAST_BLOCK_ADDRESS_BITS: u32 = 3;

impl Fabric {
    /// Sets the storage of every memory and lookup: by its depth for any chip, and else by its price and the clock.
    pub fn choose_storage(&self, netlist: &mut Netlist) {
        let block = self.block_for(netlist);
        for group in sharing_blocks(netlist) {
            let storage = match netlist.cell(group[0]).op {
                Op::Memory(ref memory) => {
                    // The block with its output register has one clock enable for both ports.
                    let is_apart =
                        netlist.cell(group[0]).ungated && self.target.is_some_and(|target| target.stalls);
                    let block = if is_apart { Storage::Block } else { block };
                    self.memory_storage(memory.read_address.width, netlist.width_of(&group), block)
                }
                Op::Lookup { table, address, .. } => {
                    let block = if netlist.tables[table].fits_one_row() { block } else { Storage::Block };
                    self.table_storage(address.width, netlist.cell(group[0]).width, block)
                }
                _ => continue,
            };
            group.iter().for_each(|net| netlist.cells[net.index()].op.store_in(storage));
        }
    }

    /// The groups of memories that take fewer blocks of RAM side by side than each alone.
    pub fn banks(&self, netlist: &Netlist) -> Vec<Vec<Net>> {
        let saves_blocks = |group: &Vec<Net>| match netlist.cell(group[0]).op {
            ref op @ Op::Memory(ref memory) if op.is_block_ram() => {
                let blocks =
                    |width: u32| memory::blocks(self.family, 1 << memory.read_address.width, width.into());
                blocks(netlist.width_of(group))
                    < group.iter().map(|&net| blocks(netlist.cell(net).width)).sum()
            }
            _ => false,
        };
        sharing_blocks(netlist).into_iter().filter(saves_blocks).collect()
    }

    /// A block's output register is used only where the clock asks for it, since the Verilog must name the block for that.
    fn block_for(&self, netlist: &Netlist) -> Storage {
        let needs_register = self.target.is_some_and(|target| {
            target.device.speed.registered_ram.is_some()
                && Timer::new(netlist, target.device, target.stalls).block_period() > target.period
        });
        if needs_register { Storage::RegisteredBlock } else { Storage::Block }
    }

    /// Where a memory is kept that is not to take a block of RAM.
    pub fn memory_logic(&self) -> Storage {
        match self.family {
            _ if self.target.is_none() => Storage::Logic,
            Family::Ice40 => Storage::Registers,
            _ => Storage::Luts,
        }
    }

    fn memory_storage(&self, address_bits: u32, width: u32, block: Storage) -> Storage {
        let (depth, width) = (1 << address_bits, width.into());
        let in_logic = self.price(memory::memory_in_logic(self.family, depth, width));
        let suits_block = match self.target {
            None => address_bits >= Self::BLOCK_RAM_ADDRESS_BITS,
            Some(_) => address_bits >= LEAST_BLOCK_ADDRESS_BITS && self.blocks_price(depth, width) < in_logic,
        };
        if suits_block { block } else { self.memory_logic() }
    }

    fn table_storage(&self, address_bits: u32, width: u32, block: Storage) -> Storage {
        let (depth, width) = (1 << address_bits, width.into());
        let in_logic = self.price(memory::table_in_logic(self.family, depth, width));
        let (suits_block, logic) = match self.target {
            None => (address_bits >= Self::BLOCK_ROM_ADDRESS_BITS, Storage::Logic),
            Some(_) => (self.blocks_price(depth, width) < in_logic, Storage::Luts),
        };
        if suits_block { block } else { logic }
    }

    /// What a table of words of `width` bits costs where [`Self::choose_storage`] keeps it.
    pub fn table_price(&self, address_bits: u32, width: u32) -> f64 {
        match self.table_storage(address_bits, width, Storage::Block) {
            Storage::Block => self.blocks_price(1 << address_bits, width.into()),
            _ => self.price(memory::table_in_logic(self.family, 1 << address_bits, width.into())),
        }
    }

    pub(crate) fn blocks_price(&self, depth: u64, width: u64) -> f64 {
        self.price(crate::Area { rams: memory::blocks(self.family, depth, width), ..Default::default() })
    }
}

/// The memories that would lie side by side in blocks, and each lookup alone.
fn sharing_blocks(netlist: &Netlist) -> Vec<Vec<Net>> {
    let (mut groups, mut places) = (Vec::<Vec<Net>>::new(), HashMap::new());
    for (net, cell) in netlist.iter() {
        let place = match &cell.op {
            Op::Memory(memory) => *places
                .entry((cell.stage, memory.write, memory.write_address, memory.read_address))
                .or_insert(groups.len()),
            Op::Lookup { .. } => groups.len(),
            _ => continue,
        };
        groups.resize(groups.len().max(place + 1), Vec::new());
        groups[place].push(net);
    }
    groups
}
