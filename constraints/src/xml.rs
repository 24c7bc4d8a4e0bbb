//! Writes XML, in which text stays text.

use std::fmt::{self, Display};

/// An element with text or with children.
#[derive(Clone, Debug)]
pub(crate) struct Element {
    tag: String,
    attributes: Vec<(&'static str, String)>,
    text: String,
    children: Vec<Element>,
}

impl Element {
    pub fn new(tag: String) -> Self {
        Self { tag, attributes: Vec::new(), text: String::new(), children: Vec::new() }
    }

    pub fn attribute(mut self, name: &'static str, value: impl Display) -> Self {
        self.attributes.push((name, value.to_string()));
        self
    }

    pub fn text(self, text: impl Display) -> Self {
        Self { text: text.to_string(), ..self }
    }

    /// Adds `children` after those that it has.
    pub fn with(mut self, children: impl IntoIterator<Item = Element>) -> Self {
        self.children.extend(children);
        self
    }

    /// A whole file with this as its root.
    pub fn document(&self) -> String {
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{self}")
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, depth: usize) -> fmt::Result {
        let (tag, indent) = (&self.tag, "  ".repeat(depth));
        write!(f, "{indent}<{tag}")?;
        for (name, value) in &self.attributes {
            write!(f, " {name}=\"{}\"", escaped(value))?;
        }
        if !self.children.is_empty() {
            writeln!(f, ">")?;
            self.children.iter().try_for_each(|child| child.write(f, depth + 1))?;
            writeln!(f, "{indent}</{tag}>")
        } else if self.text.is_empty() {
            writeln!(f, "/>")
        } else {
            writeln!(f, ">{}</{tag}>", escaped(&self.text))
        }
    }
}

impl Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 0)
    }
}

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            // A parser would turn these into spaces in an attribute.
            '\t' | '\n' | '\r' => escaped += &format!("&#{};", u32::from(character)),
            // XML 1.0 has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_and_attributes_cannot_become_markup() {
        let text = "</a>&\"é\n\u{1b}";
        let safe = "&lt;/a&gt;&amp;&quot;é&#10;\u{fffd}";
        let element = Element::new("a".into()).attribute("b", text).text(text);
        assert_eq!(element.to_string(), format!("<a b=\"{safe}\">{safe}</a>\n"));
    }
}
