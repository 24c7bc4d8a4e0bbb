//! Rows like `Total,6`, which have a number in the samples' column and yet may be no sample.

use super::{fields::TextField, number::is_missing, rows::Kind};
use crate::{
    columns::has_word,
    source::{Result, quoted, refuse},
    words::is_word,
};

const SUMMARIES: &str =
    "total totals subtotal sum mean average avg median min minimum max maximum count rms std stdev";

/// Judges a row's first value, in a column that usually holds `usual` and is not the samples'. Returns any warning.
///
/// Only a summary's name among numbers is refused: elsewhere it may be a sample's own label, and another word among
/// numbers may be a channel's `overload`.
pub fn judge(label: &TextField, usual: Kind) -> Result<Option<String>> {
    let TextField { text, row, .. } = *label;
    if !text.starts_with(char::is_alphabetic) || is_missing(text) || is_word(text) {
        return Ok(None);
    }
    let (is_summary, is_among_numbers) = (has_word(text, SUMMARIES), usual == Kind::Number);
    if is_summary && is_among_numbers {
        refuse!(
            "row {row}: {} stands where other rows have a number, so the row looks like a summary; delete it, or \
             start it with #",
            quoted(text)
        );
    }
    let cure = "if it is a summary, delete it or start it with #";
    Ok((is_summary || is_among_numbers)
        .then(|| format!("row {row} starts with {}, and was taken as a sample; {cure}", quoted(text))))
}
