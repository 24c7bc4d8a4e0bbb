//! Files that initialise a memory: Verilog's `$readmemh` and `$readmemb`, Xilinx's .coe and Quartus's .mif.

mod coe;
mod contents;
mod mif;
mod readmem;
mod tokens;

use std::io::BufRead;

use super::{
    request::Request,
    source::{Found, Result, Sink, refuse},
};
use tokens::{Syntax, Tokens};

pub enum Format {
    Readmem(readmem::Listing),
    Coe,
    Mif,
}

impl Format {
    /// The format of a file that starts with `preview`, unless it is a table.
    pub fn of(preview: &[u8], request: &Request) -> Result<Option<Self>> {
        let text = String::from_utf8_lossy(preview).to_lowercase();
        let has = |words: &[&str]| words.iter().any(|word| text.contains(word));
        let starts_with_setting = |syntax| {
            let mut input = preview;
            let mut tokens = Tokens::new(&mut input, syntax, request);
            while tokens.next().is_ok_and(|token| token == Some(";")) {}
            tokens.next().is_ok_and(|token| token == Some("="))
        };
        if text.lines().any(|row| row.trim() == ":00000001ff")
            || text.starts_with(':') && request.extension == "hex"
        {
            refuse!(
                "it is Intel HEX, whose bytes do not say what a word is; save it as .mif, or a word in each row"
            );
        }
        if has(&["format=mti"]) {
            refuse!("it is a memory in ModelSim's own format; save it with `mem save -format hex`");
        }
        if has(&["memory_initialization_vector", "coefdata"]) && starts_with_setting(Syntax::Coe) {
            return Ok(Some(Self::Coe));
        }
        if ["depth", "content", "begin"].iter().all(|word| has(&[word])) && starts_with_setting(Syntax::Mif) {
            return Ok(Some(Self::Mif));
        }
        Ok(readmem::Listing::of(preview, request)?.map(Self::Readmem))
    }

    pub fn read(self, input: &mut dyn BufRead, request: &Request, sink: Sink) -> Result<Found> {
        match self {
            Self::Readmem(listing) => {
                listing.read(Tokens::new(input, Syntax::Verilog, request), request, sink)
            }
            Self::Coe => coe::read(Tokens::new(input, Syntax::Coe, request), request, sink),
            Self::Mif => mif::read(Tokens::new(input, Syntax::Mif, request), request, sink),
        }
    }
}
