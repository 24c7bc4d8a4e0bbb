// The driver's tables, written into a stand-in for the registers, against sines in long double.
// TOP is the top's name, and ROWS_TOO(...) keeps the arguments that only a core with rows takes.

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static uint32_t registers[16], writes;
static uint64_t table[1 << 13][2];

static void write_register(uint32_t offset, uint32_t word) {
    registers[offset / 4] = word;
    writes++;
    if (offset == 0x2C) {
        uint64_t *entry = table[registers[0x18 / 4]++];
        for (int part = 0; part < 2; part++) entry[part] = (uint64_t)registers[9 + 2 * part] << 32 | registers[8 + 2 * part];
    }
}

#define TOP_READ(base, offset) ((void)(base), registers[(offset) / 4])
#define TOP_WRITE(base, offset, word) ((void)(base), write_register(offset, word))
#include "TOP.h"

#define REQUIRE(holds) if (!(holds)) exit(fprintf(stderr, "line %d: %s\n", __LINE__, #holds) > 0)

enum { N = TOP_SAMPLES / TOP_ROWS, SPARE_BITS = 64 - TOP_EIGEN_BITS };

static int64_t word(size_t index, int part) {
    return (int64_t)(table[index][part] << SPARE_BITS) >> SPARE_BITS;
}

// Each word must be the nearest to a value within 2^-59 of the exact one. This reference adds up to 2^-61.
static void check(size_t first, size_t side, size_t length, int64_t numerator, int64_t denominator) {
    const long double pi = 3.14159265358979323846264338327950288L, allowed = 0.5L + 5 * ldexpl(TOP_EIGEN_ONE, -61);
    for (size_t k = 0; k < side; k++) {
        const __int128 halves = (__int128)numerator * (int64_t)(k / (side / length)), turns = halves / denominator;
        const long double angle = pi * (long double)(halves % denominator) / (long double)denominator;
        const long double one = turns % 2 ? -TOP_EIGEN_ONE : TOP_EIGEN_ONE;
        REQUIRE(fabsl((long double)word(first + k, 0) - one * cosl(angle)) <= allowed);
        REQUIRE(fabsl((long double)word(first + k, 1) + one * sinl(angle)) <= allowed);
    }
}

static void check_both(size_t length, int64_t numerator, int64_t denominator) {
    check(0, N, length, numerator, denominator);
    if (TOP_ROWS > 1) check(N, TOP_ROWS, 2, -3, 8);
}

static void load_transforms(void) {
    const int32_t ratios[][2] = {{0, 1}, {1, 2}, {1, 4}, {37, 100}, {-1, 3}, {5, -7}, {-9, -4}, {INT32_MAX, 3},
        {INT32_MIN, INT32_MAX}, {1, INT32_MIN}};
    // Each is a numerator over a power of two.
    const int64_t doubles[][2] = {{1, 0}, {-3, 2}, {6665327448508334, 54}, {-9007199254740991, 0},
        {9007199254740991, 62}, {-7205759403792795, 30}, {INT64_C(1) << 60, 0}};
    for (size_t length = 1; length <= N; length *= 2) {
        for (size_t i = 0; i < sizeof ratios / sizeof *ratios; i++) {
            REQUIRE(TOP_load_transform_of_ratio(0, length, ratios[i][0], ratios[i][1] ROWS_TOO(2, -3, 8)) == TOP_OK);
            check_both(length, ratios[i][0], ratios[i][1]);
        }
        for (size_t i = 0; i < sizeof doubles / sizeof *doubles; i++) {
            const double order = ldexp((double)doubles[i][0], -(int)doubles[i][1]);
            REQUIRE(TOP_load_transform(0, length, order ROWS_TOO(2, -0.375)) == TOP_OK);
            check_both(length, doubles[i][0], INT64_C(1) << doubles[i][1]);
        }
    }
}

static void write_entries(void) {
    static TOP_eigenvalue entries[TOP_EIGEN_ENTRIES];
    for (size_t k = 0; k < TOP_EIGEN_ENTRIES; k++) {
        entries[k].re = TOP_eigen_word_of(cos((double)k));
        entries[k].im = TOP_eigen_word_of(sin((double)k));
        REQUIRE(entries[k].im == llround(ldexp(sin((double)k), TOP_EIGEN_BITS - 2)));
    }
    REQUIRE(TOP_write_table(0, entries) == TOP_OK && TOP_write_entries(0, 1, entries, 1) == TOP_OK);
    for (size_t k = 0; k < TOP_EIGEN_ENTRIES; k++) {
        REQUIRE(word(k, 0) == entries[k == 1 ? 0 : k].re && word(k, 1) == entries[k == 1 ? 0 : k].im);
    }
}

static void refuse(void) {
    const TOP_eigenvalue zeros[2] = {{0, 0}, {0, 0}};
    const double too_large[][2] = {{1.02, 0}, {0, -1.02}, {0.73, -0.73}, {NAN, 0}, {0, -1e300}};
    writes = 0;
    for (size_t i = 0; i < sizeof too_large / sizeof *too_large; i++) {
        const TOP_eigenvalue pair[] = {{0, 0}, {TOP_eigen_word_of(too_large[i][0]), TOP_eigen_word_of(too_large[i][1])}};
        REQUIRE(TOP_write_entries(0, 0, pair, 2) == TOP_BAD_ENTRY);
    }
    REQUIRE(TOP_write_entries(0, TOP_EIGEN_ENTRIES - 1, zeros, 2) == TOP_BAD_LENGTH);
    REQUIRE(TOP_write_entries(0, SIZE_MAX, zeros, 2) == TOP_BAD_LENGTH);
    const size_t lengths[] = {0, 3, 2 * N};
    for (size_t i = 0; i < 3; i++) {
        REQUIRE(TOP_load_transform(0, lengths[i], 0.5 ROWS_TOO(2, 0.5)) == TOP_BAD_LENGTH);
        REQUIRE(TOP_ROWS == 1 || TOP_load_transform(0, 2, 0.5 ROWS_TOO(lengths[i], 0.5)) == TOP_BAD_LENGTH);
    }
    REQUIRE(TOP_load_transform(0, 2, NAN ROWS_TOO(2, 0.5)) == TOP_BAD_ORDER);
    REQUIRE(TOP_load_transform(0, 2, -INFINITY ROWS_TOO(2, 0.5)) == TOP_BAD_ORDER);
    REQUIRE(TOP_load_transform_of_ratio(0, 2, 1, 0 ROWS_TOO(2, 1, 2)) == TOP_BAD_ORDER);
    registers[TOP_REG_STATUS / 4] = TOP_STATUS_FILLED;
    REQUIRE(TOP_load_transform(0, 2, 0.5 ROWS_TOO(2, 0.5)) == TOP_BUSY && TOP_write_entries(0, 0, zeros, 2) == TOP_BUSY);
    REQUIRE(writes == 0);
}

int main(void) {
    registers[TOP_REG_STATUS / 4] = TOP_STATUS_IDLE;
    load_transforms();
    write_entries();
    refuse();
    puts("passed");
}
