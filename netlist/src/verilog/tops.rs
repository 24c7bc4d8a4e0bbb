//! The modules with users' ports.

use super::{
    design::Design,
    syntax::{Declaration, instance, module},
};
use crate::{Netlist, PortAttribute};

/// The pipeline's clock.
pub const CLOCK: &str = "clk";
/// The clock enable of a pipeline that has a wrapper.
pub const CLOCK_ENABLE: &str = "ce";
/// The wrapper's output that drives that.
pub const CORE_ENABLE: &str = "core_enable";
/// A wrapper's ports with this prefix are wires to the pipeline.
const CORE: &str = "core_";

/// The wrapper's end of a port of the pipeline.
pub fn core_wire(port: &str) -> String {
    format!("{CORE}{port}")
}

/// A top that puts logic around the pipeline.
///
/// Besides the top's own ports, the logic has a [`core_wire`] for each port of the pipeline, and [`CORE_ENABLE`]: the
/// pipeline takes a clock edge only when that is high. The pipeline's outputs come from its registers, and nothing
/// that drives the pipeline depends on them within a cycle.
#[derive(Clone, Debug)]
pub struct Wrapping<'a> {
    /// The top's name.
    pub module: &'a str,
    /// Its clock.
    pub clock: &'a str,
    /// Its other ports, in the order in which it declares them.
    pub ports: Vec<&'a str>,
    /// What it says of its ports.
    pub attributes: Vec<PortAttribute>,
    /// The logic.
    pub netlist: &'a Netlist,
}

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
    let mut connections = vec![(CLOCK.into(), clock.into()), (CLOCK_ENABLE.into(), enable.into())];
    connections.extend(ports(core).map(|port| (port.name.clone(), format!("{prefix}{}", port.name))));
    format!("\n{}", instance(&format!("{name}_core"), "u_core", &connections))
}

/// The plain top of a pipeline that has a clock enable.
pub fn always_enabled(design: &Design) -> String {
    let ports: Vec<_> = [Declaration::input(CLOCK, 1)].into_iter().chain(ports(design.netlist)).collect();
    module(design.name, &ports, &core_instance(design.netlist, design.name, [CLOCK, "1'b1"], ""))
}

pub fn wrapped(core: &Netlist, wrapper: &Wrapping, name: &str) -> String {
    let design = Design::new(wrapper.netlist, name, wrapper.clock, false);
    let position = |port: &Declaration| wrapper.ports.iter().position(|name| *name == port.name);
    let (mut wires, mut outer): (Vec<_>, Vec<_>) =
        ports(wrapper.netlist).partition(|port| position(port).is_none());
    wires.iter_mut().for_each(|wire| wire.kind = "wire");
    outer.sort_by_key(position);
    let mut ports: Vec<_> = design.clocking_ports().into_iter().chain(outer).collect();
    for port in &mut ports {
        port.attributes.extend(wrapper.attributes.iter().filter(|own| own.port == port.name).cloned());
    }
    design.top(wrapper.module, &ports, &wires, &core_instance(core, name, [wrapper.clock, CORE_ENABLE], CORE))
}
