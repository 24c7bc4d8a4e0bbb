//! Which columns or channels hold the samples.

use std::str::FromStr;

use super::source::{Remarks, Result, quoted, refuse};

/// One name or number, or two for the real and the imaginary part.
#[derive(Clone, Debug)]
pub struct Choice(String);

impl FromStr for Choice {
    type Err = &'static str;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        if text.trim().is_empty() { Err("give a number from 1, or a name") } else { Ok(Self(text.into())) }
    }
}

/// Positions from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parts {
    pub re: usize,
    pub im: Option<usize>,
}

impl Parts {
    pub const PAIR: Self = Self { re: 0, im: Some(1) };

    pub fn one(re: usize) -> Self {
        Self { re, im: None }
    }

    pub fn columns(self) -> impl Iterator<Item = usize> {
        [self.re].into_iter().chain(self.im)
    }
}

impl Choice {
    /// Finds the choice among `count` columns or channels, which `kind` names. Earlier `headers` go first.
    pub fn find(
        &self,
        kind: &str,
        count: usize,
        headers: &[Vec<String>],
        remarks: &mut Remarks,
    ) -> Result<Parts> {
        let mut find = |word: &str| find_one(word.trim(), kind, count, headers, remarks);
        match (find(&self.0), self.0.split_once(',')) {
            (Err(_), Some((re, im))) => Ok(Parts { re: find(re)?, im: Some(find(im)?) }),
            (re, _) => Ok(Parts::one(re?)),
        }
    }
}

fn find_one(
    word: &str,
    kind: &str,
    count: usize,
    headers: &[Vec<String>],
    remarks: &mut Remarks,
) -> Result<usize> {
    let names = headers.first().map_or(&[][..], Vec::as_slice);
    let spellings: [fn(&str, &str) -> bool; 3] = [
        |name, word| name == word,
        |name, word| name.to_lowercase() == word.to_lowercase(),
        |name, word| short_names(name).any(|name| name.eq_ignore_ascii_case(word)),
    ];
    let mut matches = spellings.iter().flat_map(|same| {
        headers.iter().map(move |names| Vec::from_iter((0..names.len()).filter(|&at| same(&names[at], word))))
    });
    let found = matches.find(|found| !found.is_empty()).unwrap_or_default();
    match (word.parse::<usize>(), &found[..]) {
        (Ok(number), _) if (1..=count).contains(&number) => {
            if let Some(named) = names.iter().position(|name| name == word).filter(|&at| at + 1 != number) {
                let taken =
                    names.get(number - 1).map(|name| format!(", {}", quoted(name))).unwrap_or_default();
                remarks.warn(format!(
                    "a number is a position, so --{kind} {number} took {kind} {number}{taken}; for the one called \
                     {word:?}, say --{kind} {}",
                    named + 1
                ));
            }
            Ok(number - 1)
        }
        (Err(_), &[position]) if position < count => Ok(position),
        (Err(_), [_, _, ..]) => refuse!("several {kind}s are named {word:?}; give --{kind} a number"),
        _ => {
            refuse!("there is no {kind} {word:?}; --{kind} takes a number from 1 to {count}{}", listed(names))
        }
    }
}

/// A name without its unit or its range of bits, and a probe's without its path. One bit of a bus has none.
fn short_names(name: &str) -> impl Iterator<Item = &str> {
    let is_bit =
        name.rsplit_once('[').is_some_and(|(_, index)| index.trim_end_matches(']').parse::<u32>().is_ok());
    let stem = name.rfind(['[', '(']).filter(|_| !is_bit).map_or(name, |end| name[..end].trim_end());
    [name, stem].into_iter().flat_map(|name| [name, name.rsplit(['/', '|']).next().unwrap_or(name)])
}

/// The width of a bus named like `adc[11:0]` or `adc[11..0]`.
pub fn bus_width(name: &str) -> Option<u32> {
    let range = name.strip_suffix(']')?.rsplit_once('[')?.1;
    let (first, last) = range.split_once(':').or_else(|| range.split_once(".."))?;
    Some(u32::from(first.parse::<u16>().ok()?.abs_diff(last.parse().ok()?)) + 1)
}

/// The names in brackets after a space, or nothing if there are none.
pub fn listed(names: &[String]) -> String {
    let shown: Vec<_> = names.iter().take(12).map(|name| quoted(name)).collect();
    let more = if names.len() > shown.len() { ", ..." } else { "" };
    if shown.is_empty() { String::new() } else { format!(" ({}{more})", shown.join(", ")) }
}

/// Whether `name` has one of the `words`, which spaces part.
pub fn has_word(name: &str, words: &str) -> bool {
    name.to_lowercase()
        .split(|letter: char| !letter.is_alphabetic())
        .any(|word| words.split(' ').any(|known| known == word))
}

/// The columns that a header calls the real and the imaginary part, if there is just one of each.
pub fn named_parts(names: &[String]) -> Option<Parts> {
    let only =
        |words: &str| match Vec::from_iter((0..names.len()).filter(|&at| has_word(&names[at], words)))[..] {
            [position] => Some(position),
            _ => None,
        };
    let pair = |re, im| Some(Parts { re: only(re)?, im: Some(only(im)?) });
    let parts = pair("re real", "im imag imaginary").or_else(|| pair("i", "q"));
    parts.filter(|parts| Some(parts.re) != parts.im)
}

/// Whether two names hint at a real and an imaginary part, like `xr` and `xi`, or `RealPart` and any other.
pub fn may_be_parts(re: &str, im: &str) -> bool {
    let (re, im) = (re.to_lowercase(), im.to_lowercase());
    let turns = |(from, to): (&str, &str)| {
        re.match_indices(from).any(|(at, _)| [&re[..at], to, &re[at + from.len()..]].concat() == im)
    };
    let is_named =
        has_word(&re, "re") || re.starts_with("real") && !re.contains("time") || im.starts_with("quad");
    is_named || [("real", "imag"), ("re", "im"), ("r", "i"), ("i", "q")].into_iter().any(turns)
}

/// Whether a column's name says that it counts the samples, or gives their time or frequency.
pub fn is_axis(name: &str) -> bool {
    const AXES: &str = "t time timestamp s ms sec second seconds date i k n no nr id idx index row sample sequence \
                        axis freq frequency unnamed zeit temps tiempo tempo";
    !name.contains(char::is_alphanumeric) || has_word(name, AXES)
}
