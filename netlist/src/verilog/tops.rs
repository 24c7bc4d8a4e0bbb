//! The modules with users' ports.

use super::{
    design::Design,
    syntax::{Declaration, instance, module},
};
use crate::Netlist;

/// Ports of the AXI4-Stream wrapper with this prefix are wires to the core.
const CORE: &str = "core_";

fn ports(netlist: &Netlist) -> impl Iterator<Item = Declaration> {
    let inputs = netlist.inputs.iter().map(|port| Declaration::input(&port.name, port.width()));
    inputs.chain(netlist.outputs.iter().map(|port| Declaration::output(&port.name, port.width())))
}

/// The module that instantiates the stages.
pub fn pipeline(design: &Design, name: &str) -> String {
    let ports: Vec<_> = design.clocking_ports().into_iter().chain(ports(design.netlist)).collect();
    design.top(name, &ports, &[], "")
}

fn core_instance(core: &Netlist, name: &str, [clock, enable]: [&str; 2], prefix: &str) -> String {
    let mut connections = vec![("clk".into(), clock.into()), ("ce".into(), enable.into())];
    connections.extend(ports(core).map(|port| (port.name.clone(), format!("{prefix}{}", port.name))));
    format!("\n{}", instance(&format!("{name}_core"), "u_core", &connections))
}

/// The plain top of a pipeline that has a clock enable.
pub fn always_enabled(design: &Design) -> String {
    let ports: Vec<_> = [Declaration::input("clk", 1)].into_iter().chain(ports(design.netlist)).collect();
    module(design.name, &ports, &core_instance(design.netlist, design.name, ["clk", "1'b1"], ""))
}

pub fn axis(core: &Netlist, wrapper: &Netlist, name: &str) -> String {
    let design = Design::new(wrapper, name, "aclk", false);
    let (mut wires, mut outer): (Vec<_>, Vec<_>) =
        ports(wrapper).partition(|port| port.name.starts_with(CORE));
    wires.iter_mut().for_each(|wire| wire.kind = "wire");
    outer.sort_by_key(|port| ["a", "s_", "m_", ""].iter().position(|prefix| port.name.starts_with(prefix)));
    let ports: Vec<_> = design.clocking_ports().into_iter().chain(outer).collect();
    design.top(
        &format!("{name}_axis"),
        &ports,
        &wires,
        &core_instance(core, name, ["aclk", "core_enable"], CORE),
    )
}
