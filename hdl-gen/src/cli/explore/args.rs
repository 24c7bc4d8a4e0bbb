//! The flags of `explore`.

use std::{num::NonZero, path::PathBuf, thread};

use hdl_gen_fabric::{DEVICES, Device, Family};
use hdl_gen_spec::{
    Algorithm, Architecture, Eigenvalues, Flags, Input, Multipliers, OptionError, Options, Order, OrderTable,
    Output, chip_of, number, one_of,
};

use crate::{
    cli::synth::tools::{YosysChoice, family_parser, named},
    explore::{ComparedValues, ExploreRequest, Limits},
    request::{self, TableFile},
    sample_rate::SampleRate,
};

const EXAMPLES: &str = "\
Examples:
  hdl-gen explore --n 8 --bits 16 --order 0.37
  hdl-gen explore --n 1024 --bits 16 --order 0.37 --device ice40-up5k --freq 24 --sample-rate 48k
  hdl-gen explore --n 1024 --bits 16 --max-luts 20000 --max-dsps 28
  hdl-gen explore --n 1024 --bits 16 --order runtime --min-rate 1/64 --device ice40-up5k
  hdl-gen explore --n 16 --bits 8 --lanes 1,2 --max-error 1 --target ice40
  hdl-gen explore --operations";

const CHOICES: &str = "What to compare (lists, with commas)";
const MEASURING: &str = "Measuring with Yosys";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[group(skip)]
pub struct Args {
    /// The transform length, a power of two from 2 to 65536 (not its logarithm)
    #[arg(short, long, required_unless_present = "operations")]
    #[arg(value_parser = number::<usize>("the transform length, a power of two from 2 to 65536"), allow_negative_numbers = true)]
    pub n: Option<usize>,

    /// The width of a signed input word, from 4 to 32
    #[arg(long, value_name = "W", required_unless_present = "operations")]
    #[arg(value_parser = number::<u32>("a whole number from 4 to 32"), allow_negative_numbers = true)]
    pub bits: Option<u32>,

    /// The exponent a: 0.37, -0.37, 1/3 or runtime [default: 0.5]
    #[arg(long, value_name = "A", allow_hyphen_values = true)]
    pub order: Option<Order>,

    /// A frame is this many rows of N samples, transformed in two dimensions [default: 1]
    #[arg(long, value_name = "R", value_parser = number::<usize>("a power of two"), allow_negative_numbers = true)]
    pub rows: Option<usize>,

    /// The exponent down the columns [default: as --order]
    #[arg(long, value_name = "A", allow_hyphen_values = true)]
    pub column_order: Option<Order>,

    /// The width of a run-time order, from 2 to 32 [default: 24]
    #[arg(long, value_name = "B")]
    pub order_bits: Option<u32>,

    /// In place of --order, a file with an order for each eigenvector: N of them, or with rows N + R
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    pub order_table: Option<OrderTable>,

    /// In place of --order, a file with as many eigenvalues; `runtime` has ports to write them
    #[arg(long, value_name = "FILE|runtime", value_hint = clap::ValueHint::FilePath)]
    pub eigenvalues: Option<Eigenvalues>,

    /// The width of each part of a run-time eigenvalue, from 8 to 64 [default: what suits --max-error]
    #[arg(long, value_name = "B")]
    #[arg(value_parser = number::<u32>("a whole number from 8 to 64"), allow_negative_numbers = true)]
    pub eigen_bits: Option<u32>,

    /// The kind of input sample
    #[arg(long, value_name = "KIND", default_value = "real")]
    #[arg(value_parser = one_of::<Input>(Input::NAMES))]
    pub input: Input,

    /// The kind of output sample [default: complex]
    #[arg(long, value_name = "KIND", value_parser = one_of::<Output>(Output::NAMES))]
    pub output: Option<Output>,

    /// The output is the transform over 2^S [default: 0, or what makes --out-bits hold every result]
    #[arg(long, value_name = "S")]
    #[arg(value_parser = number::<i32>("a whole number from -16 up"), allow_negative_numbers = true)]
    pub shift: Option<i32>,

    /// The width of an output word, from 2 to 64 [default: what holds every result]
    #[arg(long, value_name = "B")]
    #[arg(value_parser = number::<u32>("a whole number from 2 to 64"), allow_negative_numbers = true)]
    pub out_bits: Option<u32>,

    /// The most adders between two registers [default: 1, or with --device and a clock as many as that allows]
    #[arg(long, value_name = "K")]
    pub pipeline: Option<u32>,

    /// The chip that the cores must fit [default: none; each core is sized for the family that its default --tune suits]
    #[arg(long, value_parser = named(DEVICES, |device| device.name))]
    pub device: Option<&'static Device>,

    /// The clock in MHz, which every core is built for on --device [default: 100 with --sample-rate, else none]
    #[arg(long, value_name = "MHZ", allow_negative_numbers = true)]
    #[arg(value_parser = number::<f64>("the clock in MHz without its unit, like 100 or 62.5"))]
    pub freq: Option<f64>,

    /// Leave out cores that take fewer samples a second at --freq, like 48000, 48k, 2.5e6 or 100M
    #[arg(long, value_name = "HZ", conflicts_with = "min_rate", allow_hyphen_values = true)]
    pub sample_rate: Option<SampleRate>,

    /// Leave out cores with more LUTs
    #[arg(long, value_name = "COUNT")]
    #[arg(value_parser = number::<u64>("a whole number, like 5000"), allow_negative_numbers = true)]
    pub max_luts: Option<u64>,

    /// Leave out cores with more DSP blocks
    #[arg(long, value_name = "COUNT")]
    #[arg(value_parser = number::<u64>("a whole number, like 8"), allow_negative_numbers = true)]
    pub max_dsps: Option<u64>,

    /// Leave out cores that take fewer samples a clock, like 2, 0.02 or 1/50
    #[arg(long, value_name = "RATE", value_parser = rate, allow_hyphen_values = true)]
    pub min_rate: Option<f64>,

    /// Also print the cores that are not Pareto-best, and those that were built and do not fit
    #[arg(long)]
    pub all: bool,

    /// Spend this many times as long, to build the largest cores too
    #[arg(long, value_name = "TIMES", default_value = "1")]
    pub effort: NonZero<u32>,

    /// Only print the operation counts of the direct method, the paper and the fast algorithm, up to --n
    #[arg(long, conflicts_with_all = ["target", "device", "freq", "sample_rate", "max_luts", "max_dsps", "min_rate", "rows", "out"])]
    pub operations: bool,

    /// The folder for the CSV file, the plot and Yosys's logs [default: out/explore_nN_wW]
    #[arg(short, long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    pub out: Option<PathBuf>,

    /// Cores to work on at once [default: one for each processor]
    #[arg(long, value_name = "COUNT")]
    jobs: Option<NonZero<usize>>,

    /// Samples a clock [default: every power of two]
    #[arg(long, value_name = "L", value_delimiter = ',', help_heading = CHOICES)]
    #[arg(value_parser = number::<usize>("powers of two, like 1,2,4"), allow_negative_numbers = true)]
    pub lanes: Vec<usize>,

    /// Layouts of the hardware [default: all]
    #[arg(long, value_name = "NAME", value_delimiter = ',', help_heading = CHOICES)]
    #[arg(value_parser = one_of::<Architecture>(Architecture::NAMES))]
    pub architecture: Vec<Architecture>,

    /// Factorizations [default: paper,fast]
    #[arg(long, value_name = "NAME", value_delimiter = ',', help_heading = CHOICES)]
    #[arg(value_parser = one_of::<Algorithm>(Algorithm::NAMES))]
    pub algorithm: Vec<Algorithm>,

    /// Largest blocks of the fast algorithm [default: every power of two]
    #[arg(long, value_name = "R", value_delimiter = ',', help_heading = CHOICES)]
    #[arg(value_parser = number::<usize>("powers of two, like 2,4"), allow_negative_numbers = true)]
    pub radix: Vec<usize>,

    /// Multiplier styles [default: auto,logic,dsp; logic where there are no DSP blocks]
    #[arg(long, value_name = "STYLE", value_delimiter = ',', help_heading = CHOICES)]
    #[arg(value_parser = one_of::<Multipliers>(Multipliers::NAMES))]
    pub multipliers: Vec<Multipliers>,

    /// Accuracies, in LSB
    #[arg(long, value_name = "E", value_delimiter = ',', default_value = "1,4", help_heading = CHOICES)]
    #[arg(value_parser = number::<f64>("numbers over 0.5, like 0.75,1,4"), allow_negative_numbers = true)]
    pub max_error: Vec<f64>,

    /// Synthesise the Pareto-best cores for this family; run the command again to resume
    #[arg(long, value_name = "FAMILY", value_parser = family_parser(), help_heading = MEASURING)]
    pub target: Option<Family>,

    #[command(flatten, next_help_heading = MEASURING)]
    pub yosys: YosysChoice,
}

/// A number or a fraction, from zero up.
fn rate(text: &str) -> Result<f64, String> {
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    let [top, bottom] = [top, bottom].map(|part| part.trim().parse::<f64>().unwrap_or(f64::NAN));
    let is_rate = top >= 0.0 && bottom > 0.0 && (top / bottom).is_finite();
    is_rate.then_some(top / bottom).ok_or_else(|| "give samples a clock, like 2, 0.02 or 1/50".into())
}

impl Args {
    pub fn has_clock(&self) -> bool {
        self.freq.is_some() || self.sample_rate.is_some()
    }

    /// The chip that the cores must fit. A clock needs one, so then `--target` names its family's default.
    fn chip(&self) -> Option<&'static Device> {
        self.device.or(self.target.filter(|_| self.has_clock()).map(Family::default_device))
    }

    /// The options that all cores share, with one lane.
    pub fn shared_options(&self) -> Result<Options, OptionError> {
        request::options(self.shared_flags(), None)
    }

    /// Only `--operations` may leave out the sizes.
    fn shared_flags(&self) -> Flags {
        let Self {
            rows,
            order,
            column_order,
            order_bits,
            eigen_bits,
            input,
            output,
            shift,
            out_bits,
            pipeline,
            freq,
            ..
        } = *self;
        let (input, lanes) = (Some(input), Some(1));
        let device = self.chip().filter(|_| self.has_clock()).map(chip_of);
        Flags {
            n: self.n.or(Some(1024)),
            bits: self.bits.or(Some(16)),
            order_table: self.order_table.clone(),
            eigenvalues: self.eigenvalues.clone(),
            eigen_bits,
            rows,
            order,
            column_order,
            order_bits,
            input,
            output,
            shift,
            out_bits,
            pipeline,
            lanes,
            device,
            freq,
            ..Flags::default()
        }
    }

    pub fn request(&self, base: Options, device: Option<&'static Device>) -> ExploreRequest {
        let choices = ComparedValues {
            lanes: self.lanes.clone(),
            architectures: self.architecture.clone(),
            algorithms: self.algorithm.clone(),
            radices: self.radix.clone(),
            multipliers: self.multipliers.clone(),
            max_errors: self.max_error.clone(),
        };
        let (table_file, sample_rate) = (TableFile::of(&self.shared_flags()), self.sample_rate);
        let rate = sample_rate.map(|rate| rate.samples_a_clock(base.freq)).or(self.min_rate).unwrap_or(0.0);
        let limits = Limits { luts: self.max_luts, dsps: self.max_dsps, rate };
        let (chip, clock) = (self.chip(), self.has_clock().then_some(base.freq));
        ExploreRequest {
            base,
            table_file,
            choices,
            device,
            chip,
            clock,
            sample_rate,
            limits,
            effort: self.effort.get(),
        }
    }

    pub fn jobs(&self) -> usize {
        self.jobs.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZero::get)
    }
}
