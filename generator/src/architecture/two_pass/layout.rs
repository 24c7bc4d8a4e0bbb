//! How a frame's samples meet in the blocks: across several `lanes`, or in the adjacent beats of a `serial` stream.

use hdl_gen_netlist::{Bits, Builder};

use super::{block::Block, design::Designed};
use crate::stream::Stream;

/// A stream, and where each index bit is in it. It starts and ends in natural order.
pub trait Layout {
    /// It has a row of lanes for each part.
    fn stream(&mut self) -> &mut Stream;

    /// Takes the stream through V̄ᵀ. The blocks are listed from the lowest index bits up.
    fn analysis(&mut self, builder: &mut Builder, blocks: &[(&Block, &Designed)]);

    /// Likewise through V̄, after the eigenvalues.
    fn synthesis(&mut self, builder: &mut Builder, blocks: &[(&Block, &Designed)]);

    /// The bits of the sample index that a lane stands for.
    fn lane_index(&self, lane: usize) -> usize;

    /// The index bit `index` in the beat number `count`, unless it runs across the lanes.
    fn timed_bit(&self, builder: &mut Builder, count: Bits, index: u32) -> Option<Bits>;
}
