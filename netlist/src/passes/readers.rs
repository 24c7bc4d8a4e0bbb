//! Who reads each net.

use crate::{Bits, Net, Netlist};

/// One operand of one cell, or one lane of an output port.
#[derive(Clone, Copy, Debug)]
pub struct Read {
    /// The reading cell, or none for a port.
    pub reader: Option<Net>,
    /// The position among the cell's operands, or among the output ports.
    pub operand: usize,
    /// What is read.
    pub bits: Bits,
}

/// The reads of every net, in the order of the readers.
pub struct Readers {
    reads: Vec<Read>,
    starts: Vec<usize>,
}

impl Readers {
    pub fn new(netlist: &Netlist) -> Self {
        let of_cells = netlist.iter().flat_map(|(net, cell)| {
            let operands = cell.op.operands().into_iter().enumerate();
            operands.map(move |(operand, &bits)| Read { reader: Some(net), operand, bits })
        });
        let of_ports = netlist.outputs.iter().enumerate().flat_map(|(operand, port)| {
            port.lanes.iter().map(move |&bits| Read { reader: None, operand, bits })
        });
        let mut reads: Vec<_> = of_cells.chain(of_ports).collect();
        reads.sort_by_key(|read| read.bits.net);
        let mut starts = vec![0; netlist.cells.len() + 1];
        reads.iter().for_each(|read| starts[read.bits.net.index() + 1] += 1);
        (1..starts.len()).for_each(|index| starts[index] += starts[index - 1]);
        Self { reads, starts }
    }

    pub fn of(&self, net: Net) -> &[Read] {
        &self.reads[self.starts[net.index()]..self.starts[net.index() + 1]]
    }
}
