//! What is printed about a new core.

use std::{cmp::Ordering, fmt, path::Path};

use hdl_gen_generator::own_operations;
use hdl_gen_netlist::{Port, Resources};
use hdl_gen_spec::{Core, Description, Operations, Spec, TopKind, counted, printed_bound};
use hdl_gen_testbench::Accuracy;
use serde::Serialize;

use super::tops;
use crate::{
    RoundTrip,
    cli::console::{excess_remark, shell_word},
    usage::{Usage, clock_caveat},
};

/// As JSON, it is `core.json` with a few more keys.
#[derive(Serialize)]
pub struct Summary<'a> {
    folder: String,
    #[serde(flatten)]
    core: &'a Description,
    ports: Vec<Pins>,
    observed: &'a Accuracy,
    fast_saving: Option<f64>,
    /// With `--device`, by the estimate.
    #[serde(skip_serializing_if = "Option::is_none")]
    fits: Option<bool>,
    /// With `--inverse-of`, one of these two.
    #[serde(skip_serializing_if = "Option::is_none")]
    round_trip: Option<RoundTrip>,
    #[serde(skip_serializing_if = "Option::is_none")]
    no_round_trip: Option<String>,
}

/// A port of the plain top.
#[derive(Serialize)]
struct Pins {
    name: String,
    direction: &'static str,
    width: u32,
}

impl<'a> Summary<'a> {
    pub fn new(
        core: &Core,
        written: &'a Description,
        folder: &Path,
        observed: &'a Accuracy,
        fast_saving: Option<f64>,
        round_trip: Option<Result<RoundTrip, String>>,
    ) -> Self {
        let pins =
            |direction| move |port: &Port| Pins { name: port.name.clone(), direction, width: port.width() };
        let mut ports = vec![Pins { name: TopKind::Plain.clock().into(), direction: "input", width: 1 }];
        ports.extend(core.netlist.inputs.iter().map(pins("input")));
        ports.extend(core.netlist.outputs.iter().map(pins("output")));
        let (round_trip, no_round_trip) =
            round_trip.map_or((None, None), |trip| (trip.clone().ok(), trip.err()));
        Self {
            folder: folder.display().to_string(),
            core: written,
            ports,
            observed,
            fast_saving,
            fits: Usage::of(written).map(|usage| usage.fits()),
            round_trip,
            no_round_trip,
        }
    }

    fn transform(&self) -> String {
        let Spec { n, rows, bits, out_bits, input, output, column_order, .. } = self.core.spec;
        let size = if rows > 1 { format!("{rows} rows of {n}") } else { n.to_string() };
        let columns = column_order.map(|order| format!(", column order {order}")).unwrap_or_default();
        let frame = format!("{size} points, {}{columns}", self.core.eigenvalue_source());
        format!("{frame}, {bits}-bit {input} in, {out_bits}-bit {output} out")
    }

    fn output_word(&self) -> String {
        let scale = match self.core.shift {
            0 => "the input's LSB".to_owned(),
            shift => format!("an LSB of 2^{shift} times the input's"),
        };
        let needed = self.core.exact_bits();
        match self.core.out_bits.cmp(&needed) {
            Ordering::Less if !self.core.can_overflow() => {
                format!(
                    "{scale}; never overflows {}, so out_overflow stays low",
                    self.core.at_own_eigenvalues()
                )
            }
            Ordering::Less => {
                format!("{scale}; saturates and raises out_overflow, as a result may need {needed} bits")
            }
            Ordering::Equal => format!("{scale}; never overflows"),
            Ordering::Greater => format!("{scale}; sign-extended from {needed} bits"),
        }
    }

    fn architecture(&self) -> String {
        let Spec { architecture, algorithm, radix, .. } = self.core.spec;
        let radix = radix.map(|radix| format!(", radix {radix}")).unwrap_or_default();
        format!("{architecture}, {algorithm} algorithm{radix}")
    }

    fn round_trip(&self) -> Option<String> {
        let unproven = self.no_round_trip.as_ref().map(|cause| format!("none is proven; {cause}"));
        let orders = self.core.order_bits.map(|bits| format!("\nundo the order word w with 2^{bits} - w"));
        self.round_trip.as_ref().map(|trip| format!("{trip}{}", orders.unwrap_or_default())).or(unproven)
    }

    /// The top's file, and the rest by the folder or the name that they have at the top level.
    fn files(&self) -> [String; 2] {
        let Description { sources, files, .. } = self.core;
        let tops = self.core.tops().map(|(kind, name)| match kind {
            TopKind::Plain => name.to_owned(),
            _ => format!("{name} for {}", kind.title()),
        });
        let tops = Vec::from_iter(tops).join(", or ");
        let outermost = |path: &'a String| path.split_inclusive('/').next().unwrap_or(path);
        let mut others = Vec::from_iter(files.keys().filter(|path| !sources.contains(path)).map(outermost));
        others.dedup();
        let others = others.join(", ");
        let timescale =
            self.core.timescale.as_ref().map(|unit| format!(", with `timescale {unit}")).unwrap_or_default();
        [
            format!(
                "{} in rtl/{timescale}; the top is {tops}",
                counted(sources.len() as u64, "Verilog file")
            ),
            format!("core.json, {others}"),
        ]
    }

    fn ports(&self, direction: &str) -> String {
        let shown = |Pins { name, width, .. }: &Pins| match width {
            1 => name.clone(),
            _ => format!("{name}[{}:0]", width - 1),
        };
        Vec::from_iter(self.ports.iter().filter(|port| port.direction == direction).map(shown)).join(", ")
    }

    fn timing(&self) -> String {
        let latency = counted(self.core.latency as u64, "cycle");
        let (beats, samples) = (self.core.beats(), counted(self.core.lanes as u64, "sample"));
        match self.core.interval {
            1 => format!("{latency}; a frame every cycle"),
            cycles if cycles == beats => {
                format!("{latency}; a frame every {cycles} cycles, {samples} in each")
            }
            cycles => {
                format!("{latency}; a frame every {cycles} cycles, {samples} in each of {beats} of them")
            }
        }
    }

    fn resources(&self) -> String {
        let Resources { adders, multipliers, register_bits, memory_bits } = self.core.resources;
        let counts = [
            (adders, "adder"),
            (multipliers, "multiplier"),
            (register_bits, "register bit"),
            (memory_bits, "memory bit"),
        ];
        counts.map(|(count, noun)| counted(count, noun)).join(", ")
    }
}

/// A line for each resource, and one for the clock.
fn estimate(usage: &Usage) -> String {
    let remark = clock_caveat(usage.device).map(|caveat| format!(", {caveat}")).unwrap_or_default();
    let clock = ("clock".to_owned(), usage.clock() + &remark);
    let lines =
        usage.resources().into_iter().chain([clock]).map(|(label, count)| format!("{label:<13}{count}"));
    Vec::from_iter(lines).join("\n")
}

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { core, observed, .. } = self;
        let operations = own_operations(core).map(|Operations { multiplications, additions }| {
            format!("{multiplications} multiplications and {additions} additions a frame, by the formula")
        });
        let [verilog, others] = self.files();
        let bound = printed_bound(core.error_bound);
        let (frames, worst, noise) = (observed.all.frames(), observed.worst(), &observed.noise);
        writeln!(f, "Wrote {}", self.folder)?;
        let clipped = if core.can_overflow() { ", against the result clipped to the word" } else { "" };
        let usage = Usage::of(core);
        let of_chip = |text: fn(&Usage) -> String| usage.as_ref().map(text).unwrap_or_default();
        let rows = [
            ("transform", self.transform()),
            ("output word", self.output_word()),
            ("architecture", self.architecture()),
            ("files", verilog),
            ("", others),
            ("input ports", self.ports("input")),
            ("output ports", self.ports("output")),
            ("latency", self.timing()),
            ("AXI4-Stream", tops::axis(core).unwrap_or_default()),
            ("SoC", tops::soc(core).unwrap_or_default()),
            ("operations", operations.unwrap_or_default()),
            ("resources", self.resources()),
            ("made for", of_chip(|usage| usage.target())),
            ("throughput", of_chip(|usage| usage.throughput())),
            ("estimate", of_chip(estimate)),
            ("proven error", format!("at most {bound} LSB, for every input{clipped}")),
            (
                "observed error",
                format!(
                    "worst {worst:.4} LSB in {}; on noise RMS {:.3}, mean {:+.3}{}",
                    counted(frames, "simulated frame"),
                    noise.rms(),
                    noise.mean(),
                    excess_remark(worst, core.error_bound)
                ),
            ),
            ("round trip", self.round_trip().unwrap_or_default()),
        ];
        for (label, text) in rows.into_iter().filter(|(_, text)| !text.is_empty()) {
            writeln!(f, "  {label:<16}{}", text.replace('\n', &format!("\n{:18}", "")))?;
        }
        writeln!(f)?;
        match self.fast_saving.map(|saving| (saving * 100.0).round()) {
            Some(percent) if percent >= 1.0 => {
                writeln!(f, "With --algorithm fast it would be {percent}% smaller, counted in adder bits.")?;
            }
            Some(_) => writeln!(f, "With --algorithm fast it would be no smaller.")?,
            None => {}
        }
        if let Some(advice) = tops::dma_advice(core) {
            writeln!(f, "{advice}")?;
        }
        writeln!(f, "To check the Verilog: hdl-gen verify {}", shell_word(&self.folder))
    }
}
