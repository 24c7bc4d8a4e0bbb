//! A core's top modules as other modules see them.

use hdl_gen_netlist::Port;
use hdl_gen_spec::{Core, Spec};

/// The name and the ports of a top module.
#[derive(Clone, Debug)]
pub struct Top<'a> {
    /// The module.
    pub name: &'a str,
    pub(crate) spec: &'a Spec,
    pub(crate) clock: &'static str,
    pub(crate) inputs: Vec<&'a Port>,
    pub(crate) outputs: Vec<&'a Port>,
}

impl<'a> Top<'a> {
    /// The top with `in_valid` and `out_valid`.
    pub fn plain(core: &'a Core) -> Self {
        Self {
            name: &core.description.top,
            spec: &core.description,
            clock: "clk",
            inputs: core.netlist.inputs.iter().collect(),
            outputs: core.netlist.outputs.iter().collect(),
        }
    }

    /// The AXI4-Stream top, if the core has one.
    pub fn axis(core: &'a Core) -> Option<Self> {
        let netlist = core.axis.as_ref()?;
        let outer = |ports: &'a [Port]| ports.iter().filter(|port| !port.name.starts_with("core_")).collect();
        Some(Self {
            name: core.description.axis_top.as_ref()?,
            spec: &core.description,
            clock: "aclk",
            inputs: outer(&netlist.inputs),
            outputs: outer(&netlist.outputs),
        })
    }
}

/// Bits in all of `ports`.
pub(crate) fn total_width(ports: &[&Port]) -> u32 {
    ports.iter().map(|port| port.width()).sum()
}

/// Connects `ports` to consecutive slices of the vector `bus`, the first port lowest.
pub(crate) fn connections(ports: &[&Port], bus: &str) -> String {
    let mut low = 0;
    let lines = ports.iter().map(|port| {
        let line = format!("        .{}({bus}[{low} +: {}])", port.name, port.width());
        low += port.width();
        line
    });
    lines.collect::<Vec<_>>().join(",\n")
}
