//! Lays a chain out on a stream: its mixes in every lane, and its butterflies across the lanes or in time.

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::{Adder, Bits, Builder, Gate, Memory, Op};

use super::{
    chain::{Action, Chain, Step, WORD_NAMES, WORDS, WordSet, set},
    lengths::SizedStep,
};
use crate::{
    architecture::commutator::{Beats, Commutator, PLAIN_SLOTS},
    control::{all_ones, count_beats},
    pipeline::Hints,
    ports::{Ports, stage},
};

/// The words of the sample in one lane.
type Sample = [Option<Bits>; WORDS];

pub struct Stream<'a> {
    builder: &'a mut Builder,
    fabric: Fabric,
    reset: Bits,
    pub valid: Bits,
    pub lanes: Vec<Sample>,
    /// Beats of delay so far.
    pub lag: usize,
    pub hints: Hints,
}

impl<'a> Stream<'a> {
    pub fn new(builder: &'a mut Builder, fabric: Fabric, ports: &Ports, chain: &Chain) -> Self {
        let sample =
            |lane: usize| std::array::from_fn(|word| chain.inputs[word].then(|| ports.parts[word][lane]));
        let lanes = (0..ports.parts[0].len()).map(sample).collect();
        let hints = Hints { ram_is_critical: true, ..Hints::default() };
        let mut stream =
            Self { builder, fabric, reset: ports.reset, valid: ports.valid, lanes, lag: 0, hints };
        let slots = chain.steps.iter().filter_map(|step| match step.action {
            Action::Butterfly(bit, _) => stream.slot(bit).filter(|&slot| slot <= PLAIN_SLOTS),
            Action::Mix(_) => None,
        });
        slots.max().inspect(|slot| stream.close_gaps(slot + 1));
        stream
    }

    /// Which bit of the beat's number an index bit is, unless it runs across the lanes.
    fn slot(&self, bit: u32) -> Option<u32> {
        bit.checked_sub(self.lanes.len().ilog2())
    }

    /// Sends the beats on in unbroken bursts of 2^`bits`, here where the words are narrowest. Every butterfly keeps
    /// such bursts whole, so the short ones need only plain registers.
    fn close_gaps(&mut self, bits: u32) {
        let summary = format!("Sends the samples on in bursts of {} beats without a gap.", 1 << bits);
        let (builder, valid, reset) = (&mut *self.builder, self.valid, self.reset);
        builder.enter(&stage("bursts", &summary));
        builder
            .heading("A burst is sent once it is whole, which is never before the one ahead of it has left.");
        let write_address = count_beats(builder, "written", valid, reset, bits);
        let filled = all_ones(builder, "filled", write_address, bits, valid);
        let sending = builder.placeholder("sending", 1);
        let read_address = count_beats(builder, "read", sending, reset, bits);
        let emptied = all_ones(builder, "emptied", read_address, bits, sending);
        let goes_on = builder.gate("goes_on", Gate::Xor, sending, emptied);
        let data = builder.gate("will_send", Gate::Or, filled, goes_on);
        builder.redefine(sending, Op::Reg { data, enable: None, clear: Some(reset) });
        builder.heading("The samples wait here.");
        let (count, storage) = (self.lanes.len(), self.fabric.memory_storage(bits));
        for (lane, sample) in self.lanes.iter_mut().enumerate() {
            for (index, word) in sample.iter_mut().enumerate() {
                let Some(data) = *word else { continue };
                let memory = Memory { write: valid, write_address, data, read_address, storage };
                *word =
                    Some(builder.cell(&stem(count, lane, index), Op::Memory(Box::new(memory)), data.width));
            }
        }
        (self.valid, self.lag) = (sending, 1 << bits);
    }

    pub fn step(&mut self, step: &Step, sized: &SizedStep) {
        let mut stage = step.stage.clone();
        let scale = |word: usize| format!("{:.9} * {}", sized.scales[word], WORD_NAMES[word]);
        if set(step.live).any(|word| sized.scales[word] != 1.0) {
            stage.summary += &format!(
                " The true values are then {}.",
                Vec::from_iter(set(step.live).map(scale)).join(", ")
            );
        }
        self.builder.enter(&stage);
        match step.action {
            Action::Mix(_) => self.mix(sized),
            Action::Butterfly(bit, words) => match self.slot(bit) {
                Some(slot) => self.in_time(slot, words, sized),
                None => self.across_lanes(1 << bit, words, sized),
            },
        }
    }

    fn mix(&mut self, sized: &SizedStep) {
        let count = self.lanes.len();
        for (lane, sample) in self.lanes.iter_mut().enumerate() {
            self.builder.qualify(&if count > 1 { format!("lane{lane}") } else { String::new() });
            let before = std::mem::take(sample);
            for (submatrix, path, sizing) in &sized.submatrices {
                let inputs: Vec<_> = submatrix.inputs.iter().filter_map(|&word| before[word]).collect();
                for (&word, result) in submatrix.outputs.iter().zip(path.emit(sizing, self.builder, &inputs))
                {
                    sample[word] = Some(result.narrowed(sized.widths[word]));
                }
            }
        }
    }

    fn across_lanes(&mut self, apart: usize, words: WordSet, sized: &SizedStep) {
        let count = self.lanes.len();
        self.builder.heading(&format!("The sums and the differences of lanes that are {apart} apart."));
        for lane in (0..count).filter(|lane| lane & apart == 0) {
            for word in set(words) {
                let (Some(a), Some(b)) = (self.lanes[lane][word], self.lanes[lane + apart][word]) else {
                    continue;
                };
                let width = sized.widths[word].min(a.span().max(b.span()) + 1);
                self.lanes[lane][word] =
                    Some(add(self.builder, &stem(count, lane, word), [a, b], false, width));
                self.lanes[lane + apart][word] =
                    Some(add(self.builder, &stem(count, lane + apart, word), [a, b], true, width));
            }
        }
    }

    /// Single-path delay feedback. The first half of a block waits in the delay line. Then the sums leave while the
    /// differences take their place, and those leave next.
    fn in_time(&mut self, slot: u32, words: WordSet, sized: &SizedStep) {
        let builder = &mut *self.builder;
        let widest =
            self.lanes.iter().map(|sample| sample.iter().flatten().map(|x| x.span()).max().unwrap_or(0));
        let (valid, reset, bank_bits) = (self.valid, self.reset, widest.sum());
        let beats = Beats { valid, reset, gapless: true, idle_slot: None, bank_bits };
        let control = Commutator::new(builder, &self.fabric, beats, slot);
        // The register after `later` takes this as its synchronous clear, which costs no LUT if it is active high.
        let first_half = builder.not("first_half", control.second_half);
        self.hints.trailing.push(first_half);
        let (count, delay) = (self.lanes.len(), 1 << slot);
        for (index, value) in self.lanes.iter_mut().flatten().enumerate() {
            let (Some(x), word) = (*value, index % WORDS) else { continue };
            let name = stem(count, index / WORDS, word);
            if !words[word] {
                builder.heading(&format!("{name} only waits, by a delay of {delay}."));
                *value = Some(control.delay(builder, &name, x));
                continue;
            }
            builder.heading(&format!(
                "{name}: in the first half of a block of {} the input is stored, and the last block's differences leave.\n\
                 In the second, earlier + input leaves, and earlier - input is stored.",
                2 * delay
            ));
            let part = |part: &str| format!("{name}_{part}");
            let width = sized.widths[word].min(x.span() + 1);
            let stand_in = builder.placeholder(&part("stored"), width);
            let earlier = control.delay(builder, &part("earlier"), stand_in);
            let zero = builder.constant(0);
            let later = builder.mux(&part("later"), first_half, x, zero);
            let difference = add(builder, &part("difference"), [earlier, x], true, width);
            let stored = builder.mux(&part("stored"), first_half, difference, x.narrowed(width));
            builder.close_loop(stand_in, stored);
            self.hints.trailing.extend([later, stored]);
            *value = Some(add(builder, &name, [earlier, later], false, width));
        }
        (self.valid, self.lag) = (control.valid, self.lag + (1 << slot));
    }
}

/// What a word is called in one of `count` lanes.
fn stem(count: usize, lane: usize, word: usize) -> String {
    if count > 1 { format!("lane{lane}_{}", WORD_NAMES[word]) } else { WORD_NAMES[word].into() }
}

fn add(builder: &mut Builder, stem: &str, operands: [Bits; 2], subtract: bool, width: u32) -> Bits {
    let [a, b] = operands.map(|bits| bits.narrowed(width));
    builder.cell(stem, Op::Add(Adder { a, b, subtract, carry: false, invert: false }), width)
}
