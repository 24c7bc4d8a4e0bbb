//! The orders that `hdl-gen run` gives a core.

use hdl_gen_sim::{frame_column_order, frame_order, tuser_word};
use hdl_gen_spec::{Order, Ratio, Spec};

use crate::cli::{Failure, Outcome};

/// The word for the core's order ports, and a note for each order that it had to round.
pub fn order_word(
    core: &Spec,
    order: Option<Ratio>,
    column_order: Option<Ratio>,
) -> Outcome<(u64, Vec<String>)> {
    let refuse = |message: String| Err(Failure::input(message));
    let word = match (core.order, core.column_order, order, column_order) {
        (_, _, _, Some(_)) if core.rows == 1 => {
            return refuse(
                "this core has no rows; leave out --column-order, or generate one with --rows".into(),
            );
        }
        (Order::Fixed(built), _, Some(asked), _) if asked != built => {
            return refuse(format!(
                "this core has the fixed order {built}; generate one with --order {asked} or --order runtime"
            ));
        }
        (_, Some(Order::Fixed(built)), _, Some(asked)) if asked != built => {
            return refuse(format!(
                "this core has the fixed column order {built}; generate one with --column-order {asked} or --order runtime"
            ));
        }
        (Order::Fixed(_), ..) => 0,
        (Order::Runtime, _, Some(order), _) => tuser_word(core, order, column_order.unwrap_or(order)),
        (Order::Runtime, ..) => {
            return refuse("this core takes its order at run time; give one, like --order 0.37".into());
        }
    };
    let notes = [
        order.and_then(|asked| rounding_note("order", asked, frame_order(core, word))),
        column_order.and_then(|asked| rounding_note("column_order", asked, frame_column_order(core, word))),
    ];
    Ok((word, notes.into_iter().flatten().collect()))
}

fn rounding_note(port: &str, asked: Ratio, applied: Ratio) -> Option<String> {
    let modulo_two =
        |order: Ratio| (order.numerator().rem_euclid(2 * order.denominator()), order.denominator());
    (modulo_two(asked) != modulo_two(applied)).then(|| {
        format!("the order {asked} is rounded to {applied}, the nearest that in_{port} holds, modulo 2")
    })
}
