//! What follows from a table's options.

use hdl_gen_spec::{Flags, Spec};

fn spec(flags: &str) -> Result<Spec, String> {
    let words = flags.split(' ').chain(["--eigenvalues", "runtime"]);
    Spec::new(&Flags::from_words(words).unwrap().options()).map_err(|error| error.to_string())
}

/// Users' designs are wired to these widths.
#[test]
fn the_ports_of_a_loaded_table_have_the_same_widths_in_every_release() {
    for (flags, index_bits, word_bits) in [
        ("--n 1024 --bits 16 --lanes 1", 10, 25),
        ("--n 1024 --bits 16 --lanes 1 --input complex", 10, 26),
        ("--n 512 --bits 16 --lanes 1 --shift -3 --max-error 0.75", 9, 29),
        ("--n 8 --bits 16", 3, 22),
        ("--n 64 --rows 64 --bits 8", 7, 20),
        ("--n 2 --rows 16 --bits 8", 5, 17),
        ("--n 2 --bits 4 --max-error 1000", 1, 8),
        ("--n 8 --bits 32 --shift -16 --max-error 0.5001", 3, 64),
    ] {
        let spec = spec(flags).unwrap();
        assert_eq!((spec.eigen_index_bits(), spec.eigen_bits), (index_bits, Some(word_bits)), "{flags}");
    }
}

#[test]
fn words_that_are_too_narrow_or_too_wide_are_refused_with_a_cure() {
    for (flags, cure) in [
        ("--n 8 --bits 16 --eigen-bits 19", "give a width from 20 to 64"),
        ("--n 8 --bits 16 --eigen-bits 65", "give a width from 20 to 64"),
        ("--n 1024 --bits 32 --shift -16 --max-error 0.5001", "give a larger --shift or --max-error"),
    ] {
        let refusal = spec(flags).unwrap_err();
        assert!(refusal.contains(cure), "{flags}: {refusal}");
    }
}
