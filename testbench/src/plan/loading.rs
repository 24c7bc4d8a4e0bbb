//! When and how a plan writes a table of eigenvalues.

use hdl_gen_sim::Complex64;
use hdl_gen_spec::Spec;

use super::PlanStep;
use crate::{Random, frames::in_disc};

/// The most entries of a table that are written more than once, and likewise beyond its end.
const MOST_STRAYS: usize = 4;
const GAP_PERCENT: usize = 20;

/// The words of one write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub index: usize,
    pub words: [i64; 2],
}

/// A way to write a table. In the first two, a frame follows at the next edge.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Manner {
    /// As soon as the core is empty, with entry 0 last, since a frame needs that first.
    Prompt,
    /// The same while the sink holds up the last beat, on a top that has a sink.
    Stalled,
    /// In any order, with gaps and stray writes, and then a reset.
    Scattered,
    /// In order, and the first two during a reset.
    InReset,
}

const MANNERS: [Manner; 4] = [Manner::Prompt, Manner::Stalled, Manner::Scattered, Manner::InReset];

/// The steps that write `table` after so many `earlier` tables.
pub(super) fn steps(spec: &Spec, table: &[Complex64], earlier: usize) -> Vec<PlanStep> {
    let (manner, mut random) = (MANNERS[earlier % MANNERS.len()], Random::new(earlier as u64));
    let entry = |(index, &value)| Entry { index, words: spec.eigen_words(value) };
    let mut entries = Vec::from_iter(table.iter().enumerate().map(entry));
    match manner {
        Manner::Prompt | Manner::Stalled => entries.rotate_left(1),
        Manner::Scattered => scatter(spec, &mut entries, &mut random),
        Manner::InReset => {}
    }
    let mut steps = vec![PlanStep::Empty { stalls: manner == Manner::Stalled }];
    for (count, entry) in entries.into_iter().enumerate() {
        steps
            .extend((manner == Manner::Scattered && random.chance(GAP_PERCENT)).then_some(PlanStep::Idle(1)));
        steps.push(PlanStep::Write { entry, resets: manner == Manner::InReset && count < 2 });
    }
    steps.extend((manner == Manner::Scattered).then_some(PlanStep::Reset { valid: true }));
    steps
}

/// Shuffles the entries. Before them come writes that they must replace, and after them any that the core must ignore.
fn scatter(spec: &Spec, entries: &mut Vec<Entry>, random: &mut Random) {
    let count = entries.len();
    let beyond = (1 << spec.eigen_index_bits()) - count;
    random.shuffle(entries);
    let mut stray = |first: usize, choices: usize| Entry {
        index: first + random.below(choices),
        words: spec.eigen_words(in_disc(random)),
    };
    entries.splice(..0, (0..MOST_STRAYS).map(|_| stray(0, count)));
    entries.extend((0..beyond.min(MOST_STRAYS)).map(|_| stray(count, beyond)));
}
