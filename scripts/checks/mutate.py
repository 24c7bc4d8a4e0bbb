"""Change the Verilog in small ways, and require that verify catches every change of an output.

A mutant that verify passes goes to a model checker. If that finds an input which tells it from the core, verify
has missed it, and that is a fault. The other survivors are listed.
"""

import argparse
from collections import Counter
from random import Random

from equivalence import is_equivalent
from formal import Answer
from mutants import KINDS, Mutant, mutants_of
from runner import Core, Fault, Runner, faults_among, print_table

CORES = [
    "--n 4 --bits 8 --order 0.37",
    "--n 4 --bits 6 --order 0.37 --algorithm fast --input complex --multipliers dsp --shift 1 --out-bits 6",
    "--n 8 --bits 4 --order 0.37 --lanes 1 --architecture one-pass --axis",
    "--n 4 --bits 4 --order runtime --order-bits 6 --lanes 2",
    "--n 4 --bits 4 --order 0.37 --architecture compact",
    "--n 2 --bits 4 --order runtime --order-bits 3 --lanes 1 --pipeline 4 --id-bits 2 --soc",
]
# Most mutants fall to this, in a fraction of the time that Verilator takes to compile them.
SHORT_RUN = "--simulator icarus --frames 10"
AT_ONCE, CAUGHT = "caught in 10 frames", "caught by the full run"
EQUIVALENT, MISSED, UNDECIDED = "proved equivalent", "missed", "undecided"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--core", action="append", metavar="OPTIONS", help="a core to mutate, in the place of the usual ones")
    add("--mutants", type=int, default=3, help="mutants of each kind for each core (default: 3)")
    add("--verify", default="", metavar="OPTIONS", help="verify's options in the full run (default: none)")
    add("--seconds", type=int, default=20, help="the model checker's CPU time for a survivor (default: 20)")


def judge(runner: Runner, core: Core, mutant: Mutant, arguments: argparse.Namespace) -> str:
    with runner.copy(core.folder) as copy:
        path = copy.folder / mutant.source
        path.write_text(mutant.applied_to(path.read_text()))
        for fate, options in ((AT_ONCE, SHORT_RUN), (CAUGHT, arguments.verify)):
            verdict = runner.verdict(copy.folder, options)
            if verdict["mismatch"]:
                return fate
            if not verdict["passed"]:
                raise Fault(f"the mutant did not run: {verdict['failure']}")
        answer = is_equivalent(core, copy, arguments.seconds)
        return {Answer.HOLDS: EQUIVALENT, Answer.FAILS: MISSED, Answer.UNDECIDED: UNDECIDED}[answer]


def trial(runner: Runner, options: str, arguments: argparse.Namespace) -> list[tuple[Mutant, str | Fault]]:
    random = Random(f"{arguments.seed} {options}")
    with runner.core(options) as core:
        runner.verify(core, SHORT_RUN)
        runner.verify(core, arguments.verify)
        possible, chosen = list(mutants_of(core)), []
        for kind in KINDS:
            of_kind = [mutant for mutant in possible if mutant.kind == kind]
            chosen += random.sample(of_kind, min(arguments.mutants, len(of_kind)))
        fates = runner.map(lambda mutant: judge(runner, core, mutant, arguments), chosen)
    return list(zip(chosen, fates, strict=True))


def run(runner: Runner, arguments: argparse.Namespace) -> list[Fault]:
    results = [result for options in arguments.core or CORES for result in trial(runner, options, arguments)]
    fates, rows = [AT_ONCE, CAUGHT, EQUIVALENT, MISSED, UNDECIDED], []
    for kind in [*KINDS, "all"]:
        counts = Counter(fate for mutant, fate in results if kind in (mutant.kind, "all"))
        rows.append([kind, counts.total(), *(counts[fate] for fate in fates)])
    print_table(["kind", "mutants", *fates], rows)
    faults = faults_among([fate for _, fate in results])
    for mutant, fate in results:
        if fate in (EQUIVALENT, UNDECIDED):
            print(f"\n{fate}: {mutant}\n  was: {mutant.before.strip()}")
        elif fate == MISSED:
            faults.append(Fault(f"{fate}: {mutant}\n  was: {mutant.before.strip()}"))
    return faults
