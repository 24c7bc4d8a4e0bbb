//! Rounding to the nearest, with ties to even.

use hdl_gen_netlist::{Bits, Builder};

/// What to add to `word` so that dropping its low `dropped` bits rounds it. That is a half if the whole part is odd, and
/// just under a half if it is even, so a tie goes to the even neighbour. So does a value within `margin` LSB of a tie.
pub fn half_to_even(builder: &mut Builder, stem: &str, word: Bits, dropped: u32, margin: i128) -> Bits {
    let half = 1 << (dropped - 1);
    let [if_even, if_odd] = [half - 1 - margin, half + margin].map(|value| builder.constant(value));
    builder.mux(stem, word.bit(dropped), if_even, if_odd)
}
