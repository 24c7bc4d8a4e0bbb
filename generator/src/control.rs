//! Small pieces of control logic.

use hdl_gen_netlist::{Bits, Builder, Gate, Op};

/// Whether every one of `bits` is high.
pub fn all(builder: &mut Builder, stem: &str, bits: impl Iterator<Item = Bits>) -> Bits {
    let high = builder.constant(-1);
    bits.fold(high, |all, bit| builder.gate(stem, Gate::And, all, bit))
}

/// Whether the low `bits` bits of `word`, which may be none, and `flag` are all high.
pub fn all_ones(builder: &mut Builder, stem: &str, word: Bits, bits: u32, flag: Bits) -> Bits {
    all(builder, stem, (0..bits).map(|bit| word.bit(bit)).chain([flag]))
}

/// Whether one of `flags` is high, as a balanced tree.
pub fn any(builder: &mut Builder, stem: &str, mut flags: Vec<Bits>) -> Bits {
    while flags.len() > 1 {
        let either =
            |pair: &[Bits]| pair[1..].iter().fold(pair[0], |a, &b| builder.gate(stem, Gate::Or, a, b));
        flags = flags.chunks(2).map(either).collect();
    }
    flags.pop().unwrap_or_else(|| builder.constant(0))
}

/// The beats so far, modulo 2^`width`.
pub fn count_beats(builder: &mut Builder, stem: &str, valid: Bits, reset: Bits, width: u32) -> Bits {
    builder.cell(stem, Op::Counter { enable: valid, clear: reset, drains: false }, width)
}

/// The bits `range` of an unpadded word.
pub fn slice(word: Bits, range: std::ops::Range<u32>) -> Bits {
    word.shifted(-(range.start as i32)).narrowed(range.len() as u32)
}

/// `flag` a beat later, and low after reset.
pub fn delayed_flag(builder: &mut Builder, flag: Bits, reset: Bits) -> Bits {
    builder.cell("valid", Op::Reg { data: flag, enable: None, clear: Some(reset) }, 1)
}
