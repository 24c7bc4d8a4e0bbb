//! One-bit logic as expressions. A condition that is used once is *inlined*: it stands where it is used, and has no net.

use std::collections::HashSet;

use super::{Outline, Topic, paragraphs::Topics};
use crate::{Bits, Gate, Net, Op};

/// Beyond one level of parentheses, a name says more than the term that it stands for.
const MOST_NESTING: u32 = 1;
/// The characters of a statement's operands, which leave room in a line for its target.
const MOST_LENGTH: usize = 88;
/// About what an operator takes, and about what a constant or a choice of bits does.
const OPERATOR_LENGTH: usize = 4;

/// An expression that is true or false.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Condition {
    /// One bit of a named net, or a constant.
    Bit(Bits),
    /// Never of another `Not`.
    Not(Box<Self>),
    /// Two or more terms, none of which has the same operator.
    Gate(Gate, Vec<Self>),
    /// Whether two sign-extended operands are equal.
    Equal(Bits, Bits),
    /// The select, and what passes when that is high and when it is low.
    Choice(Box<[Self; 3]>),
}

impl Condition {
    fn negated(self) -> Self {
        match self {
            Self::Not(inner) => *inner,
            _ => Self::Not(Box::new(self)),
        }
    }

    fn gate(gate: Gate, operands: [Self; 2]) -> Self {
        let terms = |operand| match operand {
            Self::Gate(inner, terms) if inner == gate => terms,
            term => vec![term],
        };
        Self::Gate(gate, operands.into_iter().flat_map(terms).collect())
    }

    /// Whether it stands in parentheses inside another expression.
    pub fn is_compound(&self) -> bool {
        matches!(self, Self::Gate(..) | Self::Choice(_))
    }

    /// The levels of parentheses within it.
    fn nesting(&self) -> u32 {
        let terms = match self {
            Self::Bit(_) | Self::Equal(..) => &[][..],
            Self::Not(inner) => std::slice::from_ref(&**inner),
            Self::Gate(_, terms) => terms,
            Self::Choice(terms) => &terms[..],
        };
        terms.iter().map(Self::nesting_as_term).max().unwrap_or(0)
    }

    fn nesting_as_term(&self) -> u32 {
        self.nesting() + u32::from(self.is_compound())
    }
}

impl Outline<'_> {
    /// Whether a net is a comparison, or logic on single bits that is no part of a word.
    pub fn is_condition(&self, net: Net) -> bool {
        let cell = self.netlist.cell(net);
        match cell.op {
            Op::Equal(..) => true,
            Op::Not(_) | Op::Gate(..) | Op::Mux { .. } if cell.width == 1 && !self.is_word(net) => {
                cell.op.operands().iter().all(|bits| bits.span() == 1)
            }
            _ => false,
        }
    }

    /// The operands of a cell that may be any condition. A memory's write enable is not one, since a printer repeats it.
    fn condition_operands(&self, net: Net) -> Vec<Bits> {
        let cell = self.netlist.cell(net);
        match cell.op {
            Op::Equal(..) => Vec::new(),
            _ if self.is_condition(net) => cell.op.operands().into_iter().copied().collect(),
            Op::Mux { select, .. } => vec![select],
            Op::Reg { data, enable, clear } => {
                let flag = (cell.width == 1 && data.span() == 1).then_some(data);
                [flag, enable, clear].into_iter().flatten().collect()
            }
            Op::Counter { enable, clear, .. } => vec![enable, clear],
            _ => Vec::new(),
        }
    }
}

/// The conditions of one module.
pub struct Conditions<'a> {
    outline: &'a Outline<'a>,
    inlined: HashSet<Net>,
}

impl<'a> Conditions<'a> {
    /// Inlines the `private` conditions, which have one reader, for as long as that stays easy to read. One keeps its
    /// name if it has a note, or would leave its heading.
    pub(super) fn new(
        outline: &'a Outline<'a>,
        cells: &[Net],
        private: &HashSet<Net>,
        topics: &Topics,
    ) -> Self {
        let (netlist, mut conditions) = (outline.netlist, Self { outline, inlined: HashSet::new() });
        let may_move = |net: Net, reader: Net| {
            private.contains(&net)
                && outline.is_condition(net)
                && netlist.cell(net).note.is_empty()
                && (topics[&net] == topics[&reader] || !matches!(topics[&net], Topic::Heading(_)))
        };
        // A register may read later logic, whose own terms must be settled first.
        let (clocked, logic): (Vec<_>, Vec<_>) =
            cells.iter().partition(|&&net| netlist.cell(net).op.is_clocked());
        for reader in logic.into_iter().chain(clocked) {
            for Bits { net, .. } in outline.condition_operands(reader) {
                if may_move(net, reader) {
                    conditions.inlined.insert(net);
                    if conditions.nesting(reader) > MOST_NESTING || conditions.length(reader) > MOST_LENGTH {
                        conditions.inlined.remove(&net);
                    }
                }
            }
        }
        conditions
    }

    pub fn is_inlined(&self, net: Net) -> bool {
        self.inlined.contains(&net)
    }

    /// A one-bit operand.
    pub fn operand(&self, bits: Bits) -> Condition {
        match self.outline.netlist.complement_of(bits.net) {
            Some(net) => Condition::Bit(Bits { net, ..bits }).negated(),
            None if self.is_inlined(bits.net) => self.definition(bits.net),
            None => Condition::Bit(bits),
        }
    }

    /// What a net that [is a condition](Outline::is_condition) computes.
    pub fn definition(&self, net: Net) -> Condition {
        match self.outline.netlist.cell(net).op {
            Op::Not(a) => self.operand(a).negated(),
            Op::Gate(gate, a, b) => Condition::gate(gate, [a, b].map(|bits| self.operand(bits))),
            Op::Equal(a, b) => Condition::Equal(a, b),
            Op::Mux { select, low, high } => {
                Condition::Choice(Box::new([select, high, low].map(|bits| self.operand(bits))))
            }
            _ => unreachable!("the cell is no condition"),
        }
    }

    /// When a register loads or a counter counts, unless it always does.
    pub fn enable(&self, net: Net) -> Option<Condition> {
        let netlist = self.outline.netlist;
        match netlist.cell(net).op {
            Op::Reg { enable, .. } => enable.map(|enable| self.operand(enable)),
            Op::Counter { enable, drains: false, .. } => Some(self.operand(enable)),
            Op::Counter { enable, drains: true, .. } => {
                let top = netlist.whole(net).bit(netlist.cell(net).width - 1);
                Some(Condition::gate(Gate::Or, [self.operand(enable), Condition::Bit(top)]))
            }
            _ => None,
        }
    }

    /// When a register or a counter is cleared, if ever.
    pub fn clear(&self, net: Net) -> Option<Condition> {
        match self.outline.netlist.cell(net).op {
            Op::Reg { clear: Some(clear), .. } | Op::Counter { clear, .. } => Some(self.operand(clear)),
            _ => None,
        }
    }

    /// The levels of parentheses that a cell's statement adds to those of its operands.
    fn nesting(&self, net: Net) -> u32 {
        match self.outline.netlist.cell(net).op {
            _ if self.outline.is_condition(net) => self.definition(net).nesting(),
            Op::Mux { select, .. } => self.operand(select).nesting_as_term(),
            _ => self.enable(net).map_or(0, |enable| enable.nesting()),
        }
    }

    /// About the characters that a cell's operands take.
    fn length(&self, net: Net) -> usize {
        let netlist = self.outline.netlist;
        let reader = netlist.cell(net);
        let prefix = format!("{}_", netlist.stages[reader.stage.index()].name);
        let outputs = &self.outline.contents[reader.stage.index()].outputs;
        let length = |&bits: &Bits| {
            // Only a port keeps its module's name.
            let name = &netlist.cell(bits.net).name;
            let name = name.strip_prefix(&prefix).filter(|_| !outputs.contains(&bits.net)).unwrap_or(name);
            let choice = if bits == netlist.whole(bits.net) { 0 } else { OPERATOR_LENGTH };
            match netlist.value(bits) {
                Some(_) => 2 * OPERATOR_LENGTH,
                None if self.is_inlined(bits.net) => self.length(bits.net),
                None => name.len() + choice + OPERATOR_LENGTH,
            }
        };
        reader.op.operands().into_iter().map(length).sum()
    }
}
