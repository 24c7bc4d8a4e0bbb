//! The few words from which all others' gains follow.
//!
//! But for its symbols, a truncation or an adder within a constant multiplier is a multiple of an earlier word.

use super::flow::Flow;

/// A base is an input, or a sum of two other bases.
#[derive(Clone, Copy, Default)]
pub struct Base {
    pub sources: [u32; 2],
    pub weights: [f64; 2],
}

/// A node's gains are those of `base` times `scale`.
#[derive(Clone, Copy)]
pub struct Multiple {
    pub base: u32,
    pub scale: f64,
}

/// The bases, with the inputs first, and each node as a multiple of one.
pub fn find_bases(flow: &Flow) -> (Vec<Base>, Vec<Multiple>) {
    let mut bases = vec![Base::default(); flow.inputs];
    let mut multiples: Vec<_> = (0..flow.inputs as u32).map(|base| Multiple { base, scale: 1.0 }).collect();
    for node in flow.inputs..flow.len() {
        let step = flow.step(node);
        let [a, b] = [0, 1].map(|edge| {
            let source = multiples[step.sources[edge] as usize];
            Multiple { scale: source.scale * step.weights[edge].high, ..source }
        });
        multiples.push(if a.scale == 0.0 {
            b
        } else if b.scale == 0.0 || a.base == b.base {
            Multiple { scale: a.scale + b.scale, ..a }
        } else {
            bases.push(Base { sources: [a.base, b.base], weights: [a.scale, b.scale] });
            Multiple { base: bases.len() as u32 - 1, scale: 1.0 }
        });
    }
    (bases, multiples)
}
