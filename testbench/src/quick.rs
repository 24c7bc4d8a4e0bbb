//! The check that every core passes before it is written.

use hdl_gen_spec::{Core, Description};

use crate::{Accuracy, Failure, Frames, TestPlan, drive};

/// A fraction of a second's worth: at most this many samples, but two frames if they fit in the cycles.
const SAMPLES: usize = 1 << 15;
const CYCLES: usize = 1 << 17;
const MOST_FRAMES: usize = 2048;

/// Runs a few gapless frames of each pattern in the simulator, and where there is time each kind of table. The result
/// is the same on every platform.
pub fn quick_check(core: &Core) -> Result<Accuracy, Failure> {
    let (mut plan, mut frames) = (TestPlan::new(&core.description), Frames::new(&core.description, 0));
    let count = quick_frames(&core.description);
    for _ in 0..count {
        plan.send(frames.draw());
    }
    if count >= TestPlan::LEAST_FRAMES {
        frames.with_each_table().into_iter().for_each(|frame| _ = plan.send(frame));
    }
    Ok(drive::plain::check(core, &plan)?.accuracy)
}

pub(crate) fn quick_frames(description: &Description) -> usize {
    (SAMPLES / description.samples()).clamp(2, MOST_FRAMES).min(CYCLES / description.interval).max(1)
}
