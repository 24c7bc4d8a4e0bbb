//! The table of a core that has one: what it holds, or how to load it.

use std::f64::consts::PI;

use hdl_gen_sim::{Complex64, table_values};
use hdl_gen_spec::{Description, EigenTable, TopKind};
use maud::{Markup, html};

use super::svg::{self, BLUE, FAINT, ORANGE, RULE};

/// A longer table is plotted, and not listed.
const MOST_LISTED: usize = 16;
/// A plot has at most this many marks, each for as many entries as that takes.
const MOST_MARKS: usize = 256;

pub fn section(core: &Description) -> Option<Markup> {
    core.order.is_none().then(|| html! {
        p {
            "G = Σ g" sub { "k" } " z" sub { "k" } " z" sub { "k" } sup { "T" } ", where z" sub { "k" } " is the unit "
            "eigenvector of the Hadamard matrix that has k sign changes. The fractional transform of order a has "
            (of_order(html! { "a" })) ". The table has " (core.table_entries()) " entries"
            @if core.rows > 1 {
                ": " (core.n) " for G" sub { "N" } " along the rows, and then " (core.rows) " for G" sub { "R" }
                " down the columns, where k starts at 0 again"
            }
            "."
        }
        @if let Some(table) = core.table() { (built_in(core, &table)) }
        @if let Some(bits) = core.eigen_bits { (loading(core, bits)) }
    })
}

fn of_order(order: Markup) -> Markup {
    html! { "g" sub { "k" } " = e" sup { "−jπk·" (order) } }
}

fn built_in(core: &Description, table: &EigenTable) -> Markup {
    let values = table_values(table, core.n);
    let (along, down) = values.split_at(core.n);
    html! {
        p {
            @if let EigenTable::Orders(_) = table {
                "Here each eigenvector has its own order, so " (of_order(html! { "a" sub { "k" } })) ". "
            }
            "The table is built into the core, and " code { (table.file_name()) } " in this folder is a copy."
        }
        @if values.len() <= MOST_LISTED {
            (listing(core, table, &values))
        } @else if down.is_empty() {
            div.wide { (plot(along, "k")) }
        } @else {
            div.wide { (plot(along, "k, along the rows")) }
            div.wide { (plot(down, "k, down the columns")) }
        }
    }
}

fn listing(core: &Description, table: &EigenTable, values: &[Complex64]) -> Markup {
    let orders = if let EigenTable::Orders(orders) = table { Some(orders) } else { None };
    let signed = |text: String| text.replace("-0.000000", "0.000000").replace('-', "−");
    html! {
        div.wide { table {
            thead { tr {
                th.number { "Entry" }
                th.number { "k" }
                @if orders.is_some() { th.number { "Order" } }
                @for heading in ["Real part", "Imaginary part", "Magnitude"] { th.number { (heading) } }
            } }
            @for ((entry, value), k) in values.iter().enumerate().zip((0..core.n).chain(0..)) {
                tr {
                    td.number { (entry) }
                    td.number { (k) }
                    @if let Some(orders) = orders { td.number { (orders[entry].to_string().replace('-', "−")) } }
                    @for part in [value.re, value.im, value.norm()] { td.number { (signed(format!("{part:.6}"))) } }
                }
            }
        } }
    }
}

/// The magnitudes above the phases. A mark spans the least and the greatest value of its entries.
fn plot(values: &[Complex64], axis: &str) -> Markup {
    const LEFT: usize = 130;
    const SPAN: usize = 768;
    const HEIGHT: f64 = 90.0;
    let groups = values.chunks(values.len().div_ceil(MOST_MARKS));
    let step = SPAN as f64 / groups.len() as f64;
    let x = |group: usize| format!("{:.1}", LEFT as f64 + step * (group as f64 + 0.5));
    // `share` is a value's height in its panel, if it has one.
    let panel = |top: f64,
                 name: &str,
                 labels: [&str; 2],
                 colour: &str,
                 share: fn(&Complex64) -> Option<f64>| {
        let y = |share: f64| format!("{:.1}", top + HEIGHT * (1.0 - share));
        let mark = |(index, group): (usize, &[Complex64])| {
            let shares = || group.iter().filter_map(share);
            Some(format!("M{} {}V{}", x(index), y(shares().reduce(f64::min)?), y(shares().reduce(f64::max)?)))
        };
        html! {
            g fill=(FAINT) text-anchor="end" {
                @for (level, label) in [0.0, 1.0].into_iter().zip(labels) {
                    path d={ "M" (LEFT) " " (y(level)) "h" (SPAN) } stroke=(RULE) {}
                    text x=(LEFT - 8) y=(y(level)) dy="4" { (label) }
                }
                text x=(LEFT - 30) y=(y(0.5)) dy="4" fill=(colour) { (name) }
            }
            path d=(String::from_iter(groups.clone().enumerate().filter_map(mark))) stroke=(colour)
                stroke-width=(step.min(6.0)) stroke-linecap="round" {}
        }
    };
    let body = html! {
        (panel(15.0, "magnitude", ["0", "1"], BLUE, |g| Some(g.norm())))
        (panel(130.0, "phase", ["−π", "π"], ORANGE, |g| (*g != Complex64::ZERO).then(|| (g.arg() / PI + 1.0) / 2.0)))
        text x=(x(0)) y="242" { "0" }
        text x=(x(groups.len() - 1)) y="242" { (values.len() - 1) }
        text x=(LEFT + SPAN / 2) y="242" fill=(FAINT) { (axis) }
    };
    svg::drawing(LEFT + SPAN + 30, 252, "The magnitude and the phase of each eigenvalue", body)
}

fn loading(core: &Description, bits: u32) -> Markup {
    let literal = |word: i64| format!("{}{bits}'sd{}", if word < 0 { "-" } else { "" }, word.abs());
    let [re, im] = core.eigen_words(Complex64::new(0.6, -0.8)).map(literal);
    html! {
        p {
            "The table is undefined at power-up, and survives a reset. Write every entry before the first frame, and "
            "write only while no sample is in the core. A frame may start at the edge after the last write."
        }
        p {
            "An entry is stored at each edge with " code { "eigen_write" } " high. " code { "eigen_re" } " and "
            code { "eigen_im" } " are its parts times 2" sup { (bits - 2) } ", rounded to the nearest, and its "
            "magnitude must be at most 1. The proven error holds for every such table. This writes 0.6 − 0.8j as entry 1:"
        }
        pre {
            "eigen_write <= 1'b1;\neigen_index <= " (core.eigen_index_bits()) "'d1;\neigen_re    <= " (re)
            ";\neigen_im    <= " (im) ";"
        }
        @if core.top_name(TopKind::Soc).is_some() {
            p { "A processor writes the table through the " a href="#registers" { "registers" } " instead." }
        }
        p {
            "The table also sets the length. With g" sub { "k" } " = e" sup { "−jπa·⌊k/D⌋" } ", for a power of two D, "
            @if core.rows > 1 { "each row" } @else { "a frame" }
            " becomes D transforms of order a, one after the other, each of " (core.n) "/D samples."
        }
    }
}
