//! A netlist's size in adder bits, which are about LUTs, for choosing between designs whatever the chip.

use hdl_gen_netlist::{Cell, Netlist, Op};

use super::multiply::DSP_COST;

/// A flip-flop, which mostly shares a cell with a LUT.
pub const REGISTER_COST: f64 = 0.4;
/// A bit of block RAM: a block of 18 kbit is about as scarce as 200 LUTs. And one of RAM or ROM in LUTs.
const BLOCK_BIT_COST: f64 = 0.011;
const LUT_BIT_COST: f64 = 0.1;

fn arithmetic(cell: &Cell) -> f64 {
    match cell.op {
        Op::Add(adder) => f64::from(cell.width.saturating_sub(adder.b.pad)),
        Op::Mul(..) => DSP_COST,
        _ => 0.0,
    }
}

/// Of the adders and multipliers alone.
pub fn arithmetic_cost(netlist: &Netlist) -> f64 {
    netlist.cells.iter().map(arithmetic).sum()
}

pub fn area(netlist: &Netlist) -> f64 {
    let of_cell = |cell: &Cell| {
        let stored = |address_bits: u32| {
            f64::from(1 << address_bits) * if cell.op.is_block_ram() { BLOCK_BIT_COST } else { LUT_BIT_COST }
        };
        let for_each_bit = match &cell.op {
            Op::Reg { .. } => REGISTER_COST,
            Op::Counter { .. } => 1.0 + REGISTER_COST,
            Op::Mux { .. } | Op::Gate(..) => 1.0,
            Op::Memory(memory) => stored(memory.read_address.width),
            Op::Lookup { address, .. } => stored(address.width),
            _ => 0.0,
        };
        arithmetic(cell) + f64::from(cell.width) * for_each_bit
    };
    netlist.cells.iter().map(of_cell).sum()
}
