//! Lays a chain out on a stream: its mixes in every lane, and its butterflies across the lanes or in time.

use hdl_gen_fabric::Fabric;
use hdl_gen_netlist::{Adder, Bits, Builder, Gate, Memory, Op};

use super::{
    chain::{Action, Chain, Step, WORD_NAMES, WORDS, WordSet, set},
    lengths::SizedStep,
};
use crate::{
    architecture::commutator::{Commutator, Traffic, plain_slots},
    framing::Framing,
    pipeline::Hints,
    ports::{Ports, in_lane, stage},
    stream::Stream,
};

/// A stream with a row for each of the chain's words.
pub struct Assembly<'a> {
    builder: &'a mut Builder,
    fabric: Fabric,
    lanes: usize,
    pub stream: Stream,
    pub hints: Hints,
}

impl<'a> Assembly<'a> {
    pub fn new(builder: &'a mut Builder, fabric: Fabric, ports: &Ports, chain: &Chain) -> Self {
        let row = |word: usize| if chain.inputs[word] { ports.parts[word].clone() } else { Vec::new() };
        let stream = Stream::new(ports, (0..WORDS).map(row).collect());
        let hints = Hints { ram_is_critical: true, ..Hints::default() };
        let mut assembly = Self { builder, fabric, lanes: ports.parts[0].len(), stream, hints };
        let slots = chain.steps.iter().filter_map(|step| match step.action {
            Action::Butterfly(bit, _) => assembly.slot(bit).filter(|&slot| slot <= plain_slots(&fabric)),
            Action::Mix(_) => None,
        });
        slots.max().inspect(|slot| assembly.close_gaps(slot + 1));
        assembly
    }

    /// The lane and the row of each word, lane by lane.
    fn places(&self) -> Vec<(usize, usize)> {
        let present = (0..WORDS).filter(|&word| !self.stream.rows[word].is_empty());
        (0..self.lanes).flat_map(|lane| present.clone().map(move |word| (lane, word))).collect()
    }

    /// Which bit of the beat's number an index bit is, unless it runs across the lanes.
    fn slot(&self, bit: u32) -> Option<u32> {
        bit.checked_sub(self.lanes.ilog2())
    }

    /// Sends the beats on in unbroken bursts of 2^`bits`, here where the words are narrowest. Every butterfly keeps
    /// such bursts whole, so the short ones need only plain registers.
    fn close_gaps(&mut self, bits: u32) {
        let summary = format!("Sends the samples on in bursts of {} beats without a gap.", 1 << bits);
        let (places, arriving) = (self.places(), self.stream.beats());
        let builder = &mut *self.builder;
        builder.enter(&stage("bursts", &summary));
        builder
            .heading("A burst is sent once it is whole, which is never before the one ahead of it has left.");
        let written = Framing::new(builder, "written", arriving, bits);
        let filled = written.last(builder, "filled");
        let sending = builder.placeholder("sending", 1);
        self.stream.retime(sending, 1 << bits);
        let read = Framing::new(builder, "read", self.stream.beats(), bits);
        let at_end = read.is_at_end(builder, "at_end");
        let has_more = builder.not("has_more", at_end);
        let goes_on = builder.gate("goes_on", Gate::And, sending, has_more);
        let data = builder.gate("will_send", Gate::Or, filled, goes_on);
        builder.redefine(sending, Op::Reg { data, enable: None, clear: Some(arriving.reset) });
        builder.heading("The samples wait here.");
        for (lane, word) in places {
            let data = self.stream.rows[word][lane];
            let memory = Memory::new(arriving.valid, written.count, data, read.count);
            self.stream.rows[word][lane] = builder.cell(
                &in_lane(WORD_NAMES[word], lane, self.lanes),
                Op::Memory(Box::new(memory)),
                data.width,
            );
        }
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
        let before = std::mem::replace(&mut self.stream.rows, vec![Vec::new(); WORDS]);
        for lane in 0..self.lanes {
            self.builder.qualify(&if self.lanes > 1 { format!("lane{lane}") } else { String::new() });
            for submatrix in &sized.submatrices {
                let inputs: Vec<_> =
                    submatrix.inputs.iter().filter_map(|&word| before[word].get(lane).copied()).collect();
                for (result, bits) in submatrix.results.iter().zip(submatrix.emit(self.builder, &inputs)) {
                    self.stream.rows[result.word].push(bits.narrowed(sized.widths[result.word]));
                }
            }
        }
    }

    fn across_lanes(&mut self, apart: usize, words: WordSet, sized: &SizedStep) {
        self.builder.heading(&format!("The sums and the differences of lanes that are {apart} apart."));
        for (lane, word) in self.places().into_iter().filter(|&(lane, word)| lane & apart == 0 && words[word])
        {
            let row = &mut self.stream.rows[word];
            let (a, b) = (row[lane], row[lane + apart]);
            let width = sized.widths[word].min(a.span().max(b.span()) + 1);
            row[lane] = add(self.builder, &in_lane(WORD_NAMES[word], lane, self.lanes), [a, b], false, width);
            row[lane + apart] =
                add(self.builder, &in_lane(WORD_NAMES[word], lane + apart, self.lanes), [a, b], true, width);
        }
    }

    /// Single-path delay feedback. The first half of a block waits in the delay line. Then the sums leave while the
    /// differences take their place, and those leave next.
    fn in_time(&mut self, slot: u32, words: WordSet, sized: &SizedStep) {
        let places = self.places();
        let builder = &mut *self.builder;
        let widest =
            |lane: usize| self.stream.rows.iter().filter_map(|row| row.get(lane)).map(|x| x.span()).max();
        let traffic = Traffic { gapless: true, bank_bits: (0..self.lanes).filter_map(widest).sum() };
        let control = Commutator::new(builder, &self.fabric, &mut self.stream, traffic, slot);
        // The register after `later` takes this as its synchronous clear, which costs no LUT if it is active high.
        let first_half = builder.unshared("first_half", Op::Not(control.second_half), 1);
        self.hints.trailing.push(first_half);
        let delay = 1 << slot;
        for (lane, word) in places {
            let value = &mut self.stream.rows[word][lane];
            let (x, name) = (*value, in_lane(WORD_NAMES[word], lane, self.lanes));
            if !words[word] {
                builder.heading(&format!("{name} only waits, by a delay of {delay}."));
                *value = control.delay(builder, &name, x);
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
            // With a delay of one, the word that was stored is the input before, and the subtraction can leave the loop.
            let is_ahead = delay == 1 && self.fabric.is_too_fast_for_feedback(width);
            let minuend = if is_ahead { control.delay(builder, &part("before"), x) } else { earlier };
            let difference = add(builder, &part("difference"), [minuend, x], true, width);
            let stored = builder.mux(&part("stored"), first_half, difference, x.narrowed(width));
            builder.close_loop(stand_in, stored);
            self.hints.trailing.extend([later, stored]);
            self.hints.masks.push(later);
            *value = add(builder, &name, [earlier, later], false, width);
        }
    }
}

fn add(builder: &mut Builder, stem: &str, operands: [Bits; 2], subtract: bool, width: u32) -> Bits {
    let [a, b] = operands.map(|bits| bits.narrowed(width));
    builder.cell(stem, Op::Add(Adder { a, b, subtract, carry: false, invert: false }), width)
}
