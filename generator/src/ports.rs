//! The ports that every core has, and the way from a rounded result to the output word.

use hdl_gen_netlist::{Bits, Builder, Gate, Netlist, Stage};
use hdl_gen_spec::{Part, PortRole, Setting, Spec};

use crate::{control::any, framing::Beats, rounding::half_to_even};

/// The parts of a sample, in the names of nets.
pub const PARTS: [&str; 2] = ["re", "im"];

/// What `word` is called in one of `lanes` lanes.
pub fn in_lane(word: &str, lane: usize, lanes: usize) -> String {
    if lanes > 1 { format!("lane{lane}_{word}") } else { word.into() }
}

/// A core's inputs.
pub struct Ports {
    pub reset: Bits,
    pub valid: Bits,
    /// The lanes of the real parts, and of the imaginary parts if there are any.
    pub parts: Vec<Vec<Bits>>,
    /// The run-time orders: along the rows, and then down the columns.
    pub orders: Vec<Bits>,
    pub table: Option<TablePort>,
}

/// The inputs that write a run-time table.
#[derive(Clone, Copy)]
pub struct TablePort {
    pub write: Bits,
    pub index: Bits,
    /// The real and the imaginary part.
    pub value: [Bits; 2],
}

/// What an architecture hands to [`finish`].
pub struct Outputs {
    pub valid: Bits,
    pub last: Bits,
    /// The lanes of the real parts, and of the imaginary parts unless they are zero, rounded to the output's LSB.
    pub parts: Vec<Vec<Bits>>,
    /// For a core that can be busy.
    pub ready: Option<Bits>,
}

impl Ports {
    /// Starts a core's netlist.
    pub fn new(spec: &Spec) -> (Builder, Self) {
        let mut builder = Builder::new("The transform.");
        let mut input = |role| {
            let port = spec.port(role).expect("the options that ask for a port also promise it");
            builder.input(port.name, port.lane_width, port.lanes)
        };
        let [reset, valid] = [PortRole::Reset, PortRole::InValid].map(|role| input(role)[0]);
        let parts: Vec<_> =
            Part::ALL[..spec.input_parts()].iter().map(|&part| input(PortRole::InPart(part))).collect();
        let orders = spec.settings().into_iter().map(|(setting, _)| match setting {
            Setting::Order | Setting::ColumnOrder => input(PortRole::Setting(setting))[0],
        });
        let orders = orders.collect();
        let table = spec.loads_table().then(|| TablePort {
            write: input(PortRole::EigenWrite)[0],
            index: input(PortRole::EigenIndex)[0],
            value: Part::ALL.map(|part| input(PortRole::EigenPart(part))[0]),
        });
        parts.iter().flatten().for_each(|&lane| builder.set_lsb(lane, -spec.shift));
        (builder, Self { reset, valid, parts, orders, table })
    }

    pub fn beats(&self) -> Beats {
        Beats { valid: self.valid, reset: self.reset }
    }
}

pub fn stage(name: &str, summary: &str) -> Stage {
    Stage { name: name.into(), summary: summary.into() }
}

/// Adds the outputs. Every value fits [`Spec::exact_bits`], so any bits above those only repeat the sign.
pub fn finish(mut builder: Builder, spec: &Spec, outputs: Outputs) -> Netlist {
    let Outputs { valid, last, mut parts, ready } = outputs;
    parts.resize(spec.output_parts(), vec![builder.constant(0); spec.lanes]);
    parts.iter_mut().flatten().for_each(|word| *word = word.narrowed(spec.exact_bits()));
    let overflow = spec.saturates().then(|| {
        builder.enter(&stage(
            "saturate",
            "Clips each result to the output word, and flags the beats where it did.",
        ));
        let mut clipped = Vec::new();
        for (part, lanes) in PARTS.into_iter().zip(&mut parts) {
            for (lane, word) in lanes.iter_mut().enumerate() {
                builder.qualify(&format!("{part}{lane}"));
                builder.heading(&format!("{}, clipped to {} bits", builder.name_of(*word), spec.out_bits));
                clipped.push(saturate(&mut builder, word, spec.out_bits));
            }
        }
        builder.qualify("");
        builder.heading("");
        let clipped = any(&mut builder, "any_clipped", clipped);
        // Between beats the data may be undefined.
        builder.gate("overflow", Gate::And, valid, clipped)
    });
    let driver = |role| match role {
        PortRole::OutValid => Some(vec![valid]),
        PortRole::OutLast => Some(vec![last]),
        PortRole::OutPart(part) => parts.get(part as usize).cloned(),
        PortRole::Overflow => overflow.map(|flag| vec![flag]),
        PortRole::InReady => ready.map(|flag| vec![flag]),
        _ => None,
    };
    for port in spec.ports().into_iter().filter(|port| !port.is_input()) {
        builder.output(port.name, port.lane_width, driver(port.role).expect("every port has a driver"));
    }
    builder.finish()
}

/// Clips `word` to `width` bits, and returns whether that changed it.
fn saturate(builder: &mut Builder, word: &mut Bits, width: u32) -> Bits {
    let span = word.span();
    if span <= width {
        return builder.constant(0);
    }
    let whole = builder.widened("result", *word, span);
    let sign = whole.bit(span - 1);
    let differs = builder.gate("excess", Gate::Xor, whole.narrowed(span - 1).shifted(1 - width as i32), sign);
    let clipped = any(builder, "clipped", (0..span - width).map(|bit| differs.bit(bit)).collect());
    let most = (1 << (width - 1)) - 1;
    let [most, least] = [most, !most].map(|limit| builder.constant(limit));
    let limit = builder.mux("limit", sign, most, least);
    *word = builder.mux("saturated", clipped, whole.narrowed(width), limit);
    [limit, *word].into_iter().for_each(|bits| builder.set_lsb(bits, 0));
    clipped
}

/// An input word at the output's LSB, with ties to even: the whole transform at order 0.
pub fn rescale(builder: &mut Builder, spec: &Spec, word: Bits) -> Bits {
    if spec.shift <= 0 {
        return word.shifted(-spec.shift);
    }
    builder.enter(&stage("round", "Rounds each input to the output's LSB, and ties to even."));
    let shift = spec.shift.unsigned_abs();
    let half = half_to_even(builder, "half", word, shift, 0);
    builder.sum("rounded", word, half, word.span().max(shift) + 1).shifted(-spec.shift)
}
