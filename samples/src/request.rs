//! What the core and the options say about a file.

use std::path::Path;

use hdl_gen_spec::{Description, Input, number};

use super::{
    binary::{raw, recording::Recording},
    columns::Choice,
    stated::Stated,
    words::Base,
};

/// Values and full scales stay within this and its inverse, so that no arithmetic on them overflows.
pub const LARGEST: f64 = 1e100;

/// A decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Mark {
    Point,
    Comma,
}

// The options for reading.
#[expect(missing_docs, reason = "clap would show a doc comment as the command's description")]
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Scale the samples so that -X to X fills the input word
    #[arg(long, value_name = "X", value_parser = full_scale, allow_negative_numbers = true)]
    pub full_scale: Option<f64>,

    /// The column with the samples, by name or by number from 1; RE,IM for complex samples
    #[arg(long, value_name = "C")]
    pub column: Option<Choice>,

    /// The channel of a WAV file or a SigMF recording: left, right or a number from 1; RE,IM for complex samples
    #[arg(long, value_name = "C")]
    pub channel: Option<Choice>,

    /// The decimal mark of a text file, where the file does not show it
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<Mark>,

    /// The base of a text file's words, where the file does not state it
    #[arg(long, value_name = "B")]
    pub base: Option<Base>,

    /// The first K rows of a text file hold no samples
    #[arg(long, value_name = "K", value_parser = number::<u64>("a number of rows"), allow_negative_numbers = true)]
    pub skip_rows: Option<u64>,

    /// Raw pairs of I and Q: cf32, sc16, cu8 or cs8; or any datatype of SigMF [default: by the file's extension]
    #[arg(long, value_name = "F", value_parser = raw::named)]
    pub format: Option<Recording>,

    /// The words are unsigned codes: p of W bits is the sample p - 2^(W-1)
    #[arg(long)]
    pub unsigned: bool,

    /// A word holds a complex sample, with the real part in its low half, or all lanes of the core's tdata
    #[arg(long)]
    pub packed: bool,
}

fn full_scale(text: &str) -> Result<f64, String> {
    let value = text.parse().ok().filter(|value| (LARGEST.recip()..=LARGEST).contains(value));
    value.ok_or_else(|| format!("give a number from {:e} to {LARGEST:e}, like 1 or 32768", LARGEST.recip()))
}

/// One file to read for one core.
#[derive(Clone, Debug)]
pub struct ReadRequest {
    /// Samples in a row of a frame.
    pub(crate) n: usize,
    pub(crate) rows: usize,
    /// The width of an input word.
    pub(crate) bits: u32,
    pub(crate) lanes: u32,
    /// Whether the core takes complex samples.
    pub(crate) complex: bool,
    /// For a core that undoes another, the LSB of that one's results if it took whole numbers.
    pub(crate) inverse_lsb: Option<f64>,
    /// Whether the file is a table of `n` eigenvalues or orders. That may have fractions, and no option helps to read it.
    pub(crate) is_eigen_table: bool,
    /// The file's extension, in lower case.
    pub extension: String,
    /// What the user said of it.
    pub options: Reading,
    /// What a text file says about itself, once that is known.
    pub(crate) stated: Stated,
}

impl ReadRequest {
    /// For the file at this path, which is not opened yet.
    pub fn new(core: &Description, file: &Path, options: Reading) -> Self {
        let first_shift = core.inverse_of_shift.unwrap_or(-core.shift);
        Self {
            n: core.n,
            rows: core.rows,
            bits: core.bits,
            lanes: core.lanes as u32,
            complex: core.input == Input::Complex,
            inverse_lsb: core.inverse_of.as_ref().map(|_| f64::from(first_shift).exp2()),
            is_eigen_table: false,
            extension: extension(file),
            options,
            stated: Stated::default(),
        }
    }

    /// For a table of so many eigenvalues or orders.
    pub(crate) fn for_table(entries: usize, complex: bool, file: &Path) -> Self {
        Self {
            n: entries,
            rows: 1,
            bits: u32::BITS,
            lanes: 1,
            complex,
            inverse_lsb: None,
            is_eigen_table: true,
            extension: extension(file),
            options: Reading::default(),
            stated: Stated::default(),
        }
    }

    /// Whether rows of `width` values are frames, or a matrix to cut into tiles.
    pub(crate) fn takes_rows_of(&self, width: usize) -> bool {
        width == self.n || self.rows > 1 && width > 2
    }
}

fn extension(file: &Path) -> String {
    file.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
