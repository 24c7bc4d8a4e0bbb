//! Exact arithmetic on the order.

use std::f64::consts::FRAC_PI_2;

use hdl_gen_spec::{Order, Ratio, Spec};
use num_complex::Complex64;

/// e^(−jπak). Whole quarter turns are taken off in integers, so the result is as good for any k.
pub fn eigenvalue(order: Ratio, k: usize) -> Complex64 {
    let quarter = order.denominator();
    let angle = (2 * order.numerator() * k as i128).rem_euclid(4 * quarter);
    let (sin, cos) = libm::sincos((angle % quarter) as f64 / quarter as f64 * FRAC_PI_2);
    let (re, im) = [(cos, -sin), (-sin, -cos), (-cos, sin), (sin, cos)][(angle / quarter) as usize];
    Complex64::new(re, im)
}

/// The order along the rows that a core applies to a frame with this order word.
pub fn frame_order(spec: &Spec, word: u64) -> Ratio {
    order_in(spec.order, spec.order_bits, word, 0)
}

/// The order down the columns that a core applies to a frame with this order word.
pub fn frame_column_order(spec: &Spec, word: u64) -> Ratio {
    order_in(spec.column_order.unwrap_or(spec.order), spec.order_bits, word, 1)
}

fn order_in(order: Order, order_bits: Option<u32>, word: u64, field: u32) -> Ratio {
    match order {
        Order::Fixed(order) => order,
        Order::Runtime => {
            let bits = order_bits.unwrap_or(u32::BITS);
            let steps = i128::from(word >> (field * bits)) % (1 << bits);
            Ratio::new(steps, 1 << (bits - 1)).expect("32 bits are fewer than 30 digits")
        }
    }
}

/// A frame's order word, laid out like `s_axis_tuser`: `in_order`, and above it `in_column_order` if the core has
/// rows. It is zero for a core of fixed order.
pub fn tuser_word(spec: &Spec, order: Ratio, column_order: Ratio) -> u64 {
    spec.order_bits.map_or(0, |bits| {
        let above = if spec.rows > 1 { order_word(column_order, bits) } else { 0 };
        u64::from(above) << bits | u64::from(order_word(order, bits))
    })
}

/// The `in_order` word of `order_bits` bits that is nearest to `order`, modulo 2.
pub fn order_word(order: Ratio, order_bits: u32) -> u32 {
    // Long division, since the numerator times 2³² may not fit.
    let period = 2 * order.denominator();
    let (mut halves, mut rest) = (0_u64, order.numerator().rem_euclid(period));
    for _ in 0..=order_bits {
        (halves, rest) = (2 * halves + (2 * rest / period) as u64, 2 * rest % period);
    }
    (halves.div_ceil(2) % (1 << order_bits)) as u32
}
