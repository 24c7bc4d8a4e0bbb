//! The C model of a core with a table of eigenvalues, against the simulator.

use hdl_gen_spec::Core;
use hdl_gen_testbench::{Frame, Frames};

use super::{c_model::C_FLAGS, generate, quietly};
use crate::support::Scratch;

/// Every architecture. The last has a state for the heap.
const CORES: [&str; 5] = [
    "--n 4 --bits 8 --eigenvalues filter.csv",
    "--n 4 --bits 8 --eigenvalues runtime --input complex",
    "--n 4 --rows 2 --bits 6 --eigenvalues runtime --eigen-bits 64 --lanes 1 --axis",
    "--n 8 --bits 6 --eigenvalues runtime --architecture compact",
    "--n 512 --bits 4 --eigenvalues runtime --lanes 1",
];

/// `check` ends the program unless the results are the wanted ones, and clears them.
const HEAD: &str = r#"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static int64_t re[512], im[512];
static long long dpi_re[512], dpi_im[512];
static void check(const char *what, void *got_re, void *got_im, const int64_t *y_re, const int64_t *y_im, size_t bytes) {
    if (memcmp(got_re, y_re, bytes) || memcmp(got_im, y_im, bytes)) exit(fputs(what, stderr) ? 1 : 2);
    memset(got_re, 0x55, bytes);
}
#define CHECK(call, got_re, got_im) call; check(#call, got_re, got_im, y_re, y_im, sizeof y_re); checks++;
"#;

fn array(kind: &str, name: &str, words: impl Iterator<Item = i64>) -> String {
    format!(
        "static const {kind} {name}[] = {{{}}};\n",
        String::from_iter(words.map(|word| format!("{word},")))
    )
}

/// A block that takes `frame` through every function of the model. The workspace gets the table only if that `is_new`.
fn calls(core: &Core, Frame { samples, settings, .. }: &Frame, is_new: bool) -> String {
    let (spec, name) = (&core.description, &core.description.name);
    let results = hdl_gen_sim::transform(core, samples, settings).unwrap();
    let mut text = String::new();
    let mut declare = |kind: &str, stem: &str, words: &[[i64; 2]]| {
        for (place, part) in ["re", "im"].into_iter().enumerate() {
            text += &array(kind, &format!("{stem}_{part}"), words.iter().map(|word| word[place]));
        }
    };
    let [x, y] = [samples, &results].map(|frame| Vec::from_iter(frame.iter().map(|word| [word.re, word.im])));
    declare("int64_t", "x", &x);
    declare("int64_t", "y", &y);
    let Some(table) = &settings.table else {
        return format!("{{{text} CHECK({name}_transform(x_re, x_im, re, im, 0), re, im)}}\n");
    };
    let words = Vec::from_iter(table.iter().map(|&value| spec.eigen_words(value)));
    declare("int64_t", "g", &words);
    declare("long long", "dpi_g", &words);
    declare("long long", "dpi_x", &x);
    let g_im =
        if words.iter().all(|word| word[1] == 0) { "((void)g_im, (const int64_t *)NULL)" } else { "g_im" };
    if is_new {
        text += &format!("{name}_load_table({name}_workspace, g_re, {g_im});\n");
    }
    format!(
        "{{{text} CHECK({name}_transform_with_table(x_re, x_im, re, im, g_re, {g_im}), re, im)
        CHECK({name}_transform_with_table_dpi(dpi_x_re, dpi_x_im, dpi_re, dpi_im, dpi_g_re, dpi_g_im), dpi_re, dpi_im)
        CHECK({name}_transform_in({name}_workspace, x_re, x_im, re, im, 0), re, im)}}\n"
    )
}

#[test]
fn every_function_that_takes_a_table_equals_the_simulator() {
    let (scratch, mut includes, mut body, mut checks) = (Scratch::new(), String::new(), String::new(), 0);
    scratch.write("filter.csv", "re,im\n1,0\n0.3,-0.4\n0,0.5\n0,0\n");
    for (index, options) in CORES.iter().enumerate() {
        let name = format!("core{index}");
        let core = generate(&scratch, &name, &format!("{options} --c-model"));
        includes += &format!("#include \"{name}/model/{name}.h\"\n");
        let mut source = Frames::new(&core.description, 1);
        let mut frames = vec![source.draw(), source.draw()];
        if core.description.loads_table() {
            body += &format!("static uint64_t {name}_workspace[{name}_WORKSPACE_BYTES / 8];\n");
            frames.extend(source.with_each_table());
        }
        for (place, frame) in frames.iter().enumerate() {
            body += &calls(&core, frame, place == 0 || frames[place - 1].settings != frame.settings);
        }
        checks += frames.len() * if core.description.loads_table() { 3 } else { 1 };
    }
    assert!(scratch.read("core4/model/core4.c").contains("malloc("));
    scratch.write(
        "main.c",
        format!("{includes}{HEAD}int main(void) {{int checks = 0;\n{body}printf(\"%d\", checks);}}\n"),
    );
    let script = format!(
        "c++ -x c++ -std=c++11 {C_FLAGS} -fsyntax-only */model/*.c
        cc -std=c99 {C_FLAGS} -DHDL_GEN_NO_MALLOC -fsyntax-only */model/*.c
        cc -std=c99 {C_FLAGS} -fsanitize=address,undefined */model/*.c main.c
        ASAN_OPTIONS=detect_leaks=0 ./a.out"
    );
    assert_eq!(quietly(&scratch, &script), checks.to_string());
}
