//! What a timing diagram is drawn from.

use std::collections::BTreeSet;

use hdl_gen_spec::Description;

pub const FRAMES: [&str; 2] = ["A", "B"];

/// What a port shows in one cycle.
#[derive(Clone, Debug, PartialEq)]
pub enum Level {
    Clock,
    Bit(bool),
    /// A word of a frame, with its label.
    Word(usize, String),
    Undefined,
}

/// A frame, and a beat of it.
pub type Place = (usize, usize);

/// The beat that a port carries, if any.
pub fn word(core: &Description, place: Option<Place>) -> Level {
    match place {
        Some((frame, _)) if core.beats() == 1 => Level::Word(frame, FRAMES[frame].into()),
        Some((frame, beat)) => Level::Word(frame, format!("{}{beat}", FRAMES[frame])),
        None => Level::Undefined,
    }
}

/// Where the pipeline is in cycle `t` of the frames at full load. It counts on past a frame's beats while it is busy.
fn place(core: &Description, t: i64) -> Option<Place> {
    let t = usize::try_from(t).ok()?;
    Some((t / core.interval, t % core.interval)).filter(|&(frame, _)| frame < FRAMES.len())
}

/// The beat that the pipeline takes in cycle `t`, and gives its latency later.
pub fn beat_at(core: &Description, t: i64) -> Option<Place> {
    place(core, t).filter(|&(_, beat)| beat < core.beats())
}

/// Whether the pipeline can take no beat in cycle `t`.
pub fn is_busy(core: &Description, t: i64) -> bool {
    place(core, t).is_some_and(|(_, beat)| beat >= core.beats())
}

/// The beat that is offered to the pipeline in cycle `t`. The next frame's first beat waits while it is busy.
pub fn offered_at(core: &Description, t: i64) -> Option<Place> {
    let next_start = (t / core.interval as i64 + 1) * core.interval as i64;
    beat_at(core, if is_busy(core, t) { next_start } else { t })
}

/// Adds each cycle that would be left out alone, since the dots would save no room.
pub fn without_lone_gaps(mut cycles: BTreeSet<i64>) -> BTreeSet<i64> {
    let lone: Vec<_> = cycles.iter().filter(|&t| cycles.contains(&(t + 2))).map(|t| t + 1).collect();
    cycles.extend(lone);
    cycles
}
