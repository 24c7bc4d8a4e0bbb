//! The orders or the table that `hdl-gen run` gives a core.

use hdl_gen_spec::{Order, PortRole, Ratio, Setting, Spec};

use super::Args;
use crate::cli::{
    Failure, Outcome,
    choice::{Choice, needs_ports},
};

/// What the flags set the core to, and a note for each order that had to be rounded.
pub fn choice(core: &Spec, args: &Args) -> Outcome<(Choice, Vec<String>)> {
    let Args { order, column_order, .. } = *args;
    let refuse = |message: String| Err(Failure::input(message));
    match (core.order, core.column_order, order, column_order) {
        (_, _, _, Some(_)) if core.rows == 1 => {
            return refuse(
                "this core has no rows; leave out --column-order, or generate one with --rows".into(),
            );
        }
        (Some(Order::Fixed(built)), _, Some(asked), _) if asked != built => {
            return refuse(format!(
                "this core has the fixed order {built}; generate one with --order {asked} or --order runtime"
            ));
        }
        (_, Some(Order::Fixed(built)), _, Some(asked)) if asked != built => {
            return refuse(format!(
                "this core has the fixed column order {built}; generate one with --column-order {asked} or --order runtime"
            ));
        }
        (None, ..) if core.is_fixed() && order.or(column_order).is_some() => {
            return refuse(needs_ports(core, if order.is_some() { "--order" } else { "--column-order" }));
        }
        _ => {}
    }
    let choice = args.table.choice(core, order.map(|order| [order, column_order.unwrap_or(order)]))?;
    let notes = [
        order.and_then(|asked| rounding_note(core, Setting::Order, asked, choice.orders?[0])),
        column_order.and_then(|asked| rounding_note(core, Setting::ColumnOrder, asked, choice.orders?[1])),
    ];
    Ok((choice, notes.into_iter().flatten().collect()))
}

fn rounding_note(core: &Spec, setting: Setting, asked: Ratio, applied: Ratio) -> Option<String> {
    let port = core.port(PortRole::Setting(setting))?.name;
    let modulo_two =
        |order: Ratio| (order.numerator().rem_euclid(2 * order.denominator()), order.denominator());
    (modulo_two(asked) != modulo_two(applied)).then(|| {
        format!("the order {asked} is rounded to {applied}, the nearest that {port} holds, modulo 2")
    })
}
