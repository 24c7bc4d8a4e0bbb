//! What a processor knows of the registers through which it writes a table.

use hdl_gen_netlist::wrap;
use hdl_gen_spec::{Half, Part, Register, Spec};

use super::lite::Write;
use crate::plan::Entry;

/// What those registers hold.
#[derive(Clone, Default)]
pub struct EntryRegisters {
    pub index: u32,
    /// The halves of each part.
    halves: [[u32; 2]; 2],
}

impl EntryRegisters {
    /// Follows a write that has taken effect, whichever register it went to.
    pub fn follow(&mut self, spec: &Spec, write: Write) {
        match Register::at(write.offset) {
            Some(Register::EigenIndex) => self.index = write.applied_to(self.index),
            Some(Register::EigenPart(part, half)) => {
                let word = &mut self.halves[part as usize][half as usize];
                *word = write.applied_to(*word);
            }
            _ => {}
        }
        self.index =
            self.index.wrapping_add(write.stores_entry().into()) % (1 << Register::EigenIndex.bits(spec));
    }

    /// The fewest writes that store `entry`. They rely on the index's count, and on words that are held.
    pub fn writes_of(&self, spec: &Spec, entry: Entry) -> Vec<Write> {
        let index = (self.index != entry.index as u32).then_some((Register::EigenIndex, entry.index as u32));
        let halves = Part::ALL.into_iter().flat_map(|part| Half::ALL.map(|half| (part, half)));
        let changes = halves.filter_map(|(part, half)| {
            let (register, word) =
                (Register::EigenPart(part, half), (entry.words[part as usize] >> half.low()) as u32);
            let (bits, differences) =
                (register.held_bits(spec), word ^ self.halves[part as usize][half as usize]);
            let is_needed =
                register == Register::EIGEN_STORE || bits > 0 && wrap(differences.into(), bits) != 0;
            is_needed.then_some((register, word))
        });
        let write =
            |(register, data): (Register, u32)| Write { offset: register.offset(), data, strobes: u8::MAX };
        index.into_iter().chain(changes).map(write).collect()
    }
}
