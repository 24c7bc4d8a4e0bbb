//! The lines of a clocked block, with the `if`s that its registers share.

use super::{
    scope::Scope,
    syntax::{LINE_WIDTH, remarked},
};
use crate::outline::{Branch, Guard, Loads, branches};

/// The most columns before a line of a clocked block that is not inside a shared enable.
const INDENT: usize = 6;

/// A clocked statement without its clear and its enable.
pub struct Clocked<'a> {
    /// The assignment of zero, if it can have a clear.
    pub zero: Option<String>,
    pub load: Vec<String>,
    pub note: &'a str,
}

/// `lines` under the `always` that `head` opens; nothing if there are none.
pub fn process(head: &str, lines: &[String]) -> String {
    let (begin, end) = match lines.len() {
        0 => return String::new(),
        1 => ("", ""),
        _ => (" begin", "  end\n"),
    };
    let indent = |line: &str| if line.starts_with('`') { "" } else { "    " };
    let body: String = lines.iter().flat_map(|line| [indent(line), line, "\n"]).collect();
    format!("  {head}{begin}\n{body}{end}")
}

pub fn block(scope: &mut Scope, statements: Vec<(Guard, Clocked)>) -> Vec<String> {
    branches(statements).iter().flat_map(|branch| self::branch(scope, branch)).collect()
}

fn branch(scope: &mut Scope, Branch { clear, loads }: &Branch<Clocked>) -> Vec<String> {
    let Some(clear) = clear else { return loads.iter().flat_map(|loads| enabled(scope, loads)).collect() };
    let cleared = format!("if ({})", scope.condition(clear));
    let registers = loads.iter().flat_map(|loads| &loads.registers);
    let zeros: Vec<_> = registers.filter_map(|register| register.zero.clone()).collect();
    let (otherwise, body) = match &loads[..] {
        [Loads { enable: Some(enable), registers }] => {
            (format!("else if ({})", scope.condition(enable)), load_lines(registers))
        }
        _ => ("else".into(), loads.iter().flat_map(|loads| enabled(scope, loads)).collect()),
    };
    if let (Some(first), Some(second)) = (one_line(&cleared, &zeros), one_line(&otherwise, &body)) {
        return vec![first, second];
    }
    let mut lines = vec![format!("{cleared} begin")];
    lines.extend(indented(&zeros));
    lines.extend(enclosed(&format!("end {otherwise}"), &body));
    lines
}

fn enabled(scope: &mut Scope, Loads { enable, registers }: &Loads<Clocked>) -> Vec<String> {
    let body = load_lines(registers);
    let Some(enable) = enable else { return body };
    let head = format!("if ({})", scope.condition(enable));
    one_line(&head, &body).map_or_else(|| enclosed(&head, &body), |line| vec![line])
}

fn load_lines(registers: &[Clocked]) -> Vec<String> {
    registers.iter().flat_map(|register| remarked(register.load.clone(), register.note)).collect()
}

/// A lone statement after its `if`, where there is room.
fn one_line(head: &str, body: &[String]) -> Option<String> {
    let [only] = body else { return None };
    Some(format!("{head} {only}")).filter(|line| INDENT + line.len() <= LINE_WIDTH)
}

fn enclosed(head: &str, body: &[String]) -> Vec<String> {
    [format!("{head} begin")].into_iter().chain(indented(body)).chain(["end".into()]).collect()
}

fn indented(lines: &[String]) -> impl Iterator<Item = String> {
    lines.iter().map(|line| format!("  {line}"))
}
