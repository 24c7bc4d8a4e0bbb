//! Random netlists that keep the rules of a generator, so that they can be pipelined.
//!
//! The reset reaches every register at once, and pipeline registers start at zero. So a pipeline equals its netlist only
//! if idle cycles leave both in the same state: whatever holds a value changes only on a valid beat, and a loop of plain
//! registers is open between beats. A write may also land some cycles late, so no word is read soon after it is written.

use hdl_gen_netlist::{Adder, Bits, Gate, Memory, Net, Netlist, Op, Port};

use crate::random::{Maker, Random, cell};

pub const RESET: Net = Net(0);
pub const VALID: Net = Net(1);
const WORDS: usize = 4;
/// Half of so deep a memory is more beats than any write here is late.
const ADDRESS_BITS: u32 = 5;
/// The most adders in a loop.
const LOOP_ADDERS: u32 = 3;

/// Adders, multipliers and gates, with no state at all.
pub fn logic(random: &mut Random, parts: usize, widest: u32) -> Netlist {
    Datapath::new(random, widest).finish(parts, Datapath::logic)
}

/// The same among registers, counters, tables, memories and the three kinds of loop.
pub fn with_state(random: &mut Random, parts: usize, widest: u32) -> Netlist {
    Datapath::new(random, widest).finish(parts, Datapath::any_part)
}

struct Datapath<'a> {
    maker: Maker<'a>,
    netlist: Netlist,
}

impl<'a> Datapath<'a> {
    fn new(random: &'a mut Random, widest: u32) -> Self {
        let maker = Maker { random, widths: Vec::new(), widest, first: VALID.0, reach: 0 };
        let mut datapath = Self { maker, netlist: Netlist::default() };
        for (index, width) in [1, 1].into_iter().chain([widest.min(64); WORDS]).enumerate() {
            let lanes = vec![datapath.push(Op::Input, width)];
            datapath.netlist.inputs.push(Port { name: format!("in{index}"), lane_width: width, lanes });
        }
        datapath
    }

    /// A part's random operands come from the parts before it.
    fn finish(mut self, parts: usize, add_part: fn(&mut Self, u32)) -> Netlist {
        for _ in 0..parts {
            self.maker.reach = self.netlist.cells.len() as u32;
            let width = 1 + self.maker.random.below(self.maker.widest);
            add_part(&mut self, width);
        }
        self.maker.reach = self.netlist.cells.len() as u32;
        self.netlist.outputs.push(self.maker.output());
        self.netlist
    }

    fn push(&mut self, op: Op, width: u32) -> Bits {
        self.maker.widths.push(width);
        self.netlist.push(cell(op, width))
    }

    fn redefine(&mut self, placeholder: Bits, op: Op) {
        self.netlist.cells[placeholder.net.index()].op = op;
    }

    fn word(&mut self) -> Bits {
        self.maker.operand(self.maker.widest)
    }

    /// A flag that is low between beats.
    fn strobe(&mut self) -> Bits {
        let (valid, flag) = (self.netlist.whole(VALID), self.maker.exactly(1));
        if self.maker.random.coin() { valid } else { self.push(Op::Gate(Gate::And, valid, flag), 1) }
    }

    fn clear(&mut self) -> Bits {
        if self.maker.random.below(4) == 0 { self.strobe() } else { self.netlist.whole(RESET) }
    }

    /// `start` with so many words added or subtracted in turn.
    fn sums(&mut self, start: Bits, adders: u32) -> Bits {
        (0..adders).fold(start, |a, _| {
            let (b, subtract) = (self.word(), self.maker.random.coin());
            self.push(Op::Add(Adder { a, b, subtract, carry: false, invert: false }), a.width)
        })
    }

    fn any_part(&mut self, width: u32) {
        match self.maker.random.below(16) {
            0 | 1 => self.register(width),
            2 => self.counter(width),
            3 => self.lookup(width),
            4 => self.accumulator(width),
            5 => self.delay_loop(width),
            6 | 7 => self.memory(width),
            _ => self.logic(width),
        }
    }

    fn logic(&mut self, width: u32) {
        let op = self.maker.combinational(width);
        self.push(op, width);
    }

    fn register(&mut self, width: u32) {
        let enable = self.maker.random.coin().then(|| self.strobe());
        let clear = self.maker.random.coin().then(|| self.clear());
        let data = self.word();
        self.push(Op::Reg { data, enable, clear }, width);
    }

    fn counter(&mut self, width: u32) {
        let op = Op::Counter { enable: self.strobe(), clear: self.clear(), drains: self.maker.random.coin() };
        self.push(op, width);
    }

    fn lookup(&mut self, width: u32) {
        let op = self.maker.lookup(width, &mut self.netlist.tables);
        self.push(op, width);
    }

    fn accumulator(&mut self, width: u32) {
        let (enable, clear) = (Some(self.strobe()), Some(self.clear()));
        let total = self.push(Op::Placeholder, width);
        let data = self.sums(total, 1);
        self.redefine(total, Op::Reg { data, enable, clear });
    }

    /// Plain registers, which are at least enough to make room for the adders after them.
    fn delay_loop(&mut self, width: u32) {
        let adders = 1 + self.maker.random.below(LOOP_ADDERS);
        let first = self.push(Op::Placeholder, width);
        let more = adders + self.maker.random.below(3);
        let last = (0..more).fold(first, |data, _| self.push(Op::delay(data), width));
        let (low, high) = (self.word(), self.sums(last, adders));
        let data = self.push(Op::Mux { select: self.netlist.whole(VALID), low, high }, width);
        self.redefine(first, Op::delay(data));
    }

    /// A delay line of all its words or half of them, which may store a sum of what it reads.
    fn memory(&mut self, width: u32) {
        let write = self.strobe();
        let counter = Op::Counter { enable: write, clear: self.netlist.whole(RESET), drains: false };
        let write_address = self.push(counter, ADDRESS_BITS);
        let half = self.push(Op::Const(-1 << (ADDRESS_BITS - 1)), ADDRESS_BITS);
        let opposite = self.push(Op::Gate(Gate::Xor, write_address, half), ADDRESS_BITS);
        let read_address = if self.maker.random.coin() { write_address } else { opposite };
        let word = self.push(Op::Placeholder, width);
        let adders = 1 + self.maker.random.below(LOOP_ADDERS);
        let data = if self.maker.random.coin() { self.word() } else { self.sums(word, adders) };
        let memory = Memory { write, write_address, data, read_address, storage: self.maker.storage() };
        self.redefine(word, Op::Memory(Box::new(memory)));
    }
}
