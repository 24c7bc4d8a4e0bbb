//! The ports' levels as waveforms.

use std::collections::BTreeSet;

use hdl_gen_spec::counted;
use maud::{Markup, html};

use super::levels::{FRAMES, Level};
use crate::datasheet::svg::{self, BLUE, FAINT, INK, MONO, ORANGE, PALE_BLUE, PALE_ORANGE, RULE};

/// The outline and the fill of each frame's words.
const COLOURS: [(&str, &str); FRAMES.len()] = [(BLUE, PALE_BLUE), (ORANGE, PALE_ORANGE)];
const LEFT: usize = 136;
const TOP: usize = 30;
const CYCLE: usize = 46;
const GAP: usize = 16;
const ROW: usize = 32;
const HIGH: usize = 20;

/// The cycles that are shown, each with its left edge.
fn columns(cycles: &BTreeSet<i64>) -> Vec<(i64, usize)> {
    let place = |x: &mut usize, &t: &i64| {
        let left = *x;
        *x += if cycles.contains(&(t + 1)) { CYCLE } else { CYCLE + GAP };
        Some((t, left))
    };
    cycles.iter().scan(LEFT, place).collect()
}

/// Draws the `levels` of each port in `cycles`, and below them `spans` of cycles from edge 0, each with its name.
pub fn diagram(
    title: &str,
    cycles: &BTreeSet<i64>,
    levels: impl Fn(i64) -> Vec<(&'static str, Level)>,
    spans: &[(&str, usize)],
) -> Markup {
    let columns = columns(cycles);
    let ports = levels(0);
    let bottom = TOP + ROW * ports.len();
    let edge =
        |cycle: usize| columns.iter().find(|&&(t, _)| t == cycle as i64).map_or(0, |&(_, x)| x + CYCLE);
    let body = html! {
        g text-anchor="end" {
            text x=(LEFT - 10) y=(TOP - 12) fill=(FAINT) { "edge" }
            @for (row, (name, _)) in ports.iter().enumerate() {
                text x=(LEFT - 10) y=(TOP + ROW * row + 15) font-family=(MONO) { (name) }
            }
        }
        @for (index, &(t, x)) in columns.iter().enumerate() {
            g {
                path d={ "M" (x + CYCLE) " " (TOP - 6) "V" (bottom) } stroke=(RULE) {}
                text x=(x + CYCLE) y=(TOP - 12) fill=(FAINT) font-size=(if t < 1_000_000 { 11 } else { 8 }) { (t) }
                @let skips = index > 0 && columns[index - 1].0 < t - 1;
                @let before = levels(if index == 0 { t } else { t - 1 });
                @for (row, (_, level)) in levels(t).iter().enumerate() {
                    (wave(level, &before[row].1, x, TOP + ROW * row))
                    @if skips { text x=(x - GAP / 2) y=(TOP + ROW * row + 14) fill=(FAINT) { "…" } }
                }
            }
        }
        @for (index, &(name, cycles)) in spans.iter().enumerate() {
            @let (from, to, y) = (edge(0), edge(cycles), bottom + ROW * index);
            path d={ "M" (from) " " (bottom) "V" (y + 8) "H" (to) "V" (bottom) } fill="none" stroke=(INK) {}
            text x=((from + to) / 2) y=(y + 24) { (name) ": " (counted(cycles, "cycle")) }
        }
    };
    let right = columns.last().map_or(0, |&(_, x)| x + CYCLE);
    svg::drawing(right + 24, bottom + ROW * spans.len(), title, body)
}

fn wave(level: &Level, before: &Level, x: usize, y: usize) -> Markup {
    let line = |path: String| html! { path d=(path) fill="none" stroke=(INK) stroke-width="1.4" {} };
    let height = |high| if high { y } else { y + HIGH };
    match *level {
        Level::Clock => line(format!("M{x} {y}h{0}v{HIGH}h{0}V{y}", CYCLE / 2)),
        Level::Bit(high) => {
            let start = if let Level::Bit(was_high) = *before { was_high } else { high };
            line(format!("M{x} {}V{}h{CYCLE}", height(start), height(high)))
        }
        Level::Word(frame, ref label) => {
            let ((stroke, fill), half, flat) = (COLOURS[frame], HIGH / 2, CYCLE - 8);
            let outline = format!("M{x} {}l4 -{half}h{flat}l4 {half}l-4 {half}h-{flat}z", y + half);
            html! {
                path d=(outline) fill=(fill) stroke=(stroke) {}
                text x=(x + CYCLE / 2) y=(y + 14) font-size=(if label.len() > 5 { 9 } else { 11 }) { (label) }
            }
        }
        Level::Undefined => html! { rect x=(x) y=(y + 3) width=(CYCLE) height=(HIGH - 6) fill=(RULE) {} },
    }
}
