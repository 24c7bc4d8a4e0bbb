//! The orders that `hdl-gen run` gives a core.

use hdl_gen_spec::{FrameSettings, Order, PortRole, Ratio, Setting, Spec};

use crate::cli::{Failure, Outcome};

/// The settings for these orders, and a note for each order that had to be rounded.
pub fn settings(
    core: &Spec,
    order: Option<Ratio>,
    column_order: Option<Ratio>,
) -> Outcome<(FrameSettings, Vec<String>)> {
    let refuse = |message: String| Err(Failure::input(message));
    let settings = match (core.order.expect("TODO tables"), core.column_order, order, column_order) {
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
        (Order::Fixed(_), ..) => FrameSettings::NONE,
        (Order::Runtime, _, Some(order), _) => {
            FrameSettings::nearest(core, order, column_order.unwrap_or(order))
        }
        (Order::Runtime, ..) => {
            return refuse("this core takes its order at run time; give one, like --order 0.37".into());
        }
    };
    let notes = [
        order.and_then(|asked| rounding_note(core, Setting::Order, asked, settings.orders(core)?[0])),
        column_order
            .and_then(|asked| rounding_note(core, Setting::ColumnOrder, asked, settings.orders(core)?[1])),
    ];
    Ok((settings, notes.into_iter().flatten().collect()))
}

fn rounding_note(core: &Spec, setting: Setting, asked: Ratio, applied: Ratio) -> Option<String> {
    let port = core.port(PortRole::Setting(setting))?.name;
    let modulo_two =
        |order: Ratio| (order.numerator().rem_euclid(2 * order.denominator()), order.denominator());
    (modulo_two(asked) != modulo_two(applied)).then(|| {
        format!("the order {asked} is rounded to {applied}, the nearest that {port} holds, modulo 2")
    })
}
