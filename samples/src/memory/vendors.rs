//! Xilinx's .coe and Quartus's .mif files: settings like `radix = 16;`, and then the words.

use super::{
    contents::{MAX_DEPTH, MemoryImage},
    tokens::{Syntax, Tokens},
};
use crate::{
    request::ReadRequest,
    source::{FileFacts, Result, Sink, quoted, refuse},
    words::{Base, WordFormat},
};

/// Ranges may overlap, but a file that sets each word this often is no memory's.
const MAX_WRITES: usize = 16 * MAX_DEPTH;

pub fn read(mut tokens: Tokens, request: &ReadRequest, sink: Sink) -> Result<FileFacts> {
    let is_mif = tokens.syntax == Syntax::Mif;
    let (mut radix, mut addresses, mut width, mut depth) = (None, Base::Hex, None, None);
    loop {
        let key = tokens.more()?;
        match key.as_str() {
            ";" => continue,
            "content" if is_mif => break tokens.expect("begin")?,
            "memory_initialization_vector" | "coefdata" => break tokens.expect("=")?,
            _ => tokens.expect("=")?,
        }
        let value = tokens.more()?;
        let subject = key.trim_start_matches("memory_initialization_").trim_start_matches("coefficient_");
        match (subject, Base::named(&value), value.parse::<usize>()) {
            ("radix" | "data_radix", base @ Some(_), _) => radix = base,
            ("address_radix", Some(base), _) => addresses = base,
            ("width", _, Ok(bits @ 1..=4096)) => width = Some(bits as u32),
            ("depth", _, Ok(words @ 1..=MAX_DEPTH)) => depth = Some(words),
            _ if !is_mif && !["radix", "width"].contains(&subject) => {}
            _ => refuse!(
                "{}: {} cannot be {}; the limits are a width of 4096 and a depth of {MAX_DEPTH}, and a radix is 2, 8, \
                 10, 16, BIN, OCT, DEC, UNS or HEX",
                tokens.place(),
                quoted(&key.to_uppercase()),
                quoted(&value)
            ),
        }
    }
    // Without a radix, that of a .mif file is hexadecimal.
    let Some(base) = Base::agreed(radix, request.options.base)?.or(is_mif.then_some(Base::Hex)) else {
        refuse!("it states no radix above its words; say --base 2, --base 10 or --base 16");
    };
    let first = tokens.more()?;
    let mut memory =
        MemoryImage::new(WordFormat::new(base, width, &[&*first][usize::from(is_mif)..], request)?, sink)?;
    if !is_mif {
        return list(first, tokens, &mut memory).and_then(|()| memory.finish("a .coe file"));
    } else if depth.is_none() {
        refuse!("it states no DEPTH; add one above CONTENT");
    }
    (memory.origin, memory.depth) = (Some(0), depth);
    entries(first, tokens, addresses as u32, &mut memory).and_then(|()| memory.finish("a .mif file"))
}

/// The words of a .coe file, from the `first` on.
fn list(first: String, mut tokens: Tokens, memory: &mut MemoryImage) -> Result {
    let (mut next, mut has_ended) = (Some(first), false);
    while let Some(token) = next {
        match token.as_str() {
            ";" => has_ended = true,
            _ if has_ended => refuse!(
                "{}: {} follows the ; that ends the words; remove one of them",
                tokens.place(),
                quoted(&token)
            ),
            word => memory.push(word, tokens.row)?,
        }
        next = tokens.next()?.map(str::to_owned);
    }
    Ok(())
}

/// Entries like `3 : 7F;`, `4 : 1 2 3;` and `[8..F] : 0;`, from their first `token` on.
fn entries(mut token: String, mut tokens: Tokens, base: u32, memory: &mut MemoryImage) -> Result {
    let address = |text: &str, tokens: &Tokens| match u32::from_str_radix(text, base) {
        Ok(address) => Ok(address as usize),
        Err(_) => refuse!("{}: {} is no address in base {base}; correct it", tokens.place(), quoted(text)),
    };
    let mut writes = 0;
    while token != "end" {
        let is_range = token == "[";
        let (first, mut last) = (address(&if is_range { tokens.more()? } else { token }, &tokens)?, None);
        if is_range {
            tokens.expect(".").and_then(|()| tokens.expect("."))?;
            last = Some(address(&tokens.more()?, &tokens)?);
            tokens.expect("]")?;
        }
        tokens.expect(":")?;
        memory.address = first;
        while let word = tokens.more()?
            && word != ";"
        {
            memory.push(&word, tokens.row)?;
        }
        let last = last.unwrap_or(memory.address.max(1) - 1);
        writes += last.saturating_sub(first) + 1;
        if !(first + 1..=last + 1).contains(&memory.address) || writes > MAX_WRITES {
            refuse!("{}: the values do not fit their addresses; correct them", tokens.place());
        }
        memory.repeat(first, last, tokens.row)?;
        token = tokens.more()?;
    }
    Ok(())
}
