//! Carries past the core what the output must know of a packet: which frame is its last, and its `tid`.

use hdl_gen_netlist::{Bits, Builder, Gate, Memory, Op, Storage};
use hdl_gen_spec::PortRole;

use super::{intake::Intake, shell::Shell};
use crate::{
    architecture::Built,
    control::{is_low, register},
    framing::Beats,
};

/// Of the beat that leaves the core.
pub struct Tags {
    /// Whether it is the last of its packet.
    pub last: Bits,
    pub id: Option<Bits>,
}

/// The most frames that have a beat in the input register or in the core. The last beats of two are an interval apart, and
/// one more may have begun.
pub fn frames_in_core(built: &Built) -> usize {
    (built.latency + 1).div_ceil(built.interval) + 1
}

impl Tags {
    pub fn new(shell: &mut Shell, intake: &Intake, built: &Built) -> Self {
        match built.interval {
            1 => Self::delayed(shell, intake, built.latency),
            _ => Self::queued(shell, intake, frames_in_core(built)),
        }
    }

    /// A frame of one beat takes the same time whatever comes before it.
    fn delayed(shell: &mut Shell, intake: &Intake, latency: usize) -> Self {
        let (s_id, moves) = (shell.spec.id_bits.map(|_| shell.input(PortRole::InId)), shell.skid_empty);
        let b = &mut shell.builder;
        b.heading("What is known of a frame's packet moves beside the core, and takes as long.");
        let mut beside = |stem: &str, data, is_read| {
            let staged = register(b, &format!("staged_{stem}"), data, Some(is_read), None);
            (1..=latency)
                .fold(staged, |word, cycle| register(b, &format!("{stem}_t{cycle}"), word, Some(moves), None))
        };
        let last = beside("last", intake.closing, moves);
        let id = s_id.map(|id| beside("id", id, intake.packet_may_start));
        Self { last, id }
    }

    /// A frame of several beats may wait in the core for its last, so its tags wait in queues.
    fn queued(shell: &mut Shell, intake: &Intake, frames: usize) -> Self {
        let (s_id, core_last) =
            (shell.spec.id_bits.map(|_| shell.input(PortRole::InId)), shell.core_output(PortRole::OutLast));
        let queues = Queues {
            slot_bits: frames.next_power_of_two().ilog2(),
            storage: shell.spec.fabric().memory_logic(),
            reset: shell.resetting,
        };
        let b = &mut shell.builder;

        b.heading(
            "A queue has a bit for each frame in the core, which tells whether it is the last of its packet.",
        );
        let frame_in = b.gate("frame_in", Gate::And, intake.enters, intake.frame_ends);
        let frame_out = b.gate("frame_out", Gate::And, shell.skid_empty, core_last);
        let [to, from] = queues.slots(b, "frames", frame_in, frame_out);
        let is_last_frame =
            queues.memory(b, "is_last_frame", Memory::new(frame_in, to, intake.closing, from));
        let last = b.gate("packet_last", Gate::And, core_last, is_last_frame);

        let id = s_id.map(|id| {
            b.heading("A queue has the tid of each packet in the core. The next is read as a packet's last beat leaves.");
            let is_first = is_low(b, intake.in_packet);
            let packet_in = b.gate("packet_in", Gate::And, intake.enters, is_first);
            let packet_out = b.gate("packet_out", Gate::And, frame_out, is_last_frame);
            let [to, from] = queues.slots(b, "packets", packet_in, packet_out);
            let one = b.constant(1);
            let following = b.sum("following_slot", from, one, from.width);
            let next = b.cell("next_slot", Op::delay(following), from.width);
            b.note(next, "a cycle late, which is in time for a packet of two beats");
            let from = b.mux("id_slot", packet_out, from, next);
            queues.memory(b, "packet_id", Memory::new(packet_in, to, id, from))
        });
        Self { last, id }
    }
}

/// What the queues have in common. A word can be read from the second edge after it was written.
struct Queues {
    slot_bits: u32,
    storage: Storage,
    reset: Bits,
}

impl Queues {
    /// The slots to write and to read.
    fn slots(&self, b: &mut Builder, stem: &str, push: Bits, pop: Bits) -> [Bits; 2] {
        [(push, "in"), (pop, "out")].map(|(valid, side)| {
            Beats { valid, reset: self.reset }.count(b, &format!("{stem}_{side}"), self.slot_bits)
        })
    }

    fn memory(&self, b: &mut Builder, stem: &str, memory: Memory) -> Bits {
        let width = memory.data.width;
        b.cell(stem, Op::Memory(Box::new(Memory { storage: self.storage, ..memory })), width)
    }
}
