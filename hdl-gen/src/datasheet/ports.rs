//! The tops and their ports, read from the netlists.

use hdl_gen_netlist::{Netlist, Port};
use hdl_gen_spec::{Core, Spec};
use maud::{Markup, html};

pub struct Pin<'a> {
    pub name: &'a str,
    pub width: u32,
    pub is_input: bool,
}

/// A module that users instantiate.
pub struct Top<'a> {
    pub module: &'a str,
    pub pins: Vec<Pin<'a>>,
}

impl<'a> Top<'a> {
    fn new(module: &'a str, clock: &'a str, netlist: &'a Netlist) -> Self {
        let pins = |ports: &'a [Port], is_input| {
            let outer = ports.iter().filter(|port| !port.name.starts_with("core_"));
            outer.map(move |port| Pin { name: &port.name, width: port.width(), is_input })
        };
        let clock = [Pin { name: clock, width: 1, is_input: true }].into_iter();
        Self {
            module,
            pins: clock.chain(pins(&netlist.inputs, true)).chain(pins(&netlist.outputs, false)).collect(),
        }
    }
}

pub fn tops(core: &Core) -> Vec<Top<'_>> {
    let axis = core.description.axis_top.as_ref().zip(core.axis.as_ref());
    let mut tops = vec![Top::new(&core.description.top, "clk", &core.netlist)];
    tops.extend(axis.map(|(module, netlist)| Top::new(module, "aclk", netlist)));
    tops
}

pub fn section(core: &Core) -> Markup {
    html! {
        @for top in tops(core) {
            h3 { "Module " code { (top.module) } }
            div.wide { table {
                thead { tr { th { "Port" } th { "Direction" } th.number { "Bits" } th { "Meaning" } } }
                @for pin in &top.pins {
                    tr {
                        td { code { (pin.name) } }
                        td { @if pin.is_input { "in" } @else { "out" } }
                        td.number { (pin.width) }
                        td { (meaning(&core.description, pin.name)) }
                    }
                }
            } }
        }
    }
}

fn meaning(spec: &Spec, port: &str) -> &'static str {
    match port {
        "clk" | "aclk" => "The clock. Everything happens on its rising edge.",
        "aresetn" => "Synchronous reset, active low. One cycle is enough.",
        "s_axis_tdata" => "The samples of an input beat.",
        "s_axis_tuser" if spec.rows > 1 => {
            "The frame's order along the rows, and above it that down the columns, read on its first beat alone."
        }
        "s_axis_tuser" => "The frame's order, read on its first beat alone.",
        "s_axis_tvalid" => "The source offers a beat.",
        "s_axis_tready" => "The core can take a beat. It comes from registers.",
        "s_axis_tlast" => "Should mark a frame's last beat. Frames are counted by length whatever it says.",
        "m_axis_tdata" => "The results of an output beat.",
        "m_axis_tvalid" => "The core offers a beat, and holds it until it is taken.",
        "m_axis_tready" => "The sink can take a beat. While it cannot, the core stalls.",
        "m_axis_tlast" => "The beat is the last of its frame.",
        "m_axis_tuser" => "A value of the beat was clipped to the output word.",
        "tlast_error" => "Rises when s_axis_tlast is missing or misplaced, and stays high until a reset.",
        _ => spec.ports().iter().find(|known| known.name == port).map_or("", |known| known.meaning),
    }
}
