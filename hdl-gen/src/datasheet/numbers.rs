//! Words, scaling, ordering and packing.

use hdl_gen_spec::{
    Description, Output, Part, PortRole, PortSpec, Ratio, Register, Setting, StatusBit, TopKind, counted,
    order_word,
};
use maud::{Markup, html};

pub fn section(core: &Description) -> Markup {
    let lanes = core.lanes;
    html! {
        table {
            tr { th { "Input" } td { (word(core.bits)) " Every value may be used." } }
            tr { th { "Output" } td {
                (word(core.out_bits))
                @if core.can_overflow() {
                    " A result beyond that saturates after rounding, and raises " code { "out_overflow" } "; "
                    (core.exact_bits()) " bits would hold every result."
                } @else if core.saturates() {
                    " It never overflows " (core.at_own_eigenvalues()) ", so " code { "out_overflow" } " stays low."
                } @else if core.out_bits > core.exact_bits() {
                    " Every result fits the low " (core.exact_bits()) " bits, and is sign-extended."
                } @else { " It never overflows." }
                @if core.output == Output::Real { " It is the real part of the transform alone." }
            } }
            tr { th { "Scale" } td {
                @match core.shift {
                    0 => { "Input and output have the same LSB." }
                    shift @ 1.. => { "The output is the transform divided by 2" sup { (shift) } ". Errors are in its LSB." }
                    shift => {
                        "The output is the transform times 2" sup { (-shift) } ", so it has "
                        (counted(-shift, "fraction bit")) ". Errors are in its LSB."
                    }
                }
                @if core.eigenvalues.is_some() {
                    " No eigenvalue has a magnitude over 1, so the transform adds nothing to a frame's energy."
                } @else {
                    " The transform is unitary, so it keeps a frame's energy."
                }
            } }
            tr { th { "Ordering" } td {
                "Natural, in and out. A frame is " (counted(core.beats(), "beat")) ", and "
                @if core.beats() == 1 { "lane i carries sample i." }
                @else if lanes == 1 { "beat t carries sample t." }
                @else { "lane i of beat t carries sample " (lanes) "t + i." }
                @if core.rows > 1 { " The sample in row r and column c is number " (core.n) "r + c." }
            } }
            @if lanes > 1 {
                tr { th { "Lanes" } td {
                    "Lane i is " (slice(core.input_port(Part::Re).name, core.bits, 0, core.bits)) " and "
                    (slice(core.output_port(Part::Re).name, core.out_bits, 0, core.out_bits)) "."
                    @if core.input_parts() + core.output_parts() > 2 { " Imaginary parts are packed alike." }
                } }
            }
            @if let Some(bits) = core.order_bits { tr { th { "Order" } td { (order(bits)) @if core.rows > 1 { " The column order has the same form." } } } }
            @for (kind, _) in core.tops() { (packing(core, kind)) }
        }
    }
}

/// Where the samples and the orders lie in the ports of a top that packs them; nothing for another.
fn packing(core: &Description, kind: TopKind) -> Markup {
    let port = |role| kind.port(core, role);
    let setting = |port: PortSpec, setting| {
        let bits = core.packed_bits(setting);
        html! { code { (port.name) "[" (bits.end - 1) ":" (bits.start) "]" } }
    };
    html! {
        @if let (Some(samples), Some(results)) = (port(PortRole::InSamples), port(PortRole::OutSamples)) {
            tr { th { (kind.title()) } td {
                @if kind == TopKind::Soc {
                    "A buffer is an array of " (integer(samples)) " on the way in and of " (integer(results))
                    " on the way out, with the first in the lowest bits. "
                } @else { "Each part is sign-extended to whole bytes. " }
                (tdata(samples, core.input_parts())) br;
                (tdata(results, core.output_parts()))
                @if kind == TopKind::Soc && samples.lane_width > core.bits {
                    br; "Only the low " (core.bits) " bits of an input's integer are read."
                }
                @if kind == TopKind::Soc && core.can_overflow() {
                    br; "A result that saturates sets " code { (StatusBit::Clipped.name()) } " in "
                    code { (Register::Status.name()) } "."
                }
                @if let Some(orders) = port(PortRole::Settings).filter(|_| core.rows > 1) {
                    br; "The order is " (setting(orders, Setting::Order)) ", and the column order "
                    (setting(orders, Setting::ColumnOrder)) "."
                }
            } }
        }
    }
}

/// The type in C of each part in `port`.
fn integer(port: PortSpec) -> Markup {
    html! { code { "int" (port.lane_width) "_t" } }
}

fn word(bits: u32) -> String {
    let half = 1_u64 << (bits - 1);
    format!("Two's complement, {bits} bits: −{half} to {}.", half - 1)
}

fn slice(port: &str, stride: u32, offset: u32, bits: u32) -> Markup {
    html! { code { (port) "[i*" (stride) @if offset > 0 { " + " (offset) } " +: " (bits) "]" } }
}

fn tdata(port: PortSpec, parts: usize) -> Markup {
    let (port, padded) = (port.name, port.lane_width);
    html! {
        @if parts == 1 {
            "Lane i is " (slice(port, padded, 0, padded)) "."
        } @else {
            "Lane i is " (slice(port, 2 * padded, 0, padded)) " + j·" (slice(port, 2 * padded, padded, padded)) "."
        }
    }
}

fn order(bits: u32) -> Markup {
    let literal = |hundredths| {
        let order = Ratio::new(hundredths, 100).expect("a small fraction");
        html! { code { (bits) "'d" (order_word(order, bits)) } }
    };
    html! {
        "Unsigned, " (bits) " bits: a = word / 2" sup { (bits - 1) } ". The order repeats with period 2, so the "
        "negated word gives the inverse transform. The words nearest to 0.37 and −0.37 are " (literal(37))
        " and " (literal(-37)) ", and " (literal(100)) " is the Hadamard transform."
    }
}
