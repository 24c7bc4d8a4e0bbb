//! Products that are too wide for one DSP block.

use hdl_gen_fabric::DspShape;
use hdl_gen_netlist::{Bits, Builder, Op};

use super::Fixed;

/// How a factor that is too wide for a DSP block is split. Both ways make the same number of tiles.
#[derive(Clone, Copy, Debug)]
pub enum Tiling {
    /// Full tiles from the top down. The lowest is then short, and so are the adders that take up its products.
    FromTop,
    /// Tiles of about one width, which often fit a smaller block too, such as an iCE40's.
    Even,
}

impl Tiling {
    /// The lowest bit of each tile of a word of `width` bits, in the order in which their products are built.
    fn starts(self, width: u32, operand_bits: u32) -> Vec<u32> {
        let count = DspShape::tiles(width, operand_bits);
        let start = |tile: u32| match self {
            Self::FromTop => (width - 1).saturating_sub((tile + 1) * (operand_bits - 1)),
            Self::Even => (width - 1) * tile / count,
        };
        (0..count).map(start).collect()
    }

    /// Operands of at most `operand_bits` that add up to `x`: its signed top, and unsigned pieces below.
    fn tiles(self, builder: &mut Builder, x: Fixed, operand_bits: u32) -> Vec<Fixed> {
        let x = x.unpadded();
        let starts = self.starts(x.bits.width, operand_bits);
        let tile = |&start: &u32| {
            let upper = x.to(x.lsb + start as i32);
            let Some(end) = starts.iter().filter(|&&other| other > start).min() else { return upper };
            let zero = builder.constant(0);
            Fixed { bits: builder.concat("low", vec![zero, upper.bits.narrowed(end - start)]), ..upper }
        };
        starts.iter().map(tile).collect()
    }

    /// How many of those products can be over 2^`places` LSB, for factors of these `widths`.
    pub(super) fn blocks_over(self, shape: DspShape, widths: [u32; 2], places: i32) -> u32 {
        let [xs, ys] = [0, 1].map(|factor| {
            let starts = self.starts(widths[factor], shape.operands_for(widths)[factor]);
            Vec::from_iter(starts.into_iter().filter(|&start| start > 0).chain([widths[factor] - 1]))
        });
        xs.iter().flat_map(|x| ys.iter().map(move |y| x + y)).filter(|&top| top as i32 > places).count()
            as u32
    }

    /// Products of one DSP block each, which add up to `x · y`.
    pub(super) fn products(
        self,
        builder: &mut Builder,
        stem: &str,
        shape: DspShape,
        [x, y]: [Fixed; 2],
    ) -> Vec<Fixed> {
        let [x_bits, y_bits] = shape.operands_for([x.bits.width, y.bits.width]);
        let (xs, ys) = (self.tiles(builder, x, x_bits), self.tiles(builder, y, y_bits));
        let pairs = xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y)));
        let product = |(x, y): (&Fixed, &Fixed)| {
            let bits = builder.cell(stem, Op::Mul(x.bits, y.bits), x.bits.width + y.bits.width);
            Fixed { bits, lsb: x.lsb + y.lsb }.labelled(builder)
        };
        pairs.map(product).collect()
    }
}

/// `x · y` from DSP blocks, with every bit.
pub fn exact_product(builder: &mut Builder, stem: &str, shape: DspShape, x: Fixed, y: Fixed) -> Bits {
    let count = shape.blocks([x.bits.width, y.bits.width]);
    let tile = if count == 1 { stem.into() } else { format!("{stem}_tile") };
    let products = Tiling::FromTop.products(builder, &tile, shape, [x, y]);
    let terms = products.into_iter().rev().map(|product| product.at(x.lsb + y.lsb));
    let most = x.bits.span() + y.bits.span();
    let add =
        |sum: Bits, term: Bits| builder.sum(stem, sum, term, (sum.span().max(term.span()) + 1).min(most));
    terms.reduce(add).expect("an operand has a tile")
}
