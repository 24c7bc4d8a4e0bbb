//! Verilog to paste.

use hdl_gen_spec::{Core, Top};
use maud::{Markup, html};

use super::ports::{Pin, pins};

pub fn section(core: &Core) -> Markup {
    let sources = &core.description.sources;
    html! {
        @for top in core.tops() { pre.verilog { (instantiation(&top)) } }
        details {
            summary { "Add the " (sources.len()) " source files to your project." }
            pre { (sources.join("\n")) }
        }
    }
}

/// Declares the outputs and connects each port to a signal of its own name.
fn instantiation(top: &Top) -> String {
    let pins = pins(top);
    let range = |pin: &Pin| if pin.width > 1 { format!("[{}:0]", pin.width - 1) } else { String::new() };
    let ranges = pins.iter().map(|pin| range(pin).len()).max().unwrap_or(0);
    let names = pins.iter().map(|pin| pin.name.len()).max().unwrap_or(0);
    let outputs = pins.iter().filter(|pin| !pin.is_input);
    let mut text: String =
        outputs.map(|pin| format!("wire {:ranges$} {};\n", range(pin), pin.name)).collect();
    text += &format!("\n{0} u_{0} (\n", top.name);
    for (index, pin) in pins.iter().enumerate() {
        let signal = format!("({}){}", pin.name, if index + 1 < pins.len() { "," } else { "" });
        let direction = if pin.is_input { "input " } else { "output" };
        let line = format!("    .{:names$} {signal:2$} // {direction} {}", pin.name, range(pin), names + 3);
        text += &format!("{}\n", line.trim_end());
    }
    text + ");"
}
