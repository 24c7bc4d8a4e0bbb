//! The tops and their ports.

use hdl_gen_spec::{Core, PortSpec, Top};
use maud::{Markup, html};

/// A port as the datasheet lists it.
pub struct Pin {
    pub name: &'static str,
    pub width: u32,
    pub is_input: bool,
    meaning: &'static str,
}

/// The clock and the other ports, as the module declares them.
pub fn pins(top: &Top) -> Vec<Pin> {
    let meaning = "The clock. Everything happens on its rising edge.";
    let clock = Pin { name: top.kind.clock(), width: 1, is_input: true, meaning };
    let pin = |port: PortSpec| Pin {
        name: port.name,
        width: port.width(),
        is_input: port.is_input(),
        meaning: port.meaning,
    };
    [clock].into_iter().chain(top.ports().into_iter().map(pin)).collect()
}

pub fn section(core: &Core) -> Markup {
    html! {
        @for top in core.tops() {
            h3 { "Module " code { (top.name) } }
            div.wide { table {
                thead { tr { th { "Port" } th { "Direction" } th.number { "Bits" } th { "Meaning" } } }
                @for pin in pins(&top) {
                    tr {
                        td { code { (pin.name) } }
                        td { @if pin.is_input { "in" } @else { "out" } }
                        td.number { (pin.width) }
                        td { (pin.meaning) }
                    }
                }
            } }
        }
    }
}
