//! The eigenvalues that undo a core's, and how nearly those of two cores cancel.

use std::sync::Arc;

use hdl_gen_sim::{Complex64, table_of_orders, table_values};
use hdl_gen_spec::{
    EigenTable, Eigenvalues, Flags, FrameSettings, Input, MAGNITUDE_TOLERANCE, Options, Order, Ratio, Spec,
    spelling,
};

/// The most that floating-point arithmetic adds to a product of two eigenvalues.
const ROUNDING: f64 = 8.0 * f64::EPSILON;
/// Two eigenvalues cancel if their product is this near to 1. Each may be off by the tolerance.
const MOST_MISMATCH: f64 = 3.0 * MAGNITUDE_TOLERANCE;

/// Gives `implied` the orders or the table that undo those of `first`, as far as `flags` have none of their own.
pub fn imply(first: &Spec, flags: &Flags, implied: &mut Options) -> Result<(), String> {
    if flags.eigenvalues.is_some() || flags.order_table.is_some() {
        return Ok(());
    }
    if let Some(order) = first.order {
        implied.order = negated(order);
        // What depends on an option that is overridden goes with it.
        if flags.order.is_none_or(|own| (own == Order::Runtime) == (order == Order::Runtime)) {
            implied.order_bits = first.order_bits;
            implied.column_order = first.column_order.map(negated).filter(|_| flags.rows != Some(1));
        }
    } else if flags.order.is_none() {
        check_magnitudes(first)?;
        let count = if flags.rows == Some(1) { first.n } else { first.table_entries() };
        match first.table() {
            Some(EigenTable::Orders(orders)) => {
                implied.set_table(EigenTable::Orders(orders[..count].iter().copied().map(minus).collect()));
            }
            Some(EigenTable::Values(values)) => {
                implied.set_table(EigenTable::Values(conjugates(&values[..count])));
            }
            None => implied.eigenvalues = Some(Eigenvalues::Runtime),
        }
    }
    Ok(())
}

pub fn conjugates(values: &[Complex64]) -> Arc<[Complex64]> {
    values.iter().map(Complex64::conj).collect()
}

/// Undoing a magnitude under 1 would take one over 1.
fn check_magnitudes(first: &Spec) -> Result<(), String> {
    let Some(EigenTable::Values(values)) = first.table() else { return Ok(()) };
    let Some(index) = values.iter().position(|value| value.norm() < 1.0 - MAGNITUDE_TOLERANCE) else {
        return Ok(());
    };
    let loss = match values[index].norm() {
        0.0 => "is 0, so that part of every frame is lost".into(),
        size => format!(
            "has the magnitude {}, and undoing that takes one over 1",
            spelling(&if size < 1e-3 { size } else { (size * 1e7).round() / 1e7 })
        ),
    };
    Err(format!(
        "{} cannot be undone: entry {index} of its table, which is row {} of its {}, {loss}; generate it with \
         magnitudes within {MAGNITUDE_TOLERANCE:e} of 1, or with --order-table",
        first.name,
        index + 2,
        EigenTable::Values(values.clone()).file_name()
    ))
}

/// The most by which both cores together are off the identity, as a share of a frame's Euclidean norm. Fails with
/// what keeps `inverse` from undoing `first`, whose frame it must have.
pub fn mismatch(first: &Spec, inverse: &Spec) -> Result<f64, String> {
    let takes = |flag: &str| Err(super::lacks(first, flag));
    if let (Some(there), Some(back)) = (first.order, inverse.order) {
        return match first.column_order.zip(inverse.column_order) {
            _ if !cancel(there, back) => takes(&format!("--order {}", negated(there))),
            Some((there, back)) if !cancel(there, back) => {
                takes(&format!("--column-order {}", negated(there)))
            }
            _ if inverse.order_bits < first.order_bits => {
                takes(&format!("--order-bits {}", first.order_bits.unwrap_or(0)))
            }
            _ => Ok(0.0),
        };
    }
    check_magnitudes(first)?;
    let (there, back) = match (first.table(), inverse.table(), built_in(first), built_in(inverse)) {
        (Some(EigenTable::Orders(there)), Some(EigenTable::Orders(back)), ..)
            if there
                .iter()
                .zip(&*back)
                .all(|(&there, &back)| cancel(Order::Fixed(there), Order::Fixed(back))) =>
        {
            return Ok(0.0);
        }
        (Some(EigenTable::Values(there)), ..) if inverse.loads_table() => (conjugates(&there), there),
        _ if inverse.loads_table() => return Ok(0.0),
        (.., Some(there), Some(back)) => (there, back),
        (.., None, _) => return takes("--eigenvalues runtime"),
        _ => return takes("the table that --inverse-of implies"),
    };
    let distances = Vec::from_iter(there.iter().zip(&*back).map(|(g, h)| (g * h - 1.0).norm_sqr().sqrt()));
    if let Some(index) = distances.iter().position(|&distance| distance > MOST_MISMATCH) {
        return takes(&format!("the conjugates of its eigenvalues, and entry {index} is another"));
    }
    let (along, down) = distances.split_at(first.n);
    let [along, down] =
        [along, down].map(|side| side.iter().fold(0.0, |most, one| (one + ROUNDING).max(most)));
    Ok(along + down + along * down)
}

/// The eigenvalues of a core that has fixed orders or a fixed table.
fn built_in(core: &Spec) -> Option<Arc<[Complex64]>> {
    let orders = FrameSettings::NONE.orders(core).filter(|_| core.is_fixed());
    let of_orders = orders.map(|orders| table_of_orders([core.n, core.rows], orders));
    of_orders.or_else(|| Some(table_values(&core.table()?, core.n)))
}

/// With real eigenvalues, as at whole orders, the matrix is real.
pub fn has_real_results(core: &Spec) -> bool {
    core.input == Input::Real && built_in(core).is_some_and(|values| values.iter().all(|g| g.im == 0.0))
}

fn cancel(there: Order, back: Order) -> bool {
    match (there, back) {
        (Order::Fixed(there), Order::Fixed(back)) => {
            there.denominator() == back.denominator()
                && (there.numerator() + back.numerator()) % (2 * there.denominator()) == 0
        }
        _ => there == back,
    }
}

fn negated(order: Order) -> Order {
    if let Order::Fixed(ratio) = order { Order::Fixed(minus(ratio)) } else { order }
}

fn minus(ratio: Ratio) -> Ratio {
    Ratio::new(-ratio.numerator(), ratio.denominator()).expect("a sign adds no digit")
}
