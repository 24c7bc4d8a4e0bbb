//! Xilinx's .coe files: settings like `radix = 16;`, one of which lists the words.

use super::{
    contents::{Stream, word},
    tokens::Tokens,
};
use crate::samples::{
    request::Request,
    source::{Found, Result, Sink, quoted, refuse},
    words::{Base, Words},
};

pub fn read(mut tokens: Tokens, request: &Request, sink: Sink) -> Result<Found> {
    let (mut radix, mut width) = (None, request.bits);
    loop {
        let key = tokens.more()?;
        if key == ";" {
            continue;
        }
        tokens.expect("=")?;
        if key == "memory_initialization_vector" || key == "coefdata" {
            break;
        }
        let value = tokens.more()?;
        match (key.as_str(), Base::named(&value), value.parse()) {
            ("memory_initialization_radix" | "radix", base @ Some(_), _) => radix = base,
            ("coefficient_width", _, Ok(bits @ 1..=64)) => width = bits,
            ("memory_initialization_radix" | "radix" | "coefficient_width", ..) => {
                refuse!("{}: {} is no {key}; correct it", tokens.place(), quoted(&value))
            }
            _ => {}
        }
    }
    let Some(base) = Base::agreed(radix, request.options.base)? else {
        refuse!("it states no radix above its words; say --base 2, --base 10 or --base 16");
    };
    let (words, mut stream, mut first_row) = (Words::new(base, width), Stream::new(request, sink)?, None);
    while let Some(token) = tokens.next()?.filter(|&token| token != ";").map(str::to_owned) {
        first_row.get_or_insert(tokens.row);
        stream.push(word(words, &token, tokens.row)?)?;
    }
    while let Some(token) = tokens.next()?.map(str::to_owned) {
        if token != ";" {
            refuse!(
                "{}: {} follows the ; that ends the words; remove one of them",
                tokens.place(),
                quoted(&token)
            );
        }
    }
    stream.finish("a .coe file", words, first_row.unwrap_or(1))
}
