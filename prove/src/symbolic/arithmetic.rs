//! Sums, and products with a known factor.

use hdl_gen_netlist::{Adder, Net};

use super::{
    fits::{Fit, Premise},
    value::{Algebra, Formula, Value, Word},
};
use crate::{
    graph::{Term, weight},
    wide::power_of_two,
};

/// A term, provided that the premise holds; or the net to blame that there is none.
pub type Linear = Result<(Term, Premise), Net>;

impl Algebra {
    /// A term that equals `value`, read from `net`, modulo 2^`width`.
    pub fn linear(&mut self, value: &Value, width: u32, net: Net) -> Linear {
        match value {
            &Value::Known(known) => Ok((Term::constant(known), Premise::NONE)),
            &Value::Unknown(origin) => Err(origin),
            Value::Word(word) if word.width >= width => Ok((word.term, word.premise)),
            Value::Word(word) => self.unwrapped(*word, net),
            Value::Bit(bit) => {
                let Formula::Of(word, position) = *bit.formula else { return Err(net) };
                let top = self.graph.truncate(word.term, position).ok_or(net)?;
                let mask = self.graph.low_bits(top, 1).and_then(|one| one.times(-1)).ok_or(net)?;
                Ok((if bit.inverted { mask.inverted().ok_or(net)? } else { mask }, word.premise))
            }
            Value::Fields(fields) => {
                let (mut total, mut start) = ((Term::constant(0), Premise::NONE), 0);
                for (index, field) in fields.iter().enumerate() {
                    let is_top = index + 1 == fields.len() || start + field.width >= width;
                    let (term, premise) =
                        self.linear(&field.value, if is_top { width - start } else { field.width }, net)?;
                    let term = if is_top { Some(term) } else { self.graph.low_bits(term, field.width) };
                    let term = term.and_then(|term| term.times(weight(start)?)).ok_or(net)?;
                    total = (self.graph.sum(total.0, term).ok_or(net)?, self.premises.both(total.1, premise));
                    if is_top {
                        break;
                    }
                    start += field.width;
                }
                Ok(total)
            }
        }
    }

    /// The very value of `word`, on the claim that it does not wrap.
    pub fn unwrapped(&mut self, Word { term, width, premise }: Word, net: Net) -> Linear {
        if term.range(self.graph.ranges()).fits(width) {
            return Ok((term, premise));
        }
        // A constant that was itself wrapped leaves the term a whole number of turns away.
        let turns = ((self.graph.centre(term) + 0.5) * power_of_two(-(width as i32))).round() as i128;
        let term = match turns {
            0 => term,
            _ => weight(width).and_then(|turn| term.plus(turns.checked_mul(-turn)?)).ok_or(net)?,
        };
        Ok((term, self.premises.with(premise, Fit { term, width, net })))
    }

    /// The result's low `width` bits are right.
    pub fn add(&mut self, adder: &Adder, a: &Value, b: &Value, width: u32) -> Value {
        let (carry, sign) = (i128::from(adder.carry) << adder.b.pad, if adder.subtract { -1 } else { 1 });
        let sum = match (a, b) {
            (Value::Known(a), Value::Known(b)) => {
                Value::Known(a.wrapping_add(b.wrapping_add(carry).wrapping_mul(sign)))
            }
            (&Value::Unknown(net), _) | (_, &Value::Unknown(net)) => Value::Unknown(net),
            _ => match (self.linear(a, width, adder.a.net), self.linear(b, width, adder.b.net)) {
                (Ok(a), Ok(b)) => {
                    let term = b.0.plus(carry).and_then(|b| self.graph.sum(a.0, b.times(sign)?));
                    let premise = self.premises.both(a.1, b.1);
                    self.word(term, width, premise)
                }
                (Err(net), _) | (_, Err(net)) => Value::Unknown(net),
            },
        };
        if adder.invert { self.not(&sum) } else { sum }
    }

    /// Each factor comes with its net. The result's low `width` bits are right.
    pub fn multiply(&mut self, a: (&Value, Net), b: (&Value, Net), width: u32) -> Value {
        match (a, b) {
            ((Value::Known(a), _), (Value::Known(b), _)) => Value::Known(a.wrapping_mul(*b)),
            ((Value::Known(0), _), _) | (_, (Value::Known(0), _)) => Value::Known(0),
            ((&Value::Known(factor), _), (value, net)) | ((value, net), (&Value::Known(factor), _)) => {
                match self.linear(value, width, net) {
                    Ok((term, premise)) => self.word(term.times(factor), width, premise),
                    Err(net) => Value::Unknown(net),
                }
            }
            ((&Value::Unknown(net), _), _) | (_, (&Value::Unknown(net), _)) => Value::Unknown(net),
            _ => Value::Unknown(self.net),
        }
    }
}
