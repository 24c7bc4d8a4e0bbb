//! From a netlist to its text.

use std::fmt::{Display, Formatter, Result};

use super::NOTE;
use crate::{Bits, Cell, Gate, Netlist, Op, Storage, Table};

impl Display for Netlist {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        for stage in &self.stages {
            write!(f, "stage {}", stage.name)?;
            end_line(f, &stage.summary)?;
        }
        self.tables.iter().try_for_each(|table| print_table(f, table))?;
        for (direction, ports) in [("input", &self.inputs), ("output", &self.outputs)] {
            for port in ports {
                write!(f, "{direction} {} {}", port.name, port.lane_width)?;
                port.lanes.iter().try_for_each(|lane| self.print_operand(f, "", lane))?;
                writeln!(f)?;
            }
        }
        let (mut place, mut heading) = (None, &None);
        for cell in &self.cells {
            if place.replace((cell.stage, cell.cycle)) != Some((cell.stage, cell.cycle)) {
                writeln!(f, "at {} {}", self.stages[cell.stage.index()].name, cell.cycle)?;
            }
            if std::mem::replace(&mut heading, &cell.label.heading) != heading {
                for line in heading.as_deref().unwrap_or_default().split('\n') {
                    f.write_str("heading")?;
                    end_line(f, line)?;
                }
            }
            self.print_cell(f, cell)?;
        }
        Ok(())
    }
}

impl Netlist {
    fn print_cell(&self, f: &mut Formatter<'_>, cell: &Cell) -> Result {
        write!(f, "{}:{}", cell.name, cell.width)?;
        cell.label.lsb.iter().try_for_each(|lsb| write!(f, "@{lsb}"))?;
        write!(f, " = {}{}", if cell.ungated { "ungated " } else { "" }, mnemonic(&cell.op))?;
        match &cell.op {
            Op::Const(value) => write!(f, " {value}")?,
            Op::Lookup { table, address, .. } => {
                write!(f, " {}", self.tables[*table].name)?;
                self.print_operand(f, "", address)?;
            }
            Op::Reg { data, enable, clear } => {
                self.print_operand(f, "", data)?;
                enable.iter().try_for_each(|bits| self.print_operand(f, "enable ", bits))?;
                clear.iter().try_for_each(|bits| self.print_operand(f, "clear ", bits))?;
            }
            op => op.operands().into_iter().try_for_each(|bits| self.print_operand(f, "", bits))?,
        }
        match &cell.op {
            Op::Add(adder) => {
                print_flag(f, " carry", adder.carry)?;
                print_flag(f, " invert", adder.invert)?;
            }
            Op::Counter { drains, .. } => print_flag(f, " drains", *drains)?,
            Op::Memory(_) | Op::Lookup { .. } => {
                let stated =
                    Storage::ALL.into_iter().filter(|&(storage, _)| cell.op.storage() == Some(storage));
                stated.into_iter().try_for_each(|(_, word)| write!(f, " {word}"))?;
            }
            _ => {}
        }
        end_line(f, &cell.note)
    }

    fn print_operand(&self, f: &mut Formatter<'_>, label: &str, bits: &Bits) -> Result {
        let source = self.cell(bits.net);
        write!(f, " {label}{}", source.name)?;
        if (bits.low, bits.width) != (0, source.width) {
            write!(f, "[{}:{}]", bits.low + bits.width - 1, bits.low)?;
        }
        if bits.pad > 0 {
            write!(f, "<<{}", bits.pad)?;
        }
        Ok(())
    }
}

fn mnemonic(op: &Op) -> &'static str {
    match op {
        Op::Input => "input",
        Op::Placeholder => "placeholder",
        Op::Const(_) => "const",
        Op::Wire(_) => "wire",
        Op::Not(_) => "not",
        Op::Gate(Gate::And, ..) => "and",
        Op::Gate(Gate::Or, ..) => "or",
        Op::Gate(Gate::Xor, ..) => "xor",
        Op::Equal(..) => "equal",
        Op::Concat(_) => "concat",
        Op::Mux { .. } => "mux",
        Op::Add(adder) if adder.subtract => "sub",
        Op::Add(_) => "add",
        Op::Mul(..) => "mul",
        Op::Reg { .. } => "reg",
        Op::Counter { .. } => "counter",
        Op::Memory(_) => "memory",
        Op::Lookup { .. } => "lookup",
    }
}

fn print_table(f: &mut Formatter<'_>, table: &Table) -> Result {
    write!(f, "table {} {}", table.name, table.width)?;
    end_line(f, &table.summary)?;
    for row in table.entries.chunks(8) {
        f.write_str("entries")?;
        row.iter().try_for_each(|entry| write!(f, " {entry}"))?;
        writeln!(f)?;
    }
    Ok(())
}

fn print_flag(f: &mut Formatter<'_>, flag: &str, is_set: bool) -> Result {
    if is_set { f.write_str(flag) } else { Ok(()) }
}

fn end_line(f: &mut Formatter<'_>, note: &str) -> Result {
    if note.is_empty() { writeln!(f) } else { writeln!(f, "{NOTE}{note}") }
}
