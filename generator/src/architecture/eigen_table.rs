//! Stores of eigenvalues: ROMs, and the memories of a table that is written at run time.

use hdl_gen_netlist::{Bits, Builder, Gate, Memory, Op, Storage};
use hdl_gen_spec::Spec;
use num_complex::Complex;

use crate::{
    algorithm::eigenvalues::{Dimension, Source},
    control::{all, slice},
    multiply::Fixed,
    ports::{PARTS, TablePort},
    real::{Real, exp2, nearest},
};

/// A table with this few address bits is a multiplexer.
const MUX_BITS: u32 = 2;

/// Complex constants, and the address of the one that is wanted.
pub struct Rom {
    pub entries: Vec<Complex<Real>>,
    pub address: Bits,
    /// What the entries are, to follow "Real parts of".
    pub summary: String,
}

impl Rom {
    /// The entry, with each part rounded to `fraction_bits`.
    pub fn read(&self, builder: &mut Builder, prefix: &str, fraction_bits: i32) -> [Fixed; 2] {
        [(0, "Real"), (1, "Imaginary")].map(|(part, title)| {
            let words = self.entries.iter().map(|z| nearest([z.re, z.im][part], fraction_bits));
            let what = format!("{title} parts of {}", self.summary);
            real_rom(
                builder,
                &format!("{prefix}{}", PARTS[part]),
                &what,
                (words.collect(), -fraction_bits),
                self.address,
            )
        })
    }
}

/// The one of `words`, whose LSB is 2^`lsb`, at an unsigned `address`.
pub fn real_rom(
    builder: &mut Builder,
    stem: &str,
    what: &str,
    (words, lsb): (Vec<i128>, i32),
    address: Bits,
) -> Fixed {
    let zeros = words.iter().map(|word| word.trailing_zeros()).min().unwrap_or(0) % i128::BITS;
    let (words, lsb) = (Vec::from_iter(words.iter().map(|word| word >> zeros)), lsb + zeros as i32);
    let bits = match builder.value(address) {
        Some(known) => builder.constant(words[known as usize % words.len()]),
        None if address.width > MUX_BITS => {
            builder.lookup(stem, &format!("{what}, in units of 2^{lsb}."), words, address, Storage::Logic)
        }
        None => multiplexed(builder, stem, words, address),
    };
    Fixed { bits, lsb }.labelled(builder)
}

fn multiplexed(builder: &mut Builder, stem: &str, words: Vec<i128>, address: Bits) -> Bits {
    let mut level: Vec<_> = words.into_iter().map(|word| builder.constant(word)).collect();
    for bit in 0..address.width {
        let stem = if level.len() == 2 { stem.into() } else { format!("{stem}_choice") };
        level = level.chunks(2).map(|pair| builder.mux(&stem, address.bit(bit), pair[0], pair[1])).collect();
    }
    level[0]
}

/// The entries that one reader of a table needs, and the one that it needs now.
#[derive(Clone, Copy)]
pub struct Share {
    /// The top bits of k, if any of them change.
    pub address: Option<Bits>,
    /// How many bits lie below those, and their value while the address is even and while it is odd.
    pub low_bits: u32,
    pub low: [usize; 2],
}

impl Share {
    /// All entries.
    pub fn whole(k: Bits) -> Self {
        Self { address: Some(k), low_bits: 0, low: [0; 2] }
    }

    /// A ROM of `entry` at each k of the share.
    pub fn rom(self, builder: &mut Builder, summary: String, entry: impl Fn(usize) -> Complex<Real>) -> Rom {
        let addresses = 0..1 << self.address.map_or(0, |address| address.width);
        Rom {
            entries: addresses
                .map(|address| entry(address << self.low_bits | self.low[address % 2]))
                .collect(),
            address: self.address.unwrap_or_else(|| builder.constant(0)),
            summary,
        }
    }

    /// Whether the share has the entry `k`.
    fn has(self, builder: &mut Builder, k: Bits) -> Bits {
        if self.low_bits == 0 {
            return builder.flag(true);
        }
        let [if_even, if_odd] =
            self.low.map(|low| builder.equals("is_own", slice(k, 0..self.low_bits), low as u128));
        builder.mux("is_own", k.bit(self.low_bits), if_even, if_odd)
    }
}

/// A table that is written at run time, as far as a core keeps it.
#[derive(Clone, Copy)]
pub struct Loaded {
    port_fraction_bits: i32,
    pub fraction_bits: i32,
}

impl Loaded {
    /// It drops what the ports have beyond `fraction_bits`. Nothing, if `spec` loads no table.
    pub fn new(spec: &Spec, fraction_bits: i32) -> Option<Self> {
        let port_fraction_bits = spec.eigen_bits? as i32 - 2;
        Some(Self { port_fraction_bits, fraction_bits: fraction_bits.min(port_fraction_bits) })
    }

    /// The most by which a part of a word that is read differs from that of an eigenvalue to which it was nearest.
    pub fn part_error(self) -> f64 {
        exp2(-self.fraction_bits) - exp2(-self.port_fraction_bits) / 2.0
    }

    /// Keeps the entries of `dimension` that are in `share`, and reads one. No stall holds a write up.
    pub fn read(
        self,
        builder: &mut Builder,
        prefix: &str,
        port: TablePort,
        dimension: &Dimension,
        share: Share,
    ) -> [Fixed; 2] {
        let Source::Loaded(first) = dimension.source else { unreachable!("the dimension's table is loaded") };
        let (place, k_bits) = (less(builder, port.index, first), dimension.bits.len() as u32);
        let k = slice(place, 0..k_bits);
        let is_in_table = (place.width > k_bits)
            .then(|| builder.equals(&format!("{prefix}is_in_table"), slice(place, k_bits..place.width), 0));
        let conditions = [port.write, share.has(builder, k)].into_iter().chain(is_in_table);
        let write = all(builder, &format!("{prefix}write"), conditions);
        [0, 1].map(|part| {
            let data =
                Fixed { bits: port.value[part], lsb: -self.port_fraction_bits }.at(-self.fraction_bits);
            let op = match share.address {
                Some(address) => {
                    Op::Memory(Box::new(Memory::new(write, slice(k, share.low_bits..k_bits), data, address)))
                }
                None => Op::Reg { data, enable: Some(write), clear: None },
            };
            let bits = builder.cell(&format!("{prefix}{}", PARTS[part]), op, data.width);
            builder.ungate(bits);
            Fixed { bits, lsb: -self.fraction_bits }.labelled(builder)
        })
    }
}

/// `index` less zero or a power of two, in gates, since an adder would not fit the cycle of the write.
fn less(builder: &mut Builder, index: Bits, amount: usize) -> Bits {
    let Some(lowest) = amount.checked_ilog2() else { return index };
    let (mut borrow, mut bits) = (builder.flag(true), vec![slice(index, 0..lowest)]);
    for place in lowest..index.width {
        if place > lowest {
            borrow = builder.equals("borrow", slice(index, lowest..place), 0);
        }
        bits.insert(0, builder.gate("column_index", Gate::Xor, index.bit(place), borrow));
    }
    builder.concat("column_index", bits)
}

/// What the names of a dimension's nets start with, in a frame that has `count` dimensions.
pub fn dimension_prefix(index: usize, count: usize) -> &'static str {
    if count == 1 { "entry_" } else { ["row_", "column_"][index] }
}
