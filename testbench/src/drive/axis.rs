//! The AXI4-Stream top, between a source and a sink that both stall.

use hdl_gen_sim::{Sample, WrappedSimulator};
use hdl_gen_spec::{Description, PortRole, Top};

use super::{
    schedule::{LIVELY_CYCLES, LONGEST_STRETCH, Offer, SETTLE},
    scoreboard::{Scoreboard, Summary},
    sink::StallingSink,
};
use crate::{
    Failure, Progress, Random, TestPlan,
    plan::{PlanStep, PlannedBeat},
    recording::{PortValues, Run},
};

/// More cycles than the wrapper's registers add to the latency, or to a report on `tlast_error`.
const SLACK: usize = 4;
/// The ports of a beat on its way out.
const BEAT: [PortRole; 4] = [PortRole::OutValid, PortRole::OutSamples, PortRole::OutLast, PortRole::Overflow];
const IDLE: Offer = Offer::Junk { valid: false };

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
    /// Cycles since the source took up its step, or a beat was on `m_axis`.
    quiet: usize,
    /// Cycles in a row with the sink ready and no reset.
    unstalled: usize,
    /// Cycles since a beat last went in or out, without those in which the sink held one up.
    starved: usize,
    /// Unstalled cycles for which the core may still refuse a beat.
    busy: usize,
    /// Whether the last cycle offered a beat that the sink did not take.
    held: bool,
    /// When the first beat with a misplaced `s_axis_tlast` since the last reset was taken.
    misplaced: Option<usize>,
    error_seen: bool,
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
        quiet: 0,
        unstalled: 0,
        starved: 0,
        busy: 0,
        held: false,
        misplaced: None,
        error_seen: false,
    };
    plan.steps_to_the_end().try_for_each(|step| driver.step(step))?;
    let summary = driver.scoreboard.finish(top.name, driver.run.cycles());
    Ok((driver.run, summary))
}

impl Driver<'_> {
    fn step(&mut self, step: PlanStep) -> Result<(), Failure> {
        (self.quiet, self.steps_done) = (0, self.steps_done + 1);
        match step {
            PlanStep::Send(beat) => {
                self.offer_beat(beat);
                while !self.cycle(Offer::Beat(beat))? {}
            }
            PlanStep::Idle(cycles) => (0..cycles).try_for_each(|_| self.cycle(IDLE).map(drop))?,
            PlanStep::Reset { valid } => _ = self.cycle(Offer::Reset { valid })?,
            PlanStep::Drain => {
                while self.scoreboard.has_whole_frame() {
                    self.cycle(IDLE)?;
                }
                self.step(PlanStep::Idle(SETTLE + SLACK))?;
            }
        }
        Ok(())
    }

    /// Whether `s_axis_tlast` is wrong on this beat. Some frames have it early and some lack it, but not the
    /// first five, which show that no error is made up.
    fn is_misplaced(&self, PlannedBeat { frame, index }: PlannedBeat) -> bool {
        let beats = self.description.beats();
        frame % 16 == 5 && index == (beats - 1) / 2 || frame % 16 == 12 && index == beats - 1
    }

    /// Runs one cycle, and tells whether `s_axis_tready` was high.
    fn cycle(&mut self, offer: Offer) -> Result<bool, Failure> {
        let cycle = self.run.cycles();
        if cycle.is_multiple_of(LONGEST_STRETCH) {
            let done = self.steps_done as f64 / self.plan.steps.len() as f64;
            (self.progress)(&format!("simulating {} with stalls", self.run.top), Some(done));
        }
        if self.quiet < LIVELY_CYCLES || self.quiet.is_multiple_of(LONGEST_STRETCH) {
            self.stir(cycle, offer);
        }
        self.quiet += 1;
        std::mem::swap(&mut self.outputs, &mut self.earlier_outputs);
        self.outputs.load(&self.simulator.run(&self.inputs.values).outputs);
        let taken = self.outputs.is_high(PortRole::InReady);
        if cycle > 0 {
            self.check_pace(cycle, offer, taken)?;
        }
        if let (Offer::Beat(beat), true) = (offer, taken) {
            self.scoreboard.went_in(beat);
            self.starved = 0;
            self.misplaced = self.misplaced.or(self.is_misplaced(beat).then_some(cycle));
            if beat.index + 1 == self.description.beats() {
                self.busy = self.description.busy_cycles();
            }
        }
        if cycle > 0 {
            self.outputs.define(&[PortRole::InReady, PortRole::OutValid, PortRole::FramingError]);
            self.check_status(cycle)?;
            self.receive(cycle)?;
        }
        if let Offer::Reset { .. } = offer {
            self.scoreboard.reset();
            (self.unstalled, self.starved, self.busy) = (0, 0, 0);
            (self.held, self.misplaced, self.error_seen) = (false, None, false);
        }
        self.run.push(self.inputs.view(), self.outputs.view());
        Ok(taken)
    }

    /// Draws the inputs that may change in any cycle.
    fn stir(&mut self, cycle: usize, offer: Offer) {
        let (inputs, random) = (&mut self.inputs, &mut self.random);
        inputs.set_bit(PortRole::OutReady, self.sink.is_ready(cycle, self.held, random));
        inputs.set_bit(PortRole::ResetLow, !matches!(offer, Offer::Reset { .. }));
        if let Offer::Junk { valid } | Offer::Reset { valid } = offer {
            inputs.set_bit(PortRole::InValid, valid);
            for port in [PortRole::InSamples, PortRole::InLast, PortRole::Settings] {
                inputs.set(port, false, |_| random.word(64));
            }
        }
    }

    fn offer_beat(&mut self, beat @ PlannedBeat { frame, index }: PlannedBeat) {
        let (description, frame) = (self.description, &self.plan.frames[frame]);
        let (samples, parts) = (&frame.samples[index * description.lanes..], description.input_parts());
        let last = (index == description.beats() - 1) != self.is_misplaced(beat);
        let settings = if index == 0 { frame.settings.packed(description) } else { self.random.bits() };
        let inputs = &mut self.inputs;
        inputs.set_bit(PortRole::InValid, true);
        inputs.set_bit(PortRole::InLast, last);
        inputs.set(PortRole::InSamples, true, |lane| {
            let Sample { re, im } = samples[lane / parts];
            [re, im][lane % parts]
        });
        inputs.set(PortRole::Settings, index == 0, |_| settings as i64);
    }

    fn receive(&mut self, cycle: usize) -> Result<(), Failure> {
        let outputs = &mut self.outputs;
        let is_stable = || BEAT.iter().all(|&port| outputs.get(port) == self.earlier_outputs.get(port));
        let may_change = !self.held || !self.inputs.is_high(PortRole::ResetLow);
        Failure::require(may_change || is_stable(), cycle, "m_axis changes before its beat is taken")?;
        let (valid, ready) = (outputs.is_high(PortRole::OutValid), self.inputs.is_high(PortRole::OutReady));
        self.held = valid && !ready;
        if valid {
            outputs.define(&BEAT);
            self.quiet = 0;
        }
        if valid && ready {
            let samples = outputs.get(PortRole::OutSamples).chunks(self.description.output_parts());
            let samples = samples.map(|parts| Sample::new(parts[0], parts.get(1).copied().unwrap_or(0)));
            let [last, overflow] = [PortRole::OutLast, PortRole::Overflow].map(|port| outputs.is_high(port));
            self.scoreboard.came_out(cycle, samples, last, overflow)?;
            self.starved = 0;
        }
        Ok(())
    }

    fn check_status(&mut self, cycle: usize) -> Result<(), Failure> {
        let error = self.outputs.is_high(PortRole::FramingError);
        let is_due = self.error_seen || self.misplaced.is_some_and(|taken| cycle > taken + SLACK);
        self.error_seen |= error;
        Failure::require(!error || self.misplaced.is_some(), cycle, "tlast_error is high without a cause")?;
        Failure::require(error || !is_due, cycle, "tlast_error is low after a misplaced s_axis_tlast")
    }

    fn check_pace(&mut self, cycle: usize, offer: Offer, taken: bool) -> Result<(), Failure> {
        let may_refuse = self.unstalled < SLACK || self.busy > 0 || matches!(offer, Offer::Reset { .. });
        Failure::require(taken || may_refuse, cycle, "s_axis_tready is low though the sink has not stalled")?;
        self.unstalled = if self.inputs.is_high(PortRole::OutReady) { self.unstalled + 1 } else { 0 };
        self.busy = self.busy.saturating_sub(usize::from(!self.held));
        // A part of a frame may rest in the core for as long as the source likes.
        let is_owed = self.scoreboard.has_whole_frame() || matches!(offer, Offer::Beat(_));
        self.starved = if is_owed { self.starved + usize::from(!self.held) } else { 0 };
        let patience = self.description.latency.max(self.description.busy_cycles()) + SLACK;
        Failure::require(self.starved <= patience, cycle, "the stream has stopped")
    }
}
