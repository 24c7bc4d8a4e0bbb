//! The modules as a chain of blocks, in rows that are read like text.

use maud::{Markup, html};

use super::blocks::{DrawnStage, GAP, HEIGHT, MARGIN, WIDTH, arrow, panel};
use crate::datasheet::svg;

const PER_ROW: usize = 6;
const ROW_GAP: usize = 32;

pub fn draw(chain: &[DrawnStage], title: &str) -> Markup {
    // The middle of a block's left side.
    let inlet = |index: usize| {
        (MARGIN + index % PER_ROW * (WIDTH + GAP), 8 + HEIGHT / 2 + index / PER_ROW * (HEIGHT + ROW_GAP))
    };
    let lead = |index: usize| match (index % PER_ROW, inlet(index)) {
        (0, (x, y)) if index > 0 => {
            let (before_x, before_y) = inlet(index - 1);
            format!("M{} {before_y}h14V{}H{}V{y}", before_x + WIDTH, before_y.midpoint(y), x - 20)
        }
        (_, (x, y)) => format!("M{} {y}", x - GAP),
    };
    let (last_x, last_y) = inlet(chain.len() - 1);
    let body = html! {
        text x=(MARGIN - GAP - 9) y=(inlet(0).1 + 4) { "x" }
        @for (index, block) in chain.iter().enumerate() {
            @let (x, y) = inlet(index);
            (panel(block, x, y)) (arrow(&lead(index), x))
        }
        (arrow(&format!("M{} {last_y}", last_x + WIDTH), last_x + WIDTH + GAP))
        text x=(last_x + WIDTH + GAP + 9) y=(last_y + 4) { "y" }
    };
    svg::drawing(2 * MARGIN + PER_ROW * (WIDTH + GAP) - GAP, last_y + HEIGHT / 2 + 8, title, body)
}
