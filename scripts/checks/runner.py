"""Running hdl-gen and other tools in scratch folders, a few at a time."""

import argparse
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import tables

Json = dict[str, Any]
Item = TypeVar("Item")
Result = TypeVar("Result")

# A command that takes longer counts as one that never ends.
CPU_SECONDS = 180


class Fault(Exception):
    """A command failed. The message has the command and what it said."""


@dataclass(frozen=True)
class Core:
    """A generated core's folder, and its `core.json`."""

    folder: Path
    description: Json

    @staticmethod
    def at(folder: Path) -> "Core":
        return Core(folder, json.loads((folder / "core.json").read_text()))

    @property
    def sources(self) -> list[str]:
        return self.description["sources"]

    @property
    def tops(self) -> list[str]:
        """The top modules, the plain one first."""
        return list(filter(None, map(self.description.get, ["top", "axis_top", "soc_top"])))

    def ports(self, top: str, direction: str) -> dict[str, int]:
        """The width of each `input` or `output` of a top module."""
        text = (self.folder / "rtl" / f"{top}.v").read_text()
        found = re.findall(
            rf"^ *{direction} +(?:wire|reg) +(?:signed +)?(?:\[(\d+):0\] +)?(\w+)", text, re.MULTILINE
        )
        return {name: int(high or 0) + 1 for high, name in found}


def call(
    command: Sequence[str], folder: Path, seconds: int = CPU_SECONDS
) -> subprocess.CompletedProcess[str]:
    """Runs a command, which a signal ends after so much CPU time. So a busy machine gives the same answers."""
    if not shutil.which(command[0]):
        sys.exit(f"{command[0]} is not on the PATH; scripts/setup installs it")
    limited = ["sh", "-c", f'ulimit -t {seconds}; exec "$@"', "sh", *command]
    return subprocess.run(limited, cwd=folder, capture_output=True, text=True, check=False)


def fault_of(ran: subprocess.CompletedProcess[str]) -> Fault:
    ending = f"exit {ran.returncode}" if ran.returncode >= 0 else "killed, or out of CPU time"
    return Fault(f"{' '.join(ran.args[4:])}: {ending}\n{ran.stderr or ran.stdout[-2000:]}")


def output_of(command: Sequence[str], folder: Path) -> str:
    ran = call(command, folder)
    if ran.returncode:
        raise fault_of(ran)
    return ran.stdout


def add_longest(parser: argparse.ArgumentParser, default: int) -> None:
    about = f"the most samples in a frame (default: {default})"
    parser.add_argument("--longest", type=int, default=default, metavar="N", help=about)


def print_table(heading: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    for row in [heading, ["---"] * len(heading), *rows]:
        print("| " + " | ".join(map(str, row)) + " |")


@dataclass(frozen=True)
class Runner:
    program: Path
    jobs: int

    @contextmanager
    def core(self, options: str) -> Iterator[Core]:
        """A core that lasts as long as the `with` block."""
        with tempfile.TemporaryDirectory(prefix="hdl-gen-audit-") as scratch:
            tables.write_named(options, Path(scratch))
            output_of([str(self.program), *options.split(), "--out", "core"], Path(scratch))
            yield Core.at(Path(scratch) / "core")

    @contextmanager
    def copy(self, original: Path) -> Iterator[Core]:
        """A copy of a core's folder that lasts as long as the `with` block."""
        if not (original / "core.json").is_file():
            raise Fault(f"{original} is no core's folder")
        with tempfile.TemporaryDirectory(prefix="hdl-gen-audit-") as scratch:
            yield Core.at(shutil.copytree(original, Path(scratch) / "core"))

    def verdict(self, folder: Path, options: str) -> Json:
        """What `hdl-gen verify` says, whether or not the core passes."""
        ran = call([str(self.program), "verify", ".", "--json", *options.split()], folder)
        if not ran.stdout:
            raise fault_of(ran)
        return json.loads(ran.stdout)

    def verify(self, core: Core, options: str) -> Json:
        verdict = self.verdict(core.folder, options)
        if not verdict["passed"]:
            raise Fault(f"hdl-gen verify {options}: {verdict['failure']}")
        return verdict

    def map(self, work: Callable[[Item], Result], items: Sequence[Item]) -> list[Result | Fault]:
        """The result for each item, or its fault. Progress goes to standard error."""

        def attempt(item: Item) -> Result | Fault:
            try:
                return work(item)
            except Fault as fault:
                return Fault(f"{item}\n{fault}")

        pool, results = ThreadPoolExecutor(self.jobs), []
        try:
            for item, result in zip(items, pool.map(attempt, items), strict=True):
                results.append(result)
                line = f"{item}: {result}" if isinstance(result, str) else item
                line = f"FAULT {result}" if isinstance(result, Fault) else line
                print(f"[{len(results)}/{len(items)}] {line}", file=sys.stderr)
        finally:
            pool.shutdown(cancel_futures=True)
        return results


def faults_among(results: Sequence[object]) -> list[Fault]:
    return [result for result in results if isinstance(result, Fault)]
