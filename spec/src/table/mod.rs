//! Tables of eigenvalues, which take the place of an order.

mod copy;
mod words;

use std::{fmt, path::PathBuf, str::FromStr, sync::Arc};

use num_complex::Complex64;

use crate::{Options, Ratio, Spec};

pub(crate) use copy::COPIES;
pub(crate) use words::{LEAST_EIGEN_BITS, MAX_EIGEN_BITS, default_eigen_bits};

/// A magnitude that is at most this far over 1 is brought back to 1.
pub const MAGNITUDE_TOLERANCE: f64 = 1e-6;
/// What dividing by its magnitude may leave of a value's squared magnitude over 1.
const ROUNDING_EXCESS: f64 = 8.0 * f64::EPSILON;

const RUNTIME: &str = "runtime";
const VALUES_FILE: &str = "eigenvalues.csv";
const ORDERS_FILE: &str = "order-table.csv";

/// The value of `--eigenvalues`: gₖ in y = Σₖ gₖ zₖ zₖᵀ x, where zₖ is the eigenvector with k sign changes.
///
/// A table has N entries. With R rows it has N + R: those along the rows, and then those down the columns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Eigenvalues {
    /// Written through the core's ports.
    Runtime,
    /// Built into the core, from a table in this file.
    File(PathBuf),
    /// Built into the core. No magnitude may be over 1.
    Values(Arc<[Complex64]>),
}

/// The value of `--order-table`: an order aₖ for each eigenvector, so that gₖ = e^(−jπk·aₖ).
///
/// A table has N entries. With R rows it has N + R: those along the rows, and then those down the columns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum OrderTable {
    /// The table in this file.
    File(PathBuf),
    /// The orders themselves.
    Orders(Arc<[Ratio]>),
}

/// A table that has been read, in either form.
#[derive(Clone, Debug, PartialEq)]
pub enum EigenTable {
    /// Each gₖ.
    Values(Arc<[Complex64]>),
    /// Each aₖ.
    Orders(Arc<[Ratio]>),
}

impl EigenTable {
    /// How many entries it has.
    pub fn entries(&self) -> usize {
        match self {
            Self::Values(values) => values.len(),
            Self::Orders(orders) => orders.len(),
        }
    }

    /// The option that takes this form.
    pub fn flag(&self) -> &'static str {
        if matches!(self, Self::Values(_)) { "--eigenvalues" } else { "--order-table" }
    }

    /// The name of its copy in a core's folder.
    pub fn file_name(&self) -> &'static str {
        if matches!(self, Self::Values(_)) { VALUES_FILE } else { ORDERS_FILE }
    }

    /// The text of that copy: a heading, and a row for each entry with every digit that it needs.
    pub fn text(&self) -> String {
        let (heading, rows): (_, Vec<_>) = match self {
            Self::Values(values) => {
                ("re,im", values.iter().map(|z| format!("{:?},{:?}", z.re, z.im)).collect())
            }
            Self::Orders(orders) => ("order", orders.iter().map(Ratio::to_string).collect()),
        };
        format!("{heading}\n{}\n", rows.join("\n"))
    }

    /// The CRC-32 of that text, which tells two tables apart in names.
    pub fn checksum(&self) -> String {
        format!("{:08x}", crc32fast::hash(self.text().as_bytes()))
    }

    /// The first entry that is no eigenvalue, with what is wrong with it.
    pub fn fault(&self) -> Option<(usize, String)> {
        let Self::Values(values) = self else { return None };
        let is_allowed = |z: &Complex64| magnitude(*z) <= 1.0 + MAGNITUDE_TOLERANCE;
        let index = values.iter().position(|z| !is_allowed(z))?;
        let cause = match values[index] {
            z if z.is_finite() => format!(
                "has the magnitude {}, and none may be over 1; divide the table by its largest magnitude",
                crate::spelling(&((z.norm() * 1e7).round() / 1e7))
            ),
            _ => "is no finite number; give a magnitude of at most 1".into(),
        };
        Some((index, cause))
    }
}

/// The same on every platform, which `hypot` is not.
fn magnitude(z: Complex64) -> f64 {
    z.norm_sqr().sqrt()
}

/// `values` with each magnitude that is just over 1 brought back to 1. A second call changes nothing.
pub fn within_unit_circle(values: &[Complex64]) -> Arc<[Complex64]> {
    let brought_back = |&z: &Complex64| {
        let is_just_over = z.norm_sqr() > 1.0 + ROUNDING_EXCESS && magnitude(z) <= 1.0 + MAGNITUDE_TOLERANCE;
        // Adding zero makes −0 into 0, so that equal tables have one name.
        (if is_just_over { z / magnitude(z) } else { z }) + Complex64::ZERO
    };
    values.iter().map(brought_back).collect()
}

impl Eigenvalues {
    pub(crate) fn resolved(self) -> Self {
        if let Self::Values(values) = self { Self::Values(within_unit_circle(&values)) } else { self }
    }

    fn table(&self) -> Option<EigenTable> {
        if let Self::Values(values) = self { Some(EigenTable::Values(values.clone())) } else { None }
    }

    /// Its part of a default name.
    pub(crate) fn suffix(&self) -> String {
        format!("eig{}", self.clone().resolved().table().map_or(RUNTIME.into(), |table| table.checksum()))
    }
}

impl OrderTable {
    fn table(&self) -> Option<EigenTable> {
        if let Self::Orders(orders) = self { Some(EigenTable::Orders(orders.clone())) } else { None }
    }

    /// Its part of a default name.
    pub(crate) fn suffix(&self) -> String {
        format!("ord{}", self.table().map(|table| table.checksum()).unwrap_or_default())
    }
}

impl Options {
    /// Puts `table` in the place of any other.
    #[doc(hidden)]
    pub fn set_table(&mut self, table: EigenTable) {
        (self.eigenvalues, self.order_table) = match table {
            EigenTable::Values(values) => (Some(Eigenvalues::Values(values)), None),
            EigenTable::Orders(orders) => (None, Some(OrderTable::Orders(orders))),
        };
    }
}

impl Spec {
    /// The table that is built into the core, if there is one.
    pub fn table(&self) -> Option<EigenTable> {
        let values = self.eigenvalues.as_ref().and_then(Eigenvalues::table);
        values.or_else(|| self.order_table.as_ref()?.table())
    }

    /// Whether a table is written through the core's ports.
    pub fn loads_table(&self) -> bool {
        self.eigenvalues == Some(Eigenvalues::Runtime)
    }

    /// Whether the transform is settled when the core is generated, by fixed orders or by a table.
    pub fn is_fixed(&self) -> bool {
        self.order_bits.is_none() && !self.loads_table()
    }

    /// What its eigenvalues follow from, for a sentence: `order 0.37`, or `a table of orders`.
    pub fn eigenvalue_source(&self) -> String {
        match (self.order, self.table()) {
            (Some(order), _) => format!("order {order}"),
            (_, Some(EigenTable::Orders(_))) => "a table of orders".into(),
            (_, Some(EigenTable::Values(_))) => "a table of eigenvalues".into(),
            _ => "eigenvalues loaded at run time".into(),
        }
    }

    /// What limits a claim to a fixed core's own transform, for a sentence.
    pub fn at_own_eigenvalues(&self) -> &'static str {
        if self.order.is_some() { "at this order" } else { "with this table" }
    }

    /// The entries of a table for this core.
    pub fn table_entries(&self) -> usize {
        self.n + if self.rows > 1 { self.rows } else { 0 }
    }

    /// That count, and why, for a message.
    pub fn wanted_entries(&self) -> String {
        match self.rows {
            1 => format!("{}, one for each eigenvector", self.n),
            rows => format!(
                "{}: {} along the rows, and then {rows} down the columns",
                self.table_entries(),
                self.n
            ),
        }
    }
}

fn path_of(text: &str) -> Result<PathBuf, String> {
    if text.is_empty() { Err("give the file that holds the table".into()) } else { Ok(text.into()) }
}

/// `runtime`, or else the path of a file.
impl FromStr for Eigenvalues {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.trim().eq_ignore_ascii_case(RUNTIME) {
            Ok(Self::Runtime)
        } else {
            path_of(text).map(Self::File)
        }
    }
}

/// The path of a file.
impl FromStr for OrderTable {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.trim().eq_ignore_ascii_case(RUNTIME) {
            return Err(
                "a table that is loaded at run time holds eigenvalues; give --eigenvalues runtime".into()
            );
        }
        path_of(text).map(Self::File)
    }
}

fn write_path(f: &mut fmt::Formatter<'_>, path: &std::path::Path) -> fmt::Result {
    let text = path.to_string_lossy();
    // Either would be read as something else than a path.
    let needs_folder = text.starts_with('-') || text.trim().eq_ignore_ascii_case(RUNTIME);
    let text = if needs_folder { format!("./{text}").into() } else { text };
    f.write_str(&shlex::try_quote(&text).unwrap_or_else(|_| text.clone()))
}

/// As a word of a shell command. Entries that are in no file show as the name of their copy in a core's folder.
impl fmt::Display for Eigenvalues {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Runtime => f.write_str(RUNTIME),
            Self::File(path) => write_path(f, path),
            Self::Values(_) => f.write_str(VALUES_FILE),
        }
    }
}

/// Likewise.
impl fmt::Display for OrderTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => write_path(f, path),
            Self::Orders(_) => f.write_str(ORDERS_FILE),
        }
    }
}
