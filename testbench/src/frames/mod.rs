//! What the frames of a regression hold.

mod aim;
mod pattern;
mod tables;

use hdl_gen_sim::Sample;
use hdl_gen_spec::{Description, FrameSettings, Input, Spec};

use crate::{Random, accuracy::Reference};

pub use aim::full_scale;
pub use pattern::{Frame, Pattern};
use tables::TableKind;
pub(crate) use tables::in_disc;

/// The kinds follow one another in this cycle, so that even a short run has each.
const CYCLE: [Pattern; 12] = {
    use Pattern::*;
    [Noise, Maximiser, Extreme, Impulse, Noise, Maximiser, Corner, Quiet, Noise, Maximiser, Extreme, Limit]
};

/// A loaded table serves frames for this many times as long as it takes to drain the core and write it.
const TABLE_LIFE: usize = 4;

/// The width of noise. Where the output saturates, its limits are then 3.5 standard deviations out or more, so that
/// clipping hides few errors.
pub(crate) fn noise_bits(spec: &Spec) -> u32 {
    let quiet = spec.out_bits.saturating_add_signed(spec.shift - 1).clamp(1, spec.bits);
    if spec.saturates() { quiet } else { spec.bits }
}

/// A seeded, endless supply of frames for one core.
///
/// A directed pattern has four variants for each sample: two signs, and the real or the imaginary part. They come in
/// a random order, and none comes twice; once they are used up, noise takes their place. A core that loads its
/// table gets a new one now and then, of one kind after another.
#[derive(Clone, Debug)]
pub struct Frames<'a> {
    description: &'a Description,
    reference: Reference<'a>,
    random: Random,
    count: usize,
    /// For maximisers, extremes and impulses, the variants still to come, the next one last.
    variants: [Vec<u32>; 3],
    corner_orders: Vec<u64>,
    /// Those of the latest frame.
    settings: FrameSettings,
    table_kind: TableKind,
}

impl<'a> Frames<'a> {
    /// The frames that `seed` names.
    pub fn new(description: &'a Description, seed: u64) -> Self {
        let mut random = Random::new(seed);
        // Position 0 comes first: its Walsh function is the constant, and its impulse the plainest.
        let variants = std::array::from_fn(|_| {
            let mut variants: Vec<u32> = (0..4 * description.samples() as u32).collect();
            random.shuffle(&mut variants[4..]);
            variants.reverse();
            variants
        });
        let one = 1_u64 << (description.order_bits.unwrap_or(2) - 1);
        let near = |word: u64| [word.wrapping_sub(1), word + 1, word];
        let corner_orders = [one + one / 2, 0, one / 2, one].into_iter().flat_map(near).collect();
        let reference = Reference::new(description);
        let mut frames = Self {
            description,
            reference,
            random,
            count: 0,
            variants,
            corner_orders,
            settings: FrameSettings::NONE,
            table_kind: TableKind::Phases,
        };
        frames.change_table(TableKind::Phases);
        frames
    }

    /// The next frame.
    pub fn draw(&mut self) -> Frame {
        let wanted = CYCLE[self.count % CYCLE.len()];
        self.age_table();
        self.count += 1;
        self.change_orders();
        let variant = match wanted {
            Pattern::Maximiser => self.variants[0].pop(),
            Pattern::Extreme => self.variants[1].pop(),
            Pattern::Impulse => self.variants[2].pop(),
            Pattern::Limit if self.description.saturates() => {
                // Halves too, where the last rounding decides.
                let (low, excess) = (self.random.chance(50), self.random.below(9) as f64 / 2.0 - 2.0);
                return self.near_a_limit(low, excess);
            }
            Pattern::Limit => None,
            _ => Some(0),
        };
        let (pattern, variant) = variant.map_or((Pattern::Noise, 0), |variant| (wanted, variant));
        self.frame(pattern, variant as usize)
    }

    /// If the core loads its table, two frames for each kind of table: one that drives an output furthest, and noise.
    pub fn with_each_table(&mut self) -> Vec<Frame> {
        if !self.description.loads_table() {
            return Vec::new();
        }
        // The first kind comes last, since every other run begins with it.
        let kinds = TableKind::ALL.into_iter().rev();
        let frames = |kind| {
            self.change_table(kind);
            let variant = 4 * self.random.below(self.description.samples()) + self.random.below(2);
            [self.frame(Pattern::Maximiser, variant), self.frame(Pattern::Noise, 0)]
        };
        kinds.flat_map(frames).collect()
    }

    fn age_table(&mut self) {
        let Description { latency, interval, .. } = *self.description;
        // An odd count lets each pattern be the first after a change.
        let life =
            (TABLE_LIFE * (self.description.table_entries() + latency) / interval).max(CYCLE.len()) | 1;
        if self.description.loads_table() && self.count > 0 && self.count.is_multiple_of(life) {
            self.change_table(TableKind::ALL[self.count / life % TableKind::ALL.len()]);
        }
    }

    fn change_table(&mut self, kind: TableKind) {
        if self.description.loads_table() {
            (self.settings.table, self.table_kind) =
                (Some(kind.draw(self.description, &mut self.random)), kind);
        }
    }

    fn frame(&mut self, pattern: Pattern, variant: usize) -> Frame {
        let is_filtered = pattern == Pattern::Noise && !self.table_kind.is_unitary();
        let pattern = if is_filtered { Pattern::FilteredNoise } else { pattern };
        let mut samples = self.samples(pattern, variant);
        if self.description.input == Input::Real {
            samples.iter_mut().for_each(|sample| sample.im = 0);
        }
        Frame { samples, settings: self.settings.clone(), pattern }
    }

    /// If the output saturates, frames that take a value just under, to and just over each limit. "Just" is the
    /// least whole distance at which the error bound leaves no doubt.
    pub fn at_the_limits(&mut self) -> Vec<Frame> {
        let just = self.description.error_bound.floor() + 1.0;
        let cases = [false, true].into_iter().flat_map(|low| [-just, 0.0, just].map(|excess| (low, excess)));
        let cases = cases.filter(|_| self.description.saturates());
        cases.map(|(low, excess)| self.near_a_limit(low, excess)).collect()
    }

    /// A frame with an output that is `excess` LSB past a limit, or as near to that as any input takes it.
    fn near_a_limit(&mut self, low: bool, excess: f64) -> Frame {
        let spec = &self.description.spec;
        let target = full_scale(spec.out_bits, low) as f64 + if low { -excess } else { excess };
        let (position, imaginary) = (self.random.below(spec.samples()), self.random.chance(50));
        let mut weights = self.weights(position, imaginary);
        let reach = |weights: &[f64]| weights.iter().map(|weight| weight.abs()).sum::<f64>();
        if reach(&weights) * (full_scale(spec.bits, false) as f64) < target.abs() {
            let other = self.weights(position, !imaginary);
            weights = if reach(&other) > reach(&weights) { other } else { weights };
        }
        let samples = aim::reaching(&weights, spec.bits, target);
        Frame { samples, settings: self.settings.clone(), pattern: Pattern::Limit }
    }

    /// The weights of the input words in one part of an output, if the core has that part.
    fn weights(&mut self, position: usize, imaginary: bool) -> Vec<f64> {
        let row = self.reference.at(&self.settings).row(position);
        let spec = &self.description.spec;
        aim::weights(&row, imaginary && spec.output_parts() == 2, spec.input_parts() == 2)
    }

    /// A run-time order is never the same twice running. In every fifth frame one is at or next to a multiple of a
    /// half.
    fn change_orders(&mut self) {
        for (index, (setting, bits)) in self.description.settings().into_iter().enumerate() {
            let (mask, order) = ((1 << bits) - 1, u64::from(self.settings.word(setting)));
            let corner = if self.count % 5 == 2 * index { self.corner_orders.pop() } else { None };
            let step = 1 + self.random.below(mask as usize) as u64;
            let corner = corner.map(|word| word & mask).filter(|&word| word != order);
            *self.settings.word_mut(setting) = corner.unwrap_or((order + step) & mask) as u32;
        }
    }

    fn samples(&mut self, pattern: Pattern, variant: usize) -> Vec<Sample> {
        let spec = &self.description.spec;
        let (bits, count) = (spec.bits, spec.samples());
        let (position, imaginary, negative) = (variant / 4, variant & 2 != 0, variant & 1 == 0);
        let extreme = |low: bool| full_scale(bits, low);
        let random = &mut self.random;
        let mut noise = |word: &dyn Fn(&mut Random) -> i64| -> Vec<Sample> {
            (0..count).map(|_| Sample::new(word(random), word(random))).collect()
        };
        match pattern {
            Pattern::Corner => noise(&|random| extreme(random.chance(50))),
            Pattern::Quiet => match (self.count / CYCLE.len() + 2) as u32 % bits {
                0 => vec![Sample::ZERO; count],
                width => noise(&|random| random.word(width)),
            },
            Pattern::Maximiser => aim::maximiser(&self.weights(position, imaginary), bits, negative),
            Pattern::Extreme => (0..count)
                .map(|index| ((index & position).count_ones() % 2 == 1) != negative)
                .map(|low| Sample::new(extreme(low), extreme(low != imaginary)))
                .collect(),
            Pattern::Impulse => {
                let mut samples = vec![Sample::ZERO; count];
                samples[position] = match (imaginary, spec.input) {
                    (false, _) => Sample::new(extreme(negative), 0),
                    (true, Input::Complex) => Sample::new(0, extreme(negative)),
                    (true, Input::Real) => Sample::new(if negative { -1 } else { 1 }, 0),
                };
                samples
            }
            _ => noise(&|random| random.word(noise_bits(spec))),
        }
    }
}
