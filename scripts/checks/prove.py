"""Prove the rules of the AXI4-Stream top on small cores.

axis_rules.v states them. Z3 proves the handshake by induction. ABC proves the other rules for runs of any length,
and shows that they are not empty.
"""

import argparse
from pathlib import Path

from formal import Answer, elaborate, for_ever, smt, yosys
from runner import Core, Fault, Json, Runner, faults_among, print_table

CORES = [
    "--n 2 --bits 4 --order 0",
    "--n 4 --bits 4 --order 0.37 --pipeline 4 --shift 0 --out-bits 4",
    "--n 8 --bits 4 --order 0 --lanes 1",
    "--n 4 --bits 4 --order 0.37 --lanes 1 --pipeline 4 --architecture one-pass",
    "--n 2 --rows 4 --bits 4 --order 0.37 --lanes 2 --pipeline 4 --architecture one-pass --output real",
    "--n 4 --bits 4 --order 0.37 --lanes 1 --pipeline 4 --architecture two-pass",
    "--n 4 --bits 4 --order runtime --order-bits 3 --lanes 2 --pipeline 4",
    "--n 4 --bits 4 --order 0.37 --pipeline 4 --architecture compact",
    "--n 2 --bits 4 --order runtime --order-bits 3 --input complex --pipeline 4 --architecture compact",
]
# Decision diagrams count the beats in a pipeline with ease, where SAT-based engines give up.
REACHABILITY = "orpos; scleanup; dc2; reach -B 5000000"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--core", action="append", metavar="OPTIONS", help="a core to prove, in the place of the usual ones")
    add("--folder", type=Path, help="prove the core in this folder instead, with any edits")
    add("--seconds", type=int, default=300, help="the CPU time for each of ABC's proofs (default: 300)")


def beats(description: Json) -> int:
    return description["n"] * description["rows"] // description["lanes"]


def rules(core: Core, group: str) -> str:
    """The Yosys script that puts the core inside one group of its rules."""
    description = core.description
    inputs, outputs = (core.ports(description["axis_top"], side) for side in ("input", "output"))
    macros = {
        "TOP": description["axis_top"],
        "IN_BITS": inputs["s_axis_tdata"],
        "USER_BITS": inputs.get("s_axis_tuser", 1),
        "OUT_BITS": outputs["m_axis_tdata"],
        "BEATS": beats(description),
        "INTERVAL": description["interval"],
        "LATENCY": description["latency"],
    }
    macros |= {"SATURATES": 1} if "m_axis_tuser" in outputs else {}
    text = "".join(f"`define {name} {value}\n" for name, value in macros.items())
    (core.folder / "rules.v").write_text(text + Path(__file__).with_name("axis_rules.v").read_text())
    # The other rules hold whatever the pipeline computes, so any value at all may stand in for its results.
    freed = (
        ""
        if group == "IDENTITY"
        else "; cutpoint w:dut.core_out_re w:dut.core_out_im w:dut.core_out_overflow; opt_clean"
    )
    return f"read_verilog -sv -formal -D{group} rules.v; {elaborate(core.sources, 'rules')}{freed}"


def require(claim: str, answer: Answer) -> None:
    if answer != Answer.HOLDS:
        raise Fault(f"{claim}: {answer.value}")


def prove(core: Core, seconds: int) -> list[object]:
    description, folder = core.description, core.folder
    no_path = "select -assert-none w:s_axis_tready %cie* w:m_axis_tready %i"
    yosys(folder, f"{elaborate(core.sources, description['axis_top'])}; {no_path}")
    require("handshake, from power-up", smt(folder, rules(core, "HANDSHAKE"), 4))
    require("handshake, by induction", smt(folder, rules(core, "HANDSHAKE"), 4, "-i"))
    if for_ever(folder, rules(core, "WITNESS"), REACHABILITY, seconds) != Answer.FAILS:
        raise Fault("no frame gets out under backpressure, so the rules may be empty")
    is_identity = description["order"] == "0" and description["shift"] == 0 and description["rows"] == 1
    groups = ["PACE", "FRAMING", "COUNT"] + ["IDENTITY"] * is_identity
    for group in groups:
        require(group.lower(), for_ever(folder, rules(core, group), REACHABILITY, seconds))
    return [description["latency"], description["interval"], ", ".join(["handshake", *groups]).lower()]


def run(runner: Runner, arguments: argparse.Namespace) -> list[Fault]:
    def check(options: str) -> list[object]:
        with runner.copy(arguments.folder) if arguments.folder else runner.core(f"{options} --axis") as core:
            if not core.description["axis_top"]:
                raise Fault("the core has no AXI4-Stream top; generate it with --axis")
            return [f"`{options}`", *prove(core, arguments.seconds)]

    results = runner.map(check, [str(arguments.folder)] if arguments.folder else arguments.core or CORES)
    rows = [result for result in results if isinstance(result, list)]
    print_table(["core, with `--axis`", "latency", "interval", "proved for any length"], rows)
    return faults_among(results)
