//! The order of the passes, and the counters that step through them.

use std::ops::Range;

use hdl_gen_netlist::{Bits, Builder, Gate, Op};

use crate::{
    control::slice,
    framing::{Beats, Framing},
};

/// A rotation takes four products from one multiplier, so it lasts 2^this cycles.
const PRODUCT_BITS: u32 = 2;

/// The pause is a shift register, which has at least this many bits.
pub const LEAST_PAUSE: u32 = 2;

/// The passes over a frame, numbered from 0: loading, Vᵀ on each index bit, each table of eigenvalues, V on each index
/// bit, and unloading.
#[derive(Clone, Copy, Debug)]
pub struct Passes {
    pub index_bits: u32,
    pub tables: u32,
    /// The idle cycles between two passes, in which the writes of the first land.
    pub pause: u32,
}

impl Passes {
    pub fn analysis(self) -> Range<u32> {
        1..1 + self.index_bits
    }

    pub fn rotations(self) -> Range<u32> {
        self.analysis().end..self.analysis().end + self.tables
    }

    pub fn synthesis(self) -> Range<u32> {
        self.rotations().end..self.rotations().end + self.index_bits
    }

    fn unloading(self) -> u32 {
        self.synthesis().end
    }

    /// Which pass does what, for the Verilog.
    fn description(self) -> String {
        let [analysis, rotations, synthesis] =
            [self.analysis(), self.rotations(), self.synthesis()].map(|passes| passes.start);
        format!(
            "Pass 0 loads. V^T starts with pass {analysis}, the eigenvalues with {rotations} and V with {synthesis}. Pass {} unloads.",
            self.unloading()
        )
    }

    /// The cycles from a gapless frame's first beat to the first read of its result.
    pub fn cycles_to_unloading(self) -> usize {
        let sweeps = 1 + 2 * self.index_bits + (self.tables << PRODUCT_BITS);
        ((sweeps as usize) << self.index_bits) + (self.unloading() * self.pause) as usize
    }
}

/// The state of the sequence, in the cycle in which the memory is given its read address.
pub struct Sequence {
    pub passes: Passes,
    /// A thermometer code: bit p is high once pass p is over.
    done: Bits,
    pub loading: Bits,
    pub rotating: Bits,
    pub unloading: Bits,
    /// High in a pass after loading, and low in the pauses.
    pub running: Bits,
    /// The samples that this pass has dealt with, and whether it is done with one more in this cycle.
    pub samples: Framing,
    pub step: Bits,
    /// Which of a rotation's products is due, and zero in other passes.
    pub product: Bits,
    /// Whether a result is read, and whether it is the frame's last.
    pub gives: Bits,
    pub finished: Bits,
}

impl Sequence {
    pub fn new(b: &mut Builder, passes: Passes, reset: Bits, valid: Bits) -> Self {
        b.heading(&passes.description());
        let done = b.placeholder("done", passes.unloading());
        b.note(done, "bit p is high once pass p is over");
        let running = b.placeholder("running", 1);
        b.note(running, "low while loading, and between passes");
        let loading = b.not("loading", done.bit(0));
        let unloading = done.bit(passes.unloading() - 1);
        let rotating = during(b, "rotating", done, passes.rotations());

        b.heading("A sample takes a cycle, or one for each of a rotation's four products.");
        let multiplying = b.gate("multiplying", Gate::And, running, rotating);
        let products = Framing::new(b, "product", Beats { valid: multiplying, reset }, PRODUCT_BITS);
        let last_product = products.is_at_end(b, "last_product");
        let computed = b.mux("computed", rotating, running, last_product);
        let step = b.mux("step", loading, computed, valid);
        let samples = Framing::new(b, "count", Beats { valid: step, reset }, passes.index_bits);
        let last = samples.last(b, "last");

        b.heading("A pass ends with its last sample, and a pause follows all but unloading.");
        let gives = b.gate("gives", Gate::And, running, unloading);
        let finished = b.gate("finished", Gate::And, last, unloading);
        let restart = b.gate("restart", Gate::Or, finished, reset);
        let high = b.constant(-1);
        let data = b.concat("more_done", vec![slice(done, 0..done.width - 1), high]);
        b.redefine(done, Op::Reg { data, enable: Some(last), clear: Some(restart) });

        let pause = b.placeholder("pause", passes.pause);
        b.note(pause, "waits for the writes of a pass to land");
        let data = b.concat("more_pause", vec![slice(pause, 0..passes.pause - 1), last]);
        b.redefine(pause, Op::Reg { data, enable: None, clear: Some(restart) });
        let more = b.not("more", last);
        let goes_on = b.gate("goes_on", Gate::And, running, more);
        let data = b.gate("will_run", Gate::Or, goes_on, pause.bit(passes.pause - 1));
        b.redefine(running, Op::Reg { data, enable: None, clear: Some(reset) });
        Self {
            passes,
            done,
            loading,
            rotating,
            unloading,
            running,
            samples,
            step,
            product: products.count,
            gives,
            finished,
        }
    }

    /// High in `passes` and in the pause before each. They are neither loading nor unloading.
    pub fn during(&self, b: &mut Builder, stem: &str, passes: Range<u32>) -> Bits {
        during(b, stem, self.done, passes)
    }

    /// Whether `pass` is over.
    pub fn after(&self, pass: u32) -> Bits {
        self.done.bit(pass)
    }
}

fn during(b: &mut Builder, stem: &str, done: Bits, passes: Range<u32>) -> Bits {
    b.gate(stem, Gate::Xor, done.bit(passes.start - 1), done.bit(passes.end - 1))
}
