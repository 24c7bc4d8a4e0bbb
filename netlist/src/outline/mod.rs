//! How a netlist is set out for a reader, in any language: which nets have a name, which cells make one statement,
//! which statements make a paragraph, and which registers share an `if`. A printer adds only the syntax.

mod branches;
mod conditions;
mod output_registers;
mod paragraphs;
mod statements;

use std::collections::{HashMap, HashSet};

pub use branches::{Branch, Guard, Loads, branches};
pub use conditions::{Condition, Conditions};
pub use output_registers::OutputRegister;
pub use paragraphs::{Paragraph, Topic};
pub use statements::Statement;

use crate::{Net, Netlist, Op, StageId, Storage, Table, label::Format, partition::Contents};

/// A netlist, shared out among its modules.
pub struct Outline<'a> {
    netlist: &'a Netlist,
    has_enable: bool,
    /// What each stage's module holds.
    pub contents: Vec<Contents>,
    /// For each stage, the groups of two or more memories that share an array.
    banks: Vec<Vec<Vec<Net>>>,
    /// For each stage, the banks of one or more memories whose blocks hold the registers after them.
    registered_banks: Vec<Vec<Vec<OutputRegister>>>,
    output_registers: HashMap<Net, OutputRegister>,
    /// For each table, whether its blocks hold the register after each of its lookups.
    registered_tables: Vec<bool>,
    formats: Vec<Format>,
}

/// The inside of one module.
pub struct Module<'a> {
    pub paragraphs: Vec<Paragraph<'a>>,
    pub conditions: Conditions<'a>,
    /// Groups of memories that share an array. Each has a paragraph of its own, after the others.
    pub banks: &'a [Vec<Net>],
}

impl<'a> Outline<'a> {
    /// With `has_enable` the netlist stands behind a clock enable.
    pub fn new(netlist: &'a Netlist, has_enable: bool) -> Self {
        let mut outline = Self {
            netlist,
            has_enable,
            contents: netlist.partition(),
            banks: vec![Vec::new(); netlist.stages.len()],
            registered_banks: vec![Vec::new(); netlist.stages.len()],
            output_registers: HashMap::new(),
            registered_tables: Vec::from_iter(netlist.tables.iter().map(Table::fits_one_row)),
            formats: netlist.formats(),
        };
        let registers = outline.find_output_registers();
        for bank in netlist.banks() {
            let stage = netlist.cell(bank[0]).stage.index();
            match bank.iter().map(|memory| registers.get(memory).copied()).collect() {
                Some(pairs) => outline.registered_banks[stage].push(pairs),
                None if bank.len() > 1 => outline.banks[stage].push(bank),
                None => {}
            }
        }
        for (net, cell) in netlist.iter() {
            if let Op::Lookup { table, .. } = cell.op {
                outline.registered_tables[table] &= registers.contains_key(&net);
            }
        }
        Self { output_registers: registers, ..outline }
    }

    /// Whether the lookups of the table at `index` are each a [`Statement::RegisteredLookup`].
    pub fn is_registered_table(&self, index: usize) -> bool {
        self.registered_tables[index]
    }

    /// Whether any statement of a netlist is a [`Statement::RegisteredBank`].
    pub fn has_registered_bank(netlist: &Netlist, has_enable: bool) -> bool {
        let asks = |op: &Op| matches!(op, Op::Memory(memory) if memory.storage == Storage::RegisteredBlock);
        netlist.cells.iter().any(|cell| asks(&cell.op))
            && Outline::new(netlist, has_enable).registered_banks.iter().any(|banks| !banks.is_empty())
    }

    fn find_output_registers(&self) -> HashMap<Net, OutputRegister> {
        let asking =
            self.netlist.cells.iter().filter(|cell| cell.op.storage() == Some(Storage::RegisteredBlock));
        let stages: HashSet<_> = asking.map(|cell| cell.stage).collect();
        let of_stage = |stage: StageId| {
            let cells = &self.contents[stage.index()].cells;
            output_registers::output_registers(self.netlist, cells, &self.private_nets(stage))
        };
        // A block's output register and its write share a clock enable.
        stages.into_iter().flat_map(of_stage).filter(|&(net, _)| !self.bypasses_enable(net)).collect()
    }

    /// Whether the load or the write of `net` stands in a process of its own, outside the clock enable.
    pub fn bypasses_enable(&self, net: Net) -> bool {
        self.has_enable && self.netlist.cell(net).ungated
    }

    /// Whether a module reads the clock enable.
    pub fn reads_enable(&self, stage: StageId) -> bool {
        let is_gated = |&net: &Net| {
            let cell = self.netlist.cell(net);
            cell.op.is_clocked() && !(cell.ungated && matches!(cell.op, Op::Reg { .. }))
        };
        self.has_enable && self.contents[stage.index()].cells.iter().any(is_gated)
    }

    pub fn format(&self, net: Net) -> Format {
        self.formats[net.index()]
    }

    pub fn is_word(&self, net: Net) -> bool {
        self.format(net) != Format::Control
    }

    pub fn module(&self, stage: StageId) -> Module<'_> {
        let (cells, banks) = (&self.contents[stage.index()].cells, &self.banks[stage.index()]);
        let (private, topics) = (self.private_nets(stage), paragraphs::topics(self, stage));
        let conditions = Conditions::new(self, cells, &private, &topics);
        let named: Vec<_> = cells.iter().copied().filter(|&net| !conditions.is_inlined(net)).collect();
        let statements = statements::statements(self, &named, &private, stage);
        Module { paragraphs: paragraphs::arrange(self, cells, statements, &topics), conditions, banks }
    }

    /// The top's conditions that go by the name of the one-bit output port which they drive, each with that name.
    pub fn port_conditions(&self) -> HashMap<Net, &'a str> {
        let mut names = HashMap::new();
        for port in self.netlist.outputs.iter().filter(|port| port.width() == 1) {
            let net = port.lanes[0].net;
            if self.netlist.cell(net).stage == StageId::TOP && self.is_condition(net) {
                names.entry(net).or_insert(&*port.name);
            }
        }
        names
    }

    /// The nets that a module reads exactly once, and that nothing outside it reads.
    fn private_nets(&self, stage: StageId) -> HashSet<Net> {
        let contents = &self.contents[stage.index()];
        let mut exported = contents.outputs.clone();
        if stage == StageId::TOP {
            exported.extend(self.netlist.output_lanes().map(|lane| self.netlist.named(lane.net)));
            exported.extend(self.contents[1..].iter().flat_map(|stage| &stage.inputs));
        }
        let mut reads: HashMap<Net, u32> = HashMap::new();
        for source in contents.cells.iter().flat_map(|&net| self.netlist.sources(net)) {
            *reads.entry(source).or_default() += 1;
        }
        exported.iter().for_each(|net| _ = reads.remove(net));
        contents.cells.iter().copied().filter(|net| reads.get(net) == Some(&1)).collect()
    }
}
