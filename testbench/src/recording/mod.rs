//! What the simulator says that one top module does, cycle by cycle.

mod row;
mod text;

use std::ops::Range;

use hdl_gen_sim::{Field, Layout};
use hdl_gen_spec::TopKind;

pub(crate) use row::{PortSet, PortValues, PortValuesRef, port_set};

/// A row of values for each stretch of a [`Run`].
#[derive(Clone, Debug)]
pub(crate) struct PortHistory {
    pub layout: Layout,
    /// The rows, one after another.
    values: Vec<i64>,
    /// For each row, the ports that are defined.
    defined: Vec<PortSet>,
}

impl PortHistory {
    fn new(layout: &Layout) -> Self {
        Self { layout: layout.clone(), values: Vec::new(), defined: Vec::new() }
    }

    fn push(&mut self, row: PortValuesRef) {
        self.values.extend(row.values);
        self.defined.push(row.defined);
    }

    fn truncate(&mut self, rows: usize) {
        self.values.truncate(rows * self.layout.width());
        self.defined.truncate(rows);
    }

    pub fn row(&self, stretch: usize) -> &[i64] {
        &self.values[stretch * self.layout.width()..][..self.layout.width()]
    }

    pub fn is_defined(&self, stretch: usize, port: usize) -> bool {
        self.defined[stretch] >> port & 1 == 1
    }
}

/// The ports of one top in every cycle.
///
/// A compact core works for millions of cycles in which no port moves, so cycles are kept in stretches. Within one
/// the inputs are the same, and the only defined outputs are flags that do not change.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub top: String,
    pub kind: TopKind,
    pub clock: &'static str,
    pub inputs: PortHistory,
    pub outputs: PortHistory,
    /// For each stretch, the first cycle after it.
    ends: Vec<usize>,
}

impl Run {
    pub fn new(top: &str, kind: TopKind, inputs: &Layout, outputs: &Layout) -> Self {
        let (inputs, outputs) = (PortHistory::new(inputs), PortHistory::new(outputs));
        Self { top: top.into(), kind, clock: kind.clock(), inputs, outputs, ends: Vec::new() }
    }

    pub fn cycles(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    /// The cycles of each stretch.
    pub fn stretches(&self) -> impl ExactSizeIterator<Item = Range<usize>> {
        let start = |stretch: usize| stretch.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.ends.iter().enumerate().map(move |(stretch, &end)| start(stretch)..end)
    }

    /// For each cycle, its stretch.
    pub fn stretch_of_each_cycle(&self) -> impl Iterator<Item = usize> {
        self.stretches().enumerate().flat_map(|(stretch, cycles)| cycles.map(move |_| stretch))
    }

    /// Appends a cycle.
    pub fn push(&mut self, inputs: PortValuesRef, outputs: PortValuesRef) {
        let end = self.cycles() + 1;
        if self.goes_on_with(inputs, outputs) {
            self.ends.pop();
        } else {
            self.inputs.push(inputs);
            self.outputs.push(outputs);
        }
        self.ends.push(end);
    }

    fn goes_on_with(&self, inputs: PortValuesRef, outputs: PortValuesRef) -> bool {
        let Some(last) = self.ends.len().checked_sub(1) else { return false };
        let stays = |(port, field): (usize, &Field)| {
            let lane = field.lanes.start;
            !self.outputs.is_defined(last, port)
                || is_flag(field) && self.outputs.row(last)[lane] == outputs.values[lane]
        };
        (self.inputs.defined[last], self.outputs.defined[last]) == (inputs.defined, outputs.defined)
            && self.inputs.row(last) == inputs.values
            && self.outputs.layout.fields().iter().enumerate().all(stays)
    }

    /// Drops all after `cycle`.
    pub fn end_with(&mut self, cycle: usize) {
        self.ends.truncate(self.ends.partition_point(|&end| end <= cycle));
        self.ends.push(cycle + 1);
        self.inputs.truncate(self.ends.len());
        self.outputs.truncate(self.ends.len());
    }
}

/// Whether a port is a single bit.
pub(crate) fn is_flag(field: &Field) -> bool {
    field.lanes.len() == 1 && field.lane_width == 1
}

/// What a message calls one lane: the bits to look at in a waveform.
pub(crate) fn signal(field: &Field, lane: usize) -> String {
    let (name, width) = (&field.name, field.lane_width as usize);
    match field.lanes.len() {
        1 => name.clone(),
        _ => format!("{name}[{}:{}]", (lane + 1) * width - 1, lane * width),
    }
}
