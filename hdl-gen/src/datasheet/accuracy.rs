//! The proven error, stage by stage, and the observed error.

use hdl_gen_spec::{Core, Description, counted, printed_bound};
use hdl_gen_testbench::Accuracy;
use maud::{Markup, html};

use super::{
    overview::figures,
    svg::{self, BLUE, FAINT, INK, ORANGE, RULE},
};

pub fn budget(core: &Core) -> Markup {
    let Description { stages, error_bound, .. } = &core.description;
    if *error_bound == 0.0 {
        return html! { p { "No stage rounds, so the output is exact." } };
    }
    let largest =
        stages.iter().map(|stage| stage.rounding_error + stage.coefficient_error).fold(1e-9, f64::max);
    let bar = |error: f64| format!("width:{:.1}%", 100.0 * error / largest);
    let total: f64 = stages.iter().map(|stage| stage.rounding_error + stage.coefficient_error).sum();
    let weight = |error: f64| percent(error / total.max(f64::MIN_POSITIVE));
    let summary =
        |name: &str| core.netlist.stages.iter().find(|stage| stage.name == name).map(|s| &s.summary);
    html! {
        p {
            "For every input, each output is within " (printed_bound(*error_bound)) " LSB of the exact transform"
            @if core.description.can_overflow() { ", clipped to the output word" }
            ". The bound covers what every rounding and every constant can do at worst, taken through to the output."
        }
        p {
            "The weights show roughly where that error arises. They are no bounds on the stages, whose errors reach "
            "each output with other gains and may cancel."
        }
        div.wide { table {
            thead { tr {
                th { "Stage" }
                th.number { "Word bits" }
                th.number { "Fraction bits" }
                th.number { span.rounding {} " Rounding" }
                th.number { span.coefficient {} " Constants" }
                th { "Rough weight" }
            } }
            @for stage in stages {
                tr {
                    td { code { (stage.name) } @if let Some(summary) = summary(&stage.name) { br; small { (summary) } } }
                    td.number { (stage.word_bits) }
                    td.number { (stage.fraction_bits) }
                    td.number { (weight(stage.rounding_error)) }
                    td.number { (weight(stage.coefficient_error)) }
                    td.share {
                        span.rounding style=(bar(stage.rounding_error)) {}
                        span.coefficient style=(bar(stage.coefficient_error)) {}
                    }
                }
            }
        } }
    }
}

fn percent(fraction: f64) -> String {
    match fraction {
        0.0 => "none".into(),
        ..0.005 => "< 1%".into(),
        _ => format!("{:.0}%", 100.0 * fraction),
    }
}

pub fn observed(core: &Description, accuracy: &Accuracy) -> Markup {
    let noise = &accuracy.noise;
    // An exact core would show the golden model's own rounding.
    let sqnr = noise.sqnr_db().filter(|_| core.error_bound > 0.0);
    let mean = if noise.mean().abs() < 0.0005 { "0.000".into() } else { format!("{:+.3}", noise.mean()) };
    html! {
        p {
            "The bit-exact simulator against the floating-point transform. The worst error is that of all "
            (accuracy.all.frames()) " test frames, and the rest is from " (counted(noise.frames(), "frame"))
            " of full-scale noise."
        }
        (figures(&[
            ("Worst", format!("{:.3} LSB", accuracy.worst())),
            ("RMS", format!("{:.3} LSB", noise.rms())),
            ("Mean", format!("{mean} LSB").replace('-', "−")),
            ("Signal to quantisation noise", sqnr.map_or("no error".into(), |db| format!("{db:.1} dB"))),
        ]))
        div.wide { (histogram(noise.histogram(), core.max_error, core.error_bound)) }
    }
}

/// `counts` are equal bins from −`limit` to `limit`.
fn histogram(counts: &[u64], limit: f64, error_bound: f64) -> Markup {
    const LEFT: usize = 104;
    const BIN: usize = 22;
    const BASE: usize = 230;
    const TALLEST: f64 = 200.0;
    let span = BIN * counts.len();
    let percent = |count: u64| 100.0 * count as f64 / counts.iter().sum::<u64>().max(1) as f64;
    let peak = percent(counts.iter().copied().max().unwrap_or(0));
    let step = round_step(peak / 4.0);
    let lines = (peak / step).ceil().max(1.0);
    let y = |percent: f64| format!("{:.1}", BASE as f64 - TALLEST * percent / (lines * step));
    let x = |error: f64| format!("{:.1}", LEFT as f64 + span as f64 * (error / limit + 1.0) / 2.0);
    let body = html! {
        g fill=(FAINT) text-anchor="end" {
            @for level in (0..=lines as u32).map(|line| f64::from(line) * step) {
                path d={ "M" (LEFT - 20) " " (y(level)) "h" (span + 40) } stroke=(RULE) {}
                text x=(LEFT - 28) y=(y(level)) dy="4" { (tidy(level)) "%" }
            }
        }
        g fill=(BLUE) {
            @for (bin, &count) in counts.iter().enumerate().filter(|(_, count)| **count > 0) {
                path d={ "M" (LEFT + BIN * bin + 1) " " (BASE) "V" (y(percent(count))) "h" (BIN - 2) "V" (BASE) "z" } {
                    title { (count) " values" }
                }
            }
        }
        g {
            @for error in ticks(limit) {
                path d={ "M" (x(error)) " " (BASE) "v5" } stroke=(INK) {}
                text x=(x(error)) y=(BASE + 20) { (tidy(error)) }
            }
            @for (x, sign, anchor) in [(x(-error_bound), "−", "end"), (x(error_bound), "+", "start")] {
                path d={ "M" (x) " 22V" (BASE) } stroke=(ORANGE) stroke-width="1.5" stroke-dasharray="5 3" {}
                text x=(x) y="15" fill=(ORANGE) dx=(if anchor == "end" { -4 } else { 4 }) text-anchor=(anchor) { "bound " (sign) (printed_bound(error_bound)) }
            }
            text x=(LEFT + span / 2) y=(BASE + 42) fill=(FAINT) { "output − exact, LSB" }
        }
    };
    svg::drawing(span + 2 * LEFT, BASE + 50, "Histogram of the observed error", body)
}

/// Round errors from −`limit` to `limit`.
fn ticks(limit: f64) -> impl Iterator<Item = f64> {
    let step = round_step(limit / 5.0);
    let last = (limit / step) as i32;
    (-last..=last).map(move |tick| f64::from(tick) * step)
}

/// The smallest of 0.01, 0.02, 0.05, 0.1 and so on that is at least `least`.
fn round_step(least: f64) -> f64 {
    let decades = std::iter::successors(Some(1.0), |decade| Some(decade * 10.0));
    let mut steps = decades.flat_map(|decade: f64| [1.0, 2.0, 5.0].map(|digit| digit * decade / 100.0));
    steps.find(|&step| step >= least).expect("the steps grow without end")
}

/// A multiple of a round step, without its floating-point dust.
fn tidy(value: f64) -> String {
    ((value * 100.0).round() / 100.0).to_string().replace('-', "−")
}
