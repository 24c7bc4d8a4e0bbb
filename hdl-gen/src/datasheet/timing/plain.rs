//! What each port of the plain top shows in each cycle of a reset and two frames at full load.

use std::collections::BTreeSet;

use hdl_gen_spec::{Description, Part, PortRole, Setting, TopKind};

use super::levels::{Level, beat_at, is_busy, offered_at, without_lone_gaps, word};

/// Every port in cycle `t`, which ends with rising edge `t`. Edge 0 takes the first beat.
pub fn levels(core: &Description, t: i64) -> Vec<(&'static str, Level)> {
    let beats = core.beats();
    let (input, output) = (offered_at(core, t), beat_at(core, t - core.latency as i64));
    let word = |place| word(core, place);
    let order = |symbol: &str| match input {
        Some((frame, 0)) => Level::Word(frame, symbol.into()),
        _ => Level::Undefined,
    };
    let flag = |high| if t < 0 { Level::Undefined } else { Level::Bit(high) };
    let rows = [
        (PortRole::Reset, Level::Bit(t < 0)),
        (PortRole::InValid, Level::Bit(input.is_some())),
        (PortRole::InReady, flag(!is_busy(core, t))),
        (PortRole::InPart(Part::Re), word(input)),
        (PortRole::InPart(Part::Im), word(input)),
        (PortRole::Setting(Setting::Order), order("a")),
        (PortRole::Setting(Setting::ColumnOrder), order("b")),
        (PortRole::OutValid, flag(output.is_some())),
        (PortRole::OutLast, flag(output.is_some_and(|(_, beat)| beat + 1 == beats))),
        (PortRole::OutPart(Part::Re), word(output)),
        (PortRole::OutPart(Part::Im), word(output)),
        (PortRole::Overflow, word(output)),
    ];
    let present = rows.into_iter().filter_map(|(role, level)| Some((core.port(role)?.name, level)));
    [(TopKind::Plain.clock(), Level::Clock)].into_iter().chain(present).collect()
}

/// The cycles worth showing. Those in between only repeat their neighbours.
pub fn shown_cycles(core: &Description) -> BTreeSet<i64> {
    let [beats, latency, interval] = [core.beats(), core.latency, core.interval].map(|cycles| cycles as i64);
    let mut cycles = BTreeSet::new();
    for start in [0, interval] {
        let borders = [0, beats, latency, latency + beats].map(|border| start + border);
        cycles.extend(borders.into_iter().flat_map(|border| [border - 1, border]));
        // `in_order` and `out_last` last one cycle, so the quiet cycle beside them is shown too.
        cycles.extend([start + 1, start + latency + beats - 2].into_iter().filter(|&t| t >= 0));
    }
    if core.has_ready() {
        // The second frame would only repeat the first, so the diagram ends when the first is out.
        cycles.retain(|&t| t <= (latency + beats).max(interval + 1));
    }
    without_lone_gaps(cycles)
}

#[cfg(test)]
mod tests {
    use hdl_gen_sim::{OutputPorts, Sample, Simulator, Stimulus};
    use hdl_gen_spec::{Flags, FrameSettings};

    use super::*;
    use hdl_gen_generator::generate;

    #[test]
    fn the_diagram_shows_what_the_simulator_does() {
        for layout in ["--lanes 1", "--lanes 8", "--lanes 16", "--architecture compact", "--rows 2 --lanes 4"]
        {
            let flags = Flags::from_words(format!("--n 16 --bits 8 {layout}").split(' ')).unwrap();
            let core = generate(&flags.options()).unwrap();
            let description = &core.description;
            let mut stimulus = Stimulus::new(&core);
            stimulus
                .reset()
                .frames(&vec![Sample::ZERO; 2 * description.samples()], &FrameSettings::NONE)
                .idle(description.latency + 1);
            let mut simulator = Simulator::new(&core.netlist);
            let ports = OutputPorts::new(&core);
            let beats: Vec<_> = ports.beats(&simulator.run(stimulus.rows()).outputs).collect();
            assert!(shown_cycles(description).last().unwrap() + 2 <= beats.len() as i64);
            for (t, beat) in (0..).zip(&beats[1..]) {
                let drawn = levels(description, t);
                let ready = description.has_ready().then_some(("in_ready", beat.ready));
                for (port, level) in
                    [("out_valid", beat.valid), ("out_last", beat.last)].into_iter().chain(ready)
                {
                    assert!(drawn.contains(&(port, Level::Bit(level))), "{layout}: {port} in cycle {t}");
                }
            }
        }
    }
}
