//! The timing diagrams: a reset, then two frames at full load.

mod diagram;
mod levels;
mod plain;
mod stream;

use hdl_gen_spec::{Description, TopKind};
use maud::{Markup, html};

pub fn section(core: &Description) -> Markup {
    let heading = |top: &str| html! { h3 { "Module " code { (top) } } };
    html! {
        @if core.is_wrapped() { (heading(&core.top)) }
        (plain_top(core))
        @if let Some(top) = core.top_name(TopKind::Axis) { (heading(top)) (stream_top(core, TopKind::Axis)) }
        @if let Some(top) = core.top_name(TopKind::Soc) {
            (heading(top))
            p {
                "Its streams have the timing above. It has no " code { "tuser" } " and no " code { "short_frame" }
                ", since its " a href="#registers" { "registers" } " take their place."
            }
        }
    }
}

fn frame_length(core: &Description) -> String {
    if core.beats() == 1 { String::new() } else { format!(" of {} beats", core.beats()) }
}

fn plain_top(core: &Description) -> Markup {
    let mut spans = vec![("latency", core.latency)];
    spans.extend(core.has_ready().then_some(("interval", core.interval)));
    let levels = |t| plain::levels(core, t);
    html! {
        p {
            "After a reset come two frames" (frame_length(core)) ", A and B. With gapless input, a beat taken at edge t is "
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
        div.wide { (diagram::diagram("Timing diagram", &plain::shown_cycles(core), levels, &spans)) }
    }
}

fn stream_top(core: &Description, kind: TopKind) -> Markup {
    let (title, latency) = (format!("Timing diagram of {}", kind.title()), core.latency_of(kind));
    let levels = |t| stream::levels(core, kind, t);
    html! {
        p {
            "A beat moves when " code { "tvalid" } " and " code { "tready" } " are both high. "
            @if !core.has_packets() {
                "After a reset come two frames" (frame_length(core)) ", each with its " code { "tlast" } ". "
            } @else if core.beats() == 1 {
                "After a reset comes a packet of two frames, and only the second has " code { "tlast" } ". "
            } @else {
                "After a reset comes a packet that ends early: it has all " (core.beats()) " beats of frame A, and "
                "only the first of B. The top fills B with zeros while " code { "s_axis_tready" } " is low. Both "
                "frames come out whole, with " code { "m_axis_tlast" } " on the last beat of B alone. "
            }
            "The sink is not ready for " (stream::STALL) " cycles. The top holds its beat for as long, and lowers "
            code { "s_axis_tready" } " a cycle later."
        }
        div.wide { (diagram::diagram(&title, &stream::shown_cycles(core, kind), levels, &[("latency", latency)])) }
    }
}
