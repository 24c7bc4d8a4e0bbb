//! What is known of a net in one cycle.

use std::rc::Rc;

use hdl_gen_netlist::{Gate, Net};

use super::fits::{Premise, Premises};
use crate::graph::{Graph, Term};

/// A signed integer.
#[derive(Clone, Debug)]
pub enum Value {
    Known(i128),
    /// Anything: state from before the frame, an input outside it, or what this net made that is not linear.
    Unknown(Net),
    Word(Word),
    /// 0 or −1.
    Bit(Bit),
    /// Fields side by side, the lowest first. The sign is that of the last.
    Fields(Rc<[Field]>),
}

/// The low `width` bits of `term` as a signed number, provided that `premise` holds.
#[derive(Clone, Copy, Debug)]
pub struct Word {
    pub term: Term,
    pub width: u32,
    pub premise: Premise,
}

/// A value that fits `width` bits, and is no [`Value::Fields`] itself.
#[derive(Clone, Debug)]
pub struct Field {
    pub value: Value,
    pub width: u32,
}

/// A function of some bits of data words.
#[derive(Clone, Debug)]
pub struct Bit {
    pub formula: Rc<Formula>,
    pub inverted: bool,
}

#[derive(Debug)]
pub enum Formula {
    /// The bit at a position within a word.
    Of(Word, u32),
    /// With the number of leaves below it.
    Gate(Gate, [Bit; 2], u32),
}

impl Bit {
    pub fn leaves(&self) -> u32 {
        match *self.formula {
            Formula::Of(..) => 1,
            Formula::Gate(.., leaves) => leaves,
        }
    }
}

/// What values refer to. The modules beside this one add its operations.
pub struct Algebra {
    pub graph: Graph,
    pub premises: Premises,
    /// The net that is being computed, which takes the blame for what cannot be followed.
    pub net: Net,
}

impl Algebra {
    /// The value of a word, if its term could be formed.
    pub fn word(&self, term: Option<Term>, width: u32, premise: Premise) -> Value {
        match term {
            None => Value::Unknown(self.net),
            Some(Term { factor: 0, offset, .. }) if premise == Premise::NONE => {
                Value::Known(hdl_gen_netlist::wrap(offset, width))
            }
            Some(term) => Value::Word(Word { term, width, premise }),
        }
    }
}
