//! docs/soc.md, by its own program and commands.

use std::fs;

use hdl_gen_spec::{Register, StatusBit};

use crate::{
    printers::c_model::C_FLAGS,
    support::{MAKE_FLAGS, Scratch, root},
};

fn page() -> String {
    fs::read_to_string(root().join("docs/soc.md")).unwrap()
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let start = format!("```{language}\n");
    page.split(&start).skip(1).map(|rest| rest.split_once("```").unwrap().0).collect()
}

#[test]
fn the_guide_prints_what_it_shows_and_its_check_can_fail() {
    let (page, scratch) = (page(), Scratch::for_make());
    let shell = |script: &str| scratch.shell(&format!("export LC_ALL=C {MAKE_FLAGS}\n{script}"));
    for (name, program) in ["main.c", "lengths.c"].into_iter().zip(blocks(&page, "c")) {
        scratch.write(name, program);
    }
    let (mut commands, mut shown) = (String::new(), String::new());
    for line in blocks(&page, "console").concat().split_inclusive('\n') {
        match line.strip_prefix("$ ") {
            Some(command) => commands += command,
            None => shown += line,
        }
    }
    assert!(shown.contains("24 of 24 results") && shown.contains("low-pass:"));
    assert_eq!(shell(&commands).succeeds().stdout, shown);
    shell(&format!("cc -std=c99 {C_FLAGS} -fsyntax-only main.c lengths.c")).succeeds();

    let spoil = "sed -i 's/set_order(base, order)/set_order(base, order + 0.01)/' main.c; rm obj_dir/main.o";
    let ran = shell(&format!("{spoil}\nmake -s -C obj_dir -f Vdemo_soc.mk\nobj_dir/Vdemo_soc"));
    assert!(ran.code == Some(1) && ran.stdout.contains("\n0 of 24 results"), "{ran:?}");
}

#[test]
fn the_guide_lists_every_register_and_status_bit() {
    let page = page();
    let registers =
        Register::ALL.map(|register| format!("| 0x{:02X} | `{}` |", register.offset(), register.name()));
    let bits = StatusBit::ALL.map(|bit| format!("| {} | `{}` |", bit as u32, bit.name()));
    for row in registers.iter().chain(&bits) {
        assert!(page.contains(row), "no {row}");
    }
}
