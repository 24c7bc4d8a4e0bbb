//! Finds the cells that lie on feedback paths.

use std::ops::Range;

use crate::{Cell, Net, Netlist};

/// The latest net that a cell reads, if that is its own or a later one.
pub fn back_edge(net: Net, cell: &Cell) -> Option<Net> {
    cell.op.operands().iter().map(|bits| bits.net).max().filter(|&source| source >= net)
}

/// The runs of cells that back edges span, with those that overlap joined.
pub fn regions(netlist: &Netlist) -> Vec<Range<usize>> {
    let mut regions: Vec<Range<usize>> = Vec::new();
    for (net, cell) in netlist.iter().filter(|(_, cell)| cell.op.is_clocked()) {
        let Some(source) = back_edge(net, cell) else { continue };
        match regions.last_mut().filter(|region| region.contains(&net.index())) {
            Some(region) => region.end = region.end.max(source.index() + 1),
            None => regions.push(net.index()..source.index() + 1),
        }
    }
    regions
}

/// The nets of a region that come after a cell with a back edge and before the net that one reads.
pub fn members(netlist: &Netlist, region: &Range<usize>) -> Vec<Net> {
    let nets = || region.clone().map(|index| Net(index as u32));
    let place = |net: Net| net.index() - region.start;
    let inner_operands = |net: Net| {
        let operands = netlist.cell(net).op.operands().into_iter().map(|bits| bits.net);
        operands.filter(|source| region.contains(&source.index()))
    };
    let (mut after, mut before) = (vec![false; region.len()], vec![false; region.len()]);
    for net in nets() {
        after[place(net)] = inner_operands(net).any(|source| source >= net || after[place(source)]);
        inner_operands(net).filter(|&source| source >= net).for_each(|source| before[place(source)] = true);
    }
    for net in nets().rev() {
        let feeds_back = before[place(net)];
        inner_operands(net).for_each(|source| before[place(source)] |= feeds_back);
    }
    nets().filter(|&net| after[place(net)] && before[place(net)]).collect()
}

/// Moves cells forward until only clocked ones read later nets.
pub fn sort(netlist: &mut Netlist) {
    let (mut order, mut placed) = (Vec::new(), vec![false; netlist.cells.len()]);
    let mut pending: Vec<Net> = netlist.iter().rev().map(|(net, _)| net).collect();
    while let Some(&net) = pending.last() {
        let op = &netlist.cell(net).op;
        let missing = op.operands().iter().map(|bits| bits.net).find(|source| !placed[source.index()]);
        match missing.filter(|_| !op.is_clocked()) {
            Some(source) => pending.push(source),
            None if std::mem::replace(&mut placed[net.index()], true) => drop(pending.pop()),
            None => order.extend(pending.pop()),
        }
    }
    let mut moved = vec![Net(0); order.len()];
    order.iter().enumerate().for_each(|(index, net)| moved[net.index()] = Net(index as u32));
    let mut cells: Vec<_> = moved.iter().zip(std::mem::take(&mut netlist.cells)).collect();
    cells.sort_unstable_by_key(|(place, _)| **place);
    netlist.cells = cells.into_iter().map(|(_, cell)| cell).collect();
    super::renumber(netlist, &moved);
}
