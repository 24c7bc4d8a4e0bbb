//! The rules of `core.json`, alone and against the netlists.

use hdl_gen_netlist::{
    MAX_CYCLES, Netlist, Port, check_line, is_identifier, require,
    verilog::{CORE_ENABLE, core_wire},
};

use super::{Check, manifest::check_path};
use crate::{Architecture, Description, Spec, TopKind, VERSION, Wrapper};

/// The options have passed their own validator by now.
pub fn description(core: &Description) -> Check {
    let Description { latency, interval, error_bound, .. } = *core;
    require!(core.architecture != Architecture::Auto, "`architecture` is auto");
    require!(latency <= MAX_CYCLES, "`latency` is {latency}, not from 0 to {MAX_CYCLES}");
    let longest = if core.has_ready() { MAX_CYCLES } else { core.beats() };
    require!(
        (core.beats()..=longest).contains(&interval),
        "`interval` is {interval}, not from {} to {longest}",
        core.beats()
    );
    require!(
        (0.0..=core.max_error).contains(&error_bound),
        "`error_bound` is {error_bound}, not from 0 to {}",
        core.max_error
    );
    if let Some(shift) = core.inverse_of_shift {
        require!(core.inverse_of.is_some(), "`inverse_of_shift` stands without `inverse_of`");
        let least = Spec::LEAST_SHIFT;
        require!((least..=64).contains(&shift), "`inverse_of_shift` is {shift}, not from {least} to 64");
    }
    for kind in TopKind::ALL {
        let Some(tag) = kind.tag() else { continue };
        require!(kind.is_in(core) == core.top_name(kind).is_some(), "`{tag}` and `{}` disagree", kind.key());
    }
    let stages = core.stages.iter().map(|stage| stage.name.as_str());
    for name in core.tops().map(|(_, name)| name).chain(core.inverse_of.as_deref()).chain(stages) {
        require!(is_identifier(name), "the name {name:?} is no identifier");
    }
    core.generator.as_deref().map_or(Ok(()), version)?;
    check_line(&core.command)?;
    require!(!core.sources.is_empty(), "`sources` is empty");
    core.sources.iter().chain(core.files.keys()).try_for_each(|path| check_path(path))
}

/// It is printed in comments and messages, so it may have only the characters of a semantic version.
fn version(text: &str) -> Check {
    const LONGEST: usize = 64;
    let is_plain = text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b".+-".contains(&byte));
    require!(is_plain && (1..=LONGEST).contains(&text.len()), "`generator` is no version like {VERSION}");
    Ok(())
}

/// A port's name, lanes and lane width.
type Shape = (String, usize, u32);

fn shapes(ports: &[Port]) -> Vec<Shape> {
    ports.iter().map(|port| (port.name.clone(), port.lanes.len(), port.lane_width)).collect()
}

fn promised(core: &Description, kind: TopKind, is_input: bool) -> Vec<Shape> {
    let ports = kind.ports(core).into_iter().filter(|port| port.is_input() == is_input);
    ports.map(|port| (port.name.to_owned(), port.lanes, port.lane_width)).collect()
}

/// The plain top must have the ports that the description promises.
pub fn ports(core: &Description, netlist: &Netlist) -> Check {
    for (is_input, ports, side) in [(true, &netlist.inputs, "input"), (false, &netlist.outputs, "output")] {
        let is_as_promised = promised(core, TopKind::Plain, is_input) == shapes(ports);
        require!(is_as_promised, "the netlist has other {side} ports than it describes");
    }
    Ok(())
}

/// A wrapper must have its top's own ports, and meet every port of the pipeline.
pub fn wrapper_ports(core: &Description, Wrapper { kind, netlist }: &Wrapper) -> Check {
    for (is_input, ports) in [(true, &netlist.inputs), (false, &netlist.outputs)] {
        let mut needed = promised(core, *kind, is_input);
        let facing = promised(core, TopKind::Plain, !is_input).into_iter();
        needed.extend(facing.map(|(name, lanes, width)| (core_wire(&name), lanes, width)));
        needed.extend((!is_input).then(|| (CORE_ENABLE.to_owned(), 1, 1)));
        let present = shapes(ports);
        for shape in needed {
            require!(present.contains(&shape), "the port {} is missing or has the wrong width", shape.0);
        }
    }
    Ok(())
}
