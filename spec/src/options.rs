//! Every option of a core, declared once. The order is that of the parts of a default name.

use clap::{Parser, ValueHint};

use crate::{
    Algorithm, Architecture, AxisFraming, Chip, Eigenvalues, Input, Multipliers, Order, OrderTable, Output,
    Ratio, Schedule, Timescale, Tuning,
    declare::{declare, number, one_of},
    device_of,
    naming::{order_suffix, prefixed},
    shape::full_bits,
    suited_tuning,
    table::{MAX_EIGEN_BITS, default_eigen_bits},
};

const TRANSFORM: &str = "Transform";
const WORDS: &str = "Output words";
const HARDWARE: &str = "Hardware";
const CHIP: &str = "Chip and clock";
const SYSTEM: &str = "Streams and processors";
const FILES: &str = "Files";

pub(crate) const DEFAULT_MHZ: f64 = 100.0;

declare! {
    /// The transform length (not its logarithm): a power of two from 2 to 65536
    #[arg(short, required = true, help_heading = TRANSFORM, value_name = "N")]
    #[arg(value_parser = number::<usize>("the transform length, a power of two from 2 to 65536"))]
    n(usize): usize = 0 => usize = n, prefixed("n");

    /// The width of a signed input word, from 4 to 32
    #[arg(required = true, help_heading = TRANSFORM, value_name = "W")]
    #[arg(value_parser = number::<u32>("a whole number from 4 to 32"))]
    bits(u32): u32 = 0 => u32 = bits, prefixed("w");

    /// A frame is this many rows of N samples, transformed in two dimensions: a power of two [default: 1]
    #[arg(help_heading = TRANSFORM, value_name = "R", value_parser = number::<usize>("a power of two"))]
    rows(usize): usize = 1 => usize = rows, prefixed("rows");

    /// The exponent, like 0.37, -0.37 or 1/3; `runtime` takes one with each frame [default: 0.5]
    #[arg(help_heading = TRANSFORM, value_name = "A", allow_hyphen_values = true)]
    order(Order): Order = Order::Fixed(Ratio::HALF)
        => Option<Order> = (eigenvalues.is_none() && order_table.is_none()).then_some(order), order_suffix;

    /// The exponent down the columns of a frame with rows [default: as --order]
    #[arg(help_heading = TRANSFORM, value_name = "A", allow_hyphen_values = true)]
    column_order(Order): Option<Order> = None
        => Option<Order> = column_order.or(order.filter(|_| rows > 1)), prefixed("col");

    /// The width of a run-time order, from 2 to 32 [default: 24]
    #[arg(help_heading = TRANSFORM, value_name = "B", value_parser = number::<u32>("a whole number from 2 to 32"))]
    order_bits(u32): Option<u32> = None
        => Option<u32> = order_bits.or((order == Some(Order::Runtime)).then_some(24)), prefixed("b");

    /// In place of --order, a file with an order for each eigenvector: N of them, or with rows N + R
    #[arg(help_heading = TRANSFORM, value_name = "FILE", value_hint = ValueHint::FilePath)]
    order_table(OrderTable): Option<OrderTable> = None => Option<OrderTable> = order_table, OrderTable::suffix;

    /// In place of --order, a file with as many eigenvalues, of magnitudes up to 1; `runtime` has ports to write them
    #[arg(help_heading = TRANSFORM, value_name = "FILE|runtime", value_hint = ValueHint::FilePath)]
    eigenvalues(Eigenvalues): Option<Eigenvalues> = None
        => Option<Eigenvalues> = eigenvalues.map(Eigenvalues::resolved), Eigenvalues::suffix;

    /// The kind of input sample [default: real]
    #[arg(help_heading = TRANSFORM, value_name = "KIND", value_parser = one_of::<Input>(Input::NAMES))]
    input(Input): Input = Input::Real => Input = input, prefixed("");

    /// The kind of output sample; `real` gives the real part alone [default: complex]
    #[arg(help_heading = WORDS, value_name = "KIND", value_parser = one_of::<Output>(Output::NAMES))]
    output(Output): Output = Output::Complex => Output = output, prefixed("to");

    /// The output is the transform over 2^S; down to -16, a negative S adds fraction bits [default: 0, or what
    /// makes --out-bits hold every result]
    #[arg(help_heading = WORDS, value_name = "S", value_parser = number::<i32>("a whole number from -16 up"))]
    shift(i32): Option<i32> = None => i32 = {
        let fitting = |width: u32| full_bits(rows, n, bits, input).saturating_sub_unsigned(width);
        shift.or(out_bits.map(fitting)).unwrap_or(0)
    }, prefixed("s");

    /// The width of an output word, from 2 to 64; with --shift too, results that do not fit saturate [default:
    /// what holds every result]
    #[arg(help_heading = WORDS, value_name = "B", value_parser = number::<u32>("a whole number from 2 to 64"))]
    out_bits(u32): Option<u32> = None
        => u32 = out_bits.unwrap_or(full_bits(rows, n, bits, input).saturating_sub(shift) as u32), prefixed("o");

    /// Every output is off by less than this many of its LSB; at least 0.5001 [default: 1]
    #[arg(help_heading = WORDS, value_name = "E", value_parser = number::<f64>("a number over 0.5, like 1 or 0.75"))]
    max_error(f64): f64 = 1.0 => f64 = max_error, prefixed("e");

    /// The width of each part of a run-time eigenvalue, from 8 to 64 [default: what suits --max-error]
    #[arg(help_heading = TRANSFORM, value_name = "B", value_parser = number::<u32>("a whole number from 8 to 64"))]
    eigen_bits(u32): Option<u32> = None => Option<u32> = eigen_bits.or_else(|| {
        let precision = i64::from(bits) - i64::from(shift);
        (eigenvalues == Some(Eigenvalues::Runtime)).then(|| default_eigen_bits([n, rows], input, precision, max_error).min(MAX_EIGEN_BITS))
    }), prefixed("g");

    /// Samples a clock: a power of two, at most a frame and at most 1024 [default: N]
    #[arg(help_heading = HARDWARE, value_name = "L", value_parser = number::<usize>("a power of two from 1 to 1024"))]
    lanes(usize): Option<usize> = None => usize = lanes.unwrap_or(match architecture {
        Architecture::Parallel => rows.saturating_mul(n),
        Architecture::Compact => 1,
        _ => n,
    }), prefixed("l");

    /// `parallel` has a frame in its lanes, `one-pass` and `two-pass` stream, and `compact` has one lane and is busy
    /// between frames [default: parallel, or with fewer lanes the smaller of one-pass and two-pass]
    #[arg(help_heading = HARDWARE, value_parser = one_of::<Architecture>(Architecture::NAMES))]
    architecture(Architecture): Architecture = Architecture::Auto => Architecture = match architecture {
        Architecture::Auto if lanes == rows.saturating_mul(n) => Architecture::Parallel,
        other => other,
    }, |architecture: &Architecture| architecture.to_string().replace('-', "");

    /// The factorization; `paper` needs a frame in the lanes [default: paper then, and else fast]
    #[arg(help_heading = HARDWARE, value_parser = one_of::<Algorithm>(Algorithm::NAMES))]
    algorithm(Algorithm): Option<Algorithm> = None => Algorithm = algorithm.unwrap_or(
        if architecture == Architecture::Parallel { Algorithm::Paper } else { Algorithm::Fast }
    ), prefixed("");

    /// The largest block of `fast`: a power of two from 2 to a frame [default: the smallest hardware]
    #[arg(help_heading = HARDWARE, value_name = "R", value_parser = number::<usize>("a power of two from 2 to --n"))]
    radix(usize): Option<usize> = None => Option<usize> = radix, prefixed("r");

    /// Build for this chip and for the clock --freq [default: none, for any chip]
    #[arg(help_heading = CHIP, value_name = "CHIP", value_parser = one_of::<Chip>(Chip::all().map(Chip::name)))]
    device(Chip): Option<Chip> = None => Option<Chip> = device, |chip: &Chip| chip.name().replace('-', "");

    /// The clock in MHz. Without --device it only goes into the constraint files [default: 100]
    #[arg(help_heading = CHIP, value_name = "MHZ")]
    #[arg(value_parser = number::<f64>("the clock in MHz without its unit, like 100 or 62.5"))]
    freq(f64): f64 = DEFAULT_MHZ => f64 = freq, prefixed("f");

    /// `auto` has shift-add for constants and * otherwise, `logic` no *, `dsp` * for all. With --device,
    /// `auto` takes whichever fits the chip and the clock [default: auto]
    #[arg(help_heading = HARDWARE, value_name = "STYLE", value_parser = one_of::<Multipliers>(Multipliers::NAMES))]
    multipliers(Multipliers): Multipliers = Multipliers::Auto => Multipliers = multipliers, prefixed("");

    /// The most adders between two registers [default: 1, or with --device as many as the clock allows]
    #[arg(help_heading = HARDWARE, value_name = "K", value_parser = number::<u32>("a whole number from 1 to 1000"))]
    pipeline(u32): u32 = 1 => u32 = pipeline, prefixed("p");

    /// What fills a stage of the pipeline: the `adders` of --pipeline, or what the `clock` allows on --device
    /// [default: clock with --device and without --pipeline, else adders]
    #[arg(help_heading = HARDWARE, value_name = "BY", value_parser = one_of::<Schedule>(Schedule::NAMES))]
    schedule(Schedule): Option<Schedule> = None => Schedule = schedule.unwrap_or(
        if device.is_some() && pipeline == 1 { Schedule::Clock } else { Schedule::Adders }
    ), prefixed("");

    /// The fabric to write the adders for; either runs anywhere [default: that of --device; without one, ice40 for a
    /// parallel core and else generic]
    #[arg(help_heading = HARDWARE, value_name = "FABRIC", value_parser = one_of::<Tuning>(Tuning::NAMES))]
    tune(Tuning): Option<Tuning> = None => Tuning = tune.unwrap_or(match device {
        Some(chip) => suited_tuning(device_of(chip).family),
        None if architecture == Architecture::Parallel => Tuning::Ice40,
        None => Tuning::Generic,
    }), prefixed("");

    /// Also write an AXI4-Stream top, NAME_axis
    #[arg(help_heading = SYSTEM, num_args = 0, default_missing_value = "true", allow_negative_numbers = false)]
    axis(bool): bool = false
        => bool = axis || framing == Some(AxisFraming::Packet) || id_bits.is_some() || soc, |_| "axi".to_owned();

    /// What tlast marks: each frame by its `length`, or a `packet` of any length, whose last frame is filled with
    /// zeros. `packet` implies --axis [default: length, or with --id-bits or --soc packet]
    #[arg(help_heading = SYSTEM, value_name = "BY", value_parser = one_of::<AxisFraming>(AxisFraming::NAMES))]
    framing(AxisFraming): Option<AxisFraming> = None => AxisFraming = framing.unwrap_or(
        if id_bits.is_some() || soc { AxisFraming::Packet } else { AxisFraming::Length }
    ), prefixed("");

    /// Pass from 1 to 16 bits of tid through with each packet; implies --framing packet [default: none]
    #[arg(help_heading = SYSTEM, value_name = "B", value_parser = number::<u32>("a whole number from 1 to 16"))]
    id_bits(u32): Option<u32> = None => Option<u32> = id_bits, prefixed("id");

    /// Also write NAME_soc, a top for a DMA engine and a processor, with its C driver and component.xml; implies
    /// --framing packet
    #[arg(help_heading = SYSTEM, num_args = 0, default_missing_value = "true", allow_negative_numbers = false)]
    soc(bool): bool = false => bool = soc, |_| "dma".to_owned();

    /// A time unit and precision for every Verilog file, like 1ns/1ps [default: none]
    #[arg(help_heading = FILES, value_name = "T")]
    timescale(Timescale): Option<Timescale> = None => Option<Timescale> = timescale;

    /// Also write a bit-exact model in C, model/NAME.c and model/NAME.h
    #[arg(help_heading = FILES, num_args = 0, default_missing_value = "true", allow_negative_numbers = false)]
    c_model(bool): bool = false => bool = c_model;

    /// The top module, and the prefix of all others [default: dfrht_n8_w16 or the like, plus each option that is
    /// not at its default]
    #[arg(help_heading = FILES)]
    name(String): Option<String> = None => String = name.unwrap_or_default();
}

impl Options {
    /// A core of `n` points and `bits`-bit input, with every other option at its default.
    pub fn new(n: usize, bits: u32) -> Self {
        Self { n, bits, ..Flags::default().options() }
    }
}

impl Flags {
    /// These flags with what they imply. `--pipeline 1` overrides the clock too, which the value alone cannot tell.
    pub(crate) fn completed(self, base: &Options) -> Self {
        let counts_adders = self.pipeline.is_some() && self.device.or(base.device).is_some();
        Self { schedule: self.schedule.or(counts_adders.then_some(Schedule::Adders)), ..self }
    }

    /// Reads the words of a command line, without the program's name.
    pub fn from_words<'a>(words: impl IntoIterator<Item = &'a str>) -> Result<Self, clap::Error> {
        Self::try_parse_from(["hdl-gen"].into_iter().chain(words))
    }

    /// Reads what [`command`](crate::command) writes.
    pub fn from_command(command: &str) -> Result<Self, clap::Error> {
        Self::from_words(command.split_whitespace().skip(1))
    }
}
