//! Builds a netlist, sharing equal cells and folding logic on constants.

use std::{collections::HashMap, sync::Arc};

use crate::{Adder, Bits, Cell, Gate, Label, Net, Netlist, Op, Port, Stage, StageId, Storage, Table, wrap};

/// A netlist under construction. A cell's name is only a stem until [`name_nets`](crate::passes::name_nets).
#[derive(Debug)]
pub struct Builder {
    netlist: Netlist,
    stage: StageId,
    heading: Option<Arc<str>>,
    qualifier: String,
    built: HashMap<(Op, u32), Net>,
    /// Where each of the netlist's tables is kept.
    table_storage: Vec<Storage>,
}

/// The fewest bits that hold `value`.
pub fn signed_width(value: i128) -> u32 {
    129 - (value ^ (value >> 127)).leading_zeros()
}

impl Builder {
    /// An empty design whose top module does what `summary` says.
    pub fn new(summary: &str) -> Self {
        let top = Stage { name: "top".into(), summary: summary.into() };
        Self {
            netlist: Netlist { stages: vec![top], ..Netlist::default() },
            stage: StageId::TOP,
            heading: None,
            qualifier: String::new(),
            built: HashMap::new(),
            table_storage: Vec::new(),
        }
    }

    /// The netlist as built.
    pub fn finish(self) -> Netlist {
        self.netlist
    }

    /// Puts the cells that follow into the stage of this name, which is added if it is new.
    pub fn enter(&mut self, stage: &Stage) {
        let stages = &mut self.netlist.stages;
        let index = stages.iter().rposition(|known| known.name == stage.name).unwrap_or_else(|| {
            stages.push(stage.clone());
            stages.len() - 1
        });
        (self.stage, self.heading, self.qualifier) = (StageId(index as u32), None, String::new());
    }

    /// Puts the cells that follow under a comment, until the next heading or stage. An empty one is none.
    pub fn heading(&mut self, text: &str) {
        if self.heading.as_deref() != Some(text) {
            self.heading = (!text.is_empty()).then(|| text.into());
        }
    }

    /// Puts a word such as `re` before the stems that follow, until the next one or the next stage.
    pub fn qualify(&mut self, word: &str) {
        self.qualifier = word.into();
    }

    /// The word that stands before stems now.
    pub fn qualifier(&self) -> &str {
        &self.qualifier
    }

    fn qualified(&self, stem: &str) -> String {
        if self.qualifier.is_empty() { stem.into() } else { format!("{}_{stem}", self.qualifier) }
    }

    /// The name that a net will have, if no other has its stem.
    pub fn name_of(&self, bits: Bits) -> String {
        self.netlist.unnumbered_name(bits.net)
    }

    /// Likewise for a net that is yet to be built.
    pub fn name_in(&self, stage: &Stage, stem: &str) -> String {
        format!("{}_{}", stage.name, self.qualified(stem))
    }

    /// Says that `bits` is a signed word whose lowest bit weighs 2^`lsb`, unless that is known of its net.
    pub fn set_lsb(&mut self, bits: Bits, lsb: i32) {
        if self.value(bits).is_none() {
            let known = &mut self.netlist.cells[bits.net.index()].label.lsb;
            known.get_or_insert(lsb + bits.pad as i32 - bits.low as i32);
        }
    }

    /// Adds an input port and returns its lanes.
    pub fn input(&mut self, name: &str, lane_width: u32, count: usize) -> Vec<Bits> {
        let lane_name = |lane| if count == 1 { name.to_owned() } else { format!("{name}_{lane}") };
        let lanes: Vec<_> =
            (0..count).map(|lane| self.unshared(&lane_name(lane), Op::Input, lane_width)).collect();
        self.netlist.inputs.push(Port { name: name.into(), lane_width, lanes: lanes.clone() });
        lanes
    }

    /// Adds an output port.
    pub fn output(&mut self, name: &str, lane_width: u32, lanes: Vec<Bits>) {
        self.netlist.outputs.push(Port { name: name.into(), lane_width, lanes });
    }

    /// A net that a loop can read before its cell exists. [`Self::redefine`] or [`Self::close_loop`] closes the loop.
    pub fn placeholder(&mut self, name: &str, width: u32) -> Bits {
        self.unshared(name, Op::Placeholder, width)
    }

    /// A cell that no other shares.
    pub fn unshared(&mut self, name: &str, op: Op, width: u32) -> Bits {
        self.netlist.push(Cell {
            op,
            width,
            name: self.qualified(name),
            stage: self.stage,
            cycle: 0,
            ungated: false,
            note: String::new(),
            label: Label { lsb: None, heading: self.heading.clone() },
        })
    }

    /// Replaces what a placeholder, or another unshared cell, computes.
    pub fn redefine(&mut self, cell: Bits, op: Op) {
        self.netlist.cells[cell.net.index()].op = op;
    }

    /// Closes a loop: the cells that read `placeholder` read the net of `value` from now on.
    pub fn close_loop(&mut self, placeholder: Bits, value: Bits) {
        let later = &mut self.netlist.cells[placeholder.net.index()..];
        later[0].op = Op::Const(0);
        let reads = later.iter_mut().flat_map(|cell| cell.op.operands_mut());
        reads.filter(|bits| bits.net == placeholder.net).for_each(|bits| *bits = value);
    }

    /// A cell, or an equal one that exists already.
    pub fn cell(&mut self, stem: &str, op: Op, width: u32) -> Bits {
        let key = (op, width);
        if let Some(&net) = self.built.get(&key) {
            return self.netlist.whole(net);
        }
        let bits = self.unshared(stem, key.0.clone(), width);
        self.built.insert(key, bits.net);
        bits
    }

    /// Makes the register or the memory that drives `bits` [`ungated`](Cell::ungated).
    pub fn ungate(&mut self, bits: Bits) {
        self.netlist.cells[bits.net.index()].ungated = true;
    }

    /// Adds a comment to the cell that drives `bits`.
    pub fn note(&mut self, bits: Bits, note: &str) {
        let known = &mut self.netlist.cells[bits.net.index()].note;
        if known.is_empty() {
            *known = note.into();
        } else if !known.contains(note) {
            *known += &format!("; {note}");
        }
    }

    /// A constant in the fewest bits.
    pub fn constant(&mut self, value: i128) -> Bits {
        self.cell("k", Op::Const(value), signed_width(value))
    }

    /// A constant bit.
    pub fn flag(&mut self, is_high: bool) -> Bits {
        self.constant(-i128::from(is_high))
    }

    /// The operand's value, if it is constant.
    pub fn value(&self, bits: Bits) -> Option<i128> {
        self.netlist.value(bits)
    }

    /// `~a`
    pub fn not(&mut self, stem: &str, a: Bits) -> Bits {
        match self.value(a) {
            Some(value) => self.constant(!value),
            None => self.cell(stem, Op::Not(a), a.span()),
        }
    }

    /// A bitwise operator.
    pub fn gate(&mut self, stem: &str, gate: Gate, a: Bits, b: Bits) -> Bits {
        for (known, other) in [(a, b), (b, a)] {
            match (gate, self.value(known)) {
                (Gate::And, Some(0)) | (Gate::Or, Some(-1)) => return known,
                (Gate::And, Some(-1)) | (Gate::Or | Gate::Xor, Some(0)) => return other,
                (Gate::Xor, Some(-1)) => return self.not(stem, other),
                _ => {}
            }
        }
        self.cell(stem, Op::Gate(gate, a, b), a.span().max(b.span()))
    }

    /// Whether `a` and `b` are the same signed number.
    pub fn equal(&mut self, stem: &str, a: Bits, b: Bits) -> Bits {
        match (self.value(a), self.value(b)) {
            _ if a == b => self.flag(true),
            (Some(a), Some(b)) => self.flag(a == b),
            (Some(_), None) => self.equal(stem, b, a),
            (None, Some(value)) if wrap(value, a.span()) != value => self.flag(false),
            (None, Some(0)) if a.span() == 1 => self.not(stem, a),
            (None, Some(_)) if a.span() == 1 => a,
            _ => self.cell(stem, Op::Equal(a, b), 1),
        }
    }

    /// Whether the bits of `word`, read as an unsigned number, are `value`.
    pub fn equals(&mut self, stem: &str, word: Bits, value: u128) -> Bits {
        if value.unbounded_shr(word.span()) != 0 {
            return self.flag(false);
        }
        let value = self.constant(wrap(value as i128, word.span()));
        self.equal(stem, word, value)
    }

    /// `select ? high : low`
    pub fn mux(&mut self, stem: &str, select: Bits, low: Bits, high: Bits) -> Bits {
        match self.value(select) {
            Some(0) => low,
            Some(_) => high,
            None if low == high => low,
            None => self.cell(stem, Op::Mux { select, low, high }, low.span().max(high.span())),
        }
    }

    /// The parts side by side, the first highest.
    pub fn concat(&mut self, stem: &str, parts: Vec<Bits>) -> Bits {
        match parts[..] {
            [only] => only,
            _ => {
                let width = parts.iter().map(|part| part.span()).sum();
                self.cell(stem, Op::Concat(parts), width)
            }
        }
    }

    /// The low `width` bits of `a` as a net of their own, unless they are one already.
    pub fn widened(&mut self, stem: &str, a: Bits, width: u32) -> Bits {
        match self.value(a) {
            Some(value) => self.cell("k", Op::Const(wrap(value, width)), width),
            None if a.pad == 0 && a.width >= width => a.narrowed(width),
            None => self.cell(stem, Op::Wire(a), width),
        }
    }

    /// `a + b`, wrapped to `width`.
    pub fn sum(&mut self, stem: &str, a: Bits, b: Bits, width: u32) -> Bits {
        let (a, b) = if a.pad <= b.pad { (a, b) } else { (b, a) };
        if let Some((_, other)) = [(a, b), (b, a)].into_iter().find(|&(term, _)| self.value(term) == Some(0))
        {
            return other.narrowed(width);
        }
        let common = a.pad.min(width - 1);
        let (a, b) = (a.shifted(-(common as i32)), b.shifted(-(common as i32)));
        let adder = Adder { a, b, subtract: false, carry: false, invert: false };
        self.cell(stem, Op::Add(adder), width - common).shifted(common as i32)
    }

    /// The entry of a ROM at `address`. Equal ROMs in the same storage become one module.
    pub fn lookup(
        &mut self,
        name: &str,
        summary: &str,
        entries: Vec<i128>,
        address: Bits,
        storage: Storage,
    ) -> Bits {
        if entries.iter().all(|&entry| entry == entries[0]) {
            return self.constant(entries[0]);
        }
        let width = entries.iter().map(|&entry| signed_width(entry)).max().unwrap_or(1);
        let tables = &mut self.netlist.tables;
        let mut known = tables.iter().zip(&self.table_storage);
        let same = known.position(|(table, &kept)| table.entries == entries && kept == storage);
        let table = same.unwrap_or_else(|| {
            self.table_storage.push(storage);
            tables.push(Table {
                name: format!("{name}_rom{}", tables.len()),
                summary: summary.into(),
                width,
                entries,
            });
            tables.len() - 1
        });
        self.cell(name, Op::Lookup { table, address, storage }, width)
    }
}
