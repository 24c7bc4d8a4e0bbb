//! The keys that the first release did not write. An option that it lacks is at its default and needs nothing here.

use serde_json::{Map, Value, json};

/// The keys of a `core.json`, with those that are missing worked out from the rest.
pub fn upgraded(mut keys: Map<String, Value>) -> Map<String, Value> {
    let number = |key: &str| keys.get(key).and_then(Value::as_u64).unwrap_or(1).max(1);
    let beats = number("n") / number("lanes");
    let stages = keys.get("stages").and_then(Value::as_array).into_iter().flatten();
    let stages: Vec<_> = stages.filter_map(|stage| stage["name"].as_str()).collect();
    let signs =
        [("lambda_merge", "fused"), ("prescale", "prescaled"), ("h_bit0", "closed"), ("identity", "closed")];
    let factorization =
        signs.into_iter().find(|(stage, _)| stages.contains(stage)).map_or("general", |sign| sign.1);
    for (key, value) in [
        ("architecture", json!(if beats == 1 { "parallel" } else { "two-pass" })),
        ("axis", json!(keys.get("axis_top").is_some_and(Value::is_string))),
        ("factorization", json!(factorization)),
        ("interval", json!(beats)),
    ] {
        keys.entry(key).or_insert(value);
    }
    keys
}
