"""Tables of eigenvalues and of orders whose file names say all about them, such as `disc-20-137.csv`.

That is the kind, the count of entries and a seed. To write such a file again: python3 tables.py NAME
"""

import cmath
import re
import sys
from collections.abc import Callable
from pathlib import Path
from random import Random


def text(value: complex) -> str:
    return f"{value.real!r},{value.imag!r}"


# One row of each kind of table.
EIGENVALUES: dict[str, Callable[[Random], str]] = {
    "phases": lambda random: text(cmath.rect(1, random.uniform(0, cmath.tau))),
    "disc": lambda random: text(cmath.rect(random.random(), random.uniform(0, cmath.tau))),
    "axes": lambda random: text(random.choice([1, -1, 1j, -1j, 0])),
    "mask": lambda random: text(random.choice([0, 1])),
    "faint": lambda random: text(cmath.rect(10 ** random.uniform(-12, 0), random.uniform(0, cmath.tau))),
    "zeros": lambda _: text(0),
}
ORDERS: dict[str, Callable[[Random], str]] = {
    "orders": lambda random: f"{random.uniform(-2, 2):.{random.randint(1, 12)}f}",
    "halves": lambda random: str(random.randint(-4, 4) / 2),
}
KINDS = EIGENVALUES | ORDERS


def draw(random: Random, entries: int) -> str:
    """The option that gives a core a fixed table."""
    kind = random.choice(list(KINDS))
    flag = "--order-table" if kind in ORDERS else "--eigenvalues"
    return f"{flag} {kind}-{entries}-{random.randrange(1000)}.csv"


def write_named(options: str, folder: Path) -> None:
    """Writes each such table that `options` name."""
    for name, kind, entries in re.findall(rf"\b(({'|'.join(KINDS)})-(\d+)-\d+\.csv)", options):
        random, heading = Random(name), "order" if kind in ORDERS else "re,im"
        rows = [KINDS[kind](random) for _ in range(int(entries))]
        (folder / name).write_text("\n".join([heading, *rows, ""]))


if __name__ == "__main__":
    write_named(" ".join(sys.argv[1:]), Path())
