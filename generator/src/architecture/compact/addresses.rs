//! The order in which each pass visits the memory.

use hdl_gen_netlist::{Bits, Builder, Gate};
use hdl_gen_spec::Spec;

use super::sequence::Sequence;
use crate::control::any;

/// The word that is read in this cycle.
pub fn address(b: &mut Builder, spec: &Spec, sequence: &Sequence) -> Bits {
    let (paired, sorted) = (in_pairs(b, sequence), by_sign_changes(b, spec, sequence.samples.count));
    b.heading("The word to read.");
    b.mux("address", sequence.rotating, paired, sorted)
}

/// The count with bit 0 and the butterflies' index bit exchanged, so that a butterfly's two words are read in turn. V
/// reads them in the other order than Vᵀ, which transposes the butterfly. Loading and unloading just count.
fn in_pairs(b: &mut Builder, sequence: &Sequence) -> Bits {
    b.heading("Butterflies read in pairs: the count, with bit 0 and the pass's index bit exchanged.");
    let (passes, count) = (sequence.passes, sequence.samples.count);
    let (analysis, synthesis) = (passes.analysis(), passes.synthesis());
    let reversed = sequence.during(b, "reversed", synthesis.clone());
    let side = b.gate("side", Gate::Xor, count.bit(0), reversed);
    let mut during_either = |stem: &str, bits: std::ops::Range<u32>| {
        let [first, second] = [("vt", analysis.start), ("v", synthesis.start)].map(|(side, start)| {
            sequence.during(b, &format!("{side}_{stem}"), start + bits.start..start + bits.end)
        });
        b.gate(stem, Gate::Or, first, second)
    };
    let exchanges = during_either("exchanges", 1..passes.index_bits);
    let on_bit: Vec<_> = (1..passes.index_bits)
        .map(|bit| (during_either(&format!("on_bit{bit}"), bit..bit + 1), count.bit(bit)))
        .collect();

    let moved: Vec<_> = on_bit.iter().map(|&(on, bit)| b.gate("moved", Gate::And, on, bit)).collect();
    let moved = any(b, "moved", moved);
    let mut bits: Vec<_> = on_bit.iter().rev().map(|&(on, bit)| b.mux("paired", on, bit, side)).collect();
    bits.push(if on_bit.is_empty() { side } else { b.mux("paired", exchanges, side, moved) });
    b.concat("paired", bits)
}

/// The index of the eigenvector with `k` sign changes: k's Gray code, reversed. With rows, the sign changes along a
/// row are the high bits of `k`, and each dimension has a Gray code of its own.
fn by_sign_changes(b: &mut Builder, spec: &Spec, k: Bits) -> Bits {
    b.heading("Rotations count k, and read the sample with k sign changes: at the Gray code of k, reversed.");
    let gray = |bit: u32| match [spec.rows.ilog2(), k.width].contains(&(bit + 1)) {
        true => k.bit(bit),
        false => b.gate("gray", Gate::Xor, k.bit(bit), k.bit(bit + 1)),
    };
    let bits = (0..k.width).map(gray).collect();
    b.concat("sorted", bits)
}
