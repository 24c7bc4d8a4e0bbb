//! From a memory's words to samples.

use hdl_gen_sim::Complex64;
use hdl_gen_spec::counted;

use crate::{
    columns::Parts,
    source::{FileFacts, Place, Remarks, Result, Sink, refuse, skipped},
    words::{Samples, Unknowns, WordFormat},
};

/// Words with addresses may come in any order, so all are held, at 40 bytes each.
pub const MAX_DEPTH: usize = 1 << 21;

/// Each word is a sample, or with `--column 1,2` half of one.
pub struct MemoryImage<'a> {
    words: WordFormat<'a>,
    sink: Sink<'a>,
    parts: Parts,
    /// The lowest address, unless the words come in order and need not be held.
    pub origin: Option<usize>,
    pub depth: Option<usize>,
    /// The next word's.
    pub address: usize,
    /// Each word that was set, with its row.
    held: Vec<Option<(Samples, u64)>>,
    half: Option<(Samples, u64)>,
    first_row: Option<u64>,
    unknowns: Unknowns,
    pub remarks: Remarks,
}

impl<'a> MemoryImage<'a> {
    pub fn new(words: WordFormat<'a>, sink: Sink<'a>) -> Result<Self> {
        let (options, mut remarks) = (&words.request.options, Remarks::default());
        let choice = options.column.as_ref().map(|choice| choice.find("column", 2, &[], &mut remarks));
        let parts = match choice.unwrap_or(Ok(Parts::one(0))) {
            Ok(Parts { im: Some(_), .. }) if options.packed => {
                refuse!("packed words are one column; say --column 1")
            }
            Ok(parts) if parts != Parts::one(1) => parts,
            _ => refuse!("it is a list of words; say --column 1 for real samples, or --column 1,2 for pairs"),
        };
        let (origin, depth, address, held, half, first_row, unknowns) = Default::default();
        Ok(Self { words, sink, parts, origin, depth, address, held, half, first_row, unknowns, remarks })
    }

    pub fn push(&mut self, text: &str, row: u64) -> Result {
        let word = self.words.parse(text, Place::Row(row))?;
        self.first_row.get_or_insert(row);
        self.store(word, row)
    }

    /// Repeats the words from `first` on, up to the address `last`.
    pub fn repeat(&mut self, first: usize, last: usize, row: u64) -> Result {
        (first..first + (last + 1).saturating_sub(self.address))
            .try_for_each(|at| self.store(self.held[at].clone().unwrap_or_default().0, row))
    }

    fn store(&mut self, word: Samples, row: u64) -> Result {
        self.address += 1;
        let Some(origin) = self.origin else { return self.pass(word, row) };
        let (length, most) = (self.address - origin, MAX_DEPTH / self.words.lanes());
        if let Some(depth) = self.depth.filter(|&depth| length > depth) {
            refuse!("row {row}: the values do not fit their addresses, in a DEPTH of {depth}; correct them");
        } else if self.depth.unwrap_or(length) > most {
            refuse!("row {row}: the addresses span more than the limit of {most} words; leave them out");
        }
        self.held.resize(self.held.len().max(length), None);
        self.held[length - 1] = Some((word, row));
        Ok(())
    }

    fn pass(&mut self, word: Samples, row: u64) -> Result {
        let Some(im) = self.parts.im else { return self.unknowns.pass(&word, Place::Row(row), self.sink) };
        let Some((first, _)) = self.half.take() else {
            self.half = Some((word, row));
            return Ok(());
        };
        let pair = first.first().zip(word.first()).map(|(first, second)| [first.re, second.re]);
        let sample = pair.map(|pair| Complex64::new(pair[self.parts.re], pair[im]));
        self.unknowns.pass(sample.as_slice(), Place::Row(row), self.sink)
    }

    /// `kind` names the format. Words that were never set are zero.
    pub fn finish(mut self, kind: &str) -> Result<FileFacts> {
        self.held.resize(self.depth.unwrap_or(self.held.len()), None);
        if let unset @ 1.. = self.held.iter().filter(|word| word.is_none()).count() {
            self.remarks
                .warn(format!("the file gives no value for {}, which are read as 0", counted(unset, "word")));
        }
        for word in std::mem::take(&mut self.held) {
            let (word, row) = word.unwrap_or((Samples::from_elem(Complex64::ZERO, self.words.lanes()), 0));
            self.pass(word, row)?;
        }
        if let Some((_, row)) = self.half {
            refuse!("row {row}: the last word has no partner; add its imaginary part, or say --column 1");
        }
        let pair =
            |im| format!("words {} and {} of each pair are a complex sample", self.parts.re + 1, im + 1);
        let samples = self.parts.im.map_or("its one column of words is the samples".into(), pair);
        let skipped = skipped(self.first_row.unwrap_or(1));
        self.remarks.note(format!("it is {kind}, and {samples}, {}; {skipped}", self.words));
        self.unknowns.finish(false, &mut self.remarks).map(|()| self.words.found(self.remarks))
    }
}
