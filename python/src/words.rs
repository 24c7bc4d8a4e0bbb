//! Between NumPy's numbers and a core's words. Nothing is rounded or wrapped.

use std::fmt::Display;

use hdl_gen::Sample;
use hdl_gen_sim::Complex64;
use numpy::{Element, PyReadonlyArray1, PyReadonlyArray2};
use pyo3::{
    exceptions::{PyOverflowError, PyValueError},
    prelude::*,
};

/// Contiguous samples, in the types that are read without a conversion.
#[derive(FromPyObject)]
pub enum Array<'py> {
    Long(PyReadonlyArray1<'py, i64>),
    Int(PyReadonlyArray1<'py, i32>),
    Short(PyReadonlyArray1<'py, i16>),
    Float(PyReadonlyArray1<'py, f64>),
    Complex(PyReadonlyArray1<'py, Complex64>),
    /// A real and an imaginary part in each row.
    Pairs(PyReadonlyArray2<'py, i64>),
}

impl Array<'_> {
    /// The samples as words of `bits` bits.
    pub fn samples(&self, bits: u32, is_complex: bool) -> PyResult<Vec<Sample>> {
        let word = InputWord { half: 1 << (bits - 1), is_complex };
        let whole =
            |value: f64| Some(value as i64).filter(|&whole| whole as f64 == value || value.abs() > 9e18);
        match self {
            Self::Long(array) => word.all(elements(array)?, |value| Some(value.into())),
            Self::Int(array) => word.all(elements(array)?, |value| Some(i64::from(value).into())),
            Self::Short(array) => word.all(elements(array)?, |value| Some(i64::from(value).into())),
            Self::Float(array) => word.all(elements(array)?, |value| whole(value).map(Sample::from)),
            Self::Complex(array) => {
                word.all(elements(array)?, |value| Some(Sample::new(whole(value.re)?, whole(value.im)?)))
            }
            Self::Pairs(array) => {
                let pairs = array.as_slice()?.as_chunks().0.iter().map(|&[re, im]| Sample::new(re, im));
                word.all(pairs, Some)
            }
        }
    }
}

fn elements<T: Element + Copy>(array: &PyReadonlyArray1<T>) -> PyResult<impl ExactSizeIterator<Item = T>> {
    Ok(array.as_slice()?.iter().copied())
}

/// What a core's input ports hold.
struct InputWord {
    half: i64,
    is_complex: bool,
}

impl InputWord {
    /// `whole` is `None` for a value that is no whole number.
    fn all<T: Copy + Display>(
        &self,
        values: impl ExactSizeIterator<Item = T>,
        whole: impl Fn(T) -> Option<Sample>,
    ) -> PyResult<Vec<Sample>> {
        let half = self.half;
        let fits = |word: Sample| (-half..half).contains(&word.re) && (-half..half).contains(&word.im);
        let mut samples = Vec::with_capacity(values.len());
        for value in values {
            let fault = match whole(value) {
                Some(word) if fits(word) && (self.is_complex || word.im == 0) => {
                    samples.push(word);
                    continue;
                }
                None => "is no whole number; scale and round it".into(),
                Some(word) if fits(word) => "is not real; generate the core with input=\"complex\"".into(),
                Some(_) => format!(
                    "does not fit {} bits; scale it to the range from -{half} to {}",
                    half.ilog2() + 1,
                    half - 1
                ),
            };
            return Err(PyValueError::new_err(format!("sample {}, {value}, {fault}", samples.len())));
        }
        Ok(samples)
    }
}

/// The words as floating-point numbers, in the same memory.
pub fn as_floats(words: Vec<Sample>) -> PyResult<Vec<Complex64>> {
    let mut bits = 0;
    let floats = Vec::from_iter(words.into_iter().map(|word| {
        bits |= word.re.unsigned_abs() | word.im.unsigned_abs();
        Complex64::new(word.re as f64, word.im as f64)
    }));
    if bits >> f64::MANTISSA_DIGITS != 0 {
        return Err(PyOverflowError::new_err(
            "an output word has more bits than complex128; call transform_parts",
        ));
    }
    Ok(floats)
}
