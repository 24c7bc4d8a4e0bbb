//! What `run` and `verify --prove` give a core that takes its orders or its table at run time.

use std::path::PathBuf;

use clap::ValueHint;
use hdl_gen_netlist::require;
use hdl_gen_samples::TableForm;
use hdl_gen_spec::{FrameSettings, Ratio, Spec, number};
use serde::Serialize;

use super::{Failure, Outcome};
use crate::{inverse::conjugates, loading};

// The flags for a core with --eigenvalues runtime. They go beside the command's own --order and --column-order.
#[derive(clap::Args)]
#[group(id = "table", multiple = true)]
pub struct TableArgs {
    /// The eigenvalues, for a core generated with --eigenvalues runtime
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    #[arg(conflicts_with_all = ["order_table", "order", "column_order", "length", "column_length"])]
    eigenvalues: Option<PathBuf>,

    /// An order for each eigenvector, for such a core
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    #[arg(conflicts_with_all = ["order", "column_order", "length", "column_length"])]
    order_table: Option<PathBuf>,

    /// With --order, such a core cuts each row into transforms of L points [default: N]
    #[arg(long, value_name = "L", value_parser = number::<usize>("a power of two"), allow_negative_numbers = true)]
    length: Option<usize>,

    /// Likewise, each column [default: R]
    #[arg(long, value_name = "L", value_parser = number::<usize>("a power of two"), allow_negative_numbers = true)]
    column_length: Option<usize>,

    /// Load the conjugates of those eigenvalues, which undo them if their magnitudes are 1
    #[arg(long)]
    conjugate: bool,
}

/// The transform that a core is set to. As JSON it is a few keys of a summary.
#[derive(Clone, Serialize)]
pub struct Choice {
    #[serde(skip)]
    pub settings: FrameSettings,
    /// The orders that are applied, unless a table takes their place.
    order: Option<String>,
    column_order: Option<String>,
    /// That table's file.
    #[serde(skip_serializing_if = "Option::is_none")]
    table: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    length: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column_length: Option<usize>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    conjugate: bool,
    #[serde(skip)]
    pub orders: Option<[Ratio; 2]>,
}

impl TableArgs {
    /// The table's file, if one is named.
    pub fn file(&self) -> Option<(TableForm, &PathBuf)> {
        let values = self.eigenvalues.as_ref().map(|path| (TableForm::Values, path));
        values.or(self.order_table.as_ref().map(|path| (TableForm::Orders, path)))
    }

    /// What these flags and `orders` make of `core`. Whether a fixed order is the one that was asked for is not checked.
    pub fn choice(&self, core: &Spec, orders: Option<[Ratio; 2]>) -> Outcome<Choice> {
        let settings = self.settings(core, orders).map_err(Failure::input)?;
        let file = self.file().map(|(_, path)| path.display().to_string());
        let orders = settings.orders(core).or(orders.filter(|_| core.loads_table() && file.is_none()));
        Ok(Choice {
            settings,
            order: orders.map(|[order, _]| order.to_string()),
            column_order: orders.filter(|_| core.rows > 1).map(|[_, order]| order.to_string()),
            table: file.or_else(|| Some(core.table()?.file_name().into())),
            length: self.length,
            column_length: self.column_length,
            conjugate: self.conjugate,
            orders,
        })
    }

    fn settings(&self, core: &Spec, orders: Option<[Ratio; 2]>) -> Result<FrameSettings, String> {
        require!(
            self.eigenvalues.as_ref().is_none_or(|path| path != "runtime"),
            "--eigenvalues runtime is for generating a core; here, give the file that holds the table"
        );
        if !core.loads_table() {
            self.check_without_ports(core)?;
            return match orders {
                _ if core.is_fixed() => Ok(FrameSettings::NONE),
                Some([order, column_order]) => Ok(FrameSettings::nearest(core, order, column_order)),
                None => Err("this core takes its order at run time; give one, like --order 0.37".into()),
            };
        }
        require!(
            core.rows > 1 || self.column_length.is_none(),
            "this core has no rows; leave out --column-length"
        );
        let table = match (self.file(), orders) {
            (Some((form, path)), _) => loading::eigenvalues(core, &form.read_file(path, core)?)?,
            (_, Some(orders)) => loading::of_lengths(core, [self.length, self.column_length], orders)?,
            _ if self.length.or(self.column_length).is_some() => {
                return Err("a length needs an order; give one, like --order 0.37".into());
            }
            _ => {
                let cure = "give --eigenvalues FILE, --order-table FILE, or an order like --order 0.37";
                return Err(format!("this core loads its table at run time; {cure}"));
            }
        };
        Ok(FrameSettings::of_table(if self.conjugate { conjugates(&table) } else { table }))
    }

    /// A core that loads no table takes none but the one that is built into it.
    fn check_without_ports(&self, core: &Spec) -> Result<(), String> {
        let is_built_in = match (self.file(), core.table()) {
            (Some((form, path)), Some(own)) => form.read_file(path, core)? == own,
            _ => false,
        };
        let given = [
            ("--eigenvalues", self.eigenvalues.is_some() && !is_built_in),
            ("--order-table", self.order_table.is_some() && !is_built_in),
            ("--length", self.length.is_some()),
            ("--column-length", self.column_length.is_some()),
            ("--conjugate", self.conjugate),
        ];
        given
            .into_iter()
            .find(|&(_, is_given)| is_given)
            .map_or(Ok(()), |(flag, _)| Err(needs_ports(core, flag)))
    }
}

/// The refusal of a `flag` that only a core with the ports of a table takes.
pub fn needs_ports(core: &Spec, flag: &str) -> String {
    format!(
        "this core was generated with {}, and loads no other table; leave out {flag}, or generate one with \
         --eigenvalues runtime",
        core.eigenvalue_source()
    )
}

impl Choice {
    /// Like `at order 0.37` or `with the table in filter.csv`, where `orders` spells the orders.
    pub fn phrase(&self, orders: impl Fn([Ratio; 2]) -> String) -> String {
        let parts = [
            self.orders.map(orders),
            self.table.as_ref().map(|file| format!("with the table in {file}")),
            self.length.map(|length| format!("at length {length}")),
            self.column_length.map(|length| format!("at column length {length}")),
            self.conjugate.then(|| "conjugated".into()),
        ];
        Vec::from_iter(parts.into_iter().flatten()).join(", ")
    }
}
