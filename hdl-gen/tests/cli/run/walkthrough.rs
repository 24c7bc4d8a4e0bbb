//! The README's walk-through, by its own commands.

use super::{between, readme_section};
use crate::support::Scratch;

#[test]
fn the_chirp_comes_back_exactly() {
    let scratch = Scratch::new();
    let ran = scratch.shell(between(&readme_section("Try it on a signal"), "```sh\n", "```")).succeeds();
    assert!(ran.stdout.contains("the round trip is exact"), "{}", ran.stdout);
    let files = scratch.files(".");
    assert!(files["chirp.wav"].len() > 16000 && files["chirp.wav"] == files["back.wav"]);
}
