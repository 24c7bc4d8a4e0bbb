//! Cures for a core that does not fit its chip or misses its clock. Each is generated, and held to its estimate.

mod changes;
mod chips;
mod room;
mod speed;
mod text;
mod trials;

use hdl_gen_fabric::{Device, Estimate};
use hdl_gen_generator::Memo;
use hdl_gen_spec::Options;

use self::trials::{Trial, Trials};
use crate::{request::TableFile, sample_rate::SampleRate};

/// A core that falls short, and what is wanted of it.
pub struct Case {
    pub options: Options,
    pub table_file: TableFile,
    pub device: &'static Device,
    pub mhz: f64,
    pub sample_rate: SampleRate,
    /// A board fixes the clock, and only another board brings another chip.
    pub is_on_board: bool,
    /// Of the core on `device`.
    pub estimate: Estimate,
    /// The same, with whatever Yosys and nextpnr have found. A cure must allow for as large an error.
    pub found: Estimate,
}

/// The cures of a case, those that keep most of the sample rate first.
pub struct Advice<'a> {
    case: &'a Case,
    cures: Vec<Trial>,
}

impl Case {
    /// For a core that is too large.
    pub fn for_room(&self, memo: &Memo) -> Advice<'_> {
        self.advice(room::cures(&mut Trials::new(self, memo)))
    }

    /// For a core that misses its clock.
    pub fn for_speed(&self, memo: &Memo) -> Advice<'_> {
        self.advice(speed::cures(&mut Trials::new(self, memo)))
    }

    fn advice(&self, found: Vec<Trial>) -> Advice<'_> {
        let mut cures = Vec::<Trial>::new();
        for cure in found {
            if cures.iter().all(|earlier| earlier.options != cure.options) {
                cures.push(cure);
            }
        }
        cures.sort_by(|a, b| self.shortfall(a).total_cmp(&self.shortfall(b)));
        Advice { case: self, cures }
    }

    /// How many times too slow a core is, but at least 1.
    fn shortfall(&self, trial: &Trial) -> f64 {
        self.sample_rate.over(trial.sample_rate).max(1.0)
    }
}
