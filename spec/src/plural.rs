//! Counts in running text.

/// A count with its noun, like "1 frame" or "4 frames".
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}
