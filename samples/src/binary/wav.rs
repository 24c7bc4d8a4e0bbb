//! WAV files: integer and floating-point samples, in RIFF, RIFX or RF64.
//!
//! The `hound` crate reads neither RIFX nor RF64, 64-bit samples or the open-ended files of pipes.

use std::io::{self, BufRead, Read};

use super::{
    recording::Recording,
    scalar::{Scalar, ScalarKind, fill, unsigned},
};
use crate::{
    request::ReadRequest,
    source::{FileFacts, Result, Sink, head, refuse},
};

/// The chunk by which a file of ours states that its two channels are one complex signal.
pub const COMPLEX_CHUNK: &[u8] = b"LIST\x12\0\0\0INFOICMT\x06\0\0\0re,im\0";

pub const SIGNATURES: [&[u8]; 3] = [b"RIFF", b"RIFX", b"RF64"];

const PCM: u64 = 1;
const FLOAT: u64 = 3;
const EXTENSIBLE: u64 = 0xfffe;

/// A program that writes to a pipe cannot go back to fill in the size, and leaves one of these.
const UNKNOWN_SIZES: [u64; 4] = [0x7fff_0000, 0x7fff_f000, 0x7fff_ffff, 0xffff_ffff];

pub fn read(input: &mut dyn BufRead, request: &ReadRequest, sink: Sink) -> Result<FileFacts> {
    let (mut recording, size, is_complex) = header(input)?;
    if is_complex && recording.channels == 2 && request.complex && request.options.channel.is_none() {
        (recording.channels, recording.is_iq) = (1, true);
    }
    recording.read(input, size, &request.options, sink)
}

/// Reads up to the samples, and returns their format, their size in bytes if it is known, and whether they are ours
/// and complex.
fn header(input: &mut dyn Read) -> Result<(Recording, Option<u64>, bool)> {
    let mut start = [0; 12];
    fill(input, &mut start, "its header")?;
    if !start.ends_with(b"WAVE") {
        refuse!("it is a RIFF file, but no WAV file");
    }
    let big_endian = start.starts_with(b"RIFX");
    let number = |bytes: &[u8]| unsigned(bytes, big_endian) as u64;
    let (mut format, mut long_size, mut is_complex, mut offset) = (None, None, false, 12);
    loop {
        let mut chunk = [0; 8];
        fill(input, &mut chunk, "its header")?;
        let size = number(&chunk[4..]);
        if chunk.starts_with(b"data") {
            let Some(format) = format else { refuse!("its samples come before their format; save it again") };
            let is_unknown = UNKNOWN_SIZES.contains(&size) || size == 0 && number(&start[4..8]) <= offset;
            let size = long_size.filter(|&size| size > 0).or((!is_unknown).then_some(size));
            return Ok((format, size, is_complex));
        }
        if !chunk[..4].iter().all(|byte| (b' '..=b'~').contains(byte)) {
            refuse!("its header is damaged at byte {offset}; save it again");
        }
        let mut body = input.take(size.next_multiple_of(2));
        let fields = head(&mut body, 40)?;
        io::copy(&mut body, &mut io::sink())?;
        match &chunk[..4] {
            b"fmt " => format = Some(parse_format(&fields, big_endian)?),
            b"ds64" => long_size = fields.get(8..16).map(number),
            _ => is_complex |= fields == COMPLEX_CHUNK[8..],
        }
        offset += 8 + size.next_multiple_of(2);
    }
}

fn parse_format(fields: &[u8], big_endian: bool) -> Result<Recording> {
    let number =
        |at: usize, size| fields.get(at..at + size).map_or(0, |bytes| unsigned(bytes, big_endian) as u64);
    let field = |at| number(at, 2);
    // The tag starts a GUID. Some big-endian writers turn its first four bytes around, and some only the first two.
    let tag = if field(0) == EXTENSIBLE { field(24).max(field(26)) } else { field(0) };
    let (channels, block, bits) = (field(2) as usize, field(12) as usize, field(14) as usize);
    let size = block.checked_div(channels).unwrap_or(0);
    let kind = match tag {
        PCM if size == 1 => ScalarKind::Unsigned,
        PCM => ScalarKind::Signed,
        FLOAT => ScalarKind::Float,
        0 => refuse!("its header is cut short or damaged; save it again"),
        tag => refuse!("its samples are compressed (format {tag}); save it as PCM or floating point"),
    };
    match Scalar::new(kind, size, big_endian) {
        Some(scalar) if size * channels == block && (1..=8 * size).contains(&bits) && size <= 8 => {
            Ok(Recording { scalar, is_iq: false, channels, rate: number(4, 4) as u32 })
        }
        _ => refuse!("its header has {channels} channels of {bits} bits in {block} bytes; save it again"),
    }
}
