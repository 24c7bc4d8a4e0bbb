//! Runs a piece of arithmetic on its own.

use hdl_gen_netlist::{Bits, Builder};
use hdl_gen_sim::Simulator;

/// Seeded rows that follow those with extreme words.
const RANDOM_ROWS: usize = 2000;

/// The inputs and the outputs of one cycle.
pub struct Case {
    pub inputs: Vec<i64>,
    pub outputs: Vec<i64>,
}

/// Builds logic without registers on words of these `widths`, and gives it extreme and random inputs.
pub fn cases(widths: &[u32], build: impl FnOnce(&mut Builder, &[Bits]) -> Vec<Bits>) -> Vec<Case> {
    let mut builder = Builder::new("");
    let input = |(index, &width): (usize, &u32)| builder.input(&format!("x{index}"), width, 1)[0];
    let inputs: Vec<_> = widths.iter().enumerate().map(input).collect();
    let outputs = build(&mut builder, &inputs);
    let count = outputs.len();
    builder.output("y", i64::BITS, outputs);

    let rows = [extreme_rows(widths), random_rows(widths)].concat();
    let mut simulator = Simulator::new(&builder.finish());
    let outputs = simulator.run(&rows.concat()).outputs.chunks(count);
    rows.into_iter().zip(outputs).map(|(inputs, outputs)| Case { inputs, outputs: outputs.into() }).collect()
}

/// Every combination of the least word, −1, 0 and the greatest.
fn extreme_rows(widths: &[u32]) -> Vec<Vec<i64>> {
    widths.iter().fold(vec![Vec::new()], |rows, width| {
        let least = -1 << (width - 1);
        rows.iter().flat_map(|row| [least, -1, 0, !least].map(|word| [&row[..], &[word]].concat())).collect()
    })
}

fn random_rows(widths: &[u32]) -> Vec<Vec<i64>> {
    let mut word = super::seeded_words();
    (0..RANDOM_ROWS).map(|_| widths.iter().map(|&width| word(width)).collect()).collect()
}
