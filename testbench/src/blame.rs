//! Naming the first signal that went wrong, and the stage that it comes from.

use std::path::Path;

use hdl_gen_spec::Core;

use crate::{
    Difference, Mismatch,
    recording::Run,
    waves::{self, Divergence},
};

/// What is known of the nets inside the Verilog.
pub(crate) enum Inside<'a> {
    /// They were compared in the waveform at this path.
    Compared(Option<Divergence>, &'a Path),
    /// Synthesis has renamed them, so a waveform can differ only at a port.
    Gates(Option<Divergence>),
    /// They could not be traced.
    Unknown,
}

/// The earliest difference, if there is one at a `port` or inside.
pub(crate) fn mismatch(core: &Core, run: &Run, port: Option<Difference>, inside: Inside) -> Option<Mismatch> {
    let wrapper = run.kind.tag();
    let at_a_port =
        |divergence: Option<Divergence>| port.clone().or(divergence.map(|found| found.difference));
    let (stage, first) = match inside {
        Inside::Gates(divergence) => ("gates", at_a_port(divergence)?),
        Inside::Unknown => ("unknown", port.clone()?),
        Inside::Compared(Some(Divergence { net: Some(net), difference }), path)
            if port.as_ref().is_none_or(|port| difference.cycle <= port.cycle) =>
        {
            let is_misled =
                || waves::follows_from_its_inputs(core, run, net, &difference, path).unwrap_or(false);
            let stage = &core.netlist.stages[core.netlist.cell(net).stage.index()].name;
            (wrapper.filter(|_| is_misled()).unwrap_or(stage), difference)
        }
        // Every stage was right so far, or gave X, which counts only at a port.
        Inside::Compared(divergence, _) => {
            let first = at_a_port(divergence)?;
            let stage = if first.actual.is_none() { "unknown" } else { "top" };
            (wrapper.unwrap_or(stage), first)
        }
    };
    Some(Mismatch { top: run.top.clone(), stage: stage.into(), first, port })
}
