//! The driver's functions that write a table of eigenvalues.

use hdl_gen_sim::{Complex64, Golden, Sample};
use hdl_gen_spec::Ratio;
use hdl_gen_testbench::Random;

use crate::{
    printers::{c_model::C_FLAGS, generate, quietly},
    support::{MAKE_FLAGS, Scratch},
};

const LOADING: &str = "--bits 4 --lanes 1 --eigenvalues runtime --soc";

#[test]
fn the_words_are_the_nearest_and_a_refusal_writes_nothing() {
    let scratch = Scratch::new();
    for (name, options) in [
        ("narrow", "--n 64 --eigen-bits 8 --max-error 4"),
        ("word", "--n 8 --rows 4 --eigen-bits 32"),
        ("wide", "--n 4 --eigen-bits 33"),
        ("widest", "--n 1024 --eigen-bits 64"),
    ] {
        let has_rows = generate(&scratch, name, &format!("{options} {LOADING}")).description.rows > 1;
        let rows_too = format!("#define ROWS_TOO(...) {}\n", if has_rows { ", __VA_ARGS__" } else { "" });
        scratch.write("main.c", rows_too + &include_str!("table.c").replace("TOP", &format!("{name}_soc")));
        let build = format!("cc -I {name}/driver -fsanitize=undefined,float-cast-overflow main.c -lm");
        assert_eq!(quietly(&scratch, &format!("{build}; ./a.out")), "passed\n");
    }
}

#[test]
fn the_header_is_clean_and_needs_no_library() {
    let scratch = Scratch::new();
    generate(&scratch, "a", &format!("--n 2 {LOADING}"));
    generate(&scratch, "b", &format!("--n 2 --rows 2 --eigen-bits 40 {LOADING}"));
    let firmware = r#"#include "a/driver/a_soc.h"
        #include "b/driver/b_soc.h"
        int load(uintptr_t base, double order, int32_t numerator, const b_soc_eigenvalue *table) {
            return a_soc_load_transform(base, 2, order) + b_soc_load_transform_of_ratio(base, 2, numerator, 3, 1, 0, 1)
                + b_soc_write_table(base, table) + a_soc_eigen_word_of(order);
        }"#;
    scratch.write("main.c", firmware);
    let script = format!(
        "c++ -x c++ -std=c++11 {C_FLAGS} -fsyntax-only main.c
        cc -std=c99 {C_FLAGS} -O2 -ffreestanding -fno-stack-protector -c main.c; nm -u main.o"
    );
    assert_eq!(quietly(&scratch, &script), "");
}

/// Prints the results of one frame for each table.
const SYSTEM: &str = r#"
#include <stdio.h>
#include "core/driver/core_soc_sim.h"
static const core_soc_sample samples[] = {SAMPLES};
static void print_results(int loaded) {
    core_soc_result results[core_soc_SAMPLES];
    core_soc_sim_transfer(samples, sizeof samples, results, sizeof results);
    for (int t = 0; t < core_soc_SAMPLES && loaded == core_soc_OK; t++) printf("%d %d\n", results[t].re, results[t].im);
}
int main(void) {
    core_soc_eigenvalue low_pass[core_soc_EIGEN_ENTRIES] = {};
    for (int k = 0; k < PASSED; k++) low_pass[k].re = core_soc_EIGEN_ONE;
    LOADS
    print_results(core_soc_write_table(0, low_pass));
}"#;

#[test]
fn one_loaded_core_runs_three_lengths_and_a_low_pass_filter() {
    const N: usize = 64;
    const PASSED: usize = 10;
    const TRANSFORMS: [(usize, &str); 3] = [(64, "0.37"), (16, "-0.81"), (2, "1")];
    let (scratch, mut random) = (Scratch::for_make(), Random::new(1));
    let core =
        generate(&scratch, "core", &format!("--n {N} --bits 12 --lanes 1 --eigenvalues runtime --soc"));
    let samples = Vec::from_iter((0..N).map(|_| Sample::new(random.word(12), 0)));
    let load = |(length, order)| format!("print_results(core_soc_load_transform(0, {length}, {order}));");
    let program = SYSTEM
        .replace(
            "{SAMPLES}",
            &format!("{{{}}}", String::from_iter(samples.iter().map(|x| format!("{},", x.re)))),
        )
        .replace("PASSED", &PASSED.to_string())
        .replace("LOADS", &TRANSFORMS.map(load).concat());
    scratch.write("main.c", program);
    let build = "verilator --cc --exe --build --top-module core_soc -F core/core.f core/driver/core_soc_sim.cpp main.c";
    let printed = quietly(&scratch, &format!("export {MAKE_FLAGS}; {build} > build.log; obj_dir/Vcore_soc"));

    // Each length has the golden model of that length, which knows nothing of tables.
    let transform = |(length, order): (usize, &str)| Golden::new(length, order.parse::<Ratio>().unwrap());
    let low_pass = Vec::from_iter((0..N).map(|k| Complex64::from(f64::from(k < PASSED))));
    let models = TRANSFORMS.map(transform).into_iter().chain([Golden::of_table(N, 1, &low_pass)]);
    let exact = Vec::from_iter(models.flat_map(|model| model.transform(&samples)).flat_map(|y| [y.re, y.im]));
    let words = Vec::from_iter(printed.split_whitespace().map(|word| word.parse::<f64>().unwrap()));
    assert_eq!(words.len(), exact.len());
    let worst = words.iter().zip(exact).map(|(word, exact)| (word - exact).abs()).fold(0.0, f64::max);
    assert!(worst <= core.description.error_bound, "{worst}");
}
