//! A netlist with what its modules have in common.

use super::syntax::Declaration;
use crate::{Net, Netlist, label::Format, partition::Contents};

/// A netlist that is ready to be printed.
pub struct Design<'a> {
    pub netlist: &'a Netlist,
    pub name: &'a str,
    clock: &'a str,
    has_enable: bool,
    pub modules: Vec<Contents>,
    pub banks: Vec<Vec<Net>>,
    formats: Vec<Format>,
}

impl<'a> Design<'a> {
    /// Each module's name starts with `name`. With `has_enable` they all have the clock enable `ce`.
    pub fn new(netlist: &'a Netlist, name: &'a str, clock: &'a str, has_enable: bool) -> Self {
        let (modules, banks) = (netlist.partition(), netlist.banks());
        Self { netlist, name, clock, has_enable, modules, banks, formats: netlist.formats() }
    }

    /// The clock, and the clock enable if there is one.
    pub fn clocking_ports(&self) -> Vec<Declaration> {
        let names = [self.clock].into_iter().chain(self.has_enable.then_some("ce"));
        names.map(|name| Declaration::input(name, 1)).collect()
    }

    pub fn on_clock(&self) -> String {
        format!("always @(posedge {}){}", self.clock, if self.has_enable { " if (ce)" } else { "" })
    }

    /// The module of a stage or a table.
    pub fn module_name(&self, part: &str) -> String {
        format!("{}_{part}", self.name)
    }

    pub fn format(&self, net: Net) -> Format {
        self.formats[net.index()]
    }

    pub fn is_word(&self, net: Net) -> bool {
        self.format(net) != Format::Control
    }
}
