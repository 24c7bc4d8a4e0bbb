"""Asking Yosys and its solvers whether a design's assertions can fail."""

import re
from enum import Enum
from pathlib import Path

from runner import call, fault_of, output_of


class Answer(Enum):
    HOLDS = "holds"
    FAILS = "fails"
    UNDECIDED = "undecided"


def yosys(folder: Path, script: str) -> None:
    """Runs a script whose files are named relative to `folder`."""
    output_of(["yosys", "-q", "-p", script], folder)


def elaborate(sources: list[str], top: str) -> str:
    """Commands that leave one flat module of gates, words and plain registers."""
    return f"read_verilog -formal {' '.join(sources)}; hierarchy -top {top}; proc; flatten; memory -nordff; opt_clean"


def for_ever(folder: Path, design: str, engine: str, seconds: int) -> Answer:
    """Whether the assertions hold in every cycle, by an unbounded `engine` of ABC.

    `design` is the Yosys script that builds them. Registers without an initial value start at any.
    """
    gates = "opt_merge -share_all; opt_clean; wreduce; techmap; dffunmap; setundef -zero; aigmap; opt_clean"
    yosys(folder, f"{design}; async2sync; delete -output; {gates}; write_aiger -I -B -zinit model.aig")
    # ABC's own time limits cover only some of its steps.
    ran = call(["yosys-abc", "-c", f"read model.aig; strash; {engine}"], folder, seconds)
    if ran.returncode > 0:
        raise fault_of(ran)
    if re.search("Networks are equivalent|proved unreachable|UNSATISFIABLE", ran.stdout):
        return Answer.HOLDS
    if re.search("was asserted in frame|(?i:are not equivalent)|SATISFIABLE", ran.stdout):
        return Answer.FAILS
    return Answer.UNDECIDED


def smt(folder: Path, design: str, cycles: int, *mode: str) -> Answer:
    """Z3's answer for so many cycles: from power-up, or in the mode `-i` as an induction step."""
    yosys(folder, f"{design}; async2sync; opt -keepdc; dffunmap; write_smt2 model.smt2")
    solver = ["-s", "z3", "--unroll", "--logic", "QF_BV", "--noprogress"]
    ran = call(["yosys-smtbmc", *solver, *mode, "-t", str(cycles), "model.smt2"], folder)
    if "Status: PASSED" in ran.stdout:
        return Answer.HOLDS
    if "Status: FAILED" in ran.stdout:
        return Answer.FAILS
    raise fault_of(ran)
