//! One frame after a reset, at the ports.

use std::collections::HashMap;

use hdl_gen_netlist::{Bits, Net, wrap};
use hdl_gen_spec::{Core, FrameSettings, Part, PortRole};

use super::{
    fits::{Fit, Premise, Premises},
    machine::Machine,
    value::{Algebra, Value, Word},
};
use crate::{
    graph::{Graph, Term},
    refusal::Refusal,
};

/// Nodes and premises. It keeps a proof within a workstation's memory.
const MOST_RECORDS: usize = 1 << 27;
/// Stands for a sign that is extended without end.
const ALL_BITS: u32 = u32::MAX;

/// A frame's outputs as functions of its inputs. Both count words by sample, and within that by part.
pub struct Unrolled {
    pub graph: Graph,
    /// Before saturation, if there is any.
    pub outputs: Vec<Term>,
    /// What must not wrap if the outputs are to be these.
    pub fits: Vec<Fit>,
}

fn lanes(core: &Core, role: PortRole) -> &[Bits] {
    core.plain_top().nets(role).map_or(&[], |port| &port.lanes)
}

/// The lanes of the parts that exist.
fn parts(core: &Core, role: fn(Part) -> PortRole) -> Vec<&[Bits]> {
    Part::ALL.map(|part| lanes(core, role(part))).into_iter().filter(|lanes| !lanes.is_empty()).collect()
}

/// Resets a core whose state is unknown, and gives it one frame without gaps. All other input words are unknown.
/// `progress` is told what share of the work is done.
pub fn unroll(
    core: &Core,
    settings: &FrameSettings,
    progress: &mut dyn FnMut(f64),
) -> Result<Unrolled, Refusal> {
    let (netlist, description) = (&core.netlist, &core.description);
    let (inputs, outputs) = (parts(core, PortRole::InPart), parts(core, PortRole::OutPart));
    let graph = Graph::new(description.samples() * inputs.len(), description.bits);
    let machine = Machine::new(netlist, Algebra { graph, premises: Premises::default(), net: Net(0) });
    let ports = description
        .ports()
        .into_iter()
        .map(|port| (port.role, (port.name, lanes(core, port.role))))
        .collect();
    let mut bench = Bench { core, ports, machine, premise: Premise::NONE, words: Vec::new() };
    for (setting, _) in description.settings() {
        bench.drive(PortRole::Setting(setting), settings.word(setting).into());
    }
    bench.load_table(settings);
    bench.drive(PortRole::Reset, 1);
    bench.drive(PortRole::InValid, 0);
    bench.machine.settle();
    bench.machine.clock();
    bench.drive(PortRole::Reset, 0);

    let (mut sent, wanted) = (0, description.samples() * outputs.len());
    let cycles = description.latency + 2 * description.interval;
    for cycle in 0..cycles {
        progress(cycle as f64 / (description.latency + description.beats()) as f64);
        let is_offered = sent < description.beats();
        bench.offer(&inputs, is_offered.then_some(sent));
        bench.machine.settle();
        sent += usize::from(is_offered && bench.is_high(PortRole::InReady)?);
        if bench.is_high(PortRole::OutValid)? {
            (0..description.lanes)
                .try_for_each(|lane| outputs.iter().try_for_each(|part| bench.take(part[lane])))?;
        }
        let Algebra { graph, premises, .. } = &bench.machine.algebra;
        if graph.len() + premises.len() > MOST_RECORDS {
            return Err(Refusal::TooManyOperations { most: MOST_RECORDS });
        }
        if bench.words.len() == wanted {
            let Algebra { graph, premises, .. } = bench.machine.algebra;
            let fits = premises.into_fits(bench.premise);
            return Ok(Unrolled { graph, outputs: bench.words, fits });
        }
        bench.machine.clock();
    }
    Err(Refusal::Incomplete { cycles })
}

struct Bench<'a> {
    core: &'a Core,
    /// The name and the lanes of each port.
    ports: HashMap<PortRole, (&'static str, &'a [Bits])>,
    machine: Machine<'a>,
    /// The output words so far, and what they rest on.
    words: Vec<Term>,
    premise: Premise,
}

impl<'a> Bench<'a> {
    fn lanes(&self, role: PortRole) -> &'a [Bits] {
        self.ports.get(&role).map_or(&[], |&(_, lanes)| lanes)
    }

    fn drive(&mut self, role: PortRole, value: i128) {
        for lane in self.lanes(role) {
            self.machine.drive(lane.net, Value::Known(wrap(value, lane.width)));
        }
    }

    /// Writes the table, if the core takes one. That comes before the reset, which it must survive.
    fn load_table(&mut self, settings: &FrameSettings) {
        let Some(table) = settings.table.as_ref().filter(|_| self.core.description.loads_table()) else {
            return;
        };
        self.drive(PortRole::EigenWrite, 1);
        for (index, &value) in table.iter().enumerate() {
            self.drive(PortRole::EigenIndex, index as i128);
            for (part, word) in Part::ALL.into_iter().zip(self.core.description.eigen_words(value)) {
                self.drive(PortRole::EigenPart(part), word.into());
            }
            self.machine.settle();
            self.machine.clock();
        }
        self.drive(PortRole::EigenWrite, 0);
        for role in [PortRole::EigenIndex, PortRole::EigenPart(Part::Re), PortRole::EigenPart(Part::Im)] {
            self.lanes(role).iter().for_each(|lane| self.machine.drive(lane.net, Value::Unknown(lane.net)));
        }
    }

    fn offer(&mut self, parts: &[&[Bits]], beat: Option<usize>) {
        self.drive(PortRole::InValid, beat.is_some().into());
        for (part, lanes) in parts.iter().enumerate() {
            for (index, lane) in lanes.iter().enumerate() {
                let value = beat.map_or(Value::Unknown(lane.net), |beat| {
                    let term = Term::of(((beat * lanes.len() + index) * parts.len() + part) as u32);
                    Value::Word(Word { term, width: lane.width, premise: Premise::NONE })
                });
                self.machine.drive(lane.net, value);
            }
        }
    }

    /// A port that the core lacks counts as high.
    fn is_high(&mut self, role: PortRole) -> Result<bool, Refusal> {
        let Some(&(port, lanes)) = self.ports.get(&role) else { return Ok(true) };
        match self.machine.read(lanes[0]) {
            Value::Known(level) => Ok(level != 0),
            _ => Err(Refusal::Control { port }),
        }
    }

    fn take(&mut self, lane: Bits) -> Result<(), Refusal> {
        let value = self.machine.read(lane);
        let algebra = &mut self.machine.algebra;
        let linear = algebra.linear(&value, ALL_BITS, lane.net);
        let linear =
            linear.or_else(|_| algebra.before_saturation(&value, self.core.description.out_bits, lane.net));
        let (term, premise) =
            linear.map_err(|net| Refusal::NotLinear { net: self.core.netlist.cell(net).name.clone() })?;
        self.premise = algebra.premises.both(self.premise, premise);
        self.words.push(term);
        Ok(())
    }
}
