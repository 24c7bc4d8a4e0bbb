//! Lists of words, as `$readmemh` and `$readmemb` read them.

use super::{
    contents::{Stream, store, word},
    tokens::{Syntax, Tokens},
};
use crate::samples::{
    request::Request,
    source::{Found, Result, Sink, quoted, refuse},
    words::{Base, Words, is_unknown, is_word, may_be_name},
};

const EXTENSIONS: [&str; 6] = ["hex", "mem", "vmem", "memh", "vmh", "mif"];

/// What the start of a list says about it.
pub struct Listing {
    words: Words,
    /// The lowest address, if the words are not simply in order from the first on.
    origin: Option<usize>,
}

impl Listing {
    /// `None` for a table, or for digits that may be decimal.
    pub fn of(preview: &[u8], request: &Request) -> Result<Option<Self>> {
        let mut input = preview;
        let mut tokens = Tokens::new(&mut input, Syntax::Verilog, request);
        let (mut all, mut rows) = (Vec::new(), Vec::new());
        while let Ok(Some(token)) = tokens.next() {
            all.push(token.to_owned());
            rows.push(tokens.row);
        }
        let (addresses, words): (Vec<&str>, Vec<&str>) =
            all.iter().map(String::as_str).partition(|token| token.starts_with('@'));
        let options = &request.options;
        let has_addresses = addresses.iter().any(|token| address(token).is_some())
            && words.first().is_some_and(|word| is_word(word) || word.parse::<f64>().is_ok());
        let has_blocks = preview.windows(2).any(|pair| pair == b"/*");
        let is_memory = EXTENSIONS.contains(&request.extension.as_str()) || has_addresses || has_blocks;
        let is_one_column = rows.is_sorted_by(|above, below| above < below);
        let is_table =
            !is_one_column && !has_addresses && (!is_memory || options.column.is_some() && !request.complex);
        let Some((first, others)) = words.split_first() else { return Ok(None) };
        let has_title = options.skip_rows.is_none() && may_be_name(first, others);
        if is_table || !has_addresses && (has_title || !words.iter().all(|word| is_word(word))) {
            return Ok(None);
        }
        let any = |test: fn(&str) -> bool| words.iter().any(|word| !is_unknown(word) && test(word));
        let has_prefixes = any(|word| Base::of_prefix(word) == Some(Base::Hex));
        let is_only_hex =
            |word: &&str| Base::Hex.spells(word) && word.replace('_', "").parse::<f64>().is_err();
        // A table would take these for one sample a row, or stumble on the comments.
        let is_padded = is_memory
            && (has_blocks || !is_one_column)
            && any(|word| word.len() > 1 && word.starts_with('0'));
        let is_hex = ["hex", "memh", "vmh"].contains(&request.extension.as_str())
            || is_memory
                && (others.iter().any(is_only_hex) || is_only_hex(first) && first.contains(char::is_numeric))
            || has_addresses && any(|word| !Base::Binary.spells(word));
        let has_binary_prefixes = !any(|word| Base::of_prefix(word) != Some(Base::Binary));
        let base = match Base::agreed(has_prefixes.then_some(Base::Hex), options.base)? {
            Some(Base::Decimal) if !has_addresses && !has_blocks => return Ok(None),
            Some(base) => base,
            None if has_binary_prefixes => Base::Binary,
            None if is_hex => Base::Hex,
            None if has_addresses || is_padded => {
                refuse!(
                    "its words, like {}, do not state their base; say --base 2, --base 10 or --base 16",
                    quoted(first)
                )
            }
            None => return Ok(None),
        };
        if request.complex && options.column.is_none() && base != Base::Decimal {
            refuse!(
                "its words may be real samples, or real and imaginary parts in turn; say --column 1, or --column 1,2 \
                 for pairs, as hdl-gen writes them"
            );
        }
        let need_prefix = has_prefixes && options.base.is_none() && !is_hex;
        let start = (!all[0].starts_with('@')).then_some(0);
        let origin =
            addresses.iter().filter_map(|token| address(token)).chain(start).min().filter(|_| has_addresses);
        Ok(Some(Self { words: Words { base, width: request.bits, need_prefix }, origin }))
    }

    pub fn read(self, mut tokens: Tokens, request: &Request, sink: Sink) -> Result<Found> {
        let (mut stream, mut memory) = (Stream::new(request, sink)?, Vec::new());
        let (mut next, mut first_row) = (self.origin.unwrap_or(0), None);
        while let Some(token) = tokens.next()?.map(str::to_owned) {
            if token.starts_with('@') {
                next = match (address(&token), self.origin) {
                    (Some(address), Some(origin)) if address >= origin => address,
                    (Some(address), None) if address == next => address,
                    _ => refuse!(
                        "{}: {} is no address, or is out of order; correct it",
                        tokens.place(),
                        quoted(&token)
                    ),
                };
                continue;
            }
            let word = word(self.words, &token, tokens.row)?;
            first_row.get_or_insert(tokens.row);
            match self.origin {
                Some(origin) => store(&mut memory, next - origin, word)?,
                None => stream.push(word)?,
            }
            next += 1;
        }
        stream.push_all(&memory)?;
        if let Some(origin @ 1..) = self.origin {
            stream.remarks.note(format!("the first sample is at the lowest address, @{origin:x}"));
        }
        stream.finish("a list of words", self.words, first_row.unwrap_or(1))
    }
}

/// An address is hexadecimal in either base.
fn address(token: &str) -> Option<usize> {
    let digits = token.strip_prefix('@')?.replace('_', "");
    u32::from_str_radix(digits.trim_start_matches("0x"), 16).ok().map(|address| address as usize)
}
