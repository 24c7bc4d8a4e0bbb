//! The declarations and paragraphs of one module.

use std::collections::{BTreeMap, HashSet};

use super::{
    block_ram,
    clocked::{self, Clocked},
    logic::{Target, assignments},
    rom,
    scope::Scope,
    state,
    syntax::{Declaration, LINE_WIDTH, comment, declare, folded, literal, remarked, rows, select},
};
use crate::{
    Cell, Net, Op,
    outline::{Module, Paragraph, Statement, Topic},
};

/// Verilator's time grows with the square of a concatenation's length.
const UNREAD_BATCH: usize = 64;
/// Registers that share a declaration leave this many columns to its type and its remark.
const BESIDE_NAMES: usize = 50;

const UNGATED: &str = "This write does not wait for ce.";

/// The text of one statement.
enum Lines {
    Continuous(Vec<String>),
    /// What clears it, if anything can, and what loads it.
    Clocked {
        zero: Option<String>,
        load: Vec<String>,
    },
}

impl Lines {
    fn register(name: &str, width: u32, next: &str) -> Self {
        let zero = Some(format!("{name} <= {};", literal(0, width)));
        Self::Clocked { zero, load: folded(&format!("{name} <="), next) }
    }
}

/// A module's text as it is gathered. Declarations are kept apart from statements, to be printed first.
pub struct Body<'a> {
    pub scope: Scope<'a>,
    ports: HashSet<Net>,
    /// The nets that a clocked block assigns.
    pub registers: HashSet<Net>,
    /// Each with the last net that it declares.
    declarations: Vec<(Declaration, Net)>,
    arrays: String,
    /// The writes of the current paragraph's memories that bypass the clock enable.
    ungated: Vec<String>,
    /// Memories that share an array, each group with the name of its read register.
    banks: Vec<(&'a [Net], String)>,
    /// The nets whose every bit a linter wants to see read.
    nets: Vec<Net>,
}

impl<'a> Body<'a> {
    /// The nets `ports` are declared with the module.
    pub fn new(mut scope: Scope<'a>, ports: &[Net], module: &Module<'a>) -> Self {
        for statement in module.paragraphs.iter().flat_map(|paragraph| &paragraph.statements) {
            let Statement::ShiftRegister(flags) = statement else { continue };
            let source = *scope.design.netlist.cell(flags[0]).op.operands()[0];
            let is_bit = scope.design.netlist.cell(source.net).width > 1;
            let bit = if is_bit { format!("_bit{}", source.low) } else { String::new() };
            let stem = scope.name(scope.design.netlist.named(source.net)).replace(['[', ']'], "");
            let name = scope.fresh(format!("{stem}{bit}_delay"));
            flags.iter().zip(1..).for_each(|(&flag, bit)| scope.alias(flag, format!("{name}[{bit}]")));
        }
        let ports = ports.iter().copied().collect();
        let banks = module.banks.iter().map(|bank| (&bank[..], scope.fresh("bank".into()))).collect();
        let (registers, declarations, arrays, ungated, nets) = Default::default();
        Self { scope, ports, registers, declarations, arrays, ungated, banks, nets }
    }

    /// Its continuous assignments, and then one clocked block, with a second for what bypasses the clock enable.
    pub fn paragraph(&mut self, paragraph: &Paragraph) -> String {
        let (mut wires, mut gated, mut ungated) = (Vec::new(), Vec::new(), Vec::new());
        let design = self.scope.design;
        for statement in &paragraph.statements {
            let Cell { note, op, .. } = design.netlist.cell(statement.first());
            let bypasses = design.outline.bypasses_enable(statement.first()) && matches!(op, Op::Reg { .. });
            match self.statement(statement, &mut wires) {
                Lines::Continuous(lines) => wires.extend(remarked(lines, note)),
                Lines::Clocked { zero, load } => {
                    let registers = if bypasses { &mut ungated } else { &mut gated };
                    registers.push((statement.guard(self.scope.conditions), Clocked { zero, load, note }));
                }
            }
        }
        let heading = match paragraph.topic {
            Topic::Heading(heading) => heading,
            Topic::Waiting(_) => "Its outputs wait for their later readers.",
            Topic::Control | Topic::Words => "",
        };
        let clocked = clocked::block(&mut self.scope, gated);
        self.ungated.extend(clocked::block(&mut self.scope, ungated));
        self.text(heading, &wires, &clocked)
    }

    fn text(&mut self, heading: &str, wires: &[String], clocked: &[String]) -> String {
        let mut text = format!("\n{}", comment("  ", heading));
        text.extend(wires.iter().flat_map(|line| ["  ", line, "\n"]));
        text += &clocked::process(&self.scope.design.on_clock(), clocked);
        if !self.ungated.is_empty() {
            text += &comment("  ", UNGATED);
            text += &clocked::process(&self.scope.design.on_every_edge(), &std::mem::take(&mut self.ungated));
        }
        text
    }

    /// Ports that are bits of a shift register go to `wires`.
    fn statement(&mut self, statement: &Statement, wires: &mut Vec<String>) -> Lines {
        let netlist = self.scope.design.netlist;
        match *statement {
            Statement::Cell(net) => self.cell(net),
            Statement::ShiftRegister(ref flags) => self.shift_register(flags, wires),
            Statement::Registered { logic, register, dropped } => {
                self.declare("reg ", register);
                let lines =
                    assignments(&mut self.scope, logic, Target { net: register, kind: "reg ", dropped });
                let load =
                    lines.iter().flat_map(|(left, right)| folded(&format!("{left} <="), right)).collect();
                Lines::Clocked { zero: None, load }
            }
            Statement::BankField { memory, bank, low } => {
                self.declare("wire", memory);
                let (members, name) = &self.banks[bank];
                let field = select(name, netlist.width_of(members), low..low + netlist.cell(memory).width);
                Lines::Continuous(vec![format!("assign {} = {field};", self.scope.name(memory))])
            }
            Statement::RegisteredLookup(pair) => {
                self.declare("wire", pair.register);
                Lines::Continuous(vec![rom::registered_lookup(&mut self.scope, pair)])
            }
            Statement::RegisteredBank(ref bank) => {
                bank.iter().for_each(|pair| self.declare("wire", pair.register));
                Lines::Continuous(block_ram::bank(&mut self.scope, bank))
            }
        }
    }

    fn cell(&mut self, net: Net) -> Lines {
        let (design, name) = (self.scope.design, self.scope.name(net).to_owned());
        let cell = design.netlist.cell(net);
        match cell.op {
            Op::Reg { .. } | Op::Counter { .. } => {
                self.declare("reg ", net);
                Lines::register(&name, cell.width, &state::next_value(&mut self.scope, net))
            }
            Op::Memory(_) => {
                self.declare("reg ", net);
                Lines::Clocked { zero: None, load: self.memory(&[net], &name) }
            }
            Op::Lookup { .. } => {
                self.declare("wire", net);
                Lines::Continuous(vec![rom::lookup(&mut self.scope, net, &name)])
            }
            _ => {
                self.declare("wire", net);
                let lines = assignments(&mut self.scope, net, Target { net, kind: "wire", dropped: 0 });
                let assign = |(left, right): &(String, String)| folded(&format!("assign {left} ="), right);
                Lines::Continuous(lines.iter().flat_map(assign).collect())
            }
        }
    }

    fn shift_register(&mut self, flags: &[Net], wires: &mut Vec<String>) -> Lines {
        let name = self.scope.name(flags[0]).trim_end_matches("[1]").to_owned();
        let (range, remark) = (format!("[{}:1]", flags.len()), "bit k is k cycles late".into());
        self.declarations
            .push((Declaration { range, remark, ..Declaration::new("reg ", &name, 1) }, flags[0]));
        self.nets.push(flags[flags.len() - 1]);
        for &port in flags.iter().filter(|flag| self.ports.contains(flag)) {
            let port_name = &self.scope.design.netlist.cell(port).name;
            wires.push(format!("assign {port_name} = {};", self.scope.name(port)));
        }
        Lines::register(&name, flags.len() as u32, &state::shifted(&mut self.scope, &name, flags))
    }

    fn memory(&mut self, nets: &[Net], name: &str) -> Vec<String> {
        let text = state::memory(&mut self.scope, nets, name);
        self.arrays += &text.arrays;
        self.ungated.extend(text.ungated);
        text.gated
    }

    fn bank_paragraphs(&mut self) -> String {
        let mut text = String::new();
        for (bank, name) in std::mem::take(&mut self.banks) {
            let (width, lines) = (self.scope.design.netlist.width_of(bank), self.memory(bank, &name));
            self.declarations.push((Declaration::new("reg ", &name, width), bank[0]));
            text += &self.text(&state::side_by_side(self.scope.design.netlist, bank[0]), &[], &lines);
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
                let Declaration { kind, signed, range, name, remark, .. } = &merged[line];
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
