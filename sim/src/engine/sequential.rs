//! Registers that hold their value, and counters. Each cycle waits for the last, unless the controls are regular.

use super::{program::Operand, sources::Sources, word::Word};

#[inline(always)]
pub fn register<W: Word>(tape: &Sources<W>, out: &mut [W], data: Operand, enable: Operand, clear: Operand) {
    let mut held = tape.held();
    match tape.level(enable).filter(|_| tape.level(clear) == Some(false)) {
        Some(true) => tape.map(out, data, |word| word),
        Some(false) => out.fill(held),
        None => {
            let controls = tape.words(enable).iter().zip(tape.words(clear));
            for ((out, &word), (&load, &zero)) in out.iter_mut().zip(tape.words(data)).zip(controls) {
                held = clear.choose(zero, enable.choose(load, held, data.read(word)), W::ZERO);
                *out = held;
            }
        }
    }
}

/// `drain` is the position of the bit that keeps it counting.
#[inline(always)]
pub fn counter<W: Word>(
    tape: &Sources<W>,
    out: &mut [W],
    enable: Operand,
    clear: Operand,
    drain: Option<u8>,
) {
    let draining = drain.map_or(W::ZERO, |position| W::truncate(1).wrapping_shl(position.into()));
    let counts = |count: W, step: W| enable.is_high(step) | (count & draining != W::ZERO);
    let (mut count, steps) = (tape.held(), tape.words(enable));
    if tape.level(clear) == Some(false) {
        if !counts(count, steps[0]) {
            if tape.level(enable).is_some() {
                return out.fill(count);
            }
        } else {
            let (mut next, mut rests) = (count, W::ZERO);
            for (out, &step) in out.iter_mut().zip(steps) {
                rests = rests | W::truncate(-i128::from(!counts(next, step)));
                next = next.wrapping_add(&W::truncate(1));
                *out = next;
            }
            if rests == W::ZERO {
                return;
            }
        }
    }
    for ((out, &step), &zero) in out.iter_mut().zip(steps).zip(tape.words(clear)) {
        count = if clear.is_high(zero) {
            W::ZERO
        } else {
            count.wrapping_add(&W::truncate(counts(count, step).into()))
        };
        *out = count;
    }
}
