"""Measures area, clock and generation time, prints Markdown tables, and exits 1 if a target is missed."""

import argparse
import sys
from collections.abc import Iterator

from bench import Bench, add_bench_arguments
from sections import (
    clock,
    compact,
    device,
    estimates,
    generation,
    hx8k,
    one_pass,
    orders,
    peer,
    picture,
    run_time,
    soc,
    two_pass,
    xilinx,
)
from table import Table

ALL = (
    device,
    run_time,
    soc,
    peer,
    orders,
    clock,
    hx8k,
    one_pass,
    two_pass,
    compact,
    picture,
    xilinx,
    generation,
)
SECTIONS = {section.__name__: section for section in ALL}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/area-benchmark",
        description=__doc__,
        epilog="sections:\n" + "".join(f"  {name:12}{run.__doc__}\n" for name, run in SECTIONS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("sections", nargs="*", metavar="SECTION", help="which to run (default: all)")
    add(
        "--reuse-peer", action="store_true", help="take da4ml's figures from an earlier run of the same tools"
    )
    add_bench_arguments(parser, "area")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.sections if name not in SECTIONS]:
        parser.error(f"there is no section {unknown[0]}; choose from {', '.join(SECTIONS)}")
    return arguments


def tables(bench: Bench, names: list[str]) -> Iterator[Table]:
    for name in names:
        yield SECTIONS[name](bench)
    if bench.started:
        yield estimates(bench)


def main() -> None:
    arguments = parse_arguments()
    bench = Bench(arguments, arguments.reuse_peer)
    misses = 0
    try:
        for table in tables(bench, arguments.sections or list(SECTIONS)):
            print(table, flush=True)
            misses += table.misses
    finally:
        bench.pool.shutdown(cancel_futures=True)
    if misses:
        sys.exit(f"targets missed: {misses}")


if __name__ == "__main__":
    main()
