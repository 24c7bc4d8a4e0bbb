//! From flags to options whose table has been read, and from options back to a command that the user can paste.

use std::path::{Path, PathBuf};

use hdl_gen_samples::TableForm;
use hdl_gen_spec::{Description, EigenTable, Eigenvalues, Flags, OptionError, Options, OrderTable, Spec};

use crate::inverse;

/// The options that `flags` ask for. `first` is the core of `--inverse-of`.
pub fn options(flags: Flags, first: Option<&Spec>) -> Result<Options, OptionError> {
    let tables =
        [("--eigenvalues", flags.eigenvalues.is_some()), ("--order-table", flags.order_table.is_some())];
    // Options cannot tell --order 0.5 from no order.
    if let Some((flag, _)) = tables.into_iter().find(|&(_, is_given)| is_given && flags.order.is_some()) {
        return Err(OptionError::beside_table(flag, "--order"));
    }
    match first {
        Some(first) => inverse::options(first, flags),
        None => with_table_read(flags.options()),
    }
}

/// The flags of a `command` that hdl-gen wrote for a core with the table of `core`, unless it has been edited.
pub fn flags_of(command: &str, core: &Spec) -> Option<Flags> {
    let flags = Flags::from_command(command).ok()?;
    Some(Flags { eigenvalues: core.eigenvalues.clone(), order_table: core.order_table.clone(), ..flags })
}

/// `options` with the entries of any table's file in the place of its path.
pub fn with_table_read(mut options: Options) -> Result<Options, OptionError> {
    let (form, path) = match (&options.eigenvalues, &options.order_table) {
        (Some(Eigenvalues::File(path)), None) => (TableForm::Values, path),
        (None, Some(OrderTable::File(path))) => (TableForm::Orders, path),
        _ => return Ok(options),
    };
    let table = form.read_file(path, &Spec::of_frame(options.n, options.rows)?)?;
    options.set_table(table);
    Ok(options)
}

/// The file that holds a core's table, if it has one built in. The core's own command names only the folder's copy.
#[derive(Clone, Debug, Default)]
pub struct TableFile(Option<PathBuf>);

impl TableFile {
    /// The one that these flags name.
    pub fn of(flags: &Flags) -> Self {
        match (&flags.eigenvalues, &flags.order_table) {
            (Some(Eigenvalues::File(path)), _) | (_, Some(OrderTable::File(path))) => {
                Self(Some(path.clone()))
            }
            _ => Self(None),
        }
    }

    /// The copy in a core's folder.
    pub fn copy_in(folder: &Path, core: &Description) -> Self {
        Self(core.table().map(|table| folder.join(table.file_name())))
    }

    /// This one if it can be read again, which a pipe cannot, and else the `other`.
    pub fn or(self, other: Self) -> Self {
        if self.0.as_deref().is_some_and(Path::is_file) { self } else { other }
    }

    /// Its path, as plain text.
    pub fn path(&self) -> Option<String> {
        self.0.as_ref().map(|path| path.display().to_string())
    }

    /// `command` with this file in the place of the copy's bare name.
    pub fn named_in(&self, command: &str) -> String {
        let Some(path) = &self.0 else { return command.into() };
        let forms = [EigenTable::Values([].into()), EigenTable::Orders([].into())];
        let with_file = |form: EigenTable| {
            let (before, after) = command.split_once(&format!("{} {}", form.flag(), form.file_name()))?;
            Some((
                before.len(),
                format!("{before}{} {}{after}", form.flag(), Eigenvalues::File(path.clone())),
            ))
        };
        // Any later match is within a folder's name.
        forms.into_iter().filter_map(with_file).min().map_or(command.into(), |(_, named)| named)
    }
}
