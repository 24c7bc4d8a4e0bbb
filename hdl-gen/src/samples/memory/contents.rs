//! From a memory's words to samples.

use hdl_gen_sim::Complex64;

use crate::{
    plural::counted,
    samples::{
        columns::Parts,
        request::Request,
        source::{Coding, Found, Place, Remarks, Result, Sink, refuse},
        words::{Base, Unknowns, Words, is_unknown},
    },
};

/// Words with addresses may come in any order, so all are held, at 24 bytes each.
pub const MAX_DEPTH: usize = 1 << 21;

/// A word's value, unless its bits are unknown, and its row.
pub type Word = (Option<f64>, u64);

pub fn word(words: Words, text: &str, row: u64) -> Result<Word> {
    Ok((if is_unknown(text) { None } else { Some(words.parse(text, Place::Row(row))?) }, row))
}

/// Takes words in the order of their addresses. Each is a real sample, or with `--column 1,2` half of a complex one.
pub struct Stream<'a> {
    sink: Sink<'a>,
    parts: Parts,
    first: Option<Word>,
    unknowns: Unknowns,
    pub remarks: Remarks,
}

impl<'a> Stream<'a> {
    pub fn new(request: &Request, sink: Sink<'a>) -> Result<Self> {
        let mut remarks = Remarks::default();
        let choice =
            request.options.column.as_ref().map(|choice| choice.find("column", 2, &[], &mut remarks));
        match choice.unwrap_or(Ok(Parts::one(0))) {
            Ok(parts) if parts != Parts::one(1) => {
                Ok(Self { sink, parts, first: None, unknowns: Unknowns::default(), remarks })
            }
            _ => refuse!(
                "it is a list of words; say --column 1 for real samples, or --column 1,2 for pairs of words"
            ),
        }
    }

    pub fn push(&mut self, word @ (value, row): Word) -> Result {
        let sample = match (self.parts.im, self.first.take()) {
            (None, _) => value.map(Complex64::from),
            (Some(_), None) => {
                self.first = Some(word);
                return Ok(());
            }
            (Some(im), Some((first, _))) => first
                .zip(value)
                .map(<[f64; 2]>::from)
                .map(|pair| Complex64::new(pair[self.parts.re], pair[im])),
        };
        let Some(sample) = sample else {
            self.unknowns.unknown(Place::Row(row));
            return Ok(());
        };
        self.unknowns.known()?;
        (self.sink)(sample, Place::Row(row))
    }

    /// Takes a memory's words, where those that were never set are zero.
    pub fn push_all(&mut self, memory: &[Option<Word>]) -> Result {
        let unset = memory.iter().filter(|word| word.is_none()).count();
        if unset > 0 {
            self.remarks
                .warn(format!("the file gives no value for {}, which are read as 0", counted(unset, "word")));
        }
        memory.iter().try_for_each(|word| self.push(word.unwrap_or((Some(0.0), 0))))
    }

    /// `kind` names the format, and `first_row` is that of the first word.
    pub fn finish(mut self, kind: &str, words: Words, first_row: u64) -> Result<Found> {
        if let Some((_, row)) = self.first {
            refuse!("row {row}: the last word has no partner; add its imaginary part, or say --column 1");
        }
        let samples = match self.parts.im {
            Some(im) => format!(
                "columns {} and {} of each pair of words are a complex sample",
                self.parts.re + 1,
                im + 1
            ),
            None => "its one column of words is the samples".into(),
        };
        let skipped = match first_row {
            ..=1 => "no row is skipped".into(),
            2 => "row 1 is skipped".into(),
            _ => format!("rows 1 to {} are skipped", first_row - 1),
        };
        self.remarks.note(format!("it is {kind}, and {samples}, {words}; {skipped}"));
        self.unknowns.report(&mut self.remarks);
        let coding = if words.base == Base::Decimal { Coding::Numbers } else { Coding::Words };
        Ok(Found { coding, remarks: self.remarks, ..Found::default() })
    }
}

/// Sets a word, in a memory that grows to hold it.
pub fn store(memory: &mut Vec<Option<Word>>, address: usize, word: Word) -> Result {
    if address >= MAX_DEPTH {
        refuse!(
            "row {}: the addresses span more than the limit of {MAX_DEPTH} words; leave them out",
            word.1
        );
    }
    memory.resize(memory.len().max(address + 1), None);
    memory[address] = Some(word);
    Ok(())
}
