//! A core's modules as blocks of a drawing.

use hdl_gen_netlist::{Net, Resources, Stage};
use hdl_gen_spec::{Core, Part, PortRole, counted};
use maud::{Markup, html};

use super::phase::Phase;
use crate::datasheet::svg::{FAINT, INK, MONO};

pub const MARGIN: usize = 48;
pub const WIDTH: usize = 138;
pub const HEIGHT: usize = 90;
pub const GAP: usize = 26;

pub struct DrawnStage<'a> {
    stage: &'a Stage,
    resources: Resources,
    /// The widest word, if the stage has a share of the error.
    word_bits: Option<u32>,
}

/// The modules that the samples pass through, and the others.
pub fn blocks(core: &Core) -> (Vec<DrawnStage<'_>>, Vec<DrawnStage<'_>>) {
    let netlist = &core.netlist;
    let (mut path, mut beside) = (Vec::new(), Vec::new());
    let stages = netlist.stages.iter().zip(netlist.stage_resources()).zip(carry_samples(core));
    for ((stage, resources), carries_samples) in stages.skip(1) {
        let budget = core.description.stages.iter().find(|budget| budget.name == stage.name);
        let block = DrawnStage { stage, resources, word_bits: budget.map(|budget| budget.word_bits) };
        if carries_samples { path.push(block) } else { beside.push(block) }
    }
    (path, beside)
}

/// For each stage, whether any of its cells depends on the input's samples.
fn carry_samples(core: &Core) -> Vec<bool> {
    let netlist = &core.netlist;
    let mut readers: Vec<Vec<Net>> = vec![Vec::new(); netlist.cells.len()];
    for (net, cell) in netlist.iter() {
        cell.op.operands().iter().for_each(|bits| readers[bits.net.index()].push(net));
    }
    let ports = Part::ALL.into_iter().filter_map(|part| core.plain_top().nets(PortRole::InPart(part)));
    let mut pending: Vec<_> = ports.flat_map(|port| &port.lanes).map(|lane| lane.net).collect();
    let mut stages = vec![false; netlist.stages.len()];
    while let Some(net) = pending.pop() {
        stages[netlist.cell(net).stage.index()] = true;
        pending.append(&mut readers[net.index()]);
    }
    stages
}

pub fn table(blocks: &[DrawnStage]) -> Markup {
    html! {
        div.wide { table {
            thead { tr { th { "Beside the samples" } th { "Purpose" } th { "Hardware" } } }
            @for &DrawnStage { stage, resources, .. } in blocks {
                @let parts: Vec<_> = hardware(resources).chain([counted(resources.register_bits, "register bit")]).collect();
                tr { td { code { (stage.name) } } td { (stage.summary) } td { (parts.join(", ")) } }
            }
        } }
    }
}

fn hardware(Resources { adders, multipliers, memory_bits, .. }: Resources) -> impl Iterator<Item = String> {
    let counts = [(adders, "adder"), (multipliers, "multiplier"), (memory_bits, "memory bit")];
    counts.into_iter().filter(|&(count, _)| count > 0).map(|(count, noun)| counted(count, noun))
}

/// A block whose left side has its middle at `(x, y)`.
pub fn panel(block: &DrawnStage, x: usize, y: usize) -> Markup {
    let words = block.word_bits.map(|bits| format!("{bits}-bit words"));
    let facts: Vec<_> = words.into_iter().chain(hardware(block.resources)).collect();
    let top = y + 3 - 15 * facts.len() / 2;
    let tint = Phase::of(&block.stage.name).map_or("#fff", Phase::tint);
    html! {
        g {
            title { (block.stage.summary) }
            rect x=(x) y=(y - HEIGHT / 2) width=(WIDTH) height=(HEIGHT) rx="6" fill=(tint) stroke=(FAINT) {}
            text x=(x + WIDTH / 2) y=(top) font-family=(MONO) font-weight="600" { (block.stage.name) }
            @for (line, fact) in facts.iter().enumerate() {
                text x=(x + WIDTH / 2) y=(top + 18 + 15 * line) font-size="12" fill=(FAINT) { (fact) }
            }
        }
    }
}

/// Follows `start`, then goes right to its tip at `x`.
pub fn arrow(start: &str, x: usize) -> Markup {
    html! { path d={ (start) "H" (x) "m-7 -4l7 4l-7 4" } fill="none" stroke=(INK) stroke-width="1.3" {} }
}
