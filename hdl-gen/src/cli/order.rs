//! A fixed order as the value of a flag.

use hdl_gen_spec::{OrderError, Ratio};

pub fn parse(text: &str) -> Result<Ratio, String> {
    text.parse().map_err(|error| match error {
        OrderError::NotANumber => "the order is no number; write it like 0.37, -0.37 or 1/3".into(),
        other => other.to_string(),
    })
}
