//! Chooses a writer, and feeds it.

use std::{
    io::{self, BufWriter, Write},
    path::Path,
};

use hdl_gen_sim::{Complex64, Sample};
use hdl_gen_spec::{Spec, number};

use super::{npy, png::Picture, text, wav::Audio};
use crate::{signal::Signal, source::Remarks, tiles::Tiling};

/// The format of a file of results.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ResultFormat {
    /// A table of decimal numbers.
    Csv,
    /// An array of NumPy's.
    Npy,
    /// Audio, with any imaginary part on the right.
    Wav,
    /// The output words in hexadecimal.
    Hex,
    /// A picture.
    Png,
}

impl ResultFormat {
    /// The format that the extension of `path` names.
    pub fn of(path: &Path) -> Result<Self, String> {
        match clap::ValueEnum::from_str(&path.extension().unwrap_or_default().to_string_lossy(), true) {
            Ok(format) => Ok(format),
            // A device or a pipe, like /dev/null, has no name to tell by.
            _ if path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir()) => Ok(Self::Csv),
            _ => Err(format!(
                "cannot tell the format of {}; end it in .csv or .npy, or in .wav, .hex or .png",
                path.display()
            )),
        }
    }
}

// The options for writing.
#[expect(missing_docs, reason = "clap would show a doc comment as the command's description")]
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Writing")]
pub struct Writing {
    /// The sample rate of a .wav result [default: the input's, or 48000]
    #[arg(long, value_name = "HZ", value_parser = clap::value_parser!(u32).range(1..=100_000_000))]
    rate: Option<u32>,

    /// The bits of a value in a .png (1 to 16) or .wav (8, 16, 24 or 32) result [default: what the results need]
    #[arg(long, value_name = "BITS", value_parser = number::<u32>("a number of bits, like 8 or 16"))]
    depth: Option<u32>,

    /// Keep this much of a .png result, from its top left corner [default: the input's size]
    #[arg(long, value_name = "WxH", value_parser = size)]
    crop: Option<(usize, u64)>,
}

fn size(text: &str) -> Result<(usize, u64), &'static str> {
    let size =
        text.split_once(['x', 'X']).and_then(|(width, height)| width.parse().ok().zip(height.parse().ok()));
    size.filter(|&(width, height)| width > 0 && height > 0).ok_or("give a width and a height, like 640x480")
}

impl Writing {
    /// Refuses an option that does not suit the format.
    pub fn check(&self, format: ResultFormat) -> Result<(), &'static str> {
        match (format, self.depth) {
            _ if self.rate.is_some() && format != ResultFormat::Wav => {
                Err("--rate needs -o with a .wav file")
            }
            _ if self.crop.is_some() && format != ResultFormat::Png => {
                Err("--crop needs -o with a .png file")
            }
            (_, None) | (ResultFormat::Png, Some(1..=16)) | (ResultFormat::Wav, Some(8 | 16 | 24 | 32)) => {
                Ok(())
            }
            _ => Err("--depth is 1 to 16 for a .png result, and 8, 16, 24 or 32 for a .wav result"),
        }
    }
}

enum Encoder {
    Csv,
    Hex { bits: u32, parts: usize },
    Npy,
    Wav(Audio),
    Png(Picture),
}

/// Writes results into a file of one format.
pub struct Writer<'a> {
    out: BufWriter<Box<dyn Write + 'a>>,
    encoder: Encoder,
    tiling: Tiling,
    /// The frames of a band that is not whole yet.
    band: Vec<Complex64>,
}

impl<'a> Writer<'a> {
    /// Says why if the results for `signal` cannot go into a file of this format.
    pub fn new(
        out: Box<dyn Write + 'a>,
        format: ResultFormat,
        options: &Writing,
        core: &Spec,
        signal: &Signal,
    ) -> Result<Self, String> {
        let (mut out, tiling) = (BufWriter::with_capacity(1 << 16, out), signal.tiling.clone());
        let (encoder, header) = match format {
            ResultFormat::Csv => (Encoder::Csv, text::CSV_HEADER.into()),
            ResultFormat::Hex => (Encoder::Hex { bits: core.out_bits, parts: core.output_parts() }, vec![]),
            ResultFormat::Npy => (Encoder::Npy, npy::header(&tiling.padded())),
            ResultFormat::Wav => {
                (Encoder::Wav(Audio::new(core, signal, options.rate, options.depth)?), vec![])
            }
            ResultFormat::Png => (Encoder::Png(Picture::new(signal, options.crop, options.depth)?), vec![]),
        };
        out.write_all(&header).expect("the buffer holds a header");
        Ok(Self { out, encoder, tiling, band: Vec::new() })
    }

    /// Takes whole frames: each sample as output words, and in the input's units.
    pub(crate) fn write(&mut self, mut results: impl Iterator<Item = (Sample, Complex64)>) -> io::Result<()> {
        let out = &mut self.out;
        match &mut self.encoder {
            Encoder::Csv => results.try_for_each(|(_, value)| text::csv_row(out, value)),
            Encoder::Hex { bits, parts } => results.try_for_each(|(word, _)| {
                [word.re, word.im][..*parts].iter().try_for_each(|&word| text::hex_row(out, word, *bits))
            }),
            Encoder::Wav(audio) => results.try_for_each(|(_, value)| audio.push(value)),
            encoder @ (Encoder::Npy | Encoder::Png(_)) => {
                self.band.extend(results.map(|(_, value)| value));
                let whole = self.band.len() - self.band.len() % self.tiling.band_samples();
                let raster = self.tiling.join(self.band.drain(..whole).as_slice());
                if let Encoder::Png(picture) = encoder {
                    picture.extend(&raster);
                    return Ok(());
                }
                raster.into_iter().try_for_each(|value| npy::element(out, value))
            }
        }
    }

    pub(crate) fn finish(mut self, remarks: &mut Remarks) -> io::Result<()> {
        match self.encoder {
            Encoder::Wav(audio) => audio.write(&mut self.out, remarks)?,
            Encoder::Png(picture) => picture.write(&mut self.out, remarks)?,
            Encoder::Csv | Encoder::Hex { .. } | Encoder::Npy => {}
        }
        self.out.flush()
    }
}
