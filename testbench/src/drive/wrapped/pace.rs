//! A wrapper may wait only for its sink, for a busy core, and for the zeros that it adds.

use hdl_gen_spec::{Description, PortRole, TopKind};

use super::SLACK;
use crate::{Failure, recording::PortValues};

pub struct Pace {
    /// Cycles after a frame's last beat in which the top may refuse one.
    after_a_frame: usize,
    /// The most cycles in which no beat need go in or out.
    patience: usize,
    /// Cycles in a row with the sink ready and no reset.
    unstalled: usize,
    /// Cycles since a beat last went in or out, without those in which the sink held one up.
    starved: usize,
    /// Unstalled cycles for which the top may still refuse a beat.
    busy: usize,
    /// How many of those it must, since it fills a frame.
    filling: usize,
}

impl Pace {
    pub fn new(description: &Description, kind: TopKind) -> Self {
        let (latency, busy) = (description.latency_of(kind), description.busy_cycles());
        // A register before the core makes it busy that much later.
        let after_a_frame = if busy > 0 { busy + latency - description.latency } else { 0 };
        let patience = latency.max(description.interval) + SLACK;
        Self { after_a_frame, patience, unstalled: 0, starved: 0, busy: 0, filling: 0 }
    }

    /// `held` tells whether the last cycle offered a beat that the sink did not take, and `is_owed` whether a beat waits
    /// to go in or out.
    pub fn check(
        &mut self,
        cycle: usize,
        inputs: &PortValues,
        is_ready: bool,
        held: bool,
        is_owed: bool,
    ) -> Result<(), Failure> {
        let may_refuse = self.unstalled < SLACK || self.busy > 0 || !inputs.is_high(PortRole::ResetLow);
        Failure::require(
            is_ready || may_refuse,
            cycle,
            "s_axis_tready is low though the sink has not stalled",
        )?;
        Failure::require(
            !is_ready || self.filling == 0,
            cycle,
            "s_axis_tready is high while a frame is filled",
        )?;
        self.unstalled = if inputs.is_high(PortRole::OutReady) { self.unstalled + 1 } else { 0 };
        let moves = usize::from(!held);
        (self.busy, self.filling) = (self.busy.saturating_sub(moves), self.filling.saturating_sub(moves));
        self.starved = if is_owed { self.starved + moves } else { 0 };
        Failure::require(self.starved <= self.patience, cycle, "the stream has stopped")
    }

    /// A beat was taken, after which the top adds so many of zeros.
    pub fn went_in(&mut self, zeros: usize, ends_frame: bool) {
        self.busy += zeros + if ends_frame { self.after_a_frame } else { 0 };
        (self.filling, self.starved) = (zeros, 0);
    }

    pub fn came_out(&mut self) {
        self.starved = 0;
    }

    pub fn reset(&mut self) {
        (self.unstalled, self.starved, self.busy, self.filling) = (0, 0, 0, 0);
    }
}
