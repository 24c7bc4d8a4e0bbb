//! The start of a file as rows of numbers and text, at the delimiter that explains them best.

use std::cmp::Reverse;

use super::{
    fields::{BLANKS, Fields},
    number::{is_damaged_number, is_fraction, is_number},
};
use crate::words::{Base, is_word};

/// Of two that fit equally well, the earlier is taken.
const DELIMITERS: [u8; 5] = [b';', b'\t', b'|', b',', BLANKS];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Empty,
    Text,
    Number,
}

/// A row that is not empty.
#[derive(Debug, Default)]
pub struct Row {
    pub number: u64,
    /// Up to the last that is not empty.
    pub values: Vec<String>,
    pub kinds: Vec<Kind>,
    /// The fields of its comment.
    pub remarks: Vec<String>,
    is_split: bool,
    /// Whether a space follows a delimiter.
    pub has_blanks: bool,
}

impl Row {
    pub fn has_number(&self) -> bool {
        self.kinds.contains(&Kind::Number)
    }

    pub fn is_numeric(&self) -> bool {
        self.has_number() && !self.kinds.contains(&Kind::Text)
    }

    /// The texts that are not even a damaged number.
    pub fn texts(&self) -> impl Iterator<Item = (usize, &String)> {
        let is_text =
            |&(at, value): &(usize, &String)| self.kinds[at] == Kind::Text && !is_damaged_number(value);
        self.values.iter().enumerate().filter(is_text)
    }

    fn classify(&mut self, Cut { has_words, has_fractions, .. }: Cut) {
        // In `time,adc` the second is a name too.
        let is_header = self.values.iter().all(|value| !is_number(value))
            && self.values.iter().any(|value| !value.is_empty() && !is_word(value));
        let is_word_here = |value: &str| has_words && !is_header && is_word(value);
        let kind = |value: &String| match value {
            _ if value.is_empty() => Kind::Empty,
            _ if is_number(value) || Base::of_prefix(value).is_some() || is_word_here(value) => Kind::Number,
            _ if has_fractions && is_fraction(value) => Kind::Number,
            _ => Kind::Text,
        };
        self.kinds = self.values.iter().map(kind).collect();
    }
}

/// How to cut the text.
#[derive(Clone, Copy)]
pub struct Cut {
    pub has_decimal_commas: bool,
    /// Whether `7fff` is a number.
    pub has_words: bool,
    /// Whether `1/3` is one. Among samples it is more likely a date.
    pub has_fractions: bool,
    /// Rows that say nothing about the delimiter.
    pub skipped: u64,
}

impl Cut {
    /// The delimiter and the rows.
    pub fn rows(self, text: &[u8]) -> (u8, Vec<Row>) {
        let allowed =
            DELIMITERS.into_iter().filter(|&delimiter| delimiter != b',' || !self.has_decimal_commas);
        let splits = allowed.map(|delimiter| (delimiter, self.split(text, delimiter)));
        let counted = |rows: &[Row]| fitness(&rows[rows.partition_point(|row| row.number <= self.skipped)..]);
        splits.min_by_key(|(_, rows)| Reverse(counted(rows))).expect("some are allowed")
    }

    /// A delimiter that leaves a field too long simply gets fewer rows.
    fn split(self, mut text: &[u8], delimiter: u8) -> Vec<Row> {
        let (mut fields, mut rows, mut row) = (Fields::new(delimiter), Vec::new(), Row::default());
        while let Ok(Some(field)) = fields.next(&mut text) {
            row.number = field.row;
            let is_trailing_space = delimiter.is_ascii_whitespace() && field.text.is_empty();
            row.is_split |= field.column > 0 && !field.is_comment && !is_trailing_space;
            row.has_blanks |= field.column > 0 && field.is_indented;
            if field.is_comment {
                row.remarks.extend(Some(field.text.to_owned()).filter(|text| !text.is_empty()));
            } else if !field.text.is_empty() || field.is_lone_quotes {
                row.values.resize(field.column, String::new());
                row.values.push(field.text.into());
            }
            if field.ends_row {
                row.classify(self);
                rows.extend(
                    Some(std::mem::take(&mut row)).filter(|row| row.values.len() + row.remarks.len() > 0),
                );
            }
        }
        rows
    }
}

/// How well a delimiter explains the rows: whether it finds quoted cells of several lines, which any other takes for
/// rows; how many rows are all numbers; and whether it occurs in those. Only if it does not do the rows with text
/// count, since the number in a title must not decide what `1,2` means.
fn fitness(rows: &[Row]) -> (bool, usize, bool, usize, bool) {
    let count = |test: fn(&Row) -> bool| rows.iter().filter(|row| test(row)).count();
    let has_breaks = count(|row| row.has_number() && row.values.iter().any(|value| value.contains('\n'))) > 0;
    let numeric = count(Row::is_numeric);
    if count(|row| row.is_split && row.is_numeric()) > 0 {
        return (has_breaks, numeric, true, 0, false);
    }
    (has_breaks, numeric, false, count(Row::has_number), count(|row| row.is_split && row.has_number()) > 0)
}
