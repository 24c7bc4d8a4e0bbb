//! Folders that a release wrote, and that every later one must open. They are never regenerated.

use std::{fs, path::PathBuf};

use crate::support::{Scratch, root};

/// The first release's.
pub const KINDS: [&str; 5] = ["paper", "fast", "stream", "runtime", "axis"];

pub fn fixture(kind: &str) -> PathBuf {
    root().join("hdl-gen/tests/format-1").join(kind)
}

fn all_kinds() -> Vec<String> {
    let names =
        fs::read_dir(fixture("")).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let names: Vec<_> = names.collect();
    assert!(KINDS.iter().all(|kind| names.iter().any(|name| name == kind)));
    names
}

pub fn with_copy(kind: &str) -> Scratch {
    let scratch = Scratch::new();
    for (name, bytes) in scratch.files(fixture(kind).to_str().unwrap()) {
        let path = scratch.path("core").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    scratch
}

#[test]
fn format_1_folders_verify_and_give_the_same_words_as_ever() {
    for kind in all_kinds() {
        let scratch = with_copy(&kind);
        scratch.run("verify core --simulator rust").succeeds();
        // Icarus 13 refuses the first release's streaming cores, which use nets before they declare them.
        let ran = scratch.run("verify core --simulator icarus --frames 24");
        if ran.code != Some(0) && KINDS.contains(&&*kind) {
            ran.fails(1, &["iverilog failed", "write it again with"]);
        } else {
            ran.succeeds();
        }
        let has_table =
            ["core/eigenvalues.csv", "core/order-table.csv"].iter().any(|copy| scratch.path(copy).exists());
        let order = if has_table { "" } else { "--order 0.375" };
        let ran = scratch.shell(&format!("seq -8 7 | hdl-gen run core - {order}")).succeeds();
        assert_eq!(ran.stdout, scratch.read("core/ramp.csv"), "{kind}");
    }
}

#[test]
fn a_released_folder_that_a_tool_refuses_gets_the_command_that_mends_it() {
    let scratch = with_copy("stream");
    let verify = "hdl-gen verify \"it's old\" --lint --simulator icarus --frames 10";
    let ran = scratch.shell(&format!("mv core \"it's old\"; {verify}")).fails(1, &["an earlier hdl-gen"]);
    scratch.shell(&format!("{}\n{verify}", ran.stderr.lines().last().unwrap())).succeeds();
}

#[test]
fn format_1_folders_can_be_replaced() {
    for kind in all_kinds() {
        let scratch = with_copy(&kind);
        assert_eq!(scratch.run("--n 2 --bits 4 --out core").succeeds().stderr, "");
        scratch.shell("rm core/ramp.csv; hdl-gen --n 2 --bits 4 --out fresh").succeeds();
        assert!(scratch.files("core") == scratch.files("fresh"), "{kind}");
    }
}
