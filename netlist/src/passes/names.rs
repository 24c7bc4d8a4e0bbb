//! Turns the builder's stems into unique names.

use std::collections::{HashMap, HashSet};

use crate::{Netlist, Op, verilog::is_reserved};

/// Names each net `<stage>_<stem>`, with a number where that is shared or a keyword. Inputs keep their names, and
/// the top module's nets have no prefix.
pub fn name_nets(netlist: &mut Netlist) {
    let names: Vec<_> = netlist.iter().map(|(net, _)| netlist.unnumbered_name(net)).collect();
    // For each name, how many nets want it, and the next number to try.
    let mut counts: HashMap<&str, (usize, usize)> = HashMap::new();
    names.iter().for_each(|name| counts.entry(name).or_default().0 += 1);
    let mut numbered = HashSet::new();
    for (cell, name) in netlist.cells.iter_mut().zip(&names).filter(|(cell, _)| cell.op != Op::Input) {
        let (count, next) = counts[&**name];
        if count == 1 && !is_reserved(name) {
            cell.name.clone_from(name);
            continue;
        }
        let joint = if name.ends_with(|last: char| last.is_ascii_digit()) { "_" } else { "" };
        let mut candidates = (next..).map(|number| (number, format!("{name}{joint}{number}")));
        let (number, free) = candidates
            .find(|(_, name)| !counts.contains_key(&**name) && numbered.insert(name.clone()))
            .expect("few names are taken");
        counts.insert(name, (count, number + 1));
        cell.name = free;
    }
}
