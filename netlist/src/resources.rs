//! Counts a netlist's hardware.

use serde::{Deserialize, Serialize};

use crate::{Cell, Netlist, Op};

/// Hardware counted from a netlist.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Resources {
    /// Adders and subtractors of any width.
    pub adders: u64,
    /// `*` operators, each at most 18 × 18 bits.
    pub multipliers: u64,
    /// Flip-flops outside memories.
    pub register_bits: u64,
    /// Bits of RAM and ROM.
    pub memory_bits: u64,
}

impl Netlist {
    /// Adders, multipliers, flip-flops and memory. A counter is an adder and its flip-flops.
    pub fn resources(&self) -> Resources {
        let mut total = Resources::default();
        self.cells.iter().for_each(|cell| count(cell, &mut total));
        total
    }

    /// The [`resources`](Self::resources) of each stage.
    pub fn stage_resources(&self) -> Vec<Resources> {
        let mut stages = vec![Resources::default(); self.stages.len()];
        self.cells.iter().for_each(|cell| count(cell, &mut stages[cell.stage.index()]));
        stages
    }
}

fn count(cell: &Cell, total: &mut Resources) {
    let width = u64::from(cell.width);
    match &cell.op {
        Op::Add(_) => total.adders += 1,
        Op::Mul(..) => total.multipliers += 1,
        Op::Reg { .. } => total.register_bits += width,
        Op::Counter { .. } => {
            total.adders += 1;
            total.register_bits += width;
        }
        Op::Memory(memory) => total.memory_bits += width << memory.read_address.width,
        Op::Lookup { address, .. } => total.memory_bits += width << address.width,
        _ => {}
    }
}
