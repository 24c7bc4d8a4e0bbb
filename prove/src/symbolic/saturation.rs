//! Shows that an output is some word clipped to the port, whatever gates do the clipping.
//!
//! A word either fits the port, or has a highest bit that differs from its sign. That makes two cases for each bit,
//! and in each the gates are evaluated with the bits below left open.

use std::{cmp::Reverse, collections::HashMap};

use hdl_gen_netlist::{Gate, MAX_WIDTH, Net};

use super::{
    arithmetic::Linear,
    bitwise::{apply, bit},
    fits::Premise,
    value::{Algebra, Bit, Formula, Value, Word},
};
use crate::graph::{Term, weight};

/// What a bit is in one case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Level {
    Fixed(bool),
    /// The clipped word's bit at this position, or its inverse.
    Open(u32, bool),
    Unknown,
}

impl Level {
    fn inverted(self, invert: bool) -> Self {
        match self {
            Self::Fixed(high) => Self::Fixed(high ^ invert),
            Self::Open(position, inverse) => Self::Open(position, inverse ^ invert),
            Self::Unknown => self,
        }
    }

    fn gate(gate: Gate, a: Self, b: Self) -> Self {
        let (Self::Fixed(high), other) = (if matches!(a, Self::Fixed(_)) { (a, b) } else { (b, a) }) else {
            return Self::Unknown;
        };
        match [0, 1].map(|other| apply(gate, high.into(), other) != 0) {
            [if_low, if_high] if if_low == if_high => Self::Fixed(if_low),
            [if_low, _] => other.inverted(if_low),
        }
    }
}

/// The bits of data words that some formulas read. Each is the lowest bit of a term.
type Leaves<T> = HashMap<*const Formula, T, foldhash::fast::FixedState>;

impl Algebra {
    /// The term that `value`, read from `net`, is when clipped to a word of `width` bits.
    pub fn before_saturation(&mut self, value: &Value, width: u32, net: Net) -> Linear {
        let bits: Vec<_> = (0..width).map(|position| bit(value, position)).collect();
        let (mut leaves, mut premise, mut candidates) = (Leaves::default(), Premise::NONE, Vec::new());
        for (position, bit) in (0..).zip(&bits) {
            let mut found = Vec::new();
            match bit {
                Value::Bit(bit) => self.gather(bit, &mut leaves, &mut premise, &mut found).ok_or(net)?,
                &Value::Unknown(origin) => return Err(origin),
                _ => {}
            }
            // The lowest bit that is not constant must show the word's own bit there.
            // Where several words clip alike, the one with the most low zeros is that of the lowest bit read.
            found.sort_by_key(|term| Reverse(term.factor.trailing_zeros()));
            let either_way = found.into_iter().flat_map(|term| [Some(term), term.inverted()]);
            candidates.extend(either_way.filter_map(|term| term?.times(weight(position)?)));
        }
        for term in candidates {
            if let Some(top) = self.clips(term, &bits, &leaves) {
                return self.unwrapped(Word { term, width: top, premise }, net);
            }
        }
        Err(net)
    }

    fn gather(
        &mut self,
        bit: &Bit,
        leaves: &mut Leaves<Term>,
        all: &mut Premise,
        new: &mut Vec<Term>,
    ) -> Option<()> {
        match &*bit.formula {
            Formula::Gate(_, operands, _) => {
                operands.iter().try_for_each(|bit| self.gather(bit, leaves, all, new))?
            }
            leaf if leaves.contains_key(&std::ptr::from_ref(leaf)) => {}
            leaf @ Formula::Of(word, position) => {
                let term = self.graph.truncate(word.term, *position)?;
                leaves.insert(leaf, term);
                new.push(term);
                *all = self.premises.both(*all, word.premise);
            }
        }
        Some(())
    }

    /// If `bits` are `term` clipped whenever it fits some width, that width.
    fn clips(&mut self, term: Term, bits: &[Value], leaves: &Leaves<Term>) -> Option<u32> {
        let width = bits.len() as u32;
        let parity = |term: Term| (term.factor % 2 == 0).then_some(Level::Fixed(term.offset % 2 != 0));
        let mut levels: Leaves<Level> =
            leaves.iter().filter_map(|(&leaf, &term)| Some((leaf, parity(term)?))).collect();
        let mut own = Vec::new();
        while levels.len() < leaves.len() || own.len() < bits.len() {
            let position = Some(own.len() as u32).filter(|&position| position < MAX_WIDTH)?;
            let top = self.graph.truncate(term, position)?;
            own.push(parity(top).unwrap_or(Level::Open(position, false)));
            for (&leaf, &read) in leaves.iter().filter(|(_, read)| read.node == top.node) {
                if read == top || read.inverted() == Some(top) {
                    levels.entry(leaf).or_insert(Level::Open(position, read != top));
                }
            }
        }
        let top = own.len() as u32;
        let holds = |negative: bool, differs: Option<u32>| {
            let case = |level: Level| match level {
                Level::Open(position, inverse) if position >= differs.unwrap_or(width - 1) => {
                    Level::Fixed(negative ^ (differs == Some(position)) ^ inverse)
                }
                _ => level,
            };
            // A word with constant bits cannot be in every case.
            let is_possible =
                (0..).zip(&own).all(|(position, &level)| match case(Level::Open(position, false)) {
                    Level::Fixed(high) => level != Level::Fixed(!high),
                    _ => true,
                });
            !is_possible
                || (0..).zip(bits).all(|(position, bit)| {
                    let limit = Level::Fixed(negative == (position == width - 1));
                    let wanted = if differs.is_some() { limit } else { case(own[position as usize]) };
                    wanted
                        == match bit {
                            Value::Bit(bit) => evaluate(bit, &|leaf| case(levels[&leaf])),
                            _ => Level::Fixed(!matches!(bit, Value::Known(0))),
                        }
                })
        };
        let mut cases = (width - 1..top - 1).map(Some).chain([None]);
        cases.all(|differs| holds(false, differs) && holds(true, differs)).then_some(top)
    }
}

fn evaluate(bit: &Bit, leaf: &dyn Fn(*const Formula) -> Level) -> Level {
    let level = match &*bit.formula {
        Formula::Gate(gate, [a, b], _) => Level::gate(*gate, evaluate(a, leaf), evaluate(b, leaf)),
        formula => leaf(formula),
    };
    level.inverted(bit.inverted)
}
