//! Arranges a module's cells as statements, and those in paragraphs.

use std::collections::{HashMap, HashSet, hash_map::Entry};

use super::design::Design;
use crate::{Bits, Net, Op, StageId};

/// One or more cells that are printed as one.
pub enum Statement {
    Cell(Net),
    /// Logic, and the pipeline register that is its only reader, with the low bits which that drops.
    Registered {
        logic: Net,
        register: Net,
        dropped: u32,
    },
    /// Two or more flags that each delay the one before.
    ShiftRegister(Vec<Net>),
}

/// What a paragraph is about.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Topic<'a> {
    Heading(&'a str),
    Control,
    Words,
    /// In the top: the outputs of a stage, on the way to their later readers.
    Waiting(StageId),
}

pub struct Paragraph<'a> {
    pub topic: Topic<'a>,
    pub statements: Vec<Statement>,
}

impl Statement {
    /// The first of its cells.
    pub fn first(&self) -> Net {
        match self {
            Self::Cell(net) | Self::Registered { logic: net, .. } => *net,
            Self::ShiftRegister(flags) => flags[0],
        }
    }
}

/// The paragraphs of a stage's module. The nets `exported` are read by something other than its cells.
pub fn paragraphs<'a>(design: &Design<'a>, stage: StageId, exported: &HashSet<Net>) -> Vec<Paragraph<'a>> {
    let topics = topics(design, stage);
    let (mut paragraphs, mut positions) = (Vec::new(), HashMap::new());
    for statement in statements(design, &design.modules[stage.index()].cells, exported) {
        let topic = topics[&statement.first()];
        let position = positions.entry(topic).or_insert((paragraphs.len(), None));
        if position.0 == paragraphs.len() {
            paragraphs.push(Paragraph { topic, statements: Vec::new() });
        }
        if design.netlist.tapped(statement.first()).is_none() {
            position.1.get_or_insert(statement.first());
        }
        paragraphs[position.0].statements.push(statement);
    }
    // An input's taps come early in the netlist, so a paragraph's place is that of its first cell of another kind.
    paragraphs.sort_by_key(|paragraph| (paragraph.topic != Topic::Control, positions[&paragraph.topic].1));
    paragraphs
}

/// A tap goes with the cell that it delays, and the tap of an input with its first reader.
fn topics<'a>(design: &Design<'a>, stage: StageId) -> HashMap<Net, Topic<'a>> {
    let (netlist, cells) = (design.netlist, &design.modules[stage.index()].cells);
    let kind = |net: Net| if design.is_word(net) { Topic::Words } else { Topic::Control };
    let mut topics = HashMap::new();
    for &net in cells {
        let topic = match netlist.tapped(net) {
            None => Some(netlist.cell(net).label.heading.as_deref().map_or(kind(net), Topic::Heading)),
            Some(source) => topics.get(&source).copied().or_else(|| match netlist.cell(source).stage {
                _ if stage != StageId::TOP => None,
                StageId::TOP => Some(kind(net)),
                producer => Some(Topic::Waiting(producer)),
            }),
        };
        topics.extend(topic.map(|topic| (net, topic)));
    }
    for &reader in cells {
        let Some(&topic) = topics.get(&reader) else { continue };
        for source in netlist.sources(reader) {
            let taps = std::iter::successors(Some(source), |&net| netlist.tapped(net));
            for tap in taps.take_while(|net| cells.binary_search(net).is_ok()) {
                let Entry::Vacant(entry) = topics.entry(tap) else { break };
                entry.insert(if topic == Topic::Words { kind(tap) } else { topic });
            }
        }
    }
    cells.iter().for_each(|&net| _ = topics.entry(net).or_insert(kind(net)));
    topics
}

fn statements(design: &Design, cells: &[Net], exported: &HashSet<Net>) -> Vec<Statement> {
    let netlist = design.netlist;
    let mut reads: HashMap<Net, u32> = HashMap::new();
    cells.iter().flat_map(|&net| netlist.sources(net)).for_each(|net| *reads.entry(net).or_default() += 1);
    let clear_of_flag = |net: Net| match netlist.cell(net).op {
        Op::Reg { enable: None, clear, .. } if netlist.cell(net).width == 1 && !design.is_word(net) => {
            Some(clear)
        }
        _ => None,
    };
    // The position of the statement that ends with a net.
    let (mut statements, mut ends) = (Vec::new(), HashMap::<Net, usize>::new());
    for &net in cells {
        let cell = netlist.cell(net);
        let longer = |statement: &mut Statement, data: Bits| {
            let before = netlist.cell(data.net);
            let is_private = reads[&data.net] == 1 && !exported.contains(&data.net);
            let is_cut = !matches!(before.op, Op::Concat(_)) || data == netlist.whole(data.net);
            let only_delays = cell.op == Op::delay(data) && netlist.tapped(net).is_some();
            let continues = clear_of_flag(net).is_some() && clear_of_flag(net) == clear_of_flag(data.net);
            match statement {
                Statement::Cell(_) if continues && cell.note.is_empty() => {
                    *statement = Statement::ShiftRegister(vec![data.net, net]);
                }
                Statement::ShiftRegister(flags) if continues && cell.note.is_empty() => flags.push(net),
                Statement::Cell(_) if only_delays && is_private && is_cut && !before.op.is_clocked() => {
                    *statement = Statement::Registered { logic: data.net, register: net, dropped: data.low };
                }
                _ => return false,
            }
            true
        };
        if let Op::Reg { data, .. } = cell.op
            && data.pad == 0
            && data.width == cell.width
            && let Some(&at) = ends.get(&data.net)
            && longer(&mut statements[at], data)
        {
            ends.remove(&data.net);
            ends.insert(net, at);
        } else {
            ends.insert(net, statements.len());
            statements.push(Statement::Cell(net));
        }
    }
    statements
}
