//! The plain top, whose timing is known in advance.

use hdl_gen_sim::{Layout, OutputBeat, OutputPorts, Simulator};
use hdl_gen_spec::{Core, Description, Part, PortRole};

use super::{
    schedule::{Arrival, LONGEST_STRETCH, Offer, Stretch, Timetable},
    scoreboard::{Scoreboard, Summary},
};
use crate::{
    Failure, Progress, Random, TestPlan,
    plan::PlannedBeat,
    recording::{PortValues, PortValuesRef, Run, port_set},
};

/// Carries out `plan`, and keeps only what came of it.
pub fn check(core: &Core, plan: &TestPlan) -> Result<Summary, Failure> {
    play(core, plan, 0, &mut |_, _| {}, |_, _, _, _| {})
}

/// Carries out `plan`, and records the ports that the Verilog must match.
pub fn drive(core: &Core, plan: &TestPlan, seed: u64, progress: Progress) -> Result<(Run, Summary), Failure> {
    let top = core.plain_top();
    let [inputs, outputs] = [top.inputs(), top.outputs()].map(|ports| Layout::with_roles(&ports));
    let mut run = Run::new(top.name, top.kind, &inputs, &outputs);
    let in_a_beat = port_set(&outputs, |_| true);
    let between_beats = port_set(&outputs, |role| !role.is_data() && role != PortRole::Overflow);
    let summary = play(core, plan, seed, progress, |cycle, inputs, values, valid| {
        let defined = match (cycle, valid) {
            // Before the first edge of the first reset, no output means anything.
            (0, _) => 0,
            (_, true) => in_a_beat,
            (_, false) => between_beats,
        };
        run.push(inputs, PortValuesRef { values, defined });
    })?;
    Ok((run, summary))
}

/// `record` gets each cycle with its inputs, its outputs and its `out_valid`.
fn play(
    core: &Core,
    plan: &TestPlan,
    seed: u64,
    progress: Progress,
    mut record: impl FnMut(usize, PortValuesRef, &[i64], bool),
) -> Result<Summary, Failure> {
    let description = &core.description;
    let schedule = Timetable::new(description, plan);
    let (mut simulator, ports) = (Simulator::new(&core.netlist), OutputPorts::new(core));
    let (mut row, mut junk) =
        (PortValues::new(&Layout::with_roles(&core.plain_top().inputs())), Random::new(seed));
    let (input_width, output_width) = (simulator.inputs().width(), simulator.outputs().width());
    let scoreboard = Scoreboard::new(description, &plan.frames);
    let mut judge = Judge { description, arrivals: &schedule.arrivals, scoreboard, cycle: 0 };
    let label = format!("simulating {} cycles of {}", schedule.cycles, description.top);
    let (mut rows, mut defined) = (Vec::new(), Vec::new());
    for block in blocks(&schedule.stretches) {
        progress(&label, Some(judge.cycle as f64 / schedule.cycles as f64));
        rows.clear();
        defined.clear();
        for stretch in block {
            set_inputs(&mut row, description, plan, stretch.offer, &mut junk);
            super::offer_entry(&mut row, stretch.entry, &mut junk);
            (0..stretch.cycles).for_each(|_| rows.extend(&row.values));
            defined.push(row.defined);
        }
        let mut cycles = rows.chunks(input_width).zip(simulator.run(&rows).outputs.chunks(output_width));
        for (stretch, &defined) in block.iter().zip(&defined) {
            for (inputs, outputs) in cycles.by_ref().take(stretch.cycles) {
                let beat = ports.read(outputs);
                record(judge.cycle, PortValuesRef { values: inputs, defined }, outputs, beat.valid);
                judge.step(stretch, beat)?;
            }
        }
    }
    Ok(Summary { tables: plan.tables(), ..judge.scoreboard.finish(&description.top, schedule.cycles) })
}

/// The stretches for one call of the simulator after another.
fn blocks(mut rest: &[Stretch]) -> impl Iterator<Item = &[Stretch]> {
    std::iter::from_fn(move || {
        let mut cycles = 0;
        let is_full = |stretch: &Stretch| {
            cycles += stretch.cycles;
            cycles >= LONGEST_STRETCH
        };
        let count = rest.iter().position(is_full).map_or(rest.len(), |last| last + 1);
        rest.split_off(..count).filter(|block| !block.is_empty())
    })
}

/// Whatever the core must ignore is junk.
fn set_inputs(
    row: &mut PortValues,
    description: &Description,
    plan: &TestPlan,
    offer: Offer,
    junk: &mut Random,
) {
    row.set_bit(PortRole::Reset, matches!(offer, Offer::Reset { .. }));
    row.set_bit(
        PortRole::InValid,
        !matches!(offer, Offer::Junk { valid: false } | Offer::Reset { valid: false }),
    );
    let mut settings = None;
    if let Offer::Beat(PlannedBeat { frame, index }) = offer {
        let frame = &plan.frames[frame];
        let samples = &frame.samples[index * description.lanes..];
        row.set(PortRole::InPart(Part::Re), true, |lane| samples[lane].re);
        row.set(PortRole::InPart(Part::Im), true, |lane| samples[lane].im);
        settings = (index == 0).then_some(&frame.settings);
    } else {
        Part::ALL.into_iter().for_each(|part| row.set(PortRole::InPart(part), false, |_| junk.word(64)));
    }
    for (setting, _) in description.settings() {
        let word = settings.map_or_else(|| junk.word(64), |settings| settings.word(setting).into());
        row.set(PortRole::Setting(setting), settings.is_some(), |_| word);
    }
}

/// Checks timing and values, a cycle at a time.
struct Judge<'a> {
    description: &'a Description,
    arrivals: &'a [Arrival],
    scoreboard: Scoreboard<'a>,
    cycle: usize,
}

impl Judge<'_> {
    fn step(&mut self, stretch: &Stretch, beat: OutputBeat) -> Result<(), Failure> {
        let cycle = self.cycle;
        if let Offer::Beat(taken) = stretch.offer {
            self.scoreboard.went_in(taken);
        }
        if cycle > 0 {
            let (level, interval) = (if beat.ready { "high" } else { "low" }, self.description.interval);
            let rule = format_args!("in_ready is {level}, against an interval of {interval}");
            Failure::require(beat.ready == stretch.ready, cycle, rule)?;
            self.check_latency(beat.valid)?;
            if beat.valid {
                self.scoreboard.leaving(cycle)?.check_last(cycle, self.description.beats(), beat.last)?;
                self.scoreboard.came_out(cycle, beat.samples(), Some(beat.overflow))?;
            }
            Failure::require(beat.valid || !beat.last, cycle, "out_last is high without out_valid")?;
        }
        if let Offer::Reset { .. } = stretch.offer {
            self.scoreboard.reset();
        }
        self.cycle += 1;
        Ok(())
    }

    fn check_latency(&self, valid: bool) -> Result<(), Failure> {
        let Some(PlannedBeat { frame, index }) = self.scoreboard.next() else { return Ok(()) };
        let Arrival { first, last: Some(last) } = self.arrivals[frame] else { return Ok(()) };
        let (cycle, beats, latency) = (self.cycle, self.description.beats(), self.description.latency);
        // Gaps in a frame may hold its beats back, but no further than if they had all come late.
        let due = last + latency - (beats - 1 - index);
        let may_be_early = last - first >= beats && index < beats - 1;
        let in_time = if valid { cycle == due || may_be_early } else { cycle < due };
        let rule = format_args!("beat {index} of frame {frame} is due in cycle {due}, at latency {latency}");
        Failure::require(in_time, cycle, rule)
    }
}
