//! Small pieces of Verilog text.

use std::ops::Range;

use crate::PortAttribute;

/// Lists and remarks are kept within this many columns.
pub const LINE_WIDTH: usize = 110;

/// `[7:0]`, or nothing for one bit.
pub fn range(width: u32) -> String {
    if width == 1 { String::new() } else { format!("[{}:0]", width - 1) }
}

fn low_bits(value: i128, width: u32) -> u128 {
    value as u128 & u128::MAX >> 128_u32.saturating_sub(width)
}

/// The low `width` bits of `value`, as a count.
pub fn decimal(value: i128, width: u32) -> String {
    format!("{width}'d{}", low_bits(value, width))
}

/// The low `width` bits of `value`, unsigned.
pub fn literal(value: i128, width: u32) -> String {
    match low_bits(value, width) {
        bit if width == 1 => format!("1'b{bit}"),
        small @ 0..10 => format!("{width}'d{small}"),
        bits => format!("{width}'h{bits:x}"),
    }
}

/// The low `width` bits of `value`, signed.
pub fn signed_literal(value: i128, width: u32) -> String {
    let value = crate::wrap(value, width);
    match value.unsigned_abs() {
        // The most negative number has no positive twin to put a minus before.
        size if size == 1 << (width - 1) => format!("{width}'sh{size:x}"),
        // slang wants room for a sign beside a decimal digit.
        0 if width == 1 => "1'sb0".into(),
        size => format!("{}{width}'sd{size}", if value < 0 { "-" } else { "" }),
    }
}

/// The bits `wanted` of a net that is `width` wide.
pub fn select(name: &str, width: u32, wanted: Range<u32>) -> String {
    match wanted.len() as u32 {
        all if all == width => name.to_owned(),
        1 => format!("{name}[{}]", wanted.start),
        _ => format!("{name}[{}:{}]", wanted.end - 1, wanted.start),
    }
}

/// The parts side by side, the first highest.
pub fn join(mut parts: Vec<String>) -> String {
    if parts.len() == 1 { parts.remove(0) } else { format!("{{{}}}", parts.join(", ")) }
}

/// `text` as a comment: a line for each of its own, or for each sentence of one that is too long.
pub fn comment(indent: &str, text: &str) -> String {
    let sentences = |line: &str| match indent.len() + "// ".len() + line.len() > LINE_WIDTH {
        true => line.split_inclusive(". ").map(str::to_owned).collect(),
        false => vec![line.to_owned()],
    };
    let lines = text.lines().flat_map(sentences);
    lines.map(|line| format!("{indent}// {line}").trim_end().to_owned() + "\n").collect()
}

/// The items with commas between them, in lines that leave room for an indent.
pub fn rows(items: &[String], indent: usize) -> Vec<String> {
    let mut rows: Vec<String> = Vec::new();
    for item in items {
        match rows.last_mut() {
            Some(row) if indent + row.len() + item.len() + 3 <= LINE_WIDTH => *row += &format!(", {item}"),
            _ => rows.push(item.clone()),
        }
    }
    rows
}

/// The declaration of a port or of nets.
#[derive(Clone, Debug, Default)]
pub struct Declaration {
    /// Such as `input  wire` or `reg `.
    pub kind: &'static str,
    /// Whether it says `signed`.
    pub signed: bool,
    /// Such as `[7:0]`.
    pub range: String,
    /// What follows the range.
    pub name: String,
    /// A comment at the end of the line.
    pub remark: String,
    /// They stand above it, one a line.
    pub attributes: Vec<PortAttribute>,
}

impl Declaration {
    /// Of plain bits.
    pub fn new(kind: &'static str, name: &str, width: u32) -> Self {
        Self { kind, range: range(width), name: name.into(), ..Self::default() }
    }

    /// An input port.
    pub fn input(name: &str, width: u32) -> Self {
        Self::new("input  wire", name, width)
    }

    /// An output port.
    pub fn output(name: &str, width: u32) -> Self {
        Self::new("output wire", name, width)
    }
}

/// Declarations in columns. `end` follows each but the last, and `last` that one.
fn columns(declarations: &[Declaration], end: &str, last: &str) -> String {
    let any_signed = declarations.iter().any(|line| line.signed);
    let ranges = declarations.iter().map(|line| line.range.len()).max().filter(|&most| most > 0);
    let ranges = ranges.map_or(0, |most| most + 1);
    let remarked = declarations.iter().filter(|line| !line.remark.is_empty());
    let names = remarked.map(|line| line.name.len() + 1).max().unwrap_or(0);
    let line = |(index, declaration): (usize, &Declaration)| {
        let Declaration { kind, signed, range, name, remark, attributes } = declaration;
        let above: String =
            attributes.iter().map(|own| format!("  (* {} = \"{}\" *)\n", own.name, own.value)).collect();
        let sign = if *signed { "signed " } else { &"       "[..7 * usize::from(any_signed)] };
        let name = format!("{name}{}", if index + 1 == declarations.len() { last } else { end });
        match remark.as_str() {
            "" => format!("{above}  {kind} {sign}{range:ranges$}{name}\n"),
            _ => format!("{above}  {kind} {sign}{range:ranges$}{name:names$}  // {remark}\n"),
        }
    };
    declarations.iter().enumerate().map(line).collect()
}

/// A paragraph of declarations, or nothing.
pub fn declare(heading: &str, declarations: &[Declaration]) -> String {
    match declarations {
        [] => String::new(),
        _ => format!("\n{}{}", comment("  ", heading), columns(declarations, ";", ";")),
    }
}

/// A whole module.
pub fn module(name: &str, ports: &[Declaration], body: &str) -> String {
    format!("module {name} (\n{});\n{body}\nendmodule\n", columns(ports, ",", ""))
}

/// An instance, with each port and what it is connected to.
pub fn instance(module: &str, name: &str, connections: &[(String, String)]) -> String {
    let column = connections.iter().map(|(port, _)| port.len()).max().unwrap_or(0);
    let lines: Vec<_> =
        connections.iter().map(|(port, net)| format!("    .{port:column$} ({net})")).collect();
    format!("  {module} {name} (\n{}\n  );\n", lines.join(",\n"))
}

/// An assignment in one line, or in two if it is long.
pub fn folded(left: &str, right: &str) -> Vec<String> {
    match left.len() + right.len() + 6 <= LINE_WIDTH {
        true => vec![format!("{left} {right};")],
        false => vec![left.into(), format!("    {right};")],
    }
}

/// `note` at the end of a lone line that has room for it, and else above.
pub fn remarked(mut lines: Vec<String>, note: &str) -> Vec<String> {
    match &mut lines[..] {
        _ if note.is_empty() => {}
        [only] if only.len() + note.len() + 9 <= LINE_WIDTH => *only += &format!("  // {note}"),
        _ => lines.insert(0, format!("// {note}")),
    }
    lines
}
