//! Refuses, before any work, a core that would take too much memory to generate.
//!
//! Memory follows the cells of the netlist, and those are estimated from the options. The weights below were fitted to
//! 130 cores of 32 to 128 lanes. For the largest of those the estimate is within 15%. A larger `--pipeline` has fewer
//! registers, so there it is up to a quarter too high.

use hdl_gen_netlist::require;
use hdl_gen_spec::{Algorithm, Architecture, OptionError, Spec};

use super::{
    algorithm::eigenvalues::{Dimension, Spectrum},
    architecture::two_pass,
    multiply::{dsp_for_constants, dsp_for_signals},
    real::smooth_log2,
};

/// The environment variable that sets another limit, in MiB.
const LIMIT_VARIABLE: &str = "HDL_GEN_MEMORY_MIB";
const DEFAULT_LIMIT: u64 = 2048;
/// At the peak. Six cores of 1024 lanes took from 720 to 930.
const BYTES_PER_CELL: f64 = 950.0;

/// Cells for one operation, with its pipeline registers.
const SUM: f64 = 1.3;
const DELAY: f64 = 6.2;
const PHASE_BIT: f64 = 2.1;
/// Cells for one product: in adders for each bit of a word, and in DSP blocks for each pair of tiles.
const BLOCK_CONSTANT: [f64; 2] = [0.34, 1.6];
const ROTATION: [f64; 2] = [0.93, 6.9];
const BY_EIGENVALUE: [f64; 2] = [3.7, 3.9];
const OF_TABLE_ENTRIES: [f64; 2] = [2.3, 2.6];
/// The address bits of a table of phases with many lanes, the bits that name an octant, and the address bits of a table of a fixed order's eigenvalues.
const PHASE_TABLE_BITS: f64 = two_pass::PHASE_TABLE_BITS[1] as f64;
const OCTANT_BITS: f64 = two_pass::OCTANT_BITS as f64;
const FIXED_TABLE_BITS: f64 = two_pass::WHOLE_TABLE_BITS as f64;

/// Checks a core whose architecture is chosen.
pub fn check(spec: &Spec) -> Result<(), OptionError> {
    let (needed, limit) = (mebibytes(spec), limit()?);
    require!(
        needed <= limit,
        "this core would take about {needed} MiB of memory to generate, over the limit of {limit} MiB; {}, or set \
         {LIMIT_VARIABLE}={needed} if this machine has the memory",
        fewer_lanes(spec, limit)
    );
    Ok(())
}

fn limit() -> Result<u64, OptionError> {
    let Some(text) = std::env::var_os(LIMIT_VARIABLE) else { return Ok(DEFAULT_LIMIT) };
    let limit = text.to_str().and_then(|text| text.parse().ok()).filter(|&limit| limit >= DEFAULT_LIMIT);
    Ok(limit
        .ok_or_else(|| format!("{LIMIT_VARIABLE} must be a whole number of MiB from {DEFAULT_LIMIT} up"))?)
}

/// The most lanes that keep a core like this one within the limit, as advice.
fn fewer_lanes(spec: &Spec, limit: u64) -> String {
    let is_parallel = spec.architecture == Architecture::Parallel;
    let architecture = if is_parallel { Architecture::TwoPass } else { spec.architecture };
    let fits = |&lanes: &usize| {
        mebibytes(&Spec { lanes, architecture, algorithm: Algorithm::Fast, ..spec.clone() }) <= limit
    };
    let lanes = (0..spec.lanes.ilog2()).rev().map(|bits| 1 << bits).find(fits).unwrap_or(1);
    format!(
        "give --lanes {lanes} or fewer{}",
        if is_parallel { ", with no --architecture or --algorithm" } else { "" }
    )
}

fn mebibytes(spec: &Spec) -> u64 {
    (spec.lanes as f64 * cells_per_lane(spec) * BYTES_PER_CELL / f64::from(1 << 20)).ceil() as u64
}

fn cells_per_lane(spec: &Spec) -> f64 {
    let mut dimensions = Spectrum::new(spec).dimensions;
    dimensions.retain(|dimension| dimension.halves() != Some(0));
    let index_bits = dimensions.iter().map(|dimension| dimension.bits.len()).sum::<usize>() as f64;
    let timed_bits = f64::from(spec.beats().ilog2()).min(index_bits);
    let precision = f64::from(spec.bits) - f64::from(spec.shift) - smooth_log2(spec.max_error - 0.5);
    let size = Size { spec, index_bits, timed_bits, word_bits: precision.max(1.0) + index_bits / 2.0 };
    match spec.architecture {
        _ if dimensions.is_empty() => 0.0,
        Architecture::Compact => 0.0,
        Architecture::OnePass => size.one_pass(dimensions.iter().map(rotations).sum()),
        _ => size.factored(),
    }
}

/// The rotations of a one-pass core that need multipliers. At an order of p/2^q all but q are by right angles.
fn rotations(dimension: &Dimension) -> f64 {
    let all = dimension.bits.len() as u32;
    let denominator = dimension.fixed_order().map_or(0, |order| order.denominator().unsigned_abs());
    f64::from(if denominator.is_power_of_two() { denominator.ilog2().min(all) } else { all })
}

struct Size<'a> {
    spec: &'a Spec,
    /// The index bits that are transformed, and how many of them run in time.
    index_bits: f64,
    timed_bits: f64,
    /// A typical word inside the core.
    word_bits: f64,
}

impl Size<'_> {
    fn product(&self, [per_bit, per_tile_pair]: [f64; 2], in_dsp: bool) -> f64 {
        let tiles = (self.word_bits / f64::from(self.spec.fabric().dsp.narrow - 1) + 0.5).max(1.0);
        if in_dsp { per_tile_pair * tiles * tiles } else { per_bit * self.word_bits }
    }

    fn one_pass(&self, rotations: f64) -> f64 {
        let spec = self.spec;
        let chains =
            if spec.rows > 1 { spec.output_parts() } else { spec.input_parts().min(spec.output_parts()) };
        let rotation = self.product(ROTATION, dsp_for_constants(spec, &spec.fabric()).is_some());
        chains as f64 * (rotations * rotation + self.index_bits * SUM + 2.0 * self.timed_bits * DELAY)
    }

    /// V̄ᵀ, Λ̃ᵃ and V̄, in parallel or in two passes.
    fn factored(&self) -> f64 {
        let Self { spec, index_bits: bits, timed_bits, .. } = *self;
        let block_bits = spec.radix.unwrap_or(spec.lanes).clamp(2, spec.lanes.max(2)).ilog2();
        let (sums, constants) = match spec.algorithm {
            Algorithm::Paper => (0.75 * bits * (bits + 1.0), 1.5 * bits),
            _ => (2.0 * bits, (bits / f64::from(block_bits)).ceil()),
        };
        let constant = self.product(BLOCK_CONSTANT, dsp_for_constants(spec, &spec.fabric()).is_some());
        let sides = (spec.input_parts() + spec.output_parts()) as f64;
        let products = (spec.input_parts() * spec.output_parts()) as f64;
        let has_constant_eigenvalues = spec.beats() == 1 && spec.is_fixed();
        let eigenvalues = if has_constant_eigenvalues { products * constant } else { self.rotator(products) };
        sides * (sums * SUM + constants * constant + timed_bits * DELAY) + eigenvalues
    }

    /// A value's `products` by an eigenvalue, which is itself a complex product of table entries.
    fn rotator(&self, products: f64) -> f64 {
        let in_dsp = dsp_for_signals(self.spec, &self.spec.fabric()).is_some();
        let (further_tables, phase) = match self.spec.order_bits {
            Some(bits) => {
                // The ROMs need take only about half of the bits, and the Taylor step is half a complex product.
                let looked_up = f64::from(bits).min(self.word_bits / 2.0 + OCTANT_BITS) - OCTANT_BITS;
                ((looked_up / PHASE_TABLE_BITS).ceil().max(1.0) - 0.5, self.index_bits * PHASE_BIT)
            }
            None if self.spec.loads_table() => (f64::from(self.spec.rows > 1), 0.0),
            None if self.index_bits <= FIXED_TABLE_BITS => (0.0, 0.0),
            None if self.spec.order.is_none() => (f64::from(self.spec.rows > 1), 0.0),
            None => ((self.timed_bits / FIXED_TABLE_BITS).ceil(), 0.0),
        };
        products * self.product(BY_EIGENVALUE, in_dsp)
            + 4.0 * further_tables * self.product(OF_TABLE_ENTRIES, in_dsp)
            + phase
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::{core, options};

    #[test]
    fn the_estimate_is_near_the_netlist() {
        for text in [
            "n=32 bits=32 order=0.37 input=complex",
            "n=32 bits=24 order=runtime multipliers=logic algorithm=fast",
            "n=32 bits=32 order=runtime input=complex multipliers=dsp",
            "n=2048 lanes=16 bits=32 order=0.37 multipliers=logic architecture=two-pass radix=2",
            "n=512 lanes=16 bits=24 order=0.37 input=complex multipliers=dsp architecture=one-pass",
        ] {
            let core = core(text);
            let estimate = core.description.lanes as f64 * cells_per_lane(&core.description);
            let ratio = estimate / core.netlist.cells.len() as f64;
            assert!((0.75..1.25).contains(&ratio), "{text}: {ratio}");
        }
    }

    #[test]
    fn only_the_largest_cores_are_refused_and_the_advice_is_within_the_limit() {
        let refusal = |text: &str| crate::check(&options(text)).err().map(|error| error.to_string());
        let largest = "n=1024 bits=32 order=runtime input=complex multipliers=logic";
        assert!(refusal(largest).unwrap().contains("give --lanes 512 or fewer"));
        for text in [
            &format!("{largest} lanes=512"),
            "n=1024 bits=32 order=runtime input=complex",
            "n=1024 bits=16 order=runtime multipliers=logic",
            "n=1024 bits=32 order=0.37 input=complex",
            "n=1024 bits=32 order=0 input=complex shift=-16 max-error=0.5001 multipliers=dsp",
            "n=65536 lanes=1024 bits=32 order=1 input=complex shift=-16 max-error=0.5001",
        ] {
            assert_eq!(refusal(text), None, "{text}");
        }
    }
}
