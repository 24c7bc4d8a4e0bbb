//! Remembers the latest searches. Cores that differ only in their lanes ask for the same ones, as `explore`'s do.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex, PoisonError},
};

use super::search::{Found, Problem};

/// About ten large cores' worth, or 30 MB.
const MOST_SEARCHES: usize = 400;

type Memo = BTreeMap<Vec<u64>, Arc<[Found]>>;

static MEMO: Mutex<Memo> = Mutex::new(BTreeMap::new());

/// [`Problem::search`], which depends on nothing but these arguments.
pub fn search(problem: &Problem, beam: usize, kept: usize) -> Arc<[Found]> {
    let Problem { inputs, rows, is_absolute, width, prices } = problem;
    let numbers = inputs.iter().chain(rows).flatten().chain(prices).map(|number| number.to_bits());
    let sizes =
        [inputs.len(), usize::from(*is_absolute), *width as usize, beam, kept].map(|size| size as u64);
    let (key, memo) =
        (Vec::from_iter(numbers.chain(sizes)), || MEMO.lock().unwrap_or_else(PoisonError::into_inner));
    if let Some(found) = memo().get(&key) {
        return found.clone();
    }
    let found: Arc<[Found]> = problem.search(beam, kept).into();
    let mut memo = memo();
    if memo.len() == MOST_SEARCHES {
        memo.clear();
    }
    memo.entry(key).or_insert(found).clone()
}
