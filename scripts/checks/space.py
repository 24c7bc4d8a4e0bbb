"""The options of a core: their corners, and seeded draws from all of them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from random import Random

import tables

MOST_LANES = 1024
MOST_ID_BITS = 16
MOST_EIGEN_BITS = 64
# The widest tdata that --soc takes, and the most that a lane has of it: two parts of 64 bits.
MOST_DMA_BITS, MOST_LANE_BITS = 1024, 128
STYLES = ["auto", "logic", "dsp"]
# At and next to the orders where constants vanish, and the wrap at 2.
ORDERS = ["0", "0.5", "1", "2", "-0.5", "1e-9", "-1e-9", "0.499999", "0.500001", "0.999999", "1.000001"]
ORDERS += ["1.999999", "2.000001"]


@dataclass(frozen=True)
class Shape:
    """An architecture, or `paper` or `fast` for a parallel one, and the sizes that it must suit."""

    kind: str
    n: int
    lanes: int = 1
    rows: int = 1

    @property
    def samples(self) -> int:
        return self.n * self.rows

    @property
    def is_parallel(self) -> bool:
        return self.kind in ("paper", "fast")

    @property
    def suits_a_dma(self) -> bool:
        """Whether --soc takes it with words of any width."""
        return (self.samples if self.is_parallel else self.lanes) * MOST_LANE_BITS <= MOST_DMA_BITS

    def __str__(self) -> str:
        sizes = f"--n {self.n}" + f" --rows {self.rows}" * (self.rows > 1)
        if self.is_parallel:
            return f"{sizes} --architecture parallel --algorithm {self.kind}"
        return f"{sizes} --lanes {self.lanes} --architecture {self.kind}"


@dataclass(frozen=True)
class Options:
    shape: Shape
    bits: int
    # Empty where one of the extras gives a table in its place.
    order: str
    extras: tuple[str, ...] = ()

    def __str__(self) -> str:
        order = f" --order={self.order}" if self.order else ""
        return " ".join([f"{self.shape} --bits {self.bits}{order}", *self.extras])

    def plus(self, *extras: str) -> "Options":
        """With these flags in the place of any earlier values of them."""
        flags = {extra.split()[0] for extra in extras}
        return replace(self, extras=(*(old for old in self.extras if old.split()[0] not in flags), *extras))


def powers(low: int, high: int) -> list[int]:
    return [1 << power for power in range(low.bit_length() - 1, high.bit_length())]


def fixed_order(random: Random) -> str:
    fraction = f"{random.randint(-99, 99)}/{random.randint(1, 99)}"
    decimal = f"{random.uniform(-2, 2):.{random.randint(2, 12)}f}"
    return random.choice([random.choice(ORDERS), fraction, decimal, decimal])


def output_word(random: Random, full: int) -> tuple[str, ...]:
    """A word for results of `full` bits: as it is, shifted, narrowed, widened or saturating."""
    shift = random.choice([0, random.randint(-4, full - 2), random.randint(-16, full - 2)])
    exact = full - shift
    narrow = random.choice([2, exact - 1, random.randint(2, exact), random.randint(2, exact)])
    words = [
        (),
        (f"--shift {shift}",),
        (f"--out-bits {exact}",),
        (f"--shift {shift}", f"--out-bits {max(narrow, 2)}"),
        (f"--shift {shift}", f"--out-bits {random.choice([64, random.randint(exact, 64)])}"),
    ]
    return random.choices(words, [5, 1, 1, 2.5, 0.5])[0]


def with_packets(options: Options, may_be_refused: bool = False) -> Options:
    """Of the cores with --axis, a third stay as they are, a third take packets, and a third are for a processor.

    The choice has its own generator, so the other draws do not depend on it.
    """
    if "--axis" not in options.extras:
        return options
    random = Random(str(options))
    widest = "--soc" if may_be_refused or options.shape.suits_a_dma else "--framing packet"
    if not (flag := random.choice(["", "--framing packet", widest])):
        return options
    id_bits = random.choice([1, MOST_ID_BITS, random.randint(1, MOST_ID_BITS)])
    return options.plus(flag, f"--id-bits {id_bits}") if random.random() < 0.5 else options.plus(flag)


def can_load_a_table(options: Options) -> bool:
    """Whether the widest words of a run-time table are sure to be fine enough for its results."""
    words = " ".join(options.extras).split()
    values = dict(pairwise(words))
    precision = max(options.bits - int(values.get("--shift", 0)), int(values.get("--out-bits", 0)))
    spread = math.sqrt(options.shape.samples) / (float(values.get("--max-error", 1)) - 0.5)
    # The entries' rounding gets an eighth of the budget, and complex input and rows each make it count more.
    return precision + math.log2(spread) + 6 <= MOST_EIGEN_BITS


def with_table(options: Options, loads: bool, random: Random) -> Options:
    """With a table of eigenvalues in the place of its orders: a fixed one, or one that it `loads` if it can."""
    kept = tuple(
        extra for extra in options.extras if not extra.startswith(("--order-bits", "--column-order"))
    )
    shape, options = options.shape, replace(options, order="", extras=kept)
    if not loads or not can_load_a_table(options):
        return options.plus(tables.draw(random, shape.n + shape.rows * (shape.rows > 1)))
    # The widest words are the only ones that suit every core.
    return options.plus(
        "--eigenvalues runtime", *[f"--eigen-bits {MOST_EIGEN_BITS}"] * (random.random() < 0.2)
    )


def now_and_then_a_table(options: Options) -> Options:
    """Of the cores that can take a table, one in eight loads it, and as many have it built in.

    The choice has its own generator, so the other draws do not depend on it.
    """
    random = Random(f"a table for {options}")
    if options.shape.kind == "one-pass" or random.random() >= 0.25:
        return options
    return with_table(options, random.random() < 0.5, random)


def draw_for(random: Random, shape: Shape, order: str = "", bits: int = 0) -> Options:
    """A core of this shape, with all other options at random."""
    order = order or (
        "runtime" if shape.kind != "one-pass" and random.random() < 0.25 else fixed_order(random)
    )
    bits = bits or random.choice([4, 32, random.randint(17, 31), *(random.randint(5, 16) for _ in range(5))])
    is_complex, is_runtime = random.random() < 0.4, order == "runtime"
    chances = [
        (is_complex, "--input complex"),
        (0.25, "--output real"),
        (0.7 * (shape.rows > 1 and not is_runtime), f"--column-order {fixed_order(random)}"),
        (0.4, f"--multipliers {random.choice(STYLES[1:])}"),
        (0.3, f"--max-error {random.choice([0.5001, 0.51, 0.6, 0.75, 1.5, 2, 4, 20, 1000])}"),
        (0.3, f"--pipeline {random.choice([2, 3, 4, 7, 1000])}"),
        (0.3, f"--tune {random.choice(['ice40', 'generic'])}"),
        (0.25, "--axis"),
        (0.15, f"--timescale {random.choice(['1ns/1ps', '10ns/100ps', '1ps/1ps'])}"),
        (0.5 * (shape.kind in ("fast", "two-pass")), f"--radix {random.choice(powers(2, shape.samples))}"),
        (0.7 * is_runtime, f"--order-bits {random.choice([2, 3, 32, random.randint(4, 31)])}"),
    ]
    extras = tuple(flag for chance, flag in chances if random.random() < chance)
    full = min(bits + (shape.samples.bit_length() - 1 + is_complex) // 2 + 1, 48)
    return with_packets(Options(shape, bits, order, extras + output_word(random, full)))


def corners(random: Random) -> Iterator[Options]:
    """Each corner in each architecture. The largest cores have their corner alone, as they take seconds each."""
    streams = ["one-pass", "two-pass"]
    small = [
        Shape("paper", 4),
        Shape("fast", 8),
        *(Shape(kind, 16, 2) for kind in streams),
        Shape("compact", 8),
    ]

    def orders(shape: Shape) -> list[str]:
        return ["0.37"] if shape.kind == "one-pass" else ["0.37", "runtime"]

    for shape in small:
        for order in orders(shape):
            for bits in (4, 32):
                yield draw_for(random, Shape(shape.kind, 2), order, bits)
            yield draw_for(random, replace(shape, n=2, rows=2), order)
            yield draw_for(random, replace(shape, n=2, rows=4), order).plus("--output real")
            yield draw_for(random, shape, order).plus("--shift 0", "--out-bits 2", "--axis")
            yield draw_for(random, shape, order).plus("--shift 0", "--out-bits 2", "--soc", "--id-bits 1")
            yield draw_for(random, Shape(shape.kind, 2), order).plus(f"--id-bits {MOST_ID_BITS}")
            yield draw_for(random, shape, order, 8).plus("--shift -16", "--out-bits 64")
            for style in STYLES:
                yield draw_for(random, shape, order).plus(f"--multipliers {style}")
        for loads in (False, True) if shape.kind != "one-pass" else ():
            for own, bits in [(Shape(shape.kind, 2), 4), (shape, 32), (replace(shape, n=2, rows=4), 0)]:
                yield with_table(draw_for(random, own, "0", bits), loads, random)
            yield with_table(draw_for(random, shape, "0"), loads, random).plus(
                "--shift 0", "--out-bits 2", "--soc"
            )
    for order in ORDERS:
        yield from (draw_for(random, shape, order) for shape in small)
    for radix in powers(2, 65536):
        n = max(radix, 32)
        yield Options(Shape("fast" if n <= 64 else "two-pass", n), 6, "0.37", (f"--radix {radix}",))
    for index, lanes in enumerate(powers(1, MOST_LANES)):
        yield Options(Shape(streams[index % 2], 2 * lanes, lanes), 4, "0.37")
    for kind in streams:
        yield Options(Shape(kind, 65536), 32, "0.37", ("--input complex",))
        yield Options(Shape(kind, 512, rows=512), 8, "0.37", ("--column-order 0.81",))
    yield Options(Shape("two-pass", 65536), 4, "runtime")
    yield Options(Shape("compact", 4096), 16, "runtime")


def draw(random: Random) -> Options:
    """Any core. Large ones are rare, since they take longest and differ least."""
    kind = random.choices(["paper", "fast", "one-pass", "two-pass", "compact", "auto"], [2, 3, 5, 4, 3, 1])[0]
    # How likely a frame of 2, 4, 8, … samples is.
    weights = {
        "paper": [12, 24, 16, 3, 0.3],
        "fast": [12, 24, 24, 8, 1, 0.2],
        "compact": [8, 12, 12, 10, 8, 4, 2, 1, 0.3, 0.2],
    }.get(kind, [6, 12, 14, 14, 12, 8, 5, 3, 1.5, 1, 0.4, 0.2, 0.1])
    samples = random.choices(powers(2, 1 << len(weights)), weights)[0]
    rows = random.choice(powers(2, samples // 2)) if samples > 2 and random.random() < 0.25 else 1
    choices = powers(1, min(samples // 2, 1 if kind == "compact" else 32))
    lanes = random.choices(choices, [min(1, (2 / lanes) ** 2) for lanes in choices])[0]
    return draw_for(random, Shape(kind, samples // rows, lanes, rows))


def cores(seed: int, count: int, longest: int) -> list[Options]:
    """`count` different cores with frames of at most `longest` samples, the corners first."""
    random = Random(seed)
    chosen = [options for options in corners(random) if options.shape.samples <= longest]
    # A short sweep then has some corners of each architecture.
    random.shuffle(chosen)
    unique = {str(options): options for options in chosen}
    while len(unique) < count:
        if (options := now_and_then_a_table(draw(random))).shape.samples <= longest:
            unique.setdefault(str(options), options)
    return list(unique.values())[:count]
