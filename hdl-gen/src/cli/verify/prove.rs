//! `verify --prove`: the error bound, derived again from the netlist.

use hdl_gen_prove::{Proof, Refusal};
use hdl_gen_spec::{Core, Part, Ratio, Spec, printed_bound};
use hdl_gen_testbench::Progress;
use serde::Serialize;

use crate::cli::{
    Failure, Outcome,
    choice::{Choice, TableArgs, needs_ports},
    order,
};

/// Simple fractions leave most of the eigenvalues' logic idle, and this is none.
const DEFAULT_ORDER: &str = "0.37";

#[derive(clap::Args)]
#[group(skip)]
#[command(mut_group("table", |flags| flags.requires("prove")))]
pub struct Args {
    /// Also derive the error bound again, from the netlist alone; for frames of up to 65536 samples
    #[arg(long)]
    prove: bool,

    /// The orders at which --prove takes a core generated with --order runtime or --eigenvalues runtime
    /// [default: 0.37]
    #[arg(long, requires = "prove", value_name = "A,...", value_delimiter = ',', allow_hyphen_values = true)]
    #[arg(value_parser = order::parse)]
    order: Vec<Ratio>,

    /// The order down the columns for each of those, or one for all [default: as --order]
    #[arg(long, requires = "prove", value_name = "A,...", value_delimiter = ',', allow_hyphen_values = true)]
    #[arg(value_parser = order::parse)]
    column_order: Vec<Ratio>,

    #[command(flatten)]
    table: TableArgs,
}

/// What `--prove` found.
#[derive(Default, Serialize)]
pub struct Proved {
    /// The largest of the orders' bounds, unless one has none.
    proved_bound: Option<f64>,
    proofs: Vec<AtOrder>,
    /// Why `error_bound` is not confirmed.
    #[serde(skip)]
    pub doubt: Option<String>,
}

#[derive(Serialize)]
struct AtOrder {
    #[serde(flatten)]
    choice: Choice,
    bound: f64,
    mean_error: f64,
    samples: usize,
    covered_samples: usize,
    #[serde(skip)]
    phrase: String,
}

impl Args {
    /// Nothing without `--prove`. It fails only for bad options and for a core that is too large.
    pub fn derive(&self, core: &Core, progress: Progress) -> Outcome<Option<Proved>> {
        if !self.prove {
            return Ok(None);
        }
        let (cases, mut proved) = (self.choices(&core.description)?, Proved::default());
        for (index, choice) in cases.iter().enumerate() {
            let share = |done| Some((index as f64 + done) / cases.len() as f64);
            match hdl_gen_prove::prove(core, &choice.settings, &mut |done| {
                progress("deriving the bound", share(done))
            }) {
                Ok(proof) => proved.add(core, choice, &proof),
                Err(refusal) if refusal.is_too_large() => return Err(Failure::input(refusal)),
                Err(refusal) => {
                    proved.refuse(core, choice, &refusal);
                    break;
                }
            }
        }
        Ok(Some(proved))
    }

    fn choices(&self, spec: &Spec) -> Outcome<Vec<Choice>> {
        let (orders, columns) = (self.order.len().max(1), self.column_order.len());
        if spec.is_fixed() && self.order.len() + columns > 0 {
            return Err(Failure::input(match spec.order {
                Some(order) => {
                    format!("this core's order is fixed at {order}; leave out --order and --column-order")
                }
                None => needs_ports(spec, if self.order.is_empty() { "--column-order" } else { "--order" }),
            }));
        }
        if spec.rows == 1 && columns > 0 {
            return Err(Failure::input("this core has no rows; leave out --column-order"));
        }
        if columns > 1 && columns != orders {
            return Err(Failure::input(format!(
                "--column-order has {columns} orders, and --order {orders}; give as many, or one for all"
            )));
        }
        let default = DEFAULT_ORDER.parse().expect("it is a decimal");
        let choice = |index: usize| {
            let order = self.order.get(index).copied().unwrap_or(default);
            let column_order = self.column_order.get(index % columns.max(1)).copied().unwrap_or(order);
            self.table.choice(spec, Some([order, column_order]))
        };
        (0..orders).map(choice).collect()
    }
}

/// Where the transform is the user's choice, a phrase that names it.
fn phrase(spec: &Spec, choice: &Choice) -> String {
    let decimal = |order: Ratio| format!("{:.4}", order.numerator() as f64 / order.denominator() as f64);
    let at_orders = |[order, column_order]: [Ratio; 2]| match spec.rows {
        1 => format!("at order {}", decimal(order)),
        _ => format!("at order {} and column order {}", decimal(order), decimal(column_order)),
    };
    if spec.is_fixed() { String::new() } else { format!(" {}", choice.phrase(at_orders)) }
}

impl Proved {
    fn add(&mut self, core: &Core, choice: &Choice, proof: &Proof) {
        let (description, worst, bound) = (&core.description, proof.worst, proof.bound());
        self.proved_bound = Some(self.proved_bound.map_or(bound, |before| before.max(bound)));
        self.proofs.push(AtOrder {
            choice: choice.clone(),
            bound,
            mean_error: proof.mean_error,
            samples: description.samples(),
            covered_samples: proof.covered,
            phrase: phrase(description, choice),
        });
        if !proof.confirms(description.error_bound) && self.doubt.is_none() {
            self.doubt = Some(format!(
                "cannot confirm the bound of {} LSB{}: the netlist gives {} LSB for {} of sample {}, of which \
                 constants make {:.4}, truncations {:.4} and bias {:.4}; generate the core again",
                printed_bound(description.error_bound),
                phrase(description, choice),
                printed_bound(bound),
                description.output_port(if worst.imaginary { Part::Im } else { Part::Re }).name,
                worst.sample,
                worst.constants,
                worst.truncations,
                worst.centre.abs(),
            ));
        }
    }

    fn refuse(&mut self, core: &Core, choice: &Choice, refusal: &Refusal) {
        self.proved_bound = None;
        self.doubt =
            Some(format!("cannot confirm the bound{}: {refusal}", phrase(&core.description, choice)));
    }

    /// A line of the summary for each order.
    pub fn lines(&self) -> impl Iterator<Item = String> {
        self.proofs.iter().map(|AtOrder { bound, mean_error, samples, covered_samples, phrase, .. }| {
            let covered = match covered_samples == samples {
                true => format!("all {samples}"),
                false => format!("a sample of {covered_samples} of the {samples}"),
            };
            let (bound, mean) = (printed_bound(*bound), printed_bound(*mean_error));
            format!(
                "bound {bound} LSB and mean within {mean} LSB{phrase}, on {covered} outputs; no word wraps"
            )
        })
    }
}
