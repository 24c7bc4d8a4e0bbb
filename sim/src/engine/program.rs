//! A netlist in the form that the machine runs.

use std::ops::Range;

use hdl_gen_netlist::Gate;

use super::word::Word;

/// History is kept in chunks of this many cycles, which move as whole vectors and keep the tracks aligned.
pub const CHUNK: usize = 16;

/// A slice of a track's words, some cycles back. Tracks hold unwrapped values: the slice does the wrapping.
#[derive(Clone, Copy, Debug)]
pub struct Operand {
    /// The place on the tape that is read in the block's first cycle.
    pub at: u32,
    pub low: u8,
    pub width: u8,
    pub pad: u8,
}

impl Operand {
    #[inline(always)]
    pub fn read<W: Word>(self, word: W) -> W {
        let spare = W::BITS - u32::from(self.width);
        let aligned =
            word.wrapping_shl(spare - u32::from(self.low)).wrapping_shr(spare - u32::from(self.pad));
        aligned & (!W::ZERO).wrapping_shl(self.pad.into())
    }

    /// Whether a one-bit operand is high.
    #[inline(always)]
    pub fn is_high<W: Word>(self, word: W) -> bool {
        word & W::truncate(1).wrapping_shl(self.low.into()) != W::ZERO
    }

    /// `low` or `high`, as a one-bit operand says. Masks make vector code where a branch does not.
    #[inline(always)]
    pub fn choose<W: Word>(self, word: W, low: W, high: W) -> W {
        let mask = word.wrapping_shl(W::BITS - 1 - u32::from(self.low)).wrapping_shr(W::BITS - 1);
        low & !mask | high & mask
    }

    /// The operand as an unsigned number with `mask` + 1 values.
    #[inline(always)]
    pub fn address<W: Word>(self, word: W, mask: usize) -> usize {
        self.read(word).into() as usize & mask
    }
}

/// What fills a track. The operands of clocked cells point one cycle back.
#[derive(Clone, Debug)]
pub enum Kernel {
    /// The track is already filled.
    Preset,
    Not(Operand),
    Gate(Gate, Operand, Operand),
    Equal(Operand, Operand),
    /// Each part with the position of its lowest bit, the lowest part first.
    Concat(Box<[(Operand, u32)]>),
    Mux {
        select: Operand,
        low: Operand,
        high: Operand,
    },
    /// `carry` is the position of the carry's bit.
    Add {
        a: Operand,
        b: Operand,
        subtract: bool,
        carry: Option<u8>,
        invert: bool,
    },
    Mul(Operand, Operand),
    /// A register without an enable, which never holds its value, so one cycle need not wait for another.
    Cleared {
        data: Operand,
        clear: Operand,
        /// Whether the data's words serve as they are, since the register has no bit that they lack.
        is_copy: bool,
    },
    Reg {
        data: Operand,
        enable: Operand,
        clear: Operand,
    },
    /// `drain` is the position of the bit that keeps it counting.
    Counter {
        enable: Operand,
        clear: Operand,
        drain: Option<u8>,
    },
    Memory {
        ram: u32,
        ports: Box<RamPorts>,
    },
    Lookup {
        table: u32,
        address: Operand,
    },
}

#[derive(Clone, Debug)]
pub struct RamPorts {
    pub write: Operand,
    pub write_address: Operand,
    pub data: Operand,
    pub read_address: Operand,
}

#[derive(Clone, Debug)]
pub struct Instruction {
    /// Where the block starts in the track that is filled.
    pub at: u32,
    /// Where the track's last cycles are kept between blocks, in chunks.
    pub history: Range<u32>,
    pub kernel: Kernel,
}

/// A run of instructions that read their own results.
#[derive(Clone, Debug)]
pub struct Loop {
    pub instructions: Range<usize>,
    /// The tracks that are read before they are filled. `None` if an instruction reads the very track that it
    /// fills, which it can do only a cycle at a time.
    pub watched: Option<Vec<u32>>,
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    /// The widest net or operand.
    pub word_bits: u32,
    /// Cycles that a track has room for.
    pub block: usize,
    pub tape_words: usize,
    pub instructions: Vec<Instruction>,
    /// In order, and disjoint.
    pub loops: Vec<Loop>,
    pub history_chunks: u32,
    /// Tracks that never change, with their values.
    pub constants: Vec<(u32, i128)>,
    /// The track of each input lane.
    pub inputs: Vec<u32>,
    pub outputs: Vec<Operand>,
    pub probes: Vec<Operand>,
    /// The words in each RAM.
    pub rams: Vec<usize>,
    pub tables: Vec<Vec<i128>>,
}
