//! A table in `core.json`, which names its copy in the folder. The reader puts the copy's text in the place of that name.

use std::sync::Arc;

use num_complex::Complex64;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

use super::{Eigenvalues, ORDERS_FILE, OrderTable, RUNTIME, VALUES_FILE};

/// The keys of `core.json` that can name a copy of a table, with that copy's name.
pub(crate) const COPIES: [(&str, &str); 2] = [("eigenvalues", VALUES_FILE), ("order_table", ORDERS_FILE)];

impl Serialize for Eigenvalues {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Serialize for OrderTable {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// The entries of a text that [`EigenTable::text`](super::EigenTable::text) wrote.
fn rows_of<T, E: Error>(text: &str, entry: impl Fn(&str) -> Option<T>) -> Result<Arc<[T]>, E> {
    let entries: Option<Arc<[T]>> = text.lines().skip(1).map(entry).collect();
    entries.filter(|entries| !entries.is_empty()).ok_or_else(|| E::custom("it names no table of its folder"))
}

impl<'de> Deserialize<'de> for Eigenvalues {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let value = |row: &str| {
            let (re, im) = row.split_once(',')?;
            Some(Complex64::new(re.parse().ok()?, im.parse().ok()?))
        };
        if text == RUNTIME { Ok(Self::Runtime) } else { rows_of(&text, value).map(Self::Values) }
    }
}

impl<'de> Deserialize<'de> for OrderTable {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        rows_of(&String::deserialize(deserializer)?, |row| row.parse().ok()).map(Self::Orders)
    }
}
