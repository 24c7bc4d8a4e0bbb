//! Random netlists with every kind of cell, slice and feedback.

use hdl_gen_netlist::{
    Adder, Bits, Cell, Gate, Memory, Net, Netlist, Op, Port, StageId, Storage, Table, wrap,
};

/// A seeded linear congruential generator.
pub struct Random(pub u64);

impl Random {
    pub fn word(&mut self) -> i64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 ^ self.0 >> 32) as i64
    }

    pub fn below(&mut self, limit: u32) -> u32 {
        (self.word() as u64 % u64::from(limit)) as u32
    }

    pub fn coin(&mut self) -> bool {
        self.below(2) == 0
    }

    pub fn value(&mut self, width: u32) -> i128 {
        wrap(i128::from(self.word()) << 64 ^ i128::from(self.word()), width)
    }
}

pub fn cell(op: Op, width: u32) -> Cell {
    Cell {
        op,
        width,
        name: String::new(),
        stage: StageId::TOP,
        cycle: 0,
        ungated: false,
        note: String::new(),
        label: Default::default(),
    }
}

/// Enough inputs and outputs for a whole tile of the engine's transposition, and some beside it.
const INPUTS: u32 = 11;
const OUTPUTS: u32 = 19;
const ADDRESS_BITS: u32 = 3;

pub struct Maker<'a> {
    pub random: &'a mut Random,
    pub widths: Vec<u32>,
    pub widest: u32,
    /// Operands come from the nets from `first` up, and below `reach`.
    pub first: u32,
    pub reach: u32,
}

pub fn netlist(random: &mut Random, cells: u32, widest: u32, feedback: bool) -> Netlist {
    let mut widths: Vec<_> = (0..cells).map(|_| widest.min(1 + random.below(widest + 8))).collect();
    widths[..INPUTS as usize].iter_mut().for_each(|width| *width = (*width).clamp(ADDRESS_BITS, 64));
    let mut maker = Maker { random, widths, widest, first: 0, reach: 0 };
    let mut netlist = Netlist::default();
    for index in 0..cells {
        let width = maker.widths[index as usize];
        maker.reach = index;
        if index < INPUTS {
            let lanes = vec![netlist.push(cell(Op::Input, width))];
            netlist.inputs.push(Port { name: format!("in{index}"), lane_width: width, lanes });
        } else if maker.random.coin() {
            netlist.push(cell(maker.combinational(width), width));
        } else {
            if feedback && maker.random.below(4) == 0 {
                maker.reach = cells.min(index + 1 + maker.random.below(8));
            }
            if maker.random.below(4) == 0 {
                maker.reach = INPUTS;
            }
            let op = maker.clocked(width, &mut netlist.tables);
            let ungated =
                maker.reach == INPUTS && matches!(op, Op::Reg { enable: Some(_), .. } | Op::Memory(_));
            netlist.push(Cell { ungated, ..cell(op, width) });
        }
    }
    maker.reach = cells;
    netlist.outputs.push(maker.output());
    netlist
}

impl Maker<'_> {
    pub fn output(&mut self) -> Port {
        let lanes = (0..OUTPUTS).map(|_| self.operand(self.widest.min(64))).collect();
        Port { name: "out".into(), lane_width: 64, lanes }
    }

    /// A lookup of a new table.
    pub fn lookup(&mut self, width: u32, tables: &mut Vec<Table>) -> Op {
        let address_bits = 1 + self.random.below(ADDRESS_BITS);
        let entries = (0..1 << address_bits).map(|_| self.random.value(width)).collect();
        tables.push(Table { name: format!("rom{}", tables.len()), summary: String::new(), width, entries });
        Op::Lookup { table: tables.len() - 1, address: self.exactly(address_bits), storage: self.storage() }
    }

    pub fn storage(&mut self) -> Storage {
        if self.random.coin() { Storage::Block } else { Storage::Logic }
    }

    pub fn exactly(&mut self, width: u32) -> Bits {
        loop {
            let nearby = (self.reach - self.first).min(if self.random.coin() { 4 } else { u32::MAX });
            let net = Net(self.reach - 1 - self.random.below(nearby));
            if let Some(spare) = self.widths[net.index()].checked_sub(width) {
                return Bits { net, low: self.random.below(spare + 1), width, pad: 0 };
            }
        }
    }

    pub fn operand(&mut self, span: u32) -> Bits {
        let bit = self.exactly(1);
        let low = if self.random.coin() { 0 } else { bit.low };
        let most = span.min(self.widths[bit.net.index()] - low);
        let width = if self.random.coin() { most } else { 1 + self.random.below(most) };
        let pad = if self.random.coin() { 0 } else { self.random.below(span - width + 1) };
        Bits { net: bit.net, low, width, pad }
    }

    pub fn combinational(&mut self, width: u32) -> Op {
        let (a, b) = (self.operand(self.widest), self.operand(self.widest));
        match self.random.below(9) {
            // A word equals itself without its top bit half of the time.
            0..4 if width == 1 => Op::Equal(a, if self.random.coin() { b } else { a.narrowed(a.span() - 1) }),
            0 => Op::Const(self.random.value(width)),
            1 => Op::Wire(a),
            2 => Op::Not(a),
            3 => Op::Gate([Gate::And, Gate::Or, Gate::Xor][self.random.below(3) as usize], a, b),
            4 => {
                let (mut parts, mut room) = (Vec::new(), width);
                while room > 0 {
                    parts.push(self.operand(room));
                    room -= parts[parts.len() - 1].span();
                }
                Op::Concat(parts)
            }
            5 => Op::Mux { select: self.exactly(1), low: a, high: b },
            6 => Op::Mul(a, b),
            _ => {
                let [subtract, carry, invert] = [(); 3].map(|()| self.random.coin());
                Op::Add(Adder { a, b, subtract, carry, invert })
            }
        }
    }

    fn clocked(&mut self, width: u32, tables: &mut Vec<Table>) -> Op {
        let (data, enable, clear) = (self.operand(self.widest), self.exactly(1), self.exactly(1));
        let address_bits = 1 + self.random.below(ADDRESS_BITS);
        let address = self.exactly(address_bits);
        let storage = self.storage();
        match self.random.below(8) {
            0 | 1 => Op::Reg {
                data,
                enable: self.random.coin().then_some(enable),
                clear: self.random.coin().then_some(clear),
            },
            2 => Op::Counter { enable, clear, drains: self.random.coin() },
            3 => {
                let read_address = self.exactly(address_bits);
                Op::Memory(Box::new(Memory {
                    write: enable,
                    write_address: address,
                    data,
                    read_address,
                    storage,
                }))
            }
            4 => self.lookup(width, tables),
            _ => Op::delay(data),
        }
    }
}
