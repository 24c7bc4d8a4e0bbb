//! A source that groups a plan's frames into packets, and cuts some of those short.

use std::collections::VecDeque;

use hdl_gen_netlist::wrap;
use hdl_gen_sim::Sample;
use hdl_gen_spec::{PortRole, Spec};

use super::Marking;
use crate::{Failure, Random, plan::PlannedBeat, recording::PortValues};

/// How a frame ends.
#[derive(Clone, Copy, PartialEq)]
enum Ending {
    /// Its packet goes on.
    None,
    /// It is whole, and its packet's last.
    Whole,
    /// Its packet ends with its first beat.
    FirstBeat,
    /// Its packet ends one beat early.
    NearlyWhole,
    /// Its packet ends with any of its beats.
    Anywhere,
}

/// The endings of the first frames, so that even a short run has each. Whole frames come first, and show the full rate.
const OPENING: [Ending; 7] = {
    use Ending::*;
    [None, Whole, Whole, FirstBeat, FirstBeat, None, NearlyWhole]
};
/// Later frames draw their endings from one of these lists for a while.
const MOODS: [&[Ending]; 5] = {
    use Ending::*;
    [&[None], &[Whole], &[FirstBeat], &[None, Whole], &[None, None, Whole, FirstBeat, NearlyWhole, Anywhere]]
};
const MOOD_CHANGE_PERCENT: usize = 15;
/// Of the frames in which a beat may have any `s_axis_tkeep`.
const RAGGED_PERCENT: usize = 20;

/// What the result of a frame must be marked with.
struct Tags {
    ends_packet: bool,
    id: Vec<i64>,
}

pub struct InPackets {
    beats: usize,
    mood: &'static [Ending],
    /// The beat of the current frame that has `s_axis_tlast`, if any has.
    last_beat: Option<usize>,
    is_ragged: bool,
    /// The `tid` of the packet that has begun and not ended.
    open_packet: Option<Vec<i64>>,
    /// For each frame in the core.
    in_flight: VecDeque<Tags>,
    /// The cycle in which `short_frame` is high.
    report_due: Option<usize>,
    packets: usize,
}

impl InPackets {
    pub fn new(beats: usize) -> Self {
        Self {
            beats,
            mood: MOODS[MOODS.len() - 1],
            last_beat: None,
            is_ragged: false,
            open_packet: None,
            in_flight: VecDeque::new(),
            report_due: None,
            packets: 0,
        }
    }

    fn begin(&mut self, frame: usize, random: &mut Random) {
        if random.chance(MOOD_CHANGE_PERCENT) {
            self.mood = random.pick(&MOODS);
        }
        self.last_beat = match OPENING.get(frame).copied().unwrap_or_else(|| random.pick(self.mood)) {
            Ending::None => None,
            Ending::Whole => Some(self.beats - 1),
            Ending::FirstBeat => Some(0),
            Ending::NearlyWhole => Some(self.beats.saturating_sub(2)),
            Ending::Anywhere => Some(random.below(self.beats)),
        };
        self.is_ragged = frame == OPENING.len() - 1 || random.chance(RAGGED_PERCENT);
    }
}

impl Marking for InPackets {
    fn mark(&mut self, beat: PlannedBeat, inputs: &mut PortValues, random: &mut Random) -> bool {
        if beat.index == 0 {
            self.begin(beat.frame, random);
        }
        if self.last_beat.is_some_and(|last| beat.index > last) {
            return false;
        }
        inputs.set_bit(PortRole::InLast, self.last_beat == Some(beat.index));
        inputs.set(PortRole::InId, self.open_packet.is_none(), |_| random.word(64));
        inputs.set(PortRole::InKeep, true, |_| if self.is_ragged { random.word(64) } else { -1 });
        true
    }

    fn taken(&mut self, cycle: usize, beat: PlannedBeat, inputs: &PortValues) -> usize {
        let id = self.open_packet.get_or_insert_with(|| inputs.get(PortRole::InId).to_vec());
        if beat.index == 0 {
            self.in_flight.push_back(Tags { ends_packet: self.last_beat.is_some(), id: id.clone() });
        }
        if self.last_beat != Some(beat.index) {
            return 0;
        }
        self.open_packet = None;
        let zeros = self.beats - 1 - beat.index;
        self.report_due = self.report_due.or((zeros > 0).then_some(cycle + 1));
        zeros
    }

    fn check_marks(&mut self, cycle: usize, beat: PlannedBeat, outputs: &PortValues) -> Result<(), Failure> {
        let Tags { ends_packet, id } = self.in_flight.front().expect("the beat's frame has begun");
        let (ends_frame, last) = (beat.index == self.beats - 1, outputs.is_high(PortRole::OutLast));
        let rule = match last {
            true => "m_axis_tlast is high before the last beat of a packet",
            false => "m_axis_tlast is low on the last beat of a packet",
        };
        Failure::require(last == (ends_frame && *ends_packet), cycle, rule)?;
        let rule = "m_axis_tid is not the s_axis_tid of the packet's first beat";
        Failure::require(outputs.get(PortRole::OutId) == id, cycle, rule)?;
        let is_kept = outputs.get(PortRole::OutKeep).iter().all(|&bytes| bytes == -1);
        Failure::require(is_kept, cycle, "m_axis_tkeep is not all ones")?;
        self.in_flight.drain(..usize::from(ends_frame));
        self.packets += usize::from(last);
        Ok(())
    }

    fn check_report(&mut self, cycle: usize, outputs: &mut PortValues) -> Result<(), Failure> {
        outputs.define(&[PortRole::ShortFrame]);
        let is_due = self.report_due.take_if(|due| *due == cycle).is_some();
        match outputs.flag(PortRole::ShortFrame) {
            Some(true) => Failure::require(is_due, cycle, "short_frame is high without a cause"),
            Some(false) => Failure::require(!is_due, cycle, "short_frame is low after a short frame"),
            None => Ok(()),
        }
    }

    fn reset(&mut self) {
        self.open_packet = None;
        self.in_flight.clear();
    }

    fn packets(&self) -> Option<usize> {
        Some(self.packets)
    }
}

/// Makes `samples`, which start with the beat on `inputs`, what the core must get: without the bytes that are not kept,
/// and with so many beats of zeros after it.
pub fn as_taken(spec: &Spec, inputs: &PortValues, zeros: usize, samples: &mut [Sample]) {
    let (beat, later) = samples.split_at_mut(spec.lanes);
    later[..zeros * spec.lanes].fill(Sample::ZERO);
    let parts = beat.iter_mut().flat_map(|Sample { re, im }| [re, im].into_iter().take(spec.input_parts()));
    for (part, &kept) in parts.zip(inputs.get(PortRole::InKeep)) {
        *part = wrap((*part & byte_mask(kept as u8) as i64).into(), spec.bits) as i64;
    }
}

/// The bits of the bytes whose own bits in `strobes` are high.
pub fn byte_mask(strobes: u8) -> u64 {
    u64::from_le_bytes(std::array::from_fn(|byte| if strobes >> byte & 1 == 1 { u8::MAX } else { 0 }))
}
