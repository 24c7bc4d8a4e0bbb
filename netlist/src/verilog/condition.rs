//! Conditions as Verilog text. Every term is one bit wide, so no width or sign around it changes its value.

use super::scope::Scope;
use crate::{Bits, Gate, outline::Condition};

impl Scope<'_> {
    /// A condition that stands alone.
    pub fn condition(&mut self, condition: &Condition) -> String {
        match condition {
            &Condition::Bit(bits) => self.whole(bits),
            &Condition::Equal(a, b) => self.compared(a, b).join(" == "),
            Condition::Not(inner) => match **inner {
                Condition::Equal(a, b) => self.compared(a, b).join(" != "),
                _ => format!("!{}", self.term(inner)),
            },
            Condition::Gate(gate, terms) => {
                let (operator, text): (_, fn(&mut Self, &Condition) -> String) = match gate {
                    Gate::And => (" && ", Self::term),
                    Gate::Or => (" || ", Self::term),
                    Gate::Xor => (" ^ ", Self::xor_term),
                };
                terms.iter().map(|term| text(self, term)).collect::<Vec<_>>().join(operator)
            }
            Condition::Choice(terms) => {
                let [select, high, low] = terms.each_ref().map(|term| self.term(term));
                format!("{select} ? {high} : {low}")
            }
        }
    }

    /// A one-bit operand that stands alone.
    pub fn flag(&mut self, bits: Bits) -> String {
        self.condition(&self.conditions.operand(bits))
    }

    /// A one-bit operand before a `?`.
    pub fn select(&mut self, bits: Bits) -> String {
        self.term(&self.conditions.operand(bits))
    }

    fn term(&mut self, condition: &Condition) -> String {
        let text = self.condition(condition);
        if condition.is_compound() { format!("({text})") } else { text }
    }

    /// `==` binds more tightly than `^`, but few readers are sure of that.
    fn xor_term(&mut self, condition: &Condition) -> String {
        let positive = if let Condition::Not(inner) = condition { inner } else { condition };
        let text = self.term(condition);
        if matches!(positive, Condition::Equal(..)) { format!("({text})") } else { text }
    }
}
