//! From text to a valid netlist, in two passes, since ports and registers name nets further down.

use std::{
    collections::HashMap,
    iter::Peekable,
    str::{FromStr, SplitAsciiWhitespace},
    sync::Arc,
};

use super::NOTE;
use crate::{
    Adder, Bits, Cell, Gate, Label, MAX_WIDTH, Memory, Net, Netlist, NetlistError, Op, Port, Stage, StageId,
    Storage, Table, require,
    validate::{Check, MAX_CELLS, MAX_LANES, MAX_MODULES, MAX_WORDS},
};

type Parsed<T> = Result<T, String>;

/// Earlier releases wrote no storage. They kept a memory in block RAM from this many address bits on.
const IMPLIED_BLOCK_RAM_ADDRESS_BITS: u32 = 6;
/// Likewise for a table.
const IMPLIED_BLOCK_ROM_ADDRESS_BITS: u32 = 7;

impl FromStr for Netlist {
    type Err = NetlistError;

    fn from_str(text: &str) -> Result<Self, NetlistError> {
        let mut parser = Parser::default();
        each_line(text, |line| parser.declare(line))?;
        parser.netlist.cells.reserve_exact(parser.nets.len());
        each_line(text, |line| parser.line(line))?;
        let netlist = parser.netlist;
        drop(parser.nets);
        netlist.validate()?;
        Ok(netlist)
    }
}

fn each_line<'a>(text: &'a str, mut visit: impl FnMut(&'a str) -> Check) -> Result<(), NetlistError> {
    for (index, line) in text.lines().map(str::trim_ascii_start).enumerate() {
        if !line.is_empty() && !line.starts_with('#') {
            visit(line).map_err(|cause| NetlistError(format!("line {}: {cause}", index + 1)))?;
        }
    }
    Ok(())
}

fn number<T: FromStr>(word: &str) -> Parsed<T> {
    word.parse().map_err(|_| format!("`{word:.40}` is no number in range"))
}

/// `WIDTH`, or `WIDTH@LSB`.
fn format(word: &str) -> Parsed<(u32, Option<i32>)> {
    let (width, lsb) = word.split_once('@').map_or((word, None), |(width, lsb)| (width, Some(lsb)));
    Ok((number(width)?, lsb.map(number).transpose()?))
}

/// The words of a line that are still to be read.
struct Words<'a>(Peekable<SplitAsciiWhitespace<'a>>);

impl<'a> Words<'a> {
    fn next(&mut self) -> Parsed<&'a str> {
        self.0.next().ok_or_else(|| "the line ends too soon".into())
    }

    /// Takes the next word if it is `word`.
    fn take(&mut self, word: &str) -> bool {
        self.0.next_if_eq(&word).is_some()
    }

    /// Takes the storage if the line states it.
    fn storage(&mut self, is_block_implied: bool) -> Storage {
        let stated = Storage::ALL.into_iter().find(|(_, word)| self.take(word));
        stated.map_or(if is_block_implied { Storage::Block } else { Storage::Logic }, |(storage, _)| storage)
    }
}

#[derive(Default)]
struct Parser<'a> {
    netlist: Netlist,
    nets: HashMap<&'a str, Bits>,
    stages: HashMap<&'a str, StageId>,
    tables: HashMap<&'a str, usize>,
    /// The stage and cycle of the last `at` line.
    place: Option<(StageId, u32)>,
    /// The heading of the cells that follow, and the lines of the next one.
    heading: Option<Arc<str>>,
    heading_lines: Vec<&'a str>,
    lanes: usize,
    entries: usize,
}

impl<'a> Parser<'a> {
    fn declare(&mut self, line: &'a str) -> Check {
        let first = line.split_ascii_whitespace().next();
        if let Some((name, width)) = first.and_then(|word| word.split_once(':')) {
            require!(self.nets.len() < MAX_CELLS, "there are more than {MAX_CELLS} cells");
            let bits = Bits { net: Net(self.nets.len() as u32), low: 0, width: format(width)?.0, pad: 0 };
            require!(self.nets.insert(name, bits).is_none(), "the net name {name:.40} is used twice");
        }
        Ok(())
    }

    fn line(&mut self, line: &'a str) -> Check {
        let (line, note) =
            if line.contains(';') { line.split_once(NOTE) } else { None }.unwrap_or((line, ""));
        let mut words = Words(line.split_ascii_whitespace().peekable());
        match words.next()? {
            "stage" => self.stage(words.next()?, note)?,
            "table" => self.table(words.next()?, number(words.next()?)?, note)?,
            "entries" => self.entries(&mut words)?,
            "input" => self.port(&mut words).map(|port| self.netlist.inputs.push(port))?,
            "output" => self.port(&mut words).map(|port| self.netlist.outputs.push(port))?,
            "heading" => self.heading_lines.push(note),
            "at" => {
                let stage = find(&self.stages, "stage", words.next()?)?;
                self.place = Some((stage, number(words.next()?)?));
            }
            head => self.cell(head, &mut words, note)?,
        }
        words.0.next().map_or(Ok(()), |extra| Err(format!("`{extra:.40}` is a word too many")))
    }

    fn stage(&mut self, name: &'a str, summary: &str) -> Check {
        require!(self.netlist.stages.len() < MAX_MODULES, "there are more than {MAX_MODULES} stages");
        self.stages.insert(name, StageId(self.netlist.stages.len() as u32));
        self.netlist.stages.push(Stage { name: name.into(), summary: summary.into() });
        Ok(())
    }

    fn table(&mut self, name: &'a str, width: u32, summary: &str) -> Check {
        require!(self.netlist.tables.len() < MAX_MODULES, "there are more than {MAX_MODULES} tables");
        self.tables.insert(name, self.netlist.tables.len());
        self.netlist.tables.push(Table {
            name: name.into(),
            summary: summary.into(),
            width,
            entries: vec![],
        });
        Ok(())
    }

    fn entries(&mut self, words: &mut Words) -> Check {
        let table = self.netlist.tables.last_mut().ok_or("entries come before any table")?;
        for word in &mut words.0 {
            self.entries += 1;
            require!(self.entries <= MAX_WORDS, "the tables hold more than {MAX_WORDS} words");
            table.entries.push(number(word)?);
        }
        Ok(())
    }

    fn port(&mut self, words: &mut Words) -> Parsed<Port> {
        let (name, lane_width) = (words.next()?.into(), number(words.next()?)?);
        let lanes = self.operands(words, MAX_LANES)?;
        self.lanes += lanes.len().max(1);
        require!(self.lanes <= 2 * MAX_LANES, "the ports have more than {MAX_LANES} lanes");
        Ok(Port { name, lane_width, lanes })
    }

    fn cell(&mut self, head: &str, words: &mut Words, note: &str) -> Check {
        let (name, width) =
            head.split_once(':').ok_or_else(|| format!("no line starts with `{head:.40}`"))?;
        let (stage, cycle) = self.place.ok_or("a cell comes before any `at` line")?;
        require!(words.take("="), "`=` is missing");
        let ungated = words.take("ungated");
        let (op, (width, lsb)) = (self.op(words)?, format(width)?);
        if !self.heading_lines.is_empty() {
            let heading = std::mem::take(&mut self.heading_lines).join("\n");
            self.heading = (!heading.is_empty()).then(|| heading.into());
        }
        let label = Label { lsb, heading: self.heading.clone() };
        self.netlist.cells.push(Cell {
            op,
            width,
            name: name.into(),
            stage,
            cycle,
            ungated,
            note: note.into(),
            label,
        });
        Ok(())
    }

    fn op(&self, words: &mut Words) -> Parsed<Op> {
        let mnemonic = words.next()?;
        let mut next = || self.operand(words.next()?);
        Ok(match mnemonic {
            "input" => Op::Input,
            "placeholder" => Op::Placeholder,
            "const" => Op::Const(number(words.next()?)?),
            "wire" => Op::Wire(next()?),
            "not" => Op::Not(next()?),
            "and" => Op::Gate(Gate::And, next()?, next()?),
            "or" => Op::Gate(Gate::Or, next()?, next()?),
            "xor" => Op::Gate(Gate::Xor, next()?, next()?),
            "equal" => Op::Equal(next()?, next()?),
            "concat" => Op::Concat(self.operands(words, MAX_WIDTH as usize)?),
            "mux" => Op::Mux { select: next()?, low: next()?, high: next()? },
            "add" | "sub" => Op::Add(Adder {
                a: next()?,
                b: next()?,
                subtract: mnemonic == "sub",
                carry: words.take("carry"),
                invert: words.take("invert"),
            }),
            "mul" => Op::Mul(next()?, next()?),
            "reg" => Op::Reg {
                data: next()?,
                enable: self.labelled(words, "enable")?,
                clear: self.labelled(words, "clear")?,
            },
            "counter" => Op::Counter { enable: next()?, clear: next()?, drains: words.take("drains") },
            "memory" => {
                let [write, write_address, data, read_address] = [next()?, next()?, next()?, next()?];
                let storage = words.storage(read_address.width >= IMPLIED_BLOCK_RAM_ADDRESS_BITS);
                Op::Memory(Box::new(Memory { write, write_address, data, read_address, storage }))
            }
            "lookup" => {
                let table = find(&self.tables, "table", words.next()?)?;
                let address = self.operand(words.next()?)?;
                let storage = words.storage(address.width >= IMPLIED_BLOCK_ROM_ADDRESS_BITS);
                Op::Lookup { table, address, storage }
            }
            _ => return Err(format!("`{mnemonic:.40}` is no operation")),
        })
    }

    fn labelled(&self, words: &mut Words, label: &str) -> Parsed<Option<Bits>> {
        words.take(label).then(|| self.operand(words.next()?)).transpose()
    }

    /// The rest of the line, up to `most` words.
    fn operands(&self, words: &mut Words, most: usize) -> Parsed<Vec<Bits>> {
        words.0.by_ref().take(most).map(|word| self.operand(word)).collect()
    }

    /// `name`, then `[high:low]` and `<<pad` if they apply.
    fn operand(&self, word: &str) -> Parsed<Bits> {
        let malformed = || format!("`{word:.40}` is no operand");
        let (rest, pad) = match word.split_once('<') {
            Some((rest, pad)) => (rest, number(pad.strip_prefix('<').ok_or_else(malformed)?)?),
            None => (word, 0),
        };
        let Some((name, range)) = rest.split_once('[') else {
            return Ok(Bits { pad, ..find(&self.nets, "net", rest)? });
        };
        let (high, low) =
            range.strip_suffix(']').and_then(|range| range.split_once(':')).ok_or_else(malformed)?;
        let (high, low) = (u32::from(number::<u8>(high)?), number(low)?);
        let width = (high + 1).checked_sub(low).ok_or_else(malformed)?;
        Ok(Bits { net: find(&self.nets, "net", name)?.net, low, width, pad })
    }
}

fn find<T: Copy>(known: &HashMap<&str, T>, kind: &str, name: &str) -> Parsed<T> {
    known.get(name).copied().ok_or_else(|| format!("there is no {kind} `{name:.40}`"))
}
