//! The input rows of a core's plain top, in the terms of its ports.

use std::ops::Range;

use hdl_gen_spec::Core;

use crate::{Layout, Sample};

/// Input rows for a core's plain top, written a cycle at a time.
#[derive(Clone, Debug)]
pub struct Stimulus {
    rows: Vec<i64>,
    width: usize,
    rst: Range<usize>,
    valid: Range<usize>,
    re: Range<usize>,
    im: Range<usize>,
    order: Range<usize>,
    column_order: Range<usize>,
    order_bits: u32,
    frame_samples: usize,
    /// The cycles between frames in which the core takes no beat.
    pause: usize,
}

impl Stimulus {
    /// No cycles yet.
    pub fn new(core: &Core) -> Self {
        let layout = Layout::new(&core.netlist.inputs);
        let description = &core.description;
        Self {
            rows: Vec::new(),
            width: layout.width(),
            rst: layout.lanes("rst"),
            valid: layout.lanes("in_valid"),
            re: layout.lanes("in_re"),
            im: layout.lanes("in_im"),
            order: layout.lanes("in_order"),
            column_order: layout.lanes("in_column_order"),
            order_bits: description.order_bits.unwrap_or(0),
            frame_samples: description.samples(),
            pause: description.busy_cycles(),
        }
    }

    /// Appends a cycle with every input given. Missing samples are zero, and what has no port is ignored.
    /// `order` is laid out like `s_axis_tuser`.
    pub fn cycle(&mut self, rst: bool, valid: bool, samples: &[Sample], order: u64) -> &mut Self {
        let start = self.rows.len();
        self.rows.resize(start + self.width, 0);
        let row = &mut self.rows[start..];
        row[self.rst.clone()].fill(rst.into());
        row[self.valid.clone()].fill(valid.into());
        row[self.order.clone()].fill((order % (1 << self.order_bits)) as i64);
        row[self.column_order.clone()].fill((order >> self.order_bits) as i64);
        row[self.re.clone()].iter_mut().zip(samples).for_each(|(lane, sample)| *lane = sample.re);
        row[self.im.clone()].iter_mut().zip(samples).for_each(|(lane, sample)| *lane = sample.im);
        self
    }

    /// Appends one cycle of reset.
    pub fn reset(&mut self) -> &mut Self {
        self.cycle(true, false, &[], 0)
    }

    /// Appends cycles with every input low.
    pub fn idle(&mut self, cycles: usize) -> &mut Self {
        self.rows.resize(self.rows.len() + cycles * self.width, 0);
        self
    }

    /// Appends valid beats without a gap: a single beat, a frame or many frames.
    pub fn beats(&mut self, samples: &[Sample], order: u64) -> &mut Self {
        for beat in samples.chunks(self.re.len()) {
            self.cycle(false, true, beat, order);
        }
        self
    }

    /// Appends whole frames at full load: each takes the core's `interval`.
    pub fn frames(&mut self, samples: &[Sample], order: u64) -> &mut Self {
        let pause = self.pause;
        for frame in samples.chunks(self.frame_samples) {
            self.beats(frame, order).idle(pause);
        }
        self
    }

    /// The rows so far, for [`Simulator::run`](crate::Simulator::run).
    pub fn rows(&self) -> &[i64] {
        &self.rows
    }

    /// How many cycles there are.
    pub fn cycles(&self) -> usize {
        self.rows.len() / self.width
    }

    /// Forgets all cycles.
    pub fn clear(&mut self) -> &mut Self {
        self.rows.clear();
        self
    }
}
