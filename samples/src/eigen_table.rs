//! Files that hold a table of eigenvalues or of orders. The readers are those of samples, and nothing is scaled.

use std::{fs::File, io::Read, path::Path};

use hdl_gen_sim::Complex64;
use hdl_gen_spec::{EigenTable, Ratio, Spec, within_unit_circle};

use super::{
    read::read,
    request::ReadRequest,
    source::{Coding, NO_SAMPLES, Place, ReadError, Result, refuse},
};

/// Surplus entries are counted up to here, so that a wrong file is refused quickly.
const MOST_COUNTED: usize = 1 << 20;
/// An order under this is rounded to the 30 places that are kept. Floating-point arithmetic leaves such for zero.
const NEGLIGIBLE_ORDER: f64 = 1e-9;

/// What a file's entries are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableForm {
    /// Real or complex eigenvalues.
    Values,
    /// An order for each eigenvector.
    Orders,
}

impl TableForm {
    /// The table in a file, for a core with the frame of `core`. An error names the file, the place and the cure.
    pub fn read_file(self, path: &Path, core: &Spec) -> std::result::Result<EigenTable, String> {
        let table = File::open(path).map_err(ReadError::Io).and_then(|file| self.read(file, path, core));
        table.map_err(|error| match error {
            ReadError::Io(error) => format!("cannot read the table {}: {error}", path.display()),
            other => format!("{}: {other}", path.display()),
        })
    }

    pub(crate) fn read(self, input: impl Read, path: &Path, core: &Spec) -> Result<EigenTable> {
        let request = ReadRequest::for_table(core.table_entries(), self == Self::Values, path);
        let mut entries = Vec::new();
        let found = read(input, &request, &mut |value, place| {
            entries.push((value, place));
            if entries.len() > MOST_COUNTED {
                refuse!("it has more than {MOST_COUNTED} entries; give {}", core.wanted_entries());
            }
            Ok(())
        });
        let found = found.map_err(|error| self.without_flags(error))?;
        if matches!(found.coding, Coding::Words | Coding::Pcm(_)) {
            refuse!("it holds integer words, whose scale is unknown; {}", self.plain_layout());
        }
        check_count(&entries, core)?;
        if self == Self::Orders {
            let spelling = |index: usize| found.spellings.get(index).and_then(Option::as_deref);
            let orders = entries.iter().enumerate().map(|(index, &entry)| order(entry, spelling(index)));
            return orders.collect::<Result<_>>().map(EigenTable::Orders);
        }
        let values = Vec::from_iter(entries.iter().map(|&(value, _)| value));
        let table = EigenTable::Values(within_unit_circle(&values));
        match table.fault() {
            Some((index, cause)) => refuse!("{}: the eigenvalue {cause}", entries[index].1),
            None => Ok(table),
        }
    }

    /// The readers' cures name flags like `--column`, which are for samples alone.
    fn without_flags(self, error: ReadError) -> ReadError {
        let ReadError::Bad(message) = error else { return error };
        let message = message.replacen(NO_SAMPLES, "it holds no entries", 1);
        let mut clauses = message.split("; ");
        let cause = clauses.next().unwrap_or_default();
        let (with_flags, others): (Vec<_>, Vec<_>) = clauses.partition(|clause| clause.contains(" --"));
        let layout = (others.is_empty() || !with_flags.is_empty()).then(|| self.plain_layout());
        ReadError::Bad(Vec::from_iter([cause].into_iter().chain(others).chain(layout)).join("; "))
    }

    fn plain_layout(self) -> &'static str {
        match self {
            Self::Values => {
                "write the heading re,im and then an eigenvalue in each row, like 0.6,-0.8, or save a vector as .npy"
            }
            Self::Orders => {
                "write the heading order and then an order in each row, like 0.37 or 1/3, or save a vector as .npy"
            }
        }
    }
}

fn check_count(entries: &[(Complex64, Place)], core: &Spec) -> Result {
    let (count, wanted) = (entries.len(), core.wanted_entries());
    match (entries.get(core.table_entries()), entries) {
        (Some((_, place)), _) => refuse!("{place}: the table goes on, to {count} entries; give {wanted}"),
        _ if count == core.table_entries() => Ok(()),
        (_, [(_, first), .., (_, last)]) => {
            refuse!(
                "{last}: the table ends after {count} entries, of which the first is at {first}; give {wanted}"
            )
        }
        (_, [(_, only)]) => refuse!("{only}: the table has just this entry; give {wanted}"),
        (_, []) => refuse!("it holds no entries; give {wanted}"),
    }
}

/// The order that a text spells, or else the shortest decimal that gives the floating-point `value`.
fn order((value, place): (Complex64, Place), spelling: Option<&str>) -> Result<Ratio> {
    if !value.is_finite() {
        refuse!("{place}: the order is no finite number; replace it");
    } else if value.im != 0.0 {
        refuse!(
            "{place}: the order has a second, imaginary part; give real orders, or the file to --eigenvalues"
        );
    }
    let exact = spelling.map_or_else(|| format!("{:e}", value.re).parse(), str::parse);
    match exact {
        Err(_) if value.re.abs() < NEGLIGIBLE_ORDER => format!("{:.30}", value.re).parse(),
        exact => exact,
    }
    .or_else(|cause| refuse!("{place}: {cause}"))
}
