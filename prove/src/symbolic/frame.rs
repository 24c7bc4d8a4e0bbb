//! One frame after a reset, at the ports.

use hdl_gen_netlist::{Bits, Net, Port, wrap};
use hdl_gen_spec::Core;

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

fn lanes<'a>(ports: &'a [Port], name: &str) -> &'a [Bits] {
    ports.iter().find(|port| port.name == name).map_or(&[], |port| &port.lanes)
}

/// The lanes of the ports that exist.
fn parts<'a>(ports: &'a [Port], names: [&str; 2]) -> Vec<&'a [Bits]> {
    names.map(|name| lanes(ports, name)).into_iter().filter(|lanes| !lanes.is_empty()).collect()
}

/// Resets a core whose state is unknown, and gives it one frame without gaps. All other input words are unknown.
/// `progress` is told what share of the work is done.
pub fn unroll(core: &Core, order_word: u64, progress: &mut dyn FnMut(f64)) -> Result<Unrolled, Refusal> {
    let (netlist, description) = (&core.netlist, &core.description);
    let (inputs, outputs) =
        (parts(&netlist.inputs, ["in_re", "in_im"]), parts(&netlist.outputs, ["out_re", "out_im"]));
    let graph = Graph::new(description.samples() * inputs.len(), description.bits);
    let machine = Machine::new(netlist, Algebra { graph, premises: Premises::default(), net: Net(0) });
    let mut bench = Bench { core, machine, premise: Premise::NONE, words: Vec::new() };
    bench.drive("in_order", order_word.into());
    bench.drive("in_column_order", (order_word >> description.order_bits.unwrap_or(0)).into());
    bench.drive("rst", 1);
    bench.drive("in_valid", 0);
    bench.machine.settle();
    bench.machine.clock();
    bench.drive("rst", 0);

    let (mut sent, wanted) = (0, description.samples() * outputs.len());
    let cycles = description.latency + 2 * description.interval;
    for cycle in 0..cycles {
        progress(cycle as f64 / (description.latency + description.beats()) as f64);
        let is_offered = sent < description.beats();
        bench.offer(&inputs, is_offered.then_some(sent));
        bench.machine.settle();
        sent += usize::from(is_offered && bench.is_high("in_ready")?);
        if bench.is_high("out_valid")? {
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
    machine: Machine<'a>,
    /// The output words so far, and what they rest on.
    words: Vec<Term>,
    premise: Premise,
}

impl Bench<'_> {
    fn drive(&mut self, port: &str, value: i128) {
        for lane in lanes(&self.core.netlist.inputs, port) {
            self.machine.drive(lane.net, Value::Known(wrap(value, lane.width)));
        }
    }

    fn offer(&mut self, parts: &[&[Bits]], beat: Option<usize>) {
        self.drive("in_valid", beat.is_some().into());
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
    fn is_high(&mut self, port: &'static str) -> Result<bool, Refusal> {
        match lanes(&self.core.netlist.outputs, port).first().map(|&lane| self.machine.read(lane)) {
            None => Ok(true),
            Some(Value::Known(level)) => Ok(level != 0),
            Some(_) => Err(Refusal::Control { port }),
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
