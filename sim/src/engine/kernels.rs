//! The inner loops. They are compiled for each vector extension.

use std::ops::Range;

use hdl_gen_netlist::Gate;
use multiversion::multiversion;

use super::{
    memory::{self, Accesses},
    program::{Instruction, Kernel, Operand},
    sequential,
    sources::Sources,
    word::Word,
};

/// What instructions use besides the tape.
pub struct State<W> {
    pub rams: Vec<Vec<W>>,
    pub tables: Vec<Vec<W>>,
    pub accesses: Accesses<W>,
    /// Whether the block starts before the first clock edge.
    pub fresh: bool,
    /// Whether the RAMs keep what is written. They do not while a cycle is peeked at, or a loop is guessed.
    pub keeps_writes: bool,
}

/// Runs an instruction over these cycles of the block.
#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw+bmi2", "x86_64+avx2+bmi2"))]
pub fn execute<W: Word>(
    instruction: &Instruction,
    tape: &mut [W],
    state: &mut State<W>,
    cycles: Range<usize>,
) {
    let (before, rest) = tape.split_at_mut(instruction.at as usize + cycles.start);
    let (out, after) = rest.split_at_mut(cycles.len());
    let tape = Sources { before, after, offset: cycles.start, len: out.len() };
    match instruction.kernel {
        Kernel::Preset => {}
        Kernel::Not(a) => tape.map(out, a, |a| !a),
        Kernel::Gate(Gate::And, a, b) => tape.zip(out, a, b, |a, b| a & b),
        Kernel::Gate(Gate::Or, a, b) => tape.zip(out, a, b, |a, b| a | b),
        Kernel::Gate(Gate::Xor, a, b) => tape.zip(out, a, b, |a, b| a ^ b),
        Kernel::Equal(a, b) => tape.zip(out, a, b, |a, b| if a == b { !W::ZERO } else { W::ZERO }),
        Kernel::Concat(ref parts) => tape.concat(out, parts),
        Kernel::Mux { select, low, high } => tape.mux(out, select, low, high),
        Kernel::Add { a, b, subtract, carry, invert } => {
            let carry = carry.map_or(W::ZERO, |position| W::truncate(1).wrapping_shl(position.into()));
            let invert = W::truncate(-i128::from(invert));
            if subtract {
                tape.zip(out, a, b, |a, b| a.wrapping_sub(&b.wrapping_add(&carry)) ^ invert);
            } else {
                tape.zip(out, a, b, |a, b| a.wrapping_add(&b.wrapping_add(&carry)) ^ invert);
            }
        }
        Kernel::Mul(a, b) => tape.zip(out, a, b, |a, b| a.wrapping_mul(&b)),
        Kernel::Cleared { data, clear, is_copy: true } => tape.cleared(out, data, clear, |word| word),
        Kernel::Cleared { data, clear, .. } => tape.cleared(out, data, clear, |word| data.read(word)),
        Kernel::Reg { data, enable, clear } => sequential::register(&tape, out, data, enable, clear),
        Kernel::Counter { enable, clear, drain } => sequential::counter(&tape, out, enable, clear, drain),
        Kernel::Memory { ram, ref ports } => {
            memory::access(
                &tape,
                out,
                ports,
                &mut state.rams[ram as usize],
                &mut state.accesses,
                state.keeps_writes,
            );
        }
        Kernel::Lookup { table, address } => {
            tape.lookup(out, address, &state.tables[table as usize]);
            if state.fresh && cycles.start == 0 {
                out[0] = W::ZERO;
            }
        }
    }
}

impl<W: Word> Sources<'_, W> {
    #[inline(always)]
    fn concat(&self, out: &mut [W], parts: &[(Operand, u32)]) {
        for &(part, position) in parts {
            let below = !(!W::ZERO).wrapping_shl(position);
            for (out, &word) in out.iter_mut().zip(self.words(part)) {
                *out = *out & below | part.read(word).wrapping_shl(position);
            }
        }
    }

    #[inline(always)]
    fn mux(&self, out: &mut [W], select: Operand, low: Operand, high: Operand) {
        let choices = self.words(low).iter().zip(self.words(high));
        for ((out, &which), (&x, &y)) in out.iter_mut().zip(self.words(select)).zip(choices) {
            *out = select.choose(which, low.read(x), high.read(y));
        }
    }

    #[inline(always)]
    fn cleared(&self, out: &mut [W], data: Operand, clear: Operand, read: impl Fn(W) -> W) {
        for ((out, &word), &zero) in out.iter_mut().zip(self.words(data)).zip(self.words(clear)) {
            *out = clear.choose(zero, read(word), W::ZERO);
        }
    }

    #[inline(always)]
    fn lookup(&self, out: &mut [W], address: Operand, table: &[W]) {
        for (out, &word) in out.iter_mut().zip(self.words(address)) {
            *out = table[address.address(word, table.len() - 1)];
        }
    }
}
