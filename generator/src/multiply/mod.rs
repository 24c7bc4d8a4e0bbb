//! Products of two signals, from DSP blocks or from adders.

#[cfg(test)]
mod tests;
mod tiling;

use hdl_gen_fabric::{DspShape, Fabric};
use hdl_gen_netlist::{Adder, Bits, Builder, Gate, Op};
use hdl_gen_spec::{Multipliers, Spec};

use super::real::{Real, exp2, leading, width_for};

pub use tiling::{Tiling, exact_product};

/// A factor this narrow takes one row of logic, and no DSP block.
const ROW_BITS: u32 = 2;

/// A number: `bits` times 2^`lsb`.
#[derive(Clone, Copy, Debug)]
pub struct Fixed {
    pub bits: Bits,
    pub lsb: i32,
}

impl Fixed {
    /// The bits for another LSB, rounded down.
    pub fn at(self, lsb: i32) -> Bits {
        self.bits.shifted(self.lsb - lsb)
    }

    /// The number with another LSB, rounded down.
    pub fn to(self, lsb: i32) -> Self {
        Self { bits: self.at(lsb), lsb }
    }

    /// Without the top bits that a number within ±`peak` does not need.
    pub fn within(self, peak: f64) -> Self {
        Self { bits: self.bits.narrowed(width_for(peak, self.lsb)), ..self }
    }

    /// The same, with its LSB stated in the netlist.
    pub fn labelled(self, builder: &mut Builder) -> Self {
        builder.set_lsb(self.bits, self.lsb);
        self
    }

    /// No value of these bits is larger.
    fn limit(self) -> f64 {
        exp2(self.lsb + self.bits.span() as i32 - 1)
    }

    fn unpadded(self) -> Self {
        self.to(self.lsb + self.bits.pad as i32)
    }
}

/// The DSP blocks that products by constants go into, if any. Adders are the rule for those.
pub fn dsp_for_constants(spec: &Spec, fabric: &Fabric) -> Option<DspShape> {
    fabric.dsp_blocks().filter(|_| spec.multipliers == Multipliers::Dsp)
}

/// The DSP blocks that products of two signals go into, if any.
pub fn dsp_for_signals(spec: &Spec, fabric: &Fabric) -> Option<DspShape> {
    fabric.dsp_blocks().filter(|_| spec.multipliers != Multipliers::Logic)
}

/// `constant`, rounded to as many bits as one DSP block takes beside a word of `width` bits.
pub fn dsp_constant(constant: Real, shape: DspShape, width: u32) -> Real {
    // The sign and the leading bit take two.
    leading(constant, shape.constant_bits(width) as i32 - 2)
}

/// About what an [`Accumulator`] spends on a product of factors of these widths, in adder bits.
pub fn product_cost(fabric: &Fabric, dsp: Option<DspShape>, widths: [u32; 2]) -> f64 {
    let row = f64::from(widths[0]) * fabric.prices.logic_bit();
    match dsp {
        Some(shape) => fabric.dsp_cost(widths) + f64::from(shape.blocks(widths)) * row,
        // A row has a multiplexer and an adder, and truncation leaves about half of each.
        None => f64::from(row_count(widths[1])) * row,
    }
}

/// The same for each of `products` that one accumulator sums, if their lowest `dropped_bits` lie below its result's LSB.
/// The lowest tiles may then be left out.
pub fn rounded_product_cost(
    fabric: &Fabric,
    dsp: Option<DspShape>,
    widths: [u32; 2],
    products: u32,
    dropped_bits: i32,
) -> f64 {
    let whole = product_cost(fabric, dsp, widths);
    let Some(shape) = dsp else { return whole };
    let blocks = shape.blocks(widths);
    let kept = Tiling::FromTop.blocks_over(shape, widths, dropped_bits - guard_bits(products * blocks) - 1);
    whole * f64::from(kept) / f64::from(blocks)
}

/// The bits below its result's LSB that a sum of so many terms keeps.
fn guard_bits(terms: u32) -> i32 {
    (terms + 2).next_power_of_two().ilog2() as i32
}

/// The rows of logic that multiply by a factor of `width` bits.
fn row_count(width: u32) -> u32 {
    width / 2 + 1
}

/// A sum of products that is being gathered.
pub struct Accumulator {
    dsp: Option<DspShape>,
    tiling: Tiling,
    /// Of the result, and before those of the nets that lead to it.
    stem: String,
    products: Vec<Product>,
    /// Each with whether it is subtracted.
    addends: Vec<(Fixed, bool)>,
}

struct Product {
    factors: [Fixed; 2],
    subtract: bool,
    /// The blocks that it goes into, or else it goes into logic.
    dsp: Option<DspShape>,
}

/// A term at the working LSB.
#[derive(Clone, Copy)]
struct Partial {
    value: Fixed,
    negative: bool,
}

impl Accumulator {
    /// Its products go into the blocks `dsp`, or else into logic.
    pub fn new(dsp: Option<DspShape>) -> Self {
        Self { dsp, tiling: Tiling::FromTop, stem: "sum".into(), products: Vec::new(), addends: Vec::new() }
    }

    /// Adds the real (0) or imaginary (1) `part` of `x · y`, where `x` may lack its imaginary part. Without DSP
    /// blocks the work grows with the bits of `y`.
    pub fn complex_product(&mut self, builder: &Builder, x: &[Fixed], y: [Fixed; 2], part: usize) {
        for (index, x) in x.iter().enumerate() {
            let y = y[part ^ index];
            if builder.value(x.bits) != Some(0) && builder.value(y.bits) != Some(0) {
                self.signed_product(*x, y, index > part);
            }
        }
    }

    pub fn add(&mut self, x: Fixed) {
        self.addends.push((x, false));
    }

    /// Adds the real product `x · y`.
    pub fn product(&mut self, x: Fixed, y: Fixed) {
        self.signed_product(x, y, false);
    }

    /// Adds or subtracts it.
    pub fn signed_product(&mut self, x: Fixed, y: Fixed, subtract: bool) {
        let dsp = self.dsp.filter(|_| y.bits.width > ROW_BITS);
        self.products.push(Product { factors: [x.unpadded(), y.unpadded()], subtract, dsp });
    }

    /// Adds one that is too small to be worth a DSP block.
    pub fn product_in_logic(&mut self, x: Fixed, y: Fixed) {
        self.products.push(Product { factors: [x.unpadded(), y.unpadded()], subtract: false, dsp: None });
    }

    /// Adds `x` times `constant`·2^`lsb`, as a shifted `x` for each of the constant's canonical signed digits.
    pub fn constant_product(&mut self, x: Fixed, mut constant: i128, lsb: i32) {
        while constant != 0 {
            let place = constant.trailing_zeros();
            let is_negative = constant >> place & 3 == 3;
            self.addends.push((Fixed { lsb: x.lsb + lsb + place as i32, ..x }, is_negative));
            constant += if is_negative { 1 << place } else { -1 << place };
        }
    }

    /// Names the result.
    pub fn named(self, stem: &str) -> Self {
        Self { stem: stem.into(), ..self }
    }

    pub fn tiled(self, tiling: Tiling) -> Self {
        Self { tiling, ..self }
    }

    /// The sum, whose exact value is within ±`peak`, off by at most 2^`lsb` and with next to no bias.
    ///
    /// Each of m terms is truncated to a finer LSB q, with (m + 2)·q ≤ 2^`lsb`, and a constant centres the errors to
    /// within q/2. That makes m·q/2 + q/2, and the last truncation adds under half of 2^`lsb`.
    pub fn finish(self, builder: &mut Builder, lsb: i32, peak: f64) -> Fixed {
        let terms = |&Product { factors: [x, y], dsp, .. }: &Product| match dsp {
            Some(shape) => shape.blocks([x.bits.width, y.bits.width]),
            None => row_count(y.bits.width),
        };
        let count = self.addends.len() as u32 + self.products.iter().map(terms).sum::<u32>();
        let fine = lsb - guard_bits(count);
        let mut truncator = Truncator { stem: &self.stem, lsb: fine, partials: Vec::new(), centre: 0.0 };
        self.addends.iter().for_each(|&(x, subtract)| truncator.truncate(x, subtract));
        for &Product { factors: [x, y], subtract, dsp } in &self.products {
            if let Some(shape) = dsp {
                self.tiling
                    .products(builder, &format!("{}_term", self.stem), shape, [x, y])
                    .into_iter()
                    // A product has a bit to spare, and one within half of the finer LSB is no worse left out.
                    .filter(|tile| tile.limit() > exp2(fine))
                    .for_each(|tile| truncator.truncate(tile, subtract));
            } else {
                truncator.rows(builder, x, y, subtract);
            }
        }
        truncator.total(builder, lsb, peak + 2.0 * exp2(lsb))
    }
}

/// Terms that are truncated to one LSB, and the middle of their errors.
struct Truncator<'a> {
    stem: &'a str,
    lsb: i32,
    partials: Vec<Partial>,
    centre: f64,
}

impl Truncator<'_> {
    fn truncate(&mut self, value: Fixed, negative: bool) {
        if value.limit() > exp2(self.lsb - 1) {
            let lost = (exp2(self.lsb) - exp2(value.lsb)).max(0.0) / 2.0;
            self.centre += if negative { lost } else { -lost };
            self.partials.push(Partial { value: value.to(self.lsb), negative });
        }
    }

    /// Adding binary 10 to each pair of bits of `y` recodes it into digits from −2 to 1. A row is then one of four
    /// values, which is one LUT a bit. Inverting for negating is off by at most one LSB, as truncating is.
    fn rows(&mut self, builder: &mut Builder, x: Fixed, y: Fixed, subtract: bool) {
        let lower_digits = if y.bits.width <= ROW_BITS { 0 } else { y.bits.width / 2 };
        let twos = builder.constant((0..lower_digits).map(|digit| 2 << (2 * digit)).sum());
        let recoded = builder.sum(&format!("{}_digits", self.stem), y.bits, twos, 2 * lower_digits + 2);
        for digit in 0..=lower_digits {
            let once = Fixed { lsb: x.lsb + y.lsb + 2 * digit as i32, ..x };
            if once.limit() <= exp2(self.lsb - 2) {
                continue;
            }
            let [low, high] = [0, 1].map(|bit| recoded.bit(2 * digit + bit));
            let [once, twice] = [0, 1].map(|shift| once.at(self.lsb - shift));
            let stem = |role: &str| format!("{}_row{digit}{role}", self.stem);
            let positive = builder.gate(&stem("_0_or_1"), Gate::And, low, once);
            let larger = builder.mux(&stem("_2_or_1"), low, twice, once);
            let negative = builder.not(&stem("_minus"), larger);
            // The top digit is signed as it stands.
            let (zero, one) = if digit == lower_digits { (positive, negative) } else { (negative, positive) };
            let bits = builder.mux(&stem(""), high, zero, one);
            [positive, larger].into_iter().for_each(|choice| builder.set_lsb(choice, self.lsb));
            self.centre += if subtract { 0.5 } else { -0.5 } * exp2(self.lsb);
            self.partials
                .push(Partial { value: Fixed { bits, lsb: self.lsb }.labelled(builder), negative: subtract });
        }
    }

    /// Adds neighbours in size, level by level.
    fn total(mut self, builder: &mut Builder, lsb: i32, peak: f64) -> Fixed {
        let last_truncation = (exp2(lsb) - exp2(self.lsb)) / 2.0;
        let centring = builder.constant(((last_truncation - self.centre) * exp2(-self.lsb)).round() as i128);
        self.partials.push(Partial { value: Fixed { bits: centring, lsb: self.lsb }, negative: false });
        let mut level = self.partials;
        level.sort_by_key(|partial| partial.value.bits.span());
        let most = width_for(peak, self.lsb);
        while level.len() > 1 {
            let stem = if level.len() == 2 { self.stem.into() } else { format!("{}_part", self.stem) };
            let add = |pair: &[Partial]| match *pair {
                [a, b] => combine(builder, &stem, a, b, most),
                _ => pair[0],
            };
            level = level.chunks(2).map(add).collect();
        }
        level[0].value.to(lsb)
    }
}

/// The result is negative only if both terms are, so a total that holds the centring constant is positive.
fn combine(builder: &mut Builder, stem: &str, a: Partial, b: Partial, most: u32) -> Partial {
    let (a, b) = if a.negative && !b.negative { (b, a) } else { (a, b) };
    let (left, right) = (a.value.bits, b.value.bits);
    let width = (left.span().max(right.span()) + 1).min(most);
    let (left, right) = (left.narrowed(width), right.narrowed(width));
    let bits = if a.negative == b.negative {
        builder.sum(stem, left, right, width)
    } else {
        builder.cell(
            stem,
            Op::Add(Adder { a: left, b: right, subtract: true, carry: false, invert: false }),
            width,
        )
    };
    Partial { value: Fixed { bits, ..a.value }.labelled(builder), negative: a.negative }
}
