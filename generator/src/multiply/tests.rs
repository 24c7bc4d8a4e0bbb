//! Products in the simulator, against integer arithmetic.

use hdl_gen_fabric::DspShape;
use hdl_gen_netlist::{Bits, Builder, Op};

use super::{Accumulator, Fixed, Tiling, exact_product};
use crate::tests::bench::{Case, cases};

const SHAPES: [DspShape; 3] =
    [DspShape { wide: 16, narrow: 16 }, DspShape { wide: 18, narrow: 18 }, DspShape { wide: 25, narrow: 18 }];

fn whole(bits: Bits) -> Fixed {
    Fixed { bits, lsb: 0 }
}

#[test]
fn tiles_add_up_to_the_product() {
    for shape in SHAPES {
        for widths in [[1, 5], [16, 17], [18, 18], [19, 25], [26, 18], [31, 32], [52, 11]] {
            let product =
                |b: &mut Builder, x: &[_]| vec![exact_product(b, "p", shape, whole(x[0]), whole(x[1]))];
            for Case { inputs, outputs } in cases(&widths, product) {
                assert_eq!(outputs[0], inputs[0] * inputs[1], "{inputs:?} of {widths:?} bits in {shape:?}");
            }
        }
    }
}

#[test]
fn factors_go_the_way_round_that_needs_fewer_blocks() {
    // The blocks of each shape: every tile but the top one loses a bit to its sign.
    for (widths, blocks) in [
        ([16, 16], [1, 1, 1]),
        ([18, 18], [4, 1, 1]),
        ([18, 25], [4, 2, 1]),
        ([25, 25], [4, 4, 2]),
        ([35, 49], [12, 6, 4]),
    ] {
        for (shape, blocks) in SHAPES.into_iter().zip(blocks) {
            for (tiling, [first, second]) in
                [(Tiling::FromTop, [0, 1]), (Tiling::FromTop, [1, 0]), (Tiling::Even, [0, 1])]
            {
                let mut builder = Builder::new("");
                let factors = [first, second].map(|index| whole(builder.input("x", widths[index], 1)[0]));
                assert_eq!(
                    tiling.products(&mut builder, "p", shape, factors).len(),
                    blocks,
                    "{widths:?} in {shape:?}"
                );
                for cell in builder.finish().cells {
                    let Op::Mul(a, b) = cell.op else { continue };
                    assert!(a.width.max(b.width) <= shape.wide && a.width.min(b.width) <= shape.narrow);
                }
            }
        }
    }
}

#[test]
fn a_complex_product_with_addends_is_within_an_lsb_and_has_little_bias() {
    let in_blocks = SHAPES
        .into_iter()
        .flat_map(|shape| [Tiling::FromTop, Tiling::Even].map(|tiling| (Some(shape), tiling)));
    for (dsp, tiling) in in_blocks.chain([(None, Tiling::FromTop)]) {
        for (x_bits, y_bits, lsb) in [(12, 9, 7), (27, 20, 21), (14, 2, 4)] {
            let peak = (1_u64 << (x_bits + y_bits)) as f64;
            let build = |builder: &mut Builder, words: &[_]| {
                let [a, b, c, d] = [0, 1, 2, 3].map(|index| whole(words[index]));
                let part = |part| {
                    let mut sum = Accumulator::new(dsp).tiled(tiling);
                    sum.complex_product(builder, &[a, b], [c, d], part);
                    sum.add(a);
                    sum.constant_product(b, -1, 0);
                    sum.finish(builder, lsb, peak).bits
                };
                (0..2).map(part).collect()
            };
            let all = cases(&[x_bits, x_bits, y_bits, y_bits], build);
            let mut means = [0.0; 2];
            for Case { inputs, outputs } in &all {
                let [a, b, c, d] = inputs[..] else { unreachable!() };
                for (part, exact) in [a * c - b * d + a - b, a * d + b * c + a - b].into_iter().enumerate() {
                    let error = ((outputs[part] << lsb) - exact) as f64 / f64::from(1 << lsb);
                    assert!(error.abs() <= 1.0, "{inputs:?} in {dsp:?}: {error}");
                    means[part] += error / all.len() as f64;
                }
            }
            assert!(means.iter().all(|mean| mean.abs() < 0.15), "{x_bits} by {y_bits} in {dsp:?}: {means:?}");
        }
    }
}
