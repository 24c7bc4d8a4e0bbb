//! Every entry of every factor as a wire.

use std::collections::BTreeMap;

use hdl_gen_generator as generator;
use hdl_gen_generator::{Coefficient, Sparse};
use hdl_gen_spec::Description;
use maud::{Markup, html};

use super::{
    layers::{Layer, layers},
    phase::Phase,
};
use crate::datasheet::svg::{self, FAINT, INK, MONO, ORANGE};

const MARGIN: usize = 44;
const TOP: usize = 56;
const LAYER: usize = 86;
const LEAST_PITCH: usize = 17;
/// Beyond this many samples, or this many wires side by side, they cannot be told apart.
const MOST_SAMPLES: usize = 16;
const MOST_WIRES: usize = 80;

/// The factors that a core follows, if they are few enough to draw.
pub fn graph(core: &Description) -> Option<Markup> {
    let layers = layers((core.samples() <= MOST_SAMPLES).then(|| generator::factors(core))?);
    let ends = [layers.first()?.matrix.columns, layers.last()?.matrix.rows.len()];
    let width = |layer: &Layer| layer_width(layer, core.is_fixed());
    let most_rows =
        layers.iter().map(|layer| layer.matrix.rows.len()).max().filter(|&most| most <= MOST_WIRES)?;
    let height = (most_rows * LEAST_PITCH).max(core.samples() * 34).max(120);
    let y = |row: usize, rows: usize| TOP + (2 * row + 1) * height / (2 * rows);
    let span = |layers: &[Layer]| layers.iter().map(width).sum::<usize>();
    let left = |index: usize| MARGIN + span(&layers[..index]);
    let right = left(layers.len());
    let mut crossing =
        layers.iter().filter(|layer| !layer.is_diagonal()).flat_map(|layer| layer.matrix.rows.concat());
    let has_doubling = crossing.any(|(_, entry)| label(entry, core.is_fixed()) == "2");
    let body = html! {
        @for part in Phase::ALL {
            @if let Some(first) = layers.iter().position(|layer| layer.part == Some(part)) {
                @let band = layers.iter().filter(|layer| layer.part == Some(part)).map(width).sum::<usize>();
                rect x=(left(first)) y="6" width=(band) height=(TOP + height) fill=(part.tint()) opacity=".6" {}
                text x=(left(first) + band / 2) y="26" font-size="16" font-weight="600" { (part.symbol()) }
            }
        }
        @for (index, layer) in layers.iter().enumerate() {
            g font-size="11" {
                text x=(left(index) + width(layer) / 2) y=(TOP - 10) font-family=(MONO) fill=(FAINT) {
                    (layer.heading()) title { (layer.summary) }
                }
                (wires(layer, core.is_fixed(), left(index), y))
            }
        }
        // These lie over the next layer's wires too.
        @for (index, Layer { matrix, .. }) in layers.iter().enumerate() {
            @let sums = matrix.rows.iter().enumerate().filter(|(_, entries)| entries.len() > 1);
            (adders(sums.map(|(row, _)| (left(index + 1), y(row, matrix.rows.len())))))
        }
        @for (letter, x, wires) in [("x", MARGIN - 18, ends[0]), ("y", right + 22, ends[1])] {
            g { @for row in 0..wires {
                // Real factors have the real parts above the imaginary ones.
                @let part = if wires > core.samples() { ["Re ", "Im "][row / core.samples()] } else { "" };
                text x=(x) y=(y(row, wires) + 4) font-size=[(!part.is_empty()).then_some(10)] {
                    (part) (letter) tspan dy="3" font-size="10" { (row % core.samples()) }
                }
            } }
        }
        (legend(TOP + height + 26, has_doubling))
    };
    let title = format!("The dataflow of {}", core.name);
    Some(svg::drawing((right + MARGIN).max(480), TOP + height + 42, &title, body))
}

fn layer_width(layer: &Layer, is_fixed: bool) -> usize {
    let pills =
        layer.matrix.rows.iter().flatten().map(|&(_, entry)| pill_width(&label(entry, is_fixed)) + 20);
    let drawing = if layer.is_diagonal() { pills.max().unwrap_or(0) } else { LAYER };
    drawing.max(7 * layer.heading().chars().count() + 6)
}

/// How a wire is drawn. Among crossing wires a label could belong to any, so there a style says ×2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Style {
    negated: bool,
    doubled: bool,
}

fn wires(layer: &Layer, is_fixed: bool, left: usize, y: impl Fn(usize, usize) -> usize) -> Markup {
    let Sparse { columns, rows } = &layer.matrix;
    let (right, crosses) = (left + layer_width(layer, is_fixed), !layer.is_diagonal());
    let (mut paths, mut pills) = (BTreeMap::<Style, String>::new(), Vec::new());
    for (row, entries) in rows.iter().enumerate() {
        for &(column, entry) in entries {
            let (from, to, label) = (y(column, *columns), y(row, rows.len()), label(entry, is_fixed));
            let style =
                Style { negated: entry.is_shift() && entry.is_negative(), doubled: crosses && label == "2" };
            *paths.entry(style).or_default() += &format!("M{left} {from}L{right} {to}");
            if label != "1" && !style.doubled {
                pills.push(pill(left.midpoint(right), from.midpoint(to), &label));
            }
        }
    }
    html! { @for (&style, path) in &paths { (stroke(style, path)) } @for pill in pills { (pill) } }
}

/// A shift's sign is in the style of its wire.
fn label(entry: Coefficient, is_fixed: bool) -> String {
    match entry {
        Coefficient::Shift { .. } => entry.label().replace('-', ""),
        Coefficient::Complex(_) if !is_fixed => "λ".into(),
        _ => entry.label().replace("-0.0000", "+0.0000").trim_start_matches('+').replace('-', "−"),
    }
}

fn stroke(Style { negated, doubled }: Style, path: &str) -> Markup {
    html! {
        path d=(path) stroke=(if negated { ORANGE } else { FAINT }) stroke-dasharray=[negated.then_some("5 2")]
            stroke-width=[doubled.then_some("2.6")] {}
    }
}

fn adders(centres: impl Iterator<Item = (usize, usize)>) -> Markup {
    html! {
        g fill="#fff" stroke=(INK) {
            @for (x, y) in centres { circle cx=(x) cy=(y) r="5" {} path d={ "M" (x - 3) " " (y) "h6m-3 -3v6" } {} }
        }
    }
}

fn pill_width(label: &str) -> usize {
    label.chars().count() * 13 / 2 + 8
}

fn pill(x: usize, y: usize, label: &str) -> Markup {
    let width = pill_width(label);
    html! {
        rect x=(x - width / 2) y=(y - 7) width=(width) height="14" rx="7" fill="#fff" stroke=(INK) {}
        text x=(x) y=(y + 4) { (label) }
    }
}

fn legend(y: usize, has_doubling: bool) -> Markup {
    let wire =
        |x: usize, negated, doubled| stroke(Style { negated, doubled }, &format!("M{} {y}h28", MARGIN + x));
    let meaning =
        |x: usize, text| html! { text x=(MARGIN + x) y=(y + 4) text-anchor="start" fill=(FAINT) { (text) } };
    html! {
        (adders([(MARGIN + 6, y)].into_iter())) (meaning(18, "sum"))
        g font-size="11" { (pill(MARGIN + 78, y, "k")) } (meaning(92, "times k"))
        (wire(166, true, false)) (meaning(200, "negated"))
        @if has_doubling { (wire(280, false, true)) (meaning(314, "doubled")) }
    }
}
