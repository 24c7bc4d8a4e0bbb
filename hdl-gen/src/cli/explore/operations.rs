//! `--operations`: what a frame takes by each method.

use std::fmt;

use hdl_gen_generator as generator;
use hdl_gen_spec::{Algorithm, Input, Operations};
use serde::Serialize;

use super::columns;

#[derive(Serialize)]
pub struct Counts {
    input: Input,
    lengths: Vec<Length>,
}

#[derive(Serialize)]
struct Length {
    n: usize,
    direct: Operations,
    paper: Operations,
    fast: Operations,
}

/// The dense complex matrix, as 2N real sums over all real inputs.
fn direct(n: usize, input: Input) -> Operations {
    let (sums, terms) = (2 * n as u64, n as u64 * if input == Input::Real { 1 } else { 2 });
    Operations { multiplications: sums * terms, additions: sums * (terms - 1) }
}

impl Counts {
    /// For each length from 2 to `longest`.
    pub fn new(longest: usize, input: Input) -> Self {
        let length = |n| Length {
            n,
            direct: direct(n, input),
            paper: generator::operations(n, input, Algorithm::Paper, None),
            fast: generator::operations(n, input, Algorithm::Fast, None),
        };
        Self { input, lengths: (1..=longest.ilog2()).map(|bits| length(1 << bits)).collect() }
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "Real multiplications and additions for a frame of {} input; fast is at radix N\n",
            self.input
        )?;
        let heading = ["N", "direct mul", "paper mul", "fast mul", "direct add", "paper add", "fast add"];
        let mut rows = vec![heading.map(String::from).into()];
        for &Length { n, direct, paper, fast } in &self.lengths {
            let methods = [direct, paper, fast];
            let counts = [methods.map(|of| of.multiplications), methods.map(|of| of.additions)].concat();
            rows.push([n as u64].iter().chain(&counts).map(u64::to_string).collect());
        }
        columns::write(f, &rows, 0)
    }
}
