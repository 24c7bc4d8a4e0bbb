//! A sink of an AXI channel that stalls in many ways.

use crate::Random;

/// How the sink raises `ready` for a while.
#[derive(Clone, Copy, PartialEq)]
enum Mood {
    /// On this percentage of cycles.
    Ready(usize),
    /// Only once it has seen `valid`, as the protocol allows.
    Waiting,
}

const MOODS: [Mood; 7] = [
    Mood::Ready(100),
    Mood::Ready(100),
    Mood::Ready(90),
    Mood::Ready(50),
    Mood::Ready(25),
    Mood::Ready(0),
    Mood::Waiting,
];

/// A mood lasts for about 16 cycles.
const MOOD_CHANGE_PERCENT: usize = 6;

pub struct StallingSink {
    mood: Mood,
    /// It starts to stall after this cycle, so that the full rate shows first.
    calm_until: usize,
}

impl StallingSink {
    pub fn new(calm_until: usize) -> Self {
        Self { mood: Mood::Ready(100), calm_until }
    }

    /// `held` tells whether the last cycle offered a beat that the sink did not take.
    pub fn is_ready(&mut self, cycle: usize, held: bool, random: &mut Random) -> bool {
        if cycle > self.calm_until && random.chance(MOOD_CHANGE_PERCENT) {
            self.mood = random.pick(&MOODS);
        }
        match self.mood {
            Mood::Ready(percent) => random.chance(percent),
            Mood::Waiting => held,
        }
    }
}
