//! The real parts as a picture. A sample plus mid-grey is a pixel.

use std::io::{self, Write};

use hdl_gen_sim::Complex64;
use hdl_gen_spec::counted;
use image::{ExtendedColorType::*, ImageEncoder, ImageError, codecs::png::PngEncoder};

use crate::{
    signal::Signal,
    source::{Grid, MAX_SIDE, Remarks},
};

pub struct Picture {
    /// What comes in.
    padded: Grid,
    /// The width and the height that are kept.
    size: (usize, u64),
    /// The value that is white.
    white: Option<u32>,
    rows_seen: u64,
    values: Vec<i32>,
    is_complex: bool,
}

impl Picture {
    pub fn new(signal: &Signal, crop: Option<(usize, u64)>, depth: Option<u32>) -> Result<Self, String> {
        // A stack of matrices stands one below the other.
        let (grid, mut padded) = (&signal.tiling.grid, signal.tiling.padded());
        let count: u64 = padded.stack.iter().product();
        padded.height *= count;
        let size = crop.unwrap_or((grid.width, if count == 1 { grid.height } else { padded.height }));
        if size.0 > padded.width || size.1 > padded.height {
            return Err(format!(
                "the result has only {} x {} pixels; lower --crop",
                padded.width, padded.height
            ));
        }
        if size.1.max(size.0 as u64) > MAX_SIDE as u64 {
            return Err(format!(
                "a picture of {} x {} is over the limit of {MAX_SIDE} a side; write .npy",
                size.0, size.1
            ));
        }
        let white = depth.map(|depth| (1 << depth) - 1).or(signal.found.white);
        Ok(Self { padded, size, white, rows_seen: 0, values: Vec::new(), is_complex: false })
    }

    /// Takes whole rows.
    pub fn extend(&mut self, raster: &[Complex64]) {
        let Grid { width, colours, .. } = self.padded;
        for row in raster.chunks(width * colours) {
            self.rows_seen += 1;
            let kept = &row[..if self.rows_seen <= self.size.1 { self.size.0 * colours } else { 0 }];
            self.is_complex |= kept.iter().any(|value| value.im.abs() > 1.0);
            self.values.extend(kept.iter().map(|value| value.re.round_ties_even() as i32));
        }
    }

    pub fn write(self, out: &mut impl Write, remarks: &mut Remarks) -> io::Result<()> {
        let level = |value: i32, white: u32| i64::from(value) + i64::from(white.div_ceil(2));
        let is_outside = |value, white| !(0..=i64::from(white)).contains(&level(value, white));
        let outside = |white| self.values.iter().filter(|&&value| is_outside(value, white)).count();
        // A wrong order throws some of an 8-bit picture's values out of range, and 16-bit pixels are nearly all outside.
        let white =
            self.white.unwrap_or_else(|| if 4 * outside(255) > 3 * self.values.len() { 65535 } else { 255 });
        let (depth, grey, full) =
            (white.ilog2() + 1, white.div_ceil(2), if white > 255 { 65535 } else { 255 });
        let levels = self.values.iter().map(|&value| level(value, white).clamp(0, white.into()) as u32);
        let levels = levels.map(|level| ((level * full + white / 2) / white) as u16);
        let (bytes, kinds) = match full {
            255 => (Vec::from_iter(levels.map(|level| level as u8)), [L8, La8, Rgb8, Rgba8]),
            _ => (Vec::from_iter(levels.flat_map(u16::to_ne_bytes)), [L16, La16, Rgb16, Rgba16]),
        };
        let mapping = format!("a sample x is the value x + {grey}, and {white} is white");
        remarks.note(format!("the picture has {depth} bits: {mapping}"));
        if self.is_complex {
            remarks.note("the picture shows the real part alone; an inverse core needs the .npy result");
        }
        if let clipped @ 1.. = outside(white) {
            remarks.warn(format!("clipped {} to fit the picture's {depth} bits", counted(clipped, "value")));
        }
        let (width, height) = (self.size.0 as u32, self.size.1 as u32);
        PngEncoder::new(out).write_image(&bytes, width, height, kinds[self.padded.colours - 1]).map_err(
            |error| match error {
                ImageError::IoError(error) => error,
                other => io::Error::other(other),
            },
        )
    }
}
