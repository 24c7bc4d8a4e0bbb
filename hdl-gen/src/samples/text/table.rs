//! Reads every row of a text file, and holds it to the layout.

use std::io::BufRead;

use hdl_gen_sim::Complex64;

use super::{
    fields::{Field, Fields},
    labels::{self, Doubt},
    layout::Layout,
};
use crate::{
    plural::counted,
    samples::{
        columns::Parts,
        request::Request,
        source::{Coding, Found, Grid, Place, ReadError, Remarks, Result, Sink, quoted, refuse},
        words::Unknowns,
    },
};

/// A fault this near the top may mean that the data starts further down.
const PREAMBLE_ROWS: u64 = 32;
/// No header that a listing repeats is longer.
const HEADER_BYTES: usize = 1 << 12;

/// Reads `input`, of which `preview` is the start.
pub fn read(preview: &[u8], input: &mut dyn BufRead, request: &Request, sink: Sink) -> Result<Found> {
    let (mut found, mut unknowns) = (Found::default(), Unknowns::default());
    let layout = Layout::new(preview, request, &mut found.remarks)?;
    let fields = Fields::new(input, layout.delimiter);
    let mut take = |sample: Option<Complex64>, place| match sample {
        Some(sample) => unknowns.known().and_then(|()| sink(sample, place)),
        None => {
            unknowns.unknown(place);
            Ok(())
        }
    };
    match layout.parts {
        Some(parts) => read_columns(fields, &layout, parts, &mut found.remarks, &mut take)?,
        None => found.grid = read_rows(fields, &layout, request, &mut take)?,
    }
    if found.grid.is_some() {
        unknowns.refuse_any()?;
    }
    unknowns.report(&mut found.remarks);
    found.coding = if layout.words[0].is_some() { Coding::Words } else { Coding::Numbers };
    Ok(found)
}

fn missing<T>(row: u64, column: usize) -> Result<T> {
    refuse!("row {row}, column {}: the value is missing; fill it in or delete the row", column + 1)
}

/// A row, as far as it has been read.
#[derive(Default)]
struct Row {
    /// Each part that has come, unless its bits are unknown.
    parts: [Option<Option<Complex64>>; 2],
    values: usize,
    text: String,
    /// A fault waits for the row's end, which may show it to be a header.
    fault: Option<ReadError>,
    doubt: Option<Doubt>,
}

impl Row {
    fn add(&mut self, field: &Field, layout: &Layout, parts: Parts) -> Result {
        if layout.expected.get(field.column) != Some(&true) {
            refuse!(
                "row {}, column {}: {} stands where other rows have nothing; give all rows the same columns, choose \
                 one with --column, or say --decimal comma if commas are decimal marks",
                field.row,
                field.column + 1,
                quoted(field.text)
            );
        }
        if self.values == 1 && parts.columns().all(|column| field.column < column) {
            self.doubt =
                layout.shape.get(field.column).map_or(Ok(None), |&usual| labels::judge(field, usual))?;
        }
        for (part, _) in parts.columns().enumerate().filter(|&(_, column)| column == field.column) {
            self.parts[part] = Some(layout.value(field, part)?);
        }
        Ok(())
    }

    fn sample(&mut self, row: u64, layout: &Layout, parts: Parts) -> Result<Option<Complex64>> {
        self.fault.take().map_or(Ok(()), Err)?;
        let least = layout.least_values();
        if self.values < least {
            refuse!("row {row}: a value is missing, as other rows have {least}; fill it in");
        }
        match (self.parts, parts.im) {
            ([None, _], _) => missing(row, parts.re),
            ([Some(sample), _], None) => Ok(sample),
            ([_, None], Some(column)) => missing(row, column),
            ([Some(Some(re)), Some(Some(im))], _) if re.im != 0.0 || im.im != 0.0 => {
                refuse!("row {row}: there are two columns of complex numbers; choose one with --column")
            }
            ([Some(re), Some(im)], _) => Ok(re.zip(im).map(|(re, im)| Complex64::new(re.re, im.re))),
        }
    }
}

fn read_columns(
    mut fields: Fields<impl BufRead>,
    layout: &Layout,
    parts: Parts,
    remarks: &mut Remarks,
    take: &mut impl FnMut(Option<Complex64>, Place) -> Result,
) -> Result {
    let (mut row, mut repeats, mut doubt) = (Row::default(), 0, None);
    while let Some(field) = fields.next()? {
        if field.row >= layout.first_row
            && !field.is_comment
            && (!field.text.is_empty() || field.is_lone_quotes())
        {
            row.values += 1;
            if row.fault.is_none() {
                row.fault = row.add(&field, layout, parts).err();
            }
            if row.text.len() < HEADER_BYTES {
                row.text.push_str(field.text);
            } else if let Some(fault) = row.fault.take() {
                return Err(fault);
            }
        }
        if field.ends_row && row.values > 0 {
            match row.sample(field.row, layout, parts) {
                Ok(sample) => {
                    doubt = doubt.or(row.doubt.take());
                    take(sample, Place::Row(field.row))?;
                }
                Err(_) if layout.header.is_repeated_by(&row.text) => repeats += 1,
                Err(fault)
                    if field.row < layout.first_row + PREAMBLE_ROWS
                        && !fault.to_string().contains("--base") =>
                {
                    let (first, last) = (layout.first_row, field.row);
                    refuse!(
                        "{fault}; only if none of rows {first} to {last} holds a sample, say --skip-rows {last}"
                    )
                }
                Err(fault) => return Err(fault),
            }
            (row.parts, row.values, row.doubt) = Default::default();
            row.text.clear();
        }
    }
    if let Some(doubt) = doubt {
        doubt.report(remarks);
    }
    if repeats > 0 {
        remarks.note(format!("the header comes again in {}, which are skipped too", counted(repeats, "row")));
    }
    Ok(())
}

/// Reads one row of any length, or rows that are frames, or a matrix to cut into tiles.
fn read_rows(
    mut fields: Fields<impl BufRead>,
    layout: &Layout,
    request: &Request,
    take: &mut impl FnMut(Option<Complex64>, Place) -> Result,
) -> Result<Option<Grid>> {
    let (mut width, mut height, mut count) = (None, 0, 0);
    while let Some(field) = fields.next()? {
        let Field { row, column, .. } = field;
        if row >= layout.first_row && !field.is_comment && !field.text.is_empty() {
            match width {
                Some(width) if !request.takes_rows_of(width) => {
                    refuse!(
                        "row {row}: more follows a row of {width} samples; keep one row, or choose a --column"
                    )
                }
                _ if column > count => return missing(row, count),
                _ => count += 1,
            }
            take(layout.value(&field, 0)?, Place::Cell { row, column: count })?;
        }
        if field.ends_row && count > 0 {
            let width = *width.get_or_insert(count);
            if count != width {
                refuse!(
                    "row {row}: it has {}, and the rows above have {width}; make them equal",
                    counted(count, "value")
                );
            }
            (height, count) = (height + 1, 0);
        }
    }
    let grid = width.map(|width| Grid { stack: vec![], height, width, colours: 1 });
    Ok(grid.filter(|_| height > 1 && request.rows > 1))
}
