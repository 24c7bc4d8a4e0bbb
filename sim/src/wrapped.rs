//! A wrapper's netlist around a pipeline that it can stall.

use hdl_gen_netlist::{
    Net, Netlist,
    passes::with_clock_enable,
    verilog::{CLOCK_ENABLE, CORE_ENABLE, core_wire},
};
use hdl_gen_spec::{Top, TopKind};

use crate::{Layout, Simulator, Trace};

/// Pairs of positions: a value is copied from the first, in one row, to the second, in another.
type Wiring = Vec<(usize, usize)>;

/// Simulates a top that has a wrapper, with the same rows and conventions as [`Simulator`].
pub struct WrappedSimulator {
    wrapper: Simulator,
    core: Simulator,
    inputs: Layout,
    outputs: Layout,
    from_top: Wiring,
    to_top: Wiring,
    from_core: Wiring,
    to_core: Wiring,
    enable: usize,
    /// The column of the core's own clock enable. A core has one if some of its cells take an edge in a stall.
    core_enable: Option<usize>,
    trace: Trace,
}

impl WrappedSimulator {
    /// A simulator of `top`, which must have a wrapper.
    pub fn new(top: &Top) -> Self {
        Self::with_probes(top, &[])
    }

    /// A simulator that also records these nets of the core's own netlist.
    pub fn with_probes(top: &Top, probes: &[Net]) -> Self {
        assert_ne!(top.kind, TopKind::Plain, "the plain top has no wrapper");
        let (wrapper, core) = (Simulator::new(top.netlist), core_simulator(&top.core.netlist, probes));
        let (inputs, outputs) = (Layout::with_roles(&top.inputs()), Layout::with_roles(&top.outputs()));
        let flip = |wiring: Wiring| wiring.into_iter().map(|(a, b)| (b, a)).collect();
        Self {
            from_top: wiring(&inputs, wrapper.inputs(), str::to_owned),
            to_top: flip(wiring(&outputs, wrapper.outputs(), str::to_owned)),
            from_core: wiring(core.outputs(), wrapper.inputs(), core_wire),
            to_core: flip(wiring(core.inputs(), wrapper.outputs(), core_wire)),
            enable: wrapper.outputs().lanes_named(CORE_ENABLE).start,
            core_enable: core.inputs().lanes_named(CLOCK_ENABLE).next(),
            wrapper,
            core,
            inputs,
            outputs,
            trace: Trace::default(),
        }
    }

    /// The columns of an input row: the top's own inputs, without the clock.
    pub fn inputs(&self) -> &Layout {
        &self.inputs
    }

    /// The columns of an output row: the top's own outputs.
    pub fn outputs(&self) -> &Layout {
        &self.outputs
    }

    /// Runs one cycle for each row, and returns the trace of just these cycles.
    pub fn run(&mut self, rows: &[i64]) -> &Trace {
        assert_eq!(rows.len() % self.inputs.width(), 0, "the last input row is incomplete");
        self.trace.clear();
        rows.chunks(self.inputs.width()).for_each(|row| self.evaluate(row, true));
        &self.trace
    }

    /// The values in the next cycle if it had this row of inputs. There is no clock edge.
    pub fn peek(&mut self, row: &[i64]) -> &Trace {
        self.trace.clear();
        self.evaluate(row, false);
        &self.trace
    }

    fn evaluate(&mut self, row: &[i64], edge: bool) {
        let mut wrapper_row = vec![0; self.wrapper.inputs().width()];
        let mut core_row = vec![0; self.core.inputs().width()];
        copy(&self.from_top, row, &mut wrapper_row);
        // What drives the core does not depend on the core's outputs, so these can be left out at first.
        let drive = &self.wrapper.peek(&wrapper_row).outputs;
        copy(&self.to_core, drive, &mut core_row);
        self.core_enable.iter().for_each(|&column| core_row[column] = drive[self.enable]);
        let enabled = edge && (drive[self.enable] != 0 || self.core_enable.is_some());
        let core = if enabled { self.core.run(&core_row) } else { self.core.peek(&core_row) };
        copy(&self.from_core, &core.outputs, &mut wrapper_row);
        let wrapper = if edge { self.wrapper.run(&wrapper_row) } else { self.wrapper.peek(&wrapper_row) };
        self.trace.outputs.extend(self.to_top.iter().map(|&(from, _)| wrapper.outputs[from]));
        self.trace.probes.extend(&core.probes);
    }
}

/// Withholding the edge is a faster way to stall, but it would also stop the ungated cells.
fn core_simulator(core: &Netlist, probes: &[Net]) -> Simulator {
    if !core.cells.iter().any(|cell| cell.ungated) {
        return Simulator::with_probes(core, probes);
    }
    let (netlist, moved) = with_clock_enable(core);
    Simulator::with_probes(&netlist, &Vec::from_iter(probes.iter().map(|net| moved[net.index()])))
}

/// From each lane of `ports` to that of the wrapper's port to which `name` leads.
fn wiring(ports: &Layout, wrapper: &Layout, name: fn(&str) -> String) -> Wiring {
    let fields = ports.fields().iter();
    fields.flat_map(|port| port.lanes.clone().zip(wrapper.lanes_named(&name(&port.name)))).collect()
}

fn copy(wiring: &Wiring, source: &[i64], target: &mut [i64]) {
    wiring.iter().for_each(|&(from, to)| target[to] = source[from]);
}
