"""Build each released commit, and require that what worked there still works.

A command that a release took must still succeed, with the same folder, top modules, ports, files and JSON keys. The
folder that the release wrote must pass today's verify, and give the same results in today's run.
"""

import argparse
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

import ends
import space
from runner import (
    Core,
    Fault,
    Json,
    Runner,
    add_longest,
    call,
    fault_of,
    faults_among,
    output_of,
    print_table,
)

ROOT = Path(__file__).resolve().parents[2]
RELEASES = ["8d8d190", "6874754"]
SUBCOMMANDS = ["generate", "verify", "run", "synth", "explore", "completions"]
# Commands of the README and the manual, and ones that a release broke.
KNOWN_CORES = [
    "--n 8 --bits 16",
    "--n 16 --bits 16 --order 0.37 --algorithm fast",
    "--n 1024 --bits 16 --order 0.37 --lanes 1",
    "--n 1024 --bits 16 --order runtime --lanes 1 --axis",
    "--n 64 --bits 4 --order 1/3 --lanes 4 --radix 2",
]
EXPLORATIONS = ["--n 64 --bits 4", "--n 16 --bits 5 --order runtime", "--n 8 --bits 16 --input complex"]
# These keys of core.json describe what was asked for. The generator is free to change what the others say.
FIXED_KEYS = """name top axis_top n rows bits lanes input output shift out_bits order column_order order_bits algorithm
    multipliers pipeline axis freq max_error timescale c_model soc_top framing id_bits soc""".split()  # noqa: SIM905


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--cores", type=int, default=1000, help="how many cores to try for each release (default: 1000)")
    add_longest(parser, 4096)
    add("--release", type=Path, metavar="PROGRAM", help="an hdl-gen to take in the place of the releases")


def build(commit: str) -> Path:
    """The program of a released commit, which is built once and kept in target/releases."""
    home = ROOT / "target/releases"
    program = home / f"hdl-gen-{commit}"
    if not program.exists():
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=False)
        if archive.returncode:
            sys.exit(f"the commit {commit} is not in this clone; fetch the whole history")
        with tempfile.TemporaryDirectory(prefix="hdl-gen-audit-") as sources:
            subprocess.run(["tar", "-xm"], input=archive.stdout, cwd=sources, check=True)
            cargo = [
                "cargo",
                "build",
                "--locked",
                "--release",
                "--package",
                "hdl-gen",
                "--target-dir",
                str(home),
            ]
            subprocess.run(cargo, cwd=sources, check=True)
        (home / "release/hdl-gen").rename(program)
    return program


def key_paths(value: object, prefix: str = "") -> Iterator[str]:
    """Every key of a JSON value. Those of `files` are paths, and have a check of their own."""
    if isinstance(value, list):
        for item in value:
            yield from key_paths(item, prefix)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield prefix + key
            yield from key_paths(None if key == "files" else inner, f"{prefix}{key}.")


def require_kept(what: str, before: set[str], now: set[str]) -> None:
    if gone := before - now:
        raise Fault(f"{what} lost {', '.join(sorted(gone))}")


def require_same(what: str, before: object, now: object) -> None:
    if before != now:
        raise Fault(f"{what} was {str(before)[:300]}, and is {str(now)[:300]}")


def flags_of(program: Path, subcommand: str) -> set[str]:
    return set(re.findall(r"(?<![\w-])--?[a-z][\w-]*", output_of([str(program), subcommand, "--help"], ROOT)))


def within(flags: set[str], options: str) -> str:
    """`options` without those that are not among the `flags`."""
    given = re.findall(r"(--[\w-]+)((?:=| (?!--))\S+)?", options)
    return " ".join(flag + value for flag, value in given if flag in flags)


@dataclass(frozen=True)
class Comparison:
    """A release and today's program. Each method gives whether the release took the command at all."""

    release: Path
    today: Path

    def flags(self, subcommand: str) -> bool:
        require_kept("--help", flags_of(self.release, subcommand), flags_of(self.today, subcommand))
        return True

    def summaries(self, words: list[str], old: Path, new: Path) -> tuple[Json, Json] | None:
        ran = call([str(self.release), *words, "--json"], old)
        if ran.returncode:
            return None
        before, now = json.loads(ran.stdout), json.loads(output_of([str(self.today), *words, "--json"], new))
        # A core that needs no arithmetic any more has no stages, and so none of their keys.
        emptied = tuple(f"{key}." for key, value in now.items() if value == [])
        require_kept(
            "--json", {key for key in key_paths(before) if not key.startswith(emptied)}, set(key_paths(now))
        )
        return before, now

    def exploration(self, options: str) -> bool:
        with tempfile.TemporaryDirectory() as old, tempfile.TemporaryDirectory() as new:
            summaries = self.summaries(["explore", *options.split()], Path(old), Path(new))
        if summaries:
            before, now = summaries
            require_same("the list of failed cores", [], now["failed"])
            require_same("the files", [before["csv"], before["plot"]], [now["csv"], now["plot"]])
        return summaries is not None

    def core(self, options: str) -> bool:
        with tempfile.TemporaryDirectory() as old, tempfile.TemporaryDirectory() as new:
            summaries = self.summaries(options.split(), Path(old), Path(new))
            if summaries:
                folder = summaries[0]["folder"]
                require_same("the folder", folder, summaries[1]["folder"])
                released = Core.at(Path(old, folder))
                compare_folders(released, Core.at(Path(new, folder)))
                self.open_folder(released)
        return summaries is not None

    def open_folder(self, released: Core) -> None:
        verify = call(
            [str(self.today), "verify", ".", "--simulator", "rust", "--frames", "10"], released.folder
        )
        if verify.returncode:
            raise fault_of(verify)
        (released.folder / "in.csv").write_text("".join(f"{index * index % 15 - 7}\n" for index in range(40)))
        order = ["--order", "0.37"] if released.description["order"] == "runtime" else []
        before = call([str(self.release), "run", ".", "in.csv", *order], released.folder)
        if before.returncode == 0:
            now = output_of([str(self.today), "run", ".", "in.csv", *order], released.folder)
            require_same("the output of run", before.stdout, now)


def compare_folders(old: Core, new: Core) -> None:
    for key in FIXED_KEYS:
        if key in old.description:
            require_same(f"`{key}`", old.description[key], new.description[key])
    for top in old.tops:
        for direction in ("input", "output"):
            before, now = (list(core.ports(top, direction).items()) for core in (old, new))
            if not before:
                raise Fault(f"no {direction} was found in {top}")
            require_same(f"the {direction}s of {top}", before, now)
    outside_rtl = [set(core.description["files"]) - set(core.sources) for core in (old, new)]
    require_kept("the folder", *outside_rtl)
    require_same(
        "the file list", new.sources, (new.folder / f"{new.description['name']}.f").read_text().split()
    )


def commands(flags: set[str], arguments: argparse.Namespace) -> list[str]:
    """Different cores in the flags that a release has: the known ones, and draws from everywhere and from the ends."""
    random = Random(arguments.seed)
    known = [options for options in KNOWN_CORES if int(options.split()[1]) <= arguments.longest]
    unique = dict.fromkeys(known)
    while len(unique) < arguments.cores:
        options = random.choice([space.draw, ends.draw])(random)
        if options.shape.samples <= max(arguments.longest, 2):
            unique.setdefault(within(flags, str(options)))
    return list(unique)[: arguments.cores]


def run(runner: Runner, arguments: argparse.Namespace) -> list[Fault]:
    if not arguments.release and not shutil.which("cargo"):
        sys.exit("cargo is not on the PATH; install Rust from https://rustup.rs")
    programs = (
        {"given": arguments.release.resolve()} if arguments.release else {c: build(c) for c in RELEASES}
    )
    explorations = [options for options in EXPLORATIONS if int(options.split()[1]) <= arguments.longest]
    rows, faults = [], []
    for name, program in programs.items():
        comparison = Comparison(program, runner.program)
        results = [
            *runner.map(comparison.flags, SUBCOMMANDS),
            *runner.map(comparison.exploration, explorations),
            *runner.map(comparison.core, commands(flags_of(program, "generate"), arguments)),
        ]
        broken = faults_among(results)
        rows.append([name, len(results), results.count(True) + len(broken), results.count(True)])
        faults += [Fault(f"since {name}: {fault}") for fault in broken]
    print_table(["release", "commands", "worked there", "work today"], rows)
    return faults
