//! The multiplier's second operand: ±b for the butterflies, and cosines and sines for the rotations. All lie in one ROM,
//! but for the entries of a user's table.

use hdl_gen_netlist::{Bits, Builder, Gate, Op, Storage};
use hdl_gen_spec::Spec;

use super::{search::Design, sequence::Sequence};
use crate::{
    architecture::eigen_table::{Share, dimension_prefix},
    control::{any, delayed, slice},
    framing::Framing,
    multiply::Fixed,
    ports::Ports,
};

/// The coefficient for the word that was addressed a cycle ago.
pub fn coefficient(
    b: &mut Builder,
    spec: &Spec,
    design: &Design,
    sequence: &Sequence,
    ports: &Ports,
) -> Fixed {
    let (words, lsb) = (design.words, -design.words.coefficient_bits);
    let mut bits = if design.tables.digits.is_empty() {
        b.heading("b for a butterfly's first word, and -b for its second.");
        let is_second = delayed(b, "is_second", sequence.samples.count.bit(0), 1, None);
        let [first, second] = [1, -1].map(|sign| b.constant(sign * words.coefficient(words.b())));
        b.mux("signed_b", is_second, first, second)
    } else {
        from_rom(b, spec, design, sequence, &ports.orders)
    };
    if design.tables.eigenvalues.is_table() {
        let first = sequence.passes.rotations().start + design.tables.digits.len() as u32;
        let entry = from_table(b, design, sequence, ports, first);
        let takes_entry = sequence.during(b, "next_takes_entry", first..sequence.passes.rotations().end);
        let takes_entry = delayed(b, "takes_entry", takes_entry, 1, None);
        bits = b.mux("coefficient_or_entry", takes_entry, bits, entry);
    }
    Fixed { bits, lsb }.labelled(b)
}

/// A part of the entry of a user's table, which has the passes from `first` on.
fn from_table(b: &mut Builder, design: &Design, sequence: &Sequence, ports: &Ports, first: u32) -> Bits {
    let (tables, fraction_bits) = (&design.tables, design.words.coefficient_bits);
    let (dimensions, scales) = (&tables.eigenvalues.dimensions, &tables.scales[tables.digits.len()..]);
    b.heading("The table's entry for this k.");
    let position = delayed(b, "k", sequence.samples.count, 1, None);
    let entries = Vec::from_iter(dimensions.iter().enumerate().map(|(index, dimension)| {
        let share = Share::whole(slice(position, tables.eigenvalues.position_bits(dimension)));
        let prefix = dimension_prefix(index, dimensions.len());
        let entry = match tables.loaded.zip(ports.table) {
            Some((loaded, port)) => loaded.read(b, prefix, port, dimension, share),
            None => {
                let rom = share
                    .rom(b, "the table's entries, with a scale".into(), |k| dimension.at(k) * scales[index]);
                rom.read(b, prefix, fraction_bits)
            }
        };
        entry.map(|part| part.at(-fraction_bits))
    }));

    b.heading("A rotation takes its real part, minus its imaginary part, its real part again, and its imaginary part.");
    let product = delayed(b, "product", sequence.product, 1, None);
    let parts = Vec::from_iter(entries.iter().map(|&[re, im]| b.mux("part", product.bit(0), re, im)));
    let part = match parts[..] {
        [along, down] => {
            let is_column = delayed(b, "is_column", sequence.after(first), 1, None);
            b.mux("part", is_column, along, down)
        }
        _ => parts[0],
    };
    let inverts = b.equals("inverts", product, 1);
    b.gate("signed_part", Gate::Xor, part, inverts)
}

/// `orders` are the ports of a run-time order.
fn from_rom(b: &mut Builder, spec: &Spec, design: &Design, sequence: &Sequence, orders: &[Bits]) -> Bits {
    let Sequence { passes, rotating, samples: Framing { count, .. }, product, .. } = *sequence;
    let digits = &design.tables.digits;
    let source = if orders.is_empty() { count } else { phase(b, spec, sequence, orders) };

    b.heading(
        "The entry is the pass, its digit, and one of four slots: cosine, minus sine, sine, and b or -b.",
    );
    let mut address = Vec::new();
    let first = passes.rotations().start;
    for bit in (0..digits.len().next_power_of_two().ilog2()).rev() {
        let tables = (0..digits.len() as u32).filter(|table| table >> bit & 1 == 1);
        let flags: Vec<_> =
            tables.map(|table| sequence.during(b, "table", first + table..first + table + 1)).collect();
        address.push(any(b, "table", flags));
    }
    let mut digit = gather(b, source, &digits[0], digits[0].len());
    for (table, bits) in (0..).zip(digits).skip(1) {
        let later = gather(b, source, bits, digits[0].len());
        digit = b.mux("digit", sequence.after(first + table - 1), digit, later);
    }
    address.extend((digit.width > 1).then(|| slice(digit, 1..digit.width)));
    address.push(b.mux("digit_or_side", rotating, count.bit(0), digit.bit(0)));
    let (butterflies, early) = (b.not("butterflies", rotating), b.not("for_re", product.bit(1)));
    for half in [product.bit(1), early] {
        let sine = b.gate("sine", Gate::And, product.bit(0), half);
        address.push(b.gate("slot", Gate::Or, sine, butterflies));
    }
    let address = b.concat("next_entry", address);
    let address = b.cell("entry", Op::delay(address), address.width);

    let lsb = -design.words.coefficient_bits;
    let summary =
        format!("For each pass and digit: cosine, minus sine, sine, and b or -b, in units of 2^{lsb}.");
    b.lookup("coefficient", &summary, entries(design), address, Storage::Logic)
}

fn entries(Design { words, tables, .. }: &Design) -> Vec<i128> {
    let (count, b) = (tables.digits.len(), words.coefficient(words.b()));
    let mut entries = Vec::new();
    for table in 0..count.next_power_of_two() {
        for digit in 0..1 << tables.digits[0].len() {
            let entry = if table < count { tables.entry(table, digit) } else { Default::default() };
            let [cosine, sine] = [entry.re, entry.im].map(|part| words.coefficient(part));
            entries.extend([cosine, -sine, sine, if digit % 2 == 0 { b } else { -b }]);
        }
    }
    entries
}

/// These `bits` of `word` side by side, the first lowest, with zeros above up to `width`.
fn gather(b: &mut Builder, word: Bits, bits: &[u32], width: usize) -> Bits {
    let mut parts = vec![b.constant(0); width - bits.len()];
    let runs = bits.chunk_by(|low, high| low + 1 == *high);
    parts.extend(runs.rev().map(|run| slice(word, run[0]..run[0] + run.len() as u32)));
    b.concat("digit", parts)
}

/// a·k modulo 2. A pass of rotations counts k up, so the phase is a running sum of the order.
fn phase(b: &mut Builder, spec: &Spec, sequence: &Sequence, orders: &[Bits]) -> Bits {
    let Sequence { loading, running, samples, step, .. } = *sequence;
    b.heading("The phase a k modulo 2, as a running sum of the order.");
    let at_start = samples.is_at_start(b, "at_start");
    let waiting = b.gate("waiting", Gate::And, loading, at_start);
    let paused = b.not("paused", running);
    let running_sum = |b: &mut Builder, stem: &str, data: Bits, enable: Bits, clear: Bits| {
        let order =
            b.cell(&format!("{stem}_step"), Op::Reg { data, enable: Some(waiting), clear: None }, data.width);
        b.note(order, "follows its port until a frame's first beat is taken");
        let phase = b.placeholder(stem, order.width);
        let data = b.sum(&format!("next_{stem}"), phase, order, order.width);
        b.redefine(phase, Op::Reg { data, enable: Some(enable), clear: Some(clear) });
        phase
    };
    let &[along, down] = orders else { return running_sum(b, "phase", orders[0], step, paused) };
    let column_ends = samples.divided(spec.rows.ilog2()).last(b, "column_ends");
    let column_starts = b.gate("column_starts", Gate::Or, column_ends, paused);
    let along = running_sum(b, "row_phase", along, column_ends, paused);
    let down = running_sum(b, "column_phase", down, step, column_starts);
    b.sum("phase", along, down, along.width)
}
