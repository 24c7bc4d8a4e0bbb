//! The plainest possible evaluator: one cycle at a time, straight from the cells' definitions.

use std::collections::HashMap;

use hdl_gen_netlist::{Bits, Gate, Net, Netlist, Op, wrap};

pub struct Reference<'a> {
    netlist: &'a Netlist,
    pub values: Vec<i128>,
    rams: HashMap<(Net, usize), i128>,
    /// Whether memories and lookups answer in the cycle in which they are asked.
    answers_at_once: bool,
}

impl<'a> Reference<'a> {
    pub fn new(netlist: &'a Netlist) -> Self {
        Self { netlist, values: vec![0; netlist.cells.len()], rams: HashMap::new(), answers_at_once: false }
    }

    /// For a netlist as a generator builds it, before it is scheduled.
    pub fn unpipelined(netlist: &'a Netlist) -> Self {
        Self { answers_at_once: true, ..Self::new(netlist) }
    }

    pub fn read(&self, bits: Bits) -> i128 {
        bits.read(self.values[bits.net.index()])
    }

    fn address(&self, bits: Bits) -> usize {
        self.read(bits) as usize % (1 << bits.width)
    }

    /// The word that a memory or a lookup is asked for.
    fn stored(&self, net: Net) -> i128 {
        match self.netlist.cell(net).op {
            Op::Memory(ref memory) => {
                self.rams.get(&(net, self.address(memory.read_address))).copied().unwrap_or(0)
            }
            Op::Lookup { table, address, .. } => self.netlist.tables[table].entries[self.address(address)],
            _ => unreachable!("the cell stores no words"),
        }
    }

    pub fn settle(&mut self, row: &[i64]) {
        for (lane, &value) in self.netlist.inputs.iter().flat_map(|port| &port.lanes).zip(row) {
            self.values[lane.net.index()] = value.into();
        }
        for (net, cell) in self.netlist.iter() {
            let value = match cell.op {
                Op::Const(value) => value,
                Op::Wire(a) => self.read(a),
                Op::Not(a) => !self.read(a),
                Op::Gate(Gate::And, a, b) => self.read(a) & self.read(b),
                Op::Gate(Gate::Or, a, b) => self.read(a) | self.read(b),
                Op::Gate(Gate::Xor, a, b) => self.read(a) ^ self.read(b),
                Op::Equal(a, b) => -i128::from(self.read(a) == self.read(b)),
                Op::Concat(ref parts) => parts.iter().fold(0_i128, |high, &part| {
                    high.unbounded_shl(part.span()) | self.read(part) & !(-1_i128).unbounded_shl(part.span())
                }),
                Op::Mux { select, low, high } => self.read(if self.read(select) != 0 { high } else { low }),
                Op::Add(adder) => {
                    let b = self.read(adder.b).wrapping_add(i128::from(adder.carry) << adder.b.pad);
                    let sum =
                        self.read(adder.a).wrapping_add(if adder.subtract { b.wrapping_neg() } else { b });
                    if adder.invert { !sum } else { sum }
                }
                Op::Mul(a, b) => self.read(a).wrapping_mul(self.read(b)),
                Op::Memory(_) | Op::Lookup { .. } if self.answers_at_once => self.stored(net),
                _ => self.values[net.index()],
            };
            self.values[net.index()] = wrap(value, cell.width);
        }
    }

    pub fn clock(&mut self) {
        self.clock_if(true);
    }

    /// An edge behind a clock enable.
    pub fn clock_if(&mut self, is_enabled: bool) {
        let mut next = self.values.clone();
        for (net, cell) in self.netlist.iter().filter(|(_, cell)| is_enabled || cell.ungated) {
            let held = self.values[net.index()];
            let value = match cell.op {
                Op::Reg { clear: Some(clear), .. } | Op::Counter { clear, .. } if self.read(clear) != 0 => 0,
                Op::Reg { data, enable, .. } if enable.is_none_or(|bit| self.read(bit) != 0) => {
                    self.read(data)
                }
                Op::Counter { enable, drains, .. } if self.read(enable) != 0 || drains && held < 0 => {
                    held.wrapping_add(1)
                }
                Op::Memory(ref memory) => {
                    let word = self.stored(net);
                    if self.read(memory.write) != 0 {
                        self.rams.insert((net, self.address(memory.write_address)), self.read(memory.data));
                    }
                    if is_enabled { word } else { held }
                }
                Op::Lookup { .. } => self.stored(net),
                _ => held,
            };
            next[net.index()] = wrap(value, cell.width);
        }
        self.values = next;
    }
}
