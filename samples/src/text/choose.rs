//! Decides which columns hold the samples, or refuses to guess.

use super::{
    number::{Notation, is_damaged_number, is_number},
    preview::Preview,
    rows::Kind,
};
use crate::{
    columns::{Parts, listed, may_be_parts, named_parts},
    request::{Mark, ReadRequest},
    source::{Remarks, Result, refuse},
    steps::Steps,
    words::Base,
};

/// The columns of a sample, or `None` if every value is a sample.
pub fn parts(preview: &Preview, request: &ReadRequest, remarks: &mut Remarks) -> Result<Option<Parts>> {
    let (Preview { header, data, shape, .. }, names) = (preview, preview.header.names());
    if let Some(choice) = &request.options.column {
        return choice.find("column", shape.len().max(names.len()), &header.rows, remarks).map(Some);
    }
    if let Some(parts) = named_parts(names).or_else(|| only_numbers(preview).map(Parts::one)) {
        return Ok(Some(parts));
    }
    if let Some(parts) = numbered_entries(preview, request) {
        return Ok(Some(parts));
    }
    let filled = Vec::from_iter((0..shape.len()).filter(|&column| shape[column] != Kind::Empty));
    let (row, last) = (data[0].number, shape.iter().rposition(|&kind| kind == Kind::Number).unwrap_or(0) + 1);
    let has_pairs = data[0].values.iter().any(|value| value.ends_with(','));
    let is_matrix = names.is_empty() && shape.iter().all(|&kind| kind == Kind::Number) && !has_pairs;
    // Whatever else a column that rises in equal steps is called, it is no part of a complex sample.
    let is_misnamed =
        matches!(filled[..], [re, im] if im < names.len() && !may_be_parts(&names[re], &names[im]));
    let counts =
        |&column: &usize| is_misnamed && steps(preview, column).is_some_and(|steps| steps.are_even());
    let time = filled.first().copied().filter(|&first| is_time(preview, first));
    let time = time.or_else(|| filled.iter().copied().find(counts));
    let others = Vec::from_iter(filled.iter().copied().filter(|&column| Some(column) != time));
    match filled[..] {
        [re] => Ok(Some(Parts::one(re))),
        _ if data.len() == 1 && request.is_eigen_table => Ok(None),
        // No note tells which columns of such a table were taken, and these may be a magnitude and a phase.
        _ if is_misnamed && request.is_eigen_table => {
            refuse!("row {row}: there are 2 columns{}", listed(names))
        }
        [re, im] if data.len() == 1 && request.complex && !is_complex(preview) => refuse!(
            "row {row} may be one complex sample or two real ones; say --column {},{}, or put a sample in each row",
            re + 1,
            im + 1
        ),
        _ if data.len() == 1 => Ok(None),
        [_, _, ..] if let Some(time) = time => refuse!(
            "row {row}: there are {} columns{}, and column {} looks like time or an index; {}{}",
            shape.len(),
            listed(names),
            time + 1,
            advice(preview, &others, request),
            match filled[..] {
                [re, im] if request.complex && shape[im] == Kind::Number => {
                    format!(", or --column {},{} if column {0} is a real part", re + 1, im + 1)
                }
                _ => "".into(),
            }
        ),
        [re, im] if !(shape.contains(&Kind::Text) || is_complex(preview) && request.n == 2) => {
            if request.complex
                && steps(preview, re).is_some_and(|steps| steps.are_equal && steps.first == 1.0)
            {
                remarks.warn(format!(
                    "column {} counts up, and is the real part; if it is an index, say --column {last}",
                    re + 1
                ));
            }
            Ok(Some(Parts { re, im: Some(im) }))
        }
        _ if is_matrix && request.takes_rows_of(shape.len()) => {
            let counts = |row: usize, from: usize| {
                (from..).zip(&data[row].values).all(|(at, value)| *value == at.to_string())
            };
            if counts(0, 0) && !counts(1, shape.len()) {
                remarks.warn(format!(
                    "row {row} is read as samples; if it numbers the columns, say --skip-rows {row}"
                ));
            }
            Ok(None)
        }
        _ => {
            let are_words =
                names.is_empty() && request.options.base.is_some_and(|base| base != Base::Decimal);
            let list =
                if are_words { "; to read every word in turn, give the file the extension .mem" } else { "" };
            let advice = advice(preview, &others, request);
            refuse!("row {row}: there are {} columns{}; {advice}{list}", shape.len(), listed(names))
        }
    }
}

/// The entries of a table of eigenvalues or orders that has a column which is named like `k`, and counts them.
pub fn numbered_entries(preview: &Preview, request: &ReadRequest) -> Option<Parts> {
    let (shape, names) = (&preview.shape, preview.header.names());
    let counts = |column| {
        preview.header.is_axis(column)
            && steps(preview, column).is_some_and(|steps| steps.are_equal && steps.first == 1.0)
    };
    let index = (0..names.len()).find(|&column| request.is_eigen_table && counts(column))?;
    // A column with a name and no values is taken too, so that those are found missing.
    let may_hold_entries =
        |&column: &usize| column != index && shape.get(column).is_none_or(|&kind| kind == Kind::Number);
    match Vec::from_iter((0..names.len()).filter(may_hold_entries))[..] {
        [only] if !may_be_parts(&names[only], &names[index]) => Some(Parts::one(only)),
        _ => None,
    }
}

/// How to choose among `columns`. It names one only if no other can hold the samples.
fn advice(preview: &Preview, columns: &[usize], request: &ReadRequest) -> String {
    let may_hold_samples = |&column: &usize| !is_time(preview, column);
    match Vec::from_iter(columns.iter().copied().filter(may_hold_samples))[..] {
        [only] => format!("for the samples in column {0}, say --column {0}", only + 1),
        _ if request.complex => {
            "choose the samples with --column, or a real and an imaginary part as --column RE,IM".into()
        }
        _ => "choose the samples with --column and a number or a name".into(),
    }
}

/// Whether the first row's values are complex in themselves.
fn is_complex(preview: &Preview) -> bool {
    preview.data[0].values.iter().all(|value| value.ends_with(['i', 'j', ')']) && is_number(value))
}

/// The one named column of numbers beside labels, dates or remarks.
pub fn only_numbers(preview: &Preview) -> Option<usize> {
    let Preview { header, data, shape, .. } = preview;
    let column = shape.iter().position(|&kind| kind == Kind::Number)?;
    let name = header.names().get(column).filter(|_| shape.contains(&Kind::Text))?;
    let is_label =
        |(at, value): (usize, &String)| at == column || !is_number(value) && !is_damaged_number(value);
    let is_alone = data.iter().all(|row| row.values.iter().enumerate().all(is_label));
    let are_words =
        |at| preview.cells(Some(at)).iter().all(|(_, value)| value.len() > 1 && Base::Hex.spells(value));
    let steps = steps(preview, column).filter(|steps| steps.are_equal);
    let is_address =
        steps.is_some() && (column + 1..shape.len()).any(|at| shape[at] == Kind::Text && are_words(at));
    // A column called `sample` numbers the samples, or holds them.
    let counts = steps.is_some_and(|steps| steps.first == 1.0);
    let is_axis = if name.eq_ignore_ascii_case("sample") { counts } else { header.is_axis(column) };
    (is_alone && !is_address && !is_axis).then_some(column)
}

/// Whether a column times or counts the samples: by its name, or as it rises in fractional steps.
fn is_time(preview: &Preview, column: usize) -> bool {
    let others = preview.data.iter().flat_map(|row| row.values.iter().skip(column + 1));
    let has_others = others.into_iter().any(|value| value.parse() != Ok(0.0));
    preview.header.is_axis(column)
        || has_others && steps(preview, column).is_some_and(|steps| steps.are_times())
}

/// How a column rises, if every value is above the one before.
fn steps(preview: &Preview, column: usize) -> Option<Steps> {
    let cells = preview.cells(Some(column));
    let notation = Notation::infer(cells.iter().map(|&(_, value)| value), Mark::Point);
    let either =
        |value| notation.parse(value).or_else(|| Notation::known(notation.mark.other()).parse(value));
    let real = |&(_, value): &(u64, _)| either(value).filter(|value| value.im == 0.0).map(|value| value.re);
    let values: Vec<f64> = cells.iter().map(real).collect::<Option<_>>()?;
    let decimals = cells.iter().filter_map(|(_, value)| Some(value.split_once(['.', ','])?.1.len())).max();
    Steps::of(&values, 0.1_f64.powi(decimals.unwrap_or(0) as i32))
}
