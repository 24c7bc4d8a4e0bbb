//! Cells as C expressions.
//!
//! A net is kept extended by its sign in an unsigned word, on which C defines every operation: a `uint64_t`, or a pair
//! of them above 64 bits. A cell computes in the word of its result, since no bit depends on a higher one.

use std::collections::HashSet;

use crate::{Adder, Bits, Cell, Gate, Net, Netlist, Op, StageId};

/// The word that a cell computes in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Word {
    Narrow,
    Wide,
}

impl Word {
    pub fn of(width: u32) -> Self {
        if width <= u64::BITS { Self::Narrow } else { Self::Wide }
    }

    /// A comparison is the one cell that computes in the word of its operands.
    pub fn of_cell(op: &Op, width: u32) -> Self {
        Self::of(if let Op::Equal(a, b) = op { a.span().max(b.span()) } else { width })
    }

    pub fn name(self) -> &'static str {
        if self == Self::Narrow { "uint64_t" } else { "wide" }
    }

    pub fn constant(self, value: i128) -> String {
        match (self, value as i64) {
            (Self::Narrow, low @ 0..) => format!("UINT64_C({low})"),
            (Self::Narrow, low) => format!("~UINT64_C({})", !low),
            (Self::Wide, _) => {
                format!("wide_of({}, {})", Self::Narrow.constant(value >> 64), Self::Narrow.constant(value))
            }
        }
    }

    pub fn binary(self, a: &str, operator: char, b: &str) -> String {
        let function = match operator {
            _ if self == Self::Narrow => return format!("({a} {operator} {b})"),
            '&' => "and",
            '|' => "or",
            '^' => "xor",
            '+' => "add",
            '-' => "sub",
            _ => "mul",
        };
        format!("wide_{function}({a}, {b})")
    }

    fn not(self, x: &str) -> String {
        if self == Self::Narrow { format!("~{x}") } else { format!("wide_not({x})") }
    }

    fn shift(self, x: String, places: u32) -> String {
        match (self, places) {
            (_, 0) => x,
            (Self::Narrow, u64::BITS..) => self.constant(0),
            (Self::Narrow, _) => format!("({x} << {places})"),
            (Self::Wide, _) => format!("wide_shift({x}, {places})"),
        }
    }

    pub fn cut(self, x: &str, low: u32, width: u32) -> String {
        format!("{}cut({x}, {low}, {width})", if self == Self::Wide { "wide_" } else { "" })
    }
}

/// The constant that is a net's position. Those of the top get a prefix, as the stages' have, to keep out of C's way.
pub fn index(cell: &Cell) -> String {
    format!("{}{}", if cell.stage == StageId::TOP { "top_" } else { "" }, cell.name)
}

/// Reads the nets of the state `s`.
pub struct Reader<'a> {
    pub netlist: &'a Netlist,
    /// Registers that are read from the copy which was made before the clock edge.
    pub copied: &'a HashSet<Net>,
}

impl Reader<'_> {
    /// Where a net is kept, or the copy of it.
    pub fn place(&self, net: Net, is_copy: bool) -> String {
        let cell = self.netlist.cell(net);
        let array = if Word::of(cell.width) == Word::Narrow { 'v' } else { 'w' };
        format!("s->{array}[{}{}]", index(cell), if is_copy { "_before" } else { "" })
    }

    pub fn operand(&self, bits: Bits, word: Word) -> String {
        if let Some(value) = self.netlist.value(bits) {
            return word.constant(value);
        }
        let cell = self.netlist.cell(bits.net);
        let (own, place) = (Word::of(cell.width), self.place(bits.net, self.copied.contains(&bits.net)));
        let value = if bits.width == cell.width { place } else { own.cut(&place, bits.low, bits.width) };
        let value = match (own, word) {
            (Word::Narrow, Word::Wide) => format!("widen({value})"),
            (Word::Wide, Word::Narrow) => format!("{value}.low"),
            _ => value,
        };
        word.shift(value, bits.pad)
    }

    /// An operand wrapped to `width`.
    pub fn fitted(&self, bits: Bits, width: u32) -> String {
        let (word, value) = (Word::of(width), self.operand(bits, Word::of(width)));
        if bits.span() <= width { value } else { word.cut(&value, 0, width) }
    }

    pub fn flag(&self, bits: Bits) -> String {
        format!("{} != 0", self.operand(bits, Word::Narrow))
    }

    pub fn address(&self, bits: Bits) -> String {
        format!("{} & {}u", self.operand(bits, Word::Narrow), (1_u64 << bits.width) - 1)
    }

    /// The value of a cell without state, or the one that a table's register loads.
    pub fn value(&self, op: &Op, width: u32) -> String {
        let word = Word::of_cell(op, width);
        let binary = |a, operator, b| word.binary(&self.operand(a, word), operator, &self.operand(b, word));
        let unwrapped = match *op {
            Op::Wire(a) => return self.fitted(a, width),
            Op::Not(a) => return word.not(&self.fitted(a, width)),
            Op::Mux { select, low, high } => {
                let [low, high] = [low, high].map(|bits| self.fitted(bits, width));
                return format!("{} ? {high} : {low}", self.flag(select));
            }
            Op::Lookup { table, address, .. } => {
                let entry = format!("table_{}[{}]", self.netlist.tables[table].name, self.address(address));
                return if word == Word::Narrow { format!("(uint64_t){entry}") } else { entry };
            }
            Op::Equal(a, b) => {
                let difference = binary(a, '^', b);
                let any = match word {
                    Word::Narrow => difference,
                    Word::Wide => format!("({difference}.low | {difference}.high)"),
                };
                return format!("{any} == 0 ? ~UINT64_C(0) : 0");
            }
            Op::Gate(Gate::And, a, b) => binary(a, '&', b),
            Op::Gate(Gate::Or, a, b) => binary(a, '|', b),
            Op::Gate(Gate::Xor, a, b) => binary(a, '^', b),
            Op::Mul(a, b) => binary(a, '*', b),
            Op::Concat(ref parts) => parts[1..].iter().fold(self.operand(parts[0], word), |upper, &part| {
                let mask = word.constant((u128::MAX >> (u128::BITS - part.span())) as i128);
                word.binary(
                    &word.shift(upper, part.span()),
                    '|',
                    &word.binary(&self.operand(part, word), '&', &mask),
                )
            }),
            Op::Add(Adder { a, b, subtract, carry, invert }) => {
                let operator = if subtract { '-' } else { '+' };
                let sum = binary(a, operator, b);
                let sum = if carry { word.binary(&sum, operator, &word.constant(1 << b.pad)) } else { sum };
                if invert { word.not(&sum) } else { sum }
            }
            _ => unreachable!("the cell has state, or no statement"),
        };
        let bare = unwrapped
            .strip_prefix('(')
            .filter(|_| !matches!(op, Op::Concat(_)))
            .and_then(|x| x.strip_suffix(')'));
        word.cut(bare.unwrap_or(&unwrapped), 0, width)
    }
}
