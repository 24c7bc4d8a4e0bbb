//! A search for the input with the largest error.
//!
//! An output's error is linear in the input, from the constants, plus roundings that change with every bit of it.
//! So the search first measures the linear part and finds the signs that maximise it, and then varies the low
//! bits of those frames, keeping whichever is worse.

use std::sync::Arc;

use hdl_gen_sim::{Complex64, FrameStream, Sample};
use hdl_gen_spec::{Core, Description, FrameSettings, Input, Spec};
use serde::Serialize;

use crate::{
    Failure, Frame, Frames, Pattern, Progress, Random, accuracy::Reference, frames::in_disc, full_scale,
};

/// The worst frame that a search found.
#[derive(Clone, Debug, Serialize)]
pub struct WorstInput {
    /// How many frames were tried.
    pub frames: u64,
    /// The largest error of a real or imaginary output, in LSB.
    pub worst: f64,
    /// The input that has it.
    #[serde(skip)]
    pub frame: Frame,
}

/// How many frames are improved side by side.
const CLIMBERS: usize = 8;
/// Of the neighbours that move an eigenvalue by up to an LSB. Each needs two tables written, so they are few.
const EIGENVALUE_PERCENT: usize = 2;

/// Tries about `frames` frames in the simulator. Judging the worst of them is left to a regression.
pub fn search(core: &Core, frames: u64, seed: u64, progress: Progress) -> Result<WorstInput, Failure> {
    let description = &core.description;
    let mut trials = Trials::new(core, frames, progress);
    let (mut source, mut random) = (Frames::new(description, seed), Random::new(!seed));
    let batch = ((1 << 15) / description.samples()).clamp(CLIMBERS, 512).min(frames.div_ceil(4) as usize);

    let mut best = trials.run(source.with_each_table())?;
    while trials.count < frames.div_ceil(8) {
        best.extend(trials.run((0..batch).map(|_| source.draw()).collect())?);
        keep_worst(&mut best, CLIMBERS);
    }
    let aligned = align(&mut trials, &best[0].frame.settings, frames / 4, batch, &mut random)?;
    let mut aligned = trials.run(aligned)?;
    keep_worst(&mut aligned, CLIMBERS / 2);
    best.truncate(CLIMBERS - aligned.len());
    best.extend(aligned);

    while trials.count < frames {
        let mut parents: Vec<_> = (0..batch).map(|index| index % best.len()).collect();
        if description.loads_table() {
            // Each change of the table drains the core.
            parents.sort_unstable();
        }
        let children = parents.iter().map(|&parent| vary(description, &best[parent].frame, &mut random));
        for (parent, child) in parents.iter().zip(trials.run(children.collect())?) {
            if child.worst >= best[*parent].worst {
                best[*parent] = child;
            }
        }
    }
    keep_worst(&mut best, 1);
    let Trial { frame, worst, .. } = best.remove(0);
    Ok(WorstInput { frames: trials.count, worst, frame: Frame { pattern: Pattern::Searched, ..frame } })
}

struct Trial {
    frame: Frame,
    errors: Vec<Complex64>,
    worst: f64,
}

fn keep_worst(trials: &mut Vec<Trial>, count: usize) {
    trials.sort_by(|a, b| b.worst.total_cmp(&a.worst));
    trials.truncate(count);
}

/// The core and the golden model, side by side.
struct Trials<'a> {
    core: &'a Core,
    stream: FrameStream<'a>,
    reference: Reference<'a>,
    count: u64,
    goal: u64,
    progress: Progress<'a>,
}

impl<'a> Trials<'a> {
    fn new(core: &'a Core, goal: u64, progress: Progress<'a>) -> Self {
        let (stream, reference) = (FrameStream::new(core), Reference::new(&core.description));
        Self { core, stream, reference, count: 0, goal, progress }
    }

    fn run(&mut self, frames: Vec<Frame>) -> Result<Vec<Trial>, Failure> {
        (self.progress)("searching for the largest error", Some(self.count as f64 / self.goal as f64));
        self.count += frames.len() as u64;
        let mut outputs = Vec::new();
        for frame in &frames {
            outputs.extend(self.stream.push(&frame.samples, &frame.settings)?);
        }
        outputs.extend(self.stream.finish()?);
        let trial = |(frame, outputs): (Frame, &[Sample])| {
            let exact = self.reference.at(&frame.settings).transform(&frame.samples);
            let errors: Vec<_> =
                outputs.iter().zip(exact).map(|(&word, exact)| complex(word) - exact).collect();
            let worst = errors.iter().map(|error| error.re.abs().max(error.im.abs())).fold(0.0, f64::max);
            Trial { frame, errors, worst }
        };
        Ok(frames.into_iter().zip(outputs.chunks(self.core.description.samples())).map(trial).collect())
    }
}

fn complex(sample: Sample) -> Complex64 {
    Complex64::new(sample.re as f64, sample.im as f64)
}

/// For some outputs, the full-scale frames whose signs are those of the constants' errors. These come from
/// correlating the errors with about `frames` frames of random signs.
fn align(
    trials: &mut Trials,
    settings: &FrameSettings,
    frames: u64,
    batch: usize,
    random: &mut Random,
) -> Result<Vec<Frame>, Failure> {
    let Spec { bits, input, .. } = trials.core.description.spec;
    let n = trials.core.description.samples();
    let sample = |re: bool, im: bool| {
        Sample::new(full_scale(bits, re), if input == Input::Complex { full_scale(bits, im) } else { 0 })
    };
    let mut outputs: Vec<_> = (0..n).collect();
    random.shuffle(&mut outputs[1..]);
    outputs.truncate(16);
    // A row for the real and one for the imaginary part of each output.
    let mut rows = vec![vec![Complex64::ZERO; n]; 2 * outputs.len()];
    for _ in 0..frames.div_ceil(batch as u64) {
        let mut signs = || (0..n).map(|_| sample(random.chance(50), random.chance(50))).collect();
        let mut corners: Vec<_> = (0..batch)
            .map(|_| Frame { samples: signs(), settings: settings.clone(), pattern: Pattern::Corner })
            .collect();
        corners.iter_mut().for_each(|frame| dither(frame, bits, input, random));
        for Trial { frame, errors, .. } in trials.run(corners)? {
            let parts = outputs.iter().flat_map(|&output| [errors[output].re, errors[output].im]);
            for (row, error) in rows.iter_mut().zip(parts) {
                row.iter_mut().zip(&frame.samples).for_each(|(sum, &word)| *sum += complex(word) * error);
            }
        }
    }
    let frame = |row: &[Complex64], down: bool| {
        let samples = row.iter().map(|sum| sample((sum.re < 0.0) != down, (sum.im < 0.0) != down)).collect();
        Frame { samples, settings: settings.clone(), pattern: Pattern::Corner }
    };
    Ok(rows.iter().flat_map(|row| [frame(row, false), frame(row, true)]).collect())
}

/// Scrambles the lower half of every word, so that the roundings are independent of the signs.
fn dither(frame: &mut Frame, bits: u32, input: Input, random: &mut Random) {
    for sample in &mut frame.samples {
        sample.re ^= random.below(1 << (bits / 2)) as i64;
        sample.im ^= if input == Input::Complex { random.below(1 << (bits / 2)) as i64 } else { 0 };
    }
}

/// A neighbour of `frame`: one or two words with other low bits or the other sign, or seldom another order or eigenvalue.
fn vary(description: &Description, frame: &Frame, random: &mut Random) -> Frame {
    let mut frame = frame.clone();
    let setting_bits = description.packed_width();
    if setting_bits > 0 && random.chance(10) {
        let flipped = frame.settings.packed(description) ^ 1 << random.below(setting_bits as usize);
        frame.settings = FrameSettings::unpacked(description, flipped);
        return frame;
    }
    if let Some(table) = frame.settings.table.as_mut().filter(|_| random.chance(EIGENVALUE_PERCENT)) {
        let index = random.below(table.len());
        let moved =
            table[index] + in_disc(random) / (1_u64 << (description.eigen_bits.unwrap_or(2) - 2)) as f64;
        Arc::make_mut(table)[index] = moved / moved.norm_sqr().sqrt().max(1.0);
        return frame;
    }
    for _ in 0..1 + random.below(2) {
        let sample = &mut frame.samples[random.below(description.samples())];
        let imaginary = description.input == Input::Complex && random.chance(50);
        let word = if imaginary { &mut sample.im } else { &mut sample.re };
        let low_bits = 1 + random.below(description.bits as usize - 1);
        *word ^= if random.chance(15) { -1 } else { 1 + random.below((1 << low_bits) - 1) as i64 };
    }
    frame
}
