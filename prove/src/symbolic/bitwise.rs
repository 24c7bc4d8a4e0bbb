//! Gates and multiplexers. Where data steers data, the result is followed bit by bit.

use std::rc::Rc;

use hdl_gen_netlist::Gate;

use super::{
    slicing::join,
    value::{Algebra, Bit, Field, Formula, Value},
};

/// Saturating the widest word takes a few hundred leaves. The limit also ends formulas that grow in a loop.
const MOST_LEAVES: u32 = 2048;

pub fn apply(gate: Gate, a: i128, b: i128) -> i128 {
    match gate {
        Gate::And => a & b,
        Gate::Or => a | b,
        Gate::Xor => a ^ b,
    }
}

/// One bit of a value, as 0 or −1. It is never a word or fields.
pub fn bit(value: &Value, position: u32) -> Value {
    match value {
        Value::Known(known) => Value::Known(-(known >> position.min(127) & 1)),
        Value::Unknown(_) | Value::Bit(_) => value.clone(),
        Value::Word(word) => Value::Bit(Bit {
            formula: Rc::new(Formula::Of(*word, position.min(word.width - 1))),
            inverted: false,
        }),
        Value::Fields(fields) => {
            let (mut index, mut position) = (0, position);
            while index + 1 < fields.len() && position >= fields[index].width {
                position -= fields[index].width;
                index += 1;
            }
            bit(&fields[index].value, position)
        }
    }
}

impl Algebra {
    pub fn not(&self, value: &Value) -> Value {
        match value {
            Value::Known(known) => Value::Known(!known),
            Value::Unknown(_) => value.clone(),
            Value::Word(word) => self.word(word.term.inverted(), word.width, word.premise),
            Value::Bit(bit) => Value::Bit(Bit { inverted: !bit.inverted, ..bit.clone() }),
            Value::Fields(fields) => Value::Fields(
                fields.iter().map(|field| Field { value: self.not(&field.value), ..*field }).collect(),
            ),
        }
    }

    /// The result's low `width` bits are right.
    pub fn gate(&self, gate: Gate, a: &Value, b: &Value, width: u32) -> Value {
        match (a, b) {
            (&Value::Known(a), &Value::Known(b)) => Value::Known(apply(gate, a, b)),
            (&Value::Known(mask @ (0 | -1)), other) | (other, &Value::Known(mask @ (0 | -1))) => {
                match (gate, mask) {
                    (Gate::And, 0) | (Gate::Or, -1) => Value::Known(mask),
                    (Gate::Xor, -1) => self.not(other),
                    _ => other.clone(),
                }
            }
            (&Value::Unknown(net), Value::Unknown(_) | Value::Bit(_) | Value::Word(_))
            | (Value::Bit(_) | Value::Word(_), &Value::Unknown(net)) => Value::Unknown(net),
            (Value::Bit(a), Value::Bit(b)) => match a.leaves() + b.leaves() {
                leaves @ ..=MOST_LEAVES => {
                    let formula = Rc::new(Formula::Gate(gate, [a.clone(), b.clone()], leaves));
                    Value::Bit(Bit { formula, inverted: false })
                }
                _ => Value::Unknown(self.net),
            },
            _ => bit_by_bit(width, |position| self.gate(gate, &bit(a, position), &bit(b, position), 1)),
        }
    }

    /// Whether two values of `width` bits are equal. One known bit that differs settles it.
    pub fn equal(&self, a: &Value, b: &Value, width: u32) -> Value {
        if let (Value::Known(a), Value::Known(b)) = (a, b) {
            return Value::Known(-i128::from(a == b));
        }
        let differs =
            (0..width).map(|position| self.gate(Gate::Xor, &bit(a, position), &bit(b, position), 1));
        self.not(&differs.fold(Value::Known(0), |any, differs| self.gate(Gate::Or, &any, &differs, 1)))
    }

    /// The result's low `width` bits are right.
    pub fn mux(&self, select: &Value, low: Value, high: Value, width: u32) -> Value {
        match (bit(select, 0), &low, &high) {
            (Value::Known(0), ..) => low,
            (Value::Known(_), ..) => high,
            (_, Value::Known(a), Value::Known(b)) if a == b => low,
            (Value::Unknown(net), ..) => Value::Unknown(net),
            (select, ..) => bit_by_bit(width, |position| match (bit(&low, position), bit(&high, position)) {
                (Value::Known(-1), Value::Known(-1)) => Value::Known(-1),
                (low, high) => {
                    let low = self.gate(Gate::And, &self.not(&select), &low, 1);
                    self.gate(Gate::Or, &low, &self.gate(Gate::And, &select, &high, 1), 1)
                }
            }),
        }
    }
}

fn bit_by_bit(width: u32, bit: impl Fn(u32) -> Value) -> Value {
    join((0..width).map(|position| Field { value: bit(position), width: 1 }))
}
