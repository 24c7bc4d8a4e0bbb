//! Cuts a memory file into words and punctuation, without its comments.

use std::io::BufRead;

use crate::{
    request::ReadRequest,
    source::{Place, Result, quoted, refuse},
};

const MAX_TOKEN_BYTES: usize = 1 << 10;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    /// Comments are `//`, `/* */` and, as scripts write them, `#`.
    Verilog,
    /// A `;` ends a setting, and the rest of its row is a comment.
    Coe,
    /// Comments are `--` and `% %`.
    Mif,
}

pub struct Tokens<'a> {
    input: &'a mut dyn BufRead,
    pub syntax: Syntax,
    request: &'a ReadRequest,
    pub token: String,
    next_row: u64,
    after_return: bool,
    /// The last token's row.
    pub row: u64,
}

impl<'a> Tokens<'a> {
    pub fn new(input: &'a mut dyn BufRead, syntax: Syntax, request: &'a ReadRequest) -> Self {
        Self { input, syntax, request, token: String::new(), next_row: 1, after_return: false, row: 1 }
    }

    pub fn place(&self) -> Place {
        Place::Row(self.row)
    }

    pub fn next(&mut self) -> Result<Option<&str>> {
        self.token.clear();
        while self.next_row <= self.request.options.skip_rows.unwrap_or(0) && self.byte()?.is_some() {}
        while let Some(byte) = self.peek()? {
            let is_mark = match self.syntax {
                Syntax::Verilog => byte == b':' && self.request.stated.has_addresses,
                Syntax::Coe => b"=;".contains(&byte),
                Syntax::Mif => b"=;:[].".contains(&byte),
            };
            if is_mark && !self.token.is_empty() {
                break;
            }
            self.row = self.next_row;
            self.pass(byte);
            let next = if b"/-".contains(&byte) { self.peek()? } else { None };
            let comment_end: Option<&[u8]> = match (self.syntax, byte, next) {
                (Syntax::Verilog, b'/', Some(b'*')) => Some(b"*/"),
                (Syntax::Mif, b'%', _) => Some(b"%"),
                (Syntax::Verilog, b'/', Some(b'/')) | (Syntax::Mif, b'-', Some(b'-')) => Some(b"\n"),
                (Syntax::Verilog | Syntax::Coe, b'#', _) | (Syntax::Coe, b';', _) => Some(b"\n"),
                _ => None,
            };
            let is_space =
                byte.is_ascii_whitespace() || byte == 0x1a || (self.syntax, byte) == (Syntax::Coe, b',');
            let is_between = is_space || comment_end.is_some();
            if is_mark || !is_between {
                self.token.push(byte.into());
            }
            comment_end.map_or(Ok(()), |end| self.skip_past(end))?;
            if is_mark || is_between && !self.token.is_empty() {
                break;
            }
            if self.token.len() > MAX_TOKEN_BYTES {
                refuse!("{}: a value is longer than the limit of {MAX_TOKEN_BYTES} bytes", self.place());
            }
        }
        if self.request.stated.has_addresses {
            while matches!(self.peek()?, Some(b' ' | b'\t')) && self.byte()?.is_some() {}
            // `a0 :` is another way to write `@a0`.
            if self.peek()? == Some(b':') && self.byte()?.is_some() {
                self.token.insert(0, '@');
            }
        }
        Ok(Some(self.token.as_str()).filter(|token| !token.is_empty()))
    }

    /// The next token, in lower case, of a file that cannot end here.
    pub fn more(&mut self) -> Result<String> {
        match self.next()? {
            Some(token) => Ok(token.to_lowercase()),
            None => refuse!("it is cut short at row {}; copy or save it again", self.row),
        }
    }

    pub fn expect(&mut self, wanted: &str) -> Result {
        match self.more()? {
            token if token == wanted => Ok(()),
            token => {
                refuse!("{}: {} stands where {wanted:?} belongs; correct it", self.place(), quoted(&token))
            }
        }
    }

    fn skip_past(&mut self, end: &[u8]) -> Result {
        if end.len() == 2 {
            self.byte()?;
        }
        let mut last = [0; 2];
        while let Some(byte) = self.byte()? {
            last = [last[1], if byte == b'\r' { b'\n' } else { byte }];
            if last.ends_with(end) {
                return Ok(());
            }
        }
        if end != b"\n" {
            refuse!("{}: a comment starts and never ends; close it", self.place());
        }
        Ok(())
    }

    fn peek(&mut self) -> Result<Option<u8>> {
        Ok(self.input.fill_buf()?.first().copied())
    }

    fn byte(&mut self) -> Result<Option<u8>> {
        Ok(self.peek()?.inspect(|&byte| self.pass(byte)))
    }

    fn pass(&mut self, byte: u8) {
        self.input.consume(1);
        self.next_row += u64::from(byte == b'\r' || byte == b'\n' && !self.after_return);
        self.after_return = byte == b'\r';
    }
}
