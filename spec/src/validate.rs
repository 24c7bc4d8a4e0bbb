//! The one validator, for a command line, the library and `core.json` alike.

use hdl_gen_netlist::{is_identifier, require};

use crate::{
    Algorithm, Architecture, AxisFraming, Eigenvalues, Flags, Multipliers, Options, Order, OrderTable, Ratio,
    Schedule, Spec, TopKind,
    naming::{MAX_NAME, default_name},
    ports::{MAX_DMA_BITS, tdata_widths},
    shape::full_bits,
    spelling,
    table::{LEAST_EIGEN_BITS, MAX_EIGEN_BITS, default_eigen_bits},
};

const MAX_LENGTH: usize = 1 << 16;
const MAX_SAMPLES: usize = 1 << 18;
const MAX_LANES: usize = 1024;
/// The input of an inverse may be as wide as the widest output, as long as the results are no finer than those of the
/// widest plain input at the least shift.
const MAX_INVERSE_BITS: u32 = 58;
const MAX_PRECISION: i64 = 48;
/// Nearer to 0.5 than this, the words would outgrow 128 bits at the largest sizes.
const LEAST_ERROR: f64 = 0.5001;
const MAX_ID_BITS: u32 = 16;
/// With this many bits fewer than the default, rounding a run-time table takes up to half of the error budget.
const SPARE_EIGEN_BITS: u32 = 2;

/// Options that describe no core. The message gives the cause and the cure.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct OptionError(String);

impl From<String> for OptionError {
    fn from(message: String) -> Self {
        Self(message)
    }
}

impl OptionError {
    /// For the flag of an order beside that of a table.
    pub fn beside_table(flag: &str, other: &str) -> Self {
        Self(format!("{flag} takes the place of the orders; leave out {other}, or leave out {flag}"))
    }
}

type Check = Result<(), OptionError>;

impl TryFrom<Flags> for Spec {
    type Error = OptionError;

    fn try_from(flags: Flags) -> Result<Self, OptionError> {
        Self::new(&flags.options())
    }
}

impl Spec {
    /// The widths of an input word, but for that of an inverse.
    pub const BITS: std::ops::RangeInclusive<u32> = 4..=32;
    /// The shift that gives the most fraction bits.
    pub const LEAST_SHIFT: i32 = -16;

    /// Some core with this frame, which is all that the size of a table depends on.
    pub fn of_frame(n: usize, rows: usize) -> Result<Self, OptionError> {
        Self::new(&Options { rows, lanes: Some(1), ..Options::new(n, *Self::BITS.start()) })
    }

    /// Fills in the defaults and checks every rule.
    pub fn new(options: &Options) -> Result<Self, OptionError> {
        let mut spec = options.resolved();
        let checks = [
            check_frame,
            check_table,
            check_orders,
            check_words,
            check_lanes,
            check_algorithm,
            check_numbers,
            check_eigen_bits,
            check_chip,
            check_packets,
            check_soc,
        ];
        checks.into_iter().try_for_each(|check| check(&spec, options))?;
        match &options.name {
            Some(name) => check_name(name)?,
            None => spec.name = default_name(options),
        }
        Ok(spec)
    }
}

fn check_frame(&Spec { n, bits, rows, shift, out_bits, .. }: &Spec, _: &Options) -> Check {
    let hint =
        if (1..=16).contains(&n) { format!("; for 2^{n} points say --n {}", 1 << n) } else { String::new() };
    require!(
        n <= MAX_LENGTH,
        "--n {n} is longer than the longest transform; give a power of two from 2 to {MAX_LENGTH}"
    );
    require!(
        n.is_power_of_two() && n >= 2,
        "--n is the transform length, not its logarithm, and {n} is no power of two from 2 to {MAX_LENGTH}{hint}"
    );
    let is_inverse = (*Spec::BITS.end()..=MAX_INVERSE_BITS).contains(&bits)
        && out_bits <= bits
        && i64::from(bits) - i64::from(shift) <= MAX_PRECISION;
    require!(
        Spec::BITS.contains(&bits) || is_inverse,
        "--bits {bits} is out of range; give an input width from 4 to 32{}",
        if bits > *Spec::BITS.end() {
            format!(
                " (an inverse may have up to {MAX_INVERSE_BITS}, and up to {MAX_PRECISION} more than --shift, \
                 if --out-bits is no wider)"
            )
        } else {
            String::new()
        }
    );
    let most = MAX_SAMPLES / n;
    require!(
        rows.is_power_of_two(),
        "--rows {rows} is no power of two; with --n {n} give one from 1 to {most}"
    );
    require!(
        rows <= most,
        "--rows {rows} is out of range, as a frame has at most {MAX_SAMPLES} samples; \
         with --n {n} give a power of two from 1 to {most}"
    );
    Ok(())
}

fn check_table(spec: &Spec, given: &Options) -> Check {
    let flag = match (&spec.eigenvalues, &spec.order_table) {
        (None, None) => return Ok(()),
        (Some(_), Some(_)) => {
            return Err("--eigenvalues and --order-table each give the whole table; leave out one of them"
                .to_owned()
                .into());
        }
        (Some(Eigenvalues::File(path)), _) | (_, Some(OrderTable::File(path))) => {
            return Err(format!("the table in {} has not been read; give its entries", path.display()).into());
        }
        (Some(_), None) => "--eigenvalues",
        (None, Some(_)) => "--order-table",
    };
    let orders = [
        ("--order", given.order != Order::Fixed(Ratio::HALF)),
        ("--column-order", given.column_order.is_some()),
        ("--order-bits", given.order_bits.is_some()),
    ];
    if let Some((other, _)) = orders.into_iter().find(|&(_, is_given)| is_given) {
        return Err(OptionError::beside_table(flag, other));
    }
    let Some(table) = spec.table() else { return Ok(()) };
    let (count, wanted) = (table.entries(), spec.table_entries());
    require!(count == wanted, "the table of {flag} has {count} entries; give {}", spec.wanted_entries());
    table.fault().map_or(Ok(()), |(index, cause)| Err(format!("entry {index} of {flag} {cause}").into()))
}

fn check_eigen_bits(spec: &Spec, _: &Options) -> Check {
    let Some(bits) = spec.eigen_bits else { return Ok(()) };
    require!(
        spec.loads_table(),
        "--eigen-bits is the width of a run-time eigenvalue; add --eigenvalues runtime, or leave out --eigen-bits"
    );
    let precision = i64::from(spec.bits) - i64::from(spec.shift);
    let suited = default_eigen_bits([spec.n, spec.rows], spec.input, precision, spec.max_error);
    let least = (suited - SPARE_EIGEN_BITS).max(LEAST_EIGEN_BITS);
    require!(
        least <= MAX_EIGEN_BITS,
        "this accuracy needs run-time eigenvalues of {least} bits, and the ports have at most {MAX_EIGEN_BITS}; \
         give a larger --shift or --max-error, or a fixed table"
    );
    require!(
        (least..=MAX_EIGEN_BITS).contains(&bits),
        "--eigen-bits {bits} is out of range; at this accuracy give a width from {least} to {MAX_EIGEN_BITS}"
    );
    Ok(())
}

fn check_orders(&Spec { rows, order, column_order, order_bits, .. }: &Spec, _: &Options) -> Check {
    let Some(order) = order else { return Ok(()) };
    if let Some(width) = order_bits {
        require!(
            (2..=32).contains(&width),
            "--order-bits {width} is out of range; give a width from 2 to 32"
        );
        require!(
            order == Order::Runtime,
            "--order-bits is the width of a run-time order; add --order runtime, or leave out --order-bits"
        );
    }
    if let Some(column_order) = column_order {
        require!(
            rows > 1,
            "--column-order is the order down the columns; add --rows, or leave out --column-order"
        );
        require!(
            (order == Order::Runtime) == (column_order == Order::Runtime),
            "--order {order} and --column-order {column_order} do not go together; make both runtime, or neither"
        );
    }
    Ok(())
}

fn check_words(&Spec { n, bits, rows, input, shift, out_bits, .. }: &Spec, given: &Options) -> Check {
    let (full, least) = (full_bits(rows, n, bits, input), Spec::LEAST_SHIFT);
    require!(
        !(given.shift.is_none() && shift < least && out_bits <= 64),
        "--out-bits {out_bits} alone implies --shift {shift}, which asks for more than {} fraction bits; give --shift \
         from {least} up, such as --shift 0 --out-bits {out_bits} for a sign-extended word",
        -least
    );
    let (is_shift, is_width) = ((least..=full - 2).contains(&shift), (2..=64).contains(&out_bits));
    require!(
        is_shift && is_width,
        "the output word is out of range; give --shift from {least} to {}, as a result has {full} bits, \
         and --out-bits from 2 to 64",
        full - 2
    );
    Ok(())
}

fn check_lanes(spec: &Spec, given: &Options) -> Check {
    let (Spec { n, lanes, architecture, .. }, samples) = (spec, spec.samples());
    const PARALLEL: &str = "has a frame in its lanes";
    const STREAMS: &str = "streams a frame in several beats";
    let most = samples.min(MAX_LANES);
    require!(
        *lanes <= MAX_LANES || ![*n, samples].contains(lanes),
        "a core takes at most {MAX_LANES} samples a clock, so a frame of {samples} must stream; add --lanes 1, or \
         another power of two from 1 to {MAX_LANES}{}",
        if given.architecture == Architecture::Parallel { ", and leave out --architecture" } else { "" }
    );
    require!(
        lanes.is_power_of_two() && *lanes <= most,
        "--lanes {lanes} is out of range; give a power of two from 1 to {most}"
    );
    let (fits, rule, cure) = match architecture {
        Architecture::Parallel if samples > MAX_LANES => (false, PARALLEL, "give a shorter frame"),
        Architecture::Parallel => (*lanes == samples, PARALLEL, "leave out --lanes"),
        Architecture::Compact => (*lanes == 1, "has one lane", "leave out --lanes"),
        Architecture::OnePass if !matches!(spec.order, Some(Order::Fixed(_))) => {
            (*lanes < samples, STREAMS, "give a fixed --order and fewer lanes, such as --lanes 1")
        }
        _ => (*lanes < samples, STREAMS, "give fewer lanes, such as --lanes 1"),
    };
    require!(
        fits,
        "--architecture {architecture} {rule}, so it cannot take {lanes} of {samples} samples a clock; \
         {cure}, or leave out --architecture"
    );
    Ok(())
}

fn check_algorithm(spec: &Spec, _: &Options) -> Check {
    let (lanes, samples, is_fast) = (spec.lanes, spec.samples(), spec.algorithm == Algorithm::Fast);
    require!(
        is_fast || spec.architecture == Architecture::Parallel,
        "--algorithm paper takes a whole frame a clock, not {lanes} of {samples} samples; \
         use --algorithm fast{}",
        if samples <= MAX_LANES { ", or --architecture parallel and leave out --lanes" } else { "" }
    );
    let Some(radix) = spec.radix else { return Ok(()) };
    require!(is_fast, "--radix belongs to the fast algorithm; add --algorithm fast, or leave out --radix");
    require!(
        radix.is_power_of_two() && (2..=samples).contains(&radix),
        "--radix {radix} is no block size; give a power of two from 2 to a frame's length, which is {samples}"
    );
    Ok(())
}

fn check_numbers(&Spec { max_error, pipeline, freq, .. }: &Spec, _: &Options) -> Check {
    require!(
        max_error.is_finite(),
        "--max-error {max_error} is no finite number; give the error in LSB as a number over 0.5, like 1 or 1000"
    );
    require!(
        max_error >= LEAST_ERROR,
        "--max-error {} cannot be met, as the last rounding alone takes 0.5 LSB; \
         give a number over 0.5, at least {LEAST_ERROR}",
        spelling(&max_error)
    );
    require!(
        (1..=1000).contains(&pipeline),
        "--pipeline {pipeline} is out of range; give the most adders between two registers, from 1 to 1000"
    );
    require!(
        (0.001..=10_000.0).contains(&freq),
        "--freq {} is out of range; give the clock in MHz, from 0.001 to 10000",
        spelling(&freq)
    );
    Ok(())
}

fn check_chip(spec: &Spec, _: &Options) -> Check {
    if spec.schedule == Schedule::Clock {
        require!(
            spec.device.is_some(),
            "--schedule clock needs a chip's delays; add --device, or leave out --schedule"
        );
        require!(
            spec.pipeline == 1,
            "--pipeline {} counts adders, and --schedule clock does not; leave out one of them",
            spec.pipeline
        );
    }
    if let Some(device) = spec.chip().filter(|_| spec.multipliers == Multipliers::Dsp) {
        require!(
            device.has_dsps(),
            "{} has no DSP blocks for --multipliers dsp; leave out --multipliers",
            device.name
        );
    }
    Ok(())
}

fn check_packets(&Spec { framing, id_bits, soc, .. }: &Spec, _: &Options) -> Check {
    if let Some(bits) = id_bits {
        require!(
            (1..=MAX_ID_BITS).contains(&bits),
            "--id-bits {bits} is out of range; give a width from 1 to {MAX_ID_BITS}, or leave out --id-bits"
        );
    }
    require!(
        framing == AxisFraming::Packet || !soc && id_bits.is_none(),
        "{} works on packets, so it cannot have --framing {framing}; leave out --framing",
        if soc { "--soc" } else { "--id-bits" }
    );
    Ok(())
}

fn check_soc(spec: &Spec, given: &Options) -> Check {
    let [input, output] = tdata_widths(spec, TopKind::Soc);
    let (port, bits) = if input > output { ("s_axis_tdata", input) } else { ("m_axis_tdata", output) };
    if !spec.soc || bits <= MAX_DMA_BITS {
        return Ok(());
    }
    let lanes = spec.lanes / (bits / MAX_DMA_BITS) as usize;
    let in_the_way = [
        (given.architecture == Architecture::Parallel).then_some("--architecture"),
        (given.algorithm == Some(Algorithm::Paper)).then_some("--algorithm"),
    ];
    let in_the_way = Vec::from_iter(in_the_way.into_iter().flatten()).join(" and ");
    Err(format!(
        "with --soc, {port} would have {bits} bits, and a DMA engine takes at most {MAX_DMA_BITS}; \
         give --lanes {lanes} or fewer{}",
        if in_the_way.is_empty() { in_the_way } else { format!(", and leave out {in_the_way}") }
    )
    .into())
}

fn check_name(name: &str) -> Check {
    require!(name.len() <= MAX_NAME, "--name is too long; use at most {MAX_NAME} characters");
    require!(
        is_identifier(name),
        "--name {name:?} is no Verilog identifier; use letters, digits and underscores, and start with a letter"
    );
    require!(
        !hdl_gen_netlist::verilog::is_reserved(name),
        "--name {name:?} is a Verilog or SystemVerilog keyword; choose another, such as {name}_dfrht"
    );
    Ok(())
}
