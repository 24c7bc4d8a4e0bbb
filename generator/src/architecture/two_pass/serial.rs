//! The radix-4 unit on two lanes, with its second index bit in two adjacent beats.
//!
//! Let J take a lane's two beats (e₀, e₁) to (e₁, −e₀). With A = (x₀, x₁) and B = (x₂, x₃), V̄ᵀ is
//!
//! ```text
//! U = A + JB    P = A − JB    R = (P + JP)/√2    (y₀, y₁) = U + R    J(y₂, y₃) = U − R
//! ```
//!
//! so one multiplier serves two index bits. The second lane is left multiplied by J. That only moves and negates
//! values of bits that are done with, and V̄, which is the transpose, undoes it. Everything here is exact; the
//! product and the last butterfly are the block's graph.

use hdl_gen_netlist::{Adder, Bits, Builder, Op};

use super::design::Designed;
use crate::{algorithm::Side, stream::Stream};

/// For the readers of the Verilog.
const J: &str = "J takes a lane's two beats (e0, e1) to (e1, -e0). It inverts e0, and a carry adds the 1.";

/// Builds one side on a stream whose beats come in unbroken pairs.
pub struct Radix4<'a> {
    pub builder: &'a mut Builder,
    pub stream: &'a mut Stream,
}

/// A value that is `bits` plus one if `carry` is high, as an inverted word is one short of its negative.
#[derive(Clone, Copy)]
struct Operand {
    bits: Bits,
    carry: Option<Bits>,
}

impl Radix4<'_> {
    pub fn build(mut self, side: Side, designed: &Designed) {
        let lanes = [0, 1].map(|lane| self.stream.rows[0][lane]);
        self.stream.rows[0] = self.transform(side, designed, lanes);
    }

    fn transform(&mut self, side: Side, designed: &Designed, [a, b]: [Bits; 2]) -> Vec<Bits> {
        let [sum_width, r_width] = [0, 1].map(|input| designed.path.input_width(input));
        self.builder.heading(J);
        let (a, b, lane_b) = match side {
            Side::Analysis => (self.late("a", a), self.times_j("b", b), "J b"),
            Side::Synthesis => (a, Operand { bits: b, carry: None }, "b"),
        };
        self.builder.heading(&format!("From the lanes a and b: u = a + {lane_b}, and p = a - {lane_b}"));
        let [u, p] =
            [("u", false), ("p", true)].map(|(stem, subtract)| self.add(stem, a, b, subtract, sum_width));
        let (u, subtract) = (self.late("u", u), side == Side::Synthesis);
        self.builder.heading(&format!("root2_r = p {} J p\n{J}", if subtract { '-' } else { '+' }));
        let (late_p, j_p) = (self.late("p", p), self.times_j("p", p));
        let r = self.add("root2_r", late_p, j_p, subtract, r_width);
        let outputs = designed.emit(self.builder, &[u, r]);
        if side == Side::Analysis {
            return outputs;
        }
        self.builder.heading("The lanes that leave are y0 and J y1, a beat late.");
        let (a, b) = (self.late("y0", outputs[0]), self.times_j("y1", outputs[1]));
        let zero = self.builder.constant(0);
        let carry = self.builder.concat("carry", [zero].into_iter().chain(b.carry).collect());
        vec![a, self.builder.sum("j_y1_carried", b.bits, carry, designed.output_width())]
    }

    fn late(&mut self, stem: &str, x: Bits) -> Bits {
        self.builder.cell(&format!("{stem}_late"), Op::delay(x), x.span())
    }

    /// J, a beat late.
    fn times_j(&mut self, stem: &str, x: Bits) -> Operand {
        let second_beat = self.stream.beats().count(self.builder, &format!("{stem}_odd"), 1);
        self.stream.delay_beats(self.builder, &format!("j_{stem}_valid"), 1);
        let once = self.late(stem, x);
        let twice = self.builder.cell(&format!("{stem}_later"), Op::delay(once), x.span());
        let inverted = self.builder.not("minus", twice);
        Operand {
            bits: self.builder.mux(&format!("j_{stem}"), second_beat, inverted, x),
            carry: Some(self.builder.not(&format!("{stem}_even"), second_beat)),
        }
    }

    /// A carry enters through one more bit at the bottom.
    fn add(&mut self, stem: &str, mut a: Bits, b: Operand, subtract: bool, most: u32) -> Bits {
        let (width, extra) = (most.min(a.span().max(b.bits.span()) + 1), u32::from(b.carry.is_some()));
        let b = self.builder.concat(&format!("{stem}_right"), [b.bits].into_iter().chain(b.carry).collect());
        if extra == 1 {
            let filler = self.builder.constant(if subtract { 0 } else { -1 });
            a = self.builder.concat(&format!("{stem}_left"), vec![a, filler]);
        }
        let adder = Adder { a, b, subtract, carry: false, invert: false };
        self.builder.cell(stem, Op::Add(adder), width + extra).shifted(-(extra as i32))
    }
}
