//! What the rows of a text file mean.

use std::cell::RefCell;

use super::{
    base::{self, expects_words},
    choose,
    fields::TextField,
    header::Header,
    marks::{commas_are_decimal, notation},
    number::{Notation, is_missing, is_number},
    preview::Preview,
    rows::{Cut, Kind},
};
use crate::{
    columns::{Parts, named_parts},
    request::{Mark, ReadRequest},
    source::{Place, Remarks, Result, quoted, refuse, skipped},
    words::{Samples, WordFormat, base_hint, is_unknown},
};

pub struct TextLayout<'a> {
    pub delimiter: u8,
    pub header: Header,
    pub first_row: u64,
    /// The columns of a sample, or `None` if every value is a sample.
    pub parts: Option<Parts>,
    /// For each column, whether it may hold anything.
    pub expected: Vec<bool>,
    /// What most rows hold.
    pub shape: Vec<Kind>,
    /// For the real part, and for any imaginary one.
    pub words: Vec<WordFormat<'a>>,
    pub request: &'a ReadRequest,
    /// The [`spellings`](crate::source::FileFacts::spellings) so far.
    pub spellings: RefCell<Vec<Option<String>>>,
    notation: Notation,
    /// Whether a value may be `xxxx`.
    has_unknowns: bool,
}

impl<'a> TextLayout<'a> {
    pub fn new(text: &[u8], request: &'a ReadRequest, remarks: &mut Remarks) -> Result<Self> {
        let options = &request.options;
        let cut = Cut {
            has_decimal_commas: options.decimal == Some(Mark::Comma),
            has_words: expects_words(text, request),
            has_fractions: request.is_eigen_table,
            skipped: options.skip_rows.unwrap_or(0),
        };
        let mut preview = Preview::new(text, cut)?;
        if options.decimal.is_none() && !cut.has_words && commas_are_decimal(&preview, request, remarks)? {
            preview = Preview::new(text, Cut { has_decimal_commas: true, ..cut })?;
        }
        request.stated.check_table(preview.shape.len(), request)?;
        let parts = choose::parts(&preview, request, remarks)?;
        let columns = parts.map_or(vec![None], |parts| parts.columns().map(Some).collect());
        let words = columns.into_iter().map(|column| base::words(&preview, column, request, remarks));
        let words = words.collect::<Result<_>>()?;
        let is_used = |column| parts.is_none_or(|parts| parts.columns().any(|used| used == column));
        let notation = notation(&preview, &is_used, request)?;
        if options.decimal.is_none() && notation.mark == Mark::Comma {
            remarks.note("commas are read as decimal marks; if they are not, say --decimal point");
        }
        let names = preview.header.names();
        let is_chosen = options.column.is_some()
            || named_parts(names).is_some()
            || choose::only_numbers(&preview).is_some()
            || choose::numbered_entries(&preview, request).is_some();
        let Preview { delimiter, ref shape, .. } = preview;
        let layout = Self {
            delimiter,
            first_row: preview.data[0].number,
            parts,
            expected: (0..shape.len().max(names.len())).map(|column| is_chosen || is_used(column)).collect(),
            words,
            request,
            spellings: RefCell::default(),
            notation,
            has_unknowns: cut.has_words,
            header: preview.header,
            shape: preview.shape,
        };
        remarks.note(layout.describe());
        Ok(layout)
    }

    /// Which columns and base were taken, and which rows were skipped.
    fn describe(&self) -> String {
        let column = |at: usize, part: usize| {
            let name = self.header.names().get(at).map(|name| format!(", {}", quoted(name)));
            format!("column {}{}, {}", at + 1, name.unwrap_or_default(), self.words[part])
        };
        let samples = match self.parts {
            None => format!("the samples are all columns, row after row, {}", self.words[0]),
            Some(Parts { re, im: None }) => format!("the samples are {}", column(re, 0)),
            Some(Parts { re, im: Some(im) }) => {
                format!("the real part is {}, and the imaginary part {}", column(re, 0), column(im, 1))
            }
        };
        let title =
            self.header.title.as_ref().map(|title| format!(", below {}", quoted(title))).unwrap_or_default();
        let factor =
            self.request.stated.factor.map(|factor| format!(", times {factor:?}")).unwrap_or_default();
        format!("{samples}{factor}; {}{title}", skipped(self.first_row))
    }

    /// Whether a field is neither above the data nor in a comment.
    pub fn is_data(&self, field: &TextField) -> Result<bool> {
        if field.is_comment && field.row >= self.first_row && field.text.starts_with("name:") {
            self.request.stated.refuse_second_variable(field.row, "a second variable")?;
        }
        Ok(field.row >= self.first_row && !field.is_comment)
    }

    /// The value of a real (0) or imaginary (1) `part`.
    pub fn value(&self, field: &TextField, part: usize) -> Result<Samples> {
        let (place, words) = (Place::Cell { row: field.row, column: field.column + 1 }, &self.words[part]);
        if !words.are_numbers() || self.has_unknowns && is_unknown(field.text) {
            return words.parse(field.text, place);
        }
        let fraction = || self.notation.fraction(field.text).filter(|_| self.request.is_eigen_table);
        if let Some(value) = self.notation.parse(field.text).or_else(|| fraction().map(Into::into)) {
            if self.request.is_eigen_table && part == 0 {
                let is_as_written = self.request.stated.factor.is_none();
                self.spellings
                    .borrow_mut()
                    .push(self.notation.spelling(field.text).filter(|_| is_as_written));
            }
            return words.sample(self.request.stated.scaled(value), None, place);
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
