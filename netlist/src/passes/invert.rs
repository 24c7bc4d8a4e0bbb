//! Stores values inverted where that saves inverters on iCE40.
//!
//! An iCE40 carry chain only adds, so `a − b` is `a + ~b + 1` with a LUT for each bit of `~b`. But the LUT that
//! forms a sum can invert it for nothing, and `~a + ~b + 1` is `~(a + b)`. So every sum and register may hold
//! either polarity, and an adder needs an inverter only when its operands' polarities do not suit it. A seeded
//! annealing search chooses the polarities. No output changes.

use super::{
    loops::back_edge,
    readers::{Read, Readers},
};
use crate::{Adder, Bits, Cell, Net, Netlist, Op, wrap};

/// Sweeps of the search: as many as fit this number of moves, within limits.
const MOVES: usize = 60_000;
/// The greatest loss, in LUTs, that the first sweep accepts.
const HEAT: u64 = 12;
/// Other fabrics subtract for nothing but pay a LUT, and its delay, to invert. This many of theirs count as one here.
const OTHER_FABRICS: u64 = 4;

/// Rewrites a balanced netlist to need fewer inverters. A net that holds the complement gets the suffix `_n`.
pub fn store_inverted(netlist: Netlist) -> Netlist {
    let count = netlist.cells.len();
    let mut plan = Plan {
        netlist: &netlist,
        readers: Readers::new(&netlist),
        inverted: vec![false; count],
        fixes_a: vec![false; count],
    };
    plan.anneal();
    let Plan { inverted, fixes_a, .. } = plan;
    rewrite(netlist, &inverted, &fixes_a)
}

/// The operand of a cell that only passes it on.
fn copied(op: &Op) -> Option<Bits> {
    match *op {
        Op::Wire(data) | Op::Reg { data, enable: None, clear: None } if data.pad == 0 => Some(data),
        _ => None,
    }
}

fn adder(op: &Op) -> Option<&Adder> {
    match op {
        Op::Add(adder) if adder.a.pad == 0 => Some(adder),
        _ => None,
    }
}

struct Plan<'a> {
    netlist: &'a Netlist,
    readers: Readers,
    inverted: Vec<bool>,
    /// For an adder that needs an inverter: whether it goes on `a` instead of `b`.
    fixes_a: Vec<bool>,
}

impl Plan<'_> {
    fn needs_inverter(&self, adder: &Adder) -> bool {
        let constant = matches!(self.netlist.cell(adder.b.net).op, Op::Const(_));
        !constant && adder.subtract ^ self.inverted[adder.a.net.index()] ^ self.inverted[adder.b.net.index()]
    }

    /// The bits that a read takes through an inverter.
    fn inverted_bits(&self, read: &Read) -> u128 {
        let stored = self.inverted[read.bits.net.index()];
        let Some(reader) = read.reader else { return if stored { read.bits.mask() } else { 0 } };
        let differs = stored != self.inverted[reader.index()];
        let Some(adder) = adder(&self.netlist.cell(reader).op) else {
            return if differs { read.bits.mask() } else { 0 };
        };
        let fixed = self.needs_inverter(adder) && self.fixes_a[reader.index()] == (read.operand == 0);
        if read.operand == 1 {
            return if fixed { read.bits.mask() } else { 0 };
        }
        let chain = if fixed { read.bits.shifted(-(adder.b.pad as i32)).mask() } else { 0 };
        chain | if differs && adder.b.pad > 0 { read.bits.narrowed(adder.b.pad).mask() } else { 0 }
    }

    /// The inverters around an adder that other fabrics need. Both in one path count double.
    fn foreign_inverters(&self, net: Net) -> u64 {
        let cell = self.netlist.cell(net);
        let Some(adder) = adder(&cell.op) else { return 0 };
        let before = self.needs_inverter(adder) && self.fixes_a[net.index()];
        let after = adder.invert ^ before ^ self.inverted[adder.a.net.index()] ^ self.inverted[net.index()];
        u64::from(cell.width) * (u64::from(before) + u64::from(after)).pow(2)
    }

    fn inverters(&self, nets: &[Net]) -> u64 {
        let of_net = |&net: &Net| {
            let bits = self.readers.of(net).iter().fold(0, |bits, read| bits | self.inverted_bits(read));
            OTHER_FABRICS * u64::from(bits.count_ones()) + self.foreign_inverters(net)
        };
        nets.iter().map(of_net).sum()
    }

    /// Collects a net with the copies after it, which change polarity together, and the nets whose inverters
    /// that affects.
    fn neighbourhood(&self, root: Net, group: &mut Vec<Net>, affected: &mut Vec<Net>) {
        group.clear();
        affected.clear();
        group.push(root);
        affected.extend(self.netlist.cell(root).op.operands().iter().map(|bits| bits.net));
        let mut next = 0;
        while let Some(&net) = group.get(next) {
            next += 1;
            affected.push(net);
            for reader in self.readers.of(net).iter().filter_map(|read| read.reader) {
                let op = &self.netlist.cell(reader).op;
                group.extend(copied(op).map(|_| reader).filter(|&reader| reader != root));
                affected.extend(adder(op).iter().flat_map(|adder| [adder.a.net, adder.b.net, reader]));
            }
        }
        affected.retain(|&net| !matches!(self.netlist.cell(net).op, Op::Const(_)));
        affected.sort_unstable();
        affected.dedup();
    }

    fn anneal(&mut self) {
        let is_add = |net: Net| adder(&self.netlist.cell(net).op).is_some();
        let single_read =
            |bits: Bits| self.readers.of(bits.net).len() == 1 && self.netlist.cell(bits.net).op != Op::Input;
        // A copy that is its source's only reader gains nothing from a polarity of its own.
        let free = |(net, cell): &(Net, &Cell)| {
            is_add(*net) || copied(&cell.op).is_some_and(|bits| !single_read(bits))
        };
        let roots: Vec<(Net, bool)> =
            self.netlist.iter().filter(free).map(|(net, _)| (net, is_add(net))).collect();
        let sweeps = (MOVES / roots.len().max(1)).clamp(2, 60) as u64;
        let (mut group, mut affected, mut random) = (Vec::new(), Vec::new(), 1_u64);
        for sweep in 1..=sweeps {
            let heat = HEAT * OTHER_FABRICS * (sweeps * 7 / 8).saturating_sub(sweep) / sweeps;
            let mut accepts = |before: u64, after: u64| {
                random =
                    random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
                after < before + (random >> 33) % (heat + 1)
            };
            for &(root, is_add) in &roots {
                self.neighbourhood(root, &mut group, &mut affected);
                let flip = |plan: &mut Self| group.iter().for_each(|net| plan.inverted[net.index()] ^= true);
                self.attempt(&affected, flip, &mut accepts);
                if let Some(adder) =
                    adder(&self.netlist.cell(root).op).filter(|adder| is_add && self.needs_inverter(adder))
                {
                    let sides = [adder.a.net, adder.b.net, root];
                    let sides = &sides[usize::from(adder.a.net == adder.b.net)..];
                    self.attempt(sides, |plan| plan.fixes_a[root.index()] ^= true, &mut accepts);
                }
            }
        }
    }

    /// Makes a move that undoes itself when made twice, and keeps it if `accepts` does.
    fn attempt(
        &mut self,
        affected: &[Net],
        change: impl Fn(&mut Self),
        accepts: &mut impl FnMut(u64, u64) -> bool,
    ) {
        let before = self.inverters(affected);
        change(self);
        if !accepts(before, self.inverters(affected)) {
            change(self);
        }
    }
}

/// The new netlist as it grows, with each old net's place and its inverter, if it has one yet.
struct Rewriter {
    netlist: Netlist,
    moved: Vec<Net>,
    inverters: Vec<Option<Net>>,
}

impl Rewriter {
    /// An old operand in the new netlist, as stored or through an inverter.
    fn operand(&mut self, bits: Bits, invert: bool) -> Bits {
        let stored = self.moved[bits.net.index()];
        if !invert {
            return Bits { net: stored, ..bits };
        }
        let net = *self.inverters[bits.net.index()].get_or_insert_with(|| {
            let source = self.netlist.cell(stored);
            let op = match source.op {
                Op::Const(value) => Op::Const(wrap(!value, source.width)),
                _ => Op::Not(self.netlist.whole(stored)),
            };
            let name =
                source.name.strip_suffix("_n").map_or_else(|| format!("{}_n", source.name), str::to_owned);
            self.netlist.push(Cell { op, name, ungated: false, note: String::new(), ..source.clone() }).net
        });
        Bits { net, ..bits }
    }

    /// The adder that gives `old`'s result, or its complement, from operands stored as the flags say.
    fn adder(
        &mut self,
        old: Adder,
        [a_inverted, b_inverted, result_inverted]: [bool; 3],
        fixes_a: bool,
    ) -> Adder {
        let constant = matches!(self.netlist.cell(self.moved[old.b.net.index()]).op, Op::Const(_));
        let mismatch = old.subtract ^ a_inverted ^ b_inverted;
        let (invert_a, invert_b) = (mismatch && fixes_a && !constant, mismatch && constant);
        // With `a` complemented the whole sum is, and the carry into it too.
        let complemented = a_inverted ^ invert_a;
        let carry_in = old.subtract ^ old.carry ^ complemented;
        let subtract = mismatch && !invert_a && !invert_b;
        let (a, b) = (self.operand(old.a, invert_a), self.operand(old.b, invert_b));
        Adder {
            a,
            b,
            subtract,
            carry: carry_in ^ subtract,
            invert: old.invert ^ complemented ^ result_inverted,
        }
    }
}

fn rewrite(mut old: Netlist, inverted: &[bool], fixes_a: &[bool]) -> Netlist {
    let cells = std::mem::take(&mut old.cells);
    let mut new =
        Rewriter { netlist: old, moved: Vec::with_capacity(cells.len()), inverters: vec![None; cells.len()] };
    let stored = |bits: &Bits| inverted[bits.net.index()];
    let mut fed_back = Vec::new();
    for (index, mut cell) in cells.into_iter().enumerate() {
        if let Some(&old) = adder(&cell.op) {
            cell.op =
                Op::Add(new.adder(old, [stored(&old.a), stored(&old.b), inverted[index]], fixes_a[index]));
        } else if back_edge(Net(index as u32), &cell).is_some() {
            fed_back.push((index, cell.op.clone()));
        } else {
            for bits in cell.op.operands_mut() {
                *bits = new.operand(*bits, stored(bits) != inverted[index]);
            }
        }
        if inverted[index] {
            cell.name += "_n";
        }
        let net = new.netlist.push(cell).net;
        new.moved.push(net);
    }
    for (index, mut op) in fed_back {
        op.operands_mut()
            .into_iter()
            .for_each(|bits| *bits = new.operand(*bits, stored(bits) != inverted[index]));
        new.netlist.cells[new.moved[index].index()].op = op;
    }
    let (mut inputs, mut outputs) =
        (std::mem::take(&mut new.netlist.inputs), std::mem::take(&mut new.netlist.outputs));
    for lane in inputs.iter_mut().chain(&mut outputs).flat_map(|port| &mut port.lanes) {
        *lane = new.operand(*lane, stored(lane));
    }
    Netlist { inputs, outputs, ..new.netlist }
}
