//! A table of eigenvalues or of orders, as the Python half hands it over.

use std::{path::PathBuf, sync::Arc};

use hdl_gen::{Eigenvalues, OrderTable, Ratio};
use hdl_gen_samples::TableForm;
use hdl_gen_sim::Complex64;
use hdl_gen_spec::{EigenTable, Flags, Spec};
use numpy::PyReadonlyArray1;
use pyo3::{exceptions::PyValueError, prelude::*};

#[derive(FromPyObject)]
pub enum Table<'py> {
    Values(PyReadonlyArray1<'py, Complex64>),
    /// The text of each order.
    Orders(Vec<String>),
    /// A path, and whether the file holds orders.
    File(PathBuf, bool),
}

impl Table<'_> {
    /// Makes this the table of `flags`.
    pub fn set_in(&self, flags: &mut Flags) -> PyResult<()> {
        match self {
            Self::Values(values) => flags.eigenvalues = Some(Eigenvalues::Values(values.as_slice()?.into())),
            Self::Orders(texts) => flags.order_table = Some(OrderTable::Orders(orders(texts)?)),
            Self::File(path, true) => flags.order_table = Some(OrderTable::File(path.clone())),
            Self::File(path, false) => flags.eigenvalues = Some(Eigenvalues::File(path.clone())),
        }
        Ok(())
    }

    /// Its eigenvalues, if it suits a frame of `rows` rows of `n` samples.
    pub fn eigenvalues(&self, n: usize, rows: usize) -> PyResult<Arc<[Complex64]>> {
        let core = Spec::of_frame(n, rows).map_err(|cause| PyValueError::new_err(cause.to_string()))?;
        let table = match self {
            Self::Values(values) => Ok(EigenTable::Values(values.as_slice()?.into())),
            Self::Orders(texts) => Ok(EigenTable::Orders(orders(texts)?)),
            Self::File(path, true) => TableForm::Orders.read_file(path, &core),
            Self::File(path, false) => TableForm::Values.read_file(path, &core),
        };
        table.and_then(|table| hdl_gen::loading::eigenvalues(&core, &table)).map_err(PyValueError::new_err)
    }
}

fn orders(texts: &[String]) -> PyResult<Arc<[Ratio]>> {
    let order = |(index, text): (usize, &String)| {
        let cause = || {
            format!(
                "entry {index} of order_table, {text:?}, is no order; write one like 0.37 or 1/3, of at most 30 digits"
            )
        };
        text.parse().map_err(|_| PyValueError::new_err(cause()))
    };
    texts.iter().enumerate().map(order).collect()
}
