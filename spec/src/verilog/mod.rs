//! A core's synthesizable files, one module to a file.

pub(crate) mod banner;

use hdl_gen_netlist::verilog::{self, Role, Wrapping};

use crate::{Core, Spec, TopKind};

/// The names of a core's modules, the tops last.
pub fn module_names(core: &Core) -> Vec<String> {
    verilog::module_names(&core.description.name, &core.netlist, &wrappings(core))
}

fn wrappings(core: &Core) -> Vec<Wrapping<'_>> {
    let wrappings = core.wrapped_tops().map(|top| Wrapping {
        module: top.name,
        clock: top.kind.clock(),
        ports: top.ports().iter().map(|port| port.name).collect(),
        attributes: top.kind.port_attributes(&core.description),
        netlist: top.netlist,
    });
    wrappings.collect()
}

/// Where a module's file lies in a core's folder.
pub fn source_path(module: &str) -> String {
    format!("rtl/{module}.v")
}

/// A whole file of a core: `comment`, and `modules` between the directives that every file has.
///
/// Verilator refuses a design in which only some modules have a time scale. A core has no delays, so it needs none,
/// and says so for its own modules.
pub fn file(spec: &Spec, comment: &str, modules: &str) -> String {
    let (open, close) = match spec.timescale {
        Some(timescale) => (format!("`timescale {timescale}\n"), ""),
        None => ("// verilator lint_off TIMESCALEMOD\n".into(), "// verilator lint_on TIMESCALEMOD\n"),
    };
    format!("{comment}\n{open}`default_nettype none\n\n{modules}\n`default_nettype wire\n{close}")
}

/// The path and text of each source file, in the order of [`module_names`].
pub fn sources(core: &Core) -> Vec<(String, String)> {
    let description = &core.description;
    let framed = |(role, module): (Role, String)| {
        let banner = match role {
            Role::Part(summary) => banner::part(description, &summary),
            Role::Pipeline => banner::pipeline(description),
            Role::Top => banner::top(description, TopKind::Plain),
            Role::Wrapper(position) => banner::top(description, core.wrappers[position].kind),
        };
        file(description, &banner, &module)
    };
    let files = verilog::modules(&description.name, &core.netlist, &wrappings(core)).into_iter().map(framed);
    module_names(core).iter().map(|name| source_path(name)).zip(files).collect()
}
