//! A memory with the unit that updates it, in a loop.

use maud::{Markup, html};

use super::blocks::{DrawnStage, GAP, HEIGHT, MARGIN, WIDTH, arrow, panel};
use crate::datasheet::svg::{self, FAINT, INK};

/// Room beside the memory for the two sides of the loop.
const LOOP: usize = 30;

/// The `unit` is below the `memory`, and the `rest` follows on the way out.
pub fn draw(memory: &DrawnStage, unit: &DrawnStage, rest: &[DrawnStage], title: &str) -> Markup {
    let (x, upper) = (MARGIN + 3 * LOOP, 8 + HEIGHT / 2);
    let (right, lower) = (x + WIDTH, upper + HEIGHT + GAP);
    let left_of = |index: usize| right + 3 * LOOP + index * (WIDTH + GAP);
    let lead = |index: usize| {
        arrow(&format!("M{} {upper}", if index == 0 { right } else { left_of(index) - GAP }), left_of(index))
    };
    let middle = upper.midpoint(lower) + 4;
    let body = html! {
        text x=(MARGIN - 9) y=(upper + 4) { "x" }
        (arrow(&format!("M{MARGIN} {upper}"), x))
        (panel(memory, x, upper))
        (panel(unit, x, lower))
        path d={ "M" (right + LOOP) " " (upper) "V" (lower) "H" (right) "m7 -4l-7 4l7 4" } fill="none" stroke=(INK) stroke-width="1.3" {}
        (arrow(&format!("M{x} {lower}H{}V{}", x - LOOP, upper + GAP), x))
        text x=(right + LOOP + 8) y=(middle) text-anchor="start" fill=(FAINT) { "read" }
        text x=(x - LOOP - 8) y=(middle) text-anchor="end" fill=(FAINT) { "write back" }
        @for (index, block) in rest.iter().enumerate() { (lead(index)) (panel(block, left_of(index), upper)) }
        (lead(rest.len()))
        text x=(left_of(rest.len()) + 9) y=(upper + 4) { "y" }
    };
    svg::drawing(left_of(rest.len()) + 2 * MARGIN, lower + HEIGHT / 2 + 8, title, body)
}
