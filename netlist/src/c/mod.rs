//! Prints a netlist as C99 that is also C++, with nothing that either leaves to the compiler.
//!
//! The text needs `<stdint.h>`, and all that it defines is private to its file:
//!
//! - the type `state`, whose bytes are zero at the start. Lane `i` of the port `x` is `in[port_x + i]` or
//!   `out[port_x + i]`, a `uint64_t` that is extended by its sign;
//! - `settle(&state)`, which computes the outputs from the inputs and the registers;
//! - `tick(&state)`, a clock edge after that.

mod expression;

use std::collections::HashSet;

use crate::{Bits, Net, Netlist, Op, Port, Table, verilog::comment};
use expression::{Reader, Word, index};

/// Each is separated from the next by an empty line, and calls only those before it.
const HELPERS: &str = include_str!("helpers.c");
/// A compiler's time grows faster than a function's length.
const FUNCTION_STATEMENTS: usize = 200;

/// A netlist in C.
pub struct Machine {
    /// The definitions.
    pub text: String,
    /// The size of a `state`, which is all of 64-bit words.
    pub state_bytes: usize,
}

/// A statement, and the net that it belongs to.
type Statement = (Option<Net>, String);

impl Machine {
    /// Prints `netlist`, which has at least one input and one output.
    pub fn new(netlist: &Netlist) -> Self {
        let (copied, none) = (copied_registers(netlist), HashSet::new());
        let (settled, before_edge) = (Reader { netlist, copied: &none }, Reader { netlist, copied: &copied });
        let code =
            function(netlist, "settle", &settle(&settled)) + &function(netlist, "tick", &tick(&before_edge));
        let (declarations, state_bytes) = declarations(netlist, &copied);
        let tables: String = netlist.tables.iter().map(table).collect();
        Self { text: declarations + &tables + &helpers_of(&code) + &code, state_bytes }
    }
}

/// Registers are loaded in place, the last first. These would be read after that, so they are copied before.
fn copied_registers(netlist: &Netlist) -> HashSet<Net> {
    let clocked = netlist.iter().filter(|(_, cell)| cell.op.is_clocked());
    let later =
        clocked.flat_map(|(net, cell)| cell.op.operands().into_iter().filter(move |bits| bits.net >= net));
    later.map(|bits| bits.net).filter(|&net| netlist.cell(net).op.is_clocked()).collect()
}

fn lanes(ports: &[Port]) -> impl Iterator<Item = (String, Bits)> {
    ports.iter().flat_map(|port| {
        port.lanes.iter().enumerate().map(|(lane, &bits)| (format!("port_{} + {lane}", port.name), bits))
    })
}

fn settle(reader: &Reader) -> Vec<Statement> {
    let netlist = reader.netlist;
    let inputs = lanes(&netlist.inputs).map(|(index, bits)| {
        (None, format!("{} = cut(s->in[{index}], 0, {});", reader.place(bits.net, false), bits.width))
    });
    let logic = netlist
        .iter()
        .filter(|(_, cell)| !cell.op.is_clocked() && !matches!(cell.op, Op::Input | Op::Const(_)));
    let logic = logic.map(|(net, cell)| {
        (Some(net), format!("{} = {};", reader.place(net, false), reader.value(&cell.op, cell.width)))
    });
    let outputs = lanes(&netlist.outputs)
        .map(|(index, bits)| (None, format!("s->out[{index}] = {};", reader.operand(bits, Word::Narrow))));
    inputs.chain(logic).chain(outputs).collect()
}

fn tick(reader: &Reader) -> Vec<Statement> {
    let copied = reader.netlist.iter().filter(|(net, _)| reader.copied.contains(net));
    let mut statements: Vec<_> = copied
        .map(|(net, _)| (None, format!("{} = {};", reader.place(net, true), reader.place(net, false))))
        .collect();
    for (net, cell) in reader.netlist.iter().rev().filter(|(_, cell)| cell.op.is_clocked()) {
        let (own, word) = (reader.place(net, false), Word::of(cell.width));
        let load = |next: String, enable: Option<String>, clear: Option<String>| {
            let next = enable.map_or(next.clone(), |enable| format!("{enable} ? {next} : {own}"));
            clear.map_or(next.clone(), |clear| format!("{clear} ? {} : {next}", word.constant(0)))
        };
        let mut write = None;
        let next = match cell.op {
            Op::Reg { data, enable, clear } => {
                let [enable, clear] = [enable, clear].map(|flag| flag.map(|flag| reader.flag(flag)));
                load(reader.fitted(data, cell.width), enable, clear)
            }
            Op::Counter { enable, clear, drains } => {
                let top = drains.then(|| reader.netlist.whole(net).bit(cell.width - 1));
                let enables: Vec<_> = [enable].into_iter().chain(top).map(|flag| reader.flag(flag)).collect();
                let next = word.cut(&word.binary(&own, '+', &word.constant(1)), 0, cell.width);
                load(next, Some(enables.join(" || ")), Some(reader.flag(clear)))
            }
            Op::Memory(ref memory) => {
                let at = |address| format!("s->{}_words[{}]", cell.name, reader.address(address));
                let data = reader.fitted(memory.data, cell.width);
                write = Some(format!(
                    "if ({}) {{ {} = {data}; }}",
                    reader.flag(memory.write),
                    at(memory.write_address)
                ));
                at(memory.read_address)
            }
            ref lookup => reader.value(lookup, cell.width),
        };
        statements
            .extend([format!("{own} = {next};")].into_iter().chain(write).map(|text| (Some(net), text)));
    }
    statements
}

/// The function `name`, which calls its statements in short runs.
fn function(netlist: &Netlist, name: &str, statements: &[Statement]) -> String {
    let (mut text, mut calls) = (String::new(), String::new());
    for (index, run) in statements.chunks(FUNCTION_STATEMENTS).enumerate() {
        text += &format!("\nstatic void {name}{index}(state *s) {{\n");
        let mut stage = None;
        for (net, statement) in run {
            let own = net.map(|net| netlist.cell(net).stage);
            if let Some(own) = own.filter(|_| std::mem::replace(&mut stage, own) != own) {
                text += &comment("    ", &netlist.stages[own.index()].name);
            }
            text += &format!("    {statement}\n");
        }
        text += "}\n";
        calls += &format!("    {name}{index}(s);\n");
    }
    format!(
        "{text}\nstatic void {name}(state *s) {{\n{}}}\n",
        if calls.is_empty() { "    (void)s;\n" } else { &calls }
    )
}

/// The positions of the ports and the nets, the type `state`, and its size.
fn declarations(netlist: &Netlist, copied: &HashSet<Net>) -> (String, usize) {
    let (mut text, mut fields) = (String::new(), Vec::new());
    for (array, ports) in [("in", &netlist.inputs), ("out", &netlist.outputs)] {
        let mut count = 0;
        let position = |port: &Port| {
            count += port.lanes.len();
            format!("    port_{} = {}", port.name, count - port.lanes.len())
        };
        text += &format!("\nenum {{\n{}\n}};\n", ports.iter().map(position).collect::<Vec<_>>().join(",\n"));
        fields.push((Word::Narrow, array.to_owned(), count));
    }
    for (word, array) in [(Word::Narrow, "v"), (Word::Wide, "w")] {
        let nets = netlist
            .iter()
            .filter(|(_, cell)| Word::of(cell.width) == word && !matches!(cell.op, Op::Const(_)));
        let suffixes = |net: Net| ["", "_before"].into_iter().take(1 + usize::from(copied.contains(&net)));
        let names: Vec<_> = nets
            .flat_map(|(net, cell)| suffixes(net).map(move |suffix| format!("    {}{suffix}", index(cell))))
            .collect();
        if !names.is_empty() {
            text += &format!(
                "\n// The nets in `{array}`, as the Verilog names them.\nenum {{\n{}\n}};\n",
                names.join(",\n")
            );
            fields.push((word, array.into(), names.len()));
        }
    }
    for cell in &netlist.cells {
        let Op::Memory(memory) = &cell.op else { continue };
        fields.push((Word::of(cell.width), format!("{}_words", cell.name), 1 << memory.read_address.width));
    }
    if netlist.cells.iter().any(|cell| Word::of_cell(&cell.op, cell.width) == Word::Wide) {
        text += "\ntypedef struct {\n    uint64_t high, low;\n} wide;\n";
    }
    let lines: String =
        fields.iter().map(|(word, name, count)| format!("    {} {name}[{count}];\n", word.name())).collect();
    let bytes =
        fields.iter().map(|&(word, _, count)| count * if word == Word::Narrow { 8 } else { 16 }).sum();
    (format!("{text}\ntypedef struct {{\n{lines}}} state;\n"), bytes)
}

fn table(table: &Table) -> String {
    let (kind, entry): (_, fn(&i128) -> String) = match table.width {
        ..32 => ("int32_t", i128::to_string),
        32..=64 => ("uint64_t", |&entry| Word::Narrow.constant(entry)),
        _ => ("wide", |&entry| {
            format!("{{{}, {}}}", Word::Narrow.constant(entry >> 64), Word::Narrow.constant(entry))
        }),
    };
    let row = |row: &[i128]| format!("    {},\n", row.iter().map(entry).collect::<Vec<_>>().join(", "));
    let rows: String = table.entries.chunks(if table.width < 32 { 8 } else { 2 }).map(row).collect();
    let (name, count) = (&table.name, table.entries.len());
    format!("\n{}static const {kind} table_{name}[{count}] = {{\n{rows}}};\n", comment("", &table.summary))
}

/// The helpers that `code` needs. A compiler would warn of any other.
fn helpers_of(code: &str) -> String {
    let mut needed = String::new();
    for helper in HELPERS.replace('\r', "").trim_end().rsplit("\n\n") {
        let name = helper.split('(').next().and_then(|head| head.rsplit(' ').next()).unwrap_or_default();
        let call = format!("{name}(");
        if code.contains(&call) || needed.contains(&call) {
            needed = format!("\n{helper}\n{needed}");
        }
    }
    needed
}
