//! The manual's commands, as they are written.

use std::fs;

use crate::support::{Scratch, root};

/// Lines that start so install something or run a long check, and have tests of their own.
const LEFT_OUT: [&str; 4] = ["cargo ", "pip ", "scripts/", "sudo "];

/// The commands of a page's `sh` blocks, in order.
fn script(page: &str) -> String {
    let blocks = page.split("```sh\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    let lines =
        blocks.flat_map(str::lines).filter(|line| !LEFT_OUT.iter().any(|start| line.starts_with(start)));
    lines.map(|line| format!("{line}\n")).collect()
}

/// Each page starts in a home folder with nothing but the default core.
#[test]
fn every_shell_block_runs() {
    let mut failures = Vec::new();
    let pages = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let scripts = pages.map(|path| (script(&fs::read_to_string(&path).unwrap()), path));
    let scripts: Vec<_> = scripts.filter(|(script, _)| !script.is_empty()).collect();
    assert!(scripts.iter().any(|(script, _)| script.contains("verilator --lint-only")));
    for (script, path) in scripts {
        let ran =
            Scratch::new().shell(&format!("export HOME=$PWD; hdl-gen --n 8 --bits 16\nset -x\n{script}"));
        if ran.code != Some(0) {
            failures.push(format!("{}:\n{}", path.display(), ran.stderr));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
