//! A core, and the library's errors as Python's.

use std::{collections::BTreeMap, path::PathBuf};

use clap::{CommandFactory, FromArgMatches};
use hdl_gen::{Chip, ErrorKind, Input, Order, Output, Ratio, Sample};
use hdl_gen_spec::Flags;
use numpy::{Complex64, IntoPyArray, PyArray1};
use pyo3::{
    exceptions::{PyFileNotFoundError, PyOSError, PyRuntimeError, PyTypeError, PyValueError},
    prelude::*,
    types::{PyDict, PyType},
};

use crate::{
    table::Table,
    words::{self, Array},
};

#[pyclass(frozen, module = "hdl_gen._native")]
pub struct Core(hdl_gen::Core);

#[pymethods]
impl Core {
    /// What `pickle` calls with the texts of `__reduce__`.
    #[new]
    fn unpack(py: Python, texts: BTreeMap<String, String>) -> PyResult<Self> {
        py.detach(|| hdl_gen::Core::unpack(&texts)).map(Self).map_err(exception)
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> (Bound<'py, PyType>, (BTreeMap<String, String>,)) {
        let core = &this.get().0;
        (this.get_type(), (this.py().detach(|| core.pack()),))
    }

    /// A core never changes, so its copies share it.
    fn __deepcopy__<'py>(this: Bound<'py, Self>, _memo: Bound<'py, PyAny>) -> Bound<'py, Self> {
        this
    }

    /// Each option has its text, or none to leave it at its default.
    #[staticmethod]
    fn generate(
        py: Python,
        options: Vec<(String, Option<String>)>,
        table: Option<Table>,
        inverse_of: Option<&Core>,
    ) -> PyResult<Self> {
        let mut flags = flags(&options, inverse_of.is_some())?;
        table.iter().try_for_each(|table| table.set_in(&mut flags))?;
        py.detach(|| hdl_gen::Core::of_flags(flags, inverse_of.map(|first| &first.0)))
            .map(Self)
            .map_err(exception)
    }

    #[staticmethod]
    fn load(py: Python, folder: PathBuf) -> PyResult<Self> {
        py.detach(|| hdl_gen::Core::load(&folder)).map(Self).map_err(|error| match folder.exists() {
            true => exception(error),
            false => PyFileNotFoundError::new_err(error.to_string()),
        })
    }

    fn save(&self, py: Python, folder: PathBuf) -> PyResult<()> {
        py.detach(|| self.0.save(folder)).map_err(exception)
    }

    fn verilog(&self, py: Python) -> Vec<(String, String)> {
        py.detach(|| self.0.verilog())
    }

    /// The fields of the Python class.
    fn facts<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let (core, facts) = (&self.0, PyDict::new(py));
        macro_rules! set {
            ($($plain:ident)+; $($text:ident)+) => {
                $(facts.set_item(stringify!($plain), core.$plain())?;)+
                $(facts.set_item(stringify!($text), core.$text().to_string())?;)+
            };
        }
        set!(name n rows lanes bits out_bits shift saturates order_bits eigen_bits latency interval error_bound freq;
             architecture input output);
        let text = |order: Option<Order>| order.filter(|_| !self.has_table()).map(|order| order.to_string());
        facts.set_item("order", text(Some(core.order())))?;
        facts.set_item("column_order", text(core.column_order()))?;
        facts.set_item("device", core.device().map(Chip::name))?;
        Ok(facts)
    }

    /// The fields of the Python class `Estimate`, if the core has a chip.
    fn estimate<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyDict>>> {
        let Some(estimate) = self.0.estimate() else { return Ok(None) };
        let fields = PyDict::new(py);
        macro_rules! set {
            ($($field:ident)+) => { $(fields.set_item(stringify!($field), estimate.$field)?;)+ };
        }
        set!(luts logic_cells flip_flops dsps rams mhz fits);
        Ok(Some(fields))
    }

    /// The table that is built in, if any.
    fn table<'py>(&self, py: Python<'py>) -> Option<Bound<'py, PyArray1<Complex64>>> {
        self.0.eigenvalues().map(|values| values.into_pyarray(py))
    }

    fn table_of_length<'py>(
        &self,
        py: Python<'py>,
        length: usize,
        text: &str,
    ) -> PyResult<Bound<'py, PyArray1<Complex64>>> {
        Ok(self.0.table_of_length(length, order(text)?).map_err(exception)?.into_pyarray(py))
    }

    /// The output words of whole frames: integers from a real-output core, and complex numbers from any other.
    fn transform<'py>(
        &self,
        py: Python<'py>,
        frames: Array<'py>,
        order: Option<&str>,
        column_order: Option<&str>,
        table: Option<Table>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let output = self.run(py, frames, order, column_order, table)?;
        Ok(match self.0.output() {
            Output::Real => py
                .detach(|| Vec::from_iter(output.into_iter().map(|word| word.re)))
                .into_pyarray(py)
                .into_any(),
            _ => py.detach(|| words::as_floats(output))?.into_pyarray(py).into_any(),
        })
    }

    /// Like `transform`, with the real and the imaginary part of each word as two integers.
    fn transform_pairs<'py>(
        &self,
        py: Python<'py>,
        frames: Array<'py>,
        order: Option<&str>,
        column_order: Option<&str>,
        table: Option<Table>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let output = self.run(py, frames, order, column_order, table)?;
        Ok(Vec::from_iter(output.into_iter().flat_map(|word| [word.re, word.im])).into_pyarray(py).into_any())
    }
}

impl Core {
    fn has_table(&self) -> bool {
        self.0.order() == Order::Runtime && self.0.order_bits().is_none()
    }

    fn run(
        &self,
        py: Python,
        frames: Array,
        row: Option<&str>,
        column: Option<&str>,
        table: Option<Table>,
    ) -> PyResult<Vec<Sample>> {
        let core = &self.0;
        let (row, column) = (row.map(order).transpose()?, column.map(order).transpose()?);
        let refuse = |cause: String| Err(PyValueError::new_err(format!("{} {cause}", core.name())));
        let samples = || frames.samples(core.bits(), core.input() == Input::Complex);
        let (loads_table, has_order) = (core.eigen_bits().is_some(), row.or(column).is_some());
        if let Some(table) = table {
            if !loads_table {
                return refuse("loads no table; generate it with eigenvalues=\"runtime\"".into());
            } else if has_order {
                return refuse("takes a table in the place of the orders; leave out one or the other".into());
            }
            let (table, samples) = (table.eigenvalues(core.n(), core.rows())?, samples()?);
            return py.detach(|| core.transform_owned_with(samples, &table)).map_err(exception);
        }
        let orders = match (core.order(), core.column_order(), row, column) {
            (_, None, _, Some(_)) => return refuse("has no rows; leave out column_order".into()),
            (Order::Fixed(built), _, Some(asked), _) | (_, Some(Order::Fixed(built)), _, Some(asked))
                if asked != built =>
            {
                return refuse(format!(
                    "has the fixed order {built}, not {asked}; generate it with order=\"runtime\""
                ));
            }
            (Order::Fixed(_), ..) => None,
            _ if self.has_table() && !loads_table && has_order => {
                return refuse(
                    "has a fixed table; leave out the order, or generate it with eigenvalues=\"runtime\""
                        .into(),
                );
            }
            _ if self.has_table() && !loads_table => None,
            (_, _, Some(row), _) => Some((row, column.unwrap_or(row))),
            _ if loads_table => {
                return refuse("loads its table at run time; give eigenvalues, order_table or order".into());
            }
            _ => return refuse("takes its order at run time; give one, like order=\"0.37\"".into()),
        };
        let samples = samples()?;
        py.detach(|| core.transform_owned(samples, orders)).map_err(exception)
    }
}

/// Reads keywords with the command line's own parser.
fn flags(options: &[(String, Option<String>)], is_inverse: bool) -> PyResult<Flags> {
    let parser = Flags::command().no_binary_name(true);
    let mut words = Vec::new();
    for (keyword, value) in options {
        let Some(flag) = parser.get_arguments().find(|flag| flag.get_id() == keyword) else {
            let known = Vec::from_iter(parser.get_arguments().map(|flag| flag.get_id().as_str()));
            let cause = format!(
                "there is no option {keyword:?}; the options are {} and inverse_of",
                known.join(", ")
            );
            return Err(PyTypeError::new_err(cause));
        };
        let is_switch = flag.get_num_args().is_some_and(|count| !count.takes_values());
        let name = keyword.replace('_', "-");
        match (value.as_deref(), is_switch) {
            (None, _) | (Some("False"), true) => {}
            (Some("True"), true) => words.push(format!("--{name}")),
            (Some(_), true) => {
                return Err(PyTypeError::new_err(format!("{keyword} is a switch; give True or False")));
            }
            (Some(value), false) => words.push(format!("--{name}={value}")),
        }
    }
    let parser = if is_inverse { parser.mut_args(|flag| flag.required(false)) } else { parser };
    parser.try_get_matches_from(words).and_then(|matches| Flags::from_arg_matches(&matches)).map_err(
        |error| {
            // The paragraphs after the first are about the command's usage.
            let message = error.to_string();
            let cause = message.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default();
            let cause = Vec::from_iter(cause.split_whitespace()).join(" ");
            match error.kind() {
                clap::error::ErrorKind::MissingRequiredArgument => PyTypeError::new_err(cause),
                _ => PyValueError::new_err(cause),
            }
        },
    )
}

pub fn order(text: &str) -> PyResult<Ratio> {
    text.parse().map_err(|error| PyValueError::new_err(format!("{text:?}: {error}")))
}

fn exception(error: hdl_gen::Error) -> PyErr {
    match error.kind() {
        ErrorKind::Options | ErrorKind::Input => PyValueError::new_err(error.to_string()),
        ErrorKind::Folder => PyOSError::new_err(error.to_string()),
        _ => PyRuntimeError::new_err(error.to_string()),
    }
}
