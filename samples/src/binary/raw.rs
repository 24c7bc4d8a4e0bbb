//! Samples with no header, whose type is named by `--format`, by the extension or by SigMF metadata.

use std::io::{BufRead, BufReader, Read};

use super::{
    recording::Recording,
    scalar::{Scalar, ScalarKind},
};
use crate::{
    request::ReadRequest,
    source::{FileFacts, Result, Sink, quoted, refuse},
};

/// One channel of a type by its name in SigMF, like `ci16_le`, or in a radio's tools.
pub fn named(name: &str) -> std::result::Result<Recording, &'static str> {
    const CURE: &str = "give cf32, sc16, cu8 or cs8, or a datatype of SigMF, like ri16_le";
    let name = name.replace("cfile", "cf32").replace("fc", "cf").replace("sc", "cs");
    let (name, is_big) = (name.trim_end_matches("_le").trim_end_matches("_be"), name.ends_with("_be"));
    let (kind, bits) = match name.strip_prefix(['c', 'r']).and_then(|rest| rest.split_at_checked(1)) {
        Some(("f", bits @ ("16" | "32" | "64"))) => (ScalarKind::Float, bits),
        Some(("i" | "s", bits @ ("8" | "16" | "32"))) => (ScalarKind::Signed, bits),
        Some(("u", bits @ ("8" | "16" | "32"))) => (ScalarKind::Unsigned, bits),
        _ => return Err(CURE),
    };
    let scalar = Scalar::new(kind, bits.parse().unwrap_or(0) / 8, is_big).ok_or(CURE)?;
    Ok(Recording { scalar, is_iq: name.starts_with('c'), channels: 1, rate: 0 })
}

/// The recording that a `.sigmf-meta` file describes, which must be of any `given` type.
pub fn sigmf(metadata: impl Read, given: Option<Recording>) -> Result<Recording> {
    let Ok(metadata) = serde_json::from_reader::<_, serde_json::Value>(BufReader::new(metadata)) else {
        refuse!("it is no JSON, as SigMF metadata must be; correct it");
    };
    let global = |key: &str| &metadata["global"][format!("core:{key}")];
    let datatype = global("datatype").as_str().unwrap_or_default();
    let channels = if global("num_channels").is_null() { Some(1) } else { global("num_channels").as_u64() };
    let (Ok(recording), Some(channels @ 1..=65535)) = (named(datatype), channels) else {
        refuse!("its core:datatype, {}, or its core:num_channels is not valid; correct it", quoted(datatype));
    };
    let captures = metadata["captures"].as_array().into_iter().flatten();
    let headers = captures.map(|capture| &capture["core:header_bytes"]);
    if global("dataset").is_string()
        || headers.chain([global("trailing_bytes")]).any(|bytes| bytes.as_f64() > Some(0.0))
    {
        refuse!("it has another dataset, or header or trailing bytes; run the bare samples with --format");
    }
    if given.is_some_and(|given| given != recording) {
        refuse!("it states the datatype {}; leave out --format", quoted(datatype));
    }
    let rate = global("sample_rate").as_f64().unwrap_or(0.0).round() as u32;
    Ok(Recording { channels: channels as usize, rate, ..recording })
}

pub fn read(
    input: &mut dyn BufRead,
    mut format: Recording,
    request: &ReadRequest,
    sink: Sink,
) -> Result<FileFacts> {
    let Scalar { kind, size, big_endian } = format.scalar;
    let (bits, order) = (8 * size, if big_endian { "big" } else { "little" });
    let numbers;
    (format.scalar.kind, numbers) = match (kind, request.options.unsigned) {
        (ScalarKind::Float, true) => refuse!("its samples are floats; leave out --unsigned"),
        (ScalarKind::Float, false) => (kind, "floats".into()),
        (ScalarKind::Signed, false) => (kind, "integers".into()),
        _ => (ScalarKind::Unsigned, format!("codes; a code p is the sample p - {}", 1_u64 << (bits - 1))),
    };
    let mut found = format.read(input, None, &request.options, sink)?;
    let samples = if format.is_iq { "pairs of I and Q" } else { "real samples" };
    found.remarks.note(format!("the file is read as {samples}, {order}-endian {bits}-bit {numbers}"));
    Ok(found)
}
