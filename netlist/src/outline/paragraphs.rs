//! Arranges a module's statements in paragraphs.

use std::collections::{HashMap, hash_map::Entry};

use super::{Outline, Statement};
use crate::{Net, StageId};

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

/// The topic of each of a module's cells.
pub type Topics<'a> = HashMap<Net, Topic<'a>>;

/// A paragraph for each topic, with the control that has no heading first.
pub fn arrange<'a>(
    outline: &Outline,
    cells: &[Net],
    statements: Vec<Statement>,
    topics: &Topics<'a>,
) -> Vec<Paragraph<'a>> {
    let (mut paragraphs, mut positions) = (Vec::new(), HashMap::new());
    for statement in statements {
        let topic = topics[&statement.first()];
        let position = *positions.entry(topic).or_insert(paragraphs.len());
        if position == paragraphs.len() {
            paragraphs.push(Paragraph { topic, statements: Vec::new() });
        }
        paragraphs[position].statements.push(statement);
    }
    // An input's taps come early in the netlist, so a paragraph's place is that of its first cell of another kind.
    let mut places = HashMap::new();
    for &net in cells.iter().filter(|&&net| outline.netlist.tapped(net).is_none()) {
        places.entry(topics[&net]).or_insert(net);
    }
    paragraphs.sort_by_key(|paragraph| (paragraph.topic != Topic::Control, places.get(&paragraph.topic)));
    paragraphs
}

/// A tap goes with the cell that it delays, and the tap of an input with its first reader.
pub fn topics<'a>(outline: &Outline<'a>, stage: StageId) -> Topics<'a> {
    let (netlist, cells) = (outline.netlist, &outline.contents[stage.index()].cells);
    let kind = |net: Net| if outline.is_word(net) { Topic::Words } else { Topic::Control };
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
