//! The dataflow graph: wire by wire for small transforms, and a block for each module.

mod blocks;
mod chain;
mod in_place;
mod layers;
mod phase;
mod wires;

use hdl_gen_spec::{Architecture, Core, Description, Factorization, Order};
use maud::{Markup, html};

pub fn section(core: &Core) -> Markup {
    let description = &core.description;
    let factors_are_modules = description.architecture == Architecture::Parallel && description.is_fixed();
    let computes = factors_are_modules || !description.stages.is_empty();
    let wires = computes.then(|| wires::graph(description)).flatten();
    html! {
        p {
            (method(description))
            " A step called " var { "step" } " is the module " code { (description.name) "_" var { "step" } } "."
        }
        @if wires.is_none() || !factors_are_modules { (modules(core)) }
        @if let Some(wires) = wires {
            p {
                @if factors_are_modules {
                    "The hardware shares adders between constants, and leaves out what this "
                    @if description.order.is_some() { "order" } @else { "table" } " makes zero."
                } @else {
                    "Those modules take each frame through this factorization, in other groups and at other scales."
                }
            }
            div.wide { (wires) }
        }
    }
}

fn method(core: &Description) -> Markup {
    let is_identity =
        |order: Order| matches!(order, Order::Fixed(a) if a.denominator() == 1 && a.numerator() % 2 == 0);
    let is_closed = core.stages.is_empty()
        || core.order.is_some_and(is_identity) && core.column_order.is_none_or(is_identity)
        || matches!(core.factorization, Factorization::Closed | Factorization::Prescaled);
    html! {
        @if is_closed && core.order.is_none() {
            "With this table the eigenvectors cancel, and the transform has a closed form."
        } @else if is_closed {
            "At this order the eigenvectors cancel, and the transform has a closed form."
        } @else if core.architecture == Architecture::OnePass {
            "The transform is one pass over the index bits. For each, a constant rotates every value, and a "
            "butterfly mixes the imaginary parts of the values that differ in that bit."
        } @else {
            "The transform is V" sup { "T" } ", then the eigenvalues "
            @if core.order.is_some() { "Λ" sup { "a" } } @else { "of the table" }
            ", then V, whose columns are the eigenvectors."
        }
        @if core.architecture == Architecture::Compact {
            " One memory holds the frame, which goes round through one arithmetic unit: once for each index bit of V"
            sup { "T" } ", once for each table of eigenvalues, and once for each index bit of V."
        }
        @if core.rows > 1 { " The row number is the high index bits, so no memory transposes the frame." }
    }
}

fn modules(core: &Core) -> Markup {
    let (path, beside) = blocks::blocks(core);
    let title = format!("The stages of {}", core.description.name);
    html! {
        @match (core.description.architecture, &path[..]) {
            (_, []) => { p { "The samples pass through unchanged." } }
            (Architecture::Compact, [memory, unit, rest @ ..]) => { div.wide { (in_place::draw(memory, unit, rest, &title)) } }
            _ => { div.wide { (chain::draw(&path, &title)) } }
        }
        @if !beside.is_empty() { (blocks::table(&beside)) }
    }
}
