//! Names a graph's nodes, and writes the equations that their adders stand under.
//!
//! The named values are the rows of the factors. Any other node leads to one of them, and is named for the multiple
//! of a value that it is, as `x_times53`, or else as a part of the sum that it goes into.

use std::collections::BTreeMap;

use hdl_gen_netlist::{Bits, Builder};

use super::graph::{Graph, Node, Term};
use crate::real::{exp2, log2};

/// A larger multiple would be no help as a name.
const LARGEST_MULTIPLE: f64 = 1e7;

/// What a node is called.
#[derive(Clone, Default)]
pub struct Title {
    pub stem: String,
    /// The value of that name is ±2^`shift` times the node.
    pub shift: i32,
    pub negative: bool,
    /// How its adder forms it, where the heading does not say so.
    pub note: String,
    /// The named node that it leads to.
    pub paragraph: usize,
    /// For a named node, its equation.
    pub heading: String,
    /// In equations: its net, or the bare number for a multiple.
    symbol: String,
    is_multiple: bool,
}

/// The title of each node, when the graph's inputs are the nets `inputs`. An output's remark follows its equation.
pub fn titles(graph: &Graph, builder: &Builder, inputs: &[Bits], remarks: &[String]) -> Vec<Title> {
    let mut titles = vec![Title::default(); graph.nodes.len()];
    let mut paragraphs = vec![usize::MAX; graph.nodes.len()];
    for (index, node) in graph.nodes.iter().enumerate().rev() {
        if graph.is_named(index) || matches!(node, Node::Output(_)) {
            paragraphs[index] = index;
        }
        node.operands().for_each(|term| paragraphs[term.node] = paragraphs[term.node].min(paragraphs[index]));
    }
    let mut parts = vec![0; graph.nodes.len()];
    let mut outputs = graph.outputs.iter().enumerate().filter(|(_, node)| node.is_some());
    for (index, node) in graph.nodes.iter().enumerate() {
        let (mut paragraph, stage) = (paragraphs[index], &graph.stages[graph.stage_of[index]]);
        let mut title = match (node, graph.names.get(&index)) {
            (Node::Input, _) => Title {
                stem: format!("x{index}"),
                symbol: builder.name_of(inputs[index]),
                ..Title::default()
            },
            (Node::Output(source), _) => {
                let stem = graph.output_name(outputs.next().expect("each such node is an output").0);
                let symbol = builder.name_in(stage, &stem);
                if symbol == titles[source.node].symbol {
                    paragraph = source.node;
                }
                Title { symbol, ..Title::new(format!("{stem}_rounded"), 0, false) }
            }
            (_, Some(name)) => Title {
                symbol: builder.name_in(stage, &name.stem),
                ..Title::new(name.stem.to_string(), name.shift, name.negative)
            },
            (_, None) => multiple(graph, &titles, index).unwrap_or_else(|| {
                parts[paragraph] += 1;
                Title::new(format!("{}_part{}", graph.names[&paragraph].stem, parts[paragraph]), 0, false)
            }),
        };
        title.paragraph = paragraph;
        titles[index] = title;
        if paragraph == index && index >= graph.inputs {
            titles[index].heading = heading(graph, &titles, index);
        }
        titles[index].note = note(graph, &titles, index);
    }
    for (output, remark) in graph.outputs.iter().zip(remarks).filter(|(_, remark)| !remark.is_empty()) {
        let Some(paragraph) = output.map(|node| titles[node].paragraph) else { continue };
        titles[paragraph].heading += &format!("\n{remark}");
    }
    join_sharers(graph, &mut titles);
    titles
}

/// Constant multipliers that share adders stand in one paragraph, under all their equations.
fn join_sharers(graph: &Graph, titles: &mut [Title]) {
    let mut leaders: Vec<_> = (0..titles.len()).collect();
    let leader = |leaders: &[usize], mut node: usize| {
        while leaders[node] != node {
            node = leaders[node];
        }
        node
    };
    for (index, node) in graph.nodes.iter().enumerate() {
        let is_shared =
            |term: &Term| titles[term.node].is_multiple && graph.stage_of[term.node] == graph.stage_of[index];
        for term in node.operands().filter(is_shared) {
            let [a, b] = [term.node, index].map(|node| leader(&leaders, titles[node].paragraph));
            leaders[a.max(b)] = a.min(b);
        }
    }
    for node in 0..titles.len() {
        titles[node].paragraph = leader(&leaders, titles[node].paragraph);
        if leaders[node] != node {
            let (equation, first) = (std::mem::take(&mut titles[node].heading), titles[node].paragraph);
            titles[first].heading += &format!("\n{equation}");
        }
    }
}

impl Title {
    fn new(stem: String, shift: i32, negative: bool) -> Self {
        Self { symbol: stem.clone(), stem, shift, negative, ..Self::default() }
    }

    fn factor(&self) -> f64 {
        Term { node: 0, shift: self.shift, negative: self.negative }.factor()
    }
}

/// For a node that is ±2^k times an odd multiple of one named value, that multiple as a title.
fn multiple(graph: &Graph, titles: &[Title], node: usize) -> Option<Title> {
    let [(source, weight)] = graph.expansion(node)[..] else { return None };
    let weight = weight / titles[source].factor();
    let fraction_bits = f64::MANTISSA_DIGITS as i32 - 1;
    let shift =
        fraction_bits - log2(weight) - (weight.to_bits() | 1 << fraction_bits).trailing_zeros() as i32;
    let odd = weight.abs() * exp2(shift);
    let title = || Title::new(format!("{}_times{odd}", titles[source].stem), shift, weight < 0.0);
    (odd < LARGEST_MULTIPLE).then(|| Title { symbol: odd.to_string(), is_multiple: true, ..title() })
}

/// A number to ten decimals, without the zeros at its end.
pub fn decimal(number: f64) -> String {
    format!("{number:.10}").trim_end_matches('0').trim_end_matches('.').into()
}

/// Such as `a - 0.25 b`, where `times` joins a weight to its symbol.
pub fn sum_of<'a>(terms: impl Iterator<Item = (f64, &'a str)>, times: &str) -> String {
    let mut terms: Vec<_> = terms.collect();
    terms.sort_by_key(|term| term.0 < 0.0);
    let mut text = String::new();
    for (weight, symbol) in terms {
        text += match (text.is_empty(), weight < 0.0) {
            (true, negative) => &"-"[..negative.into()],
            (false, negative) => [" + ", " - "][usize::from(negative)],
        };
        text += &match (decimal(weight.abs()), symbol) {
            (size, "1") => size,
            (size, _) if size == "1" => symbol.into(),
            (size, _) => format!("{size}{times}{symbol}"),
        };
    }
    text
}

/// An adder may reuse a value beside its own, as a staggered butterfly takes its sum from its difference. This is
/// what such a node comes to, in terms of what the two have in common.
fn through_sibling(graph: &Graph, node: usize) -> Option<Vec<(usize, f64)>> {
    let mut terms = BTreeMap::from_iter(graph.expansion(node));
    let (sibling, weight) = terms.pop_last().filter(|&(last, _)| last >= graph.inputs)?;
    let inner = graph.expansion(sibling);
    let is_sibling = inner.iter().any(|(source, _)| terms.contains_key(source));
    inner.iter().for_each(|&(source, factor)| *terms.entry(source).or_default() += weight * factor);
    (is_sibling && graph.stage_of[sibling] >= graph.stage_of[node]).then(|| terms.into_iter().collect())
}

/// A named value in terms of others, and the exact constants that its own approximate.
fn heading(graph: &Graph, titles: &[Title], node: usize) -> String {
    let terms = through_sibling(graph, node).unwrap_or_else(|| graph.expansion(node));
    let own = titles[node].factor();
    let terms = terms
        .iter()
        .map(|&(source, weight)| (own * weight / titles[source].factor(), &*titles[source].symbol));
    let equation = format!("{} = {}", titles[node].symbol, sum_of(terms, " * "));
    let exact: Vec<_> = graph
        .names
        .get(&node)
        .iter()
        .flat_map(|name| name.constants.iter())
        .map(|&constant| decimal(constant))
        .collect();
    if exact.is_empty() {
        equation
    } else {
        format!("{equation}    (ideal magnitude {})", exact.join(" and "))
    }
}

/// One adder's own equation: `53 = 16*3 + 5` among the multiples of one value, and else in the values' names.
fn note(graph: &Graph, titles: &[Title], node: usize) -> String {
    let Node::Sum(a, b) = graph.nodes[node] else { return String::new() };
    let weight = |own: &Title, term: Term| own.factor() * term.factor() / titles[term.node].factor();
    if let Some(own) = multiple(graph, titles, node) {
        let symbol = |term: Term| match &titles[term.node] {
            _ if graph.is_named(term.node) => Some("1"),
            title => title.is_multiple.then_some(&*title.symbol),
        };
        if let (Some(first), Some(second)) = (symbol(a), symbol(b)) {
            let terms = [(weight(&own, a), first), (weight(&own, b), second)];
            return format!("{} = {}", own.symbol, sum_of(terms.into_iter(), "*"));
        }
    }
    let has_constants = [a, b].iter().any(|term| titles[term.node].is_multiple);
    if has_constants || graph.is_named(node) && through_sibling(graph, node).is_none() {
        return String::new();
    }
    let terms = [a, b].map(|term| (weight(&titles[node], term), &*titles[term.node].symbol));
    sum_of(terms.into_iter(), " * ")
}
