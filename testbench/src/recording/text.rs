//! A run's text form, for the Verilog harnesses. Every number is hexadecimal.
//!
//! The stimulus has a line for each stretch: its length, and a word for each input lane. The response has a line for
//! the first and the last cycle of each stretch, and for any between in which a flag changes: the cycle, and a word
//! for each output lane.

use std::io::{self, BufRead, Write};

use hdl_gen_netlist::wrap;
use hdl_gen_sim::Field;

use super::{Run, signal};
use crate::Difference;

/// Digits of a response's cycle.
const CYCLE_DIGITS: usize = 8;

fn digits(field: &Field) -> usize {
    field.lane_width.div_ceil(4) as usize
}

impl Run {
    pub fn write_stimulus(&self, out: &mut impl Write, unknown_as_x: bool) -> io::Result<()> {
        for (stretch, cycles) in self.stretches().enumerate() {
            write!(out, "{:x}", cycles.len())?;
            for (port, field) in self.inputs.layout.fields().iter().enumerate() {
                let digits = digits(field);
                for &lane in &self.inputs.row(stretch)[field.lanes.clone()] {
                    if unknown_as_x && !self.inputs.is_defined(stretch, port) {
                        write!(out, " {:x<digits$}", "")?;
                    } else {
                        write!(out, " {:0digits$x}", lane as u64 & u64::MAX >> (64 - field.lane_width))?;
                    }
                }
            }
            writeln!(out)?;
        }
        out.flush()
    }

    /// The length of a right response.
    pub fn response_bytes(&self) -> usize {
        let words = self.outputs.layout.fields().iter().map(|field| field.lanes.len() * (digits(field) + 1));
        let lines: usize = self.stretches().map(|cycles| cycles.len().min(2)).sum();
        lines * (CYCLE_DIGITS + words.sum::<usize>() + 1)
    }

    /// The first defined output lane that `response` gets wrong.
    pub fn compare(&self, response: impl BufRead) -> io::Result<Option<Difference>> {
        let (mut stretch, mut reached) = (0, 0);
        let ended =
            |cycle| io::Error::other(format!("the simulation ended in cycle {cycle} of {}", self.cycles()));
        for line in response.lines() {
            let line = line?;
            let mut words = line.split_ascii_whitespace();
            let cycle = words.next().and_then(|word| usize::from_str_radix(word, 16).ok());
            let cycle = cycle.filter(|&cycle| cycle >= reached).ok_or_else(|| ended(reached))?;
            stretch += usize::from(reached == self.ends[stretch]);
            if self.ends.get(stretch).is_none_or(|&end| cycle >= end) {
                return Err(ended(reached));
            }
            for (port, field) in self.outputs.layout.fields().iter().enumerate() {
                for (lane, &expected) in self.outputs.row(stretch)[field.lanes.clone()].iter().enumerate() {
                    let word = i128::from_str_radix(words.next().ok_or_else(|| ended(cycle))?, 16).ok();
                    let (width, expected) = (field.lane_width, expected.into());
                    let actual = word.map(|word| wrap(word, width));
                    if self.outputs.is_defined(stretch, port) && actual != Some(expected) {
                        return Ok(Some(Difference::new(
                            cycle,
                            signal(field, lane),
                            width,
                            expected,
                            actual,
                        )));
                    }
                }
            }
            reached = cycle + 1;
        }
        if reached == self.cycles() { Ok(None) } else { Err(ended(reached)) }
    }
}

#[cfg(test)]
mod tests {
    use hdl_gen_sim::Layout;
    use hdl_gen_spec::{PortRole, PortSpec, TopKind};

    use super::{super::PortValues, *};

    /// A flag and two 5-bit lanes, in and out. The lanes are defined in the first of four cycles alone.
    fn run() -> Run {
        let port = |role, name, lane_width, lanes| PortSpec { role, name, lanes, lane_width, meaning: "" };
        let layout = Layout::with_roles(&[
            port(PortRole::InValid, "valid", 1, 1),
            port(PortRole::InSamples, "data", 5, 2),
        ]);
        let (mut run, mut row) =
            (Run::new("top", TopKind::Plain, &layout, &layout), PortValues::new(&layout));
        for valid in [true, false, false, false] {
            row.set_bit(PortRole::InValid, valid);
            row.set(PortRole::InSamples, valid, |lane| [3, -2][lane]);
            run.push(row.view(), row.view());
        }
        run
    }

    #[test]
    fn undefined_inputs_are_x_only_on_request() {
        for (unknown_as_x, expected) in [(true, "1 1 03 1e\n3 0 xx xx\n"), (false, "1 1 03 1e\n3 0 03 1e\n")]
        {
            let mut text = Vec::new();
            run().write_stimulus(&mut text, unknown_as_x).unwrap();
            assert_eq!(text, expected.as_bytes());
        }
    }

    #[test]
    fn comparison_skips_only_undefined_ports() {
        let compare = |text: &str| run().compare(text.as_bytes());
        let found = |text| compare(text).unwrap().map(|d| (d.cycle, d.signal, d.expected, d.actual));
        assert_eq!(found("0 1 03 1e\n1 0 xx 07\n3 0 00 00\n"), None);
        assert_eq!(found("0 1 03 1f\n"), Some((0, "data[9:5]".into(), -2, Some(-1))));
        assert_eq!(found("0 1 0X 1e\n"), Some((0, "data[4:0]".into(), 3, None)));
        assert_eq!(found("0 1 03 1e\n1 0 00 00\n2 1 00 00\n"), Some((2, "valid".into(), 0, Some(1))));
    }

    #[test]
    fn a_response_with_a_hole_or_without_its_end_is_an_error() {
        for (text, cycle) in [("0 1 03 1e\n1 0 00", 1), ("0 1 03 1e\n1 0 00 00\n", 2), ("1 0 00 00\n", 0)] {
            let error = run().compare(text.as_bytes()).unwrap_err();
            assert_eq!(error.to_string(), format!("the simulation ended in cycle {cycle} of 4"));
        }
    }

    #[test]
    fn a_run_can_end_within_a_stretch() {
        let mut run = run();
        run.end_with(2);
        assert_eq!(run.stretch_of_each_cycle().collect::<Vec<_>>(), [0, 1, 1]);
    }
}
