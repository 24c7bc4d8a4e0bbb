//! The options of `hdl-gen run`.

use std::path::{Path, PathBuf};

use clap::ValueHint;
use hdl_gen_samples::{Reading, Writing};
use hdl_gen_spec::Ratio;

use crate::cli::{choice::TableArgs, order};

const EXAMPLES: &str = "\
Examples:
  hdl-gen run out/dfrht_n8_w16 signal.wav -o result.npy
  hdl-gen run out/dfrht_n8_w16 scope.csv --column voltage --full-scale 5
  hdl-gen run out/dfrht_n8_w16 capture.mem --base 16 -o expected.hex
  hdl-gen run out/loading signal.wav --eigenvalues low-pass.csv
  seq 8 | hdl-gen run out/dfrht_n8_w16 - --golden";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The core's folder
    #[arg(value_hint = ValueHint::DirPath)]
    pub dir: PathBuf,

    /// The samples: text, memory files, .npy, WAV, raw IQ, SigMF, PNG or PGM; - for standard input
    pub file: PathBuf,

    /// Write a .csv, .npy, .wav, .hex or .png file instead of CSV to standard output
    #[arg(short, long, visible_alias = "out", value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// Write the golden model's floating-point result instead of the core's
    #[arg(long)]
    pub golden: bool,

    /// Keep the waveform [default: DIR/run.vcd]
    #[arg(long, value_name = "FILE", value_parser = waveform)]
    pub vcd: Option<Option<PathBuf>>,

    /// The order, for a core generated with --order runtime or --eigenvalues runtime
    #[arg(long, value_name = "A", value_parser = order::parse, allow_hyphen_values = true)]
    pub order: Option<Ratio>,

    /// The order down the columns, for such a core with rows [default: as --order]
    #[arg(long, value_name = "A", value_parser = order::parse, allow_hyphen_values = true)]
    pub column_order: Option<Ratio>,

    #[command(flatten)]
    pub table: TableArgs,

    #[command(flatten)]
    pub reading: Reading,

    #[command(flatten)]
    pub writing: Writing,
}

impl Args {
    /// The file to read, unless that is standard input.
    pub fn input_file(&self) -> Option<&Path> {
        Some(self.file.as_path()).filter(|&path| path != "-")
    }

    /// The file to write, unless that is standard output.
    pub fn output_file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|&path| path != "-")
    }

    pub fn waveform_file(&self) -> Option<PathBuf> {
        self.vcd.clone().map(|path| path.unwrap_or_else(|| self.dir.join("run.vcd")))
    }
}

fn waveform(text: &str) -> Result<PathBuf, &'static str> {
    let is_vcd = text.to_ascii_lowercase().ends_with(".vcd");
    is_vcd.then(|| text.into()).ok_or("name a file that ends in .vcd, or put --vcd last")
}
