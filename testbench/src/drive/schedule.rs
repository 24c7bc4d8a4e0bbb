//! A plan, cycle by cycle, on the plain top. A core's stated timing says all that is needed in advance.

use hdl_gen_spec::Description;

use crate::plan::{Entry, PlanStep, PlannedBeat, TestPlan};

/// Idle cycles after the last beat of a drain, in which a doubled beat would show.
pub const SETTLE: usize = 4;
/// While the source waits, its junk is new in each of this many cycles. Later it seldom is, which keeps a long wait
/// short in the recording.
pub const LIVELY_CYCLES: usize = 64;
/// The most cycles with the same junk.
pub const LONGEST_STRETCH: usize = 1024;

/// What is on the inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offer {
    Beat(PlannedBeat),
    /// Junk, which is marked as valid only if the core must not take it.
    Junk {
        valid: bool,
    },
    Reset {
        valid: bool,
    },
}

impl Offer {
    /// No beat, with or without a reset.
    pub const fn idle(resets: bool) -> Self {
        if resets { Self::Reset { valid: false } } else { Self::Junk { valid: false } }
    }
}

/// Cycles with the same inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub offer: Offer,
    /// What is written into the table.
    pub entry: Option<Entry>,
    pub cycles: usize,
    /// Whether the core must be able to take a beat.
    pub ready: bool,
}

/// When a frame goes in.
#[derive(Clone, Copy, Debug, Default)]
pub struct Arrival {
    pub first: usize,
    /// Never, if a reset cuts the frame short.
    pub last: Option<usize>,
}

#[derive(Debug, Default)]
pub struct Timetable {
    pub stretches: Vec<Stretch>,
    /// For each of the plan's frames.
    pub arrivals: Vec<Arrival>,
    pub cycles: usize,
    /// The first cycle in which the core is done with its last frame.
    ready_from: usize,
    /// The first after its last beat has left.
    empty_from: usize,
}

impl Timetable {
    pub fn new(description: &Description, plan: &TestPlan) -> Self {
        let mut schedule = Self { arrivals: vec![Arrival::default(); plan.frames.len()], ..Self::default() };
        for step in plan.steps_to_the_end() {
            match step {
                PlanStep::Send(beat) => schedule.send(description, beat),
                PlanStep::Idle(cycles) => schedule.wait(cycles, false),
                PlanStep::Drain => schedule.wait(description.latency + SETTLE, false),
                PlanStep::Reset { valid } => schedule.push(Offer::Reset { valid }, None, 1),
                PlanStep::Empty { .. } => {
                    schedule.wait(schedule.empty_from.saturating_sub(schedule.cycles), false)
                }
                PlanStep::Write { entry, resets } => schedule.push(Offer::idle(resets), Some(entry), 1),
            }
        }
        schedule
    }

    fn still_busy(&self) -> usize {
        self.ready_from.saturating_sub(self.cycles)
    }

    fn send(&mut self, description: &Description, beat: PlannedBeat) {
        self.wait(self.still_busy(), true);
        let arrival = &mut self.arrivals[beat.frame];
        if beat.index == 0 {
            arrival.first = self.cycles;
        }
        arrival.last = (beat.index + 1 == description.beats()).then_some(self.cycles);
        let is_last = arrival.last.is_some();
        self.push(Offer::Beat(beat), None, 1);
        self.empty_from = self.cycles + description.latency;
        if is_last {
            self.ready_from = self.cycles + description.busy_cycles();
        }
    }

    fn wait(&mut self, cycles: usize, valid: bool) {
        let (start, end) = (self.cycles, self.cycles + cycles);
        while self.cycles < end {
            let longest = if self.cycles - start < LIVELY_CYCLES { 1 } else { LONGEST_STRETCH };
            let until = if self.still_busy() > 0 { end.min(self.ready_from) } else { end };
            self.push(Offer::Junk { valid }, None, longest.min(until - self.cycles));
        }
    }

    fn push(&mut self, offer: Offer, entry: Option<Entry>, cycles: usize) {
        self.stretches.push(Stretch { offer, entry, cycles, ready: self.still_busy() == 0 });
        self.cycles += cycles;
        if let Offer::Reset { .. } = offer {
            (self.ready_from, self.empty_from) = (0, 0);
        }
    }
}
