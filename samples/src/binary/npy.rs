//! NumPy's .npy files.

use std::io::{self, BufRead, Read, Seek, SeekFrom};

use super::{npy_header::ArrayHeader, scalar::fill};
use crate::{
    columns::{Choice, Parts},
    request::ReadRequest,
    source::{FileFacts, Grid, MEMORY_BYTES, Place, ReadError, Remarks, Result, Sink, check_count, refuse},
    steps::Steps,
    words::{Base, WordFormat},
};

pub const SIGNATURE: &[u8] = b"\x93NUMPY";

const MAX_COLUMNS: u64 = 1 << 16;
/// Whole numbers below this pass through a float unchanged.
const EXACT: f64 = (1_u64 << 53) as f64;
/// So many rows show whether a column is time.
const TIMED_ROWS: u64 = 4096;

pub fn read(input: &mut dyn BufRead, request: &ReadRequest, sink: Sink) -> Result<FileFacts> {
    let mut found = FileFacts::default();
    let header = ArrayHeader::read(input, request.options.column.as_ref(), &mut found.remarks)?;
    let choice = request.options.column.as_ref().filter(|_| !header.is_record);
    let (rows, columns) = matrix(&header, choice.is_some(), request)?;
    found.grid = grid(&header, request).filter(|_| choice.is_none() && columns > 1);
    let parts = if found.grid.is_some() {
        None
    } else {
        parts(&header, columns, choice, request, &mut found.remarks)?
    };
    // A type that is wider than the words is only their container.
    let width = Some(8 * header.size as u32)
        .filter(|&width| width < request.bits << u8::from(request.options.packed));
    let (words, mut first_pairs) = (WordFormat::new(Base::Decimal, width, &[], request)?, Vec::new());
    let are_codes = request.options.unsigned || request.options.packed;
    let element = |bytes: &[u8], column, place| match header.element(bytes, column) {
        number if !are_codes => Ok(number),
        number if words.are_numbers() => Ok(words.sample(number, None, place)?[0]),
        word if word.im == 0.0 && word.re.abs() < EXACT => Ok(words.parse(&word.re.to_string(), place)?[0]),
        _ => refuse!("{place}: it is no word of up to 53 bits; save two columns, and leave out --packed"),
    };
    let mut visit = |row: u64, bytes: &[u8]| {
        for column in parts.map_or(0..columns, |parts| parts.re..parts.re + 1) {
            let place = if columns == 1 { Place::Index(row) } else { Place::Element { row, column } };
            let mut sample = element(bytes, column, place)?;
            if let Some(im) = parts.and_then(|parts| parts.im) {
                sample.im = element(bytes, im, place)?.re;
                first_pairs.extend(Some(sample).filter(|_| row < TIMED_ROWS));
            }
            sink(sample, place)?;
        }
        Ok(())
    };
    if header.fortran_order && columns > 1 {
        transposed_rows(input, rows, columns, header.size, &mut visit)?;
    } else {
        let mut bytes = vec![0; columns * header.size];
        for row in 0..rows {
            fill(input, &mut bytes, format_args!("row {row} of {rows}"))?;
            visit(row, &bytes)?;
        }
    }
    if !input.fill_buf()?.is_empty() {
        refuse!("more data follows its array; save one array in a file");
    }
    if choice.is_none() && !header.is_record && !first_pairs.is_empty() {
        let times = Steps::of(&Vec::from_iter(first_pairs.iter().map(|pair| pair.re)), 0.0);
        if times.is_some_and(|steps| steps.are_times()) && first_pairs.iter().any(|pair| pair.im != 0.0) {
            refuse!(
                "column 1 looks like time; for the samples in column 2, say --column 2, or --column 1,2 if column 1 \
                 is a real part"
            );
        }
        found.remarks.note("the real part is column 1, and the imaginary part column 2");
    }
    if are_codes {
        found.remarks.note(format!("the elements are words {words}"));
    }
    Ok(FileFacts { grid: found.grid, ..words.found(found.remarks) })
}

/// The array as rows and columns. A vector, upright or not, is one column.
fn matrix(header: &ArrayHeader, is_table: bool, request: &ReadRequest) -> Result<(u64, usize)> {
    let shape = &header.shape;
    let count = shape.iter().fold(1_u64, |count, &length| count.saturating_mul(length));
    check_count(count)?;
    if count == 0 {
        refuse!("its array is empty");
    }
    let axes = Vec::from_iter(shape.iter().copied().filter(|&length| length != 1));
    let columns = match (&axes[..], &shape[..]) {
        (_, &[_, columns]) if is_table => columns,
        ([] | [_], _) => 1,
        ([_, _, _, ..], _) if header.fortran_order => {
            refuse!("its shape is {shape:?} in Fortran order; save it after numpy.ascontiguousarray")
        }
        ([.., columns], _) => *columns,
    };
    if columns > MAX_COLUMNS {
        refuse!("its shape is {shape:?}, but a row must be a frame of {} samples; transpose it", request.n);
    }
    Ok((count / columns, columns as usize))
}

/// For a core with rows: a matrix, a stack of them, or a picture with its colours on the last axis.
fn grid(header: &ArrayHeader, request: &ReadRequest) -> Option<Grid> {
    let is_frame = |height, width| (height, width) == (request.rows as u64, request.n as u64);
    let (stack, height, width, colours) = match header.shape[..] {
        _ if request.rows == 1 => return None,
        [_, 2] if request.complex && !header.is_complex() && request.n != 2 => return None,
        [height, width, colours @ 1..=4] if !is_frame(width, colours) => (&[][..], height, width, colours),
        [ref stack @ .., height, width] => (stack, height, width, 1),
        _ => return None,
    };
    Some(Grid { stack: stack.to_vec(), height, width: width as usize, colours: colours as usize })
}

/// The columns that make one sample of each row, or `None` if a row is a frame.
fn parts(
    header: &ArrayHeader,
    columns: usize,
    choice: Option<&Choice>,
    request: &ReadRequest,
    remarks: &mut Remarks,
) -> Result<Option<Parts>> {
    let parts = match choice {
        Some(choice) => choice.find("column", columns, &[], remarks)?,
        None if columns == request.n && !request.is_eigen_table => return Ok(None),
        None if columns == 1 => Parts::one(0),
        None if columns == 2 && !header.is_complex() && request.complex => Parts::PAIR,
        None if request.is_eigen_table => refuse!("its shape is {:?}", header.shape),
        None => refuse!(
            "its shape is {:?}, but a row must be a frame of {} samples; reshape or transpose it, or choose a \
             column with --column",
            header.shape,
            request.n
        ),
    };
    if (header.is_complex() || request.options.packed) && parts.im.is_some() {
        refuse!("its elements are complex already; give --column one number");
    }
    Ok(Some(parts))
}

/// Visits the rows of an array that is stored column after column, by way of a file that can seek.
fn transposed_rows(
    input: &mut dyn BufRead,
    rows: u64,
    columns: usize,
    size: usize,
    visit: &mut dyn FnMut(u64, &[u8]) -> Result,
) -> Result {
    let total = rows * (columns * size) as u64;
    let mut copy = tempfile::spooled_tempfile(MEMORY_BYTES);
    if io::copy(&mut input.take(total), &mut copy).map_err(ReadError::Spool)? < total {
        refuse!("it is cut short; copy or save it again");
    }
    let block_rows = (MEMORY_BYTES / (columns * size)).clamp(1, rows as usize);
    let (mut strip, mut block) = (vec![0; block_rows * size], vec![0; block_rows * columns * size]);
    for first in (0..rows).step_by(block_rows) {
        let count = block_rows.min((rows - first) as usize);
        for column in 0..columns {
            copy.seek(SeekFrom::Start((column as u64 * rows + first) * size as u64))?;
            copy.read_exact(&mut strip[..count * size])?;
            for (row, element) in block.chunks_mut(columns * size).zip(strip.chunks(size)) {
                row[column * size..][..size].copy_from_slice(element);
            }
        }
        (first..rows).zip(block.chunks(columns * size)).try_for_each(|(row, bytes)| visit(row, bytes))?;
    }
    Ok(())
}
