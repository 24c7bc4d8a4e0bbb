//! Prints a netlist as Verilog-2005 modules. docs/verilog.md describes the text.

mod block_ram;
mod body;
mod chains;
mod clocked;
mod condition;
mod design;
mod dp16kd;
mod expression;
mod keywords;
mod logic;
mod modules;
mod rom;
mod scope;
mod signs;
mod state;
mod syntax;
mod tops;

pub use dp16kd::INFER_RAM;
pub use keywords::is_reserved;
pub use state::X_ON_COLLISION;
pub use syntax::{comment, signed_literal};
pub use tops::{CLOCK, CLOCK_ENABLE, CORE_ENABLE, Wrapping, core_wire};

use crate::{Netlist, outline::Outline};
use design::Design;

/// What a module is for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    /// A stage, a table or the block RAM, with the lines that say what it does.
    Part(String),
    /// What joins the stages, where two tops share that.
    Pipeline,
    /// The top with the netlist's own ports.
    Top,
    /// The top with the ports of the wrapper at this position.
    Wrapper(usize),
}

/// The names of the modules of the design `name`, the tops last.
pub fn module_names(name: &str, netlist: &Netlist, wrappers: &[Wrapping]) -> Vec<String> {
    let ram = has_block_ram(netlist, wrappers).then_some(block_ram::PART);
    let tables = netlist.tables.iter().map(|table| &*table.name);
    let parts = ram.into_iter().chain(tables).chain(netlist.stages[1..].iter().map(|stage| &*stage.name));
    let mut names: Vec<_> = parts.map(|part| format!("{name}_{part}")).collect();
    names.extend((!wrappers.is_empty()).then(|| format!("{name}_core")));
    names.push(name.to_owned());
    names.extend(wrappers.iter().map(|wrapper| wrapper.module.to_owned()));
    names
}

fn has_block_ram(netlist: &Netlist, wrappers: &[Wrapping]) -> bool {
    Outline::has_registered_bank(netlist, !wrappers.is_empty())
        || wrappers.iter().any(|wrapper| Outline::has_registered_bank(wrapper.netlist, false))
}

/// The text of each module, in the order of [`module_names`].
pub fn modules(name: &str, netlist: &Netlist, wrappers: &[Wrapping]) -> Vec<(Role, String)> {
    let design = Design::new(netlist, name, CLOCK, !wrappers.is_empty());
    let ram = has_block_ram(netlist, wrappers).then(|| block_ram::module(&design));
    let parts = ram.into_iter().chain(design.parts());
    let mut modules: Vec<_> = parts.map(|(summary, text)| (Role::Part(summary), text)).collect();
    if wrappers.is_empty() {
        modules.push((Role::Top, tops::pipeline(&design, name)));
    } else {
        modules.push((Role::Pipeline, tops::pipeline(&design, &format!("{name}_core"))));
        modules.push((Role::Top, tops::always_enabled(&design)));
    }
    for (position, wrapper) in wrappers.iter().enumerate() {
        modules.push((Role::Wrapper(position), tops::wrapped(netlist, wrapper, name)));
    }
    modules
}
