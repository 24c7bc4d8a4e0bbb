//! Prints a netlist as Verilog-2005 modules. docs/verilog.md describes the text.

mod body;
mod design;
mod expression;
mod keywords;
mod layout;
mod logic;
mod modules;
mod rom;
mod scope;
mod signs;
mod state;
mod syntax;
mod tops;

pub use keywords::is_reserved;
pub use state::X_ON_COLLISION;
pub use syntax::{comment, signed_literal};

use crate::Netlist;
use design::Design;

/// What a module is for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    /// A stage or a table, with the lines that say what it does.
    Part(String),
    /// What joins the stages, where two tops share that.
    Pipeline,
    /// The top with the netlist's own ports.
    Top,
    /// The top with the wrapper's ports.
    Wrapper,
}

/// The names of the modules of the design `name`, the tops last.
pub fn module_names(name: &str, netlist: &Netlist, is_wrapped: bool) -> Vec<String> {
    let tables = netlist.tables.iter().map(|table| &table.name);
    let parts = tables.chain(netlist.stages[1..].iter().map(|stage| &stage.name));
    let mut names: Vec<_> = parts.map(|part| format!("{name}_{part}")).collect();
    match is_wrapped {
        false => names.push(name.to_owned()),
        true => names.extend([format!("{name}_core"), name.to_owned(), format!("{name}_axis")]),
    }
    names
}

/// The text of each module, in the order of [`module_names`].
pub fn modules(name: &str, netlist: &Netlist, wrapper: Option<&Netlist>) -> Vec<(Role, String)> {
    let design = Design::new(netlist, name, "clk", wrapper.is_some());
    let mut modules: Vec<_> = design.parts().map(|(summary, text)| (Role::Part(summary), text)).collect();
    match wrapper {
        None => modules.push((Role::Top, tops::pipeline(&design, name))),
        Some(wrapper) => modules.extend([
            (Role::Pipeline, tops::pipeline(&design, &format!("{name}_core"))),
            (Role::Top, tops::always_enabled(&design)),
            (Role::Wrapper, tops::axis(netlist, wrapper, name)),
        ]),
    }
    modules
}
