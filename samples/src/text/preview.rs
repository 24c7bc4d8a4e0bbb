//! Finds the first row of data, and what such rows hold, from the start of a file.

use std::collections::BTreeMap;

use super::{
    header::Header,
    number::is_number,
    rows::{Cut, Kind, Row},
};
use crate::{
    columns::has_word,
    source::{NO_SAMPLES, Result, quoted, refuse},
    words::{base_hint, is_unknown},
};

/// The start of a file, understood.
#[derive(Debug)]
pub struct Preview {
    pub delimiter: u8,
    pub header: Header,
    /// The rows from the first of the data on; at least one.
    pub data: Vec<Row>,
    /// What most rows of the data hold.
    pub shape: Vec<Kind>,
}

impl Preview {
    pub fn new(text: &[u8], cut: Cut) -> Result<Self> {
        let (delimiter, mut above) = cut.rows(text);
        let mut rows = above.split_off(above.partition_point(|row| row.number <= cut.skipped));
        let mut data = rows.split_off(settings_above(&rows));
        above.append(&mut rows);
        ignore_settings_beside(&mut data);
        let Some(shape) = usual_shape(&data) else {
            match data.iter().rfind(|row| !row.values.is_empty()) {
                Some(row) => refuse!(
                    "{NO_SAMPLES}: row {} has {}, which is no number, and no row above has one{}",
                    row.number,
                    quoted(&row.values[0]),
                    base_hint(&row.values[0])
                ),
                None if cut.skipped > 0 => {
                    refuse!("{NO_SAMPLES} below row {}; lower --skip-rows", cut.skipped)
                }
                None => refuse!("{NO_SAMPLES}"),
            }
        };
        above.extend(data.drain(..first_data_row(&data, &shape)?));
        let header = Header::new(&above, shape.len(), delimiter);
        let is_repeat = |row: &Row| !row.has_number() && header.is_repeated_by(&row.values.concat());
        let first = data[0].number;
        data.retain(|row| row.number == first || !row.values.is_empty() && !is_repeat(row));
        Ok(Self { delimiter, header, data, shape })
    }

    /// The known values in a column, or in all, each with its row.
    pub fn cells(&self, column: Option<usize>) -> Vec<(u64, &str)> {
        let cells = self.data.iter().flat_map(|row| {
            let values = row.values.iter().skip(column.unwrap_or(0)).take(column.map_or(usize::MAX, |_| 1));
            values.map(|value| (row.number, value.as_str()))
        });
        cells.filter(|(_, value)| !value.is_empty() && !is_unknown(value)).collect()
    }
}

/// The count of rows above a header that has several columns of numbers below it. Settings like `Points,1000`
/// stand there, and may outnumber the data.
fn settings_above(rows: &[Row]) -> usize {
    let Some(first) = rows.iter().position(Row::is_numeric) else { return 0 };
    let is_header = |row: &Row| !row.has_number() && row.texts().count() > 1;
    let has_columns = rows[first].kinds.iter().filter(|&&kind| kind == Kind::Number).count() > 1;
    rows[..first].iter().rposition(is_header).filter(|_| has_columns).unwrap_or(0)
}

/// Tektronix writes its settings to the left of the data, with an empty column between.
fn ignore_settings_beside(rows: &mut [Row]) {
    let has_data_after = |row: &Row, gap: usize| {
        row.kinds.get(gap) == Some(&Kind::Empty)
            && row.kinds[gap + 1..].iter().all(|&kind| kind == Kind::Number)
    };
    let Some(first) = rows.iter().position(Row::has_number) else { return };
    let gap = rows[first].kinds.iter().rposition(|&kind| kind == Kind::Empty).unwrap_or(0);
    let mut data = rows[first..].iter().filter(|row| !row.values.is_empty());
    if rows[first].kinds[0] == Kind::Text && data.all(|row| has_data_after(row, gap)) {
        let filled = rows[first..].iter_mut().filter(|row| !row.values.is_empty());
        filled.for_each(|row| row.kinds[..gap].fill(Kind::Empty));
    }
}

fn usual_shape(rows: &[Row]) -> Option<Vec<Kind>> {
    // Settings with no header below them must not outvote the data.
    let is_setting = |row: &&Row| !row.has_number() || row.kinds[0] == Kind::Text;
    let below = Vec::from_iter(rows.iter().skip_while(is_setting).filter(|row| row.has_number()));
    let is_table = below.len() > 1 && below.iter().all(|row| row.is_numeric() && row.kinds.len() > 1);
    let mut counts = BTreeMap::new();
    let voters = rows.iter().filter(|row| row.has_number() && !(is_table && is_setting(row)));
    voters.for_each(|row| *counts.entry(&row.kinds).or_insert(0) += 1);
    let numbers = |shape: &[Kind]| shape.iter().filter(|&&kind| kind == Kind::Number).count();
    let best = counts
        .into_iter()
        .max_by_key(|&(shape, count)| (count, !shape.contains(&Kind::Text), numbers(shape)));
    best.map(|(shape, _)| shape.clone())
}

/// Damaged rows at the top of the data count as data, so that they are reported and not skipped as titles.
fn first_data_row(rows: &[Row], shape: &[Kind]) -> Result<usize> {
    let first = rows.iter().position(|row| row.kinds == shape || row.is_numeric()).unwrap_or(0);
    if is_numbered_header(&rows[first..]) {
        return Ok(first + 1);
    }
    let mut start = first;
    for (at, row) in rows[..first].iter().enumerate().rev().filter(|(_, row)| !row.values.is_empty()) {
        let fills_a_row = row.has_number() && row.kinds.len() == shape.len();
        let is_beside = |column| match shape.get(column) {
            Some(Kind::Empty) => fills_a_row,
            Some(kind) => *kind == Kind::Text,
            None => shape.len() > 1 && row.kinds.starts_with(shape),
        };
        let Some((column, text)) = row.texts().find(|&(column, _)| !is_beside(column)) else {
            start = at;
            continue;
        };
        let is_label = text.ends_with([':', '=', '>'])
            || column == 0 && has_word(text, "time axis second index sequence");
        if (fills_a_row || is_worded_value(&rows[..=at], shape, text) || has_units(row, shape)) && !is_label {
            refuse!(
                "row {0}, column {1}: {2} is no number; correct it, or say --skip-rows {0} if the row is a title{3}",
                row.number,
                column + 1,
                quoted(text),
                base_hint(text)
            );
        }
        break;
    }
    Ok(start)
}

/// Whether the last row has a `text` like `about 12` right below the columns' names, and so is no title.
fn is_worded_value(rows: &[Row], shape: &[Kind], text: &str) -> bool {
    let [.., header, row] = rows else { return false };
    let are_names =
        header.values.len() == shape.len() && header.values.iter().all(|name| !name.contains(' '));
    let is_worded = match shape {
        [_] => row.has_number() && row.values.len() == 2,
        _ => shape.contains(&Kind::Text) && row.values.len() == shape.len() && text.split(' ').any(is_number),
    };
    are_names && header.number + 1 == row.number && is_worded
}

/// Whether a row starts with the numbers of a row of data, and has only text beside them, like `1.5 V`.
fn has_units(row: &Row, shape: &[Kind]) -> bool {
    // In `16bit` the digits are part of a name.
    let is_value = |word: &&str| {
        let number = word.trim_end_matches(char::is_alphabetic);
        is_number(word) || is_number(number) && number.contains(['.', ',', '-'])
    };
    let words = Vec::from_iter(row.values.iter().flat_map(|value| value.split_whitespace()));
    let numbers = shape.iter().filter(|&&kind| kind == Kind::Number).count();
    words.first().is_some_and(is_value) && words.into_iter().filter(is_value).count() == numbers
}

/// Whether the rows start as pandas writes unnamed columns with an index: `,0,1` and then `0,...`.
fn is_numbered_header(rows: &[Row]) -> bool {
    let [header, next, ..] = rows else { return false };
    let counts = header.values.iter().skip(1).enumerate().all(|(at, name)| *name == at.to_string());
    counts && header.values[0].is_empty() && next.values.first().is_some_and(|index| index == "0")
}
