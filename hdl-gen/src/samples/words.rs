//! Words as hardware tools print them: bit patterns in base 2, 8 or 16.

use std::fmt;

use super::source::{Place, Remarks, Result, quoted, refuse};
use crate::plural::counted;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Base {
    #[value(name = "2")]
    Binary = 2,
    #[value(skip)]
    Octal = 8,
    #[value(name = "10")]
    Decimal = 10,
    #[value(name = "16")]
    Hex = 16,
}

impl Base {
    /// The base that Vivado or Quartus means by a radix.
    pub fn named(radix: &str) -> Option<Self> {
        match radix.to_ascii_lowercase().as_str() {
            "2" | "bin" | "binary" => Some(Self::Binary),
            "8" | "oct" | "octal" => Some(Self::Octal),
            "10" | "dec" | "decimal" | "uns" | "unsigned" | "signed" => Some(Self::Decimal),
            "16" | "hex" | "hexadecimal" => Some(Self::Hex),
            _ => None,
        }
    }

    /// The base that a word's own prefix states.
    pub fn of_prefix(text: &str) -> Option<Self> {
        let text = text.strip_prefix('-').unwrap_or(text);
        let has = |base: &Self| base.after_prefix(text).is_some_and(|(_, digits)| base.spells(digits));
        [Self::Hex, Self::Binary].into_iter().find(has)
    }

    /// The base that a file states, unless the option says otherwise, or else the option's.
    pub fn agreed(stated: Option<Self>, option: Option<Self>) -> Result<Option<Self>> {
        match (stated, option) {
            (Some(stated), Some(option)) if stated != option => {
                refuse!("it states that its words are in base {}; leave out --base", stated as u32)
            }
            _ => Ok(stated.or(option)),
        }
    }

    /// The width and the digits of `0x1f`, `0b11` or `12'h01f`.
    fn after_prefix(self, text: &str) -> Option<(Option<u32>, &str)> {
        let (c_letters, verilog_letters) = match self {
            Self::Hex => (['x', 'X'], ['h', 'H']),
            Self::Binary => (['b', 'B'], ['b', 'B']),
            _ => return None,
        };
        match text.split_once('\'') {
            Some((width, rest)) if width.bytes().all(|byte| byte.is_ascii_digit()) => {
                Some((width.parse().ok(), rest.trim_start_matches(['s', 'S']).strip_prefix(verilog_letters)?))
            }
            _ => Some((None, text.strip_prefix('0')?.strip_prefix(c_letters)?)),
        }
    }

    /// Whether `digits` are all of this base, but for Verilog's underscores.
    pub fn spells(self, digits: &str) -> bool {
        let is_digit = |letter: char| letter.is_digit(self as u32);
        digits.starts_with(is_digit) && digits.chars().all(|letter| letter == '_' || is_digit(letter))
    }
}

/// SignalTap ends a hexadecimal word with an `h`.
fn without_suffix(text: &str) -> &str {
    text.strip_suffix('h').unwrap_or(text)
}

/// Whether `text` is a word in some base, if only of unknown bits.
pub fn is_word(text: &str) -> bool {
    let is_bit = |letter: char| letter.is_ascii_hexdigit() || "xXzZ".contains(letter);
    let digits = without_suffix(text);
    digits.starts_with(is_bit) && digits.chars().all(|letter| letter == '_' || is_bit(letter))
        || Base::of_prefix(text).is_some()
}

/// Whether a simulator or a logic analyser knew none of the word's bits.
pub fn is_unknown(text: &str) -> bool {
    let bits = without_suffix(text);
    !bits.is_empty() && bits.chars().all(|letter| "xXzZ".contains(letter))
}

/// Whether a column's first word could as well be its name, like `adc` or `a` above words of four digits.
pub fn may_be_name(first: &str, others: &[&str]) -> bool {
    let is_odd = others.len() > 1
        && others.iter().all(|word| word.len() == others[0].len())
        && first.len() != others[0].len();
    let is_usual = ["adc", "dac", "acc"].iter().any(|name| first.to_lowercase().starts_with(name));
    first.starts_with(char::is_alphabetic) && !is_unknown(first) && (is_odd || is_usual)
}

/// A further cure for a value that is no decimal number.
pub fn base_hint(text: &str) -> &'static str {
    let is_hex = Base::Hex.spells(without_suffix(text));
    if is_hex { "; if the words are hexadecimal, say --base 16" } else { "" }
}

/// How a file writes its words.
#[derive(Clone, Copy, Debug)]
pub struct Words {
    pub base: Base,
    /// The width that the file states, or else the core's.
    pub width: u32,
    /// Whether only their prefixes state the base, so that a word without one is in doubt.
    pub need_prefix: bool,
}

impl Words {
    pub fn new(base: Base, width: u32) -> Self {
        Self { base, width, need_prefix: false }
    }

    /// The value of a word in two's complement, or of one with a minus sign.
    pub fn parse(self, text: &str, place: Place) -> Result<f64> {
        let (base, magnitude) = (self.base as u32, text.strip_prefix('-'));
        if let (Base::Decimal, Ok(value)) = (self.base, text.parse::<f64>())
            && value.is_finite()
        {
            return Ok(value);
        }
        let unsigned = magnitude.unwrap_or(text);
        let prefixed = self.base.after_prefix(unsigned);
        let bare = if self.base == Base::Hex { without_suffix(unsigned) } else { unsigned };
        let (width, digits) = prefixed.unwrap_or((None, bare));
        if self.base == Base::Decimal || !self.base.spells(digits) {
            refuse!("{place}: {} is no word in base {base}; correct it", quoted(text));
        }
        if self.need_prefix && prefixed.is_none() && digits.len() > 1 {
            refuse!(
                "{place}: {} lacks the prefix of the other words; add it, or say --base {base}",
                quoted(text)
            );
        }
        let (width, digits) = (width.unwrap_or(self.width), digits.replace('_', ""));
        let Ok(bits) = u64::from_str_radix(&digits, base) else { return self.too_wide(text, place, 64) };
        match (magnitude, signed(bits, width, digits.len() as u32 * base.ilog2())) {
            (Some(_), _) => Ok(-(bits as f64)),
            (None, Some(value)) => Ok(value as f64),
            (None, None) => self.too_wide(text, place, width),
        }
    }

    fn too_wide(self, text: &str, place: Place, width: u32) -> Result<f64> {
        let is_binary = self.base != Base::Binary && Base::Binary.spells(text);
        refuse!(
            "{place}: {} in base {} is wider than {width} bits; {}generate the core with --bits as wide as the \
             words, or write one sample in a word",
            quoted(text),
            self.base as u32,
            if is_binary { "say --base 2 if the words are binary, " } else { "" }
        )
    }
}

/// `bits` as a word of `width` bits. A negative one may be sign-extended to all the bits that were `written`.
fn signed(bits: u64, width: u32, written: u32) -> Option<i64> {
    let extended = |width: u32| (bits as i64) << (64 - width.clamp(1, 64)) >> (64 - width.clamp(1, 64));
    let fits = bits.checked_shr(width).unwrap_or(0) == 0;
    (fits || extended(written) == extended(width)).then(|| extended(width))
}

impl fmt::Display for Words {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.base {
            Base::Decimal => write!(f, "in base 10"),
            base => write!(f, "in base {}, as two's complement of {} bits", base as u32, self.width),
        }
    }
}

fn missing(place: Place) -> Result {
    refuse!("{place}: the bits are unknown, so a value is missing; fill it in or delete it")
}

/// Samples of unknown bits. A capture may start and end with some, but one in its midst would shift all that follow.
#[derive(Default)]
pub struct Unknowns {
    count: u64,
    first: Option<Place>,
    has_started: bool,
    gap: Option<Place>,
}

impl Unknowns {
    pub fn unknown(&mut self, place: Place) {
        self.count += 1;
        self.first = self.first.or(Some(place));
        self.gap = self.gap.or(self.has_started.then_some(place));
    }

    pub fn known(&mut self) -> Result {
        self.has_started = true;
        self.gap.map_or(Ok(()), missing)
    }

    /// Refuses those at the start and the end too, for samples that each have their place.
    pub fn refuse_any(&self) -> Result {
        self.first.map_or(Ok(()), missing)
    }

    pub fn report(&self, remarks: &mut Remarks) {
        if self.count > 0 {
            remarks.warn(format!(
                "left out {} of unknown bits at the start or the end",
                counted(self.count, "word")
            ));
        }
    }
}
