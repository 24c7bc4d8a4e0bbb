//! Raw IQ, as software radios record it.

use std::io::BufRead;

use super::scalar::{Kind, Scalar, interleaved};
use crate::samples::{
    columns::Parts,
    request::{Raw, Request},
    source::{Coding, Found, Result, Sink},
};

pub fn read(input: &mut dyn BufRead, format: Raw, request: &Request, sink: Sink) -> Result<Found> {
    let (kind, size, coding, name) = match format {
        Raw::Cf32 => (Kind::Float, 4, Coding::FloatAudio, "32-bit floats"),
        Raw::Sc16 => (Kind::Signed, 2, Coding::Pcm(16), "16-bit integers"),
    };
    let mut found = Found { coding, ..Found::default() };
    found.remarks.note(format!("the file is read as pairs of I and Q, little-endian {name}"));
    let parts = match &request.options.column {
        Some(choice) => choice.find("column", 2, &[vec!["I".into(), "Q".into()]], &mut found.remarks)?,
        None => Parts::PAIR,
    };
    let scalar = Scalar::new(kind, size, false).expect("both types exist");
    interleaved(input, &|bytes| scalar.decode(bytes), size, 2, parts, None, sink)?;
    Ok(found)
}
