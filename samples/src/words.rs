//! Words as hardware tools print them: bit patterns in base 2, 8 or 16.

use std::{cell::Cell, fmt};

use hdl_gen_sim::Complex64;
use hdl_gen_spec::{counted, tdata_bits};
use num_bigint::BigInt;

use super::{
    packing::{Packing, other_reading},
    request::ReadRequest,
    source::{Coding, FileFacts, Place, Remarks, Result, Sink, quoted, refuse},
};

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

    /// The width that a word's prefix states, and its bare digits.
    fn digits(self, text: &str) -> (Option<u32>, &str) {
        self.after_prefix(text).unwrap_or((None, if self == Self::Hex { without_suffix(text) } else { text }))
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

/// What a value stands for: one sample, one for each lane of a packed word, or none if its bits are unknown.
pub type Samples = smallvec::SmallVec<[Complex64; 1]>;

/// How a file writes its words.
pub struct WordFormat<'a> {
    pub base: Base,
    /// The width that the file states.
    width: Option<u32>,
    /// Whether only their prefixes state the base, so that a word without one is in doubt.
    pub need_prefix: bool,
    packing: Option<Packing>,
    has_stray_bits: Cell<bool>,
    pub request: &'a ReadRequest,
}

impl<'a> WordFormat<'a> {
    /// If the `first` words all have as many digits, those confirm a remark like `12-bit`, and show how two parts
    /// are packed.
    pub fn new(base: Base, width: Option<u32>, first: &[&str], request: &'a ReadRequest) -> Result<Self> {
        let digit = (base as u32).ilog2();
        let lengths = first.iter().map(|word| base.digits(word).1.replace('_', "").len() as u32 * digit);
        let written =
            lengths.clone().max().filter(|&most| base != Base::Decimal && lengths.min() == Some(most));
        let fills = |bits: &u32| written == Some(bits.next_multiple_of(digit));
        let width = width.or(request.stated.width).or(request.stated.mentioned_bits.filter(fills));
        let pair = [2 * tdata_bits(request.bits), 2 * request.bits].into_iter().find(fills);
        let is_padded = first.iter().any(|word| base.digits(word).1.starts_with('0'));
        let packed =
            width.or(pair).or(written.filter(|&bits| is_padded && bits % 8 == 0 || bits > 2 * request.bits));
        let packing = request.options.packed.then(|| Packing::new(packed, request)).transpose()?;
        Ok(Self { base, width, need_prefix: false, packing, has_stray_bits: Cell::new(false), request })
    }

    /// Whether they are decimal, and one number each.
    pub fn are_numbers(&self) -> bool {
        self.base == Base::Decimal && self.packing.is_none()
    }

    pub fn lanes(&self) -> usize {
        self.packing.map_or(1, |packing| packing.lanes as usize)
    }

    /// The sample that a number stands for, in a word that may state its own `width`.
    #[inline]
    pub fn sample(&self, number: Complex64, width: Option<u32>, place: Place) -> Result<Samples> {
        let (width, Complex64 { re, im }) = (width.or(self.width).unwrap_or(self.request.bits), number);
        match self.request.options.unsigned.then(|| offset(width)) {
            Some(zero) if im != 0.0 || re.fract() != 0.0 || !(0.0..2.0 * zero).contains(&re) => refuse!(
                "{place}: {re:?} is no unsigned code of {width} bits; leave out --unsigned, or generate the core with \
                 --bits as wide as the codes"
            ),
            zero => Ok([number - zero.unwrap_or(0.0)].into()),
        }
    }

    /// The samples of a word in two's complement, or of one with a minus sign.
    pub fn parse(&self, text: &str, place: Place) -> Result<Samples> {
        let (base, magnitude) = (self.base as u32, text.strip_prefix('-'));
        if self.are_numbers()
            && let Ok(number) = text.parse::<f64>()
            && number.is_finite()
        {
            return self.sample(number.into(), None, place);
        }
        let (width, digits) = self.base.digits(magnitude.unwrap_or(text));
        if is_unknown(text) {
            return Ok(Samples::new());
        } else if self.are_numbers() || !self.base.spells(digits) {
            refuse!("{place}: {} is no word in base {base}; correct it", quoted(text));
        } else if self.need_prefix && Base::of_prefix(text).is_none() && digits.len() > 1 {
            refuse!("{place}: {} lacks the others' prefix; add it, or say --base {base}", quoted(text));
        }
        if let Some(packing) = self.packing {
            let word = BigInt::parse_bytes(digits.as_bytes(), base)
                .filter(|word| word.bits() <= u64::from(packing.width));
            let Some(word) = word.filter(|_| width.unwrap_or(packing.width) == packing.width) else {
                refuse!(
                    "{place}: {} is no packed word of {} bits; state their width in a first row like # width: 64",
                    quoted(text),
                    packing.width
                );
            };
            let (samples, has_stray_bits) =
                packing.cut(&if magnitude.is_some() { -word } else { word }, self.request);
            self.has_stray_bits.update(|had| had || has_stray_bits);
            return Ok(samples);
        }
        let width = width.or(self.width).unwrap_or(self.request.bits);
        let mut digits = digits.chars().filter_map(|digit| digit.to_digit(base));
        let written = digits.clone().count() as u32 * base.ilog2();
        let bits = digits.try_fold(0_u64, |bits, low| Some(bits.checked_mul(base.into())? | u64::from(low)));
        let number = bits.and_then(|bits| match magnitude {
            Some(_) => Some(-(bits as f64)),
            None if self.request.options.unsigned && bits.checked_shr(width) == Some(0) => Some(bits as f64),
            None => signed(bits, width, written).map(|value| value as f64),
        });
        let Some(number) = number else {
            let whole = self.width.unwrap_or(written.next_multiple_of(8));
            let is_binary = self.base != Base::Binary && Base::Binary.spells(text);
            refuse!(
                "{place}: {} in base {base} is wider than {} bits; {}{}generate the core with --bits as wide as the \
                 words, or write one sample in a word",
                quoted(text),
                width.min(64),
                if is_binary { "say --base 2 if the words are binary, " } else { "" },
                other_reading(self.request, Some(whole), -1.0, offset(width.min(64) + 1))
            )
        };
        self.sample(number.into(), Some(width), place)
    }

    /// What was found, once all words are read.
    pub fn found(&self, mut remarks: Remarks) -> FileFacts {
        if let Some(Packing { stride, .. }) = self.packing.filter(|_| self.has_stray_bits.get()) {
            let cure = format!("if all {stride} count, say --full-scale {}", offset(stride));
            remarks.warn(format!("bits that extend a part are set, and are ignored; {cure}"));
        }
        let coding = if self.are_numbers() { Coding::Numbers } else { Coding::Words };
        FileFacts { coding, word_bits: self.width, remarks, ..FileFacts::default() }
    }
}

/// The unsigned code of `width` bits that stands for 0.
pub fn offset(width: u32) -> f64 {
    2_f64.powi(width as i32 - 1)
}

/// `bits` as a word of `width` bits. A negative one may be sign-extended to all the bits that were `written`.
pub fn signed(bits: u64, width: u32, written: u32) -> Option<i64> {
    let extended = |width: u32| (bits as i64) << (64 - width.clamp(1, 64)) >> (64 - width.clamp(1, 64));
    let fits = bits.checked_shr(width).unwrap_or(0) == 0;
    (fits || extended(written) == extended(width)).then(|| extended(width))
}

impl fmt::Display for WordFormat<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let code = if self.request.options.unsigned { "unsigned codes" } else { "two's complement" };
        write!(f, "in base {}", self.base as u32)?;
        match self.packing {
            Some(Packing { bits, stride, .. }) => {
                write!(f, ", packed, as {code} of {bits} bits in every {stride}")
            }
            None if self.base == Base::Decimal && !self.request.options.unsigned => Ok(()),
            None => write!(f, ", as {code} of {} bits", self.width.unwrap_or(self.request.bits)),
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
    pub known: u64,
    gap: Option<Place>,
}

impl Unknowns {
    /// Hands a value's samples on, if it has any.
    pub fn pass(&mut self, samples: &[Complex64], place: Place, sink: Sink) -> Result {
        if !samples.is_empty() {
            self.known += 1;
            self.gap.map_or(Ok(()), missing)?;
            return samples.iter().try_for_each(|&sample| sink(sample, place));
        }
        self.count += 1;
        self.first = self.first.or(Some(place));
        self.gap = self.gap.or((self.known > 0).then_some(place));
        Ok(())
    }

    /// Samples in a grid each have their place, so none may be left out.
    pub fn finish(self, is_grid: bool, remarks: &mut Remarks) -> Result {
        let Some(first) = self.first else { return Ok(()) };
        remarks.warn(format!(
            "left out {} of unknown bits at the start or the end",
            counted(self.count, "word")
        ));
        if is_grid { missing(first) } else { Ok(()) }
    }
}
