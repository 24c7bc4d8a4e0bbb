"""Generate many cores whose options lie at the ends of their ranges.

Nothing is run but hdl-gen itself, which checks each core in the simulator before it writes it. Every tenth core that
can be undone also has its inverse generated. A core that is too wide for --soc must be refused with a cure that works.
"""

import argparse
import re

import ends
from runner import Core, Fault, Json, Runner, add_longest, call, fault_of, faults_among, print_table
from space import MOST_DMA_BITS, Options, powers

INVERSE_EVERY = 10
# What `--inverse-of` says of a core that no other can undo. The last is for a word that holds only fraction bits.
NO_INVERSE = (
    "cannot be undone: entry",
    "drops the imaginary part",
    "a core can put back",
    "the output word is out of range",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--cores", type=int, default=20000, help="how many cores to generate (default: 20000)")
    add_longest(parser, 1 << 18)


def cured(options: str, refusal: Fault) -> str:
    """What the refusal of a tdata that is too wide for --soc says to give instead. Any other is a fault."""
    cure = re.search(r"would have (\d+) bits.*give (--lanes \d+) or fewer(.*)", str(refusal))
    if not cure or "exit 2" not in str(refusal) or int(cure[1]) <= MOST_DMA_BITS:
        raise refusal
    for flag in ["--lanes", *re.findall(r"--[\w-]+", cure[3])]:
        options = re.sub(rf" {flag} \S+", "", options)
    return f"{options} {cure[2]}"


def require_dma_widths(core: Core) -> None:
    for port, direction in (("s_axis_tdata", "input"), ("m_axis_tdata", "output")):
        if (bits := core.ports(core.description["soc_top"], direction)[port]) not in powers(8, MOST_DMA_BITS):
            raise Fault(f"{port} has {bits} bits, which no DMA engine takes")


def print_results(built: list[Json]) -> None:
    def row(label: str, group: list[Json]) -> list[object]:
        widths = [description["bits"] for description in group]
        sizes = [description["n"] * description["rows"] for description in group]
        lanes = max(description["lanes"] for description in group)
        inverses = sum(description["has_inverse"] for description in group)
        return [
            label,
            len(group),
            sum(bits <= 5 for bits in widths),
            widths.count(32),
            max(sizes),
            lanes,
            inverses,
        ]

    kinds = ["parallel", "one-pass", "two-pass", "compact"]
    groups = {kind: [one for one in built if one["architecture"] == kind] for kind in kinds} | {"all": built}
    heading = [
        "cores",
        "generated",
        "of 4 or 5 bits",
        "of 32 bits",
        "longest frame",
        "most lanes",
        "with an inverse",
    ]
    print_table(heading, [row(label, group) for label, group in groups.items() if group])


def run(runner: Runner, arguments: argparse.Namespace) -> list[Fault]:
    cores = ends.cores(arguments.seed, arguments.cores, arguments.longest)
    undone = {options for options in cores[::INVERSE_EVERY] if options.shape.samples <= 64}

    def generate(options: str, is_undone: bool) -> Json:
        with runner.core(options) as core:
            description = core.description
            if not description["error_bound"] < description["max_error"]:
                raise Fault(f"error_bound {description['error_bound']} is not under --max-error")
            if description["soc"]:
                require_dma_widths(core)
            has_inverse = False
            if is_undone:
                ran = call([str(runner.program), "--inverse-of", "core", "--out", "back"], core.folder.parent)
                has_inverse = ran.returncode == 0
                if not has_inverse and not any(words in ran.stderr for words in NO_INVERSE):
                    raise fault_of(ran)
            kept = ("architecture", "bits", "n", "rows", "lanes")
            return {key: description[key] for key in kept} | {"has_inverse": has_inverse}

    def generate_or_cure(options: Options) -> Json:
        try:
            return generate(str(options), options in undone)
        except Fault as refusal:
            return generate(cured(str(options), refusal), options in undone)

    results = runner.map(generate_or_cure, cores)
    print_results([result for result in results if isinstance(result, dict)])
    return faults_among(results)
