//! When the frames of a regression arrive: gaps, resets and pauses, and the tables that are written between them.

mod loading;

use std::sync::Arc;

use hdl_gen_sim::Complex64;
use hdl_gen_spec::{Description, Spec};
pub(crate) use loading::Entry;

use crate::{Failure, Frame, Frames, Random};

/// One beat of a plan's frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PlannedBeat {
    pub frame: usize,
    pub index: usize,
}

impl PlannedBeat {
    /// Requires that it is marked as the `last` if it is the last of its frame of so many `beats`, and else not.
    pub fn check_last(self, cycle: usize, beats: usize, last: bool) -> Result<(), Failure> {
        let (index, mark) = (self.index, if last { "is" } else { "is not" });
        let rule = format_args!("beat {index} of a frame of {beats} {mark} marked as the last");
        Failure::require(last == (index == beats - 1), cycle, rule)
    }
}

/// What the source does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PlanStep {
    Send(PlannedBeat),
    /// For so many cycles.
    Idle(usize),
    /// One cycle of reset, perhaps with a beat that must be dropped.
    Reset {
        valid: bool,
    },
    /// Idle until all is out, and a little longer.
    Drain,
    /// Idle until no sample is in the core, and no longer. If it `stalls`, a sink then holds up the last beat for as
    /// long as entries are written.
    Empty {
        stalls: bool,
    },
    /// One entry of a table, perhaps in a cycle of reset.
    Write {
        entry: Entry,
        resets: bool,
    },
}

/// Frames and their timing, for any top. It starts with one cycle of reset.
///
/// A beat waits until the core can take it. Meanwhile the plain top is offered junk, which it must refuse. A frame
/// that comes with another table than the last waits until that is written.
#[derive(Clone, Debug)]
pub struct TestPlan {
    pub(crate) frames: Vec<Frame>,
    pub(crate) steps: Vec<PlanStep>,
    beats: usize,
    spec: Spec,
    /// The table that was written last, and how many were.
    table: Option<Arc<[Complex64]>>,
    tables: usize,
}

impl TestPlan {
    /// The fewest frames of a regression: enough for every pattern and every kind of timing.
    pub const LEAST_FRAMES: usize = 10;

    /// Nothing but the first reset.
    pub fn new(description: &Description) -> Self {
        Self {
            frames: Vec::new(),
            steps: vec![PlanStep::Reset { valid: false }],
            beats: description.beats(),
            spec: description.spec.clone(),
            table: None,
            tables: 0,
        }
    }

    /// Sends the first `beats` beats of `frame`, each after as many idle cycles as `gap` says for it.
    /// Only a reset may follow a part of a frame.
    pub fn send_part(
        &mut self,
        frame: Frame,
        beats: usize,
        mut gap: impl FnMut(usize) -> usize,
    ) -> &mut Self {
        let is_new = |table: &&Arc<_>| self.spec.loads_table() && self.table.as_ref() != Some(table);
        if let Some(table) = frame.settings.table.as_ref().filter(is_new) {
            self.steps.extend(loading::steps(&self.spec, table, self.tables));
            (self.table, self.tables) = (Some(table.clone()), self.tables + 1);
        }
        for index in 0..beats {
            self.idle(gap(index));
            self.steps.push(PlanStep::Send(PlannedBeat { frame: self.frames.len(), index }));
        }
        self.frames.push(frame);
        self
    }

    /// Sends a whole frame without a gap.
    pub fn send(&mut self, frame: Frame) -> &mut Self {
        self.send_part(frame, self.beats, |_| 0)
    }

    /// Sends nothing for some cycles.
    pub fn idle(&mut self, cycles: usize) -> &mut Self {
        self.steps.extend((cycles > 0).then_some(PlanStep::Idle(cycles)));
        self
    }

    /// One cycle of reset, with a beat on the input that must be dropped.
    pub fn reset(&mut self) -> &mut Self {
        self.steps.push(PlanStep::Reset { valid: true });
        self
    }

    /// Waits until all frames are out. Every plan ends so, also without this call.
    pub fn drain(&mut self) -> &mut Self {
        self.steps.push(PlanStep::Drain);
        self
    }

    /// How many tables it writes, if the core takes any.
    pub(crate) fn tables(&self) -> Option<usize> {
        self.spec.loads_table().then_some(self.tables)
    }

    pub(crate) fn steps_to_the_end(&self) -> impl Iterator<Item = PlanStep> {
        self.steps
            .iter()
            .copied()
            .chain((self.steps.last() != Some(&PlanStep::Drain)).then_some(PlanStep::Drain))
    }

    /// The regression of `verify`: frames back to back, frames with gaps, resets in mid-run, outputs at the limits
    /// of a word that saturates, each kind of table, and a lone last frame. At least `frames` frames come out.
    pub fn regression(description: &Description, frames: usize, seed: u64) -> Self {
        let frames = frames.max(Self::LEAST_FRAMES);
        // A core that works on one frame at a time goes through phases, and a reset must end each of them.
        let has_phases = description.busy_cycles() > 0;
        let resets = if has_phases { (frames / 4).clamp(3, 256) } else { (frames / 16).clamp(1, 32) };
        let gapped = frames / 3;
        let (mut source, mut random) = (Frames::new(description, seed), Random::new(!seed));
        let mut plan = Self::new(description);
        for _ in 0..frames - gapped - resets - 1 {
            plan.send(source.draw());
        }
        for round in 0..gapped {
            plan.send_with_gaps(source.draw(), round, description.latency, &mut random);
        }
        plan.drain();
        // These frames are lost, so they have a source of their own and use up no directed pattern.
        let mut lost = Frames::new(description, random.bits());
        for round in 0..resets {
            // They keep the table, which must outlast the reset.
            let table = plan.table.clone();
            let mut doomed = || {
                let mut frame = lost.draw();
                frame.settings.table = table.clone();
                frame
            };
            if has_phases && round > 0 {
                let wait = phase(description, round - 1, resets - 1, &mut random);
                plan.send(doomed()).idle(wait);
            } else {
                // The first reset finds a beat in every stage.
                let full = description.latency.div_ceil(description.interval) + usize::from(!has_phases);
                for _ in 0..if round == 0 { full } else { random.below(full) } {
                    plan.send(doomed());
                }
                plan.send_part(doomed(), 1 + random.below(plan.beats - 1), |_| 0);
            }
            plan.reset();
            if round % 4 == 3 {
                plan.reset().idle(random.below(3));
            }
            plan.send(source.draw()).drain();
        }
        for frame in source.at_the_limits().into_iter().chain(source.with_each_table()) {
            plan.send(frame);
        }
        plan.send(source.draw());
        plan
    }

    /// Gaps of one kind after another: many short ones, a single long one, those at the frame's ends, and none.
    fn send_with_gaps(&mut self, frame: Frame, round: usize, latency: usize, random: &mut Random) {
        let (beats, pause) = (self.beats, random.below(self.beats));
        self.send_part(frame, beats, |index| match round % 4 {
            0 => usize::from(random.chance(50)) + usize::from(random.chance(10)),
            1 if index == pause => 1 + random.below(if round < 32 { 2 * latency } else { beats } + 2),
            2 if index == 0 || index == beats - 1 => 1 + random.below(3),
            _ => 0,
        });
    }
}

/// Cycles from a frame's last beat to one of `count` resets. The first falls while the frame leaves, and the others
/// are spread evenly over all its time in the core.
fn phase(description: &Description, index: usize, count: usize, random: &mut Random) -> usize {
    let Some(slot) = index.checked_sub(1) else {
        return description.latency.saturating_sub(1 + random.below(description.beats()));
    };
    (slot * description.latency + random.below(description.latency)) / (count - 1)
}
