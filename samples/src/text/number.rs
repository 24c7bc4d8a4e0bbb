//! Numbers as people and spreadsheets spell them.

use std::borrow::Cow;

use hdl_gen_sim::Complex64;

use crate::request::Mark;

impl Mark {
    pub fn letter(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    pub fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

/// How a file writes its numbers.
#[derive(Clone, Copy, Debug)]
pub struct Notation {
    pub mark: Mark,
    /// Whether the other mark is known to group thousands.
    pub groups: bool,
}

/// What can only ever group thousands: no-break and thin spaces, and apostrophes.
const GROUPERS: [char; 5] = ['\u{a0}', '\u{202f}', '\u{2009}', '\'', '\u{2019}'];

impl Notation {
    pub fn known(mark: Mark) -> Self {
        Self { mark, groups: true }
    }

    /// The notation of the first value that has just one reading, or else `fallback`.
    pub fn infer<'a>(values: impl Iterator<Item = &'a str> + Clone, fallback: Mark) -> Self {
        let reads = |text: &str, mark, groups| Self { mark, groups }.parse(text).is_some();
        let only_reading = |text: &str| {
            [Mark::Point, Mark::Comma]
                .into_iter()
                .find(|&mark| reads(text, mark, true) && !reads(text, mark.other(), true))
        };
        let mark = values.clone().find_map(only_reading).unwrap_or(fallback);
        Self {
            mark,
            groups: values
                .into_iter()
                .any(|text| only_reading(text) == Some(mark) && !reads(text, mark, false)),
        }
    }

    /// A real number, or a complex one like `1-2j`, `(1-2i)` or `(1,-2)`.
    pub fn parse(self, text: &str) -> Option<Complex64> {
        self.real(text).map(Complex64::from).or_else(|| self.complex(&text.replace('\u{2212}', "-")))
    }

    fn complex(self, text: &str) -> Option<Complex64> {
        let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        // LTspice leaves out the brackets. After an exponent a comma can be no decimal mark.
        let bare = || text.split_once(',').filter(|(re, im)| re.contains('e') && im.contains('e'));
        if let Some((re, im)) =
            inner.and_then(|inner| inner.split_once(',')).or_else(bare).filter(|_| !text.contains(['i', 'j']))
        {
            let part = |text: &str| Self { mark: Mark::Point, groups: false }.real(text.trim());
            return Some(Complex64::new(part(re)?, part(im)?));
        }
        let text = inner
            .unwrap_or(text)
            .strip_suffix(['i', 'j'])?
            .replace("+-", "-")
            .replace(" + ", "+")
            .replace(" - ", "-");
        let splits = |&at: &usize| at > 0 && !text[..at].ends_with(['e', 'E']);
        match text.rmatch_indices(['+', '-']).map(|(at, _)| at).find(splits) {
            Some(at) => Some(Complex64::new(self.real(&text[..at])?, self.real(&text[at..])?)),
            None => Some(Complex64::new(0.0, self.real(&text)?)),
        }
    }

    /// A real number or a fraction in plain notation, with all its digits.
    pub fn spelling(self, text: &str) -> Option<String> {
        let parts = text.split('/').map(|part| Some(self.plain(part.trim())?.1));
        Some(parts.collect::<Option<Vec<_>>>()?.join("/"))
    }

    /// The value of a fraction like `1/3`.
    pub fn fraction(self, text: &str) -> Option<f64> {
        let (top, bottom) = text.split_once('/')?;
        Some(self.real(top.trim())? / self.real(bottom.trim())?)
    }

    fn real(self, text: &str) -> Option<f64> {
        self.plain(text).map(|(value, _)| value)
    }

    /// A real number, and how Rust would spell it.
    #[inline]
    fn plain(self, text: &str) -> Option<(f64, Cow<'_, str>)> {
        // ngspice prints a comma after a real part.
        let text = text.strip_suffix(',').filter(|part| part.contains('e')).unwrap_or(text);
        // Rust also parses "inf" and "nan", which end in no digit.
        if !text.ends_with(|last: char| last.is_ascii_digit() || last == '.' && self.mark == Mark::Point) {
            return None;
        }
        if self.mark == Mark::Point
            && let Ok(value) = text.parse()
        {
            return Some((value, text.into()));
        }
        // Word processors change the minus sign, and Fortran writes the exponent with a D.
        let text = text.replace(['\u{2212}', '\u{2013}'], "-").replace("D+", "e").replace("D-", "e-");
        let (whole, rest) = text.split_at(text.find([self.mark.letter(), 'e', 'E']).unwrap_or(text.len()));
        if rest.contains(self.mark.other().letter()) {
            return None;
        }
        let plain = format!("{}{}", self.ungrouped(whole)?, rest.replace(',', "."));
        Some((plain.parse().ok()?, plain.into()))
    }

    /// The signed digits before the decimal mark, if any groups in them are well formed.
    fn ungrouped(self, whole: &str) -> Option<String> {
        let is_grouper =
            |letter| GROUPERS.contains(&letter) || self.groups && letter == self.mark.other().letter();
        let digits = whole.trim_start_matches(['+', '-']);
        let mut groups = digits.split(is_grouper);
        let first = groups.next()?;
        let is_grouped =
            (1..=3).contains(&first.len()) && !first.starts_with('0') && groups.all(|group| group.len() == 3);
        let plain = whole.replace(is_grouper, "");
        ((first == digits || is_grouped) && !plain.contains(['.', ','])).then_some(plain)
    }
}

/// Whether `text` is a number in some notation.
pub fn is_number(text: &str) -> bool {
    [Mark::Point, Mark::Comma].into_iter().any(|mark| Notation::known(mark).parse(text).is_some())
}

/// Whether `text` is a fraction in some notation.
pub fn is_fraction(text: &str) -> bool {
    [Mark::Point, Mark::Comma].into_iter().any(|mark| Notation::known(mark).fraction(text).is_some())
}

/// Whether `text` is what programs write where they have no number.
pub fn is_missing(text: &str) -> bool {
    const MISSING: [&str; 10] = ["", "nan", "na", "n/a", "null", "none", "inf", "infinity", "?", "\u{2014}"];
    text.starts_with('#')
        || MISSING.iter().any(|word| text.trim_start_matches(['+', '-']).eq_ignore_ascii_case(word))
}

/// Whether `text` is more likely a damaged number than a name or a title: `12x`, `1.2.3`, `[5`, `NaN`.
pub fn is_damaged_number(text: &str) -> bool {
    let letters = text.chars().filter(|letter| letter.is_alphabetic()).count();
    let starts_with_digit =
        text.chars().find(|letter| letter.is_alphanumeric()).is_some_and(char::is_numeric);
    let is_date = text.split(['-', '/', ':']).filter(|part| part.contains(char::is_numeric)).count() >= 3;
    let is_rule = text.len() > 2 && text.bytes().all(|byte| byte == b'-');
    !text.is_empty() && !is_rule && is_missing(text) || starts_with_digit && letters <= 2 && !is_date
}
