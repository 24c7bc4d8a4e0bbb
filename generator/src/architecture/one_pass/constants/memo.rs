//! Remembers the latest searches. Cores that differ only in their lanes ask for the same ones, as `explore`'s do.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex, PoisonError},
};

use super::search::{Problem, Solution};

/// About ten large cores' worth, or 30 MB.
const MOST_SEARCHES: usize = 400;

/// Searches that several generations share, on any threads. It saves time, and never changes a core.
#[derive(Debug, Default)]
pub struct Memo(Mutex<BTreeMap<String, Arc<[Solution]>>>);

impl Memo {
    /// [`Problem::search`], which depends on nothing but these arguments.
    pub(super) fn search(&self, problem: &Problem, beam: usize, kept: usize) -> Arc<[Solution]> {
        // A float prints with all its digits, and this key cannot miss a field, such as one of the fabric's prices.
        let key = format!("{problem:?} {beam} {kept}");
        let searches = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(found) = searches().get(&key) {
            return found.clone();
        }
        let found: Arc<[Solution]> = problem.search(beam, kept).into();
        let mut searches = searches();
        if searches.len() == MOST_SEARCHES {
            searches.clear();
        }
        searches.entry(key).or_insert(found).clone()
    }
}
