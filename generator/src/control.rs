//! Small pieces of control logic.

use std::ops::Range;

use hdl_gen_netlist::{Bits, Builder, Gate, Op};

/// Whether every one of `bits` is high.
pub fn all(builder: &mut Builder, stem: &str, bits: impl Iterator<Item = Bits>) -> Bits {
    let high = builder.constant(-1);
    bits.fold(high, |all, bit| builder.gate(stem, Gate::And, all, bit))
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

/// The bits `range` of an unpadded word.
pub fn slice(word: Bits, range: Range<u32>) -> Bits {
    word.shifted(-(range.start as i32)).narrowed(range.len() as u32)
}

/// `data` after so many registers, of which the last is named `stem`.
pub fn delayed(builder: &mut Builder, stem: &str, data: Bits, cycles: usize, clear: Option<Bits>) -> Bits {
    (1..=cycles).fold(data, |data, waited| {
        let name = if waited == cycles { stem.into() } else { format!("{stem}_wait{waited}") };
        builder.cell(&name, Op::Reg { data, enable: None, clear }, data.span())
    })
}

/// Whether `flag` is low.
pub fn is_low(builder: &mut Builder, flag: Bits) -> Bits {
    let stem = format!("not_{}", builder.name_of(flag));
    builder.not(&stem, flag)
}

/// A register of `data`, without the logic that constants would leave idle.
pub fn register(
    builder: &mut Builder,
    stem: &str,
    data: Bits,
    enable: Option<Bits>,
    clear: Option<Bits>,
) -> Bits {
    if builder.value(data) == Some(0) {
        return data;
    }
    let clear = clear.filter(|&clear| builder.value(clear) != Some(0));
    builder.cell(stem, Op::Reg { data, enable, clear }, data.span())
}

/// A flag that rises with `set` and falls with `clear` or `reset`. If `set` and `clear` come together, it rises.
pub fn sticky(builder: &mut Builder, stem: &str, set: Bits, clear: Bits, reset: Bits) -> Bits {
    let changes = builder.gate(&format!("{stem}_changes"), Gate::Or, set, clear);
    register(builder, stem, set, Some(changes), Some(reset))
}

/// A word of `width` bits, of which `byte` builds each byte from its stem, its number and its bits in the word.
pub fn bytes(
    builder: &mut Builder,
    stem: &str,
    width: u32,
    mut byte: impl FnMut(&mut Builder, &str, u32, Range<u32>) -> Bits,
) -> Bits {
    let count = width.div_ceil(u8::BITS);
    let build = |index: u32| {
        let stem = if count == 1 { stem.into() } else { format!("{stem}_byte{index}") };
        byte(builder, &stem, index, index * u8::BITS..width.min((index + 1) * u8::BITS))
    };
    let mut parts: Vec<_> = (0..count).map(build).collect();
    parts.reverse();
    builder.concat(stem, parts)
}
