//! The harness for Icarus Verilog.

use hdl_gen_netlist::verilog::X_ON_COLLISION;
use hdl_gen_sim::Field;

use super::{Bench, Executable};
use crate::{
    Failure,
    recording::{Run, is_flag},
    tool::{IVERILOG, VVP},
};

pub(super) fn build(
    bench: &Bench,
    run: &Run,
    scopes: Option<&[&str]>,
    watch: &mut dyn FnMut(),
) -> Result<Executable, Failure> {
    bench.write("harness.v", harness(run, scopes.unwrap_or_default()))?;
    let top = format!("{}$harness", run.top);
    let poison = format!("-D{X_ON_COLLISION}");
    let options = ["-g2005", &poison, "-o", "harness.vvp", "-s", &top];
    let arguments = options.into_iter().chain(bench.sources()).chain(["harness.v"]);
    IVERILOG.find()?.run_watched(bench.directory(), arguments, "iverilog.log", watch)?;
    Ok(Executable { program: VVP.find()?, arguments: vec!["-n".into(), "harness.vvp".into()] })
}

fn harness(run: &Run, scopes: &[&str]) -> String {
    let (inputs, outputs) = (run.inputs.layout.fields(), run.outputs.layout.fields());
    let each = |ports: &[Field], line: &dyn Fn(&str, usize, usize) -> String| -> String {
        ports.iter().map(|port| line(&port.name, port.lanes.len(), port.lane_width as usize)).collect()
    };
    let flags: Vec<_> = outputs.iter().filter(|port| is_flag(port)).map(|port| port.name.as_str()).collect();
    format!(
        include_str!("harness.v.in"),
        top = run.top,
        clock = run.clock,
        registers = each(inputs, &|name, lanes, width| {
            format!("    reg [{}:0] {name}, next_{name};\n", lanes * width - 1)
        }),
        wires = each(outputs, &|name, lanes, width| format!("    wire [{}:0] {name};\n", lanes * width - 1)),
        connections = each(&[inputs, outputs].concat(), &|name, _, _| format!(", .{name}({name})")),
        dumps = scopes.iter().map(|scope| format!(", dut.{scope}")).collect::<String>(),
        flags = flags.join(", "),
        // A port changes once a cycle, not once a lane, or every reader of it would wake for every lane.
        reads = each(inputs, &|name, lanes, width| {
            format!(
                "            for (lane = 0; lane < {lanes}; lane = lane + 1)
                if ($fscanf(stimulus, \"%h\", word) == 1) next_{name}[lane*{width} +: {width}] = word;
            {name} = next_{name};\n"
            )
        }),
        writes = each(outputs, &|name, lanes, width| {
            format!(
                "                    for (lane = 0; lane < {lanes}; lane = lane + 1)
                        $fwrite(response, \" %h\", {name}[lane*{width} +: {width}]);\n"
            )
        }),
    )
}
