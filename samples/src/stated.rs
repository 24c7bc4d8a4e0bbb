//! What the comments and titles above the samples state about them. That is honoured, or the file is refused.

use hdl_gen_sim::Complex64;

use super::{
    columns::has_word,
    request::ReadRequest,
    source::{Result, quoted, refuse},
    words::{Base, is_word},
};

/// A setting's name has only these words, so that `pulse width` and `crest factor` say nothing about the samples.
const SUBJECTS: &str = "format radix base width bits datawidth wordlength address depth scale scaling factor \
                        multiplier rows columns";
const FILLERS: &str = "data file word sample samples value values number memory common y is of per bit";
const WRITE_OUT: &str = "write one column, or a frame in each row, as csvwrite(file, full(x)) does";

#[derive(Clone, Debug, Default)]
pub struct Stated {
    pub base: Option<Base>,
    pub width: Option<u32>,
    pub depth: Option<usize>,
    /// Remarks like `hex dump` and `12-bit`, which count only if the words look that way.
    pub mentions_base: bool,
    pub mentioned_bits: Option<u32>,
    /// Whether rows start with an address and a colon.
    pub has_addresses: bool,
    /// MATLAB's `1.0e+03 *`.
    pub factor: Option<f64>,
    /// The last row that starts with a number and yet is a statement.
    pub last_numeric_row: Option<u64>,
    variable: Option<String>,
    /// The row of a factor that may have been applied already.
    doubtful_factor: Option<u64>,
    shape: Vec<usize>,
    is_by_columns: bool,
}

impl Stated {
    pub fn above_samples(text: &str, request: &ReadRequest) -> Result<Self> {
        let (text, skipped) = (text.replace("\r\n", "\n"), request.options.skip_rows.unwrap_or(0));
        let mut rows = (1..).zip(text.split(['\n', '\r']).map(str::trim));
        let (mut stated, mut above) = (Self::default(), String::new());
        let value = loop {
            // With no row that starts with a value, rows like `scale,3` may be labelled samples.
            let Some((row, text)) = rows.next() else { return Ok(Self::default()) };
            let cells = cells(text);
            let is_data =
                !text.starts_with(['#', '%', '/', ';']) && cells.first().is_some_and(|cell| is_value(cell));
            match (&cells[..], variable(text)) {
                (_, Some(name)) => stated = Self { variable: Some(quoted(name)), ..Self::default() },
                ([factor, "*"], _) if factor.parse().is_ok_and(f64::is_normal) => {
                    (stated.factor, stated.last_numeric_row) = (factor.parse().ok(), Some(row));
                }
                _ if is_data && stated.is_by_columns && stated.shape.is_empty() => {
                    (stated.shape, stated.last_numeric_row) = (numbers(&cells), Some(row));
                }
                ([.., last], _) if is_data && row > skipped => break last.trim_start_matches('-'),
                _ => stated.take(row, &text.to_lowercase())?,
            }
            above += &format!("{text}\n").to_lowercase();
        };
        if let Some((row, name)) = rows.find_map(|(row, text)| Some((row, variable(text)?))) {
            stated.refuse_second_variable(row, &format!("the variable {}", quoted(name)))?;
        }
        let before_bits = above.match_indices("bit").map(|(at, _)| above[..at].trim_end_matches(['-', ' ']));
        let mut numbers = before_bits.flat_map(|text| text.rsplit([' ', '#', '/', '(']).next());
        stated.mentioned_bits = numbers.find_map(|text| text.parse::<u8>().ok()).map(u32::from);
        stated.mentions_base = has_word(&above, "hex hexadecimal binary") || above.starts_with("v2.0 raw");
        // Beside a height, a width is a picture's. Words that are called unsigned have no sign bit.
        if has_word(&above, "height") || has_word(&above, "unsigned") && !request.options.unsigned {
            (stated.width, stated.mentioned_bits) = (None, None);
        }
        // An instrument may call its own format binary, above decimal numbers.
        stated.base = stated.base.filter(|base| base.spells(value) || value.parse::<f64>().is_err());
        Ok(stated)
    }

    fn take(&mut self, row: u64, text: &str) -> Result {
        let text = &text.replace('_', " ").replace("word length", "width").replace("bit depth", "width");
        let is_implied = self.variable.is_some() && has_word(text, "range sparse diagonal permutation");
        match cells(text)[..] {
            ["ndims", _] | ["matrixmarket", ..] => self.is_by_columns = true,
            ["shape", ref lengths @ ..] => self.shape = numbers(lengths),
            ["type", ..] if is_implied => refuse!("row {row}: {} omits samples; {WRITE_OUT}", quoted(text)),
            ["columns", "1", "through" | "and", _] => refuse!("row {row}: it prints blocks; {WRITE_OUT}"),
            _ => {}
        }
        let is_in = |words: &str, cell: &str| words.split(' ').any(|word| word == cell);
        for cells in text.split(';').flat_map(|part| part.split(", ")).map(cells) {
            let mut settings = cells.split_inclusive(|cell| !is_in(SUBJECTS, cell) && !is_in(FILLERS, cell));
            while let Some(setting @ [_, .., value]) = settings.next() {
                let key = String::from_iter(setting.iter().copied().filter(|word| is_in(SUBJECTS, word)));
                self.set(row, &key, value);
            }
        }
        Ok(())
    }

    fn set(&mut self, row: u64, key: &str, value: &str) {
        match (key, value.parse::<u32>().ok()) {
            ("format", _) if value == "addrhex" => (self.base, self.has_addresses) = (Some(Base::Hex), true),
            ("format", None) | ("radix" | "base", _) if !value.ends_with("signed") => {
                self.base = Base::named(value).or(self.base);
            }
            ("width" | "bits" | "datawidth" | "wordlength", bits @ Some(1..=4096)) => self.width = bits,
            ("depth" | "addressdepth", depth) => self.depth = depth.map(|depth| depth as usize),
            ("rows" | "columns", Some(length)) if self.shape.len() < 2 => self.shape.push(length as usize),
            ("scale" | "scaling" | "factor" | "scalefactor" | "scalingfactor" | "multiplier", _) => {
                self.doubtful_factor = value.parse().is_ok_and(|factor: f64| factor != 1.0).then_some(row);
            }
            _ => {}
        }
    }

    /// A value times any factor. Rounding to 15 digits makes 0.1234 times 1e4 a whole number.
    pub fn scaled(&self, value: Complex64) -> Complex64 {
        let Some(factor) = self.factor else { return value };
        let times = |part: f64| format!("{:.14e}", factor * part).parse().unwrap_or(part);
        Complex64::new(times(value.re), times(value.im))
    }

    pub fn refuse_second_variable(&self, row: u64, second: &str) -> Result {
        let Some(first) = &self.variable else { return Ok(()) };
        refuse!("row {row}: {second} follows {first}; save one alone, or say --skip-rows {row} for the later")
    }

    /// A warning if `count` samples are neither all of a stated shape nor one from each of its rows.
    pub fn doubt_about(&self, count: u64) -> Option<String> {
        let shape @ [rows, _, ..] = &self.shape[..] else { return None };
        let counts = [*rows, shape.iter().fold(1, |all, length| length.saturating_mul(all))];
        (!counts.contains(&(count as usize)))
            .then(|| format!("the shape {shape:?} does not fit its {count} samples"))
    }

    /// Refuses what a table of so many `columns` cannot honour.
    pub fn check_table(&self, columns: usize, request: &ReadRequest) -> Result {
        let (shape, skipped) = (&self.shape, request.options.skip_rows.unwrap_or(0));
        let is_by_rows = !self.is_by_columns && [Some(&columns), Some(&request.n)].contains(&shape.last());
        if shape.iter().filter(|&&length| length > 1).count() > 1 && !is_by_rows {
            refuse!("it states the shape {shape:?}, but does not list the values row by row; {WRITE_OUT}");
        }
        let Some(row) = self.doubtful_factor.filter(|&row| row > skipped) else { return Ok(()) };
        refuse!("row {row} states a factor; apply it, or say --skip-rows {row} to take the values as is")
    }
}

fn cells(text: &str) -> Vec<&str> {
    let is_mark = |letter: char| letter.is_whitespace() || "=:,;|#/%\"()[]".contains(letter);
    text.split(is_mark).filter(|cell| !cell.is_empty()).collect()
}

fn numbers(cells: &[&str]) -> Vec<usize> {
    cells.iter().flat_map(|cell| cell.split('x')).flat_map(str::parse).take(32).collect()
}

fn is_value(cell: &str) -> bool {
    is_word(cell) || cell.trim_start_matches(['-', '+', '.', '@']).starts_with(char::is_numeric)
}

/// The name in Octave's `# name: x`, or in MATLAB's `x =`.
fn variable(text: &str) -> Option<&str> {
    text.strip_prefix("# name: ").or(text.strip_suffix(" =").filter(|name| !name.contains([' ', '#'])))
}
