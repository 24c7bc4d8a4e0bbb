//! Pairing the beats that come out with those that went in.

use std::collections::VecDeque;

use hdl_gen_sim::{Complex64, Sample, Worst};
use hdl_gen_spec::{Description, FrameSettings, Part};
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
    /// The error against the golden model.
    #[serde(flatten)]
    pub accuracy: Accuracy,
    /// The frames that came out whole.
    #[serde(skip)]
    pub outputs: Vec<Vec<Sample>>,
}

pub(super) struct Scoreboard<'a> {
    description: &'a Description,
    frames: &'a [Frame],
    reference: Reference<'a>,
    in_flight: VecDeque<PlannedBeat>,
    /// The frame that is coming out, and the cycle and the overflow flag of each of its beats.
    partial: Vec<Sample>,
    beats: Vec<(usize, bool)>,
    resets: usize,
    saturated_beats: usize,
    accuracy: Accuracy,
    outputs: Vec<Vec<Sample>>,
}

impl<'a> Scoreboard<'a> {
    pub fn new(description: &'a Description, frames: &'a [Frame]) -> Self {
        Self {
            description,
            frames,
            reference: Reference::new(description),
            in_flight: VecDeque::new(),
            partial: Vec::new(),
            beats: Vec::new(),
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

    pub fn went_in(&mut self, beat: PlannedBeat) {
        self.in_flight.push_back(beat);
    }

    pub fn came_out(
        &mut self,
        cycle: usize,
        samples: impl Iterator<Item = Sample>,
        last: bool,
        overflow: bool,
    ) -> Result<(), Failure> {
        let stray = || Failure::Protocol { cycle, rule: "a beat comes out though none is in flight".into() };
        let PlannedBeat { frame, index } = self.in_flight.pop_front().ok_or_else(stray)?;
        let (beats, mark) = (self.description.beats(), if last { "is" } else { "is not" });
        let rule = format_args!("beat {index} of a frame of {beats} {mark} marked as the last");
        Failure::require(last == (index == beats - 1), cycle, rule)?;
        self.partial.extend(samples);
        self.beats.push((cycle, overflow));
        if last {
            let Frame { samples, settings, .. } = &self.frames[frame];
            let exact = self.reference.at(settings).unclipped(samples);
            let unclipped = self.description.saturates().then(|| exact.clone());
            self.check_values(frame, exact)?;
            if let Some(exact) = unclipped {
                self.check_flags(settings, &exact)?;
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
    fn check_flags(&mut self, settings: &FrameSettings, exact: &[Complex64]) -> Result<(), Failure> {
        let (golden, lanes) = (self.reference.at(settings), self.description.lanes);
        let doubt = self.description.error_bound + golden.tolerance();
        let [lowest, highest] = [true, false].map(|low| crate::full_scale(self.description.out_bits, low));
        let excess = |part: f64| (part - highest as f64).max(lowest as f64 - part);
        let beats = self.partial.chunks(lanes).zip(exact.chunks(lanes));
        for (&(cycle, flagged), (words, exact)) in self.beats.iter().zip(beats) {
            let parts = exact.iter().flat_map(|&Complex64 { re, im }| [re, im]);
            let excess = parts.map(excess).fold(f64::MIN, f64::max);
            let at_limit =
                words.iter().flat_map(|word| [word.re, word.im]).any(|w| w == lowest || w == highest);
            let rule =
                format_args!("the overflow flag is low, though a value is {excess:.4} LSB past a limit");
            Failure::require(flagged || excess <= doubt, cycle, rule)?;
            let rule = "the overflow flag is high, though no value of the beat was clipped";
            Failure::require(!flagged || at_limit && excess + doubt >= 1.0, cycle, rule)?;
            self.saturated_beats += usize::from(flagged);
        }
        Ok(())
    }

    pub fn reset(&mut self) {
        self.in_flight.clear();
        self.partial.clear();
        self.beats.clear();
        self.resets += 1;
    }

    pub fn finish(self, top: &str, cycles: usize) -> Summary {
        let Self { resets, saturated_beats, accuracy, outputs, .. } = self;
        Summary { top: top.into(), cycles, resets: resets - 1, saturated_beats, accuracy, outputs }
    }
}
