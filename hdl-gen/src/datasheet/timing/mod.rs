//! The timing diagram: a reset, then two frames at full load.

mod diagram;
mod levels;

use hdl_gen_spec::{Description, TopKind};
use maud::{Markup, html};

pub fn section(core: &Description) -> Markup {
    let frame = if core.beats() == 1 { String::new() } else { format!(" of {} beats", core.beats()) };
    html! {
        p {
            "After a reset come two frames" (frame) ", A and B. With gapless input, a beat taken at edge t is "
            "there to take at edge t + " (core.latency) ". "
            @if core.has_ready() {
                "A beat is taken when " code { "in_valid" } " and " code { "in_ready" } " are both high. "
                code { "in_ready" } " is low for the " (core.busy_cycles()) " cycles after a frame's last "
                "beat, so frames start at least " (core.interval) " cycles apart. "
            } @else {
                "Frames may follow one another for ever. "
            }
            code { "in_valid" } " may drop on any cycle, and the last frame comes out without more input."
        }
        div.wide { (diagram::diagram(core)) }
        @for (kind, _) in core.tops().filter(|&(kind, _)| kind != TopKind::Plain) {
            p {
                "This is the plain top. On the " (kind.title()) " top a beat moves when " code { "tvalid" } " and "
                code { "tready" } " are both high, with the same timing unless either side stalls."
            }
        }
    }
}
