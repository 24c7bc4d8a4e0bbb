//! A core's datasheet: one HTML page that needs no other file and no script.

mod accuracy;
mod chip;
mod dataflow;
mod eigenvalues;
mod instance;
mod numbers;
mod overview;
mod ports;
mod registers;
mod svg;
mod timing;

use hdl_gen_spec::Core;
use hdl_gen_testbench::Accuracy;
use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::usage::Usage;

/// The page's path in a core's folder.
pub const FILE: &str = "datasheet.html";

/// The page for `core`, with the error that was `observed` in the simulator.
pub fn render(core: &Core, observed: &Accuracy) -> String {
    let description = &core.description;
    let chip = Usage::of(description).map(|usage| ("chip", "Chip and clock", chip::section(&usage)));
    let table = eigenvalues::section(description).map(|body| ("eigenvalues", "Eigenvalues", body));
    let ports = ("ports", "Ports", ports::section(core));
    let registers = registers::section(description).map(|body| ("registers", "Registers", body));
    let others = [
        ("numbers", "Number formats", numbers::section(description)),
        ("timing", "Timing", timing::section(description)),
        ("dataflow", "Dataflow", dataflow::section(core)),
        ("budget", "Word lengths and error budget", accuracy::budget(core)),
        ("observed", "Observed error", accuracy::observed(description, observed)),
        ("instantiation", "Instantiation", instance::section(core)),
    ];
    let sections =
        Vec::from_iter(chip.into_iter().chain(table).chain([ports]).chain(registers).chain(others));
    lines(html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (description.name) " datasheet" }
                style { (PreEscaped(include_str!("page.css"))) }
            }
            body {
                header { (overview::section(description)) }
                nav { @for (id, title, _) in &sections { a href={ "#" (id) } { (title) } } }
                @for (id, title, body) in &sections {
                    section id=(id) { h2 { (title) } (body) }
                }
            }
        }
    })
}

/// Breaks markup into lines where that changes nothing, so that two pages can be compared with `diff`.
fn lines(markup: Markup) -> String {
    let blocks = ["head", "div", "p", "tr", "h2", "nav", "section", "g", "svg", "html"];
    blocks
        .iter()
        .fold(markup.into_string(), |text, tag| text.replace(&format!("</{tag}>"), &format!("</{tag}>\n")))
}
