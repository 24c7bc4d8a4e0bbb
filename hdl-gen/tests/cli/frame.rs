//! What all subcommands share.

use crate::support::{Ran, Scratch, root};

#[test]
fn every_shell_gets_completions() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(Scratch::new().run(&format!("completions {shell}")).succeeds().stdout.contains("json"));
    }
    Scratch::new().shell("source <(hdl-gen completions bash); complete -p hdl-gen").succeeds();
}

#[test]
fn a_full_disk_under_standard_output_is_a_failure() {
    Scratch::new()
        .shell("hdl-gen completions bash > /dev/full")
        .fails(1, &["standard output", "free some space"]);
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let ran = Ran::from(Scratch::new().command("completions bash").stdout(writer).output().unwrap());
    assert_eq!(ran.succeeds().stderr, "");
}

#[test]
fn every_command_has_examples_and_the_manual_has_all_its_flags() {
    let scratch = Scratch::new();
    let pages = scratch.files(root().join("docs").to_str().unwrap()).into_values();
    let manual = String::from_utf8_lossy(&pages.flatten().collect::<Vec<_>>()).into_owned();
    for command in ["", "generate", "verify", "run", "synth", "explore", "completions"] {
        let help = scratch.run(&format!("{command} --help")).succeeds().stdout;
        assert!(help.contains("Examples:\n  hdl-gen "), "{help}");
        let words = help.split(|letter: char| !letter.is_ascii_lowercase() && letter != '-');
        for flag in words.filter(|word| word.starts_with("--")) {
            assert!(manual.contains(flag), "docs/ lacks `hdl-gen {command} {flag}`");
        }
    }
}

#[test]
fn a_cores_name_or_one_of_its_files_gets_a_hint_at_its_folder() {
    let scratch = Scratch::new();
    scratch.run("--n 2 --bits 4 --name q").succeeds();
    for command in ["verify q", "run q -", "synth q", "verify out/q/rtl/q.v", "synth out/q/core.json"] {
        scratch.run(command).fails(2, &["no core's folder", "did you mean out/q?"]);
    }
    assert!(!scratch.run("verify p").fails(2, &["no core's folder"]).stderr.contains("did you mean"));
}
