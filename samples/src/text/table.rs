//! Reads every row of a text file, and holds it to the layout.

use std::io::BufRead;

use hdl_gen_sim::Complex64;
use hdl_gen_spec::counted;

use super::{
    fields::{BLANKS, Fields, TextField},
    labels,
    layout::TextLayout,
};
use crate::{
    columns::Parts,
    request::ReadRequest,
    source::{FileFacts, Grid, Place, ReadError, Remarks, Result, Sink, quoted, refuse},
    words::{Samples, Unknowns},
};

/// A fault this near the top may mean that the data starts further down.
const PREAMBLE_ROWS: u64 = 32;
/// No header that a listing repeats is longer.
const HEADER_BYTES: usize = 1 << 12;

type Take<'a> = &'a mut dyn FnMut(Samples, Place) -> Result;

/// Reads `input`, of which `preview` is the start.
pub fn read(preview: &[u8], input: &mut dyn BufRead, request: &ReadRequest, sink: Sink) -> Result<FileFacts> {
    let (mut remarks, mut unknowns) = (Remarks::default(), Unknowns::default());
    let layout = TextLayout::new(preview, request, &mut remarks)?;
    let take = &mut |samples: Samples, place| unknowns.pass(&samples, place, sink);
    let grid = match layout.parts {
        Some(parts) => read_columns(input, &layout, parts, &mut remarks, take).map(|()| None)?,
        None => read_rows(input, &layout, take)?,
    };
    remarks.warnings.extend(request.stated.doubt_about(unknowns.known));
    unknowns.finish(grid.is_some(), &mut remarks)?;
    Ok(FileFacts { grid, spellings: layout.spellings.take(), ..layout.words[0].found(remarks) })
}

fn missing<T>(row: u64, column: usize) -> Result<T> {
    refuse!("row {row}, column {}: the value is missing; fill it in or delete the row", column + 1)
}

/// A row, as far as it has been read.
#[derive(Default)]
struct Row {
    /// Each part that has come.
    parts: [Option<Samples>; 2],
    values: usize,
    text: String,
    /// A fault waits for the row's end, which may show it to be a header.
    fault: Option<ReadError>,
    doubt: Option<String>,
}

impl Row {
    fn add(&mut self, field: &TextField, layout: &TextLayout, parts: Parts) -> Result {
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

    fn sample(&mut self, row: u64, layout: &TextLayout, parts: Parts) -> Result<Samples> {
        let values = [self.parts[0].take(), self.parts[1].take()];
        self.fault.take().map_or(Ok(()), Err)?;
        // Between blanks a missing value would shift the others.
        let least = if layout.delimiter == BLANKS { layout.shape.len() } else { 0 };
        let is_packed = layout.request.options.packed;
        if self.values < least {
            refuse!("row {row}: a value is missing, as other rows have {least}; fill it in");
        }
        match (values, parts.im) {
            ([None, _], _) => missing(row, parts.re),
            ([Some(sample), _], None) => Ok(sample),
            ([_, None], Some(column)) => missing(row, column),
            ([Some(re), Some(im)], _) if is_packed || re.iter().chain(&im).any(|part| part.im != 0.0) => {
                refuse!("row {row}: there are two columns of complex numbers; choose one with --column")
            }
            ([Some(re), Some(im)], _) => {
                Ok(re.iter().zip(im).map(|(re, im)| Complex64::new(re.re, im.re)).collect())
            }
        }
    }
}

fn read_columns(
    input: &mut dyn BufRead,
    layout: &TextLayout,
    parts: Parts,
    remarks: &mut Remarks,
    take: Take,
) -> Result {
    let (mut fields, mut row, mut repeats, mut doubt) =
        (Fields::new(layout.delimiter), Row::default(), 0, None);
    while let Some(field) = fields.next(input)? {
        if layout.is_data(&field)? && (!field.text.is_empty() || field.is_lone_quotes) {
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
                        && !["--base", "--packed", "--unsigned"]
                            .iter()
                            .any(|cure| fault.to_string().contains(cure)) =>
                {
                    let (first, last) = (layout.first_row, field.row);
                    refuse!(
                        "{fault}; only if none of rows {first} to {last} holds a sample, say --skip-rows {last}"
                    )
                }
                Err(fault) => return Err(fault),
            }
            (row.values, row.doubt) = (0, None);
            row.text.clear();
        }
    }
    remarks.warnings.extend(doubt);
    if repeats > 0 {
        remarks.note(format!("the header comes again in {}, which are skipped too", counted(repeats, "row")));
    }
    Ok(())
}

/// Reads one row of any length, or rows that are frames, or a matrix to cut into tiles.
fn read_rows(input: &mut dyn BufRead, layout: &TextLayout, take: Take) -> Result<Option<Grid>> {
    let (mut fields, request) = (Fields::new(layout.delimiter), layout.request);
    let (mut width, mut height, mut count) = (None, 0, 0);
    while let Some(field) = fields.next(input)? {
        let TextField { row, column, .. } = field;
        if layout.is_data(&field)? && !field.text.is_empty() {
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
    let grid =
        width.map(|width| Grid { stack: vec![], height, width: width * layout.words[0].lanes(), colours: 1 });
    Ok(grid.filter(|_| height > 1 && request.rows > 1))
}
