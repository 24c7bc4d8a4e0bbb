//! Runs a program block by block.

use multiversion::multiversion;

use super::{
    Engine, feedback,
    kernels::{State, execute},
    memory::Accesses,
    program::{CHUNK, Instruction, Program},
    rows,
    word::Word,
};
use crate::Trace;

/// The bytes in a cache line and in the widest vector.
const ALIGNMENT: usize = 64;

pub struct Machine<W> {
    program: Program,
    /// The tape, after as many words as it takes to align it.
    storage: Vec<W>,
    padding: usize,
    histories: Vec<[W; CHUNK]>,
    state: State<W>,
    /// Room for the tracks that one loop watches.
    guesses: Vec<W>,
}

impl<W: Word> Machine<W> {
    pub fn new(mut program: Program) -> Self {
        let mut storage = vec![W::ZERO; ALIGNMENT + program.tape_words];
        let padding = storage.as_ptr().addr().wrapping_neg() % ALIGNMENT / size_of::<W>();
        for &(at, value) in &program.constants {
            storage[padding + at as usize..][..program.block].fill(W::truncate(value));
        }
        let rams = program.rams.iter().map(|&words| vec![W::ZERO; words + 1]).collect();
        let tables = program.tables.drain(..).map(|entries| entries.into_iter().map(W::truncate).collect());
        let state = State {
            rams,
            tables: tables.collect(),
            accesses: Accesses::new(program.block),
            fresh: true,
            keeps_writes: true,
        };
        let histories = vec![[W::ZERO; CHUNK]; program.history_chunks as usize];
        let watched = program.loops.iter().filter_map(|run| Some(run.watched.as_ref()?.len())).max();
        let guesses = vec![W::ZERO; watched.unwrap_or(0) * program.block];
        Self { program, storage, padding, histories, state, guesses }
    }
}

impl<W: Word> Engine for Machine<W> {
    fn run(&mut self, inputs: &[i64], clocked: bool, trace: &mut Trace) {
        let Program { block, ref outputs, ref probes, .. } = self.program;
        let (width, outputs, probes) = (self.program.inputs.len(), outputs.len(), probes.len());
        let cycles = inputs.len() / width;
        // The last trace is overwritten, since clearing it would take as long as a hundred adders.
        trace.outputs.resize(cycles * outputs, 0);
        trace.probes.resize(cycles * probes, 0);
        self.state.keeps_writes = clocked;
        for first in (0..cycles).step_by(block) {
            let part = |width: usize| first * width..cycles.min(first + block) * width;
            evaluate(
                self,
                &inputs[part(width)],
                &mut trace.outputs[part(outputs)],
                &mut trace.probes[part(probes)],
            );
            self.state.fresh &= !clocked;
        }
    }
}

/// Evaluates at most a block of rows.
#[multiversion(targets("x86_64+avx512f+avx512vl+avx512dq+avx512bw+bmi2", "x86_64+avx2+bmi2"))]
fn evaluate<W: Word>(machine: &mut Machine<W>, inputs: &[i64], outputs: &mut [i64], probes: &mut [i128]) {
    let Machine { program, storage, padding, histories, state, guesses } = machine;
    let tape = &mut storage[*padding..];
    let cycles = inputs.len() / program.inputs.len();
    rows::spread(inputs, &program.inputs, tape);
    let (mut next, mut loops) = (0, program.loops.iter().peekable());
    while next < program.instructions.len() {
        let in_loop = loops.next_if(|run| run.instructions.start == next);
        let end = in_loop.map_or(next + 1, |run| run.instructions.end);
        let group = &program.instructions[next..end];
        for instruction in group {
            let (start, history) = history(instruction, histories);
            tape[start..].as_chunks_mut().0.iter_mut().zip(history).for_each(|(chunk, kept)| *chunk = *kept);
        }
        match in_loop {
            Some(run) => feedback::run(run, group, tape, state, guesses, cycles),
            None => execute(&group[0], tape, state, 0..cycles),
        }
        for instruction in group.iter().filter(|_| state.keeps_writes) {
            let (start, history) = history(instruction, histories);
            tape[start + cycles..].as_chunks().0.iter().zip(history).for_each(|(chunk, kept)| *kept = *chunk);
        }
        next = end;
    }
    rows::gather(tape, &program.outputs, outputs, |value| value as i64);
    rows::gather(tape, &program.probes, probes, |value| value);
}

/// Where a track's history starts on the tape, and where it is kept between blocks.
#[inline(always)]
fn history<'a, W>(
    instruction: &Instruction,
    histories: &'a mut [[W; CHUNK]],
) -> (usize, &'a mut [[W; CHUNK]]) {
    let kept = &mut histories[instruction.history.start as usize..instruction.history.end as usize];
    (instruction.at as usize - CHUNK * kept.len(), kept)
}
