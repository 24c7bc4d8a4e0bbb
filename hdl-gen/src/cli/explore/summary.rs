//! What `explore` prints.

use std::fmt;

use hdl_gen_spec::{Input, Order, Output, Spec, counted, spelling};
use serde::Serialize;

use super::columns;
use crate::{
    explore::{CoreRow, ExploreRequest, Failed},
    sample_rate::SampleRate,
    usage::{clock_caveat, percent},
};

#[derive(Serialize)]
pub struct Summary<'a> {
    pub n: usize,
    pub bits: u32,
    pub order: Option<Order>,
    /// In the place of an order: a file, or `runtime`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<String>,
    pub input: Input,
    pub rows: usize,
    pub column_order: Option<Order>,
    pub output: Output,
    pub shift: i32,
    pub out_bits: u32,
    pub freq: Option<f64>,
    pub sample_rate: Option<SampleRate>,
    /// Whether an order is one whose cores are unusually small.
    pub special_order: bool,
    /// Every core within the limits.
    pub cores: &'a [CoreRow],
    /// The command of the one to take.
    pub recommended: Option<&'a str>,
    /// How many cores are outside the limits.
    pub over_limits: usize,
    /// How many cores miss the clock.
    pub missing_clock: usize,
    /// How many cores were not built because they cannot fit the chip.
    pub hopeless: usize,
    /// The fewest lanes among those.
    #[serde(skip)]
    pub hopeless_lanes: Option<usize>,
    /// How many cores would have taken too long.
    pub not_built: usize,
    /// The lane counts of which no core was built.
    pub lanes_not_built: Vec<usize>,
    /// The cores that the generator failed to build.
    pub failed: &'a [Failed],
    pub csv: String,
    pub plot: String,
    #[serde(skip)]
    pub transform: String,
    #[serde(skip)]
    pub request: &'a ExploreRequest,
    #[serde(skip)]
    pub all: bool,
}

/// What all cores compute, in words.
pub fn transform(spec: &Spec) -> String {
    let Spec { n, bits, rows, input, order, shift, out_bits, .. } = spec;
    let size = if *rows > 1 { format!("{rows} rows of {n}") } else { n.to_string() };
    let mut text = format!("{size} points, {bits}-bit {input} input");
    if spec.output == Output::Real || *shift != 0 || *out_bits != spec.exact_bits() {
        text += &format!(", {out_bits}-bit {} output with shift {shift}", spec.output);
    }
    text += &format!(", {}", spec.eigenvalue_source());
    text.extend(
        spec.column_order
            .filter(|down| Some(down) != order.as_ref())
            .map(|down| format!(", column order {down}")),
    );
    text
}

/// Rounded down, so that the printed figure passes as `--min-rate`.
pub fn rate(row: &CoreRow) -> String {
    if row.rate < 1.0 { format!("{:.4}", (row.rate * 1e4).floor() / 1e4) } else { row.rate.to_string() }
}

impl Summary<'_> {
    fn listed(&self) -> impl Iterator<Item = &CoreRow> {
        self.cores.iter().filter(|row| row.pareto || self.all)
    }

    fn too_large(&self) -> usize {
        self.cores.iter().filter(|row| row.fits == Some(false)).count()
    }

    fn has_capacity(&self) -> bool {
        self.request.chip.is_some_and(|chip| !chip.is_family)
    }

    /// The heading and the text of each column that applies.
    fn cells(&self, row: &CoreRow) -> Vec<(&'static str, String)> {
        let about = if row.measured { "" } else { "~" };
        let too_large = if row.fits == Some(false) { "too large: " } else { "" };
        let cells = [
            ("rate", Some(format!("{}{}", if self.all && row.pareto { "* " } else { "" }, rate(row)))),
            ("samples/s", row.sample_rate.map(|rate| rate.to_string())),
            // Rounded up, so that the printed figure is a bound too.
            ("error", Some(format!("{:.3}", (row.error_bound * 1e3).ceil() / 1e3))),
            ("LUTs", Some(format!("{about}{}", row.luts))),
            ("flip-flops", Some(format!("{about}{}", row.flip_flops))),
            ("DSPs", Some(row.dsps.to_string())),
            ("RAMs", Some(row.rams.to_string())),
            ("chip", self.has_capacity().then(|| format!("{too_large}{}", percent(row.fullness())))),
            ("MHz", self.request.chip.map(|_| format!("~{}", row.mhz.floor()))),
            ("latency", Some(row.latency.to_string())),
            ("command", Some(row.command.clone())),
        ];
        cells.into_iter().filter_map(|(heading, text)| Some((heading, text?))).collect()
    }

    fn table(&self) -> Vec<Vec<String>> {
        let heading = self.cells(&self.cores[0]).into_iter().map(|(heading, _)| heading.to_owned()).collect();
        let rows = self.listed().map(|row| self.cells(row).into_iter().map(|(_, text)| text).collect());
        [heading].into_iter().chain(rows).collect()
    }

    /// How to read the table.
    fn legend(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "A core takes `rate` samples a clock, and `error` is its proven bound in LSB.")?;
        if self.has_capacity() {
            writeln!(f, "`chip` is its share of the resource that it needs most of.")?;
        }
        let estimates = self.listed().any(|row| !row.measured);
        let measurements = self.cores.iter().any(|row| row.measured);
        match (estimates, measurements) {
            (true, false) => {
                writeln!(f, "~ marks an estimate from the netlist; --target measures with Yosys.")
            }
            (true, true) => {
                writeln!(f, "~ marks an estimate from the netlist; the other figures are Yosys's.")
            }
            (false, _) => writeln!(f, "The figures are Yosys's."),
        }?;
        if let Some(caveat) = self.request.chip.and_then(clock_caveat) {
            writeln!(f, "The clocks are {caveat}.")?;
        }
        Ok(())
    }

    fn notes(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.request.chip, self.freq) {
            (Some(_), None) => writeln!(
                f,
                "With --freq the cores are built for your clock, and --sample-rate keeps those that keep up."
            )?,
            (None, Some(_)) => {
                writeln!(f, "Whether a core reaches this clock is only checked with --device.")?
            }
            _ => {}
        }
        if self.request.device.is_none() {
            writeln!(
                f,
                "Parallel cores without DSPs are sized for iCE40, others for ECP5; --device picks one chip."
            )?;
        }
        if self.special_order {
            writeln!(
                f,
                "This order is a special one, whose cores are unusually small. Name the --order that you will use."
            )?;
        }
        if self.over_limits > 0 {
            writeln!(f, "Outside the limits, and not listed: {}.", self.over_limits)?;
        }
        if self.missing_clock > 0 {
            writeln!(f, "Short of the clock, and not listed: {}.", self.missing_clock)?;
        }
        if self.too_large() > 0 && !self.all {
            writeln!(f, "Too large for the chip, and listed only with --all: {}.", self.too_large())?;
        }
        if let Some(lanes) = self.hopeless_lanes {
            let (variants, lanes) = (counted(self.hopeless, "variant"), counted(lanes, "lane"));
            writeln!(f, "Not built, as they cannot fit: {variants} with {lanes} or more.")?;
        }
        if self.not_built > 0 {
            let whole = match self.lanes_not_built.first() {
                Some(lanes) => format!(", among them all with {lanes} lanes or more"),
                None => String::new(),
            };
            writeln!(
                f,
                "Not built, to save time: {} variants{whole}. Narrow --lanes, or raise --effort.",
                self.not_built
            )?;
        }
        writeln!(f, "Wrote {} and {}", self.csv, self.plot)
    }

    fn recommendation(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(row) = self.cores.iter().find(|row| Some(&*row.command) == self.recommended) else {
            return Ok(());
        };
        let reason = match (self.request.limits.rate > 0.0, self.has_capacity()) {
            (true, true) => "the smallest core that fits and keeps up",
            (true, false) => "the smallest core that keeps up",
            (false, _) => "the fastest core that fits",
        };
        writeln!(
            f,
            "\nRecommended, as {reason} with --max-error {}:\n  {}",
            spelling(&row.max_error),
            row.command
        )
    }
}

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { transform, cores, .. } = self;
        let best = cores.iter().filter(|row| row.pareto).count();
        let chip = self.request.device.map(|device| format!(", on {}", device.name)).unwrap_or_default();
        let clock = self.freq.map(|mhz| format!(" at {} MHz", spelling(&mhz))).unwrap_or_default();
        let rate = self.sample_rate.map(|rate| format!(", for {rate} samples/s")).unwrap_or_default();
        let mark = if self.all { " (*)" } else { "" };
        writeln!(f, "{transform}{chip}{clock}{rate}: {best} Pareto-best{mark} of {} cores\n", cores.len())?;
        if self.listed().next().is_some() {
            columns::write(f, &self.table(), 1)?;
            writeln!(f)?;
            self.legend(f)?;
        }
        self.notes(f)?;
        self.recommendation(f)
    }
}
