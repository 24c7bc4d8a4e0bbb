//! The eigenvalue of each lane and beat, as a product of entries of small tables.
//!
//! At a fixed order the tables are indexed by runs of the bits of k. At a run-time order they are indexed by runs of
//! the bits of the phase a·k, which is exact in integers.

use hdl_gen_fabric::{DspShape, Fabric};
use hdl_gen_netlist::{Bits, Builder, Gate, Storage};
use hdl_gen_spec::Spec;
use num_complex::Complex;

use crate::{
    algorithm::{eigenvalues::Spectrum, fast::split},
    control::slice,
    multiply::{Accumulator, Fixed, dsp_for_signals, product_cost},
    ports::PARTS,
    real::{Real, Turn, exp2, nearest, unit, width_for},
};

/// Up to 2^this eigenvalues are stored one by one, which is a block RAM for each part.
pub const WHOLE_TABLE_BITS: u32 = 10;
/// The address bits of a table of phases: a block RAM's worth with few lanes, and logic's with many.
pub const PHASE_TABLE_BITS: [u32; 2] = [9, 6];
const FEW_LANES: usize = 4;
/// The phase bits that are looked up beyond the entries' fraction bits. The rest then adds less than rounding does.
const PHASE_GUARD_BITS: u32 = 3;
/// A table with this few address bits is a multiplexer.
const MUX_BITS: u32 = 2;

/// k, the position of an eigenvalue in the sequency order. With two dimensions it is theirs side by side.
pub struct Position<'a> {
    /// Its top bits, the highest first, which count in time.
    pub timed: &'a [Bits],
    /// The bits below. When the last of `timed` is high, those of its dimension are inverted.
    pub lane: usize,
}

pub struct Twiddles {
    fabric: Fabric,
    eigenvalues: Spectrum,
    index_bits: u32,
    lane_bits: u32,
    /// A scale from ½ to just over 1.
    scale: Real,
    fraction_bits: i32,
    /// Of a run-time phase, and else zero: all its bits, those that are looked up, and those in one address.
    order_bits: u32,
    phase_bits: u32,
    address_bits: u32,
    dsp: Option<DspShape>,
}

/// One table, and the address of the entry that is wanted.
struct Table {
    entries: Vec<Complex<Real>>,
    address: Bits,
    summary: String,
}

impl Twiddles {
    pub fn new(
        spec: &Spec,
        fabric: &Fabric,
        eigenvalues: &Spectrum,
        scale: Real,
        fraction_bits: i32,
    ) -> Self {
        let (index_bits, order_bits) = (eigenvalues.bits().len() as u32, spec.order_bits.unwrap_or(0));
        let lane_bits = spec.lanes.ilog2().min(index_bits);
        let phase_bits = order_bits.min(fraction_bits as u32 + PHASE_GUARD_BITS);
        let (looked_up, most) = match spec.order_bits {
            Some(_) => (phase_bits, PHASE_TABLE_BITS[usize::from(spec.lanes > FEW_LANES)]),
            None => ((index_bits - lane_bits).max(1), WHOLE_TABLE_BITS),
        };
        Self {
            fabric: *fabric,
            eigenvalues: eigenvalues.clone(),
            index_bits,
            lane_bits,
            scale,
            fraction_bits,
            order_bits,
            phase_bits,
            address_bits: looked_up.div_ceil(looked_up.div_ceil(most)),
            dsp: dsp_for_signals(spec, fabric),
        }
    }

    fn table_count(&self) -> u32 {
        match self.phase_bits {
            0 if self.index_bits <= WHOLE_TABLE_BITS => 1,
            0 => (self.index_bits - self.lane_bits).div_ceil(self.address_bits) + self.lane_bits.min(1),
            bits => bits.div_ceil(self.address_bits),
        }
    }

    /// The bits of each part of an eigenvalue.
    pub fn width(&self) -> u32 {
        width_for(self.magnitude(), -self.fraction_bits)
    }

    /// About what one lane's tables and their products cost, in adder bits.
    pub fn cost(&self) -> f64 {
        let fabric = &self.fabric;
        let in_block_ram = self.address_bits >= Fabric::BLOCK_ROM_ADDRESS_BITS;
        let stored_bit = if in_block_ram { fabric.prices.block_bit } else { fabric.prices.lut_bit };
        let table = f64::from((2 * self.width()) << self.address_bits) * stored_bit;
        let complex_product = 4.0 * product_cost(fabric, self.dsp, [self.width(); 2]);
        f64::from(self.table_count()) * table + f64::from(self.table_count() - 1) * complex_product
    }

    /// No exact product of entries is larger.
    fn magnitude(&self) -> f64 {
        self.scale.to_num::<f64>().max(1.0)
    }

    /// The greatest distance between what is built and the scaled eigenvalue.
    pub fn error(&self) -> f64 {
        let product = std::f64::consts::SQRT_2 * exp2(-self.fraction_bits);
        let (entry, magnitude) = (product / 2.0, self.magnitude());
        let phase =
            std::f64::consts::PI * (exp2(-(self.phase_bits as i32)) - exp2(-(self.order_bits as i32)));
        let times_entry = |error: f64, _| error * (1.0 + entry) + magnitude * entry + product;
        (1..self.table_count()).fold(entry, times_entry) + magnitude * phase
    }

    /// The scaled eigenvalue at `position`. A run-time core passes the `orders` of its dimensions.
    pub fn build(&self, builder: &mut Builder, position: &Position, orders: &[Bits]) -> [Fixed; 2] {
        let mut tables = if orders.is_empty() {
            self.of_position(builder, position)
        } else {
            self.of_phase(builder, position, orders)
        };
        let one = Complex::new(Real::ONE, Real::ZERO);
        let useful = |table: &Table| table.entries.iter().any(|&entry| entry != one);
        let mut first = tables.remove(tables.iter().position(useful).unwrap_or(0));
        first.entries.iter_mut().for_each(|z| *z *= self.scale);
        let start = self.look_up(builder, "", &first);
        let later = (1..).zip(tables.into_iter().filter(useful));
        later.fold(start, |product, (number, table)| self.times(builder, number, product, table))
    }

    /// The lane's bits of k while the last timed bit is low, and while it is high.
    fn lane_k(&self, &Position { timed, lane }: &Position) -> [usize; 2] {
        let last_timed = (1 << timed.len() >> 1) << self.eigenvalues.bits().start;
        [lane, lane ^ (self.eigenvalues.position(last_timed) % (1 << self.lane_bits))]
    }

    fn of_position(&self, builder: &mut Builder, position: &Position) -> Vec<Table> {
        let (timed, lane_k) = (position.timed, self.lane_k(position));
        let lane_k = |time: usize| lane_k[time & 1];
        let mut table = |bits: &[Bits], summary: String, k: &dyn Fn(usize) -> usize| Table {
            entries: (0..1 << bits.len()).map(|address| self.eigenvalues.at(k(address), Real::ONE)).collect(),
            address: if bits.is_empty() { builder.constant(0) } else { builder.concat("k", bits.to_vec()) },
            summary,
        };
        if self.index_bits <= WHOLE_TABLE_BITS {
            return vec![table(timed, "one lane's eigenvalues".into(), &|time| {
                time << self.lane_bits | lane_k(time)
            })];
        }
        let mut tables = Vec::new();
        for run in split(0..timed.len() as u32, self.address_bits) {
            let below = self.index_bits - run.end;
            let summary = format!("the eigenvalues at multiples of k = {}", 1 << below);
            tables.push(table(&timed[run.start as usize..run.end as usize], summary, &|k| k << below));
        }
        tables.extend((self.lane_bits > 0).then(|| table(&timed[timed.len() - 1..], String::new(), &lane_k)));
        tables
    }

    fn of_phase(&self, builder: &mut Builder, position: &Position, orders: &[Bits]) -> Vec<Table> {
        let width = self.order_bits;
        let parity = position.timed.last().copied().unwrap_or_else(|| builder.constant(0));
        let levels = [builder.constant(0), parity, builder.not("k_even", parity), builder.constant(-1)];
        let [low, high] = self.lane_k(position);
        let lane_bits = (0..self.lane_bits).rev().map(|bit| levels[(low >> bit & 1) << 1 | high >> bit & 1]);
        let dimensions = self.eigenvalues.dimensions.iter().zip(orders);
        let weights = dimensions
            .flat_map(|(own, &order)| (0..own.bits.len() as u32).rev().map(move |place| (order, place)));
        let mut phase = builder.constant(0);
        for ((order, place), bit) in weights.zip(position.timed.iter().copied().chain(lane_bits)) {
            if place < width {
                let term = builder.gate("step", Gate::And, bit, order.narrowed(width - place));
                phase = builder.sum("phase", phase, term.shifted(place as i32), width);
            }
        }
        // The bits that are not looked up count as half of their range.
        let middle_of_rest = (Turn::MAX >> self.phase_bits >> 1) - (Turn::MAX >> width >> 1);
        let table = |run: std::ops::Range<u32>| {
            let rest = if run.end == self.phase_bits { middle_of_rest } else { 0 };
            let turn = |address: Turn| ((address << (Turn::BITS - run.end)) + rest).wrapping_neg();
            Table {
                entries: (0..1 << run.len()).map(|address| unit(turn(address))).collect(),
                address: slice(builder.widened("phase", phase, width), width - run.end..width - run.start),
                summary: format!("phases in steps of 2^-{} of a turn", run.end),
            }
        };
        split(0..self.phase_bits, self.address_bits).into_iter().map(table).collect()
    }

    fn look_up(&self, builder: &mut Builder, prefix: &str, table: &Table) -> [Fixed; 2] {
        [("re", "Real"), ("im", "Imaginary")].map(|(part_name, title)| {
            let stem = &format!("{prefix}{part_name}");
            let part = |z: &Complex<Real>| if part_name == "re" { z.re } else { z.im };
            let words: Vec<_> = table.entries.iter().map(|z| nearest(part(z), self.fraction_bits)).collect();
            let zeros = words.iter().map(|word| word.trailing_zeros()).min().unwrap_or(0) % 128;
            let (words, lsb) =
                (words.iter().map(|word| word >> zeros).collect(), zeros as i32 - self.fraction_bits);
            let summary = format!("{title} parts of {}, in units of 2^{lsb}.", table.summary);
            Fixed { bits: choose(builder, stem, &summary, words, table.address), lsb }.labelled(builder)
        })
    }

    /// An entry near one is stored less one, which leaves the multipliers few bits.
    fn times(
        &self,
        builder: &mut Builder,
        number: usize,
        product: [Fixed; 2],
        mut table: Table,
    ) -> [Fixed; 2] {
        let near_one = table.entries.iter().all(|z| z.re > Real::ONE * 7 / 8);
        if near_one {
            table.entries.iter_mut().for_each(|z| z.re -= Real::ONE);
            table.summary += ", less one";
        }
        let (entry, peak) =
            (self.look_up(builder, &format!("factor{number}_"), &table), self.magnitude() + self.error());
        [0, 1].map(|part| {
            let mut sum = Accumulator::new(self.dsp);
            sum.complex_product(builder, &product, entry, part);
            if near_one {
                sum.add(product[part]);
            }
            sum.named(&format!("product{number}_{}", PARTS[part]))
                .finish(builder, -self.fraction_bits, peak)
                .within(peak)
        })
    }
}

/// The word at an unsigned `address`.
fn choose(builder: &mut Builder, stem: &str, summary: &str, words: Vec<i128>, address: Bits) -> Bits {
    if let Some(known) = builder.value(address) {
        return builder.constant(words[known as usize % words.len()]);
    }
    if address.width > MUX_BITS {
        return builder.lookup(stem, summary, words, address, Storage::Logic);
    }
    let mut level: Vec<_> = words.into_iter().map(|word| builder.constant(word)).collect();
    for bit in 0..address.width {
        let stem = if level.len() == 2 { stem.into() } else { format!("{stem}_choice") };
        level = level.chunks(2).map(|pair| builder.mux(&stem, address.bit(bit), pair[0], pair[1])).collect();
    }
    level[0]
}
