"""Search for the inputs with the largest error, and set it beside each core's error_bound."""

import argparse

from runner import Fault, Runner, faults_among, print_table

CORES = [
    "--n 2 --bits 16 --order 0.37",
    "--n 8 --bits 16",
    "--n 8 --bits 16 --order 0.37",
    "--n 8 --bits 16 --order 0.37 --algorithm fast",
    "--n 8 --bits 16 --order 0.37 --algorithm fast --max-error 4",
    "--n 8 --bits 16 --order runtime --algorithm fast",
    "--n 16 --bits 16 --order 0.37 --algorithm fast",
    "--n 64 --bits 16 --order 0.37 --algorithm fast",
    "--n 16 --bits 8 --order 0.37 --lanes 1 --architecture one-pass",
    "--n 16 --bits 8 --order 0.37 --lanes 1 --architecture two-pass",
    "--n 16 --bits 8 --order 0.37 --architecture compact",
    "--n 16 --bits 8 --eigenvalues runtime --lanes 1",
    "--n 1024 --bits 16 --order 0.37 --lanes 1",
    "--n 1024 --bits 16 --order runtime --lanes 1",
]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--core", action="append", metavar="OPTIONS", help="a core to search, in the place of the usual ones")
    add("--samples", type=int, default=1 << 20, help="input samples to try on each core (default: 2^20)")


def run(runner: Runner, arguments: argparse.Namespace) -> list[Fault]:
    def search(options: str) -> list[object]:
        with runner.core(options) as core:
            frames = max(arguments.samples // (core.description["n"] * core.description["rows"]), 1)
            verdict = runner.verify(core, f"--simulator rust --search {frames} --seed {arguments.seed}")
        worst, bound = verdict["worst"], verdict["error_bound"]
        share = f"{worst / bound:.0%}" if bound else "exact"
        return [f"`{options}`", verdict["search"]["frames"], f"{worst:.3f}", f"{bound:.3f}", share]

    results = runner.map(search, arguments.core or CORES)
    rows = [result for result in results if isinstance(result, list)]
    print_table(["core", "frames tried", "worst found", "`error_bound`", "reached"], rows)
    return faults_among(results)
