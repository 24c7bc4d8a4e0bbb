//! The word lengths of one submatrix of a mix: first the LSBs of its results, and then those of its adders.

use super::{SizedStep, Sizer};
use crate::{
    architecture::one_pass::{
        bound::Peaks,
        chain::{Submatrix, WORD_NAMES, WORDS},
        constants::Realization,
        remarks::ExactRow,
    },
    datapath::{Datapath, Graph, Range, Rounding, Sizing, ideal_lsb},
    real::{exp2, log2},
};

/// A word keeps at least this many bits below its largest value, so that it is more than its sign.
const LEAST_BITS: i32 = 2;

/// A submatrix with its word lengths.
pub struct SizedSubmatrix {
    /// The words that it reads.
    pub inputs: Vec<usize>,
    pub results: Vec<SizedResult>,
    pub path: Datapath,
    pub sizing: Sizing,
}

/// A word that a submatrix makes.
pub struct SizedResult {
    pub word: usize,
    pub lsb: i32,
    /// If it is only the top bits of an input, their LSB as that input states it.
    pub copied_lsb: Option<i32>,
    pub exact: ExactRow,
}

impl SizedResult {
    /// A copy has no net of its own, on which the Verilog could state another LSB.
    pub fn stated_lsb(&self) -> i32 {
        self.copied_lsb.unwrap_or(self.lsb)
    }
}

/// One step, with what is known of the words that enter it.
pub struct Mix<'a> {
    pub sizer: &'a Sizer<'a>,
    pub step: usize,
    pub before: &'a SizedStep,
    /// No word that enters is further than this from exact.
    pub drift: f64,
    /// The price of an output's error from each word that leaves.
    pub prices: &'a [f64; WORDS],
}

impl Mix<'_> {
    pub fn size(&self, submatrix: &Submatrix, realization: &Realization) -> SizedSubmatrix {
        let range = self.range(submatrix);
        let lsbs = self.result_lsbs(submatrix, realization, &range);
        let path = Datapath::new(self.graph(submatrix, realization, &lsbs), &range, self.sizer.fabric);

        // The graph's outputs count in their own LSBs.
        let outputs = || submatrix.outputs.iter().copied().zip(lsbs.iter().copied());
        let prices: Vec<_> = outputs().map(|(word, lsb)| self.error_price(word) * exp2(lsb)).collect();
        let rounding = if self.is_last() { self.sizer.accuracy.rounding() } else { Rounding::inner(0) };
        let sizing = path.size(&prices, &path.linear.gains(&prices), rounding);

        let result = |(row, (word, lsb))| SizedResult {
            word,
            lsb,
            copied_lsb: copied_lsb(&path.graph, row),
            exact: self.exact_row(word),
        };
        let results = outputs().enumerate().map(result).collect();
        SizedSubmatrix { inputs: submatrix.inputs.clone(), results, path, sizing }
    }

    fn is_last(&self) -> bool {
        self.step + 1 == self.sizer.built.len()
    }

    /// The inputs, as the Verilog states them.
    fn range(&self, submatrix: &Submatrix) -> Range {
        let Peaks { words, pair } = self.sizer.peaks[self.step];
        let inputs = || submatrix.inputs.iter().copied();
        let stated = |peak: f64, word: usize| (peak + self.drift) / self.before.scales[word].abs();
        let is_pair = submatrix.inputs.len() == 2;
        Range {
            lsbs: inputs().map(|word| self.before.stated_lsbs[word]).collect(),
            peaks: inputs().map(|word| stated(words[word], word)).collect(),
            radii: if is_pair { inputs().map(|word| stated(pair, word)).collect() } else { Vec::new() },
        }
    }

    /// The graph whose results have these LSBs. It makes up for the shifts that its inputs' stated LSBs leave out.
    fn graph(&self, submatrix: &Submatrix, realization: &Realization, lsbs: &[i32]) -> Graph {
        let (before, built) = (self.before, &self.sizer.built[self.step]);
        let shift = |&word: &usize| before.lsbs[word] - before.stated_lsbs[word] + built.input_shifts[word];
        let shifts: Vec<_> = submatrix.inputs.iter().map(shift).collect();
        let outputs: Vec<_> =
            submatrix.outputs.iter().zip(lsbs).map(|(&word, &lsb)| (WORD_NAMES[word], lsb)).collect();
        realization.graph(&self.sizer.chain.steps[self.step].stage, &shifts, &outputs)
    }

    /// Each result ends where its price says, but has no bits that are always zero. The last step's end at the output's LSB.
    fn result_lsbs(&self, submatrix: &Submatrix, realization: &Realization, range: &Range) -> Vec<i32> {
        let whole_numbers = vec![0; submatrix.outputs.len()];
        if self.is_last() {
            return whole_numbers;
        }
        let graph = self.graph(submatrix, realization, &whole_numbers);
        let exact_lsbs = graph.exact_lsbs(&range.lsbs);
        let lsb = |(&word, output): (&usize, &Option<usize>)| {
            let exact = output.map_or(0, |node| exact_lsbs[node]);
            self.priced_lsb(word).min(self.coarsest_lsb(word)).max(exact)
        };
        submatrix.outputs.iter().zip(&graph.outputs).map(lsb).collect()
    }

    /// What an error of one in a word that leaves costs, in adder bits.
    fn error_price(&self, word: usize) -> f64 {
        self.prices[word] * self.sizer.gains[self.step][word] * self.sizer.scale(self.step, word).abs()
    }

    /// [`ideal_lsb`] is for the bits of one adder, and a bit between two mixes has another cost.
    fn priced_lsb(&self, word: usize) -> i32 {
        ideal_lsb(
            self.error_price(word) * self.sizer.fabric.prices.logic_bit()
                / self.sizer.bit_cost(self.step, word),
        )
    }

    /// The coarsest LSB that leaves the last rounding its guard bits, and the word its least bits.
    fn coarsest_lsb(&self, word: usize) -> i32 {
        let Sizer { accuracy, gains, peaks, .. } = self.sizer;
        let guard = accuracy.rounding().guard_lsb - log2(gains[self.step][word].max(1.0));
        guard.min(log2(peaks[self.step + 1].words[word]) - LEAST_BITS)
    }

    fn exact_row(&self, word: usize) -> ExactRow {
        ExactRow {
            entries: self.sizer.chain.steps[self.step].action.row(word),
            errors: self.sizer.built[self.step].errors[word],
            input_scales: self.before.scales,
            scale: self.sizer.scale(self.step, word),
        }
    }
}

fn copied_lsb(graph: &Graph, output: usize) -> Option<i32> {
    let source = graph.nodes[graph.outputs[output]?].operands().next()?;
    (source.node < graph.inputs).then_some(-source.shift)
}
