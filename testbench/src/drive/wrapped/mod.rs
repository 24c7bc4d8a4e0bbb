//! A top that has a wrapper, between a source and a sink that both stall.
//!
//! The source marks frames by `length` or as `packets`, and `pace` holds the top to its rate. On the top for a processor,
//! a `processor` reads and writes the registers meanwhile, through `lite`, and it writes any `table`.

mod length;
mod lite;
mod pace;
mod packets;
mod processor;
mod sink;
mod table;

use hdl_gen_sim::{Sample, WrappedSimulator};
use hdl_gen_spec::{Description, FrameSettings, PortRole, Top, TopKind};

use super::{
    schedule::{LIVELY_CYCLES, LONGEST_STRETCH, Offer, SETTLE},
    scoreboard::{Scoreboard, Summary},
};
use crate::{
    Failure, Progress, Random, TestPlan,
    plan::{Entry, PlanStep, PlannedBeat},
    recording::{PortValues, Run},
};
use length::ByLength;
use pace::Pace;
use packets::InPackets;
use processor::Processor;
use sink::StallingSink;

/// More cycles than a wrapper's registers add to the latency, or to a report.
const SLACK: usize = 4;
/// The ports of a beat on its way in, but for `s_axis_tvalid`.
const BEAT_IN: [PortRole; 5] =
    [PortRole::InSamples, PortRole::InLast, PortRole::Settings, PortRole::InKeep, PortRole::InId];
/// The ports of a beat on its way out.
const BEAT_OUT: [PortRole; 6] = {
    use PortRole::*;
    [OutValid, OutSamples, OutLast, Overflow, OutKeep, OutId]
};
const IDLE: Offer = Offer::idle(false);

/// What the marks on both streams mean.
trait Marking {
    /// Puts the marks of `beat` on the inputs, or says that it is left out.
    fn mark(&mut self, beat: PlannedBeat, inputs: &mut PortValues, random: &mut Random) -> bool;
    /// Learns that the top took `beat`, and gives how many beats of zeros the top must add.
    fn taken(&mut self, cycle: usize, beat: PlannedBeat, inputs: &PortValues) -> usize;
    /// Checks the marks of a beat that leaves.
    fn check_marks(&mut self, cycle: usize, beat: PlannedBeat, outputs: &PortValues) -> Result<(), Failure>;
    /// Checks the port by which the top reports on the source's marks.
    fn check_report(&mut self, cycle: usize, outputs: &mut PortValues) -> Result<(), Failure>;
    fn reset(&mut self);
    /// How many packets have left, where there are any.
    fn packets(&self) -> Option<usize>;
}

struct Driver<'a> {
    description: &'a Description,
    plan: &'a TestPlan,
    progress: Progress<'a>,
    steps_done: usize,
    simulator: WrappedSimulator,
    run: Run,
    inputs: PortValues,
    outputs: PortValues,
    earlier_outputs: PortValues,
    scoreboard: Scoreboard<'a>,
    random: Random,
    sink: StallingSink,
    marking: Box<dyn Marking>,
    pace: Pace,
    processor: Option<Processor<'a>>,
    /// Cycles since the source took up its step, or a beat was on `m_axis`.
    quiet: usize,
    /// Whether the last cycle offered a beat that the sink did not take.
    held: bool,
    /// Whether the sink refuses the last beat in flight, which stalls a core that is empty.
    holds_last_beat: bool,
    /// What this cycle writes through the ports of a table.
    entry: Option<Entry>,
    stalled_writes: usize,
}

/// Carries out `plan`, and records the ports that the Verilog must match.
pub fn drive(top: &Top, plan: &TestPlan, seed: u64, progress: Progress) -> Result<(Run, Summary), Failure> {
    let (description, simulator) = (&top.core.description, WrappedSimulator::new(top));
    let mut driver = Driver {
        description,
        plan,
        progress,
        steps_done: 0,
        run: Run::new(top.name, top.kind, simulator.inputs(), simulator.outputs()),
        inputs: PortValues::new(simulator.inputs()),
        outputs: PortValues::new(simulator.outputs()),
        earlier_outputs: PortValues::new(simulator.outputs()),
        simulator,
        scoreboard: Scoreboard::new(description, &plan.frames),
        random: Random::new(seed),
        sink: StallingSink::new(plan.frames.len() * description.interval / 8),
        marking: match description.has_packets() {
            true => Box::new(InPackets::new(description.beats())),
            false => Box::new(ByLength::new(description.beats())),
        },
        pace: Pace::new(description, top.kind),
        processor: (top.kind == TopKind::Soc).then(|| Processor::new(description, !seed)),
        quiet: 0,
        held: false,
        holds_last_beat: false,
        entry: None,
        stalled_writes: 0,
    };
    plan.steps_to_the_end().try_for_each(|step| driver.step(step))?;
    let summary = Summary {
        packets: driver.marking.packets(),
        register_accesses: driver.processor.map(|processor| processor.accesses),
        tables: plan.tables(),
        stalled_writes: plan.tables().map(|_| driver.stalled_writes),
        ..driver.scoreboard.finish(top.name, driver.run.cycles())
    };
    Ok((driver.run, summary))
}

impl Driver<'_> {
    fn step(&mut self, step: PlanStep) -> Result<(), Failure> {
        (self.quiet, self.steps_done) = (0, self.steps_done + 1);
        self.holds_last_beat &= matches!(step, PlanStep::Write { .. });
        match step {
            PlanStep::Empty { stalls } => {
                self.holds_last_beat = stalls;
                while self.scoreboard.beats_in_flight() > usize::from(stalls && self.held) {
                    self.cycle(IDLE)?;
                }
            }
            PlanStep::Write { entry, resets } => self.write(entry, resets)?,
            PlanStep::Send(beat) => {
                if self.marking.mark(beat, &mut self.inputs, &mut self.random) {
                    self.offer_beat(beat);
                    while !self.cycle(Offer::Beat(beat))? {}
                }
            }
            PlanStep::Idle(cycles) => (0..cycles).try_for_each(|_| self.cycle(IDLE).map(drop))?,
            PlanStep::Reset { valid } => _ = self.cycle(Offer::Reset { valid })?,
            PlanStep::Drain => {
                while self.scoreboard.has_whole_frame() {
                    self.cycle(IDLE)?;
                }
                self.step(PlanStep::Idle(SETTLE + SLACK))?;
                self.processor.iter_mut().for_each(Processor::read_every_register);
                while self.processor.as_ref().is_some_and(Processor::is_waiting) {
                    self.cycle(IDLE)?;
                }
            }
        }
        Ok(())
    }

    fn write(&mut self, entry: Entry, resets: bool) -> Result<(), Failure> {
        self.stalled_writes += usize::from(self.held);
        let Some(processor) = &mut self.processor else {
            self.entry = Some(entry);
            return self.cycle(Offer::idle(resets)).map(drop);
        };
        processor.store(entry);
        while self.processor.as_ref().is_some_and(Processor::is_storing) {
            self.cycle(IDLE)?;
        }
        // A reset would end the access, so it follows it.
        if resets { self.step(PlanStep::Reset { valid: false }) } else { Ok(()) }
    }

    /// Runs one cycle, and tells whether `s_axis_tready` was high.
    fn cycle(&mut self, offer: Offer) -> Result<bool, Failure> {
        let cycle = self.run.cycles();
        if cycle.is_multiple_of(LONGEST_STRETCH) {
            let done = self.steps_done as f64 / self.plan.steps.len() as f64;
            (self.progress)(&format!("simulating {} with stalls", self.run.top), Some(done));
        }
        let is_lively = self.quiet < LIVELY_CYCLES || self.quiet.is_multiple_of(LONGEST_STRETCH);
        if is_lively {
            self.stir(cycle, offer);
        }
        if self.holds_last_beat && self.scoreboard.beats_in_flight() == 1 {
            self.inputs.set_bit(PortRole::OutReady, false);
        }
        if let Some(processor) = &mut self.processor {
            processor.drive(cycle, is_lively, &mut self.inputs);
        }
        self.quiet += 1;
        std::mem::swap(&mut self.outputs, &mut self.earlier_outputs);
        self.outputs.load(&self.simulator.run(&self.inputs.values).outputs);
        let taken = self.outputs.is_high(PortRole::InReady);
        // Before the first edge of the first reset, no output means anything.
        if cycle > 0 {
            self.check(cycle, offer, taken)?;
        }
        if let Offer::Reset { .. } = offer {
            self.scoreboard.reset();
            self.marking.reset();
            self.pace.reset();
            self.processor.iter_mut().for_each(|processor| processor.reset(cycle));
            self.held = false;
        }
        self.run.push(self.inputs.view(), self.outputs.view());
        Ok(taken)
    }

    /// Draws the inputs that may change in any cycle.
    fn stir(&mut self, cycle: usize, offer: Offer) {
        let (inputs, random) = (&mut self.inputs, &mut self.random);
        inputs.set_bit(PortRole::OutReady, self.sink.is_ready(cycle, self.held, random));
        inputs.set_bit(PortRole::ResetLow, !matches!(offer, Offer::Reset { .. }));
        super::offer_entry(inputs, self.entry.take(), random);
        if let Offer::Junk { valid } | Offer::Reset { valid } = offer {
            inputs.set_bit(PortRole::InValid, valid);
            BEAT_IN.into_iter().for_each(|port| inputs.set(port, false, |_| random.word(64)));
        }
    }

    fn offer_beat(&mut self, PlannedBeat { frame, index }: PlannedBeat) {
        let (description, frame) = (self.description, &self.plan.frames[frame]);
        let (samples, parts) = (&frame.samples[index * description.lanes..], description.input_parts());
        let settings = if index == 0 { frame.settings.packed(description) } else { self.random.bits() };
        let inputs = &mut self.inputs;
        inputs.set_bit(PortRole::InValid, true);
        inputs.set(PortRole::InSamples, true, |lane| {
            let Sample { re, im } = samples[lane / parts];
            [re, im][lane % parts]
        });
        inputs.set(PortRole::Settings, index == 0, |_| settings as i64);
    }

    fn check(&mut self, cycle: usize, offer: Offer, taken: bool) -> Result<(), Failure> {
        self.outputs.define(&[PortRole::InReady, PortRole::OutValid]);
        // A part of a frame may rest in the core for as long as the source likes.
        let is_owed = self.scoreboard.has_whole_frame() || matches!(offer, Offer::Beat(_));
        self.pace.check(cycle, &self.inputs, taken, self.held, is_owed)?;
        if let Some(processor) = &mut self.processor {
            processor.check(cycle, &self.inputs, &mut self.outputs, self.scoreboard.clipping)?;
        }
        if let (Offer::Beat(beat), true) = (offer, taken) {
            self.went_in(cycle, beat);
        }
        self.marking.check_report(cycle, &mut self.outputs)?;
        self.receive(cycle)
    }

    /// Tells the scoreboard what the core must get, which is not always what the plan has.
    fn went_in(&mut self, cycle: usize, beat @ PlannedBeat { frame, index }: PlannedBeat) {
        let zeros = self.marking.taken(cycle, beat, &self.inputs);
        (index..=index + zeros).for_each(|index| self.scoreboard.went_in(PlannedBeat { frame, index }));
        self.pace.went_in(zeros, index + zeros + 1 == self.description.beats());
        if self.description.has_packets() {
            let frame = self.scoreboard.frame_mut(frame);
            let samples = &mut frame.samples[index * self.description.lanes..];
            packets::as_taken(self.description, &self.inputs, zeros, samples);
            if let Some(processor) = &mut self.processor {
                let orders = processor.went_in(cycle, beat, self.inputs.is_high(PortRole::InLast));
                frame.settings = FrameSettings { table: frame.settings.table.take(), ..orders };
            }
        }
    }

    fn receive(&mut self, cycle: usize) -> Result<(), Failure> {
        let outputs = &mut self.outputs;
        let is_stable = || BEAT_OUT.iter().all(|&port| outputs.get(port) == self.earlier_outputs.get(port));
        let may_change = !self.held || !self.inputs.is_high(PortRole::ResetLow);
        Failure::require(may_change || is_stable(), cycle, "m_axis changes before its beat is taken")?;
        let (valid, ready) = (outputs.is_high(PortRole::OutValid), self.inputs.is_high(PortRole::OutReady));
        self.held = valid && !ready;
        if valid {
            outputs.define(&BEAT_OUT);
            self.quiet = 0;
        }
        if valid && ready {
            let beat = self.scoreboard.leaving(cycle)?;
            self.marking.check_marks(cycle, beat, outputs)?;
            let samples = outputs.get(PortRole::OutSamples).chunks(self.description.output_parts());
            let samples = samples.map(|parts| Sample::new(parts[0], parts.get(1).copied().unwrap_or(0)));
            self.scoreboard.came_out(cycle, samples, outputs.flag(PortRole::Overflow))?;
            self.pace.came_out();
            if let Some(processor) = &mut self.processor {
                processor.came_out(beat, outputs.is_high(PortRole::OutLast));
            }
        }
        Ok(())
    }
}
