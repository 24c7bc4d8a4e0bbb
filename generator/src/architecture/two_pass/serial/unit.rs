//! A block on one lane, whose index bits lie in adjacent beats.
//!
//! The beats are paired across two lanes, which then take the real and the imaginary parts in phase. For one index bit,
//! the block's graph does the rest. Two bits come as (x₀, x₃) and (−x₂, x₁), and V̄ᵀ is
//!
//! ```text
//! (u, v) = sums of the pairs    (p, q) = their differences    (P, Q) = (p − q, q + p)/√2
//! ```
//!
//! followed by the pairs u ± P and v ± Q, which are (y₀, y₃) and (−y₂, y₁) again. V̄ has (p + q, q − p). So one
//! multiplier serves two index bits and both parts. Everything here is exact; the product and the last butterfly are
//! the block's graph.

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::{Adder, Bits, Builder, Op};

use crate::{
    algorithm::Side,
    architecture::{
        commutator::{Commutator, Traffic},
        two_pass::design::Designed,
    },
    control::{delayed, register},
    stream::Stream,
};

/// Builds one block on a stream whose beats come in unbroken groups.
pub struct Unit<'a> {
    pub builder: &'a mut Builder,
    pub fabric: &'a Fabric,
    pub stream: &'a mut Stream,
}

impl Unit<'_> {
    pub fn build(mut self, side: Side, is_digit: bool, designed: &Designed) {
        self.builder.enter(&designed.path.graph.stages[0]);
        let (mut pair, phase) = self.paired(is_digit);
        if let Some(phase) = phase {
            pair = self.turned(side, designed, pair, phase);
        }
        let results = designed.emit(self.builder, &pair);
        self.unpaired([results[0], results[1]]);
    }

    /// Each even beat's word beside the next. A real stream has them only in the cycles of the odd beats.
    fn paired(&mut self, is_digit: bool) -> ([Bits; 2], Option<Phase>) {
        if let [re, im] = &self.stream.rows[..] {
            let pair = self.commuted("in", [re[0], im[0]]);
            let count = is_digit.then(|| self.stream.beats().count(self.builder, "beat", 2));
            return (pair, count.map(|count| Phase { second_pair: count.bit(1), has_pair: None }));
        }
        self.builder.heading("Each odd beat's word is paired with the one before.");
        let word = self.stream.rows[0][0];
        let pair = [delayed(self.builder, "earlier", word, 1, None), word];
        let count = is_digit.then(|| self.stream.beats().count(self.builder, "beat", 2));
        self.stream.delay_beats(self.builder, "paired", 1);
        (pair, count.map(|count| Phase { second_pair: count.bit(1), has_pair: Some(count.bit(0)) }))
    }

    /// Undoes [`Self::paired`].
    fn unpaired(&mut self, pair: [Bits; 2]) {
        self.stream.rows = if self.stream.rows.len() == 2 {
            self.commuted("out", pair).map(|word| vec![word]).into()
        } else {
            self.builder.heading("The two results of a pair leave one after the other.");
            let is_odd = self.stream.beats().count(self.builder, "is_odd", 1);
            let second = delayed(self.builder, "second", pair[1], 1, None);
            vec![vec![self.builder.mux("result", is_odd, pair[0], second)]]
        };
    }

    /// Trades the two lanes for two adjacent beats.
    fn commuted(&mut self, qualifier: &str, [a, b]: [Bits; 2]) -> [Bits; 2] {
        self.builder.qualify(qualifier);
        let commutator = Commutator::new(self.builder, self.fabric, self.stream, Traffic::GAPLESS, 0);
        let pair = commutator.swap(self.builder, a, b);
        self.builder.qualify("");
        pair
    }

    /// The graph's inputs: the sums, and the differences turned by π/4 but for the factor 1/√2.
    fn turned(&mut self, side: Side, designed: &Designed, [a, b]: [Bits; 2], phase: Phase) -> [Bits; 2] {
        let [sum_width, turned_width] = [0, 1].map(|input| designed.path.input_width(input));
        self.builder
            .heading("The sum and the difference of each pair: first u and p, and two beats later v and q.");
        let [sum, difference] = [("sum", false), ("difference", true)]
            .map(|(stem, subtract)| self.add(stem, [a, b], subtract, sum_width));
        let subtract = side == Side::Analysis;
        self.builder.heading(&format!(
            "root2_r = {}. The partner is the later difference, and then the earlier one negated.\n\
             That one is inverted, and a carry through one more bit at the bottom adds the 1.",
            if subtract { "p - q, and then q + p" } else { "p + q, and then q - p" }
        ));
        let mut wait = |stem: &str, word: Bits| match phase.has_pair {
            Some(has_pair) => register(self.builder, stem, word, Some(has_pair), None),
            None => delayed(self.builder, stem, word, 2, None),
        };
        let (late_sum, own) = (wait("late_sum", sum), wait("own", difference));
        let earlier = wait("earlier_difference", own);
        let inverted = self.builder.not("inverted", earlier);
        let partner = self.builder.mux("partner", phase.second_pair, inverted, difference);
        let (carry, filler) = (self.builder.not("carry", phase.second_pair), self.builder.flag(!subtract));
        let operands = [("own_padded", own, filler), ("partner_padded", partner, carry)]
            .map(|(stem, word, low)| self.builder.concat(stem, vec![word, low]));
        let turned = self.add("root2_r", operands, subtract, turned_width + 1).shifted(-1);
        self.stream.delay_beats(self.builder, "turned", 2);
        [late_sum, turned]
    }

    fn add(&mut self, stem: &str, [a, b]: [Bits; 2], subtract: bool, most: u32) -> Bits {
        let adder = Adder { a, b, subtract, carry: false, invert: false };
        self.builder.cell(stem, Op::Add(adder), most.min(a.span().max(b.span()) + 1))
    }
}

/// The flags of a unit on two index bits. Both are low between groups.
#[derive(Clone, Copy)]
struct Phase {
    second_pair: Bits,
    /// In a real stream, whether the lanes hold a pair.
    has_pair: Option<Bits>,
}
