//! RAMs. One whose addresses both count up is a delay line, and moves its words in runs.

use super::{
    program::{Operand, RamPorts},
    sources::Sources,
    word::Word,
};

/// Room for what one RAM does in a block.
pub struct Accesses<W> {
    sources: Vec<u32>,
    targets: Vec<u32>,
    overwritten: Vec<W>,
}

impl<W: Word> Accesses<W> {
    pub fn new(block: usize) -> Self {
        Self { sources: vec![0; block], targets: vec![0; block], overwritten: vec![W::ZERO; block] }
    }
}

/// Fills `out` with the words that are read. `ram` has a spare last word, which takes the writes that are not
/// enabled, and it is left as it was unless the writes are `kept`.
#[inline(always)]
pub fn access<W: Word>(
    tape: &Sources<W>,
    out: &mut [W],
    ports: &RamPorts,
    ram: &mut [W],
    accesses: &mut Accesses<W>,
    kept: bool,
) {
    let RamPorts { write, write_address, data, read_address } = *ports;
    let size = ram.len() - 1;
    if tape.level(write) == Some(true)
        && let Some(source) = first_of_ramp(tape, read_address, size)
        && let Some(target) = first_of_ramp(tape, write_address, size)
    {
        return delay_line(tape, out, data, &mut ram[..size], [source, target], kept);
    }
    // All that can be a vector loop comes first. `out` holds each word until it is written.
    let Accesses { sources, targets, overwritten } = accesses;
    tape.map(out, data, |word| word);
    for (source, &word) in sources.iter_mut().zip(tape.words(read_address)) {
        *source = read_address.address(word, size - 1) as u32;
    }
    for ((target, &word), &strobe) in targets.iter_mut().zip(tape.words(write_address)).zip(tape.words(write))
    {
        *target = if write.is_high(strobe) { write_address.address(word, size - 1) } else { size } as u32;
    }
    let cycles = out.iter_mut().zip(&*sources).zip(&*targets);
    if kept {
        for ((out, &source), &target) in cycles {
            (*out, ram[target as usize]) = (ram[source as usize], *out);
        }
        return;
    }
    for (((out, &source), &target), old) in cycles.zip(overwritten.iter_mut()) {
        (*out, *old, ram[target as usize]) = (ram[source as usize], ram[target as usize], *out);
    }
    for (&target, &old) in targets[..out.len()].iter().zip(&overwritten[..out.len()]).rev() {
        ram[target as usize] = old;
    }
}

/// The first address, if each is one more than the last.
#[inline(always)]
fn first_of_ramp<W: Word>(tape: &Sources<W>, address: Operand, size: usize) -> Option<usize> {
    let (words, low) = (tape.words(address), u32::from(address.low));
    let (mut expected, mut differences) = (words[0].wrapping_shr(low), W::ZERO);
    for &word in words {
        differences = differences | word.wrapping_shr(low) ^ expected;
        expected = expected.wrapping_add(&W::truncate(1));
    }
    let is_plain = address.pad == 0 && 1 << address.width == size;
    (is_plain && differences.into() as usize & (size - 1) == 0).then(|| address.address(words[0], size - 1))
}

#[inline(always)]
fn delay_line<W: Word>(
    tape: &Sources<W>,
    out: &mut [W],
    data: Operand,
    ram: &mut [W],
    [source, target]: [usize; 2],
    kept: bool,
) {
    let (size, words) = (ram.len(), tape.words(data));
    // A word that is read while it is written is a whole round old.
    let delay = (target + size - source - 1) % size + 1;
    let (old, new) = out.split_at_mut(delay.min(words.len()));
    let (to_end, from_start) = old.split_at_mut(old.len().min(size - source));
    to_end.copy_from_slice(&ram[source..][..to_end.len()]);
    from_start.copy_from_slice(&ram[..from_start.len()]);
    read_into(new, data, words);
    if kept {
        let overtaken = words.len().saturating_sub(size);
        let (start, words) = ((target + overtaken) % size, &words[overtaken..]);
        let (to_end, from_start) = words.split_at(words.len().min(size - start));
        read_into(&mut ram[start..], data, to_end);
        read_into(ram, data, from_start);
    }
}

#[inline(always)]
fn read_into<W: Word>(targets: &mut [W], operand: Operand, words: &[W]) {
    for (target, &word) in targets.iter_mut().zip(words) {
        *target = operand.read(word);
    }
}
