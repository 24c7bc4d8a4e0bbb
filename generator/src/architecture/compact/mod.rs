//! The compact core: one memory, updated in place by one small arithmetic unit. docs/compact.md describes it.

mod addresses;
mod bound;
mod coefficients;
mod command;
mod products;
mod search;
mod sequence;
mod tables;
#[cfg(test)]
mod tests;
mod unit;
mod words;

use hdl_gen_netlist::Netlist;
use hdl_gen_spec::{Description, Factorization, OptionError, Spec, StageBudget};

use super::{Architecture, Built, Context, takes_radix_2};
use crate::{
    algorithm::{eigenvalues::Spectrum, general_factors, operations_of},
    formula::Factor,
    pipeline::{Hints, Scheduled},
    ports::{self, Outputs, Ports, stage},
};
use command::Command;
use search::Design;
use sequence::{LEAST_PAUSE, Passes, Sequence};
use unit::Unit;

/// A pass of butterflies takes one index bit.
const RADIX: usize = 2;
/// The pause does not change the arithmetic's pipeline, so the second try finds that it is long enough.
const TRIES: usize = 4;

pub struct Compact;

impl Architecture for Compact {
    fn kind(&self) -> hdl_gen_spec::Architecture {
        hdl_gen_spec::Architecture::Compact
    }

    fn accepts(&self, spec: &Spec) -> Result<(), OptionError> {
        takes_radix_2(spec, self.kind())
    }

    fn build(&self, spec: &Spec, context: &Context) -> Result<Built, OptionError> {
        let design = search::design(spec, context.fabric)?;
        let tables = design.tables.scales.len() as u32;
        let mut passes = Passes { index_bits: spec.index_bits(), tables, pause: LEAST_PAUSE };
        for _ in 0..TRIES {
            let mut hints = Hints::default();
            let scheduled =
                Scheduled::new(netlist(spec, &design, passes, &mut hints), spec, context.fabric, &hints)?;
            // The unit is a cycle behind the address, and a write must be over before the next pass reads.
            let pause = scheduled.write_lag() as u32 + 1;
            if pause > passes.pause {
                passes.pause = pause;
                continue;
            }
            let stages = budgets(&design);
            return Ok(Built {
                latency: passes.cycles_to_unloading() + scheduled.depth(),
                interval: passes.cycles_to_unloading() + spec.beats(),
                netlist: scheduled.finish(spec),
                error: stages.iter().map(|stage| stage.rounding_error + stage.coefficient_error).sum(),
                stages,
                factorization: Factorization::General,
                radix: Some(RADIX),
                operations: operations_of(spec, Some(RADIX)),
            });
        }
        Err("the pipeline of this compact core does not settle; give another --pipeline, and report it"
            .to_owned()
            .into())
    }

    fn factors(&self, core: &Description) -> Vec<Factor> {
        general_factors(&Spectrum::new(core), core.algorithm, Some(RADIX))
    }
}

fn netlist(spec: &Spec, design: &Design, passes: Passes, hints: &mut Hints) -> Netlist {
    let (mut builder, ports) = Ports::new(spec);
    let b = &mut builder;
    b.enter(&stage("sequence", "Steps through the passes over a frame, and through the samples in each."));
    let sequence = Sequence::new(b, passes, ports.reset, ports.valid);
    b.enter(&stage(
        "addresses",
        "The word that is read, and what the arithmetic does with it a cycle later.",
    ));
    let address = addresses::address(b, spec, &sequence);
    let command = Command::new(b, spec, &sequence, address);
    let symbol = design.tables.eigenvalues.symbol();
    b.enter(&stage(
        "coefficients",
        &format!("b = sqrt(2) - 1 for the butterflies, and the factors of {symbol}."),
    ));
    let coefficient = coefficients::coefficient(b, spec, design, &sequence, &ports);

    let inputs: Vec<_> = ports.parts.iter().map(|lanes| lanes[0]).collect();
    let memories = Unit { spec, design, command, coefficient }.build(b, hints, address, &inputs);
    b.enter(&stage("round", "Rounds each result to the output's LSB."));
    let parts = memories.iter().take(spec.output_parts()).map(|&word| vec![unit::rounded(b, design, word)]);
    let Sequence { gives, finished, loading, .. } = sequence;
    let outputs = Outputs { valid: gives, last: finished, parts: parts.collect(), ready: Some(loading) };
    ports::finish(builder, spec, outputs)
}

/// One unit does all passes, so these are named after the three matrices and not after modules.
fn budgets(Design { words, bound, tie_margin, .. }: &Design) -> Vec<StageBudget> {
    let ([early, middle, late], [b, tables]) = (bound.truncations, bound.constants);
    let stages = [
        ("vt", words.analysis_lsb, early, b / 2.0),
        ("lambda", words.synthesis_lsb, middle, tables),
        ("v", words.synthesis_lsb, late + 0.5 + tie_margin, b / 2.0),
    ];
    let budget = |(name, lsb, rounding_error, coefficient_error): (&str, i32, f64, f64)| StageBudget {
        name: name.into(),
        word_bits: words.bits,
        fraction_bits: -lsb,
        rounding_error,
        coefficient_error,
    };
    stages.map(budget).into()
}
