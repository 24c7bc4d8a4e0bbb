//! A processor that reads and writes registers at random, reads back what it wrote, and knows what each must hold.

use std::collections::VecDeque;

use hdl_gen_spec::{FrameSettings, Register, Spec, StatusBit};

use super::{
    SLACK,
    lite::{Master, Write},
    table::EntryRegisters,
};
use crate::{
    Failure, Random,
    drive::scoreboard::Latest,
    plan::{Entry, PlannedBeat},
    recording::PortValues,
};

/// How likely a write is to be begun in a cycle, and likewise a read.
const ACCESS_PERCENT: usize = 10;
/// The most writes that wait for their answers, and likewise reads. With two, a request is on offer while the top is busy.
const MOST_WAITING: usize = 2;
/// Of the accesses that go to any offset at all, and not to a register that they suit.
const STRAY_PERCENT: usize = 20;
/// Of a table's entries, about so many are written amid pauses and other accesses. The rest would only take long.
const LEISURELY_ENTRIES: usize = 16;

/// What is known of a word: the bits that are sure to be high, and those that may be.
#[derive(Clone, Copy)]
struct Expected {
    must: u32,
    may: u32,
}

impl Expected {
    fn exactly(word: u32) -> Self {
        Self { must: word, may: word }
    }

    fn or(self, other: Self) -> Self {
        Self { must: self.must & other.must, may: self.may | other.may }
    }
}

/// What the ports have shown since the last reset.
#[derive(Default)]
struct State {
    written: FrameSettings,
    entry: EntryRegisters,
    /// Those of the packet that has begun and not ended.
    open_packet: Option<FrameSettings>,
    frames_in_core: usize,
    packets: u32,
    filling: Latest,
    reset_at: usize,
    /// When each bit of STATUS was last cleared.
    cleared_at: [usize; StatusBit::ALL.len()],
}

pub struct Processor<'a> {
    spec: &'a Spec,
    random: Random,
    master: Master,
    state: State,
    /// The reads that were taken and have no word yet. A word may be that of any cycle between.
    reading: VecDeque<(u32, Expected)>,
    /// Whether the last cycle had an access, whose inputs are still to be withdrawn.
    was_waiting: bool,
    /// Whether it begins no more accesses until all have their answers.
    is_finishing: bool,
    /// Whether a write that stores an entry has no answer yet, and whether the bus makes no pause until it has.
    is_storing: bool,
    hurries: bool,
    /// How many were answered.
    pub accesses: usize,
}

impl<'a> Processor<'a> {
    pub fn new(spec: &'a Spec, seed: u64) -> Self {
        Self {
            spec,
            random: Random::new(seed),
            master: Master::new(),
            state: State::default(),
            reading: VecDeque::new(),
            was_waiting: false,
            is_finishing: false,
            is_storing: false,
            hurries: false,
            accesses: 0,
        }
    }

    pub fn read_every_register(&mut self) {
        self.master.reads.extend(Register::ALL.map(Register::offset));
        self.is_finishing = true;
    }

    pub fn is_waiting(&self) -> bool {
        self.master.is_waiting()
    }

    /// Begins the writes that store `entry`, after those that are under way.
    pub fn store(&mut self, entry: Entry) {
        let mut registers = self.state.entry.clone();
        self.master.unanswered_writes().for_each(|write| registers.follow(self.spec, write));
        self.master.writes.extend(registers.writes_of(self.spec, entry));
        self.is_storing = true;
        self.hurries = self.random.below(self.spec.table_entries()) >= LEISURELY_ENTRIES;
    }

    pub fn is_storing(&self) -> bool {
        self.is_storing
    }

    /// Sets the bus's inputs. Unless the cycle `is_lively`, they change only for an access that has begun.
    pub fn drive(&mut self, cycle: usize, is_lively: bool, inputs: &mut PortValues) {
        self.is_finishing &= self.is_waiting();
        self.hurries &= self.is_storing;
        if is_lively && !self.is_finishing && !self.hurries {
            self.begin_accesses();
        }
        if is_lively || self.was_waiting || self.is_waiting() {
            self.master.drive(cycle, self.hurries, inputs, &mut self.random);
        }
        self.was_waiting = self.is_waiting();
    }

    fn begin_accesses(&mut self) {
        let (master, random) = (&mut self.master, &mut self.random);
        let offset = |random: &mut Random, is_wanted: &dyn Fn(&Register) -> bool| {
            let wanted = Vec::from_iter(Register::ALL.into_iter().filter(is_wanted));
            match random.chance(STRAY_PERCENT) {
                true => random.below(1 << Register::ADDRESS_BITS) as u32,
                false => random.pick(&wanted).offset(),
            }
        };
        if master.writes.len() < MOST_WAITING && random.chance(ACCESS_PERCENT) {
            let strobes = if random.chance(50) { u8::MAX } else { random.bits() as u8 };
            let offset = offset(random, &|register| register.is_writable() && register.bits(self.spec) > 0);
            let write = Write { offset, data: random.bits() as u32, strobes };
            // Without its strobes, a write must leave the table as it is.
            let would_store = self.spec.loads_table() && write.stores_entry();
            master.writes.push_back(if would_store { Write { strobes: 0, ..write } } else { write });
        }
        if master.reads.len() < MOST_WAITING && random.chance(ACCESS_PERCENT) {
            master.reads.push_back(offset(random, &|_| true));
        }
    }

    /// Follows the bus for one cycle, before that cycle's beats go in and out.
    pub fn check(
        &mut self,
        cycle: usize,
        inputs: &PortValues,
        outputs: &mut PortValues,
        clipping: Latest,
    ) -> Result<(), Failure> {
        let traffic = self.master.check(cycle, inputs, outputs)?;
        self.accesses += usize::from(traffic.written.is_some()) + usize::from(traffic.word.is_some());
        if let Some(write) = traffic.written {
            self.write(cycle, write);
            let reads_back = self.master.reads.len() < 2 * MOST_WAITING && !self.hurries;
            self.master.reads.extend(reads_back.then_some(write.offset));
        }
        let now = |offset| self.state.expected(offset, clipping);
        self.reading.iter_mut().for_each(|(offset, expected)| *expected = expected.or(now(*offset)));
        self.reading.extend(traffic.asked.map(|offset| (offset, now(offset))));
        let Some(word) = traffic.word else { return Ok(()) };
        let (offset, Expected { must, may }) = self.reading.pop_front().expect("the master saw a request");
        let name = Register::at(offset).map_or("no register", Register::name);
        let nearest = word & may | must;
        let rule =
            format_args!("offset {offset:#04X}, which is {name}, reads {word:#X} and not {nearest:#X}");
        Failure::require(word == nearest, cycle, rule)
    }

    fn write(&mut self, cycle: usize, write: Write) {
        let state = &mut self.state;
        state.entry.follow(self.spec, write);
        self.is_storing &= !write.stores_entry();
        match Register::at(write.offset) {
            Some(Register::Status) => {
                let cleared = StatusBit::ALL.into_iter().filter(|bit| write.applied_to(0) & bit.mask() != 0);
                cleared.for_each(|bit| state.cleared_at[bit as usize] = cycle);
            }
            Some(Register::Setting(written)) => {
                state.written = FrameSettings::from_fn(self.spec, |setting, _| {
                    let word = state.written.word(setting);
                    if setting == written { write.applied_to(word) } else { word }
                });
            }
            Some(Register::Id | Register::Packets | Register::EigenIndex | Register::EigenPart(..))
            | None => {}
        }
    }

    /// Learns that the top took `beat`, and gives the settings of its frame.
    pub fn went_in(&mut self, cycle: usize, beat: PlannedBeat, is_last: bool) -> FrameSettings {
        let state = &mut self.state;
        let settings = state.open_packet.take().unwrap_or_else(|| state.written.clone());
        state.open_packet = (!is_last).then(|| settings.clone());
        state.frames_in_core += usize::from(beat.index == 0);
        if is_last && beat.index + 1 < self.spec.beats() {
            state.filling = Latest { surely: Some(cycle), perhaps: Some(cycle) };
        }
        settings
    }

    pub fn came_out(&mut self, beat: PlannedBeat, is_last: bool) {
        self.state.frames_in_core -= usize::from(beat.index + 1 == self.spec.beats());
        self.state.packets = self.state.packets.wrapping_add(is_last.into());
    }

    pub fn reset(&mut self, cycle: usize) {
        (self.master, self.state) = (Master::new(), State { reset_at: cycle, ..State::default() });
        self.reading.clear();
    }
}

impl State {
    fn expected(&self, offset: u32, clipping: Latest) -> Expected {
        match Register::at(offset) {
            None | Some(Register::EigenPart(..)) => Expected::exactly(0),
            Some(Register::EigenIndex) => Expected::exactly(self.entry.index),
            Some(Register::Id) => Expected::exactly(Register::ID),
            Some(Register::Packets) => Expected::exactly(self.packets),
            Some(Register::Setting(setting)) => Expected::exactly(self.written.word(setting)),
            Some(Register::Status) => {
                let levels = StatusBit::ALL.map(|bit| self.levels(bit, clipping));
                let word = |level: usize| {
                    StatusBit::ALL
                        .into_iter()
                        .filter(|&bit| levels[bit as usize][level])
                        .map(StatusBit::mask)
                        .sum()
                };
                Expected { must: word(0), may: word(1) }
            }
        }
    }

    /// Whether `bit` must be high, and whether it may be. An event just before a write that clears it may outlast that.
    fn levels(&self, bit: StatusBit, clipping: Latest) -> [bool; 2] {
        let Latest { surely, perhaps } = match bit {
            StatusBit::Idle => return [self.frames_in_core == 0; 2],
            StatusBit::Clipped => clipping,
            StatusBit::Filled => self.filling,
        };
        let counts = |event: Option<usize>, slack| {
            event.is_some_and(|cycle| cycle > self.reset_at && cycle + slack >= self.cleared_at[bit as usize])
        };
        [counts(surely, 0), counts(perhaps, SLACK)]
    }
}
