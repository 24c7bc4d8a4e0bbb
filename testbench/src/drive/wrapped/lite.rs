//! An AXI4-Lite master whose five channels all pause, and which holds the top to the protocol.

use std::collections::VecDeque;

use hdl_gen_spec::{
    LiteSignal::{self, *},
    PortRole::{self, Lite},
    Register,
};

use super::{packets::byte_mask, sink::StallingSink};
use crate::{Failure, Random, recording::PortValues};

/// The most cycles from a request that is wholly on offer, with none before it, to its answer.
const PATIENCE: usize = 8;
/// How likely a channel is to offer its next payload in a cycle. Each draws one of these for each payload.
const EAGERNESS: [usize; 4] = [100, 100, 50, 15];

#[derive(Clone, Copy, Debug)]
pub struct Write {
    pub offset: u32,
    pub data: u32,
    pub strobes: u8,
}

impl Write {
    /// The bits that it reaches.
    pub fn mask(self) -> u32 {
        byte_mask(self.strobes) as u32
    }

    /// What it makes of a register that holds `word`.
    pub fn applied_to(self, word: u32) -> u32 {
        word & !self.mask() | self.data & self.mask()
    }

    /// Whether it stores an entry, in a core that has a table.
    pub fn stores_entry(self) -> bool {
        Register::at(self.offset) == Some(Register::EIGEN_STORE) && self.mask() != 0
    }
}

/// What happened on the bus in one cycle.
#[derive(Default)]
pub struct Traffic {
    /// The write whose answer is on offer for the first time.
    pub written: Option<Write>,
    /// The offset of the read that was taken.
    pub asked: Option<u32>,
    /// The word that is on offer for the first time, for the oldest read.
    pub word: Option<u32>,
}

/// A signal of a channel, and its word for an access.
type Payload<T> = (LiteSignal, fn(&T) -> u32);

/// A channel to the top. It goes through the accesses that have no answer yet.
#[derive(Default)]
struct Requests {
    /// How many of those the top has taken.
    taken: usize,
    is_offering: bool,
    eagerness: Option<usize>,
}

impl Requests {
    /// Offers the payload of the next access, or else junk.
    fn drive<T>(
        &mut self,
        accesses: &VecDeque<T>,
        valid: LiteSignal,
        payload: &[Payload<T>],
        inputs: &mut PortValues,
        random: &mut Random,
    ) {
        let eagerness = *self.eagerness.get_or_insert_with(|| random.pick(&EAGERNESS));
        let offered = accesses.get(self.taken).filter(|_| self.is_offering || random.chance(eagerness));
        self.is_offering = offered.is_some();
        inputs.set_bit(Lite(valid), self.is_offering);
        for &(signal, word) in payload {
            let word = offered.map_or_else(|| random.word(64), |access| word(access).into());
            inputs.set(Lite(signal), self.is_offering, |_| word);
        }
    }

    /// Whether the top takes a payload at this edge.
    fn moves(&mut self, ready: LiteSignal, outputs: &mut PortValues) -> bool {
        outputs.define(&[Lite(ready)]);
        let moves = self.is_offering && outputs.is_high(Lite(ready));
        if moves {
            *self = Self { taken: self.taken + 1, ..Self::default() };
        }
        moves
    }

    fn has_begun(&self) -> bool {
        self.taken > 0 || self.is_offering
    }
}

/// A channel from the top.
struct Answers {
    /// What the protocol calls it.
    name: &'static str,
    valid: LiteSignal,
    ready: LiteSignal,
    response: LiteSignal,
    data: Option<LiteSignal>,
    sink: StallingSink,
    /// The word that the last cycle offered in vain.
    held: Option<u32>,
    waited: usize,
}

impl Answers {
    fn new(name: &'static str, [valid, ready, response]: [LiteSignal; 3], data: Option<LiteSignal>) -> Self {
        Self { name, valid, ready, response, data, sink: StallingSink::new(0), held: None, waited: 0 }
    }

    /// The word of an answer that is new in this cycle, and whether an answer is taken. `requests` are the channels
    /// whose payloads it answers.
    fn check(
        &mut self,
        cycle: usize,
        requests: &[&Requests],
        inputs: &PortValues,
        outputs: &mut PortValues,
    ) -> Result<(Option<u32>, bool), Failure> {
        let require = |holds, rule| Failure::require(holds, cycle, format_args!("{} {rule}", self.name));
        outputs.define(&[Lite(self.valid)]);
        if !outputs.is_high(Lite(self.valid)) {
            require(self.held.is_none(), "is withdrawn before it is taken")?;
            self.waited += usize::from(requests.iter().all(|channel| channel.has_begun()));
            return require(self.waited <= PATIENCE, "does not come").map(|()| (None, false));
        }
        outputs.define(&[Lite(self.response), Lite(self.data.unwrap_or(self.response))]);
        let word = self.data.map_or(0, |data| outputs.get(Lite(data))[0] as u32);
        require(requests.iter().all(|channel| channel.taken > 0), "comes before its request is taken")?;
        require(!outputs.is_high(Lite(self.response)), "is not OKAY")?;
        require(self.held.is_none_or(|held| held == word), "changes before it is taken")?;
        let (is_new, is_taken) = (self.held.is_none(), inputs.is_high(Lite(self.ready)));
        (self.held, self.waited) = ((!is_taken).then_some(word), 0);
        Ok((is_new.then_some(word), is_taken))
    }
}

pub struct Master {
    /// The accesses that have no answer yet.
    pub writes: VecDeque<Write>,
    pub reads: VecDeque<u32>,
    write_addresses: Requests,
    write_data: Requests,
    read_addresses: Requests,
    write_answers: Answers,
    read_answers: Answers,
}

impl Master {
    pub fn new() -> Self {
        Self {
            writes: VecDeque::new(),
            reads: VecDeque::new(),
            write_addresses: Requests::default(),
            write_data: Requests::default(),
            read_addresses: Requests::default(),
            write_answers: Answers::new("the answer to a write", [BValid, BReady, BResp], None),
            read_answers: Answers::new("the answer to a read", [RValid, RReady, RResp], Some(RData)),
        }
    }

    pub fn is_waiting(&self) -> bool {
        !self.writes.is_empty() || !self.reads.is_empty()
    }

    /// The writes whose answers have not been on offer.
    pub fn unanswered_writes(&self) -> impl Iterator<Item = Write> {
        self.writes.iter().skip(self.write_answers.held.is_some().into()).copied()
    }

    /// Sets every input of the bus for one cycle. If it `hurries`, a write makes no pause.
    pub fn drive(&mut self, cycle: usize, hurries: bool, inputs: &mut PortValues, random: &mut Random) {
        if hurries {
            (self.write_addresses.eagerness, self.write_data.eagerness) = (Some(100), Some(100));
        }
        self.write_addresses.drive(&self.writes, AwValid, &[(AwAddr, |write| write.offset)], inputs, random);
        let payload: [Payload<Write>; 2] =
            [(WData, |write| write.data), (WStrb, |write| write.strobes.into())];
        self.write_data.drive(&self.writes, WValid, &payload, inputs, random);
        self.read_addresses.drive(&self.reads, ArValid, &[(ArAddr, |&offset| offset)], inputs, random);
        for Answers { ready, sink, held, .. } in [&mut self.write_answers, &mut self.read_answers] {
            inputs.set_bit(Lite(*ready), hurries || sink.is_ready(cycle, held.is_some(), random));
        }
    }

    /// Follows one cycle.
    pub fn check(
        &mut self,
        cycle: usize,
        inputs: &PortValues,
        outputs: &mut PortValues,
    ) -> Result<Traffic, Failure> {
        if !inputs.is_high(PortRole::ResetLow) {
            let answers = [Lite(BValid), Lite(RValid)];
            outputs.define(&answers);
            let is_silent = !answers.into_iter().any(|valid| outputs.is_high(valid));
            Failure::require(is_silent, cycle, "an answer is on offer during a reset")?;
            return Ok(Traffic::default());
        }
        let write_requests = [&self.write_addresses, &self.write_data];
        let (answer, write_ends) = self.write_answers.check(cycle, &write_requests, inputs, outputs)?;
        let (word, read_ends) = self.read_answers.check(cycle, &[&self.read_addresses], inputs, outputs)?;
        self.write_addresses.moves(AwReady, outputs);
        self.write_data.moves(WReady, outputs);
        let is_asked = self.read_addresses.moves(ArReady, outputs);
        let asked = is_asked.then(|| self.reads[self.read_addresses.taken - 1]);
        let written = answer.map(|_| self.writes[0]);
        if write_ends {
            self.writes.pop_front();
            self.write_addresses.taken -= 1;
            self.write_data.taken -= 1;
        }
        if read_ends {
            self.reads.pop_front();
            self.read_addresses.taken -= 1;
        }
        Ok(Traffic { written, asked, word })
    }
}
