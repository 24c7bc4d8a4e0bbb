//! The core that undoes another, and the error of going through both.
//!
//! The first core gives Hx/2^S + e, with every part of e within its bound. Its inverse makes x + 2^S·H⁻¹e of that,
//! and adds an error of its own. Both x and the result are whole numbers, so an error under 1 is none at all.

use std::{cmp::Ordering, fmt};

use hdl_gen_generator as generator;
use hdl_gen_generator::{GenerateError, exp2, log2, peak_gain};
use hdl_gen_spec::{
    Architecture, Core, Description, Flags, Input, OptionError, Options, Order, Output, Ratio, Spec,
    printed_bound,
};
use serde::Serialize;

/// The most of an LSB that advice leaves to the first core's error, if that core stays and if it is made anew. The
/// inverse needs 0.5 for its last rounding, and a bit more in every word for each halving of what is left.
const KEPT_SHARE: f64 = 0.49;
const NEW_SHARE: f64 = 0.375;

/// What is proven of a core followed by its inverse. It prints as a sentence or two for users.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct RoundTrip {
    /// The worst error in LSB of the first core's input, for frames that the first core does not clip.
    pub error_bound: f64,
    /// Whether every input comes back unchanged.
    pub exact: bool,
    /// Whether the first core can clip.
    pub first_saturates: bool,
    /// If it is not exact, flags for the first core that make it so, unless that core can stay as it is.
    pub first_flags: Option<String>,
    /// If it is not exact, flags for the inverse that make it so.
    pub inverse_flags: Option<String>,
    /// How to connect the cores, if the first one's output words are not as wide as the inverse's input words.
    pub wiring: Option<String>,
    /// The `--bits` that suffice for the inverse, if its input words have further bits that only repeat the sign.
    pub sufficient_bits: Option<u32>,
}

/// The options that `--inverse-of` implies, changed where `flags` are given.
pub fn options(first: &Spec, flags: Flags) -> Result<Options, OptionError> {
    if first.output == Output::Real && !has_real_results(first) {
        let cause = "drops the imaginary part, so no core can undo it; generate it with --output complex";
        return Err(format!("{} {cause}", first.name).into());
    }
    let most = -Spec::LEAST_SHIFT;
    if first.shift > most && flags.shift.is_none() {
        let cause = format!("drops {} bits, and a core can put back {most}", first.shift);
        return Err(format!("{} {cause}; generate it with --shift {most} or less", first.name).into());
    }
    let mut implied = Options::new(first.n, first.out_bits);
    (implied.rows, implied.lanes) = (first.rows, Some(1));
    (implied.device, implied.freq) = (first.device, first.freq);
    implied.order = negated(first.order.expect("TODO tables"));
    implied.input = if first.output == Output::Real { Input::Real } else { Input::Complex };
    implied.output = if first.input == Input::Real { Output::Real } else { Output::Complex };
    (implied.shift, implied.out_bits) = (Some(-first.shift), Some(first.bits));
    if Spec::new(&implied).is_err() {
        // No input has the width of that word. A wide one only repeats its sign, and a narrow one can be extended.
        implied.bits = telling_bits(first);
    }
    // What depends on an option that is overridden goes with it.
    if flags.order.is_none_or(|order| (order == Order::Runtime) == (first.order == Some(Order::Runtime))) {
        implied.order_bits = first.order_bits;
        implied.column_order = first.column_order.map(negated).filter(|_| flags.rows != Some(1));
    }
    let samples = flags.n.unwrap_or(first.n).saturating_mul(flags.rows.unwrap_or(first.rows));
    let has_own_lanes = matches!(flags.architecture, Some(Architecture::Parallel | Architecture::Compact));
    implied.lanes = (!has_own_lanes).then(|| first.lanes.min(samples));
    let options = flags.over(implied);
    match generator::check(&options) {
        Ok(_) => Ok(options),
        Err(cause) => {
            let command = hdl_gen_spec::command(&options);
            Err(format!("the inverse of {} would be `{command}`, but {cause}", first.name).into())
        }
    }
}

/// The core that `options` describe, marked as the inverse of `first`.
pub fn generate(first: &Spec, options: &Options) -> Result<Core, GenerateError> {
    let mut core = generator::generate(options)?;
    core.description.inverse_of = Some(first.name.clone());
    core.description.inverse_of_shift = Some(first.shift);
    Ok(core)
}

impl RoundTrip {
    /// Fails with the option that keeps `inverse` from undoing `first`.
    pub(crate) fn new(first: &Description, inverse: &Description) -> Result<Self, String> {
        check_pair(first, inverse)?;
        let gain = peak_gain(inverse);
        let carried = |shift: i32, error: f64| gain * error * exp2(shift);
        let own_limit = |carried: f64| format!("--max-error {}", ((1.0 - carried) * 100.0).floor() / 100.0);
        let first_share = carried(first.shift, first.error_bound);
        let (error_bound, first_saturates) = (first_share + inverse.error_bound, first.can_overflow());
        let exact = error_bound < 1.0 && !first_saturates;
        let (first_flags, inverse_flags) = if exact {
            (None, None)
        } else if first_share <= KEPT_SHARE && !first_saturates {
            (None, Some(own_limit(first_share)))
        } else {
            let error = first.max_error.min(1.0);
            let shift = first.shift.min(log2(NEW_SHARE / carried(0, error)));
            let out_bits = first.exact_bits().saturating_add_signed(first.shift - shift).max(first.out_bits);
            let stricter = if error < first.max_error { " --max-error 1" } else { "" };
            (
                Some(format!("--shift {shift} --out-bits {out_bits}{stricter}")),
                Some(own_limit(carried(shift, error))),
            )
        };
        let (from, to) = (first.out_bits, inverse.bits);
        let wiring = match from.cmp(&to) {
            Ordering::Greater => {
                Some(format!("give it the low {to} bits of each {from}-bit word of the first core"))
            }
            Ordering::Less => {
                Some(format!("sign-extend each {from}-bit word of the first core to its {to} bits"))
            }
            Ordering::Equal => None,
        };
        let can_take = |bits| options(first, Flags { bits: Some(bits), ..Flags::default() }).is_ok();
        let sufficient_bits = Some(telling_bits(first)).filter(|&bits| bits < to && can_take(bits));
        Ok(Self { error_bound, exact, first_saturates, first_flags, inverse_flags, wiring, sufficient_bits })
    }
}

impl fmt::Display for RoundTrip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at most {} LSB of the first core's input", printed_bound(self.error_bound))?;
        if self.first_saturates {
            write!(f, ", in frames that it does not clip")?;
        }
        match (&self.first_flags, &self.inverse_flags) {
            (_, None) => write!(f, ", so the round trip is exact"),
            (None, Some(own)) => write!(f, "\nto get every input back, generate this core with {own}"),
            (Some(first), Some(own)) => {
                write!(
                    f,
                    "\nto get every input back, generate the first core with {first}, and its inverse with {own}"
                )
            }
        }?;
        self.wiring.iter().try_for_each(|wiring| write!(f, "\n{wiring}"))?;
        self.sufficient_bits.iter().try_for_each(|bits| {
            write!(f, "\nthe first core's results fit {bits} bits, so --bits {bits} suffices, and makes this core smaller")
        })
    }
}

/// The narrowest input word that holds every output word of `first`.
fn telling_bits(first: &Spec) -> u32 {
    first.exact_bits().min(first.out_bits).max(*Spec::BITS.start())
}

fn check_pair(first: &Spec, inverse: &Spec) -> Result<(), String> {
    let cancel = |there: Order, back: Order| match (there, back) {
        (Order::Fixed(there), Order::Fixed(back)) => {
            there.denominator() == back.denominator()
                && (there.numerator() + back.numerator()) % (2 * there.denominator()) == 0
        }
        _ => there == back,
    };
    let columns = first.column_order.zip(inverse.column_order);
    let is_real = has_real_results(first);
    let needs = [
        (first.output == Output::Complex || is_real, "--output complex for the first core".to_owned()),
        (inverse.n == first.n, format!("--n {}", first.n)),
        (inverse.rows == first.rows, format!("--rows {}", first.rows)),
        (
            first.order.zip(inverse.order).is_some_and(|(there, back)| cancel(there, back)),
            format!("--order {}", negated(first.order.expect("TODO tables"))),
        ),
        (
            columns.is_none_or(|(there, back)| cancel(there, back)),
            format!(
                "--column-order {}",
                negated(first.column_order.unwrap_or(first.order.expect("TODO tables")))
            ),
        ),
        (inverse.order_bits >= first.order_bits, format!("--order-bits {}", first.order_bits.unwrap_or(0))),
        (inverse.bits >= telling_bits(first), format!("--bits {}", telling_bits(first))),
        (inverse.input == Input::Complex || is_real, "--input complex".to_owned()),
        (inverse.output_parts() >= first.input_parts(), "--output complex".to_owned()),
        (inverse.shift == -first.shift, format!("--shift {}", -first.shift)),
        (inverse.out_bits >= first.bits, format!("--out-bits {}", first.bits)),
    ];
    match needs.into_iter().find(|(holds, _)| !holds) {
        Some((_, flag)) => Err(format!("to give back the input words of {} takes {flag}", first.name)),
        None => Ok(()),
    }
}

/// At whole orders the matrix is real.
fn has_real_results(spec: &Spec) -> bool {
    let is_whole = |order: Order| matches!(order, Order::Fixed(order) if order.denominator() == 1);
    spec.input == Input::Real && spec.order.is_some_and(is_whole) && spec.column_order.is_none_or(is_whole)
}

fn negated(order: Order) -> Order {
    let Order::Fixed(ratio) = order else { return order };
    Order::Fixed(Ratio::new(-ratio.numerator(), ratio.denominator()).expect("a sign adds no digit"))
}
