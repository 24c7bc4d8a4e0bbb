//! The eigenvalues, with exact arithmetic on the order.

use std::{f64::consts::FRAC_PI_2, sync::Arc};

use hdl_gen_spec::{EigenTable, Ratio};
use num_complex::Complex64;

/// e^(−jπak). Whole quarter turns are taken off in integers, so the result is as good for any k.
pub fn eigenvalue(order: Ratio, k: usize) -> Complex64 {
    let quarter = order.denominator();
    let angle = (2 * order.numerator() * k as i128).rem_euclid(4 * quarter);
    let (sin, cos) = libm::sincos((angle % quarter) as f64 / quarter as f64 * FRAC_PI_2);
    let (re, im) = [(cos, -sin), (-sin, -cos), (-cos, sin), (sin, cos)][(angle / quarter) as usize];
    Complex64::new(re, im)
}

/// The eigenvalues of a table whose first `n` entries are those along the rows.
pub fn table_values(table: &EigenTable, n: usize) -> Arc<[Complex64]> {
    match table {
        EigenTable::Values(values) => values.clone(),
        EigenTable::Orders(orders) => {
            let k = (0..n).chain(0..);
            orders.iter().zip(k).map(|(&order, k)| eigenvalue(order, k)).collect()
        }
    }
}

/// The table of the transform at these orders. All pairs are along the rows and down the columns.
pub fn table_of_orders(sides: [usize; 2], orders: [Ratio; 2]) -> Arc<[Complex64]> {
    table_of_lengths(sides, sides, orders)
}

/// The table that cuts a frame of these `sides` into transforms of these `lengths`, which must divide them.
///
/// The top bits of k depend on the low index bits alone, so an eigenvalue that ignores the others leaves the high index
/// bits as they are.
pub fn table_of_lengths(sides: [usize; 2], lengths: [usize; 2], orders: [Ratio; 2]) -> Arc<[Complex64]> {
    let dimension = |index: usize| {
        let (side, length, order) = (sides[index], lengths[index], orders[index]);
        assert!(side.is_multiple_of(length), "{length} does not divide {side}");
        (0..side).map(move |k| eigenvalue(order, k / (side / length)))
    };
    (0..if sides[1] == 1 { 1 } else { 2 }).flat_map(dimension).collect()
}
