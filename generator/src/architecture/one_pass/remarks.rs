//! Says under each equation of a mix where its weights come from, so that a reader can check them on the spot.
//!
//! A net holds a true value over a scale. So an exact weight is the matrix's entry, times the input's scale, over the
//! result's. docs/verilog.md has an example.

use hdl_gen_netlist::{Bits, Builder};

use super::{
    chain::{WORD_NAMES, WORDS},
    lengths::SizedSubmatrix,
};
use crate::datapath::{decimal, sum_of};

/// What a result of a mix stands for.
pub struct ExactRow {
    /// The row of the true matrix, and what the built one has too much.
    pub entries: [f64; WORDS],
    pub errors: [f64; WORDS],
    /// The true value of each word that enters over its net's, and the same for the result.
    pub input_scales: [f64; WORDS],
    pub scale: f64,
}

impl SizedSubmatrix {
    /// Builds the submatrix on `inputs` with its remarks, and returns its results.
    pub fn emit(&self, builder: &mut Builder, inputs: &[Bits]) -> Vec<Bits> {
        let nets: Vec<_> =
            self.inputs.iter().zip(inputs).map(|(&word, &bits)| (word, builder.name_of(bits))).collect();
        let mut remarks = Vec::new();
        for result in &self.results {
            let name = WORD_NAMES[result.word];
            let net = builder.name_in(&self.path.graph.stages[0], name);
            let has_weights = result.copied_lsb.is_none();
            remarks.push(if has_weights { result.exact.remark(name, &net, &nets) } else { String::new() });
        }
        self.path.emit_with_remarks(&self.sizing, builder, inputs, &remarks)
    }
}

impl ExactRow {
    /// For the result `name` in the net `net`. `inputs` has the words that it reads, with their nets.
    fn remark(&self, name: &str, net: &str, inputs: &[(usize, String)]) -> String {
        let words = || (0..WORDS).filter(|&word| self.entries[word] != 0.0);
        let formula = sum_of(words().map(|word| (self.entries[word], WORD_NAMES[word])), " * ");
        let mut lines = vec![
            format!("It stands for {name}' = {formula}, where"),
            format!("  {name}' = {} * {net}", decimal(self.scale)),
        ];
        for (word, net) in inputs {
            lines.push(format!("  {} = {} * {net}", WORD_NAMES[*word], decimal(self.input_scales[*word])));
        }
        for word in words() {
            lines.push(match inputs.iter().find(|input| input.0 == word) {
                Some((_, net)) => self.weight(word, net),
                None => format!("The term in {} is too small to matter, and is left out.", WORD_NAMES[word]),
            });
        }
        Vec::from_iter(lines.iter().map(|line| format!("  {line}"))).join("\n")
    }

    fn weight(&self, word: usize, net: &str) -> String {
        let [exact, error] =
            [self.entries[word], self.errors[word]].map(|x| x * self.input_scales[word] / self.scale);
        let (exact, built) = (decimal(exact), decimal(exact + error));
        let off = if error == 0.0 { "0".into() } else { format!("{error:.1e}") };
        format!("The weight of {net} should be {exact}, and is {built}: off by {off}.")
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use hdl_gen_spec::verilog;

    use crate::tests::core;

    /// The numbers have ten decimals.
    const PRINTED: f64 = 1e-8;

    type Sum = BTreeMap<String, f64>;

    /// The two sides of `y = 0.5 * a - b`.
    fn equation(text: &str) -> (String, Sum) {
        let (left, right) = text.split_once(" = ").unwrap();
        let term = |term: &str| match (term.split_once(" * "), term.strip_prefix('-')) {
            (Some((weight, name)), _) => (name.into(), weight.parse().unwrap()),
            (None, Some(name)) => (name.into(), -1.0),
            (None, None) => (term.into(), 1.0),
        };
        (left.trim().into(), right.replace(" - ", " + -").split(" + ").map(term).collect())
    }

    fn number_after(text: &str, words: &str) -> f64 {
        let rest = text.split_once(words).unwrap().1;
        rest.split_whitespace().next().unwrap().trim_end_matches([',', ':', '.']).parse().unwrap()
    }

    /// The exact row of the result `name`, from the module's first line alone.
    fn exact_row(summary: &str, name: &str) -> Option<Sum> {
        if !summary.starts_with("Rotates") {
            return None;
        }
        let (sin, cos) = number_after(summary, " by ").to_radians().sin_cos();
        assert!((number_after(summary, "cosine is ") - cos).abs() < PRINTED, "{summary}");
        assert!((number_after(summary, " sine is ") - sin).abs() < PRINTED, "{summary}");
        let name = name.trim_end_matches('\'');
        let (chain, part) = name.split_at(name.len() - 2);
        let [re, im] = if part == "re" { [cos, -sin] } else { [sin, cos] };
        Some([(format!("{chain}re"), re), (format!("{chain}im"), im)].into())
    }

    /// Checks the remarks in the comments of one module, and returns how many weights they have.
    fn check_module(text: &str) -> usize {
        let comments: Vec<_> = text.lines().filter_map(|line| line.trim().strip_prefix("// ")).collect();
        let (mut built, mut weights) = (BTreeMap::<String, Sum>::new(), 0);
        for start in (0..comments.len()).filter(|&line| comments[line].starts_with("  It stands for")) {
            // An equation may use the result before it.
            let (net, terms) = equation(comments[start - 1]);
            let mut adders = Sum::new();
            for (source, weight) in terms {
                for (input, inner) in built.get(&source).cloned().unwrap_or_else(|| [(source, 1.0)].into()) {
                    *adders.entry(input).or_default() += weight * inner;
                }
            }
            let (name, formula) =
                equation(comments[start]["  It stands for".len()..].trim_end_matches(", where"));
            if let Some(row) = exact_row(comments[0], &name) {
                assert!(
                    row.iter()
                        .all(|(word, entry)| (formula.get(word).unwrap_or(&0.0) - entry).abs() < PRINTED),
                    "{text}"
                );
            }
            let rest = &comments[start + 1..];
            let scales: BTreeMap<_, _> =
                rest.iter().take_while(|line| line.starts_with("    ")).map(|line| equation(line)).collect();
            for line in rest[scales.len()..].iter().take_while(|line| line.starts_with("  The weight")) {
                let input = line.split_whitespace().nth(3).unwrap();
                let (word, scale) =
                    scales.iter().find_map(|(word, sum)| Some((word, sum.get(input)?))).unwrap();
                let exact = formula[word] * scale / scales[&name][&net];
                let (used, off) = (adders.get(input).unwrap_or(&0.0), number_after(line, "off by "));
                assert!((number_after(line, "should be ") - exact).abs() < PRINTED, "{line}: {exact}");
                assert!((number_after(line, "and is ") - used).abs() < PRINTED, "{line}: {used}");
                assert!((used - exact - off).abs() < 0.05 * off.abs() + PRINTED, "{line}");
                weights += 1;
            }
            built.insert(net, adders);
        }
        weights
    }

    #[test]
    fn every_weight_follows_from_the_comments_of_its_own_module() {
        for (text, least_weights) in [
            ("n=16 bits=10 lanes=1 order=0.37", 18),
            ("n=8 bits=12 lanes=2 order=-0.59 input=complex", 44),
            ("n=8 bits=12 lanes=1 order=0.13 multipliers=dsp shift=3", 14),
            ("n=16 bits=8 lanes=1 order=0.125", 10),
        ] {
            let sources = verilog::sources(&core(&format!("architecture=one-pass {text}")));
            let weights: usize = sources.iter().map(|(_, module)| check_module(module)).sum();
            assert!(weights >= least_weights, "{text}: only {weights} weights are explained");
        }
    }
}
