//! What a net means to a reader. Labels change no hardware.

use std::sync::Arc;

use crate::{Bits, Netlist, Op};

/// What a generator says about a cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Label {
    /// For a signed word, the exponent of its lowest bit's weight. Most cells need none, as it follows from
    /// their operands'.
    pub lsb: Option<i32>,
    /// The comment that the cell stands under, together with the others that have it. It may have several lines.
    pub heading: Option<Arc<str>>,
}

/// How a net's bits are to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    /// Flags, counts and addresses.
    Control,
    /// A signed number, with the exponent of its LSB if that is known.
    Word(Option<i32>),
}

impl Format {
    pub fn lsb(self) -> Option<i32> {
        if let Self::Word(lsb) = self { lsb } else { None }
    }

    fn shifted(self, places: i32) -> Self {
        if let Self::Word(lsb) = self { Self::Word(lsb.map(|lsb| lsb.saturating_add(places))) } else { self }
    }

    /// Of a result whose operands are aligned.
    fn common(self, other: Self) -> Self {
        match (self, other) {
            (Self::Control, format) | (format, Self::Control) => format,
            _ if self == other => self,
            _ => Self::Word(None),
        }
    }
}

impl Netlist {
    /// Each net's format: as labelled, or else as its operands imply.
    pub(crate) fn formats(&self) -> Vec<Format> {
        let mut formats = vec![Format::Control; self.cells.len()];
        // The second sweep closes loops.
        for (net, cell) in self.iter().chain(self.iter()) {
            let of = |bits: Bits| formats[bits.net.index()].shifted(bits.low as i32 - bits.pad as i32);
            // A single bit beside a word is a mask or a carry.
            let beside = |bits: Bits| if bits.width == 1 { Format::Control } else { of(bits) };
            formats[net.index()] = match cell.op {
                _ if formats[net.index()] != Format::Control => continue,
                Op::Const(_) | Op::Equal(..) => Format::Control,
                _ if cell.label.lsb.is_some() => Format::Word(cell.label.lsb),
                Op::Input | Op::Placeholder | Op::Counter { .. } | Op::Lookup { .. } => Format::Control,
                Op::Reg { data, .. } if self.tapped(net).is_some() => of(data),
                Op::Wire(data) | Op::Not(data) | Op::Reg { data, .. } => beside(data),
                Op::Memory(ref memory) => beside(memory.data),
                Op::Gate(_, a, b) | Op::Mux { low: a, high: b, .. } => beside(a).common(beside(b)),
                Op::Add(adder) => beside(adder.a).common(beside(adder.b)),
                Op::Mul(a, b) => Format::Word(of(a).lsb().zip(of(b).lsb()).map(|(a, b)| a.saturating_add(b))),
                Op::Concat(ref parts) => beside(parts[0]).shifted(parts[0].span() as i32 - cell.width as i32),
            };
        }
        formats
    }
}
