//! The core that undoes another, and the error of going through both.
//!
//! The first core gives Hx/2^S + e, with every part of e within its bound. Its inverse makes x + 2^S·H⁻¹e of that,
//! and adds an error of its own. Both x and the result are whole numbers, so an error under 1 is none at all.

mod eigenvalues;

use std::{cmp::Ordering, fmt};

use hdl_gen_generator as generator;
use hdl_gen_generator::{GenerateError, exp2, log2, peak_gain};
use hdl_gen_spec::{
    Architecture, Core, Description, Flags, Input, OptionError, Options, Output, Spec, printed_bound,
};
use serde::Serialize;

use crate::request::with_table_read;
use eigenvalues::{has_real_results, mismatch};

pub use eigenvalues::conjugates;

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
    /// The part of `error_bound` that comes from tables whose entries do not quite cancel.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table_error: Option<f64>,
    /// If the inverse loads its table, what must be loaded for all this to hold.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub condition: Option<String>,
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
    implied.input = if first.output == Output::Real { Input::Real } else { Input::Complex };
    implied.output = if first.input == Input::Real { Output::Real } else { Output::Complex };
    (implied.shift, implied.out_bits) = (Some(-first.shift), Some(first.bits));
    if Spec::new(&implied).is_err() {
        // No input has the width of that word. A wide one only repeats its sign, and a narrow one can be extended.
        implied.bits = telling_bits(first);
    }
    eigenvalues::imply(first, &flags, &mut implied)?;
    let samples = flags.n.unwrap_or(first.n).saturating_mul(flags.rows.unwrap_or(first.rows));
    let has_own_lanes = matches!(flags.architecture, Some(Architecture::Parallel | Architecture::Compact));
    implied.lanes = (!has_own_lanes).then(|| first.lanes.min(samples));
    let options = with_table_read(flags.over(implied))?;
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
        let longest_frame =
            ((first.samples() * first.input_parts()) as f64).sqrt() * exp2(first.bits as i32 - 1);
        let table_error = check_pair(first, inverse)? * longest_frame;
        let gain = peak_gain(inverse);
        let carried = |shift: i32, error: f64| gain * error * exp2(shift);
        let own_limit =
            |carried: f64| format!("--max-error {}", ((1.0 - carried - table_error) * 100.0).floor() / 100.0);
        let first_share = carried(first.shift, first.error_bound);
        let (error_bound, first_saturates) =
            (first_share + table_error + inverse.error_bound, first.can_overflow());
        let exact = error_bound < 1.0 && !first_saturates;
        let (first_flags, inverse_flags) = if exact {
            (None, None)
        } else if first_share + table_error <= KEPT_SHARE && !first_saturates {
            (None, Some(own_limit(first_share)))
        } else if NEW_SHARE + table_error > KEPT_SHARE {
            (None, None)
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
        let condition = inverse.loads_table().then(|| {
            let magnitudes = if first.loads_table() { ", which must all have the magnitude 1" } else { "" };
            format!("this core is loaded with the conjugates of the first core's eigenvalues{magnitudes}")
        });
        let table_error = Some(table_error).filter(|&error| error > 0.0);
        Ok(Self {
            error_bound,
            exact,
            first_saturates,
            first_flags,
            inverse_flags,
            wiring,
            sufficient_bits,
            table_error,
            condition,
        })
    }
}

impl fmt::Display for RoundTrip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at most {} LSB of the first core's input", printed_bound(self.error_bound))?;
        if self.first_saturates {
            write!(f, ", in frames that it does not clip")?;
        }
        match (&self.first_flags, &self.inverse_flags) {
            _ if self.exact => write!(f, ", so the round trip is exact"),
            (_, None) => write!(
                f,
                "\n{} LSB of that are from magnitudes that are not quite 1; to get every input back, give the first \
                 core's table more digits, or use --order-table",
                printed_bound(self.table_error.unwrap_or(0.0))
            ),
            (None, Some(own)) => write!(f, "\nto get every input back, generate this core with {own}"),
            (Some(first), Some(own)) => {
                write!(
                    f,
                    "\nto get every input back, generate the first core with {first}, and its inverse with {own}"
                )
            }
        }?;
        self.condition.iter().try_for_each(|condition| write!(f, "\nthat holds only while {condition}"))?;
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

/// Returns the [`mismatch`] of their eigenvalues.
fn check_pair(first: &Spec, inverse: &Spec) -> Result<f64, String> {
    let check = |needs: &[(bool, String)]| {
        needs.iter().find(|(holds, _)| !holds).map_or(Ok(()), |(_, option)| Err(lacks(first, option)))
    };
    let is_real = has_real_results(first);
    check(&[
        (first.output == Output::Complex || is_real, "--output complex for the first core".to_owned()),
        (inverse.n == first.n, format!("--n {}", first.n)),
        (inverse.rows == first.rows, format!("--rows {}", first.rows)),
    ])?;
    let mismatch = mismatch(first, inverse)?;
    check(&[
        (inverse.bits >= telling_bits(first), format!("--bits {}", telling_bits(first))),
        (inverse.input == Input::Complex || is_real, "--input complex".to_owned()),
        (inverse.output_parts() >= first.input_parts(), "--output complex".to_owned()),
        (inverse.shift == -first.shift, format!("--shift {}", -first.shift)),
        (inverse.out_bits >= first.bits, format!("--out-bits {}", first.bits)),
    ])?;
    Ok(mismatch)
}

fn lacks(first: &Spec, option: &str) -> String {
    format!("to give back the input words of {} takes {option}", first.name)
}
