//! What all readers share: where a sample stands, what was found beside the samples, and how a file is refused.

use std::{
    fmt,
    io::{self, Read},
};

use hdl_gen_sim::Complex64;

/// The most samples in one file.
pub const MAX_SAMPLES: u64 = 1_000_000_000;
/// The most pixels along a picture's side, and columns in a matrix that is cut into tiles. A row of tiles is held
/// in memory.
pub const MAX_SIDE: usize = 8192;
/// More than this waits in a temporary file.
pub const MEMORY_BYTES: usize = 16 << 20;

pub const NO_SAMPLES: &str = "it holds no samples";
pub const SAVE_AS: &str = "save the samples as CSV in UTF-8, as .npy or as WAV";

/// Why a file gave no samples.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    /// The place, the cause and the cure.
    #[error("{0}")]
    Bad(String),
    /// The file cannot be read.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The temporary file cannot be written.
    #[error("cannot keep the samples in a temporary file: {0}; free some space, or set TMPDIR")]
    Spool(io::Error),
}

pub type Result<T = ()> = std::result::Result<T, ReadError>;

/// Returns a [`ReadError::Bad`].
macro_rules! refuse {
    ($($message:tt)+) => {
        return Err($crate::source::ReadError::Bad(format!($($message)+)))
    };
}
pub(super) use refuse;

/// Where a sample stands, as the program that made the file would count.
#[derive(Clone, Copy, Debug)]
pub enum Place {
    Row(u64),
    Cell { row: u64, column: usize },
    Index(u64),
    Element { row: u64, column: usize },
    Sample(u64),
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Row(row) => write!(f, "row {row}"),
            Self::Cell { row, column } => write!(f, "row {row}, column {column}"),
            Self::Index(index) => write!(f, "element [{index}]"),
            Self::Element { row, column } => write!(f, "element [{row}, {column}] (row {row}, from 0)"),
            Self::Sample(number) => write!(f, "sample {number}"),
        }
    }
}

/// Takes each sample.
pub type Sink<'a> = &'a mut dyn FnMut(Complex64, Place) -> Result;

/// What a file's format says about its scale.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Coding {
    /// Nothing.
    #[default]
    Numbers,
    /// Bit patterns, as a port would carry them.
    Words,
    /// Integer audio, radio samples or pixels of this many bits, which may well be more than the core's.
    Pcm(u32),
    /// Floating-point audio or radio samples, where 1 is loud and no input word.
    FloatAudio,
}

/// Samples in two dimensions, in raster order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Grid {
    /// The leading axes of a stack of matrices.
    pub stack: Vec<u64>,
    pub height: u64,
    pub width: usize,
    /// Values in a pixel.
    pub colours: usize,
}

/// What the user should hear of.
#[derive(Clone, Debug, Default, serde::Serialize)]
pub struct Remarks {
    /// Choices that were made.
    pub notes: Vec<String>,
    /// What may not be what the user meant.
    pub warnings: Vec<String>,
}

impl Remarks {
    /// Adds a note.
    pub fn note(&mut self, text: impl Into<String>) {
        self.notes.push(text.into());
    }

    /// Adds a warning.
    pub fn warn(&mut self, text: impl Into<String>) {
        self.warnings.push(text.into());
    }
}

/// What a reader found besides the samples.
#[derive(Debug, Default)]
pub struct FileFacts {
    pub coding: Coding,
    /// The layout of a picture, or of a matrix for a core with rows.
    pub grid: Option<Grid>,
    /// A picture's largest value.
    pub white: Option<u32>,
    /// The width of a word, if the file states it.
    pub word_bits: Option<u32>,
    /// Samples a second.
    pub rate: Option<u32>,
    /// For a table of eigenvalues or orders in text, each real entry with all its digits.
    pub spellings: Vec<Option<String>>,
    pub remarks: Remarks,
}

/// A value for a message: in quotes, escaped and short.
pub fn quoted(text: &str) -> String {
    let short = format!("{text:.40}");
    format!("{short:?}{}", if short.len() < text.len() { "..." } else { "" })
}

/// Which rows above `first_row` are left out.
pub fn skipped(first_row: u64) -> String {
    match first_row {
        ..=1 => "no row is skipped".into(),
        2 => "row 1 is skipped, and they start at row 2".into(),
        row => format!("rows 1 to {} are skipped, and they start at row {row}", row - 1),
    }
}

/// The first `count` bytes, or all if there are fewer.
pub fn head(input: &mut impl Read, count: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take(count).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Refuses a count over [`MAX_SAMPLES`].
pub fn check_count(count: u64) -> Result {
    if count > MAX_SAMPLES {
        refuse!("it has more than the limit of {MAX_SAMPLES} samples; split it");
    }
    Ok(())
}
