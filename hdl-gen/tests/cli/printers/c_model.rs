//! The C model against the simulator, and beside the Verilog.

use hdl_gen_sim::Sample;
use hdl_gen_spec::{Core, FrameSettings};
use hdl_gen_testbench::Random;

use super::{generate, quietly};
use crate::support::{MAKE_FLAGS, Scratch, root};

pub const C_FLAGS: &str = "-Wall -Wextra -pedantic -Wconversion -Wshadow -Werror";
const FRAMES: usize = 4;

/// Every architecture, port and kind of state. The last two have words of over 64 bits, and a state for the heap.
const CORES: [&str; 9] = [
    "--n 4 --bits 8 --order 0.37",
    "--n 4 --bits 8 --order 0.37 --input complex --output real --shift -2 --out-bits 9 --algorithm fast",
    "--n 2 --bits 6 --order runtime --order-bits 5",
    "--n 16 --bits 6 --order 0.37 --lanes 1 --architecture one-pass",
    "--n 8 --bits 6 --order 0.37 --lanes 2 --architecture two-pass --multipliers logic --tune ice40 --axis",
    "--n 4 --rows 2 --bits 6 --order runtime --order-bits 7 --lanes 1 --input complex",
    "--n 8 --bits 8 --order runtime --order-bits 9 --architecture compact --shift 0 --out-bits 7",
    "--n 2 --bits 32 --order 0.37 --shift -16 --max-error 0.501 --multipliers dsp",
    "--n 2048 --bits 4 --order 1 --architecture compact",
];

/// Reads frames for the core NAME, each an order and its samples, and writes the results over them.
const DRIVER: &str = r#"
    for (int frame = 0; frame < FRAMES; frame++) {
        static int64_t re[NAME_SAMPLES], im[NAME_SAMPLES];
        const uint64_t order = (uint64_t)next();
        for (int i = 0; i < NAME_SAMPLES; i++) { re[i] = next(); im[i] = next(); }
        NAME_transform(re, IN_IM, re, OUT_IM, order);
        for (int i = 0; i < NAME_SAMPLES; i++) { printf("%" PRId64 " %" PRId64 "\n", re[i], SHOWN_IM); }
    }"#;

/// Frames at full scale and of noise, and what the simulator makes of them.
fn vectors(core: &Core, random: &mut Random) -> (String, String) {
    let (spec, mut input, mut output) = (&core.description, String::new(), String::new());
    for frame in 0..FRAMES {
        let settings = FrameSettings::unpacked(spec, random.bits());
        let mut word = || if frame == 0 { i64::MIN } else { random.word(64) } >> (64 - spec.bits);
        let sample = |_| Sample::new(word(), if spec.input_parts() == 2 { word() } else { 0 });
        let samples: Vec<_> = (0..spec.samples()).map(sample).collect();
        let lines =
            |samples: &[Sample]| samples.iter().map(|x| format!("{} {}\n", x.re, x.im)).collect::<String>();
        input += &format!("{}\n{}", settings.packed(spec), lines(&samples));
        output += &lines(&hdl_gen_sim::transform(core, &samples, &settings).unwrap());
    }
    (input, output)
}

#[test]
fn models_of_every_kind_link_into_one_program_and_equal_the_simulator() {
    let (scratch, mut random) = (Scratch::new(), Random::new(1));
    let [mut includes, mut calls, mut input, mut expected] = [(); 4].map(|()| String::new());
    for (index, options) in CORES.iter().enumerate() {
        let name = format!("core{index}");
        let core = generate(&scratch, &name, &format!("{options} --c-model"));
        let [has_in, has_out] = [core.description.input_parts() == 2, core.description.output_parts() == 2];
        includes += &format!("#include \"{name}/model/{name}.h\"\n");
        calls += &DRIVER
            .replace("NAME", &name)
            .replace("IN_IM", if has_in { "im" } else { "NULL" })
            .replace("OUT_IM", if has_out { "im" } else { "NULL" })
            .replace("SHOWN_IM", if has_out { "im[i]" } else { "INT64_C(0)" });
        let (frames, results) = vectors(&core, &mut random);
        (input, expected) = (input + &frames, expected + &results);
    }
    assert!(scratch.read("core7/model/core7.c").contains("wide_add("));
    assert!(scratch.read("core8/model/core8.c").contains("malloc("));
    let next = "static int64_t next(void) { int64_t x = 0; return scanf(\"%\" SCNd64, &x) == 1 ? x : 0; }";
    let head =
        format!("#include <inttypes.h>\n#include <stdio.h>\n#define FRAMES {FRAMES}\n{includes}{next}");
    scratch.write("main.c", format!("{head}\nint main(void) {{{calls}\n}}\n"));
    scratch.write("frames.txt", input);
    // Leaks are looked for through ptrace, which containers may forbid.
    let script = format!(
        "cc -std=c11 {C_FLAGS} -fsyntax-only */model/*.c
        c++ -x c++ -std=c++11 {C_FLAGS} -fsyntax-only */model/*.c main.c
        cc -std=c99 {C_FLAGS} -fsanitize=address,undefined */model/*.c main.c
        ASAN_OPTIONS=detect_leaks=0 ./a.out < frames.txt"
    );
    assert!(quietly(&scratch, &script) == expected);
}

#[test]
fn firmware_runs_a_large_model_in_a_static_workspace_without_a_heap() {
    let scratch = Scratch::new();
    let core = generate(&scratch, "big", &format!("{} --c-model", CORES[8]));
    let main = r#"#include <stdio.h>
        #include "big/model/big.h"
        static uint64_t workspace[big_WORKSPACE_BYTES / 8];
        static int64_t re[big_SAMPLES] = {7, -8}, im[big_SAMPLES];
        int main(void) {
            big_transform_in(workspace, re, NULL, re, im, 0);
            for (int i = 0; i < big_SAMPLES; i++) { printf("%d\n", (int)re[i]); }
            return sizeof workspace != big_workspace_bytes();
        }"#;
    scratch.write("main.c", main);
    let build = format!("cc -std=c99 {C_FLAGS} -DHDL_GEN_NO_MALLOC -fno-stack-protector -O1");
    let needs = quietly(&scratch, &format!("{build} -c big/model/big.c; nm -u big.o"));
    assert!(needs.lines().all(|line| line.ends_with(" memset") || line.ends_with(" memcpy")), "{needs}");
    let mut frame = vec![Sample::new(0, 0); core.description.samples()];
    (frame[0].re, frame[1].re) = (7, -8);
    let expected = hdl_gen_sim::transform(&core, &frame, &FrameSettings::NONE).unwrap();
    let printed = quietly(&scratch, &format!("{build} main.c big.o; ./a.out"));
    assert!(printed == String::from_iter(expected.iter().map(|y| format!("{}\n", y.re))));
}

#[test]
fn a_folder_has_a_model_only_on_request() {
    let scratch = Scratch::new();
    generate(&scratch, "core", "--n 2 --bits 4 --c-model");
    assert!(scratch.files("core/model").keys().eq(["core.c", "core.h"]));
    generate(&scratch, "core", "--n 2 --bits 4");
    assert!(!scratch.path("core/model/core.c").exists());
}

#[test]
fn the_manuals_dpi_testbench_is_legal_and_passes_in_verilator_and_can_fail() {
    let manual = std::fs::read_to_string(root().join("docs/c-model.md")).unwrap();
    let section = manual.split_once("## In a SystemVerilog testbench").unwrap().1;
    let block = |language: &str| {
        section.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0
    };
    let scratch = Scratch::for_make();
    let shell = |script: &str| scratch.shell(&format!("export {MAKE_FLAGS}\n{script}"));
    scratch.write("bench.sv", block("systemverilog"));
    assert!(
        shell(block("console").replace("$ ", "").as_str()).succeeds().stdout.contains("100 frames agree")
    );
    let slang = root().join("testbench/src/slang.py");
    shell(&format!("python3 '{}' --top bench bench.sv out/demo/rtl/*.v", slang.display())).succeeds();
    let both_headers = "-include obj_dir/Vbench__Dpi.h -include out/demo/model/demo.h";
    let svdpi = "-I $(verilator --getenv VERILATOR_ROOT)/include/vltstd";
    shell(&format!("c++ -fsyntax-only {svdpi} {both_headers} -x c++ /dev/null")).succeeds();
    let spoil = "sed -i 's/return word;/return word == 5 ? 60 : word;/' out/demo/model/demo.c";
    let ran = shell(&format!("{spoil}\nmake -s -C obj_dir -f Vbench.mk\nobj_dir/Vbench"));
    assert!(ran.code != Some(0) && ran.stdout.contains("differs"), "{ran:?}");
}
