//! The header of a .npy file, which `npyz` parses.
//!
//! The elements are decoded here, since `npyz` reads only into a type that is known beforehand, and no long double.

use std::io::Read;

use hdl_gen_sim::Complex64;
use npyz::{DType, Endianness, NpyHeader, Order, TypeChar};

use super::scalar::{Scalar, ScalarKind, fill, unsigned};
use crate::{
    columns::{Choice, Parts, listed, named_parts},
    source::{Remarks, Result, quoted, refuse},
};

const MAX_HEADER_BYTES: usize = 1 << 16;
/// The parser's time can double with each bracket that is left open.
const MAX_BRACKETS: usize = 18;

/// A number at an offset in an element.
type Component = (usize, Scalar);

#[derive(Debug)]
pub struct ArrayHeader {
    pub fortran_order: bool,
    pub shape: Vec<u64>,
    /// Bytes in an element.
    pub size: usize,
    pub is_record: bool,
    re: Component,
    im: Option<Component>,
}

impl ArrayHeader {
    /// `fields` chooses among those of a structured array.
    pub fn read(input: &mut dyn Read, fields: Option<&Choice>, remarks: &mut Remarks) -> Result<Self> {
        let Ok(header) = NpyHeader::from_reader(&checked_bytes(input)?[..]) else {
            refuse!("its header is damaged; save it again with numpy.save");
        };
        let dtype = header.dtype();
        let (re, im) = match &dtype {
            DType::Record(record) => record_parts(record, fields, remarks)?,
            plain => match number(plain, 0) {
                Some(parts) => parts,
                None => refuse!(
                    "its type {} is no number; save the array after .astype(float)",
                    quoted(plain.descr().trim_matches('\''))
                ),
            },
        };
        let Some(size) = dtype.num_bytes().filter(|&size| size <= MAX_RECORD_BYTES) else {
            refuse!("its records are too large, or hold objects; save one field as a plain array");
        };
        let (fortran_order, is_record) =
            (header.order() == Order::Fortran, matches!(dtype, DType::Record(_)));
        Ok(Self { fortran_order, shape: header.shape().to_vec(), size, is_record, re, im })
    }

    pub fn is_complex(&self) -> bool {
        self.im.is_some()
    }

    pub fn element(&self, row: &[u8], column: usize) -> Complex64 {
        let part = |(offset, scalar): Component| scalar.decode(&row[column * self.size + offset..]);
        Complex64::new(part(self.re), self.im.map_or(0.0, part))
    }
}

/// A row of records is held in memory.
const MAX_RECORD_BYTES: usize = 1 << 10;

/// The header's bytes, after the checks that `npyz` does not make before it allocates and recurses.
fn checked_bytes(input: &mut dyn Read) -> Result<Vec<u8>> {
    let mut bytes = vec![0; 8];
    fill(input, &mut bytes, "its header")?;
    let start = match bytes[6] {
        1 => 10,
        2 | 3 => 12,
        version => refuse!("it has version {version} of the .npy format; save it in version 1, 2 or 3"),
    };
    bytes.resize(start, 0);
    fill(input, &mut bytes[8..], "its header")?;
    let length = unsigned(&bytes[8..], false) as usize;
    if length > MAX_HEADER_BYTES {
        refuse!("its header is longer than the limit of {MAX_HEADER_BYTES} bytes; save a plain array");
    }
    bytes.resize(start + length, 0);
    fill(input, &mut bytes[start..], "its header")?;
    if bytes[start..].iter().filter(|byte| b"([{".contains(byte)).count() > MAX_BRACKETS {
        refuse!("it is a structured array of too many fields; save one field as a plain array");
    }
    // Python 2 wrote long integers with an L.
    for at in start + 1..bytes.len() - 1 {
        if bytes[at] == b'L' && bytes[at - 1].is_ascii_digit() && b",)".contains(&bytes[at + 1]) {
            bytes[at] = b' ';
        }
    }
    Ok(bytes)
}

/// The parts of a real or complex number at `offset`.
fn number(dtype: &DType, offset: usize) -> Option<(Component, Option<Component>)> {
    let DType::Plain(plain) = dtype else { return None };
    let (kind, is_complex) = match plain.type_char() {
        TypeChar::Int => (ScalarKind::Signed, false),
        TypeChar::Uint | TypeChar::Bool => (ScalarKind::Unsigned, false),
        TypeChar::Float => (ScalarKind::Float, false),
        TypeChar::Complex => (ScalarKind::Float, true),
        _ => return None,
    };
    let size = plain.num_bytes()? >> usize::from(is_complex);
    let scalar = Scalar::new(kind, size, plain.endianness() == Endianness::Big)?;
    Some(((offset, scalar), is_complex.then_some((offset.saturating_add(size), scalar))))
}

fn record_parts(
    record: &[npyz::Field],
    choice: Option<&Choice>,
    remarks: &mut Remarks,
) -> Result<(Component, Option<Component>)> {
    let names = Vec::from_iter(record.iter().map(|field| field.name.clone()));
    let Parts { re, im } = match (choice, named_parts(&names)) {
        (Some(choice), _) => choice.find("column", names.len(), std::slice::from_ref(&names), remarks)?,
        (None, Some(parts)) => parts,
        (None, None) => {
            refuse!("it is a structured array; choose among its fields{} with --column", listed(&names))
        }
    };
    let field = |at: usize| {
        let sizes = record[..at].iter().map(|field| field.dtype.num_bytes().unwrap_or(0));
        number(&record[at].dtype, sizes.fold(0, usize::saturating_add))
    };
    let taken = Vec::from_iter([Some(re), im].into_iter().flatten().map(|at| names[at].clone()));
    remarks.note(format!("the samples are fields of a structured array{}", listed(&taken)));
    match (field(re), im.map(field)) {
        (Some(parts), None) => Ok(parts),
        (Some((re, None)), Some(Some((im, None)))) => Ok((re, Some(im))),
        _ => refuse!(
            "it is a structured array whose fields{} make no number; choose with --column",
            listed(&taken)
        ),
    }
}
