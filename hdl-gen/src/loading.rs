//! The tables that a core with `--eigenvalues runtime` is given, checked against the core.
//!
//! The Python package shares this module. No release promises it.

use std::sync::Arc;

use hdl_gen_netlist::require;
use hdl_gen_sim::{Complex64, table_of_lengths, table_values};
use hdl_gen_spec::{EigenTable, Ratio, Spec, within_unit_circle};

/// The eigenvalues of `table`, if it suits the frame of `core`.
pub fn eigenvalues(core: &Spec, table: &EigenTable) -> Result<Arc<[Complex64]>, String> {
    let count = table.entries();
    require!(count == core.table_entries(), "the table has {count} entries; give {}", core.wanted_entries());
    match table.fault() {
        Some((index, cause)) => Err(format!("entry {index} of the table {cause}")),
        None => Ok(within_unit_circle(&table_values(table, core.n))),
    }
}

/// The eigenvalues that cut a frame into transforms of these lengths, by default its own. Each pair is along the rows
/// and down the columns.
pub fn of_lengths(
    core: &Spec,
    lengths: [Option<usize>; 2],
    orders: [Ratio; 2],
) -> Result<Arc<[Complex64]>, String> {
    let sides = [core.n, core.rows];
    for ((length, side), name) in lengths.into_iter().zip(sides).zip(["length", "column length"]) {
        let Some(length) = length else { continue };
        require!(
            length.is_power_of_two() && (2..=side).contains(&length),
            "the {name} {length} does not suit this core; give a power of two from 2 to {side}"
        );
    }
    Ok(table_of_lengths(sides, [0, 1].map(|index| lengths[index].unwrap_or(sides[index])), orders))
}
