//! Why no core can be recommended for the chip, and what would do instead.

use hdl_gen_fabric::{Device, Estimate};
use hdl_gen_generator::Memo;
use hdl_gen_spec::{Algorithm, Flags, Options, command, counted, spelling};

use super::{CoreRow, Exploration, oversize::Oversize};
use crate::{advice::Case, sample_rate::SampleRate, usage::shortage};

impl Exploration<'_> {
    /// What ran out or which clock is reached, with the cures. It is nothing if the user's own limits are in the way.
    pub fn shortfall(&self, memo: &Memo) -> Option<String> {
        let device = self.request.chip?;
        let wanted = Vec::from_iter(self.rows.iter().filter(|row| self.request.limits.admit(row, 1.0)));
        // A cure should not give up accuracy without a word.
        let by_accuracy = |a: &CoreRow, b: &CoreRow| a.max_error.total_cmp(&b.max_error);
        let fitting = wanted.iter().filter(|row| row.fits == Some(true));
        if let Some(fastest) = fitting.min_by(|a, b| by_accuracy(a, b).then(b.mhz.total_cmp(&a.mhz))) {
            return Some(self.too_slow(fastest, device, memo));
        }
        match wanted.iter().min_by(|a, b| by_accuracy(a, b).then(a.fullness().total_cmp(&b.fullness()))) {
            Some(smallest) => self.too_large(smallest, device, memo),
            None => self.too_wide(device, memo),
        }
    }

    fn too_slow(&self, fastest: &CoreRow, device: &'static Device, memo: &Memo) -> String {
        let case = self.case_of(fastest, device);
        format!(
            "no core that fits {} reaches {} MHz. The fastest reaches about {} MHz:\n    {}\n{}",
            device.name,
            spelling(&case.mhz),
            fastest.mhz.floor(),
            fastest.command,
            case.for_speed(memo).text(command)
        )
    }

    fn too_large(&self, smallest: &CoreRow, device: &'static Device, memo: &Memo) -> Option<String> {
        let needs = shortage(&smallest.estimate, device)?;
        let cures = self.case_of(smallest, device).for_room(memo).text(command);
        Some(format!(
            "{}. The nearest needs {needs}:\n    {}\n{cures}",
            self.none_fits(device),
            smallest.command
        ))
    }

    /// Every core with enough lanes was too large to be worth building.
    fn too_wide(&self, device: &'static Device, memo: &Memo) -> Option<String> {
        let Oversize { lanes: built, estimate } = self.plan.oversize?;
        let lanes = *self.plan.hopeless.iter().min()?;
        let plain = Flags {
            lanes: Some(lanes),
            algorithm: Some(Algorithm::Fast),
            max_error: self.request.choices.max_errors.iter().copied().reduce(f64::min),
            ..Flags::default()
        };
        let mut expected = estimate;
        expected.logic_cells *= (lanes / built) as u64;
        expected.area.luts *= (lanes / built) as u64;
        let case = self.case(plain.over(self.request.base.clone()), expected, lanes as f64, device);
        Some(format!(
            "{}. It would have {}, and a core with {built} already needs {}.\n{}",
            self.none_fits(device),
            counted(lanes, "lane"),
            shortage(&estimate, device)?,
            case.for_room(memo).text(command)
        ))
    }

    fn none_fits(&self, device: &Device) -> String {
        let fast_enough = if self.request.limits.rate > 0.0 { " that keeps up" } else { "" };
        format!("no core{fast_enough} fits {}", device.name)
    }

    fn case_of(&self, row: &CoreRow, device: &'static Device) -> Case {
        self.case(self.plan.candidates[row.candidate].options.clone(), row.estimate, row.rate, device)
    }

    /// Without a rate that was asked for, the core's `own_rate` is the one to keep.
    fn case(&self, options: Options, estimate: Estimate, own_rate: f64, device: &'static Device) -> Case {
        let (mhz, asked) = (options.freq, self.request.limits.rate);
        let sample_rate = self
            .request
            .sample_rate
            .unwrap_or(SampleRate::new(if asked > 0.0 { asked } else { own_rate }, mhz));
        let table_file = self.request.table_file.clone();
        Case { options, table_file, device, mhz, sample_rate, is_on_board: false, estimate, found: estimate }
    }
}
