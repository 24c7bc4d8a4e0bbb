//! Cores with a table of eigenvalues in the place of an order.

use std::sync::Arc;

use hdl_gen_sim::{Complex64, Golden, table_values};
use hdl_gen_spec::{Description, EigenTable, FrameSettings, OrderTable, Ratio, Spec};

use super::{Core, Error, ErrorKind, Sample, core::row_length};
use crate::loading;

/// A table has an eigenvalue for each of the [`n`](Self::n) eigenvectors, by their sign changes. With several
/// [`rows`](Self::rows), as many more follow for the columns.
impl Core {
    /// The table that is built into the core, whether it was given as eigenvalues or as orders.
    pub fn eigenvalues(&self) -> Option<Vec<Complex64>> {
        self.0.description.table().map(|table| table_values(&table, self.n()).to_vec())
    }

    /// The built-in table, if it was given as orders.
    pub fn order_table(&self) -> Option<&[Ratio]> {
        if let Some(OrderTable::Orders(orders)) = &self.0.description.order_table {
            Some(orders)
        } else {
            None
        }
    }

    /// The width of `eigen_re` and `eigen_im`, if the core loads its table at run time.
    pub fn eigen_bits(&self) -> Option<u32> {
        self.0.description.eigen_bits
    }

    /// The words for `eigen_re` and `eigen_im` that are nearest to `eigenvalue`.
    pub fn eigen_words(&self, eigenvalue: Complex64) -> Result<[i64; 2], Error> {
        eigen_words(&self.0.description, eigenvalue)
    }

    /// The table that gives each eigenvector its own order.
    pub fn table_of_orders(&self, orders: &[Ratio]) -> Result<Vec<Complex64>, Error> {
        checked(&self.0.description, EigenTable::Orders(orders.into())).map(|table| table.to_vec())
    }

    /// The table that cuts each row into transforms of `length` points at `order`. Any columns are transformed whole, at
    /// the same order.
    pub fn table_of_length(&self, length: usize, order: Ratio) -> Result<Vec<Complex64>, Error> {
        let table = loading::of_lengths(&self.0.description, [Some(length), None], [order; 2]);
        table.map(|table| table.to_vec()).map_err(|cause| ErrorKind::Input.because(cause))
    }

    /// Like [`transform`](Self::transform) for a core that loads its table, once `table` is loaded.
    ///
    /// ```
    /// use hdl_gen::{Complex, Core, Eigenvalues, Options, Sample};
    ///
    /// let mut options = Options::new(4, 12);
    /// options.eigenvalues = Some(Eigenvalues::Runtime);
    /// let core = Core::generate(&options)?;
    ///
    /// let hadamard = [1.0, -1.0, 1.0, -1.0].map(Complex::from);
    /// let output = core.transform_with(&[10, 20, 30, 40].map(Sample::from), &hadamard)?;
    /// assert_eq!(output, [50, -10, -20, 0].map(Sample::from));
    /// # Ok::<(), hdl_gen::Error>(())
    /// ```
    pub fn transform_with(&self, frames: &[Sample], table: &[Complex64]) -> Result<Vec<Sample>, Error> {
        self.transform_owned_with(frames.to_vec(), table)
    }

    /// That transform in the frames' own memory. No release promises it.
    #[doc(hidden)]
    pub fn transform_owned_with(
        &self,
        frames: Vec<Sample>,
        table: &[Complex64],
    ) -> Result<Vec<Sample>, Error> {
        self.run(frames, &FrameSettings::of_table(loadable(&self.0.description, table)?))
    }
}

/// The transform of one frame with a table of eigenvalues, in floating point.
///
/// The frame has `rows` rows in raster order, and the table is as [`Core::transform_with`] takes it.
pub fn exact_transform_with(
    frame: &[Sample],
    rows: usize,
    table: &[Complex64],
) -> Result<Vec<Complex64>, Error> {
    let n = row_length(frame, rows)?;
    let sizes = Spec::of_frame(n, rows).map_err(|cause| ErrorKind::Input.because(cause))?;
    Ok(Golden::of_table(n, rows, &checked(&sizes, EigenTable::Values(table.into()))?).transform(frame))
}

fn checked(core: &Spec, table: EigenTable) -> Result<Arc<[Complex64]>, Error> {
    loading::eigenvalues(core, &table).map_err(|cause| ErrorKind::Input.because(cause))
}

/// `table`, if `core` can load it.
pub(super) fn loadable(core: &Description, table: &[Complex64]) -> Result<Arc<[Complex64]>, Error> {
    check_ports(core)?;
    checked(core, EigenTable::Values(table.into()))
}

pub(super) fn eigen_words(core: &Description, eigenvalue: Complex64) -> Result<[i64; 2], Error> {
    check_ports(core)?;
    let alone = hdl_gen_spec::within_unit_circle(&[eigenvalue]);
    match EigenTable::Values(alone.clone()).fault() {
        Some((_, cause)) => Err(ErrorKind::Input.because(format!("the eigenvalue {cause}"))),
        None => Ok(core.eigen_words(alone[0])),
    }
}

fn check_ports(core: &Description) -> Result<(), Error> {
    let source = core.eigenvalue_source();
    let cause =
        format!("{} has {source}, and loads no table; generate it with Eigenvalues::Runtime", core.name);
    if core.loads_table() { Ok(()) } else { Err(ErrorKind::Input.because(cause)) }
}
