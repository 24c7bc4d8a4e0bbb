//! A core says which version generated it.

use std::fs;

use serde_json::Value;

use crate::{fixtures::fixture, support::Scratch};

const VERSION: &str = env!("CARGO_PKG_VERSION");

#[test]
fn the_version_stands_in_each_banner_the_datasheet_and_the_description() {
    let scratch = Scratch::new();
    scratch.run("--n 8 --bits 8 --lanes 2 --order runtime --axis --c-model --name c --out c").succeeds();
    let description: Value = serde_json::from_str(&scratch.read("c/core.json")).unwrap();
    assert_eq!(description["generator"], VERSION);
    let sources = description["sources"].as_array().unwrap().iter().map(|path| path.as_str().unwrap());
    for path in sources.chain(["tb/c_tb.v", "model/c.h", "model/c.c", "datasheet.html"]) {
        assert!(scratch.read(&format!("c/{path}")).contains(&format!("by hdl-gen {VERSION}")), "{path}");
    }
    assert!(scratch.read("c/c.core").contains("name: \"hdl-gen:dfrht:c:1.0.0\""));
}

#[test]
fn an_older_core_is_not_given_a_version_when_it_is_saved_again() {
    let folder = tempfile::tempdir().unwrap();
    let core = hdl_gen::Core::load(fixture("axis")).unwrap();
    core.save(folder.path()).unwrap();
    let read = |path: &str| fs::read_to_string(folder.path().join(path)).unwrap();
    assert!(!read("core.json").contains("\"generator\""));
    for text in core.verilog().into_iter().map(|(_, text)| text).chain([read("datasheet.html")]) {
        assert!(text.contains("by hdl-gen") && !text.contains(&format!("hdl-gen {VERSION}")));
    }
}
