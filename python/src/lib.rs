//! The native half of the Python package. The module `hdl_gen` wraps it, and has the documentation.

mod core;
mod table;
mod words;

use std::{ffi::OsString, process::ExitCode};

use hdl_gen::Ratio;
use hdl_gen_sim::{Complex64, Golden};
use numpy::{IntoPyArray, PyArray1, PyReadonlyArray1};
use pyo3::{exceptions::PyValueError, prelude::*};

use table::Table;

/// The exact transform of frames of `rows` rows of `n` samples.
#[pyfunction]
fn exact_transform<'py>(
    frames: PyReadonlyArray1<'py, Complex64>,
    n: usize,
    order: &str,
    rows: usize,
    column_order: &str,
) -> PyResult<Bound<'py, PyArray1<Complex64>>> {
    let (order, column_order): (Ratio, Ratio) = (core::order(order)?, core::order(column_order)?);
    if let Some(length) =
        [n].into_iter().chain(Some(rows).filter(|&rows| rows != 1)).find(|&n| !Golden::has_length(n))
    {
        return Err(PyValueError::new_err(format!(
            "an axis of {length} samples; give a power of two from 2 to 65536"
        )));
    }
    let (py, mut values) = (frames.py(), frames.as_slice()?.to_vec());
    if !values.is_empty() {
        py.detach(|| Golden::with_rows(n, order, rows, column_order).apply(&mut values));
    }
    Ok(values.into_pyarray(py))
}

/// The same with a table.
#[pyfunction]
fn exact_transform_with<'py>(
    frames: PyReadonlyArray1<'py, Complex64>,
    n: usize,
    rows: usize,
    table: Table,
) -> PyResult<Bound<'py, PyArray1<Complex64>>> {
    let eigenvalues = table.eigenvalues(n, rows)?;
    let (py, mut values) = (frames.py(), frames.as_slice()?.to_vec());
    py.detach(|| Golden::of_table(n, rows, &eigenvalues).apply(&mut values));
    Ok(values.into_pyarray(py))
}

/// Runs a command line, and returns its exit code.
#[pyfunction]
fn main(py: Python, words: Vec<OsString>) -> u8 {
    let code = py.detach(|| hdl_gen::cli::main_with(words));
    (0..=u8::MAX).find(|&number| ExitCode::from(number) == code).unwrap_or(1)
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<core::Core>()?;
    module.add_function(wrap_pyfunction!(exact_transform, module)?)?;
    module.add_function(wrap_pyfunction!(exact_transform_with, module)?)?;
    module.add_function(wrap_pyfunction!(main, module)?)
}
