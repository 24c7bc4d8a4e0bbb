//! What `explore` prints.

use std::fmt;

use hdl_gen_spec::{Input, Order, Output, Spec};
use serde::Serialize;

use super::columns;
use crate::explore::{CoreRow, Failed};

#[derive(Serialize)]
pub struct Summary<'a> {
    pub n: usize,
    pub bits: u32,
    pub order: Order,
    pub input: Input,
    pub rows: usize,
    pub column_order: Option<Order>,
    pub output: Output,
    pub shift: i32,
    pub out_bits: u32,
    /// Whether an order is one whose cores are unusually small.
    pub special_order: bool,
    /// Every core within the limits.
    pub cores: &'a [CoreRow],
    /// How many cores are outside the limits.
    pub over_limits: usize,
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
    pub device: Option<&'a str>,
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
    text += &format!(", order {order}");
    text.extend(spec.column_order.filter(|down| down != order).map(|down| format!(", column order {down}")));
    text
}

/// Rounded down, so that the printed figure passes as `--min-rate`.
pub fn rate(row: &CoreRow) -> String {
    if row.rate < 1.0 { format!("{:.4}", (row.rate * 1e4).floor() / 1e4) } else { row.rate.to_string() }
}

impl Summary<'_> {
    fn table(&self) -> Vec<Vec<String>> {
        let heading = ["rate", "error", "LUTs", "flip-flops", "DSPs", "RAMs", "latency", "command"];
        let mut table = vec![heading.map(String::from).into()];
        for row in self.cores.iter().filter(|row| row.pareto || self.all) {
            let about = if row.measured { "" } else { "~" };
            table.push(vec![
                format!("{}{}", if self.all && row.pareto { "* " } else { "" }, rate(row)),
                // Rounded up, so that the printed figure is a bound too.
                format!("{:.3}", (row.error_bound * 1e3).ceil() / 1e3),
                format!("{about}{}", row.luts),
                format!("{about}{}", row.flip_flops),
                row.dsps.to_string(),
                row.rams.to_string(),
                row.latency.to_string(),
                row.command.clone(),
            ]);
        }
        table
    }

    fn notes(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "A core takes `rate` samples a clock, and `error` is its proven bound in LSB.")?;
        let estimates = self.cores.iter().any(|row| !row.measured && (row.pareto || self.all));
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
        if self.device.is_none() {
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
}

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { transform, cores, .. } = self;
        let best = cores.iter().filter(|row| row.pareto).count();
        let chip = self.device.map(|device| format!(", on {device}")).unwrap_or_default();
        let mark = if self.all { " (*)" } else { "" };
        writeln!(f, "{transform}{chip}: {best} Pareto-best{mark} of {} cores\n", cores.len())?;
        columns::write(f, &self.table(), 1)?;
        writeln!(f)?;
        self.notes(f)
    }
}
