//! Quartus's .mif files: settings, and then entries like `3 : 7F;`, `4 : 1 2 3;` and `[8..F] : 0;`.

use super::{
    contents::{MAX_DEPTH, Stream, Word, word},
    tokens::Tokens,
};
use crate::samples::{
    request::Request,
    source::{Found, Result, Sink, quoted, refuse},
    words::{Base, Words},
};

/// Ranges may overlap, but a file that sets each word this often is no memory's.
const MAX_WRITES: usize = 16 * MAX_DEPTH;

struct Settings {
    words: Words,
    addresses: Base,
    depth: usize,
}

pub fn read(mut tokens: Tokens, request: &Request, sink: Sink) -> Result<Found> {
    let settings = settings(&mut tokens, request)?;
    let mut memory: Vec<Option<Word>> = vec![None; settings.depth];
    let (mut first_row, mut writes) = (None, 0);
    loop {
        let token = tokens.more()?;
        if token == "end" {
            break;
        }
        first_row.get_or_insert(tokens.row);
        let (first, last) = settings.addresses(&token, &mut tokens)?;
        let values = settings.values(&mut tokens)?;
        let last = last.unwrap_or(first + values.len().max(1) - 1);
        writes += last.saturating_sub(first) + 1;
        match memory.get_mut(first..=last) {
            Some(range) if (1..=range.len()).contains(&values.len()) && writes <= MAX_WRITES => {
                range.iter_mut().zip(values.iter().cycle()).for_each(|(slot, &value)| *slot = Some(value));
            }
            _ => refuse!(
                "{}: the values do not fit their addresses, in a DEPTH of {}; correct them",
                tokens.place(),
                settings.depth
            ),
        }
    }
    let mut stream = Stream::new(request, sink)?;
    stream.push_all(&memory)?;
    stream.finish("a .mif file", settings.words, first_row.unwrap_or(1))
}

fn settings(tokens: &mut Tokens, request: &Request) -> Result<Settings> {
    let (mut radix, mut addresses, mut width, mut depth) = (None, Base::Hex, request.bits, None);
    loop {
        let key = tokens.more()?;
        if key == "content" {
            break;
        }
        tokens.expect("=")?;
        let value = tokens.more()?;
        match (key.as_str(), Base::named(&value), value.parse::<usize>()) {
            ("data_radix", base @ Some(_), _) => radix = base,
            ("address_radix", Some(base), _) => addresses = base,
            ("width", _, Ok(bits @ 1..=64)) => width = bits as u32,
            ("depth", _, Ok(words @ 1..=MAX_DEPTH)) => depth = Some(words),
            _ => refuse!(
                "{}: {} cannot be {}; the limits are a WIDTH of 64 and a DEPTH of {MAX_DEPTH}, and a radix is BIN, \
                 OCT, DEC, UNS or HEX",
                tokens.place(),
                quoted(&key.to_uppercase()),
                quoted(&value)
            ),
        }
        tokens.expect(";")?;
    }
    tokens.expect("begin")?;
    let Some(depth) = depth else { refuse!("it states no DEPTH; add one above CONTENT") };
    // Without a radix, the format's own is hexadecimal.
    let base = Base::agreed(radix, request.options.base)?.unwrap_or(Base::Hex);
    Ok(Settings { words: Words::new(base, width), addresses, depth })
}

impl Settings {
    /// The first address of an entry that starts with `token`, and its last if it is a range.
    fn addresses(&self, token: &str, tokens: &mut Tokens) -> Result<(usize, Option<usize>)> {
        let address = |text: &str, tokens: &Tokens| match u32::from_str_radix(text, self.addresses as u32) {
            Ok(address) => Ok(address as usize),
            Err(_) => {
                let base = self.addresses as u32;
                refuse!("{}: {} is no address in base {base}; correct it", tokens.place(), quoted(text))
            }
        };
        let range = if token == "[" {
            let first = address(&tokens.more()?, tokens)?;
            tokens.expect(".").and_then(|()| tokens.expect("."))?;
            let last = address(&tokens.more()?, tokens)?;
            tokens.expect("]")?;
            (first, Some(last))
        } else {
            (address(token, tokens)?, None)
        };
        tokens.expect(":").map(|()| range)
    }

    fn values(&self, tokens: &mut Tokens) -> Result<Vec<Word>> {
        let mut values = Vec::new();
        while values.len() <= self.depth {
            match tokens.more()?.as_str() {
                ";" => break,
                token => values.push(word(self.words, token, tokens.row)?),
            }
        }
        Ok(values)
    }
}
