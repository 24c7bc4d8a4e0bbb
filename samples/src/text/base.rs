//! Decides the base of a column's words, or refuses to guess.

use super::preview::Preview;
use crate::{
    columns::{bus_width, has_word},
    request::ReadRequest,
    source::{Remarks, Result, quoted, refuse},
    words::{Base, WordFormat, is_word, may_be_name},
};

/// Whether the options, the file's name, a bus's name or a row of radixes let one expect words like `7fff`.
pub fn expects_words(text: &[u8], request: &ReadRequest) -> bool {
    let text = String::from_utf8_lossy(text);
    let has_probes =
        text.split_inclusive(']').any(|name| bus_width(name).is_some()) || text.contains("Radix - ");
    has_probes || request.options.base.map_or(request.extension == "hex", |base| base != Base::Decimal)
}

/// How a column, or every column, writes its words.
pub fn words<'a>(
    preview: &Preview,
    column: Option<usize>,
    request: &'a ReadRequest,
    remarks: &mut Remarks,
) -> Result<WordFormat<'a>> {
    let (cells, header) = (preview.cells(column), &preview.header);
    let values = Vec::from_iter(cells.iter().map(|&(_, value)| value));
    let name = column.and_then(|column| header.names().get(column));
    let radix = match column.and_then(|column| header.radixes.get(column)) {
        Some(radix) if Base::named(radix).is_none() => {
            refuse!("the column has the radix {}; export it as HEX or SIGNED", quoted(radix))
        }
        radix => radix.and_then(|radix| Base::named(radix)),
    };
    // `0b10` is also a hexadecimal word.
    let has = |base| values.iter().filter(|value| Base::of_prefix(value) == Some(base)).count();
    let is_binary = has(Base::Binary) == values.len().max(1) && request.options.base.is_none();
    let prefix = (has(Base::Hex) > 0).then_some(Base::Hex).or(is_binary.then_some(Base::Binary));
    let are_words = !values.is_empty() && values.iter().all(|value| is_word(value));
    let is_hex =
        request.extension == "hex" || name.is_some() && values.iter().all(|value| value.ends_with('h'));
    let width = name.and_then(|name| bus_width(name));
    let base = match Base::agreed(radix.or(prefix), request.options.base)? {
        Some(Base::Decimal) => Base::Decimal,
        None if !are_words || request.is_eigen_table && !is_hex && name.is_some() => Base::Decimal,
        None if !is_hex || request.extension != "hex" && width.is_none() => {
            check_title(preview, column, &values, request)?;
            check_digits(&cells, name, request, remarks).map(|()| Base::Decimal)?
        }
        base => {
            if let [first, others @ ..] = &values[..]
                && may_be_name(first, others)
                && name.is_none()
                && request.options.skip_rows.is_none()
            {
                let (row, first) = (cells[0].0, quoted(first));
                refuse!(
                    "row {row}: {first} may be a name or a word; say --skip-rows {row} for a name, or --skip-rows {}",
                    row - 1
                );
            }
            base.unwrap_or(Base::Hex)
        }
    };
    let mut words = WordFormat::new(base, width, &values, request)?;
    words.need_prefix = prefix.is_some() && radix.or(request.options.base).is_none();
    Ok(words)
}

/// Refuses a title that may be the first word, like `7fff`.
fn check_title(preview: &Preview, column: Option<usize>, values: &[&str], request: &ReadRequest) -> Result {
    let above = &preview.header.last;
    let Some(title) = above.get(column.unwrap_or(0)).filter(|_| above.iter().all(|value| is_word(value)))
    else {
        return Ok(());
    };
    // Two letters are more likely a name like `dB`.
    let is_long = title.len() > 2 || title.len() == 2 && values.iter().any(|value| value.starts_with('0'));
    let is_alike = is_long && values.iter().all(|value| value.len() == title.len());
    let is_negative = title.to_lowercase().starts_with("ff");
    let has_digits = title.len() > 2 && title.matches(char::is_numeric).count() > 1;
    let is_word = (is_alike || has_digits) && !may_be_name(title, &[])
        || is_negative
        || preview.header.ends_in_words
        || !title.starts_with(char::is_alphabetic);
    if is_word && Base::Hex.spells(title) && request.options.skip_rows.is_none() {
        let row = preview.data[0].number - 1;
        refuse!(
            "row {row}: {} may be a title or a word in base 16; say --base 16, or --skip-rows {row} for a title",
            quoted(title)
        );
    }
    Ok(())
}

/// Refuses digits that look like bit patterns: padded to one width, or long and all 0 and 1.
fn check_digits(
    cells: &[(u64, &str)],
    name: Option<&String>,
    request: &ReadRequest,
    remarks: &mut Remarks,
) -> Result {
    let Some(&(row, value)) = cells.iter().find(|(_, value)| value.trim_start_matches('0').len() > 1) else {
        return Ok(());
    };
    let all = |test: &dyn Fn(&str) -> bool| cells.iter().all(|(_, value)| test(value));
    let (digits, is_binary) = (value.len(), all(&|value| Base::Binary.spells(value)));
    let is_even = all(&|value| value.len() == digits);
    let is_padded = is_even && !all(&|value| !value.starts_with('0'));
    let fills = |width: u32| digits == width.div_ceil(4) as usize || is_binary && digits == width as usize;
    let is_probe = is_even && name.and_then(|name| bus_width(name)).is_some_and(fills);
    let fits = |value: &str| value.parse::<u64>().is_ok_and(|value| value >> (request.bits - 1) == 0);
    let is_too_long = !all(&fits) && request.options.full_scale.is_none();
    let is_pattern = is_binary && (is_too_long || is_even && digits >= 8 && cells.len() > 1);
    // `1e02` is also a hundred.
    let has_exponents = !all(&|value| !value.contains(['e', 'E']));
    let is_mixed =
        has_exponents && (is_even && !all(&|value| value.contains(['e', 'E'])) || request.extension == "mem");
    let is_labelled = name.is_some_and(|name| has_word(name, "hex hexadecimal binary"))
        || request.stated.mentions_base && is_even;
    let (bases, options) = match is_binary {
        true => ("2, 10 or 16", "--base 2, --base 10 or --base 16"),
        false => ("10 or 16", "--base 10 or --base 16"),
    };
    let doubt = format!("row {row}: {} may be in base {bases}", quoted(value));
    if is_probe || is_pattern || is_mixed || is_labelled || is_padded && name.is_none() {
        refuse!("{doubt}; say {options}");
    }
    if is_padded {
        remarks.warn(format!("{doubt}, and is read in base 10; {options} settles it"));
    }
    Ok(())
}
