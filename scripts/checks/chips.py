"""Build cores from the whole option space for drawn chips, each at a series of clocks.

Every core must keep its bound in the simulator, and the small ones in verify --prove. A clock that is refused must
name one that is then accepted, and a lower clock must neither be refused nor give a clearly larger core.
"""

import argparse
import json
import re
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

import space
import tables
from runner import Core, Fault, Json, Runner, add_longest, call, fault_of, faults_among, print_table
from sweep import LONGEST_PROVED, in_simulator

# A core leaves this share of the logic to the harness and the placer.
ROOM = 0.2


@dataclass(frozen=True)
class Chip:
    """With the clock of a pipeline of short adders, and what it holds."""

    name: str
    top_mhz: int
    luts: int
    flip_flops: int
    dsps: int
    rams: int

    def holds(self, estimate: Json) -> bool:
        logic = max(estimate["logic_cells"] / self.luts, estimate["flip_flops"] / self.flip_flops)
        return logic <= 1 - ROOM and estimate["dsps"] <= self.dsps and estimate["rams"] <= self.rams

    def size(self, estimate: Json) -> float:
        """In LUTs. Another resource counts as a share of the LUTs that the chip has for each."""
        shares = {"flip_flops": 0.5, "dsps": 0.25, "rams": 0.5}
        others = sum(share * estimate[key] / max(getattr(self, key), 1) for key, share in shares.items())
        return estimate["luts"] + others * self.luts


CHIPS = [
    Chip("ice40-hx1k", 170, 1280, 1280, 0, 16),
    Chip("ice40-hx8k", 170, 7680, 7680, 0, 32),
    Chip("ice40-up5k", 65, 5280, 5280, 8, 30),
    Chip("ecp5-25k", 220, 24288, 24288, 28, 56),
    Chip("ecp5-45k", 220, 43848, 43848, 72, 108),
    Chip("ecp5-85k", 220, 83640, 83640, 156, 208),
    Chip("gowin-gw1n9", 110, 8640, 6480, 20, 26),
    Chip("gowin-gw2a18", 220, 20736, 15552, 48, 46),
    Chip("xilinx-xc7a35t", 330, 20800, 41600, 90, 100),
    Chip("xilinx-xc7z020", 330, 53200, 106400, 220, 280),
]
# Each core is built at about these shares of its chip's top clock.
SHARES = (1.2, 0.8, 0.55, 0.35, 0.1)
# The searches are heuristic, so a core may be larger by this factor, and by a few cells.
CLEARLY = 1.1
FEW_CELLS = 30


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--cores", type=int, default=300, help="how many cores to check (default: 300)")
    add_longest(parser, 256)


def on_chip(options: space.Options, chip: Chip) -> space.Options:
    """Without the options that the chip and the clock should decide, or that it cannot have."""
    refused = ("--pipeline", "--tune") + ("--multipliers dsp",) * (not chip.dsps)
    kept = tuple(extra for extra in options.extras if not extra.startswith(refused))
    return replace(options, extras=kept).plus(f"--device {chip.name}")


def generate(runner: Runner, options: space.Options, mhz: float, folder: Path) -> Core:
    """The core for this clock, or else for the one that the refusal names."""

    def attempt(freq: str) -> list[str]:
        return [str(runner.program), *str(options).split(), "--freq", freq, "--out", "core"]

    tables.write_named(str(options), folder)
    ran = call(attempt(f"{mhz:.0f}"), folder)
    if ran.returncode == 2 and (cure := re.search(r"give --freq ([\d.]+)", ran.stderr)):
        ran = call(attempt(cure[1]), folder)
    if ran.returncode:
        raise fault_of(ran)
    return Core.at(folder / "core")


def check(runner: Runner, options: space.Options, chip: Chip, clocks: list[float]) -> float:
    """The most by which a lower clock made the core larger."""
    least: Json = {}
    worst, highest = 1.0, 0.0
    for index, mhz in enumerate(clocks):
        with tempfile.TemporaryDirectory(prefix="hdl-gen-audit-") as scratch:
            core = generate(runner, options, mhz, Path(scratch))
            is_proved = index == 1 and options.shape.samples <= LONGEST_PROVED
            runner.verify(core, in_simulator(core.description) + " --prove" * is_proved)
        own = core.description["estimate"] | {"freq": core.description["freq"]}
        if own["freq"] < round(mhz) <= highest:
            raise Fault(f"--freq {mhz:.0f} is refused, but {highest} is not")
        highest = max(highest, own["freq"])
        if own["mhz"] < own["freq"]:
            raise Fault(f"the estimate misses the clock: {json.dumps(own)}")
        if least and own["freq"] < least["freq"]:
            worst = max(worst, chip.size(own) / (chip.size(least) + FEW_CELLS))
            if worst > CLEARLY:
                raise Fault(f"a lower clock gives a larger core: {json.dumps(least)}, {json.dumps(own)}")
        least = min(least or own, own, key=chip.size)
    return worst


def run(runner: Runner, arguments: argparse.Namespace) -> list[Fault]:
    random = Random(arguments.seed)
    drawn: dict[space.Options, tuple[Chip, list[float]]] = {}
    for options in space.cores(arguments.seed, arguments.cores, max(arguments.longest, 2)):
        chip = random.choice(CHIPS)
        clocks = [chip.top_mhz * share * random.uniform(0.85, 1.15) for share in SHARES]
        drawn[on_chip(options, chip)] = chip, clocks
    results = runner.map(lambda options: check(runner, options, *drawn[options]), list(drawn))
    growths = [result for result in results if isinstance(result, float)]
    row = ["all", len(growths), len(growths) * len(SHARES), f"{max(growths, default=1) - 1:.1%}"]
    print_table(["cores", "passed", "clocks", "most growth at a lower clock"], [row])
    return faults_among(results)
