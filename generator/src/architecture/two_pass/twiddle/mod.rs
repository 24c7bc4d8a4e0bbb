//! The eigenvalue of each lane and beat, as a product of a few factors.
//!
//! At a fixed order the factors are ROMs that are indexed by runs of the bits of k. A table has a factor for each
//! dimension. At a run-time order they follow from the `phase` a·k, as `sine` says.

mod phase;
mod sine;

use std::f64::consts::SQRT_2;

use hdl_gen_fabric::{DspShape, Fabric};
use hdl_gen_netlist::{Bits, Builder};
use hdl_gen_spec::Spec;
use num_complex::Complex;

use crate::{
    algorithm::{eigenvalues::Spectrum, fast::split},
    architecture::eigen_table::{Loaded, Rom, Share, dimension_prefix},
    multiply::{Accumulator, Fixed, dsp_for_signals, product_cost},
    ports::{PARTS, TablePort},
    real::{Real, exp2, width_for},
};
use sine::Sine;

pub use sine::{OCTANT_BITS, PHASE_TABLE_BITS};

/// Up to 2^this eigenvalues are stored one by one, which is a block RAM for each part.
pub const WHOLE_TABLE_BITS: u32 = 10;

/// With fewer fraction bits, the errors of an eigenvalue could take it to zero, or a product of factors over [`PEAK`].
pub const LEAST_FRACTION_BITS: i32 = 5;
/// No part of a product of factors is larger, with its errors.
const PEAK: f64 = 1.75;

/// k, the position of an eigenvalue in the sequency order. With two dimensions it is theirs side by side.
pub struct Position<'a> {
    /// Its top bits, the highest first, which count in time.
    pub timed: &'a [Bits],
    /// The bits below. When the last of `timed` is high, those of its dimension are inverted.
    pub lane: usize,
}

/// What a core is given at run time.
#[derive(Default)]
pub struct Given {
    /// The order of each dimension.
    pub orders: Vec<Bits>,
    pub table: Option<TablePort>,
}

/// Where the factors come from.
enum Method {
    /// One ROM has the eigenvalues of a lane.
    Whole,
    /// A ROM for each run of so many bits of k. Only a fixed order can be split so.
    Runs(u32),
    /// A ROM for each dimension.
    Dimensions,
    Loaded(Loaded),
    Sine(Sine),
}

/// The precision of the factors and their products.
#[derive(Clone, Copy)]
struct Arithmetic {
    fabric: Fabric,
    dsp: Option<DspShape>,
    /// What the eigenvalues are scaled by: from ½ to just over 1.
    scale: Real,
    fraction_bits: i32,
}

pub struct Twiddles {
    spectrum: Spectrum,
    lane_bits: u32,
    method: Method,
    arithmetic: Arithmetic,
}

impl Twiddles {
    pub fn new(spec: &Spec, fabric: &Fabric, spectrum: &Spectrum, scale: Real, fraction_bits: i32) -> Self {
        let index_bits = spectrum.bits().len() as u32;
        let lane_bits = spec.lanes.ilog2().min(index_bits);
        let arithmetic =
            Arithmetic { fabric: *fabric, dsp: dsp_for_signals(spec, fabric), scale, fraction_bits };
        let timed_bits = (index_bits - lane_bits).max(1);
        let method = match (spec.order_bits, Loaded::new(spec, fraction_bits)) {
            (Some(order_bits), _) => Method::Sine(Sine::new(arithmetic, order_bits, spec.lanes)),
            (_, Some(loaded)) => Method::Loaded(loaded),
            _ if index_bits <= WHOLE_TABLE_BITS => Method::Whole,
            _ if spectrum.is_table() => Method::Dimensions,
            _ => Method::Runs(timed_bits.div_ceil(timed_bits.div_ceil(WHOLE_TABLE_BITS))),
        };
        Self { spectrum: spectrum.clone(), lane_bits, method, arithmetic }
    }

    /// The address bits of each of a lane's stores, unless they are a [`Sine`]'s.
    fn depths(&self) -> Vec<u32> {
        let timed_bits = self.spectrum.bits().len() as u32 - self.lane_bits;
        let lengths = |runs: Vec<std::ops::Range<u32>>| runs.into_iter().map(|run| run.len() as u32);
        match &self.method {
            Method::Whole => vec![timed_bits],
            Method::Runs(bits) => {
                lengths(split(0..timed_bits, *bits)).chain((self.lane_bits > 0).then_some(1)).collect()
            }
            Method::Dimensions | Method::Loaded(_) => {
                let own = self.spectrum.dimensions.iter().map(|own| self.spectrum.position_bits(own));
                own.map(|bits| bits.end.saturating_sub(bits.start.max(self.lane_bits))).collect()
            }
            Method::Sine(_) => Vec::new(),
        }
    }

    /// The fraction bits of each part of an eigenvalue.
    pub fn fraction_bits(&self) -> i32 {
        match self.method {
            Method::Loaded(loaded) if self.spectrum.dimensions.len() == 1 => loaded.fraction_bits,
            _ => self.arithmetic.fraction_bits,
        }
    }

    /// All its bits.
    pub fn width(&self) -> u32 {
        width_for(self.arithmetic.magnitude(), -self.fraction_bits())
    }

    /// About what one lane's stores and their products cost, in adder bits.
    pub fn cost(&self) -> f64 {
        match &self.method {
            Method::Sine(sine) => sine.cost(),
            _ => self.arithmetic.cost(&self.depths(), self.width()),
        }
    }

    /// The greatest distance between what is built and the scaled eigenvalue, and the most that either part is off.
    pub fn errors(&self) -> [f64; 2] {
        let part_error = match &self.method {
            Method::Sine(sine) => return sine.errors(),
            Method::Loaded(loaded) => loaded.part_error(),
            _ => exp2(-self.arithmetic.fraction_bits) / 2.0,
        };
        let count = self.depths().len();
        let distance = self.arithmetic.product_error(SQRT_2 * part_error, count);
        [distance, if count == 1 { part_error } else { distance }]
    }

    /// The scaled eigenvalue at `position`.
    pub fn build(&self, builder: &mut Builder, position: &Position, given: &Given) -> [Fixed; 2] {
        let (spectrum, arithmetic) = (&self.spectrum, self.arithmetic);
        let at = |position: usize| spectrum.at(position, Real::ONE);
        let roms = match &self.method {
            Method::Whole => {
                let share = self.share(builder, position, 0..spectrum.bits().len() as u32);
                vec![share.rom(builder, "one lane's eigenvalues".into(), at)]
            }
            Method::Runs(bits) => self.runs(builder, position, *bits),
            Method::Dimensions => Vec::from_iter(spectrum.dimensions.iter().map(|dimension| {
                let share = self.share(builder, position, spectrum.position_bits(dimension));
                share.rom(builder, "one lane's entries of the table".into(), |k| dimension.at(k))
            })),
            Method::Loaded(loaded) => {
                assert_eq!(arithmetic.scale, Real::ONE, "a table that is loaded has no scale");
                let port = given.table.expect("the core has the table's ports");
                let entries =
                    Vec::from_iter(spectrum.dimensions.iter().enumerate().map(|(index, dimension)| {
                        let share = self.share(builder, position, spectrum.position_bits(dimension));
                        let prefix = dimension_prefix(index, spectrum.dimensions.len());
                        loaded.read(builder, prefix, port, dimension, share)
                    }));
                let times = |row, column| arithmetic.times(builder, 1, row, column, false);
                return entries.into_iter().reduce(times).expect("a frame has a dimension");
            }
            Method::Sine(sine) => {
                let phase = phase::phase(builder, self, position, &given.orders);
                return sine.build(builder, phase);
            }
        };
        arithmetic.product_of(builder, roms)
    }

    /// The lane's bits of k while the last timed bit is low, and while it is high.
    fn lane_k(&self, &Position { timed, lane }: &Position) -> [usize; 2] {
        let last_timed = (1 << timed.len() >> 1) << self.spectrum.bits().start;
        [lane, lane ^ (self.spectrum.position(last_timed) % (1 << self.lane_bits))]
    }

    /// What a lane needs of a table that is indexed by these `bits` of the position.
    fn share(&self, builder: &mut Builder, position: &Position, bits: std::ops::Range<u32>) -> Share {
        let low_end = self.lane_bits.clamp(bits.start, bits.end);
        let (low_bits, top) = (low_end - bits.start, self.spectrum.bits().len() as u32);
        let timed = position.timed.iter().skip((top - bits.end) as usize).take((bits.end - low_end) as usize);
        Share {
            address: (low_end < bits.end).then(|| builder.concat("k", timed.copied().collect())),
            low_bits,
            low: self.lane_k(position).map(|k| (k >> bits.start) % (1 << low_bits)),
        }
    }

    fn runs(&self, builder: &mut Builder, position: &Position, address_bits: u32) -> Vec<Rom> {
        let (timed, at) = (position.timed, |position: usize| self.spectrum.at(position, Real::ONE));
        let mut roms = Vec::new();
        for run in split(0..timed.len() as u32, address_bits) {
            let below = self.spectrum.bits().len() as u32 - run.end;
            let address = builder.concat("k", timed[run.start as usize..run.end as usize].to_vec());
            let summary = format!("the eigenvalues at multiples of k = {}", 1 << below);
            roms.push(Share::whole(address).rom(builder, summary, |k| at(k << below)));
        }
        if self.lane_bits > 0 {
            let (lane_k, parity) = (self.lane_k(position), Share::whole(timed[timed.len() - 1]));
            roms.push(parity.rom(builder, String::new(), |is_odd| at(lane_k[is_odd])));
        }
        roms
    }
}

impl Arithmetic {
    /// No exact product of entries is larger.
    fn magnitude(self) -> f64 {
        self.scale.to_num::<f64>().max(1.0)
    }

    fn width(self) -> u32 {
        width_for(self.magnitude(), -self.fraction_bits)
    }

    /// About what stores with these address bits cost, and the products of their words of `width` bits.
    fn cost(self, depths: &[u32], width: u32) -> f64 {
        let stores = depths.iter().map(|&address_bits| 2.0 * self.fabric.table_price(address_bits, width));
        let complex_product = 4.0 * product_cost(&self.fabric, self.dsp, [width; 2]);
        stores.sum::<f64>() + (depths.len() - 1) as f64 * complex_product
    }

    /// How far the product of `count` factors is off, if each is off by `entry_error`.
    fn product_error(self, entry_error: f64, count: usize) -> f64 {
        let rounding = SQRT_2 * exp2(-self.fraction_bits);
        let times_entry =
            |error: f64, _| error * (1.0 + entry_error) + self.magnitude() * entry_error + rounding;
        (1..count).fold(entry_error, times_entry)
    }

    /// The scale times the entry of each ROM.
    fn product_of(self, builder: &mut Builder, mut roms: Vec<Rom>) -> [Fixed; 2] {
        let one = Complex::new(Real::ONE, Real::ZERO);
        let useful = |rom: &Rom| rom.entries.iter().any(|&entry| entry != one);
        let mut first = roms.remove(roms.iter().position(useful).unwrap_or(0));
        first.entries.iter_mut().for_each(|z| *z *= self.scale);
        let start = first.read(builder, "", self.fraction_bits);
        let later = (1..).zip(roms.into_iter().filter(useful));
        later.fold(start, |product, (number, rom)| self.times_rom(builder, number, product, rom))
    }

    /// An entry near one is stored less one, which leaves the multipliers few bits.
    fn times_rom(
        self,
        builder: &mut Builder,
        number: usize,
        product: [Fixed; 2],
        mut rom: Rom,
    ) -> [Fixed; 2] {
        let near_one = rom.entries.iter().all(|z| z.re > Real::ONE * 7 / 8);
        if near_one {
            rom.entries.iter_mut().for_each(|z| z.re -= Real::ONE);
            rom.summary += ", less one";
        }
        let entry = rom.read(builder, &format!("factor{number}_"), self.fraction_bits);
        self.times(builder, number, product, entry, near_one)
    }

    /// `product` times `factor`, or times one more than that.
    fn times(
        self,
        builder: &mut Builder,
        number: usize,
        product: [Fixed; 2],
        factor: [Fixed; 2],
        plus_one: bool,
    ) -> [Fixed; 2] {
        [0, 1].map(|part| {
            let mut sum = Accumulator::new(self.dsp);
            sum.complex_product(builder, &product, factor, part);
            if plus_one {
                sum.add(product[part]);
            }
            self.rounded(builder, sum, &format!("product{number}_{}", PARTS[part]))
        })
    }

    fn rounded(self, builder: &mut Builder, sum: Accumulator, stem: &str) -> Fixed {
        sum.named(stem).finish(builder, -self.fraction_bits, PEAK).within(PEAK)
    }
}
