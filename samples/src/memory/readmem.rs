//! Lists of words, as `$readmemh` and `$readmemb` read them.

use super::{
    contents::MemoryImage,
    tokens::{Syntax, Tokens},
};
use crate::{
    request::ReadRequest,
    source::{FileFacts, Result, Sink, quoted, refuse},
    words::{Base, WordFormat, is_unknown, is_word, may_be_name},
};

const EXTENSIONS: [&str; 6] = ["hex", "mem", "vmem", "memh", "vmh", "mif"];

/// The memory that the start of a list describes; `None` for a table, or for digits that may be decimal.
pub fn open<'a>(preview: &[u8], request: &'a ReadRequest, sink: Sink<'a>) -> Result<Option<MemoryImage<'a>>> {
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
    let depth = request.stated.base.and(request.stated.depth);
    let is_memory =
        EXTENSIONS.contains(&request.extension.as_str()) || has_addresses || has_blocks || depth.is_some();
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
    let is_only_hex = |word: &&str| Base::Hex.spells(word) && word.replace('_', "").parse::<f64>().is_err();
    // A table would take these for one sample a row, or stumble on the comments.
    let is_padded =
        is_memory && (has_blocks || !is_one_column) && any(|word| word.len() > 1 && word.starts_with('0'));
    let is_hex = ["hex", "memh", "vmh"].contains(&request.extension.as_str())
        || is_memory
            && (others.iter().any(is_only_hex) || is_only_hex(first) && first.contains(char::is_numeric))
        || has_addresses && any(|word| !Base::Binary.spells(word));
    let has_binary_prefixes = !any(|word| Base::of_prefix(word) != Some(Base::Binary));
    let base = match Base::agreed(has_prefixes.then_some(Base::Hex), options.base)? {
        Some(Base::Decimal) if !has_addresses && !has_blocks && depth.is_none() => return Ok(None),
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
    if request.complex && options.column.is_none() && !options.packed && base != Base::Decimal {
        refuse!(
            "its words may be real samples, or real and imaginary parts in turn; say --column 1, or --column 1,2 \
             for pairs, as hdl-gen writes them, or --packed if each word holds both parts"
        );
    }
    let start = (address(&all[0]).is_none() || depth.is_some()).then_some(0);
    let origin = addresses.iter().filter_map(|token| address(token)).chain(start).min();
    let mut words = WordFormat::new(
        base,
        None,
        &Vec::from_iter(words.into_iter().filter(|word| !is_unknown(word))),
        request,
    )?;
    words.need_prefix = has_prefixes && options.base.is_none() && !is_hex;
    let mut memory = MemoryImage::new(words, sink)?;
    (memory.origin, memory.depth) = (origin.filter(|_| has_addresses || depth.is_some()), depth);
    Ok(Some(memory))
}

pub fn read(mut tokens: Tokens, mut memory: MemoryImage) -> Result<FileFacts> {
    while tokens.next()?.is_some() {
        let token = tokens.token.as_str();
        match (address(token), memory.origin) {
            _ if !token.starts_with('@') => memory.push(token, tokens.row)?,
            (Some(address), Some(origin)) if address >= origin => memory.address = address,
            (Some(address), None) if address == memory.address => {}
            _ => refuse!("{}: {} is no address in order; correct it", tokens.place(), quoted(token)),
        }
    }
    if let Some(origin @ 1..) = memory.origin {
        memory.remarks.note(format!("the first sample is at the lowest address, @{origin:x}"));
    }
    memory.finish("a list of words")
}

/// An address is hexadecimal in either base.
fn address(token: &str) -> Option<usize> {
    let digits = token.strip_prefix('@')?.replace('_', "");
    u32::from_str_radix(digits.trim_start_matches("0x"), 16).ok().map(|address| address as usize)
}
