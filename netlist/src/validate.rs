//! The rules that make a netlist safe to print and to simulate.

use std::collections::HashSet;

use crate::{Bits, Cell, MAX_WIDTH, Net, Netlist, Op, Port, StageId, Table, wrap};

/// The most cells in a netlist.
pub const MAX_CELLS: usize = 1 << 24;
/// The most words in all RAMs together, and in all ROMs together.
pub const MAX_WORDS: usize = 1 << 22;
/// The most lanes in all input ports together, and in all output ports together.
pub const MAX_LANES: usize = 1 << 16;
/// The most stages, and the most tables.
pub const MAX_MODULES: usize = 1 << 16;
/// The longest latency, and the latest [`Cell::cycle`].
pub const MAX_CYCLES: usize = 1 << 28;
/// The longest identifier that every Verilog tool must accept.
const MAX_NAME: usize = 1024;

/// A broken rule, with the cell, port, table or line that breaks it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct NetlistError(pub(crate) String);

pub(crate) type Check = Result<(), String>;

/// Returns the formatted message as an error unless the condition holds.
#[macro_export]
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err(format!($($message)+).into());
        }
    };
}

/// Whether `name` is letters, digits and underscores, and starts with no digit.
pub fn is_identifier(name: &str) -> bool {
    name.len() <= MAX_NAME
        && name.starts_with(|first: char| !first.is_ascii_digit())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// Refuses control characters, which could end a comment.
pub fn check_line(text: &str) -> Result<(), String> {
    require!(!text.contains(char::is_control), "{text:?} is not one line of text");
    Ok(())
}

fn check_names<'a>(kind: &str, names: impl Iterator<Item = &'a String>) -> Check {
    let mut seen = HashSet::with_capacity(names.size_hint().0);
    for name in names {
        require!(is_identifier(name), "the {kind} name {name:?} is no identifier");
        require!(seen.insert(name), "the {kind} name {name} is used twice");
    }
    Ok(())
}

fn check_width(width: u32, most: u32) -> Check {
    require!((1..=most).contains(&width), "the width {width} is not from 1 to {most}");
    Ok(())
}

fn check_value(value: i128, width: u32) -> Check {
    require!(wrap(value, width) == value, "{value} does not fit {width} bits");
    Ok(())
}

fn check_controls<'a>(controls: impl IntoIterator<Item = &'a Bits>) -> Check {
    require!(controls.into_iter().all(|bits| bits.span() == 1), "a select, enable or clear is not one bit");
    Ok(())
}

/// How many words an address reaches.
fn words(address: Bits) -> Result<usize, String> {
    require!(address.pad == 0, "an address is padded");
    require!(address.width <= MAX_WORDS.ilog2(), "an address reaches more than {MAX_WORDS} words");
    Ok(1 << address.width)
}

fn check_table(table: &Table) -> Check {
    let count = table.entries.len();
    require!(count >= 2 && count.is_power_of_two(), "it has {count} entries, not 2, 4, 8 or so on");
    check_width(table.width, MAX_WIDTH)?;
    check_line(&table.summary)?;
    table.entries.iter().try_for_each(|&entry| check_value(entry, table.width))
}

impl Netlist {
    /// Checks every rule that the types' documentation states, and the limits on size.
    pub fn validate(&self) -> Result<(), NetlistError> {
        self.check_modules()
            .and_then(|()| self.check_cells())
            .and_then(|()| self.check_ports())
            .map_err(NetlistError)
    }

    fn check_modules(&self) -> Check {
        require!(!self.stages.is_empty(), "there is no top stage");
        require!(self.stages.len().max(self.tables.len()) <= MAX_MODULES, "over {MAX_MODULES} modules");
        let stages = self.stages.iter().map(|stage| &stage.name);
        check_names("module", stages.chain(self.tables.iter().map(|table| &table.name)))?;
        self.stages.iter().try_for_each(|stage| check_line(&stage.summary))?;
        for table in &self.tables {
            check_table(table).map_err(|cause| format!("table {}: {cause}", table.name))?;
        }
        let entries: usize = self.tables.iter().map(|table| table.entries.len()).sum();
        require!(entries <= MAX_WORDS, "the tables hold more than {MAX_WORDS} words");
        Ok(())
    }

    fn check_cells(&self) -> Check {
        require!(self.cells.len() <= MAX_CELLS, "there are more than {MAX_CELLS} cells");
        check_names("net", self.cells.iter().map(|cell| &cell.name))?;
        let (mut ram_words, mut table_storage) = (0, vec![None; self.tables.len()]);
        for (net, cell) in self.iter() {
            self.check_cell(net, cell).map_err(|cause| format!("cell {}: {cause}", cell.name))?;
            if let Op::Memory(memory) = &cell.op {
                ram_words += words(memory.read_address)?;
                require!(ram_words <= MAX_WORDS, "the memories hold more than {MAX_WORDS} words");
            }
            if let Op::Lookup { table, storage, .. } = cell.op {
                let agrees = *table_storage[table].get_or_insert(storage) == storage;
                require!(agrees, "table {} is kept both in logic and in block RAM", self.tables[table].name);
            }
        }
        self.check_ungated()
    }

    fn check_ungated(&self) -> Check {
        let mut has_state = Vec::with_capacity(self.cells.len());
        for cell in &self.cells {
            has_state.push(
                cell.op.is_clocked() || cell.op.operands().iter().any(|bits| has_state[bits.net.index()]),
            );
        }
        for Cell { name, op, .. } in self.cells.iter().filter(|cell| cell.ungated) {
            let written = match op {
                Op::Reg { enable: Some(_), .. } => op.operands(),
                Op::Memory(memory) => vec![&memory.write, &memory.write_address, &memory.data],
                _ => {
                    return Err(format!(
                        "cell {name}: it is ungated, but no memory and no register with an enable"
                    ));
                }
            };
            let follows_inputs = written.iter().all(|bits| !has_state[bits.net.index()]);
            require!(follows_inputs, "cell {name}: it is ungated, but its write comes through a register");
        }
        Ok(())
    }

    fn check_cell(&self, net: Net, cell: &Cell) -> Check {
        check_width(cell.width, MAX_WIDTH)?;
        check_line(&cell.note)?;
        for line in cell.label.heading.iter().flat_map(|heading| heading.split('\n')) {
            require!(!line.is_empty(), "its heading has an empty line");
            check_line(line)?;
        }
        require!(cell.stage.index() < self.stages.len(), "its stage does not exist");
        require!(cell.cycle as usize <= MAX_CYCLES, "its cycle is later than {MAX_CYCLES}");
        for &operand in cell.op.operands() {
            self.check_operand(operand)?;
            require!(
                cell.op.is_clocked() || operand.net < net,
                "it reads {} before that is computed",
                self.cell(operand.net).name
            );
        }
        self.check_op(cell)
    }

    fn check_operand(&self, bits: Bits) -> Check {
        let source = self.cells.get(bits.net.index()).ok_or("it reads a net that does not exist")?;
        let name = &source.name;
        require!(bits.width >= 1, "it reads no bits of {name}");
        require!(bits.low.saturating_add(bits.width) <= source.width, "it reads past the top of {name}");
        require!(bits.pad.saturating_add(bits.width) <= MAX_WIDTH, "it shifts {name} past {MAX_WIDTH} bits");
        Ok(())
    }

    fn check_op(&self, cell: &Cell) -> Check {
        match &cell.op {
            Op::Input => {
                require!(cell.stage == StageId::TOP, "it is an input outside the top stage");
            }
            Op::Placeholder => return Err("it is the placeholder of a loop that was never closed".into()),
            Op::Equal(..) => {
                require!(cell.width == 1, "it is a comparison of more than one bit");
            }
            Op::Const(value) => check_value(*value, cell.width)?,
            Op::Concat(parts) => {
                let span: u64 = parts.iter().map(|part| u64::from(part.span())).sum();
                require!(span == u64::from(cell.width), "its parts have {span} bits, not {}", cell.width);
            }
            Op::Mux { select, .. } => check_controls([select])?,
            Op::Reg { enable, clear, .. } => check_controls(enable.iter().chain(clear))?,
            Op::Counter { enable, clear, .. } => check_controls([enable, clear])?,
            Op::Memory(memory) => {
                check_controls([&memory.write])?;
                let same = words(memory.write_address)? == words(memory.read_address)?;
                require!(same, "its addresses differ in width");
            }
            Op::Lookup { table, address, .. } => {
                let table = self.tables.get(*table).ok_or("its table does not exist")?;
                require!(table.width == cell.width, "it is not as wide as table {}", table.name);
                require!(words(*address)? == table.entries.len(), "its address does not span {}", table.name);
            }
            Op::Wire(_) | Op::Not(_) | Op::Gate(..) | Op::Add(_) | Op::Mul(..) => {}
        }
        Ok(())
    }

    fn check_ports(&self) -> Check {
        check_names("port", self.inputs.iter().chain(&self.outputs).map(|port| &port.name))?;
        for ports in [&self.inputs, &self.outputs] {
            let lanes: usize = ports.iter().map(|port| port.lanes.len()).sum();
            require!(lanes <= MAX_LANES, "the ports have more than {MAX_LANES} lanes");
            for port in ports {
                self.check_port(port).map_err(|cause| format!("port {}: {cause}", port.name))?;
            }
        }
        let mut driven = HashSet::new();
        for Port { name, lane_width, lanes } in &self.inputs {
            for &lane in lanes {
                let is_input = self.cell(lane.net).op == Op::Input && lane == self.whole(lane.net);
                require!(is_input && lane.width == *lane_width, "port {name}: a lane is no whole input cell");
                require!(driven.insert(lane.net), "port {name}: an input cell is in two lanes");
            }
        }
        for (net, cell) in self.iter() {
            require!(cell.op != Op::Input || driven.contains(&net), "input {} is in no port", cell.name);
        }
        Ok(())
    }

    fn check_port(&self, port: &Port) -> Check {
        check_width(port.lane_width, 64)?;
        require!(!port.lanes.is_empty(), "it has no lanes");
        for &lane in &port.lanes {
            self.check_operand(lane)?;
            require!(lane.span() <= port.lane_width, "a value is wider than its lane");
        }
        Ok(())
    }
}
