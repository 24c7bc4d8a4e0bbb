//! The text of the Verilog and of the C model.

mod block_ram;
pub mod c_model;
mod c_tables;
mod mapping;
mod random;
mod snapshots;
mod text;

use hdl_gen_spec::{Core, folder};

use crate::support::Scratch;

/// Writes the core `name` into the folder of that name.
#[track_caller]
pub fn generate(scratch: &Scratch, name: &str, options: &str) -> Core {
    scratch.run(&format!("{options} --name {name} --out {name}")).succeeds();
    folder::read(&scratch.path(name)).unwrap()
}

/// Runs a script, and requires that it says nothing on standard error. Gives its standard output.
#[track_caller]
pub fn quietly(scratch: &Scratch, script: &str) -> String {
    // Without a locale that is surely there, Perl warns as it starts Verilator.
    let ran = scratch.shell(&format!("export LC_ALL=C\n{script}")).succeeds();
    // Current Verilators end with a report, whose lines start with a dash.
    assert!(ran.stderr.lines().all(|line| line.starts_with("- ")), "{script}\n{}", ran.stderr);
    ran.stdout
}
