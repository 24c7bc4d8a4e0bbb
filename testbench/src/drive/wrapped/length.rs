//! A source that marks each frame's last beat, and now and then the wrong one.

use hdl_gen_spec::PortRole;

use super::{Marking, SLACK};
use crate::{Failure, Random, plan::PlannedBeat, recording::PortValues};

pub struct ByLength {
    beats: usize,
    /// When the first beat with a misplaced `s_axis_tlast` since the last reset was taken.
    misplaced: Option<usize>,
    error_seen: bool,
}

impl ByLength {
    pub fn new(beats: usize) -> Self {
        Self { beats, misplaced: None, error_seen: false }
    }

    /// Whether `s_axis_tlast` is wrong on this beat. Some frames have it early and some lack it, but not the
    /// first five, which show that no error is made up.
    fn is_misplaced(&self, PlannedBeat { frame, index }: PlannedBeat) -> bool {
        frame % 16 == 5 && index == (self.beats - 1) / 2 || frame % 16 == 12 && index == self.beats - 1
    }
}

impl Marking for ByLength {
    fn mark(&mut self, beat: PlannedBeat, inputs: &mut PortValues, _: &mut Random) -> bool {
        inputs.set_bit(PortRole::InLast, (beat.index == self.beats - 1) != self.is_misplaced(beat));
        true
    }

    fn taken(&mut self, cycle: usize, beat: PlannedBeat, _: &PortValues) -> usize {
        self.misplaced = self.misplaced.or(self.is_misplaced(beat).then_some(cycle));
        0
    }

    fn check_marks(&mut self, cycle: usize, beat: PlannedBeat, outputs: &PortValues) -> Result<(), Failure> {
        beat.check_last(cycle, self.beats, outputs.is_high(PortRole::OutLast))
    }

    fn check_report(&mut self, cycle: usize, outputs: &mut PortValues) -> Result<(), Failure> {
        outputs.define(&[PortRole::FramingError]);
        let error = outputs.is_high(PortRole::FramingError);
        let is_due = self.error_seen || self.misplaced.is_some_and(|taken| cycle > taken + SLACK);
        self.error_seen |= error;
        Failure::require(!error || self.misplaced.is_some(), cycle, "tlast_error is high without a cause")?;
        Failure::require(error || !is_due, cycle, "tlast_error is low after a misplaced s_axis_tlast")
    }

    fn reset(&mut self) {
        *self = Self::new(self.beats);
    }

    fn packets(&self) -> Option<usize> {
        None
    }
}
