//! The header without Verilator.

use hdl_gen_spec::{Ratio, order_word};
use hdl_gen_testbench::Random;

use crate::{
    printers::{c_model::C_FLAGS, generate, quietly},
    support::Scratch,
};

/// The narrowest word, the default one and the widest.
const ORDER_BITS: [u32; 3] = [2, 24, 32];
const RANDOM_ORDERS: usize = 3000;

/// Reads lines of a double's bits, a numerator and a denominator, and prints both words of each core.
const WORDS: &str = r#"
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include "bits2/driver/bits2_soc.h"
#include "bits24/driver/bits24_soc.h"
#include "bits32/driver/bits32_soc.h"
#define PRINT(top) \
    printf("%" PRIu32 " %" PRIu32 " ", top##_order_word(order), top##_order_word_of_ratio(numerator, denominator))
int main(void) {
    uint64_t bits;
    int32_t numerator, denominator;
    while (scanf("%" SCNu64 " %" SCNd32 " %" SCNd32, &bits, &numerator, &denominator) == 3) {
        double order;
        memcpy(&order, &bits, sizeof order);
        PRINT(bits2_soc), PRINT(bits24_soc), PRINT(bits32_soc), puts("");
    }
}"#;

/// Doubles and their exact values: the ties of each width with their neighbours, and random ones of every size.
fn doubles(random: &mut Random) -> Vec<(f64, Ratio)> {
    let mut fractions = Vec::new();
    for bits in ORDER_BITS {
        for tie in [1, -1, 3, -3, (2_i64 << bits) - 1, 1 - (2_i64 << bits)] {
            fractions.extend([-1, 0, 1].map(|nudge| ((tie << 19) + nudge, bits + 19)));
        }
    }
    fractions.extend([((1 << 53) - 1, 0), (1 - (1 << 53), 0), (1 << 53, 0), (-1 << 53, 0), (0, 0)]);
    fractions.extend((0..RANDOM_ORDERS).map(|index| (random.word(53), index as u32 % 90)));
    let exact = |(numerator, places): (i64, u32)| {
        let denominator = 1_i128 << places;
        (numerator as f64 / denominator as f64, Ratio::new(numerator.into(), denominator).unwrap())
    };
    let zeros = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, f64::MIN, 1e19, -0.0, 5e-324, -5e-324];
    fractions.into_iter().map(exact).chain(zeros.map(|order| (order, Ratio::new(0, 1).unwrap()))).collect()
}

/// Every pair of some edge cases, and then random pairs of every size.
fn ratios(random: &mut Random) -> impl Iterator<Item = (i64, i64)> {
    let edges = [0, 1, -1, 3, 4, -4, 37, 100, 1 << 24, i32::MAX, i32::MIN].map(i64::from);
    let pairs =
        edges.into_iter().flat_map(move |numerator| edges.map(|denominator| (numerator, denominator)));
    pairs.chain((0..).map(|index| (random.word(32 - index % 29), random.word(32 - index % 31))))
}

#[test]
fn order_words_round_as_the_library_does() {
    let (scratch, mut random) = (Scratch::new(), Random::new(1));
    for bits in ORDER_BITS {
        let options = format!("--n 2 --bits 4 --order runtime --order-bits {bits} --soc");
        generate(&scratch, &format!("bits{bits}"), &options);
    }
    let (mut input, mut expected) = (String::new(), Vec::new());
    for ((double, exact), (numerator, denominator)) in
        doubles(&mut random).into_iter().zip(ratios(&mut random))
    {
        input += &format!("{} {numerator} {denominator}\n", double.to_bits());
        let ratio =
            Ratio::new((numerator * denominator.signum()).into(), denominator.abs().max(1).into()).unwrap();
        let words =
            ORDER_BITS.map(|bits| format!("{} {} ", order_word(exact, bits), order_word(ratio, bits)));
        expected.push((words.concat(), format!("{double:e} and {numerator}/{denominator}")));
    }
    scratch.write("main.c", WORDS);
    scratch.write("orders.txt", input);
    let build = format!("cc -std=c99 {C_FLAGS} -fsanitize=undefined,float-cast-overflow main.c");
    let printed = quietly(&scratch, &format!("{build}; ./a.out < orders.txt"));
    assert_eq!(printed.lines().count(), expected.len());
    for (line, (words, orders)) in printed.lines().zip(expected) {
        assert_eq!(line, words, "{orders}");
    }
}

/// Firmware for two cores, one with its C model. An array stands for the registers.
const FIRMWARE: &str = r#"
#include "rows/driver/rows_soc.h"
#include "rows/model/rows.h"
#include "wide/driver/wide_soc.h"
#include "rows/driver/rows_soc.h"
static uint32_t registers[16] = {0x44465248, 5, 7};
static rows_soc_result results[rows_soc_RESULTS(rows_SAMPLES + 1)];
int main(void) {
    const uintptr_t base = (uintptr_t)registers;
    if (!rows_soc_probe(base) || wide_soc_probe(base + 4)) return 1;
    if (rows_soc_status(base) != (rows_soc_STATUS_IDLE | rows_soc_STATUS_FILLED) || wide_soc_packets(base) != 7) return 2;
    rows_soc_clear_status(base, rows_soc_STATUS_CLIPPED);
    rows_soc_set_order(base, -0.5);
    rows_soc_set_column_order_word(base, rows_soc_order_word_of_ratio(1, 4));
    if (registers[1] != 2 || registers[3] != 12 || registers[4] != 2) return 3;
    if (sizeof results != 16 || rows_soc_RESULT_BYTES(4) != 8 || rows_soc_RESULT_BYTES(0) != 0) return 4;
    if (rows_soc_ROWS != 2 || rows_soc_IN_BITS != rows_IN_BITS || rows_soc_OUT_BITS != rows_OUT_BITS) return 5;
    return sizeof(wide_soc_sample) == 16 && 1 - wide_soc_SHIFT == 3 ? 0 : 6;
}"#;

#[test]
fn firmware_reaches_memory_mapped_registers_from_c_and_cpp_without_a_library() {
    let scratch = Scratch::new();
    generate(&scratch, "rows", "--n 2 --rows 2 --bits 4 --order runtime --order-bits 4 --soc --c-model");
    generate(&scratch, "forward", "--n 2 --bits 32 --order 0 --shift -1");
    generate(&scratch, "wide", "--inverse-of forward --shift -2 --soc");
    assert!(!scratch.read("wide/driver/wide_soc.h").contains("wide_soc_set_order"));
    scratch.write("main.c", FIRMWARE);
    let script = format!(
        "c++ -x c++ -std=c++11 {C_FLAGS} -fsyntax-only main.c
        cc -std=c99 {C_FLAGS} -ffreestanding -fno-stack-protector -c main.c
        nm -u main.o; cc main.o; ./a.out"
    );
    assert_eq!(quietly(&scratch, &script), "");
    let wrong_way = "cc -fsyntax-only -include rows/driver/rows_soc.h rows/driver/rows_soc_sim.h";
    scratch.shell(wrong_way).fails(1, &["Include rows_soc_sim.h before rows_soc.h"]);
}

#[test]
fn a_folder_has_a_driver_only_with_its_top() {
    let scratch = Scratch::new();
    generate(&scratch, "core", "--n 2 --bits 4 --soc");
    assert!(scratch.files("core/driver").keys().eq(["core_soc.h", "core_soc_sim.cpp", "core_soc_sim.h"]));
    generate(&scratch, "core", "--n 2 --bits 4");
    assert!(!scratch.path("core/driver").exists());
}
