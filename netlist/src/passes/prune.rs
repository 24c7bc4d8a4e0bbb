//! Removes what no output depends on.

use crate::{Net, Netlist, Op, StageId};

/// Removes unread cells, the unread top bits of counters, and stages and tables that are left unused.
/// Returns the new place of each net that is kept.
pub fn prune(netlist: &mut Netlist) -> Vec<Option<Net>> {
    let top_read = highest_bits_read(netlist);
    let mut moved = Vec::with_capacity(netlist.cells.len());
    let mut kept = 0;
    netlist.cells.retain_mut(|cell| {
        let top = top_read[moved.len()];
        if matches!(cell.op, Op::Counter { drains: false, .. }) {
            cell.width = top;
        }
        let keep = top > 0 || cell.op == Op::Input;
        moved.push(keep.then_some(Net(kept)));
        kept += u32::from(keep);
        keep
    });
    super::renumber(netlist, &Vec::from_iter(moved.iter().map(|net| net.unwrap_or(Net(0)))));
    drop_unused_stages(netlist);
    drop_unused_tables(netlist);
    moved
}

/// For each net, one more than the highest bit that a live cell or a port reads.
fn highest_bits_read(netlist: &Netlist) -> Vec<u32> {
    let mut top_read = vec![0; netlist.cells.len()];
    let mut pending: Vec<_> = netlist.output_lanes().collect();
    while let Some(bits) = pending.pop() {
        let top = &mut top_read[bits.net.index()];
        if *top == 0 {
            pending.extend(netlist.cell(bits.net).op.operands());
        }
        *top = (*top).max(bits.low + bits.width);
    }
    top_read
}

/// Keeps the items whose `used` flag is set, and returns the new position of each.
fn compact<T>(items: &mut Vec<T>, used: &[bool]) -> Vec<usize> {
    let mut flags = used.iter();
    items.retain(|_| flags.next() == Some(&true));
    used.iter().scan(0, |kept, &used| Some(std::mem::replace(kept, *kept + usize::from(used)))).collect()
}

fn drop_unused_stages(netlist: &mut Netlist) {
    let mut used = vec![false; netlist.stages.len()];
    used[StageId::TOP.index()] = true;
    for cell in &mut netlist.cells {
        if matches!(cell.op, Op::Const(_)) {
            cell.stage = StageId::TOP;
        }
        used[cell.stage.index()] = true;
    }
    let moved = compact(&mut netlist.stages, &used);
    netlist.cells.iter_mut().for_each(|cell| cell.stage = StageId(moved[cell.stage.index()] as u32));
}

fn drop_unused_tables(netlist: &mut Netlist) {
    let mut used = vec![false; netlist.tables.len()];
    let mut lookups = Vec::new();
    for cell in &mut netlist.cells {
        if let Op::Lookup { table, .. } = &mut cell.op {
            used[*table] = true;
            lookups.push(table);
        }
    }
    let moved = compact(&mut netlist.tables, &used);
    lookups.into_iter().for_each(|table| *table = moved[*table]);
}
