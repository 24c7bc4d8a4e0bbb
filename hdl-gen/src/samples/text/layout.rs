//! What the rows of a text file mean.

use hdl_gen_sim::Complex64;

use super::{
    base::{self, expects_words},
    choose,
    fields::{BLANKS, Field},
    header::Header,
    marks::{commas_are_decimal, notation},
    number::{Notation, is_missing, is_number},
    preview::Preview,
    rows::{Cut, Kind},
};
use crate::samples::{
    columns::{Parts, named_parts},
    request::{Mark, Request},
    source::{Place, Remarks, Result, quoted, refuse},
    words::{Words, base_hint, is_unknown},
};

#[derive(Debug)]
pub struct Layout {
    pub delimiter: u8,
    pub header: Header,
    pub first_row: u64,
    /// The columns of a sample, or `None` if every value is a sample.
    pub parts: Option<Parts>,
    /// For each column, whether it may hold anything.
    pub expected: Vec<bool>,
    /// What most rows hold.
    pub shape: Vec<Kind>,
    /// For the real and the imaginary part, unless it is decimal.
    pub words: [Option<Words>; 2],
    notation: Notation,
    /// Whether a value may be `xxxx`.
    has_unknowns: bool,
}

impl Layout {
    pub fn new(text: &[u8], request: &Request, remarks: &mut Remarks) -> Result<Self> {
        let options = &request.options;
        let cut = Cut {
            has_decimal_commas: options.decimal == Some(Mark::Comma),
            has_words: expects_words(text, request),
            skipped: options.skip_rows.unwrap_or(0),
        };
        let mut preview = Preview::new(text, cut)?;
        if options.decimal.is_none() && !cut.has_words && commas_are_decimal(&preview, request, remarks)? {
            preview = Preview::new(text, Cut { has_decimal_commas: true, ..cut })?;
        }
        let parts = choose::parts(&preview, request, remarks)?;
        let re = base::words(&preview, parts.map(|parts| parts.re), request, remarks)?;
        let im = parts.and_then(|parts| parts.im).map(|im| base::words(&preview, Some(im), request, remarks));
        let words = [re, im.transpose()?.flatten()];
        let is_used = |column| parts.is_none_or(|parts| parts.columns().any(|used| used == column));
        let notation = notation(&preview, &is_used, request)?;
        if options.decimal.is_none() && notation.mark == Mark::Comma {
            remarks.note("commas are read as decimal marks; if they are not, say --decimal point");
        }
        let names = preview.header.names();
        let is_chosen = options.column.is_some()
            || named_parts(names).is_some()
            || choose::only_numbers(&preview).is_some();
        let Preview { delimiter, ref shape, .. } = preview;
        let layout = Self {
            delimiter,
            first_row: preview.data[0].number,
            parts,
            expected: (0..shape.len().max(names.len())).map(|column| is_chosen || is_used(column)).collect(),
            words,
            notation,
            has_unknowns: cut.has_words,
            header: preview.header,
            shape: preview.shape,
        };
        remarks.note(layout.describe());
        Ok(layout)
    }

    /// How many values each row must have. Between blanks a missing one would shift the others.
    pub fn least_values(&self) -> usize {
        if self.delimiter == BLANKS { self.shape.len() } else { 0 }
    }

    /// Which columns and base were taken, and which rows were skipped.
    fn describe(&self) -> String {
        let base = |part: usize| self.words[part].map_or("in base 10".into(), |words| words.to_string());
        let column = |at: usize, part| {
            let name = self.header.names().get(at).map(|name| format!(", {}", quoted(name)));
            format!("column {}{}, {}", at + 1, name.unwrap_or_default(), base(part))
        };
        let samples = match self.parts {
            None => format!("the samples are all columns, row after row, {}", base(0)),
            Some(Parts { re, im: None }) => format!("the samples are {}", column(re, 0)),
            Some(Parts { re, im: Some(im) }) => {
                format!("the real part is {}, and the imaginary part {}", column(re, 0), column(im, 1))
            }
        };
        let title =
            self.header.title.as_ref().map(|title| format!(", below {}", quoted(title))).unwrap_or_default();
        match self.first_row {
            1 => format!("{samples}; no row is skipped"),
            2 => format!("{samples}; row 1 is skipped, and they start at row 2{title}"),
            row => {
                format!("{samples}; rows 1 to {} are skipped, and they start at row {row}{title}", row - 1)
            }
        }
    }

    /// The value of a real (0) or imaginary (1) `part`, or `None` if its bits are unknown.
    pub fn value(&self, field: &Field, part: usize) -> Result<Option<Complex64>> {
        let place = Place::Cell { row: field.row, column: field.column + 1 };
        if self.has_unknowns && is_unknown(field.text) {
            return Ok(None);
        }
        if let Some(words) = self.words[part] {
            return Ok(Some(words.parse(field.text, place)?.into()));
        }
        if let Some(value) = self.notation.parse(field.text) {
            return Ok(Some(value));
        }
        let text = quoted(field.text);
        if is_number(field.text) {
            refuse!(
                "{place}: {text} may have a decimal mark or a thousands separator, and the rest of the file does \
                 not settle which; say --decimal point or --decimal comma, and write all numbers that way"
            );
        }
        if is_missing(field.text) {
            refuse!("{place}: {text} is no number, so a value is missing; fill it in or delete the row");
        }
        let hint = if self.header.radixes.is_empty() { base_hint(field.text) } else { "" };
        refuse!("{place}: {text} is no number; correct it, or start the row with # if it is a remark{hint}");
    }
}
