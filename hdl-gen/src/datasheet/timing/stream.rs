//! What each port of an AXI4-Stream top shows in each cycle of a reset, two frames and a stall.
//!
//! On a top that takes packets, the frames are one packet, which ends with the second frame's first beat.
//! A large core takes millions of cycles for that, so the levels are computed, and a test holds them to the simulator.

use std::collections::BTreeSet;

use hdl_gen_spec::{Description, PortRole, TopKind};

use super::levels::{Level, Place, beat_at, is_busy, offered_at, without_lone_gaps, word};

/// The cycles for which the sink is not ready. Two show that a beat is held, and keep the diagram narrow.
pub const STALL: i64 = 2;
/// The cycle with `aresetn` low. The top is not ready in the next one either.
const RESET: i64 = -2;
/// The last beat of the packet.
const PACKET_END: Place = (1, 0);

/// The sink stalls the second beat, so that the first shows the latency.
fn stall_start(core: &Description, kind: TopKind) -> i64 {
    core.latency_of(kind) as i64 + 1
}

/// The cycle that `t` would be without a stall that begins in cycle `start`.
fn unstalled(t: i64, start: i64) -> i64 {
    t - (t - start).clamp(0, STALL)
}

/// The beat that the source offers in cycle `t`, and whether the top is ready for one.
fn intake(core: &Description, kind: TopKind, t: i64) -> (Option<Place>, bool) {
    // The input learns of the stall a cycle late.
    let start = stall_start(core, kind) + 1;
    let is_awake = t >= 0 && !(start..start + STALL).contains(&t);
    let t = unstalled(t, start);
    if !core.has_packets() {
        return (offered_at(core, t), is_awake && !is_busy(core, t));
    }
    // The register before the pipeline takes a beat a cycle before the pipeline can.
    let (beats, interval) = (core.beats() as i64, core.interval as i64);
    let is_filling = (beats + 1..interval + beats).contains(&t);
    (offered_at(core, t).filter(|_| t <= beats), is_awake && !is_filling && !is_busy(core, t - 1))
}

/// Every port of the streams in cycle `t`, which ends with rising edge `t`. Edge 0 takes the first beat.
pub fn levels(core: &Description, kind: TopKind, t: i64) -> Vec<(&'static str, Level)> {
    let start = stall_start(core, kind);
    let (input, is_ready) = intake(core, kind, t);
    let output = beat_at(core, unstalled(t, start) - core.latency_of(kind) as i64);
    let ends_frame = |(_, beat): Place| beat + 1 == core.beats();
    let ends_input = |place| if core.has_packets() { place == PACKET_END } else { ends_frame(place) };
    let ends_output = |place: Place| ends_frame(place) && (!core.has_packets() || place.0 == PACKET_END.0);
    let was_cut_short = core.beats() > 1 && intake(core, kind, t - 1) == (Some(PACKET_END), true);

    let mark = |is_last: Option<bool>| is_last.map_or(Level::Undefined, Level::Bit);
    let flag = |high| if t == RESET { Level::Undefined } else { Level::Bit(high) };
    let id = |is_there: bool| if is_there { Level::Word(0, "id".into()) } else { Level::Undefined };
    let orders = match input {
        Some((frame, 0)) => Level::Word(frame, if core.rows == 1 { "a" } else { "b, a" }.into()),
        _ => Level::Undefined,
    };
    let rows = [
        (PortRole::ResetLow, Level::Bit(t > RESET)),
        (PortRole::InValid, Level::Bit(input.is_some())),
        (PortRole::InReady, Level::Bit(is_ready)),
        (PortRole::InSamples, word(core, input)),
        (PortRole::InLast, mark(input.map(ends_input))),
        (PortRole::InId, id(input == Some((0, 0)))),
        (PortRole::Settings, orders),
        (PortRole::FramingError, flag(false)),
        (PortRole::ShortFrame, flag(was_cut_short)),
        (PortRole::OutValid, Level::Bit(output.is_some())),
        (PortRole::OutReady, Level::Bit(!(start..start + STALL).contains(&t))),
        (PortRole::OutSamples, word(core, output)),
        (PortRole::OutLast, mark(output.map(ends_output))),
        (PortRole::OutId, id(output.is_some())),
        (PortRole::Overflow, word(core, output)),
    ];
    let present = rows.into_iter().filter_map(|(role, level)| Some((kind.port(core, role)?.name, level)));
    [(kind.clock(), Level::Clock)].into_iter().chain(present).collect()
}

/// The cycles before and after each change of more than a beat's number, until the last beat is out.
pub fn shown_cycles(core: &Description, kind: TopKind) -> BTreeSet<i64> {
    let [beats, latency, interval] =
        [core.beats(), core.latency_of(kind), core.interval].map(|cycles| cycles as i64);
    let end = latency + interval + beats + STALL;
    let outline = |t| {
        let unlabelled = |(_, level)| match level {
            Level::Word(frame, _) => Level::Word(frame, String::new()),
            _ => level,
        };
        Vec::from_iter(levels(core, kind, t).into_iter().map(unlabelled))
    };
    let starts = [0, interval, 2 * interval, latency, latency + interval];
    let borders = starts.into_iter().flat_map(|start| [start, start + beats]);
    // Nothing changes further from a frame's border than the end of the stall, as the input sees it.
    let near = borders.flat_map(|border| border - 1..=border + STALL + 2);
    let changes = near.filter(|&t| t <= end && outline(t) != outline(t - 1));
    without_lone_gaps(changes.flat_map(|t| [t - 1, t]).collect())
}

#[cfg(test)]
mod tests {
    use hdl_gen_generator::generate;
    use hdl_gen_sim::WrappedSimulator;
    use hdl_gen_spec::{Flags, Top};

    use super::*;

    const ID: i64 = 5;

    /// What a port holds where the diagram shows `level`. Each beat has a value of its own, and order 0 keeps it.
    fn value(role: PortRole, level: &Level) -> Option<i64> {
        match (role, level) {
            (_, Level::Bit(high)) => Some(-i64::from(*high)),
            (PortRole::InId | PortRole::OutId, Level::Word(..)) => Some(ID),
            (PortRole::InSamples | PortRole::OutSamples, Level::Word(frame, label)) => {
                Some(1 + 32 * *frame as i64 + label[1..].parse().unwrap_or(0))
            }
            _ => None,
        }
    }

    /// Drives `top` with the diagram's inputs, and compares its outputs with the diagram's.
    fn check(top: &Top, options: &str) {
        let (core, kind) = (&top.core.description, top.kind);
        let mut simulator = WrappedSimulator::new(top);
        let (inputs, outputs) = (simulator.inputs().clone(), simulator.outputs().clone());
        let (shown, mut sent, mut received) = (shown_cycles(core, kind), Vec::new(), 0);
        let bits = |t| {
            Vec::from_iter(levels(core, kind, t).into_iter().filter(|row| matches!(row.1, Level::Bit(_))))
        };
        assert_eq!(shown.first(), Some(&RESET), "{options}");
        for t in RESET..=*shown.last().unwrap() {
            let levels = levels(core, kind, t);
            let drawn = |role| {
                let port = kind.port(core, role)?;
                value(role, &levels.iter().find(|(name, _)| *name == port.name)?.1)
            };
            let mut row = vec![0; inputs.width()];
            top.inputs()
                .iter()
                .for_each(|port| row[inputs.lanes(port.role)].fill(drawn(port.role).unwrap_or(0)));
            row[inputs.lanes(PortRole::InKeep)].fill(-1);
            let seen = &simulator.run(&row).outputs;
            let moves = |valid, ready| drawn(valid) == Some(-1) && drawn(ready) == Some(-1);
            sent.extend(drawn(PortRole::InSamples).filter(|_| moves(PortRole::InValid, PortRole::InReady)));
            received += usize::from(moves(PortRole::OutValid, PortRole::OutReady));
            for port in top.outputs() {
                let Some(drawn) = drawn(port.role) else { continue };
                let is_filled = port.role == PortRole::OutSamples && !sent.contains(&drawn);
                let seen = seen[outputs.lanes(port.role).start];
                assert_eq!(seen, if is_filled { 0 } else { drawn }, "{options}: {} in cycle {t}", port.name);
            }
            assert!(shown.contains(&t) || bits(t) == bits(t - 1), "{options}: cycle {t} is left out");
        }
        let second_frame = if core.has_packets() { 1 } else { core.beats() };
        assert_eq!((sent.len(), received), (core.beats() + second_frame, 2 * core.beats()), "{options}");
    }

    #[test]
    fn the_diagram_shows_what_the_simulator_does() {
        for layout in [
            "--n 16 --lanes 1 --order runtime --order-bits 3",
            "--n 16 --lanes 1 --order 0",
            "--n 4 --lanes 1 --order 0",
            "--n 4 --lanes 2 --order 0",
            "--n 4 --order 0",
            "--n 4 --rows 2 --lanes 2 --order 0",
            "--n 2 --architecture compact --order runtime --order-bits 3",
            "--n 8 --architecture compact --order runtime --order-bits 3",
        ] {
            for tops in ["--axis", "--soc --id-bits 4"] {
                let options = format!("--bits 8 {layout} {tops}");
                let core = generate(&Flags::from_words(options.split(' ')).unwrap().options()).unwrap();
                assert!(!core.wrappers.is_empty());
                core.wrapped_tops().for_each(|top| check(&top, &options));
            }
        }
    }
}
