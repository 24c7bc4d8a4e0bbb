//! A core's folder: writing it without loss, and reading it without trust.

mod check;
mod error;
mod manifest;
mod read;
mod upgrade;
mod write;

pub use error::{Clash, FolderError};
use error::{cannot, damaged};
pub use read::{edited_sources, read, read_description, unpack};
pub use write::{Backup, Written, check_destination, pack, write};

use crate::{Description, Spec};

/// The description.
pub const DESCRIPTION: &str = "core.json";

/// Holds a new core while it is written.
const STAGING: &str = ".hdl-gen-staging";
/// Holds a complete new core while its files move into place.
const READY: &str = ".hdl-gen-ready";

type Check = std::result::Result<(), String>;
type Result<T> = std::result::Result<T, FolderError>;

/// A netlist file's first line. It repeats what the hardware fixes, so that an edit of `core.json` shows.
///
/// A fact that the first release lacks stands only where it applies, and before the latency. So that release's
/// folders match, and it refuses a core that it would misread.
fn heading(description: &Description) -> String {
    let Description { top, latency, interval, spec, .. } = description;
    let Spec { n, bits, lanes, input, order, rows, shift, .. } = spec;
    let order = match (order, spec.table()) {
        (Some(order), _) => order.to_string(),
        (_, Some(table)) => format!("table:{}", table.checksum()),
        _ => "table:runtime".into(),
    };
    let later = [
        (spec.order.is_none() && *rows > 1).then(|| format!(" rows={rows}")),
        spec.column_order.map(|order| format!(" rows={rows} column_order={order}")),
        (*shift != 0).then(|| format!(" shift={shift}")),
        spec.has_ready().then(|| format!(" interval={interval}")),
    ];
    let later: String = later.into_iter().flatten().collect();
    format!(
        "# top={top} n={n} bits={bits} lanes={lanes} input={input} order={order}{later} latency={latency}"
    )
}
