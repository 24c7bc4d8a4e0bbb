//! What to explore.

use hdl_gen_fabric::Device;
use hdl_gen_spec::{Algorithm, Architecture, Multipliers, Options, Order, Spec};

use super::CoreRow;
use crate::{request::TableFile, sample_rate::SampleRate};

pub struct ExploreRequest {
    /// The options that all cores share.
    pub base: Options,
    pub table_file: TableFile,
    pub choices: ComparedValues,
    /// The chip to size every core for.
    pub device: Option<&'static Device>,
    /// The same, if the cores must fit it. A family's default chip only sizes them.
    pub chip: Option<&'static Device>,
    /// The clock in MHz, if the user has named one or a sample rate. Every core is then made for it and for `chip`.
    pub clock: Option<f64>,
    /// What the rate of the `limits` stands for, if it was given so.
    pub sample_rate: Option<SampleRate>,
    pub limits: Limits,
    /// A factor on the work that is spent.
    pub effort: u32,
}

/// The values to compare. An empty list stands for all that are worth it, but there must be an accuracy.
pub struct ComparedValues {
    pub lanes: Vec<usize>,
    pub architectures: Vec<Architecture>,
    pub algorithms: Vec<Algorithm>,
    pub radices: Vec<usize>,
    pub multipliers: Vec<Multipliers>,
    pub max_errors: Vec<f64>,
}

/// The most LUTs and DSP blocks, and the fewest samples a clock.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub luts: Option<u64>,
    pub dsps: Option<u64>,
    pub rate: f64,
}

impl Limits {
    /// The LUTs may be `slack` times their limit.
    pub fn admit(&self, row: &CoreRow, slack: f64) -> bool {
        self.luts.is_none_or(|most| row.luts as f64 <= most as f64 * slack)
            && self.dsps.is_none_or(|most| row.dsps <= most)
            && row.rate >= self.rate
    }
}

/// Whether an order makes cores unusually small. At p/2^q the eigenvalues repeat after 2^(q+1), and all but q of a
/// one-pass core's rotations are free. Whole numbers of halves have closed forms at every length.
pub fn is_special(spec: &Spec) -> bool {
    let dimensions = [(spec.order, spec.n), (spec.column_order, spec.rows)];
    dimensions.into_iter().any(|dimension| match dimension {
        (Some(Order::Fixed(order)), length) => {
            let denominator = order.denominator().unsigned_abs();
            denominator.is_power_of_two() && denominator < length.max(4) as u128
        }
        _ => false,
    })
}
