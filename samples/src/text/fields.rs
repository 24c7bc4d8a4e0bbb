//! Cuts text into fields without holding a row, since one row may be the whole signal.

use std::{
    collections::VecDeque,
    io::{self, BufRead, Read},
    iter,
};

use encoding_rs::WINDOWS_1252;

use crate::source::{Result, refuse};

const MAX_FIELD_BYTES: usize = 1 << 16;

/// As a delimiter, any run of spaces and tabs.
pub const BLANKS: u8 = b' ';

pub struct TextField<'a> {
    /// Without quotes and the space around it.
    pub text: &'a str,
    /// The line on which its row starts, from 1.
    pub row: u64,
    /// From 0.
    pub column: usize,
    /// This is how pandas writes a missing value that is alone in its row.
    pub is_lone_quotes: bool,
    pub is_indented: bool,
    /// Whether a comment mark came before it in the row. The mark is not in the text.
    pub is_comment: bool,
    pub ends_row: bool,
}

#[derive(Default)]
pub struct Fields {
    /// Bytes that were read in search of a closing quote.
    ahead: VecDeque<u8>,
    delimiter: u8,
    bytes: Vec<u8>,
    row: u64,
    /// Line breaks in the row's quotes so far.
    breaks: u64,
    column: usize,
    in_comment: bool,
    after_return: bool,
    is_indented: bool,
}

/// What ended a field.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Delimiter,
    Row,
    File,
}

impl Fields {
    pub fn new(delimiter: u8) -> Self {
        Self { delimiter, row: 1, ..Self::default() }
    }

    pub fn next(&mut self, input: &mut dyn BufRead) -> Result<Option<TextField<'_>>> {
        let end = self.gather(input)?;
        if end == End::File && self.bytes.is_empty() && self.column == 0 {
            return Ok(None);
        }
        // Code pages agree on digits, so a wrong guess can only garble a title or a name.
        if !self.bytes.is_ascii() && str::from_utf8(&self.bytes).is_err() {
            self.bytes = WINDOWS_1252.decode_without_bom_handling(&self.bytes).0.into_owned().into();
        }
        let text = trim(str::from_utf8(&self.bytes).unwrap_or_default());
        let unquoted = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        let mut text = unquoted.map_or(text, trim);
        let mut is_comment = self.in_comment;
        if let Some(rest) = after_comment_mark(text, self.column) {
            (text, is_comment, self.in_comment) = (trim(rest), true, true);
        } else if let Some(value) = before_comment(text) {
            (text, self.in_comment) = (value, true);
        }
        let (row, column, ends_row) = (self.row, self.column, end != End::Delimiter);
        (self.row, self.column) =
            if ends_row { (row + 1 + std::mem::take(&mut self.breaks), 0) } else { (row, column + 1) };
        self.in_comment &= !ends_row;
        let (is_lone_quotes, is_indented) = (unquoted.is_some() && column == 0 && ends_row, self.is_indented);
        Ok(Some(TextField { text, row, column, is_lone_quotes, is_indented, is_comment, ends_row }))
    }

    /// Takes the next field's bytes. Quotes and the brackets of `(1,2)` hide delimiters, and quotes line breaks too.
    fn gather(&mut self, input: &mut dyn BufRead) -> Result<End> {
        self.bytes.clear();
        self.is_indented = false;
        let mut in_quotes = false;
        loop {
            let source: &mut dyn BufRead = if self.ahead.is_empty() { input } else { &mut self.ahead };
            let buffer = source.fill_buf()?;
            if buffer.is_empty() {
                return Ok(End::File);
            }
            let (mut used, mut end) = (0, None);
            while let (None, Some(&byte)) = (end, buffer.get(used)) {
                used += 1;
                let after_return = std::mem::replace(&mut self.after_return, byte == b'\r');
                let byte = if self.delimiter == BLANKS && byte == b'\t' { BLANKS } else { byte };
                match byte {
                    b'\n' if after_return => {}
                    b'\n' | b'\r' => end = Some(End::Row),
                    b' ' if self.bytes.is_empty() => self.is_indented = true,
                    _ if byte == self.delimiter && !in_quotes => end = Some(End::Delimiter),
                    _ => {
                        match (self.bytes.first(), byte) {
                            (None | Some(b'"'), b'"') => in_quotes = !in_quotes,
                            (None, b'(') => in_quotes = true,
                            (Some(b'('), b')') => in_quotes = false,
                            _ => {}
                        }
                        self.bytes.push(byte);
                    }
                }
            }
            source.consume(used);
            if self.bytes.len() > MAX_FIELD_BYTES {
                refuse!("row {}: a value is longer than the limit of {MAX_FIELD_BYTES} bytes", self.row);
            }
            let is_open = in_quotes && self.bytes[0] == b'"' && !self.in_comment;
            if is_open && end == Some(End::Row) && self.quote_closes(input)? {
                self.bytes.push(b'\n');
                self.breaks += 1;
            } else if let Some(end) = end {
                return Ok(end);
            }
        }
    }

    /// Whether the next single quote ends a field. A stray one in a title must not swallow the rows below.
    fn quote_closes(&mut self, input: &mut dyn BufRead) -> io::Result<bool> {
        io::copy(&mut input.take((MAX_FIELD_BYTES - self.ahead.len()) as u64), &mut self.ahead)?;
        let mut bytes = self.ahead.iter().copied().filter(|&byte| byte != b' ' || self.delimiter == BLANKS);
        let mut after_quotes =
            iter::from_fn(|| bytes.any(|byte| byte == b'"').then(|| bytes.next().unwrap_or(b'\n')));
        let after_single = after_quotes.find(|&next| next != b'"');
        Ok(after_single.is_some_and(|next| next == self.delimiter || next.is_ascii_whitespace()))
    }
}

/// Besides space: byte-order marks of joined files, zero-width spaces, and the Ctrl-Z that ends a DOS file.
fn trim(text: &str) -> &str {
    let is_blank = |letter: char| letter.is_whitespace() || "\u{feff}\u{200b}\u{1a}".contains(letter);
    if text.bytes().all(|byte| byte.is_ascii_graphic()) { text } else { text.trim_matches(is_blank) }
}

fn after_comment_mark(text: &str, column: usize) -> Option<&str> {
    match text.strip_prefix('#') {
        Some(rest) => (!is_spreadsheet_error(rest)).then_some(rest),
        None => text.strip_prefix("//").or_else(|| text.strip_prefix('%').filter(|_| column == 0)),
    }
}

/// `#N/A` and `#DIV/0!` are missing values that look like comments.
fn is_spreadsheet_error(after_mark: &str) -> bool {
    let is_shouted = after_mark.ends_with(['!', '?'])
        && !after_mark.contains(|letter: char| letter.is_lowercase() || letter.is_whitespace());
    is_shouted || ["N/A", "NV", "N/D", "N/B"].contains(&after_mark)
}

/// The number in `12 # remark`.
fn before_comment(text: &str) -> Option<&str> {
    let value = &text[..text.bytes().position(|byte| byte == b'#')?];
    let value = Some(value.trim_end()).filter(|trimmed| trimmed.len() < value.len())?;
    value.ends_with(|last: char| last.is_ascii_digit()).then_some(value)
}
