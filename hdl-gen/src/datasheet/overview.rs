//! The head of the page.

use hdl_gen_generator::own_operations;
use hdl_gen_spec::{Algorithm, Architecture, Description, Operations, Order, Output, counted, printed_bound};
use maud::{Markup, html};

pub fn section(core: &Description) -> Markup {
    let resources = core.resources;
    let multipliers = match core.fabric().dsp_blocks() {
        Some(shape) => format!("Multipliers, up to {} × {}", shape.wide, shape.narrow),
        None => "Multipliers".into(),
    };
    html! {
        h1 { (core.name) }
        p {
            (transform(core)) " Its architecture is " (core.architecture) ". "
            @if let Some(operations) = own_operations(core) { (cost(core, operations)) }
        }
        p { "Written by " (core.written_by()) " with this command" @if core.table().is_some() { ", which names the table's copy in this folder" } ":" }
        pre { (core.command) }
        (figures(&[
            ("Words", format!("{} bits in, {} out", core.bits, core.out_bits)),
            ("Throughput", throughput(core)),
            ("Latency", counted(core.latency, "cycle")),
            ("Proven worst error", format!("{} LSB", printed_bound(core.error_bound))),
            ("Adders", resources.adders.to_string()),
            (&multipliers, resources.multipliers.to_string()),
            ("Register bits", resources.register_bits.to_string()),
            ("Memory bits", resources.memory_bits.to_string()),
        ]))
    }
}

fn cost(core: &Description, operations: Operations) -> Markup {
    html! {
        @match (core.algorithm, core.radix) {
            _ if core.architecture == Architecture::OnePass => { "One pass" }
            (Algorithm::Paper, _) => { "The algorithm of Cariow and Majorkowska-Mech" }
            (algorithm, Some(radix)) => { "The " (algorithm) " algorithm at radix " (radix) }
            (algorithm, None) => { "The " (algorithm) " algorithm" }
        }
        " takes " (operations.multiplications) " real multiplications and " (operations.additions)
        " additions a frame, by its formula."
    }
}

fn transform(core: &Description) -> Markup {
    let has_rows = core.rows > 1;
    html! {
        @if core.output == Output::Real { "The real part of the " } @else { "The " }
        @if core.order.is_none() && has_rows {
            "two-dimensional transform Y = G" sub { "R" } "XG" sub { "N" } " in the Hadamard eigenbasis, of "
            (core.rows) " rows of " (core.n) " "
        } @else if core.order.is_none() {
            (core.n) "-point transform y = Gx in the Hadamard eigenbasis, of "
        } @else if has_rows {
            "two-dimensional discrete fractional Hadamard transform Y = H" sup { "b" } "XH" sup { "a" } " of "
            (core.rows) " rows of " (core.n) " "
        } @else {
            (core.n) "-point discrete fractional Hadamard transform y = H" sup { "a" } "x of "
        }
        (core.input) " samples, "
        @match (core.order, core.column_order) {
            (Some(Order::Runtime), None) => { "with the order a chosen anew for each frame." }
            (Some(Order::Runtime), Some(_)) => { "with the orders a and b chosen anew for each frame." }
            (None, _) => { "with " a href="#eigenvalues" { (core.eigenvalue_source()) } "." }
            (Some(order), None) => { "at order a = " (order) "." }
            (Some(order), Some(down)) => { "at order a = " (order) " along the rows and b = " (down) " down the columns." }
        }
    }
}

fn throughput(core: &Description) -> String {
    if core.has_ready() {
        format!("a frame in {} cycles", core.interval)
    } else {
        format!("{} a clock", counted(core.lanes, "sample"))
    }
}

/// A grid of labelled figures.
pub fn figures(figures: &[(&str, String)]) -> Markup {
    html! { dl.figures { @for (label, value) in figures { div { dt { (label) } dd { (value) } } } } }
}
