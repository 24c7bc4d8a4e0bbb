//! VCD output.

use std::{
    io::{self, Write},
    ops::Range,
};

use hdl_gen_netlist::{Net, Netlist};
use hdl_gen_spec::Core;
use vcd::{IdCode, TimescaleUnit, Value};

use crate::{Layout, Trace};

/// The clock period in the file's nanoseconds.
const PERIOD: u64 = 10;

struct Variable {
    id: IdCode,
    lane_width: u32,
    /// Its place in a row of inputs, outputs and probes.
    lanes: Range<usize>,
}

/// Writes the clock, the ports and every stage's outputs, under their Verilog names in the scope of the top.
///
/// The values of cycle t appear at 10t ns, and rising edge t follows at 10(t + 1) ns.
pub struct Waveform<W: Write> {
    writer: vcd::Writer<W>,
    clock: IdCode,
    signals: Vec<Variable>,
    probes: Vec<Net>,
    input_width: usize,
    output_width: usize,
    previous: Vec<i128>,
    cycle: u64,
}

impl<W: Write> Waveform<W> {
    /// Starts the waveform of a core's plain top.
    pub fn new(writer: W, core: &Core) -> io::Result<Self> {
        let top = core.plain_top();
        let [inputs, outputs] = [top.inputs(), top.outputs()].map(|ports| Layout::with_roles(&ports));
        Self::with_ports(writer, top.name, top.kind.clock(), [&inputs, &outputs], &core.netlist)
    }

    /// Starts the waveform of any top, given its inputs and outputs and the netlist that holds its stages.
    pub fn with_ports(
        writer: W,
        top: &str,
        clock: &str,
        ports: [&Layout; 2],
        netlist: &Netlist,
    ) -> io::Result<Self> {
        let probes = netlist.stage_outputs().concat();
        let fields = ports.iter().flat_map(|layout| layout.fields());
        let fields = fields.map(|field| (&field.name, field.lane_width, field.lanes.len()));
        let nets = probes.iter().map(|&net| (&netlist.cell(net).name, netlist.cell(net).width, 1));

        let mut writer = vcd::Writer::new(writer);
        writer.timescale(1, TimescaleUnit::NS)?;
        writer.add_module(top)?;
        let clock = writer.add_wire(1, clock)?;
        let mut signals: Vec<Variable> = Vec::new();
        for (name, lane_width, lanes) in fields.chain(nets) {
            let start = signals.last().map_or(0, |signal| signal.lanes.end);
            let id = writer.add_wire(lane_width * lanes as u32, name)?;
            signals.push(Variable { id, lane_width, lanes: start..start + lanes });
        }
        writer.upscope()?;
        writer.enddefinitions()?;
        let [input_width, output_width] = ports.map(Layout::width);
        Ok(Self { writer, clock, signals, probes, input_width, output_width, previous: Vec::new(), cycle: 0 })
    }

    /// The nets that the simulator must probe, in this order.
    pub fn probes(&self) -> &[Net] {
        &self.probes
    }

    /// Appends the cycles of one run of the simulator.
    pub fn record(&mut self, rows: &[i64], trace: &Trace) -> io::Result<()> {
        let outputs = trace.outputs.chunks(self.output_width);
        for (t, (inputs, outputs)) in rows.chunks(self.input_width).zip(outputs).enumerate() {
            let probes = &trace.probes[t * self.probes.len()..][..self.probes.len()];
            let ports = inputs.iter().chain(outputs).map(|&value| i128::from(value));
            self.write_cycle(ports.chain(probes.iter().copied()).collect())?;
        }
        Ok(())
    }

    /// Writes the last rising edge and flushes the writer.
    pub fn finish(mut self) -> io::Result<()> {
        self.start_cycle()?;
        self.writer.flush()
    }

    fn start_cycle(&mut self) -> io::Result<()> {
        self.writer.timestamp(self.cycle * PERIOD)?;
        self.writer.change_scalar(self.clock, self.cycle > 0)
    }

    fn write_cycle(&mut self, row: Vec<i128>) -> io::Result<()> {
        self.start_cycle()?;
        for signal in &self.signals {
            let lanes = &row[signal.lanes.clone()];
            if self.previous.get(signal.lanes.clone()) == Some(lanes) {
                continue;
            }
            let bits = |&lane: &i128| (0..signal.lane_width).rev().map(move |bit| lane >> bit & 1 != 0);
            match lanes {
                [lane] if signal.lane_width == 1 => self.writer.change_scalar(signal.id, lane & 1 != 0)?,
                _ => self
                    .writer
                    .change_vector(signal.id, lanes.iter().rev().flat_map(bits).map(Value::from))?,
            }
        }
        if self.cycle > 0 {
            self.writer.timestamp(self.cycle * PERIOD + PERIOD / 2)?;
            self.writer.change_scalar(self.clock, false)?;
        }
        self.previous = row;
        self.cycle += 1;
        Ok(())
    }
}
