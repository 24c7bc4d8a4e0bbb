//! Writing the simulator's waveform, and comparing it with the Verilog's.

mod reader;

use std::{
    fs::File,
    io::{self, BufWriter},
    path::Path,
};

use hdl_gen_netlist::{Net, verilog::CLOCK_ENABLE};
use hdl_gen_sim::{Simulator, Waveform, WrappedSimulator};
use hdl_gen_spec::Core;

use crate::{
    Difference, Failure,
    recording::{Run, signal},
};
use reader::{Probe, VcdReader};

pub(crate) use reader::PIPELINE;
/// Cycles in one call of the simulator.
const BLOCK: usize = 1024;

/// Writes what the simulator makes of `run`: the ports and every stage's outputs.
pub(crate) fn write(core: &Core, run: &Run, path: &Path) -> io::Result<()> {
    let (file, ports) = (BufWriter::new(File::create(path)?), [&run.inputs.layout, &run.outputs.layout]);
    let mut waveform = Waveform::with_ports(file, &run.top, run.clock, ports, &core.netlist)?;
    let mut stretches = run.stretch_of_each_cycle();
    let mut blocks = std::iter::from_fn(|| {
        let rows = stretches.by_ref().take(BLOCK).flat_map(|stretch| run.inputs.row(stretch));
        Some(rows.copied().collect::<Vec<_>>()).filter(|rows| !rows.is_empty())
    });
    if let Some(top) = core.wrapped_tops().find(|top| top.kind == run.kind) {
        let mut simulator = WrappedSimulator::with_probes(&top, waveform.probes());
        blocks.try_for_each(|rows| waveform.record(&rows, simulator.run(&rows)))?;
    } else {
        let mut simulator = Simulator::with_probes(&core.netlist, waveform.probes());
        blocks.try_for_each(|rows| waveform.record(&rows, simulator.run(&rows)))?;
    }
    waveform.finish()
}

/// The first signal that differs between two waveforms.
pub(crate) struct Divergence {
    /// The stage output, or else it is a port.
    pub net: Option<Net>,
    pub difference: Difference,
}

/// Compares two waveforms of `run` just before each rising edge, at `nets` and at the ports.
///
/// A port counts in the cycles in which it is defined. A net counts unless the Verilog has an unknown bit in it:
/// that is power-up state or idle data, and it shows at a port if it matters.
pub(crate) fn compare(
    core: &Core,
    run: &Run,
    nets: &[Net],
    paths: [&Path; 2],
) -> Result<Option<Divergence>, Failure> {
    let sides = [&run.inputs, &run.outputs];
    let ports: Vec<_> = sides
        .iter()
        .flat_map(|side| side.layout.fields().iter().enumerate().map(move |port| (side, port)))
        .collect();
    let cells = || nets.iter().map(|&net| core.netlist.cell(net));
    let port_names = ports.iter().map(|(_, (_, field))| Probe::Top(&field.name));
    let names: Vec<_> = cells().map(|cell| Probe::Pipeline(&cell.name)).chain(port_names).collect();
    let open = |path| VcdReader::open(path, run.clock, &names).map_err(Failure::at(path));
    let (mut ours, mut theirs) = (open(paths[0])?, open(paths[1])?);
    for (cycle, stretch) in run.stretch_of_each_cycle().enumerate() {
        ours.advance().map_err(Failure::at(paths[0]))?;
        theirs.advance().map_err(Failure::at(paths[1]))?;
        let differing = |signal: usize, low: u32, width: u32| {
            let (expected, actual) = (ours.read(signal, low, width), theirs.read(signal, low, width));
            (expected != actual).then_some((expected.unwrap_or_default(), actual))
        };
        for (index, cell) in cells().enumerate() {
            if let Some((expected, actual @ Some(_))) = differing(index, 0, cell.width) {
                let difference = Difference::new(cycle, cell.name.clone(), cell.width, expected, actual);
                return Ok(Some(Divergence { net: Some(nets[index]), difference }));
            }
        }
        for (index, &(side, (port, field))) in ports.iter().enumerate() {
            let width = field.lane_width;
            for lane in (0..field.lanes.len()).filter(|_| side.is_defined(stretch, port)) {
                if let Some((expected, actual)) = differing(nets.len() + index, lane as u32 * width, width) {
                    let difference = Difference::new(cycle, signal(field, lane), width, expected, actual);
                    return Ok(Some(Divergence { net: None, difference }));
                }
            }
        }
    }
    Ok(None)
}

/// Whether the pipeline inside a wrapper gave `net` its wrong value rightly, from the inputs that it got in
/// the Verilog's waveform. Then the fault is in the logic around it.
pub(crate) fn follows_from_its_inputs(
    core: &Core,
    run: &Run,
    net: Net,
    wrong: &Difference,
    path: &Path,
) -> io::Result<bool> {
    let mut simulator = Simulator::with_probes(&core.netlist, &[net]);
    let fields = simulator.inputs().fields().to_vec();
    let names = fields.iter().map(|field| field.name.as_str()).chain([CLOCK_ENABLE]).map(Probe::Pipeline);
    let mut verilog = VcdReader::open(path, run.clock, &names.collect::<Vec<_>>())?;
    let (mut row, mut value) = (Vec::new(), 0);
    for _ in 0..=wrong.cycle {
        verilog.advance()?;
        row.clear();
        for (port, field) in fields.iter().enumerate() {
            let lane = |lane| verilog.read(port, lane as u32 * field.lane_width, field.lane_width);
            row.extend((0..field.lanes.len()).map(|index| lane(index).unwrap_or(0) as i64));
        }
        let is_enabled = verilog.read(fields.len(), 0, 1).is_some_and(|ce| ce != 0);
        value = if is_enabled { simulator.run(&row) } else { simulator.peek(&row) }.probes[0];
    }
    let width = core.netlist.cell(net).width;
    Ok(wrong.actual.is_some_and(|actual| hdl_gen_netlist::wrap(actual, width) == value))
}
