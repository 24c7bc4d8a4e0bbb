//! Translates a netlist's cells into instructions.

use std::collections::BTreeSet;

use hdl_gen_netlist::{Adder, Bits, Cell, Net, Netlist, Op};

use super::{
    order::{Order, reads, sources},
    program::{Instruction, Kernel, Loop, Operand, Program, RamPorts},
    tracks::{Track, Tracks},
    view::Views,
};

/// The tape starts with a block of zeros and a block of ones, which stand in for missing operands.
const LOW: Operand = Operand { at: 0, low: 0, width: 1, pad: 0 };

pub fn compile(netlist: &Netlist, probes: &[Net]) -> Program {
    let views = Views::new(netlist);
    let probes = || probes.iter().map(|&net| netlist.whole(net));
    let observed = || netlist.output_lanes().copied().chain(probes());
    let order = Order::new(netlist, &views);
    let Tracks { tracks, block, words } = Tracks::new(netlist, &views, &order, observed());
    let Order { nets, loops } = order;
    let loops = loops.into_iter().map(|instructions| {
        let watched = read_early(netlist, &views, &nets[instructions.clone()]);
        Loop {
            instructions,
            watched: watched.map(|nets| nets.iter().map(|net| tracks[net.index()].at).collect()),
        }
    });

    let touched = |&net: &Net| reads(netlist.cell(net)).map(|(bits, _)| bits).chain([netlist.whole(net)]);
    let program = Program {
        word_bits: nets.iter().flat_map(touched).chain(observed()).map(Bits::span).max().unwrap_or(1),
        block,
        tape_words: words,
        loops: loops.collect(),
        constants: vec![(block as u32, -1)],
        tables: netlist.tables.iter().map(|table| table.entries.clone()).collect(),
        ..Program::default()
    };
    let mut compiler = Compiler { views, tracks, program };
    nets.iter().for_each(|&net| compiler.translate(net, netlist.cell(net)));

    let inputs = netlist.inputs.iter().flat_map(|port| &port.lanes);
    Program {
        inputs: inputs.map(|lane| compiler.tracks[lane.net.index()].at).collect(),
        outputs: netlist.output_lanes().map(|&bits| compiler.operand(bits, 0)).collect(),
        probes: probes().map(|bits| compiler.operand(bits, 0)).collect(),
        ..compiler.program
    }
}

/// The members of a loop that an earlier one reads, unless one reads itself.
fn read_early(netlist: &Netlist, views: &Views, members: &[Net]) -> Option<BTreeSet<Net>> {
    let early = |&net: &Net| {
        let is_later = move |source: &Net| *source >= net && members.binary_search(source).is_ok();
        sources(netlist, views, net).filter(is_later).map(move |source| (source != net).then_some(source))
    };
    members.iter().flat_map(early).collect()
}

struct Compiler {
    views: Views,
    tracks: Vec<Track>,
    program: Program,
}

impl Compiler {
    fn high(&self) -> Operand {
        Operand { at: self.program.block as u32, ..LOW }
    }

    fn operand(&self, bits: Bits, delay: u32) -> Operand {
        self.views.of(bits, delay).map_or(LOW, |view| Operand {
            at: self.tracks[view.bits.net.index()].at - view.delay,
            low: view.bits.low as u8,
            width: view.bits.width as u8,
            pad: view.bits.pad as u8,
        })
    }

    fn translate(&mut self, net: Net, cell: &Cell) {
        let Track { at, chunks, .. } = self.tracks[net.index()];
        let read = |bits: Bits| self.operand(bits, cell.op.is_clocked().into());
        let kernel = match cell.op {
            Op::Input | Op::Wire(_) => Kernel::Preset,
            Op::Placeholder => unreachable!("{} is a loop that was never closed", cell.name),
            Op::Const(value) => {
                self.program.constants.push((at, value));
                Kernel::Preset
            }
            Op::Not(a) => Kernel::Not(read(a)),
            Op::Gate(gate, a, b) => Kernel::Gate(gate, read(a), read(b)),
            Op::Equal(a, b) => Kernel::Equal(read(a), read(b)),
            Op::Concat(ref parts) => {
                let place = |next: &mut u32, &part: &Bits| {
                    *next += part.span();
                    Some((read(part), *next - part.span()))
                };
                Kernel::Concat(parts.iter().rev().scan(0, place).collect())
            }
            Op::Mux { select, low, high } => {
                Kernel::Mux { select: read(select), low: read(low), high: read(high) }
            }
            Op::Add(Adder { a, b, subtract, carry, invert }) => {
                Kernel::Add { a: read(a), b: read(b), subtract, carry: carry.then_some(b.pad as u8), invert }
            }
            Op::Mul(a, b) => Kernel::Mul(read(a), read(b)),
            Op::Reg { data, enable: None, clear: Some(clear) } => {
                let data = read(data);
                let is_copy = data.low == 0 && data.pad == 0 && u32::from(data.width) >= cell.width;
                Kernel::Cleared { data, clear: read(clear), is_copy }
            }
            Op::Reg { data, enable, clear } => Kernel::Reg {
                data: read(data),
                enable: enable.map_or(self.high(), read),
                clear: clear.map_or(LOW, read),
            },
            Op::Counter { enable, clear, drains } => Kernel::Counter {
                enable: read(enable),
                clear: read(clear),
                drain: drains.then_some(cell.width as u8 - 1),
            },
            Op::Memory(ref memory) => {
                let ports = Box::new(RamPorts {
                    write: read(memory.write),
                    write_address: read(memory.write_address),
                    data: read(memory.data),
                    read_address: read(memory.read_address),
                });
                self.program.rams.push(1 << memory.read_address.width);
                Kernel::Memory { ram: self.program.rams.len() as u32 - 1, ports }
            }
            Op::Lookup { table, address, .. } => {
                Kernel::Lookup { table: table as u32, address: read(address) }
            }
        };
        let history = self.program.history_chunks..self.program.history_chunks + chunks;
        self.program.history_chunks = history.end;
        self.program.instructions.push(Instruction { at, history, kernel });
    }
}
