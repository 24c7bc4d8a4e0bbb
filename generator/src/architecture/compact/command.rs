//! What the sequence tells the arithmetic unit.

use hdl_gen_netlist::{Bits, Builder, Gate, Op};
use hdl_gen_spec::{Input, Spec};

use super::sequence::Sequence;

/// What the unit does in a cycle. All of it comes a cycle after the word's read address.
pub struct Command {
    pub address: Bits,
    pub loading: Bits,
    pub rotating: Bits,
    /// Whether the partner is the word before, and not the one after.
    pub second: Bits,
    /// Whether the shared multiplier takes the imaginary part.
    pub takes_im: Bits,
    /// Whether the real and the imaginary part are written.
    pub writes: [Bits; 2],
}

impl Command {
    pub fn new(b: &mut Builder, spec: &Spec, sequence: &Sequence, address: Bits) -> Self {
        let Sequence { passes, loading, rotating, unloading, samples, step, product, .. } = *sequence;
        b.heading("What the arithmetic does with that word, a cycle later.");
        let second = b.mux("next_second", rotating, samples.count.bit(0), product.bit(0));
        let takes_im = b.gate("next_takes_im", Gate::Xor, product.bit(0), product.bit(1));
        let updating = b.not("updating", unloading);
        let mut write_im = b.gate("updates", Gate::And, step, updating);
        let re_is_due = b.gate("re_is_due", Gate::And, takes_im, product.bit(0));
        let write_re = b.mux("next_write_re", rotating, write_im, re_is_due);
        if spec.input == Input::Real {
            // The zeros that loading wrote stay exact until the eigenvalues.
            let analysing = sequence.during(b, "analysing", passes.analysis());
            let changes = b.not("im_changes", analysing);
            write_im = b.gate("next_write_im", Gate::And, write_im, changes);
        }
        let mut delayed = |stem, bits: Bits| b.cell(stem, Op::delay(bits), bits.width);
        Self {
            address: delayed("write_address", address),
            loading: delayed("takes_input", loading),
            rotating: delayed("rotates", rotating),
            second: delayed("second", second),
            takes_im: delayed("takes_im", takes_im),
            writes: [delayed("write_re", write_re), delayed("write_im", write_im)],
        }
    }
}
