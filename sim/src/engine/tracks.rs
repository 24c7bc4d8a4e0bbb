//! Decides where on the tape each cell's track lies.

use std::collections::BTreeMap;

use hdl_gen_netlist::{Bits, Cell, Net, Netlist, Op};

use super::{
    order::{Order, reads},
    program::CHUNK,
    view::Views,
};

/// The block shrinks from the longest to the shortest to keep the tape near `TAPE_WORDS`.
const LONGEST_BLOCK: usize = 512;
const SHORTEST_BLOCK: usize = CHUNK;
const TAPE_WORDS: usize = 1 << 20;

#[derive(Clone, Copy, Debug, Default)]
pub struct Track {
    /// Where its block starts.
    pub at: u32,
    /// How many chunks of history come before that.
    pub chunks: u32,
    /// The place in the order of the last cell that reads it.
    last_reader: u32,
}

/// The `last_reader` of a track that is never given up.
const KEPT: u32 = u32::MAX;

pub struct Tracks {
    /// By net.
    pub tracks: Vec<Track>,
    /// Cycles in a block.
    pub block: usize,
    /// The tape's length. Its first two blocks are left for the caller.
    pub words: usize,
}

impl Tracks {
    /// The tracks of `observed` keep their values to the end of each block.
    pub fn new(
        netlist: &Netlist,
        views: &Views,
        order: &Order,
        observed: impl Iterator<Item = Bits>,
    ) -> Self {
        let tracks = vec![Track::default(); netlist.cells.len()];
        let mut this = Self { tracks, block: LONGEST_BLOCK, words: 0 };
        for (position, &net) in (0..).zip(&order.nets) {
            let cell = netlist.cell(net);
            this.note_read(net, cell.op.is_clocked().into(), if is_preset(cell) { KEPT } else { position });
            for view in reads(cell).filter_map(|(bits, delay)| views.of(bits, delay)) {
                this.note_read(view.bits.net, view.delay, position);
            }
        }
        for view in observed.filter_map(|bits| views.of(bits, 0)) {
            this.note_read(view.bits.net, view.delay, KEPT);
        }
        this.allocate(netlist, order);
        if this.words > TAPE_WORDS {
            this.block =
                (1 << (LONGEST_BLOCK * TAPE_WORDS / this.words).max(SHORTEST_BLOCK).ilog2()) as usize;
            this.allocate(netlist, order);
        }
        this
    }

    fn note_read(&mut self, net: Net, delay: u32, reader: u32) {
        let track = &mut self.tracks[net.index()];
        track.chunks = track.chunks.max(delay.div_ceil(CHUNK as u32));
        track.last_reader = track.last_reader.max(reader);
    }

    fn allocate(&mut self, netlist: &Netlist, order: &Order) {
        self.words = 2 * self.block;
        // Tracks by their chunks of history, and by the place after which they are free.
        let mut free: BTreeMap<u32, Vec<u32>> = BTreeMap::new();
        let mut busy: BTreeMap<u32, Vec<Track>> = BTreeMap::new();
        let mut loops = order.loops.iter().peekable();
        for (position, &net) in order.nets.iter().enumerate() {
            let track = &mut self.tracks[net.index()];
            let reused = if is_preset(netlist.cell(net)) { None } else { free.get_mut(&track.chunks) };
            track.at = reused.and_then(Vec::pop).unwrap_or_else(|| {
                self.words += track.chunks as usize * CHUNK + self.block;
                u32::try_from(self.words - self.block).expect("a netlist that fits memory has a shorter tape")
            });
            busy.entry(track.last_reader).or_default().push(*track);

            loops.next_if(|run| run.end == position + 1);
            // A loop comes back to its first cells, so it gives up nothing before its end.
            if loops.peek().is_none_or(|run| position < run.start) {
                while let Some(done) = busy.first_entry().filter(|entry| position >= *entry.key() as usize) {
                    done.remove()
                        .iter()
                        .for_each(|track| free.entry(track.chunks).or_default().push(track.at));
                }
            }
        }
    }
}

/// Whether the track is filled before a block is evaluated, and so cannot be shared.
fn is_preset(cell: &Cell) -> bool {
    matches!(cell.op, Op::Input | Op::Const(_))
}
