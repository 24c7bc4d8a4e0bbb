//! A quick estimate of what a graph costs, by which the search ranks them. `cost` prices the few that it keeps.

use super::{
    Problem,
    dictionary::{CAPACITY, Dictionary, size_of},
    row::Row,
};

/// About how many full words each level of adders puts into the pipeline, for each input.
const WORDS_PER_LEVEL: f64 = 0.625;

/// The rows, the shared sums and the pipeline, in adder bits. A graph that does not use its newest entry has no score.
pub fn score(problem: &Problem, dictionary: &Dictionary, rows: &[Row]) -> Option<f64> {
    let entries = dictionary.entries();
    let mut score: f64 = rows.iter().map(|row| row.cost).sum();

    // A lead is a full word. Any other term needs as many bits fewer as it is smaller.
    let (mut widths, mut depth) = ([None; CAPACITY], 0);
    for terms in rows.iter().map(Row::terms) {
        let (lead_size, levels) = (size_of(entries, terms[0]), terms.len().next_power_of_two().ilog2());
        for &pick in terms {
            let width = problem.width + size_of(entries, pick) - lead_size;
            widths[pick.entry] = widths[pick.entry].max(Some(width));
            depth = depth.max(entries[pick.entry].depth + levels);
        }
    }

    // Likewise each sum tells its operands how wide they must be.
    for (index, entry) in entries.iter().enumerate().skip(problem.inputs.len()).rev() {
        let is_newest = index + 1 == entries.len();
        let width = if is_newest { widths[index]? } else { widths[index].unwrap_or(0) };
        score += problem.adder_cost(width.max(0));
        for pick in entry.operands {
            widths[pick.entry] = widths[pick.entry].max(Some(width + size_of(entries, pick) - entry.size));
        }
    }

    let pipeline_bits =
        WORDS_PER_LEVEL * f64::from(problem.width * depth as i32) * problem.inputs.len() as f64;
    Some(score + problem.prices.pipeline_bit * pipeline_bits)
}
