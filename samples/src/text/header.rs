//! What the rows above the data say about its columns.

use super::{
    fields::BLANKS,
    number::{is_missing, is_number},
    rows::Row,
};
use crate::{columns::is_axis, words::Base};

const UNITS: &str = "s ms us µs ns ps sec second seconds sequence v mv volt volts a ma amp amps ampere w hz db dbm \
                     lsb counts";

#[derive(Debug, Default)]
pub struct Header {
    /// The rows that have a field for each column: first the names, then any others, from the data upward.
    pub rows: Vec<Vec<String>>,
    /// The row right above the data, if it has a single field.
    pub title: Option<String>,
    /// The fields of the row right above the data.
    pub last: Vec<String>,
    /// Whether the last two rows above the data hold one word each, like `7fff`.
    pub ends_in_words: bool,
    /// Each column's radix, from a logic analyser.
    pub radixes: Vec<String>,
    units: Vec<String>,
    /// The rows without numbers, which a listing prints again on each page.
    repeatable: Vec<String>,
}

impl Header {
    pub fn new(above: &[Row], columns: usize, delimiter: u8) -> Self {
        let filled = || above.iter().rev().filter(|row| !row.values.is_empty());
        let is_wordy =
            |row: &&Row| !row.has_number() && row.values.iter().any(|v| is_rule(v) || !is_missing(v));
        let last = filled().next().map(|row| row.values.clone()).unwrap_or_default();
        let mut header = Self {
            title: last.first().filter(|_| last.len() == 1).cloned(),
            last,
            ends_in_words: filled()
                .take(2)
                .filter(|row| matches!(&row.values[..], [word] if Base::Hex.spells(word)))
                .count()
                == 2,
            repeatable: filled().filter(is_wordy).map(|row| squeezed(&row.values.concat())).collect(),
            ..Self::default()
        };
        // Words of a title are no names.
        let fits =
            |names: &Vec<String>| names.len() == columns || names.len() > columns && delimiter != BLANKS;
        let mut rows = Vec::new();
        for names in filled().filter(|row| !row.is_numeric() || row.values[0].is_empty()) {
            let names = spread(&names.values, columns, delimiter);
            if names.iter().any(|name| name.to_lowercase().starts_with("radix - ")) {
                let radix = |cell: &String| cell.rsplit([' ', '-']).next().unwrap_or_default().to_owned();
                header.radixes = names.iter().map(radix).collect();
            } else if !names.iter().any(|name| is_name(name)) {
                continue;
            } else if rows.is_empty() && header.units.is_empty() && names.iter().all(|name| is_unit(name)) {
                header.units = names;
            } else if fits(&names) {
                rows.push(names);
            } else {
                break;
            }
        }
        // Above `Second,Volt` may stand the names, or just the last of the settings.
        let is_setting =
            |names: &Vec<String>| !is_axis(&names[0]) && names.iter().any(|name| is_number(name));
        if fits(&header.units) {
            rows.insert(
                usize::from(rows.first().is_some_and(|names| !is_setting(names))),
                header.units.clone(),
            );
        }
        let comment = above.last().map(|row| row.remarks.clone()).filter(|remarks| remarks.len() == columns);
        rows.extend(comment.or_else(|| legend(above, columns)));
        Self { rows, ..header }
    }

    pub fn names(&self) -> &[String] {
        self.rows.first().map_or(&[], Vec::as_slice)
    }

    /// Whether the column's name or its unit says that it counts the samples or times them.
    pub fn is_axis(&self, column: usize) -> bool {
        let unit = self.units.get(column).filter(|unit| is_name(unit));
        self.names().get(column).into_iter().chain(unit).any(|name| is_axis(name))
    }

    /// Whether a row, with its fields run together, is one of those above the data.
    pub fn is_repeated_by(&self, row: &str) -> bool {
        self.repeatable.contains(&squeezed(row))
    }
}

fn squeezed(text: &str) -> String {
    text.replace(char::is_whitespace, "")
}

fn is_rule(value: &str) -> bool {
    value.len() > 2 && value.bytes().all(|byte| byte == b'-')
}

fn is_name(value: &str) -> bool {
    value.contains(char::is_alphanumeric) && !value.starts_with(['(', '['])
}

/// Rigol puts two settings in its row of units.
fn is_unit(value: &str) -> bool {
    let is_setting = is_number(value) && value.contains(['.', ',']);
    !is_name(value) || is_setting || UNITS.split(' ').any(|unit| unit == value.to_lowercase())
}

/// ngspice parts its names with spaces, and its numbers with tabs.
fn spread(values: &[String], columns: usize, delimiter: u8) -> Vec<String> {
    match values {
        [row] if delimiter == b'\t' && row.contains("  ") && row.split_whitespace().count() == columns => {
            row.split_whitespace().map(String::from).collect()
        }
        _ => values.to_vec(),
    }
}

/// SignalTap's list file names its signals in rows like `0 = adc[11..0]`, and numbers the samples in the first column.
fn legend(above: &[Row], columns: usize) -> Option<Vec<String>> {
    let mut names = vec!["sample".to_owned()];
    for row in above.iter().map(|row| row.values.join(" ")) {
        let entry = row.split_once('=').filter(|(key, _)| key.trim().parse() == Ok(names.len() - 1));
        names.extend(entry.map(|(_, name)| name.trim().to_owned()));
    }
    Some(names).filter(|names| columns > 1 && names.len() == columns)
}
