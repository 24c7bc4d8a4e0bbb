//! The phase a·k of an eigenvalue at a run-time order, as a fraction of a turn. It is exact in integers.

use hdl_gen_netlist::{Bits, Builder, Gate};

use super::{Position, Twiddles};
use crate::multiply::{Fixed, exact_product};

/// With at least so many bits of k that count in time, DSP blocks are cheaper than an adder for each bit.
const LEAST_MULTIPLIED_BITS: usize = 6;

/// The sum over the dimensions of each one's order times its k. It is as wide as an order.
pub fn phase(builder: &mut Builder, twiddles: &Twiddles, position: &Position, orders: &[Bits]) -> Bits {
    let width = orders[0].width;
    let mut bits_of_k = position.timed.iter().copied().chain(lane_bits(builder, twiddles, position));
    let (mut phase, mut timed_left) = (builder.constant(0), position.timed.len());
    for (dimension, &order) in twiddles.spectrum.dimensions.iter().zip(orders) {
        let mut bits = Vec::from_iter(bits_of_k.by_ref().take(dimension.bits.len()));
        let timed = timed_left.min(bits.len());
        timed_left -= timed;
        let low = (bits.len() - timed) as u32;
        if let Some(shape) =
            twiddles.arithmetic.dsp.filter(|_| timed >= LEAST_MULTIPLIED_BITS && low + (timed as u32) < width)
        {
            let unsigned = [builder.constant(0)].into_iter().chain(bits.drain(..timed)).collect();
            let [k, order] = [builder.concat("k", unsigned), order.narrowed(width - low)]
                .map(|bits| Fixed { bits, lsb: 0 });
            let product = exact_product(builder, "turns", shape, order, k).narrowed(width - low);
            phase = builder.sum("phase", phase, product.shifted(low as i32), width);
        }
        for (place, &bit) in (0..width).zip(bits.iter().rev()).rev() {
            let term = builder.gate("step", Gate::And, bit, order.narrowed(width - place));
            phase = builder.sum("phase", phase, term.shifted(place as i32), width);
        }
    }
    builder.widened("phase", phase, width)
}

/// The bits of k below those that count in time, the highest first.
fn lane_bits(builder: &mut Builder, twiddles: &Twiddles, position: &Position) -> Vec<Bits> {
    let parity = position.timed.last().copied().unwrap_or_else(|| builder.constant(0));
    let levels = [builder.constant(0), parity, builder.not("k_even", parity), builder.constant(-1)];
    let [low, high] = twiddles.lane_k(position);
    (0..twiddles.lane_bits).rev().map(|bit| levels[(low >> bit & 1) << 1 | high >> bit & 1]).collect()
}
