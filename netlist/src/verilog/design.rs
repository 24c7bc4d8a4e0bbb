//! A netlist with what its modules have in common.

use super::{chains::merging_sums, syntax::Declaration};
use crate::{Netlist, outline::Outline};

/// A netlist that is ready to be printed.
pub struct Design<'a> {
    pub netlist: &'a Netlist,
    pub name: &'a str,
    pub clock: &'a str,
    has_enable: bool,
    pub outline: Outline<'a>,
    /// For each net, whether it is a sum that must be kept apart from the next.
    pub merging_sums: Vec<bool>,
}

impl<'a> Design<'a> {
    /// Each module's name starts with `name`. With `has_enable` they all have the clock enable `ce`.
    pub fn new(netlist: &'a Netlist, name: &'a str, clock: &'a str, has_enable: bool) -> Self {
        Self {
            netlist,
            name,
            clock,
            has_enable,
            outline: Outline::new(netlist, has_enable),
            merging_sums: merging_sums(netlist),
        }
    }

    /// The clock enable, if there is one.
    pub fn enable(&self) -> Option<&'static str> {
        self.has_enable.then_some("ce")
    }

    /// The clock, and the clock enable if there is one.
    pub fn clocking_ports(&self) -> Vec<Declaration> {
        let names = [self.clock].into_iter().chain(self.enable());
        names.map(|name| Declaration::input(name, 1)).collect()
    }

    pub fn on_clock(&self) -> String {
        format!("{}{}", self.on_every_edge(), if self.has_enable { " if (ce)" } else { "" })
    }

    pub fn on_every_edge(&self) -> String {
        format!("always @(posedge {})", self.clock)
    }

    /// The module of a stage or a table.
    pub fn module_name(&self, part: &str) -> String {
        format!("{}_{part}", self.name)
    }
}
