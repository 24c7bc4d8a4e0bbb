//! The whole Verilog of one small core of each kind, so that a change to the text is seen in review.

use std::fs;

use hdl_gen_spec::verilog;

use super::generate;
use crate::support::{Scratch, root};

const REFRESH: &str = "HDL_GEN_REFRESH";

const CORES: [(&str, &str); 8] = [
    ("paper", "--n 4 --bits 6 --order 0.37"),
    ("fast", "--n 4 --bits 6 --order 0.37 --algorithm fast --tune generic --shift 0 --out-bits 6"),
    ("one_pass", "--n 4 --bits 6 --order 0.37 --lanes 1 --architecture one-pass"),
    ("two_pass", "--n 8 --bits 4 --order 0.37 --lanes 1 --architecture two-pass"),
    ("runtime", "--n 4 --bits 4 --order runtime --order-bits 4 --lanes 2"),
    ("compact", "--n 4 --bits 4 --order 0.37 --architecture compact"),
    ("axis", "--n 2 --bits 4 --order 0.37 --axis --timescale 1ns/1ps"),
    ("soc", "--n 2 --bits 4 --order runtime --order-bits 2 --lanes 1 --id-bits 2 --soc"),
];

#[test]
fn each_kind_of_core_is_its_snapshot_and_is_clean_in_every_linter() {
    let scratch = Scratch::new();
    for (name, options) in CORES {
        let sources = verilog::sources(&generate(&scratch, name, options));
        let text = sources.iter().rev().map(|(_, text)| &**text).collect::<Vec<_>>().join("\n");
        let path = root().join(format!("hdl-gen/tests/snapshots/{name}.v"));
        if std::env::var_os(REFRESH).is_some() {
            fs::write(&path, &text).unwrap();
        }
        let advice =
            format!("if that is meant, run `{REFRESH}=1 cargo test -p hdl-gen --test cli snapshots`");
        assert!(fs::read_to_string(&path).unwrap() == text, "{} has changed; {advice}", path.display());
        let lint =
            scratch.shell(&format!("hdl-gen verify {name} --simulator icarus --frames 10 --lint")).succeeds();
        assert!(lint.stdout.contains("slang"), "slang did not run; scripts/setup installs it");
    }
}
