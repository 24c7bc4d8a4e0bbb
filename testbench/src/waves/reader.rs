//! Reading a VCD file.

use std::{
    collections::{HashMap, VecDeque},
    fs::File,
    io::{self, BufRead, BufReader},
    path::Path,
};

use hdl_gen_netlist::wrap;
use vcd::{Command, IdCode, Parser, ScopeItem, Value};

/// The instance that holds the stages, in both tops of a core with an AXI4-Stream top.
pub const PIPELINE: &str = "u_core";

/// A signal's name, and where to look for it.
#[derive(Clone, Copy, Debug)]
pub enum Probe<'a> {
    Top(&'a str),
    /// In [`PIPELINE`], or in a top without one.
    Pipeline(&'a str),
}

/// Steps through a waveform from one rising edge to the next.
pub struct VcdReader<R> {
    parser: Parser<R>,
    /// The position in `values` of each wanted signal, and of each of the file's codes. The clock's is 0.
    signals: Vec<usize>,
    codes: HashMap<IdCode, usize>,
    /// As the file has them: the highest bit first, and perhaps without leading bits.
    values: Vec<Vec<Value>>,
    /// The changes at the latest time read, which are not applied yet.
    pending: Vec<(usize, Vec<Value>)>,
}

impl VcdReader<BufReader<File>> {
    pub fn open(path: &Path, clock: &str, names: &[Probe]) -> io::Result<Self> {
        Self::new(BufReader::new(File::open(path)?), clock, names)
    }
}

impl<R: BufRead> VcdReader<R> {
    fn new(file: R, clock: &str, names: &[Probe]) -> io::Result<Self> {
        let mut parser = Parser::new(file);
        let header = parser.parse_header()?;
        let outer = declarations(&header.items);
        let inner = find_scope(&header.items, PIPELINE).map(declarations);
        let (mut signals, mut codes) = (Vec::new(), HashMap::new());
        for signal in [Probe::Top(clock)].iter().chain(names) {
            let (declared, name) = match *signal {
                Probe::Top(name) => (&outer, name),
                Probe::Pipeline(name) => (inner.as_ref().unwrap_or(&outer), name),
            };
            let code =
                declared.get(name).ok_or_else(|| io::Error::other(format!("it has no signal {name}")))?;
            let next = codes.len();
            signals.push(*codes.entry(*code).or_insert(next));
        }
        let values = vec![vec![Value::X]; codes.len()];
        Ok(Self { parser, signals: signals.split_off(1), codes, values, pending: Vec::new() })
    }

    /// Goes on to the values just before the next rising edge.
    pub fn advance(&mut self) -> io::Result<()> {
        loop {
            for (position, value) in self.pending.drain(..) {
                self.values[position] = value;
            }
            let more = self.read_changes()?;
            let clock = self.pending.iter().rfind(|(position, _)| *position == 0);
            if self.values[0] == [Value::V0] && clock.is_some_and(|(_, value)| *value == [Value::V1]) {
                return Ok(());
            }
            if !more {
                return Err(io::Error::other("it ends before the run does"));
            }
        }
    }

    /// Reads up to the next time stamp, and tells whether there was one.
    fn read_changes(&mut self) -> io::Result<bool> {
        for command in &mut self.parser {
            let (code, value) = match command? {
                Command::Timestamp(_) => return Ok(true),
                Command::ChangeScalar(code, bit) => (code, vec![bit]),
                Command::ChangeVector(code, bits) => (code, bits.into()),
                _ => continue,
            };
            self.pending.extend(self.codes.get(&code).map(|&position| (position, value)));
        }
        Ok(false)
    }

    /// `signal[low +: width]` as a signed number, unless a bit of it is unknown.
    pub fn read(&self, signal: usize, low: u32, width: u32) -> Option<i128> {
        let bits = &self.values[self.signals[signal]];
        let fill = bits.first().copied().filter(|&bit| bit != Value::V1).unwrap_or(Value::V0);
        let bit = |index: u32| bits.len().checked_sub(index as usize + 1).map_or(fill, |at| bits[at]);
        let value = (low..low + width).rev().try_fold(0, |value: i128, index| match bit(index) {
            Value::V0 => Some(value << 1),
            Value::V1 => Some(value << 1 | 1),
            Value::X | Value::Z => None,
        });
        value.map(|value| wrap(value, width))
    }
}

/// The outermost signal of each name.
fn declarations(items: &[ScopeItem]) -> HashMap<&str, IdCode> {
    let (mut declared, mut items) = (HashMap::new(), VecDeque::from_iter(items));
    while let Some(item) = items.pop_front() {
        match item {
            ScopeItem::Scope(scope) => items.extend(&scope.items),
            ScopeItem::Var(var) => _ = declared.entry(var.reference.as_str()).or_insert(var.code),
            _ => {}
        }
    }
    declared
}

fn find_scope<'a>(items: &'a [ScopeItem], name: &str) -> Option<&'a [ScopeItem]> {
    items.iter().find_map(|item| match item {
        ScopeItem::Scope(scope) if scope.identifier == name => Some(&scope.items[..]),
        ScopeItem::Scope(scope) => find_scope(&scope.items, name),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const FILE: &str = "$scope module top $end $var wire 1 ! clk $end
        $scope module u_core $end $var wire 4 # a [3:0] $end $upscope $end
        $var wire 4 % a [3:0] $end $upscope $end $enddefinitions $end
        #0 0! b11 % b0 # #5 b1110 % 1! #10 0! #15 1! bx1 % #20 0! #25 1!\n";

    #[test]
    fn values_are_those_before_the_edge_in_the_scope_named() {
        let mut reader =
            VcdReader::new(FILE.as_bytes(), "clk", &[Probe::Top("a"), Probe::Pipeline("a")]).unwrap();
        for expected in [(Some(3), Some(0)), (Some(-2), Some(-1)), (None, None)] {
            reader.advance().unwrap();
            assert_eq!((reader.read(0, 0, 4), reader.read(0, 2, 2)), expected);
            assert_eq!(reader.read(1, 0, 4), Some(0));
        }
        assert_eq!(reader.advance().unwrap_err().to_string(), "it ends before the run does");
    }

    #[test]
    fn a_missing_signal_is_an_error() {
        let error = VcdReader::new(FILE.as_bytes(), "clk", &[Probe::Top("b")]).err().unwrap();
        assert_eq!(error.to_string(), "it has no signal b");
    }
}
