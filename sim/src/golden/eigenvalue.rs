//! The eigenvalues, with exact arithmetic on the order.

use std::f64::consts::FRAC_PI_2;

use hdl_gen_spec::Ratio;
use num_complex::Complex64;

/// e^(−jπak). Whole quarter turns are taken off in integers, so the result is as good for any k.
pub fn eigenvalue(order: Ratio, k: usize) -> Complex64 {
    let quarter = order.denominator();
    let angle = (2 * order.numerator() * k as i128).rem_euclid(4 * quarter);
    let (sin, cos) = libm::sincos((angle % quarter) as f64 / quarter as f64 * FRAC_PI_2);
    let (re, im) = [(cos, -sin), (-sin, -cos), (-cos, sin), (sin, cos)][(angle / quarter) as usize];
    Complex64::new(re, im)
}
