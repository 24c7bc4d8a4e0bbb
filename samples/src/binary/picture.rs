//! PNG and PGM pictures. A pixel less mid-grey is a sample.

use std::io::{self, BufRead, BufReader, Read, Seek};

use hdl_gen_spec::Spec;
use image::{ImageDecoder, ImageError, ImageFormat, ImageReader, codecs::pnm::PnmDecoder};

use super::netpbm;
use crate::{
    request::ReadRequest,
    source::{
        Coding, FileFacts, Grid, MAX_SIDE, MEMORY_BYTES, Place, ReadError, Result, Sink, quoted, refuse,
    },
};

/// The largest picture fits, even as plain text of six letters a value.
const MAX_FILE_BYTES: u64 = (6 * 3 * MAX_SIDE * MAX_SIDE) as u64;
/// The side of the largest frame.
const MAX_TILE: u32 = 512;

/// The format of a picture. A table may have a title like `P2`, so a PGM file needs its extension or a size.
pub fn format(magic: &[u8], extension: &str) -> Option<ImageFormat> {
    match magic {
        [0x89, b'P', b'N', b'G', ..] => Some(ImageFormat::Png),
        [b'P', b'2' | b'3' | b'5' | b'6', space, rest @ ..] if space.is_ascii_whitespace() => {
            let header = String::from_utf8_lossy(rest);
            let size = header.lines().map(str::trim).find(|row| !row.is_empty()).unwrap_or_default();
            let has_size =
                size.starts_with('#') || size.split(' ').take(2).flat_map(str::parse::<u32>).count() == 2;
            (has_size && !["csv", "txt"].contains(&extension) || ["pgm", "ppm", "pnm"].contains(&extension))
                .then_some(ImageFormat::Pnm)
        }
        _ => None,
    }
}

pub fn read(
    input: &mut dyn BufRead,
    format: ImageFormat,
    request: &ReadRequest,
    sink: Sink,
) -> Result<FileFacts> {
    let input = &mut input.take(MAX_FILE_BYTES);
    if format == ImageFormat::Pnm {
        let (header, white) = netpbm::header(input)?;
        let decoder = PnmDecoder::new(header.as_bytes().chain(&mut *input)).map_err(damaged)?;
        let found = pixels(decoder, Some(white), request, sink)?;
        let Ok(None) = netpbm::number(input) else {
            refuse!("more follows its pixels, such as a further picture; save one picture in a file")
        };
        return Ok(found);
    }
    // The decoder needs to seek.
    let mut copy = tempfile::spooled_tempfile(MEMORY_BYTES);
    io::copy(input, &mut copy).map_err(ReadError::Spool)?;
    copy.rewind()?;
    let decoder = ImageReader::with_format(BufReader::new(copy), format).into_decoder().map_err(damaged)?;
    pixels(decoder, None, request, sink)
}

fn pixels(
    decoder: impl ImageDecoder,
    white: Option<u32>,
    request: &ReadRequest,
    sink: Sink,
) -> Result<FileFacts> {
    let ((width, height), colour) = (decoder.dimensions(), decoder.color_type());
    let colours = usize::from(colour.channel_count());
    let size = usize::from(colour.bytes_per_pixel()) / colours;
    let white = white.unwrap_or((1 << (8 * size)) - 1);
    let (depth, grey) = (white.ilog2() + 1, white.div_ceil(2));
    if !(1..=MAX_SIDE as u32).contains(&width.min(height)) || width.max(height) as usize > MAX_SIDE {
        refuse!(
            "it has {width} x {height} pixels, and the limit is 1 to {MAX_SIDE} a side; crop it or scale it down"
        );
    }
    if request.rows == 1 {
        let [n, rows] = [width, height].map(|side| side.next_power_of_two().clamp(2, MAX_TILE));
        refuse!(
            "it is a picture, which needs a core with rows; generate one with --n {n} --rows {rows} --bits {} \
             --lanes 1, or with a smaller --n and --rows to cut it into tiles",
            depth.max(*Spec::BITS.start())
        );
    }
    let mut bytes = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut bytes).map_err(damaged)?;
    for (number, value) in (1..).zip(bytes.chunks(size)) {
        let level = value.try_into().map_or(value[0].into(), u16::from_ne_bytes);
        if u32::from(level) > white {
            refuse!("sample {number}: {level} is over the maxval of {white}; correct one of them");
        }
        sink((f64::from(level) - f64::from(grey)).into(), Place::Sample(number))?;
    }
    let grid = Some(Grid { stack: vec![], height: height.into(), width: width as usize, colours });
    let mut found =
        FileFacts { coding: Coding::Pcm(depth), grid, white: Some(white), ..FileFacts::default() };
    let kind = ["grey", "grey and alpha", "red, green and blue", "red, green, blue and alpha"][colours - 1];
    found
        .remarks
        .note(format!("{width} x {height} pixels of {depth}-bit {kind}; a value p is the sample p - {grey}"));
    Ok(found)
}

fn damaged(error: ImageError) -> ReadError {
    let cause = error.to_string();
    let cause = quoted(cause.rsplit(": ").next().unwrap_or_default());
    ReadError::Bad(match error {
        ImageError::Limits(_) => {
            format!("it is over the limit of {MAX_SIDE} pixels a side; crop it or scale it down")
        }
        _ => format!("the picture is cut short or damaged ({cause}); save it again"),
    })
}
