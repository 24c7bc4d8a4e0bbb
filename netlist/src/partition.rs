//! Shares the cells out among the modules, so that a value crosses each module's boundary once.
//!
//! The pipeline registers after a net are its *taps*. A module gives out a value at the first tap that another
//! module reads, and takes one in at the first tap that it reads itself. Its later taps stay inside, and the taps
//! between two modules stand in the top. Where two modules need one tap, both hold it, and synthesis merges them.

use std::ops::RangeInclusive;

use crate::{Net, Netlist, Op, StageId};

/// What a stage's module holds. Every list is in the netlist's order, and none has a constant.
#[derive(Clone, Debug, Default)]
pub(crate) struct Contents {
    pub cells: Vec<Net>,
    /// For the top, the lanes of its input ports and the other modules' outputs.
    pub inputs: Vec<Net>,
    pub outputs: Vec<Net>,
}

/// The first and the last tap of one net that one stage reads. The net itself is tap 0.
type Span = (StageId, usize, usize);

impl Netlist {
    /// For each stage, the nets that leave it: its module's output ports, and wires of the top module.
    /// The top's own list is empty.
    pub fn stage_outputs(&self) -> Vec<Vec<Net>> {
        self.partition().into_iter().map(|module| module.outputs).collect()
    }

    /// The word that `net` is the complement of, if its readers can say `~word` in its place.
    pub(crate) fn complement_of(&self, net: Net) -> Option<Net> {
        let cell = self.cell(net);
        let Op::Not(bits) = cell.op else { return None };
        let source = self.cell(bits.net);
        let is_plain = bits == self.whole(bits.net) && bits.width == cell.width && cell.width > 1;
        let is_local = source.stage == cell.stage && !matches!(source.op, Op::Not(_) | Op::Const(_));
        (is_plain && is_local && cell.note.is_empty()).then_some(bits.net)
    }

    /// The net that a reader of `net` names.
    pub(crate) fn named(&self, net: Net) -> Net {
        self.complement_of(net).unwrap_or(net)
    }

    /// The net that `net` delays by a cycle, if it is a pipeline register.
    pub(crate) fn tapped(&self, net: Net) -> Option<Net> {
        let cell = self.cell(net);
        let Op::Reg { data, enable: None, clear } = cell.op else { return None };
        let source = self.cell(data.net);
        let follows = data.net < net && cell.cycle == source.cycle + 1 && !matches!(source.op, Op::Const(_));
        let goes_anywhere = clear.is_none_or(|clear| self.cell(clear.net).op == Op::Input);
        (follows && goes_anywhere).then(|| self.named(data.net))
    }

    /// The nets that a cell names, constants aside.
    pub(crate) fn sources(&self, net: Net) -> impl Iterator<Item = Net> {
        let named = self.cell(net).op.operands().into_iter().map(|bits| self.named(bits.net));
        named.filter(|&source| !matches!(self.cell(source).op, Op::Const(_)))
    }

    pub(crate) fn partition(&self) -> Vec<Contents> {
        let mut next = vec![None; self.cells.len()];
        let mut places: Vec<(Net, usize)> = Vec::with_capacity(self.cells.len());
        let mut modules = vec![Contents::default(); self.stages.len()];
        for (net, cell) in self.iter() {
            if let Some(before) = self.tapped(net).filter(|before| next[before.index()].is_none()) {
                next[before.index()] = Some(net);
                places.push((places[before.index()].0, places[before.index()].1 + 1));
                continue;
            }
            places.push((net, 0));
            if !matches!(cell.op, Op::Input | Op::Const(_)) && self.complement_of(net).is_none() {
                modules[cell.stage.index()].cells.push(net);
            }
        }

        let cells = modules.iter().flat_map(|module| &module.cells);
        let of_cells =
            cells.flat_map(|&net| self.sources(net).map(move |source| (source, self.cell(net).stage)));
        let of_ports = self.output_lanes().map(|lane| (self.named(lane.net), StageId::TOP));
        let place = |(net, stage): (Net, StageId)| (places[net.index()].0, stage, places[net.index()].1);
        let mut reads: Vec<_> = of_cells.chain(of_ports).map(place).collect();
        reads.retain(|read| !matches!(self.cell(read.0).op, Op::Const(_)));
        reads.sort_unstable();
        for reads in reads.chunk_by(|a, b| a.0 == b.0) {
            let taps: Vec<_> = std::iter::successors(Some(reads[0].0), |net| next[net.index()]).collect();
            let span = |reads: &[(Net, StageId, usize)]| (reads[0].1, reads[0].2, reads[reads.len() - 1].2);
            let spans: Vec<_> = reads.chunk_by(|a, b| a.1 == b.1).map(span).collect();
            share_out(&mut modules, self.cell(taps[0]).stage, &taps, &spans);
        }

        modules.iter_mut().for_each(|module| module.cells.sort_unstable());
        for module in &mut modules[1..] {
            module.inputs = module.cells.iter().flat_map(|&net| self.sources(net)).collect();
            module.inputs.retain(|net| module.cells.binary_search(net).is_err());
            module.inputs.sort_unstable();
            module.inputs.dedup();
        }
        let lanes = self.inputs.iter().flat_map(|port| &port.lanes).map(|lane| lane.net);
        modules[0].inputs = lanes.chain(modules.iter().flat_map(|module| module.outputs.clone())).collect();
        modules
    }
}

/// Places the `taps` of a net that is computed in the stage `home`.
fn share_out(modules: &mut [Contents], home: StageId, taps: &[Net], spans: &[Span]) {
    let mut hold = |stage: StageId, between: RangeInclusive<usize>| {
        modules[stage.index()].cells.extend(between.skip(1).map(|tap| taps[tap]));
    };
    let last_read_in = |stage: StageId| spans.iter().find(|span| span.0 == stage).map_or(0, |span| span.2);
    if let (StageId::TOP, &[(only, _, last)]) = (home, spans) {
        return hold(only, 0..=last);
    }
    let mut top_end = last_read_in(StageId::TOP);
    for &(stage, first, last) in spans.iter().filter(|span| span.0 != home && span.0 != StageId::TOP) {
        hold(stage, first..=last);
        top_end = top_end.max(first);
    }
    if home == StageId::TOP {
        return hold(home, 0..=top_end);
    }
    let exit = spans.iter().filter(|span| span.0 != home).map(|span| span.1).min();
    hold(home, 0..=last_read_in(home).max(exit.unwrap_or(0)));
    if let Some(exit) = exit {
        hold(StageId::TOP, exit..=top_end);
        modules[home.index()].outputs.push(taps[exit]);
    }
}
