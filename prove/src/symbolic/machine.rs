//! A netlist's cells, a cycle at a time.

use hdl_gen_netlist::{Bits, Cell, Gate, Memory, Net, Netlist, Op};

use super::{
    slicing::join,
    value::{Algebra, Field, Value},
};

pub struct Machine<'a> {
    netlist: &'a Netlist,
    pub algebra: Algebra,
    values: Vec<Value>,
    combinational: Vec<Net>,
    /// Each with its words, if it is a memory.
    clocked: Vec<(Net, Vec<Value>)>,
}

impl<'a> Machine<'a> {
    /// A machine whose every register, memory word and input is unknown.
    pub fn new(netlist: &'a Netlist, algebra: Algebra) -> Self {
        let (mut combinational, mut clocked) = (Vec::new(), Vec::new());
        for (net, cell) in netlist.iter() {
            match &cell.op {
                Op::Input => {}
                Op::Memory(memory) => {
                    clocked.push((net, vec![Value::Unknown(net); 1 << memory.read_address.width]))
                }
                op if op.is_clocked() => clocked.push((net, Vec::new())),
                _ => combinational.push(net),
            }
        }
        let values = netlist.iter().map(|(net, _)| Value::Unknown(net)).collect();
        Self { netlist, algebra, values, combinational, clocked }
    }

    pub fn drive(&mut self, input: Net, value: Value) {
        self.values[input.index()] = value;
    }

    #[inline]
    pub fn read(&mut self, bits: Bits) -> Value {
        self.algebra.read(&self.values[bits.net.index()], bits)
    }

    /// Computes the nets between the registers.
    pub fn settle(&mut self) {
        for index in 0..self.combinational.len() {
            let net = self.combinational[index];
            self.values[net.index()] = self.evaluate(net, &mut []);
        }
    }

    /// Takes a clock edge.
    pub fn clock(&mut self) {
        let mut clocked = std::mem::take(&mut self.clocked);
        let next: Vec<_> = clocked.iter_mut().map(|(net, words)| self.evaluate(*net, words)).collect();
        clocked.iter().zip(next).for_each(|((net, _), value)| self.values[net.index()] = value);
        self.clocked = clocked;
    }

    /// A net's value, or that after the next edge. Readers slice it, so only the bits within its width must be right.
    fn evaluate(&mut self, net: Net, words: &mut [Value]) -> Value {
        let Cell { ref op, width, .. } = *self.netlist.cell(net);
        self.algebra.net = net;
        match *op {
            Op::Input => unreachable!("inputs are driven"),
            Op::Placeholder => unreachable!("a valid netlist has no placeholder"),
            Op::Const(value) => Value::Known(value),
            Op::Wire(a) => self.read(a),
            Op::Not(a) => {
                let a = self.read(a);
                self.algebra.not(&a)
            }
            Op::Gate(gate, a, b) => {
                let (a, b) = (self.read(a), self.read(b));
                self.algebra.gate(gate, &a, &b, width)
            }
            Op::Equal(a, b) => {
                let (left, right) = (self.read(a), self.read(b));
                self.algebra.equal(&left, &right, a.span().max(b.span()))
            }
            Op::Concat(ref parts) => {
                join(parts.iter().rev().map(|&part| Field { value: self.read(part), width: part.span() }))
            }
            Op::Mux { select, low, high } => match self.read(select) {
                Value::Known(known) => self.read(if known == 0 { low } else { high }),
                select => {
                    let (low, high) = (self.read(low), self.read(high));
                    self.algebra.mux(&select, low, high, width)
                }
            },
            Op::Add(ref adder) => {
                let (a, b) = (self.read(adder.a), self.read(adder.b));
                self.algebra.add(adder, &a, &b, width)
            }
            Op::Mul(a, b) => {
                let factors = (self.read(a), self.read(b));
                self.algebra.multiply((&factors.0, a.net), (&factors.1, b.net), width)
            }
            Op::Reg { data, enable, clear } => {
                let mut next = self.read(data);
                if let Some(enable) = enable {
                    let (enable, held) = (self.read(enable), self.values[net.index()].clone());
                    next = self.algebra.mux(&enable, held, next, width);
                }
                self.cleared(next, clear, width)
            }
            Op::Counter { enable, clear, drains } => {
                let (whole, mut counts) = (self.netlist.whole(net), self.read(enable));
                if drains {
                    let top = self.read(whole.bit(width - 1));
                    counts = self.algebra.gate(Gate::Or, &counts, &top, 1);
                }
                let next = match (self.read(whole), counts) {
                    (Value::Known(count), Value::Known(counts)) => Value::Known(count.wrapping_sub(counts)),
                    _ => Value::Unknown(net),
                };
                self.cleared(next, Some(clear), width)
            }
            Op::Memory(ref memory) => self.access(net, memory, words),
            Op::Lookup { table, address, .. } => match self.address(address) {
                Some(address) => Value::Known(self.netlist.tables[table].entries[address]),
                None => Value::Unknown(net),
            },
        }
    }

    fn cleared(&mut self, value: Value, clear: Option<Bits>, width: u32) -> Value {
        let Some(clear) = clear else { return value };
        let clear = self.read(clear);
        self.algebra.mux(&clear, value, Value::Known(0), width)
    }

    fn address(&mut self, bits: Bits) -> Option<usize> {
        match self.read(bits) {
            Value::Known(address) => Some(address as usize % (1 << bits.width)),
            _ => None,
        }
    }

    fn access(&mut self, net: Net, memory: &Memory, words: &mut [Value]) -> Value {
        let source = self.address(memory.read_address);
        match (self.read(memory.write), self.address(memory.write_address)) {
            (Value::Known(0), _) => {}
            (Value::Known(_), Some(target)) => {
                words[target] = self.read(memory.data);
                // Synthesis is free to return anything for a word that is being written.
                if source == Some(target) {
                    return Value::Unknown(net);
                }
            }
            (_, Some(target)) => words[target] = Value::Unknown(net),
            (_, None) => words.fill(Value::Unknown(net)),
        }
        source.map_or(Value::Unknown(net), |source| words[source].clone())
    }
}
