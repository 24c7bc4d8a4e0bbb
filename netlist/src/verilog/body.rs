//! The declarations and paragraphs of one module.

use std::collections::{BTreeMap, HashSet};

use super::{
    layout::{Paragraph, Statement, Topic},
    logic::{Target, assignments},
    scope::Scope,
    state,
    syntax::{Declaration, LINE_WIDTH, comment, declare, rows, select},
};
use crate::{Net, Op};

/// Verilator's time grows with the square of a concatenation's length.
const UNREAD_BATCH: usize = 64;
/// Registers that share a declaration leave this many columns to its type and its remark.
const BESIDE_NAMES: usize = 50;

/// A module's text as it is gathered. Declarations are kept apart from statements, to be printed first.
pub struct Body<'a> {
    pub scope: Scope<'a>,
    ports: HashSet<Net>,
    /// The nets that a clocked block assigns.
    pub registers: HashSet<Net>,
    /// Each with the last net that it declares.
    declarations: Vec<(Declaration, Net)>,
    arrays: String,
    /// Memories that share an array, each group with the name of its read register.
    banks: Vec<(&'a [Net], String)>,
    /// The nets whose every bit a linter wants to see read.
    nets: Vec<Net>,
}

impl<'a> Body<'a> {
    /// The nets `ports` are declared with the module.
    pub fn new(mut scope: Scope<'a>, ports: &[Net], paragraphs: &[Paragraph]) -> Self {
        for statement in paragraphs.iter().flat_map(|paragraph| &paragraph.statements) {
            let Statement::ShiftRegister(flags) = statement else { continue };
            let source = *scope.design.netlist.cell(flags[0]).op.operands()[0];
            let is_bit = scope.design.netlist.cell(source.net).width > 1;
            let bit = if is_bit { format!("_bit{}", source.low) } else { String::new() };
            let stem = scope.name(scope.design.netlist.named(source.net)).replace(['[', ']'], "");
            let name = scope.fresh(format!("{stem}{bit}_delay"));
            flags.iter().zip(1..).for_each(|(&flag, bit)| scope.alias(flag, format!("{name}[{bit}]")));
        }
        let (design, ports) = (scope.design, ports.iter().copied().collect());
        let cells: HashSet<_> =
            paragraphs.iter().flat_map(|paragraph| &paragraph.statements).map(Statement::first).collect();
        let banks = design.banks.iter().filter(|bank| bank.len() > 1 && cells.contains(&bank[0]));
        let banks = banks.map(|bank| (&bank[..], scope.fresh("bank".into()))).collect();
        let (registers, declarations, arrays, nets) = Default::default();
        Self { scope, ports, registers, declarations, arrays, banks, nets }
    }

    /// Its continuous assignments, and then one clocked block.
    pub fn paragraph(&mut self, paragraph: &Paragraph) -> String {
        let (mut wires, mut clocked) = (Vec::new(), Vec::new());
        for statement in &paragraph.statements {
            let (is_clocked, lines) = self.statement(statement, &mut wires);
            let netlist = self.scope.design.netlist;
            let lines = remarked(lines, &netlist.cell(statement.first()).note);
            if is_clocked { &mut clocked } else { &mut wires }.extend(lines);
        }
        let heading = match paragraph.topic {
            Topic::Heading(heading) => heading,
            Topic::Waiting(_) => "Its outputs wait for their later readers.",
            Topic::Control | Topic::Words => "",
        };
        self.text(heading, &wires, &clocked)
    }

    fn text(&self, heading: &str, wires: &[String], clocked: &[String]) -> String {
        let mut text = format!("\n{}", comment("  ", heading));
        text.extend(wires.iter().flat_map(|line| ["  ", line, "\n"]));
        if !clocked.is_empty() {
            let (begin, end) = if clocked.len() == 1 { ("", "") } else { (" begin", "  end\n") };
            text += &format!("  {}{begin}\n", self.scope.design.on_clock());
            let indent = |line: &str| if line.starts_with('`') { "" } else { "    " };
            text.extend(clocked.iter().flat_map(|line| [indent(line), line, "\n"]));
            text += end;
        }
        text
    }

    /// Whether the statement is clocked, and its lines. Ports that are bits of a shift register go to `wires`.
    fn statement(&mut self, statement: &Statement, wires: &mut Vec<String>) -> (bool, Vec<String>) {
        let design = self.scope.design;
        let cell = design.netlist.cell(statement.first());
        match (statement, &cell.op) {
            (Statement::ShiftRegister(flags), _) => {
                let name = self.scope.name(flags[0]).trim_end_matches("[1]").to_owned();
                let (range, remark) = (format!("[{}:1]", flags.len()), "bit k is k cycles late".into());
                let declaration = Declaration { range, remark, ..Declaration::new("reg ", &name, 1) };
                self.declarations.push((declaration, flags[0]));
                self.nets.push(flags[flags.len() - 1]);
                for &port in flags.iter().filter(|flag| self.ports.contains(flag)) {
                    wires.push(format!(
                        "assign {} = {};",
                        design.netlist.cell(port).name,
                        self.scope.name(port)
                    ));
                }
                (true, state::shift_register(&mut self.scope, &name, flags))
            }
            (&Statement::Registered { register, dropped, .. }, op) => {
                self.declare("reg ", register);
                let lines = assignments(&mut self.scope, op, Target { net: register, kind: "reg ", dropped });
                (true, lines.iter().flat_map(|(left, right)| folded(&format!("{left} <="), right)).collect())
            }
            (&Statement::Cell(net), Op::Reg { .. } | Op::Counter { .. }) => {
                self.declare("reg ", net);
                (true, state::register(&mut self.scope, net))
            }
            (&Statement::Cell(net), Op::Memory(_)) => {
                let (name, field) = (self.scope.name(net).to_owned(), self.field_of_bank(net));
                self.declare(if field.is_some() { "wire" } else { "reg " }, net);
                match field {
                    Some(field) => (false, vec![format!("assign {name} = {field};")]),
                    None => (true, self.memory(&[net], &name)),
                }
            }
            (&Statement::Cell(net), &Op::Lookup { table, address, .. }) => {
                self.declare("wire", net);
                let module = design.module_name(&design.netlist.tables[table].name);
                let clocking: String =
                    design.clocking_ports().iter().map(|port| format!(".{0}({0}), ", port.name)).collect();
                let (address, name) = (self.scope.whole(address), self.scope.name(net).to_owned());
                let instance = self.scope.fresh(format!("u_{name}"));
                (false, vec![format!("{module} {instance} ({clocking}.address({address}), .entry({name}));")])
            }
            (&Statement::Cell(net), op) => {
                self.declare("wire", net);
                let lines = assignments(&mut self.scope, op, Target { net, kind: "wire", dropped: 0 });
                (
                    false,
                    lines
                        .iter()
                        .flat_map(|(left, right)| folded(&format!("assign {left} ="), right))
                        .collect(),
                )
            }
        }
    }

    /// The bits of a shared read register that are this memory's.
    fn field_of_bank(&self, net: Net) -> Option<String> {
        let netlist = self.scope.design.netlist;
        self.banks.iter().find_map(|(bank, name)| {
            let low = netlist.width_of(&bank[..bank.iter().position(|&member| member == net)?]);
            Some(select(name, netlist.width_of(bank), low..low + netlist.cell(net).width))
        })
    }

    fn memory(&mut self, nets: &[Net], name: &str) -> Vec<String> {
        let (array, lines) = state::memory(&mut self.scope, nets, name);
        self.arrays += &array;
        lines
    }

    fn bank_paragraphs(&mut self) -> String {
        let mut text = String::new();
        for (bank, name) in std::mem::take(&mut self.banks) {
            let (width, lines) = (self.scope.design.netlist.width_of(bank), self.memory(bank, &name));
            self.declarations.push((Declaration::new("reg ", &name, width), bank[0]));
            text +=
                &self.text("Delay lines with the same addresses lie side by side in one RAM.", &[], &lines);
        }
        text
    }

    fn declare(&mut self, kind: &'static str, net: Net) {
        self.registers.extend((kind != "wire").then_some(net));
        if !self.ports.contains(&net) {
            self.declarations.push((self.scope.declaration(kind, net), net));
            self.nets.push(net);
        }
    }

    /// The declarations, and the module's last paragraphs: its banks, and what reads the bits of its nets and of
    /// `inputs` that nothing else does.
    pub fn finish(mut self, inputs: &[Net]) -> (String, String) {
        let banks = self.bank_paragraphs();
        let unread: Vec<_> =
            inputs.iter().chain(&self.nets).flat_map(|&net| self.scope.unread(net)).collect();
        let mut last = String::new();
        for batch in unread.chunks(UNREAD_BATCH) {
            let sink = self.scope.fresh("unused_bits".into());
            let heading = if last.is_empty() { "\n  // Bits that no reader here needs.\n" } else { "" };
            last +=
                &format!("{heading}  assign {sink} = &{{1'b0,\n    {}}};\n", rows(batch, 6).join(",\n    "));
            self.scope.dropped.push(("wire", 1, sink));
        }
        let mut sinks: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (kind, width, name) in self.scope.dropped.drain(..) {
            sinks.entry((kind, width)).or_default().push(name);
        }
        let lines = sinks.iter().flat_map(|(&(kind, width), names)| {
            rows(names, 16).into_iter().map(move |row| Declaration::new(kind, &row, width))
        });
        let sinks =
            declare("Bits that are dropped. Synthesis removes these nets.", &lines.collect::<Vec<_>>());
        let arrays = if self.arrays.is_empty() { String::new() } else { format!("\n{}", self.arrays) };
        (declare("", &self.merged_declarations()) + &arrays + &sinks, banks + &last)
    }

    /// A word is declared beside the one that it delays, and a control signal beside the one before, if they are alike.
    fn merged_declarations(self) -> Vec<Declaration> {
        let mut merged: Vec<Declaration> = Vec::new();
        let mut lines: BTreeMap<Net, usize> = BTreeMap::new();
        for (new, net) in self.declarations {
            let alike = |&line: &usize| {
                let Declaration { kind, signed, range, name, remark } = &merged[line];
                (*kind, *signed, range, remark) == (new.kind, new.signed, &new.range, &new.remark)
                    && name.len() + new.name.len() + BESIDE_NAMES <= LINE_WIDTH
            };
            let before = self.scope.design.netlist.tapped(net).and_then(|source| lines.get(&source).copied());
            let line = if new.remark.is_empty() { merged.len().checked_sub(1) } else { before }.filter(alike);
            lines.insert(net, line.unwrap_or(merged.len()));
            match line {
                Some(line) => merged[line].name += &format!(", {}", new.name),
                None => merged.push(new),
            }
        }
        merged
    }
}

/// An assignment in one line, or in two if it is long.
fn folded(left: &str, right: &str) -> Vec<String> {
    match left.len() + right.len() + 6 <= LINE_WIDTH {
        true => vec![format!("{left} {right};")],
        false => vec![left.into(), format!("    {right};")],
    }
}

/// `note` at the end of a lone line that has room for it, and else above.
fn remarked(mut lines: Vec<String>, note: &str) -> Vec<String> {
    match &mut lines[..] {
        _ if note.is_empty() => {}
        [only] if only.len() + note.len() + 9 <= LINE_WIDTH => *only += &format!("  // {note}"),
        _ => lines.insert(0, format!("// {note}")),
    }
    lines
}
