//! Fills in the templates of generated files.

/// The chosen lines of `template`, with each key of `values` replaced by its text.
pub fn filled(template: &str, conditions: &[&str], values: &[(&str, String)]) -> String {
    let lines: String = template.lines().filter_map(|line| chosen(line, conditions)).collect();
    values.iter().fold(lines, |text, (key, value)| text.replace(key, value))
}

/// A line that starts with `?word|` is kept only if that is among the `conditions`, and one with `!word|` only if not.
/// A line may start with several.
fn chosen(line: &str, conditions: &[&str]) -> Option<String> {
    match line.strip_prefix(['?', '!']).and_then(|rest| rest.split_once('|')) {
        Some((word, rest)) => {
            (conditions.contains(&word) == line.starts_with('?')).then(|| chosen(rest, conditions))?
        }
        None => Some(format!("{line}\n")),
    }
}
