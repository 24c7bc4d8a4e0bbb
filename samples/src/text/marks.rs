//! Decides what the points and commas in a file's numbers mean, or refuses to guess.

use super::{number::Notation, preview::Preview, rows::Row};
use crate::{
    columns::named_parts,
    request::{Mark, ReadRequest},
    source::{Remarks, Result, quoted, refuse},
};

/// `0,5` may be one number or two. It is one where the digits show that, or the header and the core agree.
pub fn commas_are_decimal(preview: &Preview, request: &ReadRequest, remarks: &mut Remarks) -> Result<bool> {
    let (Preview { delimiter, header, data, shape, .. }, names) = (preview, preview.header.names());
    let joined = |row: &Row| row.values.join(",");
    let is_one_number =
        |row: &Row| Notation::known(Mark::Comma).parse(&joined(row)).is_some() && !row.has_blanks;
    let pairs = Vec::from_iter(data.iter().filter(|row| row.values.len() == 2));
    // A title with a comma in it is no header.
    let is_title = names.iter().all(|name| name.contains(' '))
        && named_parts(names).is_none()
        && !names.iter().any(|name| name.ends_with([')', ']']));
    let has_two_names = names.len() >= 2 && shape.len() == 2 && !is_title;
    if *delimiter != b',' || has_two_names || pairs.is_empty() || data.iter().any(|row| row.values.len() > 2)
    {
        return Ok(false);
    }
    if !pairs.iter().all(|row| is_one_number(row))
        || request.options.column.is_some() && header.title.is_none()
    {
        return Ok(false);
    }
    let is_padded = |digits: &str| digits.len() > 1 && digits.starts_with('0');
    let may_be_thousands = pairs.iter().all(|row| Notation::known(Mark::Point).parse(&joined(row)).is_some());
    let digits_show = pairs.iter().any(|row| is_padded(&row.values[1]) || row.values[0] == "-0")
        && !pairs.iter().any(|row| is_padded(&row.values[0]));
    let has_one_name = header.title.as_ref().is_some_and(|title| !title.contains(' '));
    // A table of eigenvalues is as likely real as complex.
    let expects_pairs = request.complex && !request.is_eigen_table;
    if !may_be_thousands && (digits_show || has_one_name && !expects_pairs) {
        return Ok(true);
    }
    let doubt = format!("row {}: {:?} may be one number or two", pairs[0].number, joined(pairs[0]));
    let is_doubtful =
        data.len() > 1 && request.options.column.is_none() && pairs.iter().any(|row| row.values[1] != "0");
    if is_doubtful && (!expects_pairs || has_one_name) {
        refuse!(
            "{doubt}; say --decimal comma if the comma is a decimal mark, or choose among two columns with \
             --column (1, 2, or 1,2 for a core with --input complex)"
        );
    }
    remarks
        .notes
        .extend(is_doubtful.then(|| format!("{doubt}, and is read as two; --decimal comma reads it as one")));
    Ok(false)
}

/// The notation of the columns that are used.
pub fn notation(
    preview: &Preview,
    is_used: &dyn Fn(usize) -> bool,
    request: &ReadRequest,
) -> Result<Notation> {
    if let Some(mark) = request.options.decimal {
        return Ok(Notation::known(mark));
    }
    let mut cells = Vec::new();
    for row in &preview.data {
        let used =
            row.values.iter().enumerate().filter(|&(column, value)| is_used(column) && !value.is_empty());
        cells.extend(used.map(|(_, value)| (row.number, value.as_str())));
    }
    let values = cells.iter().map(|&(_, value)| value);
    let has = |mark| values.clone().any(|value| value.contains(mark));
    let has_semicolons = preview.delimiter == b';' && preview.data.iter().any(|row| row.values.len() > 1);
    let usual = if has_semicolons && has(',') && !has('.') { Mark::Comma } else { Mark::Point };
    let notation = Notation::infer(values.clone(), usual);
    match may_group_thousands(&cells, notation.mark) {
        Some((row, value)) => refuse!(
            "row {row}: {} may have a decimal mark or a thousands separator, since the numbers without \
             one are whole; say --decimal point or --decimal comma",
            quoted(value)
        ),
        None => Ok(notation),
    }
}

/// A value like `1.500` among `12` and `-7`. What drops the `.000` of those would drop its zeros too.
fn may_group_thousands<'a>(cells: &[(u64, &'a str)], mark: Mark) -> Option<(u64, &'a str)> {
    let (marked, bare): (Vec<_>, Vec<_>) = cells.iter().partition(|(_, value)| value.contains(mark.letter()));
    let is_small =
        |&(_, value): &(u64, &str)| value.parse::<i16>().is_ok_and(|whole| whole.unsigned_abs() < 1000);
    let is_grouped = |&(_, value): &(u64, &str)| Notation::known(mark.other()).parse(value).is_some();
    let fits = !bare.is_empty() && bare.iter().all(is_small) && marked.iter().all(is_grouped);
    marked.into_iter().find(|(_, value)| fits && value.ends_with('0'))
}
