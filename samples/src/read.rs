//! Tells a file's format, and hands it to its reader. Each reads once, front to back.

use std::io::{BufReader, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::{
    binary::{npy, picture, raw, wav},
    memory,
    request::{ReadRequest, Reading},
    source::{FileFacts, NO_SAMPLES, ReadError, Result, SAVE_AS, Sink, head, refuse},
    stated::Stated,
    text,
    words::Base,
};

/// How much of a text file settles its layout.
const PREVIEW_BYTES: usize = 1 << 18;

const UNKNOWN: &str = "it is neither text nor .npy, WAV, PNG or PGM; give --format cf32, sc16, cu8 or cs8";

/// Formats that people may try, by their first bytes.
const OTHER_FORMATS: &[(&[u8], &str, &str)] = &[
    (b"PK\x03\x04", "a ZIP archive, such as .xlsx, .npz or Vivado's .ila", SAVE_AS),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook", SAVE_AS),
    (b"\x1f\x8b", "compressed with gzip", SAVE_AS),
    (b"fLaC", "FLAC audio", SAVE_AS),
    (b"OggS", "Ogg audio", SAVE_AS),
    (b"ID3\x03", "MP3 audio", SAVE_AS),
    (b"ID3\x04", "MP3 audio", SAVE_AS),
    (b"\x89HDF", "an HDF5 file", SAVE_AS),
    (b"MATLAB 5.0 MAT", "a MATLAB file", SAVE_AS),
    (b"\xff\xfe\0\0", "UTF-32 text", SAVE_AS),
    (b"\0\0\xfe\xff", "UTF-32 text", SAVE_AS),
    (b"\xff\xd8\xff", "a JPEG picture", "save it as PNG"),
    (b"GIF8", "a GIF picture", "save it as PNG"),
    (b"II*\0", "a TIFF picture", "save it as PNG"),
    (b"MM\0*", "a TIFF picture", "save it as PNG"),
];

/// Reads a file in the format that `--format`, its first bytes or its extension show.
pub fn read(mut input: impl Read, request: &ReadRequest, sink: Sink) -> Result<FileFacts> {
    let magic = head(&mut input, 64)?;
    let input = &mut BufReader::with_capacity(1 << 16, magic.chain(input));
    let ReadRequest { extension, options, .. } = request;
    let is_wav = wav::SIGNATURES.iter().any(|signature| magic.starts_with(signature));
    let is_npy = magic.starts_with(npy::SIGNATURE);
    if magic.is_empty() {
        refuse!("it is empty");
    }
    if let Some(format) = options.format.or(raw::named(extension).ok().filter(|_| !is_wav && !is_npy)) {
        if is_wav || is_npy {
            refuse!("it has the header of a WAV or .npy file, so it is not raw; leave out --format");
        }
        check_options(options, "a raw file", "--column --channel --unsigned")?;
        return raw::read(input, format, request, sink);
    }
    if let Some((_, format, cure)) = OTHER_FORMATS.iter().find(|(start, ..)| magic.starts_with(start)) {
        refuse!("it is {format}; {cure}");
    }
    if is_wav {
        check_options(options, "a WAV file", "--channel")?;
        wav::read(input, request, sink)
    } else if is_npy {
        check_options(options, "a .npy file", "--column --unsigned --packed")?;
        npy::read(input, request, sink)
    } else if let Some(format) = picture::format(&magic, extension) {
        if request.is_eigen_table {
            refuse!("it is a picture");
        }
        check_options(options, "a picture", "")?;
        picture::read(input, format, request, sink)
    } else if ["wav", "npy", "png", "pgm"].contains(&extension.as_str()) {
        refuse!("it does not start as a .{extension} file does; {SAVE_AS}")
    } else {
        check_options(options, "a text file", "--column --base --skip-rows --unsigned --packed")?;
        read_text(input, &magic, request, sink)
    }
}

/// Refuses an option that would have no effect.
fn check_options(options: &Reading, kind: &str, allowed: &str) -> Result {
    let given = [
        ("--column", options.column.is_some()),
        ("--channel", options.channel.is_some()),
        ("--base", options.base.is_some()),
        ("--skip-rows", options.skip_rows.is_some()),
        ("--unsigned", options.unsigned),
        ("--packed", options.packed),
    ];
    let stray = given.into_iter().find(|&(flag, is_given)| is_given && !allowed.contains(flag));
    let Some((flag, _)) = stray else { return Ok(()) };
    match (flag, allowed.split_whitespace().next()) {
        ("--column" | "--channel", Some(other)) => refuse!("{kind} takes no {flag}; use {other}"),
        _ => refuse!("{kind} takes no {flag}; leave it out"),
    }
}

fn read_text(input: &mut dyn Read, magic: &[u8], request: &ReadRequest, sink: Sink) -> Result<FileFacts> {
    let mut decoder = DecodeReaderBytesBuilder::new();
    let mut input = decoder.encoding(unmarked_utf16(magic)).utf8_passthru(true).strip_bom(true).build(input);
    let start = head(&mut input, PREVIEW_BYTES as u64)?;
    let preview = whole_rows(&start);
    let (text, mut request) = (String::from_utf8_lossy(preview), request.clone());
    let has_row = |start: &str| text.lines().any(|row| row.starts_with(start));
    if has_row("Plotname:") && has_row("No. Variables:") {
        refuse!("it is a SPICE raw file; export the waveform as text, as ngspice's wrdata does");
    } else if has_row("$enddefinitions") {
        refuse!("it is a VCD waveform; export the samples as CSV");
    } else if has_row("{") && text.contains("core:datatype") || request.extension == "sigmf" {
        refuse!("it is part or an archive of a SigMF recording; name its unpacked .sigmf-meta file");
    } else if start.contains(&0) {
        refuse!("{UNKNOWN} for raw IQ, or {SAVE_AS}");
    }
    request.stated = Stated::above_samples(&text, &request)?;
    let ReadRequest { options, stated, .. } = &mut request;
    options.base = Base::agreed(stated.base, options.base)?;
    options.skip_rows = options.skip_rows.max(stated.last_numeric_row);
    let input = &mut BufReader::with_capacity(1 << 16, start.chain(input));
    let found = memory::read(preview, input, &request, sink).transpose();
    let found = found.unwrap_or_else(|| text::read(preview, input, &request, sink));
    match found {
        Err(ReadError::Bad(_)) if looks_binary(&text) => refuse!("{UNKNOWN} for raw IQ, or {SAVE_AS}"),
        Err(ReadError::Bad(cause)) if start.len() == PREVIEW_BYTES && cause.starts_with(NO_SAMPLES) => {
            refuse!("no sample starts within the limit of {} KiB; remove what is above", PREVIEW_BYTES >> 10)
        }
        found => found,
    }
}

/// Bytes of 8-bit samples may hold no zero, but far more of them are no ASCII text than are digits.
fn looks_binary(text: &str) -> bool {
    let odd = text.matches(|letter: char| !letter.is_ascii_graphic() && !letter.is_whitespace()).count();
    4 * odd > text.chars().count() && odd > 3 * text.matches(char::is_numeric).count()
}

/// Without a byte-order mark, UTF-16 shows in the zero half of each ASCII letter.
fn unmarked_utf16(start: &[u8]) -> Option<&'static Encoding> {
    let count = |pattern: fn(&[u8]) -> bool| start.chunks(2).filter(|pair| pattern(pair)).count();
    match (count(|pair| matches!(pair, [1..=127, 0])), count(|pair| matches!(pair, [0, 1..=127]))) {
        _ if Encoding::for_bom(start).is_some() => None,
        (little, _) if little > start.len() / 4 => Some(UTF_16LE),
        (_, big) if big > start.len() / 4 => Some(UTF_16BE),
        _ => None,
    }
}

/// The preview without a last row that it cuts in two, unless that row is most of it.
fn whole_rows(start: &[u8]) -> &[u8] {
    let last_break = start.iter().rposition(|byte| b"\r\n".contains(byte));
    match last_break.filter(|&end| start.len() == PREVIEW_BYTES && end > start.len() / 2) {
        Some(end) => &start[..end],
        None => start,
    }
}
