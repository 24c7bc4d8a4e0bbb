//! Small pieces of control logic.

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
pub fn slice(word: Bits, range: std::ops::Range<u32>) -> Bits {
    word.shifted(-(range.start as i32)).narrowed(range.len() as u32)
}

/// `data` after so many registers, of which the last is named `stem`.
pub fn delayed(builder: &mut Builder, stem: &str, data: Bits, cycles: usize, clear: Option<Bits>) -> Bits {
    (1..=cycles).fold(data, |data, waited| {
        let name = if waited == cycles { stem.into() } else { format!("{stem}_wait{waited}") };
        builder.cell(&name, Op::Reg { data, enable: None, clear }, data.span())
    })
}
