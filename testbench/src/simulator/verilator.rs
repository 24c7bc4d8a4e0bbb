//! The harness for Verilator.

use std::{fs, io, path::Path};

use super::{Bench, Executable, compiler::Compiler};
use crate::{
    Failure,
    recording::{PortHistory, Run},
    tool::{Program, VERILATOR},
};

/// Optimising a cell takes about as long as running it unoptimised for this many cycles.
const OPTIMISE_FROM_CYCLES: usize = 100_000;
/// C++ text for one compiler run: enough to outweigh Verilator's headers, and little enough to spare memory.
const UNIT_BYTES: u64 = 3 << 20;

pub(super) fn build(
    bench: &Bench,
    run: &Run,
    scopes: Option<&[&str]>,
    watch: &mut dyn FnMut(),
) -> Result<Executable, Failure> {
    let (directory, model) = (bench.directory(), bench.directory().join("model"));
    if model.exists() {
        fs::remove_dir_all(&model).map_err(Failure::at(&model))?;
    }
    let verilator = VERILATOR.find()?;
    let mut options = format!(
        "--cc --Mdir model --prefix Vdut --top-module {} --default-language 1364-2005 -Wno-fatal -Wno-lint \
         -Wno-style --x-assign unique --x-initial unique --output-split 20000 --output-split-cfuncs 500",
        run.top
    );
    if let Some(scopes) = scopes {
        // Older releases count a level above the top, but always trace the top itself.
        let depth = if scopes.is_empty() { 1 } else { scopes.len() + 2 };
        options += &format!(" --trace --trace-depth {depth} --trace-max-width 1000000");
    }
    let arguments = options.split(' ').chain(bench.sources());
    verilator.run_watched(directory, arguments, "verilator.log", watch)?;

    let ports = [port_list("INPUTS", &run.inputs), port_list("OUTPUTS", &run.outputs)].concat();
    bench.write("model/ports.h", format!("#define CLOCK {}\n{ports}", run.clock))?;
    bench.write("model/main.cpp", include_str!("main.cpp"))?;
    let compiler = Compiler::new(bench, &verilator)?;
    let mut objects = vec![compiler.library(&["verilated", "verilated_threads"], watch)?];
    if scopes.is_some() {
        objects.push(compiler.library(&["verilated_vcd_c"], watch)?);
    }
    let units = units(&model, scopes.is_some()).map_err(Failure::at(&model))?;
    objects.extend(compiler.compile_all(&units, run.cycles() >= OPTIMISE_FROM_CYCLES, watch)?);
    compiler.link(objects, "harness", watch)?;
    let program = Program { name: "the Verilated model", path: directory.join("harness") };
    Ok(Executable { program, arguments: Vec::new() })
}

fn port_list(name: &str, recording: &PortHistory) -> String {
    let ports = recording
        .layout
        .fields()
        .iter()
        .map(|port| format!(" X({}, {}, {})", port.name, port.lanes.len(), port.lane_width));
    format!("#define {name}(X){}\n", ports.collect::<String>())
}

/// The model's C++ files, gathered into a few translation units.
fn units(model: &Path, traced: bool) -> io::Result<Vec<String>> {
    // A precompiled header serves only as a unit's first line.
    let start = format!("#include <verilated.h>\n#define VM_TRACE {}\n", u8::from(traced));
    let (mut units, mut room) = (Vec::new(), 0);
    for entry in fs::read_dir(model)? {
        let entry = entry?;
        if entry.path().extension().is_some_and(|extension| extension == "cpp") {
            if room == 0 {
                units.push(start.clone());
                room = UNIT_BYTES;
            }
            room = room.saturating_sub(entry.metadata()?.len());
            let last = units.len() - 1;
            units[last] += &format!("#include \"model/{}\"\n", entry.file_name().display());
        }
    }
    Ok(units)
}
