//! Runs the cells of a loop over many cycles at once.
//!
//! A loop reads some tracks before it has filled them. Those are guessed, and the loop is evaluated over the whole
//! block, again and again, until they come out as they were read. Every way round a loop passes a register, so each
//! sweep is right up to the first cycle in which one of them changed, and the last is right throughout.
//!
//! A sweep advances by at least the loop's delay, and mostly by much more: a word goes round a butterfly's delay line
//! only twice, however short that is, and a state machine seldom changes its state.

use std::ops::Range;

use super::{
    kernels::{State, execute},
    program::{Instruction, Kernel, Loop},
    sources::SHORTEST_RUN,
    word::Word,
};

/// A butterfly takes three sweeps. A loop that needs more than this is taken a cycle at a time for a while.
const MOST_SWEEPS: usize = 4;
/// That while, in cycles. It doubles each time within a block.
const FIRST_STRETCH: usize = 16;

/// Evaluates the loop's `instructions` for the first `cycles` of the block. `guesses` is room for its watched tracks.
#[inline(always)]
pub fn run<W: Word>(
    feedback: &Loop,
    instructions: &[Instruction],
    tape: &mut [W],
    state: &mut State<W>,
    guesses: &mut [W],
    cycles: usize,
) {
    let (mut done, mut stretch) = (0, FIRST_STRETCH);
    while done < cycles {
        if let Some(watched) = feedback.watched.as_deref().filter(|_| cycles - done >= SHORTEST_RUN) {
            let settled = sweep(watched, instructions, tape, state, guesses, done..cycles);
            for memory in instructions.iter().filter(|step| matches!(step.kernel, Kernel::Memory { .. })) {
                execute(memory, tape, state, done..settled);
            }
            done = settled;
        }
        for cycle in done..cycles.min(done + stretch) {
            for instruction in instructions {
                execute(instruction, tape, state, cycle..cycle + 1);
            }
        }
        (done, stretch) = (done + stretch, 2 * stretch);
    }
}

/// Fills the tracks without changing a RAM, and returns the cycle up to which they are right.
#[inline(always)]
fn sweep<W: Word>(
    watched: &[u32],
    instructions: &[Instruction],
    tape: &mut [W],
    state: &mut State<W>,
    guesses: &mut [W],
    cycles: Range<usize>,
) -> usize {
    let window = |at: u32| at as usize + cycles.start..at as usize + cycles.end;
    for (&at, guess) in watched.iter().zip(guesses.chunks_exact_mut(cycles.len())) {
        guess.fill(tape[window(at).start - 1]);
        tape[window(at)].copy_from_slice(guess);
    }
    let keeps_writes = std::mem::replace(&mut state.keeps_writes, false);
    let mut settled = cycles.start;
    for remaining in (0..MOST_SWEEPS).rev() {
        for instruction in instructions {
            execute(instruction, tape, state, cycles.clone());
        }
        settled = cycles.end;
        for (&at, guess) in watched.iter().zip(guesses.chunks_exact_mut(cycles.len())) {
            let words = &tape[window(at)];
            if remaining == 0 {
                let change = words.iter().zip(&*guess).position(|(word, guess)| word != guess);
                settled = change.map_or(settled, |change| settled.min(cycles.start + change + 1));
            } else if replace(guess, words) {
                settled = cycles.start;
            }
        }
        if settled == cycles.end {
            break;
        }
    }
    state.keeps_writes = keeps_writes;
    settled
}

/// Copies `words` over `guess`, and returns whether that changed it.
#[inline(always)]
fn replace<W: Word>(guess: &mut [W], words: &[W]) -> bool {
    let mut changes = W::ZERO;
    for (guess, &word) in guess.iter_mut().zip(words) {
        changes = changes | std::mem::replace(guess, word) ^ word;
    }
    changes != W::ZERO
}
