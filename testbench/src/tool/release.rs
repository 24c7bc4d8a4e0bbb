//! Release numbers.

/// The oldest release of a tool that serves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Oldest {
    /// Such as `5.004`.
    pub number: &'static str,
    /// How to get a later one, or do without.
    pub cure: &'static str,
}

impl Oldest {
    /// The release in an answer like `Yosys 0.9 (git sha1 1979e0b)`, if it is older. An unknown one may try.
    pub(super) fn refuses(self, answer: &str) -> Option<&str> {
        let found = answer.split_whitespace().nth(1)?;
        (parts(found)? < parts(self.number)?).then_some(found)
    }
}

fn parts(number: &str) -> Option<(u32, u32)> {
    let mut parts = number.split(|letter: char| !letter.is_ascii_digit());
    Some((parts.next()?.parse().ok()?, parts.next()?.parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn releases_compare_by_their_parts() {
        let [yosys, verilator] = ["0.21", "5.004"].map(|number| Oldest { number, cure: "" });
        assert_eq!(yosys.refuses("Yosys 0.9 (git sha1 1979e0b)"), Some("0.9"));
        assert_eq!(yosys.refuses("Yosys 0.20+42 (git)"), Some("0.20+42"));
        assert_eq!(verilator.refuses("Verilator 4.228 2022-10-01"), Some("4.228"));
        for answer in ["Yosys 0.21", "Yosys 0.100+", "Yosys 1.0", "Yosys nightly", ""] {
            assert_eq!(yosys.refuses(answer), None, "{answer}");
        }
    }
}
