//! What to tell a user whose core did not pass.

use std::{fs, path::Path};

use hdl_gen_spec::{Core, verilog};
use hdl_gen_testbench::{Failure, tool::ToolError};

use crate::request::TableFile;

/// The failure, with what may have caused it and where to look.
pub fn explain(
    failure: &Failure,
    core: &Core,
    folder: &Path,
    edited: &[&str],
    waves: Option<&Path>,
) -> String {
    let mut message = failure.to_string();
    let is_refusal = matches!(failure, Failure::Lint { .. } | Failure::Tool(ToolError::Failed { .. }));
    if !edited.is_empty() {
        message += &format!("\nedited since hdl-gen wrote it: {}", edited.join(", "));
    } else if is_refusal && has_older_verilog(core, folder) {
        let words = core.description.command.split(' ').map(str::to_owned);
        let words = words.chain(["--out".into(), folder.display().to_string()]).skip(1);
        let quoted = words.map(|word| shlex::try_quote(&word).map_or("?".into(), String::from));
        message += &format!(
            "\nan earlier hdl-gen wrote this Verilog, and newer tools are stricter; write it again with\n  hdl-gen {}",
            TableFile::copy_in(folder, &core.description).named_in(&quoted.collect::<Vec<_>>().join(" "))
        );
    }
    if let (Failure::Mismatch(_), Some(waves)) = (failure, waves) {
        message += &format!("\nboth waveforms are in {}", waves.display());
    }
    message
}

/// Whether this release would print the core's netlist in another way.
fn has_older_verilog(core: &Core, folder: &Path) -> bool {
    let is_on_disk = |(path, text): &(String, String)| {
        fs::read_to_string(folder.join(path)).is_ok_and(|written| written.lines().eq(text.lines()))
    };
    !verilog::sources(core).iter().all(is_on_disk)
}
