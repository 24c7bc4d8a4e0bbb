"""Check cores from the whole option space, corners first.

Every core runs in the simulator against the golden model. The first ones that are small enough are then linted and
run as Verilog against the simulator, and have their bound derived again by verify --prove.
"""

import argparse
from collections.abc import Callable
from dataclasses import dataclass

import space
from runner import Fault, Json, Runner, add_longest, faults_among, print_table

# Register bits times cycles in a frame. Up to here, Icarus is done before Verilator has compiled.
ICARUS_WORK = 150_000
# The proof's time grows with the square of a frame's samples.
LONGEST_PROVED = 32
# A general order at the default accuracy. Short words keep it within Icarus's reach.
WIDE_CORE = space.Options(space.Shape("fast", 128), 4, "0.37")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--cores", type=int, default=3000, help="how many cores to check (default: 3000)")
    add("--verilog", type=int, default=300, help="how many of them also run as Verilog (default: 300)")
    add("--verilator", type=int, default=20, help="the most of those that may need Verilator (default: 20)")
    add("--prove", type=int, default=300, help="how many also go through verify --prove (default: 300)")
    add_longest(parser, 1 << 18)
    add("--most-adders", type=int, default=400, help="the largest core to run as Verilog (default: 400)")


@dataclass(frozen=True)
class Checked:
    options: space.Options
    description: Json
    verdict: Json

    @property
    def suits_icarus(self) -> bool:
        return self.description["resources"]["register_bits"] * self.description["interval"] <= ICARUS_WORK

    @property
    def way(self) -> str:
        return "proved" if self.verdict.get("proved_bound") is not None else self.verdict["simulator"]


def in_simulator(description: Json) -> str:
    cycles = max(description["interval"], description["n"] * description["rows"])
    return f"--simulator rust --frames {min(max(8192 // cycles, 10), 256)}"


def as_verilog(checked: list[Checked], arguments: argparse.Namespace) -> dict[space.Options, str]:
    """The cores to run as Verilog, each with verify's options."""
    small = [one for one in checked if one.description["resources"]["adders"] <= arguments.most_adders]
    slow = [one for one in small if not one.suits_icarus][: min(arguments.verilator, arguments.verilog)]
    quick = [one for one in small if one.suits_icarus][: arguments.verilog - len(slow)]
    flags = {one.options: "--lint --simulator verilator --frames 10" for one in slow}
    flags |= {one.options: "--lint --simulator icarus --frames 12" for one in quick}
    if arguments.verilog and arguments.longest >= WIDE_CORE.shape.samples:
        flags[WIDE_CORE] = "--simulator icarus --frames 10"
    return flags


def row(label: str, group: list[Checked]) -> list[object]:
    ways = [checked.way for checked in group]
    return [label, *map(ways.count, ["rust", "verilator", "icarus", "proved"])]


def print_results(passed: list[Checked]) -> None:
    def having(key: str, value: object) -> Callable[[Checked], bool]:
        return lambda checked: checked.description[key] == value

    groups = {name: having("architecture", name) for name in ("parallel", "one-pass", "two-pass", "compact")}
    groups |= {
        "all": lambda _: True,
        "of which run-time order": having("order", "runtime"),
        "of which with a fixed table": lambda checked: (
            checked.description["order"] is None and checked.description["eigen_bits"] is None
        ),
        "of which with a run-time table": having("eigenvalues", "runtime"),
        "of which AXI4-Stream": having("axis", True),
        "of which with packets": having("framing", "packet"),
        "of which with `tid`": lambda checked: checked.description["id_bits"] is not None,
        "of which for a processor": having("soc", True),
        "of which real output": having("output", "real"),
        "of which shifted": lambda checked: checked.description["shift"] != 0,
        "of which saturated": lambda checked: checked.verdict["saturated_beats"] > 0,
        "of which with rows": lambda checked: checked.description["rows"] > 1,
    }
    members = {label: list(filter(belongs, passed)) for label, belongs in groups.items()}
    heading = ["cores", "in the simulator", "in Verilator", "in Icarus", "through `--prove`"]
    print_table(heading, [row(label, group) for label, group in members.items() if group])


def run(runner: Runner, arguments: argparse.Namespace) -> list[Fault]:
    def check(options: space.Options, flags: str = "") -> Checked:
        with runner.core(str(options)) as core:
            description = core.description
            if not description["error_bound"] < description["max_error"]:
                raise Fault(f"error_bound {description['error_bound']} is not under --max-error")
            verdict = runner.verify(core, f"{flags or in_simulator(description)} --seed {arguments.seed}")
            if "--lint" in flags and "slang" not in verdict["linters"]:
                raise Fault("slang did not run; scripts/setup installs pyslang into target/venv")
            return Checked(options, description, verdict)

    def passed() -> list[Checked]:
        return [result for result in results if isinstance(result, Checked)]

    results = runner.map(check, space.cores(arguments.seed, arguments.cores, max(arguments.longest, 2)))
    verilog = as_verilog(passed(), arguments)
    provable = [one.options for one in passed() if one.options.shape.samples <= LONGEST_PROVED]
    results += runner.map(lambda options: check(options, verilog[options]), list(verilog))
    proof = "--simulator rust --frames 10 --prove"
    results += runner.map(lambda options: check(options, proof), provable[: arguments.prove])
    print_results(passed())
    if any(checked.options == WIDE_CORE and checked.way == "icarus" for checked in passed()):
        print(f"\nAmong those in Icarus is `{WIDE_CORE}`.")
    return faults_among(results)
