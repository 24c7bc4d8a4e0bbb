//! Taking bits out of values, and putting them side by side.

use hdl_gen_netlist::{Bits, MAX_WIDTH, wrap};

use super::value::{Algebra, Field, Value, Word};
use crate::graph::weight;

impl Algebra {
    /// An operand, when its net holds `value`.
    #[inline]
    pub fn read(&mut self, value: &Value, bits: Bits) -> Value {
        if let Value::Known(known) = *value {
            return Value::Known(bits.read(known));
        }
        match self.slice(value, bits.low, bits.width) {
            value if bits.pad == 0 => value,
            Value::Unknown(net) => Value::Unknown(net),
            Value::Word(Word { term, width, premise }) => {
                self.word(weight(bits.pad).and_then(|factor| term.times(factor)), width + bits.pad, premise)
            }
            value => {
                join([Field { value: Value::Known(0), width: bits.pad }, Field { value, width: bits.width }])
            }
        }
    }

    /// `width` bits from `low` up, as a signed number. Bits past the top repeat the sign.
    pub fn slice(&mut self, value: &Value, low: u32, width: u32) -> Value {
        match value {
            Value::Known(known) => Value::Known(wrap(known >> low.min(MAX_WIDTH - 1), width)),
            Value::Unknown(_) | Value::Bit(_) => value.clone(),
            Value::Word(word) if low == 0 => Value::Word(Word { width: width.min(word.width), ..*word }),
            Value::Word(word) => {
                let low = low.min(word.width - 1);
                let term = self.graph.truncate(word.term, low);
                self.word(term, width.min(word.width - low), word.premise)
            }
            Value::Fields(fields) => {
                let (mut start, mut pieces) = (0, Vec::new());
                for (index, field) in fields.iter().enumerate() {
                    let end = if index + 1 == fields.len() { u32::MAX } else { start + field.width };
                    let (from, to) = (low.max(start), (low + width).min(end));
                    if from < to {
                        let value = self.slice(&field.value, from - start, to - from);
                        pieces.push(Field { value, width: to - from });
                    }
                    start = end;
                }
                join(pieces)
            }
        }
    }
}

/// The values side by side, the lowest first. Each fits its width, and together they fit a net.
pub fn join(parts: impl IntoIterator<Item = Field>) -> Value {
    let mut fields: Vec<Field> = Vec::new();
    let mut push = |next: Field| match (fields.last_mut(), &next.value) {
        (Some(Field { value: Value::Known(below), width }), Value::Known(above)) => {
            *below = *below & !(-1 << *width) | above << *width;
            *width += next.width;
        }
        (Some(Field { value: Value::Unknown(_), width }), Value::Unknown(_)) => *width += next.width,
        _ => fields.push(next),
    };
    for part in parts {
        let Value::Fields(inner) = &part.value else {
            push(part);
            continue;
        };
        let (top, lower) = inner.split_last().expect("there are two fields or more");
        lower.iter().cloned().for_each(&mut push);
        let width = part.width - lower.iter().map(|field| field.width).sum::<u32>();
        push(Field { value: top.value.clone(), width });
    }
    if fields.len() == 1 { fields.remove(0).value } else { Value::Fields(fields.into()) }
}
