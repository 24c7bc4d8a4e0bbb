//! Operands as Verilog text.
//!
//! Verilog-2005 has no cast to a width, and linters let the language extend an operand only by an adder's one carry
//! bit, or for a product. So an operand is a name or a shift where the widths allow that, and is spelt out elsewhere.

use std::ops::Range;

use super::{
    scope::Scope,
    syntax::{decimal, join, literal, signed_literal},
};
use crate::Bits;

/// An operand at an exact width.
struct Operand {
    text: String,
    signed: bool,
    is_shift: bool,
}

impl Operand {
    fn as_signed(&self) -> String {
        if self.signed { self.enclosed() } else { format!("$signed({})", self.text) }
    }

    fn enclosed(&self) -> String {
        if self.is_shift { format!("({})", self.text) } else { self.text.clone() }
    }

    /// Signed, and computed at its own width whatever surrounds it.
    fn extensible(&self) -> String {
        let is_atom = !self.is_shift && !self.text.starts_with(['~', '-']);
        if self.signed && is_atom { self.text.clone() } else { format!("$signed({})", self.text) }
    }
}

impl Scope<'_> {
    pub fn constant(&self, bits: Bits) -> Option<i128> {
        self.design.netlist.value(bits)
    }

    /// The bits `wanted` of an operand that is extended by its sign without end.
    pub fn part(&mut self, bits: Bits, wanted: Range<u32>) -> String {
        if let Some(value) = self.constant(bits) {
            return literal(value >> wanted.start.min(127), wanted.len() as u32);
        }
        let net = self.design.netlist.named(bits.net);
        let within = |zone: Range<u32>| wanted.start.max(zone.start)..wanted.end.min(zone.end);
        let (mut signs, mut body) = (within(bits.span()..u32::MAX).len(), within(bits.pad..bits.span()));
        if signs > 0 && body.len() == 1 {
            (signs, body) = (signs + 1, 0..0);
        }
        let mut parts = Vec::new();
        if signs > 0 {
            let sign = self.read(net, bits.low + bits.width - 1..bits.low + bits.width);
            parts.push(if signs == 1 { sign } else { format!("{{{signs}{{{sign}}}}}") });
        }
        if !body.is_empty() {
            parts.push(self.read(net, body.start - bits.pad + bits.low..body.end - bits.pad + bits.low));
        }
        if net != bits.net && !parts.is_empty() {
            parts = vec![format!("~{}", join(parts))];
        }
        let zeros = within(0..bits.pad).len() as u32;
        parts.extend((zeros > 0).then(|| literal(0, zeros)));
        join(parts)
    }

    /// The shift, which may be none, that makes a signed net the operand at `width` bits.
    fn shift(&self, bits: Bits, width: u32) -> Option<String> {
        let net = self.design.netlist.named(bits.net);
        match (bits.low, bits.pad) {
            _ if !self.is_signed(net) || self.design.netlist.cell(net).width != width => None,
            (0, 0) if bits.width == width => Some(String::new()),
            (low, 0) if low + bits.width == width => Some(format!(" >>> {low}")),
            (0, pad) if pad < width && bits.span() >= width => Some(format!(" <<< {pad}")),
            _ => None,
        }
    }

    /// The operand at `width` bits. A constant is signed if it goes into a word.
    fn operand(&mut self, bits: Bits, width: u32, for_word: bool) -> Operand {
        if let Some(value) = self.constant(bits).filter(|_| for_word && width > 1) {
            return Operand { text: signed_literal(value, width), signed: true, is_shift: false };
        }
        let net = self.design.netlist.named(bits.net);
        let Some(shift) = self.shift(bits, width) else {
            return Operand { text: self.part(bits, 0..width), signed: false, is_shift: false };
        };
        let text = format!("{}{}{shift}", if net == bits.net { "" } else { "~" }, self.read_all(net));
        Operand { text, signed: true, is_shift: !shift.is_empty() }
    }

    /// An operand that stands alone, extended or cut to `width`.
    pub fn sized(&mut self, bits: Bits, width: u32, for_word: bool) -> String {
        self.operand(bits, width, for_word).text
    }

    /// An operand's bits, at its own width.
    pub fn whole(&mut self, bits: Bits) -> String {
        self.part(bits, 0..bits.span())
    }

    /// An operand as an unsigned number.
    pub fn address(&mut self, bits: Bits) -> String {
        let (net, text) = (self.design.netlist.named(bits.net), self.whole(bits));
        let is_signed = self.is_signed(net) && bits.width == self.design.netlist.cell(net).width;
        if is_signed || net != bits.net { format!("$unsigned({text})") } else { text }
    }

    /// Two operands of one operator, each `width` bits wide.
    pub fn pair(&mut self, operands: [Bits; 2], width: u32, for_word: bool) -> [String; 2] {
        let operands = operands.map(|bits| self.operand(bits, width, for_word));
        // One unsigned operand would turn the other's `>>>` into `>>`.
        let has_shift = operands.iter().any(|operand| operand.is_shift);
        operands.map(|operand| if has_shift { operand.as_signed() } else { operand.enclosed() })
    }

    /// The two sides of a comparison, equally wide. A constant is a decimal, and signed only beside a signed net.
    pub fn compared(&mut self, a: Bits, b: Bits) -> [String; 2] {
        let needed = |bits: Bits| self.constant(bits).map_or(bits.span(), crate::signed_width);
        let width = needed(a).max(needed(b));
        let Some(value) = self.constant(b) else { return self.pair([a, b], width, false) };
        let left = self.operand(a, width, false);
        [left.enclosed(), if left.signed { signed_literal(value, width) } else { decimal(value, width) }]
    }

    /// The operands of an adder of `width` bits. The language extends those that are one bit short.
    pub fn addends(&mut self, operands: [Bits; 2], width: u32, for_word: bool) -> [String; 2] {
        let is_name = |bits: Bits, width: u32| self.shift(bits, width).is_some() && bits.span() <= width;
        let is_short = |bits: Bits| {
            let fits = is_name(bits, width - 1) || bits.span() == width - 1 && !is_name(bits, width);
            fits && width > 2 && self.constant(bits).is_none()
        };
        let short = operands.map(is_short);
        // Two slices would gain nothing but a `$signed` each.
        let has_name = operands.iter().any(|&bits| is_name(bits, width - 1) || is_name(bits, width));
        if short == [false; 2] || short != [true; 2] && !has_name {
            return self.pair(operands, width, for_word);
        }
        [0, 1].map(|side| match short[side] {
            true => self.operand(operands[side], width - 1, true).extensible(),
            false => self.operand(operands[side], width, true).as_signed(),
        })
    }

    /// An operand of a product of `width` bits.
    pub fn factor(&mut self, bits: Bits, width: u32) -> String {
        self.operand(bits, bits.span().min(width), true).extensible()
    }
}
