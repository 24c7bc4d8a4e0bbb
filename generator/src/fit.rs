//! Chooses among the cores that options leave open: the cheapest that meets its clock and fits its chip.

use hdl_gen_fabric::{Estimate, Fabric, Resource};
use hdl_gen_netlist::{Cell, Op};
use hdl_gen_spec::{Multipliers, OptionError, Schedule, Spec, spelling};

use crate::{
    affordable,
    architecture::{Architecture, Built, Context, Memo},
    wrapper::wrappers,
};

/// A resource that runs out gets this much dearer for the next try.
const DEARER: f64 = 4.0;
/// No other choice of multipliers or storage shrinks a core that is this many times too large.
const HOPELESS: f64 = 3.0;
/// A core of up to so many logic cells is built again with other multipliers, even if it fits as it is.
const QUICK_CELLS: u64 = 30_000;
/// Products are tried in logic if their pairs of bits are fewer than this many times the price of their blocks.
const NARROW: f64 = 2.0;
/// A core that reaches at least this share of its clock is scheduled again.
const NEAR_MISS: f64 = 0.6;
/// The clocks that are tried before a refusal names one.
const CLOCK_TRIES: usize = 6;

/// A core that has been built, but not yet described.
struct Candidate {
    /// With the architecture and the multipliers that were chosen.
    spec: Spec,
    built: Built,
    estimate: Option<Estimate>,
    architecture: &'static dyn Architecture,
    fabric: Fabric,
    /// At the prices that all candidates share.
    cost: f64,
}

/// The best core for `spec`. It is refused if it misses the clock, and not if it is too large for the chip.
pub fn best(spec: &Spec, context: &Context) -> Result<(Spec, Built), OptionError> {
    let best = search(spec, context)?;
    if best.meets_clock() {
        Ok((best.spec, best.built))
    } else {
        Err(unreachable_clock(spec, best, context.memo))
    }
}

/// What a pipeline takes in its largest top, and the clock that all its tops reach, if `spec` has a chip.
pub fn estimate(spec: &Spec, built: &Built) -> Option<Estimate> {
    let wrappers = wrappers(spec, built);
    spec.fabric().estimate(&built.netlist, &Vec::from_iter(wrappers.iter().map(|wrapper| &wrapper.netlist)))
}

/// As [`best`], but a core that misses the clock is not refused.
pub fn nearest(spec: &Spec, context: &Context) -> Result<(Spec, Built), OptionError> {
    search(spec, context).map(|nearest| (nearest.spec, nearest.built))
}

fn search(spec: &Spec, context: &Context) -> Result<Candidate, OptionError> {
    let (mut candidates, mut refusal) = (Vec::new(), None);
    for (architecture, spec) in affordable(spec)? {
        match Candidate::new(architecture, spec, *context.fabric, context) {
            Ok(candidate) => candidates.push(candidate),
            Err(error) => refusal = refusal.or(Some(error)),
        }
    }
    if !candidates.iter().any(Candidate::serves) {
        candidates = candidates.into_iter().map(|candidate| candidate.mended(context)).collect();
    }
    let best = candidates.into_iter().reduce(Candidate::or_better);
    let best = best.ok_or_else(|| refusal.expect("an architecture was tried"))?;
    Ok(best.with_cheapest_multipliers(context))
}

/// The refusal names a clock only after a core has been built for it.
fn unreachable_clock(spec: &Spec, mut fastest: Candidate, memo: &Memo) -> OptionError {
    let mut slower = spec.clone();
    for _ in 0..CLOCK_TRIES {
        let mhz = fastest.estimate.map_or(spec.freq, |estimate| estimate.mhz);
        slower.freq = if mhz >= 1.0 { mhz.floor() } else { mhz / 2.0 };
        match search(&slower, &Context { fabric: &slower.fabric(), memo }) {
            Ok(candidate) => fastest = candidate,
            Err(error) => return error,
        }
        if fastest.meets_clock() {
            break;
        }
    }
    let other = match spec.multipliers {
        _ if spec.schedule == Schedule::Adders => ", or leave out --pipeline",
        Multipliers::Dsp => ", or leave out --multipliers",
        _ => "",
    };
    let (asked, device) = (spelling(&spec.freq), spec.chip().map_or("", |device| device.name));
    format!(
        "this core cannot reach --freq {asked} on {device}; give --freq {} or less{other}",
        spelling(&slower.freq)
    )
    .into()
}

impl Candidate {
    /// It is built at the prices of `fabric`, and judged at those of `context`.
    fn new(
        architecture: &'static dyn Architecture,
        spec: Spec,
        fabric: Fabric,
        context: &Context,
    ) -> Result<Self, OptionError> {
        let built = architecture.build(&spec, &Context { fabric: &fabric, memo: context.memo })?;
        let estimate = estimate(&spec, &built);
        let cost = context.fabric.cost(&built.netlist);
        Ok(Self { spec, built, estimate, architecture, fabric, cost })
    }

    fn meets_clock(&self) -> bool {
        self.estimate.is_none_or(|estimate| estimate.mhz >= self.spec.freq)
    }

    fn lacks(&self, resource: Resource) -> bool {
        let shortages =
            self.estimate.zip(self.spec.chip()).map(|(estimate, device)| estimate.shortages(device));
        shortages.into_iter().flatten().any(|demand| demand.resource == resource)
    }

    /// How many chips it takes, but at least one.
    fn chips(&self) -> f64 {
        let real_chip = self.spec.chip().filter(|device| !device.is_family);
        self.estimate.zip(real_chip).map_or(1.0, |(estimate, device)| estimate.fullness(device).max(1.0))
    }

    fn serves(&self) -> bool {
        self.meets_clock() && self.chips() == 1.0
    }

    /// The clock counts first, then room, and then the cost.
    fn or_better(self, other: Self) -> Self {
        let rank = |own: &Self| {
            let slowness = own.estimate.map_or(1.0, |estimate| (own.spec.freq / estimate.mhz).max(1.0));
            [slowness, own.chips(), own.cost]
        };
        if rank(&other) < rank(&self) { other } else { self }
    }

    /// On a chip with DSP blocks, also tries all products in them, and none if they are narrow.
    fn with_cheapest_multipliers(self, context: &Context) -> Self {
        let is_open = self.spec.multipliers == Multipliers::Auto && self.fabric.dsp_blocks().is_some();
        if !(is_open && self.serves() && self.estimate.is_some_and(|own| own.logic_cells <= QUICK_CELLS)) {
            return self;
        }
        let area = |cell: &Cell| if let Op::Mul(a, b) = cell.op { Some(a.width * b.width) } else { None };
        let areas = Vec::from_iter(self.built.netlist.cells.iter().filter_map(area));
        // In logic a product takes about a LUT for each pair of bits that is not truncated away.
        let are_narrow =
            f64::from(areas.iter().sum::<u32>()) < NARROW * self.fabric.prices.dsp * areas.len() as f64;
        let styles = [Some(Multipliers::Dsp), are_narrow.then_some(Multipliers::Logic)];
        styles.into_iter().flatten().fold(self, |best, multipliers| {
            let spec = Spec { multipliers, ..best.spec.clone() };
            match affordable(&spec).and_then(|_| Self::new(best.architecture, spec, best.fabric, context)) {
                Ok(other) => best.or_better(other),
                Err(_) => best,
            }
        })
    }

    /// Tries other multipliers, a shorter period and other prices of block RAM, where those might help.
    fn mended(self, context: &Context) -> Self {
        let mut best = self;
        let changes = [
            Self::with_shorter_period,
            Self::with_other_multipliers,
            Self::with_much_shorter_period,
            Self::with_other_storage,
            Self::with_other_storage,
        ];
        for change in changes {
            let changed = change(&best).filter(|_| !best.serves());
            if let Some(Ok(other)) =
                changed.map(|(spec, fabric)| Self::new(best.architecture, spec, fabric, context))
            {
                best = best.or_better(other);
            }
        }
        best
    }

    fn is_hopeless(&self) -> bool {
        let chip = self.estimate.zip(self.spec.chip());
        chip.is_some_and(|(estimate, device)| {
            estimate.logic_cells as f64 > HOPELESS * device.capacity.luts as f64
        })
    }

    fn with_other_multipliers(&self) -> Option<(Spec, Fabric)> {
        let has_products = self.built.netlist.resources().multipliers > 0;
        let multipliers = match self.spec.multipliers {
            Multipliers::Auto if has_products && !self.meets_clock() => Multipliers::Logic,
            _ if self.is_hopeless() => return None,
            Multipliers::Auto if self.lacks(Resource::Dsps) => Multipliers::Logic,
            Multipliers::Auto if self.lacks(Resource::LogicCells) && self.fabric.dsp_blocks().is_some() => {
                Multipliers::Dsp
            }
            _ => return None,
        };
        let spec = Spec { multipliers, ..self.spec.clone() };
        affordable(&spec).is_ok().then_some((spec, self.fabric))
    }

    /// A pipeline can be slower than its schedule, as a register may keep two gates from sharing a LUT, and `--tune ice40`
    /// places its inverters afterwards.
    fn with_shorter_period(&self) -> Option<(Spec, Fabric)> {
        let (mut fabric, reached) = (self.fabric, self.estimate?.mhz / self.spec.freq);
        let target = fabric.target.as_mut()?;
        target.period = (f64::from(target.period) * reached * reached) as u32;
        (self.spec.schedule == Schedule::Clock && (NEAR_MISS..1.0).contains(&reached))
            .then(|| (self.spec.clone(), fabric))
    }

    /// A period that is only a little shorter may give the same stages again.
    fn with_much_shorter_period(&self) -> Option<(Spec, Fabric)> {
        let (spec, mut fabric) = self.with_shorter_period()?;
        fabric.target.as_mut()?.period -= fabric.target?.period / 4;
        Some((spec, fabric))
    }

    fn with_other_storage(&self) -> Option<(Spec, Fabric)> {
        let mut fabric = self.fabric;
        fabric.prices.block_bit *= match (self.lacks(Resource::Rams), self.lacks(Resource::LogicCells)) {
            _ if self.is_hopeless() || self.built.netlist.resources().memory_bits == 0 => return None,
            (true, false) => DEARER,
            (false, true) => 1.0 / DEARER,
            _ => return None,
        };
        Some((self.spec.clone(), fabric))
    }
}
