"""Seeded draws of a core's options that favour the ends of every range."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

from space import (
    MOST_LANES,
    ORDERS,
    STYLES,
    Options,
    Shape,
    fixed_order,
    now_and_then_a_table,
    powers,
    with_packets,
)

Value = TypeVar("Value")

MOST_SAMPLES = 1 << 18
LONGEST_ROW = 1 << 16
KINDS = {"paper": 2, "fast": 3, "one-pass": 3, "two-pass": 8, "compact": 3, "auto": 1}
# Frames up to these lengths take a fraction of a second, and are all that most draws choose from.
QUICK_SAMPLES = {"paper": 8, "fast": 16, "one-pass": 16, "two-pass": 128, "compact": 64, "auto": 16}
QUICK_LANES = 16
# The chance that a draw has a longer frame, and that it has more lanes. Those take seconds.
LONG, WIDE = 0.005, 0.002
# The longest orders that are taken, and the nearest to zero.
EXTREME_ORDERS = ["1e-29", "-1e-29", "9" * 29, f"{'9' * 29}/{'9' * 28}8", "1/3", "-1/3"]


def near_an_end(random: Random, values: Sequence[Value]) -> Value:
    """Half of the draws are an end, a quarter lie next to one, and the rest anywhere."""
    last = len(values) - 1
    places = [0, 0, last, last, min(1, last), max(last - 1, 0), *random.choices(range(last + 1), k=2)]
    return values[random.choice(places)]


def draw_shape(random: Random) -> Shape:
    kind = random.choices(list(KINDS), list(KINDS.values()))[0]
    is_parallel, quick = kind in ("paper", "fast"), QUICK_SAMPLES[kind]
    lanes, lengths = powers(1, 1 if kind == "compact" else QUICK_LANES), powers(2, quick)
    if kind != "compact" and random.random() < WIDE:
        lanes = [near_an_end(random, powers(2 * QUICK_LANES, MOST_LANES))]
        lengths = lanes if is_parallel else [2 * lanes[0]]
    elif not is_parallel and random.random() < LONG:
        lengths = powers(2 * quick, MOST_SAMPLES)
    samples = near_an_end(random, lengths)
    fewest_rows = max(samples // LONGEST_ROW, 1)
    rows = near_an_end(random, powers(fewest_rows, samples // 2)) if random.random() < 0.3 else fewest_rows
    streamed = [count for count in lanes if count < samples] or [1]
    return Shape(kind, samples // rows, near_an_end(random, streamed), rows)


def draw_order(random: Random) -> str:
    return random.choice([random.choice(ORDERS), random.choice(EXTREME_ORDERS), fixed_order(random)])


def draw(random: Random) -> Options:
    shape = draw_shape(random)
    # The widest words of a core with many lanes would take minutes, and `limits` has those.
    is_large = (shape.samples if shape.is_parallel else shape.lanes) > 4 * QUICK_LANES
    bits = near_an_end(random, range(4, 9 if is_large or random.random() < 0.3 else 33))
    is_runtime, is_complex = shape.kind != "one-pass" and random.random() < 0.25, random.random() < 0.4
    full = bits + (shape.samples.bit_length() - 1 + is_complex) // 2 + 1
    shift = near_an_end(random, range(0 if is_large else -16, full - 1))
    errors = ["0.5001", "0.51", "0.75", "1.5", "4", "1000", "1e300"][3 * is_large :]
    has_blocks = shape.kind in ("fast", "two-pass")
    chances = [
        (is_complex, "--input complex"),
        (0.25, "--output real"),
        (0.7 * (shape.rows > 1 and not is_runtime), f"--column-order={draw_order(random)}"),
        (0.7 * is_runtime, f"--order-bits {near_an_end(random, range(2, 33))}"),
        (0.3, f"--shift {shift} --out-bits {near_an_end(random, range(2, 65))}"),
        (0.35, f"--max-error {near_an_end(random, errors)}"),
        (0.4, f"--multipliers {random.choice(STYLES)}"),
        (0.3, f"--pipeline {near_an_end(random, range(1, 1001))}"),
        (0.3, f"--tune {random.choice(['ice40', 'generic'])}"),
        (0.6 * has_blocks, f"--radix {near_an_end(random, powers(2, shape.samples))}"),
        (0.2, "--axis"),
        (0.1, "--c-model"),
        (0.1, f"--freq {random.choice(['0.001', '10000'])}"),
        (0.1, f"--timescale {random.choice(['1fs/1fs', '100s/1fs'])}"),
        (0.05, f"--name {'x' * random.choice([1, 96])}"),
    ]
    extras = tuple(flag for chance, flag in chances if random.random() < chance)
    options = Options(shape, bits, "runtime" if is_runtime else draw_order(random), extras)
    return with_packets(options, may_be_refused=True)


def cores(seed: int, count: int, longest: int) -> list[Options]:
    """`count` different cores with frames of at most `longest` samples."""
    random = Random(seed)
    unique: dict[str, Options] = {}
    while len(unique) < count:
        if (options := now_and_then_a_table(draw(random))).shape.samples <= max(longest, 2):
            unique.setdefault(str(options), options)
    return list(unique.values())
