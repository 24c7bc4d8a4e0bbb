//! Pairing the beats that come out with those that went in.

use std::{borrow::Cow, collections::VecDeque};

use hdl_gen_sim::{Complex64, Sample, Worst};
use hdl_gen_spec::{Description, Part};
use serde::Serialize;

use crate::{Accuracy, Failure, Frame, accuracy::Reference, plan::PlannedBeat};

/// What one top did in a run that passed.
#[derive(Clone, Debug, Serialize)]
pub struct Summary {
    /// The top module.
    pub top: String,
    /// The length of the run.
    pub cycles: usize,
    /// The resets after the first.
    pub resets: usize,
    /// The beats of whole frames that were flagged as clipped.
    pub saturated_beats: usize,
    /// The packets that came out, on a top that takes packets.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub packets: Option<usize>,
    /// The reads and writes that were answered, on a top that has registers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub register_accesses: Option<usize>,
    /// The tables that were written, in a core that loads them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tables: Option<usize>,
    /// The entries of those that were written while the core stood still, on a top that can stall.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stalled_writes: Option<usize>,
    /// The error against the golden model.
    #[serde(flatten)]
    pub accuracy: Accuracy,
    /// The frames that came out whole.
    #[serde(skip)]
    pub outputs: Vec<Vec<Sample>>,
}

/// The last cycle in which something is sure to have happened, and the last in which it may have.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Latest {
    pub surely: Option<usize>,
    pub perhaps: Option<usize>,
}

pub(super) struct Scoreboard<'a> {
    description: &'a Description,
    frames: Cow<'a, [Frame]>,
    reference: Reference<'a>,
    in_flight: VecDeque<PlannedBeat>,
    /// The frame that is coming out, and the cycle and any overflow flag of each of its beats.
    partial: Vec<Sample>,
    beats: Vec<(usize, Option<bool>)>,
    /// When a beat with a clipped value came out.
    pub clipping: Latest,
    resets: usize,
    saturated_beats: usize,
    accuracy: Accuracy,
    outputs: Vec<Vec<Sample>>,
}

impl<'a> Scoreboard<'a> {
    pub fn new(description: &'a Description, frames: &'a [Frame]) -> Self {
        Self {
            description,
            frames: frames.into(),
            reference: Reference::new(description),
            in_flight: VecDeque::new(),
            partial: Vec::new(),
            beats: Vec::new(),
            clipping: Latest::default(),
            resets: 0,
            saturated_beats: 0,
            accuracy: Accuracy::new(description),
            outputs: Vec::new(),
        }
    }

    /// The beat that must come out next.
    pub fn next(&self) -> Option<PlannedBeat> {
        self.in_flight.front().copied()
    }

    /// Whether all beats of the frame that is next to come out have gone in.
    pub fn has_whole_frame(&self) -> bool {
        self.next().is_some_and(|beat| beat.index + self.in_flight.len() >= self.description.beats())
    }

    /// How many beats have gone in and not come out.
    pub fn beats_in_flight(&self) -> usize {
        self.in_flight.len()
    }

    pub fn went_in(&mut self, beat: PlannedBeat) {
        self.in_flight.push_back(beat);
    }

    /// A frame of the plan, for a top that gives the core something else.
    pub fn frame_mut(&mut self, frame: usize) -> &mut Frame {
        &mut self.frames.to_mut()[frame]
    }

    /// The beat that comes out in this cycle.
    pub fn leaving(&self, cycle: usize) -> Result<PlannedBeat, Failure> {
        let stray = || Failure::Protocol { cycle, rule: "a beat comes out though none is in flight".into() };
        self.next().ok_or_else(stray)
    }

    /// `overflow` is the beat's flag, on a top that has one.
    pub fn came_out(
        &mut self,
        cycle: usize,
        samples: impl Iterator<Item = Sample>,
        overflow: Option<bool>,
    ) -> Result<(), Failure> {
        let PlannedBeat { frame, index } = self.leaving(cycle)?;
        self.in_flight.pop_front();
        self.partial.extend(samples);
        self.beats.push((cycle, overflow));
        if self.is_at_a_limit(&self.partial[index * self.description.lanes..]) {
            self.clipping.perhaps = Some(cycle);
        }
        if index == self.description.beats() - 1 {
            let Frame { samples, settings, .. } = &self.frames[frame];
            let exact = self.reference.at(settings).unclipped(samples);
            let unclipped = self.description.saturates().then(|| exact.clone());
            self.check_values(frame, exact)?;
            if let Some(exact) = unclipped {
                self.check_flags(frame, &exact)?;
            }
            self.outputs.push(std::mem::take(&mut self.partial));
            self.beats.clear();
        }
        Ok(())
    }

    fn check_values(&mut self, frame: usize, exact: Vec<Complex64>) -> Result<(), Failure> {
        let Frame { ref settings, pattern, .. } = self.frames[frame];
        let (golden, bound) = (self.reference.at(settings), self.description.error_bound);
        self.accuracy.add(pattern, &self.partial, &golden.clipped(exact));
        let Worst { error, index: sample, imaginary, actual, exact, .. } = self.accuracy.all.worst();
        if error <= bound + golden.tolerance() {
            return Ok(());
        }
        let (cycle, _) = self.beats[sample / self.description.lanes];
        let port = self.description.output_port(if imaginary { Part::Im } else { Part::Re }).name;
        Err(Failure::Bound { bound, cycle, frame, pattern, sample, port, actual, exact })
    }

    /// A value is clipped after it is rounded, so near a limit the bound leaves open whether the flag is high.
    fn check_flags(&mut self, frame: usize, exact: &[Complex64]) -> Result<(), Failure> {
        let (golden, lanes) = (self.reference.at(&self.frames[frame].settings), self.description.lanes);
        let doubt = self.description.error_bound + golden.tolerance();
        let [lowest, highest] = self.limits();
        let excess = |part: f64| (part - highest as f64).max(lowest as f64 - part);
        let beats = self.partial.chunks(lanes).zip(exact.chunks(lanes));
        for (&(cycle, flagged), (words, exact)) in self.beats.iter().zip(beats) {
            let parts = exact.iter().flat_map(|&Complex64 { re, im }| [re, im]);
            let excess = parts.map(excess).fold(f64::MIN, f64::max);
            if excess > doubt {
                self.clipping.surely = Some(cycle);
            }
            let (Some(flagged), at_limit) = (flagged, self.is_at_a_limit(words)) else { continue };
            let rule =
                format_args!("the overflow flag is low, though a value is {excess:.4} LSB past a limit");
            Failure::require(flagged || excess <= doubt, cycle, rule)?;
            let rule = "the overflow flag is high, though no value of the beat was clipped";
            Failure::require(!flagged || at_limit && excess + doubt >= 1.0, cycle, rule)?;
            self.saturated_beats += usize::from(flagged);
        }
        Ok(())
    }

    fn limits(&self) -> [i64; 2] {
        [true, false].map(|low| crate::full_scale(self.description.out_bits, low))
    }

    /// Whether a value of this beat may have been clipped.
    fn is_at_a_limit(&self, beat: &[Sample]) -> bool {
        let mut parts = beat.iter().flat_map(|word| [word.re, word.im]);
        self.description.saturates() && parts.any(|part| self.limits().contains(&part))
    }

    pub fn reset(&mut self) {
        self.in_flight.clear();
        self.partial.clear();
        self.beats.clear();
        self.resets += 1;
    }

    pub fn finish(self, top: &str, cycles: usize) -> Summary {
        let Self { resets, saturated_beats, accuracy, outputs, .. } = self;
        Summary {
            top: top.into(),
            cycles,
            resets: resets - 1,
            saturated_beats,
            packets: None,
            register_accesses: None,
            tables: None,
            stalled_writes: None,
            accuracy,
            outputs,
        }
    }
}
