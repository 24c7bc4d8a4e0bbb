"""Prove the rules of the AXI4-Stream top and of the top for a processor on small cores.

axis_rules.v and lite_rules.v state them. Z3 proves the handshakes by induction. ABC proves the other rules for runs
of any length, and shows that they are not empty.
"""

import argparse
from dataclasses import dataclass
from pathlib import Path

from formal import Answer, elaborate, for_ever, smt, yosys
from runner import Core, Fault, Runner, faults_among, print_table

FRAMED_BY_LENGTH = [
    "--n 2 --bits 4 --order 0",
    "--n 4 --bits 4 --order 0.37 --pipeline 4 --shift 0 --out-bits 4",
    "--n 8 --bits 4 --order 0 --lanes 1",
    "--n 4 --bits 4 --order 0.37 --lanes 1 --pipeline 4 --architecture one-pass",
    "--n 2 --rows 4 --bits 4 --order 0.37 --lanes 2 --pipeline 4 --architecture one-pass --output real",
    "--n 4 --bits 4 --order 0.37 --lanes 1 --pipeline 4 --architecture two-pass",
    "--n 4 --bits 4 --order runtime --order-bits 3 --lanes 2 --pipeline 4",
    "--n 4 --bits 4 --order 0.37 --pipeline 4 --architecture compact",
    "--n 2 --bits 4 --order runtime --order-bits 3 --input complex --pipeline 4 --architecture compact",
    "--n 2 --bits 4 --eigenvalues runtime --pipeline 4",
]
# Each of these has a top for packets as well as the one for a processor.
FOR_A_PROCESSOR = [
    "--n 2 --bits 4 --order 0 --id-bits 2",
    "--n 4 --bits 4 --order 0.37 --pipeline 4 --shift 0 --out-bits 4 --id-bits 1",
    "--n 8 --bits 4 --order 0 --lanes 1 --id-bits 2",
    "--n 4 --bits 4 --order 0.37 --lanes 1 --pipeline 4 --architecture one-pass --id-bits 1",
    "--n 4 --bits 4 --order 0.37 --lanes 1 --pipeline 4 --architecture two-pass",
    "--n 2 --bits 4 --order runtime --order-bits 3 --lanes 1 --pipeline 9 --id-bits 1",
    "--n 4 --bits 4 --order 0.37 --pipeline 4 --architecture compact --id-bits 1",
    "--n 2 --bits 4 --eigenvalues runtime --lanes 1 --pipeline 9",
]
CORES = [*FRAMED_BY_LENGTH, *(f"{options} --soc" for options in FOR_A_PROCESSOR)]
RULE_FILES = ["axis_rules.v", "lite_rules.v"]
# These groups look only a few cycles back, and this many cycles of Z3 cover that.
INDUCTIVE, INDUCTION_CYCLES = ("handshake", "lite"), 4
# Decision diagrams count the beats in a pipeline with ease, where SAT-based engines give up.
REACHABILITY = "orpos; scleanup; dc2; &get; &reachy"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--core", action="append", metavar="OPTIONS", help="a core to prove, in the place of the usual ones")
    add("--folder", type=Path, help="prove the core in this folder instead, with any edits")
    add("--top", choices=["axis", "soc"], help="prove only this top (default: both)")
    add("--rule", metavar="LABEL", help="prove only this rule or group, such as count_owed or count")
    add("--seconds", type=int, default=300, help="the CPU time for each of ABC's proofs (default: 300)")


@dataclass(frozen=True)
class Top:
    """The top `NAME_tag` of a core."""

    core: Core
    tag: str

    @property
    def module(self) -> str:
        return self.core.description[f"{self.tag}_top"]

    @property
    def has_packets(self) -> bool:
        return self.core.description.get("framing") == "packet"

    @property
    def latency(self) -> int:
        """A top for packets has a register before the core."""
        return self.core.description["latency"] + self.has_packets

    @property
    def groups(self) -> list[str]:
        description = self.core.description
        is_identity = description["order"] == "0" and description["shift"] == 0 and description["rows"] == 1
        optional = {"tid": description.get("id_bits"), "identity": is_identity, "lite": self.tag == "soc"}
        return ["handshake", "pace", "framing", "count", *(group for group, has in optional.items() if has)]

    def macros(self) -> dict[str, object]:
        description = self.core.description
        ports = self.core.ports(self.module, "input") | self.core.ports(self.module, "output")
        return {
            "TOP": self.module,
            "IN_BITS": ports["s_axis_tdata"],
            "USER_BITS": ports.get("s_axis_tuser", 1),
            "ID_BITS": ports.get("s_axis_tid", 1),
            "INDEX_BITS": ports.get("eigen_index", 1),
            "EIGEN_BITS": ports.get("eigen_re", 1),
            "OUT_BITS": ports["m_axis_tdata"],
            "BEATS": description["n"] * description["rows"] // description["lanes"],
            "INTERVAL": description["interval"],
            "LATENCY": self.latency,
            "PACKETS": int(self.has_packets),
            **{f"HAS_{port.upper()}": 1 for port in ports},
        }

    def inside(self, label: str) -> str:
        """The Yosys script that puts the top inside the rules whose labels start with `label`."""
        texts = [f"`define {name} {value}\n" for name, value in self.macros().items()]
        texts += [Path(__file__).with_name(name).read_text() for name in RULE_FILES]
        (self.core.folder / "rules.v").write_text("".join(texts))
        chosen = f"c:{label}* c:lite.{label}* %u"
        steps = [
            "read_verilog -sv -formal rules.v",
            # A word that is read while it is written may be anything, as in a block RAM.
            "verilog_defines -DHDL_GEN_X_ON_COLLISION",
            elaborate(self.core.sources, "rules"),
            f"select -assert-min 1 {chosen}",
            f"chformal -remove {chosen} %n",
        ]
        # The other rules hold whatever the pipeline computes, so any value at all may stand in for its results.
        if not label.startswith("identity"):
            steps.append("cutpoint w:dut.core_out_re w:dut.core_out_im w:dut.core_out_overflow")
        return "; ".join([*steps, "opt_clean", "setundef -anyseq"])


def require(claim: str, answer: Answer) -> None:
    if answer != Answer.HOLDS:
        raise Fault(f"{claim}: {answer.value}")


def prove_rule(top: Top, label: str, seconds: int) -> None:
    """A rule of an inductive group may lean on the others, so only a whole group goes to Z3."""
    folder, design, claim = top.core.folder, top.inside(label), f"{top.module}, {label}"
    if label in INDUCTIVE:
        require(f"{claim}, from power-up", smt(folder, design, INDUCTION_CYCLES))
        require(f"{claim}, by induction", smt(folder, design, INDUCTION_CYCLES, "-i"))
    elif label.startswith(INDUCTIVE):
        require(claim, for_ever(folder, design, "orpos; scleanup; pdr", seconds))
    else:
        require(claim, for_ever(folder, design, REACHABILITY, seconds))


def prove_top(top: Top, seconds: int) -> None:
    folder = top.core.folder
    only_reset_reaches_an_output = "select -assert-none o:* %cie* i:* %i w:aresetn %d"
    yosys(folder, f"{elaborate(top.core.sources, top.module)}; {only_reset_reaches_an_output}")
    for group in top.groups:
        prove_rule(top, group, seconds)
    if for_ever(folder, top.inside("witness"), REACHABILITY, seconds) != Answer.FAILS:
        raise Fault(f"no frame gets out of {top.module} under backpressure, so the rules may be empty")


def prove(core: Core, arguments: argparse.Namespace) -> list[list[object]]:
    tags = [arguments.top] if arguments.top else ["axis", "soc"]
    tops = [Top(core, tag) for tag in tags if core.description.get(f"{tag}_top")]
    if not tops:
        raise Fault(f"the core has no such top; generate it with --{tags[0]}")
    rows: list[list[object]] = []
    for top in tops:
        if arguments.rule:
            prove_rule(top, arguments.rule, arguments.seconds)
        else:
            prove_top(top, arguments.seconds)
        proved = arguments.rule or ", ".join(top.groups)
        rows.append([top.tag, top.latency, core.description["interval"], proved])
    return rows


def run(runner: Runner, arguments: argparse.Namespace) -> list[Fault]:
    def check(options: str) -> list[list[object]]:
        with runner.copy(arguments.folder) if arguments.folder else runner.core(f"{options} --axis") as core:
            return [[f"`{options}`", *row] for row in prove(core, arguments)]

    results = runner.map(check, [str(arguments.folder)] if arguments.folder else arguments.core or CORES)
    rows = [row for result in results if isinstance(result, list) for row in result]
    print_table(["core, with `--axis`", "top", "latency", "interval", "proved for any length"], rows)
    return faults_among(results)
